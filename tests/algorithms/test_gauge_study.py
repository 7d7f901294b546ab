"""kariz:raingaugestudy: its goals, its own tolerance, and what it says of a worse network."""

import re
from collections import Counter

import numpy as np
import pytest

from harness.app import RunError, run
from support.layers import TEMP, column, values
from support.rainfall import LOG_MODEL, yearly_inputs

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
    errors = re.findall(r"±([\d.]+) mm \([\d.]+%\) at a point", text)
    assert float(errors[1]) < float(errors[0])
    assert all(name in text for name in (*moved, "No allowed error was given"))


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
    table = page(tmp_path).partition("The gauges to close.")[2].partition("How far")[0]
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


def test_the_network_cannot_set_a_percentage_for_a_standardised_model():
    model = "standardised: exponential(psill=1, scale=30000)"
    with pytest.raises(RunError, match="with the scale “Logarithm”"):
        run("evaluategauges", **yearly_inputs(), VARIOGRAM=model, CHOOSE_ERROR=True)


def test_colorado_with_defaults(layer):
    years = [f"P{year}" for year in range(1961, 1991)]
    inputs = {"INPUT": layer("colorado", "gauges"), "BOUNDARY": layer("colorado", "boundary")}
    result, actions = study(inputs={**inputs, "FIELDS": years})
    assert (actions["close"], actions["move"] <= 92 / 5, result["VERDICT"]) == (0, True, "good")
    assert result["redesign:AP"] >= result["redesign:AP_BEFORE"] + 10
