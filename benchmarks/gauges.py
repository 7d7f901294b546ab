"""Ranking and redesigning rain-gauge networks."""

import re

import numpy as np
from qgis.core import QgsVectorLayer
from scipy.spatial import cKDTree

from harness.app import run
from kariz.algorithms.io.shapes import vertex_arrays
from kariz.engine import Grid
from kariz.engine.gauges import Area, Criterion, plan_network, rank_gauges
from kariz.engine.gauges.accuracy import choose_percent, error_range
from kariz.engine.gauges.rainfall import RainfallStudy
from kariz.engine.geometry.polygons import bounding_box
from kariz.engine.variogram import parse_model
from kariz.engine.variogram.sample import Lags
from support import slow
from support.layers import (
    TEMP,
    box,
    column,
    coordinates,
    geometries,
    make_layer,
    point_layer,
    read_csv,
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
            cells = re.findall(r"(?s)<td\b[^>]*>(.*?)</td>", table)
            figures = np.reshape([re.sub("<[^>]+>", "", cell) for cell in cells], (-1, 5))
            gaps = figures[:, 2].astype(float) - figures[:, 3].astype(float)
            gaps[0] = plan["PROMISED_PA"] - plan["OBSERVED_PA"]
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


def _yearly_totals():
    """The name, gauges, (gauges, years) rainfall and boundary of the Ebro and of Colorado."""
    stations, months = (read_csv(reference(f"ebro/{name}.csv")) for name in ("stations", "monthly"))
    rain = np.array([months["rain_mm"][months["id"] == name] for name in stations["id"]])
    gauges = np.column_stack([stations["x"], stations["y"]]).astype(float)
    yield (
        "Ebro",
        gauges,
        rain.reshape(len(gauges), -1, 12).sum(axis=2),
        reference("ebro/basins.gpkg"),
    )
    source = QgsVectorLayer(layer("colorado", "gauges"))
    rain = np.column_stack([column(source, f"P{year}") for year in range(1961, 1991)])
    yield "Colorado", coordinates(source), rain, layer("colorado", "boundary")


def _unseen_errors(model, gauges, logs, used, tested):
    """The (tested,) mean squared errors of ordinary kriging, and the model's variances."""
    squares, variances = np.full((2, len(tested), logs.shape[1]), np.nan)
    for year, own in enumerate(logs.T):
        rows = used[np.isfinite(own[used])]
        left = np.pad(model.between(gauges[rows], gauges[rows]), (0, 1), constant_values=1)
        left[-1, -1] = 0
        right = np.vstack([model.between(gauges[rows], gauges[tested]), np.ones(len(tested))])
        weights = np.linalg.solve(left, right)
        squares[:, year] = (own[rows] @ weights[:-1] - own[tested]) ** 2
        variances[:, year] = (weights * right).sum(axis=0)
    return np.nanmean(squares, axis=1), variances.mean(axis=1)


def few_gauges(_):
    """Draws of a small network, whose spare gauges may move to half of the other real gauges.

    The remaining half tests the stated error and the moves, each gauge for the area nearest to it.
    """
    for name, gauges, rain, outline in _yearly_totals():
        boundary = [vertex_arrays(shape) for shape in geometries(str(outline))]
        cells = Grid.covering(bounding_box(boundary), 15_000).clipped(boundary).centres()
        for count in (7, 12, 20, 35):
            draws = [_draw(gauges, rain, cells, count, seed) for seed in range(25)]
            ratio, promised, gained = np.array(draws).T
            low, high = error_range(count)
            inside = np.count_nonzero((low <= ratio) & (ratio <= high))
            moved = promised < 1
            yield row(
                f"{name}, {count} gauges: true over stated error, median (range); in the 90% range",
                f"{np.median(ratio):.2f} ({ratio.min():.2f} to {ratio.max():.2f}); {inside} of 25",
            )
            yield row(
                "The same: error after the moves over before, promised; observed (worst)",
                f"{promised[moved].mean():.2f}; {gained[moved].mean():.2f} ({gained.max():.2f}), "
                f"in {moved.sum()} draws",
            )


def _draw(gauges, rain, cells, count, seed):
    order = np.random.default_rng(seed).permutation(len(gauges))
    used, sites, tested = order[:count], order[count::2], order[count + 1 :: 2]
    study = RainfallStudy(gauges[used], rain[used], Lags.choose(gauges[used]), logarithm=True)
    model, area = study.automatic()[0].model, Area.of(cells)
    criterion = Criterion(model, percent=30.0)
    percent = choose_percent(criterion, area, criterion.variance(gauges[used], cells))
    plan = plan_network(Criterion(model, percent=percent), area, gauges[used], gauges[sites])
    after = cKDTree(gauges).query(plan.design.points)[1]
    shares = np.bincount(cKDTree(gauges[tested]).query(cells)[1], minlength=len(tested))
    (squares, variances), (then, _) = (
        _unseen_errors(model, gauges, np.log(rain), network, tested) for network in (used, after)
    )
    promised = plan.errors.point / plan.outlook.now.errors.point if len(plan.moves) else 1.0
    now = shares @ squares
    return np.sqrt(now / (shares @ variances)), promised, np.sqrt(shares @ then / now)


JOBS = (
    study_defaults,
    few_gauges,
    colorado_accuracy,
    ebro_promises,
    ranking,
    study_size,
    large_network,
)
