"""Rivers as networks: joining, distances by water, direction and shares."""

import numpy as np
import pytest

from kariz.engine import KarizError
from kariz.engine.streams.direction import Evidence, find_direction
from kariz.engine.streams.network import RiverNetwork
from kariz.engine.streams.paths import WaterDistance
from support.rivers import floyd, random_river

FORK = [[(-300, 1400), (0, 1000)], [(600, 1800), (0, 1000)], [(0, 1000), (0, 0)]]
ON_FORK = [(-150, 1200), (300, 1400), (0, 400)]
BRAID = [
    [(-1000, 0), (0, 0)],
    [(0, 0), (0, 600), (2000, 600), (2000, 0)],
    [(0, 0), (2000, 0)],
    [(2000, 0), (3000, 0)],
]


def by_water(lines, points, gap=0):
    network = RiverNetwork(lines, gap)
    places = network.snap(points)[0]
    return WaterDistance(network)(places, places)


def heights(lines, points, **clues):
    network = RiverNetwork(lines, 5)
    if "dem" in clues:
        clues["elevations"] = clues.pop("dem")(*network.junctions.T)
    found = find_direction(network, **clues)
    return found.tree.above_outlet(network.snap(points)[0]), found.evidence


def test_distance_by_water_on_a_tree_in_pieces():
    lines = [
        [(0, 0), (1000, 0)],
        [(2000, 0), (1003, 0)],
        [(500, 800), (500, 2)],
        [(5000, 5000), (6000, 5000)],
    ]
    stations = [[100, 30], [1500, -10], [520, 700], [5500, 5000]]
    expected = [
        [0, 1400, 1100, np.inf],
        [1400, 0, 1700, np.inf],
        [1100, 1700, 0, np.inf],
        [np.inf] * 3 + [0],
    ]
    assert by_water(lines, stations, 5) == pytest.approx(np.array(expected))
    assert RiverNetwork(lines, 5).snap(stations)[1] == pytest.approx([30, 10, 20, 0])
    assert np.isinf(by_water(lines, stations, 1.5)[0, 1:]).all()


@pytest.mark.parametrize("gap", [0, 3])
def test_a_side_channel_is_joined_at_both_ends_and_paths_are_the_shortest(gap):
    lines = [[(-1000, 0), (3000, 0)], [(0, gap), (0, 600), (2000, 600), (2000, gap)]]
    lags = by_water(lines, [(400, 0), (1600, 0), (0, 300), (2000, 300), (1000, 600)], 5)
    assert lags[0] == pytest.approx([0, 1200, 700, 1900, 2000])
    assert lags[2, 3:] == pytest.approx([2600, 1300])
    assert RiverNetwork(lines, 5).loops.tolist() == [1]


def test_a_repeated_line_and_ends_that_nearly_meet_make_no_loop():
    lines = [[(-300, 1400), (-2, 1001)], [(600, 1800), (2, 1001)], [(0, 998), (0, 0)]]
    network = RiverNetwork([*lines, lines[0][::-1]], 10)
    assert network.loops.tolist() == [0]
    assert find_direction(network).evidence == (Evidence.DIGITISING,)


@pytest.mark.parametrize("loops", [0, 6])
@pytest.mark.parametrize("seed", range(4))
def test_distances_are_those_of_a_slow_search(seed, loops):
    river = random_river(30, seed, loops=loops, rivers=2)
    lines = river.shuffled(seed)
    lags = by_water(lines, river.middles)
    assert lags == pytest.approx(floyd(river.lines))
    network = RiverNetwork(lines)
    places = network.snap(river.middles)[0]
    assert WaterDistance(network)(places[:3], places) == pytest.approx(lags[:3])
    assert network.coordinates(places) == pytest.approx(river.middles)


