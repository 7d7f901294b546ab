"""The Gregorian and Jalali calendars, on day numbers counted from 1970-01-01."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import tr

_FIRST_OF_1400 = 18707  # 1 Farvardin 1400 is 2021-03-21
_JALALI_MONTH_STARTS = np.cumsum([0] + [31] * 6 + [30] * 5)


def to_days(year: Array, month: Array, day: Array | int, jalali: bool) -> Array:
    """The day numbers of dates. A day past the end of its month runs on into the next."""
    if jalali:
        return _jalali_new_year(year) + _JALALI_MONTH_STARTS[month - 1] + day - 1
    months = ((year - 1970) * 12 + month - 1).astype("datetime64[M]")
    return months.astype("datetime64[D]").astype(np.int64) + day - 1


def to_dates(days: Array, jalali: bool) -> tuple[Array, Array, Array]:
    """The year, month and day of day numbers."""
    days = np.floor(days).astype(np.int64)
    if jalali:
        year = 1401 + np.floor((days - _FIRST_OF_1400) / 365.2424).astype(np.int64)
        for _ in range(2):
            year -= _jalali_new_year(year) > days
        month = np.searchsorted(_JALALI_MONTH_STARTS, days - _jalali_new_year(year), side="right")
    else:
        months = days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)
        year, month = months // 12 + 1970, months % 12 + 1
    return year, month, days - to_days(year, month, 1, jalali) + 1


def date_texts(days: Array, jalali: bool) -> Array:
    """Dates as 2019-10-07, or as 1398/07/15."""
    form = "{:04d}/{:02d}/{:02d}" if jalali else "{:04d}-{:02d}-{:02d}"
    return np.array([form.format(*date) for date in np.transpose(to_dates(days, jalali)).tolist()])


def decimal_years(days: Array) -> Array:
    """Gregorian years with a fraction: 1 January 2020 is 2020.0."""
    year = to_dates(days, jalali=False)[0]
    start, end = _new_year(year), _new_year(year + 1)
    return year + (days - start) / (end - start)


def days_of_years(years: Array, jalali: bool) -> Array:
    """The day numbers of years with a fraction."""
    year = np.floor(years).astype(np.int64)
    new_year = _jalali_new_year if jalali else _new_year
    return new_year(year) + (years - year) * (new_year(year + 1) - new_year(year))


def is_jalali_year(year: Array) -> Array:
    """Years from 1200 to 1599 are Jalali: nobody has Gregorian records from then."""
    return (year >= 1200) & (year < 1600)


def month_names() -> list[str]:
    """The 12 Gregorian months, then the 12 Jalali ones, in the user's language."""
    gregorian = tr(
        "January, February, March, April, May, June, July, August, September, October, November, "
        "December"
    )
    jalali = tr(
        "Farvardin, Ordibehesht, Khordad, Tir, Mordad, Shahrivar, Mehr, Aban, Azar, Dey, Bahman, "
        "Esfand"
    )
    return [name.strip() for name in f"{gregorian}, {jalali}".replace("،", ",").split(",")]


def _new_year(year: Array) -> Array:
    return to_days(year, np.ones_like(year), 1, jalali=False)


def _jalali_new_year(year: Array) -> Array:
    """By the 33-year cycle of leap years, which matches the official calendar in our era."""
    leap_days = (8 * year + 21) // 33 - (8 * 1400 + 21) // 33
    return _FIRST_OF_1400 + 365 * (year - 1400) + leap_days
