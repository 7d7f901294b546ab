"""Point data for kriging, and their covariances and drift under a model."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..runtime.arrays import Array, group_means, group_places
from ..runtime.checks import (
    check_array,
    check_choice,
    check_columns,
    check_least,
    check_number,
    check_points,
    check_shape,
    set_checked,
)
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.science import linalg
from ..statistics.drift import Drift, Plane, Trend
from ..variogram.cloud import Metric
from ..variogram.coregionalisation import Coregionalisation
from ..variogram.model import Variogram


@dataclass(frozen=True)
class Variable:
    """A sampled variable: (n,) values at (n, 2) places, in metres.

    Only a primary one has covariates, and `errors`: variances, infinite for a datum to ignore.
    """

    points: Array
    values: Array
    covariates: Mapping[str, Array] = field(default_factory=dict)
    name: str = ""
    errors: Array | None = None

    def __post_init__(self) -> None:
        points = check_points("points", self.points)
        check_least("points", points, 1)
        values = check_array("values", self.values, (len(points),))
        covariates = check_columns(self.covariates, len(points))
        set_checked(self, points=points, values=values, covariates=covariates)
        if self.errors is not None:
            set_checked(self, errors=check_variances(self.errors, len(points)))

    def take(self, rows: Array) -> Variable:
        """The variable at some of its places."""
        covariates = {name: column[rows] for name, column in self.covariates.items()}
        errors = None if self.errors is None else self.errors[rows]
        return Variable(self.points[rows], self.values[rows], covariates, self.name, errors)

    def merged(self) -> tuple[Variable, Array]:
        """Merge the values at each repeated place by their mean. Also give each row's new row."""
        first, group = group_places(self.points)
        if len(first) == len(group):
            return self, group
        covariates = {name: group_means(column, group) for name, column in self.covariates.items()}
        errors = None if self.errors is None else variances_of_means(self.errors, group)
        values = group_means(self.values, group)
        return Variable(self.points[first], values, covariates, self.name, errors), group

    def drift(self, degree: int = 0) -> Array:
        """A constant, the covariates, and a polynomial of the coordinates."""
        columns = {**self.covariates, **Trend.fit(self.points, degree).terms(self.points)}
        if len(self.values) < len(columns) + 3:
            raise KarizError(
                tr(
                    "A drift of {terms} terms needs at least {minimum} samples, but there are "
                    "{count}. Use a lower trend, or fewer covariates.",
                    terms=len(columns) + 1,
                    minimum=len(columns) + 3,
                    count=len(self.values),
                )
            )
        return Drift.fit(columns).matrix(columns, len(self.values))


@dataclass(frozen=True)
class KrigingOptions:
    """The kind of kriging of point data, and its neighbourhood.

    A `mean` gives simple kriging. `trend` is the degree of a polynomial drift. `neighbors` counts
    each variable apart; 0 means all. `radius` is in metres. A `metric` replaces straight lines.
    """

    mean: float | None = None
    trend: int = 0
    neighbors: int | None = None
    radius: float = math.inf
    allow_invalid: bool = False
    metric: Metric | None = None

    def __post_init__(self) -> None:
        check_number("mean", self.mean or 0.0)
        check_choice("trend", f"{check_number('trend', self.trend, 0, 2):g}", ("0", "1", "2"))
        check_number("neighbors", self.neighbors or 0, 0)
        check_number("radius", self.radius, 0)

    def semivariances(self, model: Variogram, first: Array, second: Array) -> Array:
        """Between two sets of places, by the metric or else by straight lines."""
        return model(self.metric(first, second)) if self.metric else model.between(first, second)


