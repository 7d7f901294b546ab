"""Flow duration curves at ungauged sites, by one set of Top-Kriging weights for the whole curve.

The weights are those of the curve's mean logarithm. They are applied to ln(q + c) at each
percentage, with q the flow per km². A small offset c suits arid rivers, whose flows span orders of
magnitude, and a large one makes the estimate nearly linear: leave-one-out chooses.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..catchments.comparison import typical_error
from ..catchments.dry_rivers import dry_chances, with_dry_rivers
from ..catchments.mean_weights import left_out_weights, target_weights
from ..catchments.topkriging import GaugeWeights
from ..geometry.polygons import Polygon
from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..statistics.estimates import Estimates, Validation
from ..statistics.verdict import CAUTION, GOOD, Verdict
from .duration import EXCEEDANCES, DurationCurve, check_exceedances
from .region import AREA, GaugedRegion
from .verdicts import judge_logarithms

SCORED = (5.0, 50.0, 80.0, 95.0)
"""The percentages on which the weights are fitted and the region is judged."""
_OFFSETS = (0.01, 0.1, 1.0)
"""Times the median gauge's mean flow. The first is also that of all intervals and scores."""
_MOST_FREEDOM = 15


@dataclass(frozen=True)
class DurationEstimates:
    """The (m, k) flows of m places at k percentages, and the gauges that they rest on."""

    estimate: Array
    lower: Array
    upper: Array
    """With `lower`, the 95% interval."""
    dry: Array
    """The chance that there is no flow."""
    weights: GaugeWeights


