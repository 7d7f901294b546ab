"""Which columns of a sheet give its times: those the user named, then by name, then by content."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..parsing.dates import parse_clock
from ..parsing.headers import Role, is_summary, mentions, role
from ..parsing.months import months_among
from ..parsing.numbers import is_missing
from ..parsing.sheets import Sheet, TextColumn
from ..parsing.times import are_serial_dates, is_date, is_water_year
from .saved_reading import TIME_USES, Use

YEARS = (1200, 2200)
_NAMED = {
    Use.YEAR: Role.YEAR,
    Use.MONTH: Role.MONTH,
    Use.DAY: Role.DAY,
    Use.HOUR: Role.HOUR,
    Use.MINUTE: Role.MINUTE,
}
_RANGES = {Use.YEAR: YEARS, Use.MONTH: (1, 12), Use.DAY: (1, 31)}
_DAY_OF_YEAR = re.compile(r"doy|j(?:ulian)?.?day|day.?of.?(?:the.?)?year", re.IGNORECASE)


def find_time_columns(sheet: Sheet, given: Mapping[int, Use]) -> dict[Use, int]:
    """The column of the dates, or of each part of them, and of the time of day."""
    parts = {use: column for column, use in reversed([*given.items()]) if use in TIME_USES}
    parts = dict(reversed(parts.items()))
    free = [column for column in range(len(sheet.names)) if column not in given]
    if sum(map(is_date, sheet.names)) > max(len(sheet.names) * 0.6, 5):
        return parts  # the dates are across, and a column like years is a fact of the gauges
    if not {Use.DATE, Use.YEAR} & set(parts):
        dated = [column for column in free if holds_dates(sheet, column)]
        dated.sort(key=lambda column: role(sheet.names[column]) != Role.DATE)
        _add(parts, Use.DATE, dated)
    if Use.DATE in parts:
        _add(parts, Use.DAY, _days_of_months(sheet, parts[Use.DATE], free))
    else:
        parts = {**_named_parts(sheet, free), **parts}
        _add_parts_by_content(sheet, [c for c in free if c not in parts.values()], parts)
    if not {Use.DATE, Use.YEAR} & set(parts):
        parts.update(_dates_as_numbers(sheet, free))
    if Use.DATE in parts or Use.DAY in parts:
        _add_time_of_day(sheet, [c for c in free if c not in parts.values()], parts)
    return parts


def beside_months(sheet: Sheet, given: Mapping[int, Use], months: Sequence[int]) -> dict[Use, int]:
    """The columns of years and of days in a sheet that has those columns of months across."""
    dated = [column for column in range(len(sheet.names)) if holds_dates(sheet, column)]
    taken = {**dict.fromkeys([*dated, *months], Use.IGNORED), **given}
    parts = find_time_columns(sheet, taken)
    for column, cells in enumerate(sheet.columns):
        numbers = cells.whole_numbers()
        if column not in (*taken, *parts.values()) and numbers and _are_days(numbers, 31):
            _add(parts, Use.DAY, [column] * (role(sheet.names[column]) != Role.ID))
    return {use: column for use, column in parts.items() if use in (Use.YEAR, Use.DAY)}


def use_of_date_field(sheet: Sheet, column: int) -> Use:
    """What a column holds that the user chose as the date field."""
    kind, sample = role(sheet.names[column]), sheet.columns[column].sample()
    if holds_dates(sheet, column):
        return Use.DATE
    if all(map(is_year, sample)):
        return Use.YEAR
    return next((use for use in _RANGES if _NAMED[use] == kind), Use.DATE)


def holds_dates(sheet: Sheet, column: int) -> bool:
    """Whether most of a column is written as dates."""
    cells, kind = sheet.columns[column], role(sheet.names[column])
    sample = [text for text in cells.sample() if not is_missing(text)]
    if not sample or kind in (Role.ID, Role.CODE, Role.PLACE) or all(map(is_water_year, sample)):
        return False
    packed = all(text.isdecimal() for text in sample)
    if packed and len(sample) == 1 and len(cells.codes) > 1 and kind != Role.DATE:
        return False  # an id of eight digits
    return sum(map(is_date, sample)) > len(sample) * (0.9 if packed else 0.5)


def is_year(text: str) -> bool:
    """Whether the text is a year with four digits, or a water year."""
    plain = len(text) == 4 and text.isdecimal() and YEARS[0] <= int(text) < YEARS[1]
    return plain or is_water_year(text)


def month_numbers(cells: TextColumn) -> tuple[TextColumn, bool | None]:
    """The column with numbers for the names of months; and the calendar, if the names tell it."""
    named = months_among(cells.texts) if len(cells.texts) < 60 else {}
    texts = [str(named[row][0]) if row in named else text for row, text in enumerate(cells.texts)]
    return TextColumn(texts, cells.codes), next((month[1] for month in named.values()), None)


def _add(parts: dict[Use, int], use: Use, candidates: Sequence[int]) -> None:
    """Give the use to the first candidate, unless a column has it."""
    if candidates:
        parts.setdefault(use, candidates[0])


def _days_of_months(sheet: Sheet, dates: int, free: Sequence[int]) -> list[int]:
    """The column of days that follows one of months, such as 2019-10."""
    months = all(len(re.findall(r"\w+", text)) == 2 for text in sheet.columns[dates].sample())
    numbers = sheet.columns[dates + 1].whole_numbers() if months and dates + 1 in free else []
    return [dates + 1] if numbers and _are_days(numbers, 31) else []


def _named_parts(sheet: Sheet, free: Sequence[int]) -> dict[Use, int]:
    """The first column of each name. One that only mentions a year must also hold years."""
    parts: dict[Use, int] = {}
    names = [name.casefold() for name in sheet.names]
    for use, (low, high) in _RANGES.items():
        named = [column for column in free if role(sheet.names[column]) == _NAMED[use]]
        named += [c for c in free if use == Use.MONTH and names[c] == "mm" and "dd" in names]
        for column in free:
            if role(sheet.names[column]) == Role.UNKNOWN and mentions(names[column], _NAMED[use]):
                numbers = sheet.columns[column].whole_numbers()
                named += [column] * bool(numbers and low <= numbers[0] and numbers[-1] <= high)
        _add(parts, use, named)
    if Use.YEAR in parts and Use.MONTH not in parts:
        _add(parts, Use.DAY, [c for c in free if _DAY_OF_YEAR.fullmatch(names[c])])
    return parts


def _add_parts_by_content(sheet: Sheet, free: Sequence[int], parts: dict[Use, int]) -> None:
    """A column of years, with one of months and one of days beside it, needs no names."""
    unknown = [c for c in free if role(sheet.names[c]) in (Role.UNKNOWN, Role.DATE)]
    unknown += [column for column in free if sheet.names[column] == "MM"]
    numbers = {c: month_numbers(sheet.columns[c])[0].whole_numbers() for c in unknown}
    years = [column for column in unknown if _holds_years(sheet, column, numbers)]
    _add(parts, Use.YEAR, sorted(years, key=lambda column: len(numbers[column]) == 1))
    year = parts.get(Use.YEAR)
    if year is None and Use.MONTH not in parts:
        named = [
            c for c in unknown if len(set(months_among(sheet.columns[c].sample()).values())) == 12
        ]
        _add(parts, Use.MONTH, named)
    if year is None or len(sheet.columns[year].texts) == len(sheet):
        return
    near = [c for c in (year + 1, year - 1, year + 2, year - 2) if numbers.get(c)]
    days = [c for c in near if _are_days(numbers[c], 31) and c != parts.get(Use.MONTH)]
    if Use.MONTH not in parts:
        whole = Use.DAY in parts or days or not sheet.headed
        months = [c for c in near if numbers[c][0] > 0 and numbers[c][-1] <= 12]
        months = [c for c in months if whole or len(numbers[c]) == 12]
        months = [c for c in months if abs(c - year) == 1 or (c + year) // 2 in days]
        _add(parts, Use.MONTH, [c for c in months if _in_order(sheet.columns[c])])
    if Use.MONTH not in parts:
        days += [c for c in near if _are_days(numbers[c], 366)]
    _add(parts, Use.DAY, days)
    if Use.MONTH in parts:
        twins = [c for c in unknown if _is_calendar_month(sheet, c, parts, numbers[c])]
        parts[Use.MONTH] = twins[0] if twins else parts[Use.MONTH]


def _holds_years(sheet: Sheet, column: int, numbers: Mapping[int, list[int]]) -> bool:
    """Years mostly follow each other, as heights do not. A single one needs months beside it."""
    years, sample = numbers[column], sheet.columns[column].sample()
    if not sample or not all(is_year(text) or is_summary(text) for text in sample):
        return False
    if len(years) == 1:
        beside = (numbers.get(column + step, []) for step in (-1, 1))
        across = len(sheet) > 1 and len(sheet.names) - column in (13, 14)
        return column == 0 or across or any(found and found[-1] <= 366 for found in beside)
    return not years or bool(np.median(np.diff(years)) == 1)


def _in_order(cells: TextColumn) -> bool:
    """Whether months mostly stay or move by one from row to row, as small values do not."""
    texts = month_numbers(cells)[0].texts
    months = np.array([int(text) if text.isdecimal() else 0 for text in texts])[cells.codes]
    return bool(np.isin(np.diff(months[months > 0]) % 12, (0, 1, 11)).mean() > 0.75)


def _are_days(numbers: Sequence[int], last: int) -> bool:
    return numbers[0] == 1 and last - 2 <= len(numbers) == numbers[-1] <= last


def _is_calendar_month(
    sheet: Sheet, column: int, parts: Mapping[Use, int], numbers: Sequence[int]
) -> bool:
    """Whether a column is the calendar's month, where the other is the water year's."""
    if len(numbers) != 12 or numbers[-1] != 12:
        return False
    columns = [month_numbers(sheet.columns[c])[0] for c in (parts[Use.MONTH], column)]
    own, other = (
        np.array([int(text) if text.isdecimal() else 0 for text in cells.texts])[cells.codes]
        for cells in columns
    )
    shifts = np.unique((other - own) % 12)
    return bool(len(shifts) == 1 and shifts[0] and own[0] == 1)


def _dates_as_numbers(sheet: Sheet, free: Sequence[int]) -> dict[Use, int]:
    """A column that is named as dates, or else a first one of a spreadsheet's day numbers."""
    named = [column for column in free if role(sheet.names[column]) == Role.DATE]
    named = [column for column in named if not _holds_clocks(sheet.columns[column])]
    if not named and 0 in free and role(sheet.names[0]) == Role.UNKNOWN:
        texts = sheet.columns[0].texts[:60]
        plain = len(texts) > 12 and all(re.fullmatch(r"\d{5}(\.\d+)?", text) for text in texts)
        across = sum(map(is_year, sheet.names)) > 1 or sum(map(is_date, sheet.names)) > 1
        named = [0] * (plain and not across and are_serial_dates(list(map(float, texts))))
    return {Use.DATE: named[0]} if named else {}


