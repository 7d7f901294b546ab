"""The one estimator: it fits, predicts and cross-validates, over any kind of support."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Generic

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.constancy import is_constant, warn_if_constant
from ..statistics.estimates import Estimates, Validation
from ..statistics.mixture import Component, Mixing
from ..statistics.transforms import Transform
from ..variogram.model import Variogram
from ..variogram.search import Fit
from .averaging import Posterior
from .evidence import block_likelihoods, block_terms, likeliest
from .point_supports import BlockTargets, PointSupports
from .priors import Model, primary_model
from .supports import Member, Observed, Supports, Targets, shares_of

MOST_REFITTED = 35
"""With more stations than this, one of them hardly moves the single best model."""
_KRIGED_AT_ONCE = 2400
"""Members × data: it keeps a map's cost about the same whatever the number of stations."""
_FEWEST_MEMBERS = 10
_MOST_MEMBERS = 40
_BLOCK_MEMBERS = 12
"""A block costs as much as thousands of points, and its mean depends less on the model."""


@dataclass(frozen=True)
class EstimatorSettings:
    """A `model` is taken as known, and is that of the transformed values.

    With none, `average` mixes all the plausible models, and otherwise the single best is used.
    Only averaging can weigh transforms: without it, `Transform.AUTOMATIC` transforms nothing.
    """

    model: Model | None = None
    transform: Transform = Transform.AUTOMATIC
    average: bool = True


