"""kariz:raingaugestudy: its goals, its own tolerance, and what it says of a worse network."""

import re
from collections import Counter

import numpy as np
import pytest

from harness.app import RunError, run
from support.layers import TEMP, column, make_layer, values
from support.rainfall import LOG_MODEL, log_rainfall, yearly_inputs

LAYERS = ("OUTPUT", "REMOVED", "MOVES", "NEXT_SITES")


def study(tmp_path=None, inputs=None, **options):
    outputs = {f"redesign:{name}": TEMP for name in LAYERS}
    if tmp_path:
        outputs["redesign:REPORT"] = tmp_path / "r.html"
    result = run("raingaugestudy", **(inputs or yearly_inputs()), **options, **outputs)
    actions = Counter(values(result.layer("redesign:OUTPUT"), "action"))
    actions["close"] = result.layer("redesign:REMOVED").featureCount()
    return result, actions


def page(tmp_path):
    return re.sub("<[^>]+>", "", (tmp_path / "r.html").read_text()).replace("\xa0", " ")


def test_by_default_it_moves_a_few_gauges_at_a_tolerance_of_its_own(tmp_path):
    result, actions = study(tmp_path, UNIT="mm")
    assert 65 < result["redesign:AP_BEFORE"] < 85
    assert result["redesign:AP"] >= result["redesign:AP_BEFORE"] + 10
    assert (actions["close"], actions["add"], 1 <= actions["move"] <= 6) == (0, 0, True)
    assert (result["VERDICT"], result.feedback.warnings) == ("good", [])
    moved = set(values(result.layer("redesign:MOVES"), "name"))
    assert set(filter(None, values(result.layer("redesign:OUTPUT"), "label"))) == moved
    text = page(tmp_path)
    plan = result["CHILD_RESULTS"]["redesign"]
    errors = re.findall(r"±([\d.]+) mm (?:\([\d.]+%\) )?at a point", text)
    assert list(map(float, errors)) == [
        round(plan[f"ERROR_{when}"], 1) for when in ("BEFORE", "AFTER")
    ]
    assert plan["ERROR_AFTER"] < plan["ERROR_BEFORE"]
    assert all(name in text for name in (*moved, "that Kariz chose", "a year"))


def test_adding_builds_the_next_sites_away_from_the_rim():
    result, actions = study(GOAL=1, NEW_GAUGES=3)
    assert actions == Counter(keep=30, add=3, close=0)
    sites = result.layer("redesign:NEXT_SITES")
    assert (np.diff(column(sites, "error")) < 0).all()
    final = {
        f["label"]: f.geometry().asWkt(0) for f in result.layer("redesign:OUTPUT").getFeatures()
    }
    for site in sites.getFeatures():
        assert final[f"New {site['order']}"] == site.geometry().asWkt(0)
        assert (
            yearly_inputs()["BOUNDARY"].extent().buffered(-4000).contains(site.geometry().asPoint())
        )


def test_thinning_lists_the_closed_gauges(tmp_path):
    result, actions = study(tmp_path, GOAL=2)
    assert actions["close"] == 30 - actions["keep"] > 0
    table = page(tmp_path).partition("The gauges to close.")[2].partition("New gauges")[0]
    assert all(name in table for name in values(result.layer("redesign:REMOVED"), "name"))


def test_a_target_with_no_goal_is_reached_at_twenty_percent(tmp_path):
    inputs, options = yearly_inputs(), {"TARGET_AP": 40, "METHOD": 1}
    result, _ = study(**options)
    records = {name: inputs[name] for name in ("INPUT", "FIELDS")}
    model = run("rainfallvariogram", **records, SCALE=1)["MODEL"]
    steps = run("optimizegauges", **inputs, **options, VARIOGRAM=model, ERROR_PERCENT=20)
    assert result["redesign:AP"] == steps["AP"] >= 40
    assert study(**options, GOAL=0)[0].warned("[TARGET_AP] has no effect")


def test_a_plan_that_loses_accuracy_is_not_good_and_its_advice_mends_that():
    options = {**yearly_inputs(), "VARIOGRAM": LOG_MODEL, "ERROR_PERCENT": 45}
    loose = run("optimizegauges", **options, METHOD=1)
    assert loose["AP"] == 100
    assert loose["ERROR_AFTER"] > 1.1 * loose["ERROR_BEFORE"]
    assert loose["VERDICT"] != "good"
    assert loose.warned("Move spare gauges")
    advised = run("optimizegauges", **options, GOAL=0)
    assert (advised["VERDICT"], advised["COUNT"]) == ("good", 30)
    assert run("rankgauges", **options)["VERDICT"] != "good"


def test_an_allowed_error_of_zero_is_the_published_criterion(tmp_path):
    study(tmp_path, ERROR_PERCENT=0)
    assert "within 1 standard deviation of the truth" in page(tmp_path)


def test_an_error_out_of_reach_still_gets_the_moves_and_the_error_that_is_met(tmp_path):
    usual, moves = study()
    strict, actions = study(tmp_path, ERROR_PERCENT=3)
    assert (actions["move"] >= moves["move"], strict["VERDICT"]) == (True, "caution")
    percent = usual["CHILD_RESULTS"]["redesign"]["ALLOWED_ERROR"]
    assert f"At {percent:g}%, today" in page(tmp_path)
    assert strict.warned("No practical number of gauges")


def test_the_network_cannot_set_a_percentage_for_a_standardised_model():
    model = "standardised: exponential(psill=1, scale=30000)"
    with pytest.raises(RunError, match="with the scale “Logarithm”"):
        run("evaluategauges", **yearly_inputs(), VARIOGRAM=model, CHOOSE_ERROR=True)


def test_few_gauges_are_told_how_rough_their_errors_are(tmp_path):
    study(tmp_path, yearly_inputs(11))
    # With 10 degrees of freedom, 90% of χ² lies between 3.940 and 18.307.
    assert "may be 0.74 to 1.59 times those stated" in page(tmp_path)
    assert "With only 11 gauges, the true errors may be 1.6 times" in page(tmp_path)


def test_a_dead_gauge_in_a_series_is_named_and_can_be_left_out():
    monthly = log_rainfall(30, 144)[1] / 12
    monthly[4] = 0
    dates = [f"{2000 + month // 12}-{month % 12 + 1:02d}-01" for month in range(144)]
    table = make_layer(None, date=dates, **{f"G{row}": own for row, own in enumerate(monthly)})
    inputs = {**yearly_inputs(), "FIELDS": None, "SERIES": table}
    result = study(inputs=inputs)[0]
    assert result.warned("G4 stays at 0 from 2000-01")
    assert not result.warned("so sparse")
    assert not study(inputs=inputs, EXCLUDE="G4")[0].warned("stuck")


def test_a_dry_year_at_one_gauge_is_named():
    inputs = yearly_inputs()
    layer, field = inputs["INPUT"], inputs["INPUT"].fields().indexOf("P2003")
    layer.dataProvider().changeAttributeValues({list(layer.getFeatures())[6].id(): {field: 0.0}})
    assert study(inputs=inputs)[0].warned("A total of 0", "Check G6.")


def test_colorado_with_defaults(layer):
    years = [f"P{year}" for year in range(1961, 1991)]
    inputs = {"INPUT": layer("colorado", "gauges"), "BOUNDARY": layer("colorado", "boundary")}
    result, actions = study(inputs={**inputs, "FIELDS": years})
    assert (actions["close"], actions["move"] <= 92 / 5, result["VERDICT"]) == (0, True, "good")
    assert result["redesign:AP"] >= result["redesign:AP_BEFORE"] + 10
