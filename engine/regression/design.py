"""The response and the predictors, standardised so that the local systems are well conditioned."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..statistics.constancy import is_constant
from ..statistics.drift import Drift
from .data import GwrSettings

_ABOUT_CENTRED = 0.5
"""A multiscale fit depends on each predictor's zero. One whose mean is within so many SDs of zero,
such as an anomaly, keeps it. Any other is centred, or its slope would act as the intercept."""


@dataclass(frozen=True)
class DesignMatrix:
    """The (n, p) design matrix `x` of ones and z-scored predictors, and `y` less its `mean`.

    Coefficients of `x` are reported as `to_reported @ coefficients + offset`.
    """

    scaling: Drift
    x: Array
    y: Array
    mean: float
    to_reported: Array
    offset: Array

    @classmethod
    def of(
        cls, response: Array, predictors: Mapping[str, Array], settings: GwrSettings
    ) -> DesignMatrix:
        """Standardise the rows. An error names a predictor that adds nothing to the others."""
        if len(response) < len(predictors) + 5:
            raise KarizError(
                tr(
                    "{predictors} predictor(s) need at least {minimum} complete rows, but there "
                    "are {count}.",
                    predictors=len(predictors),
                    minimum=len(predictors) + 5,
                    count=len(response),
                )
            )
        _check_shares(predictors)
        scaling, mean = Drift.fit(predictors), float(response.mean())
        if settings.multiscale and not settings.standardise:
            near_zero = np.abs(scaling.centre) < _ABOUT_CENTRED * scaling.spread
            scaling = replace(scaling, centre=scaling.centre * ~near_zero)
        x = scaling.matrix(predictors, len(response))
        y, identity = (response - mean) * (not is_constant(response)), np.eye(x.shape[1])
        if settings.standardise:
            return cls(scaling, x, y, mean, identity / (y.std() or 1.0), 0 * identity[0])
        to_original = np.diag(np.append(1.0, 1 / scaling.spread))
        to_original[0, 1:] = -scaling.centre / scaling.spread
        return cls(scaling, x, y, mean, to_original, mean * identity[0])

    @property
    def size(self) -> int:
        """The number of coefficients."""
        return self.x.shape[1]

    def take(self, rows: Array) -> DesignMatrix:
        """Some of the rows, on the same scale."""
        return replace(self, x=self.x[rows], y=self.y[rows])

    def reported(self, coefficients: Array) -> Array:
        """(…, p) coefficients of `x`, as users see them."""
        return coefficients @ self.to_reported.T + self.offset

    def variance_inflation(self) -> Array:
        """The (p − 1,) variance inflation factors: 1 / (1 − R²) of each predictor on the rest."""
        if self.size < 3:
            return np.ones(self.size - 1)
        return np.diag(np.linalg.inv(np.corrcoef(self.x[:, 1:].T)))

    def condition(self, gram: Array) -> Array:
        """Belsley's condition number of each (m, p, p) XᵀWX, on the reported scale."""
        back = np.linalg.inv(self.to_reported)
        gram = back.T @ gram @ back
        size = np.sqrt(np.maximum(np.diagonal(gram, axis1=1, axis2=2), 1e-100))
        strength = np.linalg.eigvalsh(gram / size[:, None] / size[..., None])
        return np.sqrt(np.maximum(strength[:, -1], 0) / np.maximum(strength[:, 0], 1e-30))


def products(x: Array, y: Array) -> Array:
    """For each row of (n, p) `x` and (n,) `y`, the lower triangle of x·xᵀ and then x·y."""
    rows, columns = np.tril_indices(x.shape[1])
    return np.hstack([x[:, rows] * x[:, columns], x * y[:, None]])


def unpack(sums: Array, size: int) -> tuple[Array, Array]:
    """(m, p, p) XᵀWX and (m, p) XᵀWy from weighted sums of `products`."""
    rows, columns = np.indices((size, size))
    larger = np.maximum(rows, columns)
    return sums[:, larger * (larger + 1) // 2 + np.minimum(rows, columns)], sums[:, -size:]


def column_basis(columns: Array) -> Array:
    """An orthonormal basis of (n, k) columns of about unit size; rounding noise is no column."""
    left, singular, _ = np.linalg.svd(columns, full_matrices=False)
    return left[:, singular > 1e-7 * np.sqrt(len(columns))]


def _check_shares(predictors: Mapping[str, Array]) -> None:
    """Refuse shares that add up to a whole, even rounded ones: they repeat the intercept."""
    shares = {name: v for name, v in predictors.items() if v.min() >= 0 and v.max() <= 100.001}
    if len(shares) < 2:
        return
    matrix = np.column_stack(list(shares.values()))
    members = np.linalg.lstsq(matrix, np.ones(len(matrix)), rcond=None)[0]
    members = np.abs(members / members.max() - 1) < 0.1 if members.max() > 0 else members > 0
    total = matrix[:, members].sum(axis=1)
    whole = 1 if total.mean() < 10 else 100
    rounding = 0.00501 * whole * members.sum()  # of each share to a whole per cent
    varied = matrix[:, members].std(axis=0).sum() > 6 * total.std()
    if members.sum() > 1 and varied and np.abs(total - whole).max() <= rounding:
        names = [name for name, member in zip(shares, members) if member]
        raise KarizError(
            tr(
                "{names} add up to {total:.0f} in every row, so their effects cannot be told from "
                "the intercept. Leave out one, such as the largest, “{largest}”: the others are "
                "then read against it.",
                names=", ".join(names),
                total=whole,
                largest=max(names, key=lambda name: shares[name].mean()),
            )
        )
