"""Offsets between points in the form in which many anisotropic models can share them."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..runtime.arrays import Array


class PointPairs:
    """Each pair of k data once, a datum with itself included, for `PointModels.covariances`.

    Finite (k, k) `lags`, such as distances by water, replace straight lines for isotropic models.
    """

    def __init__(
        self, points: Array, variable_of: Array, variables: int, lags: Array | None = None
    ) -> None:
        first, second = np.triu_indices(len(points))
        if lags is None:
            self.squares = offset_squares(*(points[first] - points[second]).T)
        else:
            self.squares = offset_squares(lags[first, second], np.zeros(len(first)))
        self.together = np.flatnonzero(~self.squares.any(axis=0))
        self.variables = variable_of[first] * variables + variable_of[second]
        self.pair_of = np.empty((len(points), len(points)), dtype=np.intp)
        self.pair_of[first, second] = self.pair_of[second, first] = np.arange(len(first))


def offset_squares(east: Array, north: Array) -> Array:
    """Stack Δx², Δx·Δy and Δy², from which any anisotropic distance follows by one product."""
    return np.array([east * east, east * north, north * north])


def quadratic_form(azimuth: Any, ratio: Any) -> Array:
    """Return the (..., 3) factors on `offset_squares` whose sum is the squared distance."""
    sine, cosine = np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))
    extra = 1 / ratio**2 - 1
    return np.stack([1 + extra * cosine**2, -2 * extra * sine * cosine, 1 + extra * sine**2], -1)
