"""Moran's I, global and local, with row-standardised weights."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array, subset
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import sparse, special
from ..runtime.threads import chunks
from ..statistics.constancy import is_constant

MAX_LINKS = 20_000_000
CLUSTERS = ("HH", "LH", "LL", "HL")


@dataclass(frozen=True)
class MoranSettings:
    """Chooses neighbours: the `nearest` if that is set, or else those within `distance`.

    With neither, the distance is the smallest that gives every station a neighbour.
    """

    distance: float | None = None
    nearest: int | None = None
    permutations: int = 999
    seed: int = 1


@dataclass(frozen=True)
class Moran:
    """Global and local Moran's I (LISA). Stations with no neighbour are left out, and NaN."""

    distance: float
    neighbors: Array
    statistic: float
    expected: float
    zscore: float
    p_permuted: float
    standardised: Array
    lag: Array
    local_z: Array
    local_p_permuted: Array

    @property
    def p_value(self) -> float:
        """The two-sided p-value, from the variance under randomisation."""
        return float(two_sided(np.array(self.zscore)))

    @property
    def local(self) -> Array:
        """Local I, zᵢ · Σⱼ wᵢⱼ zⱼ, with z standardised by the variance over n."""
        return self.standardised * self.lag

    def clusters(self, level: float = 0.05) -> Array:
        """HH, LH, LL or HL (own value, then neighbours'); ns if not significant; isolated."""
        p = np.where(
            np.isnan(self.local_p_permuted), two_sided(self.local_z), self.local_p_permuted
        )
        high, high_lag = self.standardised > 0, self.lag > 0
        quadrant = np.array(CLUSTERS)[np.where(high_lag, 1 - high, 2 + high)]
        return np.where(self.neighbors == 0, "isolated", np.where(p <= level, quadrant, "ns"))


def two_sided(zscores: Array) -> Array:
    """The two-sided p-values of normal scores."""
    return 2 * special.ndtr(-np.abs(zscores))


def reach_of_all(points: Array) -> float:
    """The smallest distance band in which every point has a neighbour."""
    return float(NeighborSearch(points).spacing().max()) * (1 + 1e-9) if len(points) > 1 else 0.0


def moran(
    points: Array, values: Array, settings: MoranSettings, progress: Progress = SILENT
) -> Moran:
    """Moran's I at distinct points. It is NaN for constant values, or under 4 stations."""
    distance = math.nan if settings.nearest else settings.distance or reach_of_all(points)
    links = _links(points, distance, settings.nearest)
    neighbors = np.diff(links.indptr)
    kept = np.flatnonzero(neighbors)
    columns = np.full((4, len(points)), np.nan)
    if len(kept) < 4 or is_constant(values[kept]):
        return Moran(distance, neighbors, math.nan, math.nan, math.nan, math.nan, *columns)
    counts, z = neighbors[kept], (values[kept] - values[kept].mean()) / values[kept].std()
    weights = sparse.diags(1 / counts) @ links[kept][:, kept]
    lag, expected = weights @ z, -1 / (len(z) - 1)
    statistic, spread = float(np.mean(z * lag)), _randomisation_sd(weights, z)
    p_global, p_local = _permute(weights, counts, z, settings, progress)
    columns[:, kept] = z, lag, _local_zscores(counts, z, lag), p_local
    zscore = (statistic - expected) / spread if spread > 1e-7 else math.nan
    return Moran(distance, neighbors, statistic, expected, zscore, p_global, *columns)


def _links(points: Array, distance: float, nearest: int | None) -> Any:
    search, count = NeighborSearch(points), len(points)
    each = nearest or search.count_within(points[subset(count, 500)], distance).mean()
    if min(each, count) * count > MAX_LINKS:
        raise KarizError(
            tr(
                "That makes over {limit:,} pairs of neighbours. Use a shorter distance, or a few "
                "nearest neighbours.",
                limit=MAX_LINKS,
            )
        )
    if nearest:
        found = search.others(np.arange(count), min(nearest, count - 1))
        first, second = np.repeat(np.arange(count), found.shape[1]), found.ravel()
    else:
        pairs = search.pairs_within(distance)
        first, second = np.concatenate([pairs, pairs[:, ::-1]]).T
    return sparse.csr_matrix((np.ones(len(first)), (first, second)), (count, count))


def _randomisation_sd(weights: Any, z: Array) -> float:
    """Cliff and Ord's moments, with S0 = n."""
    n, kurtosis = float(len(z)), float(np.mean(z**4))
    s1 = (weights + weights.T).power(2).sum() / 2
    s2 = float(np.sum((1 + np.asarray(weights.sum(axis=0))) ** 2))
    first = n * ((n * n - 3 * n + 3) * s1 - n * s2 + 3 * n * n)
    second = kurtosis * ((n * n - n) * s1 - 2 * n * s2 + 6 * n * n)
    return math.sqrt(
        max((first - second) / ((n - 1) * (n - 2) * (n - 3) * n * n) - (n - 1) ** -2, 0)
    )


def _local_zscores(counts: Array, z: Array, lag: Array) -> Array:
    """With its own value fixed, a station's lag is the mean of a random sample of the others."""
    others = len(z) - 1
    mean = -z / others
    variance = ((len(z) - z * z) / others - mean**2) / counts * (others - counts) / (others - 1)
    return np.sign(z) * (lag - mean) / np.sqrt(np.where(variance > 1e-12, variance, np.nan))


def _permute(
    weights: Any, counts: Array, z: Array, settings: MoranSettings, progress: Progress
) -> tuple[float, Array]:
    """Two-sided p-values. One draw serves all stations; each swaps itself for the last."""
    if not settings.permutations:
        return math.nan, np.full(len(z), np.nan)
    stream, lag = np.random.default_rng(settings.seed), weights @ z
    observed = np.append(lag, np.mean(z * lag))
    above, below = np.zeros((2, len(observed)))
    most = int(counts.max())
    for part in chunks(settings.permutations, 100_000 // len(z)):
        progress.update(part.start / settings.permutations)
        draws = (
            (stream.permutation(z), stream.choice(len(z) - 1, most, replace=False))
            for _ in range(part.start, part.stop)
        )
        shuffled, drawn = map(np.array, zip(*draws))
        sums = np.cumsum(z[drawn], axis=1)[:, counts - 1]
        turn, place = np.nonzero(np.arange(most) < counts[drawn])
        drew_itself = drawn[turn, place]
        sums[turn, drew_itself] += z[-1] - z[drew_itself]
        overall = np.mean(shuffled.T * (weights @ shuffled.T), axis=0)
        simulated = np.column_stack([sums / counts, overall])
        above += (simulated >= observed - 1e-12).sum(axis=0)
        below += (simulated <= observed + 1e-12).sum(axis=0)
    p = np.minimum(2 * (np.minimum(above, below) + 1) / (settings.permutations + 1), 1)
    return float(p[-1]), p[:-1]
