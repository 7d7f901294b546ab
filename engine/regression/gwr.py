"""Geographically weighted regression, in space or in space and time."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..statistics.estimates import Z_95, Estimates
from ..statistics.verdict import Verdict
from .bandwidths import BandwidthSearch, SearchSpace
from .data import GwrSettings, LocalFits, Observations, Scores
from .dependence import ErrorModel
from .design import DesignMatrix
from .inference import ErrorAnalysis, Inference, dependent_errors
from .multiscale import Multiscale, search_by_term
from .prediction import Blend, Predictions, blend
from .smoothers import SingleScale, Smoother
from .validation import HeldOut, at_later_times, at_new_stations, judge, judge_inputs
from .variation import Variation
from .weights import Bandwidths, Events, LocalSums

_FOLDS, _MULTISCALE_FOLDS = 40, 12
"""Up to so many stations are left out singly. A multiscale fold is a whole new fit."""


class LocalRegression:
    """Fits GWR or ST-GWR at every row, with weights kernel(distance/αS) · kernel(time lag/αT).

    Tables are (n, p), with the intercept first, in units of the response for each unit of a
    predictor. With a transform, all but `estimate`, the held-out scores and the predictions is on
    the transformed scale. `bandwidths` are the intercept's; `by_term` has those of every term,
    and `parameters` its effective number of parameters.
    """

    def __init__(
        self, data: Observations, settings: GwrSettings | None = None, progress: Progress = SILENT
    ) -> None:
        data.check()
        self.data, self.settings = data, (settings := settings or GwrSettings())
        response = settings.transform.forward(data.response)
        self._design = design = DesignMatrix.of(response, data.predictors, settings)
        inflation = dict(zip(data.predictors, design.variance_inflation()))
        self._cautions = judge_inputs(data.response, inflation)
        self.events, self._progress = Events.of(data.points, data.times), progress.quiet()
        self._inference = Inference(design, self.events, settings.year, settings.seed)
        self.tried: dict[Bandwidths, float] = {}
        self._smoother = self._choose(progress.part(0, 0.75))
        self.by_term = self._smoother.by_term
        self.bandwidths = self.by_term[0]
        self.local, self.parameters = self._smoother.fit(progress.part(0.75, 1))
        self.residuals = response - self.local.estimate
        self.scores = Scores.of(design.y, self.residuals, self.local.leverage)
        self.freedom = len(design.y) - self.scores.trace
        if self.freedom < 1:
            raise KarizError(
                tr("The bandwidths are so small that each row fits itself. Make them larger.")
            )
        self.variance = self.scores.rss / self.freedom
        self._warn_of_undetermined(self.local, progress)

    @property
    def criterion(self) -> str:
        """The search criterion in use. The automatic one leaves out stations that repeat."""
        if self.settings.criterion != "auto":
            return self.settings.criterion
        if self.events.repeated and len(self.events.places) > self._design.size + 1:
            return "station"
        return "aicc" if self.settings.multiscale else "cv"

    @property
    def estimate(self) -> Array:
        """The (n,) fitted values, in the unit of the response."""
        return self._back(self.local.estimate, self.variance)

    @property
    def errors(self) -> Array:
        """The coefficients' standard errors, if the rows were independent."""
        return self.local.unit_errors * math.sqrt(self.variance)

    @property
    def t_values(self) -> Array:
        """Each coefficient over that standard error."""
        return self.local.coefficients / np.where(self.errors > 0, self.errors, np.nan)

    @property
    def robust_errors(self) -> Array:
        """Standard errors that allow for station levels, and for correlation in time and space."""
        return self._robust[0] + 0 * self.local.coefficients

    @cached_property
    def p_values(self) -> Array:
        """Two-sided p-values, from the robust errors, or from `errors` if `independent`."""
        errors, freedom = (self.errors, self.freedom) if self.settings.independent else self._robust
        t_values = self.local.coefficients / np.where(errors > 0, errors, np.nan)
        return 2 * special.stdtr(freedom, -np.abs(t_values))

    def significance(self, corrected: bool) -> Array:
        """The sign of each coefficient that is significant at 95%, or else 0.

        The correction, of da Silva and Fotheringham, divides 5% by the effective number of models.
        """
        level = 0.05 / np.maximum(self.parameters, 1) if corrected else 0.05
        return np.sign(self.local.coefficients) * (self.p_values < level) + 0.0

    @property
    def variation(self) -> dict[str, Variation]:
        """For each predictor, the tests that its effect is constant."""
        tests = self._error_analysis.variation
        return {name: tests[term] for term, name in enumerate(self.data.predictors, start=1)}

    @property
    def error_model(self) -> ErrorModel:
        """The dependence that the robust errors allow for."""
        return self._error_analysis.errors

    @cached_property
    def local_r2(self) -> Array:
        """The (n,) local R²: the share of the weighted variance about each row explained."""
        y, sums = self._design.y, LocalSums(self.events, self.events, self.settings.kernel)
        terms = np.column_stack([np.ones(len(y)), y, y * y, self.residuals**2])
        each = [sums(terms, widths, self._progress) for widths in dict.fromkeys(self.by_term)]
        weight, first, second, residual = sum(table / table[:, :1] for table in each).T  # type: ignore[union-attr]
        total = second - first**2 / weight
        return 1 - residual / np.where(total > 1e-12 * second, total, np.nan)

    def global_scores(self) -> Scores:
        """The scores of ordinary least squares on the same rows."""
        basis, y = np.linalg.qr(self._design.x)[0], self._design.y
        return Scores.of(y, y - basis @ (basis.T @ y), np.square(basis).sum(axis=1))

    @property
    def new_stations(self) -> HeldOut | None:
        """Each station as predicted from the others, with the same bandwidths."""
        return self._held_out_back(self._new_stations)

    @property
    def later_times(self) -> HeldOut | None:
        """The last fifth of the times as predicted from those before, with the same bandwidths."""
        return self._held_out_back(self._later_times)

    @property
    def verdict(self) -> Verdict:
        """How far the model can be trusted to predict."""
        skill = judge(self.new_stations, self.later_times, len(self.events.places))
        return Verdict.worst([*self._cautions, skill])

    def predict(self, targets: Observations, progress: Progress = SILENT) -> Predictions:
        """Local fits at (m,) other places and times. Their response is not used."""
        targets.check(response=False)
        if (targets.times is None) != (self.data.times is None) or not len(targets.points):
            raise KarizError(tr("Give at least one target, with times if the data have them."))
        x = self._design.scaling.matrix(targets.predictors, len(targets.points))
        found = blend(self._smoother, Events.of(targets.points, targets.times), x, progress)
        fitted, transform = (
            Estimates(found.fits.estimate, self._variance_of(found)),
            self.settings.transform,
        )
        back = transform.back(fitted)
        lower, upper = transform.back_interval(fitted)
        return Predictions(
            **{
                **vars(found.fits),
                "estimate": self._back(fitted.estimate, self._scatter_of(found)),
            },
            variance=back.variance,
            lower=lower,
            upper=upper,
            fallback=found.fallback,
            outside_space=found.outside_space,
            outside_time=found.outside_time,
        )

    def _scatter_of(self, found: Blend) -> Array:
        """The variance of rows about the model, as seen at the kind of target that each one is."""
        plain = self.global_scores()
        local, fallen = self.variance, plain.rss / (len(self.residuals) - plain.trace)
        scatter = (1 - found.fallback) * local + found.fallback * fallen
        if self.settings.independent:
            return scatter
        if not found.at_station.all() and (seen := self._new_stations):
            unseen = (1 - found.fallback) * seen.unit_square + found.fallback * seen.plain_rmse**2
            scatter = np.where(found.at_station, scatter, unseen)
        if found.outside_time.any() and (seen := self._later_times):
            scatter = np.maximum(scatter, found.outside_time * seen.rmse**2)
        return scatter

    def _variance_of(self, found: Blend) -> Array:
        """The prediction variance, widened to give Student's interval at a new station."""
        variance = self._scatter_of(found) * found.inflation
        if self.settings.independent or found.at_station.all():
            return variance
        student = special.stdtrit(max(self.error_model.freedom, 2), 0.975)
        return variance * np.where(found.at_station, 1, (student / Z_95) ** 2)

    def _back(self, estimate: Array, scatter: Array | float) -> Array:
        return self.settings.transform.back(Estimates(estimate, scatter + 0 * estimate)).estimate

    def _held_out_back(self, seen: HeldOut | None) -> HeldOut | None:
        if seen is None:
            return None
        local = self._back(seen.local, seen.unit_square)
        plain = self._back(seen.plain, seen.plain_rmse**2)
        return replace(seen, observed=self.data.response[seen.rows], local=local, plain=plain)

    @cached_property
    def _new_stations(self) -> HeldOut | None:
        folds = _MULTISCALE_FOLDS if self.settings.multiscale else _FOLDS
        return at_new_stations(self._smoother, folds, self._progress)

    @cached_property
    def _later_times(self) -> HeldOut | None:
        return at_later_times(self._smoother, self._progress)

    @cached_property
    def _global_errors(self) -> ErrorAnalysis:
        return self._inference.of_global_model(self._progress)

    @cached_property
    def _error_analysis(self) -> ErrorAnalysis:
        first, slopes = self._global_errors, self.local.coefficients
        del self._global_errors  # its draws can be large
        return self._inference.refined(first, slopes, self.parameters, self._progress)

    @cached_property
    def _robust(self) -> tuple[Array, Array]:
        return dependent_errors(self._smoother, self._error_analysis.factors, self._progress)

    def _choose(self, progress: Progress) -> Smoother:
        design, events, settings = self._design, self.events, self.settings
        spatial = self._typed(settings.spatial_by_term, settings.spatial)
        temporal = self._typed(settings.temporal_by_term, settings.temporal)
        given = list(
            zip(spatial, [math.inf] * design.size if self.data.times is None else temporal)
        )
        by_term = [Bandwidths(a, b) for a, b in given if a is not None and b is not None]
        if len(by_term) < design.size:
            by_term = self._search(given, progress)
        if settings.multiscale:
            return Multiscale(design, events, settings.kernel, by_term, settings.seed)
        return SingleScale(design, events, settings.kernel, by_term[0])

    def _search(
        self, given: Sequence[Sequence[float | None]], progress: Progress
    ) -> list[Bandwidths]:
        design, space = self._design, SearchSpace(self.events, self.settings.kernel)
        steer = self.settings.criterion == "auto" and self.criterion != "aicc" and design.size > 1
        tests = [test.adjusted for test in self._global_errors.variation.values()] if steer else []
        if self.settings.multiscale:
            p_values = [(1.0, 1.0), *tests] if steer else None
            return search_by_term(design, space, self.criterion, given, p_values, progress)
        search = BandwidthSearch(space, design.x, design.y, self.criterion, progress)
        best, self.tried = search.best(given[0]), search.scores
        return [search.steered(best, np.min(tests, axis=0)) if steer else best]

    def _typed(self, by_term: Sequence[float], common: float | None) -> Sequence[float | None]:
        if len(by_term) not in (0, self._design.size):
            raise KarizError(
                tr(
                    "Give {count} bandwidths, separated by “;”: one for the intercept, and then "
                    "one for each predictor.",
                    count=self._design.size,
                )
            )
        return list(by_term) or [common] * self._design.size

    def _warn_of_undetermined(self, fits: LocalFits, progress: Progress) -> None:
        failed = fits.undetermined[fits.undetermined >= 0]
        if len(failed):
            progress.warn(
                tr(
                    "At {count} row(s) the coefficients are empty: within the bandwidth there are "
                    "too few data, or “{name}” does not vary on its own. Widen the bandwidth, or "
                    "leave it out.",
                    count=len(failed),
                    name=["const", *self.data.predictors][np.bincount(failed).argmax()],
                )
            )
