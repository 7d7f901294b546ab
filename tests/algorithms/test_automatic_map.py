"""What the kriging tools say and do of covariates, trends, gross errors and known errors."""

import html
import math
import re

import numpy as np
import pytest

from harness.app import RunError, run
from kariz.engine.variogram import parse_model
from support import slow
from support.cases import GAMMA, MODEL
from support.layers import TEMP, column, copied, make_raster, point_layer, read_raster, values

SQUARE = {"EXTENT": "500000,510000,4000000,4010000", "CELL_SIZE": 1000}


def smooth(points):
    return 300 + 40 * np.sin(points[:, 0] / 3000) + 30 * np.cos(points[:, 1] / 2500)


def stations(count=25, **columns):
    """Named stations with a smooth value and a little noise, unless `z` is given."""
    random = np.random.default_rng(3)
    points = random.uniform(0, 10_000, (count, 2))
    columns = {"z": smooth(points) + random.normal(0, 2, count), **columns}
    return points, point_layer(points, name=[f"S{row}" for row in range(count)], **columns)


def text_of(path):
    page = re.sub(r"<svg.*?</svg>|<style.*?</style>", "", path.read_text("utf-8"), flags=re.S)
    return html.unescape(re.sub(r"<[^>]+>", " ", page))


@pytest.mark.parametrize("above", [False, True])
def test_the_chance_of_a_threshold_is_gaussian_under_a_given_model(above):
    points, observed = slow.scatter(1, 30)
    row = slow.box_points(0, 9000, 10_000, 10_000, 1000)
    result = run(
        "kriging",
        INPUT=point_layer(points, z=observed),
        FIELD="z",
        VARIOGRAM=MODEL,
        THRESHOLD=0.3,
        SIDE=int(above),
        TARGETS=point_layer(row, id=range(10)),
        **SQUARE,
        OUTPUT=TEMP,
        PROBABILITY_RASTER=TEMP,
    )
    mean, variance = slow.krige(GAMMA, points, observed, row)
    below = np.array([(1 + math.erf(z / 2**0.5)) / 2 for z in (0.3 - mean) / variance**0.5])
    expected = pytest.approx(1 - below if above else below, abs=1e-5)
    assert read_raster(result["PROBABILITY_RASTER"])[0, 0] == expected
    assert column(result.layer("OUTPUT"), "chance") == expected


def test_a_probability_raster_without_a_threshold_says_why_it_is_missing(tmp_path):
    inputs = {"INPUT": stations(8)[1], "FIELD": "z", "VARIOGRAM": MODEL}
    assert run("kriging", **inputs, PROBABILITY_RASTER=tmp_path / "p.tif").warned("THRESHOLD")
    assert not run("kriging", **inputs, PROBABILITY_RASTER=TEMP).warned("THRESHOLD")


def test_error_variances_join_the_diagonal_and_repeats_halve_theirs():
    points, observed = slow.scatter(2, 12)
    errors = np.linspace(0, 2, 12)
    target = np.array([4000.0, 5000.0])
    lags = np.hypot(*(points[:, None] - points).T)
    system = np.ones((13, 13))
    system[:12, :12] = np.exp(-lags / 2000) + np.diag(0.1 + errors * np.append(np.ones(11), 0.5))
    system[12, 12] = 0
    weights = np.linalg.solve(system, [*np.exp(-np.hypot(*(points - target).T) / 2000), 1])
    rows = [*range(12), 11]
    inputs = {"FIELD": "z", "ERROR_FIELD": "e", "VARIOGRAM": MODEL, "OUTPUT": TEMP}
    inputs["TARGETS"] = point_layer([target], id=[1])
    found = run(
        "kriging", INPUT=point_layer(points[rows], z=observed[rows], e=errors[rows]), **inputs
    )
    assert column(found.layer("OUTPUT"), "estimate") == pytest.approx(weights[:12] @ observed)
    with pytest.raises(RunError, match=r"“e”.*negative"):
        run("kriging", INPUT=point_layer(points, z=observed, e=-errors), **inputs)


