"""Top-Kriging and the steps round it, as whole algorithms."""

import time

import numpy as np

from harness.app import run
from harness.basins import sub_catchments, whole_catchments
from harness.process import Profile
from kariz.engine.parsing.calendars import date_texts
from kariz.engine.synthetic import Basin
from support.layers import TEMP, make_layer, save

from .measure import against, in_r, layer, once, reference, row, warm, within, without_numba


def austria(folder):
    inputs = {
        "INPUT": layer("austria", "gauged"),
        "FIELD": "q_lskm2",
        "TARGETS": layer("austria", "ungauged"),
    }

    def work():
        run("topkriging", **inputs, OUTPUT=TEMP, CROSS_VALIDATION=TEMP)

    package = reference("austria/austria.gpkg")
    start = time.perf_counter()
    rtop = in_r(
        "rtop",
        f"g <- sf::st_read('{package}', 'gauged'); u <- sf::st_read('{package}', 'ungauged')",
        "o <- createRtopObject(g, u, formulaString = q_lskm2 ~ 1, params = list(gDist = TRUE));"
        "o <- rtopFitVariogram(o); rtopKrige(o); rtopKrige(o, cv = TRUE)",
    )
    rscript = time.perf_counter() - start
    yield against("Austria: fit, predict, leave-one-out", warm(work), "rtop", rtop, 30)
    with without_numba():
        yield within("The same without numba", once(work), 5)
    profile, whole = Profile(folder).install(), {**inputs, "OUTPUT": folder / "out.gpkg"}
    first, second = (once(lambda: profile.run("kariz:topkriging", whole)) for _ in range(2))
    peer = "rtop is not installed" if rtop is None else f"{rscript:.1f} s"
    job = "The same as whole programs: qgis_process, first and second run; Rscript"
    yield row(job, f"{first:.1f} s, {second:.1f} s; {peer}")


def _large_basin(count):
    basin = Basin.generate(1, (1000, 1400), 200.0, 17)
    if len(basin.areas) < count:
        raise ValueError(len(basin.areas))
    return basin


def many_catchments(folder):
    basin, random = _large_basin(21_000), np.random.default_rng(0)
    values, whole = basin.upstream_means(8 + 2 * basin.field(random, 20e3)), whole_catchments(basin)
    rows = random.permutation(len(whole))
    gauged, targets = (
        save(
            make_layer([whole[i] for i in part], kind="MultiPolygon", q=values[part]), folder / name
        )
        for part, name in ((rows[:1000], "gauged.gpkg"), (rows[1000:21_000], "targets.gpkg"))
    )
    del whole, basin
    seconds = once(
        lambda: run(
            "topkriging", INPUT=gauged, FIELD="q", TARGETS=targets, OUTPUT=folder / "o.gpkg"
        )
    )
    yield within("Top-Kriging: 1,000 gauges, 20,000 nested targets", seconds, 20, 2)


def nesting(folder):
    basin = _large_basin(20_000)
    ids = {"id": np.arange(len(basin.areas)) + 1, "down": basin.reaches.below + 1}
    inputs = {"INPUT": make_layer(sub_catchments(basin), **ids), "OUTPUT": folder / "out.gpkg"}
    seconds = once(lambda: run("nestcatchments", **inputs, ID_FIELD="id", DOWNSTREAM_FIELD="down"))
    yield within(f"Nesting {len(basin.areas):,} sub-catchments", seconds, 60)


def series(folder):
    basin, random, days = Basin.generate(1, source_cells=50), np.random.default_rng(0), 10_958
    whole, rows = whole_catchments(basin), random.permutation(len(basin.areas))
    patterns = np.array([basin.upstream_means(basin.field(random, 20e3)) for _ in range(12)])
    flows = np.exp(0.2 * random.standard_normal((days, 12)) @ patterns) * basin.areas / 100
    flows, names = flows[:, rows[:100]], [f"G{number}" for number in range(100)]
    for gauge, start in zip(random.integers(100, size=1000), random.integers(days, size=1000)):
        flows[start : start + random.integers(1, 200), gauge] = np.nan
    table = make_layer(None, date=date_texts(np.arange(days), False), **dict(zip(names, flows.T)))
    inputs = {
        "INPUT": make_layer([whole[i] for i in rows[:100]], kind="MultiPolygon", gauge=names),
        "TARGETS": make_layer([whole[i] for i in rows[100:300]], kind="MultiPolygon"),
        "SERIES": save(table, folder / "flows.csv"),
        "OUTPUT": folder / "out.gpkg",
    }
    seconds = once(lambda: run("topkrigingseries", **inputs, ID_FIELD="gauge"))
    yield within("Series: 100 gauges × 30 years of days, 1,000 gaps, 200 targets", seconds, 30)


JOBS = (austria, many_catchments, nesting, series)
