"""How well a model explains the data: its restricted likelihood, on several scales at once.

With P the projection on the contrasts of the drift and Q an orthonormal basis of the drift, the
matrix P·C·P + Q·Qᵀ has the determinant of the contrasts' covariance. Its inverse, less Q·Qᵀ, is
the precision from which leaving a datum out follows in closed form.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.science import lapack, linalg
from ..statistics.constancy import is_constant
from ..variogram.model import Variogram
from ..variogram.search import Fit, minimise
from .priors import Model, primary_model

if TYPE_CHECKING:
    from .supports import Observed, Supports

IMPOSSIBLE = 1e9
"""The log-determinant given to a model whose matrix is not positive definite."""
_JITTER = 1e-9


@dataclass(frozen=True)
class Terms:
    """The parts of a likelihood. The first axis runs over scales, and a second over folds."""

    log_determinant: Array
    quadratic: Array
    freedom: Array
    log_jacobian: Array
    size: Array
    """The factor that the model was given before it was compared with the standardised values."""
    size_known: bool

    def __add__(self, other: Terms) -> Terms:
        """Those of two independent blocks, under one model at one size."""
        names = ("log_determinant", "quadratic", "freedom", "log_jacobian")
        sums = [getattr(self, name) + getattr(other, name) for name in names]
        return Terms(sums[0], sums[1], sums[2], sums[3], self.size, self.size_known)

    @property
    def best_size(self) -> Array:
        """The factor that fits the model to the standardised values."""
        return self.size * self._misfit

    @property
    def log_likelihood(self) -> Array:
        """Less a constant. An unknown size is integrated out, or maximised: the two agree."""
        misfit = self._misfit
        deviance = self.log_determinant + self.freedom * np.log(misfit) + self.quadratic / misfit
        return self.log_jacobian - deviance / 2

    @property
    def _misfit(self) -> Array:
        if self.size_known:
            return np.ones(self.quadratic.shape)
        return np.maximum(self.quadratic, 1e-20) / np.maximum(self.freedom, 1)


class Evidence:
    """Some rows of the data, on each of some scales."""

    def __init__(self, supports: Supports, scales: Sequence[Observed], rows: Array) -> None:
        self._supports, self._rows = supports, rows
        drift, primary = supports.drift[rows], rows < len(supports)
        self._basis = linalg.orth(drift) if drift.size else drift
        self._along_drift = self._basis @ self._basis.T
        self.freedom = len(rows) - self._basis.shape[1]
        self.primary_freedom = int(primary.sum()) - _rank(drift[primary])
        values = np.column_stack([supports.standardised(scale)[rows] for scale in scales])
        self._values = values - self._along_drift @ values
        slopes = [s.transform.log_slope(s.original) - math.log(s.spread) for s in scales]
        self._slopes = np.array(slopes)[:, rows[primary]]
        errors = [scale.errors[rows] / scale.spread**2 for scale in scales if scale.errors.any()]
        self._errors = [self._projected(np.diag(variances)) for variances in errors]
        self.size_known = bool(errors)
        """Known error variances tie the size of a model down, so that it must be tried."""

    def terms(self, model: Model, variance: float = 1.0, companions: Array | None = None) -> Terms:
        """For the model at the size that gives standardised values this variance.

        With (n, k) `companions`, the terms are those of the n folds that leave each row out.
        """
        matrix = self._projected(self._supports.covariance(model, self._rows))
        size = variance * self.freedom / max(float(np.trace(matrix)), 1e-300)
        matrix = size * matrix + self._along_drift
        matrix.flat[:: len(matrix) + 1] += _JITTER
        if self.size_known:
            pairs = zip(self._errors, self._values.T)
            solved = [self._solve(matrix + errors, v[:, None], companions) for errors, v in pairs]
            log_determinant, quadratic = map(np.concatenate, zip(*solved))
        else:
            log_determinant, quadratic = self._solve(matrix, self._values, companions)
        freedom, jacobian = self._counts(companions)
        sizes = np.full(quadratic.shape, size)
        return Terms(log_determinant, quadratic, freedom, jacobian, sizes, self.size_known)

    def _counts(self, companions: Array | None) -> tuple[Array, Array]:
        """The Jacobian counts once for each degree of freedom, so the unit changes nothing."""
        if companions is None:
            return np.array(self.freedom), self.primary_freedom * self._slopes.mean(axis=1)
        count = self._slopes.shape[1]
        others = (self._slopes.sum(axis=1, keepdims=True) - self._slopes) / (count - 1)
        return self.freedom - (companions >= 0).sum(axis=1), (self.primary_freedom - 1) * others

    def _projected(self, matrix: Array) -> Array:
        along = self._basis.T @ matrix
        half = self._basis @ (along - along @ self._basis @ self._basis.T / 2)
        return matrix - half - half.T

    def _solve(self, matrix: Array, values: Array, companions: Array | None) -> tuple[Array, Array]:
        shape = (values.shape[1], *([] if companions is None else [len(companions)]))
        upper, failed = lapack.dpotrf(matrix.T, overwrite_a=True)
        if failed:
            return np.full(shape, IMPOSSIBLE), np.ones(shape)
        log_determinant = 2 * np.log(np.diagonal(upper)).sum()
        whitened = lapack.dtrtrs(upper, values, trans=1)[0]
        quadratic = np.square(whitened).sum(axis=0)
        if companions is None:
            return np.full(shape, log_determinant), quadratic
        inverse, present = lapack.dtrtri(upper)[0], companions >= 0
        factor, basis = inverse[companions], self._basis[companions]
        precision = factor @ factor.transpose(0, 2, 1) - basis @ basis.transpose(0, 2, 1)
        identity = np.eye(companions.shape[1])
        precision = np.where(present[:, :, None] & present[:, None], precision, identity)
        precision += 2 * _JITTER * identity  # a datum that the drift needs has no precision
        errors = (factor @ whitened) * present[:, :, None]
        explained = (errors * np.linalg.solve(precision, errors)).sum(axis=1).T
        log_determinants = log_determinant + np.linalg.slogdet(precision)[1]
        return np.broadcast_to(log_determinants, shape), quadratic[:, None] - explained


def block_evidence(supports: Supports, scales: Sequence[Observed]) -> list[Evidence]:
    """One for each block of the supports, without the data that are NaN."""
    known = np.isfinite(scales[0].values)
    return [Evidence(supports, scales, rows[known[rows]]) for rows in supports.blocks]


def block_terms(blocks: Sequence[Evidence], model: Model) -> Terms:
    """The terms of all the blocks together, with the model at one size in all of them."""
    first, *others = (block.terms(model) for block in blocks)
    for terms in others:
        ratio = first.size / terms.size
        log_determinant = terms.log_determinant + terms.freedom * np.log(ratio)
        parts = (log_determinant, terms.quadratic / ratio, terms.freedom, terms.log_jacobian)
        first += Terms(*parts, first.size, first.size_known)
    return first


def likeliest(supports: Supports, observed: Observed, progress: Progress) -> Fit:
    """The model of the prior with the highest restricted likelihood."""
    if is_constant(observed.values):
        return Fit(Variogram.of(), math.nan)
    prior, blocks = supports.prior(), block_evidence(supports, [observed])

    def deviance(position: Array) -> float:
        return -2 * float(block_terms(blocks, prior.model_at(position)).log_likelihood[0])

    starts = np.random.default_rng(0).random((20 * prior.dimensions, prior.dimensions)).tolist()
    position = minimise(deviance, starts, [(0.0, 1.0)] * prior.dimensions, progress)
    model = prior.model_at(position)
    size = float(block_terms(blocks, model).best_size[0])
    aic = deviance(position) + 2 * (prior.dimensions + 1)
    return Fit(primary_model(supports.sized(model, size, observed)), aic)


def _rank(drift: Array) -> int:
    return int(np.linalg.matrix_rank(drift)) if drift.size else 0
