"""Fitting for the estimator: which members stand for the data, and what they say of them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic

import numpy as np

from ..runtime.arrays import Array, group_means
from ..runtime.checks import check_array, check_columns, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.constancy import is_constant, warn_if_constant
from ..statistics.drift import Plane
from ..statistics.estimates import Estimates
from ..statistics.transforms import Transform
from ..variogram.model import Variogram
from ..variogram.search import Fit
from .averaging import Hypotheses, Posterior
from .data import check_variances, variances_of_means
from .drift_prior import DriftPrior
from .effects import (
    CovariateEffect,
    TrendEffect,
    central_member,
    covariate_effects,
    drift_coefficients,
    drift_terms,
    slopes,
)
from .evidence import MarginalLikelihood, likeliest
from .gross_errors import Suspect, weigh_gross_error
from .point_supports import PointSupports
from .priors import Model, primary_model
from .scales import candidate_scales
from .settings import EstimatorSettings
from .supports import Member, Observed, Supports, Targets

_KRIGED_AT_ONCE = 2400
"""Members × data: it keeps a map's cost about the same whatever the number of stations."""
_FEWEST_MEMBERS = 10
_MOST_MEMBERS = 40
_THINNING_DATA = 120
"""With more data the plausible models differ ever less: 4 members serve 240, and 1 serves 430."""
_SET_BY_FIT = ("observed", "solver", "members", "suspect", "_hypotheses", "_drift", "_progress")


