"""The yearly values and the period of `kariz:recordmeans`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.parsing.calendars import date_texts, to_dates
from ...engine.parsing.ids import listed, plain_text
from ...engine.records import Records, Step, WaterYear, aggregate
from ...engine.records.means import common_period
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.compat import is_null
from ..framework.run import Run
from ..io import series
from ..io.samples import Located
from ..io.table import Table, key_text

_MONTH_COUNT = re.compile(
    r"(n|no|num|number|count)?[ _.]*(of )?months|n[ _]*month|تعداد.?ماه.*", re.I
)
_YEAR = re.compile(r"(?<!\d)(1[2-9]\d\d|20\d\d)([ _/-]\d\d(?:\d\d)?)?(?!\d)")
_LAST_JALALI_YEAR = 1500


def read_complete_years(run: Run, stations: Located, total: bool) -> Records:
    """Read each row's yearly values, with NaN for the years that are incomplete."""
    if fields := _year_fields(run, stations.table):
        records = series.screened(run, _records_of_fields(run, stations.table, fields))[0]
    else:
        _leave_out_part_years(run)
        records = series.read_station_series(run, stations.table, run.progress.part(0, 0.25))
    percent = run.optional_number("GAP_PERCENT")
    gaps = None if percent is None else percent / 100
    start = series.water_year(run, records)
    years = aggregate(records, Step.YEAR, total, start, gaps, run.progress.part(0.25, 0.3))
    reported = np.isfinite(years.values).any(axis=0)
    if not reported.any():
        dates = date_texts(records.times[[0, -1]], records.jalali)
        raise KarizError(
            tr(
                "No station has a complete year in the records, which run from {first} to {last}. "
                "Check the start of the water year, or raise {parameter}.",
                first=dates[0],
                last=dates[-1],
                parameter=run.label("GAP_PERCENT"),
            )
        )
    if run.unit == "mm" and not total and records.step != Step.YEAR:
        run.warn(
            tr(
                "The means are depths for one step of the series, not for a year. For annual "
                "rainfall, set {parameter} to Sum.",
                parameter=run.label("AGGREGATE"),
            )
        )
    return replace(years, times=years.times[reported], flows=years.values[:, reported])


def is_its_own_series(run: Run) -> bool:
    """Tell whether one table was given as both the stations and the series."""
    return run.given("SERIES") and run.parameters["SERIES"] == run.parameters["INPUT"]


def _year_fields(run: Run, stations: Table) -> list[str]:
    """`FIELDS`, or else the one set of fields like P1991; none if there is a separate series."""
    if run.given("SERIES") and run.given("FIELDS"):
        raise KarizError(
            tr(
                "Give {text} or {file}, not both.",
                text=run.label("SERIES"),
                file=run.label("FIELDS"),
            )
        )
    sets: dict[str, list[str]] = {}
    for field in filter(_YEAR.search, stations.fields.names()):
        sets.setdefault(_YEAR.sub("", field), []).append(field)
    found = [fields for fields in sets.values() if len(fields) > 1]
    if run.given("SERIES"):
        return found[0] if is_its_own_series(run) and len(found) == 1 else []
    if not run.given("FIELDS") and len(found) != 1:
        raise KarizError(
            tr(
                "Give {series}, or choose the stations' own yearly values in {fields}.",
                series=run.label("SERIES"),
                fields=run.label("FIELDS"),
            )
        )
    return run.fields("FIELDS") or found[0]


def _records_of_fields(run: Run, stations: Table, fields: Sequence[str]) -> Records:
    """The records of a layer that has a field for each year, named like P1991 or R1398_99."""
    by_year: dict[int, str] = {}
    two_years = False
    for field in fields:
        match = _YEAR.search(plain_text(stations.name_of(field)))
        if match is None or int(match[1]) in by_year:
            raise KarizError(
                tr(
                    "{place}: each year field needs a year of its own in its name, like P1991.",
                    place=stations.place(field),
                )
            )
        by_year[int(match[1])] = field
        two_years |= bool(match[2])
    years = sorted(by_year)
    run.progress.info(
        tr(
            "The yearly values are in the fields {first} to {last}.",
            first=by_year[years[0]],
            last=by_year[years[-1]],
        )
    )
    jalali = years[0] <= _LAST_JALALI_YEAR
    start = WaterYear.usual(jalali) if two_years else WaterYear(1, jalali)
    values = np.column_stack([stations.numbers(by_year[year]) for year in years])
    return Records(
        stations.names(run.text("ID_FIELD")), start.starts(np.array(years)), values, jalali
    )


def _leave_out_part_years(run: Run) -> None:
    """Keep the rows with 12 months, where a table of yearly values says how many each holds."""
    layer = None if run.given("ROW_FILTER") else run.value("VectorLayer", "SERIES")
    if layer is None:
        return
    for index, field in enumerate(layer.fields().names()):
        if _MONTH_COUNT.fullmatch(field.strip()):
            counts = {
                key_text(value) for value in layer.uniqueValues(index, 20) if not is_null(value)
            }
            if {"12"} < counts - {""} <= set(map(str, range(13))):
                run.parameters["ROW_FILTER"] = f"{field}=12"
                run.progress.info(
                    tr("Years whose “{field}” is under 12 were taken as incomplete.", field=field)
                )


def read_period(run: Run, years: Records) -> Array:
    """Mark the years from `FIRST_YEAR` to `LAST_YEAR`. An unset end is the common period's."""
    numbers = to_dates(years.times, years.jalali)[0]
    usual = numbers[common_period(years.values)]
    first = run.optional_integer("FIRST_YEAR") or usual[0]
    last = run.optional_integer("LAST_YEAR") or usual[-1]
    period = (numbers >= first) & (numbers <= last)
    if not period.any():
        raise KarizError(
            tr(
                "No station has a complete year from {first} to {last}. The records run from "
                "{start} to {end}.",
                first=first,
                last=last,
                start=numbers[0],
                end=numbers[-1],
            )
        )
    if lacking := sorted(set(range(first, last + 1)) - set(numbers.tolist())):
        run.warn(
            tr(
                "{count} year(s) of the period (is|are) complete at no station, and (was|were) "
                "left out: {years}.",
                count=len(lacking),
                years=listed(list(map(str, lacking))),
            )
        )
    return period
