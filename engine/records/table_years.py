"""The calendar year of each month, in a table whose years may start in any month."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .saved_reading import Reading
from .steps import WaterYear


@dataclass(frozen=True)
class TableYears:
    """The year of each row, 0 for none. With `spans` each is the first of a water year's two.

    `water` says that their column is named as water years.
    """

    values: Array
    jalali: bool
    spans: bool
    water: bool
    doubt: str = ""


def first_month_down(years: Array, months: Array) -> int:
    """The month in which the years of rows in order start, if it is not the first; else 0."""
    onward = np.diff(months) % 12 == 1
    starts = set(months[1:][onward & (np.diff(years) == 1)].tolist())
    if not np.ptp(years) and (months[0] - months[-1]) % 12 == 1:
        starts = {int(months[0])}
    wraps = np.any(onward & (np.diff(years) == 0) & (months[1:] == 1))
    return starts.pop() if wraps and len(starts) == 1 and starts != {1} else 0


def calendar_years(
    name: str,
    years: TableYears,
    months: Array,
    first: int,
    leap_years: Array,
    reading: Reading,
    strict: bool = False,
) -> tuple[Array, str]:
    """The calendar years of months, and a warning if they rest on a rule of thumb.

    `first` is the month in which the table's order shows its years to start, or 0. `leap_years` are
    the table's years that have a 29 February. With `strict`, a Gregorian water year with one number
    is an error unless something tells which of its two years that is.
    """
    usual = WaterYear.usual(years.jalali).month if years.spans else 1
    if reading.year_start or years.spans or not (first or (years.water and strict)):
        first = reading.year_start or first or usual
        by_end = reading.year_named_by_end and first > 1 and not years.spans
        return years.values + (months < first) - by_end, ""
    leaps = set() if years.jalali else set((leap_years % 4).tolist())
    settled = first > 2 and leaps in ({0}, {3})
    # Years that start in November or December are named after the one in which they end.
    by_end = leaps == {0} if settled else first > 10 and not years.jalali
    year = int(years.values.max())
    if not first or (strict and not (settled or by_end or years.jalali)):
        raise KarizError(
            tr(
                "The years of “{layer}” are water years, and {year} could be {previous}-{year} or "
                "{year}-{next}. Write both years, or say in which month they start.",
                layer=name,
                year=year,
                previous=year - 1,
                next=year + 1,
            )
        )
    spans = [f"{year}-{year + 1}", f"{year - 1}-{year}"]
    doubt = tr(
        "The year {year} was taken as {taken}, not as {other}. If that is wrong, write both years.",
        year=year,
        taken=spans[by_end],
        other=spans[not by_end],
    )
    return years.values + (months < first) - by_end, "" if settled else doubt
