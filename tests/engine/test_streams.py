"""Rivers as networks."""

import numpy as np
import pytest

from kariz.engine.streams.network import Channels, RiverTree


def test_distance_by_water_on_a_tree_in_pieces():
    lines = [
        [(0, 0), (1000, 0)],
        [(2000, 0), (1003, 0)],
        [(500, 800), (500, 2)],
        [(5000, 5000), (6000, 5000)],
    ]
    channels = Channels.from_lines([np.array(line, dtype=float) for line in lines], gap=5)
    stations = np.array([[100.0, 30], [1500, -10], [520, 700], [5500, 5000]])
    channels, nodes, gaps = channels.snap(stations)
    tree = RiverTree(channels, [nodes[0], nodes[3]])
    expected = [
        [0, 1400, 1100, np.inf],
        [1400, 0, 1700, np.inf],
        [1100, 1700, 0, np.inf],
        [np.inf] * 3 + [0],
    ]
    assert tree.distances(tree.places(nodes), tree.places(nodes)) == pytest.approx(
        np.array(expected), abs=0.1
    )
    assert gaps == pytest.approx([30, 10, 20, 0])
