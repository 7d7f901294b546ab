"""The distribution of samples: declustering weights, normal scores and summary statistics."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array
from ..runtime.science import special, stats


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
            shape = [np.mean(z**3), np.mean(z**4) - 3, stats.shapiro(tested)[1]]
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
class Distribution:
    """The weighted distribution of the data, linear between them and out to bounded tails."""

    shares: Array
    values: Array

    @classmethod
    def of(cls, values: Array, weights: Array, low: float, high: float) -> Distribution:
        """Each datum sits in the middle of its own weight; the tails end at `low` and `high`."""
        order = np.argsort(values, kind="stable")
        middles = np.cumsum(weights[order]) - weights[order] / 2
        return cls(
            np.concatenate([[0], middles, [1]]), np.concatenate([[low], values[order], [high]])
        )

    def quantile(self, shares: Array) -> Array:
        """The values below which those shares lie."""
        return np.interp(shares, self.shares, self.values)
