"""Typical errors and the stepwise goals, against one solve for each candidate."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from scipy.spatial.distance import cdist, pdist

from kariz.engine.gauges import Area, Brief, Criterion, plan_network
from kariz.engine.gauges.accuracy import AreaSample, choose_percent
from kariz.engine.gauges.rainfall import RainfallStudy
from kariz.engine.runtime.errors import KarizError
from kariz.engine.variogram import parse_model
from kariz.engine.variogram.sample import Lags
from support import slow
from support.rainfall import log_rainfall

CRITERION = Criterion(parse_model("nugget(0.01) + exponential(psill=0.19, scale=6000)"), percent=40)
GAMMA = slow.exponential(0.19, 6000, 0.01)
AREA = Area.of(slow.box_points(0, 0, 10_000, 10_000, 1000))


def variance(gauges):
    return slow.krige(GAMMA, gauges + 1e-6, np.zeros(len(gauges)), AREA.cells)[1]


def clustered(seed, count=20):
    gauges = slow.scatter(seed, count)[0]
    gauges[: count // 2] *= 0.15
    return gauges


def plan(gauges, goal, criterion=CRITERION, **options):
    return plan_network(criterion, AREA, gauges, AREA.cells, goal, **options)


def test_typical_errors_are_those_of_point_and_block_kriging():
    gauges, smooth = slow.scatter(0, 9)[0], slow.exponential(0.19, 6000)
    cross = np.append(GAMMA(cdist(gauges, AREA.cells)).mean(axis=1), 1)
    system = np.pad(GAMMA(cdist(gauges, gauges)), (0, 1), constant_values=1)
    system[-1, -1] = 0
    within = smooth(cdist(AREA.cells, AREA.cells)).mean() + 0.01
    errors = AreaSample(CRITERION, AREA).errors(gauges)
    assert errors.point**2 == pytest.approx(variance(gauges).mean())
    assert errors.mean**2 == pytest.approx(cross @ np.linalg.solve(system, cross) - within)


def test_each_addition_and_closure_is_the_best_single_step():
    gauges = slow.scatter(1, 7)[0]
    outlook = plan(gauges, "add", brief=Brief(new_gauges=3)).outlook
    network = gauges
    for site, change in zip(outlook.sites, outlook.additions):
        free = AREA.cells[cdist(AREA.cells, network).min(axis=1) > 0]
        best = min(variance(np.vstack([network, cell])).mean() for cell in free)
        network = np.vstack([network, site])
        assert [change.errors.point**2, variance(network).mean()] == pytest.approx([best, best])
    left = list(range(7))
    for change in outlook.closures[:3]:
        rises = [variance(gauges[[row for row in left if row != gone]]).mean() for gone in left]
        assert change.site == left.pop(int(np.argmin(rises)))
        assert change.errors.point**2 == pytest.approx(min(rises))
    assert len(network) == 10


@settings(max_examples=10)
@given(st.integers(0, 1000), st.sampled_from([20, 30, 40]))
def test_moving_closes_none_moves_few_and_never_does_harm(seed, percent):
    gauges, fixed = clustered(seed), np.arange(20) < 3
    found = plan(
        gauges, "move", replace(CRITERION, percent=percent), fixed=fixed, brief=Brief(spacing=700)
    )
    points, kept = found.design.points, found.design.kept
    assert (len(points), len(found.design.closed)) == (20, 0)
    assert (~kept).sum() <= 4
    assert found.stays[fixed].all()
    assert found.after.ap >= found.before.ap or found.before.ap < 5
    assert variance(points).mean() <= variance(gauges).mean() + 1e-12
    assert pdist(points[~kept]).min(initial=700) >= 700
    assert cdist(points[~kept], points[kept]).min(initial=700) >= 700


def test_a_move_must_be_worth_a_broken_record():
    strict = replace(CRITERION, percent=20)
    even = slow.box_points(0, 0, 10_000, 10_000, 2500) + slow.scatter(0, 16, 600)[0]
    assert plan(even, "move", strict).design.kept.all()
    assert len(plan(clustered(0), "move", strict).moves) == 4
    assert len(plan(clustered(0), "move", strict, brief=Brief(move_cost=1e5)).moves) == 0
    assert len(plan(clustered(0), "move", replace(CRITERION, percent=90)).moves) == 0


def test_of_twins_the_shorter_record_goes_and_a_gauge_outside_stays():
    gauges = np.vstack([slow.scatter(2, 6)[0], (5000, 5000), (5001, 5000), (90_000, 0)])
    for short in (6, 7):
        years = np.where(np.arange(9) == short, 10, 40)
        found = plan(gauges, "thin", years=years, outside=np.arange(9) == 8)
        assert found.outlook.closures[0].site == short
        assert found.stays[8]


def test_thinning_costs_little_unless_a_count_demands_more():
    gauges = clustered(3)
    thin, halved = plan(gauges, "thin"), plan(gauges, "thin", brief=Brief(count=4))
    assert 3 < len(thin.design.closed) < 16 == len(halved.design.closed)
    assert variance(thin.design.points).mean() <= 1.05**2 * variance(gauges).mean()
    assert thin.after.ap >= thin.before.ap - 5
    assert not any("typical error" in verdict.reason for verdict in thin.verdicts())
    assert "typical error" in halved.verdicts()[0].reason


@pytest.mark.parametrize("count", [4, 12, 40])
def test_the_chosen_error_covers_about_three_quarters(count):
    found = variance(slow.scatter(count, count)[0]) / 0.2
    percent = choose_percent(CRITERION, AREA, found)

    def miss(allowed):
        return abs(np.mean(found <= replace(CRITERION, percent=allowed).limit) - 0.75)

    nearest = miss(percent) <= min(miss(percent - 1), miss(percent + 1))
    assert nearest or (percent % 5 == 0 and miss(percent) <= 0.075)
    assert miss(percent) < 0.1


def test_the_trend_of_the_station_means_has_pearsons_p_value():
    points, rainfall = log_rainfall(15, 10)
    study = RainfallStudy(points, rainfall, Lags.choose(points))
    expected = stats.pearsonr(points[:, 0], study.station_means)
    assert study.trend(points[:, 0]) == pytest.approx(tuple(expected))


def test_a_goal_needs_a_name_and_gauges_to_start_from():
    with pytest.raises(KarizError, match="must be one of"):
        plan(clustered(0), "moove")
    with pytest.raises(KarizError, match="Reach the target Ap"):
        plan(np.zeros((0, 2)), "move")
