"""The marginal (restricted) likelihood of a model, on several scales at once.

With P the projection on the contrasts of the drift and Q an orthonormal basis of the drift, the
matrix P·C·P + Q·Qᵀ has the determinant of the contrasts' covariance. Its inverse, less Q·Qᵀ, is
the precision from which leaving a datum out follows in closed form.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.science import lapack, linalg
from ..statistics.constancy import is_constant
from ..statistics.gaussian import deviance, whiten
from ..variogram.model import Variogram
from ..variogram.search import Fit, minimise
from .priors import Model, primary_model
from .supports import Observed, Supports

_JITTER = 1e-9


@dataclass(frozen=True)
class LikelihoodTerms:
    """The parts of a likelihood. The first axis runs over scales, and a second over folds."""

    log_determinant: Array
    quadratic: Array
    degrees_of_freedom: Array
    log_jacobian: Array
    sill_factor: Array
    """The factor that the model was given before it was compared with the standardised values."""
    sill_known: bool

    def __add__(self, other: LikelihoodTerms) -> LikelihoodTerms:
        """Join two independent blocks, under one model at one sill."""
        names = ("log_determinant", "quadratic", "degrees_of_freedom", "log_jacobian")
        sums = [getattr(self, name) + getattr(other, name) for name in names]
        return LikelihoodTerms(
            sums[0], sums[1], sums[2], sums[3], self.sill_factor, self.sill_known
        )

    @property
    def best_sill_factor(self) -> Array:
        """The factor that fits the model to the standardised values."""
        return self.sill_factor * self._profile()[1]

    @property
    def log_likelihood(self) -> Array:
        """The log marginal likelihood, less a constant. An unknown sill is integrated out."""
        return self.log_jacobian - self._profile()[0] / 2

    def _profile(self) -> tuple[Array, Array]:
        return deviance(
            self.log_determinant, self.quadratic, self.degrees_of_freedom, not self.sill_known
        )


class MarginalLikelihood:
    """The marginal likelihood of some rows of the data, on each of some scales."""

    def __init__(self, supports: Supports, scales: Sequence[Observed], rows: Array) -> None:
        self._supports, self._rows = supports, rows
        drift, primary = supports.drift[rows], rows < len(supports)
        self._basis = linalg.orth(drift) if drift.size else drift
        self._along_drift = self._basis @ self._basis.T
        self.degrees_of_freedom = len(rows) - self._basis.shape[1]
        self.primary_freedom = int(primary.sum()) - _rank(drift[primary])
        values = np.column_stack([supports.weighed.standardised(scale)[rows] for scale in scales])
        self._values = values - self._along_drift @ values
        slopes = [s.transform.log_slope(s.original) - math.log(s.spread) for s in scales]
        self._slopes = np.array(slopes)[:, rows[primary]]
        errors = [scale.errors[rows] / scale.spread**2 for scale in scales if scale.errors.any()]
        self._errors = [self._projected(np.diag(variances)) for variances in errors]
        self.sill_known = bool(errors)
        """Whether known error variances tie the sill down, so that it must be sampled."""

    def terms(
        self, model: Model, variance: float = 1.0, companions: Array | None = None
    ) -> LikelihoodTerms:
        """Evaluate the model at the sill that gives standardised values this variance.

        With (n, k) `companions`, the terms are those of the n folds that leave each row out.
        """
        matrix = self._projected(self._supports.covariance(model, self._rows))
        sill_factor = variance * self.degrees_of_freedom / max(float(np.trace(matrix)), 1e-300)
        matrix = sill_factor * matrix + self._along_drift
        matrix.flat[:: len(matrix) + 1] += _JITTER
        if self.sill_known:
            pairs = zip(self._errors, self._values.T)
            solved = [self._solve(matrix + errors, v[:, None], companions) for errors, v in pairs]
            log_determinant, quadratic = map(np.concatenate, zip(*solved))
        else:
            log_determinant, quadratic = self._solve(matrix, self._values, companions)
        degrees_of_freedom, jacobian = self._counts(companions)
        factors = np.full(quadratic.shape, sill_factor)
        return LikelihoodTerms(
            log_determinant, quadratic, degrees_of_freedom, jacobian, factors, self.sill_known
        )

    def _counts(self, companions: Array | None) -> tuple[Array, Array]:
        """Count the degrees of freedom, and the Jacobian once for each, so that units cancel."""
        if companions is None:
            return np.array(self.degrees_of_freedom), self.primary_freedom * self._slopes.mean(
                axis=1
            )
        count = self._slopes.shape[1]
        others = (self._slopes.sum(axis=1, keepdims=True) - self._slopes) / (count - 1)
        return self.degrees_of_freedom - (companions >= 0).sum(axis=1), (
            self.primary_freedom - 1
        ) * others

    def _projected(self, matrix: Array) -> Array:
        along = self._basis.T @ matrix
        half = self._basis @ (along - along @ self._basis @ self._basis.T / 2)
        return matrix - half - half.T

    def _solve(self, matrix: Array, values: Array, companions: Array | None) -> tuple[Array, Array]:
        shape = (values.shape[1], *([] if companions is None else [len(companions)]))
        log_determinant, whitened, upper = whiten(matrix, values)
        quadratic = np.square(whitened).sum(axis=0)
        if companions is None or upper is None:
            return np.full(shape, log_determinant), np.broadcast_to(quadratic, shape[::-1]).T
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


def block_likelihoods(supports: Supports, scales: Sequence[Observed]) -> list[MarginalLikelihood]:
    """Make one for each block of the supports, without the data that are NaN."""
    known = np.isfinite(scales[0].values)
    return [MarginalLikelihood(supports, scales, rows[known[rows]]) for rows in supports.blocks]


def block_terms(blocks: Sequence[MarginalLikelihood], model: Model) -> LikelihoodTerms:
    """Add up the terms of all the blocks, with the model at one sill in all of them."""
    first, *others = (block.terms(model) for block in blocks)
    for terms in others:
        ratio = first.sill_factor / terms.sill_factor
        log_determinant = terms.log_determinant + terms.degrees_of_freedom * np.log(ratio)
        parts = (
            log_determinant,
            terms.quadratic / ratio,
            terms.degrees_of_freedom,
            terms.log_jacobian,
        )
        first += LikelihoodTerms(*parts, first.sill_factor, first.sill_known)
    return first


def likeliest(supports: Supports, observed: Observed, progress: Progress) -> Fit:
    """Find the model of the prior with the highest restricted likelihood."""
    if is_constant(observed.values):
        return Fit(Variogram.of(), math.nan)
    prior, blocks = supports.prior(), block_likelihoods(supports, [observed])

    def objective(position: Array) -> float:
        return -2 * float(block_terms(blocks, prior.model_at(position)).log_likelihood[0])

    starts = np.random.default_rng(0).random((20 * prior.dimensions, prior.dimensions)).tolist()
    position = minimise(objective, starts, [(0.0, 1.0)] * prior.dimensions, progress)
    model = prior.model_at(position)
    sill_factor = float(block_terms(blocks, model).best_sill_factor[0])
    aic = objective(position) + 2 * (prior.dimensions + 1)
    return Fit(primary_model(supports.weighed.unstandardised(model, sill_factor, observed)), aic)


def _rank(drift: Array) -> int:
    return int(np.linalg.matrix_rank(drift)) if drift.size else 0
