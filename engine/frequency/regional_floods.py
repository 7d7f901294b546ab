"""Design floods at ungauged sites: Top-Kriging of ln(flood / area), one return period at a time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..catchments.comparison import typical_error
from ..catchments.mean_weights import target_weights
from ..catchments.topkriging import GaugeWeights
from ..geometry.polygons import Polygon
from ..kriging.effects import CovariateEffect
from ..kriging.supports import shares_of
from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..statistics.estimates import Z_95, Estimates, Validation
from ..statistics.verdict import Verdict
from .floods import (
    RETURN_PERIODS,
    YEAR_PROBABILITIES,
    DesignFloods,
    FloodCurve,
    check_periods,
    expected_floods,
    main_period,
)
from .region import AREA, GaugedRegion
from .verdicts import judge_logarithms, judge_records

_SPREADS = np.linspace(0, 2, 21) ** 2
"""Standard errors of a logarithm, between which the margin of the safe flood is interpolated."""
_ERRORS = 200
_AREA_EXPONENT = 0.75
"""Floods grow more slowly than area. This is the exponent until the gauges show another."""


class RegionalFloods:
    """Top-Kriging of the design floods of a region's gauges, each with its `FloodCurve`.

    A gauge's error variance is the region's typical one for a year of record, over its years. Its
    own estimate of that variance rises with its flood, so using it would bias the weights.
    """

    def __init__(
        self,
        region: GaugedRegion,
        curves: Sequence[FloodCurve],
        periods: Sequence[float] | Array = RETURN_PERIODS,
        progress: Progress = SILENT,
    ) -> None:
        self.region = region
        self.periods = periods = check_periods(periods)
        self.main = main_period(periods)
        """The position of the period by which the region is judged."""
        at_gauges = [curve.quantiles(periods) for curve in curves]
        self.observed = check_array("curves", at_gauges, (len(region), len(periods)))
        least = np.array([[curve.least_flood] for curve in curves])
        divisors = region.divisors(region.areas)
        logarithms = np.log(np.maximum(self.observed, least) / divisors**_AREA_EXPONENT)
        years = np.array([[len(curve.peaks)] for curve in curves])
        errors = np.median(years * [c.log_variances(periods) for c in curves], axis=0) / years
        self._shared_errors = np.median(errors, axis=0)
        self._margins = _safety_margins(curves, periods)
        self.estimators = [
            region.fit(values, variances, share)
            for values, variances, share in zip(
                logarithms.T, errors.T, shares_of(progress.part(0, 0.6), len(periods))
            )
        ]
        shares = shares_of(progress.part(0.6, 1), len(periods))
        validations = [
            estimator.cross_validate(share) for estimator, share in zip(self.estimators, shares)
        ]
        self.left_out = self._floods([own.estimates for own in validations], divisors)
        """The (n, k) floods of each gauge from the others."""
        per_km2 = (_AREA_EXPONENT - 1) * np.log(divisors[:, 0])
        self.validations = [_shifted(validation, per_km2) for validation in validations]
        """For each period, leave-one-out of the logarithms of the floods over their divisors."""
        self.errors = list(map(typical_error, self.observed.T, self.left_out.estimate.T))
        """The `typical_error` of each period."""
        self.effects = [
            _per_km2(effect) if effect.name == AREA and region.per_area else effect
            for effect in self.estimators[self.main].effects()
        ]
        skill = judge_logarithms(self.validations[self.main], self.errors[self.main], region)
        self.verdict = Verdict.worst([skill, judge_records(curves, periods[-1])])

    def predict(
        self,
        polygons: Sequence[Polygon],
        descriptors: Mapping[str, Array] | None = None,
        progress: Progress = SILENT,
    ) -> DesignFloods:
        """Estimate the (m, k) floods of m whole catchments, which have the region's descriptors.

        Gauges share their storms and their assumed distribution, so their sampling errors do not
        average out. A typical gauge's is therefore added to each interval.
        """
        targets, divisors = self.region.targets(polygons, descriptors)
        shares = shares_of(progress, len(self.periods))
        found = [
            _widened(estimator.predict(targets, share), variance)
            for estimator, variance, share in zip(self.estimators, self._shared_errors, shares)
        ]
        return self._floods(found, divisors)

    def weights(
        self,
        polygons: Sequence[Polygon],
        descriptors: Mapping[str, Array] | None = None,
        progress: Progress = SILENT,
    ) -> GaugeWeights:
        """Find the gauges on which the catchments' floods of the `main` period rest."""
        targets = self.region.targets(polygons, descriptors)[0]
        return target_weights(self.estimators[self.main], targets, progress)

    def _floods(self, logarithms: Sequence[Estimates], divisors: Array) -> DesignFloods:
        """Transform back, and sort so that floods rise with the period.

        Half of a gauge's sampling variance is taken as its own luck, which the safe flood ignores.
        """
        columns = []
        for found, margins, shared in zip(logarithms, self._margins.T, self._shared_errors):
            lower, upper = found.interval()
            spread = np.sqrt(np.maximum(found.variance - shared / 2, 0))
            safe = found.estimate + np.interp(spread, _SPREADS, margins)
            columns.append([found.estimate, lower, upper, safe])
        floods = np.sort(np.exp(np.stack(columns, axis=-1)))
        return DesignFloods(*floods * divisors**_AREA_EXPONENT)


def _shifted(validation: Validation, shift: Array) -> Validation:
    found = validation.estimates
    lower, upper = found.interval()
    moved = Estimates(found.estimate + shift, found.variance, (lower + shift, upper + shift))
    return Validation(validation.observed + shift, moved, validation.zscore)


def _per_km2(effect: CovariateEffect) -> CovariateEffect:
    """The effect of ln(area) on ln(flood / area), from that on what was kriged."""
    slope, low, high = np.add((effect.slope, effect.low, effect.high), _AREA_EXPONENT - 1)
    return replace(effect, slope=slope, low=low, high=high)


def _widened(found: Estimates, variance: float) -> Estimates:
    lower, upper = (
        np.hypot(limit - found.estimate, Z_95 * variance**0.5) for limit in found.interval()
    )
    limits = found.estimate - lower, found.estimate + upper
    return replace(found, variance=found.variance + variance, limits=limits)


def _safety_margins(curves: Sequence[FloodCurve], periods: Array) -> Array:
    """(spreads, periods): the logarithm of the safe flood over the best estimate.

    A site's floods are taken as the region's median growth curve times a log-normal error.
    """
    every = np.append(periods, 1 / (1 - YEAR_PROBABILITIES))
    growth = [np.maximum(c.quantiles(every), c.least_flood) / c.peaks.mean() for c in curves]
    at_periods, years = np.split(np.log(np.median(growth, axis=0)), [len(periods)])
    errors = special.ndtri((np.arange(_ERRORS)[:, None] + 0.5) / _ERRORS)
    safe = [expected_floods(years + spread * errors, periods) for spread in _SPREADS[1:]]
    return np.maximum(np.array([at_periods, *safe]) - at_periods, 0)
