"""The one protocol over supports: points, blocks, catchments and sites on rivers.

They differ only in how a point model becomes a covariance between two supports. Fitting, averaging,
prediction, cross-validation and intervals are written once, in `Estimator`, above this.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.threads import map_chunks
from ..statistics.drift import Drift
from ..statistics.estimates import Estimates
from ..statistics.transforms import Transform
from ..variogram.coregionalisation import Coregionalisation
from ..variogram.model import Variogram
from ..variogram.search import Fit
from .priors import Model, Prior
from .system import KrigingSystem, stabilised_warning

Targets = TypeVar("Targets", bound=Any)


@dataclass(frozen=True)
class Observed:
    """(n,) observations and their known error variances, as seen through a transform."""

    original: Array
    original_errors: Array
    transform: Transform = Transform.NONE
    secondary_transforms: tuple[Transform, ...] = ()
    """The scale of each secondary variable; none if they are all left as they are."""

    @cached_property
    def values(self) -> Array:
        """On the scale that is kriged. NaN marks a datum that a fit must leave out."""
        return self.transform.forward(self.original)

    @cached_property
    def errors(self) -> Array:
        """The error variances on that scale. A datum with an infinite one is ignored."""
        errors = self.transform.forward_variance(self.original, self.original_errors)
        return np.where(np.isnan(errors), 0.0, errors)

    @cached_property
    def spread(self) -> float:
        """The standard deviation on that scale; 1 if there is none."""
        return float(np.nanstd(self.values)) or 1.0


@dataclass(frozen=True)
class Member:
    """One model of the data on one scale, and its share in the average."""

    model: Model
    observed: Observed
    weight: float = 1.0
    fitted: bool = True
    drift_variances: Array | None = None
    """The prior variance of each coefficient of the drift, as `KrigingSystem` takes them."""
    trend_variance: float = 0.0
    """That of the two coefficients of the `plane`; 0 for no such trend."""


@dataclass(frozen=True)
class Relation:
    """The kriging system's right-hand side: (m, n) covariances, (m,) variances, (m, p) drift."""

    cross: Array
    variance: Array | float
    drift: Array


@dataclass(frozen=True)
class WeighedData:
    """The data as the likelihood sees them: n primary values, then any secondary variables.

    Models are weighed on the `blocks` of rows. `companions` is (n, k): the rows that leave with
    each primary datum in cross-validation, padded with −1. `mean` is that of simple kriging.
    `plane` holds the two terms of a linear trend at all the data, if one can be weighed.
    """

    blocks: Sequence[Array]
    companions: Array
    secondary: Sequence[Array] = ()
    mean: float | None = None
    plane: Array | None = None

    def secondary_values(self, observed: Observed) -> list[Array]:
        """Return the values of each secondary variable, on its scale."""
        return [scale.forward(values) for scale, values in self._with_scales(observed)]

    def standardised(self, observed: Observed) -> Array:
        """Stack all the values, each variable with a variance of 1."""
        mean = np.nanmean(observed.values) if self.mean is None else self.mean
        others = ((v - v.mean()) / (v.std() or 1.0) for v in self.secondary_values(observed))
        return np.concatenate([(observed.values - mean) / observed.spread, *others])

    def log_slopes(self, observed: Observed) -> Array:
        """Stack the logarithm of the Jacobian of each standardised value."""
        primary = observed.transform.log_jacobian(observed.original) - math.log(observed.spread)
        others = (
            scale.log_jacobian(values) - math.log(scale.forward(values).std() or 1.0)
            for scale, values in self._with_scales(observed)
        )
        return np.concatenate([primary, *others])

    def unstandardised(self, model: Model, sill_factor: float, observed: Observed) -> Model:
        """Scale a model of the standardised values by the factor, and to the units of the data."""
        if isinstance(model, Variogram):
            return model.scaled(sill_factor * observed.spread**2)
        spreads = [observed.spread, *(float(v.std()) for v in self.secondary_values(observed))]
        factors = sill_factor * np.outer(spreads, spreads)
        rows = (tuple(map(Variogram.scaled, *pair)) for pair in zip(model.models, factors.tolist()))
        return Coregionalisation(tuple(rows))

    def _with_scales(self, observed: Observed) -> Iterator[tuple[Transform, Array]]:
        plain = [Transform.NONE] * len(self.secondary)
        return zip(observed.secondary_transforms or plain, self.secondary)


