"""The one estimator: it fits, predicts and cross-validates, over any kind of support."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..geometry.polygons import Polygon, check_polygon
from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_columns, check_number
from ..runtime.progress import SILENT, Progress
from ..statistics.estimates import Estimates, Validation
from ..statistics.mixture import Component, Mixing
from ..statistics.transforms import Transform
from .averaging import Fold
from .blocks import block_points
from .fitted import FittedModels
from .point_supports import PointSupports
from .points import warn_of_unreached
from .scales import restrained
from .settings import EstimatorSettings
from .supports import Member, Observed, Targets, shares_of
from .targets import BlockTargets, PointTargets

__all__ = ["Estimator", "EstimatorSettings"]  # the settings were released from here

MOST_REFITTED = 35
"""With more stations than this, one of them hardly moves the single best model."""
_BLOCK_MEMBERS = 12
"""A block's variance costs as much as thousands of points, and depends less on the model."""
_RESULTS_AT_ONCE = 4_000_000
"""Members × targets whose results are held at once, in 100 MB."""


class Estimator(FittedModels[Targets]):
    """Kriging that allows for its model being uncertain. Call `fit` first.

    Everything that it takes and gives is in the unit of the data.
    """

    def fit(
        self, values: Array, errors: Array | None = None, progress: Progress = SILENT
    ) -> Estimator[Targets]:
        """Take the (n,) values, and any known (n,) error variances in their squared unit."""
        self._fit(values, errors, progress)
        return self

    @property
    def refits(self) -> bool:
        """Whether cross-validation fits the single best model afresh in each fold."""
        least = self.supports.drift.shape[1] + 3
        return not (self.averaged or self.settings.model) and (
            least <= len(self.supports) <= MOST_REFITTED
        )

    @property
    def reweighs(self) -> bool:
        """Whether cross-validation weighs the models afresh in each fold."""
        return self.averaged and len(self.solver.weighed.blocks) == 1

    @property
    def may_turn_negative(self) -> bool:
        """Whether values that are never negative can get a negative estimate or limit."""
        return self.observed.transform is Transform.NONE and not self._automatic

    def predict(
        self,
        targets: Targets | Array,
        progress: Progress = SILENT,
        intervals: bool = True,
        threshold: float | None = None,
        covariates: Mapping[str, Array] | None = None,
    ) -> Estimates:
        """Estimate at targets of the kind that the supports take.

        For point data they may be plain (m, 2) points, with their (m,) `covariates`. A large map is
        quicker without `intervals`; its `interval` is then only Gaussian. With a `threshold`, the
        result has the probability of exceeding it.
        """
        wanted = self._checked(targets, covariates)
        threshold = None if threshold is None else check_number("threshold", threshold)
        if not (isinstance(wanted, PointTargets) and len(self.members) > 1):
            return self._mixed(wanted, progress, intervals, threshold)
        pieces = wanted.split(_RESULTS_AT_ONCE // len(self.members))
        silenced = replace(progress, warn=SILENT.warn)  # or each member and piece would count anew
        found = Estimates.joined(
            [
                self._mixed(piece, share, intervals, threshold)
                for piece, share in zip(pieces, shares_of(silenced, len(pieces)))
            ]
        )
        warn_of_unreached(progress, np.isnan(found.estimate) & wanted.usable())
        return found

    def polygon_means(
        self,
        polygons: Sequence[Polygon],
        covariates: Mapping[str, Array] | None = None,
        progress: Progress = SILENT,
        threshold: float | None = None,
    ) -> Estimates:
        """Estimate the mean over each of m polygons, from point data, by block kriging.

        A polygon is a list of rings of (x, y), in metres. `covariates` are their (m,) means.
        """
        columns = check_columns(covariates or {}, len(polygons))
        blocks = []
        for row, polygon in enumerate(polygons):
            points = block_points(check_polygon(polygon), self._points.primary.points)
            blocks.append((points, {n: np.full(len(points), c[row]) for n, c in columns.items()}))
        targets: Any = BlockTargets(blocks)
        return self.predict(targets, progress, threshold=threshold)

    def extrapolated(self, targets: Targets) -> dict[str, Array]:
        """Find, for each covariate, which of m targets lie outside its range at the stations."""
        given = self._checked(targets)
        if isinstance(given, BlockTargets):
            columns = given.mean_covariates()
        else:
            columns = getattr(given, "covariates", {})
        scaling = self.supports.covariates
        return scaling.outside(columns, self.supports.drift[: len(self.supports)])

    def members_for(self, targets: Targets) -> list[Member]:
        """Return the members with which `solver` kriges these targets."""
        if self._hypotheses and isinstance(targets, BlockTargets):
            return self._hypotheses.members(min(self._member_count(), _BLOCK_MEMBERS))
        return self.members

    def score(self, targets: Targets, observed: Array, progress: Progress = SILENT) -> Validation:
        """Set estimates at m targets beside (m,) values that the fit never saw."""
        parts = list(self._components(self._checked(targets), progress))
        observed = check_array("observed", observed, parts[0].kriged.estimate.shape)
        mixing = self._mixing(self.degrees_of_freedom)
        return Validation(observed, mixing.estimates(parts), mixing.zscores(parts, observed))

    def folds(self, progress: Progress = SILENT) -> list[Fold]:
        """Return the members of leave-one-out, with their weight and sill factor in each fold."""
        if self._hypotheses:
            return self._hypotheses.folds(self._member_count(), progress)
        ones = np.ones(len(self.supports))
        return [Fold(self.members[0], ones, ones)]

    def cross_validate(self, progress: Progress = SILENT) -> Validation:
        """Estimate each datum from the others, with the interval that a target there would get."""
        if self.refits:
            observed = self.members[0].observed
            parts = [self._component(self._refitted_folds(observed, progress), observed, 1.0, True)]
        else:
            parts = list(self._weighed_folds(progress))
        mixing = self._mixing(max(self.degrees_of_freedom - 1, 1))
        values = self.observed.original
        return Validation(values, mixing.estimates(parts), mixing.zscores(parts, values))

    def _checked(self, targets: Any, covariates: Mapping[str, Array] | None = None) -> Any:
        if not isinstance(self.supports, PointSupports) or isinstance(targets, BlockTargets):
            return targets
        if isinstance(targets, PointTargets):
            return PointTargets.of(targets.points, covariates or targets.covariates)
        return PointTargets.of(targets, covariates)

    def _mixed(
        self, targets: Any, progress: Progress, intervals: bool, threshold: float | None
    ) -> Estimates:
        mixing = self._mixing(self.degrees_of_freedom)
        if not intervals and threshold is None:
            return mixing.moments(self._components(targets, progress))
        parts = list(self._components(targets, progress))
        found = mixing.estimates(parts, progress) if intervals else mixing.moments(parts)
        if threshold is None:
            return found
        return replace(found, exceedance=mixing.exceedance(parts, threshold, progress))

    def _components(self, targets: Any, progress: Progress) -> Iterator[Component]:
        if isinstance(targets, BlockTargets) and self.averaged:
            return iter(self._block_components(targets, progress))
        return self._kriged(self.members, targets, progress)

    def _kriged(
        self, members: Sequence[Member], targets: Any, progress: Progress
    ) -> Iterator[Component]:
        for found, member in zip(self.solver.krige(members, targets, progress), members):
            yield self._component(found, member.observed, member.weight)

    def _block_components(self, targets: Any, progress: Progress) -> list[Component]:
        """Krige blocks with a few members, and centre them on the mean of the map in each block.

        The map's points are restrained one by one, which block kriging alone cannot follow.
        """
        members, points = self.members_for(targets), targets.points()
        mixing = self._mixing(self.degrees_of_freedom)
        parts = list(self._kriged(members, targets, progress.part(0, 0.7)))
        silenced = replace(progress, warn=SILENT.warn)
        own = [
            targets.means(mixing.moments([replace(part, weight=1.0)]).estimate)
            for part in self._kriged(members, points, silenced.part(0.7, 0.8))
        ]
        mapped = mixing.moments(self._kriged(self.members, points, silenced.part(0.8, 1)))
        wanted = targets.means(mapped.estimate)
        found = np.average(own, axis=0, weights=[member.weight for member in members])
        if mixing.never_negative or any(part.transform is not Transform.NONE for part in parts):
            moved = [
                np.maximum(means * wanted / np.maximum(found, 1e-100), 1e-100) for means in own
            ]
        else:
            moved = [means + wanted - found for means in own]
        return [
            replace(part, kriged=replace(part.kriged, conserved=means))
            for part, means in zip(parts, moved)
        ]

    def _component(
        self, found: Estimates, observed: Observed, weight: Array | float, left_out: bool = False
    ) -> Component:
        chosen = observed.transform is not self.settings.transform and self._automatic
        bounded = self.averaged and self.settings.weigh_covariates
        return restrained(found, observed, weight, chosen, bounded, left_out)

    def _weighed_folds(self, progress: Progress) -> Iterator[Component]:
        start = 0.4 if self.reweighs else 0.0
        folds = self.folds(progress.part(0, start))
        for fold, share in zip(folds, shares_of(progress.part(start, 1), len(folds))):
            share.update(0)
            found = self.solver.leave_one_out(fold.member, share)
            variance, lagrange = found.variance * fold.factors, found.lagrange * fold.factors
            resized = replace(found, variance=variance, lagrange=lagrange)
            yield self._component(resized, fold.member.observed, fold.weights, left_out=True)

    def _refitted_folds(self, observed: Observed, progress: Progress) -> Estimates:
        rows, folds = np.arange(len(self.supports)), []
        for row, share in zip(rows, shares_of(progress, len(rows))):
            share.update(0)
            others = replace(observed, original=np.where(rows == row, np.nan, observed.original))
            member = replace(self._single(self._fits(others)[0].model, others), observed=observed)
            folds.append(self.solver.leave_one_out(member, share).take(rows == row))
        return Estimates.joined(folds)

    @property
    def _automatic(self) -> bool:
        """True when Kariz chose the model by averaging, or chose the transform."""
        settings = self.settings
        return settings.model is None and (
            settings.average or settings.transform is Transform.AUTOMATIC
        )

    def _mixing(self, degrees_of_freedom: float) -> Mixing:
        least = self.members[0].observed.original.min()
        conserves = self.supports.additive and not self.may_turn_negative
        return Mixing(
            degrees_of_freedom,
            cap_log_variance=self.averaged or conserves,
            never_negative=bool(least >= 0) and self._automatic,
            positive=bool(self.observed.original.min() > 0) and conserves,
        )
