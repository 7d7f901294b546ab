"""The year over which low flows are taken, which should not cut a dry season in two."""

from __future__ import annotations

import numpy as np

from ..parsing.calendars import to_dates
from ..runtime.arrays import Array, group_means
from .indices import FULL_YEAR
from .steps import WaterYear


class LowFlowYears:
    """The twelve possible years of one calendar, over (t,) consecutive day numbers."""

    def __init__(self, days: Array, jalali: bool) -> None:
        self._jalali = jalali
        self._year, self._month, _ = to_dates(days, jalali)

    def wettest(self, flows: Array) -> WaterYear | None:
        """The year that starts where (t,) flows are seldom low; None if they have no seasons."""
        known = np.isfinite(flows)
        months, month = np.unique(self._month[known], return_inverse=True)
        if len(months) < 12 or not np.ptp(flows[known]):
            return None
        levels = group_means(np.sqrt(np.maximum(flows[known], 0)), month)
        # A year starts between two months, so both of them should be wet.
        return WaterYear(int(np.argmax(np.minimum(levels, np.roll(levels, 1)))) + 1, self._jalali)

    def full_years(self, flows: Array, month: int) -> int:
        """How many years that start in this month the (t,) flows fill."""
        years = (self._year - (self._month < month))[np.isfinite(flows)]
        return int(np.count_nonzero(np.unique(years, return_counts=True)[1] >= FULL_YEAR))

    def months_giving(self, flows: Array, count: int) -> list[int]:
        """The starting months that give at least so many full years."""
        return [month for month in range(1, 13) if self.full_years(flows, month) >= count]