class Estimator(Generic[Targets]):
    """Kriging that allows for its model being uncertain. Call `fit` first.

    Everything that it takes and gives is in the unit of the data.
    """

    def __init__(
        self, supports: Supports[Targets], settings: EstimatorSettings | None = None
    ) -> None:
        self.supports, self.settings = supports, settings or EstimatorSettings()

    def fit(
        self, values: Array, errors: Array | None = None, progress: Progress = SILENT
    ) -> Estimator[Targets]:
        """Take the (n,) values, and any known (n,) error variances in their squared unit."""
        shape = (len(self.supports),)
        values = check_array("values", values, shape).astype(float)
        errors = check_array("errors", self.supports.errors if errors is None else errors, shape)
        if (errors < 0).any():
            raise KarizError(tr("{place}: a variance cannot be negative.", place="errors"))
        transform = self.settings.transform
        plain = Transform.NONE if transform is Transform.AUTOMATIC else transform
        self.observed = Observed(values, errors, plain)
        """The data on the scale of `model`."""
        warn_if_constant(self.observed.values, progress)
        self._progress, self._posterior = progress.quiet(), None
        self.__dict__.pop("fits", None)
        self.__dict__.pop("best", None)
        weighs = self.settings.average and not (self.settings.model or is_constant(values))
        if weighs and len(values) <= self.supports.most_averaged:
            self.solver = self.supports.for_averaging()
            self._posterior = Posterior(self.solver, self._scales(), progress)
            self.members = self._posterior.members(self._member_count())
        else:
            self.solver = self.supports
            self.members = [self._on_likeliest_scale() if weighs else self.best]
        return self

    @cached_property
    def fits(self) -> list[Fit]:
        """The single best model of each kind, best first; none if the model was given."""
        if self.settings.model:
            return []
        return self._fits(self.observed)

    @cached_property
    def best(self) -> Member:
        """The given model, or else the single best one."""
        return self._single(self.settings.model or self.fits[0].model, self.observed)

    @property
    def model(self) -> Variogram:
        """That model, for the primary variable. It can be given to another run."""
        return primary_model(self.settings.model or self.fits[0].model)

    @property
    def averaged(self) -> bool:
        """Whether estimates mix several models."""
        return self._posterior is not None

    @property
    def degrees_of_freedom(self) -> float:
        """The degrees of freedom of each member's Student t; infinite for a single model."""
        if self._posterior is None:
            return math.inf
        return min(self._posterior.degrees_of_freedom, self.supports.most_freedom)

    freedom = degrees_of_freedom  # the released name

    @property
    def refits(self) -> bool:
        """Whether cross-validation fits the single best model afresh in each fold."""
        least = self.supports.drift.shape[1] + 3
        return not (self.averaged or self.settings.model) and (
            least <= len(self.supports) <= MOST_REFITTED
        )

    @property
    def may_turn_negative(self) -> bool:
        """Whether values that are never negative can get a negative estimate or limit."""
        return self.observed.transform is Transform.NONE and not self._automatic

    def transform_shares(self) -> dict[Transform, float]:
        """The weight of each transform that has any."""
        shares: dict[Transform, float] = {}
        for member in self.members:
            transform = member.observed.transform
            shares[transform] = shares.get(transform, 0.0) + member.weight
        return shares

    def draw(self, uniforms: Array) -> list[Member]:
        """A member for each of (k,) numbers from 0 to 1, by the weights of all the candidates."""
        uniforms = check_array("uniforms", uniforms)
        return self._posterior.draw(uniforms) if self._posterior else self.members * len(uniforms)

    def predict(
        self, targets: Targets, progress: Progress = SILENT, intervals: bool = True
    ) -> Estimates:
        """Estimates at targets of the kind that the supports take.

        A large map is far lighter without `intervals`; its `interval` is then only Gaussian.
        """
        members = self.members_for(targets)
        parts, mixing = (
            self._parts(members, targets, progress),
            self._mixing(self.degrees_of_freedom),
        )
        return mixing.estimates(list(parts)) if intervals else mixing.moments(parts)

    def members_for(self, targets: Targets) -> list[Member]:
        """The members with which `solver` kriges these targets."""
        if self._posterior:
            return self._posterior.members(self._member_count(targets))
        return self.members

    def score(self, targets: Targets, observed: Array, progress: Progress = SILENT) -> Validation:
        """Estimates at m targets beside (m,) values that the fit never saw."""
        parts = list(self._parts(self.members_for(targets), targets, progress))
        observed = check_array("observed", observed, parts[0].kriged.estimate.shape)
        mixing = self._mixing(self.degrees_of_freedom)
        return Validation(observed, mixing.estimates(parts), mixing.zscores(parts, observed))

    def cross_validate(self, progress: Progress = SILENT) -> Validation:
        """Each datum from the others, with the interval that a target there would have had."""
        if self._posterior:
            parts = list(self._reweighted_folds(self._posterior, progress))
        else:
            member = self.members[0]
            left_out = (
                self._refitted_folds(member.observed, progress)
                if self.refits
                else self.solver.leave_one_out(member, progress)
            )
            parts = [self._part(left_out, member.observed, 1.0, left_out=True)]
        mixing, observed = self._mixing(max(self.degrees_of_freedom - 1, 1)), self.observed.original
        return Validation(observed, mixing.estimates(parts), mixing.zscores(parts, observed))

    def _parts(
        self, members: Sequence[Member], targets: Targets, progress: Progress
    ) -> Iterator[Component]:
        for found, member in zip(self.solver.krige(members, targets, progress), members):
            yield self._part(found, member.observed, member.weight)

    def _part(
        self, found: Estimates, observed: Observed, weight: Array | float, left_out: bool = False
    ) -> Component:
        """Continue a chosen back-transform linearly above the largest observation.

        A drift or a secondary variable can lead far there, and the exponential would explode.
        """
        if self.settings.transform is Transform.AUTOMATIC:
            values = observed.values
            second, first = np.sort(np.append(values, values.min()))[-2:]
            greatest = np.where(values == first, second, first) if left_out else first
            found = replace(
                found, estimate=observed.transform.straightened(found.estimate, greatest)
            )
        return Component(found, observed.transform, weight)

    def _scales(self) -> list[Observed]:
        """List the scales to weigh. Flows keep their linear estimate on any, so they get all."""
        transform, least = self.settings.transform, self.observed.original.min()
        free = transform is Transform.AUTOMATIC or (
            transform is Transform.NONE and self.supports.additive
        )
        if not (free and self.supports.transformable) or least < 0:
            return [self.observed]
        others = [Transform.SQRT, Transform.LOG] if least > 0 else [Transform.SQRT]
        return [self.observed, *(replace(self.observed, transform=other) for other in others)]

    def _member_count(self, targets: Targets | None = None) -> int:
        most = _BLOCK_MEMBERS if isinstance(targets, BlockTargets) else _MOST_MEMBERS
        return min(max(_KRIGED_AT_ONCE // len(self.supports.drift), _FEWEST_MEMBERS), most)

    def _fits(self, observed: Observed) -> list[Fit]:
        own = self.supports.best_fits(observed, self._progress)
        return own or [likeliest(self.supports, observed, self._progress)]

    def _single(self, model: Model, observed: Observed) -> Member:
        if isinstance(model, Variogram) and isinstance(self.supports, PointSupports):
            model = self.supports.completed(model, observed, self._progress)
        return Member(model, observed, fitted=self.settings.model is None)

    def _on_likeliest_scale(self) -> Member:
        """Fit one model on the scale where the best raw model's shape is likeliest."""
        scales = self._scales()
        if len(scales) > 1:
            blocks = block_likelihoods(self.supports.for_averaging(), scales)
            chosen = scales[int(np.argmax(block_terms(blocks, self.model).log_likelihood))]
            if chosen is not self.observed:
                return self._single(self._fits(chosen)[0].model, chosen)
        return self.best

    def _reweighted_folds(self, posterior: Posterior, progress: Progress) -> Iterator[Component]:
        folds = posterior.folds(self._member_count(), progress.part(0, 0.4))
        for fold, share in zip(folds, shares_of(progress.part(0.4, 1), len(folds))):
            share.update(0)
            found = self.solver.leave_one_out(fold.member, share)
            variance, lagrange = found.variance * fold.factors, found.lagrange * fold.factors
            resized = replace(found, variance=variance, lagrange=lagrange)
            yield self._part(resized, fold.member.observed, fold.weights, left_out=True)

    def _refitted_folds(self, observed: Observed, progress: Progress) -> Estimates:
        rows, folds = np.arange(len(self.supports)), []
        for row, share in zip(rows, shares_of(progress, len(rows))):
            share.update(0)
            others = replace(observed, original=np.where(rows == row, np.nan, observed.original))
            model = self._fits(others)[0].model
            member = replace(self._single(model, others), observed=observed)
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
        least = self.observed.original.min()
        conserves = self.supports.additive and not self.may_turn_negative
        return Mixing(
            degrees_of_freedom,
            cap_log_variance=self.averaged or conserves,
            never_negative=bool(least >= 0) and self._automatic,
            positive=bool(least > 0) and conserves,
        )