def test_a_slipped_decimal_is_named_marked_and_discounted(tmp_path):
    points, clean = stations()
    slipped = column(clean, "z")
    slipped[7] *= 10
    inputs = {"INPUT": copied(clean, z=slipped), "FIELD": "z", "OUTPUT": TEMP}
    inputs["TARGETS"] = point_layer(points[[7]] + 50, id=[1])
    robust = run("kriging", **inputs, OUTPUT_STATIONS=TEMP, REPORT=tmp_path / "r.html")
    (warning,) = (text for text in robust.feedback.warnings if "gross error:" in text)
    assert "“S7”" in warning
    numbers = [
        float(number) for number in re.findall(r" (\d[\d.]*\d)", warning.replace(",", ""))[:2]
    ]
    assert numbers == pytest.approx([slipped[7], slipped[7] / 10], rel=0.03)
    assert column(robust.layer("OUTPUT"), "estimate") == pytest.approx(slipped[7] / 10, rel=0.05)
    assert list(filter(None, values(robust.layer("OUTPUT_STATIONS"), "doubt_name"))) == ["S7"]
    assert "Doubtful value" in (tmp_path / "r.html").read_text("utf-8")
    trusting = run("kriging", **inputs, ROBUST=False)
    assert not trusting.warned("gross error")
    assert column(trusting.layer("OUTPUT"), "estimate") > 1.3 * slipped[7] / 10


def test_a_verdict_names_the_value_that_alone_spoils_the_score(tmp_path):
    clean = stations()[1]
    slipped = column(clean, "z")
    slipped[7] *= 10
    inputs = {"INPUT": copied(clean, z=slipped), "FIELD": "z", **SQUARE}
    result = run("kriging", **inputs, CROSS_VALIDATION=TEMP, REPORT=tmp_path / "r.html")
    errors = np.delete(column(result.layer("CROSS_VALIDATION"), "residual"), 7)
    nse = 1 - np.mean(errors**2) / np.delete(slipped, 7).var()
    assert result["NSE"] < 0.2 < nse
    assert result["VERDICT"] == "caution"
    assert result.warned("VERDICT", "“S7”", f"{nse:.2f} without it")
    assert "Try a covariate" not in text_of(tmp_path / "r.html")
    assert run("kriging", **inputs, ROBUST=False)["VERDICT"] == "poor"


def test_a_river_names_its_gross_error_too(sample):
    case = sample.case("riverkriging")
    slipped = column(case["INPUT"], case["FIELD"])
    slipped[5] *= 100
    changed = {**case, "INPUT": copied(case["INPUT"], **{case["FIELD"]: slipped})}
    result = run("riverkriging", **changed, CROSS_VALIDATION=TEMP, OUTPUT_STATIONS=TEMP)
    assert np.flatnonzero(column(result.layer("OUTPUT_STATIONS"), "doubtful")).tolist() == [5]
    assert result.warned("gross error")
    assert np.flatnonzero(column(result.layer("CROSS_VALIDATION"), "doubtful")).tolist() == [5]


def test_the_report_gives_the_effect_of_a_covariate_and_counts_targets_beyond_it(tmp_path):
    random = np.random.default_rng(1)
    height, noise = random.uniform(500, 2500, 30), random.normal(size=30)
    points = stations(30)[0]
    layer = stations(30, z=smooth(points) - 0.0065 * 10 * height, height=height, noise=noise)[1]
    targets = point_layer(points[:3] + 9, height=[1000.0, 3000.0, 2900.0], noise=[0.0, 0.0, 9.0])
    result = run(
        "kriging",
        INPUT=layer,
        FIELD="z",
        UNIT="mm",
        TRANSFORM=0,
        COVARIATES=["height", "noise"],
        COVARIATE_UNITS="m",
        TARGETS=targets,
        OUTPUT=TEMP,
        REPORT=tmp_path / "r.html",
    )
    text = text_of(tmp_path / "r.html")
    change = re.search(r"A rise of 100\sm in “height” takes off about ([\d.]+)\smm", text)
    assert float(change[1]) == pytest.approx(6.5, rel=0.05)
    assert "no effect of “noise”" in text
    assert result.warned("2 targets of 3", "“height”")
    assert not result.warned("“noise”")
    assert re.search(r"noise\s+\d+\s[^A-Za-z]*\s33\.3\s", text)  # one target of three is beyond it


