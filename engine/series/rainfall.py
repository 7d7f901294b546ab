"""Rainfall series for basins and points, and the gauges' own records with their gaps filled."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..kriging.system import stabilised_warning
from ..runtime.arrays import Array, group_places
from ..runtime.checks import check_array, check_columns, check_least, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.drift import Drift
from ..statistics.verdict import CAUTION, GOOD, POOR, Verdict
from ..variogram.model import Variogram
from . import baselines
from .filling import correct_gaps
from .gaps import GapSolution, gap_patterns, solve_gaps
from .intervals import RainEstimates, Score
from .pooled import SeriesModel, fit_series_model
from .targets import mean_semivariances

MAX_GAUGES = 1500
_FOLDS = 5
_AMOUNT, _ROOT, _WET = range(3)
# Kriging spreads drizzle everywhere. Below this kriged chance of rain a point is left dry: a
# higher one would match the number of wet days better, but lose more than 2% of the water.
_DRY_POINT = 0.3
_DRY_AREA = 0.01  # an area is dry only if next to none of it is wet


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
class RainSeries:
    """What `krige_rainfall` found. Every series is (places, times), in the unit of `observed`.

    `new_site` estimates each gauge with nothing of its own, not even in the fit of the model.
    `gap` may use the gauge's other times, and is what fills its real gaps.
    """

    points: Array
    observed: Array
    model: SeriesModel
    targets: RainEstimates
    new_site: RainEstimates
    gap: RainEstimates
    patterns: int

    @property
    def filled(self) -> Array:
        """The records, with estimates in their gaps."""
        return np.where(np.isfinite(self.observed), self.observed, self.gap.estimate)

    @cached_property
    def simple(self) -> dict[str, Array]:
        """Each gauge from the others, by `inverse_distance` and by `thiessen`."""
        methods = baselines.inverse_distance, baselines.thiessen
        return {method.__name__: method(self.points, self.observed) for method in methods}

    @cached_property
    def scores(self) -> dict[str, Score]:
        """Of `new_site`, `gap`, `inverse_distance` and `thiessen`, on the same values."""
        observed = np.where(np.isfinite(self.new_site.estimate), self.observed, np.nan)
        return {
            "new_site": Score.of(observed, self.new_site.estimate),
            "gap": Score.of(observed, self.gap.estimate),
            **{name: Score.of(observed, estimate) for name, estimate in self.simple.items()},
        }

    @cached_property
    def coverage(self) -> dict[str, float]:
        """The share of values inside their 95% interval at wet times, for `new_site` and `gap`."""
        return {name: getattr(self, name).coverage(self.observed) for name in ("new_site", "gap")}

    def verdict(self) -> Verdict:
        """By the skill at a new site, the honesty of its intervals, and the simpler methods."""
        score, held = self.scores["new_site"], self.coverage["new_site"]
        if not math.isfinite(score.nse + held):
            return Verdict(
                CAUTION, tr("The records are too few or too even to test the estimates.")
            )
        # Half the variance explained is the usual mark of a usable hydrological series.
        grade = GOOD if score.nse >= 0.5 else CAUTION if score.nse >= 0.2 else POOR
        reason = tr("At gauges left out, the series has an NSE of {nse:.2f}.", nse=score.nse)
        advice = "" if grade == GOOD else tr("Use a longer time step, or add gauges.")
        verdicts = [Verdict(grade, reason, advice)]
        if not 0.9 <= held <= 0.99:
            reason = tr("The intervals held {held:.0%} of the values left out.", held=held)
            verdicts.append(Verdict(CAUTION, reason, tr("Do not rely on the errors.")))
        if score.rmse > 1.05 * self.scores["inverse_distance"].rmse:
            verdicts.append(Verdict(CAUTION, tr("Inverse distance did better on these records.")))
        if len(self.points) < 7:
            reason = tr("The test rests on only {count} gauges.", count=len(self.points))
            verdicts.append(Verdict(CAUTION, reason))
        return Verdict.worst(verdicts)


def krige_rainfall(
    points: Any,
    rainfall: Any,
    targets: Sequence[Any] = (),
    covariates: Mapping[str, Any] | None = None,
    target_covariates: Mapping[str, Any] | None = None,
    settings: SeriesSettings | None = None,
    progress: Progress = SILENT,
) -> RainSeries:
    """Krige (gauges, times) `rainfall`, with NaN for gaps, from (gauges, 2) `points` in metres.

    Each target is (k, 2) points: one is a point, and several stand for an area, as `area_points`
    gives them. `covariates` are (gauges,) columns, and `target_covariates` their (targets,) means.

    >>> gauges = [[0, 0], [9000, 0], [0, 9000], [9000, 9000]]
    >>> rain = [[0, 8], [0, 8], [0, 8], [0, float("nan")]]
    >>> krige_rainfall(gauges, rain, [[[4000, 4000]]]).targets.estimate.round(6).tolist()
    [[0.0, 8.0]]
    """
    points, rainfall = _checked(points, rainfall)
    places = [check_points("targets", target) for target in targets]
    for place in places:
        check_least("targets", place, 1)
    columns = check_columns(covariates or {}, len(points))
    drift = Drift.fit(columns)
    at_targets = check_columns(target_covariates or {}, len(places))
    if not places:
        at_targets = {name: np.zeros(0) for name in columns}
    kriging = _SeriesKriging(
        points, rainfall, drift.matrix(columns, len(points))[:, 1:], settings or SeriesSettings()
    )
    return kriging.run(places, drift.matrix(at_targets, len(places))[:, 1:], progress)


def _checked(points: Any, rainfall: Any) -> tuple[Array, Array]:
    points = check_points("points", points)
    rainfall = check_array("rainfall", rainfall, (len(points), None), gaps=True).astype(float)
    check_least("points", points, 3)
    if len(points) > MAX_GAUGES:
        raise KarizError(tr("At most {limit:,} gauges can be used.", limit=MAX_GAUGES))
    if len(group_places(points)[0]) < len(points):
        raise KarizError(tr("Two gauges stand at the same place. Merge their records."))
    if (rainfall < 0).any() or not np.isfinite(rainfall).any(axis=1).all():
        raise KarizError(tr("Every gauge needs at least one value, and none may be negative."))
    return points, rainfall


class _SeriesKriging:
    """Kriges the times with rain somewhere. Three layers share each solve: the amounts, their
    square roots for the errors, and wet or dry."""

    def __init__(
        self, points: Array, rainfall: Array, covariates: Array, settings: SeriesSettings
    ) -> None:
        self.points, self.rainfall, self.covariates = points, rainfall, covariates
        self.settings, self.automatic = settings, settings.model is None
        self.rescale = self.automatic or (settings.rescale and rainfall.shape[1] > 1)
        self.wet = np.flatnonzero((rainfall > 0).any(axis=0))
        amounts = rainfall[:, self.wet]
        self.layers = np.stack([amounts, np.sqrt(amounts), np.sign(amounts)])
        self.known = np.isfinite(amounts)
        self.reporting, self.totals = self.known.sum(axis=0), np.nansum(amounts, axis=0)

    def run(self, places: list[Array], covariates: Array, progress: Progress) -> RainSeries:
        model = self._model(np.arange(len(self.points)), progress.quiet())
        related = mean_semivariances(model.variogram, self.points, places, progress.part(0.05, 0.2))
        areal = np.array([len(place) > 1 for place in places], dtype=bool)
        kriged, targets = self._krige(model, related, covariates, areal, progress.part(0.2, 0.45))
        amounts, new_site, gap = self.layers[_AMOUNT], kriged, kriged
        if self.automatic:
            new_site = self._refitted(kriged, progress.part(0.45, 0.85))
            gap = correct_gaps(self.points, amounts, kriged, progress.part(0.85, 0.95))
        return RainSeries(
            self.points,
            self.rainfall,
            model,
            self._with_dry_times(replace(targets, **new_site.calibration(amounts))),
            self._with_dry_times(self._cross_calibrated(new_site), others=True),
            self._with_dry_times(replace(gap, **gap.calibration(amounts)), others=True),
            len(gap_patterns(self.known)),
        )

    def _model(self, rows: Array, progress: Progress) -> SeriesModel:
        if self.settings.model is not None:
            return SeriesModel(self.settings.model)
        covariates = self.covariates[rows]
        roots = self.layers[_ROOT, rows]  # so that a few storms do not decide the model
        model = fit_series_model(
            self.points[rows], roots, covariates, self.settings.average, progress
        )
        noise = np.zeros(len(self.points))
        noise[rows] = model.noise
        return replace(model, noise=noise)

    def _krige(
        self,
        model: SeriesModel,
        related: tuple[Array, Array],
        covariates: Array,
        areal: Array,
        progress: Progress,
        times: Array | slice = slice(None),
    ) -> tuple[RainEstimates, RainEstimates]:
        """The gauges from each other, and the targets, at some of the wet times."""
        system, rows = model.system(self.points, self.covariates), np.arange(len(self.points))
        if system.stabilised:
            progress.warn(stabilised_warning())
        noise = (related[0] == 0) * model.noise  # a point at a gauge is that gauge
        cross = model.shared(covariates, self.covariates) - related[0] + noise
        itself = [model.shared(row, row) for row in covariates] - related[1] + noise.sum(axis=1)
        weights = system.weights(cross, model.drift(covariates))
        solved = solve_gaps(system, self.layers[:, :, times], rows, weights, progress)
        estimate = self._amounts(weights @ solved.filled, np.where(areal, _DRY_AREA, _DRY_POINT))
        variance = system.error_variance(weights, cross, itself)[:, None] + solved.added
        level = self.totals[times] / self.reporting[times]
        targets = self._errors(
            estimate, variance, solved.misfit[_ROOT], solved.degrees_of_freedom, level
        )
        found = self._at_gauges(solved, rows, times), targets
        # A free slope needs gauges to spare. Where too few reported, the drift is left out.
        thin = np.flatnonzero((solved.degrees_of_freedom < 2) | np.isnan(solved.misfit[_AMOUNT]))
        if math.isinf(model.slopes) and self.covariates.shape[1] and len(thin):
            flat = replace(model, slopes=0.0)
            again = self._krige(flat, related, covariates, areal, progress.quiet(), thin)
            for whole, part in zip(found, again):
                whole.estimate[:, thin], whole.spread[:, thin] = part.estimate, part.spread
                whole.student[thin] = part.student
        return found

    def _at_gauges(self, solved: GapSolution, rows: Array, times: Array | slice) -> RainEstimates:
        """Estimate gauges left out, with their own values out of the misfit and the level too."""
        known, (amounts, roots) = self.known[rows][:, times], self.layers[:2, rows][:, :, times]
        alone = np.where(known, (roots - solved.estimate[_ROOT]) ** 2 / solved.variance, 0.0)
        others = np.maximum(self.reporting[times] - known, 1)
        level = np.maximum(self.totals[times] - np.nan_to_num(amounts), 0) / others
        estimate = self._amounts(solved.estimate, np.full(len(rows), _DRY_POINT))
        estimate[(level <= 1e-12 * self.totals[times]) & np.isfinite(estimate)] = 0.0
        spare = np.maximum(solved.degrees_of_freedom - 1, 0)
        misfit = (solved.misfit[_ROOT] - alone) * np.where(known, 1.0, spare / (spare + 1))
        return self._errors(estimate, solved.variance, misfit, spare, level)

    def _amounts(self, layers: Array, least_chance: Array) -> Array:
        dry = self.automatic & (layers[_WET] < least_chance[:, None])
        return np.where(dry, 0.0, np.maximum(layers[_AMOUNT], 0.0))

    def _errors(
        self,
        estimate: Array,
        variance: Array,
        misfit: Array,
        degrees_of_freedom: Array,
        level: Array,
    ) -> RainEstimates:
        if self.rescale:
            return RainEstimates.scaled(estimate, variance, misfit, degrees_of_freedom, level)
        return RainEstimates.plain(estimate, variance)

    def _folds(self) -> list[Array]:
        count = len(self.points)
        return [np.arange(first, count, _FOLDS) for first in range(min(_FOLDS, count))]

    def _refitted(self, kriged: RainEstimates, progress: Progress) -> RainEstimates:
        """Each gauge from all the others, by a model that was fitted without it."""
        count, folds = len(self.points), self._folds()
        estimate, spread = np.empty((2, *kriged.estimate.shape))
        for done, rows in enumerate(folds):
            part = progress.part(done / len(folds), (done + 1) / len(folds))
            model = self._model(np.setdiff1d(np.arange(count), rows), part)
            system = model.system(self.points, self.covariates)
            solved = solve_gaps(system, self.layers, rows, progress=part)
            found = self._at_gauges(solved, rows, slice(None))
            estimate[rows], spread[rows] = found.estimate, found.spread
        return replace(kriged, estimate=estimate, spread=spread)

    def _cross_calibrated(self, found: RainEstimates) -> RainEstimates:
        """Calibrate each fold's intervals on the errors of the other folds."""
        widening, gain = np.empty((2, len(self.points), 1))
        for rows in self._folds():
            rest = np.setdiff1d(np.arange(len(self.points)), rows)
            factors = found.take(rest).calibration(self.layers[_AMOUNT, rest])
            widening[rows], gain[rows] = factors["widening"], factors["gain"]
        return replace(found, widening=widening, gain=gain)

    def _with_dry_times(self, found: RainEstimates, others: bool = False) -> RainEstimates:
        """Zero where every gauge was dry, and NaN where none (or no `others`) reported."""
        known = np.isfinite(self.rainfall)
        estimate = np.zeros((len(found.estimate), known.shape[1]))
        estimate += np.where(known.sum(axis=0) > (known if others else 0), 0.0, np.nan)
        spread, student = estimate.copy(), np.ones(known.shape[1])
        estimate[:, self.wet], spread[:, self.wet] = found.estimate, found.spread
        student[self.wet] = found.student
        return replace(found, estimate=estimate, spread=spread, student=student)
