"""Satellite or reanalysis rain as a covariate of kriged rainfall, weighed by how well it does.

The product is kriged from its values at the gauges, with the rain's own weights. What that misses
of the product at a place is the news that it brings there, and a slope turns it into rain. There
are two such terms:

- each time's own band, whose slope is a random effect about a slope pooled over all times;
- the product's long-term pattern, which is often right where its days are wrong.

With P the kriging precision, a slope needs only zᵀPz, zᵀPu and uᵀPu of the rain z and the band u.
Leaving a gauge out takes one product of its two errors from each, so that test is exact and cheap.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..kriging.rivals import inverse_distance
from ..kriging.system import KrigingSystem
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .gaps import solve_gaps

_SLOPE_SD = 0.5  # of the pooled slope, about zero: a product must earn its weight
_SPREADS = (0.0, 0.1, 0.2, 0.4, 0.8)  # the SDs of a time's slope that are tried
_CLEAR = 2.0  # the gain in log-likelihood for which slopes may vary by time
_PATTERN_MEAN, _PATTERN_VARIANCE = 0.5, 1 / 12  # anything from no use (0) to right (1)
_DRIZZLE = 0.3  # of the mean rain: errors stop shrinking with the rain below this
_LEAST_TIMES = 30  # for a correlation between the times to say anything


class GriddedCovariate:
    """A product's (gauges, times) `values`, NaN where it has none, scaled to the gauges' total.

    `bands` are the scaled values, and `pattern` (gauges,) the long-term means over their mean. A
    gauge that the product misses takes its neighbours' values.
    """

    def __init__(self, points: Array, rainfall: Array, values: Array) -> None:
        both = np.isfinite(rainfall + values)
        if np.count_nonzero(both.any(axis=1)) < 3:
            raise KarizError(
                tr("The gridded rain has values at under 3 gauges. Check its extent and its CRS.")
            )
        filled = np.where(np.isfinite(values), values, inverse_distance(points, values))
        means = long_term_means(filled)
        self.factor = rainfall[both].sum() / (values[both].sum() or np.inf)
        self._level = means.mean() or np.inf
        self.bands, self.pattern = self.scaled(np.nan_to_num(filled), means)

    def scaled(self, values: Array, means: Array) -> tuple[Array, Array]:
        """Put the product's (places, times) values and (places,) means on the same scales."""
        return values * self.factor, means / self._level


@dataclass(frozen=True)
class ProductWeights:
    """The pooled `slope` on the bands, the SD of a time's slope, and the slope on the pattern."""

    slope: float
    spread: float = 0.0
    pattern: float = 0.0

    def at_times(self, forms: Array, degrees_of_freedom: Array) -> tuple[Array, Array, Array]:
        """Find each time's slope from its `quadratic_forms`.

        Also returns the slope's variance as a share of the sill, and the share of the misfit left.
        """
        rain, cross, band = forms
        sill = _misfit(forms, self.slope) / np.maximum(degrees_of_freedom, 1)
        variance = self.spread**2 / (sill + self.spread**2 * band + 1e-12)
        slope = np.maximum(self.slope + variance * (cross - self.slope * band), 0.0)
        left = np.where(rain > 1e-12, _misfit(forms, slope) / np.maximum(rain, 1e-12), 1.0)
        return slope, variance, np.clip(left, 1e-4, 4.0)

    def pattern_slope(self, slope: Array, level: Array) -> Array:
        """The pattern scales a time's mean rain, as far as its band does not already do so."""
        return self.pattern * level * np.maximum(1 - slope, 0.0)


def quadratic_forms(system: KrigingSystem, rain: Array, bands: Array) -> Array:
    """Compute (3, times) zᵀPz, zᵀPu and uᵀPu, from (gauges, times) values with kriged gaps."""
    precision = system.precision()
    dual = precision @ bands
    pairs = (precision @ rain, rain), (dual, rain), (dual, bands)
    return np.array([np.einsum("gt,gt->t", *pair) for pair in pairs])


def fit_product_weights(system: KrigingSystem, layers: Array) -> ProductWeights:
    """Fit the slopes to (3, gauges, times) rain, bands and pattern, which share their gaps."""
    solved = solve_gaps(system, layers)
    times = np.isfinite(solved.misfit[0]) & (solved.degrees_of_freedom > 0)
    if not times.any():
        return ProductWeights(0.0)
    rain, bands, pattern = solved.filled[:, :, times]
    freedom, level = solved.degrees_of_freedom[times], np.nanmean(layers[0][:, times], axis=0)
    forms = quadratic_forms(system, rain, bands)
    pooled = forms @ (1 / (level + _DRIZZLE * level.mean() + 1e-12))
    noise = _misfit(pooled, pooled[1] / (pooled[2] or np.inf)) / freedom.sum()
    slope = max(float(pooled[1] / (pooled[2] + noise / _SLOPE_SD**2 + 1e-12)), 0.0)
    gains = [_log_likelihood_gain(forms, freedom, slope, spread) for spread in _SPREADS]
    weights = ProductWeights(slope, _SPREADS[int(np.argmax(gains))] * (max(gains) > _CLEAR), 1.0)
    # A gauge's peculiarities come back at every time, so the totals count as a single sample.
    slopes = weights.at_times(forms, freedom)[0]
    residual = (rain - slopes * bands).sum(axis=1, keepdims=True)
    expected = (pattern * weights.pattern_slope(slopes, level)).sum(axis=1, keepdims=True)
    totals = quadratic_forms(system, residual, expected)[:, 0]
    noise = _misfit(totals, np.clip(totals[1] / (totals[2] or np.inf), 0, 1)) / freedom.max()
    prior = noise / _PATTERN_VARIANCE + 1e-12
    found = (totals[1] + prior * _PATTERN_MEAN) / (totals[2] + prior)
    return ProductWeights(slope, weights.spread, float(np.clip(found, 0, 1.5)))


def long_term_means(values: Array) -> Array:
    """Average (places, times) values over the times that have one; NaN for a place with none."""
    counts = np.isfinite(values).sum(axis=1)
    return np.nansum(values, axis=1) / np.where(counts > 0, counts, np.nan)


def better_lag(rainfall: Array, values: Array) -> int:
    """Say by how many times the product seems to run late: 1, −1 for early, or else 0."""
    series = long_term_means(rainfall.T), long_term_means(values.T)
    correlations = []
    for lag in (0, 1, -1):
        pair = np.array([series[0], np.roll(series[1], -lag)])[:, 1:-1]
        pair = pair[:, np.isfinite(pair).all(axis=0)]
        if pair.shape[1] < _LEAST_TIMES or not np.ptp(pair, axis=1).all():
            return 0
        correlations.append(np.corrcoef(pair)[0, 1] - 0.15 * abs(lag))
    return (0, 1, -1)[int(np.argmax(correlations))]


def _misfit(forms: Array, slope: Array | float) -> Array:
    """The quadratic form of the rain less the slope times the band."""
    return np.maximum(forms[0] - 2 * slope * forms[1] + slope**2 * forms[2], 0.0)


def _log_likelihood_gain(forms: Array, freedom: Array, slope: float, spread: float) -> float:
    """How much better the times fit if their slopes vary, each at its own sill."""
    misfit = _misfit(forms, slope) + 1e-12
    widening = 1 + spread**2 * forms[2] * freedom / misfit
    explained = (forms[1] - slope * forms[2]) ** 2 / (forms[2] + 1e-12) * (1 - 1 / widening)
    return float(np.sum(freedom * explained / misfit - np.log(widening))) / 2
