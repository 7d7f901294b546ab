"""When each value of a sheet was measured, wherever the sheet keeps its times.

They may be in one column; in columns of year, month, day and hour; or partly in the header, as
months, days, years or dates across.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..parsing.calendars import days_of_years, is_jalali_year, to_dates
from ..parsing.dates import full_years, parse_clock, real_days
from ..parsing.headers import Role, is_summary, month_of, role
from ..parsing.ids import plain_text
from ..parsing.numbers import is_missing
from ..parsing.sheets import Sheet, TextColumn
from ..parsing.times import Times, is_date, is_water_year, parse_times
from ..runtime.arrays import Array
from ..runtime.errors import KarizError, naming
from ..runtime.messages import tr
from .naming import stated, year_tokens
from .steps import WaterYear

_YEARS = (1200, 2200)
_DAY_HEADER = re.compile(r"(?:d|day|value|val|flow|q|p|روز)?[ _]?(\d\d?)")


class NoSeriesError(KarizError):
    """A table that is no series at all, such as a sheet of notes."""


@dataclass(frozen=True)
class Dating:
    """Day numbers for each of a sheet's rows; NaN where a row has none.

    With times down, `down` has them for every column. With times across, `across` has them for each
    column of values. `used` are the columns that they came from.
    """

    used: list[int]
    jalali: bool
    form: str
    down: Array | None = None
    across: dict[int, Array] = field(default_factory=dict)
    doubt: str = ""


@dataclass(frozen=True)
class _Years:
    """The year of each row, 0 for none. With `spans` each is the first of a water year's two."""

    values: Array
    jalali: bool
    spans: bool
    used: list[int]
    doubt: str = ""


def find_dating(sheet: Sheet, date_column: int = -1) -> Dating:
    """The times of a sheet. `date_column` is the column that the user named, if any."""
    dated = [c for c, cells in enumerate(sheet.columns) if _holds_dates(cells, sheet.names[c])]
    chosen = (
        [date_column]
        if date_column >= 0
        else sorted(dated, key=lambda c: role(sheet.names[c]) != Role.DATE)
    )
    roles = _first_of_each_role(sheet)
    if (
        date_column >= 0
        and role(sheet.names[date_column]) == Role.UNKNOWN
        and date_column not in dated
    ):
        roles[Role.YEAR] = date_column
    dates = chosen[0] if chosen and chosen[0] in dated else None
    dating = _days_across(sheet, roles, dates)
    if dating is None and (dates is None or Role.YEAR in roles):
        dating = _months_across(sheet, roles)
    if dating is None and dates is None:
        dating = _in_parts(sheet, roles if sheet.headed else _unnamed_parts(sheet))
    if dating is None and not chosen:
        chosen = [
            roles[kind] for kind in (Role.DATE, Role.YEAR, Role.MONTH, Role.DAY) if kind in roles
        ]
        dating = None if Role.DATE in roles else _times_across(sheet)
    return dating or _in_one_column(sheet, chosen[0] if chosen else _likeliest(sheet), roles)


def place(sheet: Sheet, column: int) -> str:
    """A column as messages name it."""
    return tr("Layer “{layer}”, field “{field}”", layer=sheet.name, field=sheet.names[column])


def _first_of_each_role(sheet: Sheet) -> dict[Role, int]:
    roles = {role(name): column for column, name in reversed(list(enumerate(sheet.names)))}
    if "mm" in (names := [name.casefold() for name in sheet.names]) and "dd" in names:
        roles[Role.MONTH] = names.index("mm")
    return roles


def _holds_dates(cells: TextColumn, name: str) -> bool:
    sample = [text for text in cells.sample() if not is_missing(text)]
    if (
        not sample
        or role(name) in (Role.ID, Role.CODE, Role.PLACE)
        or all(map(is_water_year, sample))
    ):
        return False
    packed = all(text.isdecimal() for text in sample)
    if packed and len(sample) == 1 and len(cells.codes) > 1 and role(name) != Role.DATE:
        return False  # an id of eight digits
    return sum(map(is_date, sample)) > len(sample) * (0.9 if packed else 0.5)


