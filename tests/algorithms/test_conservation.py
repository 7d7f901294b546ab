"""Top-Kriging as users run it: water adds up, tiny targets stay sane, and scores are per km²."""

import numpy as np
import pytest

from harness.app import run
from support.layers import TEMP, box, column, copied, make_layer

# In km. The first two are the halves of the target.
GAUGES = [(0, 0, 5, 10), (5, 0, 10, 10), (20, 0, 28, 6), (0, 20, 6, 29), (22, 21, 30, 30)]
GAUGES += [(40, 5, 47, 12), (12, 35, 20, 41), (38, 30, 46, 40)]
FLOWS = np.array([1.0, 9, 4, 2, 6, 12, 3, 7])
TRANSFORMS = {"none": 0, "logarithm": 1, "square root": 2, "automatic": 3}


def catchments(boxes, **columns):
    return make_layer([box(*(1000 * np.array(corners))) for corners in boxes], **columns)


def estimates(targets, flows=FLOWS, errors=0 * FLOWS, **options):
    layers = {"INPUT": catchments(GAUGES, q=flows, error=errors), "TARGETS": catchments(targets)}
    result = run("topkriging", **layers, FIELD="q", OUTPUT=TEMP, **options)
    names = ("lower95", "estimate", "upper95")
    return np.array([column(result.layer("OUTPUT"), name) for name in names]), result


@pytest.mark.parametrize("transform", TRANSFORMS)
@pytest.mark.parametrize("model", ["", "nugget(2) + exponential(psill=1, scale=9000)"])
def test_two_halves_with_1_and_9_give_their_union_5(transform, model):
    found, _ = estimates([(0, 0, 10, 10)], TRANSFORM=TRANSFORMS[transform], VARIOGRAM=model)
    lower, estimate, upper = found[:, 0]
    assert estimate == pytest.approx(5, rel=0.05)
    assert 0 < lower <= estimate * 1.001 and estimate <= upper * 1.001


def test_a_flood_is_not_added_up():
    model = "exponential(psill=1, scale=9000)"
    found, _ = estimates([(0, 0, 10, 10)], TRANSFORM=1, ADDITIVE=False, VARIOGRAM=model)
    assert found[1, 0] == pytest.approx(3, rel=0.01)


@pytest.mark.parametrize("model", ["", "nugget(20) + exponential(psill=0.3, scale=9000)"])
def test_a_tiny_target_stays_among_the_gauges_and_draws_a_warning(model):
    found, result = estimates([(15, 15, 15.1, 15.1)], TRANSFORM=1, VARIOGRAM=model)
    assert FLOWS.min() < found[1, 0] < FLOWS.max()
    assert 0 < found[0, 0] < found[2, 0] < 100 * FLOWS.max()
    assert result.warned("far smaller")


def test_the_error_variance_of_a_total_is_divided_by_the_area_squared():
    areas = np.array([(right - left) * (top - bottom) for left, bottom, right, top in GAUGES])
    errors, target = np.linspace(0.5, 4, 8), [(3, 3, 13, 13)]
    options = {"VARIOGRAM": "exponential(psill=9, scale=9000)", "ERROR_FIELD": "error"}
    specific, _ = estimates(target, FLOWS, errors, **options)
    totals, _ = estimates(target, FLOWS * areas, errors * areas**2, PER_AREA=True, **options)
    assert totals == pytest.approx(100 * specific)
    assert specific != pytest.approx(estimates(target, **options)[0], rel=0.01)


def test_totals_are_scored_per_area_or_draw_a_warning(sample):
    case = sample.case("topkriging", VARIOGRAM="exponential(psill=10, scale=20000)")
    totals = column(case["INPUT"], "q_lskm2") * column(case["INPUT"], "area_km2")
    of_totals = {**case, "INPUT": copied(case["INPUT"], total=totals), "FIELD": "total"}
    specific, divided = run("topkriging", **case), run("topkriging", **of_totals, PER_AREA=True)
    assert divided["NSE"] == pytest.approx(specific["NSE"], abs=1e-4)
    assert run("topkriging", **of_totals).warned("grows with catchment area")
    assert not (specific.warned("grows with") or divided.warned("grows with"))
