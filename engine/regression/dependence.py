"""How the errors of a regression depend on one another.

An error is its station's level plus an anomaly. Levels may be alike at nearby stations. Anomalies
may last in time, be shared in space, or both, and may be larger at some stations than at others.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array, subset
from ..runtime.progress import Progress
from ..runtime.science import distance
from ..statistics.drift import split_drift
from .anomalies import Anomalies, fit_anomalies
from .correlations import EXACT_SIZE, MaternSum, in_space, spatial_scales, square_root
from .design import column_basis
from .weights import Events

_MOST_STATIONS, _MOST_MOMENTS = 300, 900
"""The errors are fitted on this much of the data, which takes under a second."""
_PRIOR_ROWS = 12
"""A station's own spread counts half once it has this many rows; fewer say little about it."""
_SPATIAL_SHARES = (0.5, 0.95)
"""Of the levels' variance: half, or nearly all. A few stations can tell no finer grades."""


@dataclass(frozen=True)
class Factor:
    """(n, k) `columns` F with F·Fᵀ a covariance: exactly, or on average if they are `random`."""

    columns: Array
    freedom: float
    random: bool


@dataclass(frozen=True)
class ErrorModel:
    """The `levels` of the stations, and the `anomalies`, times each station's `spread`."""

    events: Events
    levels: MaternSum
    level_freedom: float
    anomalies: Anomalies
    spread: Array

    @classmethod
    def fit(
        cls, events: Events, x: Array, y: Array, year: float | None, progress: Progress
    ) -> ErrorModel:
        """The errors of the global regression of (n,) `y` on (n, p) `x`."""
        spread, rows = _station_spread(events, x, y), _sample(events)
        sample, scale = events.take(rows), spread[events.station[rows], None]
        anomalies = Anomalies(0.0, [], math.inf)
        if events.repeated or len(events.moments) > 1:
            scaled = x[rows] / scale, y[rows] / scale[:, 0]
            anomalies = fit_anomalies(sample, *scaled, year, events.repeated, progress)
        by_station = sample.station_means(scale)
        noise = anomalies.of_station_means(sample) * by_station * by_station.T
        basis = column_basis(x)
        residuals = y - basis @ (basis.T @ y)
        means = sample.station_means(np.column_stack([residuals, x])[rows])
        levels, freedom = _fit_levels(sample, means[:, 1:], means[:, 0], noise, progress)
        return cls(events, levels, freedom, anomalies, spread)

    @property
    def level_variance(self) -> float:
        """Half the mean squared difference between two stations' levels."""
        places = self.events.places[subset(len(self.events.places), _MOST_STATIONS)]
        covariance = self.levels.matrix(places, places)
        return float(covariance[0, 0] - covariance.mean()) * len(places) / max(len(places) - 1, 1)

    @property
    def freedom(self) -> float:
        """The degrees of freedom of the variance of one error, by Satterthwaite's rule."""
        level, anomaly = self.level_variance, self.anomalies.variance
        doubt = level**2 / self.level_freedom + anomaly**2 / self.anomalies.freedom
        return (level + anomaly) ** 2 / doubt if doubt else math.inf

    def factors(self, seed: int, progress: Progress) -> list[Factor]:
        """Independent parts whose covariances add up to that of the errors."""
        events, stream = self.events, np.random.default_rng(seed)
        count, places = draw_count(events), events.places
        exact = len(events) <= EXACT_SIZE
        if random := not exact and len(places) > count:
            levels = self.levels.draw(places, count, stream) / math.sqrt(count)
        else:
            levels = square_root(self.levels.matrix(places, places))
        levels = levels.astype(float if exact else np.float32)[events.station]
        if not self.anomalies.variance:
            return [Factor(levels, self.level_freedom, random)]
        if exact:
            anomalies = square_root(self.anomalies.matrix(events))
        else:
            anomalies = self.anomalies.draw(events, count, stream, progress) / math.sqrt(count)
        anomalies *= self.spread[events.station, None]
        if random and not events.repeated:  # the levels hold most of it: one set of draws will do
            return [Factor(levels + anomalies, self.level_freedom, True)]
        return [
            Factor(levels, self.level_freedom, random),
            Factor(anomalies, self.anomalies.freedom, not exact),
        ]