def test_without_weighing_each_covariate_is_a_drift():
    points = stations(10)[0]
    noise = np.random.default_rng(5).normal(size=10)
    inputs = {"INPUT": stations(10, noise=noise)[1], "FIELD": "z", "COVARIATES": ["noise"]}
    inputs.update(TARGETS=point_layer(points[:1] + 9, noise=[30.0]), OUTPUT=TEMP, TRANSFORM=0)
    weighed, drift = (
        column(run("kriging", **inputs, WEIGH_COVARIATES=on).layer("OUTPUT"), "variance")
        for on in (True, False)
    )
    assert weighed < drift / 2


def test_the_automatic_trend_follows_a_sloping_water_table():
    points = stations(15)[0]
    heads = 900 + 0.01 * points[:, 0] + np.random.default_rng(2).normal(0, 3, 15)
    inputs = {"INPUT": stations(15, z=heads)[1], "FIELD": "z", "UNIT": "m", "OUTPUT": TEMP}
    inputs["TARGETS"] = point_layer([(15_000, 5000)], id=[1])
    automatic, none = run("kriging", **inputs), run("kriging", **inputs, TREND=0)
    misses = [abs(column(one.layer("OUTPUT"), "estimate") - 1050) for one in (automatic, none)]
    assert misses[0] < min(8, misses[1] / 2)
    assert any("towards the east" in text for text in automatic.feedback.infos)


def test_the_report_shows_the_model_of_the_logarithms_that_were_kriged(tmp_path):
    points = stations(40)[0]
    logs = (smooth(points) - 300) / 25 + np.random.default_rng(0).normal(0, 0.2, 40)
    layer = stations(40, z=1000 * np.exp(logs))[1]
    run("kriging", INPUT=layer, FIELD="z", REPORT=tmp_path / "r.html")
    shown = re.search(r"Model\s+(nugget.*?)\s+Transform\s+(\w+)", text_of(tmp_path / "r.html"))
    assert shown[2] == "Logarithm"
    assert 0.05 * logs.var() < parse_model(shown[1])(3000.0) < 2 * logs.var()


def test_advice_names_only_what_the_run_did_not_try(tmp_path):
    noise = np.random.default_rng(0).normal(size=(11, 10))
    inputs = {"INPUT": stations(20, z=noise[:2].ravel())[1], "FIELD": "z"}
    dem = make_raster(tmp_path / "dem.tif", noise[1:], 1000, (0, 10_000))
    assert run("kriging", **inputs).warned("VERDICT", "Try a covariate")
    tried = run("kriging", **inputs, COVARIATE_RASTERS=[dem])
    assert tried.warned("VERDICT")
    assert not tried.warned("Try a covariate")
    assert not tried.warned("averaging on")
    assert run("kriging", **inputs, VARIOGRAM=MODEL).warned("averaging on")


def test_cokriging_is_scored_with_a_secondary_that_the_targets_have():
    random = np.random.default_rng(0)
    points, secondary = random.uniform(0, 10_000, (50, 2)), random.normal(size=50)
    primary = point_layer(points[:25], z=secondary[:25] + random.normal(0, 0.1, 25))
    inputs = {"INPUT": primary, "FIELD": "z", "SECONDARY_FIELDS": ["s"]}
    inputs["SECONDARY"] = point_layer(points, s=secondary)
    assert run("cokriging", **inputs, TARGETS=point_layer(points[25:], id=range(25)))["NSE"] > 0.9
    assert run("cokriging", **inputs)["NSE"] < 0.3


def test_a_variogram_report_says_on_which_scale_its_model_is(tmp_path):
    inputs = {"INPUT": stations()[1], "FIELD": "z", "REPORT": tmp_path / "r.html"}
    run("fitvariogram", **inputs, TRANSFORM=1)
    assert "Summary of the values: Logarithm of z" in text_of(tmp_path / "r.html")
    run("fitvariogram", **inputs)
    assert "Logarithm" not in text_of(tmp_path / "r.html")


def test_a_cross_variogram_report_gives_the_sign_of_the_relation(tmp_path):
    layer = stations(other=-smooth(stations()[0]))[1]
    run("fitvariogram", INPUT=layer, FIELD="z", SECOND_FIELD="other", REPORT=tmp_path / "r.html")
    assert "rises where the other falls" in text_of(tmp_path / "r.html")
