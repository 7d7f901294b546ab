"""Samples prepared for simulation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..kriging.study import PointStudy
from ..runtime.arrays import Array, subset
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import Progress
from ..statistics.distribution import Distribution, cell_weights, declustering_size
from ..variogram.model import Variogram
from ..variogram.sample import Lags
from ..variogram.search import template


@dataclass(frozen=True)
class Conditioning:
    """Samples with their declustering weights, and the ends of the tails."""

    points: Array
    values: Array
    weights: Array
    cell_size: float
    low: float
    high: float

    @classmethod
    def of(
        cls,
        points: Array,
        values: Array,
        cell_size: float | None = None,
        low: float | None = None,
        high: float | None = None,
    ) -> Conditioning:
        """Unset, the declustering cell is automatic (0 is off) and the tails end at the data."""
        size = declustering_size(points) if cell_size is None else cell_size
        weights = cell_weights(points, size) if size else np.full(len(values), 1 / len(values))
        low, high = values.min() if low is None else low, values.max() if high is None else high
        if low > values.min() or high < values.max():
            raise KarizError(
                tr(
                    "The bounds must hold all the data, which run from {low:g} to {high:g}.",
                    low=values.min(),
                    high=values.max(),
                )
            )
        return cls(points, values, weights, size, low, high)

    @property
    def distribution(self) -> Distribution:
        """The declustered distribution."""
        return Distribution.of(self.values, self.weights, self.low, self.high)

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
