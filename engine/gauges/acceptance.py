"""Acceptance probability: the chance that a kriging error is within a tolerance."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..kriging.points import MAX_SYSTEM
from ..kriging.system import KrigingSystem
from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_least, check_number, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import optimize, special
from ..runtime.threads import map_chunks
from ..variogram.model import Variogram

SLOPE_PRECISION = 1e-6
"""The slope on the terrain is all but free. This trace keeps even one gauge's system solvable."""


class ElevationDrift:
    """An external drift from heights at (n, 2) points in metres; elsewhere the nearest height."""

    def __init__(self, points: Any, heights: Any) -> None:
        points = check_points("points", points)
        heights = check_array("heights", heights, (len(points),))
        check_least("points", points, 1)
        self._keys, first = np.unique(points @ (1, 1j), return_index=True)
        self._heights, self._search = heights[first], NeighborSearch(points[first])
        self._centre, self._spread = heights.mean(), heights.std() or 1.0

    def heights(self, points: Array) -> Array:
        """The (n,) heights at (n, 2) points."""
        keys = points @ (1, 1j)
        rows = np.minimum(np.searchsorted(self._keys, keys), len(self._keys) - 1)
        if (elsewhere := self._keys[rows] != keys).any():
            rows[elsewhere] = self._search.nearest(points[elsewhere], 1)[:, 0]
        return self._heights[rows]

    def __call__(self, points: Array) -> Array:
        """The (n,) standardised heights at (n, 2) points."""
        return (self.heights(points) - self._centre) / self._spread


@dataclass(frozen=True)
class Criterion:
    """The test of a place: it is acceptable when pA ≥ α. Variances are shares of the sill.

    An error is acceptable within `k` times the root of the sill; or, with `percent` and a model
    of natural logarithms, within that percentage of the local rainfall. `terrain` is a drift.
    """

    model: Variogram
    alpha: float = 0.8
    k: float = 1.0
    percent: float | None = None
    terrain: ElevationDrift | None = None

    def __post_init__(self) -> None:
        if not 0 < self.model.sill < math.inf:
            raise KarizError(
                tr(
                    "Acceptance probability needs a variogram with a sill above zero. Use the "
                    "model from “Rainfall variogram”."
                )
            )
        if not (0 < self.alpha < 1 and self.k > 0):
            raise KarizError(tr("α must lie between 0 and 1, and k must be above zero."))
        if self.percent is not None:
            check_number("percent", self.percent, 0.1, 99)

    @property
    def bounds(self) -> tuple[float, float]:
        """How far an estimate may lie below and above the truth, in roots of the sill."""
        if self.percent is None:
            return self.k, self.k
        share, root = self.percent / 100, math.sqrt(self.model.sill)
        return -math.log1p(-share) / root, math.log1p(share) / root

    @cached_property
    def limit(self) -> float:
        """The largest acceptable variance."""
        high, low = (float(end / special.erfinv(self.alpha)) ** 2 / 2 for end in self.bounds)
        if self.percent is None:
            return low
        return optimize.brentq(lambda v: self.probability(v) - self.alpha, low, high, xtol=1e-15)

    @property
    def nugget(self) -> float:
        """The variance that no network removes."""
        return self.model.nugget / self.model.sill

    def probability(self, variance: Array) -> Array:
        """pA = erf(k·σz / (√2·σk)); for a percentage, the mean of that at its two ends."""
        (below, above), width = self.bounds, np.sqrt(2 * np.maximum(variance, 1e-30))
        chance = special.erf(above / width)
        return chance if below == above else (chance + special.erf(below / width)) / 2

    def attained(self, variance: float) -> float:
        """The percentage, or else the k, at which this variance would just be acceptable."""
        if self.percent is None:
            return self.k * math.sqrt(variance / self.limit)
        percents = np.arange(1, 100)
        passed = (p for p in percents if replace(self, percent=float(p)).limit >= variance)
        return float(next(passed, math.inf))

    def standard_error(self, variance: Array) -> Array:
        """The kriging standard error on the model's scale."""
        return np.sqrt(self.model.sill * np.maximum(variance, 0))

    def drift(self, points: Array) -> Array:
        """(n, 1) ones, or (n, 2) with the terrain."""
        ones = np.ones((len(points), 1))
        return ones if self.terrain is None else np.column_stack([ones, self.terrain(points)])

    def correlation(self, first: Array, second: Array) -> Array:
        """The correlations of two sets of places. A cell is never taken to be at a gauge."""
        gamma = self._continuous.between(first, second)
        return np.subtract(1 - self.nugget, gamma, out=gamma)

    @cached_property
    def _continuous(self) -> Variogram:
        return self.model.continuous.scaled(1 / self.model.sill)

    def system(self, gauges: Array) -> KrigingSystem:
        """The ordinary kriging system of a network."""
        if len(gauges) > MAX_SYSTEM:
            raise KarizError(tr("At most {limit:,} gauges can be used.", limit=MAX_SYSTEM))
        covariance = self.correlation(gauges, gauges) + self.nugget * np.eye(len(gauges))
        return KrigingSystem(covariance, np.ones((len(gauges), 1)))

    def variance(self, gauges: Array, cells: Array, progress: Progress = SILENT) -> Array:
        """The kriging variance of (n, 2) gauges at (m, 2) cells; infinite with no gauge.

        A drift adds the square of the error with which the terrain itself is kriged, times the
        variance of the slope.
        """
        gauges, cells = check_points("gauges", gauges), check_points("cells", cells)
        if not (len(gauges) and len(cells)):
            return np.full(len(cells), np.inf)
        system, terrain = self.system(gauges), self.terrain
        heights = terrain(gauges) if terrain else np.zeros(len(gauges))
        predict = system.predictor(heights)
        slope = 1 / (SLOPE_PRECISION + heights @ system.precision() @ heights) if terrain else 0.0

        def variance_at(part: slice) -> Array:
            cross = self.correlation(cells[part], gauges)
            found = predict(cross, np.ones((len(cross), 1)), 1.0)
            if terrain is None:
                return found.variance
            return found.variance + slope * (terrain(cells[part]) - found.estimate) ** 2

        size = predict.chunk_size
        return np.concatenate(map_chunks(variance_at, len(cells), size, progress, pooled=False))


