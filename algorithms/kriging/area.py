"""A run of kriging or cokriging over an area: read, fit, validate, estimate and write."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...engine.geometry.cover import spread_to_rim
from ...engine.geometry.grid import Grid
from ...engine.geometry.polygons import Polygon
from ...engine.kriging import (
    BlockTargets,
    Estimator,
    KrigingOptions,
    PointSupports,
    PointTargets,
    Variable,
)
from ...engine.kriging.blocks import block_points
from ...engine.kriging.rivals import MethodScore, compare_methods
from ...engine.runtime.arrays import Array, finite_mean
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr, translated
from ...engine.runtime.progress import Progress
from ...engine.statistics.estimates import Estimates, Validation
from ...engine.statistics.scoring import judge_reach
from ..framework.compat import POLYGON
from ..framework.legends import Scale
from ..framework.run import Run
from ..io import styles
from ..io.grids import covering_grid, read_boundary
from ..io.raster_input import read_rasters, sample_covariates
from ..io.results import (
    estimate_columns,
    estimate_style,
    sample_names,
    write_stations,
    write_validation,
)
from ..io.samples import gather_samples, read_located, usable_targets
from ..io.shapes import read_areas, vertex_arrays
from ..io.sources import read_table, with_geometry
from ..io.table import Table
from ..io.vectors import write_features
from ..report.document import write_report
from ..report.estimation import TargetEstimates
from . import estimation, findings, layers, secondary
from .contours import Contouring, dissolved, draw_contours, round_levels
from .report import AreaResult, kriging_report, method_names


class AreaKriging:
    """One run. Its inputs are read and checked before any long work."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.located = read_located(run)
        self.frame = self.located.frame
        run.crs = self.frame.crs
        run.variable = translated(run.text("VARIABLE").strip())
        by_method = tr("{what}, {method}", what=run.quantity(), method=run.algorithm.displayName())
        run.title = run.quantity() if run.variable else by_method
        self._rasters = read_rasters(run, "COVARIATE_RASTERS")
        self._fields = run.fields("COVARIATES")
        self._levels = layers.read_levels(run)
        self._threshold = layers.read_threshold(run)
        mapping = self._wants_map()
        areas = read_boundary(run, self.frame) if mapping else []
        self._boundary = dissolved(areas) if areas else None
        self._outline = [vertex_arrays(self._boundary)] if areas else []
        self._grid = covering_grid(run, self.frame, self._outline) if mapping else None
        table, points, field = self.located.table, self.located.points, run.text("FIELD")
        columns = {**table.columns(self._fields), **self._sampled(points)}
        self._samples = gather_samples(table, points, field, table.numbers(field), columns)
        self._targets = with_geometry(read_table(run, "TARGETS")) if run.given("TARGETS") else None

    def write(self, others: Sequence[Variable] = ()) -> None:
        """Fit, validate and write every output; with `others`, by cokriging."""
        run, samples = self.run, self._samples
        names = sample_names(samples)
        primary = Variable(samples.points, samples.values, samples.columns, run.text("FIELD"))
        others = secondary.without_copies(run, samples, others)
        places = self._estimated_places() if others else None
        supports = PointSupports(primary, others, self._read_options(), targets=places)
        estimator = secondary.fit_variables(run, supports, samples, run.progress.part(0, 0.15))
        doubtful = findings.warn_of_suspect(run, estimator, names)
        validation = estimation.validate(run, estimator, run.progress.part(0.15, 0.25))
        targets = None
        if self._targets is not None and run.given("OUTPUT"):
            targets = self._write_targets(estimator, self._targets)
        mapped = self._write_map(estimator, self._grid) if self._grid else None
        results = targets.estimates if targets else None, mapped.cells if mapped else None
        reaches = [judge_reach(samples.values, found) for found in results if found]
        untried = findings.untried_remedies(run, estimator)
        write_validation(
            run, samples, validation, None, reaches, untried=untried, doubtful=doubtful
        )
        write_stations(run, samples, doubtful)
        comparison = self._write_comparison(validation, bool(others))
        if run.given("REPORT"):
            fit = secondary.review_fit(estimator, supports, validation, names, run.progress.quiet())
            result = AreaResult(fit, comparison, targets, mapped, self._outline, self._threshold)
            write_report(run, kriging_report, result)

    def _estimated_places(self) -> Array | None:
        """Where a secondary variable would have to be known to help as it does at a station."""
        if self._targets is not None:
            return self.frame.points(self._targets)
        return self._grid.centres() if self._grid else None

    def _read_options(self) -> KrigingOptions:
        run = self.run
        return KrigingOptions(
            mean=run.optional_number("MEAN"),
            trend=estimation.read_trend(run),
            neighbors=run.optional_integer("NEIGHBORS"),
            radius=run.optional_number("RADIUS") or math.inf,
            allow_invalid=run.flag("ALLOW_INVALID_MODEL"),
        )

    def _wants_map(self) -> bool:
        run = self.run
        wanted = any(map(run.given, layers.MAP_OUTPUTS))
        wanted |= bool(self._threshold) and run.given("PROBABILITY_RASTER")
        if not (wanted and self._fields):
            return wanted
        message = tr(
            "A raster cannot be made with covariate fields, which its cells do not have. "
            "Give covariate rasters instead, or estimate at targets."
        )
        if not run.given("TARGETS"):
            raise KarizError(message)
        run.warn(message)
        return False

    def _sampled(self, points: Array) -> dict[str, Array]:
        return sample_covariates(self._rasters, points, self.frame.crs, self._fields)

    def _predict(
        self,
        estimator: Estimator,
        targets: PointTargets | BlockTargets,
        progress: Progress,
        cells: bool = False,
    ) -> Estimates:
        run = self.run
        findings.warn_of_extrapolation(run, estimator, targets, cells)
        intervals = not cells or any(map(run.given, layers.LIMIT_OUTPUTS))
        threshold = self._threshold.value if self._threshold else None
        found = estimator.predict(targets, progress, intervals, threshold)
        return estimation.bounded(run, estimator, found)

    def _write_targets(self, estimator: Estimator, targets: Table) -> TargetEstimates:
        run, fields = self.run, targets.columns(self._fields)
        progress, shapes = run.progress.part(0.25, 0.4), None
        if targets.geometry_type == POLYGON:
            shapes = [vertex_arrays(area) for area in read_areas(targets, self.frame)]
            blocks = [self._block(shape, fields, row) for row, shape in enumerate(shapes)]
            points = np.array([p[0] if len(p) else (np.nan, np.nan) for p, _ in blocks])
            usable_targets(targets, points, {})
            found = self._predict(estimator, BlockTargets(blocks), progress)
        else:
            points = self.frame.points(targets)
            covariates = {**fields, **self._sampled(points)}
            usable_targets(targets, points, covariates)
            found = self._predict(estimator, PointTargets(points, covariates), progress)
        columns = estimate_columns(found)
        if self._threshold:
            columns["chance"] = self._threshold.chance(found)
        name = tr("{what} at the targets", what=run.quantity()) if self._grid else run.title
        style = estimate_style(run, columns, name, styles.ANSWER)
        write_features(run, "OUTPUT", targets, columns, style)
        return TargetEstimates(found, targets.names(), points, shapes)

    def _block(
        self, polygon: Polygon, fields: dict[str, Array], row: int
    ) -> tuple[Array, dict[str, Array]]:
        self.run.progress.check()
        points = block_points(polygon, self._samples.points)
        covariates = {name: np.full(len(points), column[row]) for name, column in fields.items()}
        covariates.update(self._sampled(points))
        known = np.isfinite(np.column_stack([points, *covariates.values()])).all(axis=1)
        return points[known], {name: column[known] for name, column in covariates.items()}

    def _write_map(self, estimator: Estimator, grid: Grid) -> layers.KrigedMap:
        run, points = self.run, grid.centres()
        centred = (grid.clipped(self._outline) if self._outline else grid).inside[grid.inside]
        covariates = {
            name: spread_to_rim(grid, values, ~centred)
            for name, values in self._sampled(points).items()
        }
        _warn_of_gaps(run, covariates)
        cells = PointTargets(points, covariates)
        found = self._predict(estimator, cells, run.progress.part(0.4, 0.85), cells=True)
        levels = self._levels or round_levels(found.estimate)
        scale = Scale.stretched(found.estimate)
        if len(levels) > 1:  # given levels make one legend for any data
            scale = Scale(tuple(levels), True, True)
        contouring = Contouring([], [])
        if any(map(run.given, (*layers.CONTOUR_OUTPUTS, "REPORT"))):
            progress = run.progress.part(0.85, 0.9)
            contouring = draw_contours(grid, found.estimate, levels, self._boundary, progress)
        mean = finite_mean(found.estimate[centred] if centred.any() else found.estimate)
        mapped = layers.KrigedMap(grid, found, scale, levels, contouring, mean)
        layers.write_map(run, mapped, self._threshold, self.frame.crs)
        return mapped

    def _write_comparison(self, validation: Validation, cokriged: bool) -> dict[str, MethodScore]:
        run, samples = self.run, self._samples
        if not (run.given("COMPARISON") or run.given("REPORT")):
            return {}
        own, progress = validation.estimates.estimate, run.progress.part(0.9, 0.97)
        scores = compare_methods(samples.points, samples.values, own, progress)
        named = {name: scores[key] for key, name in method_names(cokriged).items()}
        layers.write_comparison(run, named)
        return named


def _warn_of_gaps(run: Run, covariates: dict[str, Array]) -> None:
    for name, values in covariates.items():
        if count := np.count_nonzero(np.isnan(values)):
            run.warn(
                tr(
                    "The map is blank in {count:,} cell(s) of {total:,}, where the covariate "
                    "raster “{name}” has no value.",
                    count=count,
                    total=len(values),
                    name=name,
                )
            )
