"""Rainfall series for basins and points, and the gauges' own records with their gaps filled."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..kriging.rivals import inverse_distance
from ..parsing.ids import listed
from ..runtime.arrays import Array, finite_mean, group_places
from ..runtime.checks import check_array, check_columns, check_least, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..statistics.drift import Drift
from ..statistics.verdict import CAUTION, GOOD, POOR, Verdict
from .baselines import thiessen
from .filling import correct_gaps
from .gaps import gap_patterns
from .gridded import GriddedCovariate, ProductWeights, better_lag, long_term_means
from .intervals import RainEstimates, Score
from .pooled import SeriesModel
from .rain_kriging import RainKriging, RainPlaces, SeriesSettings
from .rain_maps import RainMapper
from .targets import mean_semivariances

MAX_GAUGES = 1500
_OTHER_UNIT = 8.0  # no product is so biased; centimetres against millimetres are


@dataclass(frozen=True)
class ProductTest:
    """A gridded product at the gauges left out: the `scores` of `gauges`, `product` and `together`.

    `weights` is None where the gauges alone did better, and were used. The gain is `clear` if the
    gauges agree on it beyond chance. `lag` is `better_lag`, and `factor` what the product was
    multiplied by if its unit is not the gauges'. It has values for a `share` of the gauges' own,
    and changes the total of all the targets by the share `shift`.
    """

    scores: dict[str, Score]
    weights: ProductWeights | None
    clear: bool
    lag: int
    factor: float
    share: float = 1.0
    shift: float = 0.0

    @property
    def gain(self) -> float:
        """The share of the gauges' RMSE that the product takes away."""
        return 1 - self.scores["together"].rmse / (self.scores["gauges"].rmse or math.nan)


