"""From the user's choices to a variogram study. This runs off the interface thread."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsCoordinateTransformContext

from ...algorithms.io.catchments import as_catchments
from ...algorithms.io.crs import Frame, choose_frame
from ...algorithms.io.rainfall import drop_short_records, read_long, read_wide
from ...algorithms.io.samples import Placed, read_samples
from ...algorithms.io.sources import load_table, with_geometry
from ...algorithms.io.table import Table
from ...engine.catchments.gauged import GaugedCatchments
from ...engine.catchments.inspection import CatchmentStudy
from ...engine.gauges.rainfall import MIN_YEARS, RainfallStudy
from ...engine.kriging.study import PointStudy, rescaled
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.statistics.constancy import warn_if_constant
from ...engine.variogram import Direction, Lags, SampleVariogram
from ...engine.variogram.cloud import VariogramMap
from ...engine.variogram.study import Study

MODES = ("points", "cross", "rainfall", "catchments")
_SHOWN_PAIRS = 4000


@dataclass(frozen=True)
class Choice:
    """Which values are studied. A new choice gets a new automatic fit."""

    layer_id: str
    mode: str
    field: str
    second_field: str
    year_fields: tuple[str, ...]
    time_field: str
    scale: str
    threshold: float | None
    per_area: bool


@dataclass(frozen=True)
class View:
    """How they are looked at. A new view keeps the model."""

    width: float | None
    cutoff: float | None
    robust: bool
    direction: Direction | None


@dataclass(frozen=True)
class Loaded:
    """A study with all that is drawn of it. `ids` is the feature id of each of its samples."""

    choice: Choice
    view: View
    study: Study
    ids: list[int]
    sample: SampleVariogram
    surface: VariogramMap
    shown_pairs: Array
    warnings: list[str]


def load(
    layer: Table,
    features: Iterable[Any],
    context: QgsCoordinateTransformContext,
    choice: Choice,
    view: View,
    progress: Progress,
) -> Loaded:
    """Read the features and compute everything that does not depend on the model."""
    warnings: list[str] = []
    table = with_geometry(
        load_table(replace(layer, progress=replace(progress, warn=warnings.append)), features)
    )
    reader = {"rainfall": _rainfall, "catchments": _catchments}.get(choice.mode, _points)
    study, rows = reader(table, choose_frame(table, context), choice, view)
    warn_if_constant(study.values, table.progress)
    study.sample.curve()  # refuses lags that hold no pair
    sample = study.along(view.direction) if view.direction else study.sample
    cutoff, ids = study.lags.cutoff, table.take(rows).ids
    pairs = study.cloud.selection(cutoff, _SHOWN_PAIRS)
    return Loaded(choice, view, study, ids, sample, study.cloud.map(cutoff), pairs, warnings)


def _points(table: Table, frame: Frame, choice: Choice, view: View) -> tuple[Study, Array]:
    cross = choice.mode == "cross"
    samples = read_samples(
        Placed(table, frame.points(table)), choice.field, [choice.second_field] * cross
    )
    with naming(table.place(choice.field)):
        values = rescaled(
            samples.points, samples.values, "raw" if cross else choice.scale, choice.threshold
        )
    lags, other = (
        Lags.choose(samples.points, view.width, view.cutoff),
        samples.columns.get(choice.second_field),
    )
    study = PointStudy(
        samples.points, values, lags, other, view.robust and not cross, table.progress
    )
    return study, samples.first_rows


def _rainfall(table: Table, frame: Frame, choice: Choice, view: View) -> tuple[Study, Array]:
    placed = Placed(table, frame.points(table))
    if not (choice.year_fields or choice.time_field):
        raise KarizError(tr("Give either the year fields, or a rainfall field with a time field."))
    found = (
        read_long(placed, choice.field, choice.time_field)
        if choice.time_field
        else read_wide(placed, choice.year_fields)
    )
    rainfall = drop_short_records(placed, found, min(MIN_YEARS, found.values.shape[1]))
    lags = Lags.choose(rainfall.points, view.width, view.cutoff)
    return RainfallStudy(rainfall.points, rainfall.values, lags, table.progress), rainfall.rows


def _catchments(table: Table, frame: Frame, choice: Choice, _: View) -> tuple[Study, Array]:
    catchments = as_catchments(table, frame)
    values = table.numbers(choice.field) / (catchments.areas if choice.per_area else 1.0)
    samples = catchments.gather(choice.field, values, {})
    gauges = GaugedCatchments.of(catchments.polygons(samples.first_rows), progress=table.progress)
    return CatchmentStudy(gauges, samples.values, table.progress), samples.first_rows
