"""The shapes of correlation in space and in time, and random draws that have them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, subset
from ..runtime.science import distance, lapack, linalg
from ..runtime.threads import chunks
from .weights import Events

EXACT_SIZE = 1000
"""A covariance matrix up to this size is factorised whole, in a few hundredths of a second."""
_LANDMARKS = 300
"""Places that carry the field past that size. It was fitted at no more, so no detail is lost."""


def in_space(lags: Array, scale: float) -> Array:
    """Matérn 3/2 at lags in metres. A scale of 0 is no correlation, and ∞ is a shared value."""
    if scale == 0:
        return (lags == 0) + 0.0
    ratio = lags / scale
    return (1 + ratio) * np.exp(-np.minimum(ratio, 100))


def spatial_scales(events: Events, count: int) -> Array:
    """From correlation between neighbours alone to correlation across the whole network."""
    widest = events.diameter / 3
    narrowest = min(max(float(np.median(events.spacing)) / 2, widest / 30), widest / 3)
    return np.geomspace(narrowest, widest, count) if widest else np.zeros(0)


@dataclass(frozen=True)
class Persistence:
    """Correlation in time: exp(−lag/length), none if the length is 0, or a cycle of that length."""

    length: float
    cyclic: bool = False

    def matrix(self, moments: Array) -> Array:
        """The (t, t) correlations of (t,) distinct moments."""
        if self.length == 0:
            return np.eye(len(moments))
        lags = np.abs(moments[:, None] - moments) / self.length
        return np.cos(2 * math.pi * lags) if self.cyclic else np.exp(-np.minimum(lags, 100))

    def draw(self, moments: Array, count: int, stream: np.random.Generator) -> Array:
        """(t, count) series of unit variance at sorted moments."""
        if self.cyclic:
            phase = 2 * math.pi * moments / self.length
            waves = np.column_stack([np.cos(phase), np.sin(phase)])
            return waves @ stream.standard_normal((2, count))
        shocks = stream.standard_normal((count, len(moments))).T
        if self.length == 0:
            return shocks
        # eₜ − ρₜ·eₜ₋₁ = √(1 − ρₜ²)·shock is a system with two diagonals.
        carried = np.exp(-np.diff(moments) / self.length)
        bands = np.array([np.ones(len(moments)), np.append(-carried, 0)])
        fresh = np.sqrt(1 - np.append(0, carried) ** 2)
        shocks *= fresh[:, None]
        return lapack.dtbtrs(bands, shocks, uplo="L", diag="U", overwrite_b=True)[0]


def square_root(covariance: Array) -> Array:
    """A factor F with F·Fᵀ = covariance, which may be singular."""
    jitter = 1e-10 * np.trace(covariance) / len(covariance) + 1e-300
    return np.linalg.cholesky(covariance + jitter * np.eye(len(covariance)))


@dataclass(frozen=True)
class MaternSum:
    """A sum of spatial correlations: (k,) `variances` at (k,) `scales` in metres."""

    scales: Array
    variances: Array

    def matrix(self, first: Array, second: Array) -> Array:
        """The covariances between (m, 2) and (n, 2) places."""
        lags = distance.cdist(first, second)
        covariance = np.zeros(lags.shape)
        for scale, variance in zip(self.scales, self.variances):
            if variance > 0:
                covariance += variance * in_space(lags, scale)
        return covariance

    def draw(self, places: Array, count: int, stream: np.random.Generator) -> Array:
        """(n, count) fields. Among many places, what landmarks do not carry is independent."""
        if len(places) <= EXACT_SIZE:
            root = square_root(self.matrix(places, places))
            return root @ stream.standard_normal((len(places), count))
        landmarks = places[subset(len(places), _LANDMARKS)]
        root = square_root(self.matrix(landmarks, landmarks))
        shocks = stream.standard_normal((len(landmarks), count)).astype(np.float32)
        fields = stream.standard_normal((len(places), count), np.float32)
        for rows in chunks(len(places), 1000):
            carried = linalg.solve_triangular(
                root, self.matrix(landmarks, places[rows]), lower=True, check_finite=False
            )
            rest = np.maximum(self.variances.sum() - np.square(carried).sum(axis=0), 0)
            fields[rows] *= np.sqrt(rest, dtype=np.float32)[:, None]
            fields[rows] += carried.T.astype(np.float32) @ shocks
        return fields