def draw_count(events: Events) -> int:
    """400 draws give a standard error to 4%; 128, where each costs much, to 6%."""
    return 400 if len(events) * (len(events.places) + len(events.moments)) <= 2e6 else 128


def _station_spread(events: Events, x: Array, y: Array) -> Array:
    """Each station's SD of anomalies over that of all, drawn towards 1."""
    columns = np.column_stack([y, x])
    within = columns - events.station_means(columns)[events.station]
    basis = column_basis(within[:, 1:])
    squares = np.bincount(events.station, (within[:, 0] - basis @ (basis.T @ within[:, 0])) ** 2)
    if not events.repeated or not squares.any():
        return np.ones(len(squares))
    freedom = events.counts - 1
    return np.sqrt(
        (squares / squares.sum() * freedom.sum() + _PRIOR_ROWS) / (freedom + _PRIOR_ROWS)
    )


def _sample(events: Events) -> Array:
    """The rows of some stations and moments: half spread out, and half next to those."""
    rows: Array = np.arange(len(events))
    places = events.places
    if len(places) > _MOST_STATIONS:
        chosen = subset(len(places), _MOST_STATIONS // 2)
        beside = NeighborSearch(places).others(chosen, 1)[:, 0]
        rows = rows[np.isin(events.station, [chosen, beside])]
    moments = np.unique(events.moment[rows])
    if len(moments) > _MOST_MOMENTS:
        starts = subset(len(moments) - 2, _MOST_MOMENTS // 3)
        rows = rows[np.isin(events.moment[rows], moments[starts[:, None] + np.arange(3)])]
    return rows


def _fit_levels(
    events: Events, x: Array, means: Array, noise: Array, progress: Progress
) -> tuple[MaternSum, float]:
    """The covariance of levels, from station means whose anomalies have covariance `noise`.

    Each shape of correlation gets its variance by restricted likelihood. A few stations cannot
    tell the shapes apart, so they are averaged, with that likelihood as their weight.
    """
    contrasts, scales = split_drift(x)[1], np.append(0.0, spatial_scales(events, 4))
    freedom = max(contrasts.shape[1], 1)
    if contrasts.shape[1] == 0:
        contrasts = split_drift(x[:, :1])[1]
    seen = contrasts.T @ means
    if not np.any(seen**2):
        return MaternSum(scales, 0 * scales), freedom
    typical, identity = float(np.mean(seen**2)), np.eye(len(scales))
    known = contrasts.T @ noise @ contrasts + 1e-6 * typical * np.eye(len(seen))
    whitener = np.linalg.solve(square_root(known), contrasts.T)
    lags, variances = distance.cdist(events.places, events.places), np.geomspace(1e-4, 300, 500)
    correlations = np.array([whitener @ in_space(lags, scale) @ whitener.T for scale in scales])
    shapes = [identity[0]] + [
        (1 - share) * identity[0] + share * row for row in identity[1:] for share in _SPATIAL_SHARES
    ]
    deviances, fitted = [], []
    for shape in shapes:
        progress.check()
        strength, vectors = np.linalg.eigh(np.tensordot(shape, correlations, 1))
        total = 1 + typical * variances[:, None] * np.maximum(strength, 0)
        deviance = (np.log(total) + (vectors.T @ (whitener @ means)) ** 2 / total).sum(axis=1)
        deviances.append(deviance.min())
        fitted.append(typical * variances[deviance.argmin()] * shape)
    weights = np.exp((min(deviances) - np.array(deviances)) / 2)
    return MaternSum(scales, weights @ fitted / weights.sum()), freedom
