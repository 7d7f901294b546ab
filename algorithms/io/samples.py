"""The one reader of samples: skip what is incomplete, and merge what is repeated."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.parsing.headers import Role, role
from ...engine.parsing.ids import listed
from ...engine.runtime.arrays import Array, group_means, group_places
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.run import Run
from .crs import Frame, choose_frame
from .sources import read_table, with_geometry
from .table import Table

MIN_SAMPLES = 3


@dataclass(frozen=True)
class Placed:
    """A layer, with a place for each of its features; NaN where one has none."""

    table: Table
    points: Array


@dataclass(frozen=True)
class Located(Placed):
    """A layer whose places are points in a metric frame."""

    frame: Frame


@dataclass(frozen=True)
class Samples:
    """Usable samples. Row i of `table` is row `rows[i]` of the layer, and in sample `group[i]`."""

    table: Table
    rows: Array
    group: Array
    points: Array
    values: Array
    columns: dict[str, Array]

    @property
    def first_rows(self) -> Array:
        """For each sample, its first row in the layer."""
        return self.rows[np.unique(self.group, return_index=True)[1]]


def read_located(run: Run, name: str = "INPUT", frame: Frame | None = None) -> Located:
    """Read a layer as points. With no `frame` it is the main layer, and chooses one."""
    table = with_geometry(read_table(run, name))
    frame = frame or choose_frame(table, run.context.transformContext())
    return Located(table, frame.points(table), frame)


def read_samples(located: Placed, field: str, others: Sequence[str] = ()) -> Samples:
    """The samples of one field, with the `others` as extra columns."""
    table = located.table
    columns = table.columns(others)
    return gather_samples(table, located.points, field, table.numbers(field), columns)


def gather_samples(
    table: Table,
    points: Array,
    field: str,
    values: Array,
    columns: Mapping[str, Array],
    identity: Array | None = None,
) -> Samples:
    """Keep the complete rows, and merge those with the same `identity` (unset: the same place)."""
    _warn_if_no_measurement(table, field)
    rows = complete_rows(table, points, {field: values, **columns})
    first, group = merge_repeats(table, (points if identity is None else identity)[rows], rows)
    check_count(table, field, len(first))
    merged = {name: group_means(column[rows], group) for name, column in columns.items()}
    means = group_means(values[rows], group)
    return Samples(table.take(rows), rows, group, points[rows][first], means, merged)


def _warn_if_no_measurement(table: Table, field: str) -> None:
    """A list of fields starts with ids and coordinates, so they are easily chosen by mistake."""
    name = table.name_of(field)
    numbering = role(name) in (Role.ID, Role.COUNTER) and name.casefold() not in ("no", "index")
    if table.find(field) >= 0 and (numbering or name in table.place_fields):
        table.progress.warn(
            tr(
                "{place}: it seems to hold ids or coordinates, and no measurement. Check the "
                "choice of the value field.",
                place=table.place(field),
            )
        )


def merge_repeats(table: Table, places: Array, rows: Array | None = None) -> tuple[Array, Array]:
    """Each distinct place's first row, and each row's place. A warning counts the repeats.

    It names them too, given the table's `rows` that have these places.
    """
    first, group = group_places(places)
    if len(first) < len(places):
        text = tr(
            "Layer “{layer}”: {count} feature(s) (repeats|repeat) the place of another, and "
            "(was|were) merged with it by their mean.",
            layer=table.name,
            count=len(places) - len(first),
        )
        if rows is not None:
            names = dict.fromkeys(table.take(rows[np.bincount(group)[group] > 1]).names())
            text += " " + tr("The places are those of {names}.", names=listed(list(names), 8))
        table.progress.warn(text)
    return first, group


def complete_rows(table: Table, points: Array | None, columns: Mapping[str, Array]) -> Array:
    """The rows with a place and every value. A warning counts the others."""
    lacking: dict[str, Any] = {f"“{name}”": np.isnan(column) for name, column in columns.items()}
    if points is not None:
        lacking[tr("geometry")] = np.isnan(points).any(axis=1)
    skipped = np.any(list(lacking.values()), axis=0)
    if skipped.any():
        table.progress.warn(
            tr(
                "Layer “{layer}”: {count} of {total} features were skipped, because they have "
                "no {what}: {names}.",
                layer=table.name,
                count=np.count_nonzero(skipped),
                total=len(skipped),
                what=" / ".join(name for name, mask in lacking.items() if mask.any()),
                names=listed(table.take(np.flatnonzero(skipped)).names(), 8),
            )
        )
    return np.flatnonzero(~skipped)


def check_count(table: Table, field: str, count: int, minimum: int = MIN_SAMPLES) -> None:
    """Refuse too few samples."""
    if count < minimum:
        raise KarizError(
            tr(
                "{place}: at least {minimum} usable samples are needed, but there are {count}.",
                place=table.place(field),
                minimum=minimum,
                count=count,
            )
        )


def usable_targets(table: Table, points: Array, columns: Mapping[str, Array]) -> Array:
    """The rows with a place and every covariate. The others keep their row, and are counted."""
    empty = np.isnan(np.column_stack([points, *columns.values()])).any(axis=1)
    if empty.any():
        table.progress.warn(
            tr(
                "Layer “{layer}”: {count} target(s) (lacks|lack) a geometry or a covariate, so the "
                "estimate is empty.",
                layer=table.name,
                count=np.count_nonzero(empty),
            )
        )
    return np.flatnonzero(~empty)
