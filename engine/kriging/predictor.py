"""Estimates and variances at many targets, from one factorised system."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import blas
from ..statistics.estimates import Estimates


@dataclass(frozen=True)
class Predictor:
    """Made by `KrigingSystem.predictor`.

    The precision of the data is factor·diag(signs)·factorᵀ. With no `signs` the factor is a lower
    triangle, which halves the work. Every large product goes through SciPy's BLAS: where NumPy
    has a copy of its own, the two would spin against each other.
    """

    factor: Array
    signs: Array | None
    drift_factor: Array
    data_terms: Array
    """(n, 1 + 2p): each datum's share in the estimate, in the drift's part of the variance, and in
    the Lagrange multipliers."""
    drift_terms: Array
    """(p, 1 + 2p): the same for each drift term."""

    @property
    def chunk_size(self) -> int:
        """How many targets to take at once, so that their covariances stay in cache."""
        return max(120_000 // len(self.factor), 128)

    def __call__(
        self, cross: Array, drift: Array, target_variance: Array | float, rows: Array | None = None
    ) -> Estimates:
        """`cross` is overwritten. It may hold some `rows` of the data only, if the rest are 0."""
        kept = slice(None) if rows is None else rows
        terms = blas.dgemm(1.0, self.data_terms[kept].T, cross.T).T + drift @ self.drift_terms
        if rows is None and self.signs is None:
            whitened = blas.dtrmm(1.0, self.factor.T, cross.T, overwrite_b=True)
        else:
            whitened = blas.dgemm(1.0, self.factor[kept].T, cross.T)
        if drift.size:
            whitened = blas.dgemm(
                -1.0, self.drift_factor.T, drift.T, 1.0, whitened, overwrite_c=True
            )
        signed = whitened if self.signs is None else whitened * self.signs[:, None]
        of_drift, multipliers = np.split(terms[:, 1:], 2, axis=1)
        variance = target_variance + np.einsum("ij,ij->i", drift, of_drift)
        variance -= np.einsum("ij,ij->j", whitened, signed)
        lagrange = np.einsum("ij,ij->i", drift, multipliers)
        return Estimates(terms[:, 0], np.maximum(variance, 0.0), lagrange=lagrange)
