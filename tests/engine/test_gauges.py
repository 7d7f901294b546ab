"""Acceptance probability, ranking and design, against one solve for each candidate."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import cdist, pdist

from kariz.engine.gauges import Area, Brief, Criterion, design_network, rank_gauges
from kariz.engine.gauges.network import Network
from kariz.engine.gauges.ranking import benefits
from kariz.engine.gauges.workspace import Problem
from kariz.engine.runtime.progress import SILENT
from kariz.engine.variogram import parse_model
from support import slow

CRITERION = Criterion(parse_model("nugget(0.1) + exponential(psill=1.9, scale=3000)"))
GAMMA = slow.exponential(1.9, 3000, 0.1)
AREA = Area.of(slow.box_points(0, 0, 10_000, 10_000, 500))


def ap(gauges, weights=None):
    return 100 * np.average(
        slow.acceptance(GAMMA, 2, gauges + 1e-6, AREA.cells) >= 0.8, weights=weights
    )


def design(gauges, fixed=(), candidates=AREA.cells, area=AREA, **brief):
    marked = np.isin(np.arange(len(gauges)), fixed)
    return design_network(
        CRITERION, area, gauges, marked, candidates, Brief(**{"effort": 0.3, **brief})
    )


@settings(max_examples=8)
@given(st.integers(0, 1000))
def test_ranking_equals_brute_force(seed):
    gauges = slow.scatter(seed, 12)[0]
    order, after = slow.rank(GAMMA, 2, gauges, AREA.cells, 0.8)
    ranking = rank_gauges(CRITERION, gauges, AREA)
    assert ranking.order[:10].tolist() == order[:10]
    assert ranking.ap[1:11] == pytest.approx(after[:10])


def test_fixed_gauges_are_never_removed_and_the_base_keeps_its_ap():
    gauges = slow.scatter(1, 25)[0]
    ranking = rank_gauges(CRITERION, gauges, AREA, np.arange(25) < 3)
    assert sorted(ranking.order) == list(range(3, 25))
    assert ap(gauges) - 1 <= ap(gauges[ranking.base(1)])
    assert ranking.base(1).sum() < 25


def test_updates_equal_solving_afresh():
    network = Network(CRITERION, slow.scatter(2, 8)[0], AREA.cells)
    for step in range(40):
        network.add(37 * step % 400, step)
        if step % 5:
            network.remove(step % len(network))
    expected = slow.krige(GAMMA, network.gauges + 1e-6, np.zeros(len(network)), AREA.cells)[1]
    assert 2 * network.variance == pytest.approx(expected)


def test_a_large_network_covers_the_same_cells_when_checked_by_parts():
    gauges, cells = slow.scatter(5, 200, 40_000)[0], slow.box_points(0, 0, 40_000, 40_000, 300)
    problem = Problem(CRITERION, Area.of(cells), gauges, 200, np.zeros(0, int), 0.0)
    expected = slow.acceptance(GAMMA, 2, gauges, cells) >= 0.8
    assert 0.2 < expected.mean() < 0.95
    assert problem.accepted(np.arange(200), SILENT).tolist() == expected.tolist()


def test_benefits_with_importance():
    gauges, importance = slow.scatter(3, 10)[0], AREA.cells[:, 0]
    expected = [
        ap(gauges, importance) - ap(np.delete(gauges, row, 0), importance) for row in range(10)
    ]
    assert benefits(CRITERION, gauges, Area.of(AREA.cells, importance)) == pytest.approx(
        expected, abs=1e-3
    )


def test_a_greedy_step_takes_the_failing_cell_that_raises_ap_most():
    gauges = slow.scatter(4, 6)[0]
    failing = AREA.cells[slow.acceptance(GAMMA, 2, gauges, AREA.cells) < 0.8]
    found = design(gauges, fixed=range(6), count=7, exchange=False)
    assert ap(found.points) == max(ap(np.vstack([gauges, site])) for site in failing)


@pytest.mark.parametrize("target", [100, 85])
@pytest.mark.parametrize("present", [0, 14])
def test_both_methods_reach_the_target_and_exchanging_needs_no_more(target, present):
    gauges = slow.scatter(5, present)[0]
    greedy, improved = design(gauges, target=target, exchange=False), design(gauges, target=target)
    assert min(ap(greedy.points), ap(improved.points)) >= target
    assert len(improved.points) <= len(greedy.points) == improved.greedy_count
    assert sorted([*improved.origin[improved.origin >= 0], *improved.closed]) == list(
        range(present)
    )
    assert not (len(improved.closed) and "add" in improved.actions)


@pytest.mark.parametrize("count", [1, 6, 30])
def test_a_given_number_of_gauges(count):
    gauges = slow.scatter(6, 10)[0]
    greedy, improved = design(gauges, count=count, exchange=False), design(gauges, count=count)
    assert len(greedy.points) == len(improved.points) == count
    assert ap(improved.points) >= ap(greedy.points)


def test_constraints_hold_even_when_the_target_is_out_of_reach():
    gauges, west = np.array([[9000.0, 9000]]), AREA.cells[AREA.cells[:, 0] < 4000]
    found = design(gauges, fixed=[0], candidates=west, spacing=2500)
    assert found.kept.sum() == 1
    assert cdist(found.points[~found.kept], west).min(axis=1).max() == 0
    assert pdist(found.points).min() >= 2500
    assert 30 < ap(found.points) < 100


def test_a_thinned_search_is_checked_on_the_whole_grid():
    area = Area.of(slow.box_points(0, 0, 10_000, 10_000, 70))
    found = design(np.zeros((0, 2)), candidates=area.cells, area=area, effort=0.1)
    assert slow.acceptance(GAMMA, 2, found.points + 1e-6, area.cells).min() >= 0.8
