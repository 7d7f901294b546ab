"""Many small kriging systems solved at once, for moving neighbourhoods and simulation.

The last axis of every array runs over the systems, so that each step of one elimination serves
them all. Symmetric matrices are packed as their lower triangle, row by row.
"""

from __future__ import annotations

import functools
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.jit import kernel
from ..runtime.lanes import lane_width, lanes
from ..statistics.estimates import Estimates
from .system import SINGULAR_PIVOT, STABILISING_NUGGET

MAX_NEIGHBORS = 400


@dataclass(frozen=True)
class Batch:
    """m systems of k data, with positive definite covariances and p drift terms."""

    covariance: Array  # (k·(k + 1)/2, m)
    cross: Array  # (k, m)
    target_variance: Array | float
    drift: Array  # (p, k, m)
    target_drift: Array  # (p, m)
    present: Array  # (k, m): False pads a system that has fewer data


@dataclass(frozen=True)
class BatchSolution:
    """(k, m) weights and (m,) variances."""

    weights: Array
    variance: Array
    stabilised: bool


@functools.cache
def packed_pairs(size: int) -> tuple[Array, Array]:
    """The row and the column of each packed element."""
    rows, columns = np.tril_indices(size)
    return rows, columns


def batch_size(neighbors: int) -> int:
    """How many systems to solve at once, to bound memory."""
    return max(600_000 // (neighbors + 3) ** 2 * 2, 8) | 1  # odd, so rows do not collide in cache


def solve_batch(batch: Batch, scale: Array | float) -> BatchSolution:
    """Solve the systems. `scale` is the variance against which a pivot counts as singular."""
    weights, variance, singular = _solve(batch, scale, 0.0)
    if singular.any():
        weights, variance, _ = _solve(batch, scale, singular * STABILISING_NUGGET * scale)
    return BatchSolution(weights, np.maximum(variance, 0.0), bool(singular.any()))


def solve_shared(
    covariance: Array, values: Array, ordinary: bool, sill: float, system_of: Array, cross: Array
) -> Estimates | None:
    """Do simple or `ordinary` kriging of m targets that share s systems; None if one is singular.

    `covariance` is packed, (pairs, s), and `values` is (k, s). `system_of` is (m,), and `cross` is
    (k, m). Each system is factorised once, so a target costs k²/2 products, and not k³/6.
    """
    drift = np.ones((int(ordinary), *values.shape))
    batch = Batch(covariance, values, sill, drift, 0 * drift[:, 0], np.ones(values.shape, bool))
    matrix, inverses, dual, singular = _factorise(batch, sill, 0.0)
    if singular.any():
        return None
    columns = packed_pairs(len(inverses))[1]
    whitened = np.vstack([cross, np.ones((len(drift), len(system_of)))])
    estimate = np.einsum("km,km->m", dual.take(system_of, axis=1), whitened)
    _substitute_forward(matrix[: len(columns)] * inverses[columns], system_of, whitened)
    scaled = whitened * inverses.take(system_of, axis=1)
    variance = np.maximum(sill - np.einsum("km,km->m", scaled, whitened), 0.0)
    return Estimates(estimate, variance, lagrange=scaled[-1] * ordinary)


def simple_kriging(correlations: Array, size: int) -> tuple[Array, Array]:
    """Solve m simple kriging systems of `size` data, with a sill of 1, by Cholesky's method.

    `correlations` is (pairs, m): those among the data and then the target, in the order of
    `np.triu_indices(size + 1, 1)`. Returns (size, m) weights and (m,) variances in its precision.
    """
    weights, variance, singular = _cholesky_weights(correlations, size, 0.0)
    if singular.any():
        again = _cholesky_weights(correlations[:, singular], size, STABILISING_NUGGET)
        weights[:, singular], variance[singular], _ = again
    return weights, np.maximum(variance, 0)


def _cholesky_weights(correlations: Array, size: int, nugget: float) -> tuple[Array, Array, Array]:
    """Each row of the factor takes one `einsum` over all systems, which beats a compiled loop."""
    count = correlations.shape[1]
    factor = np.empty((size, size + 1, count), correlations.dtype)  # Lᵀ, above its diagonal
    inverses = np.empty((size, count), correlations.dtype)
    start = 0
    for j in range(size):
        above = factor[:j, j]
        pivot = 1 + nugget - np.einsum("km,km->m", above, above)
        inverses[j] = (pivot > SINGULAR_PIVOT) / np.sqrt(np.maximum(pivot, SINGULAR_PIVOT))
        row = np.einsum("kim,km->im", factor[:j, j + 1 :], above, out=factor[j, j + 1 :])
        np.subtract(correlations[start : start + len(row)], row, out=row)
        row *= inverses[j]
        start += len(row)
    variance = 1 - np.einsum("km,km->m", factor[:, size], factor[:, size])
    weights = np.empty_like(inverses)
    for j in range(size - 1, -1, -1):
        known = np.einsum("km,km->m", factor[j, j + 1 : size], weights[j + 1 :])
        weights[j] = (factor[j, size] - known) * inverses[j]
    return weights, variance, (inverses == 0).any(axis=0)


def _solve(batch: Batch, scale: Array | float, nugget: Array | float) -> tuple[Array, Array, Array]:
    matrix, _, weights, singular = _factorise(batch, scale, nugget)
    return weights[: len(batch.cross)], matrix[-1], singular


def _factorise(batch: Batch, scale: Array | float, nugget: Array | float) -> tuple[Array, ...]:
    """Return the packed L·D, 1 / D, the weights with their multipliers, and which are singular."""
    data, count = batch.cross.shape
    pivots = data + len(batch.drift)
    starts = np.cumsum(np.arange(pivots + 1))
    diagonal = (starts + np.arange(pivots + 1))[:data]
    matrix = _bordered(batch, starts)
    matrix[diagonal] = np.where(batch.present, matrix[diagonal] + nugget, scale)
    # A drift term that repeats the others among these data has no pivot, and is dropped.
    floors = np.zeros((pivots, count))
    floors[data:] = (
        1e-12 * np.square(batch.drift * batch.present).sum(axis=1) / batch.target_variance
    )
    inverses, weights = np.empty((pivots, count)), np.empty((pivots, count))
    with np.errstate(all="ignore"):
        _eliminate(matrix, floors, inverses, weights, lane_width(96))
    singular = ~(np.abs(matrix[diagonal]).min(axis=0) > SINGULAR_PIVOT * scale)
    return matrix, inverses, weights, singular


def _bordered(batch: Batch, starts: Array) -> Array:
    """The data's covariances, then a row for each drift term, then the target's row."""
    data, count = batch.cross.shape
    matrix = np.empty((starts[-1] + len(starts), count))
    matrix[: starts[data]] = batch.covariance
    matrix[starts[data] :] = 0.0
    for start, row in zip(starts[data:], [*batch.drift, batch.cross]):
        matrix[start : start + data] = row * batch.present
    matrix[starts[-1] + data : -1] = batch.target_drift
    matrix[-1] = batch.target_variance
    if not batch.present.all():
        rows, columns = packed_pairs(data)
        matrix[: starts[data]] *= batch.present[rows] & batch.present[columns]
    return matrix


@kernel
def _subtract_products(out: Array, left: Array, right: Array, count: int, a: int, b: int) -> None:
    """out −= Σ left[k]·right[k] over k < count, in lanes a to b; four terms a pass."""
    for k in range(0, count - 3, 4):
        for t in lanes(a, b):
            out[t] -= (left[k, t] * right[k, t] + left[k + 1, t] * right[k + 1, t]) + (
                left[k + 2, t] * right[k + 2, t] + left[k + 3, t] * right[k + 3, t]
            )
    for k in range(count - count % 4, count):
        for t in lanes(a, b):
            out[t] -= left[k, t] * right[k, t]


@kernel
def _eliminate(matrix: Array, floors: Array, inverses: Array, row: Array, tile: int) -> None:
    """L·D·Lᵀ elimination. It leaves the variance in the last element and the weights in `row`."""
    pivots, count = floors.shape
    for a in range(0, count, tile):
        b = min(a + tile, count)
        for i in range(pivots + 1):
            start = i * (i + 1) // 2
            for j in range(i + 1):
                _subtract_products(matrix[start + j], row, matrix[j * (j + 1) // 2 :], j, a, b)
                if j < i:
                    for t in lanes(a, b):
                        row[j, t] = matrix[start + j, t] * inverses[j, t]
            if i < pivots:
                for t in lanes(a, b):
                    usable = np.abs(matrix[start + i, t]) > floors[i, t]
                    inverses[i, t] = usable / (matrix[start + i, t] + (1.0 - usable))
        _substitute_back(matrix, inverses, row, a, b)


@kernel
def _substitute_back(matrix: Array, inverses: Array, row: Array, a: int, b: int) -> None:
    for j in range(len(row) - 2, -1, -1):
        out, inverse = row[j], inverses[j]
        for i in range(j + 1, len(row)):
            solved, factor = row[i], matrix[i * (i + 1) // 2 + j]
            for t in lanes(a, b):
                out[t] -= solved[t] * factor[t] * inverse[t]


@kernel
def _substitute_forward(lower: Array, system_of: Array, vectors: Array) -> None:
    """Overwrite each column of `vectors` with L⁻¹ times it, for the packed L of its system."""
    for i in range(1, len(vectors)):
        out = vectors[i]
        for j in range(i):
            factor, known = lower[i * (i + 1) // 2 + j], vectors[j]
            for t in lanes(0, len(system_of)):
                out[t] -= factor[system_of[t]] * known[t]
