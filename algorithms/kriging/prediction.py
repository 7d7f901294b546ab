"""A fitted estimator's results over an area: at targets, on a grid and for the whole boundary."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.geometry.neighbors import NeighborSearch
from ...engine.geometry.polygons import Polygon
from ...engine.kriging import BlockTargets, Estimator, PointTargets
from ...engine.kriging.blocks import block_points
from ...engine.runtime.arrays import Array
from ...engine.runtime.progress import Progress
from ...engine.statistics.estimates import Estimates
from ..framework.compat import POLYGON
from ..framework.run import Run
from ..io.crs import Frame
from ..io.samples import usable_targets
from ..io.shapes import read_areas, vertex_arrays
from ..io.table import Table
from ..report.estimation import TargetEstimates
from . import estimation, findings, layers
from .covariates import Covariates, Fallback, lacking, warn_of_map_gaps, warn_of_target_gaps

_MOST_UNCOVERED = 0.05
"""The share of a polygon that a raster may leave out, as along a rim, with no word said."""
_CELLS_MEASURED = 5000
Block = tuple[Array, dict[str, Array]]


@dataclass
class AreaPredictor:
    """Estimates from (n, 2) `stations`. Any `fallback` serves where a raster has no value."""

    run: Run
    estimator: Estimator
    stations: Array
    covariates: Covariates
    fallback: Fallback | None
    threshold: layers.Threshold | None
    outside: dict[str, float] = field(default_factory=dict)
    """For each covariate, the share of the last places estimated that is beyond the stations'."""

    def at_targets(self, targets: Table, frame: Frame, progress: Progress) -> TargetEstimates:
        """Estimate at points, or the means of polygons."""
        fields, names = targets.columns(self.covariates.fields), targets.names()
        if targets.geometry_type == POLYGON:
            shapes = [vertex_arrays(area) for area in read_areas(targets, frame)]
            found, points = self._over_polygons(targets, shapes, fields, progress)
            return TargetEstimates(found, names, points, shapes)
        points = frame.points(targets)
        sampled = self.covariates.at(points)
        usable_targets(targets, points, fields if self.fallback else {**fields, **sampled})
        found = self._predict(PointTargets(points, {**fields, **sampled}), progress)
        gaps = np.flatnonzero(lacking(sampled, len(points)) & np.isfinite(points[:, 0]))
        if self.fallback and len(gaps):
            warn_of_target_gaps(self.run, [names[row] for row in gaps], True)
            places = PointTargets(points[gaps], {name: own[gaps] for name, own in fields.items()})
            found = self._filled(found, gaps, self.fallback, places)
        return TargetEstimates(found, names, points, None)

    def on_grid(self, grid: Grid, rim: Array, progress: Progress) -> Estimates:
        """Estimate at a grid's cells. The centres of those on the `rim` are outside the area."""
        points = grid.centres()
        sampled = self.covariates.of_cells(grid, rim)
        gaps = lacking(sampled, len(points))
        warn_of_map_gaps(self.run, sampled, gaps, self.fallback is not None)
        found = self._predict(PointTargets(points, sampled), progress, cells=True)
        if self.fallback and gaps.any():
            places = PointTargets(points[gaps])
            found = self._filled(found, np.flatnonzero(gaps), self.fallback, places, cells=True)
        return found

    def remoteness(self, grid: Grid) -> layers.Remoteness:
        """Measure how much of a grid is further from the stations than they are apart."""
        search = NeighborSearch(self.stations)
        distance = float(np.quantile(search.spacing(), 0.95))
        cells = grid.centres()[:: 1 + grid.count // _CELLS_MEASURED]
        remote = search.nearest(cells, 1, distance) < 0
        return layers.Remoteness(distance, float(remote.mean()))

    def error_of_mean(self, boundary: Polygon) -> float:
        """Return the standard error of the mean over the boundary; NaN if a raster lacks much."""
        block, uncovered = self._block(boundary, {})
        if uncovered > _MOST_UNCOVERED or not len(block[0]):
            return math.nan
        found = self.estimator.predict(BlockTargets([block]), self.run.progress.quiet(), False)
        return float(found.std_error[0])

    def _over_polygons(
        self,
        targets: Table,
        shapes: Sequence[Polygon],
        fields: Mapping[str, Array],
        progress: Progress,
    ) -> tuple[Estimates, Array]:
        """Estimate each polygon's mean, and give an (m, 2) point in each."""
        own = [{name: column[row] for name, column in fields.items()} for row in range(len(shapes))]
        blocks, uncovered = zip(*map(self._block, shapes, own))
        gaps = np.flatnonzero(np.array(uncovered) > _MOST_UNCOVERED)
        found = self._predict(BlockTargets(blocks), progress)
        points = np.array([p[0] if len(p) else (np.nan, np.nan) for p, _ in blocks])
        if self.fallback and len(gaps):
            whole = [self._block(shapes[row], own[row], with_rasters=False)[0] for row in gaps]
            found = self._filled(found, gaps, self.fallback, BlockTargets(whole))
            points[gaps] = [p[0] if len(p) else (np.nan, np.nan) for p, _ in whole]
        usable_targets(targets, points, {})
        names = targets.take(gaps[np.isfinite(points[gaps, 0])]).names()
        warn_of_target_gaps(self.run, names, self.fallback is not None)
        return found, points

    def _block(
        self, polygon: Polygon, fields: Mapping[str, float], with_rasters: bool = True
    ) -> tuple[Block, float]:
        """Fill a polygon with points that have every covariate. Give the share off a raster."""
        self.run.progress.check()
        points = block_points(polygon, self.stations)
        sampled = self.covariates.at(points) if with_rasters else {}
        columns = {name: np.full(len(points), value) for name, value in fields.items()}
        columns.update(sampled)
        known = ~lacking(columns, len(points)) & np.isfinite(points).all(axis=1)
        uncovered = np.count_nonzero(lacking(sampled, len(points))) / max(len(points), 1)
        return (points[known], {name: own[known] for name, own in columns.items()}), uncovered

    def _predict(self, targets: Any, progress: Progress, cells: bool = False) -> Estimates:
        self.outside = findings.warn_of_extrapolation(self.run, self.estimator, targets, cells)
        return self._estimates(self.estimator, targets, progress, cells)

    def _filled(
        self, found: Estimates, rows: Array, fallback: Fallback, places: Any, cells: bool = False
    ) -> Estimates:
        """Put the fallback's estimates at the `places` in those rows."""
        filling = self._estimates(fallback.estimator, places, self.run.progress.quiet(), cells)
        order = np.arange(len(found.estimate))
        order[rows] = len(order) + np.arange(len(rows))
        parts = [replace(part, limits=part.interval()) for part in (found, filling)]
        return Estimates.joined(parts).take(order)

    def _estimates(
        self, estimator: Estimator, targets: Any, progress: Progress, cells: bool
    ) -> Estimates:
        intervals = not cells or any(map(self.run.given, layers.LIMIT_OUTPUTS))
        threshold = self.threshold.value if self.threshold else None
        found = estimator.predict(targets, progress, intervals, threshold)
        return estimation.bounded(self.run, estimator, found)