@pytest.mark.parametrize("seed", range(4))
def test_every_kind_of_evidence_finds_the_same_flow(seed):
    river = random_river(40, seed, rivers=2)
    order = np.random.default_rng(seed).permutation(len(river.lines))
    mixed = [river.lines[row][:: 1 if row % 2 else -1] for row in order]
    cases = {
        Evidence.DIGITISING: (river.lines, {}),
        Evidence.BACKWARDS: ([line[::-1] for line in river.lines], {}),
        Evidence.OUTLET: (mixed, {"outlets": river.outlets + 20}),
        Evidence.DEM: (mixed, {"elevations": None}),
        Evidence.WEIGHTS: (mixed, {"weights": river.area[order]}),
    }
    for evidence, (lines, clues) in cases.items():
        network = RiverNetwork(lines)
        if "elevations" in clues:
            clues = {"elevations": network.junctions[:, 1] / 100}
        found = find_direction(network, **clues)
        places = network.snap(river.middles)[0]
        assert found.evidence == (evidence,) * 2
        assert found.tree.above_outlet(places) == pytest.approx(river.height)
        assert np.array_equal(found.tree.connected(places, places), river.connected)
    assert find_direction(RiverNetwork(mixed)).evidence == (Evidence.NONE,) * 2


def test_one_line_drawn_backwards_is_outvoted():
    river = random_river(60, 1)
    lines = [*river.lines[:-1], river.lines[-1][::-1]]
    found, evidence = heights(lines, river.middles)
    assert found == pytest.approx(river.height)
    assert evidence == (Evidence.MAJORITY,)


def test_consistent_lines_are_believed_unless_there_is_no_confluence_or_an_outlet_says_no():
    def uphill(_, y):
        return -y

    assert heights(FORK, ON_FORK, dem=uphill)[0] == pytest.approx([1250, 1500, 400])
    assert heights(FORK, ON_FORK, outlets=[(600, 1790)])[0] == pytest.approx([1250, 500, 1600])
    assert heights(FORK, ON_FORK, outlets=[(0, 900)])[1] == (Evidence.DIGITISING,)
    assert heights(FORK[2:], [(0, 400)], dem=uphill) == (pytest.approx([600]), (Evidence.DEM,))


def shares(lines, points, weights=None):
    network = RiverNetwork(lines)
    by_reach = None if weights is None else np.array(weights, dtype=float)[network.line]
    logs = find_direction(network).tree.log_shares(by_reach)
    return np.exp(logs[network.snap(points)[0][:, 0].astype(int)])


def test_waters_mix_by_weight_or_else_by_the_length_upstream():
    assert shares(FORK, ON_FORK, [30, 10, 999]) == pytest.approx([0.75, 0.25, 1])
    assert shares(FORK, ON_FORK) == pytest.approx([1 / 3, 2 / 3, 1])
    assert shares(FORK, ON_FORK, [30, np.nan, 40]) == pytest.approx([1 / 3, 2 / 3, 1])
    assert shares(FORK, ON_FORK, [0, 0, 0]) == pytest.approx([0.5, 0.5, 1])
    longer = [*FORK, [(-300, 2900), (-300, 1400)]]
    assert shares(longer, ON_FORK) == pytest.approx([2 / 3, 1 / 3, 1])


def test_a_braid_does_not_dilute_its_own_river():
    points = [(-500, 0), (1000, 0), (1000, 600), (2500, 0)]
    assert shares(BRAID, points, [7, 7, 7, 7]) == pytest.approx([1, 1, 0, 1], abs=1e-8)


def test_stretches_follow_the_bends():
    network = RiverNetwork([[(0, 0), (100, 0), (100, 100), (200, 100)]])
    first, second = network.paths(np.zeros(2), np.array([50.0, 250]), np.array([250.0, 300]))
    assert first.tolist() == [[50, 0], [100, 0], [100, 100], [150, 100]]
    assert second.tolist() == [[150, 100], [200, 100]]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [([], "no line"), ([[(1, 1), (1, 1)]], "no line"), ([[(0, 0), (1, np.nan)]], "NaN")],
)
def test_bad_lines_are_named(lines, cause):
    with pytest.raises(KarizError, match=cause):
        RiverNetwork(lines)
