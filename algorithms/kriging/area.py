"""A run of kriging or cokriging over an area: read, fit, validate, estimate and write."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.kriging import KrigingOptions, PointSupports, Variable
from ...engine.kriging.rivals import MethodScore, compare_methods
from ...engine.runtime.arrays import Array, finite_mean
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import log_only, tr
from ...engine.statistics.estimates import Validation
from ...engine.statistics.scoring import judge_reach
from ..framework.legends import Scale
from ..framework.run import Run
from ..io import styles
from ..io.grids import covering_grid, read_boundary
from ..io.results import (
    estimate_columns,
    estimate_style,
    sample_names,
    write_stations,
    write_validation,
)
from ..io.samples import Samples, gather_samples, read_located
from ..io.shapes import vertex_arrays
from ..io.sources import read_table, with_geometry
from ..io.table import Table
from ..io.vectors import write_features
from ..report.document import write_report
from ..report.estimation import TargetEstimates
from . import estimation, findings, layers, secondary
from .contours import Contouring, dissolved, draw_contours, round_levels
from .covariates import Covariates, Fallback, lacking
from .parameters import name_variable
from .prediction import AreaPredictor
from .report import AreaResult, kriging_report, method_names

_MOST_FOR_MEAN_ERROR = 500
"""Data. With more, block kriging of the whole boundary takes longer than the map."""


class AreaKriging:
    """One run. Its inputs are read and checked before any long work."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.located = read_located(run)
        self.frame = self.located.frame
        run.crs = self.frame.crs
        name_variable(run)
        self._covariates = Covariates(run, self.frame.crs)
        self._levels = layers.read_levels(run)
        self._threshold = layers.read_threshold(run)
        mapping = self._wants_map()
        areas = read_boundary(run, self.frame) if mapping else []
        self._boundary = dissolved(areas) if areas else None
        self._outline = [vertex_arrays(self._boundary)] if areas else []
        self._grid = covering_grid(run, self.frame, self._outline) if mapping else None
        self._fills = bool(self._covariates.rasters) and run.flag("FILL_GAPS")
        self._samples = self._gather(self.located.table, self.located.points, not self._fills)
        self._targets = with_geometry(read_table(run, "TARGETS")) if run.given("TARGETS") else None

    def write(self, others: Sequence[Variable] = ()) -> None:
        """Fit, validate and write every output; with `others`, by cokriging."""
        run, options = self.run, self._read_options()
        others = secondary.without_copies(run, self._samples, others)
        fallback = Fallback(run, self._samples, others, options) if self._fills else None
        samples = self._covered_samples(fallback) if fallback else self._samples
        names = sample_names(samples)
        primary = Variable(samples.points, samples.values, samples.columns, run.text("FIELD"))
        places = self._estimated_places() if others else None
        supports = PointSupports(primary, others, options, targets=places)
        estimator = secondary.fit_variables(
            run, supports, samples, run.progress.part(0, 0.15), units=self._covariates.units
        )
        doubtful = findings.warn_of_suspect(run, estimator, names)
        validation = estimation.validate(run, estimator, run.progress.part(0.15, 0.25))
        predictor = AreaPredictor(
            run, estimator, samples.points, self._covariates, fallback, self._threshold
        )
        targets = None
        if self._targets is not None and (run.given("OUTPUT") or run.given("REPORT")):
            targets = self._write_targets(predictor, self._targets)
        mapped = self._write_map(predictor, supports, self._grid) if self._grid else None
        results = targets.estimates if targets else None, mapped.cells if mapped else None
        reaches = [judge_reach(samples.values, found) for found in results if found]
        untried = findings.untried_remedies(run, estimator)
        write_validation(
            run,
            samples,
            validation,
            None,
            reaches,
            untried=untried,
            doubtful=doubtful,
            discounted=findings.discounts_suspect(estimator),
        )
        write_stations(run, samples, doubtful)
        comparison = self._write_comparison(samples, validation, bool(others))
        if run.given("REPORT"):
            result = AreaResult(
                secondary.review_fit(estimator, supports, validation, names, run.progress.quiet()),
                comparison,
                targets,
                mapped,
                self._outline,
                self._threshold,
                self._covariates.units,
                predictor.outside,
            )
            write_report(run, kriging_report, result)

    def _gather(self, table: Table, points: Array, with_rasters: bool) -> Samples:
        field = self.run.text("FIELD")
        columns = table.columns(self._covariates.fields)
        columns.update(self._covariates.at(points) if with_rasters else {})
        return gather_samples(table, points, field, table.numbers(field), columns)

    def _covered_samples(self, fallback: Fallback) -> Samples:
        """Give the samples that the rasters cover; or all of them, if the rasters are given up."""
        every = self._samples
        sampled = self._covariates.at(every.points)
        if not fallback.keeps_rasters(sampled):
            self._covariates.rasters = []
            return every
        rows = np.flatnonzero(~lacking(sampled, len(every.points))[every.group])
        return self._gather(every.table.take(rows), every.points[every.group[rows]], True)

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
        if not self._covariates.fields:
            has_area = run.given("BOUNDARY") or run.given("EXTENT") or not run.given("TARGETS")
            return wanted or (run.given("REPORT") and has_area)
        message = tr(
            "A raster cannot be made with covariate fields, which its cells do not have. "
            "Give covariate rasters instead, or estimate at targets."
        )
        if wanted and not run.given("TARGETS"):
            raise KarizError(message)
        if wanted:
            run.warn(log_only(message))
        return False

    def _write_targets(self, predictor: AreaPredictor, targets: Table) -> TargetEstimates:
        run = self.run
        found = predictor.at_targets(targets, self.frame, run.progress.part(0.25, 0.4))
        columns = estimate_columns(found.estimates)
        if self._threshold:
            columns["chance"] = self._threshold.chance(found.estimates)
        name = tr("{what} at the targets", what=run.quantity()) if self._grid else run.title
        style = estimate_style(run, columns, name, styles.ANSWER)
        write_features(run, "OUTPUT", targets, columns, style)
        return found

    def _write_map(
        self, predictor: AreaPredictor, supports: PointSupports, grid: Grid
    ) -> layers.KrigedMap:
        run = self.run
        centred = (grid.clipped(self._outline) if self._outline else grid).inside[grid.inside]
        found = predictor.on_grid(grid, ~centred, run.progress.part(0.4, 0.85))
        levels = self._levels or round_levels(found.estimate)
        scale = Scale.stretched(found.estimate)
        if len(levels) > 1:  # given levels make one legend for any data
            scale = Scale(tuple(levels), True, True)
        contouring = Contouring([], [])
        if any(map(run.given, (*layers.CONTOUR_OUTPUTS, "REPORT"))):
            progress = run.progress.part(0.85, 0.9)
            contouring = draw_contours(grid, found.estimate, levels, self._boundary, progress)
        mean = finite_mean(found.estimate[centred] if centred.any() else found.estimate)
        error = self._error_of_mean(predictor, supports)
        mapped = layers.KrigedMap(
            grid, found, scale, levels, contouring, mean, error, predictor.remoteness(grid)
        )
        layers.write_map(run, mapped, self._threshold, self.frame.crs)
        return mapped

    def _error_of_mean(self, predictor: AreaPredictor, supports: PointSupports) -> float:
        """Krige the boundary as a block, if the map is all of it and all data count everywhere."""
        run = self.run
        partial = any(map(run.given, ("EXTENT", "NEIGHBORS", "RADIUS")))
        few = len(supports.drift) <= _MOST_FOR_MEAN_ERROR
        if run.given("REPORT") and self._outline and few and not partial:
            return predictor.error_of_mean(self._outline[0])
        return math.nan

    def _write_comparison(
        self, samples: Samples, validation: Validation, cokriged: bool
    ) -> dict[str, MethodScore]:
        run = self.run
        if not (run.given("COMPARISON") or run.given("REPORT")):
            return {}
        own, progress = validation.estimates.estimate, run.progress.part(0.9, 0.97)
        scores = compare_methods(samples.points, samples.values, own, progress)
        named = {name: scores[key] for key, name in method_names(cokriged).items()}
        layers.write_comparison(run, named)
        return named
