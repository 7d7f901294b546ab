"""The time step of a record, and the months and water years that it is gathered into."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..parsing.calendars import to_dates, to_days
from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_number
from ..runtime.messages import tr


class Step(IntEnum):
    """From fine to coarse. `HOUR` is anything under a day; `IRREGULAR` is events or campaigns."""

    HOUR = 0
    DAY = 1
    MONTH = 2
    YEAR = 3
    IRREGULAR = 4


# In days. They are wide enough for a daily reading whose hour varies, and for months that are
# stamped on their first, middle or last day.
_INTERVALS = {
    Step.HOUR: (0, 0.75),
    Step.DAY: (0.75, 1.5),
    Step.MONTH: (27, 33),
    Step.YEAR: (360, 371),
}


@dataclass(frozen=True)
class WaterYear:
    """The month on whose first day a year starts."""

    month: int = 10
    jalali: bool = False

    def __post_init__(self) -> None:
        check_number("month", self.month, 1, 12)

    @classmethod
    def usual(cls, jalali: bool) -> WaterYear:
        """From 1 Mehr, or from 1 October."""
        return cls(7, True) if jalali else cls()

    def of(self, days: Array) -> Array:
        """The water year of each day number, named after the year in which it starts."""
        year, month, _ = to_dates(check_array("days", days, None), self.jalali)
        return year - (month < self.month)

    def starts(self, years: Array) -> Array:
        """The day number on which each of these water years starts."""
        years = np.asarray(years, dtype=np.int64)
        return to_days(years, np.full_like(years, self.month), 1, self.jalali)

    def label(self, year: int) -> str:
        """`1398-99`, or `2019` for a calendar year."""
        return str(year) if self.month == 1 else f"{year}-{(year + 1) % 100:02d}"


def time_step(times: Array) -> Step:
    """The step of (t,) rising day numbers. Gaps only lengthen intervals, so the short ones tell."""
    intervals = np.diff(check_array("times", times))
    if not len(intervals):
        return Step.IRREGULAR
    usual = np.sort(intervals)[len(intervals) // 4]
    return next((s for s, (low, high) in _INTERVALS.items() if low <= usual < high), Step.IRREGULAR)


def step_name(step: Step) -> str:
    """The step as messages name it."""
    return (tr("sub-daily"), tr("daily"), tr("monthly"), tr("yearly"), tr("irregular"))[step]


def period_numbers(days: Array, step: Step, year: WaterYear) -> Array:
    """The day, month or water year of each day number, numbered so that neighbours differ by 1."""
    if step == Step.YEAR:
        return year.of(days)
    if step == Step.MONTH:
        years, months, _ = to_dates(days, year.jalali)
        return 12 * years + months - 1
    return np.floor(days).astype(np.int64)


def period_starts(numbers: Array, step: Step, year: WaterYear) -> Array:
    """The day number on which each numbered period starts."""
    if step == Step.YEAR:
        return year.starts(numbers)
    if step == Step.MONTH:
        return to_days(numbers // 12, numbers % 12 + 1, 1, year.jalali)
    return numbers
