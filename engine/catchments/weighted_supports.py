"""Top-Kriging for the estimator, from the gauges' weights: what both discretisations share."""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..geometry.polygons import Polygon
from ..kriging.priors import primary_model
from ..kriging.supports import Member, Supports
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..statistics.estimates import Estimates
from ..statistics.transforms import Transform
from .fitting import KINDS
from .gauged import GaugedCatchments
from .topkriging import SMALL_NETWORK, GaugeWeights, TopKriging

DESCRIBED_FREEDOM = 6.0
"""The most degrees of freedom of flows with weighed descriptors. What rainfall and height leave
unexplained, such as karst and dams, is mostly small and now and then large."""
SMALLEST_SHARE = 0.1
"""Of the smallest gauge's area. The nugget's variance grows as 1 / area, and no gauge shows
whether it goes on doing so, so a smaller target is given the nugget of this size."""


@dataclass(frozen=True)
class CatchmentTargets:
    """The catchments to estimate: m whole upstream polygons in metres, and (m,) covariates."""

    polygons: Sequence[Polygon]
    covariates: Mapping[str, Array] = field(default_factory=dict)


@dataclass(frozen=True)
class CatchmentOptions:
    """How Top-Kriging fits and weighs.

    The single best model is of one of the `kinds`, by REML or else by least squares.
    `neighbors` is 0 for all, or None for all in a small network. `weight_limit` caps Σ|λ|.
    An `additive` value is a mean over the catchment, as a flow per km² is and a flood is not.
    """

    kinds: Sequence[str] = KINDS
    reml: bool = True
    neighbors: int | None = None
    weight_limit: float | None = None
    additive: bool = True


class WeightedSupports(Supports[CatchmentTargets]):
    """Gauged catchments whose estimates are weighted sums. A subclass finds the weights."""

    most_averaged = SMALL_NETWORK
    most_freedom = 15.0
    """Runoff is rougher in some parts of a basin than in others, so only the nearer gauges tell
    its sill at a target. This widens an interval by at most 9%."""

    def __init__(self, gauges: GaugedCatchments, options: CatchmentOptions | None = None) -> None:
        super().__init__(gauges.drift, gauges.blocks, gauges.trend)
        self.gauges = gauges
        self.options = options or CatchmentOptions()
        self.additive = self.options.additive
        self.most_weighed_freedom = DESCRIBED_FREEDOM if self.additive else math.inf
        self.errors = gauges.errors
        self.least_area = SMALLEST_SHARE * float(gauges.areas.min())
        """In m²: a smaller target is far smaller than any gauge."""

    @abstractmethod
    def weigh(
        self, members: Sequence[Member], targets: CatchmentTargets, progress: Progress
    ) -> Iterator[list[GaugeWeights]]:
        """Find each member's kriging weights, for one run of targets after another."""

    @abstractmethod
    def _kriging(self, member: Member) -> TopKriging:
        """Set up the gauges' system under the member's model."""

    def krige(
        self, members: Sequence[Member], targets: CatchmentTargets, progress: Progress
    ) -> Iterator[Estimates]:
        runs = [
            [self._applied(member, weights) for member, weights in zip(members, run)]
            for run in self.weigh(members, targets, progress)
        ]
        return map(Estimates.joined, zip(*runs))

    def left_out_weights(self, member: Member, progress: Progress) -> GaugeWeights:
        """Find the member's weights that estimate each gauge from the others."""
        return self._kriging(member).left_out_weights(progress)

    def leave_one_out(self, member: Member, progress: Progress) -> Estimates:
        kriging, observed = self._kriging(member), member.observed
        found = kriging.leave_one_out(observed.values, progress)
        if not self._conserves(member):
            return found
        sums = kriging.leave_one_out(observed.original, progress.quiet()).estimate
        return replace(found, conserved=sums)

    def _new_kriging(self, member: Member, covariance: Array | None = None) -> TopKriging:
        gauges, options = replace(self.gauges, errors=member.observed.errors), self.options
        model = primary_model(member.model)
        return TopKriging(
            gauges,
            model,
            options.neighbors,
            options.weight_limit,
            covariance,
            member.drift_variances,
        )

    def _conserves(self, member: Member) -> bool:
        return self.additive and member.observed.transform is not Transform.NONE

    def _applied(self, member: Member, weights: GaugeWeights) -> Estimates:
        found = weights.apply(member.observed.values)
        if not self._conserves(member):
            return found
        sums = weights.apply(member.observed.original).estimate
        return replace(found, conserved=sums)
