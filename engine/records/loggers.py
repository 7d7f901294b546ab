"""Daily means and sums from readings at any step, which may change or follow events.

A reading holds until the next one. A longer wait than the step of the days around it is a gap, and
the reading then holds for that step alone. A logger of events has no step: there a mean holds for
up to a week, and a day with no reading sums to zero.
"""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array

DAY_GAPS = 0.5
"""The share of a day that its mean may lack."""
_SLACK = 1.5  # a wait of so many steps is a late reading, and no gap
_AROUND = 5  # days on each side that tell a day's step
_LONGEST_HOLD = 7.0
_SECOND = 1 / 86400


def daily_values(
    times: Array, values: Array, total: bool = False, gaps: float = DAY_GAPS
) -> tuple[Array, Array]:
    """Each day from the first reading to the last, and its time-weighted mean or its sum.

    `times` are (n,) rising day numbers and `values` are finite. A day that lacks more than the
    share `gaps` is NaN, and a sum with gaps is scaled to the whole day.

    >>> hours = np.array([0, 6, 12, 13, 14, 15, 18, 24, 30, 36, 42])
    >>> daily_values(hours / 24, np.where(hours == 13, 25.0, 1))[1].round(6).tolist()
    [2.0, 1.0]
    """
    first = int(np.floor(times[0]))
    times = times - first
    day = np.floor(times).astype(np.int64)
    counts, sums = np.bincount(day), np.bincount(day, values)
    days = first + np.arange(len(counts), dtype=np.int64)
    events = logs_events(times, values, total)
    if events and total:
        return days, sums
    if counts.max() == 1:
        return days, np.where(counts > 0, sums, np.nan)
    starts, ends = _event_spans(times) if events else _spans(times, day)
    covered = _by_day(starts, ends, np.ones(len(times)), len(days))
    kept = (covered > 0) & (covered >= 1 - gaps - 60 * _SECOND) & (events | (counts > 0))
    covered = np.where(kept, covered, np.nan)
    if total:
        return days, sums / np.where(covered > 1 - 60 * _SECOND, 1, covered)
    means = _by_day(starts, ends, values, len(days)) / covered
    plain = kept & _evenly_read(times, day, counts) & (not events)
    return days, np.where(plain, sums / np.maximum(counts, 1), means)


def logs_events(times: Array, values: Array, total: bool) -> bool:
    """Whether the readings follow events: their waits seldom repeat, or only wet times are kept."""
    waits = np.diff(times)
    if len(waits) < 10 or np.median(waits) > 0.75:
        return False
    repeats = np.isclose(waits[2:], waits[1:-1], 0.1) | np.isclose(waits[2:], waits[:-2], 0.1)
    if not total:
        return bool(repeats.mean() < 0.4)
    lone = ~repeats & (waits[2:] > 2 * np.median(waits))
    wet = values.min() > 0 and np.count_nonzero(lone) > 2
    return bool(wet and waits[2:][lone].sum() > waits.sum() / 2)


def _event_spans(times: Array) -> tuple[Array, Array]:
    """When each reading of an event logger starts and ends to hold."""
    waits = np.append(np.diff(times), np.inf)
    return times, np.where(waits <= _LONGEST_HOLD, times + waits, np.floor(times) + 1)


def _spans(times: Array, day: Array) -> tuple[Array, Array]:
    """When each reading of a logger with a step starts and ends to hold."""
    waits = np.append(np.diff(times), np.inf)
    before, own, after = _steps(np.minimum(waits, 1), day)
    step = np.median([before, own, after], axis=0)
    # On the day of a change, waits at the longer step come in a row; a gap stands alone.
    beside = np.maximum(np.roll(waits, 1), np.roll(waits, -1))
    longest = np.maximum(step, np.minimum(np.maximum(before, after), beside))
    gap = (waits > _SLACK * longest + _SECOND) & ~_in_runs(waits)
    # The first reading after a gap stands for the start of its day, if no other was due there.
    leads = np.roll(gap, 1) & (times - day < step - _SECOND) & (np.diff(day, prepend=-1) > 0)
    starts = np.where(leads, day, times)
    ends = times + np.where(gap, step, waits)
    return starts, np.minimum(ends, np.append(starts[1:], np.inf))


def _in_runs(waits: Array) -> Array:
    """Which waits of up to a day are among three equal ones in a row, and so are a step."""
    equal = (np.abs(np.diff(waits[:-1])) < 60 * _SECOND) & (waits[1:-1] < 1 + _SECOND)
    first = np.append(equal[:-1] & equal[1:], [False] * 3)[: len(waits)]
    return first | np.roll(first, 1) | np.roll(first, 2)


def _steps(waits: Array, day: Array) -> tuple[Array, Array, Array]:
    """For each reading, the step of the days before its own, of that day, and of those after.

    A day's step is the wait that covers most of it: the median of its waits, weighted by length.
    """
    waits = np.append(waits[:-1], waits[-2])
    _, first, position = np.unique(day, return_index=True, return_inverse=True)
    ranked = waits[np.lexsort((waits, day))]
    running = np.cumsum(ranked)
    halves = running[first] - ranked[first] + np.bincount(position, waits) / 2
    own = ranked[np.searchsorted(running, halves + _SECOND / 10).clip(max=len(waits) - 1)]
    # The first and last days have none on one side. There an outage must not pass for a step.
    plain = [np.median(waits[position == end]) for end in (0, len(own) - 1)]
    padded = np.pad(own, _AROUND, constant_values=np.nan)
    inner = own[[min(1, len(own) - 1), max(len(own) - 2, 0)]]
    padded[[_AROUND - 1, -_AROUND]] = np.minimum(own[[0, -1]], np.maximum(plain, inner))
    around = np.nanmedian(np.lib.stride_tricks.sliding_window_view(padded, _AROUND), axis=1)
    return around[: len(own)][position], own[position], around[_AROUND + 1 :][position]


def _by_day(starts: Array, ends: Array, values: Array, days: int) -> Array:
    """The integral over each day of values that hold from `starts` to `ends`."""
    amounts = values * (ends - starts)
    whole = np.floor(starts).astype(np.int64)
    within = ends <= whole + 1
    sums = np.zeros(days) + np.bincount(whole[within], amounts[within], days)
    for offset in range(int(np.ceil((ends - whole).max()))):
        day = whole[~within] + offset
        held = np.minimum(ends[~within], day + 1) - np.maximum(starts[~within], day)
        sums += np.bincount(day, values[~within] * held.clip(0), days)[:days]
    return sums


def _evenly_read(times: Array, day: Array, counts: Array) -> Array:
    """Which days have one reading, or readings at equal waits through most of the day."""
    same = np.diff(day) == 0
    waits, owner = np.diff(times)[same], day[1:][same]
    usual = np.bincount(owner, waits, len(counts)) / np.maximum(counts - 1, 1)
    uneven = np.bincount(owner, np.abs(waits - usual[owner]) > _SECOND, len(counts)) > 0
    return (counts == 1) | (~uneven & (counts * usual > 0.6))
