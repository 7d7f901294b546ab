"""A column of times as people write them: numbers, ISO text, Jalali text and more."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .calendars import days_of_years, decimal_years, is_jalali_year, to_dates, to_days
from .numbers import is_missing, latin_digits, parse_number

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_CLOCK = (
    r"(?:(?:t|,? +)(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:\.\d+)?))?"
    r" *(?P<half>[ap]m)? *(?:z|utc|(?P<zone>[+-]\d\d)(?::?(?P<zone_minute>\d\d))?)?)?"
)
_NAME = r"(?P<name>[a-z]{3})[a-z]{0,6}\.?"
_FORMS = [
    re.compile(form + _CLOCK, re.ASCII)
    for form in (
        r"(?P<year>\d{4}) ?[-/.] ?(?P<month>\d\d?) ?[-/.] ?(?P<day>\d\d?)",
        r"(?P<year>\d{4})[-/](?P<month>\d\d?)",
        r"(?P<year>1[2-9]\d\d|2[01]\d\d)(?P<month>[01]\d)(?P<day>[0-3]\d)",
        r"(?P<first>\d\d?)[-/.](?P<middle>\d\d?)[-/.](?P<year>\d{4})",
        rf"(?P<day>\d\d?)[- ]{_NAME}[- ](?P<year>\d{{4}})",
        rf"{_NAME} (?P<day>\d\d?),? (?P<year>\d{{4}})",
    )
]
Parts = dict[str, str]


@dataclass(frozen=True)
class Times:
    """Day numbers (from 1970-01-01) if `dated`, or else plain numbers. NaN is missing."""

    values: Array
    dated: bool
    jalali: bool = False

    def take(self, rows: Array) -> Times:
        """The times of some rows."""
        return Times(self.values[rows], self.dated, self.jalali)

    def years(self) -> Array:
        """Dates as Gregorian years with a fraction; numbers as they are."""
        if not self.dated:
            return self.values
        return np.where(np.isnan(self.values), np.nan, decimal_years(np.nan_to_num(self.values)))

    def days(self) -> Array | None:
        """Day numbers, with numbers taken as years; None if they cannot be years."""
        if self.dated:
            return self.values
        if not np.all(np.isnan(self.values) | ((self.values >= 1200) & (self.values < 2500))):
            return None
        days = days_of_years(np.nan_to_num(self.values, nan=1970), self.jalali)
        return np.where(np.isnan(self.values), np.nan, days)

    def periods(self) -> Array:
        """The year of each date in its own calendar; numbers as they are."""
        if not self.dated:
            return self.values
        year = to_dates(np.nan_to_num(self.values), self.jalali)[0]
        return np.where(np.isnan(self.values), np.nan, year)


def numeric_times(values: Array) -> Times:
    """Times from plain numbers, which are Jalali years if they all look so."""
    known = values[np.isfinite(values)]
    return Times(values, False, bool(len(known) and is_jalali_year(known).all()))


def parse_times(texts: Sequence[str]) -> Times:
    """Read a column. The whole column settles whether the day or the month comes first."""
    rows = [row for row, text in enumerate(texts) if not is_missing(text)]
    parts = [_split(texts[row]) for row in rows]
    values = np.full(len(texts), np.nan)
    if not any(parts):
        values[rows] = [_number(texts[row]) for row in rows]
        return numeric_times(values)
    for part, row in zip(parts, rows):
        if not part:
            raise _not_a_date(texts[row])
    _settle_order(parts)
    fields = [[int(part.get(key, 1)) for key in ("year", "month", "day")] for part in parts]
    year, month, day = np.array(fields).T
    jalali = is_jalali_year(year)
    days = np.array([_day_fraction(part) for part in parts])
    for calendar in (False, True):
        own = jalali == calendar
        whole = to_days(year[own], month[own].clip(1, 12), day[own], calendar)
        real = (np.array(to_dates(whole, calendar)) == (year[own], month[own], day[own])).all(0)
        days[own] += np.where(real & (year[own] >= 1200), whole, np.nan)
    if np.isnan(days).any():
        raise _not_a_date(texts[rows[int(np.argmax(np.isnan(days)))]])
    values[rows] = days
    return Times(values, True, bool(jalali.mean() > 0.5))


def is_date(text: str) -> bool:
    """Whether the text has the form of a date."""
    return bool(_split(text))


def _split(text: str) -> Parts:
    plain = latin_digits(text).lower()
    for form in _FORMS:
        if match := form.fullmatch(plain):
            parts = {key: value for key, value in match.groupdict().items() if value}
            if "name" in parts:
                name = parts["name"]
                parts["month"] = str(_MONTHS.index(name) + 1 if name in _MONTHS else 0)
            return {**parts, "text": text}
    return {}


def _settle_order(parts: Sequence[Parts]) -> None:
    unsure = [part for part in parts if "first" in part]
    day_first = any(int(part["first"]) > 12 for part in unsure)
    month_first = any(int(part["middle"]) > 12 for part in unsure)
    differing = [part for part in unsure if int(part["first"]) != int(part["middle"])]
    if day_first == month_first and differing:
        raise KarizError(
            tr(
                "In “{text}” the day cannot be told from the month. Write dates with the year "
                "first, like 2019-10-07 or 1398/07/15.",
                text=differing[0]["text"],
            )
        )
    for part in unsure:
        pair = part["first"], part["middle"]
        part["day"], part["month"] = pair if day_first else pair[::-1]


def _day_fraction(parts: Parts) -> float:
    hour, minute, second = (float(parts.get(key, 0)) for key in ("hour", "minute", "second"))
    if hour > 24 or minute >= 60 or second >= 61:
        return np.nan
    if "half" in parts:
        hour = hour % 12 + 12 * (parts["half"] == "pm")
    if zone := parts.get("zone"):
        hour -= int(zone)
        minute -= int(zone[0] + parts.get("zone_minute", "0"))
    return (hour * 3600 + minute * 60 + second) / 86400


def _number(text: str) -> float:
    try:
        return parse_number(text)
    except KarizError:
        raise _not_a_date(text) from None


def _not_a_date(text: str) -> KarizError:
    return KarizError(
        tr("“{text}” is not a date. Write it like 2019-10-07 or 1398/07/15.", text=text[:40])
    )