@dataclass(frozen=True)
class Area:
    """The cells to be covered. Their weights are whole numbers, so that ties in Ap are exact."""

    cells: Array
    weights: Array

    @classmethod
    def of(cls, cells: Array, importance: Array | None = None) -> Area:
        """Weigh (m, 2) cells in metres equally, or by (m,) importance; NaN counts as 0."""
        cells = check_points("cells", cells)
        check_least("cells", cells, 1)
        if importance is None:
            return cls(cells, np.ones(len(cells), dtype=np.int64))
        importance = np.nan_to_num(check_array("importance", importance, (len(cells),), gaps=True))
        if importance.min() < 0 or importance.max() == 0:
            raise KarizError(
                tr(
                    "The importance must be zero or more, and above zero somewhere inside the "
                    "boundary."
                )
            )
        return cls(cells, np.ceil(importance / importance.max() * 2**20).astype(np.int64))

    def percent(self, accepted: Array) -> float:
        """Ap: the weighted percentage of the cells that are accepted."""
        return 100 * float(self.weights[accepted].sum() / self.weights.sum())

    def curve(self, probability: Array, alphas: Array) -> Array:
        """Ap at each of some rising values of α."""
        passed = np.searchsorted(alphas, probability, side="right")
        totals = np.bincount(passed, self.weights, len(alphas) + 1)
        return 100 * np.cumsum(totals[::-1])[-2::-1] / totals.sum()


@dataclass(frozen=True)
class Coverage:
    """How well a network covers an area: the variance, pA and acceptance of each cell, and Ap."""

    gauges: Array
    variance: Array
    probability: Array
    accepted: Array
    ap: float
    mean_probability: float

    @classmethod
    def of(
        cls, criterion: Criterion, area: Area, gauges: Array, progress: Progress = SILENT
    ) -> Coverage:
        """Krige the variance of (n, 2) gauges at every cell."""
        variance = criterion.variance(gauges, area.cells, progress)
        accepted = variance <= criterion.limit
        probability = criterion.probability(variance)
        mean = float(np.average(probability, weights=area.weights))
        return cls(gauges, variance, probability, accepted, area.percent(accepted), mean)
