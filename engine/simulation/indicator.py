"""Sequential indicator simulation.

A cell's code is its class times `_STEPS`, plus its quantile within the class.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_least, check_number
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.distribution import Distribution
from ..variogram.model import Variogram
from .data import Conditioning
from .family import KINDS, IndicatorFamily
from .scores import ScoreModel
from .sequential import Drawer, Simulation, Turn
from .weights import PatternWeights

MAX_THRESHOLDS = 50
_STEPS = 2048
"""Quantiles within a class. Times 51 classes, a 32-bit code still tells them apart."""
_ROUNDING, _LARGE = 1e-5, 0.01
"""Changes of probability: what 32-bit sums can cause alone, and what is usual in the literature."""


def choose_thresholds(data: Conditioning, typed: Any, extra: float | None) -> Array:
    """Choose the indicator thresholds that split the data: `typed` or deciles, and `extra`.

    They are in the samples' unit, and come back rising.
    """
    chosen = check_array("typed", typed)
    chosen = chosen if len(chosen) else data.distribution.quantile(np.arange(1, 10) / 10)
    chosen = np.unique(chosen if extra is None else np.append(chosen, check_number("extra", extra)))
    if len(chosen) > MAX_THRESHOLDS:
        raise KarizError(tr("There can be at most {limit} thresholds.", limit=MAX_THRESHOLDS))
    splitting = chosen[_splitting(data, chosen)]
    return splitting if len(splitting) else np.array([data.values.min()])


def _splitting(data: Conditioning, thresholds: Array) -> Array:
    return (thresholds >= data.values.min()) & (thresholds < data.values.max())


@dataclass(frozen=True)
class Corrections:
    """Counts the order-relation corrections: draws, those corrected, and their mean size.

    `large` counts the draws whose probabilities changed by more than 0.01 on average.
    """

    draws: int
    corrected: int
    mean_size: float
    large: int = 0


class IndicatorSimulation(Simulation):
    """Sequential indicator simulation (SIS) of the classes between rising `thresholds`.

    `models` has one model for each threshold, or one for all, and is taken as known. With none,
    the thresholds' models are fitted together (all alike with `median_model`), or each on its own
    with `separate_models`. With `average_models`, each batch draws the joint models anew, and each
    realisation the shares of the classes. `fitted` saves fitting the same data again, and
    `like` the tilt.
    """

    def __init__(
        self,
        data: Conditioning,
        thresholds: Any,
        models: Sequence[Variogram] = (),
        median_model: bool = False,
        progress: Progress = SILENT,
        average_models: bool = True,
        separate_models: bool = False,
        fitted: ScoreModel | None = None,
        like: IndicatorFamily | None = None,
    ) -> None:
        self.data, self.thresholds = data, _checked_thresholds(thresholds, len(models))
        self.indicators = (data.values <= self.thresholds[:, None]).astype(float)
        self.shares = self.indicators @ data.weights
        self.family: IndicatorFamily | None = None
        self._options = bool(models), median_model, separate_models
        if not models and separate_models:
            median = self.indicators[[np.argmin(np.abs(self.shares - 0.5))]]
            coded = median if median_model else self.indicators
            models = [data.automatic_model(indicator, KINDS, progress) for indicator in coded]
        elif not models:
            fitted = fitted or ScoreModel(data, progress)
            self.family = IndicatorFamily(
                fitted, self.shares, self.indicators, median_model, progress, like
            )
            self.averaged, models = average_models, self.family.best
        super().__init__(data.points, data.values, models)
        classes = np.searchsorted(self.thresholds, data.values)
        self._codes = classes[:, None] * float(_STEPS)
        self._table = np.concatenate(
            [
                _class_quantiles(data, self.thresholds, classes, number)
                for number in range(len(self.thresholds) + 1)
            ]
        )
        self._tallies: list[Array] = []

    @property
    def corrections(self) -> Corrections:
        """The order-relation corrections so far."""
        draws, corrected, change, large = np.reshape(self._tallies, (-1, 4)).sum(axis=0)
        size = change / max(corrected * len(self.shares), 1)
        return Corrections(int(draws), int(corrected), size, int(large))

    def on(
        self,
        data: Conditioning,
        refit: bool,
        progress: Progress = SILENT,
        thresholds: Array | None = None,
    ) -> IndicatorSimulation:
        """The same method on other samples, with the variograms fitted again or kept.

        `thresholds` replace this simulation's, one for one.
        """
        given, median, separate = self._options
        wanted = self.thresholds if thresholds is None else thresholds
        splitting = _splitting(data, wanted)
        thresholds = choose_thresholds(data, wanted, None)
        if self.family is not None:
            fitted = ScoreModel(data, progress, None if refit else self.family.fitted)
            return IndicatorSimulation(
                data,
                thresholds,
                (),
                median,
                progress,
                self.averaged,
                False,
                fitted,
                None if refit else self.family,
            )
        kept = [model for model, keep in zip(self.models, splitting) if keep]
        models = kept if len(kept) == len(thresholds) else self.models[:1]
        models = [] if refit and not given else models
        return IndicatorSimulation(data, thresholds, models, median, progress, False, separate)

    def _typical_models(self) -> Sequence[Variogram]:
        if self.family is None or not self.averaged:
            return self.models
        return [
            model
            for drawn in self.family.fitted.typical
            for model in self.family.anchored(drawn)[0]
        ]

    def _drawer(self, turn: Turn) -> Drawer:
        shares = np.repeat(self.shares[:, None], turn.width, axis=1)
        models, blend = self.models, None
        if self.family is not None and self.averaged:
            fitted = self.family.fitted
            candidate = fitted.candidate(turn.position)
            histograms = [fitted.histogram(candidate, stream) for stream in turn.streams()]
            shares[:, turn.wanted] = np.transpose(
                [histogram.share_below(self.thresholds) for histogram in histograms]
            )
            models, blend = self.family.anchored(candidate.model)
        self._tallies.append(tally := np.zeros(4))
        return _IndicatorDrawer(
            models, blend, self._codes, shares.astype(np.float32), self._table, turn.wanted, tally
        )


@dataclass
class _IndicatorDrawer(Drawer):
    models: Sequence[Variogram]
    blend: Array | None  # (thresholds, models): each threshold's weights from those of the models
    codes: Array
    shares: Array  # (thresholds, lanes)
    table: Array
    wanted: slice
    tally: Array

    def noise(self, stream: np.random.Generator, count: int) -> Array:
        return stream.random(count, dtype=np.float32)

    def draw(self, near: Array, solved: PatternWeights, pattern: Array, cells: Array) -> None:
        weights = solved.weights.take(pattern, axis=0)
        weights = weights if self.blend is None else self.blend @ weights
        raw = krige_shares(near, weights, self.shares).reshape(len(self.shares), -1)
        cumulative = correct_order(raw)
        change = np.abs(cumulative[1:-1] - raw).sum(axis=0).reshape(cells.shape)[:, self.wanted]
        corrected, large = (
            np.count_nonzero(change > size) for size in (_ROUNDING, _LARGE * len(raw))
        )
        self.tally += (change.size, corrected, change.sum(), large)
        _draw_codes(cumulative, cells.reshape(-1))

    def decode(self, index: int, codes: Array) -> Array:
        return self.table.take(codes.astype(np.intp), mode="clip")


def _checked_thresholds(thresholds: Any, models: int) -> Array:
    thresholds = check_array("thresholds", thresholds)
    check_least("thresholds", thresholds, 1)
    if (np.diff(thresholds) <= 0).any():
        raise KarizError(tr("The thresholds must rise."))
    if models not in (0, 1, len(thresholds)):
        raise KarizError(
            tr(
                "Give one variogram for all thresholds, or one for each of these, separated by "
                "“;”: {thresholds}.",
                thresholds=", ".join(f"{threshold:.6g}" for threshold in thresholds),
            )
        )
    return thresholds


def _class_quantiles(data: Conditioning, thresholds: Array, classes: Array, number: int) -> Array:
    """The data's distribution within a class; uniform in one that holds no data.

    An open tail gets the whole weight of the last sample: a new value is as likely to be the most
    extreme as that sample was.
    """
    low, high = np.concatenate([[data.low], thresholds, [data.high]])[number : number + 2]
    weights, steps = data.weights[classes == number], (np.arange(_STEPS) + 0.5) / _STEPS
    total, whole = weights.sum(), data.distribution
    within = Distribution.of(data.values[classes == number], weights / (total or 1), low, high)
    if number == 0 and whole.lower is not None and total:
        shares = steps * (total + whole.shares[1]) - whole.shares[1]
        tail = whole.quantile((shares + whole.shares[1]) / 2)
        quantiles = np.where(shares < whole.shares[1], tail, within.quantile(shares / total))
    elif number == len(thresholds) and whole.upper is not None and total:
        shares, last = steps * (total + 1 - whole.shares[-2]), 1 - whole.shares[-2]
        tail = whole.quantile(1 - (total + last - shares) / 2)
        quantiles = np.where(shares > total - last, tail, within.quantile(shares / total))
    else:
        quantiles = within.quantile(steps)
    above = np.nextafter(np.float32(low), np.float32(np.inf))
    quantiles = quantiles.astype(np.float32)
    return np.maximum(quantiles, above) if number and high > low else quantiles


def krige_shares(near: Array, weights: Array, shares: Array) -> Array:
    """Simple kriging of each indicator, as (thresholds, cells, lanes).

    `near` is (cells, k, lanes) codes, `weights` is (cells, thresholds or 1, k), and `shares` is
    (thresholds, lanes).
    """
    classes = (near * np.float32(1 / _STEPS)).astype(np.uint8)
    kriged = np.empty((len(shares), len(near), 1, near.shape[2]), dtype=np.float32)
    for level, out in enumerate(kriged):
        column = min(level, weights.shape[1] - 1)
        near[:] = (classes <= level).view(np.uint8)
        np.matmul(weights[:, column : column + 1], near, out=out)
    rest = 1 - weights.sum(axis=2).T
    return kriged[:, :, 0] + rest[:, :, None] * shares[:, None]


def correct_order(raw: Array) -> Array:
    """Correct order relations of (thresholds, lanes) chances: the mean of a pass up and down.

    Returns the cumulative distribution, with a row of zeros before them and of ones after.
    """
    rising = np.empty((len(raw) + 2, raw.shape[1]), np.float32)
    rising[0] = 0
    rising[-1] = 1
    inner = np.minimum(np.maximum(raw, rising[0]), rising[-1], out=rising[1:-1])
    falling = inner.copy()
    for level in range(1, len(raw)):
        np.maximum(inner[level], inner[level - 1], out=inner[level])
        np.minimum(falling[-level - 1], falling[-level], out=falling[-level - 1])
    inner += falling
    inner *= 0.5
    return rising


def _draw_codes(cumulative: Array, uniform: Array) -> None:
    """Invert the piecewise linear distribution at each lane's uniform number, in place."""
    passed = uniform - cumulative[:-1]
    passed /= cumulative[1:] - cumulative[:-1] + np.float32(1e-20)
    # NumPy vectorises a bound that is a row, but not one that is a scalar.
    np.minimum(np.maximum(passed, cumulative[0], out=passed), cumulative[-1], out=passed)
    np.multiply(passed.sum(axis=0), np.float32(_STEPS), out=uniform)
