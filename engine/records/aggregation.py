"""Records gathered into days, months or water years, with one rule for gaps."""

from __future__ import annotations

import numpy as np

from ..parsing.units import summed_unit
from ..runtime.arrays import Array
from ..runtime.checks import check_number
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from .loggers import DAY_GAPS
from .steps import Step, WaterYear, period_numbers, period_starts, step_name
from .table import Records

MEAN_GAPS = 0.1
"""A mean bears a few gaps: this leaves 27 days of a month, and about 330 of a year."""


def aggregate(
    records: Records,
    step: Step,
    total: bool = False,
    year: WaterYear | None = None,
    gaps: float | None = None,
    progress: Progress = SILENT,
) -> Records:
    """The mean, or with `total` the sum, over each day, month or water year.

    A period with more than the share `gaps` missing is NaN. Unset, that is 0.1 for a mean (0.5
    within a day), and 0 for a sum. A sum with gaps is scaled to the whole period. `year` gives the
    calendar and the first month; unset, it is the usual one of the records' calendar. The result's
    times are the first days of consecutive periods. A gauge that is coarser than `step` is all NaN,
    with a warning. Readings within a day are weighted by time, as in `Records.daily`.

    >>> january = Records(["A"], np.arange(31), np.full((1, 31), 2.0))
    >>> aggregate(january, Step.MONTH, total=True).values.tolist()
    [[62.0]]
    """
    if gaps is not None:
        check_number("gaps", gaps, 0, 1)
    if step == Step.YEAR and set(records.steps) == {Step.YEAR}:
        return records
    year = year or WaterYear.usual(records.jalali)
    _check_steps(records, step, year, progress)
    first, last = period_numbers(records.times[[0, -1]], step, year)
    edges = period_starts(np.arange(first, last + 2), step, year)
    period = np.searchsorted(edges, records.times, side="right") - 1
    allowed = (0.0 if total else MEAN_GAPS) if gaps is None else gaps
    within_day = (0.0 if total else DAY_GAPS) if gaps is None else gaps
    timed = [row for row, source in enumerate(records.steps) if source <= Step.DAY]
    timed = timed if np.any(records.times % 1) else []
    daily = records.take(timed).daily(total, within_day, progress)
    day_period = np.searchsorted(edges, daily.times, side="right") - 1
    days_of = dict(zip(timed, daily.values))
    values = np.full((len(records.gauges), len(edges) - 1), np.nan)
    for row, (series, source) in enumerate(zip(records.values, records.steps)):
        progress.update(row / len(values))
        periods, found = (day_period, days_of[row]) if row in days_of else (period, series)
        known = np.isfinite(found)
        if source > step or not known.any():
            continue
        whole = np.diff(edges) if source <= Step.DAY else 12 if source < step else 1
        values[row] = _gather(
            periods[known], found[known], np.broadcast_to(whole, values.shape[1]), total, allowed
        )
    unit = summed_unit(records.unit) if total else records.unit
    return Records(records.gauges, edges[:-1], values, year.jalali, unit)


def _gather(period: Array, values: Array, whole: Array, total: bool, gaps: float) -> Array:
    """The mean or sum of each period, where `whole` is how many values a full one has."""
    counts = np.bincount(period, minlength=len(whole))
    enough = (counts > 0) & (counts >= (1 - gaps) * whole - 1e-9)
    sums, counts = np.bincount(period, values, len(whole)), np.maximum(counts, 1)
    return np.where(
        enough, sums * np.maximum(whole / counts, 1) if total else sums / counts, np.nan
    )


def _check_steps(records: Records, step: Step, year: WaterYear, progress: Progress) -> None:
    coarse = [name for name, source in zip(records.gauges, records.steps) if source > step]
    if step not in (Step.DAY, Step.MONTH, Step.YEAR) or len(coarse) == len(records.gauges):
        raise KarizError(
            tr(
                "The series is {found}, so {wanted} values cannot be made from it.",
                found=step_name(records.step),
                wanted=step_name(step),
            )
        )
    if Step.MONTH in records.steps and year.jalali != records.jalali:
        raise KarizError(
            tr(
                "Jalali and Gregorian months do not coincide. For a monthly series, choose a "
                "water year in the calendar of its dates."
            )
        )
    if coarse:
        progress.warn(
            tr(
                "{count} gauge(s) (is|are) not read often enough for {wanted} values, and "
                "(has|have) none: "
                "{names}.",
                count=len(coarse),
                wanted=step_name(step),
                names=", ".join(coarse[:20]),
            )
        )
