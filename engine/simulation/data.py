"""Samples prepared for simulation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..kriging.study import PointStudy
from ..runtime.arrays import Array, subset
from ..runtime.checks import check_array, check_least, check_number, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import Progress
from ..statistics.distribution import Distribution, cell_weights, declustering_size
from ..variogram.model import Variogram
from ..variogram.sample import Lags
from ..variogram.search import template
from .summaries import at_risk


@dataclass(frozen=True)
class Conditioning:
    """The conditioning data: samples, their declustering weights, and the ends of the tails.

    `open_ends` says of the lower and the upper tail whether it goes on past `low` or `high`.
    """

    points: Array
    values: Array
    weights: Array
    cell_size: float
    low: float
    high: float
    open_ends: tuple[bool, bool] = (False, False)

    @classmethod
    def of(
        cls,
        points: Any,
        values: Any,
        cell_size: float | None = None,
        low: float | None = None,
        high: float | None = None,
        extend_tails: bool = True,
    ) -> Conditioning:
        """Decluster (n,) values at (n, 2) places in metres.

        Unset, the declustering cell (metres) is automatic; 0 is off. A tail with no bound goes on
        past the samples or, without `extend_tails`, ends at the last one.
        """
        points = check_points("points", points)
        values = check_array("values", values, (len(points),)).astype(float)
        check_least("values", values, 2)
        size = declustering_size(points) if cell_size is None else cell_size
        size = check_number("cell_size", size, 0)
        weights = cell_weights(points, size) if size else np.full(len(values), 1 / len(values))
        open_ends = (extend_tails and low is None, extend_tails and high is None)
        low = check_number("low", values.min() if low is None else low)
        high = check_number("high", values.max() if high is None else high)
        if low > values.min() or high < values.max():
            raise KarizError(
                tr(
                    "The bounds must hold all the data, which run from {low:g} to {high:g}.",
                    low=values.min(),
                    high=values.max(),
                )
            )
        return cls(points, values, weights, size, low, high, open_ends)

    @cached_property
    def distribution(self) -> Distribution:
        """The declustered distribution."""
        bounded = Distribution.of(self.values, self.weights, self.low, self.high)
        return bounded.extended(*self.open_ends)

    @property
    def moments(self) -> tuple[float, float]:
        """The declustered mean and variance."""
        mean = float(self.weights @ self.values)
        return mean, float(self.weights @ (self.values - mean) ** 2)

    @property
    def limits(self) -> tuple[float, float]:
        """The least and the greatest value that may be drawn. Data never negative stay so."""
        least = 0.0 if self.low >= 0 else -np.inf
        return least if self.open_ends[0] else self.low, np.inf if self.open_ends[1] else self.high

    @property
    def floor_count(self) -> int:
        """The number of samples tied at the least value, if they are three and a tenth or more."""
        count = int(np.count_nonzero(self.values == self.values.min()))
        return count if count >= max(3, len(self.values) / 10) else 0

    def share_at_risk(self, threshold: float, above: bool = False) -> float:
        """The declustered share of the samples at or below the threshold, or above it."""
        return min(float(self.weights @ at_risk(self.values, threshold, above)), 1.0)

    def without(self, rows: Array) -> Conditioning:
        """The other samples, treated alike. The values of `rows` leave no trace in the tails."""
        points, values = (np.delete(part, rows, axis=0) for part in (self.points, self.values))
        low = self.low if self.low < self.values.min() else None
        high = self.high if self.high > self.values.max() else None
        rest = Conditioning.of(points, values, self.cell_size, low, high)
        return replace(rest, open_ends=self.open_ends)

    def study(self, coded: Array, progress: Progress) -> PointStudy:
        """The variogram study of the samples' scores or indicators, on at most 10,000 of them."""
        rows = subset(len(coded), 10_000)
        return PointStudy(
            self.points[rows], coded[rows], Lags.choose(self.points), progress=progress.quiet()
        )

    def automatic_model(self, coded: Array, kinds: Sequence[str], progress: Progress) -> Variogram:
        """The best least-squares fit, or a pure nugget if no structure earns its parameters."""
        study = self.study(coded, progress)
        if len(study.sample) < 3:
            return Variogram.of(nugget=1.0)
        return study.rivals([template(), *map(template, kinds)])[0].model
