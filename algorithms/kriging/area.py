"""What kriging and cokriging over an area share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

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
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Estimates
from ..framework import parameters as p
from ..framework import standard
from ..framework.compat import POLYGON
from ..framework.palettes import HEAT
from ..framework.run import Run
from ..io import styles
from ..io.grids import read_grid
from ..io.raster_input import read_rasters, sample_covariates
from ..io.rasters import write_raster
from ..io.results import (
    estimate_columns,
    estimate_style,
    sample_names,
    standard_error_name,
    write_validation,
)
from ..io.samples import gather_samples, read_located, usable_targets
from ..io.shapes import read_areas, vertex_arrays
from ..io.sources import read_table, with_geometry
from ..io.table import Table
from ..io.vectors import write_features
from ..report.document import write_report
from ..report.estimation import TargetEstimates
from . import estimation, secondary
from .report import AreaResult, kriging_report


def area_parameters() -> Iterable[Any]:
    """Everything after the data and their models."""
    yield from (standard.unit(), estimation.transform_parameter())
    yield p.optional(
        p.layer(
            "TARGETS",
            tr("Targets"),
            tr("Points get an estimate each; polygons get their mean, with its variance."),
            p.POINTS,
            p.POLYGONS,
        )
    )
    yield from standard.grid()
    yield from map(p.advanced, _advanced_parameters())
    yield p.raster_output(
        "OUTPUT_RASTER",
        tr("Estimate and variance"),
        tr("Band 1 is the estimate, and band 2 its variance."),
    )
    error_help = tr("The square root of the variance, in the unit of the values.")
    yield p.raster_output("ERROR_RASTER", tr("Standard error"), error_help)
    yield p.vector_output(
        "OUTPUT", tr("Estimates"), tr("The targets, with estimate, variance and 95% interval.")
    )
    yield from (*standard.validation_outputs(), standard.report(), standard.model_output())
    yield standard.verdict_output()


def _advanced_parameters() -> Iterable[p.Parameter]:
    yield p.choice(
        "TREND",
        tr("Trend"),
        tr("A polynomial of the coordinates, for universal kriging."),
        [tr("None"), tr("Linear"), tr("Quadratic")],
    )
    yield p.optional(
        p.fields(
            "COVARIATES",
            tr("Covariates"),
            tr("Fields used as an external drift. The targets must have them too."),
        )
    )
    yield p.optional(
        p.rasters(
            "COVARIATE_RASTERS",
            tr("Covariate rasters"),
            tr("Rasters used as an external drift, such as a DEM."),
        )
    )
    yield p.number(
        "MEAN",
        tr("Known mean"),
        tr("Gives simple kriging. With a transform, it is the mean of the transformed values."),
    )
    yield standard.neighbors()
    yield p.number(
        "RADIUS",
        tr("Search radius (m)"),
        tr("Samples beyond it are not used. Unset: no limit."),
        minimum=p.POSITIVE,
    )
    yield from (estimation.lower_bound_parameter(), standard.average_models(), standard.missing())


class AreaKriging:
    """One run. Its inputs are read and checked before any long work."""

    def __init__(self, run: Run) -> None:
        self.run, self.located = run, read_located(run)
        self.frame, table = self.located.frame, self.located.table
        run.crs = self.frame.crs
        run.title = tr("{what}, {method}", what=run.quantity(), method=run.algorithm.displayName())
        self._rasters = read_rasters(run, "COVARIATE_RASTERS")
        self._fields = run.fields("COVARIATES")
        self._grid = self._read_grid()
        field, points = run.text("FIELD"), self.located.points
        columns = {**table.columns(self._fields), **self._sampled(points)}
        self._samples = gather_samples(table, points, field, table.numbers(field), columns)

    def write(self, others: Sequence[Variable] = ()) -> None:
        """Fit, validate and write every output; with `others`, by cokriging."""
        run, samples = self.run, self._samples
        primary = Variable(samples.points, samples.values, samples.columns, run.text("FIELD"))
        others = secondary.without_copies(run, samples, others)
        supports = PointSupports(primary, others, self._read_options())
        estimator = secondary.fit_variables(run, supports, samples, run.progress.part(0, 0.15))
        validation = estimation.validate(run, estimator, run.progress.part(0.15, 0.25))
        write_validation(run, samples, validation)
        targets = None
        if run.given("TARGETS") and run.given("OUTPUT"):
            targets = self._write_targets(estimator, with_geometry(read_table(run, "TARGETS")))
        mapped = self._write_map(estimator, self._grid) if self._grid else None
        if run.given("REPORT"):
            alone = secondary.validate_alone(estimator, supports, run.progress.quiet())
            panels = secondary.variogram_panels(estimator, supports)
            names = sample_names(samples)
            result = AreaResult(
                estimator, supports, names, validation, alone, panels, targets, mapped
            )
            write_report(run, kriging_report, result)

    def _read_options(self) -> KrigingOptions:
        run = self.run
        return KrigingOptions(
            mean=run.optional_number("MEAN"),
            trend=run.choice("TREND", (0, 1, 2)),
            neighbors=run.optional_integer("NEIGHBORS"),
            radius=run.optional_number("RADIUS") or math.inf,
            allow_invalid=run.flag("ALLOW_INVALID_MODEL"),
        )

    def _read_grid(self) -> Grid | None:
        run = self.run
        if not (run.given("OUTPUT_RASTER") or run.given("ERROR_RASTER")):
            return None
        if not self._fields:
            return read_grid(run, self.frame)
        message = tr(
            "A raster cannot be made with covariate fields, which its cells do not have. "
            "Give covariate rasters instead, or estimate at targets."
        )
        if not run.given("TARGETS"):
            raise KarizError(message)
        run.warn(message)
        return None

    def _sampled(self, points: Array) -> dict[str, Array]:
        return sample_covariates(self._rasters, points, self.frame.crs, self._fields)

    def _write_targets(self, estimator: Estimator, targets: Table) -> TargetEstimates:
        run, fields = self.run, targets.columns(self._fields)
        progress, shapes = run.progress.part(0.25, 0.4), None
        if targets.geometry_type == POLYGON:
            shapes = [vertex_arrays(area) for area in read_areas(targets, self.frame)]
            blocks = [self._block(shape, fields, row) for row, shape in enumerate(shapes)]
            points = np.array([p[0] if len(p) else (np.nan, np.nan) for p, _ in blocks])
            usable_targets(targets, points, {})
            found = estimator.predict(BlockTargets(blocks), progress)
        else:
            points = self.frame.points(targets)
            covariates = {**fields, **self._sampled(points)}
            usable_targets(targets, points, covariates)
            found = estimator.predict(PointTargets(points, covariates), progress)
        found = estimation.bounded(run, estimator, found)
        columns = estimate_columns(found)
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

    def _write_map(self, estimator: Estimator, grid: Grid) -> tuple[Grid, Estimates]:
        run, points = self.run, grid.centres()
        covariates = self._sampled(points)
        _warn_of_gaps(run, list(covariates.values()))
        cells, progress = PointTargets(points, covariates), run.progress.part(0.4, 0.95)
        found = estimation.bounded(run, estimator, estimator.predict(cells, progress, False))
        style = styles.stretched(found.estimate, unit=run.unit)
        style = styles.shown(style, run.title, styles.ANSWER)
        bands = {"estimate": found.estimate, "variance": found.variance}
        write_raster(run, "OUTPUT_RASTER", grid, self.frame.crs, bands, style)
        errors = found.std_error
        style = styles.stretched(errors, HEAT, run.unit)
        style = styles.shown(style, standard_error_name(run.title))
        write_raster(run, "ERROR_RASTER", grid, self.frame.crs, {"std_error": errors}, style)
        return grid, found


def _warn_of_gaps(run: Run, covariates: Sequence[Array]) -> None:
    if count := np.count_nonzero(np.isnan(sum(covariates))):
        run.warn(
            tr(
                "{count:,} cell(s) have no value in a covariate raster, so they are NoData.",
                count=count,
            )
        )
