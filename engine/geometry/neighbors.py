"""The one neighbour search."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.science import spatial

DEFAULT_NEIGHBORS = 32  # nearer data screen the rest, and a system's cost grows with the cube


class NeighborSearch:
    """Finds the nearest of fixed (n, 2) points. Safe to query from several threads.

    Targets are (m, 2), and a radius is in the unit of the coordinates.
    """

    def __init__(self, points: Array) -> None:
        points = check_array("points", points, (None, None))
        self.size = len(points)
        self._tree = spatial.cKDTree(points, leafsize=32, balanced_tree=False)

    def nearest(self, targets: Array, count: int, radius: float = math.inf) -> Array:
        """(m, count) rows of the points, nearest first; −1 where there are no more in reach."""
        limit = radius * (1 + 1e-12)
        found = self._tree.query(targets, count, distance_upper_bound=limit)[1]
        found[found == self.size] = -1
        return found.reshape(len(targets), count)

    def others(self, rows: Array, count: int, radius: float = math.inf) -> Array:
        """The same for some of the points themselves, each left out of its own neighbours."""
        found = self.nearest(self._tree.data[rows], count + 1, radius)
        return first_kept(found, found != rows[:, None], count)

    def spacing(self) -> Array:
        """Each point's distance to its nearest neighbour."""
        return self._tree.query(self._tree.data, 2)[0][:, 1]

    def pairs_within(self, radius: float) -> Array:
        """The (pairs, 2) rows of points that are at most `radius` apart."""
        return self._tree.query_pairs(radius, output_type="ndarray")

    def within(self, targets: Array, radius: float) -> Array:
        """For each target, the list of the points at most `radius` from it."""
        return self._tree.query_ball_point(targets, radius)

    def count_within(self, targets: Array, radius: float) -> Array:
        """How many points are at most `radius` from each target."""
        return self._tree.query_ball_point(targets, radius, return_length=True)


def first_kept(found: Array, keep: Array, count: int) -> Array:
    """The first `count` of each row where `keep` is set, padded with −1."""
    order = np.argsort(~keep, axis=1, kind="stable")[:, :count]
    return np.take_along_axis(np.where(keep, found, -1), order, axis=1)


def neighbor_count(wanted: int | None, available: int, small: int) -> int:
    """How many neighbours to use. 0 means all; unset means all for up to `small` data."""
    if wanted is None:
        wanted = 0 if available <= small else DEFAULT_NEIGHBORS
    return min(wanted, available) if wanted else available


def spatial_order(points: Array) -> Array:
    """An order along a Z-shaped curve, in which consecutive (n, 2) points lie close together.

    Each coordinate becomes 16 bits, which are spread out to every other place: 111 to 10101. With
    those of y moved one place up, x = 11 and y = 01 interleave to the code 0111.

    >>> spatial_order(np.array([[1.0, 1], [0, 1], [1, 0], [0, 0]])).tolist()
    [3, 2, 1, 0]
    """
    code = np.zeros(len(points), dtype=np.uint32)
    if len(points):
        size = max(np.ptp(points[:, 0]), np.ptp(points[:, 1]), 1e-12)
        for axis in (0, 1):
            bits = ((points[:, axis] - points[:, axis].min()) * (65535 / size)).astype(np.uint32)
            for shift, mask in ((8, 0x00FF00FF), (4, 0x0F0F0F0F), (2, 0x33333333), (1, 0x55555555)):
                bits = (bits | bits << shift) & mask
            code |= bits << axis
    return np.argsort(code, kind="stable")