class RegionalDurations:
    """Top-Kriging of the `DurationCurve` of each of a region's gauges."""

    def __init__(
        self,
        region: GaugedRegion,
        curves: Sequence[DurationCurve],
        exceedances: Sequence[float] | Array = EXCEEDANCES,
        progress: Progress = SILENT,
    ) -> None:
        self.region = region
        self.exceedances = check_exceedances(exceedances)
        self._grid = np.unique([*self.exceedances, *EXCEEDANCES])
        self._asked = np.searchsorted(self._grid, self.exceedances)
        divisors = region.divisors(region.areas)
        flows = check_array("curves", [c.at(self._grid) for c in curves], (len(region), None))
        self.observed = flows[:, self._asked]
        self._specific = flows / divisors
        means = np.array([curve.mean for curve in curves]) / divisors[:, 0]
        if not means.any():
            raise KarizError(tr("No gauge ever has any flow."))
        typical = float(np.median(means[means > 0]))
        self._least_offset = _OFFSETS[0] * typical
        scored = np.searchsorted(self._grid, SCORED)
        level = self._logarithms(self._specific[:, scored]).mean(axis=1)
        self.estimator = region.fit(level, None, progress.part(0, 0.6))
        self.effects = self.estimator.effects()
        weights = left_out_weights(self.estimator, progress.part(0.6, 1))
        offsets = (share * typical for share in _OFFSETS)
        self.offset = min(offsets, key=lambda offset: self._error(weights, offset, scored))
        misses = self._logarithms(self._specific) - self._centres(weights, self.offset)
        squares = np.nan_to_num(misses**2 / _variances(weights))
        self._factors = squares.mean(axis=0)
        without_own = (squares.sum(axis=0) - squares) / (len(region) - 1)
        found = self._curves(weights, without_own)
        self.left_out = self._asked_for(found, weights, divisors)
        """The curve of each gauge from the others."""
        self.validations = [self._validation(found, column) for column in self._asked]
        """For each percentage, leave-one-out of ln(q + c) with the least offset."""
        errors = np.array(list(map(typical_error, self._specific.T, found[0].T)))
        self.errors = errors[self._asked]
        """The `typical_error` at each percentage, of the gauges that flow."""
        judged = [self._validation(found, column) for column in scored]
        scores = [validation.nse for validation in judged if np.isfinite(validation.nse)]
        self.nse = float(np.mean(scores)) if scores else np.nan
        """The mean NSE of those logarithms over the `SCORED` percentages."""
        self.verdict = self._judge(judged, errors[scored])

    def predict(
        self,
        polygons: Sequence[Polygon],
        descriptors: Mapping[str, Array] | None = None,
        progress: Progress = SILENT,
    ) -> DurationEstimates:
        """Estimate the curves of m whole catchments, which have the region's descriptors."""
        targets, divisors = self.region.targets(polygons, descriptors)
        weights = target_weights(self.estimator, targets, progress)
        return self._asked_for(self._curves(weights, self._factors), weights, divisors)

    def _curves(self, weights: GaugeWeights, factors: Array) -> Array:
        """(4, m, grid): the estimate and its limits per km², none rising; and the chance of none.

        `factors` are the mean squared leave-one-out z-scores, which scale the kriging variance.
        """
        centre = self._centres(weights, self.offset)
        student = special.stdtrit(max(min(len(self.region) - 2, _MOST_FREEDOM), 1), 0.975)
        margin = student * np.sqrt(_variances(weights) * factors)
        flows = np.exp([centre, centre - margin, centre + margin]) - self._least_offset
        estimate, lower, upper = -np.sort(-np.where(flows < 1e-9 * self._least_offset, 0.0, flows))
        dry = dry_chances(weights, self._specific)
        found = with_dry_rivers(Estimates(estimate, margin, (lower, upper)), dry)
        return np.array([found.estimate, *found.interval(), dry])

    def _asked_for(
        self, curves: Array, weights: GaugeWeights, divisors: Array
    ) -> DurationEstimates:
        estimate, lower, upper, dry = curves[:, :, self._asked]
        return DurationEstimates(
            estimate * divisors, lower * divisors, upper * divisors, dry, weights
        )

    def _logarithms(self, specific: Array) -> Array:
        return np.log(specific + self._least_offset)

    def _centres(self, weights: GaugeWeights, offset: float) -> Array:
        """(m, grid) `_logarithms` of the flows that kriging ln(q + offset) gives.

        Negative weights can take a nearly linear estimate to zero on a river that never dries. They
        also overshoot beside a dry gauge, so only a descriptor may lead above all the gauges.
        """
        logarithmic, found = (
            np.exp(weights.sums(np.log(self._specific + own))) - own
            for own in (self._least_offset, offset)
        )
        found = np.maximum(found, np.maximum(logarithmic / 2, 0))
        if set(self.region.descriptors) <= {AREA}:
            used = weights.weights != 0
            most = [(used * column[weights.gauges]).max(axis=1) for column in self._specific.T]
            found = np.minimum(found, np.transpose(most))
        return self._logarithms(found)

    def _error(self, weights: GaugeWeights, offset: float, columns: Array) -> float:
        misses = self._logarithms(self._specific) - self._centres(weights, offset)
        return float(np.nansum(np.square(misses[:, columns])))

    def _validation(self, curves: Array, column: int) -> Validation:
        """Scores of one percentage. A z-score is ±1.96 at the limit on the observation's side."""
        observed = self._logarithms(self._specific[:, column])
        estimate, lower, upper = self._logarithms(curves[:3, :, column])
        reach = np.where(observed > estimate, upper - estimate, estimate - lower)
        zscores = np.clip(1.9599 * (observed - estimate) / np.maximum(reach, 1e-9), -4, 4)
        variance = np.square((upper - lower) / 3.92)
        return Validation(observed, Estimates(estimate, variance, (lower, upper)), zscores)

    def _judge(self, validations: Sequence[Validation], errors: Array) -> Verdict:
        """Judge the scored percentage whose NSE is nearest to their mean, and name it.

        A curve is good only if all its parts are. One that is zero at all gauges has no say.
        """
        verdicts = [
            _named(percent, judge_logarithms(validation, error, self.region))
            for percent, validation, error in zip(SCORED, validations, errors)
        ]
        scores = np.array([validation.nse for validation in validations])
        typical = verdicts[int(np.argmin(np.nan_to_num(np.abs(scores - self.nse), nan=np.inf)))]
        doubts = [verdicts[n] for n in np.argsort(scores) if np.isfinite(scores[n])]
        doubts = [verdict for verdict in doubts if verdict.grade != GOOD]
        return replace(doubts[0], grade=CAUTION) if doubts and typical.grade == GOOD else typical


def _named(percent: float, verdict: Verdict) -> Verdict:
    reason = tr("For {flow}: {reason}", flow=f"Q{percent:g}", reason=verdict.reason)
    return replace(verdict, reason=reason)


def _variances(weights: GaugeWeights) -> Array:
    return np.maximum(weights.variance, 1e-12)[:, None]
