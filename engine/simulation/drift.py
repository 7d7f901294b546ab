"""The drift of a simulation: what covariates and a trend explain, and how unsure that is."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..kriging import Estimator, EstimatorSettings, KrigingOptions, PointSupports, Variable
from ..kriging.effects import drift_coefficients
from ..kriging.priors import primary_model
from ..kriging.system import KrigingSystem
from ..runtime.arrays import Array, subset
from ..runtime.checks import check_columns
from ..runtime.errors import CancelledError, KarizError
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import chunks
from ..statistics.constancy import is_constant
from ..statistics.drift import residuals
from .data import Conditioning

_LIKELY_COVARIATE = 0.5
_LIKELY_TREND = 0.75
"""A long variogram imitates a trend, so a trend alone needs clearer evidence than a covariate."""
_STEEP_PLANE = 0.5
"""A plane that explains less of the variance than this is left to the variogram, unweighed."""
_MOST_KRIGED = 200
"""Samples from which the drift's terms are kriged. With more, its coefficients are well known."""


class DriftModel:
    """The estimator's covariates and trend, on the scale that it finds likeliest.

    `covariates` are (n,) arrays at the samples, and `degree` is that of a fixed polynomial trend.
    `coefficients` and their `covariance` are those of the terms after the constant, averaged over
    the estimator's models.
    """

    def __init__(
        self,
        data: Conditioning,
        covariates: Mapping[str, Any],
        degree: int = 0,
        settings: EstimatorSettings | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self.data = data
        self.covariates = check_columns(covariates, len(data.values))
        self.degree = degree
        self._settings = replace(settings or EstimatorSettings(), robust=False)
        samples = Variable(data.points, data.values, self.covariates)
        self._supports = PointSupports(samples, options=KrigingOptions(trend=degree))
        self._place_of = self._supports.place_of
        self.estimator = Estimator(self._supports, self._settings)
        self.estimator.fit(data.values, progress=progress)
        self.transform = self.estimator.representative.observed.transform
        self._estimate()

    @classmethod
    def if_any(
        cls,
        data: Conditioning,
        covariates: Mapping[str, Any],
        degree: int = 0,
        settings: EstimatorSettings | None = None,
        progress: Progress = SILENT,
    ) -> DriftModel | None:
        """Fit the drift; None if the values are constant, or there is no term worth weighing.

        A trend alone is not weighed for values with a floor, such as dry gauges: residuals would
        blur the floor, which normal scores keep.
        """
        settings = settings or EstimatorSettings()
        if is_constant(data.values):
            return None
        weighs_trend = settings.weigh_trend and settings.average and not data.floor_count
        if covariates or degree or (weighs_trend and _slopes(data)):
            return cls(data, covariates, degree, settings, progress)
        return None

    @property
    def matters(self) -> bool:
        """Whether any term is fixed or likely. If none is, the plain simulation does better."""
        trend = self.estimator.trend()
        return bool(
            self.degree
            or (trend and trend.probability >= _LIKELY_TREND)
            or any(effect.probability >= _LIKELY_COVARIATE for effect in self.estimator.effects())
        )

    def terms_at(self, points: Array, covariates: Mapping[str, Any]) -> Array:
        """The (m, p) terms after the constant, at (m, 2) points with (m,) covariates."""
        columns = check_columns(covariates, len(points))
        return self._supports.drift_terms_at(points, columns)[:, 1:]

    def kriged(self, columns: Array, targets: Array, progress: Progress) -> Array:
        """Ordinary kriging of (n, k) columns at (m, 2) targets, with the residuals' variogram."""
        points = self.data.points[self._rows]
        found = np.empty((len(targets), columns.shape[1]), np.float32)
        for part in chunks(len(targets), 2048):
            progress.check()
            cross = -self._model.between(targets[part], points)
            found[part] = self._system.estimate(
                columns[self._rows], cross, np.ones((len(cross), 1))
            )
        return found

    def without(self, rows: Array, refit: bool, progress: Progress) -> DriftModel:
        """The drift of the other samples, with the models weighed again or kept."""
        data = self.data.without(rows)
        covariates = {name: np.delete(column, rows) for name, column in self.covariates.items()}
        if refit:
            try:
                return DriftModel(data, covariates, self.degree, self._settings, progress)
            except CancelledError:
                raise
            except KarizError:  # as when a covariate varies only at the samples left out
                pass
        rest = copy.copy(self)
        rest.data = data
        rest.covariates = covariates
        rest._place_of = np.delete(self._place_of, rows)
        rest._estimate()
        return rest

    def _estimate(self) -> None:
        """Mix the members' coefficients from the samples in `data`, and ignore any others."""
        estimator = self.estimator
        errors = np.full(len(self._supports), np.inf)
        errors[self._place_of] = 0.0
        observed = replace(estimator.representative.observed, original_errors=errors)
        members = [own for own in estimator.members if own.observed.transform is self.transform]
        weights = np.array([member.weight for member in members])
        weights /= weights.sum()
        fits = [
            drift_coefficients(estimator.solver, replace(m, observed=observed)) for m in members
        ]
        means = np.array([mean[1:] for mean, _ in fits])
        self.coefficients = weights @ means
        within = np.tensordot(weights, [covariance[1:, 1:] for _, covariance in fits], 1)
        between = means - self.coefficients
        self.covariance = within + (between.T * weights) @ between
        self._rows = subset(len(self.data.values), _MOST_KRIGED)
        self._model = primary_model(estimator.representative.model)
        points = self.data.points[self._rows]
        self._system = KrigingSystem(
            -self._model.between(points, points), np.ones((len(points), 1))
        )
        terms = self.terms_at(self.data.points, self.covariates)[self._rows]
        leverage = np.trace(self.covariance @ terms.T @ self._system.precision() @ terms)
        self.parameter_count = float(np.clip(leverage, 0, terms.shape[1]))
        """The effective number of coefficients: the degrees of freedom that the drift has used."""


def _slopes(data: Conditioning) -> bool:
    plane = np.column_stack([np.ones(len(data.values)), data.points - data.points.mean(axis=0)])
    return bool(residuals(data.values, plane).var() < (1 - _STEEP_PLANE) * data.values.var())
