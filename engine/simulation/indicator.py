"""Sequential indicator simulation.

A cell's code is its class times `_STEPS`, plus its quantile within the class.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.jit import kernel
from ..runtime.lanes import lane_sum, lanes
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.distribution import Distribution
from ..variogram.model import Variogram
from .data import Conditioning
from .path import Plan
from .sequential import Simulation

MAX_THRESHOLDS = 50
_STEPS = 2048
_KINDS = ("spherical", "exponential")


def choose_thresholds(data: Conditioning, typed: Sequence[float], extra: float | None) -> Array:
    """The typed thresholds or the deciles, and `extra`; only those that split the data."""
    chosen = np.array(typed) if len(typed) else data.distribution.quantile(np.arange(1, 10) / 10)
    chosen = np.unique(chosen if extra is None else np.append(chosen, extra))
    if len(chosen) > MAX_THRESHOLDS:
        raise KarizError(tr("There can be at most {limit} thresholds.", limit=MAX_THRESHOLDS))
    splitting = chosen[(chosen >= data.values.min()) & (chosen < data.values.max())]
    return splitting if len(splitting) else np.array([data.values.min()])


@dataclass(frozen=True)
class Corrections:
    """How many draws there were, how many were corrected, and the mean change of a probability."""

    draws: int
    corrected: int
    mean_size: float


class IndicatorSimulation(Simulation):
    """`models` has one model for each threshold, or one for all; with none they are fitted."""

    def __init__(
        self,
        data: Conditioning,
        thresholds: Array,
        models: Sequence[Variogram] = (),
        median_model: bool = False,
        progress: Progress = SILENT,
    ) -> None:
        self.thresholds = thresholds
        self.indicators = (data.values <= thresholds[:, None]).astype(float)
        self.shares = self.indicators @ data.weights
        if len(models) not in (0, 1, len(thresholds)):
            raise KarizError(
                tr(
                    "Give one variogram for all thresholds, or one for each of these, separated by "
                    "“;”: {thresholds}.",
                    thresholds=", ".join(f"{threshold:.6g}" for threshold in thresholds),
                )
            )
        median = self.indicators[[np.argmin(np.abs(self.shares - 0.5))]]
        fitted = median if median_model else self.indicators
        models = models or [data.automatic_model(coded, _KINDS, progress) for coded in fitted]
        classes = np.searchsorted(thresholds, data.values)
        super().__init__(data.points, data.values, classes * float(_STEPS), models)
        self._table = np.concatenate(
            [_class_quantiles(data, thresholds, classes, own) for own in range(len(thresholds) + 1)]
        )
        self._tallies: list[tuple[float, ...]] = []

    @property
    def corrections(self) -> Corrections:
        """The order-relation corrections so far."""
        corrected, change, draws = np.reshape(self._tallies, (-1, 3)).sum(axis=0)
        return Corrections(
            int(draws), int(corrected), change / max(corrected * len(self.shares), 1)
        )

    def _noise(self, stream: np.random.Generator, count: int) -> Array:
        return stream.random(count, dtype=np.float32)

    def _draw(self, codes: Array, plan: Plan, first: int, part: slice) -> None:
        shares = self.shares.astype(np.float32)
        tally = _propagate(
            codes, plan.neighbors, plan.weights, shares, first, part.start, part.stop
        )
        self._tallies.append((*tally, (part.stop - part.start) * codes.shape[1]))

    def _decode(self, codes: Array) -> Array:
        return self._table.take(codes.astype(np.intp), mode="clip")


def _class_quantiles(data: Conditioning, thresholds: Array, classes: Array, own: int) -> Array:
    """The data's own distribution within a class; uniform in one that holds no data."""
    low, high = np.concatenate([[data.low], thresholds, [data.high]])[own : own + 2]
    weights = data.weights[classes == own]
    within = Distribution.of(data.values[classes == own], weights / (weights.sum() or 1), low, high)
    quantiles = within.quantile((np.arange(_STEPS) + 0.5) / _STEPS).astype(np.float32)
    above = np.nextafter(np.float32(low), np.float32(np.inf))
    return np.maximum(quantiles, above) if own and high > low else quantiles


