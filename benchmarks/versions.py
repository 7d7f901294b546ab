"""Times whole jobs for two commits side by side, without numba. See `scripts/compare-versions`.

Both get the same files. Each run is a fresh process that has only started QGIS, so imports count,
as they do for a user. The commits take turns, and each one's best time is kept.
"""

import argparse
import compileall
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from harness import REFERENCE, ROOT, app
from harness.basins import whole_catchments
from kariz.algorithms.sample.studies import study_inputs
from kariz.engine.synthetic import Basin
from support.layers import make_layer, point_layer, save

from .inputs import scattered_layer, square_extent
from .measure import layer, row

RELEASED = "72ebdbd"
WORKING_TREE = "."
_STUDIES = ("riverflowstudy", "lowflowstudy", "raingaugestudy", "sedimentstudy", "landcoverstudy")
_LONG = 20  # seconds: a run that takes longer is not repeated
_BUSY = 1.3  # clock over CPU time, above which other work is in the way, and CPU time is judged
_TIMER = """
import json, sys, time
from harness import app
from qgis.core import QgsApplication
name, inputs, outputs, folder = json.loads(sys.argv[1])
app.start()
tool = QgsApplication.processingRegistry().algorithmById("kariz:" + name)
for number, output in enumerate(tool.destinationParameterDefinitions()):
    if output.name() in outputs or (not outputs and output.createByDefault()):
        ending = "gpkg" if output.type() == "sink" else output.defaultFileExtension()
        inputs[output.name()] = f"{folder}/{number}.{ending}"
start = time.perf_counter(), time.process_time()
app.run(name, **inputs)
print("seconds", time.perf_counter() - start[0], time.process_time() - start[1], flush=True)
"""


def _simulation(folder):
    samples = save(scattered_layer(300, 1e4), folder / "samples.gpkg")
    return {"INPUT": samples, "FIELD": "v", "EXTENT": square_extent(1e4), "CELL_SIZE": 100}


def _catchments(folder):
    basin = Basin.generate(1, (1000, 1400), 200.0, 17)
    random = np.random.default_rng(0)
    values = basin.upstream_means(8 + 2 * basin.field(random, 20e3))
    whole = whole_catchments(basin)
    rows = random.permutation(len(whole))
    inputs = {"FIELD": "q"}
    for name, part in (("INPUT", rows[:1000]), ("TARGETS", rows[1000:3000])):
        shapes = make_layer([whole[i] for i in part], kind="MultiPolygon", q=values[part])
        inputs[name] = save(shapes, folder / f"{name}.gpkg")
    return inputs


def _panel(folder):
    points = np.repeat(np.random.default_rng(1).random((500, 2)) * 1e5, 240, axis=0)
    times = np.tile(np.arange(240.0), 500)
    a, b, noise = np.random.default_rng(0).standard_normal((3, len(times)))
    y = np.sin(points[:, 0] / 2e4) * a + np.cos(times / 40) * b + noise
    rows = save(point_layer(points, y=y, a=a, b=b, t=times), folder / "panel.gpkg")
    return {"INPUT": rows, "FIELD": "y", "COVARIATES": ["a", "b"], "TIME_FIELD": "t"}


def _meuse(_):
    return {"INPUT": layer("meuse", "samples"), "FIELD": "zinc"}


def _study(name):
    def inputs(folder):
        if not (sample := folder / "sample").exists():
            app.run("sampledata", OUTPUT_FOLDER=sample)
        return study_inputs(sample)[name]

    return inputs


_RASTERS = ["OUTPUT_STACK", "MEAN_RASTER", "VARIANCE_RASTER", "PROBABILITY_RASTER"]
# For each algorithm: a title, its inputs, its outputs (none: those that its dialog ticks, the
# report among them), and the target for its time over that of `RELEASED`.
_TIMED = {
    "sgs": ("SGS, 200 × 10,000 cells", _simulation, _RASTERS, 0.15),
    "sis": ("SIS, 200 × 10,000 cells", _simulation, _RASTERS, 0.15),
    "topkriging": ("Top-Kriging, 1,000 gauges × 2,000 targets", _catchments, ["OUTPUT"], 0.35),
    "riskstudy": ("kariz:riskstudy on the sample", _study("riskstudy"), [], 0.4),
    **{name: (f"kariz:{name} on the sample", _study(name), [], 0.65) for name in _STUDIES},
    "kriging": ("A map of Meuse, with its report", _meuse, [], 0.65),
    "stgwr": ("ST-GWR, 500 stations × 240 months", _panel, ["OUTPUT"], 0.7),
}


def _checkout(commit, folder):
    """The commit's files, with their bytecode, so that no run pays for compiling it."""
    tree = ROOT
    if commit != WORKING_TREE:
        tree = Path(tempfile.mkdtemp(dir=folder))
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", commit])
        subprocess.run(["tar", "-x", "-C", tree], input=archive, check=True)
    for package in ("engine", "algorithms"):
        compileall.compile_dir(tree / package, quiet=2)
    return tree


def _seconds(tree, name, inputs, outputs):
    """The wall and the CPU time of one run."""
    environment = {**os.environ, "KARIZ_NUMBA": "0", "PYTHONPATH": ""}
    with tempfile.TemporaryDirectory() as folder:
        command = [tree / "scripts/python", "-c", _TIMER]
        command.append(json.dumps([name, inputs, outputs, folder]))
        done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    if "seconds " not in done.stdout:
        raise RuntimeError(f"{name} failed in {tree}:\n{done.stderr[-2000:]}")
    return [float(word) for word in done.stdout.rpartition("seconds ")[2].split()[:2]]


def side_by_side(folder, old=RELEASED, new=WORKING_TREE, names=(), repeats=3):
    trees = [_checkout(commit, folder) for commit in (old, new)]
    for name in names or _TIMED:
        title, make, outputs, target = _TIMED[name]
        if make is _meuse and REFERENCE is None:
            yield row(title, "not run: set KARIZ_REFERENCE")
            continue
        inputs, rounds = make(folder), []
        while len(rounds) < repeats and np.max(rounds, initial=0) < _LONG:
            rounds.append([_seconds(tree, name, inputs, outputs) for tree in trees])
        before, after = np.min(rounds, axis=0)
        ratio, cpu_ratio = after / before
        result = f"{after[0]:.3g} s against {before[0]:.3g} s: {ratio:.2f} (CPU {cpu_ratio:.2f})"
        busy = max(before[0] / before[1], after[0] / after[1]) > _BUSY
        met = (cpu_ratio if busy else ratio) <= target
        verdict = (f"{target:g} of {old}", met) if old == RELEASED else ()
        yield row(title, result, *verdict)


JOBS = (side_by_side,)


def main():
    parser = argparse.ArgumentParser("compare-versions", description=__doc__)
    parser.add_argument("old", nargs="?", default=RELEASED, help="a commit")
    parser.add_argument("new", nargs="?", default=WORKING_TREE, help="a commit; . is the checkout")
    parser.add_argument("--jobs", nargs="+", choices=_TIMED, default=())
    parser.add_argument("--repeats", type=int, default=3)
    given = parser.parse_args(sys.argv[1:])
    app.start()
    print("| Job | Result | Target | Met |\n|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        for cells in side_by_side(Path(folder), given.old, given.new, given.jobs, given.repeats):
            print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
