"""Flow series, from a wide or a long table."""

from __future__ import annotations

from collections.abc import Collection, Iterable

import numpy as np

from ...engine.catchments import Records
from ...engine.parsing.times import is_date
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import CancelledError, KarizError
from ...engine.runtime.messages import tr
from ..framework import parameters as p
from ..framework.run import Run
from .samples import complete_rows
from .sources import read_table
from .table import Table, key_text


def series_parameters() -> Iterable[p.Parameter]:
    """`SERIES`, and the fields that say how it is laid out."""
    yield p.layer(
        "SERIES",
        tr("Flow series"),
        tr("A table with a date field and a column for each gauge, named by its id."),
        p.TABLE,
    )
    yield p.optional(
        p.field(
            "DATE_FIELD",
            tr("Date field"),
            tr("Gregorian or Jalali dates, with or without a time. Unset: the first date field."),
            "SERIES",
        )
    )
    yield p.advanced(
        p.optional(
            p.field(
                "GAUGE_FIELD",
                tr("Gauge field of a long table"),
                tr("For a table with one value a row: the field with the gauge's id."),
                "SERIES",
            )
        )
    )
    yield p.advanced(
        p.optional(
            p.field(
                "VALUE_FIELD",
                tr("Flow field of a long table"),
                tr("For a table with one value a row: the field with the flow."),
                "SERIES",
            )
        )
    )


def read_series(run: Run, wanted: Collection[str] = ()) -> tuple[Records, bool]:
    """The records of all the gauges, or of those `wanted`; and whether the dates were Jalali."""
    table = read_table(run, "SERIES")
    fields = [name for name in table.fields.names() if name.lower() != "fid"]
    date_field = run.text("DATE_FIELD") or _first_dated(table, fields)
    times = table.times(date_field)
    if not times.dated:
        raise KarizError(
            tr(
                "{place}: it must hold dates, like 2019-10-07 or 1398/07/15.",
                place=table.place(date_field),
            )
        )
    rows = complete_rows(table, None, {date_field: times.values})
    if run.given("GAUGE_FIELD") != run.given("VALUE_FIELD"):
        raise KarizError(tr("A long table needs both its gauge field and its flow field."))
    if run.given("GAUGE_FIELD"):
        ids = np.array(table.keys(run.text("GAUGE_FIELD")))
        rows = rows[np.isin(ids[rows], list(wanted)) if wanted else ids[rows] != ""]
        distinct, gauge = np.unique(ids[rows], return_inverse=True)
        names, days, flows = (
            distinct.tolist(),
            times.values[rows],
            table.numbers(run.text("VALUE_FIELD"))[rows],
        )
    else:
        others = [name for name in fields if table.find(name) != table.find(date_field)]
        columns = _wide_columns(
            table, [name for name in others if not wanted or key_text(name) in wanted]
        )
        names, days = list(map(key_text, columns)), np.tile(times.values[rows], len(columns))
        gauge, flows = (
            np.repeat(np.arange(len(columns)), len(rows)),
            np.ravel([own[rows] for own in columns.values()]),
        )
    if not np.isfinite(flows).any():
        raise KarizError(
            tr(
                "Layer “{layer}” has no flows for any gauge. Check that its columns are named by "
                "the gauge ids.",
                layer=table.name,
            )
        )
    if negative := np.count_nonzero(flows < 0):
        run.warn(
            tr(
                "{count} flow(s) are negative. If they mark gaps, enter them under Missing-value "
                "codes [MISSING].",
                count=negative,
            )
        )
    return Records.from_rows(names, gauge, days, flows, run.progress), times.jalali


def _first_dated(table: Table, fields: list[str]) -> str:
    """The first field that starts with a date, or else the first of all."""
    head = table.take(range(min(len(table), 20)))
    return next((name for name in fields if any(map(is_date, head.keys(name)))), fields[0])


def _wide_columns(table: Table, fields: Iterable[str]) -> dict[str, Array]:
    """A column with no number at all holds notes, and is passed over. A typing slip is an error."""
    columns = {}
    for field in fields:
        try:
            columns[field] = table.numbers(field)
        except CancelledError:
            raise
        except KarizError:
            if any(
                text.replace(".", "").replace(",", "").isdecimal() for text in table.keys(field)
            ):
                raise
            table.progress.warn(
                tr("{place}: it holds no numbers, and was passed over.", place=table.place(field))
            )
    return columns
