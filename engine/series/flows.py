"""Top-Kriging of flow series: one pooled variogram, and one solve for each pattern of gaps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..catchments.fitting import GaugePairs
from ..catchments.gauged import GaugedCatchments
from ..catchments.topkriging import TopKriging
from ..geometry.polygons import Polygon
from ..runtime.arrays import Array, group_members, group_rows
from ..runtime.checks import check_array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.constancy import warn_if_constant
from ..statistics.estimates import nash_sutcliffe
from ..variogram.model import Variogram
from ..variogram.search import Fit

MAX_GAUGES = 500
_TIE = 2.0
"""Points of AIC. A model with no sill gives large negative weights, so it must win clearly."""


@dataclass(frozen=True)
class SeriesResult:
    """(targets, times) estimates, and (gauges, times) estimates of each gauge from the others."""

    gauges: GaugedCatchments
    pairs: GaugePairs
    fits: list[Fit]
    model: Variogram
    estimates: Array
    left_out: Array
    patterns: int


def krige_series(
    gauged: Sequence[Polygon],
    flows: Array,
    targets: Sequence[Polygon],
    model: Variogram | None = None,
    progress: Progress = SILENT,
) -> SeriesResult:
    """`flows` is (gauges, times), with NaN for gaps. No estimate is negative unless a flow is."""
    if len(gauged) > MAX_GAUGES:
        raise KarizError(tr("At most {limit:,} gauges can be used.", limit=MAX_GAUGES))
    flows = check_array("flows", flows, (len(gauged), None), gaps=True)
    warn_if_constant(flows, progress)
    gauges = GaugedCatchments.of(gauged, progress=progress.part(0, 0.02))
    pairs = GaugePairs(gauges, _relative(flows), progress.part(0.02, 0.05))
    fits = [] if model else pairs.fit(progress=progress.part(0.05, 0.1))
    fits.sort(key=lambda fit: fit.aic + _TIE * math.isinf(fit.model.sill))
    model = model or fits[0].model
    kriging = TopKriging(gauges, model, neighbors=0)
    kriging.prepare([np.arange(len(gauges))], progress.part(0.1, 0.2))
    related = kriging.relate(targets, progress=progress.part(0.2, 0.4))
    estimates, left_out = (
        np.full((len(targets), flows.shape[1]), np.nan),
        np.full(flows.shape, np.nan),
    )
    patterns = group_members(group_rows(np.packbits(np.isfinite(flows), axis=0).T)[1])
    for done, times in enumerate(patterns):
        progress.update(0.4 + 0.6 * done / len(patterns))
        if len(rows := np.flatnonzero(np.isfinite(flows[:, times[0]]))):
            system, values = kriging.system(rows), flows[np.ix_(rows, times)]
            estimates[:, times] = system.estimate(values, related.cross[:, rows], related.drift)
            if len(rows) > 1:
                left_out[np.ix_(rows, times)] = system.leave_one_out(values).estimate
    floor = 0.0 if np.nanmin(flows) >= 0 else -np.inf
    estimates, left_out = np.maximum(estimates, floor), np.maximum(left_out, floor)
    return SeriesResult(gauges, pairs, fits, model, estimates, left_out, len(patterns))


def series_scores(observed: Array, estimated: Array) -> tuple[int, float, float, float]:
    """Over the times that have both: their count, NSE, KGE (as of 2009), and bias in percent."""
    both = np.isfinite(observed + estimated)
    seen, guessed = observed[both], estimated[both]
    if len(seen) < 2 or not (np.ptp(seen) and np.ptp(guessed) and seen.mean()):
        return len(seen), nash_sutcliffe(seen, guessed), math.nan, math.nan
    parts = (
        np.corrcoef(seen, guessed)[0, 1],
        guessed.std() / seen.std(),
        guessed.mean() / seen.mean(),
    )
    return (
        len(seen),
        nash_sutcliffe(seen, guessed),
        1 - math.dist(parts, (1, 1, 1)),
        100 * (parts[2] - 1),
    )


def _relative(flows: Array) -> Array:
    """Each time over its mean size, so that a few floods do not decide the variogram."""
    size = np.nansum(np.abs(flows), axis=0) / np.maximum(np.isfinite(flows).sum(axis=0), 1)
    return flows / np.where(size > 0, size, 1.0)