def _likeliest(sheet: Sheet) -> int:
    """With nothing named or written as a date: a column of water years or of years."""
    for column, cells in enumerate(sheet.columns):
        sample = cells.sample()
        if len(sample) > 1 and all(is_water_year(text) or _is_year(text) for text in sample):
            return column
    single = tr("No separator was found between its columns.") if len(sheet.names) == 1 else ""
    raise NoSeriesError(
        tr(
            "No dates were found in “{layer}”, whose fields are: {fields}. Choose the date field, "
            "and write dates like 2019-10-07 or 1398/07/15.",
            layer=sheet.name,
            fields=", ".join(sheet.names[:20]),
        )
        + f" {single}".rstrip()
    )


def _in_one_column(sheet: Sheet, column: int, roles: dict[Role, int]) -> Dating:
    cells, name = sheet.columns[column], sheet.names[column]
    with naming(place(sheet, column)):
        times = parse_times(
            cells.texts, dates=True, years=role(name) == Role.YEAR, jalali=_calendar_hint(sheet)
        )
        days = _days_of(times)[cells.codes]
    used = [column]
    if times.dated and not np.any(days % 1 > 0):
        clocks = [
            c for c, other in enumerate(sheet.columns) if c != column and _holds_clocks(other)
        ]
        if clocks:
            days += np.array(list(map(parse_clock, sheet.columns[clocks[0]].texts)))[
                sheet.columns[clocks[0]].codes
            ]
        used += clocks[:1] or _add_hours(sheet, roles, days)
    return Dating(used, times.jalali, times.form, days, doubt=times.doubt)


def _days_of(times: Times) -> Array:
    """Day numbers, with the first day of each year where they are years."""
    if times.dated:
        return times.values
    known = times.values[np.isfinite(times.values)]
    if not len(known) or np.any((known < _YEARS[0]) | (known >= _YEARS[1])):
        raise KarizError(tr("It must hold dates, like 2019-10-07 or 1398/07/15, or years."))
    years = np.nan_to_num(times.values, nan=known[0])
    days = (
        WaterYear.usual(times.jalali).starts(years)
        if times.water_years
        else np.floor(days_of_years(years, times.jalali) + 0.5)
    )
    return np.where(np.isnan(times.values), np.nan, days)


def _calendar_hint(sheet: Sheet) -> bool | None:
    """A table that names its times in Persian is in the Jalali calendar."""
    named = [name for name in sheet.names if role(name) in (Role.DATE, Role.YEAR)]
    return (
        True if any(re.search("[\u0600-\u06ff]", n) and "میلادی" not in n for n in named) else None
    )


def _holds_clocks(cells: TextColumn) -> bool:
    sample = cells.sample()
    return bool(sample) and all(":" in text and np.isfinite(parse_clock(text)) for text in sample)


def _add_hours(sheet: Sheet, roles: dict[Role, int], days: Array) -> list[int]:
    """Add the columns of hours and minutes to the days, and say which they were."""
    used = []
    for kind, per_day in ((Role.HOUR, 24), (Role.MINUTE, 1440)):
        if kind in roles and any(sheet.columns[roles[kind]].where(str.isdecimal)):
            days += _whole_numbers(sheet, roles[kind], 0, 60) / per_day
            used.append(roles[kind])
    return used


def _in_parts(sheet: Sheet, roles: dict[Role, int]) -> Dating | None:
    if Role.YEAR not in roles or Role.MONTH not in roles:
        return None
    month, jalali = _months(sheet, roles[Role.MONTH])
    years = _years(sheet, roles, jalali)
    day = (
        _whole_numbers(sheet, roles[Role.DAY], 1, 31) if Role.DAY in roles else np.ones_like(month)
    )
    first = WaterYear.usual(years.jalali).month if years.spans else 1
    days = real_days(years.values + (month < first), month, day)
    used = [roles[kind] for kind in (Role.YEAR, Role.MONTH, Role.DAY) if kind in roles]
    used += _add_hours(sheet, roles, days)
    form = tr("dates from the fields {fields}", fields=", ".join(sheet.names[c] for c in used))
    return Dating(used, years.jalali, form, days, doubt=years.doubt)


