"""Plans that an authority can act on: the tolerance, its check, and the cost of moving."""

import json

import numpy as np
import pytest
from scipy.stats import norm

from harness.app import RunError, run
from kariz.engine.gauges import Criterion, ElevationDrift, check_plan
from kariz.engine.variogram import parse_model
from support import slow
from support.layers import TEMP, box, column, make_layer, point_layer, values
from support.rainfall import LOG_MODEL, log_rainfall, series_inputs


def test_a_percentage_is_the_chance_of_a_ratio():
    criterion, error = Criterion(parse_model(LOG_MODEL), percent=20), 0.15
    expected = norm.cdf(np.log(1.2) / error) - norm.cdf(np.log(0.8) / error)
    assert criterion.probability(np.array(error**2 / 0.085)) == pytest.approx(expected)
    assert criterion.probability(np.array(criterion.limit)) == pytest.approx(0.8)


def test_a_drift_gives_the_variance_of_universal_kriging():
    points, heights = log_rainfall(12)[0], np.random.default_rng(1).random(12) * 900
    criterion = Criterion(parse_model(LOG_MODEL), terrain=ElevationDrift(points, heights))
    lags = np.hypot(*(points[:, None] - points).T)
    full = 0.08 * np.exp(-lags / 30000) + 0.005 * np.eye(12)
    drift = np.column_stack([np.ones(12), heights])
    system = np.block([[full[:8, :8], drift[:8]], [drift[:8].T, np.zeros((2, 2))]])
    right = np.vstack([full[:8, 8:], drift[8:].T])
    expected = 1 - (np.linalg.solve(system, right) * right).sum(axis=0) / 0.085
    assert criterion.variance(points[:8], points[8:]) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("kept", [None, np.arange(60) < 30])
def test_the_check_bears_out_a_true_model_and_exposes_a_false_one(kept):
    points, rainfall = log_rainfall()
    rainfall[::7, ::3] = np.nan

    def check(model):
        return check_plan(Criterion(model, percent=20), "log", points, rainfall, kept, points[:, 0])

    true, false = check(parse_model(LOG_MODEL)), check(parse_model(LOG_MODEL).scaled(0.2))
    assert abs(true.overall.shortfall) < 3
    assert (true.verdict().grade, false.verdict().grade) == ("good", "poor")
    assert [part.gauges for part in true.classes] == [20 if kept is None else 10] * 3


def test_the_check_estimates_closed_gauges_from_kept_ones():
    points, rainfall = log_rainfall(20, 5)
    gamma, kept = slow.exponential(1, 30000), np.arange(20) < 12
    found = [slow.krige(gamma, points[kept], year[kept], points[~kept])[0] for year in rainfall.T]
    errors = np.transpose(found) - rainfall[~kept]
    criterion = Criterion(parse_model("exponential(psill=1, scale=30000)"), k=0.5)
    overall = check_plan(criterion, "standardised", points, rainfall, kept).overall
    within = np.abs(errors) <= 0.5 * rainfall.std(axis=0, ddof=1)
    assert overall.observed == pytest.approx(100 * within.mean())
    assert overall.bias == pytest.approx(100 * errors.sum() / rainfall[~kept].sum())


@pytest.fixture
def network():
    points, rainfall = log_rainfall(30, 12)
    years = {f"P{2000 + year}": rainfall[:, year] for year in range(12)}
    inputs = {"INPUT": point_layer(points, **years), "FIELDS": list(years)}
    return inputs, {"BOUNDARY": make_layer([box(0, 0, 1e5, 1e5)]), "CELL_SIZE": 4000}, rainfall


def test_the_report_gives_the_tolerance_in_the_unit_of_the_rain(network, tmp_path):
    (inputs, area, rainfall), model, report = network, tmp_path / "m.json", tmp_path / "r.html"
    run("rainfallvariogram", **inputs, SCALE=1, UNIT="mm", MODEL_FILE=model)
    options = {"INPUT": inputs["INPUT"], **area, "VARIOGRAM": str(model), "REPORT": report}
    assert run("evaluategauges", **options, ERROR_PERCENT=25)["VERDICT"] == "caution"
    text = report.read_text().replace("\xa0", " ")
    assert f"±{0.25 * rainfall.mean():.3g} mm" in text
    assert f"±{0.25 * rainfall.mean(axis=1).min():.3g} mm" in text


def test_a_percentage_refuses_a_standardised_model(network, tmp_path):
    (inputs, area, _), model = network, tmp_path / "m.json"
    run("rainfallvariogram", **inputs, MODEL_FILE=model)
    with pytest.raises(RunError, match="with the scale “Logarithm”"):
        run("evaluategauges", **inputs, **area, VARIOGRAM=str(model), ERROR_PERCENT=20)


def test_a_sill_far_above_the_variance_is_reported(network):
    inputs, area, _ = network
    for sill, warned in ((1.44, True), (1.0, False)):
        model = f"exponential(psill={sill}, scale=30000)"
        result = run("evaluategauges", **inputs, **area, VARIOGRAM=model)
        assert result.warned("multiply k by 0.83") == warned


