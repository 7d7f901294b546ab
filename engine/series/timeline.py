"""The times of a series, and the dates of a raster's bands that are matched to them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..parsing.calendars import to_dates, to_days
from ..parsing.dates import real_days
from ..parsing.numbers import latin_digits
from ..records.steps import Step, WaterYear, period_numbers, period_starts, step_name, time_step
from ..records.table import Records
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr

_CALENDAR_STEPS = (Step.DAY, Step.MONTH, Step.YEAR)
_PER_DAY = {"day": 1, "hour": 24, "minute": 1440, "second": 86400}
_CF_UNITS = re.compile(
    r"\s*(month|day|hour|minute|second)s?\s+since\s+(\d{1,4})-(\d\d?)-(\d\d?)"
    r"(?:[ t](\d\d?):(\d\d?))?"
)
_DATE_IN_NAME = re.compile(
    r"(?<!\d)(1[3489]\d\d|2[01]\d\d)"
    r"(?:[-._/](\d\d?)(?:[-._/](\d\d?)(?:[ t_](\d\d))?)?|(\d\d)(?:(\d\d)(?:t?(\d\d))?)?)?(?!\d)"
)
_DAY_OF_YEAR = re.compile(r"(?<!\d)(19\d\d|20\d\d)(?!000)([0-2]\d\d|3[0-5]\d|36[0-6])(?!\d)")
_NO_LEAP = ("noleap", "365_day")
_COMMON_YEAR = 11323  # the day number of 2001-01-01


def with_absent_times(records: Records) -> Records:
    """Add, as gaps, the days, months or years that a series skips; unless it skips most of them."""
    numbers, year = _periods(records, records.times), _year(records)
    if records.step not in _CALENDAR_STEPS or np.ptp(numbers) >= 2 * len(numbers):
        return records
    absent = np.setdiff1d(np.arange(numbers[0], numbers[-1]), numbers)
    if not len(absent):
        return records
    times = np.append(records.times, period_starts(absent, records.step, year))
    order = np.argsort(times, kind="stable")
    values = np.pad(records.values, ((0, 0), (0, len(absent))), constant_values=np.nan)
    return replace(records, times=times[order], flows=values[:, order])


def cf_days(values: Array, units: str, calendar: str = "") -> Array | None:
    """Convert a NetCDF time axis, such as "hours since 1900-01-01", to day numbers.

    None if the units are not those of time, or the calendar has months that real ones do not.
    """
    match, calendar = _CF_UNITS.match(units.lower()), calendar.lower()
    if not match:
        return None
    year, month, day, hour, minute = (int(part or 0) for part in match.groups()[1:])
    if match[1] == "month":
        months = 12 * year + month - 1 + np.floor(values).astype(np.int64)
        return period_starts(months, Step.MONTH, WaterYear(1)).astype(float)
    if calendar in _NO_LEAP:
        first = to_days(np.array(2001), np.array(month), day, False) - _COMMON_YEAR
        years, days = np.divmod(
            first + hour / 24 + minute / 1440 + values / _PER_DAY[match[1]], 365
        )
        _, months, dates = to_dates(_COMMON_YEAR + np.floor(days), False)
        return to_days(year + years.astype(np.int64), months, dates, False) + days % 1
    if calendar not in ("", "standard", "gregorian", "proleptic_gregorian"):
        return None
    start = float(to_days(np.array(year), np.array(month), day, False)) + hour / 24 + minute / 1440
    if year < 1582 and calendar != "proleptic_gregorian":  # the start is then a Julian date
        start += year // 100 - year // 400 - 2
    return start + values / _PER_DAY[match[1]]


def named_days(names: Sequence[str]) -> Array | None:
    """Read the date in each name, as in "chirps-v2.0.1983.01.31"; None unless all have one."""
    parts = []
    for name in names:
        name = _DAY_OF_YEAR.sub(_as_date, latin_digits(name).lower())
        found = _DATE_IN_NAME.findall(name)
        if not found or re.fullmatch(r"(band|layer|lyr)[ ._]?\d+", name.strip()):
            return None
        year, *rest = max(found, key=lambda groups: len("".join(groups)))
        month, day, hour = (first or second for first, second in zip(rest[:3], rest[3:]))
        parts.append([int(year), int(month or 1), int(day or 1), int(hour or 0)])
    years, months, days, hours = np.array(parts, dtype=np.int64).T
    dates = real_days(years, months, days) + hours / 24
    return dates if np.isfinite(dates).all() else None


def _as_date(match: re.Match[str]) -> str:
    return str(np.datetime64(f"{match[1]}-01-01") + np.timedelta64(int(match[2]) - 1, "D"))


def counted_days(records: Records, first: float, count: int) -> Array:
    """Date `count` bands at the series' own step, from the day number `first`."""
    if records.step not in _CALENDAR_STEPS:
        return first + np.arange(count) * np.diff(records.times).min(initial=1.0)
    numbers = _periods(records, np.array([first])) + np.arange(count)
    return period_starts(numbers, records.step, _year(records))


def bands_by_time(records: Records, days: Array) -> list[Array]:
    """List, for each time of the series, the bands whose sum is its rain; none if any is lacking.

    `days` are the bands' day numbers.
    """
    step, year, own = records.step, _year(records), time_step(np.unique(days))
    wanted, numbers = _periods(records, records.times), _periods(records, days)
    needed = np.ones(len(wanted))
    if step in _CALENDAR_STEPS and own != Step.IRREGULAR:
        # Gregorian months do not add up to Jalali ones.
        astride = own == Step.MONTH and year.jalali and (to_dates(days, True)[2] != 1).any()
        if own > step or astride:
            raise KarizError(
                tr(
                    "Its bands are {own}, which does not fit the {step} series or its calendar. "
                    "Give a raster with shorter steps, or sum the series first.",
                    own=step_name(own),
                    step=step_name(step),
                )
            )
        if own < step:
            lengths = period_starts(wanted + 1, step, year) - period_starts(wanted, step, year)
            interval = 30.44 if own == Step.MONTH else np.diff(np.unique(days)).min()
            needed = np.rint(lengths / interval)
    order = np.argsort(numbers, kind="stable")
    ends = (np.searchsorted(numbers[order], wanted, side) for side in ("left", "right"))
    found = [order[first:last] for first, last in zip(*ends)]
    return [bands if len(bands) >= count else bands[:0] for bands, count in zip(found, needed)]


def _year(records: Records) -> WaterYear:
    """The calendar of the series, and the month in which a yearly one starts."""
    _, months, days = to_dates(records.times[:1], records.jalali)
    return WaterYear(int(months[0]) if days[0] == 1 else 1, records.jalali)


def _periods(records: Records, days: Array) -> Array:
    """Number the series' period that holds each day; under a day, the nearest minute."""
    if records.step == Step.HOUR:
        return np.rint(days * 1440).astype(np.int64)
    return period_numbers(days, records.step, _year(records))
