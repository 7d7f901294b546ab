"""What kriging and cokriging over an area share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.geometry.grid import Grid, filling_points
from ...engine.kriging import Kriging, KrigingOptions, Variable
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.statistics.constancy import warn_if_constant
from ...engine.statistics.estimates import Estimates, Validation
from ...engine.statistics.transforms import Transform
from ..framework import parameters as p
from ..framework import standard
from ..framework.compat import POLYGON
from ..framework.run import Run
from ..io import styles
from ..io.grids import read_grid
from ..io.raster_input import read_rasters
from ..io.rasters import write_raster
from ..io.results import estimate_columns, write_validation
from ..io.samples import Samples, gather_samples, read_located, usable_targets
from ..io.shapes import read_areas, vertex_arrays
from ..io.sources import read_table, with_geometry
from ..io.table import Table
from ..io.vectors import write_features


def area_parameters() -> Iterable[Any]:
    """Everything after the data and their models."""
    yield standard.transform()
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
    yield p.vector_output(
        "OUTPUT", tr("Estimates"), tr("The targets, with estimate, variance and 95% interval.")
    )
    yield from (*standard.validation_outputs(), standard.report(), standard.model_output())


def lower_bound_parameter() -> p.Parameter:
    """`LOWER_BOUND`."""
    return p.number(
        "LOWER_BOUND",
        tr("Lower bound"),
        tr("Estimates and intervals below it are raised to it. Use 0 for rainfall."),
    )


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
    yield from (lower_bound_parameter(), standard.missing())


def primary_variable(run: Run, samples: Samples, transform: Transform) -> Variable:
    """The samples on the scale that is kriged."""
    with naming(samples.table.place(run.text("FIELD"))):
        values = transform.forward(samples.values)
    warn_if_constant(values, run.progress)
    return Variable(samples.points, values, samples.columns, run.text("FIELD"))


def bounded(run: Run, values: Array) -> Array:
    """Values raised to `LOWER_BOUND`."""
    bound = run.optional_number("LOWER_BOUND")
    return values if bound is None else np.maximum(values, bound)


def bounded_columns(run: Run, kriged: Estimates, transform: Transform) -> dict[str, Array]:
    """The output fields, with the estimate and its interval raised to `LOWER_BOUND`."""
    columns = estimate_columns(kriged, transform)
    return {**columns, **{n: bounded(run, columns[n]) for n in ("estimate", "lower95", "upper95")}}


def validate(run: Run, kriging: Kriging, samples: Samples, transform: Transform) -> Validation:
    """Leave-one-out in the unit of the data."""
    found = transform.validation(
        samples.values, kriging.leave_one_out(run.progress.part(0.15, 0.25))
    )
    estimates = Estimates(bounded(run, found.estimates.estimate), found.estimates.variance)
    return Validation(found.observed, estimates, found.zscore)


@dataclass(frozen=True)
class Outcome:
    """What a report shows of a run."""

    validation: Validation
    grid: Grid | None
    mapped: Estimates | None


class AreaJob:
    """The inputs of one run, read and checked before any long work."""

    def __init__(self, run: Run) -> None:
        self.run, self.located = run, read_located(run)
        self.frame, table = self.located.frame, self.located.table
        self._rasters = read_rasters(run, "COVARIATE_RASTERS")
        self._fields = run.fields("COVARIATES")
        self.grid = self._read_grid()
        self.transform = run.choice("TRANSFORM", standard.TRANSFORMS)
        field, points = run.text("FIELD"), self.located.points
        columns = {**table.columns(self._fields), **self._sampled(points)}
        self.samples = gather_samples(table, points, field, table.numbers(field), columns)
        self.primary = primary_variable(run, self.samples, self.transform)
        self.options = KrigingOptions(
            mean=run.optional_number("MEAN"),
            trend=run.choice("TREND", (0, 1, 2)),
            neighbors=run.optional_integer("NEIGHBORS"),
            radius=run.optional_number("RADIUS") or math.inf,
            allow_invalid=run.flag("ALLOW_INVALID_MODEL"),
        )

    def write(self, kriging: Kriging) -> Outcome:
        """Validate, and write every output but the report."""
        run = self.run
        run.progress.info(self.transform.describe())
        validation = validate(run, kriging, self.samples, self.transform)
        write_validation(run, self.samples, validation)
        if run.given("TARGETS") and run.given("OUTPUT"):
            self._write_targets(kriging, with_geometry(read_table(run, "TARGETS")))
        mapped = self._write_map(kriging, self.grid) if self.grid else None
        return Outcome(validation, self.grid, mapped)

    def _read_grid(self) -> Grid | None:
        run = self.run
        if not run.given("OUTPUT_RASTER"):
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
        return {
            f"{raster.name}@{number}": raster.sample(points, self.frame.crs)[0]
            for number, raster in enumerate(self._rasters, start=1)
        }

    def _write_targets(self, kriging: Kriging, targets: Table) -> None:
        progress, fields = self.run.progress.part(0.25, 0.4), targets.columns(self._fields)
        if targets.geometry_type == POLYGON:
            blocks = list(self._blocks(targets, fields))
            firsts = np.array(
                [points[0] if len(points) else (np.nan, np.nan) for points, _ in blocks]
            )
            usable_targets(targets, firsts, {})
            kriged = kriging.predict_blocks(blocks, self.transform, progress)
        else:
            points = self.frame.points(targets)
            covariates = {**fields, **self._sampled(points)}
            usable_targets(targets, points, covariates)
            kriged = kriging.predict(points, covariates, progress)
        columns = bounded_columns(self.run, kriged, self.transform)
        style = styles.graduated("estimate", columns["estimate"])
        write_features(self.run, "OUTPUT", targets, columns, style)

    def _blocks(
        self, targets: Table, fields: dict[str, Array]
    ) -> Iterable[tuple[Array, dict[str, Array]]]:
        for row, area in enumerate(read_areas(targets, self.frame)):
            self.run.progress.check()
            points = filling_points(vertex_arrays(area))
            own = {name: np.full(len(points), column[row]) for name, column in fields.items()}
            own.update(self._sampled(points))
            known = np.isfinite(np.column_stack([points, *own.values()])).all(axis=1)
            yield points[known], {name: column[known] for name, column in own.items()}

    def _write_map(self, kriging: Kriging, grid: Grid) -> Estimates:
        run, points = self.run, grid.centres()
        covariates = self._sampled(points)
        _warn_of_gaps(run, list(covariates.values()))
        found = self.transform.back(
            kriging.predict(points, covariates, run.progress.part(0.4, 0.95))
        )
        bands = {"estimate": bounded(run, found.estimate), "variance": found.variance}
        write_raster(
            run, "OUTPUT_RASTER", grid, self.frame.crs, bands, styles.stretched(bands["estimate"])
        )
        return Estimates(*bands.values())


def _warn_of_gaps(run: Run, covariates: Sequence[Array]) -> None:
    if count := np.count_nonzero(np.isnan(sum(covariates))):
        run.warn(
            tr(
                "{count:,} cell(s) have no value in a covariate raster, so they are NoData.",
                count=count,
            )
        )
