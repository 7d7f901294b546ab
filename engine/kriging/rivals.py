"""The methods that kriging has to beat, each scored by leave-one-out.

They are inverse distance weighting, Thiessen polygons, a thin-plate spline, and ordinary kriging
with one fitted variogram.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array, finite_mean, subset
from ..runtime.progress import SILENT, Progress
from ..runtime.science import distance, special
from ..runtime.threads import chunks
from ..statistics.drift import split_drift
from ..statistics.estimates import nash_sutcliffe
from ..statistics.transforms import Transform
from .data import Variable
from .estimator import Estimator, EstimatorSettings
from .point_supports import PointSupports

MOST_COMPARED = 1000
"""Of more stations, a random so many are left out in turn."""
_SPLINE_NEIGHBORS = 50
_DISTANCES_AT_ONCE = 2_000_000


@dataclass(frozen=True)
class MethodScore:
    """A method's errors in the unit of the data. The bias is estimated minus observed."""

    rmse: float
    mae: float
    bias: float
    nse: float

    @classmethod
    def of(cls, observed: Array, estimated: Array) -> MethodScore:
        """Score (n,) estimates, skipping any that are NaN."""
        errors = estimated - observed
        return cls(
            math.sqrt(finite_mean(errors**2)),
            finite_mean(np.abs(errors)),
            finite_mean(errors),
            nash_sutcliffe(observed, estimated),
        )


def compare_methods(
    points: Array, values: Array, own: Array, progress: Progress = SILENT
) -> dict[str, MethodScore]:
    """Score a run's `own` (n,) leave-one-out estimates and each rival's, on the same stations.

    The keys are own, single_model, spline, inverse_distance and thiessen.
    """
    known = np.flatnonzero(np.isfinite(own))
    rows = known[subset(len(known), MOST_COMPARED)]
    column = values[:, None]
    estimates = {
        "own": own[rows],
        "single_model": _single_model(points, values, progress)[rows],
        "spline": thin_plate_spline(points, values, rows, progress),
        "inverse_distance": inverse_distance(points, column, rows, progress)[:, 0],
        "thiessen": values[NeighborSearch(points).others(rows, 1)[:, 0]],
    }
    return {name: MethodScore.of(values[rows], found) for name, found in estimates.items()}


def inverse_distance(
    points: Array, values: Array, rows: Array | None = None, progress: Progress = SILENT
) -> Array:
    """Estimate some `rows` of (n, times) values from the others that reported, with the power 2."""
    rows = np.arange(len(points)) if rows is None else rows
    known = np.isfinite(values).astype(float)
    filled = np.where(known, values, 0.0)
    estimates = np.empty((len(rows), values.shape[1]))
    for part in chunks(len(rows), _DISTANCES_AT_ONCE // len(points)):
        progress.check()
        weights = 1 / np.maximum(distance.cdist(points[rows[part]], points, "sqeuclidean"), 1e-6)
        weights[np.arange(len(weights)), rows[part]] = 0.0
        totals = weights @ known
        estimates[part] = weights @ filled / np.where(totals > 0, totals, np.nan)
    return estimates


def thin_plate_spline(
    points: Array, values: Array, rows: Array, progress: Progress = SILENT
) -> Array:
    """Estimate some `rows` of (n,) values by the exact spline through the others.

    Past `MOST_COMPARED` stations, each spline goes through the nearest 50. An estimate is NaN where
    the others do not fix a plane.
    """
    if len(points) <= MOST_COMPARED:
        return (values - _spline_residuals(points, values))[rows]
    neighborhoods = np.column_stack([rows, NeighborSearch(points).others(rows, _SPLINE_NEIGHBORS)])
    residuals = np.empty(len(rows))
    for index, near in enumerate(neighborhoods):
        progress.check()
        residuals[index] = _spline_residuals(points[near], values[near])[0]
    return values[rows] - residuals


def _spline_residuals(points: Array, values: Array) -> Array:
    """Every leave-one-out residual from one inverse: a coefficient over its diagonal element."""
    places = (points - points.mean(axis=0)) / np.ptp(points, axis=0).max()
    squares = distance.cdist(places, places, "sqeuclidean")
    contrasts = split_drift(np.column_stack([np.ones(len(places)), places.round(12)]))[1]
    bending = contrasts.T @ special.xlogy(squares, squares) @ contrasts
    bending += 1e-14 * np.eye(len(bending))  # for stations that all but coincide
    inverse = contrasts @ np.linalg.solve(bending, contrasts.T)
    needed_for_plane = (contrasts**2).sum(axis=1) < 1e-12
    return inverse @ values / np.where(needed_for_plane, np.nan, inverse.diagonal())


def _single_model(points: Array, values: Array, progress: Progress) -> Array:
    settings = EstimatorSettings(transform=Transform.NONE, average=False)
    estimator = Estimator(PointSupports(Variable(points, values)), settings)
    estimator.fit(values, progress=progress.quiet())
    return estimator.cross_validate(progress).estimates.estimate
