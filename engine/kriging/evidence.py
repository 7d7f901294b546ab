"""The marginal (restricted) likelihood of many models, on several scales at once.

With P the projection on the contrasts of the drift and Q an orthonormal basis of the drift, the
matrix P·C·P + Q·Qᵀ has the determinant of the contrasts' covariance. Its inverse, less Q·Qᵀ, is
the precision from which leaving a datum out follows in closed form. Terms U of the drift that are
weighed, whose coefficients have the variances A, add U·A·Uᵀ to C.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..runtime.science import lapack, linalg
from ..runtime.threads import chunks
from ..statistics.constancy import is_constant
from ..statistics.gaussian import deviance, stacked_terms, whiten
from ..variogram.model import Variogram
from ..variogram.search import Fit, minimise
from .drift_prior import DriftPrior
from .priors import Model, PriorDraws, primary_model
from .supports import Observed, Supports

_JITTER = 1e-9
_VALUES_AT_ONCE = 50_000  # covariances; they then stay in the L2 cache
_VARIANCES = (0.01, 30.0)
"""Where errors are known: the model's variance at the data, over the variance of the values."""


@dataclass(frozen=True)
class ModelScores:
    """How well c models fit. The first three are (c, scales), or (c, scales, folds)."""

    log_likelihood: Array
    """The log marginal likelihood, less a constant. An unknown sill is integrated out."""
    sill_factor: Array
    """The factor that fits each model to the standardised values."""
    residual_variance: Array
    """The variance that the model then gives them."""
    roughness: Array
    """(c,): the log-determinant of each model at one variance."""


