"""The Gaussian likelihood that the fits of variograms share."""

from __future__ import annotations

import contextlib

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import lapack

IMPOSSIBLE = 1e9
"""The log-determinant given to a matrix that is not positive definite."""
_MOST_STACKED = 48
"""Up to this size, calling LAPACK for each matrix costs more than factorising it."""


def whiten(covariance: Array, values: Array) -> tuple[float, Array, Array | None]:
    """Return log|C|, U⁻ᵀ·values and the Cholesky factor U; that is None if C has none."""
    upper, failed = lapack.dpotrf(covariance.T)
    if failed:
        return IMPOSSIBLE, np.ones(values.shape), None
    return 2 * np.log(upper.diagonal()).sum(), lapack.dtrtrs(upper, values, trans=1)[0], upper


def gaussian_terms(covariance: Array, values: Array) -> tuple[float, float]:
    """Return the log-determinant and the quadratic form, summed over the columns of `values`."""
    if not values.size:
        return 0.0, 0.0
    log_determinant, whitened, _ = whiten(covariance, values)
    return float(log_determinant) * values.size / len(values), float(np.square(whitened).sum())


def stacked_terms(covariances: Array, values: Array) -> tuple[Array, Array]:
    """Return the (c, 1) log-determinants and (c, s) quadratic forms of (k, s) values.

    `covariances` is (c, k, k). Small ones are bordered by the values, so that one call of
    Cholesky's method leaves the whitened values in the last rows of every factor.
    """
    size, sets = values.shape
    if size <= _MOST_STACKED:
        bordered = np.zeros((len(covariances), size + sets, size + sets))
        bordered[:, :size, :size] = covariances
        bordered[:, size:] = np.hstack([values.T, 1e100 * np.eye(sets)])
        with contextlib.suppress(np.linalg.LinAlgError):
            lower = np.linalg.cholesky(bordered)
            logarithms = np.log(np.einsum("cii->ci", lower)[:, :size])
            return 2 * logarithms.sum(axis=1)[:, None], np.square(lower[:, size:, :size]).sum(
                axis=2
            )
    determinants, whitened, _ = zip(*(whiten(matrix, values) for matrix in covariances))
    return np.array(determinants)[:, None], np.square(whitened).sum(axis=1)


def deviance(
    log_determinant: Array | float,
    quadratic: Array | float,
    degrees_of_freedom: Array | float,
    profiled: bool = True,
) -> tuple[Array, Array]:
    """Return −2·log-likelihood, without its 2π, and the factor on the sill at which it holds.

    If `profiled`, that is the best factor, and otherwise 1. The arguments broadcast.
    """
    best = np.maximum(quadratic, 1e-20) / np.maximum(degrees_of_freedom, 1)
    factor = best if profiled else np.ones_like(best)
    return log_determinant + degrees_of_freedom * np.log(factor) + quadratic / factor, factor
