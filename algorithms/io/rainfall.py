"""Many years of rainfall, from a wide or a long table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.gauges.rainfall import long_records
from ...engine.runtime.arrays import Array, group_places, tabulate
from ...engine.runtime.messages import tr
from .samples import Placed, complete_rows


@dataclass(frozen=True)
class Rainfall:
    """(stations, years) values, with each station's place and its first row in the layer."""

    rows: Array
    points: Array
    values: Array

    def take(self, kept: Array) -> Rainfall:
        """Some of the stations."""
        return Rainfall(self.rows[kept], self.points[kept], self.values[kept])


def read_wide(located: Placed, fields: Sequence[str]) -> Rainfall:
    """A row for each station, and a field for each year."""
    rows = complete_rows(located.table, located.points, {})
    values = np.column_stack([located.table.numbers(field)[rows] for field in fields])
    return _by_station(
        located,
        np.repeat(rows, len(fields)),
        np.tile(np.arange(len(fields)), len(rows)),
        values.ravel(),
    )


def read_long(located: Placed, field: str, time_field: str) -> Rainfall:
    """A row for each station and time. Each distinct time is one year, or one event."""
    values, times = located.table.numbers(field), located.table.times(time_field).values
    rows = complete_rows(located.table, located.points, {field: values, time_field: times})
    return _by_station(located, rows, np.unique(times[rows], return_inverse=True)[1], values[rows])


def drop_short_records(
    located: Placed, rainfall: Rainfall, years: int, id_field: str = ""
) -> Rainfall:
    """Keep the stations with enough years. A warning names the others."""
    table, kept = located.table, long_records(rainfall.values, years)
    if not kept.all():
        names = table.take(rainfall.rows[~kept]).names(id_field)
        table.progress.warn(
            tr(
                "{count} gauge(s) have under {years} years of data, and were left out: {names}.",
                count=len(names),
                years=years,
                names=", ".join(names),
            )
        )
    return rainfall.take(kept)


def _by_station(located: Placed, rows: Array, period: Array, values: Array) -> Rainfall:
    first, station = group_places(located.points[rows])
    table, repeats = tabulate(station, period, values, (len(first), int(period.max(initial=0)) + 1))
    if repeats:
        located.table.progress.warn(
            tr(
                "{count} value(s) repeat a gauge and a time, and were merged by their mean.",
                count=repeats,
            )
        )
    return Rainfall(rows[first], located.points[rows[first]], table)
