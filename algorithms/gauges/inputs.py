"""A rain-gauge network as a run gives it: the gauges, the area, the criterion and any records."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np
from qgis.core import QgsFields

from ...engine.gauges import Area, Criterion, ElevationDrift, PlanCheck, Tolerance, check_plan
from ...engine.gauges.acceptance import Coverage
from ...engine.gauges.accuracy import choose_percent
from ...engine.gauges.rainfall import describe_rainfall
from ...engine.gauges.tolerance import HIGH_SILL, rainfall_per_unit
from ...engine.geometry.neighbors import NeighborSearch
from ...engine.records.steps import step_name
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.statistics.verdict import Verdict
from ...engine.variogram.files import (
    LOG,
    NORMAL,
    RAW,
    STANDARDISED,
    Described,
    SavedModel,
    scale_title,
)
from ..framework.compat import Wkb
from ..framework.palettes import DIVERGING
from ..framework.run import Run
from ..io import styles
from ..io.crs import choose_frame
from ..io.grids import read_grid
from ..io.models import read_saved_model
from ..io.raster_input import read_rasters
from ..io.rasters import write_raster
from ..io.samples import Located, complete_rows, merge_repeats, read_located
from ..io.sources import read_table
from ..series.rain_targets import distinct_names
from ..series.rainfall import has_rainfall, read_rainfall

_NO = {"", "0", "no", "n", "false", "f", "خیر", "نه"}
_STANDARDISED_SILLS = (0.1, 10.0)  # standardised values have a variance of 1
_HIGH_LOG_SILL = 0.6
_NEARLY_ALL = 0.97  # a DEM clipped to the same boundary lacks some cells of its rim


class NetworkInputs:
    """Row i of `table` is gauge `group[i]`. `rainfall` is (gauges, times), if it was given.

    The boundary chooses the frame, so that any network is judged on the same grid.
    """

    def __init__(self, run: Run) -> None:
        self.run, percent = run, run.optional_number("ERROR_PERCENT") or None
        self.chooses_error = percent is None and run.flag("CHOOSE_ERROR")
        saved = _read_model(run, bool(percent) or self.chooses_error)
        run.set_model(saved.model)
        boundary = read_table(run, "BOUNDARY")
        self.frame = choose_frame(boundary, run.context.transformContext())
        self.grid, run.crs = read_grid(run, self.frame), self.frame.crs
        cells = self.grid.centres()
        self.area = Area.of(cells, self._sampled("IMPORTANCE", cells))
        self.table = replace(boundary.take([]), fields=QgsFields(), wkb_type=Wkb.Point)
        self.gauges: Array = np.zeros((0, 2))
        self.fixed: Array = np.zeros(0, dtype=bool)
        self.first = self.group = np.zeros(0, dtype=int)
        self.rainfall: Array | None = None
        self.values = replace(
            saved.values, scale=_read_scale(run, saved, bool(percent) or self.chooses_error)
        )
        if run.given("INPUT"):
            located = self._read_gauges()
            if has_rainfall(run):
                self._read_records(located)
        self.criterion = Criterion(
            saved.model, run.number("ALPHA"), run.number("K"), percent, self._read_terrain()
        )
        if self.chooses_error:
            self._choose_error()
        self.tolerance = Tolerance.of(self.criterion, self.values)
        self.unit = run.unit or self.values.unit
        self._warn_of_high_sill()

    @cached_property
    def names(self) -> list[str]:
        """What to call each gauge."""
        return distinct_names(self.table.take(self.first), self.run.text("ID_FIELD"))

    def check(self, kept: Array | None = None) -> PlanCheck | None:
        """Have the gauges that stay checked against the records, if there are any."""
        if self.rainfall is None or self.values.scale in (NORMAL, ""):
            return None
        field = self.run.text("ELEVATION_FIELD")
        heights = (
            self.table.numbers(field)[self.first] if field else self._sampled("DEM", self.gauges)
        )
        data = self.gauges, self.rainfall, kept, heights
        return check_plan(self.criterion, self.values.scale, *data, self.run.progress.quiet())

    def tolerance_verdicts(self) -> list[Verdict]:
        """Any caution against the allowed error."""
        return self.tolerance.verdicts(self.chooses_error) if self.tolerance else []

    def error_scale(self) -> tuple[float, str]:
        """The factor from an error on the model's scale to the user's unit, and that unit."""
        if factor := rainfall_per_unit(self.values):
            return factor, self.unit
        if self.values.scale == LOG:
            return 100.0, "%"
        return 1.0, tr("standard deviations") if self.values.scale == STANDARDISED else ""

    def write_probability(self, name: str, coverage: Coverage, title: str, rank: int) -> None:
        """A raster of pA, red below α and blue above it."""
        alpha = self.criterion.alpha
        style = styles.shown(styles.ramp(2 * alpha - 1, 1, DIVERGING[::-1]), title, rank)
        write_raster(self.run, name, self.grid, self.frame.crs, {"pA": coverage.probability}, style)

    def _choose_error(self) -> None:
        if not len(self.gauges):
            raise KarizError(
                tr(
                    "With no present gauges, give {parameter}.",
                    parameter=self.run.label("ERROR_PERCENT"),
                )
            )
        variance = self.criterion.variance(self.gauges, self.area.cells, self.run.progress.quiet())
        percent = choose_percent(self.criterion, self.area, variance)
        self.criterion = replace(self.criterion, percent=percent)
        self.run.progress.info(chosen_error_text(percent))

    def _sampled(self, name: str, points: Array) -> Array | None:
        rasters = read_rasters(self.run, name)
        return rasters[0].sample(points, self.frame.crs)[0] if rasters else None

    def _read_gauges(self) -> Located:
        located = read_located(self.run, "INPUT", self.frame)
        rows = complete_rows(located.table, located.points, {})
        if not len(rows):
            raise KarizError(
                tr("Layer “{layer}” has no gauge with a place.", layer=located.table.name)
            )
        self.table = located.table.take(rows)
        if not self.table.crs.isValid():
            self.table = replace(self.table, crs=self.frame.source_crs)
        self.first, self.group = merge_repeats(self.table, located.points[rows])
        self.gauges = located.points[rows[self.first]]
        field = self.run.text("KEEP_FIELD")
        marks = self.table.keys(field) if field else [""] * len(rows)
        self.fixed = np.bincount(self.group, [mark.lower() not in _NO for mark in marks]) > 0
        return located

    def _read_records(self, located: Located) -> None:
        records, step = read_rainfall(self.run, located), self.values.step
        if step and step != records.step.name.lower():
            raise KarizError(
                tr(
                    "The model is not one of {step} rainfall. Choose the time step that it was "
                    "fitted for [STEP].",
                    step=step_name(records.step),
                )
            )
        self.rainfall = np.full((len(self.gauges), records.values.shape[1]), np.nan)
        self.rainfall[NeighborSearch(self.gauges).nearest(records.points, 1)[:, 0]] = records.values
        if self.values.mean is None and self.values.scale:
            found = describe_rainfall(records.values, self.values.scale)
            self.values = replace(found, step=records.step.name.lower(), drift=self.values.drift)

    def _read_terrain(self) -> ElevationDrift | None:
        points = np.vstack([self.gauges, self.area.cells])
        heights, dem = self._sampled("DEM", points), self.run.label("DEM")
        if heights is None:
            if self.values.drift:
                raise KarizError(
                    tr(
                        "The model was fitted with a DEM as drift. Give it here too: {dem}.",
                        dem=dem,
                    )
                )
            return None
        known = np.isfinite(heights)
        if not known[len(self.gauges) :].any():
            raise KarizError(tr("{dem} has no value inside the boundary.", dem=dem))
        if not known.all():
            slight = known[: len(self.gauges)].all() and known.mean() > _NEARLY_ALL
            (self.run.progress.info if slight else self.run.warn)(
                tr(
                    "{count:,} place(s) off the DEM took the nearest height.",
                    count=np.count_nonzero(~known),
                )
            )
        return ElevationDrift(points[known], heights[known])

    def _warn_of_high_sill(self) -> None:
        if self.criterion.percent is None:
            warn_of_high_sill(self.run, self.criterion.model.sill, self.values)


def chosen_error_text(percent: float) -> str:
    """Say how the allowed error was chosen."""
    return tr(
        "The allowed error of {percent:g}% was chosen by Kariz: it is the round figure at which "
        "the present gauges come nearest to covering three quarters of the area.",
        percent=percent,
    )


def warn_of_high_sill(run: Run, sill: float, values: Described) -> None:
    """The tolerance k is in roots of the sill, so a high sill flatters the network."""
    if values.variance and sill > HIGH_SILL * values.variance:
        run.warn(
            tr(
                "The model's sill is {ratio:.2f} times the variance of the data. That widens a "
                "tolerance of k standard deviations, and raises Ap. To measure it by the data, "
                "multiply k by {factor:.2f}.",
                ratio=sill / values.variance,
                factor=(values.variance / sill) ** 0.5,
            )
        )


def _read_model(run: Run, percent: bool) -> SavedModel:
    remedy = tr("A percentage needs “Rainfall variogram” with the scale “Logarithm”.")
    scales = (LOG,) if percent else (STANDARDISED, RAW, NORMAL, LOG)
    saved = read_saved_model(run, scales, remedy=remedy if percent else "")
    if saved is None:
        raise KarizError(tr("Give a variogram model. “Rainfall variogram” makes one."))
    if percent and not saved.scale and saved.model.sill > _HIGH_LOG_SILL:
        run.warn(tr("The sill is very high for logarithms of rainfall.") + " " + remedy)
    return saved


def _read_scale(run: Run, saved: SavedModel, percent: bool) -> str:
    """Find the model's scale: its own, or else that of the criterion. Empty if that cannot be."""
    if saved.scale:
        run.progress.info(
            tr("The model says that it describes {scale}.", scale=scale_title(saved.scale))
        )
        return saved.scale
    remedy = tr("To state it, begin the text with “log:”, “standardised:” or “raw:”.")
    if not (percent or _STANDARDISED_SILLS[0] <= saved.model.sill <= _STANDARDISED_SILLS[1]):
        cause = tr(
            "The model does not give its scale, and its sill is not that of standardised values. "
            "So its errors cannot be put in the unit of the rainfall, or checked."
        )
        run.warn(f"{cause} {remedy}")
        return ""
    scale = LOG if percent else STANDARDISED
    cause = tr(
        "The model does not give its scale. It was taken to describe {scale}, which go with "
        "{parameter}.",
        scale=scale_title(scale),
        parameter=run.label("ERROR_PERCENT" if percent else "K"),
    )
    # A percentage has no meaning on any other scale, but k has.
    say = run.warn if has_rainfall(run) and not percent else run.progress.info
    say(f"{cause} {remedy}")
    return scale
