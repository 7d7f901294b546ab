"""Numbers that must not depend on the platform. `scripts/test-platforms` records and compares them.

python -m support.same_numbers austria|cases FOLDER PLATFORM
python -m support.same_numbers compare FOLDER
"""

import importlib.util
import json
import sys
import tempfile
from pathlib import Path

import numpy as np

import harness

BASELINE = "system"
# Austria is compared across versions of NumPy, SciPy and GEOS; the cases only across integers.
TOLERANCES = {"austria": 5e-4, "cases": 1e-9}


def austria(folder):
    """The leave-one-out NSE of Top-Kriging, by the engine and, where QGIS is, by the algorithm.

    A platform with QGIS must come first: it leaves the catchments for those that cannot read them.
    """
    from kariz.engine.catchments import CatchmentSupports, GaugedCatchments
    from kariz.engine.kriging import Estimator

    numbers, saved = {}, folder / "catchments.txt"
    if importlib.util.find_spec("qgis"):
        from harness.app import run
        from kariz.algorithms.io.shapes import vertex_arrays
        from support.layers import geometries, values

        gauged = f"{harness.REFERENCE / 'austria' / 'austria.gpkg'}|layername=gauged"
        result = run("topkriging", INPUT=gauged, FIELD="q_lskm2", TARGETS=gauged)
        numbers["NSE of the algorithm"] = result["NSE"]
        polygons = [[ring.tolist() for ring in vertex_arrays(own)] for own in geometries(gauged)]
        saved.write_text(json.dumps([polygons, values(gauged, "q_lskm2")]))
    polygons, flows = json.loads(saved.read_text())
    catchments = GaugedCatchments.of([list(map(np.array, rings)) for rings in polygons])
    estimator = Estimator(CatchmentSupports(catchments)).fit(flows)
    return {"NSE of the engine": estimator.cross_validate().nse, **numbers}


def cases(_):
    """Every number, numeric field and raster that each algorithm's test case gives."""
    from harness.app import run, start

    start()
    from support.cases import CASES, all_outputs
    from support.layers import column, read_raster
    from support.sample import make_sample

    numbers = {}
    with tempfile.TemporaryDirectory() as scratch:
        sample = make_sample(Path(scratch))
        for name in CASES:
            result = run(name, **sample.case(name, **all_outputs(name, Path(scratch) / name)))
            for key, value in result.items():
                if isinstance(value, (int, float)):
                    numbers[f"{name} {key}"] = value
                elif str(value).endswith(".tif"):
                    numbers[f"{name} {key}"] = read_raster(value)
                elif str(value).endswith(".gpkg"):
                    fields = (own.name() for own in result.layer(key).fields() if own.isNumeric())
                    numbers.update({f"{name} {key} {own}": column(value, own) for own in fields})
    return numbers


def differences(expected, found, tolerance):
    """The names of the numbers that differ by more than a share of the largest of their kind."""

    def agree(first, second):
        size = np.abs(first[np.isfinite(first)]).max(initial=0)
        return first.shape == second.shape and np.allclose(
            first, second, rtol=0, atol=tolerance * size, equal_nan=True
        )

    return [name for name in found if not (name in expected and agree(expected[name], found[name]))]


def compare(folder):
    """Print how each record compares with the baseline's. True if all agree."""
    agreed = True
    for path in sorted(folder.glob("*.npz")):
        kind, _, platform = path.stem.partition(" ")
        expected, found = dict(np.load(folder / f"{kind} {BASELINE}.npz")), dict(np.load(path))
        differing = differences(expected, found, TOLERANCES[kind])
        if kind == "cases":
            differing += sorted(expected.keys() - found.keys())
        shown = ", ".join(
            f"{name} {float(own):.5f}" for name, own in found.items() if "NSE " in name
        )
        print(f"{kind} on {platform}: {shown if kind == 'austria' else f'{len(found)} results'}")
        for name in differing:
            print(f"  DIFFERS from {BASELINE}: {name}")
        agreed &= not differing
    return agreed


def main(job, folder, platform=""):
    if job == "compare":
        return int(not compare(Path(folder)))
    if platform == "windows-integers":
        _imitate_windows()
    numbers = {"austria": austria, "cases": cases}[job](Path(folder))
    np.savez(Path(folder) / f"{job} {platform}.npz", **numbers)
    return 0


def _imitate_windows():
    """Make the default integer 32 bits wide in the modules of Kariz that are imported from now."""
    importlib.import_module("windows_integers")
    from kariz.engine.geometry import grid

    if grid.np.arange(1).dtype != np.int32:
        sys.exit("The imitation of Windows's integers did not take effect.")


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
