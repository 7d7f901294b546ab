"""95% intervals of kriged flows, for each time or for means over months.

The error of ln(flow + offset) is taken to have the kriging variance times a sill of its own at each
time, which shows in how far the gauges then disagree. The multiple of that standard error lies
between Student's t and what the gauges left out would have needed.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..kriging.system import KrigingSystem
from ..runtime.arrays import Array, finite_mean, subset
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from .gaps import solve_gaps

_OFFSET = 0.1  # of the median gauge's mean flow: errors stop shrinking with the flow below it
_USUAL_SHARE = 0.2  # of a time's sill that is the mean of all times', since few gauges set it
_PRIOR_VALUES = 100  # a 95% quantile of fewer values says less than Student's t does
_MOST_TIMES = 2000
_FOLDS = 10


@dataclass(frozen=True)
class FlowBand:
    """The `sill` (times,) of the scaled values, and the `multiple` of a standard error to allow.

    `offset` is NaN for values that can be negative, which are not scaled. `added` (targets, times)
    is the kriging variance that gaps add. `held` (gauges,) is the share of each gauge's values
    that lay inside its band when it was left out.
    """

    offset: float
    sill: Array
    multiple: float
    added: Array
    held: Array

    @classmethod
    def fit(
        cls,
        system: KrigingSystem,
        observed: Array,
        left_out: Array,
        weights: Array,
        progress: Progress = SILENT,
    ) -> FlowBand:
        """Size the band by (gauges, times) `observed` values and their estimates when `left_out`.

        `weights` (targets, gauges) are the kriging weights of the full network.
        """
        count = len(observed)
        band = cls(_offset(observed), np.zeros(0), np.nan, np.zeros(0), np.full(count, np.nan))
        scaled = band._scaled(observed)
        solved = solve_gaps(system, scaled[None], np.arange(count), weights, progress)
        degrees = solved.degrees_of_freedom
        sill = _steadied(solved.misfit, degrees)[0]
        # Without one gauge, the misfit is less by the square of that gauge's z-score.
        others = np.maximum(solved.misfit - (scaled - solved.estimate[0]) ** 2 / solved.variance, 0)
        errors = np.sqrt(solved.variance * _steadied(others, degrees - 1))
        misses = np.abs(scaled - band._scaled(left_out)) / np.maximum(errors, 1e-12)
        misses = misses[:, subset(misses.shape[1], _MOST_TIMES)]
        fold = np.arange(count) % _FOLDS
        for number in np.unique(fold):
            multiple = _multiple(misses[fold != number], count - 1)
            for row in np.flatnonzero(fold == number):
                band.held[row] = finite_mean(np.heaviside(multiple - misses[row], 1))
        return replace(band, sill=sill, multiple=_multiple(misses, count), added=solved.added)

    @property
    def coverage(self) -> float:
        """The mean of `held` over the gauges."""
        return finite_mean(self.held)

    def limits(self, estimates: Array, variances: Array) -> tuple[Array, Array]:
        """The limits of (targets, times) estimates, whose kriging `variances` are (targets,)."""
        half = self.multiple * np.sqrt((variances[:, None] + self.added) * self.sill)
        if np.isnan(self.offset):
            return estimates - half, estimates + half
        shifted = estimates + self.offset
        lower = np.maximum(shifted * np.exp(-half) - self.offset, 0.0)
        upper = shifted * np.exp(half) - self.offset
        return np.minimum(lower, estimates), np.maximum(upper, estimates)

    def _scaled(self, values: Array) -> Array:
        return values if np.isnan(self.offset) else np.log(values + self.offset)


def _offset(observed: Array) -> float:
    means = np.array([finite_mean(series) for series in observed])
    if np.nanmin(observed) < 0 or not (means > 0).any():
        return np.nan
    return _OFFSET * float(np.median(means[means > 0]))


def _steadied(misfits: Array, degrees_of_freedom: Array) -> Array:
    """Each time's sill from (rows, times) misfits, drawn towards its row's mean."""
    sills = misfits / np.where(degrees_of_freedom > 0, degrees_of_freedom, np.nan)
    usual = np.array([[finite_mean(row)] for row in sills])
    return np.where(np.isnan(sills), usual, (1 - _USUAL_SHARE) * sills + _USUAL_SHARE * usual)


def _multiple(misses: Array, gauges: int) -> float:
    """Student's t, moved up to halfway, in ratio, to the 95% quantile of some absolute z-scores."""
    student = float(special.stdtrit(max(gauges - 1, 1), 0.975))
    misses = misses[np.isfinite(misses)]
    needed = float(np.quantile(misses, 0.95)) if len(misses) else 0.0
    share = 0.5 * len(misses) / (len(misses) + _PRIOR_VALUES)
    return student * (needed / student) ** share if needed > 0 else student
