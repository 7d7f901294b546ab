"""Inverse distance and Thiessen polygons: the methods that kriging has to beat."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import distance


def inverse_distance(points: Array, rainfall: Array) -> Array:
    """Estimate each gauge's (gauges, times) series by inverse squared distance to the others."""
    weights = 1 / np.maximum(distance.cdist(points, points, "sqeuclidean"), 1e-6)
    known = np.isfinite(rainfall)
    np.fill_diagonal(weights, 0.0)
    totals = weights @ known
    return weights @ np.where(known, rainfall, 0.0) / np.where(totals > 0, totals, np.nan)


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
