"""Estimates with their error variance, and their scores against observations."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, finite_mean

Z_95 = 1.959963984540054


@dataclass(frozen=True)
class Estimates:
    """An estimate and its error variance per target; NaN where there is none."""

    estimate: Array
    variance: Array

    @property
    def std_error(self) -> Array:
        """The square root of the variance."""
        return np.sqrt(self.variance)

    def scaled(self, factors: Array | float) -> Estimates:
        """The estimates of the values times positive factors."""
        return Estimates(self.estimate * factors, self.variance * np.square(factors))

    def interval(self) -> tuple[Array, Array]:
        """The Gaussian 95% interval."""
        margin = Z_95 * self.std_error
        return self.estimate - margin, self.estimate + margin

    def zscores(self, observed: Array) -> Array:
        """(observed − estimate) / standard error; NaN where the variance is zero."""
        return (observed - self.estimate) / np.where(self.variance > 0, self.std_error, np.nan)


@dataclass(frozen=True)
class Validation:
    """Observations beside the estimates made without them. Scores skip NaN."""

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
        estimates = Estimates(self.estimates.estimate[rows], self.estimates.variance[rows])
        return Validation(self.observed[rows], estimates, self.zscore[rows])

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
