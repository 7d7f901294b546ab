"""Ranking and redesigning rain-gauge networks."""

import re

import numpy as np

from harness.app import run
from kariz.algorithms.io.shapes import vertex_arrays
from kariz.engine import Grid
from kariz.engine.gauges import Area, Criterion, rank_gauges
from kariz.engine.geometry.polygons import bounding_box
from kariz.engine.variogram import parse_model
from support import slow
from support.layers import (
    TEMP,
    box,
    coordinates,
    geometries,
    make_layer,
    point_layer,
    values,
)
from support.rainfall import series_inputs

from .measure import against, layer, once, reference, row, warm, within, without_numba


def ranking(_):
    gauges = coordinates(layer("colorado", "gauges"))
    boundary = [vertex_arrays(shape) for shape in geometries(layer("colorado", "boundary"))]
    cells = Grid.covering(bounding_box(boundary), 5000).clipped(boundary).centres()
    criterion = Criterion(parse_model("exponential(psill=1.08, range=200000)"))
    ours = warm(lambda: rank_gauges(criterion, gauges, Area.of(cells)))
    plain = once(lambda: slow.rank(slow.exponential(1.08, 200_000 / 3), 1.08, gauges, cells, 0.8))
    yield against("Ranking Colorado's 92 gauges", ours, "the tests' slow baseline", plain, 50)


def _rank_and_redesign(count, width, height):
    """Gauges at random, on cells of 500 m, with the variogram of the published study."""
    points = np.random.default_rng(0).random((count, 2)) * (width, height)
    inputs = {
        "INPUT": point_layer(points),
        "BOUNDARY": make_layer([box(0, 0, width, height)]),
        "CELL_SIZE": 500,
        "VARIOGRAM": "exponential(psill=1.08, range=67000)",
        "OUTPUT": TEMP,
    }
    return lambda: (run("rankgauges", **inputs), run("optimizegauges", **inputs))


def study_size(_):
    work = _rank_and_redesign(33, 125e3, 90e3)
    yield within("33 gauges, 45,000 cells: ranked and redesigned", warm(work, 1), 5)
    with without_numba():
        yield within("The same without numba", once(work), 60)


def large_network(_):
    seconds = once(_rank_and_redesign(300, 400e3, 312.5e3))
    yield within("300 gauges, 500,000 cells: ranked and redesigned", seconds, 120, 2)


def colorado_accuracy(_):
    inputs = {
        "INPUT": layer("colorado", "gauges"),
        "BOUNDARY": layer("colorado", "boundary"),
        "CELL_SIZE": 5000,
        "VARIOGRAM": "exponential(psill=1.08, range=200000)",
    }
    for name, options in (
        ("default", {}),
        ("no cost of moving", {"MOVE_COST": 0}),
        ("greedy", {"METHOD": 1}),
    ):
        result = run("optimizegauges", **inputs, **options, OUTPUT=TEMP)
        count, kept = int(result["COUNT"]), values(result.layer("OUTPUT"), "action").count("keep")
        job, cost = f"Colorado at Ap 100, {name}: gauges + new sites", 2 * count - kept
        met = cost <= 88 and kept >= 40 and result["AP"] == 100
        target = () if options else ("≤ 88, with 40 in place", met)
        yield row(job, f"{cost}: {count} gauges, {kept} in place", *target)


def ebro_promises(folder):
    """Promised less observed pA at the gauges that a plan closes: overall, then by elevation."""
    inputs, model, report = (
        series_inputs(reference(""), "ebro"),
        folder / "m.json",
        folder / "r.html",
    )
    for name, dem in (("", {}), (", DEM as drift", {"DEM": reference("ebro/dem.tif")})):
        run("rainfallvariogram", **inputs, **dem, SCALE=1, MODEL_FILE=model)
        for percent, target in ((30, 80), (40, 100), (50, 100)):
            plan = run(
                "optimizegauges",
                **inputs,
                **dem,
                BOUNDARY=reference("ebro/basins.gpkg"),
                CELL_SIZE=4000,
                VARIOGRAM=str(model),
                ERROR_PERCENT=percent,
                TARGET_AP=target,
                ELEVATION_FIELD="elev_m",
                REPORT=report,
            )
            table = report.read_text().partition("Promised pA")[2].partition("</table>")[0]
            figures = np.reshape(re.findall(r'ltr">([-\d.]+)<', table.replace("−", "-")), (-1, 4))
            gaps = figures[:, 1].astype(float) - figures[:, 2].astype(float)
            yield row(
                f"Ebro within {percent}%{name}, {plan['COUNT']:.0f} gauges: promised − observed pA",
                f"{gaps[0]:+.1f}; by elevation {', '.join(f'{gap:+.1f}' for gap in gaps[1:])}",
                "8; 12",
                abs(gaps[0]) <= 8 and np.abs(gaps[1:]).max() <= 12,
            )


def study_defaults(_):
    """The whole study with defaults; its figures are those of its last step."""
    years = [f"P{year}" for year in range(1961, 1991)]
    jobs = {
        "Ebro": {**series_inputs(reference(""), "ebro"), "BOUNDARY": reference("ebro/basins.gpkg")},
        "Colorado": {
            "INPUT": layer("colorado", "gauges"),
            "BOUNDARY": layer("colorado", "boundary"),
            "FIELDS": years,
        },
    }
    for name, inputs in jobs.items():
        layers = {"redesign:OUTPUT": TEMP, "redesign:REMOVED": TEMP}
        result = run("raingaugestudy", **inputs, **layers)
        plan = result["CHILD_RESULTS"]["redesign"]
        actions = values(result.layer("redesign:OUTPUT"), "action")
        moved, closed = actions.count("move"), result.layer("redesign:REMOVED").featureCount()
        yield row(
            f"{name}, the study's defaults: gauges closed; moved",
            f"{closed}; {moved} of {len(actions)}",
            "0; a fifth",
            not closed and moved <= len(actions) / 5,
        )
        yield row(
            f"{name}: Ap before and after, at its own {plan['ALLOWED_ERROR']:g}%",
            f"{plan['AP_BEFORE']:.1f} to {plan['AP']:.1f}",
            "+10",
            plan["AP"] >= plan["AP_BEFORE"] + 10,
        )
        yield row(
            f"{name}: promised; observed pA at the moved gauges",
            f"{plan['PROMISED_PA']:.1f}; {plan['OBSERVED_PA']:.1f}",
            "within 8",
            abs(plan["PROMISED_PA"] - plan["OBSERVED_PA"]) <= 8,
        )
        yield row(
            f"{name}: typical error before and after, at a point; of the mean",
            f"{plan['ERROR_BEFORE']:.0f} to {plan['ERROR_AFTER']:.0f} mm; "
            f"{plan['MEAN_ERROR_BEFORE']:.1f} to {plan['MEAN_ERROR_AFTER']:.1f} mm",
        )


JOBS = (study_defaults, colorado_accuracy, ebro_promises, ranking, study_size, large_network)
