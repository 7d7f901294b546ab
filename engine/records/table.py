"""The records of several gauges on one time axis."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..parsing.calendars import date_texts, to_dates
from ..parsing.ids import listed
from ..runtime.arrays import Array, finite_mean, tabulate
from ..runtime.checks import check_array, set_checked
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from .loggers import DAY_GAPS, daily_values, logs_events
from .steps import Step, WaterYear, period_numbers, time_step

_SECONDS = 86400


@dataclass(frozen=True)
class Records:
    """(gauges, times) flows or other values, with NaN for gaps.

    `times` are rising day numbers from 1970-01-01 on the local clock, with a fraction for the hour.
    `jalali` is the calendar in which they came, and `unit` is empty where it is unknown.
    """

    gauges: list[str]
    times: Array
    flows: Array
    jalali: bool = False
    unit: str = ""

    def __post_init__(self) -> None:
        times = check_array("times", self.times)
        flows = check_array("flows", self.flows, (len(self.gauges), len(times)), gaps=True)
        if np.any(np.diff(times) <= 0):
            raise KarizError(tr("The times of a record must rise."))
        whole = isinstance(self.times, np.ndarray) and self.times.dtype.kind == "i"
        set_checked(
            self, gauges=list(self.gauges), times=self.times if whole else times, flows=flows
        )

    @classmethod
    def from_rows(
        cls, names: list[str], gauge: Array, times: Array, flows: Array, progress: Progress = SILENT
    ) -> Records:
        """From (n,) positions in `names`, day numbers and values.

        Values that repeat a gauge and a time are merged by their mean.
        """
        times = check_array("times", times)
        flows = check_array("flows", flows, times.shape, gaps=True)
        gauge = check_array("gauge", gauge, times.shape).astype(np.int64)
        if np.any((gauge < 0) | (gauge >= len(names))):
            raise KarizError(tr("Each value must belong to one of the named gauges."))
        seconds = np.rint(times * _SECONDS)
        moments = np.unique(seconds)
        moment = np.searchsorted(moments, seconds)
        table, repeats = tabulate(gauge, moment, flows, (len(names), len(moments)))
        if repeats:
            progress.warn(
                tr(
                    "{count} value(s) (repeats|repeat) a gauge and a time, and (was|were) merged "
                    "by their mean.",
                    count=repeats,
                )
            )
        return cls(names, moments / _SECONDS, table)

    @property
    def values(self) -> Array:
        """`flows`, under a name that suits rainfall too."""
        return self.flows

    @cached_property
    def steps(self) -> list[Step]:
        """Each gauge's own step. One with under three values takes that of most others."""
        known = np.isfinite(self.flows)
        found = [time_step(self.times[row]) if row.sum() > 2 else None for row in known]
        counts = Counter(sorted(step for step in found if step is not None))
        usual = counts.most_common(1)[0][0] if counts else time_step(self.times)
        return [usual if step is None else step for step in found]

    @property
    def step(self) -> Step:
        """The step of most gauges."""
        counts = Counter(sorted(self.steps))
        return counts.most_common(1)[0][0] if counts else time_step(self.times)

    def means(self) -> Array:
        """The (gauges,) mean of each record; NaN for one with no value."""
        return np.array([finite_mean(series) for series in self.flows])

    def gap_shares(self) -> Array:
        """The (gauges,) share of its days, months or years that each record lacks within its span.

        It is NaN for a record with no step, or no value.

        >>> Records(["A"], [0, 1, 2, 3, 7], [[1, 1, 1, 1, 1]]).gap_shares().tolist()
        [0.375]
        """
        shares = np.full(len(self.gauges), np.nan)
        year = WaterYear(1, self.jalali)
        for row, (series, step) in enumerate(zip(self.flows, self.steps)):
            times = self.times[np.isfinite(series)]
            if len(times) and step != Step.IRREGULAR:
                periods = np.unique(period_numbers(times, max(step, Step.DAY), year))
                shares[row] = 1 - len(periods) / (np.ptp(periods) + 1)
        return shares

    def take(self, rows: Sequence[int] | Array) -> Records:
        """The records of some gauges, in that order."""
        rows = np.asarray(rows, dtype=int)
        return replace(self, gauges=[self.gauges[row] for row in rows], flows=self.flows[rows])

    def labels(self) -> list[str]:
        """Each time as text in its calendar, no finer than the step."""
        texts, step = date_texts(self.times, self.jalali).tolist(), self.step
        years, months, days = to_dates(self.times, self.jalali)
        coarse = texts
        if step == Step.MONTH:
            coarse = [text[:7] for text in texts]
        elif step == Step.YEAR:
            firsts = np.where(days == 1, months, 1).tolist()
            coarse = [WaterYear(month).label(year) for year, month in zip(years.tolist(), firsts)]
        return coarse if len(set(coarse)) == len(coarse) else self.stamps()

    def stamps(self) -> list[str]:
        """Each time as a whole date in its calendar, with the clock if any time has one."""
        days, seconds = np.divmod(np.rint(self.times * _SECONDS).astype(np.int64), _SECONDS)
        texts = date_texts(days, self.jalali).tolist()
        if not seconds.any():
            return texts
        clocks = (f"{s // 3600:02d}:{s // 60 % 60:02d}:{s % 60:02d}" for s in seconds.tolist())
        return [f"{text} {clock}" for text, clock in zip(texts, clocks)]

    def daily(
        self, total: bool = False, gaps: float = DAY_GAPS, progress: Progress = SILENT
    ) -> Records:
        """The time-weighted mean, or with `total` the sum, of each calendar day.

        A day that lacks more than the share `gaps` is NaN, and a warning counts such days.
        """
        first, last = np.floor(self.times[[0, -1]]).astype(np.int64)
        flows = np.full((len(self.gauges), last - first + 1), np.nan)
        emptied, events = Counter[str](), []
        for gauge, series, row in zip(self.gauges, self.flows, flows):
            progress.check()
            known = np.isfinite(series)
            if known.any():
                times = self.times[known]
                days, found = daily_values(times, series[known], total, gaps)
                row[days - first] = found
                read = np.bincount(np.floor(times - days[0]).astype(np.int64)) > 0
                emptied[gauge] += np.count_nonzero(read & np.isnan(found))
                events += [gauge] * logs_events(times, series[known], total)
        _warn_of_days(+emptied, events, total, progress)
        return replace(self, times=np.arange(first, last + 1), flows=flows)


def _warn_of_days(
    emptied: Counter[str], events: list[str], total: bool, progress: Progress
) -> None:
    if emptied:
        progress.warn(
            tr(
                "{count} day(s) had too few readings, and (was|were) left empty, at: {names}.",
                count=sum(emptied.values()),
                names=listed(list(emptied)),
            )
        )
    if events:
        rule = (
            tr("A day with no reading was taken as dry. Leave out any outage [EXCLUDE].")
            if total
            else tr("Each reading was taken to hold until the next, for up to a week.")
        )
        progress.warn(
            tr("These gauges log events, at no fixed step: {names}.", names=listed(events))
            + f" {rule}"
        )
