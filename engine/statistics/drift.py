"""Drift matrices: a constant, standardised covariates, and polynomial trends."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr

_NARROWEST = 0.01
"""The spread of stations across their main axis, over that along it, at which they form a line."""


@dataclass(frozen=True)
class Drift:
    """The centre and spread of each covariate at the data, applied alike to targets."""

    names: tuple[str, ...]
    centre: Array
    spread: Array

    @classmethod
    def fit(cls, covariates: Mapping[str, Array]) -> Drift:
        """Standardise the data's covariates; an error names one that adds nothing."""
        check_independent(covariates)
        if not covariates:
            return cls((), np.zeros(0), np.zeros(0))
        columns = np.array(list(covariates.values()), dtype=float)
        return cls(tuple(covariates), columns.mean(axis=1), columns.std(axis=1))

    def matrix(self, covariates: Mapping[str, Array], count: int) -> Array:
        """The (count, 1 + covariates) drift; its first column is ones."""
        matrix = np.ones((count, 1 + len(self.names)))
        for index, name in enumerate(self.names):
            if name not in covariates:
                raise KarizError(tr("The targets lack the covariate “{name}”.", name=name))
            matrix[:, 1 + index] = (covariates[name] - self.centre[index]) / self.spread[index]
        return matrix

    def outside(self, covariates: Mapping[str, Array], data: Array) -> dict[str, Array]:
        """Find which targets have each covariate outside its range in the `matrix` of the data."""
        if not (self.names and covariates):
            return {}
        columns = {name: np.asarray(column, dtype=float) for name, column in covariates.items()}
        targets = self.matrix(columns, len(next(iter(columns.values()))))
        data = data[:, : targets.shape[1]]
        beyond = (targets < data.min(axis=0) - 1e-6) | (targets > data.max(axis=0) + 1e-6)
        return dict(zip(self.names, beyond.T[1:]))


@dataclass(frozen=True)
class Trend:
    """A polynomial of the coordinates, about the centre of the data."""

    centre: Array
    degree: int

    @classmethod
    def fit(cls, points: Array, degree: int) -> Trend:
        """Centre a trend of degree 0, 1 or 2. Points along a line cannot carry one."""
        centre = points.mean(axis=0)
        if degree and len(points) > 2:
            along, across = np.linalg.svd(points - centre, compute_uv=False)
            if across <= _NARROWEST * along:
                raise KarizError(
                    tr(
                        "The stations lie along a line, so no trend across it can be fitted. Set "
                        "the trend to Automatic or None."
                    )
                )
        return cls(centre, degree)

    def terms(self, points: Array) -> dict[str, Array]:
        """Its terms beyond the constant. Their names cannot be taken for a field's."""
        if not self.degree:
            return {}
        x, y = (points - self.centre).T
        squares = {"$x²": x * x, "$x·$y": x * y, "$y²": y * y} if self.degree > 1 else {}
        return {"$x": x, "$y": y, **squares}


@dataclass(frozen=True)
class Plane:
    """The terms of a linear trend that favours no direction: offsets from the centre, in radii."""

    centre: Array
    radius: float

    @classmethod
    def fit(cls, points: Array) -> Plane:
        """Take the centre of (n, 2) points, and their RMS distance from it."""
        return cls(points.mean(axis=0), float(np.sqrt(points.var(axis=0).sum())) or 1.0)

    def terms(self, points: Array) -> Array:
        """Return the (m, 2) terms at (m, 2) points."""
        return (points - self.centre) / self.radius

    def stacked(self, points: Array, count: int) -> Array:
        """Return the terms, padded to `count` rows with zeros for other variables' data."""
        return np.vstack([self.terms(points), np.zeros((count - len(points), 2))])


def check_independent(variables: Mapping[str, Array]) -> None:
    """Refuse a variable that is constant, or a linear combination of those before it."""
    names = list(variables)
    if not names:
        return
    columns = np.array(list(variables.values()), dtype=float)
    constant = np.ptp(columns, axis=1) == 0
    columns -= columns.mean(axis=1, keepdims=True)
    columns /= np.where(constant, 1.0, np.linalg.norm(columns, axis=1))[:, None]
    unexplained = np.abs(np.diagonal(np.linalg.qr(columns.T, mode="r")))
    for index in np.flatnonzero(constant[: len(unexplained)] | (unexplained < 1e-7))[:1]:
        name = names[index]
        if constant[index]:
            raise KarizError(tr("“{name}” has the same value everywhere. Leave it out.", name=name))
        raise KarizError(
            tr(
                "“{name}” is a linear combination of {others}. Leave one of them out.",
                name=name,
                others=", ".join(names[:index]),
            )
        )


def residuals(values: Array, drift: Array) -> Array:
    """What is left of the values after a least-squares fit of the drift."""
    return values - drift @ np.linalg.lstsq(drift, values, rcond=None)[0]


def split_drift(drift: Array) -> tuple[Array, Array]:
    """The (p, n) pseudo-inverse of the drift, and an orthonormal basis of its contrasts.

    Columns that repeat others in this set of data are ignored.
    """
    count, columns = drift.shape
    if columns == 0:
        return np.zeros((0, count)), np.eye(count)
    norms = np.linalg.norm(drift, axis=0)
    norms[norms == 0] = 1.0
    left, singular, right = np.linalg.svd(drift / norms)
    rank = int(np.count_nonzero(singular > 1e-10 * singular[0]))
    solver = (right[:rank].T / singular[:rank]) @ left[:, :rank].T
    return solver / norms[:, None], left[:, rank:]
