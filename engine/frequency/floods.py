"""At-site flood frequency: a gauge's design floods from its annual peaks, with their uncertainty.

The uncertainty is fiducial. Each of many standard samples as long as the record is given the
shape, scale and location with which it has the record's moments. Those curves are the ones that
could have made the record. Unlike a bootstrap of the fitted curve, they allow for a short record
having missed the heavy tail.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_choice
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.science import special
from .distributions import DISTRIBUTIONS, l_moments

RETURN_PERIODS = (2.0, 5.0, 10.0, 25.0, 50.0, 100.0)
LONGEST_PERIOD = 10_000
LEAST_PEAKS = 5
"""Above zero: three parameters and a measure of their error need that many."""
SHORT_RECORD = 20
"""Years. With fewer, the interval of a 100-year flood spans a factor of three or more."""
_DRAWS, _SHAPES = 1000, 21

_EDGES = np.concatenate([[0.0], np.exp(-np.exp(-np.linspace(-2, 13, 91))), [1.0]])
YEAR_SHARES = np.diff(_EDGES)
"""All years in classes from the driest to the rarest flood: the share of each."""
YEAR_PROBABILITIES = _EDGES[:-1] + YEAR_SHARES / 2


@dataclass(frozen=True)
class DesignFloods:
    """Floods for k return periods: (k,) arrays for one place, or (m, k) for several."""

    estimate: Array
    lower: Array
    upper: Array
    """With `lower`, the 95% interval."""
    safe: Array
    """What is exceeded once in the period when the estimate's own error is allowed for."""

    @classmethod
    def stacked(cls, places: Sequence[DesignFloods]) -> DesignFloods:
        """Join the floods of single places."""
        names = ("estimate", "lower", "upper", "safe")
        return cls(*(np.array([getattr(place, name) for place in places]) for name in names))


def check_periods(periods: Sequence[float] | Array) -> Array:
    """Give return periods in years as a rising array, or refuse them."""
    periods = np.unique(check_array("periods", periods))
    if not len(periods) or periods[0] < 1.01 or periods[-1] > LONGEST_PERIOD:
        raise KarizError(
            tr("Return periods are numbers of years from 1.01 to {most:,}.", most=LONGEST_PERIOD)
        )
    return periods


def main_period(periods: Array) -> int:
    """Find the position of the return period that is nearest to 100 years."""
    return int(np.argmin(np.abs(np.log(periods / 100))))


def can_fit(peaks: Array) -> bool:
    """Tell whether annual peaks, with NaN for gaps, are enough for a `FloodCurve`."""
    flowing = peaks[peaks > 0]
    return len(flowing) >= LEAST_PEAKS and bool(np.ptp(flowing) > 0)


