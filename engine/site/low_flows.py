"""Q7 and 7Q10 at ungauged sites, as points on their duration curves.

At a gauge, each is exceeded for some percentage of the time. That percentage varies far less
between rivers than the flow does, so it is carried to the site by the curve's own weights and read
off there. The low flows then agree with the curve, and share its intervals.
"""

from __future__ import annotations

import numpy as np

from ..catchments.topkriging import GaugeWeights
from ..records import Records, WaterYear, flow_indices
from ..records.low_flow_year import LowFlowYears
from ..runtime.arrays import Array
from .consistency import curve_at, exceeded_percents

LOW_FLOWS = ("q7", "q7_10")
"""The mean annual 7-day minimum, and the one of once in 10 years."""
_LEAST_GAUGES = 3


def gauged_low_flows(records: Records) -> tuple[Array, Array]:
    """Compute the (gauges, 2) low flows of daily records, and how often each is exceeded, in %.

    Both are NaN where a record is too short, and for all if under three gauges have one.
    """
    seasons = LowFlowYears(records.times, records.jalali)
    flows, percents = np.full((2, len(records.gauges), len(LOW_FLOWS)), np.nan)
    for row, own in enumerate(records.flows):
        year = seasons.wettest(own) or WaterYear.usual(records.jalali)
        indices = flow_indices(own, year.of(records.times), {})
        flows[row] = [indices.values[name][0] for name in LOW_FLOWS]
        percents[row] = exceeded_percents(own[np.isfinite(own)], flows[row])
    flows[:, np.isfinite(flows).sum(axis=0) < _LEAST_GAUGES] = np.nan
    return flows, np.where(np.isnan(flows), np.nan, percents)


def read_low_flows(
    percents: Array, weights: GaugeWeights, exceedances: Array, curves: Array
) -> Array:
    """Read the (3, places, 2) low flows and their limits from (3, places, k) duration curves.

    `percents` are the gauges', from `gauged_low_flows`. The 7Q10 is never above the Q7.
    """
    known = np.isfinite(percents)[weights.gauges]
    # A trace of weight for each gauge, in case all the weighty ones lack a low flow.
    shares = (weights.shares().weights[..., None] + 1e-6) * known
    totals = (shares * np.nan_to_num(percents)[weights.gauges]).sum(axis=1)
    at_places = totals / np.where(known.any(axis=1), shares.sum(axis=1), np.nan)
    at_places[:, 1] = np.maximum(at_places[:, 0], at_places[:, 1])
    return np.array(
        [[curve_at(exceedances, *pair) for pair in zip(limit, at_places)] for limit in curves]
    )
