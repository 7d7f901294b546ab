"""From the user's choices to a variogram study. This runs off the interface thread."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...algorithms.catchments.inputs import as_catchments
from ...algorithms.io.crs import Frame, choose_frame
from ...algorithms.io.samples import Placed, read_samples
from ...algorithms.io.sources import load_table, with_geometry
from ...algorithms.io.table import Table
from ...algorithms.series.rainfall import drop_short_records, read_long, read_wide
from ...algorithms.streams.river_lines import SNAP_DISTANCE, FlowClues, map_river, warn_of_far
from ...engine.catchments.gauged import GaugedCatchments
from ...engine.catchments.inspection import CatchmentStudy
from ...engine.gauges.rainfall import MIN_YEARS, RainfallStudy
from ...engine.kriging.study import PointStudy, rescaled
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.statistics.constancy import warn_if_constant
from ...engine.streams.inspection import RiverStudy
from ...engine.variogram import Direction, Lags, SampleVariogram, Variogram
from ...engine.variogram.cloud import VariogramMap
from ...engine.variogram.files import INDICATOR, RAW, STANDARDISED, Described
from ...engine.variogram.study import KINDS, Study
from .preview import Preview

MODES = ("points", "cross", "rainfall", "catchments", "river")
RIVER_SCALES = ("raw", "log")
"""The scales that kriging along a river can take a model of."""
_SHOWN_PAIRS = 4000
"""More would hide each other, and slow the plot."""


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
    river_id: str = ""
    outlets_id: str = ""
    directed: bool = False
    weight_field: str = ""

    @property
    def layer_ids(self) -> list[str]:
        """Every layer that is to be read."""
        return [name for name in (self.layer_id, self.river_id, self.outlets_id) if name]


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
    surface: VariogramMap | None
    shown_pairs: Array
    preview: Preview | None
    described: Described
    warnings: list[str]

    @property
    def kinds(self) -> tuple[str, ...]:
        """The structures that can be chosen."""
        return self.study.kinds if isinstance(self.study, RiverStudy) else KINDS

    def check(self, model: Variogram) -> None:
        """Refuse a model that has no meaning for these data."""
        if not isinstance(self.study, RiverStudy):
            model.check_off_river()
        elif model.follows_flow and not self.choice.directed:
            raise KarizError(tr("This model needs the direction of flow. Tick that first."))
        else:
            self.study.river.check([model], self.study.places)


def load(
    layers: Mapping[str, tuple[Table, Iterable[Any]]],
    context: QgsCoordinateTransformContext,
    choice: Choice,
    view: View,
    progress: Progress,
) -> Loaded:
    """Read each layer's features, and compute everything that does not depend on the model."""
    warnings: list[str] = []
    progress = replace(progress, warn=warnings.append)
    tables = {
        name: with_geometry(load_table(replace(layer, progress=progress), features))
        for name, (layer, features) in layers.items()
    }
    table = tables[choice.layer_id]
    frame = choose_frame(table, context)
    if choice.mode == "river":
        study, rows = _river(tables, frame, choice, view)
    else:
        reader = {"rainfall": _rainfall, "catchments": _catchments}.get(choice.mode, _points)
        study, rows = reader(table, frame, choice, view)
    warn_if_constant(study.values, progress)
    study.sample.curve()  # refuses lags that hold no pair
    cutoff = study.lags.cutoff
    return Loaded(
        choice,
        view,
        study,
        table.take(rows).ids,
        study.along(view.direction) if view.direction else study.sample,
        None if choice.mode == "river" else study.cloud.map(cutoff),
        study.cloud.selection(cutoff, _SHOWN_PAIRS),
        Preview.of(study),
        _described(table.take(rows), choice, study),
        list(dict.fromkeys(warnings)),
    )


def _described(table: Table, choice: Choice, study: Study) -> Described:
    """What a saved model says of its values, so that it is not used on another scale."""
    if choice.mode == "rainfall":
        return Described(STANDARDISED)
    if choice.mode == "cross":
        return Described(RAW, f"{choice.field} × {choice.second_field}")
    if choice.mode == "catchments":
        return Described(RAW, choice.field)
    values = table.numbers(choice.field)
    threshold = float(np.median(values)) if choice.threshold is None else choice.threshold
    return Described(
        choice.scale,
        choice.field,
        threshold=threshold if choice.scale == INDICATOR else None,
        variance=study.variance,
        mean=values.mean(),
        lowest=values.min(),
        deviation=values.std(ddof=1),
    )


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


def _river(
    tables: Mapping[str, Table], frame: Frame, choice: Choice, view: View
) -> tuple[Study, Array]:
    if not choice.river_id:
        raise KarizError(tr("Add a layer of river lines to the project."))
    table, clues = (
        tables[choice.layer_id],
        FlowClues(choice.weight_field, tables.get(choice.outlets_id)),
    )
    mapped = map_river(tables[choice.river_id], frame, clues=clues if choice.directed else None)
    places, gaps = mapped.river.snap(frame.points(table))
    warn_of_far(table, gaps, SNAP_DISTANCE)
    samples = read_samples(Placed(table, places), choice.field)
    mapped.check(samples.points)
    with naming(table.place(choice.field)):
        values = rescaled(samples.points, samples.values, choice.scale)
    study = RiverStudy(
        mapped.river, samples.points, values, view.width, view.cutoff, table.progress
    )
    return study, samples.first_rows
