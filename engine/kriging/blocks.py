"""Block kriging: the change of support from point data to means over polygons."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..geometry.grid import filling_points
from ..geometry.polygons import Polygon, bounding_box
from ..runtime.arrays import Array, subset
from ..runtime.checks import check_columns, check_points
from ..runtime.messages import tr
from ..runtime.progress import Progress
from ..runtime.threads import chunks
from ..statistics.estimates import Estimates
from ..statistics.transforms import Transform
from ..variogram.likelihood import halves
from .data import StackedData
from .system import MAX_SYSTEM, KrigingSystem

_POINTS_PER_DATUM = 8
"""The points' own error falls as this ratio to the power 1.5: it adds about 4% to the variance."""
_LEAST_POINTS, _MOST_POINTS = 400, 200_000
_JOINT_POINTS = 1000
"""For up to this many points the whole matrix of their error covariances is quick to form."""
_PAIRS_AT_ONCE = 500_000


def block_points(polygon: Polygon, data: Array) -> Array:
    """(m, 2) points that fill a polygon, more densely than the (n, 2) places of the data do."""
    if not len(polygon):
        return np.zeros((0, 2))
    box = np.array(bounding_box([polygon]))
    inside = np.count_nonzero(((data >= box[:2]) & (data <= box[2:])).all(axis=1))
    return filling_points(
        polygon, min(max(_POINTS_PER_DATUM * inside, _LEAST_POINTS), _MOST_POINTS)
    )


@dataclass(frozen=True)
class DiscretisedBlock:
    """(m, 2) points that fill a polygon evenly, and their (m,) covariates."""

    points: Array
    covariates: Mapping[str, Array]

    @classmethod
    def of(cls, points: Array, covariates: Mapping[str, Array]) -> DiscretisedBlock:
        """A block of checked input."""
        points = check_points("points", points)
        return cls(points, check_columns(covariates, len(points)))

    def take(self, rows: Array | slice) -> DiscretisedBlock:
        """A part of the block."""
        return DiscretisedBlock(
            self.points[rows], {n: column[rows] for n, column in self.covariates.items()}
        )


def joint_estimates(
    data: StackedData, system: KrigingSystem, rows: Array, block: DiscretisedBlock
) -> tuple[Estimates, Array]:
    """Estimates at a block's points from some data, and the (m, m) covariances of their errors."""
    cross = data.cross(block.points, rows)
    drift = data.target_drift(block.points, block.covariates)
    covariance = system.error_covariance(cross, drift, data.among(block.points))
    found = system.predictor(data.values[rows])(cross, drift, data.sill)
    return replace(found, estimate=found.estimate + data.offset), covariance


@dataclass(frozen=True)
class BlockMeans:
    """Krige a block: a call gives the Gaussian m and s² that transform back to its mean.

    Every datum in reach of the block is used. Where those are too many for one system, the block
    is cut into tiles whose errors are taken as independent, as data that dense make them.
    """

    data: StackedData
    transform: Transform
    rows_near: Callable[[Array], Array]
    system_of: Callable[[Array], KrigingSystem]
    progress: Progress

    def __call__(self, block: DiscretisedBlock) -> tuple[float, float]:
        tiles = list(self._tiles(block, MAX_SYSTEM)) if len(block.points) else []
        if not tiles:
            return math.nan, math.nan
        if len(tiles) > 1:
            self.progress.info(
                tr(
                    "A polygon with over {limit:,} samples was kriged in tiles, whose errors are "
                    "taken as independent.",
                    limit=MAX_SYSTEM,
                )
            )
        shares = np.array([len(tile.points) for tile, _ in tiles], dtype=float)
        shares /= shares.sum()
        means, variances = np.array([self._moments(*tile) for tile in tiles]).T
        return self.transform.matching(float(shares @ means), float(shares**2 @ variances))

    def _tiles(
        self, block: DiscretisedBlock, most_data: int
    ) -> Iterator[tuple[DiscretisedBlock, Array]]:
        rows = self.rows_near(block.points)
        if len(rows) > most_data and len(block.points) > 1:
            for half in halves(block.points, np.arange(len(block.points))):
                yield from self._tiles(block.take(half), MAX_SYSTEM // 2)
        elif len(rows):
            yield block, rows

    def _moments(self, block: DiscretisedBlock, rows: Array) -> tuple[float, float]:
        """The mean and the error variance, in the unit of the untransformed values."""
        self.progress.check()
        system, nugget = self.system_of(rows), self.data.model.direct[0].nugget
        if len(block.points) <= _JOINT_POINTS and self.transform in (Transform.LOG, Transform.SQRT):
            points, covariance = joint_estimates(self.data, system, rows, block)
            return self.transform.moments_over(points, covariance, nugget)
        if self.transform not in (Transform.LOG, Transform.SQRT):
            equal = np.full(len(block.points), 1 / len(block.points))
            return self._weighted_sum(block, equal, system, rows)
        return self._linearised(block, system, rows)

    def _linearised(
        self, block: DiscretisedBlock, system: KrigingSystem, rows: Array
    ) -> tuple[float, float]:
        """Each point's error counts by the slope of the way back at its estimate."""
        data, predictor = self.data, system.predictor(self.data.values[rows])
        parts = []
        for part in map(block.take, chunks(len(block.points), predictor.chunk_size)):
            self.progress.check()
            drift = data.target_drift(part.points, part.covariates)
            parts.append(predictor(data.cross(part.points, rows), drift, data.sill))
        points = Estimates.joined(parts)
        points = replace(points, estimate=points.estimate + data.offset)
        means = self.transform.back(points).estimate
        slopes = means if self.transform is Transform.LOG else 2 * np.maximum(points.estimate, 0)
        variance = self._weighted_sum(block, slopes / len(slopes), system, rows)[1]
        return float(means.mean()), variance + self._curvature(block, points, system, rows)

    def _curvature(
        self, block: DiscretisedBlock, points: Estimates, system: KrigingSystem, rows: Array
    ) -> float:
        """The variance that linearising misses. It is never negative, so a sample finds it."""
        sampled = subset(len(block.points), _JOINT_POINTS)
        errors = joint_estimates(self.data, system, rows, block.take(sampled))[1]
        np.fill_diagonal(errors, 0.0)
        if self.transform is Transform.SQRT:
            return float(2 * np.square(errors).mean())
        means = self.transform.back(points.take(sampled)).estimate
        return float(means @ (np.expm1(errors) - errors) @ means) / len(means) ** 2

    def _weighted_sum(
        self, block: DiscretisedBlock, factors: Array, system: KrigingSystem, rows: Array
    ) -> tuple[float, float]:
        """The kriged sum of factor × value over the points, and its error variance."""
        data, points = self.data, block.points
        cross = np.zeros((1, len(rows)))
        variance = -data.model.direct[0].nugget * float(factors @ factors)  # it averages out
        for part in chunks(len(points), _PAIRS_AT_ONCE // max(len(points), len(rows))):
            self.progress.check()
            cross += factors[part] @ data.cross(points[part], rows)
            earlier = np.append(2 * factors[: part.start], factors[part])  # the matrix is symmetric
            variance += factors[part] @ data.among(points[part], points[: part.stop]) @ earlier
        drift = factors[None] @ data.target_drift(points, block.covariates)
        weights = system.weights(cross, drift)
        estimate = weights[0] @ data.values[rows] + data.offset * factors.sum()
        return float(estimate), float(system.error_variance(weights, cross, variance, drift)[0])
