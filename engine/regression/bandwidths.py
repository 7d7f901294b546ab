"""Scoring bandwidths, and the search for the best."""

from __future__ import annotations

import itertools
import math

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array, subset
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import Progress
from .design import Design
from .weights import Bandwidths, Events, Kernel, LocalSums

CRITERIA = ("cv", "aicc", "station")
_SCORED_PAIRS = 30_000_000
_MOST_INFLATION = 1e10
_CHANCE_GAIN = 4.0
"""Noise alone often gains this much AIC. A bandwidth that gains less is set to its widest."""


def corrected_aic(rss: float, trace: float, count: int) -> float:
    """AICc of a linear smoother whose hat matrix has that trace."""
    if count - 2 - trace <= 0:
        return math.inf
    return count * (
        math.log(2 * math.pi * max(rss, 1e-300) / count) + (count + trace) / (count - 2 - trace)
    )


def left_out_squares(residuals: Array, leverage: Array) -> float:
    """The leave-one-out sum of squares; infinite if some row is fitted by itself alone."""
    return (
        float(np.sum((residuals / (1 - leverage)) ** 2)) if leverage.max() < 1 - 1e-7 else math.inf
    )


class BandwidthSearch:
    """A coarse grid on a log scale, then ever smaller steps from its best point.

    With very many scattered rows, the score is taken at a fixed subset and scaled up.
    """

    def __init__(
        self, design: Design, events: Events, kernel: Kernel, criterion: str, progress: Progress
    ) -> None:
        self._design, self._events, self._kernel = design, events, kernel
        self._criterion, self._progress = criterion, progress
        self._rows = np.arange(len(events))
        self._sums = LocalSums(events, design.terms(), events, kernel)
        if not self._sums.on_panel or len(events.places) > 3000:
            self._rows = subset(len(events), max(_SCORED_PAIRS // len(events), 500))
            self._sums = LocalSums(events, design.terms(), events.take(self._rows), kernel)
        self.scores: dict[Bandwidths, float] = {}

    def best(self, spatial: float | None, temporal: float | None) -> Bandwidths:
        """The best bandwidths, keeping any that is given."""
        limits = np.array([self._spatial_limits(), self._temporal_limits()])
        for row, given in enumerate((spatial, temporal)):
            limits[row] = limits[row] if given is None else given
        free = limits[:, 0] < limits[:, 1]
        counts = np.where(free, (8, 6) if free.all() else 24, 1)

        def at(shares: tuple[float, ...]) -> Bandwidths:
            sizes = [
                float(low * (high / low) ** s if low < high else low)
                for (low, high), s in zip(limits, shares)
            ]
            return Bandwidths(round(sizes[0]) if self._kernel.adaptive else sizes[0], sizes[1])

        grid = itertools.product(*(np.linspace(1, 0, count) for count in counts))
        best = min(grid, key=lambda shares: self.score(at(shares)))
        step = free / np.maximum(counts - 1, 1) / 2
        while step.max() > 1e-3:
            moves = [
                best,
                *(
                    tuple(np.clip(best + sign * axis, 0, 1))
                    for axis in np.diag(step)
                    for sign in (1, -1)
                ),
            ]
            moved = min(moves, key=lambda shares: self.score(at(shares)))
            best, step = moved, step / 2 if moved == best else step
        if math.isinf(self.score(at(best))):
            raise KarizError(
                tr(
                    "No bandwidth gives a stable fit. Use fewer predictors, or another search "
                    "criterion."
                )
            )
        widened = [at(shares) for shares in ((1, 1), (1, best[1]), (best[0], 1), best)]
        return next(own for own in widened if self._loss(own, at(best)) < _CHANCE_GAIN)

    def _loss(self, wide: Bandwidths, best: Bandwidths) -> float:
        """How much worse one score is than another, in units of AIC."""
        if self._criterion == "aicc":
            return self.score(wide) - self.score(best)
        ratio = (self.score(wide) + 1e-300) / (self.score(best) + 1e-300)
        return len(self._events) * math.log(ratio)

    def score(self, bandwidths: Bandwidths) -> float:
        """The criterion; infinite where some local fit is not determined."""
        if bandwidths not in self.scores:
            self._progress.update(min(len(self.scores) / 110, 1.0))
            self.scores[bandwidths] = self._score(bandwidths)
        return self.scores[bandwidths]

    def _score(self, bandwidths: Bandwidths) -> float:
        design, by_station = self._design, self._criterion == "station"
        gram, moment = design.unpack(
            self._sums(bandwidths, self._progress.quiet(), 1, not by_station)
        )
        x, y, scale = design.x[self._rows], design.y[self._rows], len(design.y) / len(self._rows)
        whitened = _whiten(gram, np.stack([x.T, moment.T], axis=1))
        if whitened is None:
            return math.inf
        residuals = y - (whitened[:, 0] * whitened[:, 1]).sum(axis=0)
        leverage = np.zeros(1) if by_station else np.square(whitened[:, 0]).sum(axis=0)
        if self._criterion == "aicc" and leverage.max() < 1 - 1e-7:
            return corrected_aic(
                scale * residuals @ residuals, scale * leverage.sum(), len(design.y)
            )
        return scale * left_out_squares(residuals, leverage)

    def _spatial_limits(self) -> tuple[float, float]:
        places = self._events.places
        if self._kernel.adaptive or len(places) == 1:
            return min(2, len(places)), len(places)
        diameter = float(np.hypot(*np.ptp(places, axis=0)))
        return max(
            float(np.median(NeighborSearch(places).spacing())) / 3, diameter / 2000
        ), 10 * diameter

    def _temporal_limits(self) -> tuple[float, float]:
        moments = self._events.moments
        if len(moments) == 1:
            return math.inf, math.inf
        span = float(np.ptp(moments))
        return max(float(np.median(np.diff(moments))) / 2, span / 2000), 10 * span


def _whiten(gram: Array, right: Array) -> Array | None:
    """L⁻¹·right for the Cholesky factor L of each matrix; None if one is singular.

    `gram` is (rows, p, p) and `right` is (p, k, rows). Each step runs over all the rows at once,
    which for small matrices is many times quicker than a LAPACK call for each.
    """
    size = gram.shape[1]
    work = np.concatenate([gram.transpose(1, 2, 0), right], axis=1)
    least = np.diagonal(gram, axis1=1, axis2=2).T.max(axis=0) / _MOST_INFLATION + 1e-40
    for i in range(size):
        if not (work[i, i] > least).all():
            return None
        work[i, i:] /= np.sqrt(work[i, i])
        work[i + 1 :, i + 1 :] -= work[i, i + 1 : size, None] * work[i, None, i + 1 :]
    return work[:, size:]
