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
from ..statistics.estimates import Estimates
from ..statistics.transforms import Transform
from ..variogram.model import Variogram
from ..variogram.search import Fit
from .evidence import likeliest
from .priors import Model, Prior
from .system import KrigingSystem, stabilised_warning

Targets = TypeVar("Targets", bound=Any)

_KRIGED_AT_ONCE = 2400
"""Members × data: it keeps a map's cost about the same whatever the number of stations."""
_FEWEST_MEMBERS, _MOST_MEMBERS = 10, 40


@dataclass(frozen=True)
class Observed:
    """(n,) observations and their known error variances, as seen through a transform."""

    original: Array
    original_errors: Array
    transform: Transform = Transform.NONE

    @cached_property
    def values(self) -> Array:
        """On the scale that is kriged. NaN marks a datum that a fit must leave out."""
        return self.transform.forward(self.original)

    @cached_property
    def errors(self) -> Array:
        """The error variances on that scale."""
        return np.nan_to_num(self.transform.forward_variance(self.original, self.original_errors))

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


@dataclass(frozen=True)
class Relation:
    """m targets as n data see them: (m, n) covariances, their (m,) variances and (m, p) drift."""

    cross: Array
    variance: Array | float
    drift: Array


class Supports(ABC, Generic[Targets]):
    """Where n data were observed. A new kind writes `covariance`, `relate` and `prior`.

    `drift` is (n, p). `blocks` are sets of rows that the likelihood of a large data set takes as
    independent. Minus the semivariance may stand for the covariance if the drift has a constant.
    """

    most_averaged = 240
    """With more data the weights settle on one model, and weighing many takes seconds."""
    most_freedom = math.inf
    """The most degrees of freedom that the sill at a target has, however many the data."""
    transformable = True
    """Whether the estimator may choose a transform."""
    additive = False
    """Whether estimates must stay weighted sums of the untransformed values."""

    def __init__(self, drift: Array, blocks: Sequence[Array] | None = None) -> None:
        self.drift = drift
        self.blocks = blocks or [np.arange(len(self))]

    def __len__(self) -> int:
        return len(self.drift)

    @abstractmethod
    def covariance(self, model: Any, rows: Array) -> Array:
        """The (k, k) covariances among k of the data, whose rows are given in any order."""

    @abstractmethod
    def prior(self) -> Prior:
        """The models that are plausible before the values are seen."""

    def relate(self, model: Any, targets: Targets) -> Relation:
        """The covariances of some targets, which `len` counts and a slice cuts, with the data.

        Supports that have a `krige` of their own need not write it.
        """
        raise NotImplementedError

    def best_fits(self, observed: Observed, progress: Progress) -> list[Fit]:
        """The single best model by restricted likelihood, then any rivals."""
        return [likeliest(self, observed, progress)]

    def krige(
        self, members: Sequence[Member], targets: Targets, progress: Progress
    ) -> Iterator[Estimates]:
        """Each member's estimates at the targets, on the scale of its transform."""
        for member, share in zip(members, shares_of(progress, len(members))):
            yield self._krige_one(member, targets, share)

    def leave_one_out(self, member: Member, progress: Progress) -> Estimates:
        """Each datum from the others. The variance includes the datum's known error variance."""
        return self._system(member, progress).leave_one_out(member.observed.values)

    def member_count(self, targets: Targets | None = None) -> int:
        """How many models are kriged with, of all that were weighed."""
        return min(max(_KRIGED_AT_ONCE // len(self.drift), _FEWEST_MEMBERS), _MOST_MEMBERS)

    def for_averaging(self) -> Supports[Targets]:
        """The same supports in the form in which hundreds of models can be tried."""
        return self

    # Only supports with secondary variables, stacked below the n primary data, change the rest.

    def weighed_rows(self) -> Array:
        """The rows on which models are weighed: all the primary data, then any others."""
        return np.arange(len(self))

    def companions(self) -> Array:
        """(n, k): the places in `weighed_rows` that leave with each datum, padded with −1."""
        return np.arange(len(self))[:, None]

    def standardised(self, observed: Observed) -> Array:
        """All the stacked values, each variable with a variance of 1."""
        return (observed.values - np.nanmean(observed.values)) / observed.spread

    def sized(self, model: Any, size: float, observed: Observed) -> Model:
        """`size` times a model of the standardised values, in the units of the data."""
        return model.scaled(size * observed.spread**2)

    def completed(self, model: Variogram, observed: Observed, progress: Progress) -> Model:
        """A model of the primary variable, extended to the others."""
        return model

    def _system(self, member: Member, progress: Progress) -> KrigingSystem:
        covariance = self.covariance(member.model, np.arange(len(self)))
        system = KrigingSystem(covariance + np.diag(member.observed.errors), self.drift)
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
    """`count` equal stretches of the progress bar."""
    return (progress.part(index / count, (index + 1) / count) for index in range(count))