@dataclass(frozen=True)
class RainSeries:
    """What `krige_rainfall` found. Every series is (places, times), in the unit of `observed`.

    `new_site` estimates each gauge with nothing of its own, not even in the fit of the model.
    `gap` may use the gauge's other times, and is what fills its real gaps. `mapper` makes maps.
    """

    points: Array
    observed: Array
    model: SeriesModel
    targets: RainEstimates
    new_site: RainEstimates
    gap: RainEstimates
    patterns: int
    product: ProductTest | None = None
    mapper: RainMapper | None = None

    @property
    def filled(self) -> Array:
        """The records, with estimates in their gaps."""
        return np.where(np.isfinite(self.observed), self.observed, self.gap.estimate)

    @cached_property
    def simple(self) -> dict[str, Array]:
        """Each gauge from the others, by `inverse_distance` and by `thiessen`."""
        methods = inverse_distance, thiessen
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

    def verdict(self, doubted: Sequence[str] = ()) -> Verdict:
        """Grade the skill at a new site and its intervals, and name any `doubted` gauges."""
        verdict = self._skill()
        if not doubted:
            return verdict
        reason = tr("The neighbours contradict the record of {names}.", names=listed(doubted, 5))
        advice = tr(
            "Check the dates that the warnings give. Correct or exclude them, and run again."
        )
        return Verdict.worst([Verdict(CAUTION, reason, advice), replace(verdict, advice="")])

    def _skill(self) -> Verdict:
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
    gridded: Any = None,
    target_gridded: Any = None,
    gridded_cells: Any = None,
) -> RainSeries:
    """Krige (gauges, times) `rainfall`, with NaN for gaps, from (gauges, 2) `points` in metres.

    Each target is (k, 2) points: one is a point, and several stand for an area, as `area_points`
    gives them. `covariates` are (gauges,) columns, and `target_covariates` their (targets,) means.
    `gridded` is satellite or reanalysis rain at the (gauges, times), and `target_gridded` its
    (targets, times) means, both with NaN where it has none. If `gridded` is interpolated,
    `gridded_cells` are the values of the gauges' own cells, by which the product alone is scored.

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
    product, at_places = None, None
    if gridded is not None:
        gridded = check_array("gridded", gridded, rainfall.shape, gaps=True)
        product = GriddedCovariate(points, rainfall, gridded)
    if product and places:
        shape = len(places), rainfall.shape[1]
        at_places = check_array("target_gridded", target_gridded, shape, gaps=True)
    at_gauges = drift.matrix(columns, len(points))[:, 1:]
    kriging = RainKriging(points, rainfall, at_gauges, settings or SeriesSettings(), product)
    model, weights = kriging.fit(np.arange(len(points)), progress.quiet())
    tried = (
        kriging.cross_validate(progress.part(0.05, 0.45)) if kriging.automatic or product else []
    )
    if gridded_cells is not None:
        gridded = check_array("gridded_cells", gridded_cells, rainfall.shape, gaps=True)
    test = _test_product(kriging, tried, gridded, weights) if product else None
    related = RainPlaces(
        *mean_semivariances(model.variogram, points, places, progress.part(0.45, 0.6)),
        drift.matrix(at_targets, len(places))[:, 1:],
        np.array([len(place) > 1 for place in places], dtype=bool),
        None if at_places is None else (at_places[:, kriging.wet], long_term_means(at_places)),
    )
    mapper = RainMapper(kriging, model, test.weights if test else None, drift)
    return _series(mapper, related, tried, test, progress.part(0.6, 1))


def _series(
    mapper: RainMapper,
    places: RainPlaces,
    tried: list[RainEstimates],
    test: ProductTest | None,
    progress: Progress,
) -> RainSeries:
    """Krige the places and the gaps, and calibrate their errors on the gauges left out."""
    kriging, model, weights = mapper.kriging, mapper.model, mapper.weights
    amounts, times = kriging.amounts, np.arange(len(kriging.wet))
    gap, targets = kriging.krige(model, weights, places, times, progress.part(0, 0.7))
    if test and weights and len(targets.estimate):
        alone = kriging.krige(model, None, places, times, progress.quiet())[1].estimate
        shift = np.nansum(targets.estimate) / (np.nansum(alone) or math.nan) - 1
        test = replace(test, shift=float(shift))
    new_site = tried[bool(weights)] if kriging.automatic or weights else gap
    if kriging.automatic:
        gap = correct_gaps(kriging.points, amounts, gap, progress.part(0.7, 1))
    return RainSeries(
        kriging.points,
        kriging.rainfall,
        model,
        kriging.with_dry_times(replace(targets, **new_site.calibration(amounts))),
        kriging.with_dry_times(kriging.cross_calibrated(new_site), others=True),
        kriging.with_dry_times(replace(gap, **gap.calibration(amounts)), others=True),
        len(gap_patterns(kriging.known)),
        test,
        mapper,
    )


def _test_product(
    kriging: RainKriging, tried: list[RainEstimates], gridded: Array, weights: ProductWeights | None
) -> ProductTest:
    """Score all three on the same values, and keep the weights only if they helped."""
    alone, together = (kriging.with_dry_times(found, others=True).estimate for found in tried)
    observed = np.where(np.isfinite(alone + together + gridded), kriging.rainfall, np.nan)
    factor = kriging.product.factor if kriging.product else 1.0
    factor = 1.0 if 1 / _OTHER_UNIT < factor < _OTHER_UNIT or not factor else float(factor)
    estimates = {"gauges": alone, "product": factor * gridded, "together": together}
    scores = {name: Score.of(observed, estimate) for name, estimate in estimates.items()}
    helps = scores["together"].rmse < scores["gauges"].rmse
    gains = np.nansum((alone - observed) ** 2 - (together - observed) ** 2, axis=1)
    margin = special.stdtrit(len(gains) - 1, 0.95) * gains.std(ddof=1) / math.sqrt(len(gains))
    clear = gains.mean() > margin and scores["together"].rmse < 0.98 * scores["gauges"].rmse
    lag = better_lag(kriging.rainfall, gridded)
    share = finite_mean(np.where(np.isnan(kriging.rainfall), np.nan, np.isfinite(gridded)))
    return ProductTest(scores, weights if helps else None, bool(clear), lag, factor, share)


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
