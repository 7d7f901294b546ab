"""The one kriging system builder. Every kind of kriging differs only in its matrices.

The unbiasedness constraints are eliminated first, by working with the contrasts of the data that
the drift cannot explain. What is left is positive definite for any valid model, so one Cholesky
factor gives weights, variances and leave-one-out.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.science import lapack, linalg
from ..statistics.drift import split_drift
from ..statistics.estimates import Estimates
from .predictor import Predictor

MAX_SYSTEM = 3000
"""A system of this many data takes some seconds, and half a gigabyte, to factorise."""
SINGULAR_PIVOT = 1e-7
"""A datum that the others predict to within this share of the variance makes a system singular."""
STABILISING_NUGGET = 1e-4
"""The share of the variance that is added to the diagonal of a singular system."""


class KrigingSystem:
    """The factorised kriging system of one set of data.

    `covariance` is (n, n). Where the drift holds a constant, minus the semivariance serves as the
    covariance, so unbounded models work too. The (n,) `errors` are variances that join its
    diagonal; a datum with an infinite one is ignored.
    `drift` is (n, p): no columns for simple kriging, ones for ordinary kriging, more for universal
    kriging. A term with a finite one of the (p,) `drift_variances` has a coefficient that is shrunk
    towards zero (Bayesian kriging): the system gains a datum that measures it as zero.
    Targets are rows everywhere: `cross` is (m, n) and `target_drift` is (m, p).
    """

    def __init__(
        self,
        covariance: Array,
        drift: Array,
        *,
        allow_invalid: bool = False,
        errors: Array | None = None,
        drift_variances: Array | None = None,
    ) -> None:
        self._count = count = len(covariance)
        covariance = check_array("covariance", covariance, (count, count))
        drift = check_array("drift", drift, (count, None))
        errors = np.zeros(count) if errors is None else errors
        self._ignored = np.isinf(errors)
        self.covariance = covariance
        if errors.any():
            self.covariance = covariance + np.diag(np.where(self._ignored, 0.0, errors))
        variances = np.full(drift.shape[1], np.inf) if drift_variances is None else drift_variances
        self._shrunk = np.isfinite(variances)
        self._prior_variances = variances[self._shrunk]
        self._covariance, self._drift = _with_prior_data(self.covariance, drift, variances)
        self.stabilised = False
        self._drift_solver, contrasts = self._split(self._drift)
        reduced = contrasts.T @ self._covariance @ contrasts
        self._varies = bool(self.covariance.any())  # not so for the model of constant data
        reduced = reduced if self._varies else np.eye(len(reduced))
        factor, self._signs = self._inverse_factor(reduced, allow_invalid)
        self._whitener = contrasts @ factor
        self._drift_cross = self._drift_solver @ self._covariance
        self._drift_covariance = self._drift_cross @ self._drift_solver.T

    @cached_property
    def contrasts(self) -> Array:
        """An orthonormal basis of the changes to the weights that keep them unbiased."""
        return self._split(self._drift[: self._count, ~self._shrunk])[1]

    def precision(self) -> Array:
        """Return the data block of the inverse of the bordered kriging matrix."""
        whitener = self._whitener[: self._count]
        return (whitener * self._signs) @ whitener.T

    def weights(self, cross: Array, target_drift: Array) -> Array:
        """Solve for the (m, n) kriging weights."""
        return self._weights(self._padded(cross), target_drift)[..., : self._count]

    def estimate(self, values: Array, cross: Array, target_drift: Array) -> Array:
        """Estimate by the dual form, with no variance. `values` is (n,), or (n, k) for k sets."""
        values = self._padded(values.T).T
        dual = self._dual(values).T
        coefficients = self._drift_solver @ values - self._drift_cross @ dual
        return cross @ dual[: self._count] + target_drift @ coefficients

    def predictor(self, values: Array) -> Predictor:
        """Prepare to give estimates of these values and their variances at many targets."""
        values = self._padded(values)
        dual = self._dual(values)
        triangular = bool((self._signs > 0).all())
        factor = _lower_factor(self._whitener)[:, : self._count] if triangular else self._whitener
        coefficients = self._drift_solver @ values - self._drift_cross @ dual
        fitter = self._drift_fitter()
        return Predictor(
            np.ascontiguousarray(factor[: self._count]),
            None if triangular else self._signs,
            self._drift_cross @ factor,
            np.column_stack([dual, -2 * self._drift_solver.T, fitter.T])[: self._count],
            np.column_stack([coefficients, self._drift_covariance, -self._drift_cross @ fitter.T]),
        )

    def error_variance(
        self,
        weights: Array,
        cross: Array,
        target_variance: Array | float,
        target_drift: Array | None = None,
    ) -> Array:
        """Return the error variance of any unbiased weights, optimal or not.

        `target_drift` is needed only with `drift_variances`.
        """
        terms = np.einsum("ij,ij->i", weights, weights @ self.covariance - 2 * cross)
        if target_drift is not None:
            terms += self.shrinkage_variance(weights, target_drift)
        return np.maximum(target_variance + terms, 0.0)

    def shrinkage_variance(self, weights: Array, target_drift: Array) -> Array:
        """Return the part of the error variance that comes from the shrunk drift terms."""
        missed = (target_drift - weights @ self._drift[: self._count])[:, self._shrunk]
        return np.square(missed) @ self._prior_variances

    def leave_one_out(self, values: Array) -> Estimates:
        """Krige each datum from all the others, in closed form; NaN where the drift needs it.

        The variance is that of the residual, so it includes the datum's own error variance.
        """
        data = slice(self._count)
        diagonal = np.square(self._whitener[data]) @ self._signs
        size = np.abs(diagonal)
        diagonal = np.where(size > 1e-14 * size.max(), diagonal, np.nan)
        estimate = values - (self._dual(self._padded(values.T).T)[..., data] / diagonal).T
        variance = np.maximum(self._varies / diagonal, 0.0)
        leverage = np.einsum("ij,ji->i", self._drift, self._drift_fitter())[data]
        lagrange = -leverage * variance
        for row in np.flatnonzero(self._ignored):
            estimate[row], variance[row], lagrange[row] = self._ignored_datum(values, row, [])
        return Estimates(estimate, variance, lagrange=lagrange)

    def left_out_weights(self) -> tuple[Array, Array]:
        """Return the (n, n) weights of `leave_one_out`, and its (n,) variances."""
        precision, identity = self.precision(), np.eye(self._count)
        diagonal = precision.diagonal()
        variance = 1 / np.where(diagonal > 1e-14 * diagonal.max(), diagonal, np.nan)
        weights = identity - precision * variance[:, None]
        for row in np.flatnonzero(self._ignored):
            weights[row], variance[row], _ = self._ignored_datum(identity, row, [])
        return weights, variance

    def leave_groups_out(self, values: Array, groups: Sequence[Array]) -> Estimates:
        """Krige the first datum of each group from the data outside that group."""
        precision, fitter = self.precision(), self._drift_fitter()
        weighted = precision @ values
        estimate, variance, lagrange = np.empty((3, len(groups)))
        for index, rows in enumerate(groups):
            if self._ignored[rows[0]]:
                found = self._ignored_datum(values, rows[0], rows[1:])
                estimate[index], variance[index], lagrange[index] = found
                continue
            errors = np.linalg.pinv(precision[np.ix_(rows, rows)])[0]
            estimate[index] = values[rows[0]] - errors @ weighted[rows]
            variance[index] = max(errors[0], 0.0) * self._varies
            lagrange[index] = -self._drift[rows[0]] @ fitter[:, rows] @ errors * self._varies
        return Estimates(estimate, variance, lagrange=lagrange)

    def error_covariance(self, cross: Array, target_drift: Array, targets: Array) -> Array:
        """Return the errors' covariances at targets whose own (m, m) covariances are `targets`."""
        cross = self._padded(cross)
        weights = self._weights(cross, target_drift)
        half = weights @ (self._covariance @ weights.T / 2 - cross.T)
        return targets + half + half.T

    def _weights(self, cross: Array, target_drift: Array) -> Array:
        whitened = (cross - target_drift @ self._drift_cross) @ self._whitener
        return target_drift @ self._drift_solver + (whitened * self._signs) @ self._whitener.T

    def _ignored_datum(
        self, values: Array, row: int | np.integer, without: Array | list[int]
    ) -> tuple[Array, float, float]:
        """Krige an ignored datum, `without` some others: estimate, variance and Lagrange term."""
        cross = self._covariance[row]
        weights = self._weights(cross, self._drift[row])
        if len(without):
            precision = (self._whitener[without] * self._signs) @ self._whitener.T
            weights = weights - weights[without] @ np.linalg.pinv(precision[:, without]) @ precision
        lagrange = float(weights @ (cross - self._covariance @ weights))
        variance = max(float(cross[row] - weights @ cross) - lagrange, 0.0)
        return weights[: self._count] @ values, variance, lagrange

    def _padded(self, rows: Array) -> Array:
        """Append zeros for the data that stand for the priors of the drift."""
        extra = len(self._prior_variances)
        return np.concatenate([rows, np.zeros((*rows.shape[:-1], extra))], -1) if extra else rows

    def _split(self, drift: Array) -> tuple[Array, Array]:
        """Do `split_drift`, with zeros for the ignored data."""
        if not self._ignored.any():
            return split_drift(drift)
        kept = np.delete(np.eye(len(drift)), np.flatnonzero(self._ignored), axis=0)
        solver, contrasts = split_drift(kept @ drift)
        return solver @ kept, kept.T @ contrasts

    def _drift_fitter(self) -> Array:
        """(p, n): the generalised least-squares coefficients of the drift, per unit datum."""
        return self._drift_solver - self._dual(self._drift_cross.T)

    def _dual(self, values: Array) -> Array:
        return (self._signs * (values.T @ self._whitener)) @ self._whitener.T

    def _inverse_factor(self, reduced: Array, allow_invalid: bool) -> tuple[Array, Array]:
        """F and signs s such that the inverse of `reduced` is F·diag(s)·Fᵀ."""
        size = len(reduced)
        if size == 0:
            return reduced, np.ones(0)
        variance = float(np.abs(np.diagonal(reduced)).mean()) or 1.0
        for nugget in (0.0,) if allow_invalid else (0.0, STABILISING_NUGGET * variance):
            upper, failed = lapack.dpotrf(reduced + nugget * np.eye(size) if nugget else reduced)
            if not failed and np.diagonal(upper).min() ** 2 > SINGULAR_PIVOT * variance:
                self.stabilised = nugget > 0
                return lapack.dtrtri(upper)[0], np.ones(size)
        eigenvalues, vectors = np.linalg.eigh(reduced)
        if not allow_invalid:
            raise KarizError(
                tr(
                    "The model is not valid for these data: their covariance matrix has the "
                    "negative eigenvalue {value:.4g}. Use another model, or the automatic fit.",
                    value=eigenvalues[0],
                )
            )
        kept = np.abs(eigenvalues) > 1e-13 * variance
        return vectors[:, kept] / np.sqrt(np.abs(eigenvalues[kept])), np.sign(eigenvalues[kept])


def _with_prior_data(covariance: Array, drift: Array, variances: Array) -> tuple[Array, Array]:
    """Add a datum for each finite variance, as noisy as the real ones to keep the system stable."""
    shrunk = np.isfinite(variances)
    if not shrunk.any():
        return covariance, drift
    noise = abs(float(covariance.diagonal().mean() - covariance.mean())) or 1.0
    rows = np.diag(np.sqrt(noise / np.maximum(variances, 1e-12 * noise)))[shrunk]
    return linalg.block_diag(covariance, noise * np.eye(len(rows))), np.vstack([drift, rows])


def _lower_factor(whitener: Array) -> Array:
    """A square lower triangle L with L·Lᵀ = W·Wᵀ."""
    data, contrasts = whitener.shape
    lower = np.zeros((data, data))
    if contrasts:
        lower[:, :contrasts] = np.transpose(np.linalg.qr(whitener.T, mode="r"))
    return lower


def stabilised_warning() -> str:
    """What to tell the user when a system's `stabilised` is set."""
    return tr(
        "Some data are so close together that this model makes the kriging system singular. "
        "A nugget of 0.01% of the variance was added to keep it stable."
    )
