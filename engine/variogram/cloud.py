"""Pairs listed one by one: for the cloud, the variogram map, pooled years and rivers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..runtime.arrays import Array, subset
from ..runtime.checks import check_array, check_points
from .sample import Direction, Lags, SampleVariogram

Metric = Callable[[Array, Array], Array]
"""The (n, m) distances between two sets of places, where they are not straight lines."""

CLOUD_POINTS = 1000  # half a million pairs, which the dialog can still bin as a lag is dragged
_MAP_CELLS = 7  # each side of the centre: with more, a hundred points leave most cells empty


@dataclass(frozen=True)
class VariogramMap:
    """(15, 15) semivariances by separation, north up. The edges lie at ±`reach` metres."""

    gamma: Array
    reach: float


@dataclass(frozen=True)
class Cloud:
    """For each pair: its ends, separation, mean half squared difference, and number of times.

    `offset` is (pairs, 2) and the rest are (pairs,). `offset` and `lag` are metres.
    """

    first: Array
    second: Array
    offset: Array
    lag: Array
    gamma: Array
    count: Array

    @classmethod
    def of(
        cls, points: Array, values: Array, other: Array | None = None, metric: Metric | None = None
    ) -> Cloud:
        """The pairs of (n,) values, or of two such; of a fixed subset of many (n, 2) points."""
        points = check_array("points", points, (None, None))
        values = check_array("values", values, (len(points),))
        other = values if other is None else check_array("other", other, (len(points),))
        rows = subset(len(points), CLOUD_POINTS)
        left, right = np.triu_indices(len(rows), 1)
        first, second = rows[left], rows[right]
        gamma = (values[first] - values[second]) * (other[first] - other[second]) / 2
        offset = points[second] - points[first]
        lag = metric(points[rows], points[rows])[left, right] if metric else np.hypot(*offset.T)
        return cls(first, second, offset, lag, gamma, np.ones(len(lag)))

    @classmethod
    def pooled(cls, points: Array, values: Array) -> Cloud:
        """The pairs of (n, times) values with gaps, pooled over the times."""
        points = check_points("points", points)
        values = check_array("values", values, (len(points), None), gaps=True)
        sums, counts = pooled_differences(values)
        first, second = np.nonzero(np.triu(counts, 1))
        offset, count = points[second] - points[first], counts[first, second]
        return cls(first, second, offset, np.hypot(*offset.T), sums[first, second] / count, count)

    def binned(self, lags: Lags, direction: Direction | None = None) -> SampleVariogram:
        """The classical sample variogram."""
        kept = (self.lag > 0) & (self.lag <= lags.cutoff)
        if direction:
            kept &= np.abs(self.offset @ direction.axis[:2]) >= direction.axis[2] * self.lag
        lag, count = self.lag[kept], self.count[kept]
        slot = np.minimum(np.ceil(lag * ((1 - 1e-12) / lags.width)), lags.count).astype(np.intp)
        sums = [np.bincount(slot, count * term, 1) for term in (1.0, lag, self.gamma[kept])]
        return SampleVariogram.from_sums(np.array(sums), False, direction)

    def selection(self, cutoff: float, most: int) -> Array:
        """The pairs to show: of many, the highest and a random share of the rest."""
        rows = np.flatnonzero(self.lag <= cutoff)
        highest = rows[np.argsort(-np.abs(self.gamma[rows]))[: most // 20]]
        return np.union1d(highest, rows[subset(len(rows), most)])

    def map(self, reach: float) -> VariogramMap:
        """The variogram map; NaN where there is no pair."""
        side = 2 * _MAP_CELLS + 1
        cell = np.rint(self.offset * (side / 2 / reach))
        kept = (np.abs(cell) <= _MAP_CELLS).all(axis=1)
        slot = ((_MAP_CELLS - cell[kept, 1]) * side + _MAP_CELLS + cell[kept, 0]).astype(np.intp)
        sums, counts = (
            np.bincount(slot, self.count[kept] * term, side**2) for term in (self.gamma[kept], 1.0)
        )
        sums, counts = sums + sums[::-1], counts + counts[::-1]
        return VariogramMap(
            (sums / np.where(counts > 0, counts, np.nan)).reshape(side, side), reach
        )


def pooled_differences(values: Array) -> tuple[Array, Array]:
    """For (n, times) values: each pair's sum of half squared differences, and its count."""
    known = np.isfinite(values)
    centred = np.where(known, values - values[known].mean(), 0.0)
    present = known.astype(float)
    squares = centred**2 @ present.T
    return np.maximum((squares + squares.T) / 2 - centred @ centred.T, 0.0), present @ present.T