def test_a_move_has_a_cost(network):
    inputs, area, _ = network
    plans = [
        run(
            "optimizegauges",
            **inputs,
            **area,
            VARIOGRAM=LOG_MODEL,
            ERROR_PERCENT=30,
            MOVE_COST=cost,
            EFFORT=0.3,
            OUTPUT=TEMP,
        )
        for cost in (0, 1)
    ]
    free, costly = (np.array(values(plan.layer("OUTPUT"), "action")) != "keep" for plan in plans)
    assert [plan["AP"] for plan in plans] == [100, 100]
    assert len(costly) + costly.sum() < len(free) + free.sum()
    assert column(plans[1].layer("OUTPUT"), "benefit").min() > 0


def test_of_two_gauges_side_by_side_the_longer_record_stays():
    points = [(0, 0), (10, 0), (9000, 0), (9010, 0), (0, 9000), (10, 9000)]
    years = np.random.default_rng(0).random((12, 6)) * 100 + 300
    years[:6, [0, 3, 4]] = np.nan
    fields = {f"P{2000 + year}": row for year, row in enumerate(years)}
    plan = run(
        "optimizegauges",
        INPUT=point_layer(points, name=list("abcdef"), **fields),
        FIELDS=list(fields),
        BOUNDARY=make_layer([box(0, 0, 9000, 9000)]),
        CELL_SIZE=500,
        VARIOGRAM="exponential(psill=1, scale=20000)",
        OUTPUT=TEMP,
    )
    assert set(values(plan.layer("OUTPUT"), "name")) <= set("bcf")


@pytest.mark.parametrize("separate", [True, False])
def test_months_are_summed_to_years(separate, tmp_path):
    points, yearly = log_rainfall(8, 11)
    shares = np.random.default_rng(0).dirichlet(np.ones(12), (8, 11))
    station, month = np.indices((8, 132)).reshape(2, -1)
    rows = {
        "id": [f"G{number}" for number in station],
        "date": [f"{2000 + number // 12}-{number % 12 + 1:02d}-01" for number in month],
        "rain": (yearly[:, :, None] * shares).ravel(),
    }
    inputs = {"INPUT": point_layer(points[station], **rows), "FIELD": "rain", "TIME_FIELD": "date"}
    if separate:
        stations = point_layer(points, id=[f"G{number}" for number in range(8)])
        inputs = {"INPUT": stations, "SERIES": make_layer(None, **rows)}
    wide = {f"P{2000 + year}": yearly[:, year] for year in range(11)}
    found = run("rainfallvariogram", **inputs, OUTPUT=TEMP, MODEL_FILE=tmp_path / "m.json")
    expected = run(
        "rainfallvariogram", INPUT=point_layer(points, **wide), FIELDS=list(wide), OUTPUT=TEMP
    )
    gammas = [column(result.layer("OUTPUT"), "gamma") for result in (found, expected)]
    assert gammas[0] == pytest.approx(gammas[1])
    saved = json.loads((tmp_path / "m.json").read_text())
    assert saved["values"]["mean"] == pytest.approx(yearly.mean())


def test_the_promise_holds_on_the_ebro(reference, tmp_path):
    inputs, model = series_inputs(reference, "ebro"), tmp_path / "m.json"
    run("rainfallvariogram", **inputs, SCALE=1, MODEL_FILE=model)
    result = run(
        "rankgauges",
        **inputs,
        BOUNDARY=reference / "ebro/basins.gpkg",
        CELL_SIZE=8000,
        VARIOGRAM=str(model),
        ERROR_PERCENT=25,
        ELEVATION_FIELD="elev_m",
    )
    # The promise holds, but where Ap is only 6% the base network gives up accuracy elsewhere.
    assert not result.warned("where the model expected")
    assert result.warned("VERDICT = caution", "the typical error changes by")


def test_a_hopeless_target_closes_nothing_and_its_advice_gains_accuracy(network):
    inputs, area, _ = network
    options = {**inputs, **area, "CELL_SIZE": 2000, "VARIOGRAM": LOG_MODEL}
    plan = run("optimizegauges", **options, ERROR_PERCENT=10, OUTPUT=TEMP)
    assert values(plan.layer("OUTPUT"), "action") == ["keep"] * 30
    assert plan.warned("choose the goal “Add gauges”")
    added = run("optimizegauges", **options, ERROR_PERCENT=10, GOAL=1)
    assert added["ERROR_AFTER"] < added["ERROR_BEFORE"]
    assert added["VERDICT"] == "caution"


def test_the_check_allows_a_percentage_of_the_true_rainfall_on_either_side():
    """An estimate 22% too high fails, though its logarithm is nearer than that of one 19% low."""
    points = log_rainfall(10)[0]
    ratios = np.array([1] * 5 + [1.22, 1.23, 1.24, 0.81, 1.1])
    rainfall = np.outer(1 / ratios, [300, 400])
    criterion = Criterion(parse_model(LOG_MODEL), percent=20)
    assert check_plan(criterion, "log", points, rainfall, ratios == 1).overall.observed == 40
