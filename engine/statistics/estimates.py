"""Estimates with their error variance, and their scores against observations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..runtime.arrays import Array, finite_mean

Z_95 = 1.959963984540054


@dataclass(frozen=True)
class Estimates:
    """Kriged results: (m,) estimates, and error variances in the squared unit; NaN for none."""

    estimate: Array
    variance: Array
    limits: tuple[Array, Array] | None = None
    """The ends of the 95% interval, where that is not the Gaussian one."""
    lagrange: Array | float = 0.0
    """The Lagrange multipliers times the target's drift. Logarithms need it on the way back."""
    conserved: Array | None = None
    """For a quantity that adds up: what the same weights give for the untransformed values."""
    exceedance: Array | None = None
    """The probability of being above a threshold, if one was given."""

    @property
    def std_error(self) -> Array:
        """The square root of the variance."""
        return np.sqrt(self.variance)

    def scaled(self, factors: Array | float) -> Estimates:
        """The estimates of the values times positive factors."""
        limits = self.limits and (self.limits[0] * factors, self.limits[1] * factors)
        variance = self.variance * np.square(factors)
        return Estimates(self.estimate * factors, variance, limits, exceedance=self.exceedance)

    def take(self, rows: Array | slice) -> Estimates:
        """The estimates of some of the targets."""
        return Estimates(
            self.estimate[rows],
            self.variance[rows],
            self.limits and (self.limits[0][rows], self.limits[1][rows]),
            np.broadcast_to(self.lagrange, self.estimate.shape)[rows],
            None if self.conserved is None else self.conserved[rows],
            None if self.exceedance is None else self.exceedance[rows],
        )

    @classmethod
    def joined(cls, parts: Sequence[Estimates]) -> Estimates:
        """Several sets of estimates of one kind, end to end."""
        parts = [part.take(slice(None)) for part in parts]

        def join(name: str) -> Any:
            columns = [getattr(part, name) for part in parts]
            return None if columns[0] is None else np.concatenate(columns, axis=-1)

        limits = None if parts[0].limits is None else tuple(join("limits"))
        others = map(join, ("lagrange", "conserved", "exceedance"))
        return cls(join("estimate"), join("variance"), limits, *others)

    def raised_to(self, bound: float) -> Estimates:
        """The same, with no estimate or limit below `bound`."""
        lower, upper = (np.maximum(limit, bound) for limit in self.interval())
        estimate = np.maximum(self.estimate, bound)
        return Estimates(estimate, self.variance, (lower, upper), exceedance=self.exceedance)

    def interval(self) -> tuple[Array, Array]:
        """The 95% interval."""
        if self.limits:
            return self.limits
        margin = Z_95 * self.std_error
        return self.estimate - margin, self.estimate + margin

    def zscores(self, observed: Array) -> Array:
        """(observed − estimate) / standard error; NaN where the variance is zero."""
        return (observed - self.estimate) / np.where(self.variance > 0, self.std_error, np.nan)


@dataclass(frozen=True)
class Validation:
    """A cross-validation: (n,) observations beside estimates made without them. Scores skip NaN.

    A z-score is the normal score of an observation's place in its predicted distribution, so that
    it lies within ±1.96 when the observation lies in its 95% interval.
    """

    observed: Array
    estimates: Estimates
    zscore: Array

    @classmethod
    def of(cls, observed: Array, estimates: Estimates) -> Validation:
        """Validation with z-scores on the scale of the observations."""
        return cls(observed, estimates, estimates.zscores(observed))

    def scaled(self, factors: Array | float) -> Validation:
        """The same for the values times positive factors."""
        return Validation(self.observed * factors, self.estimates.scaled(factors), self.zscore)

    def take(self, rows: Array) -> Validation:
        """The same for some of the observations."""
        return Validation(self.observed[rows], self.estimates.take(rows), self.zscore[rows])

    @property
    def residual(self) -> Array:
        """Observed minus estimated."""
        return self.observed - self.estimates.estimate

    @property
    def mean_error(self) -> float:
        """The mean of estimated minus observed."""
        return -finite_mean(self.residual)

    @property
    def rmse(self) -> float:
        """The root mean square error."""
        return math.sqrt(finite_mean(self.residual**2))

    @property
    def nse(self) -> float:
        """The Nash–Sutcliffe efficiency."""
        return nash_sutcliffe(self.observed, self.estimates.estimate)

    @property
    def zscore_sd(self) -> float:
        """The sample SD of the z-scores: 1 for honest error bars, more for narrow ones."""
        known = self.zscore[np.isfinite(self.zscore)]
        return float(known.std(ddof=1)) if len(known) > 1 else math.nan

    @property
    def coverage(self) -> float:
        """The share of observations inside their 95% interval."""
        return finite_mean(np.where(np.isfinite(self.zscore), np.abs(self.zscore) <= Z_95, np.nan))


def nash_sutcliffe(observed: Array, estimated: Array) -> float:
    """1 − MSE / variance over the pairs that have both; NaN for constant observations."""
    both = np.isfinite(observed) & np.isfinite(estimated)
    if not both.any() or np.ptp(observed[both]) == 0:
        return math.nan
    return 1 - finite_mean((observed - estimated)[both] ** 2) / float(observed[both].var())
