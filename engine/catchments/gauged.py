"""Gauged catchments: their shapes, and what was observed in them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.polygons import Polygon
from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_columns
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.drift import Drift
from ..variogram.likelihood import choose_blocks
from .discretisation import DiscreteCatchment, Lattice, discretise

MAX_GAUGES = 5000
_BLOCK_SIZE, _MOST_BLOCKS = 64, 10


@dataclass(frozen=True)
class GaugedCatchments:
    """The discretised catchments of n gauges, with their drift and known error variances."""

    lattice: Lattice
    supports: list[DiscreteCatchment]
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
        count, covariates = len(polygons), check_columns(covariates or {}, len(polygons))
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
        errors = check_array("error_variances", errors, (count,))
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
    def blocks(self) -> list[Array]:
        """The sets of gauges within which a model is fitted: one set, unless they are many."""
        return choose_blocks(self.centroids, _BLOCK_SIZE, _MOST_BLOCKS)

    @property
    def diameter(self) -> float:
        """About the largest distance within the gauged area."""
        spread = np.ptp(self.signatures[:, :2], axis=0)
        return float(np.hypot(*spread) + 2 * self.signatures[:, 2].max())

    def headwaters(self) -> Array:
        """Mark the gauges that have no other gauge upstream."""
        areas = self.areas
        held = ((s.overlaps(self.supports) > 0.9 * areas) & (areas < s.area) for s in self.supports)
        return np.array([not upstream.any() for upstream in held])


def grows_with_area(values: Array, areas: Array) -> bool:
    """Whether (n,) values look like totals: their logarithms rise closely with the areas'."""
    positive = values > 0
    if positive.sum() < 4 or not (np.ptp(values[positive]) and np.ptp(areas[positive])):
        return False
    (of_areas, shared), (_, of_values) = np.cov(np.log([areas[positive], values[positive]]))
    # A total has a slope near 1, and a flood near ¾. A value per km² seldom passes ¼.
    return bool(shared / of_areas > 0.5 and shared**2 > 0.5 * of_areas * of_values)
