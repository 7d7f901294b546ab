"""All that daily records say of ungauged sites, estimated together so that it agrees."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..catchments import CatchmentSupports, CatchmentTargets, GaugedCatchments
from ..catchments.mean_weights import target_weights
from ..catchments.topkriging import GaugeWeights
from ..frequency import (
    EXCEEDANCES,
    DurationCurve,
    DurationEstimates,
    GaugedRegion,
    RegionalDurations,
)
from ..frequency.region import areas_of
from ..geometry.polygons import Polygon
from ..kriging import Estimator, EstimatorSettings
from ..kriging.gross_errors import Suspect
from ..records import Records
from ..runtime.arrays import Array, finite_mean
from ..runtime.progress import SILENT, Progress
from ..series import krige_series
from ..series.flow_bands import FlowBand
from ..series.flows import SeriesResult
from ..statistics.scoring import GOOD_NSE
from ..statistics.verdict import Verdict
from .consistency import reconcile
from .low_flows import gauged_low_flows, read_low_flows
from .quantities import SiteQuantity, judge_errors, judge_sizes

_PERCENTS = np.array([0.1, 0.3, *EXCEEDANCES, 99.7, 99.9])
_SHOWN = slice(2, -2)  # `EXCEEDANCES`; the others only carry the series' tails
_TRICKLE = 0.01  # of the median gauge's mean flow


@dataclass(frozen=True)
class SiteFlows:
    """The flows of m sites, in the unit of the records.

    The `mean` has one column, the `regime` 12, the `curve` one for each of `EXCEEDANCES`, and `low`
    one for each of `LOW_FLOWS`, which is NaN if the records are too short for it. `dry` (m, k) is
    the chance of no flow along the curve. `daily` has a column for each day, and
    `series` is the same per km², with its scores. `durations` is the model of the curves, and
    `suspect` a gauge whose mean per km² may be a gross error.
    """

    mean: SiteQuantity
    regime: SiteQuantity
    curve: SiteQuantity
    dry: Array
    low: SiteQuantity
    series: SeriesResult
    daily: SiteQuantity
    durations: RegionalDurations
    suspect: Suspect | None

    def at(self, percent: float) -> Array:
        """The (3, m) flows, with limits, that are exceeded for one of the `EXCEEDANCES`."""
        return self.curve.flows[..., EXCEEDANCES.index(percent)]


def site_flows(
    gauged: Sequence[Polygon],
    records: Records,
    sites: Sequence[Polygon],
    descriptors: Mapping[str, Array] | None = None,
    site_descriptors: Mapping[str, Array] | None = None,
    progress: Progress = SILENT,
    settings: EstimatorSettings | None = None,
) -> SiteFlows:
    """Estimate the flows of whole catchments from the daily `records` of the `gauged` ones.

    The records are totals such as m³/s, on consecutive days, and each covers every season.
    Descriptors such as rainfall are (n,) at the gauges and (m,) at the sites.
    """
    gauged_areas = areas_of(gauged)
    areas = areas_of(sites)
    specific = records.flows / gauged_areas[:, None]
    series = krige_series(gauged, specific, sites, None, progress.part(0, 0.25), records.times)
    whole = replace(records, flows=series.filled * gauged_areas[:, None])
    of_means = Estimator(CatchmentSupports(GaugedCatchments.of(gauged, descriptors)), settings)
    of_means.fit(whole.means() / gauged_areas, progress=progress.part(0.25, 0.4))
    validation = of_means.cross_validate(progress.part(0.4, 0.5))
    targets = CatchmentTargets(sites, site_descriptors or {})
    mean = of_means.predict(targets, progress.part(0.5, 0.53))
    weights = target_weights(of_means, targets, progress.part(0.53, 0.55))
    region = GaugedRegion(gauged, descriptors, settings=settings)
    # A gap that the neighbours fill badly would blur a curve more than its own period biases it.
    well_filled = np.where(series.scores[:, 1:2] >= GOOD_NSE, whole.flows, records.flows)
    curves = [DurationCurve(flows) for flows in well_filled]
    durations = RegionalDurations(region, curves, _PERCENTS, progress.part(0.55, 0.8))
    found = durations.predict(sites, site_descriptors, progress.part(0.8, 0.9))

    # The gauges left out are treated as the sites are, so that the scores are of what is delivered.
    estimates, curve = _reconciled(series.estimates, found, mean.estimate, areas)
    to_own_period = records.means() / np.where(whole.means() > 0, whole.means(), np.inf)
    own_means = validation.estimates.estimate * np.where(to_own_period > 0, to_own_period, 1.0)
    left_out, own_curves = _reconciled(series.left_out, durations.left_out, own_means, gauged_areas)
    band = FlowBand.fit(series.system, specific, left_out, series.weights, progress.part(0.9, 1))
    series = replace(series, estimates=estimates, left_out=left_out, band=band)
    regime = series.regime(records.times, records.jalali)
    gauged_lows, percents = gauged_low_flows(records)
    gauged_lows /= gauged_areas[:, None]
    lows = read_low_flows(percents, found.weights, _PERCENTS, curve)
    own_lows = read_low_flows(percents, durations.left_out.weights, _PERCENTS, own_curves)

    doubts = judge_sizes(areas, gauged_areas)
    every = np.tile(np.arange(len(gauged)), (len(sites), 1))
    by_day = GaugeWeights(every, series.weights, series.variances)

    def quantity(parts: Sequence[Array] | Array, skill: Verdict, own: GaugeWeights) -> SiteQuantity:
        flows = np.reshape(parts, (3, len(sites), -1)) * areas[:, None]
        return SiteQuantity(flows, skill, doubts, own)

    floor = _TRICKLE * float(np.median(validation.observed))
    means = validation.observed, validation.estimates.estimate
    months = regime.observed, regime.left_out
    return SiteFlows(
        quantity(
            [mean.estimate, *mean.interval()],
            judge_errors(*means, floor, validation.coverage),
            weights,
        ),
        quantity(
            [regime.estimate, regime.lower, regime.upper],
            judge_errors(*months, floor, regime.coverage),
            by_day,
        ),
        quantity(curve[..., _SHOWN], durations.verdict, found.weights),
        found.dry[:, _SHOWN],
        quantity(
            lows,
            judge_errors(gauged_lows, own_lows[0], floor, _held(gauged_lows, own_lows)),
            found.weights,
        ),
        series,
        quantity([series.estimates, *series.interval()], series.verdict(), by_day),
        durations,
        of_means.suspect,
    )


def _held(observed: Array, estimates: Array) -> float:
    """The share of values that lie within the limits of their (3, …) estimates."""
    estimate, lower, upper = estimates
    inside = (lower <= observed * (1 + 1e-9)) & (observed <= upper * (1 + 1e-9))
    return finite_mean(np.where(np.isnan(observed + estimate), np.nan, inside))


def _reconciled(
    series: Array, curves: DurationEstimates, means: Array, areas: Array
) -> tuple[Array, Array]:
    """(places, times) series per km² that have the means, and their own (3, places, k) curves.

    The limits stay those of the kriged curves, widened if need be to hold the series' own.
    """
    kriged, lower, upper = np.array([curves.estimate, curves.lower, curves.upper]) / areas[:, None]
    reconciled = np.array(
        [
            reconcile(flows, _PERCENTS, curve, mean)
            for flows, curve, mean in zip(series, kriged, means)
        ]
    )
    own = np.nanquantile(reconciled, 1 - _PERCENTS / 100, axis=1).T
    return reconciled, np.array([own, np.minimum(lower, own), np.maximum(upper, own)])