class Supports(ABC, Generic[Targets]):
    """The base class of what `Estimator` kriges from: the points, areas or reaches of n data.

    A new kind writes `covariance`, `relate` and `prior`. It overrides `krige`, `leave_one_out`,
    `best_fits` and `for_averaging` only to be faster, and the settings below only if it must.

    `drift` is (n, p). `blocks` are sets of rows that the likelihood of a large data set takes as
    independent. The `covariates` are the columns of the drift after its constant, and the
    estimator weighs them. Minus the semivariance may stand for the covariance if the drift has a
    constant.
    """

    most_averaged = 240
    """The most data for which models are averaged. With more, the single best one is used."""
    most_freedom = math.inf
    """The cap on the degrees of freedom of the sill, for data whose variance is not stationary."""
    most_weighed_freedom = math.inf
    """The same cap where covariates are weighed."""
    transformable = True
    """Whether the estimator may choose a transform."""
    additive = False
    """Whether estimates must stay weighted sums of the untransformed values."""

    def __init__(
        self, drift: Array, blocks: Sequence[Array] | None = None, covariates: Drift | None = None
    ) -> None:
        self.drift = drift
        self.covariates = covariates or Drift.fit({})
        self.blocks = blocks or [np.arange(len(self))]
        self.errors: Array = np.zeros(len(self))
        """The (n,) error variances that `Estimator.fit` takes if it is given none."""

    def __len__(self) -> int:
        return len(self.drift)

    @cached_property
    def weighed(self) -> WeighedData:
        """The data as the likelihood sees them. Only cokriging has more than the n values."""
        return WeighedData([np.arange(len(self))], np.arange(len(self))[:, None])

    @abstractmethod
    def covariance(self, model: Any, rows: Array) -> Array:
        """Return the (k, k) covariances among k of the data, whose rows come in any order."""

    @abstractmethod
    def prior(self) -> Prior:
        """Return the models that are plausible before the values are seen."""

    def relate(self, model: Any, targets: Targets) -> Relation:
        """Return the covariances of targets, which `len` counts and a slice cuts, with the data.

        Supports that have a `krige` of their own need not write it.
        """
        raise NotImplementedError

    def best_fits(self, observed: Observed, progress: Progress) -> list[Fit]:
        """Fit single models, best first. With none, the estimator searches the prior for one."""
        return []

    def krige(
        self, members: Sequence[Member], targets: Targets, progress: Progress
    ) -> Iterator[Estimates]:
        """Krige the targets with each member, on the scale of its transform."""
        for member, share in zip(members, shares_of(progress, len(members))):
            yield self._krige_one(member, targets, share)

    def leave_one_out(self, member: Member, progress: Progress) -> Estimates:
        """Krige each datum from the others. The variance includes its known error variance."""
        return self._system(member, progress).leave_one_out(member.observed.values)

    def for_averaging(self) -> Supports[Targets]:
        """Return the same supports in the form in which hundreds of models can be tried."""
        return self

    def _system(self, member: Member, progress: Progress) -> KrigingSystem:
        covariance = self.covariance(member.model, np.arange(len(self)))
        system = KrigingSystem(
            covariance,
            self.drift,
            errors=member.observed.errors,
            drift_variances=member.drift_variances,
        )
        if system.stabilised:
            progress.warn(stabilised_warning())
        return system

    def _krige_one(self, member: Member, targets: Targets, progress: Progress) -> Estimates:
        predictor = self._system(member, progress).predictor(member.observed.values)

        def krige_part(part: slice) -> Estimates:
            related = self.relate(member.model, targets[part])
            return predictor(related.cross, related.drift, related.variance)

        parts = map_chunks(krige_part, len(targets), predictor.chunk_size, progress, pooled=False)
        return Estimates.joined(parts or [Estimates(np.zeros(0), np.zeros(0))])


def shares_of(progress: Progress, count: int) -> Iterator[Progress]:
    """Cut the progress bar into `count` equal stretches."""
    return (progress.part(index / count, (index + 1) / count) for index in range(count))
