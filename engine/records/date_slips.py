"""Slips in a column of dates: days and months that a spreadsheet swapped, and stray dates."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..parsing.calendars import to_dates, to_days
from ..runtime.arrays import Array
from ..runtime.messages import tr

_FAR = 20  # steps between a stray date and the rows on both sides of it


def unswapped(days: Array, texts: Sequence[str]) -> tuple[Array, str]:
    """Mend (n,) distinct dates in the file's order, if a spreadsheet swapped days 1 to 12.

    They are swapped back if that puts the column in order. The text is a warning, or "".
    """
    known = np.flatnonzero(np.isfinite(days))
    year, month, day = to_dates(days[known], jalali=False)
    open_to_it = (day <= 12) & (day != month)
    if not open_to_it.any() or day.max() <= 12:
        return days, ""
    mended = days.copy()
    rows = known[open_to_it]
    mended[rows] = to_days(year[open_to_it], day[open_to_it], month[open_to_it], False)
    mended[rows] += days[rows] % 1
    forms = {bool(re.match(r"\d{4}", texts[row])) for row in known}
    example = texts[rows[0]]
    before, after = _disorder(days[known]), _disorder(mended[known])
    if before >= (1 if len(forms) > 1 else 2) and after <= before // 5:
        return mended, tr(
            "The column mixes two forms of date, and was out of order: in {count} date(s), such as "
            "“{text}”, a spreadsheet had swapped the day and the month. They were swapped back.",
            count=len(rows),
            text=example,
        )
    if len(forms) > 1 and all(
        day[i] <= 12 for i, r in enumerate(known) if texts[r][:4].isdecimal()
    ):
        return days, tr(
            "The column mixes two forms of date. Check that a spreadsheet has not swapped the day "
            "and the month in those like “{text}”.",
            text=example,
        )
    return days, ""


def stray_rows(days: Array) -> Array:
    """The rows of (n,) daily to monthly dates that lie far from the rows around them.

    >>> stray_rows(np.array([1.0, 2, 3, 4, 5000, 6, 7, 8, 9, 10])).tolist()
    [4]
    """
    rows = np.flatnonzero(np.isfinite(days))
    waits = np.diff(days[rows])
    moving = np.abs(waits[:100_000][waits[:100_000] != 0])
    if len(rows) < 10 or not len(moving) or (step := max(np.median(moving), 1)) > 31:
        return rows[:0]
    far = np.abs(waits) > _FAR * step
    inner = far[:-1] & far[1:] & (np.abs(waits[:-1] + waits[1:]) <= 3 * step)
    ends = [
        far[at] and abs(waits[at]) > max(np.ptp(days[rest]), 300)
        for at, rest in ((0, rows[1:]), (-1, rows[:-1]))
    ]
    return rows[np.concatenate([ends[:1], inner, ends[1:]]).astype(bool)]


def _disorder(days: Array) -> int:
    """How many steps go against the direction of most."""
    steps = np.diff(days)
    return min(np.count_nonzero(steps < 0), np.count_nonzero(steps > 0))
