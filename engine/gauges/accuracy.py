"""A network's typical error, at points and for the area's mean, and a tolerance that suits it.

Ap is nearly a step in the tolerance, so it says little about whether a plan is better. The root
mean kriging variance changes smoothly, and needs no tolerance.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..runtime.threads import chunks
from ..statistics.verdict import CAUTION, POOR, Verdict
from .acceptance import Area, Criterion
from .network import Network
from .workspace import thinned

WORSE, FAR_WORSE = 0.1, 0.5
"""The rises of a typical error beyond which a plan is not good, and is poor."""
_USUAL_AP = 75.0  # Ap tells networks apart here, and has room to rise
_ROUND_ENOUGH = 7.5  # points of Ap that a multiple of five may lie from that
_CELLS = 5000  # they give a typical error to three digits


@dataclass(frozen=True)
class TypicalErrors:
    """Standard errors on the model's scale: their RMS over all points, and the area mean's."""

    point: float
    mean: float

    def rise_from(self, before: TypicalErrors) -> float:
        """The larger of the two relative rises; below zero if both errors fell."""
        return max(self.point / before.point, self.mean / before.mean) - 1


class AreaSample:
    """An even spread of an area's `cells`, with the `shares` of the area that they stand for."""

    def __init__(self, criterion: Criterion, area: Area, progress: Progress = SILENT) -> None:
        rows = thinned(area.cells, np.flatnonzero(area.weights), _CELLS)
        self.criterion = criterion
        self.cells = area.cells[rows]
        self.shares = area.weights[rows] / area.weights[rows].sum()
        self._progress = progress.quiet()
        self._drift = self.shares @ criterion.drift(self.cells)
        self._within = self._mean_correlation()

    def correlation(self, points: Array) -> Array:
        """The mean correlation of each of (n, 2) points with the area."""
        means = np.empty(len(points))
        for part in chunks(len(points), 64):
            self._progress.check()
            means[part] = self.criterion.correlation(points[part], self.cells) @ self.shares
        return means

    def _mean_correlation(self) -> float:
        """The mean over all pairs of cells, each pair computed once."""
        total = 0.0
        for part in chunks(len(self.cells), 64):
            self._progress.check()
            weights = 2 * self.shares[part.start :]
            weights[: part.stop - part.start] /= 2
            block = self.criterion.correlation(self.cells[part], self.cells[part.start :])
            total += self.shares[part] @ block @ weights
        return total

    def errors(self, gauges: Array) -> TypicalErrors:
        """Krige the typical errors of (n, 2) gauges."""
        network = Network(self.criterion, gauges, self.cells, self._progress)
        return self.read(network, self.correlation(gauges))

    def read(self, network: Network, correlation: Array) -> TypicalErrors:
        """Take them from a network whose places start with the cells, by block kriging the mean."""
        right = np.concatenate([self._drift, correlation])
        point = self.shares @ network.variance[: len(self.cells)]
        mean = self._within - right @ network.inverse @ right
        sill = self.criterion.model.sill
        return TypicalErrors(*(math.sqrt(sill * max(share, 1e-12)) for share in (point, mean)))


def choose_percent(criterion: Criterion, area: Area, variance: Array) -> float:
    """Find the round allowed error at which these cell variances cover three quarters of the area.

    It is a multiple of five where that comes near enough, and otherwise a whole percentage.
    """
    percents = np.arange(1.0, 100.0)
    limits = [replace(criterion, percent=percent).limit for percent in percents.tolist()]
    misses = np.abs(np.array([area.percent(variance <= limit) for limit in limits]) - _USUAL_AP)
    if misses[4::5].min() <= _ROUND_ENOUGH:
        return float(percents[4::5][misses[4::5].argmin()])
    if (variance <= limits[-1]).any():
        return float(percents[misses.argmin()])
    return float(percents[-1])


def error_range(gauges: int) -> tuple[float, float]:
    """The 90% range of the true typical error over the stated one, for a variogram of few gauges.

    A gauge's peculiarities come back every year, so the sill rests on one value for each gauge,
    however long the records are: the range is that of a standard deviation of so many values.
    """
    freedom = max(gauges - 1, 1)
    low, high = np.sqrt(freedom / special.chdtri(freedom, [0.05, 0.95]))
    return float(low), float(high)


def judge_change(before: TypicalErrors, after: TypicalErrors, advice: str) -> list[Verdict]:
    """Grade a plan that makes either typical error over a tenth worse; nothing if it does not."""
    rise = after.rise_from(before)
    if rise <= WORSE:
        return []
    reason = tr(
        "With the gauges that remain, the typical error changes by {point:+.0%} at points and by "
        "{mean:+.0%} for the area's mean.",
        point=after.point / before.point - 1,
        mean=after.mean / before.mean - 1,
    )
    return [Verdict(POOR if rise > FAR_WORSE else CAUTION, reason, advice)]
