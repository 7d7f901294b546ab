"""The distribution of samples: declustering weights, normal scores and summary statistics."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array
from ..runtime.science import special
from .normality import shapiro_wilk_p

_FURTHEST_SCORE = 6.0
"""Where an open tail ends: a chance of one in a thousand million."""
_TAIL_SHARE = 0.3
"""The outer samples that give a tail its slope: enough to steady it, yet all on its side."""
_PILED = 3
"""So many samples at an extreme mark a limit, such as zero rain or 100%, and not a chance tie."""


@dataclass(frozen=True)
class Summary:
    """Summary statistics, with the Shapiro–Wilk test of normality."""

    count: int
    mean: float
    sd: float
    minimum: float
    median: float
    maximum: float
    skewness: float
    kurtosis: float
    normality_p: float

    @classmethod
    def of(cls, values: Array) -> Summary:
        """The statistics of at least 3 values. The test takes at most 4,000 of them."""
        shape = [math.nan] * 3
        if np.ptp(values) > 1e-12 * np.abs(values).max():
            z = (values - values.mean()) / values.std()
            tested = z[:: 1 + len(z) // 4000]
            shape = [np.mean(z**3), np.mean(z**4) - 3, shapiro_wilk_p(tested)]
        moments = values.mean(), values.std(ddof=1), *np.quantile(values, [0, 0.5, 1]), *shape
        return cls(len(values), *map(float, moments))


def cell_weights(points: Array, cell_size: float) -> Array:
    """Declustering weights that sum to 1, averaged over several origins of the cells."""
    weights = np.zeros(len(points))
    scaled = (points - points.min(axis=0)) / cell_size
    for shift in np.arange(8)[:, None] * np.array([1, 3]) % 8 / 8:
        column, row = np.floor(scaled + shift).astype(np.int64).T
        _, cell, counts = np.unique(
            row * (column.max() + 1) + column, return_inverse=True, return_counts=True
        )
        weights += 1 / (counts[cell] * len(counts))
    return weights / weights.sum()


def declustering_size(points: Array) -> float:
    """The spacing of the samples where they are sparse, so that such a cell holds about one.

    It looks at the places alone. Choosing the size that moves the mean most would bias the mean
    of data that are not clustered.
    """
    search = NeighborSearch(points)
    rank = min(4, len(points) - 1)
    rows = np.arange(0, len(points), 1 + len(points) // 5000)
    reach = np.hypot(*(points[search.others(rows, rank)[:, -1]] - points[rows]).T)
    return float(np.quantile(reach, 0.9))


def normal_scores(points: Array, values: Array, weights: Array | None = None) -> Array:
    """The normal score of each value.

    Ties are ranked by the mean of their neighbours, so that a zero among high values scores above
    a zero among zeros, and after that by chance: never by their order in the file.
    """
    weights = np.full(len(values), 1 / len(values)) if weights is None else weights
    near = NeighborSearch(points).others(np.arange(len(points)), min(8, len(points) - 1))
    chance = np.empty(len(values))
    chance[np.lexsort(points.T)] = np.random.default_rng(0).random(len(values))
    order = np.lexsort((chance, values[near].mean(axis=1), values))
    scores = np.empty(len(values))
    scores[order] = special.ndtri(np.cumsum(weights[order]) - weights[order] / 2)
    return scores


@dataclass(frozen=True)
class Tail:
    """Values beyond the last sample: a power of them goes on linearly in the normal score.

    Power 0 is the logarithm.
    """

    power: float
    slope: float

    @classmethod
    def fitted(cls, scores: Array, values: Array, power: float) -> Tail:
        """From the samples in order, the outermost first."""
        if np.count_nonzero(values == values[0]) >= _PILED or (power == 0 and values[0] <= 0):
            return cls(1.0, 0.0)
        outer = slice(max(round(_TAIL_SHARE * len(values)), 4))
        scaled = values[outer] ** power if power else np.log(values[outer])
        centred = scores[outer] - scores[outer].mean()
        return cls(power, max(float(centred @ (scaled - scaled[0]) / (centred @ centred)), 0.0))

    def beyond(self, value: float, steps: Array) -> Array:
        """The values so many scores above the one of `value`; below it if they are negative."""
        if self.power == 0:
            return value * np.exp(self.slope * steps)
        return (value**self.power + self.slope * steps) ** (1 / self.power)


@dataclass(frozen=True)
class Distribution:
    """The weighted distribution of the data, linear between them and out to its two ends.

    Where a tail is given, it takes the place of that end.
    """

    shares: Array
    values: Array
    lower: Tail | None = None
    upper: Tail | None = None

    @classmethod
    def of(cls, values: Array, weights: Array, low: float, high: float) -> Distribution:
        """Each datum sits in the middle of its own weight; the tails end at `low` and `high`."""
        order = np.argsort(values, kind="stable")
        middles = np.cumsum(weights[order]) - weights[order] / 2
        return cls(
            np.concatenate([[0], middles, [1]]), np.concatenate([[low], values[order], [high]])
        )

    def extended(self, lower: bool, upper: bool) -> Distribution:
        """The same with those tails open. Data that are never negative stay so.

        Their lower tail is lognormal. Their upper one follows the square root if that is the more
        normal: a lognormal one would let a few draws swamp the mean of a few skewed samples.
        """
        scores, values = special.ndtri(self.shares[1:-1]), self.values[1:-1]
        if values[0] == values[-1]:
            return self
        positive = values[0] >= 0
        powers = (1.0, 0.5) if positive else (1.0,)
        power = max(
            powers, key=lambda power: np.corrcoef(scores, (values / np.ptp(values)) ** power)[0, 1]
        )
        return replace(
            self,
            lower=Tail.fitted(scores, values, 0.0 if positive else 1.0) if lower else None,
            upper=Tail.fitted(scores[::-1], values[::-1], power) if upper else None,
        )

    def with_scores(self, scores: Array) -> Distribution:
        """The same values at other rising normal scores."""
        return replace(self, shares=np.concatenate([[0], special.ndtr(scores), [1]]))

    def quantile(self, shares: Array) -> Array:
        """The values below which those shares lie."""
        shares = np.asarray(shares)
        values = np.array(np.interp(shares, self.shares, self.values))
        for tail, last, side in ((self.lower, 1, np.less), (self.upper, -2, np.greater)):
            if tail is not None and (outside := side(shares, self.shares[last])).any():
                scores = special.ndtri(np.append(shares[outside], self.shares[last]))
                scores = scores.clip(-_FURTHEST_SCORE, _FURTHEST_SCORE)
                values[outside] = tail.beyond(self.values[last], scores[:-1] - scores[-1])
        return values[()]

    def share_below(self, values: Array) -> Array:
        """The shares at or below values that lie within the data."""
        return np.interp(values, self.values, self.shares)


@dataclass(frozen=True)
class ShapeTest:
    """The Kolmogorov–Smirnov distance from the closest normal distribution, and its p-value."""

    distance: float
    p_value: float

    @classmethod
    def of(cls, values: Array) -> ShapeTest:
        """For (n,) independent values; NaN if they do not vary.

        The mean and the deviation come from the values, which the textbook p-value does not allow
        for. This one is Lilliefors's, from 2,000 normal samples of the same size (at most 500).
        """
        if np.ptp(values) <= 1e-12 * np.abs(values).max():
            return cls(math.nan, math.nan)
        size = min(len(values), 500)
        chance = _normal_distance(np.random.default_rng(0).standard_normal((2000, size)))
        distance = float(_normal_distance(values[None])[0])
        larger = np.count_nonzero(chance >= distance * math.sqrt(len(values) / size))
        return cls(distance, (larger + 1) / (len(chance) + 1))


def _normal_distance(rows: Array) -> Array:
    count, ordered = rows.shape[1], np.sort(rows, axis=1)
    ordered -= ordered.mean(axis=1, keepdims=True)
    shares = special.ndtr(ordered / ordered.std(axis=1, ddof=1, keepdims=True))
    return np.abs(shares - (np.arange(count) + 0.5) / count).max(axis=1) + 0.5 / count
