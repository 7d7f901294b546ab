"""Things in a record that deserve a look. Screening flags; it never alters a value."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from .breaks import Break, find_breaks
from .steps import Step
from .table import Records

FLAT, OUTLIER, NEGATIVE, CUMULATIVE = "flat", "outlier", "negative", "cumulative"
_FLAT_COUNTS = {Step.HOUR: 720, Step.DAY: 30, Step.MONTH: 4, Step.YEAR: 3, Step.IRREGULAR: 6}
"""Equal values in a row. A rounded low flow can stand still for two weeks, but seldom a month."""
_DRY_DAYS = 500
"""Zeros are real through a dry season, or a dry year. For longer they are more likely gaps."""
_COARSE = 20
"""A low flow of so few units of its last digit stands still for as long as it is rounded alike."""
_GAP_RATIO = 4.0
"""Between two of the largest values. Floods thin out gradually; a slipped decimal point jumps."""
_OFTEN_DRY = 0.02
"""In a record with such a share of zeros, one more is no slip."""
_SPIKE_RATIO, _SMOOTH = 8.0, 0.9
"""Against both neighbours, in a record whose successive logarithms are at least so correlated."""


@dataclass(frozen=True)
class Flag:
    """`count` values of one kind, between two day numbers. `value` is the most striking."""

    kind: str
    first: float
    last: float
    count: int
    value: float


@dataclass(frozen=True)
class Screening:
    """What was found in one gauge's record."""

    flags: list[Flag]
    step_change: Break | None

    def __bool__(self) -> bool:
        return bool(self.flags or self.step_change)


def screen(records: Records, progress: Progress = SILENT) -> list[Screening]:
    """A screening for each gauge.

    >>> days = np.arange(100)
    >>> flows = np.where(days == 40, 300.0, 3 + np.sin(days / 9))
    >>> [(flag.kind, flag.first) for flag in screen(Records(["A"], days, [flows]))[0].flags]
    [('outlier', 40.0)]
    """
    found = []
    breaks = find_breaks(records, progress.part(0, 0.7))
    for row, (series, step) in enumerate(zip(records.values, records.steps)):
        progress.update(0.7 + 0.3 * row / len(breaks))
        times, values = records.times[np.isfinite(series)], series[np.isfinite(series)]
        if _is_running_total(values):
            whole = Flag(CUMULATIVE, float(times[0]), float(times[-1]), len(values), values.max())
            found.append(Screening([whole], None))
            continue
        flags = _flat_stretches(times, values, step) if len(values) else []
        for kind, marked in ((OUTLIER, _outliers(values)), (NEGATIVE, values < 0)):
            if marked.any():
                first, last = times[marked][[0, -1]].astype(float).tolist()
                striking = values[marked][np.abs(values[marked]).argmax()]
                flags.append(Flag(kind, first, last, int(marked.sum()), float(striking)))
        found.append(Screening(flags, breaks[row]))
    return found


def _is_running_total(values: Array) -> bool:
    """Whether the values rise by uneven amounts, and never fall except to start again."""
    changes = np.diff(values)
    rises, falls = changes[changes > 0], np.flatnonzero(changes < 0)
    if len(rises) < 10 or len(falls) > len(changes) / 8 or values.min() < 0:
        return False
    restarts = values[falls + 1] <= np.maximum(values[falls] / 4, rises.max())
    uneven = rises.std() > rises.mean() / 4
    from_zero = len(falls) > 0 or values[0] < values[-1] / 2
    # Showers on dry days also fall back to zero, but after each rise.
    return bool(restarts.all() and uneven and from_zero and len(rises) > 2.5 * len(falls))


def _flat_stretches(times: Array, values: Array, step: Step) -> list[Flag]:
    starts = np.flatnonzero(np.append(True, np.diff(values) != 0))
    ends = np.append(starts[1:], len(values)) - 1
    long = ends - starts + 1 >= _FLAT_COUNTS[step]
    long &= (values[starts] != 0) | (times[ends] - times[starts] > _DRY_DAYS)
    if step == Step.YEAR and np.count_nonzero(values[starts] == 0) > 2:
        long &= values[starts] != 0  # a desert river has many years with no flood
    if long.any() and len(distinct := np.unique(values)) > 20:
        rounding = np.diff(distinct).min()
        low = (values[starts] <= _COARSE * rounding) & (values[starts] < values.mean())
        long &= ~low | (times[ends] - times[starts] > _DRY_DAYS)
    return [
        Flag(FLAT, float(times[start]), float(times[end]), int(end - start + 1), values[start])
        for start, end in zip(starts[long], ends[long])
    ]


def _outliers(values: Array) -> Array:
    """Values above a wide gap near the top, and lone spikes or dips in a smooth record."""
    marked, positive = np.zeros(len(values), dtype=bool), np.sort(values[values > 0])
    if len(positive) < 10:
        return marked
    top = positive[-max(len(positive) // 200, 2) - 1 :]
    if len(gaps := np.flatnonzero(top[1:] > _GAP_RATIO * top[:-1])):
        marked |= values > top[gaps[0]]
    logs = np.log(np.maximum(values, 0) + np.median(positive) / 50)
    ranks = np.searchsorted(np.sort(logs), logs)
    if (
        np.ptp(ranks[1:])
        and np.ptp(ranks[:-1])
        and np.corrcoef(ranks[1:], ranks[:-1])[0, 1] > _SMOOTH
    ):
        rise, fall = logs[1:-1] - logs[:-2], logs[1:-1] - logs[2:]
        alike = np.abs(rise - fall) < np.log(1.5)
        lone = np.minimum(np.abs(rise), np.abs(fall)) > np.log(_SPIKE_RATIO)
        lone &= (values[:-2] > 0) & (values[2:] > 0)  # a dry stream may run for one day
        lone &= (values[1:-1] > 0) | (np.mean(values == 0) < _OFTEN_DRY)
        # Where floods often pass within a step, a lone one is no sign of a slip.
        flashy = np.count_nonzero((fall > np.log(_SPIKE_RATIO)) & (rise > 0) & ~alike) > 2
        lone &= (rise < 0) | (not flashy)
        # A real flood recedes slowly, so the day after it is far above the day before.
        marked[1:-1] |= lone & alike & (values[1:-1] >= 0)
    return marked
