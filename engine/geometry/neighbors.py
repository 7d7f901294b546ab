"""The one neighbour search."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.jit import kernel, numba_active
from ..runtime.science import spatial

DEFAULT_NEIGHBORS = 32  # nearer data screen the rest, and a system's cost grows with the cube
_RUN = 16  # targets that share one search of the tree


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

    def nearest_in_runs(self, targets: Array, count: int) -> Array:
        """Find the same (m, count) rows as `nearest`, in any order, for the cells of a fine map.

        Each run of targets, which should lie close together, picks from the points nearest to its
        centre. A target that these cannot settle is looked up in the tree. It pays only with numba.
        """
        wider = math.ceil((math.sqrt(count) + 1.4) ** 2)
        if wider > self.size or not numba_active():
            return self.nearest(targets, count)
        starts = np.arange(0, len(targets), _RUN)
        low, high = (end.reduceat(targets, starts) for end in (np.minimum, np.maximum))
        centres = (low + high) / 2
        distances, candidates = self._tree.query(centres, wider)
        found = np.full((len(targets), count), -1, dtype=np.intp)
        circles = np.column_stack([centres, distances[:, -1]])
        _pick_nearest(self._tree.data, np.ascontiguousarray(targets), circles, candidates, found)
        unsettled = np.flatnonzero(found[:, -1] < 0)
        found[unsettled] = self.nearest(targets[unsettled], count)
        return found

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


@kernel
def _pick_nearest(
    points: Array, targets: Array, circles: Array, candidates: Array, found: Array
) -> None:
    """Fill the rows of `found`, but not at a tie, or where they may pass their run's circle."""
    wider, count = candidates.shape[1], found.shape[1]
    squares = np.empty(wider)
    for target in range(len(targets)):
        rows, circle = candidates[target // _RUN], circles[target // _RUN]
        x, y = targets[target, 0], targets[target, 1]
        for i in range(wider):
            squares[i] = (points[rows[i], 0] - x) ** 2 + (points[rows[i], 1] - y) ** 2
        furthest, nearest = _exchange(squares, rows, count)
        room = circle[2] - math.sqrt((circle[0] - x) ** 2 + (circle[1] - y) ** 2)
        if room > 0 and furthest * (1 + 1e-9) < min(nearest, room * room):
            for i in range(count):
                found[target, i] = rows[i]


@kernel
def _exchange(squares: Array, rows: Array, count: int) -> tuple[float, float]:
    """Bring the `count` least squares first, with their rows; return the two at that border.

    In the order that the target before left, this takes one exchange, or none.
    """
    while True:
        inner, furthest = 0, -1.0
        for i in range(count):
            if squares[i] > furthest:
                inner, furthest = i, squares[i]
        outer, nearest = count, math.inf
        for i in range(count, len(squares)):
            if squares[i] < nearest:
                outer, nearest = i, squares[i]
        if furthest <= nearest:
            return furthest, nearest
        squares[inner], squares[outer] = nearest, furthest
        rows[inner], rows[outer] = rows[outer], rows[inner]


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
