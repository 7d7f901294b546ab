"""Filling a gauge's gaps with what its own record teaches.

Kriging treats a gauge as any other place. Its record shows more: that it catches more or less than
its surroundings, and which neighbours it follows. A ridge regression learns that from the errors
of kriging at the gauge. Real gaps are long, so each observed value is estimated without its own
tenth of the series, and the score is not flattered by the days next to it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .intervals import RainEstimates

_NEIGHBOURS = 8  # the ring round a gauge; more only help very long records
_SPANS = 10
_COEFFICIENT_SD = 0.16  # a correction of a weight is about as large as a neighbour's weight
_DRIZZLE = 0.3  # of a gauge's mean: errors stop shrinking with the rain below this
_PRIOR_VALUES = 20  # a gauge's own error size counts once it rests on more values than this


def correct_gaps(
    points: Array, rainfall: Array, kriged: RainEstimates, progress: Progress
) -> RainEstimates:
    """Improve each gauge's (gauges, times) estimates from the others, by its other times."""
    count, times = rainfall.shape
    neighbours = NeighborSearch(points).others(np.arange(count), min(_NEIGHBOURS, count - 1))
    known, span = np.isfinite(rainfall), np.arange(times) * _SPANS // max(times, 1)
    held = np.where(known, span, _SPANS)  # a real gap holds nothing back
    estimate = kriged.estimate.copy()
    for gauge in range(count):
        progress.update(gauge / count)
        if len(wet := np.flatnonzero(estimate[gauge] > 0)):
            others = rainfall[neighbours[gauge]][:, wet]
            estimate[gauge, wet] = _corrected(
                estimate[gauge, wet], rainfall[gauge, wet], others, held[gauge, wet]
            )
    learnt = replace(kriged, estimate=estimate)
    return replace(learnt, spread=kriged.spread * _error_sizes(learnt.misses(rainfall), held))


def _corrected(kriged: Array, observed: Array, neighbours: Array, held: Array) -> Array:
    """Correct one gauge by ridge regression. A neighbour's gap counts as no news."""
    known, mean = np.isfinite(observed), kriged.mean()
    terms = np.vstack([kriged, np.sqrt(kriged * mean) / 2, np.nan_to_num(neighbours - kriged)]).T
    errors, weights = np.nan_to_num(observed - kriged), known / (kriged + _DRIZZLE * mean)
    corrected = kriged.copy()
    for span in np.unique(held):
        used = np.flatnonzero(known & (held != span))
        if len(used) and (noise := weights[used] @ errors[used] ** 2 / len(used)) > 1e-12 * mean:
            weighted = terms[used].T * weights[used]
            ridge = noise / _COEFFICIENT_SD**2 * np.eye(terms.shape[1])
            slopes = np.linalg.solve(weighted @ terms[used] + ridge, weighted @ errors[used])
            corrected[held == span] += terms[held == span] @ slopes
    return np.maximum(corrected, 0.0)


def _error_sizes(misses: Array, held: Array) -> Array:
    """(gauges, times): how large a gauge's errors are beside all gauges', from its other spans."""
    told = np.isfinite(misses)
    if not told.any() or not misses[told].any():
        return np.ones(misses.shape)
    sizes = np.where(told, misses / misses[told].mean(), 0.0)
    slots = np.arange(len(held))[:, None] * (_SPANS + 1) + held
    sums, counts = (
        np.bincount(slots.ravel(), terms.ravel(), len(held) * (_SPANS + 1)).reshape(len(held), -1)
        for terms in (sizes, told.astype(float))
    )
    sums, counts = (
        part.sum(axis=1, keepdims=True) - part + _PRIOR_VALUES for part in (sums, counts)
    )
    return (sums / counts).ravel()[slots]