class FloodCurve:
    """The flood frequency curve of one gauge, from its annual peaks in order of time.

    NaN is a gap. Years of no flow have a probability of their own, and the `distribution`, one of
    `DISTRIBUTIONS`, is fitted to the others.
    """

    def __init__(self, peaks: Sequence[float] | Array, distribution: str = "gev") -> None:
        peaks = check_array("peaks", peaks, gaps=True)
        if (peaks < 0).any() or not can_fit(peaks):
            raise KarizError(
                tr(
                    "A flood frequency curve needs {least} annual peaks above zero that are not "
                    "all equal, and no negative one.",
                    least=LEAST_PEAKS,
                )
            )
        check_choice("distribution", distribution, list(DISTRIBUTIONS))
        self.distribution = distribution
        self.peaks = peaks[np.isfinite(peaks)].astype(float)
        self._flowing = self.peaks[self.peaks > 0]
        self.zero_years = len(self.peaks) - len(self._flowing)
        self._family = DISTRIBUTIONS[distribution]
        scaled = np.log(self._flowing) if self._family.logarithmic else self._flowing
        self._moments = self._family.moments(scaled)
        self.parameters = np.array(self._family.parameters(*self._moments))
        """Location, scale and shape; of natural logarithms for the logarithmic families."""

    @property
    def l_moments(self) -> Array:
        """The mean, L-scale, L-skewness and L-kurtosis of the peaks above zero."""
        return l_moments(self._flowing)

    def quantiles(self, periods: Array) -> Array:
        """Give the fitted flood of each return period, in years."""
        dry = np.array(self.zero_years / len(self.peaks))
        return self._quantiles(self.parameters, dry, 1 - 1 / np.asarray(periods, dtype=float))

    def interval(self, periods: Array) -> tuple[Array, Array]:
        """Give the 95% limits of those floods."""
        estimate = self.quantiles(periods)
        lower, upper = np.quantile(self._plausible(1 - 1 / periods), [0.025, 0.975], axis=0)
        return np.minimum(lower, estimate), np.maximum(upper, estimate)

    def floods(self, periods: Sequence[float] | Array = RETURN_PERIODS) -> DesignFloods:
        """Give the floods of rising return periods, with their limits and safe values."""
        periods = check_periods(periods)
        estimate = self.quantiles(periods)
        years = self._plausible(YEAR_PROBABILITIES, step=2)
        safe = np.maximum(expected_floods(years, periods), estimate)
        return DesignFloods(estimate, *self.interval(periods), safe)

    def log_variances(self, periods: Array) -> Array:
        """Give the sampling variance of each flood's logarithm, from its central 68% interval."""
        limits = np.quantile(self._plausible(1 - 1 / periods), [0.1587, 0.8413], axis=0)
        lower, upper = np.log(np.maximum(limits, self.least_flood))
        return np.square((upper - lower) / 2)

    @property
    def least_flood(self) -> float:
        """What stands for a flood of zero where a logarithm is needed: 1% of the mean peak."""
        return 0.01 * float(self.peaks.mean())

    def plotting_periods(self) -> Array:
        """Give the return period of each peak, smallest first, by Gringorten's positions."""
        count = len(self.peaks)
        return (count + 0.12) / (np.arange(count, 0, -1) - 0.44)

    @cached_property
    def trend(self) -> tuple[float, float]:
        """Kendall's tau of the peaks against time, and the Mann–Kendall test's two-sided p."""
        count = len(self.peaks)
        score = np.triu(np.sign(self.peaks - self.peaks[:, None])).sum()
        sizes = np.append(count, np.unique(self.peaks, return_counts=True)[1]).astype(float)
        terms = sizes * (sizes - 1) * (2 * sizes + 5) / 18
        zscore = max(abs(score) - 1, 0) / math.sqrt(terms[0] - terms[1:].sum())
        return float(score / math.comb(count, 2)), math.erfc(zscore / math.sqrt(2))

    def _quantiles(self, parameters: Array, dry: Array, probabilities: Array) -> Array:
        flowing = (probabilities - dry) / (1 - dry)
        found = self._family.quantiles(parameters, np.clip(flowing, 1e-12, 1 - 1e-12))
        return np.where(flowing > 0, found, 0.0)

    def _plausible(self, probabilities: Array, step: int = 1) -> Array:
        """(draws, k) quantiles of the curves that could have made the record."""
        draws = self._fiducial[:, ::step, None]
        return self._quantiles(draws[:3], draws[3], probabilities)

    @cached_property
    def _fiducial(self) -> Array:
        """(4, draws): location, scale, shape and the chance of a year with no flow."""
        shapes, (means, spreads, skews) = _standard_moments(self.distribution, len(self._flowing))
        mean, spread, skew = self._moments
        draws = np.arange(_DRAWS)
        above = np.minimum(np.maximum((skews < skew).sum(axis=0), 1), len(shapes) - 1)
        below = np.maximum(above - 1, 0)
        rise = np.maximum(skews[above, draws] - skews[below, draws], 1e-12)
        share = np.clip((skew - skews[below, draws]) / rise, 0, 1)

        def matched(table: Array) -> Array:
            return (1 - share) * table[below, draws] + share * table[above, draws]

        scale = spread / np.exp(matched(np.log(spreads)))
        location = mean - spread * matched(means / spreads)
        dry = np.zeros(_DRAWS)
        if self.zero_years:
            dry = special.betaincinv(self.zero_years, len(self._flowing), (draws + 0.5) / _DRAWS)
        return np.array([location, scale, (1 - share) * shapes[below] + share * shapes[above], dry])


def with_trends(curves: Sequence[FloodCurve]) -> Array:
    """Mark the records whose peaks rise or fall, with 5% of false discoveries among the marked."""
    chances = np.array([curve.trend[1] for curve in curves])
    ranked = np.sort(chances)
    passed = ranked[ranked <= 0.05 * np.arange(1, len(ranked) + 1) / len(ranked)]
    return chances <= passed.max(initial=-1.0)


def expected_floods(years: Array, periods: Array) -> Array:
    """Find what is exceeded once in each period, on average over equally plausible curves.

    `years` is (curves, classes): each curve at `YEAR_PROBABILITIES`.
    """
    order = np.argsort(years, axis=None)
    shares = np.tile(YEAR_SHARES / len(years), len(years))[order]
    return np.interp(1 - 1 / periods, np.cumsum(shares) - shares / 2, years.ravel()[order])


@functools.lru_cache(maxsize=128)
def _standard_moments(distribution: str, count: int) -> tuple[Array, Array]:
    """Shapes, and the (3, shapes, draws) moments of fixed standard samples of `count` years."""
    family = DISTRIBUTIONS[distribution]
    shapes = np.linspace(*family.shapes, _SHAPES if any(family.shapes) else 1)
    scores = np.sort(np.random.default_rng(count).standard_normal((_DRAWS, count)))
    nodes = np.linspace(-5, 5, 201)
    node, share = np.divmod(np.clip(scores + 5, 0, 9.999) / 0.05, 1)
    node = node.astype(np.int64)
    tables = family.variate(special.ndtr(nodes), shapes[:, None])
    samples = (table[node] + share * np.diff(table)[node] for table in tables)
    return shapes, np.stack([family.moments(sample) for sample in samples], axis=1)