class FittedModels(Generic[Targets]):
    """The half of `Estimator` that fits, and describes the fit."""

    observed: Observed
    """The data on the scale of `model`."""
    solver: Supports[Targets]
    """The form of the supports with which the `members` krige."""
    members: list[Member]
    suspect: Suspect | None
    """The datum that the results allow to be a gross error, if there is one."""

    def __init__(
        self, supports: Supports[Targets], settings: EstimatorSettings | None = None
    ) -> None:
        if not isinstance(supports, Supports):
            raise KarizError(
                tr("An estimator needs supports, like PointSupports. Or call kariz.engine.krige.")
            )
        self.supports = supports
        self.settings = settings or EstimatorSettings()

    if not TYPE_CHECKING:  # or any mistyped attribute would pass the type checker

        def __getattr__(self, name: str) -> Any:
            if name in _SET_BY_FIT:
                raise KarizError(tr("The estimator is not fitted yet. Call fit(values) first."))
            return object.__getattribute__(self, name)

    def __getstate__(self) -> dict[str, Any]:
        """Leave out the callbacks of whoever watched the fit, which cannot be pickled."""
        return {name: SILENT if name == "_progress" else v for name, v in vars(self).items()}

    @cached_property
    def fits(self) -> list[Fit]:
        """The single best model of each kind, best first; none if the model was given.

        A datum that the estimates ignore, as a gross error, is left out of them.
        """
        if self.settings.model:
            return []
        values = self.observed.original.copy()
        if self.suspect and self.suspect.ignored:
            values[self.suspect.row] = np.nan
        return self._fits(replace(self.observed, original=values))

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
        """Whether the models were weighed, so that estimates mix those that are plausible."""
        return self._hypotheses is not None

    @property
    def weighs_covariates(self) -> bool:
        """Whether the evidence decided how far each covariate counts."""
        return self._drift.covariate_count > 0

    @property
    def degrees_of_freedom(self) -> float:
        """The degrees of freedom of each member's Student t; infinite for a single model."""
        if self._hypotheses is None:
            return math.inf
        return min(self._hypotheses.degrees_of_freedom, self._most_freedom)

    freedom = degrees_of_freedom  # the released name

    @cached_property
    def representative(self) -> Member:
        """The member that best shows what made the results: central, on the weightiest scale."""
        weights: dict[int, float] = {}
        for member in self.members:
            weights[id(member.observed)] = weights.get(id(member.observed), 0.0) + member.weight
        scale = max(weights, key=weights.__getitem__)
        alike = [member for member in self.members if id(member.observed) == scale]
        return central_member(self.solver, alike)

    def transform_shares(self) -> dict[Transform, float]:
        """Return the weight of each transform that has any."""
        shares: dict[Transform, float] = {}
        for member in self.members:
            transform = member.observed.transform
            shares[transform] = shares.get(transform, 0.0) + member.weight
        return shares

    def draw(self, uniforms: Array) -> list[Member]:
        """Pick a member for each of (k,) numbers from 0 to 1, by the weights of all candidates."""
        uniforms = check_array("uniforms", uniforms)
        return self._hypotheses.draw(uniforms) if self._hypotheses else self.members * len(uniforms)

    def effects(self) -> list[CovariateEffect]:
        """Return the effect of each covariate. One that is a fixed drift has the probability 1."""
        if not (count := len(self.solver.covariates.names)):
            return []
        probabilities: Array = np.ones(count)
        if self._hypotheses and self.weighs_covariates:
            probabilities = self._hypotheses.inclusion()[:count]
        return covariate_effects(self.solver, self._slopes, probabilities)

    def trend(self) -> TrendEffect | None:
        """Return the linear trend, if one was weighed."""
        if not (self._hypotheses and self._drift.has_trend):
            return None
        east, north = self._slopes.estimate[-2:] / Plane.fit(self._points.primary.points).radius
        azimuth = math.degrees(math.atan2(east, north)) % 360
        probability = float(self._hypotheses.inclusion()[-1])
        return TrendEffect(probability, math.hypot(east, north), azimuth)

    def detrended(self) -> Array:
        """Return the (n,) values less the drift of the `representative`, on its scale.

        A datum that it ignores is NaN. The constant is not taken off.
        """
        member = self.representative
        coefficients = drift_coefficients(self.solver, member)[0]
        terms = drift_terms(self.solver)[: len(self.supports)]
        rest = member.observed.values - terms[:, 1:] @ coefficients[1:]
        return np.where(np.isinf(member.observed.errors), np.nan, rest)

    def drift_at(
        self,
        points: Array,
        covariates: Mapping[str, Array] | None = None,
        member: Member | None = None,
    ) -> Array:
        """Return the fitted drift at (m, 2) points, of a member or else the representative."""
        points = check_points("points", points, gaps=True)
        columns = check_columns(covariates or {}, len(points), gaps=True)
        coefficients = drift_coefficients(self.solver, member or self.representative)[0]
        known_mean = self._points.options.mean or 0.0
        return known_mean + self._points.drift_terms_at(points, columns) @ coefficients

    def untried(self) -> set[str]:
        """Name the remedies, as `scoring.judge` takes them, that this fit did not use."""
        settings, values = self.settings, self.observed.original
        used = {
            "covariates": self.supports.covariates.names,
            "averaging": settings.average and settings.model is None,
            "transform": len(self._scales(self.observed)) > 1 and settings.average,
        }
        if settings.transform not in (Transform.NONE, Transform.AUTOMATIC) or values.min() < 0:
            del used["transform"]
        return {name for name, done in used.items() if not done}

    @property
    def _most_freedom(self) -> float:
        weighed = self.supports.most_weighed_freedom if self.weighs_covariates else math.inf
        return min(self.supports.most_freedom, weighed)

    @property
    def _points(self) -> PointSupports:
        if not isinstance(self.supports, PointSupports):
            raise KarizError(tr("This needs an estimator of point data."))
        return self.supports

    @cached_property
    def _slopes(self) -> Estimates:
        return slopes(self.solver, self.members, self.degrees_of_freedom)

    def _fit(self, values: Array, errors: Array | None, progress: Progress) -> None:
        observed = self._observe(values, errors, progress)
        settings, supports = self.settings, self.supports
        warn_if_constant(observed.values, progress)
        for name in ("fits", "best", "representative", "_slopes"):
            self.__dict__.pop(name, None)
        self.observed = observed
        self.solver = supports
        self.suspect = None
        self._progress = progress.quiet()
        self._hypotheses: Hypotheses | None = None
        self._drift = DriftPrior(supports)
        if settings.model or not settings.average or is_constant(observed.original):
            self.members = [self.best]
        elif len(supports) > supports.most_averaged:
            self.members = [self._on_likeliest_scale()]
        else:
            self.solver = supports.for_averaging()
            self._drift = DriftPrior(self.solver, settings.weigh_covariates, settings.weigh_trend)
            self._hypotheses = self._weigh(progress)
            self.members = self._hypotheses.members(self._member_count())

    def _observe(self, values: Array, errors: Array | None, progress: Progress) -> Observed:
        """Check the data, and merge those of repeated places as the supports did."""
        supports = self.supports
        group = supports.place_of if isinstance(supports, PointSupports) else None
        if group is None or len(group) == len(supports) or np.size(values) == len(supports):
            group = np.arange(len(supports))
        else:
            progress.warn(
                tr(
                    "{count:,} value(s) at repeated places were merged by their mean.",
                    count=len(group) - len(supports),
                )
            )
        values = group_means(check_array("values", values, group.shape).astype(float), group)
        if errors is None:
            errors = supports.errors
        else:
            errors = check_variances(check_array("errors", errors, group.shape), len(group))
            errors = variances_of_means(errors, group)
        transform = self.settings.transform
        plain = Transform.NONE if transform is Transform.AUTOMATIC else transform
        return Observed(values, errors, plain)

    def _weigh(self, progress: Progress) -> Hypotheses:
        def weigh(observed: Observed, share: Progress) -> Posterior:
            return Posterior(self.solver, self._scales(observed), self._drift, share)

        posterior = weigh(self.observed, progress.part(0, 0.7))
        if not self.settings.robust:
            return Hypotheses([posterior], [1.0])
        hypotheses, self.suspect = weigh_gross_error(
            self.solver, posterior, weigh, self._most_freedom, progress.part(0.7, 1)
        )
        return hypotheses

    def _scales(self, observed: Observed) -> list[Observed]:
        return candidate_scales(self.supports, observed, self.settings.transform)

    def _member_count(self) -> int:
        count = min(
            max(_KRIGED_AT_ONCE // len(self.supports.drift), _FEWEST_MEMBERS), _MOST_MEMBERS
        )
        return max(round(count * min(_THINNING_DATA / len(self.supports), 1) ** 1.5), 1)

    def _fits(self, observed: Observed) -> list[Fit]:
        own = self.supports.best_fits(observed, self._progress)
        return own or [likeliest(self.supports, observed, self._progress)]

    def _single(self, model: Model, observed: Observed) -> Member:
        if isinstance(model, Variogram) and isinstance(self.supports, PointSupports):
            model = self.supports.completed(model, observed, self._progress)
        return Member(model, observed, fitted=self.settings.model is None)

    def _on_likeliest_scale(self) -> Member:
        """Fit one model on the scale where the best raw model's shape is likeliest."""
        scales = self._scales(self.observed)
        if len(scales) > 1:
            likelihood = MarginalLikelihood(
                self.supports.for_averaging(), scales, self.supports.blocks
            )
            chosen = scales[int(np.argmax(likelihood.scores([self.model]).log_likelihood))]
            if chosen is not self.observed:
                return self._single(self._fits(chosen)[0].model, chosen)
        return self.best
