"""A satellite's view of the sample's daily rain."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import distance

_SCALE = 40e3  # m, as in the gauges' own showers


def satellite_rain(gauges: Array, rain: Array, cells: Array, seed: int) -> Array:
    """Draw (cells, days) mm that agree with the (gauges, days) rain, but are noisy and a fifth low.

    The square roots between the gauges are a conditional simulation. Points are (n, 2) metres.
    """
    random = np.random.default_rng([seed, 41])
    roots = np.sqrt(np.where(np.isnan(rain), np.nanmean(rain, axis=0), rain))
    level = roots.mean(axis=0)
    points, count = np.vstack([gauges, cells]), len(gauges)
    covariance = np.exp(-distance.cdist(points, points) / _SCALE) + 0.03 * np.eye(len(points))
    factor = np.linalg.cholesky(covariance)
    known = np.linalg.solve(factor[:count, :count], roots - level)
    unknown = roots.std(axis=0) * random.standard_normal((len(cells), len(level)))
    seen = level + factor[count:] @ np.vstack([known, unknown])
    seen *= random.lognormal(0, 0.12, seen.shape) * random.lognormal(0, 0.2, len(level))
    return (0.75 * np.maximum(seen, 0) ** 2).round(1)
