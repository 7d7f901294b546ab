"""The distributions of annual peaks, and their fits by L-moments or by moments of logarithms.

Each is location + scale × a standard variate that may have a shape. The GEV and the generalised
logistic have Hosking's sign of the shape k: below zero, the upper tail is heavy.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import optimize, special

_NO_SHAPE = 1e-6  # nearer to zero, the formulas are 0 / 0 and their limit is used


def l_moments(samples: Array) -> Array:
    """Compute the mean, L-scale, L-skewness and L-kurtosis of (..., n) samples, with n ≥ 4.

    >>> l_moments(np.array([1.0, 2, 3, 4, 5])).round(6) + 0
    array([3., 1., 0., 0.])
    """
    count = samples.shape[-1]
    ranks = np.arange(count)
    factors = [np.ones(count), *((ranks - r) / (count - 1 - r) for r in range(3))]
    weighted = np.sort(samples) @ np.cumprod(factors, axis=0).T / count
    b0, b1, b2, b3 = np.moveaxis(weighted, -1, 0)
    scale = 2 * b1 - b0
    divisor = np.where(scale > 0, scale, np.inf)
    third = 6 * b2 - 6 * b1 + b0
    fourth = 20 * b3 - 30 * b2 + 12 * b1 - b0
    return np.array([b0, scale, third / divisor, fourth / divisor])


def product_moments(samples: Array) -> Array:
    """Compute the mean, standard deviation and unbiased skewness of (..., n) samples."""
    count = samples.shape[-1]
    mean = samples.mean(axis=-1)
    spread = samples.std(axis=-1, ddof=1)
    cubes = ((samples - mean[..., None]) ** 3).sum(axis=-1)
    skew = count * cubes / ((count - 1) * (count - 2) * np.where(spread > 0, spread, np.inf) ** 3)
    return np.array([mean, spread, skew])


@dataclass(frozen=True)
class FloodDistribution:
    """A family of distributions, and how it is fitted."""

    variate: Callable[[Array, Array], Array]
    """The standard quantile, from probabilities of not being exceeded and shapes."""
    parameters: Callable[[float, float, float], tuple[float, float, float]]
    """Location, scale and shape, from the first three `moments`."""
    shapes: tuple[float, float] = (0.0, 0.0)
    """The shapes that rivers may have, from the least skewed to the most."""
    logarithmic: bool = False

    def moments(self, samples: Array) -> Array:
        """Measure the location, spread and skew of (..., n) samples on the family's own scale."""
        return product_moments(samples) if self.logarithmic else l_moments(samples)[:3]

    def quantiles(self, parameters: Array, probabilities: Array) -> Array:
        """Give the peaks with these probabilities of not being exceeded, never below zero."""
        location, scale, shape = parameters
        found = location + scale * self.variate(probabilities, shape)
        return np.exp(np.minimum(found, 300)) if self.logarithmic else np.maximum(found, 0.0)


def _bent(variate: Array, shape: Array) -> Array:
    """(1 − exp(−k·y)) / k, which is y for k = 0."""
    shape = np.where(np.abs(shape) < 1e-12, 1e-12, shape)
    return -np.expm1(-shape * variate) / shape


def _gev(probabilities: Array, shape: Array) -> Array:
    return _bent(-np.log(-np.log(probabilities)), shape)


def _logistic(probabilities: Array, shape: Array) -> Array:
    return _bent(special.logit(probabilities), shape)


def _pearson(probabilities: Array, skew: Array) -> Array:
    """The frequency factor. SciPy's `pearson3.ppf` took the wrong tail before 1.9.2."""
    normal = special.ndtri(probabilities)
    slight = np.abs(skew) < 0.01
    safe = np.where(slight, 1.0, skew)
    gamma = special.gammaincinv(4 / safe**2, np.where(safe > 0, probabilities, 1 - probabilities))
    return np.where(slight, normal + skew * (normal**2 - 1) / 6, gamma * safe / 2 - 2 / safe)


def _fit_gev(mean: float, l_scale: float, l_skew: float) -> tuple[float, float, float]:
    def excess(shape: Array) -> float:
        return float(2 * _bent(np.log(3), shape) / _bent(np.log(2), shape) - 3 - bounded)

    bounded = min(max(l_skew, -0.95), 0.99)
    shape = optimize.brentq(excess, -0.9999, 10, xtol=1e-13)
    if abs(shape) < _NO_SHAPE:
        return _fit_gumbel(mean, l_scale, l_skew)
    gamma = math.gamma(1 + shape)
    scale = l_scale * shape / (gamma * (1 - 2**-shape))
    return mean - scale * (1 - gamma) / shape, scale, shape


def _fit_gumbel(mean: float, l_scale: float, _: float) -> tuple[float, float, float]:
    scale = l_scale / math.log(2)
    return mean - np.euler_gamma * scale, scale, 0.0


def _fit_logistic(mean: float, l_scale: float, l_skew: float) -> tuple[float, float, float]:
    shape = -min(max(l_skew, -0.99), 0.99)
    if abs(shape) < _NO_SHAPE:
        return mean, l_scale, 0.0
    ratio = float(np.sinc(shape))
    return mean + l_scale * (1 - ratio) / shape, l_scale * ratio, shape


DISTRIBUTIONS = {
    "gev": FloodDistribution(_gev, _fit_gev, (0.75, -0.75)),
    "logistic": FloodDistribution(_logistic, _fit_logistic, (0.5, -0.75)),
    "gumbel": FloodDistribution(_gev, _fit_gumbel),
    "lognormal": FloodDistribution(_pearson, lambda mean, sd, _: (mean, sd, 0.0), logarithmic=True),
    "logpearson": FloodDistribution(_pearson, lambda *moments: moments, (-3.0, 2.0), True),
}


def l_moment_curves() -> dict[str, Array]:
    """Trace the (2, k) L-skewness and L-kurtosis of the families that are fitted by L-moments."""
    shapes = np.linspace(-0.75, 0.6, 41)
    two, three, four = (_bent(np.log(base), shapes) for base in (2, 3, 4))
    gumbel = math.log(9 / 8, 2), 16 - 10 * math.log(3, 2)
    return {
        "gev": np.array([2 * three / two - 3, (5 * four - 10 * three + 6 * two) / two]),
        "logistic": np.array([-shapes[:29], (1 + 5 * shapes[:29] ** 2) / 6]),
        "gumbel": np.array(gumbel)[:, None],
    }
