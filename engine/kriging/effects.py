"""What a fit says of the drift: the effects of the covariates and the trend, in their units."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, subset
from ..statistics.estimates import Estimates
from ..statistics.mixture import Component, Mixing
from .supports import Member, Supports
from .system import KrigingSystem

_MOST_ROWS = 500
_COMPARED_ROWS = 60


@dataclass(frozen=True)
class CovariateEffect:
    """The change of the value for one unit of a covariate, at the median value, with 95% limits.

    `probability` is that of it having any effect, and `span` is its range at the stations.
    """

    name: str
    probability: float
    slope: float
    low: float
    high: float
    span: float


@dataclass(frozen=True)
class TrendEffect:
    """A trend's probability, and its steepest rise: per metre, and in degrees from north."""

    probability: float
    slope: float
    azimuth: float


def drift_terms(supports: Supports) -> Array:
    """Return the columns of the drift and then, if the supports have one, those of the plane."""
    plane = supports.weighed.plane
    return supports.drift if plane is None else np.hstack([supports.drift, plane])


def drift_coefficients(supports: Supports, member: Member) -> tuple[Array, Array]:
    """Estimate the coefficients of `drift_terms`, on the member's scale, and their covariances.

    The constant's own variance means nothing, since semivariances may stand for covariances.
    """
    rows = np.concatenate(supports.weighed.blocks)
    rows = np.unique(rows[subset(len(rows), _MOST_ROWS)])
    terms, observed = drift_terms(supports), member.observed
    variances = np.full(terms.shape[1], member.trend_variance)
    own = member.drift_variances
    variances[: supports.drift.shape[1]] = np.inf if own is None else own
    system = KrigingSystem(
        supports.covariance(member.model, rows),
        terms[rows],
        allow_invalid=not member.fitted,
        errors=np.pad(observed.errors, (0, len(terms) - len(supports)))[rows],
        drift_variances=variances,
    )
    values = np.concatenate([observed.values, *supports.weighed.secondary_values(observed)])[rows]
    identity = np.eye(len(variances))
    unrelated = np.zeros((len(variances), len(rows)))
    covariance = system.error_covariance(unrelated, identity, 0 * identity)
    return system.estimate(values, unrelated, identity), covariance


def slopes(supports: Supports, members: Sequence[Member], degrees_of_freedom: float) -> Estimates:
    """Mix the members' coefficients, each taken to the unit of the data at their median."""
    parts = []
    for member in members:
        mean, covariance = drift_coefficients(supports, member)
        values = member.observed.original
        typical = np.median(values[values > 0]) if values.max() > 0 else 1.0
        factor = math.exp(-member.observed.transform.log_slope(np.array([typical]))[0])
        found = Estimates(mean, np.maximum(covariance.diagonal(), 0.0)).scaled(factor)
        parts.append(Component(found, weight=member.weight))
    return Mixing(degrees_of_freedom).estimates(parts)


def covariate_effects(
    supports: Supports, found: Estimates, probabilities: Array
) -> list[CovariateEffect]:
    """Name the `slopes` of the covariates, and take them to each covariate's own unit."""
    names, spread = supports.covariates.names, supports.covariates.spread
    columns = slice(1, 1 + len(names))
    own = found.take(columns).scaled(1 / spread)
    spans = np.ptp(supports.drift[: len(supports), columns], axis=0) * spread
    figures = np.column_stack([probabilities, own.estimate, *own.interval(), spans])
    return [CovariateEffect(name, *row) for name, row in zip(names, figures.tolist())]


def central_member(supports: Supports, members: Sequence[Member]) -> Member:
    """Find the member whose semivariances among the data are closest to their mean over all."""
    if len(members) == 1:
        return members[0]
    rows = subset(len(supports), _COMPARED_ROWS)
    matrices = np.array([supports.covariance(member.model, rows) for member in members])
    halves = np.einsum("kii->ki", matrices) / 2
    gammas = (halves[:, :, None] + halves[:, None] - matrices).reshape(len(members), -1)
    mean = np.average(gammas, axis=0, weights=[member.weight for member in members])
    return members[int(np.argmin(np.square(gammas - mean).sum(axis=1)))]
