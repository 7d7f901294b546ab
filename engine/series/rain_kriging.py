"""The kriging of a rainfall series, at the gauges left out and at any other places."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..kriging.system import KrigingSystem, stabilised_warning
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..variogram.model import Variogram
from .gaps import GapSolution, solve_gaps
from .gridded import GriddedCovariate, ProductWeights, fit_product_weights, quadratic_forms
from .intervals import RainEstimates
from .pooled import SeriesModel, fit_series_model

FEWEST_AGREEING = 3
"""Fewer gauges than this that agree, as on a dry day, say nothing about the error."""
_FOLDS = 5
_AMOUNT, _ROOT, _WET, _BAND, _PATTERN = range(5)
# Kriging spreads drizzle everywhere. Below this kriged chance of rain a point is left dry: a
# higher one would match the number of wet days better, but lose more than 2% of the water.
_DRY_POINT = 0.3
_DRY_AREA = 0.01  # an area is dry only if next to none of it is wet
_CLEARLY_WET = 0.2  # of the time's mean: a product that adds more overrules the dry gauges


@dataclass(frozen=True)
class SeriesSettings:
    """How to krige a series. With a `model`, each time is plain kriging cut off at zero.

    `average` blends the plausible models. `rescale` sizes the errors by each time's own values;
    off, or with a single time, a given model's sill is taken at its word.
    """

    model: Variogram | None = None
    average: bool = True
    rescale: bool = True


@dataclass(frozen=True)
class RainPlaces:
    """Some points or areas: their mean semivariances with the gauges (m, n) and `within` (m,).

    `covariates` (m, k) are standardised. `product` is a gridded product's (m, times) values at the
    times that are asked for, with its (m,) long-term means.
    """

    semivariances: Array
    within: Array
    covariates: Array
    areal: Array
    product: tuple[Array, Array] | None = None


class RainKriging:
    """Kriges the times with rain somewhere. Several layers share each solve: the amounts, their
    square roots for the errors, wet or dry, and any gridded product's bands and pattern."""

    def __init__(
        self,
        points: Array,
        rainfall: Array,
        covariates: Array,
        settings: SeriesSettings,
        product: GriddedCovariate | None = None,
    ) -> None:
        self.points = points
        self.rainfall = rainfall
        self.covariates = covariates
        self.settings = settings
        self.product = product
        self.automatic = settings.model is None
        self.rescale = self.automatic or (settings.rescale and rainfall.shape[1] > 1)
        self.wet = np.flatnonzero((rainfall > 0).any(axis=0))
        self.amounts = amounts = rainfall[:, self.wet]
        self.known = np.isfinite(amounts)
        self.reporting = self.known.sum(axis=0)
        self.totals = np.nansum(amounts, axis=0)
        layers = [amounts, np.sqrt(amounts), np.sign(amounts)]
        if product is not None:
            layers += [
                product.bands[:, self.wet] + 0 * amounts,
                product.pattern[:, None] + 0 * amounts,
            ]
        self.layers = np.stack(layers)

    def fit(self, rows: Array, progress: Progress) -> tuple[SeriesModel, ProductWeights | None]:
        """Fit the variogram, unless it was given, and the product's weights to some gauges."""
        points, covariates = self.points[rows], self.covariates[rows]
        if self.settings.model is not None:
            model = SeriesModel(self.settings.model)
        else:
            roots = self.layers[_ROOT, rows]  # so that a few storms do not decide the model
            model = fit_series_model(points, roots, covariates, self.settings.average, progress)
        weights = None
        if self.product is not None:
            system = replace(model, slopes=min(model.slopes, 1e3)).system(points, covariates)
            weights = fit_product_weights(system, self.layers[[_AMOUNT, _BAND, _PATTERN]][:, rows])
        noise = np.zeros(len(self.points))
        noise[rows] = model.noise
        return (replace(model, noise=noise) if self.automatic else model), weights

    def krige(
        self,
        model: SeriesModel,
        weights: ProductWeights | None,
        places: RainPlaces,
        times: Array,
        progress: Progress,
    ) -> tuple[RainEstimates, RainEstimates]:
        """Estimate the gauges from each other, and the places, at some positions in `wet`."""
        system, rows = model.system(self.points, self.covariates), np.arange(len(self.points))
        if system.stabilised:
            progress.warn(stabilised_warning())
        noise = (places.semivariances == 0) * model.noise  # a point at a gauge is that gauge
        cross = model.shared(places.covariates, self.covariates) - places.semivariances + noise
        itself = model.own(places.covariates) - places.within + noise.sum(axis=1)
        kriging = system.weights(cross, model.drift(places.covariates))
        layers = self.layers[: None if weights else _BAND, :, times]
        solved = solve_gaps(system, layers, rows, kriging, progress)
        kriged = kriging @ solved.filled
        variance = system.error_variance(kriging, cross, itself)[:, None] + solved.added
        level = self.totals[times] / self.reporting[times]
        dry = self._dry(kriged, np.where(places.areal, _DRY_AREA, _DRY_POINT)[:, None])
        freedom, parts = solved.degrees_of_freedom, (kriged[_AMOUNT], dry, variance)
        if weights and self.product and places.product:
            bands, pattern = self.product.scaled(*places.product)
            news = bands - kriged[_BAND], pattern[:, None] - kriged[_PATTERN]
            forms = quadratic_forms(system, *solved.filled[[_AMOUNT, _BAND]])
            parts = self._with_product(weights, parts, news, forms, freedom, level)
        at_places = self._estimates(*parts, solved.misfit[_ROOT], freedom, level)
        found = self._at_gauges(system, solved, weights, rows, times), at_places
        # A free slope needs gauges to spare. Where too few reported, the drift is left out.
        thin = np.flatnonzero((freedom < 2) | np.isnan(solved.misfit[_AMOUNT]))
        if math.isinf(model.slopes) and self.covariates.shape[1] and len(thin):
            flat = replace(model, slopes=0.0)
            again = self.krige(flat, None, places, times[thin], progress.quiet())
            for whole, part in zip(found, again):
                whole.estimate[:, thin], whole.spread[:, thin] = part.estimate, part.spread
                whole.student[thin] = part.student
        return found

    def cross_validate(self, progress: Progress) -> list[RainEstimates]:
        """Estimate each gauge from the others, with nothing of its own in the fit.

        Returns the gauges alone and then, if there is a product, the two together.
        """
        count, folds, times = len(self.points), self._folds(), np.arange(len(self.wet))
        found: list[RainEstimates] = []
        for done, rows in enumerate(folds):
            part = progress.part(done / len(folds), (done + 1) / len(folds))
            model, weights = self.fit(np.setdiff1d(np.arange(count), rows), part)
            system = model.system(self.points, self.covariates)
            solved = solve_gaps(system, self.layers, rows, progress=part)
            for index, used in enumerate([None, weights] if weights else [None]):
                fold = self._at_gauges(system, solved, used, rows, times)
                if not done:
                    estimate, spread = np.empty((2, *self.amounts.shape))
                    found.append(replace(fold, estimate=estimate, spread=spread))
                found[index].estimate[rows] = fold.estimate
                found[index].spread[rows] = fold.spread
        return found

    def cross_calibrated(self, found: RainEstimates) -> RainEstimates:
        """Calibrate each fold's intervals on the errors of the other folds."""
        widening, gain = np.empty((2, len(self.points), 1))
        for rows in self._folds():
            rest = np.setdiff1d(np.arange(len(self.points)), rows)
            factors = found.take(rest).calibration(self.amounts[rest])
            widening[rows], gain[rows] = factors["widening"], factors["gain"]
        return replace(found, widening=widening, gain=gain)

    def with_dry_times(self, found: RainEstimates, others: bool = False) -> RainEstimates:
        """Add the times when every gauge was dry, and NaN where none (or no `others`) reported."""
        known = np.isfinite(self.rainfall)
        reporting = known.sum(axis=0) - (known if others else 0)
        estimate = np.zeros((len(found.estimate), known.shape[1]))
        estimate += np.where(reporting > 0, 0.0, np.nan)
        spread, student = estimate.copy(), np.ones(known.shape[1])
        estimate[:, self.wet], spread[:, self.wet] = found.estimate, found.spread
        spread[(reporting < FEWEST_AGREEING) & (spread < 1e-6)] = np.nan
        student[self.wet] = found.student
        return replace(found, estimate=estimate, spread=spread, student=student)

    def _at_gauges(
        self,
        system: KrigingSystem,
        solved: GapSolution,
        weights: ProductWeights | None,
        rows: Array,
        times: Array,
    ) -> RainEstimates:
        """Estimate gauges left out, with their own values out of the misfit and the level too."""
        known, own = self.known[np.ix_(rows, times)], self.layers[:, rows][:, :, times]
        errors = np.where(known, own[: len(solved.estimate)] - solved.estimate, 0.0)
        others = np.maximum(self.reporting[times] - known, 1)
        level = np.maximum(self.totals[times] - np.nan_to_num(own[_AMOUNT]), 0) / others
        spare = np.maximum(solved.degrees_of_freedom - 1, 0)
        misfit = solved.misfit[_ROOT] - np.where(known, errors[_ROOT] ** 2 / solved.variance, 0.0)
        misfit *= np.where(known, 1.0, spare / (spare + 1))
        parts = solved.estimate[_AMOUNT], self._dry(solved.estimate, _DRY_POINT), solved.variance
        if weights and self.product:
            rain, band = errors[[_AMOUNT, _BAND]]
            forms = quadratic_forms(system, *solved.filled[[_AMOUNT, _BAND]])[:, None]
            forms = forms - np.array([rain**2, rain * band, band**2]) / solved.variance
            news = (
                self.product.bands[np.ix_(rows, self.wet[times])] - solved.estimate[_BAND],
                self.product.pattern[rows, None] - solved.estimate[_PATTERN],
            )
            freedom = solved.degrees_of_freedom - known
            parts = self._with_product(weights, parts, news, forms, freedom, level)
        amount, dry, variance = parts
        dry |= (level <= 1e-12 * self.totals[times]) & np.isfinite(amount)
        return self._estimates(amount, dry, variance, misfit, spare, level)

    def _with_product(
        self,
        weights: ProductWeights,
        parts: tuple[Array, Array, Array],
        news: tuple[Array, Array],
        forms: Array,
        degrees_of_freedom: Array,
        level: Array,
    ) -> tuple[Array, Array, Array]:
        """Correct the amounts, dryness and variance by what the band and the pattern add."""
        amount, dry, variance = parts
        band, pattern = map(np.nan_to_num, news)
        slope, slope_variance, left = weights.at_times(forms, degrees_of_freedom)
        amount = amount + slope * band + weights.pattern_slope(slope, level) * pattern
        if self.rescale:
            variance = np.where(
                np.isnan(news[0]), variance, left * variance + left * slope_variance * band**2
            )
        return amount, dry & (slope * band <= _CLEARLY_WET * level), variance

    def _dry(self, layers: Array, least_chance: Array | float) -> Array:
        return self.automatic & (layers[_WET] < least_chance)

    def _estimates(
        self,
        amount: Array,
        dry: Array,
        variance: Array,
        misfit: Array,
        degrees_of_freedom: Array,
        level: Array,
    ) -> RainEstimates:
        estimate = np.where(dry, 0.0, np.maximum(amount, 0.0))
        if self.rescale:
            return RainEstimates.scaled(estimate, variance, misfit, degrees_of_freedom, level)
        return RainEstimates.plain(estimate, variance)

    def _folds(self) -> list[Array]:
        count = len(self.points)
        return [np.arange(first, count, _FOLDS) for first in range(min(_FOLDS, count))]
