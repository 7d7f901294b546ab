"""Thiessen polygons for a series with gaps: a method that kriging has to beat."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import distance


def thiessen(points: Array, rainfall: Array) -> Array:
    """Give each gauge the (gauges, times) series of the nearest other that reported."""
    estimate = np.full(rainfall.shape, np.nan)
    for gauge, order in enumerate(np.argsort(distance.cdist(points, points), kind="stable")):
        waiting = np.arange(rainfall.shape[1])
        for other in order[order != gauge]:
            estimate[gauge, waiting] = rainfall[other, waiting]
            if not len(waiting := waiting[np.isnan(estimate[gauge, waiting])]):
                break
    return estimate
