"""A lasting change in one gauge's record that the gauges most like it do not share.

Each gauge's monthly means are divided by the median of its neighbours', as in a double-mass curve.
Pettitt's rank statistic finds where that ratio steps. It is standardised here, since in its plain
form it hardly sees a step near either end of a long record.
"""

from __future__ import annotations

import math
import warnings
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, group_means
from ..runtime.progress import SILENT, Progress
from .aggregation import aggregate
from .steps import Step
from .table import Records

_NEIGHBORS, _LEAST_CORRELATION = 5, 0.5
_LEAST_RATIO, _LEAST_RATIO_ALONE = 1.3, 2.0
"""Neighbouring catchments drift apart by a fifth in a drought. Alone, climate can do far more."""
_LEAST_ERRORS = 5.0
"""Standard errors in a step. The place was searched for, so three would often come by chance."""
_LEAST_MONTHS, _LEAST_YEARS = 9, 4  # on each side of a step


@dataclass(frozen=True)
class Break:
    """From the day number `time` on, values are `ratio` times what they were.

    `curve` is the (2, t) double-mass curve: the neighbours' running total, then the gauge's. With
    no `neighbors`, the gauge is set against its own seasons.
    """

    time: float
    ratio: float
    errors: float
    neighbors: list[str]
    curve: Array
    position: int


def find_breaks(records: Records, progress: Progress = SILENT) -> list[Break | None]:
    """A break or None for each gauge. A gauge with a break is no other's neighbour."""
    found: list[Break | None] = [None] * len(records.gauges)
    if records.step == Step.IRREGULAR:
        return found
    monthly = records.step != Step.YEAR
    coarse = (
        aggregate(records, Step.MONTH, gaps=0.3, progress=progress.quiet()) if monthly else records
    )
    panel, sound = _Panel(coarse, 12 if monthly else 1), np.ones(len(found), dtype=bool)
    suspects = {row: test for row in range(len(found)) if (test := panel.test(row, sound))}
    while suspects:
        progress.check()
        row = max(suspects, key=lambda row: panel.blame(row, suspects[row]))
        # Among few gauges, a neighbour's step shows in this one too, and may show more clearly.
        rivals = {row: suspects[row]}
        for other in map(records.gauges.index, suspects[row].neighbors):
            if test := panel.test(other, sound, _LEAST_ERRORS / 2):
                rivals[other] = test
        row = max(rivals, key=lambda row: panel.blame(row, rivals[row]))
        found[row], sound[row] = rivals[row], False
        suspects.pop(row, None)
        for other, test in list(suspects.items()):
            if records.gauges[row] in test.neighbors:
                del suspects[other]
                suspects.update({other: again} if (again := panel.test(other, sound)) else {})
    return found


class _Panel:
    """The gauges over their own means, with so many periods in a year."""

    def __init__(self, records: Records, seasons: int) -> None:
        self._records, self._seasons = records, seasons
        values = np.where(records.values >= 0, records.values, np.nan)
        self._known = np.isfinite(values)
        means = np.nansum(values, axis=1) / np.maximum(self._known.sum(axis=1), 1)
        self._relative = values / np.where(means > 0, means, np.nan)[:, None]
        # Changes from one period to the next tell who is alike, whatever steps there are.
        changes = np.diff(_logarithm(self._relative), axis=1)
        seen, changes = np.isfinite(changes).astype(float), np.nan_to_num(changes)
        squares = np.square(changes) @ seen.T
        self._alike = changes @ changes.T / np.sqrt(squares * squares.T + 1e-30)
        self._alike *= seen @ seen.T >= 2 * self._least
        np.fill_diagonal(self._alike, 0)

    @property
    def _least(self) -> int:
        return _LEAST_MONTHS if self._seasons > 1 else _LEAST_YEARS

    def blame(self, row: int, test: Break) -> float:
        """Of two gauges that part, the likelier culprit parts from more, and itself moves."""
        later = self._records.times >= test.time
        levels = [np.nanmean(self._relative[row, side]) + 0.01 for side in (later, ~later)]
        apart = abs(math.log(test.ratio)) * math.sqrt(max(len(test.neighbors), 1))
        return apart + abs(math.log(levels[0] / levels[1])) / 2

    def test(self, row: int, sound: Array, least_errors: float = _LEAST_ERRORS) -> Break | None:
        """The gauge's step against its sound neighbours, if it is both large and clear."""
        alike = self._alike[row] * sound
        others = [r for r in np.argsort(-alike)[:_NEIGHBORS] if alike[r] > _LEAST_CORRELATION]
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # times at which none reported
            reference = np.nanmedian(self._relative[others], axis=0) if others else 1.0
        used = np.flatnonzero(np.isfinite(self._relative[row] + reference))
        if len(used) < 2 * self._least:
            return None
        values = self._relative[row, used]
        season = np.unique(used % self._seasons, return_inverse=True)[1]
        expected = np.asarray(reference)[used] if others else group_means(values, season)[season]
        ratios = _logarithm(values) - _logarithm(expected)
        at, errors = _step(ratios, self._least)
        totals = np.array([[side[:at].sum(), side[at:].sum()] for side in (values, expected)])
        before, after = (totals[0] + 1e-9) / (totals[1] + 1e-9)
        least = _LEAST_RATIO if others else _LEAST_RATIO_ALONE
        if errors < least_errors or 1 / least < after / before < least:
            return None
        names, curve = [self._records.gauges[r] for r in others], np.cumsum([expected, values], 1)
        return Break(float(self._records.times[used[at]]), after / before, errors, names, curve, at)


def _logarithm(relative: Array) -> Array:
    """The offset keeps dry months from swamping the rest."""
    return np.log(relative + 0.1)


def _step(series: Array, least: int) -> tuple[int, float]:
    """Where the series steps, and by how many standard errors that allow for persistence."""
    count = len(series)
    places = np.arange(least, count - least + 1)
    ordered = np.sort(series)
    ranks = (np.searchsorted(ordered, series) + np.searchsorted(ordered, series, "right") + 1) / 2
    pettitt = 2 * np.cumsum(ranks)[places - 1] - places * (count + 1)
    at = int(places[np.argmax(np.abs(pettitt) / np.sqrt(places * (count - places)))])
    # Ranks pull a large step towards the middle, so it is moved to where the two levels part best.
    levels = np.median(series[:at]), np.median(series[at:])
    sides = np.sign(series - sum(levels) / 2) * np.sign(levels[0] - levels[1])
    at = int(places[np.argmax(np.cumsum(sides)[places - 1])])
    before, after = series[:at], series[at:]
    rest = np.concatenate([before - before.mean(), after - after.mean()])
    lag_one = float(np.clip(rest[1:] @ rest[:-1] / (rest @ rest + 1e-30), 0, 0.9))
    variance = rest.var() * (1 + lag_one) / (1 - lag_one) * count / (at * (count - at))
    return at, abs(after.mean() - before.mean()) / math.sqrt(variance + 1e-12)
