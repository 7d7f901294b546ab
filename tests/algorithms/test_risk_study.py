"""Frost on a slope, whose true chance is known: covariates, the cut-off and the one report."""

import html
import re

import numpy as np
import pytest

from harness.app import Feedback, RunError, run
from support.cases import algorithm
from support.layers import TEMP, box, column, make_layer, make_raster, point_layer, read_raster

RANDOM = np.random.default_rng(4)
HEIGHTS = 2000 * RANDOM.random((12, 12))
CELLS = RANDOM.choice(144, 40, replace=False)
POINTS = np.column_stack([CELLS % 12 + 0.5, -0.5 - CELLS // 12]) * 1000
WARMTH = 6.5 - 0.0065 * HEIGHTS.ravel()[CELLS] + 0.3 * RANDOM.standard_normal(40)


@pytest.fixture
def frost(tmp_path):
    return {
        "INPUT": point_layer(POINTS, t=WARMTH),
        "FIELD": "t",
        "UNIT": "°C",
        "THRESHOLD": 0,
        "BOUNDARY": make_layer([box(0, -12_000, 12_000, 0)], id=[1]),
        "CELL_SIZE": 1000,
        "REALIZATIONS": 40,
        "COVARIATE_RASTERS": [str(make_raster(tmp_path / "dem.tif", HEIGHTS, 1000))],
    }


def page_text(path):
    body = re.sub(r"(?s)<style\b.*?</style>", "", path.read_text(encoding="utf-8"))
    return " ".join(html.unescape(re.sub("<[^>]+>", " ", body)).split())


@pytest.mark.parametrize("name", ["sgs", "sis"])
def test_the_chance_follows_the_covariate(frost, tmp_path, name):
    holed = np.where(np.arange(144).reshape(12, 12) == CELLS[0], np.nan, HEIGHTS)
    frost["COVARIATE_RASTERS"] = [str(make_raster(tmp_path / "holed.tif", holed, 1000))]
    files = {"PROBABILITY_RASTER": tmp_path / "p.tif", "REPORT": tmp_path / "r.html"}
    result = run(name, **frost, SIDE=1, **files)
    chance = read_raster(result["PROBABILITY_RASTER"])[0]
    assert chance[holed < 800].min() > 0.9
    assert chance[holed > 1200].max() < 0.1
    np.testing.assert_array_equal(np.isnan(chance), np.isnan(holed))
    assert result.warned("1 of 40 features were skipped", "holed")
    assert result.warned("leave out 1 cell of 144", "holed")
    assert re.search(r"100 in “holed” takes off about 0\.6\d °C", page_text(files["REPORT"]))


def test_a_useless_covariate_changes_nothing(frost, tmp_path):
    noise = make_raster(tmp_path / "noise.tif", np.random.default_rng(0).random((12, 12)), 1000)
    stacks = [
        run("sgs", **{**frost, "COVARIATE_RASTERS": rasters}, **more, OUTPUT_STACK=tmp_path / file)
        for file, rasters, more in (
            ("none.tif", None, {}),
            ("weighed.tif", [str(noise)], {}),
            ("fixed.tif", [str(noise)], {"WEIGH_COVARIATES": False}),
        )
    ]
    plain, weighed, fixed = (read_raster(result["OUTPUT_STACK"]) for result in stacks)
    np.testing.assert_array_equal(weighed, plain)
    assert not np.array_equal(fixed, plain)


def test_a_linear_trend_goes_on_past_the_samples(frost, tmp_path):
    heads = point_layer(POINTS / 2, t=100 + POINTS[:, 0] / 200 + 0.1 * WARMTH)
    inputs = {**frost, "INPUT": heads, "THRESHOLD": 130, "COVARIATE_RASTERS": None}
    east = [
        read_raster(run("sgs", **inputs, **own, MEAN_RASTER=tmp_path / "m.tif")["MEAN_RASTER"])[
            0, :, -1
        ].mean()
        for own in ({}, {"TREND": 1}, {"TREND": 0})
    ]
    assert east[:2] == pytest.approx([215, 215], abs=2)
    assert east[2] < 170


def test_the_study_states_its_cut_off_and_explains_the_area(frost, tmp_path):
    outputs = {
        "risk:REPORT": tmp_path / "r.html",
        "risk:PROBABILITY_RASTER": tmp_path / "p.tif",
        "risk:RISK_POLYGONS": TEMP,
        "risk:OUTPUT_STATIONS": TEMP,
    }
    frost["COVARIATE_RASTERS"] = None
    result = run("riskstudy", **frost, CUTOFF=0.125, VARIABLE="<b>warmth", **outputs)
    chance = read_raster(result["risk:PROBABILITY_RASTER"])
    flagged = np.count_nonzero(chance >= 0.125)
    text = page_text(outputs["risk:REPORT"])
    assert column(result.layer("risk:RISK_POLYGONS"), "area_km2").sum() == pytest.approx(flagged)
    assert f"<b>warmth is at most 0 °C is expected to be {chance.sum():.3g} km²" in text
    assert f"a chance of at least 12.5%, is {flagged} km²" in text
    assert f"That is {flagged / chance.sum():.2g} times the expected area, because" in text
    assert "At risk: a chance of at least 12.5%" in text
    assert f"Of 40 values, {np.count_nonzero(WARMTH <= 0)} lay beyond" in text
    assert text.count("Verdict:") == 1
    assert result["VERDICT"] == "poor"
    assert "A covariate raster" in text
    assert column(result.layer("risk:OUTPUT_STATIONS"), "at_risk").tolist() == list(WARMTH <= 0)


def test_held_out_points_that_disagree_lower_the_verdict(frost, tmp_path):
    stack = run("sgs", **frost, OUTPUT_STACK=tmp_path / "s.tif")["OUTPUT_STACK"]
    others = np.setdiff1d(np.arange(144), CELLS)[::3]
    places = np.column_stack([others % 12 + 0.5, -0.5 - others // 12]) * 1000
    backwards = point_layer(places, t=0.0065 * HEIGHTS.ravel()[others] - 6.5)
    inputs = {"STACK": [stack], "THRESHOLD": 0, "FIELD": "t", "SIDE": 1}
    assert run("riskmap", **inputs)["VERDICT"] == "good"
    assert run("riskmap", **inputs, HELD_OUT=backwards)["VERDICT"] == "poor"


@pytest.mark.parametrize("name", ["riskstudy", "riskmap"])
def test_the_threshold_starts_empty_and_must_be_given(frost, name):
    shown = algorithm(name).parameterDefinitions()
    threshold = algorithm(name).parameterDefinition("THRESHOLD")
    assert threshold.flags() & threshold.FlagOptional
    assert threshold.defaultValueForGui() is None
    assert shown[shown.index(threshold) + 1].name() == "SIDE"
    feedback = Feedback()
    with pytest.raises(RunError, match="Give a value for Threshold"):
        run(name, feedback, **{**frost, "THRESHOLD": None}, STACK=frost["COVARIATE_RASTERS"])
    assert not any("The grid has" in text for text in feedback.infos)


def test_a_floor_of_zeros_is_kept_or_its_loss_is_told(frost, tmp_path):
    rain = np.maximum(POINTS[:, 0] / 1000 - 5, 0) * np.linspace(0.8, 1.2, 40)
    inputs = {**frost, "INPUT": point_layer(POINTS, t=rain), "COVARIATE_RASTERS": None}
    chance = read_raster(run("sgs", **inputs, PROBABILITY_RASTER=TEMP)["PROBABILITY_RASTER"])
    assert chance[0, :, :4].mean() > 0.9
    blurred = run("sgs", **{**frost, "INPUT": point_layer(POINTS, t=np.maximum(WARMTH, 0) ** 2)})
    assert blurred.warned("share the least value, 0")
    assert blurred.warned("than the chances foretold")


@pytest.mark.parametrize("values", [WARMTH[:4], np.full(9, 3.0)])
def test_samples_that_cannot_be_checked_still_give_a_map(frost, tmp_path, values):
    inputs = {**frost, "INPUT": point_layer(POINTS[: len(values)], t=values), "REALIZATIONS": 4}
    reports = {f"{step}:REPORT": tmp_path / f"{step}.html" for step in ("risk", "validate")}
    assert run("riskstudy", **inputs, **reports)["VERDICT"] == "caution"
    text = page_text(reports["risk:REPORT"])
    assert "too few or too alike" in text
    assert "too few to give its range" in text
