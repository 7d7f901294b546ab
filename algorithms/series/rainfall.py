"""Many years of rainfall, from a wide or a long table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.gauges.rainfall import long_records
from ...engine.records import Records, WaterYear
from ...engine.records.aggregation import aggregate
from ...engine.records.steps import Step, step_name
from ...engine.runtime.arrays import Array, group_places, tabulate
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.series.screening import screen_gauges
from ..framework import parameters as p
from ..framework.run import Run
from ..io import series
from ..io.samples import Placed, complete_rows
from .rain_warnings import warn_of_faults

_STEPS = (Step.YEAR, Step.MONTH, Step.DAY)


@dataclass(frozen=True)
class Rainfall:
    """(stations, times) totals, with each station's place and its first row in the layer."""

    rows: Array
    points: Array
    values: Array
    step: Step = Step.YEAR

    def take(self, kept: Array) -> Rainfall:
        """Some of the stations."""
        return Rainfall(self.rows[kept], self.points[kept], self.values[kept], self.step)


def rainfall_parameters() -> Iterable[p.Parameter]:
    """The three ways to give the records of `INPUT`, which `read_rainfall` reads."""
    fields_help = tr("For a wide table: one field for each year or event.")
    yield p.optional(p.fields("FIELDS", tr("Year fields"), fields_help))
    field_help = tr("For a long table, together with the time field.")
    yield p.optional(p.field("FIELD", tr("Rainfall field"), field_help))
    time_help = tr("For a long table: the year or the date of each value.")
    yield p.optional(p.field("TIME_FIELD", tr("Time field"), time_help))
    yield from series.series_parameters(tr("Rainfall series"), optional=True)
    yield id_parameter()
    step_help = tr("Daily or monthly records are summed to the step that the network is for.")
    yield p.choice("STEP", tr("Time step"), step_help, [step_name(step) for step in _STEPS])
    year = series.water_year_parameter()
    year.setHelp(tr("Unset: Mehr or October, unless calendar years leave fewer part-years."))
    yield p.advanced(year)


def id_parameter() -> p.Parameter:
    """`ID_FIELD`."""
    help_text = tr("The gauges' ids, as the series has them. Unset: it is found.")
    return p.optional(p.field("ID_FIELD", tr("Gauge id field"), help_text))


def has_rainfall(run: Run) -> bool:
    """Whether any records were given."""
    return any(map(run.given, ("FIELDS", "FIELD", "TIME_FIELD", "SERIES")))


def read_rainfall(run: Run, located: Placed, screened: bool = False) -> Rainfall:
    """The records of the stations, at `STEP` if they are dated.

    If `screened`, a warning names the gauges of a series that their neighbours contradict.
    """
    long = run.given("FIELD") and run.given("TIME_FIELD")
    if run.given("FIELDS") + long + run.given("SERIES") != 1:
        raise KarizError(
            tr("Give either the year fields, or a rainfall field with a time field, or a series.")
        )
    if run.given("FIELDS"):
        return read_wide(located, run.fields("FIELDS"))
    step = run.choice("STEP", _STEPS)
    year = run.choice("WATER_YEAR", series.YEAR_STARTS) if run.given("WATER_YEAR") else None
    if long:
        return read_long(located, run.text("FIELD"), run.text("TIME_FIELD"), step, year)
    rainfall, records = read_station_records(run, located)
    if screened and len(rainfall.points) > 2:
        faults = screen_gauges(rainfall.points, records.values, run.progress.quiet())
        warn_of_faults(run, records, faults)
    return _summed(rainfall, records, step, year, run.progress)


def read_station_records(run: Run, located: Placed) -> tuple[Rainfall, Records]:
    """`SERIES` at its own step, for the stations that have a place and a value."""
    rows = complete_rows(located.table, located.points, {})
    records = series.read_station_series(run, located.table)
    rows = rows[np.isfinite(records.values[rows]).any(axis=1)]
    rainfall = _from_rows(located, rows, records.values[rows])
    names = [records.gauges[row] for row in rainfall.rows]
    records = Records(names, records.times, rainfall.values, records.jalali)
    return replace(rainfall, step=records.step), records


def read_wide(located: Placed, fields: Sequence[str]) -> Rainfall:
    """A row for each station, and a field for each year."""
    rows = complete_rows(located.table, located.points, {})
    values = np.column_stack([located.table.numbers(field)[rows] for field in fields])
    return _from_rows(located, rows, values)


def read_long(
    located: Placed,
    field: str,
    time_field: str,
    step: Step = Step.YEAR,
    year: WaterYear | None = None,
) -> Rainfall:
    """A row for each station and time. Days and months are summed to `step`."""
    table = located.table
    values, times = table.numbers(field), table.times(time_field)
    rows = complete_rows(table, located.points, {field: values, time_field: times.values})
    moments, period = np.unique(times.values[rows], return_inverse=True)
    rainfall = _by_station(located, rows, period, values[rows])
    if not (times.dated and len(rows)):
        return rainfall
    records = Records(table.take(rainfall.rows).names(), moments, rainfall.values, times.jalali)
    return _summed(rainfall, records, step, year, table.progress)


def drop_short_records(
    located: Placed, rainfall: Rainfall, years: int, id_field: str = ""
) -> Rainfall:
    """Keep the stations with enough years. A warning names the others."""
    table, kept = located.table, long_records(rainfall.values, years)
    if not kept.all():
        names = table.take(rainfall.rows[~kept]).names(id_field)
        table.progress.warn(
            tr(
                "{count} gauge(s) (has|have) under {years} years of data, and (was|were) left "
                "out: {names}.",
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
                "{count} value(s) (repeats|repeat) a gauge and a time, and (was|were) merged by "
                "their mean.",
                count=repeats,
            )
        )
    return Rainfall(rows[first], located.points[rows[first]], table)


def _from_rows(located: Placed, rows: Array, values: Array) -> Rainfall:
    if len(group_places(located.points[rows])[0]) == len(rows):
        return Rainfall(rows, located.points[rows], values)
    times = np.arange(values.shape[1])
    repeated = np.repeat(rows, len(times)), np.tile(times, len(rows))
    return _by_station(located, *repeated, values.ravel())


def _summed(
    rainfall: Rainfall, records: Records, step: Step, year: WaterYear | None, progress: Progress
) -> Rainfall:
    if records.step == Step.IRREGULAR:
        progress.info(tr("The dates are irregular, so each one is taken as an event."))
        return replace(rainfall, step=Step.IRREGULAR)
    years = [year] if year else [WaterYear.usual(records.jalali), WaterYear(1, records.jalali)]
    totals = [aggregate(records, step, True, start, None, progress.quiet()) for start in years]
    found = max(totals, key=lambda summed: np.isfinite(summed.values).sum())
    progress.info(
        tr(
            "The {source} records were summed to {count} {step} totals from {first}. A total with "
            "a gap was left empty.",
            source=step_name(records.step),
            count=len(found.times),
            step=step_name(step),
            first=found.stamps()[0],
        )
    )
    return replace(rainfall, values=found.values, step=step)
