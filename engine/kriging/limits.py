"""A limit on the absolute sum of kriging weights, which guards against wild extrapolation."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array


def limit_weights(
    weights: Array, covariance: Array, contrasts: Array, limit: float
) -> tuple[Array, Array]:
    """Shrink (m, n) weights until Σ|λ| ≤ limit; also returns which rows cannot get there.

    The result is what kriging gives with just enough extra error variance on every datum, so the
    weights stay unbiased. `contrasts` is the orthonormal basis of `split_drift`.
    """
    over = np.flatnonzero(np.abs(weights).sum(axis=1) > limit)
    limited = weights.copy()
    if len(over) and contrasts.size:
        strength, vectors = np.linalg.eigh(contrasts.T @ covariance @ contrasts)
        strength = np.maximum(strength / max(strength[-1], 1e-300), 1e-14)
        directions = contrasts @ vectors
        free = weights[over] @ directions

        def shrunk(log_ridge: Array) -> Array:
            ridge = np.exp(log_ridge)[:, None]
            return weights[over] - (free * ridge / (strength + ridge)) @ directions.T

        low, high = np.outer([-35.0, 35.0], np.ones(len(over)))
        for _ in range(24):
            middle = (low + high) / 2
            enough = np.abs(shrunk(middle)).sum(axis=1) <= limit
            low, high = np.where(enough, low, middle), np.where(enough, middle, high)
        limited[over] = shrunk(high)
    return limited, np.abs(limited).sum(axis=1) > limit + 1e-9
