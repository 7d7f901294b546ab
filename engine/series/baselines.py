"""Inverse distance and Thiessen polygons: the methods that kriging has to beat."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import distance


def inverse_distance(points: Array, rainfall: Array) -> Array:
    """Each gauge's (gauges, times) series from the others that reported, with the power 2."""
    weights, known = _closeness(points, points), np.isfinite(rainfall)
    np.fill_diagonal(weights, 0.0)
    totals = weights @ known
    return weights @ np.where(known, rainfall, 0.0) / np.where(totals > 0, totals, np.nan)


def thiessen(points: Array, rainfall: Array) -> Array:
    """Each gauge's (gauges, times) series from the nearest other that reported."""
    estimate = np.full(rainfall.shape, np.nan)
    for gauge, order in enumerate(np.argsort(distance.cdist(points, points), kind="stable")):
        waiting = np.arange(rainfall.shape[1])
        for other in order[order != gauge]:
            estimate[gauge, waiting] = rainfall[other, waiting]
            if not len(waiting := waiting[np.isnan(estimate[gauge, waiting])]):
                break
    return estimate


def areal_means(points: Array, values: Array, area: Array) -> tuple[float, float]:
    """The mean over an area's (k, 2) points of (gauges,) values: inverse distance, and Thiessen."""
    weights = _closeness(area, points)
    nearest = values[weights.argmax(axis=1)]
    return float((weights @ values / weights.sum(axis=1)).mean()), float(nearest.mean())


def _closeness(targets: Array, points: Array) -> Array:
    return 1 / np.maximum(distance.cdist(targets, points, "sqeuclidean"), 1e-6)
