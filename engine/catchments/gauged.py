"""Gauged catchments: their shapes, and what was observed in them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.polygons import Polygon
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.drift import Drift
from .support import Lattice, Support, discretise

MAX_GAUGES = 5000


@dataclass(frozen=True)
class GaugedCatchments:
    """Everything about the gauges that does not depend on the values or on the model."""

    lattice: Lattice
    supports: list[Support]
    signatures: Array
    trend: Drift
    drift: Array
    errors: Array

    @classmethod
    def of(
        cls,
        polygons: Sequence[Polygon],
        covariates: Mapping[str, Array] | None = None,
        error_variances: Array | None = None,
        progress: Progress = SILENT,
    ) -> GaugedCatchments:
        """Discretise catchments, given in metres. Each is the whole area upstream of its gauge."""
        count, covariates = len(polygons), covariates or {}
        if not len(covariates) + 3 <= count <= MAX_GAUGES:
            raise KarizError(
                tr(
                    "Top-Kriging needs from {minimum} to {maximum:,} gauged catchments, and there "
                    "are {count:,}.",
                    minimum=len(covariates) + 3,
                    maximum=MAX_GAUGES,
                    count=count,
                )
            )
        lattice = Lattice.for_gauges(polygons)
        supports = discretise(polygons, lattice, progress)
        trend = Drift.fit(covariates)
        signatures = np.array([support.signature for support in supports])
        errors = np.zeros(count) if error_variances is None else error_variances
        return cls(lattice, supports, signatures, trend, trend.matrix(covariates, count), errors)

    def __len__(self) -> int:
        return len(self.supports)

    @property
    def areas(self) -> Array:
        """In m²."""
        return np.array([support.area for support in self.supports])

    @property
    def centroids(self) -> Array:
        """In the coordinates of the polygons."""
        return self.signatures[:, :2] + (self.lattice.left, self.lattice.top)

    @property
    def diameter(self) -> float:
        """About the largest distance within the gauged area."""
        spread = np.ptp(self.signatures[:, :2], axis=0)
        return float(np.hypot(*spread) + 2 * self.signatures[:, 2].max())