def _unnamed_parts(sheet: Sheet) -> dict[Role, int]:
    """With no header: a column of years, followed by months and perhaps days and hours."""

    def within(column: int, low: int, high: int) -> bool:
        texts = sheet.columns[column].texts if column < len(sheet.columns) - 1 else []
        return bool(texts) and all(t.isdecimal() and low <= int(t) <= high for t in texts)

    for year in range(len(sheet.columns)):
        if within(year, *_YEARS) and within(year + 1, 1, 12):
            parts = {Role.YEAR: year, Role.MONTH: year + 1}
            for kind, low, high in ((Role.DAY, 1, 31), (Role.HOUR, 0, 24)):
                keys = np.column_stack([sheet.columns[c].codes for c in range(year + len(parts))])
                if len(np.unique(keys, axis=0)) < len(keys) and within(
                    year + len(parts), low, high
                ):
                    parts[kind] = year + len(parts)
            return parts
    return {}


def _months_across(sheet: Sheet, roles: dict[Role, int]) -> Dating | None:
    months = {c: month for c, name in enumerate(sheet.names) if (month := month_of(name))}
    numbered = [
        c for c, name in enumerate(sheet.names) if re.fullmatch(r"m?(0?[1-9]|1[0-2])", name.lower())
    ]
    if len(months) < 6 and not (
        len(numbered) == 12 and Role.YEAR in roles and Role.MONTH not in roles
    ):
        return None
    years = _years(sheet, roles, next(iter(months.values()))[1] if months else None)
    order = {c: m for c, (m, _) in months.items()} or {
        c: int(sheet.names[c].lstrip("mM")) for c in numbered
    }
    listed = list(order.values())
    rising = listed if np.mean(np.diff(listed) % 12 < 6) > 0.5 else listed[::-1]  # right to left
    first = (
        rising[0]
        if rising != sorted(rising) or not years.spans
        else WaterYear.usual(years.jalali).month
    )
    day_column = roles.get(Role.DAY, _unnamed_days(sheet, [*order, *years.used]))
    day = np.ones(len(sheet), int) if day_column < 0 else _whole_numbers(sheet, day_column, 1, 31)
    across = {
        c: real_days(years.values + (m < first), np.full(len(sheet), m), day)
        for c, m in order.items()
    }
    doubt = years.doubt
    if not years.spans and rising != sorted(rising):
        doubt = tr(
            "The year {year} was taken as {year}-{next}, not as {previous}-{year}. If that is "
            "wrong, write both years.",
            year=(year := int(years.values.max())),
            next=year + 1,
            previous=year - 1,
        )
    used = years.used + [day_column] * (day_column >= 0)
    return Dating(used, years.jalali, tr("months across"), across=across, doubt=doubt)


def _unnamed_days(sheet: Sheet, taken: Sequence[int]) -> int:
    days = {str(day) for day in range(1, 30)}
    free = (c for c in range(len(sheet.columns)) if c not in taken)
    return next(
        (
            c
            for c in free
            if days <= {plain_text(t).lstrip("0") for t in sheet.columns[c].texts}
            and len(sheet.columns[c].texts) < 45
        ),
        -1,
    )


def _days_across(sheet: Sheet, roles: dict[Role, int], dates: int | None) -> Dating | None:
    matches = {c: _DAY_HEADER.fullmatch(name.lower()) for c, name in enumerate(sheet.names)}
    days = {column: int(match[1]) for column, match in matches.items() if match}
    if sorted(days.values()) != list(range(1, 32)):
        return None
    if dates is not None and all(len(text) <= 7 for text in sheet.columns[dates].sample()):
        starts = _in_one_column(sheet, dates, {})
    elif dates is None and (
        parts := _in_parts(sheet, {k: c for k, c in roles.items() if k != Role.DAY})
    ):
        starts = parts
    else:
        return None
    known = np.isfinite(firsts := np.asarray(starts.down))
    year, month, _ = to_dates(np.where(known, firsts, 0), starts.jalali)
    across = {
        c: real_days(year * known, month, np.full(len(sheet), day)) for c, day in days.items()
    }
    return Dating(starts.used, starts.jalali, tr("days across"), across=across, doubt=starts.doubt)


