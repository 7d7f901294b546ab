"""Scoring bandwidths, and the search for the best."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array, subset
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import Progress
from .data import WHOLE_LEVERAGE, corrected_aic
from .design import products
from .weights import Bandwidths, Events, Kernel, LocalSums

_SCORED_PAIRS = 30_000_000
"""Weights for one score. More would take seconds each, and a search takes about 100 scores."""
_MOST_INFLATION = {np.float64: 1e10, np.float32: 1e5}
"""A local system worse than this has lost all but a few of its digits."""
_VARIES, _NO_SIGN = 0.05, 0.25
"""A p-value under the first shows variation. Over the second there is not even a hint of it."""


class SearchSpace:
    """The rows at which bandwidths are scored, and the (2, 2) limits in space and in time.

    With very many scattered rows, the score is taken at a fixed subset and scaled up.
    """

    def __init__(self, events: Events, kernel: Kernel) -> None:
        self.events, self.kernel, self.rows = events, kernel, np.arange(len(events))
        self.sums = LocalSums(events, events, kernel, rough=True)
        if self.sums.weight_count > _SCORED_PAIRS / 3:
            self.rows = subset(len(events), max(_SCORED_PAIRS // len(events), 500))
            self.sums = LocalSums(events, events.take(self.rows), kernel, rough=True)
        self.limits = np.array([self._spatial_limits(), self._temporal_limits()])

    @property
    def revealing(self) -> tuple[float, float]:
        """The widest bandwidths that keep about half of a gradient across the data."""
        spread, stretch = self.events.spread, 2 if self.kernel.shape == "bisquare" else 1
        stations = 0.35 * stretch * len(self.events.places)
        spatial = stations if self.kernel.adaptive else stretch * spread.spatial
        return spatial, stretch * spread.temporal

    def _spatial_limits(self) -> tuple[float, float]:
        """From well inside the spacing of stations to weights that are all but equal."""
        events, count = self.events, len(self.events.places)
        if self.kernel.adaptive or count == 1:
            return min(2, count), count
        return max(
            float(np.median(events.spacing)) / 3, events.diameter / 2000
        ), 10 * events.diameter

    def _temporal_limits(self) -> tuple[float, float]:
        span = float(np.ptp(self.events.moments))
        return (max(self.events.step / 2, span / 2000), 10 * span) if span else (math.inf, math.inf)


class BandwidthSearch:
    """Searches bandwidths for (n,) `y` on (n, p) `x`: a coarse grid, then ever smaller steps.

    `spent` is the effective number of parameters that other terms have already taken from `y`.
    """

    def __init__(
        self,
        space: SearchSpace,
        x: Array,
        y: Array,
        criterion: str,
        progress: Progress,
        spent: float = 0.0,
    ) -> None:
        self._space, self._criterion, self._progress = space, criterion, progress
        self._terms = products(x, y).astype(space.sums.kind)
        self._x, self._y, self._spent = x[space.rows], y[space.rows], spent
        self._limits = space.limits.copy()
        self.scores: dict[Bandwidths, float] = {}

    def best(
        self,
        given: Sequence[float | None],
        start: Bandwidths | None = None,
        precision: float = 1e-3,
    ) -> Bandwidths:
        """The best bandwidths, keeping the spatial or temporal one that is `given`.

        A `start` replaces the grid. `precision` is a share of the range of the logarithms.
        """
        for axis, size in enumerate(given):
            self._limits[axis] = self._space.limits[axis] if size is None else size
        found = self._descend(self._limits, start, precision)
        if math.isinf(self.score(found)):
            raise KarizError(
                tr(
                    "No bandwidth gives a stable fit. Use fewer predictors, or another search "
                    "criterion."
                )
            )
        return found

    def steered(self, best: Bandwidths, p_values: Sequence[float]) -> Bandwidths:
        """Settle what the score cannot, by the tests that effects vary in space and in time.

        Few stations make the score noisy. Where a test shows variation, the bandwidth is kept
        narrow enough to show it, unless that scores clearly worse. Where there is no sign of any,
        it is set to its widest, unless the narrow one gains more than its standard error.
        """
        limits, chosen = self._limits.copy(), best
        for axis, p_value in enumerate(p_values):
            (low, high), trial = limits[axis], limits.copy()
            ceiling = max(self._space.revealing[axis], low)
            if p_value <= _VARIES and (chosen.spatial, chosen.temporal)[axis] > ceiling:
                trial[axis, 1], allowed = min(ceiling, high), 2
            elif p_value > _NO_SIGN and low < high:
                trial[axis, 0], allowed = high, 1
            else:
                continue
            candidate = self._descend(trial, chosen, 1e-2)
            if self._within(candidate, best, allowed):
                limits, chosen = trial, candidate
        return chosen

    def score(self, bandwidths: Bandwidths) -> float:
        """The criterion; infinite where some local fit is not determined."""
        if bandwidths not in self.scores:
            self._progress.update(min(len(self.scores) / 110, 1.0))
            self.scores[bandwidths] = self._score(bandwidths)
        return self.scores[bandwidths]

    def _descend(self, limits: Array, start: Bandwidths | None, precision: float) -> Bandwidths:
        """Positions are shares of the way from each lower limit to the upper, on a log scale."""
        free = limits[:, 0] < limits[:, 1]
        counts = np.where(free, (8, 6) if free.all() else 16, 1)

        def at(shares: Sequence[float]) -> Bandwidths:
            spatial, temporal = (
                float(f"{low * (high / low) ** share:.10g}") if low < high else float(low)
                for (low, high), share in zip(limits, shares)
            )
            return Bandwidths(round(spatial) if self._space.kernel.adaptive else spatial, temporal)

        positions = [] if start is None else [_position(start, limits)]
        if not positions or math.isinf(self.score(at(positions[0]))):
            positions = list(itertools.product(*(np.linspace(1, 0, count) for count in counts)))
        best = min(positions, key=lambda shares: self.score(at(shares)))
        step = free / np.maximum(counts - 1, 1) / (2 if len(positions) > 1 else 4)
        while step.max() > precision:
            moves = [
                tuple(np.clip(best + move, 0, 1)) for move in (*np.diag(step), *np.diag(-step))
            ]
            moved = min([best, *moves], key=lambda shares: self.score(at(shares)))
            best, step = moved, step / 2 if moved == best else step
        return at(best)

    def _within(self, candidate: Bandwidths, best: Bandwidths, errors: float) -> bool:
        """Whether the loss is under so many standard errors, with stations as the sample."""
        if math.isinf(self.score(candidate)):
            return False
        first, second = (
            (residuals / (1 - leverage)) ** 2
            for residuals, leverage in map(self._fit, (candidate, best))
        )
        events, rows = self._space.events, self._space.rows
        unit = events.station if len(events.places) > 2 else events.moment
        loss = np.bincount(np.unique(unit[rows], return_inverse=True)[1], first - second)
        return bool(loss.sum() <= errors * loss.std() * math.sqrt(len(loss)))

    def _score(self, bandwidths: Bandwidths) -> float:
        residuals, leverage = self._fit(bandwidths)
        count = len(self._terms)
        scale = count / len(residuals)
        if leverage.max() >= WHOLE_LEVERAGE:
            return math.inf
        if self._criterion == "aicc":
            trace = scale * leverage.sum() + self._spent
            return corrected_aic(scale * float(residuals @ residuals), trace, count)
        return scale * float(np.sum((residuals / (1 - leverage)) ** 2))

    def _fit(self, bandwidths: Bandwidths) -> tuple[Array, Array]:
        """Residuals and leverages. A singular system counts as a leverage of 1."""
        apart, sums = self._criterion == "station", self._space.sums
        totals = sums(self._terms, bandwidths, self._progress.quiet(), apart=apart)
        whitened = _whiten(totals, self._x, _MOST_INFLATION[sums.kind])
        if whitened is None:
            return self._y, np.ones(1)
        residuals = self._y - (whitened[:, 0] * whitened[:, 1]).sum(axis=0)
        return residuals, np.zeros(1) if apart else np.square(whitened[:, 0]).sum(axis=0)


def _position(bandwidths: Bandwidths, limits: Array) -> tuple[float, ...]:
    return tuple(
        min(max(math.log(size / low) / math.log(high / low), 0), 1) if low < high else 1.0
        for size, (low, high) in zip((bandwidths.spatial, bandwidths.temporal), limits)
    )


def _whiten(totals: Array, x: Array, most_inflation: float) -> Array | None:
    """L⁻¹x and L⁻¹XᵀWy, as (p, 2, rows), where L·Lᵀ = XᵀWX; None if one of those is singular.

    `totals` are the weighted sums of `products`. Each step runs over all the rows at once, which
    for small matrices is many times quicker than a LAPACK call for each.
    """
    size = x.shape[1]
    work = np.empty((size, size + 2, len(x)))
    for packed, (row, column) in enumerate(zip(*np.tril_indices(size))):
        work[column, row] = totals[:, packed]  # only the upper triangle is used
    work[:, size] = x.T
    work[:, size + 1] = totals[:, -size:].T
    least = work[range(size), range(size)].max(axis=0) / most_inflation + 1e-40
    for i in range(size):
        if not (work[i, i] > least).all():
            return None
        work[i, i:] /= np.sqrt(work[i, i])
        for j in range(i + 1, size):
            work[j, j:] -= work[i, j] * work[i, j:]
    return work[:, size:]