def _add_time_of_day(sheet: Sheet, free: Sequence[int], parts: dict[Use, int]) -> None:
    dates = sheet.columns[parts[Use.DATE]].sample() if Use.DATE in parts else []
    timed = any(re.search(r":(?!00:00|00$)|[1-9]\d?:|\d{10}", text) for text in dates)
    if timed or {Use.CLOCK, Use.HOUR} & set(parts):
        return
    last = max(parts.values())
    for column in free:
        cells, kind = sheet.columns[column], role(sheet.names[column])
        if _holds_clocks(cells):
            parts[Use.CLOCK] = column
            return
        numbers = cells.whole_numbers()
        hours = kind == Role.HOUR or (kind == Role.DATE and numbers[-1:] <= [2400])
        follows = kind == Role.UNKNOWN and column == last + 1 < len(sheet.names) - 1
        if numbers and Use.HOUR not in parts and (hours or (follows and _fill_a_day(numbers))):
            parts[Use.HOUR] = column
        elif numbers and Use.HOUR in parts and Use.MINUTE not in parts:
            follows = kind == Role.UNKNOWN and column == parts[Use.HOUR] + 1
            minutes = len(numbers) > 1 and numbers == list(range(0, 60, numbers[1]))
            parts.update(
                {Use.MINUTE: column} if kind == Role.MINUTE or (follows and minutes) else {}
            )


def _fill_a_day(numbers: Sequence[int]) -> bool:
    """Whether hours, or times such as 1230, are evenly spread over a day. 1 to 24 may be ids."""
    minutes = np.array(numbers) * 60
    if numbers[-1] > 24:
        minutes = np.array(numbers) // 100 * 60 + np.array(numbers) % 100
    steps = set(np.diff(minutes).tolist())
    return steps == {1440 / len(numbers)} and numbers[0] != 1 and minutes[-1] <= 1440


def _holds_clocks(cells: TextColumn) -> bool:
    sample = [text for text in cells.sample() if any(map(str.isdecimal, text))]
    return bool(sample) and all(":" in text and np.isfinite(parse_clock(text)) for text in sample)