class MarginalLikelihood:
    """The marginal likelihood on each of some scales, with `blocks` of rows taken as independent.

    Data that are NaN, or whose error variance is infinite, are left out.
    """

    def __init__(
        self,
        supports: Supports,
        scales: Sequence[Observed],
        blocks: Sequence[Array],
        drift: DriftPrior | None = None,
    ) -> None:
        self._supports = supports
        drift = drift or DriftPrior(supports)
        self._blocks = [_ProjectedData(supports, scales, rows, drift) for rows in blocks]
        self.sill_known = any(block.errors for block in self._blocks)
        """Whether known error variances tie the sill down, so that it must be sampled."""
        self.degrees_of_freedom = sum(block.degrees_of_freedom for block in self._blocks)

    def scores(
        self,
        models: Sequence[Model] | PriorDraws,
        positions: Array | None = None,
        ratios: Array | None = None,
        folds: bool = False,
        progress: Progress = SILENT,
    ) -> ModelScores:
        """Score c models, with the (c, terms) `ratios` of their `DriftPrior`.

        If the sill is known, (c,) `positions` from 0 to 1 give each model's. With `folds`, there is
        a score for leaving out each primary datum; that needs a single block.
        """
        variances: Array = np.ones(len(models))
        if self.sill_known and positions is not None:
            variances = _VARIANCES[0] * (_VARIANCES[1] / _VARIANCES[0]) ** positions
        ratios = np.zeros((len(models), 0)) if ratios is None else ratios
        parts = []
        for part in chunks(len(models), _VALUES_AT_ONCE // len(self._blocks[0].rows) ** 2):
            progress.update(part.start / len(models))
            parts.append(self._scores(models[part], variances[part], ratios[part], folds))
        return ModelScores(*map(np.concatenate, zip(*parts)))

    def _scores(
        self, models: Sequence[Model] | PriorDraws, variances: Array, ratios: Array, folds: bool
    ) -> tuple[Array, ...]:
        """The first block sets each model's sill, so that the model has the variance there."""
        first, terms = self._blocks[0], []
        covariances = self._covariances_of(models)
        if self.sill_known:
            variances = variances / (1 + ratios @ first.term_variances)
        for block in self._blocks:
            matrices = covariances(block.rows)
            if block is first:
                factors = variances * first.degrees_of_freedom / first.projected_traces(matrices)
            matrices *= factors[:, None, None]
            terms.append(block.solve(matrices, variances[:, None] * ratios, folds))
        log_determinant, quadratic, freedom, log_jacobian = (sum(part) for part in zip(*terms))
        found, misfit = deviance(log_determinant, quadratic, freedom, not self.sill_known)
        roughness = np.reshape(log_determinant, (len(models), -1))[:, 0]
        sizes = ((size * misfit.T).T for size in (factors, variances))
        return (log_jacobian - found / 2, *sizes, roughness)

    def _covariances_of(self, models: Sequence[Model] | PriorDraws) -> Callable[[Array], Array]:
        """Return a function from k rows to the models' (c, k, k) covariances."""
        if isinstance(models, PriorDraws) and models.prior.covariances:
            return partial(models.prior.covariances, models.positions)
        built = list(models)
        return lambda rows: np.array([self._supports.covariance(model, rows) for model in built])


class _ProjectedData:
    """One block of the data, projected on the contrasts of the drift that is not weighed."""

    def __init__(
        self, supports: Supports, scales: Sequence[Observed], rows: Array, drift: DriftPrior
    ) -> None:
        weighed = supports.weighed
        known = np.ones(len(supports.drift), dtype=bool)
        known[: len(supports)] = np.isfinite(scales[0].values) & np.isfinite(scales[0].errors)
        self.rows = rows = rows[known[rows]]
        fixed = drift.fixed[rows]
        self._basis = linalg.orth(fixed) if fixed.size else fixed
        projection = np.eye(len(rows)) - self._basis @ self._basis.T
        self.degrees_of_freedom = len(rows) - self._basis.shape[1]
        values = np.column_stack([weighed.standardised(scale)[rows] for scale in scales])
        self._values = projection @ values
        self._terms = projection @ drift.terms[rows]
        self.term_variances = np.square(self._terms).sum(axis=0) / max(self.degrees_of_freedom, 1)
        padding = (0, len(known) - len(supports))
        errors = [np.pad(scale.errors, padding)[rows] / scale.spread**2 for scale in scales]
        self.errors: list[Array] = []
        if np.nan_to_num(scales[0].errors, posinf=0.0).any():
            self.errors = [projection * each @ projection for each in errors]
        places = np.full(len(known) + 1, -1)
        places[rows] = np.arange(len(rows))
        self._companions = places[weighed.companions]
        self._slopes = np.array([weighed.log_slopes(scale)[rows] for scale in scales])
        sizes = [len(supports), *map(len, weighed.secondary)]
        self._variable_of = np.repeat(np.arange(len(sizes)), sizes)[rows]
        self._ranks = [_rank(fixed[self._variable_of == index]) for index in range(len(sizes))]
        self._jacobians: dict[bool, Array] = {}

    def projected_traces(self, matrices: Array) -> Array:
        """Return the trace of P·C·P for each of (c, k, k) matrices C."""
        along = np.einsum("cpk,kp->c", self._basis.T @ matrices, self._basis)
        return np.maximum(np.einsum("cii->c", matrices) - along, 1e-300)

    def solve(self, matrices: Array, variances: Array, folds: bool) -> tuple[Array, ...]:
        """Return the log-determinant, quadratic form, degrees of freedom and log Jacobian.

        One product of low rank overwrites each of the `matrices` C with P·C·P + Q·Qᵀ + U·A·Uᵀ.
        """
        along = self._basis.T @ matrices
        basis = np.broadcast_to(self._basis.T, along.shape)
        half = along @ self._basis @ self._basis.T / 2 - along + basis / 2
        left, right = [basis, half], [half, basis]
        if variances.any():
            left.append(np.sqrt(variances)[:, :, None] * self._terms.T)
            right.append(left[-1])
        matrices += np.concatenate(left, axis=1).swapaxes(1, 2) @ np.concatenate(right, axis=1)
        np.einsum("cii->ci", matrices)[:] += _JITTER
        if self.errors:
            pairs = zip(self.errors, self._values.T)
            solved = [self._solve(matrices + errors, v[:, None], folds) for errors, v in pairs]
            log_determinant, quadratic = (np.concatenate(part, axis=1) for part in zip(*solved))
        else:
            log_determinant, quadratic = self._solve(matrices, self._values, folds)
        left_out = (self._companions >= 0).sum(axis=1) if folds else np.array(0)
        if folds not in self._jacobians:
            self._jacobians[folds] = self._log_jacobian(folds)
        freedom = self.degrees_of_freedom - left_out
        return log_determinant, quadratic, freedom, self._jacobians[folds]

    def _log_jacobian(self, folds: bool) -> Array:
        """Count each variable's mean slope once for each degree of freedom, so units cancel."""
        kept = np.ones((len(self._companions) if folds else 1, len(self.rows) + 1))
        if folds:
            np.put_along_axis(kept, self._companions, 0.0, axis=1)
        total = np.zeros((len(self._slopes), len(kept)))
        for variable, rank in enumerate(self._ranks):
            own = kept[:, :-1] * (self._variable_of == variable)
            count = own.sum(axis=1)
            total += self._slopes @ own.T * (count - rank) / np.maximum(count, 1)
        return total if folds else total[:, 0]

    def _solve(self, matrices: Array, values: Array, folds: bool) -> tuple[Array, Array]:
        if not folds:
            return stacked_terms(matrices, values)
        determinants, columns, uppers = zip(*(whiten(matrix, values) for matrix in matrices))
        log_determinant, whitened = np.array(determinants)[:, None], np.array(columns)
        quadratic = np.square(whitened).sum(axis=1)
        whole = np.eye(len(values))
        inverses = np.array([whole if u is None else lapack.dtrtri(u)[0] for u in uppers])
        present = self._companions >= 0
        factor, basis = inverses[:, self._companions], self._basis[self._companions]
        precision = factor @ factor.swapaxes(2, 3) - basis @ basis.swapaxes(1, 2)
        identity = np.eye(present.shape[1])
        precision = np.where(present[:, :, None] & present[:, None], precision, identity)
        precision += 2 * _JITTER * identity  # a datum that the drift needs has no precision
        errors = (inverses @ whitened)[:, self._companions] * present[:, :, None]
        if len(identity) == 1:
            solved, logarithm = errors / precision, np.log(np.abs(precision[:, :, 0, 0]))
        else:
            solved, logarithm = np.linalg.solve(precision, errors), np.linalg.slogdet(precision)[1]
        explained = (errors * solved).sum(axis=2).swapaxes(1, 2)
        return (log_determinant + logarithm)[:, None], quadratic[:, :, None] - explained


def likeliest(supports: Supports, observed: Observed, progress: Progress) -> Fit:
    """Find the model of the prior with the highest restricted likelihood."""
    if is_constant(observed.values):
        return Fit(Variogram.of(), math.nan)
    prior = supports.prior()
    likelihood = MarginalLikelihood(supports, [observed], supports.blocks)
    dimensions = prior.dimensions + likelihood.sill_known

    def scores(position: Array) -> ModelScores:
        return likelihood.scores([prior.model_at(position[: prior.dimensions])], position[-1:])

    def objective(position: Array) -> float:
        return -2 * float(scores(position).log_likelihood[0, 0])

    starts = np.random.default_rng(0).random((20 * dimensions, dimensions)).tolist()
    position = minimise(objective, starts, [(0.0, 1.0)] * dimensions, progress)
    sill_factor = float(scores(position).sill_factor[0, 0])
    unit = prior.model_at(position[: prior.dimensions])
    model = supports.weighed.unstandardised(unit, sill_factor, observed)
    return Fit(primary_model(model), objective(position) + 2 * (prior.dimensions + 1))


def _rank(drift: Array) -> int:
    return int(np.linalg.matrix_rank(drift)) if drift.size else 0
