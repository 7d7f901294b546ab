"""Making a site's mean flow, duration curve and daily series tell one story.

Each is best estimated on its own, so they disagree. The kriged series gives the order of the days
and the shape of the floods, and the kriged curve gives the low flows, as in the QPPQ method. The
floods, which hold the volume, are then scaled until the series has the kriged mean. The site's
curve is that of the series which results.
"""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import special

_HANDOVER = (5.0, 50.0)  # percentages of the time between which the curve takes over
_LEAST_SCALE = 0.2  # the floods give no more than this to make room for the low flows


def curve_at(exceedances: Array, curve: Array, percents: Array | float) -> Array:
    """Read a (k,) duration curve at other percentages, linearly in their normal scores."""
    scores = special.ndtri(np.clip(np.divide(percents, 100), 1e-9, 1 - 1e-9))
    return np.interp(scores, special.ndtri(exceedances / 100), curve)


def exceeded_percents(flows: Array, levels: Array) -> Array:
    """Find the percentage of (t,) flows above each level. Flows equal to it count as half."""
    ordered = np.sort(flows)
    below = (np.searchsorted(ordered, levels) + np.searchsorted(ordered, levels, "right")) / 2
    return 100 * (1 - below / len(flows))


def reconcile(series: Array, exceedances: Array, curve: Array, mean: float) -> Array:
    """Give a (t,) series the low flows of a (k,) duration curve, and a mean. NaN stays NaN."""
    known = np.isfinite(series)
    flows = series[known]
    if not flows.any():
        return np.where(known, mean, np.nan)
    percents = exceeded_percents(flows, flows)
    share = np.interp(percents, _HANDOVER, (1.0, 0.0))
    floods = share * flows * mean / flows.mean()
    lows = (1 - share) * curve_at(exceedances, curve, percents)
    if (last := np.quantile(flows, 1 - exceedances[-1] / 100)) > 0:
        lows *= np.minimum(flows / last, 1.0)  # past the curve's end, the series' own recession
    scale = max((mean - lows.mean()) / floods.mean(), _LEAST_SCALE) if floods.any() else 0.0
    joined = scale * floods + lows
    if joined.any():
        joined *= mean / joined.mean()
    reconciled = series.copy()
    # Sorted again, so that no day overtakes another where the two parts meet.
    reconciled[np.flatnonzero(known)[np.argsort(flows, kind="stable")]] = np.sort(joined)
    return reconciled
