"""Long-term means at stations, adjusted to a common period by their neighbours.

A year's value is the station's own level plus an anomaly that nearby stations share. The levels
come from generalised least squares, and each missing year from kriging its anomaly: the
normal-ratio method, with weights from the data and an error variance.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import distance, optimize

REPORTING_SHARE = 0.25
"""The common period spans the years with at least this share of the best year's stations."""
_NEIGHBORS = 30
_PASSES = 2  # the second scales each station's anomalies by its adjusted level
_LEAST_NUGGET = 0.01  # of the variance
_PRIOR_YEARS = 6
"""A station's own scatter about its neighbours counts as much as the network's after so many."""
_EXPONENT_PRECISION = 10
"""The weight of the belief that anomalies are in proportion to the mean: an SD of 0.3."""


@dataclass(frozen=True)
class LongTermMeans:
    """(n,) results for the `period`, a (years,) mask. A station with no year has NaN.

    `variance` is the error that is the station's own, in the squared unit. It leaves out how the
    period differs from a longer one, since all stations share that. `plain` is the mean of the
    station's own `years`, whenever they fell. `filled` is (n, years), with the gaps estimated.
    """

    mean: Array
    variance: Array
    plain: Array
    years: Array
    period: Array
    filled: Array


@dataclass(frozen=True)
class _AnomalyCovariance:
    """A part that the whole region shares, one that decays over `scale` metres, and a nugget."""

    regional: float
    local: float
    nugget: float
    scale: float

    def among(self, points: Array) -> Array:
        decay = np.exp(-distance.cdist(points, points) / self.scale)
        return self.regional + self.local * decay + self.nugget * np.eye(len(points))


def common_period(values: Array) -> Array:
    """Mark the years from the first to the last in which enough of (n, years) values are known."""
    counts = np.isfinite(values).sum(axis=0)
    enough = np.flatnonzero(counts >= REPORTING_SHARE * counts.max())
    columns = np.arange(len(counts))
    return (columns >= enough[0]) & (columns <= enough[-1]) & (counts > 0)


def long_term_means(
    points: Array, values: Array, period: Array | None = None, progress: Progress = SILENT
) -> LongTermMeans:
    """Estimate each station's mean over the `period` (unset: `common_period`).

    `points` are (n, 2) metres, and `values` are (n, years) with NaN for gaps. Years outside the
    period still show how a station compares with its neighbours.

    >>> wet_last = np.array([100.0, 80, 120, 90, 210])
    >>> values = np.array([wet_last, 2 * wet_last, [300, 240, 360, 270, np.nan]])
    >>> found = long_term_means([[0, 0], [9000, 0], [4000, 3000]], values)
    >>> found.plain.tolist(), found.mean.round(-1).tolist()
    ([120.0, 240.0, 292.5], [120.0, 240.0, 360.0])
    """
    points = check_points("points", points)
    values = check_array("values", values, (len(points), None), gaps=True)
    years = np.isfinite(values).sum(axis=1)
    if not years.any():
        raise KarizError(tr("No station has a complete year."))
    period = common_period(values) if period is None else period
    plain = np.nansum(values, axis=1) / np.where(years > 0, years, np.nan)
    rows = np.flatnonzero(years)
    filled = np.full(values.shape, np.nan)
    variance = np.full(len(points), np.nan)
    others = NeighborSearch(points[rows]).others(
        np.arange(len(rows)), min(_NEIGHBORS, len(rows) - 1)
    )
    mean = np.full(len(points), np.nan)
    mean[rows] = _normal_ratio_levels(values[rows])
    for done in range(_PASSES):
        spreads = _spreads(values[rows], mean[rows], others)
        share = progress.part(done / _PASSES, (done + 1) / _PASSES)
        scaled, errors = _fill(points[rows], values[rows] / spreads[:, None], others, period, share)
        filled[rows] = np.where(np.isnan(values[rows]), scaled * spreads[:, None], values[rows])
        if np.nanmin(values) >= 0:
            filled = np.maximum(filled, 0)
        variance[rows] = errors * spreads**2
        mean = filled[:, period].mean(axis=1)
    return LongTermMeans(mean, variance, plain, years, period, filled)


def _normal_ratio_levels(values: Array) -> Array:
    """A first guess at the levels, with one factor for each year's wetness over all stations."""
    known = np.isfinite(values)
    sizes = np.abs(np.nan_to_num(values))
    wetness = np.ones(values.shape[1])
    for _ in range(20):
        levels = sizes.sum(axis=1) / np.maximum(known @ wetness, 1e-300)
        wetness = sizes.sum(axis=0) / np.maximum(levels @ known, 1e-300)
    return levels


