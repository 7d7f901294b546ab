"""The one kriging system builder. Every kind of kriging differs only in its matrices.

The unbiasedness constraints are eliminated first, by working with the contrasts of the data that
the drift cannot explain. What is left is positive definite for any valid model, so one Cholesky
factor gives weights, variances and leave-one-out.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.science import lapack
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
    """The factorised system of one set of data.

    `covariance` is (n, n), with error variances on its diagonal. Where the drift holds a
    constant, minus the semivariance serves as the covariance, so unbounded models work too.
    `drift` is (n, p): no columns for simple kriging, ones for ordinary kriging, and so on.
    Targets are rows everywhere: `cross` is (m, n) and `target_drift` is (m, p).
    """

    def __init__(self, covariance: Array, drift: Array, *, allow_invalid: bool = False) -> None:
        self.covariance = covariance = check_array("covariance", covariance, (len(covariance),) * 2)
        self._drift = drift = check_array("drift", drift, (len(covariance), None))
        self.stabilised = False
        self._drift_solver, self.contrasts = split_drift(drift)
        reduced = self.contrasts.T @ covariance @ self.contrasts
        self._varies = bool(covariance.any())  # not so for the model of constant data
        reduced = reduced if self._varies else np.eye(len(reduced))
        factor, self._signs = self._inverse_factor(reduced, allow_invalid)
        self._whitener = self.contrasts @ factor
        self._drift_cross = self._drift_solver @ covariance
        self._drift_covariance = self._drift_cross @ self._drift_solver.T

    def precision(self) -> Array:
        """The data block of the inverse of the bordered kriging matrix."""
        return (self._whitener * self._signs) @ self._whitener.T

    def weights(self, cross: Array, target_drift: Array) -> Array:
        """The (m, n) kriging weights."""
        whitened = (cross - target_drift @ self._drift_cross) @ self._whitener
        return target_drift @ self._drift_solver + (whitened * self._signs) @ self._whitener.T

    def estimate(self, values: Array, cross: Array, target_drift: Array) -> Array:
        """Estimates alone, by the dual form. `values` is (n,), or (n, k) for k sets of values."""
        dual = self._dual(values).T
        return cross @ dual + target_drift @ (
            self._drift_solver @ values - self._drift_cross @ dual
        )

    def predictor(self, values: Array) -> Predictor:
        """What gives estimates of these values and their variances, at any number of targets."""
        dual = self._dual(values)
        triangular = bool((self._signs > 0).all())
        factor = _lower_factor(self._whitener) if triangular else self._whitener
        coefficients = self._drift_solver @ values - self._drift_cross @ dual
        fitter = self._drift_fitter()
        return Predictor(
            factor,
            None if triangular else self._signs,
            self._drift_cross @ factor,
            np.column_stack([dual, -2 * self._drift_solver.T, fitter.T]),
            np.column_stack([coefficients, self._drift_covariance, -self._drift_cross @ fitter.T]),
        )

    def error_variance(self, weights: Array, cross: Array, target_variance: Array | float) -> Array:
        """The error variance of any unbiased weights, optimal or not."""
        terms = np.einsum("ij,ij->i", weights, weights @ self.covariance - 2 * cross)
        return np.maximum(target_variance + terms, 0.0)

    def leave_one_out(self, values: Array) -> Estimates:
        """Each datum from all the others, in closed form; NaN where the drift needs that datum.

        The variance is that of the residual, so it includes the datum's own error variance.
        """
        diagonal = np.square(self._whitener) @ self._signs
        size = np.abs(diagonal)
        diagonal = np.where(size > 1e-14 * size.max(), diagonal, np.nan)
        residual = self._dual(values) / diagonal
        variance = np.maximum(self._varies / diagonal, 0.0)
        leverage = np.einsum("ij,ji->i", self._drift, self._drift_fitter())
        return Estimates(values - residual.T, variance, lagrange=-leverage * variance)

    def leave_groups_out(self, values: Array, groups: Sequence[Array]) -> Estimates:
        """The first datum of each group, from the data outside that group."""
        precision, fitter = self.precision(), self._drift_fitter()
        weighted = precision @ values
        estimate, variance, lagrange = np.empty((3, len(groups)))
        for index, rows in enumerate(groups):
            errors = np.linalg.pinv(precision[np.ix_(rows, rows)])[0]
            estimate[index] = values[rows[0]] - errors @ weighted[rows]
            variance[index] = max(errors[0], 0.0) * self._varies
            lagrange[index] = -self._drift[rows[0]] @ fitter[:, rows] @ errors * self._varies
        return Estimates(estimate, variance, lagrange=lagrange)

    def error_covariance(self, cross: Array, target_drift: Array, targets: Array) -> Array:
        """The covariances of the errors at targets whose own (m, m) covariances are `targets`."""
        weights = self.weights(cross, target_drift)
        half = weights @ (self.covariance @ weights.T / 2 - cross.T)
        return targets + half + half.T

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
