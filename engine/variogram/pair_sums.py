"""Sums over every pair of points by class of distance, with no list of the pairs."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.jit import kernel, numba_if
from ..runtime.lanes import lane_add, lane_width, lanes
from ..runtime.progress import Progress
from ..runtime.threads import map_chunks

_GROUP = 96  # points that share one search: more would widen their box, fewer repeat the search
_COPIES = 8  # of each sum, so that one addition need not wait for the last
_NUMBA_POINTS = 10_000  # fewer take NumPy under half a second


@dataclass(frozen=True)
class Classes:
    """`count` classes of `width` metres. With an `axis`, only the pairs in that direction count."""

    width: float
    count: int
    cutoff: float
    axis: Array | None


def pair_sums(
    points: Array, values: Array, other: Array, classes: Classes, robust: bool, progress: Progress
) -> Array:
    """The (3, classes) pair counts, distances, and ½·Δvalues·Δother (or √|Δvalues| if robust)."""
    if not len(points):
        return np.zeros((3, classes.count))
    data = np.array([*points.T, values, other], dtype=float).take(_tiled_order(points), axis=1)
    axis = np.zeros(3) if classes.axis is None else classes.axis
    settings = np.array([1 / classes.width, classes.cutoff, *axis], dtype=float)
    empty = np.zeros((3, (classes.count + 1) * _COPIES))

    def group_sums(group: slice) -> Array:
        sums, partners = empty.copy(), _within_reach(data, group, classes.cutoff)
        _add_pairs(partners, group.stop - group.start, lane_width(1024), settings, robust, sums)
        return sums

    with numba_if(len(points) > _NUMBA_POINTS):
        total = sum(map_chunks(group_sums, len(points), _GROUP, progress), empty)
    return total.reshape(3, -1, _COPIES).sum(axis=2)[:, 1:]


def _tiled_order(points: Array) -> Array:
    """Order the points in strips, so that each run of `_GROUP` fills a box that is about square."""
    along, across = points.T[np.argsort(-np.ptp(points, axis=0), kind="stable")]
    shape = np.ptp(across) / (np.ptp(along) or 1.0)
    strip = _GROUP * max(round(math.sqrt(shape * len(points) / _GROUP)), 1)
    order = np.argsort(along, kind="stable")
    return order[np.lexsort((across[order], np.arange(len(points)) // strip))]


def _within_reach(data: Array, group: slice, cutoff: float) -> Array:
    """The columns of a group, and after them the later ones that its box is near enough to."""
    later = data[:, group.start :]
    x, y = (later[k] - later[k].clip(data[k, group].min(), data[k, group].max()) for k in (0, 1))
    return later.compress(x * x + y * y <= cutoff * cutoff * 1.000001, axis=1)


@kernel
def _add_pairs(
    data: Array, members: int, run: int, settings: Array, robust: bool, sums: Array
) -> None:
    """Add the pairs of each of the first `members` columns with all later ones."""
    count, per_metre = data.shape[1], settings[0]
    slots, lags, terms = np.empty(count, np.intp), np.empty(count), np.empty(count)
    copies = (np.arange(count) % _COPIES).astype(np.int32)
    for block in range(0, count, run):
        for i in range(members):
            start, stop = max(block, i + 1), min(block + run, count)
            _measure(data, i, start, stop, settings, lags)
            _compare(data, i, start, stop, robust, terms)
            # Each step has a loop of its own, or the compiler does not vectorise them.
            for j in lanes(start, stop):
                slots[j] = np.int32(lags[j] * per_metre + (1 - 1e-11)) * _COPIES + copies[j]
            _accumulate(start, stop, slots, lags, terms, sums)


@kernel
def _measure(data: Array, i: int, start: int, stop: int, settings: Array, lags: Array) -> None:
    """Each pair's distance; 0, and so class 0, for a pair that is left out."""
    x, y, x0, y0 = data[0], data[1], data[0, i], data[1, i]
    cutoff, east, north, cosine = settings[1], settings[2], settings[3], settings[4]
    for j in lanes(start, stop):
        dx, dy = x[j] - x0, y[j] - y0
        lag = np.sqrt(dx * dx + dy * dy)
        kept = lag <= cutoff
        if cosine > 0:
            kept &= np.abs(dx * east + dy * north) >= cosine * lag
        lags[j] = lag * kept


@kernel
def _compare(data: Array, i: int, start: int, stop: int, robust: bool, terms: Array) -> None:
    one, two, one0, two0 = data[2], data[3], data[2, i], data[3, i]
    if robust:
        for j in lanes(start, stop):
            terms[j] = np.sqrt(np.abs(one[j] - one0))
    else:
        for j in lanes(start, stop):
            terms[j] = 0.5 * (one[j] - one0) * (two[j] - two0)


@kernel
def _accumulate(
    start: int, stop: int, slots: Array, lags: Array, terms: Array, sums: Array
) -> None:
    counts, distances, totals = sums[0], sums[1], sums[2]
    for j in lanes(start, stop):
        slot, lag, term = slots[j], lags[j], terms[j]
        lane_add(counts, slot, 1.0)
        lane_add(distances, slot, lag)
        lane_add(totals, slot, term)