@kernel
def _propagate(
    codes: Array, neighbors: Array, weights: Array, shares: Array, first: int, start: int, stop: int
) -> Array:
    count, width = len(shares), codes.shape[1]
    raw, rising = np.empty((2, count, width), np.float32)
    cumulative = np.zeros((count + 2, width), np.float32)
    cumulative[-1] = 1
    near = np.empty((neighbors.shape[1], width), np.float32)
    tally = np.zeros(2)
    for cell in range(start, stop):
        # Fetched in one tight loop, the neighbours' cache misses overlap.
        for t in lanes(0, width):
            for k in range(len(near)):
                near[k, t] = codes[neighbors[cell, k], t]
        for level in range(count):
            own = weights[cell, min(level, weights.shape[1] - 1)]
            _krige_share(near, own, shares[level], level, raw[level])
        _correct_order(raw, rising, cumulative, tally)
        _draw_codes(cumulative, codes[first + cell], raw[0], rising[0])
    return tally


@kernel
def _krige_share(near: Array, weights: Array, mean: float, level: int, out: Array) -> None:
    """Simple kriging of one indicator."""
    limit, rest = np.float32((level + 1) * _STEPS), np.float32(1)
    for weight in weights:
        rest -= weight
    for t in lanes(0, len(out)):
        out[t] = mean * rest
    spare = len(near) % 4
    for k in range(spare):
        for t in lanes(0, len(out)):
            out[t] += weights[k] * np.float32(near[k, t] < limit)
    for k in range(spare, len(near), 4):  # four at a time spares three in four stores
        a, b, c, d = weights[k], weights[k + 1], weights[k + 2], weights[k + 3]
        for t in lanes(0, len(out)):
            first = a * np.float32(near[k, t] < limit) + b * np.float32(near[k + 1, t] < limit)
            last = c * np.float32(near[k + 2, t] < limit) + d * np.float32(near[k + 3, t] < limit)
            out[t] += first + last


@kernel
def _correct_order(raw: Array, rising: Array, cumulative: Array, tally: Array) -> None:
    """The mean of an upward and a downward pass within [0, 1]. Tallies count and size."""
    count, width = raw.shape
    zero, one, half = np.float32(0), np.float32(1), np.float32(0.5)
    for level in range(count):
        below = rising[level - 1] if level else cumulative[0]
        for t in lanes(0, width):
            rising[level, t] = np.minimum(np.maximum(raw[level, t], below[t]), one)
    falling, change = np.ones(width, np.float32), np.zeros(width, np.float32)
    for level in range(count - 1, -1, -1):
        for t in lanes(0, width):
            falling[t] = np.maximum(np.minimum(raw[level, t], falling[t]), zero)
            cumulative[level + 1, t] = half * (rising[level, t] + falling[t])
            change[t] += np.abs(cumulative[level + 1, t] - raw[level, t])
    changed, size = 0, 0.0
    for t in lanes(0, width):
        changed += lane_sum(np.int64(change[t] > 1e-5))
        size += lane_sum(np.float64(change[t]))
    tally[0] += changed
    tally[1] += size


@kernel
def _draw_codes(cumulative: Array, uniform: Array, position: Array, gap: Array) -> None:
    """Invert the piecewise linear distribution at each lane's uniform number, in place."""
    zero, one, tiny = np.float32(0), np.float32(1), np.float32(1e-20)
    for t in lanes(0, len(uniform)):
        position[t] = zero
    for level in range(len(cumulative) - 1):
        low, high = cumulative[level], cumulative[level + 1]
        for t in lanes(0, len(uniform)):
            gap[t] = np.maximum(uniform[t] - low[t], zero) / (high[t] - low[t] + tiny)
        for t in lanes(0, len(uniform)):
            position[t] += np.minimum(gap[t], one)
    for t in lanes(0, len(uniform)):
        uniform[t] = position[t] * np.float32(_STEPS)
