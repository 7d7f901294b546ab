"""Routing, delineation and the whole chain on a DEM of 16 million cells; snapping on the Rhine."""

import time

import numpy as np
from osgeo import gdal

from harness.app import run
from kariz.engine.terrain import Terrain, route
from support.cases import all_outputs
from support.layers import TEMP, column, coordinates, make_layer, read_csv

from .cancel import longest_wait
from .measure import against, has, once, reference, row, within, without_numba

_CELL_SIZE = 6.58
_STREAM_AREA = 0.17  # km², for about 2,000 reaches


def large_dem(folder):
    """Tujunga resampled to 5,458 × 2,932 cells, with noise of 0.5 m that fills it with pits."""
    path = str(folder / "large.tif")
    size = {"width": 5458, "height": 2932, "resampleAlg": "bilinear"}
    dataset = gdal.Translate(
        path, str(reference("tujunga/dem.tif")), **size, outputType=gdal.GDT_Float32
    )
    smooth = np.frombuffer(dataset.ReadRaster(), dtype=np.float32).reshape(2932, 5458)
    heights, random = np.empty_like(smooth), np.random.default_rng(0)
    for index, line in enumerate(smooth):  # row by row, so as not to set the peak of memory
        heights[index] = line + random.normal(0, 0.5, len(line))
    dataset.WriteRaster(0, 0, 5458, 2932, heights.data)
    dataset.FlushCache()
    return path, heights


def _timed(work):
    """Seconds on the clock, and of the processor."""
    start = time.process_time()
    return once(work), time.process_time() - start


def routing(folder):
    heights = large_dem(folder)[1]

    def ours(part=heights):
        return route(Terrain.of(part, _CELL_SIZE)).area

    ours(heights[:200, :200])
    seconds, busy = _timed(ours)
    job = "16 million cells: depressions, directions and accumulation"
    yield within(f"{job}, memory", seconds, 90, 1)
    peer = peer_busy = None
    if has("pyflwdir"):
        import pyflwdir

        def theirs(part=heights):
            return pyflwdir.from_dem(part, outlets="edge").upstream_area()

        theirs(heights[:200, :200].copy())
        peer, peer_busy = _timed(theirs)
    yield against(job, seconds, "pyflwdir", peer, 3)
    yield against("The same, in processor time", busy, "pyflwdir", peer_busy, 3)


def plain_routing(folder):
    heights = large_dem(folder)[1]
    with without_numba():
        seconds, busy = _timed(lambda: route(Terrain.of(heights, _CELL_SIZE)))
    yield within(f"16 million cells without numba ({busy:.3g} s of processor)", seconds, 90, 1)


def _gauged_study(folder):
    """The chain's inputs: 60 gauges on the large DEM, with 20 years of flows that follow height."""
    dem, random = large_dem(folder)[0], np.random.default_rng(0)
    found = run("delineate", DEM=dem, STREAM_AREA=1, OUTPUT_RIVERS=TEMP, TARGETS=TEMP)
    rivers, targets = found.layer("OUTPUT_RIVERS"), found.layer("TARGETS")
    chosen = random.choice(rivers.featureCount(), 60, replace=False)
    ends = [feature.geometry().asPolyline()[-2].asWkt() for feature in rivers.getFeatures()]
    areas, names = column(targets, "area_km2")[chosen], [f"G{row}" for row in range(60)]
    wetness = column(targets, "elev_m") / 800 + np.sin(coordinates(targets)[:, 0] / 5000) / 3
    days = np.arange("2000-10-01", "2020-10-01", dtype="datetime64[D]")
    shape = np.cos(np.arange(len(days)) / 58.13)[:, None] + random.normal(0, 0.3, (len(days), 60))
    flows = (areas / 500 * np.exp(wetness[chosen] + shape)).round(5).astype(str)
    lines = [["date", *names], *np.column_stack([days.astype(str), flows]).tolist()]
    (folder / "flows.csv").write_text("\n".join(map(",".join, lines)))
    gauges = make_layer([ends[row] for row in chosen], rivers.crs(), gauge=names, km2=areas)
    inputs = {"DEM": dem, "GAUGES": gauges, "GAUGE_FIELD": "gauge", "AREA_FIELD": "km2"}
    return {**inputs, "SERIES": folder / "flows.csv", "STREAM_AREA": _STREAM_AREA}


def whole_chain(folder):
    inputs, rivers = _gauged_study(folder), folder / "rivers.gpkg"
    outputs = {"topkriging:OUTPUT_RIVERS": rivers, "topkriging:REPORT": folder / "report.html"}
    outputs["indices:OUTPUT"] = TEMP
    seconds, busy = _timed(lambda: run("riverflowstudy", **inputs, **outputs))
    count = np.isfinite(column(rivers, "estimate")).sum()
    job = f"The chain on that DEM: 60 gauges, {count:,} reaches ({busy:.3g} s of processor)"
    yield within(job, seconds, 120, 2)


def site_study(folder):
    inputs = _gauged_study(folder)
    del inputs["STREAM_AREA"]
    gauges = inputs["GAUGES"]
    found = run("delineate", DEM=inputs["DEM"], STREAM_AREA=2, OUTPUT_RIVERS=TEMP)
    lines = [own.geometry().asPolyline() for own in found.layer("OUTPUT_RIVERS").getFeatures()]
    middles = [line[len(line) // 2].asWkt() for line in lines[:: len(lines) // 10][:10]]
    sites = make_layer(middles, gauges.crs(), name=[f"Site {n}" for n in range(10)])
    outputs = {k: v.replace(":", "_") for k, v in all_outputs("sitestudy", folder).items()}
    with without_numba():
        seconds, busy = _timed(
            lambda: run("sitestudy", **inputs, SITES=sites, UNIT="m³/s", **outputs)
        )
    job = f"10 sites and 60 gauges on that DEM, without numba ({busy:.3g} s of processor)"
    yield within(job, seconds, 120, 2)


def cancelling(folder):
    outputs = {k: v.replace(":", "_") for k, v in all_outputs("riverflowstudy", folder).items()}
    wait = longest_wait("riverflowstudy", {**_gauged_study(folder), **outputs})
    yield row("Cancel in that chain, without numba", f"{wait:.2g} s", "2 s", wait < 2)


def rhine_gauges(_):
    table = read_csv(reference("rhine/gauges.csv"))
    points = [f"Point({x} {y})" for x, y in zip(table["lon"], table["lat"])]
    gauges = make_layer(points, "EPSG:4326", km2=table["published_km2"])
    inputs = {"DEM": reference("rhine/dem.tif"), "OUTLETS": gauges, "STREAM_AREA": 50}
    for field, label, least in (("km2", "with", 0.85), (None, "without", 0.72)):
        found = run("delineate", **inputs, AREA_FIELD=field, OUTPUT_OUTLETS=TEMP)
        outlets = found.layer("OUTPUT_OUTLETS")
        ratios = column(outlets, "area_km2") / table["published_km2"]
        share, wrong = np.mean(np.abs(ratios - 1) <= 0.1), np.abs(np.log(ratios)) > np.log(1.5)
        caught = column(outlets, "doubtful")[wrong].sum()
        result = f"{share:.1%}; {caught:.0f} of the {wrong.sum()} on a wrong river are flagged"
        job = f"Rhine gauges within 10% of the published area, {label} AREA_FIELD"
        yield row(job, result, f"{least:.0%}", share >= least)


JOBS = (routing, plain_routing, whole_chain, site_study, cancelling, rhine_gauges)
