"""Gauged catchments as the supports of the estimator."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..geometry.polygons import Polygon
from ..kriging.priors import Prior, primary_model
from ..kriging.supports import Member, Observed, Supports, shares_of
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..statistics.estimates import Estimates
from ..statistics.transforms import Transform
from ..variogram.model import Variogram
from ..variogram.search import Fit
from .fitting import KINDS, GaugePairs
from .gauged import GaugedCatchments
from .topkriging import SMALL_NETWORK, TopKriging, Weights

SMALLEST_SHARE = 0.1
"""Of the smallest gauge's area. The nugget's variance grows as 1 / area, and no gauge shows
whether it goes on doing so, so a smaller target is given the nugget of this size."""
_LEAST_CONSERVED = 0.25
"""Of the median. Negative weights can take a sum of skewed values to zero or below."""


@dataclass(frozen=True)
class CatchmentTargets:
    """m whole upstream catchments in metres, with (m,) covariates."""

    polygons: Sequence[Polygon]
    covariates: Mapping[str, Array] = field(default_factory=dict)


@dataclass(frozen=True)
class CatchmentOptions:
    """The single best model is of the `kinds`, by REML or least squares.

    `neighbors` is 0 for all, or None for all in a small network. `weight_limit` caps Σ|λ|.
    An `additive` value is a mean over the catchment, as a flow per km² is and a flood is not.
    """

    kinds: Sequence[str] = KINDS
    reml: bool = True
    neighbors: int | None = None
    weight_limit: float | None = None
    additive: bool = True


class CatchmentSupports(Supports[CatchmentTargets]):
    """Top-Kriging under one model at a time, with catchments cut into fine cells."""

    most_averaged = SMALL_NETWORK
    most_freedom = 15.0
    """Runoff is rougher in some parts of a basin than in others, so only the nearer gauges tell
    its sill at a target. This widens an interval by at most 9%."""

    def __init__(self, gauges: GaugedCatchments, options: CatchmentOptions | None = None) -> None:
        self.gauges, self.options = gauges, options or CatchmentOptions()
        self.additive = self.options.additive
        self._latest: tuple[Member, TopKriging] | None = None
        super().__init__(gauges.drift, gauges.blocks)
        self.errors = gauges.errors

    def for_averaging(self) -> CatchmentSupports:
        return self._sketched

    def prior(self) -> Prior:
        return self._sketched.prior()

    def covariance(self, model: Variogram, rows: Array) -> Array:
        kriging = TopKriging(self.gauges, model)
        kriging.prepare([rows])
        return kriging.system(rows).covariance

    def pairs(self, observed: Observed, progress: Progress) -> GaugePairs:
        """The observed semivariances of pairs of gauges."""
        return self._pairs(progress).with_values(observed.values, observed.errors)

    def best_fits(self, observed: Observed, progress: Progress) -> list[Fit]:
        return self.pairs(observed, progress).fit(self.options.kinds, self.options.reml, progress)

    def weigh(
        self, members: Sequence[Member], targets: CatchmentTargets, progress: Progress
    ) -> Iterator[list[Weights]]:
        """Each member's weights, for one run of targets after another."""
        found = []
        for member, share in zip(members, shares_of(progress, len(members))):
            kriging, tamed = self._kriging(member), member.fitted or self._conserves(member)
            related = kriging.relate(
                targets.polygons,
                targets.covariates,
                share.part(0, 0.8),
                self.least_area if tamed else 0.0,
            )
            weights = kriging.weights(related, share.part(0.8, 1))
            error = primary_model(member.model).error if member.fitted else 0.0
            found.append(replace(weights, variance=weights.variance + error))
        yield found

    def krige(
        self, members: Sequence[Member], targets: CatchmentTargets, progress: Progress
    ) -> Iterator[Estimates]:
        runs = [
            [self._applied(member, weights) for member, weights in zip(members, run)]
            for run in self.weigh(members, targets, progress)
        ]
        return map(Estimates.joined, zip(*runs))

    def mean_weights(
        self, members: Sequence[Member], targets: CatchmentTargets, progress: Progress
    ) -> tuple[Array, Array]:
        """Each target's (m, k) gauges, and their weights averaged over the members."""
        gauges, means = [], []
        for run in self.weigh(members, targets, progress):
            gauges.append(run[0].gauges)
            means.append(sum(m.weight * found.weights for m, found in zip(members, run)))
        return np.concatenate(gauges), np.concatenate(means)

    def leave_one_out(self, member: Member, progress: Progress) -> Estimates:
        kriging, observed = self._kriging(member), member.observed
        found = kriging.leave_one_out(observed.values, progress)
        if not self._conserves(member):
            return found
        sums = kriging.leave_one_out(observed.original, progress.quiet()).estimate
        return _with_conserved(found, sums, observed.transform)

    @cached_property
    def least_area(self) -> float:
        """In m²: a smaller target is far smaller than any gauge."""
        return SMALLEST_SHARE * float(self.gauges.areas.min())

    @cached_property
    def _sketched(self) -> CatchmentSupports:
        from .coarse_supports import SketchedSupports

        return SketchedSupports(self.gauges, self.options)

    def _pairs(self, progress: Progress) -> GaugePairs:
        if "_any_pairs" not in vars(self):
            self._any_pairs = GaugePairs(self.gauges, np.zeros(len(self)), progress)
        return self._any_pairs

    def _kriging(self, member: Member) -> TopKriging:
        """The last one is kept, since it holds the integrals between the gauges."""
        if self._latest is None or self._latest[0] is not member:
            self._latest = member, self._new_kriging(member)
        return self._latest[1]

    def _new_kriging(self, member: Member, covariance: Array | None = None) -> TopKriging:
        gauges, options = replace(self.gauges, errors=member.observed.errors), self.options
        model = primary_model(member.model)
        return TopKriging(gauges, model, options.neighbors, options.weight_limit, covariance)

    def _conserves(self, member: Member) -> bool:
        return self.additive and member.observed.transform is not Transform.NONE

    def _applied(self, member: Member, weights: Weights) -> Estimates:
        found = weights.apply(member.observed.values)
        if not self._conserves(member):
            return found
        sums = weights.apply(member.observed.original).estimate
        return _with_conserved(found, sums, member.observed.transform)


def _with_conserved(found: Estimates, sums: Array, transform: Transform) -> Estimates:
    least = _LEAST_CONSERVED * transform.inverse(found.estimate)
    return replace(found, conserved=np.maximum(sums, least))