def _times_across(sheet: Sheet) -> Dating | None:
    for test in (is_water_year, is_date, _is_year):
        columns = [column for column, name in enumerate(sheet.names) if test(name)]
        if len(columns) > max(1, sum(map(is_date, sheet.names)) - 1) and not (
            test is _is_year and any(role(n) == Role.YEAR for n in sheet.names)
        ):
            with naming(tr("The header of “{layer}”", layer=sheet.name)):
                times = parse_times([sheet.names[column] for column in columns])
            across = {c: np.full(len(sheet), day) for c, day in zip(columns, _days_of(times))}
            return Dating(
                [],
                times.jalali,
                tr("{form}, across", form=times.form),
                across=across,
                doubt=times.doubt,
            )
    return None


def _is_year(text: str) -> bool:
    return text.isdecimal() and _YEARS[0] <= int(text) < _YEARS[1]


def _years(sheet: Sheet, roles: dict[Role, int], jalali: bool | None) -> _Years:
    """From a column, or else from the text above the table or the sheet's name."""
    used = [roles[Role.YEAR]] if Role.YEAR in roles else []
    if used:
        cells = sheet.columns[used[0]].filled_down()
    elif unnamed := [
        c
        for c, cells in enumerate(sheet.columns[:3])
        if not month_of(sheet.names[c])
        and cells.sample()
        and all(_is_year(t) or is_water_year(t) for t in cells.sample())
    ]:
        used, cells = unnamed[:1], sheet.columns[unnamed[0]].filled_down()
    else:
        above = " ".join(cell for row in sheet.above for cell in row)
        found = (
            [t for text in stated(sheet.above, Role.YEAR) for t in year_tokens(text)]
            or year_tokens(sheet.name)[-1:]
            or year_tokens(above)
        )
        if len(set(found)) != 1:
            raise KarizError(
                tr(
                    "“{layer}” has months across, but no year. Add a column for it.",
                    layer=sheet.name,
                )
            )
        cells = TextColumn(found[:1], np.zeros(len(sheet), int))
    jalali = _calendar_hint(sheet) if jalali is None else jalali
    with naming(place(sheet, used[0]) if used else sheet.name):
        texts = ["" if is_summary(text) else text for text in cells.texts]
        times = parse_times(texts, years=True, jalali=jalali)
        if times.dated or np.any((times.values % 1 > 0) | (np.abs(times.values) >= _YEARS[1])):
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
    return _Years(
        years[cells.codes], bool(is_jalali_year(years.max())), times.water_years, used, times.doubt
    )


def _months(sheet: Sheet, column: int) -> tuple[Array, bool | None]:
    """Each row's month, 0 for none; and the calendar, if their names tell it."""
    cells = sheet.columns[column].filled_down()
    named = list(map(month_of, cells.texts))
    if not any(named):
        return _whole_numbers(sheet, column, 1, 12, cells), None
    numbers = TextColumn(
        [str(month[0]) if month else text for month, text in zip(named, cells.texts)], cells.codes
    )
    return _whole_numbers(sheet, column, 1, 12, numbers), next(filter(None, named))[1]


def _whole_numbers(
    sheet: Sheet, column: int, low: int, high: int, cells: TextColumn | None = None
) -> Array:
    """A column of months, days or hours; 0 where it is blank or labels a total."""
    cells, numbers = cells or sheet.columns[column], []
    for text in map(plain_text, cells.texts):
        if text.isdecimal() and low <= int(text) <= high:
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
            raise KarizError(f"{place(sheet, column)}: {message}")
    return np.array(numbers, dtype=np.int64)[cells.codes]
