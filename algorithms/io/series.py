"""Flow series, from a wide or a long table."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace

import numpy as np

from ...engine.parsing.calendars import month_names
from ...engine.parsing.times import is_date
from ...engine.records import Records, WaterYear
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import CancelledError, KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework import parameters as p
from ..framework.run import Run
from .keys import rows_by_key, warn_unmatched
from .samples import complete_rows
from .sources import read_table
from .table import Table, key_text

YEAR_STARTS = [WaterYear(month, jalali) for jalali in (False, True) for month in range(1, 13)]


def series_parameters(
    label: str = "", optional: bool = False, without: Collection[str] = ()
) -> Iterable[p.Parameter]:
    """`SERIES`, and the fields that say how it is laid out, but for those named in `without`."""
    series_help = tr(
        "A table with dates and a column for each gauge, or with a gauge, a date and a value in "
        "each row. Most agencies' files are read as they come; the log says how."
    )
    date_help = tr("Gregorian or Jalali dates, with or without a time. Unset: it is found.")
    gauge_help = tr("For a table with one value a row: the gauge's id. Unset: it is found.")
    value_help = tr("The field with the values, where there are others beside it.")
    series = p.layer("SERIES", label or tr("Flow series"), series_help, p.TABLE)
    yield p.optional(series) if optional else series
    fields = (
        p.field("DATE_FIELD", tr("Date field"), date_help, "SERIES"),
        p.advanced(p.field("GAUGE_FIELD", tr("Gauge field of the series"), gauge_help, "SERIES")),
        p.advanced(p.field("VALUE_FIELD", tr("Value field of the series"), value_help, "SERIES")),
    )
    yield from (p.optional(field) for field in fields if field.name() not in without)


def water_year_parameter() -> p.Parameter:
    """`WATER_YEAR`, in the order of `YEAR_STARTS`; unset, it follows the calendar of the dates."""
    help_text = tr("Unset: Mehr for Jalali dates, and October for Gregorian ones.")
    return p.optional_choice("WATER_YEAR", tr("The water year starts in"), help_text, month_names())


def water_year(run: Run, records: Records) -> WaterYear:
    """`WATER_YEAR`, or the usual one of the records' calendar."""
    if run.given("WATER_YEAR"):
        return run.choice("WATER_YEAR", YEAR_STARTS)
    return WaterYear.usual(records.jalali)


def read_station_series(run: Run, stations: Table, progress: Progress | None = None) -> Records:
    """A record for each row of a station layer, by `ID_FIELD`; all NaN where it has none."""
    records = read_series(run, progress=progress)[0]
    keys = stations.keys(run.text("ID_FIELD") or id_field(stations, records.gauges))
    rows = rows_by_key(keys, records.gauges)
    if np.all(rows < 0):
        raise KarizError(tr("No id of “{layer}” is in the series.", layer=stations.name))
    warn_unmatched(run.progress, keys, records.gauges, stations.name, run.label("SERIES"))
    values = np.where(rows[:, None] < 0, np.nan, records.values[rows])
    return Records(keys, records.times, values, records.jalali)


def id_field(stations: Table, ids: list[str]) -> str:
    """The field that holds most of the ids."""
    return max(
        reversed(stations.fields.names()),
        key=lambda name: np.count_nonzero(rows_by_key(ids, stations.keys(name)) >= 0),
    )


def read_series(
    run: Run, wanted: Collection[str] = (), progress: Progress | None = None
) -> tuple[Records, bool]:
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
    gauge_field, value_field = run.text("GAUGE_FIELD"), run.text("VALUE_FIELD")
    named = next((name for name in ("station", "gauge", "id") if table.find(name) >= 0), "")
    if not gauge_field and named and len(fields) == 3:
        gauge_field = named
        value_field = value_field or next(n for n in fields if n not in (named, date_field))
    if bool(gauge_field) != bool(value_field):
        raise KarizError(tr("A long table needs both its gauge field and its flow field."))
    if gauge_field:
        ids = np.array(table.keys(gauge_field))
        rows = rows[np.isin(ids[rows], list(wanted)) if wanted else ids[rows] != ""]
        distinct, gauge = np.unique(ids[rows], return_inverse=True)
        names, days, flows = (
            distinct.tolist(),
            times.values[rows],
            table.numbers(value_field)[rows],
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
    records = Records.from_rows(names, gauge, days, flows, progress or run.progress)
    return replace(records, jalali=times.jalali), times.jalali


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
