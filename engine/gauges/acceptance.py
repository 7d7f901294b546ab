"""Acceptance probability: the chance that a kriging error is within k standard deviations."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..kriging.points import MAX_SYSTEM
from ..kriging.system import KrigingSystem
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..runtime.threads import map_chunks
from ..variogram.model import Variogram


@dataclass(frozen=True)
class Criterion:
    """A place is acceptable when pA ≥ α. Variances here are shares of the sill."""

    model: Variogram
    alpha: float = 0.8
    k: float = 1.0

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

    @property
    def limit(self) -> float:
        """The largest acceptable variance."""
        return float(self.k / special.erfinv(self.alpha)) ** 2 / 2

    @property
    def nugget(self) -> float:
        """The variance that no network removes."""
        return self.model.nugget / self.model.sill

    def probability(self, variance: Array) -> Array:
        """pA = erf(k·σz / (√2·σk))."""
        return special.erf(self.k / np.sqrt(2 * np.maximum(variance, 1e-30)))

    def correlation(self, first: Array, second: Array) -> Array:
        """Between different places. A cell is never taken to be exactly at a gauge."""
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
        """The ordinary kriging variance at each cell; infinite with no gauge."""
        if not len(gauges):
            return np.full(len(cells), np.inf)
        predict = self.system(gauges).predictor(np.zeros(len(gauges)))

        def variance_at(part: slice) -> Array:
            cross = self.correlation(cells[part], gauges)
            return predict(cross, np.ones((len(cross), 1)), 1.0).variance

        size = predict.chunk_size
        return np.concatenate(map_chunks(variance_at, len(cells), size, progress, pooled=False))


@dataclass(frozen=True)
class Area:
    """The cells to be covered. Their weights are whole numbers, so that ties in Ap are exact."""

    cells: Array
    weights: Array

    @classmethod
    def of(cls, cells: Array, importance: Array | None = None) -> Area:
        """Cells that count equally, or in proportion to their importance; NaN counts as 0."""
        if importance is None:
            return cls(cells, np.ones(len(cells), dtype=np.int64))
        importance = np.nan_to_num(importance)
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