class StackedData:
    """Every variable in one vector, the primary first.

    Secondary variables are rescaled to the primary's semivariance. That changes no result, and
    keeps the system well conditioned whatever their units. `drift_variances` are as in
    `KrigingSystem`. A `trend_variance` adds the two shrunk terms of a `Plane`.
    """

    def __init__(
        self,
        variables: Sequence[Variable],
        model: Coregionalisation,
        options: KrigingOptions,
        drift_variances: Array | None = None,
        trend_variance: float = 0.0,
    ) -> None:
        primary = variables[0]
        _check_mean(primary, model, options)
        self.model, self.options = model, options
        self.points = np.concatenate([variable.points for variable in variables])
        self.starts = np.cumsum([0] + [len(variable.values) for variable in variables])
        self.bounded = model.bounded
        self.sill = model.direct[0].sill if self.bounded else 0.0
        self._reach = (
            max(pair.reach for pair in model.models[0])
            if self.bounded and not options.metric
            else math.inf
        )
        self._factors = _rescaling(model, self.points)
        self.offset = float(primary.values.mean()) if options.mean is None else options.mean
        centred = [primary.values - self.offset] + [
            v.values - v.values.mean() for v in variables[1:]
        ]
        self.values = np.concatenate([v * factor for v, factor in zip(centred, self._factors)])
        self._trend = Trend.fit(primary.points, options.trend)
        self.drift = stacked_drift(variables, options)
        self._scaling = Drift.fit({**primary.covariates, **self._trend.terms(primary.points)})
        self.errors = np.zeros(len(self.values))
        if primary.errors is not None:
            self.errors[: self.primary_count] = primary.errors
        fixed = np.full(self.drift.shape[1], np.inf)
        self.drift_variances = fixed if drift_variances is None else drift_variances
        self._plane = Plane.fit(primary.points) if trend_variance else None
        if self._plane:
            self.drift = np.hstack(
                [self.drift, self._plane.stacked(primary.points, len(self.values))]
            )
            self.drift_variances = np.append(self.drift_variances, [trend_variance] * 2)

    @property
    def primary_count(self) -> int:
        """The number of data of the primary variable."""
        return int(self.starts[1])

    def covariance(self, rows: Array) -> Array:
        """The covariances among some of the data, without errors; `rows` must be sorted."""
        groups = self._by_variable(rows)
        if len(groups) == 1:
            return self.among(groups[0])
        return np.block(
            [
                [self._between(i, j, a, b) for j, b in enumerate(groups)]
                for i, a in enumerate(groups)
            ]
        )

    def cross(self, targets: Array, rows: Array) -> Array:
        """The covariances of the primary variable at targets with some data; `rows` sorted."""
        parts = [self._between(0, j, targets, b) for j, b in enumerate(self._by_variable(rows))]
        return np.hstack(parts) if len(parts) > 1 else parts[0]

    def cross_sills(self) -> tuple[Array, Array]:
        """Return each datum's partial sill with the primary variable, and then its nugget."""
        pairs = self.model.models[0]
        sills = np.array([(pair.continuous.sill, pair.nugget) for pair in pairs]).T * self._factors
        partial, nugget = np.repeat(sills, np.diff(self.starts), axis=1)
        return partial, nugget

    def within_reach(self, targets: Array) -> Array | None:
        """The few rows whose covariance with some target may not be zero; None if they are many."""
        if math.isinf(self._reach):
            return None
        gaps = self.points - self.points.clip(targets.min(axis=0), targets.max(axis=0))
        near = np.hypot(*gaps.T) <= self._reach
        near[0] = True  # BLAS takes no empty matrix
        return np.flatnonzero(near) if near.mean() < 0.6 else None

    def cross_each(self, targets: Array, rows: Array, variable: int) -> Array:
        """The (k, m) covariances of each target with its own (k, m) data of one variable."""
        offsets = self.points.take(rows, axis=0) - targets
        return self._from_gamma(0, variable, self.model.models[0][variable].at_offsets(offsets))

    def among(self, targets: Array, others: Array | None = None) -> Array:
        """The covariances of the primary variable among targets, or with other targets."""
        return self._between(0, 0, targets, targets if others is None else others)

    def target_drift(self, targets: Array, covariates: Mapping[str, Array]) -> Array:
        """The drift at targets: the primary's terms, and zero for the other variables."""
        drift = np.zeros((len(targets), self.drift.shape[1]))
        if drift.size:
            terms = self._scaling.matrix({**covariates, **self._trend.terms(targets)}, len(targets))
            drift[:, : terms.shape[1]] = terms
        if self._plane:
            drift[:, -2:] = self._plane.terms(targets)
        return drift

    def _by_variable(self, rows: Array) -> list[Array]:
        if len(self.starts) == 2:
            return [self.points[rows]]
        return np.split(self.points[rows], np.searchsorted(rows, self.starts[1:-1]))

    def _between(self, i: int, j: int, first: Array, second: Array) -> Array:
        gamma = self.options.semivariances(self.model.models[i][j], first, second)
        return self._from_gamma(i, j, gamma)

    def _from_gamma(self, i: int, j: int, gamma: Array) -> Array:
        np.subtract(self.model.models[i][j].sill if self.bounded else 0.0, gamma, out=gamma)
        return gamma * (self._factors[i] * self._factors[j]) if i or j else gamma


def _rescaling(model: Coregionalisation, points: Array) -> Array:
    """Find the factors that give each variable the primary's semivariance across the data."""
    if len(model.models) == 1:
        return np.ones(1)
    diameter = np.hypot(*np.ptp(points, axis=0))
    sizes = np.array([float(direct.straightened()(diameter)) or 1.0 for direct in model.direct])
    return np.sqrt(sizes[0] / sizes)


def stacked_drift(variables: Sequence[Variable], options: KrigingOptions) -> Array:
    """The drift of all the data, with columns for each variable; none if the mean is known."""
    if options.mean is not None:
        return np.zeros((sum(len(variable.values) for variable in variables), 0))
    drifts = [variable.drift(options.trend) for variable in variables]
    return linalg.block_diag(*drifts) if len(drifts) > 1 else drifts[0]


def check_variables(given: Sequence[Variable]) -> list[Variable]:
    """Return the variables as a list; plain arrays are refused."""
    if isinstance(given, Iterable) and all(isinstance(item, Variable) for item in given):
        return list(given)
    raise KarizError(
        tr("The data must be given as Variable(points, values). Or call kariz.engine.krige.")
    )


def check_variances(given: Array, count: int) -> Array:
    """Return `given` as (count,) error variances, none of them negative or NaN."""
    errors = check_shape("errors", given, (count,)).astype(float)
    check_array("errors", errors[~np.isposinf(errors)])
    if (errors < 0).any():
        raise KarizError(tr("{place}: a variance cannot be negative.", place="errors"))
    return errors


def variances_of_means(variances: Array, group: Array) -> Array:
    """Return the error variance of the mean of each group of independent values."""
    return group_means(variances, group) / np.bincount(group)


def check_known_mean(primary: Variable, options: KrigingOptions) -> None:
    """Refuse a known mean beside a drift."""
    if options.mean is not None and (options.trend or primary.covariates):
        raise KarizError(
            tr("A known mean cannot go with a trend or covariates. Clear one or the other.")
        )


def _check_mean(primary: Variable, model: Coregionalisation, options: KrigingOptions) -> None:
    check_known_mean(primary, options)
    if options.mean is not None and not model.bounded:
        raise KarizError(
            tr("Simple kriging needs a model with a sill. Clear the mean, or change the model.")
        )