def _spreads(values: Array, means: Array, others: Array) -> Array:
    """The relative size of each station's anomalies: its mean, to a power that the data suggest.

    The power comes from the SDs of neighbours over their shared years.
    """
    if np.nanmin(values) < 0 or not means.any():
        return np.ones(len(values))
    levels = np.maximum(means / means.mean(), 0.01)
    first, second = _pairs(others)
    one, degrees = _sums_of_squares(values[first] + 0 * values[second])
    two = _sums_of_squares(values[second] + 0 * values[first])[0]
    varied = (degrees > 1) & (np.minimum(one, two) > 1e-12 * np.maximum(one, two))
    x = np.log(levels[first] / levels[second])[varied]
    y = np.log(one[varied] / two[varied]) / 2
    weights = degrees[varied] * x / max(others.shape[1], 1)
    exponent = (weights @ y + _EXPONENT_PRECISION) / (weights @ x + _EXPONENT_PRECISION)
    return levels ** np.clip(exponent, 0, 1)


def _fill(
    points: Array, values: Array, others: Array, period: Array, progress: Progress
) -> tuple[Array, Array]:
    """Every year's estimate at every station, and the variance of each station's mean."""
    covariance = _fit_covariance(points, values, others)
    filled = np.empty(values.shape)
    variance = np.empty(len(points))
    for row, near in enumerate(np.column_stack([np.arange(len(points)), others])):
        progress.update(row / len(points))
        if covariance is None:
            filled[row] = np.nanmean(values[row])
            variance[row] = 0.0 if np.isfinite(values[row]).sum() > 1 else np.nan
        else:
            among = covariance.among(points[near])
            filled[row], variance[row] = _fill_first(values[near], among, period)
    return filled, variance


def _fill_first(values: Array, covariance: Array, period: Array) -> tuple[Array, float]:
    """Krige the years of the first of (k, years) stations, with every station's level unknown."""
    known = np.isfinite(values.T)
    data = np.where(known, values.T, 0.0)
    pairs = known[:, :, None] & known[:, None]
    precisions = np.linalg.inv(np.where(pairs, covariance, np.eye(len(covariance)))) * pairs
    level_covariance = np.linalg.inv(precisions.sum(axis=0))
    levels = level_covariance @ np.einsum("tij,tj->i", precisions, data)
    weights = precisions @ covariance[0]
    estimates = levels[0] + np.einsum("ti,ti->t", weights, data - levels)

    gaps = period & ~known[:, 0]
    on_levels = (np.eye(len(covariance))[0] - weights[gaps]).sum(axis=0)
    of_gaps = (covariance[0, 0] - weights[gaps] @ covariance[0]).sum()
    own = precisions[known[:, 0], 0]
    of_own_noise = period.sum() * np.mean(1 / own[:, 0])
    variance = on_levels @ level_covariance @ on_levels + of_gaps + of_own_noise
    squares = np.einsum("ti,ti->t", own, data[known[:, 0]] - levels) ** 2 / own[:, 0]
    scatter = (squares.sum() + _PRIOR_YEARS) / (len(squares) - 1 + _PRIOR_YEARS)
    return estimates, float(scatter * variance / period.sum() ** 2)


def _fit_covariance(points: Array, values: Array, others: Array) -> _AnomalyCovariance | None:
    """Fit the semivariances of neighbours over their shared years; None if no record varies."""
    squares, degrees = _sums_of_squares(values)
    if not squares.sum() > 1e-20 * np.nansum(values**2):
        return None
    total = float(squares.sum() / degrees.sum())
    first, second = _pairs(others)
    squares, degrees = _sums_of_squares(values[first] - values[second])
    shared = degrees > 0
    if not shared.any():
        return _AnomalyCovariance(0.0, 0.0, total, 1.0)
    lags = np.hypot(*(points[first] - points[second]).T)[shared]
    gamma = squares[shared] / degrees[shared] / 2
    least = _LEAST_NUGGET * total
    fits = []
    for scale in max(float(np.median(lags)), 1.0) * np.geomspace(0.25, 8, 6):
        terms = np.column_stack([np.ones(len(lags)), 1 - np.exp(-lags / scale)])
        expected = np.full(len(lags), total)
        for _ in range(3):  # a semivariance's own error grows with its size
            weights = np.sqrt(degrees[shared]) / expected
            nugget, local = optimize.nnls(terms * weights[:, None], gamma * weights)[0]
            nugget = max(nugget, least)
            expected = terms @ (nugget, local)
        deviance = degrees[shared] @ (gamma / expected + np.log(expected))
        regional = max(total - nugget - local, 0.0)
        fits.append((deviance, _AnomalyCovariance(regional, local, nugget, scale)))
    return min(fits, key=lambda fit: fit[0])[1]


def _pairs(others: Array) -> tuple[Array, Array]:
    """Each station with each of its (n, k) neighbours."""
    return np.repeat(np.arange(len(others)), others.shape[1]), others.ravel()


def _sums_of_squares(values: Array) -> tuple[Array, Array]:
    """Each row's sum of squares about its mean, and its degrees of freedom."""
    counts = np.isfinite(values).sum(axis=1)
    means = np.nansum(values, axis=1) / np.maximum(counts, 1)
    return np.nansum((values - means[:, None]) ** 2, axis=1), np.maximum(counts - 1, 0)
