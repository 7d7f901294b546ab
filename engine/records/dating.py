"""The day number of each value of a sheet, once it is known where the sheet keeps its times."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..parsing.calendars import days_of_years, is_jalali_year, to_dates
from ..parsing.date_forms import in_standard_form
from ..parsing.dates import full_years, parse_clock, real_days
from ..parsing.formats import NoTableError
from ..parsing.headers import Role, is_summary, role
from ..parsing.ids import listed, plain_text
from ..parsing.numbers import is_missing
from ..parsing.sheets import Sheet, TextColumn
from ..parsing.times import Times, parse_times
from ..runtime.arrays import Array
from ..runtime.errors import KarizError, naming
from ..runtime.messages import tr
from .blocks import block_years
from .date_slips import unswapped
from .naming import year_tokens
from .preamble import stated
from .saved_reading import DAYS, HOURS, MONTHS, TIMES, Reading, Use
from .steps import WaterYear
from .table_years import TableYears, calendar_years, first_month_down
from .time_columns import YEARS, month_numbers
from .times_across import TimesAcross, time_label


@dataclass(frozen=True)
class Dating:
    """Day numbers for each of a sheet's rows; NaN where a row has none.

    With times down, `down` has them for every column. With times across, `across` has them for each
    column of values. `own` has those of gauges with a column of dates of their own. `form` tells
    the log how they were read.
    """

    jalali: bool
    form: str
    down: Array | None = None
    across: dict[int, Array] = field(default_factory=dict)
    doubts: tuple[str, ...] = ()
    own: dict[int, Array] = field(default_factory=dict)


def date_values(
    sheet: Sheet, parts: Mapping[Use, int], across: TimesAcross, reading: Reading
) -> Dating:
    """The times of a sheet, from its columns of time and from its header."""
    if across.kind == TIMES:
        return _times_across(sheet, parts, list(across.numbers), reading)
    if across.kind == MONTHS:
        return _months_across(sheet, parts, across, reading)
    dating = _down(sheet, parts, reading)
    days = np.asarray(dating.down)
    if across.kind == DAYS:
        year, month, _ = to_dates(np.nan_to_num(days), dating.jalali)
        columns = {
            column: real_days(year * np.isfinite(days), month, np.full(len(sheet), int(day)))
            for column, day in across.numbers.items()
        }
        return replace(dating, form=tr("days across"), down=None, across=columns)
    if across.kind == HOURS:
        columns = {column: days + hour / 24 for column, hour in across.numbers.items()}
        return replace(dating, form=tr("hours across"), down=None, across=columns)
    return replace(dating, down=days + _time_of_day(sheet, parts))


def with_own_dates(
    sheet: Sheet, dating: Dating, dates: Sequence[int], values: Sequence[int], reading: Reading
) -> Dating:
    """Give each of the columns of `values` the nearest of those columns of `dates` before it."""
    own = {}
    for column in sorted(dates):
        days = np.asarray(_in_one_column(sheet, column, reading).down)
        own.update({later: days for later in values if later > column})
    return replace(dating, own=own)


def _down(sheet: Sheet, parts: Mapping[Use, int], reading: Reading) -> Dating:
    if Use.DATE in parts:
        dating = _in_one_column(sheet, parts[Use.DATE], reading)
        return _on_days(sheet, dating, parts[Use.DAY]) if Use.DAY in parts else dating
    if Use.YEAR in parts and not {Use.MONTH, Use.DAY} & set(parts):
        return _in_one_column(sheet, parts[Use.YEAR], replace(reading, date_form=""), years=True)
    if Use.YEAR in parts or {Use.MONTH, Use.DAY} <= set(parts):
        return _in_parts(sheet, parts, reading)
    if Use.MONTH in parts or Use.DAY in parts:
        return _in_one_column(sheet, parts.get(Use.MONTH, parts.get(Use.DAY, 0)), reading)
    single = tr("No separator was found between its columns.") if len(sheet.names) == 1 else ""
    raise NoTableError(
        tr(
            "No dates were found in “{layer}”, whose fields are: {fields}. Choose the date field, "
            "and write dates like 2019-10-07 or 1398/07/15.",
            layer=sheet.name,
            fields=listed(sheet.names),
        )
        + f" {single}".rstrip()
    )


def _on_days(sheet: Sheet, months: Dating, column: int) -> Dating:
    """The days that a column gives, in the months of the dates."""
    dates = np.asarray(months.down)
    year, month, day = to_dates(np.nan_to_num(dates), months.jalali)
    if np.any(day > 1):  # the dates have their own
        return months
    day = _whole_numbers(sheet, column, 1, 31)
    return replace(months, down=real_days(year * np.isfinite(dates), month, day))


def _in_one_column(sheet: Sheet, column: int, reading: Reading, years: bool = False) -> Dating:
    cells = sheet.columns[column]
    with naming(sheet.place(column)):
        times = _parsed(sheet, cells.texts, reading, years)
        days = _days_of(times, reading)
    swapped = ""
    if times.dated and not (reading.date_form or times.jalali):
        days, swapped = unswapped(days, cells.texts)
    return Dating(times.jalali, times.form, days[cells.codes], doubts=(times.doubt, swapped))


def _times_across(
    sheet: Sheet, parts: Mapping[Use, int], columns: list[int], reading: Reading
) -> Dating:
    names = [sheet.names[column] for column in columns]
    with naming(tr("The header of “{layer}”", layer=sheet.name)):
        times = _parsed(sheet, names if reading.date_form else [*map(time_label, names)], reading)
        days = _days_of(times, reading)
    across = {column: np.full(len(sheet), day) for column, day in zip(columns, days)}
    doubt = ""
    if Use.MONTH in parts and not times.dated:
        month, day, _ = _months_and_days(sheet, parts, reading)
        first = first_month_down(np.zeros_like(month), month)
        for column, own in zip(columns, times.values.astype(np.int64)):
            years = TableYears(np.full(len(sheet), own), times.jalali, times.water_years, False)
            year, doubt = calendar_years(sheet.name, years, month, first, month[:0], reading)
            across[column] = real_days(year, month, day)
    form = tr("{form}, across", form=times.form)
    return Dating(times.jalali, form, across=across, doubts=(times.doubt, doubt))


def _parsed(sheet: Sheet, texts: list[str], reading: Reading, years: bool = False) -> Times:
    jalali = _calendar(sheet, reading)
    if reading.date_form:
        texts = in_standard_form(texts, reading.date_form, bool(jalali))
    times = parse_times(
        texts, dates=True, years=years, jalali=jalali, slips=True, serial_shift=sheet.serial_shift
    )
    if years and reading.calendar and not times.dated:
        return replace(times, values=full_years(times.values, bool(jalali)), jalali=bool(jalali))
    return times


def _days_of(times: Times, reading: Reading) -> Array:
    """Day numbers, with the first day of each year where they are years."""
    if times.dated:
        return times.values
    known = times.values[np.isfinite(times.values)]
    if not len(known) or np.any((known < YEARS[0]) | (known >= YEARS[1])):
        raise KarizError(tr("It must hold dates, like 2019-10-07 or 1398/07/15, or years."))
    years, jalali = np.nan_to_num(times.values, nan=known[0]), bool(is_jalali_year(known).all())
    if reading.year_start:
        by_end = reading.year_named_by_end and reading.year_start > 1 and not times.water_years
        days = WaterYear(reading.year_start, jalali).starts(years - by_end)
    elif times.water_years:
        days = WaterYear.usual(jalali).starts(years)
    else:
        days = np.floor(days_of_years(years, jalali) + 0.5)
    return np.where(np.isnan(times.values), np.nan, days)


def _calendar(sheet: Sheet, reading: Reading) -> bool | None:
    """Whether short years are Jalali. They are in a table that names its times in Persian."""
    if reading.calendar:
        return reading.calendar == "jalali"
    named = " ".join(name for name in sheet.names if role(name) in (Role.DATE, Role.YEAR))
    persian = re.search("[\u0600-\u06ff]|persian|shamsi|jalali", named.lower())
    return True if persian and "میلادی" not in named else None


def _time_of_day(sheet: Sheet, parts: Mapping[Use, int]) -> Array | float:
    """In days. A row whose time is blank keeps its date."""
    if Use.CLOCK in parts:
        cells = sheet.columns[parts[Use.CLOCK]]
        clocks = [parse_clock(re.sub(r"^(\d\d?)\.?(\d\d)$", r"\1:\2", t)) for t in cells.texts]
        blank = ~TextColumn(cells.texts, np.arange(len(clocks))).with_digits()
        return np.where(blank, 0, clocks)[cells.codes]
    if Use.HOUR not in parts:
        return 0.0
    hours = _whole_numbers(sheet, parts[Use.HOUR], 0, 2400)
    minutes = _whole_numbers(sheet, parts[Use.MINUTE], 0, 60) if Use.MINUTE in parts else 0
    return (hours // 100 * 60 + hours % 100 if hours.max() > 24 else hours * 60 + minutes) / 1440


def _in_parts(sheet: Sheet, parts: Mapping[Use, int], reading: Reading) -> Dating:
    form = tr(
        "dates from the fields {fields}", fields=listed([sheet.names[c] for c in parts.values()])
    )
    if Use.MONTH not in parts:
        return _days_of_year(sheet, parts, reading, form)
    month, day, jalali = _months_and_days(sheet, parts, reading)
    years = _years(sheet, parts, reading, jalali)
    first = first_month_down(years.values, month)
    leap = years.values[(month == 2) & (day == 29)]
    year, doubt = calendar_years(sheet.name, years, month, first, leap, reading, strict=True)
    return Dating(years.jalali, form, real_days(year, month, day), doubts=(years.doubt, doubt))


def _months_and_days(
    sheet: Sheet, parts: Mapping[Use, int], reading: Reading
) -> tuple[Array, Array, bool | None]:
    """Each row's month and day, 0 for none; and the calendar, if the months' names tell it."""
    cells, jalali = month_numbers(sheet.columns[parts[Use.MONTH]].filled_down())
    month = _whole_numbers(sheet, parts[Use.MONTH], 1, 12, cells)
    if reading.months_from_start and jalali is None:
        month = np.where(month > 0, (month + max(reading.year_start, 1) - 2) % 12 + 1, 0)
    day = _whole_numbers(sheet, parts[Use.DAY], 1, 31) if Use.DAY in parts else np.ones_like(month)
    return month, day, jalali


def _days_of_year(sheet: Sheet, parts: Mapping[Use, int], reading: Reading, form: str) -> Dating:
    years, day = _years(sheet, parts, reading, None), _whole_numbers(sheet, parts[Use.DAY], 1, 366)
    if day.max() <= 31 and not reading.columns:
        raise KarizError(tr("“{layer}” has years and days, but no months.", layer=sheet.name))
    usual = WaterYear.usual(years.jalali).month if years.spans else 1
    start = WaterYear(reading.year_start or usual, years.jalali)
    year = years.values - (reading.year_named_by_end and start.month > 1 and not years.spans)
    days = start.starts(year) + day - 1
    real = (years.values > 0) & (day > 0) & (days < start.starts(year + 1))
    return Dating(years.jalali, form, np.where(real, days, np.nan), doubts=(years.doubt,))


def _months_across(
    sheet: Sheet, parts: Mapping[Use, int], across: TimesAcross, reading: Reading
) -> Dating:
    years = _years(sheet, parts, reading, across.jalali)
    months = np.array(list(across.numbers.values()), np.int64)
    if reading.months_from_start and across.jalali is None:
        months = (months + max(reading.year_start, 1) - 2) % 12 + 1
    rising = months if np.mean(np.diff(months) % 12 < 6) > 0.5 else months[::-1]  # right to left
    first = int(rising[0]) if np.any(np.diff(rising) < 0) else 0
    day = np.ones(len(sheet), np.int64)
    if Use.DAY in parts:
        day = _whole_numbers(sheet, parts[Use.DAY], 1, 31)
    february = [sheet.columns[c] for c, month in zip(across.numbers, months) if month == 2]
    leap = years.values[(day == 29) & (february[0].with_digits() if february else False)]
    year, doubt = calendar_years(sheet.name, years, months[:, None], first, leap, reading)
    columns = {
        column: real_days(own, np.full(len(sheet), month), day)
        for column, month, own in zip(across.numbers, months, year)
    }
    return Dating(years.jalali, tr("months across"), across=columns, doubts=(years.doubt, doubt))


def _years(
    sheet: Sheet, parts: Mapping[Use, int], reading: Reading, jalali: bool | None
) -> TableYears:
    """From a column, or else from the text above the table or the sheet's name."""
    column = parts.get(Use.YEAR)
    cells = _stated_year(sheet) if column is None else sheet.columns[column].filled_down()
    jalali = _calendar(sheet, reading) if jalali is None else jalali
    with naming(sheet.name if column is None else sheet.place(column)):
        texts = ["" if is_summary(text) else text for text in cells.texts]
        times = parse_times(texts, years=True, jalali=jalali)
        if times.dated or np.any((times.values % 1 > 0) | (np.abs(times.values) >= YEARS[1])):
            raise KarizError(tr("It must hold years, like 2019 or 1398-99."))
        years = np.nan_to_num(times.values, nan=-1).astype(np.int64)
        if jalali is None and np.any(short := (years >= 0) & (years < 100)):
            year = years[short][:1]
            raise KarizError(
                tr(
                    "The year {year:02d} could be {first} or {second}. Write it with four digits.",
                    year=int(year[0]),
                    first=full_years(year, True)[0],
                    second=full_years(year, False)[0],
                )
            )
    years = np.where(years < 0, 0, full_years(years, bool(jalali)))
    name = "" if column is None else sheet.names[column]
    water = bool(re.search(r"water|h[iy]dr|^wy$|[آا]بی|زراعی", name.lower()))
    jalali = bool(is_jalali_year(years.max()))
    return TableYears(years[cells.codes], jalali, times.water_years, water, times.doubt)


