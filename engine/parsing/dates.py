"""One date as text, split into its numbers; and the ways in which a column of them can be read."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from .calendars import is_jalali_year, to_dates, to_days
from .months import month_of
from .numbers import latin_digits

YEAR_FIRST, YEAR_LAST, SHORT_YEAR = range(3)
"""2019-10-07, or a month by name; 07/10/2019, in either order; 07/10/19, in any order."""

_HOURS = (
    r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))? *(?P<half>[ap]m)? *"
    r"(?:z|utc|gmt|(?:utc|gmt)?(?P<zone>[+-]\d\d)(?::?(?P<zone_minute>\d\d))?)?"
)
_CLOCK = re.compile(_HOURS)
_NAME = r"(?P<name>[^\W\d_]{2,12}(?: ماه)?)\.?"
_PACKED = r"(?:[/t_:-]?(?P<packed>[0-2]\d(?:[0-5]\d){0,2})z?| (?P<spaced>[0-2]\d(?:[0-5]\d)?))?"
_ANY_YEAR = r"(?P<year>\d{4}|\d\d)"
_FORMS = [
    (order, re.compile(rf"{form}(?:(?:t|,? +|[_/]){_HOURS})?"))
    for order, form in (
        (YEAR_FIRST, r"(?P<year>\d{4}) ?[-/.] ?(?P<month>\d\d?) ?[-/.] ?(?P<day>\d\d?)"),
        (YEAR_FIRST, r"(?P<year>\d{4})[-/m_](?P<month>\d\d?)"),
        (YEAR_FIRST, r"(?P<month>\d\d?)[-/](?P<year>\d{4})"),
        (YEAR_FIRST, rf"(?P<year>1[2-9]\d\d|2[01]\d\d)(?P<month>[01]\d)(?P<day>[0-3]\d){_PACKED}"),
        (YEAR_FIRST, rf"(?P<year>\d{{4}})-(?P<month>\d\d)-(?P<day>\d\d){_PACKED}"),
        (YEAR_LAST, r"(?P<day>\d\d?)[-/.](?P<month>\d\d?)[-/.](?P<year>\d{4})"),
        (SHORT_YEAR, r"(?P<day>\d\d?)[-/.](?P<month>\d\d?)[-/.](?P<year>\d\d?)"),
        (YEAR_FIRST, rf"(?P<day>\d\d?)\.?[-/ ]?{_NAME}[-/ ]?{_ANY_YEAR}"),
        (YEAR_FIRST, rf"{_NAME} (?P<day>\d\d?),? (?P<year>\d{{4}})"),
        (YEAR_FIRST, rf"{_NAME}[-/ ]{_ANY_YEAR}"),
        (YEAR_FIRST, rf"(?P<year>\d{{4}})[-/ ]{_NAME}(?:[-/ ](?P<day>\d\d?))?"),
    )
]  # fmt: skip
_WORDINGS = [
    (re.compile(wording), plainer)
    for wording, plainer in (
        (r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +", ""),
        (r"^(\d\d?:\d\d(?::\d\d)?)[ _](.+)", r"\2 \1"),  # the time comes first
        (r"(?<=\d)(?:st|nd|rd|th)\b| (?:de|del|of)(?= )", ""),
        (r"^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]", r"\1-\2-\3"),
        (r"^(\d{4}) ?[年년] ?(\d\d?) ?[月월]$", r"\1-\2"),
        (r"^(\d+)\. ?(\d\d?)\. ?(\d+)\.?(?= |$)", r"\1.\2.\3"),
    )
]
# A two-digit year below these is in the present century: 1940 to 2039, and 1320 to 1419.
_PIVOTS = {False: (40, 1900), True: (20, 1300)}


class Parts(NamedTuple):
    """Where the order is open, `day`, `month` and `year` are the numbers as they were written."""

    order: int
    year: int
    month: int
    day: int
    clock: float  # in days; NaN if there is no such time
    offset: float  # from UTC, in days


class DateOrder(NamedTuple):
    """One way to read a column: (n,) day numbers, NaN where it gives no real date."""

    days: Array
    jalali: Array
    order: str


@lru_cache(maxsize=2**16)  # the files of one folder hold the same dates
def split_date(text: str) -> Parts | None:
    """The numbers of a date; None if the text has not the form of one."""
    plain = latin_digits(text).lower().replace("–", "-").replace("‐", "-")
    if (parts := _split(plain)) is not None or len(plain) < 7:
        return parts
    for wording, plainer in _WORDINGS:
        plain = wording.sub(plainer, plain)
    return _split(plain.strip())


def _split(plain: str) -> Parts | None:
    for order, form in _FORMS:
        if match := form.fullmatch(plain):
            parts = {key: value for key, value in match.groupdict().items() if value}
            year, month = int(parts["year"]), int(parts.get("month", 0))
            if "name" in parts:
                if (named := month_of(parts["name"])) is None:
                    continue
                year, month = int(full_years(np.array(year), named[1])), named[0]
            return Parts(order, year, month, int(parts.get("day", 1)), *_clock(parts))
    return None


def parse_clock(text: str) -> float:
    """A time of day such as 06:30, in days; NaN for other text."""
    match = _CLOCK.fullmatch(latin_digits(text).lower())
    return _clock({k: v for k, v in match.groupdict().items() if v})[0] if match else np.nan


def full_years(years: Array, jalali: bool) -> Array:
    """Years with the century added to those that lack it."""
    pivot, century = _PIVOTS[jalali]
    return np.where(years < 100, years + century + 100 * (years < pivot), years)


def real_days(year: Array, month: Array, day: Array) -> Array:
    """The (n,) day numbers of dates, each in the calendar of its year; NaN for no real date."""
    days = np.full(len(year), np.nan)
    for jalali in (False, True):
        rows = (is_jalali_year(year) == jalali) & (year >= 1200)
        whole = to_days(year[rows], month[rows].clip(1, 12), day[rows], jalali)
        real = (np.array(to_dates(whole, jalali)) == (year[rows], month[rows], day[rows])).all(0)
        days[rows] = np.where(real, whole, np.nan)
    return days


def readings(parts: Array, calendars: tuple[bool, ...]) -> Iterator[DateOrder]:
    """Every way to read (n, 6) `Parts`. `calendars` are those that two-digit years may be in."""
    order, year, month, day = parts[:, :4].astype(np.int64).T
    short, unsure = order == SHORT_YEAR, order != YEAR_FIRST
    arrangements = {"d/m/y": (year, month, day)} if unsure.any() else {"": (year, month, day)}
    if unsure.any():
        arrangements["m/d/y"] = year, np.where(unsure, day, month), np.where(unsure, month, day)
    if short.any():
        arrangements["y/m/d"] = np.where(short, day, year), month, np.where(short, year, day)
    for name, (years, months, days) in arrangements.items():
        for jalali in calendars if short.any() else (False,):
            if not (jalali and name == "m/d/y"):  # nobody writes a Jalali month first
                full = np.where(short, full_years(years, jalali), years)
                yield DateOrder(real_days(full, months, days), is_jalali_year(full), name)


def is_unbroken(reading: DateOrder) -> bool:
    """Whether over twelve dates follow each other by days or by months, and fill most of them."""
    days = reading.days[np.sort(np.unique(reading.days, return_index=True)[1])]
    days = days[np.isfinite(days)]
    if len(days) <= 12:
        return False
    step = np.median(np.abs(np.diff(days)))
    return bool((step == 1 or 28 <= step <= 31) and len(days) * step > np.ptp(days) / 2)


def _clock(parts: dict[str, str]) -> tuple[float, float]:
    if packed := parts.get("packed") or parts.get("spaced"):
        parts = dict(zip(("hour", "minute", "second"), re.findall("..", packed)))
    hour, minute, second = (
        float(parts.get(key, "0").replace(",", ".")) for key in ("hour", "minute", "second")
    )
    if hour > 24 or minute >= 60 or second >= 61:
        return np.nan, 0.0
    if "half" in parts:
        hour = hour % 12 + 12 * (parts["half"] == "pm")
    zone = parts.get("zone", "+0")
    offset = int(zone) * 60 + int(zone[0] + parts.get("zone_minute", "0"))
    return (hour * 3600 + minute * 60 + second) / 86400, offset / 1440
