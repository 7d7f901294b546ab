"""The errors of kriged rainfall.

Errors grow with the rain, and are skewed. On square roots they are nearly even, so the spread is
kept there. Its size follows the disagreement of the gauges at that time, and one factor for the
whole series makes 95% of the left-out values fall inside their intervals.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..runtime.arrays import Array, finite_mean
from ..runtime.science import special
from ..statistics.estimates import Z_95, nash_sutcliffe

_DRY_SHARE = 0.2  # a dry place on a wet day errs like one with this share of the day's mean
_PRIOR_VALUES = 40  # a 95% quantile of fewer values says less than the model does


@dataclass(frozen=True)
class RainEstimates:
    """(places, times) estimates in the data's unit, with their errors; NaN where there is none.

    `spread` is the SD of the error of the square root, or of the value itself if not `rooted`.
    The 95% interval spans `student` (times,) × `widening` spreads, and `gain` scales the variance.
    """

    estimate: Array
    spread: Array
    student: Array
    rooted: bool = True
    widening: Array | float = 1.0
    gain: Array | float = 1.0

    @classmethod
    def plain(cls, estimate: Array, variance: Array) -> RainEstimates:
        """Gaussian errors with the model's own variance."""
        return cls(estimate, np.sqrt(variance), np.full(estimate.shape[1], Z_95), rooted=False)

    @classmethod
    def scaled(
        cls,
        estimate: Array,
        variance: Array,
        misfit: Array,
        degrees_of_freedom: Array,
        level: Array,
    ) -> RainEstimates:
        """Size the errors by each time's misfit of the roots, and by the proportional effect."""
        degrees_of_freedom = np.where(degrees_of_freedom > 0, degrees_of_freedom, np.nan)
        wetness = (estimate / np.where(level > 0, level, 1.0) + _DRY_SHARE) / (1 + _DRY_SHARE)
        spread = np.sqrt(variance * np.maximum(misfit, 0) / degrees_of_freedom * np.sqrt(wetness))
        return cls(estimate, spread, special.stdtrit(degrees_of_freedom, 0.975))

    @property
    def std_error(self) -> Array:
        """The standard error, in the data's unit."""
        if not self.rooted:
            return self.spread
        return self.spread * np.sqrt(self.gain * (4 * self.estimate + 2 * self.spread**2))

    def interval(self) -> tuple[Array, Array]:
        """The 95% interval, never below zero."""
        margin = self.spread * self.student * self.widening
        if not self.rooted:
            return np.maximum(self.estimate - margin, 0), self.estimate + margin
        root = np.sqrt(self.estimate)
        return np.maximum(root - margin, 0) ** 2, (root + margin) ** 2

    def take(self, rows: Array | slice) -> RainEstimates:
        """Some of the places."""
        widening, gain = (f[rows] if isinstance(f, np.ndarray) else f for f in self._factors)
        estimate, spread = self.estimate[rows], self.spread[rows]
        return replace(self, estimate=estimate, spread=spread, widening=widening, gain=gain)

    def misses(self, observed: Array) -> Array:
        """Each error over its interval's reach. Rightly dry values are NaN: they test nothing."""
        margin = np.where(self.spread > 1e-6, self.spread * self.student, np.nan)
        ratio = np.abs(np.sqrt(observed) - np.sqrt(self.estimate)) / margin
        return np.where(observed + self.estimate > 0, ratio, np.nan)

    def calibration(self, observed: Array) -> dict[str, Any]:
        """The `widening` and the `gain` that these left-out values ask for."""
        misses = self.misses(observed)
        told = np.isfinite(misses)
        if not self.rooted or not told.any():
            return {"widening": 1.0, "gain": 1.0}
        trust = told.sum() / (told.sum() + _PRIOR_VALUES)
        squares = (observed - self.estimate)[told] ** 2
        gain = squares.sum() / np.square(replace(self, gain=1.0).std_error[told]).sum()
        return {
            "widening": float(1 + trust * (np.quantile(misses[told], 0.95) - 1)),
            "gain": float(1 + trust * (gain - 1)),
        }

    def coverage(self, observed: Array) -> float:
        """The share of the values inside their interval, at times with rain somewhere."""
        lower, upper = self.interval()
        counted = np.isfinite(observed + upper) & (observed > 0).any(axis=0)
        inside = (lower - 1e-9 <= observed) & (observed <= upper + 1e-9)
        return finite_mean(inside[counted].astype(float))

    @property
    def _factors(self) -> tuple[Array | float, Array | float]:
        return self.widening, self.gain


@dataclass(frozen=True)
class Score:
    """How estimates compare with observations: RMSE in their unit, NSE, and the bias in percent."""

    rmse: float
    nse: float
    bias: float

    @classmethod
    def of(cls, observed: Array, estimate: Array) -> Score:
        """Score the values that have both an observation and an estimate."""
        errors = estimate - observed
        mean = finite_mean(observed[np.isfinite(errors)])
        bias = 100 * finite_mean(errors) / mean if mean > 0 else np.nan
        return cls(finite_mean(errors**2) ** 0.5, nash_sutcliffe(observed, estimate), bias)