def _stated_year(sheet: Sheet) -> TextColumn:
    if years := block_years(sheet):
        return years
    above = " ".join(cell for row in sheet.above for cell in row)
    found = (
        [token for text in stated(sheet.above, Role.YEAR) for token in year_tokens(text)]
        or year_tokens(sheet.name)[-1:]
        or year_tokens(above)
    )
    if len(set(found)) != 1:
        raise KarizError(
            tr("“{layer}” has months, but no year. Add a column for it.", layer=sheet.name)
        )
    return TextColumn(found[:1], np.zeros(len(sheet), int))


def _whole_numbers(
    sheet: Sheet, column: int, low: int, high: int, cells: TextColumn | None = None
) -> Array:
    """A column of months, days or hours; 0 where it is blank or labels a total."""
    cells, numbers = cells or sheet.columns[column], []
    for text in map(plain_text, cells.texts):
        if text.isdecimal() and len(text) < 9 and low <= int(text) <= high:
            numbers.append(int(text))
        elif is_missing(text) or is_summary(text):
            numbers.append(0)
        else:
            message = tr(
                "“{text}” is not a whole number from {low} to {high}.",
                text=text[:40],
                low=low,
                high=high,
            )
            raise KarizError(f"{sheet.place(column)}: {message}")
    return np.array(numbers, dtype=np.int64)[cells.codes]
