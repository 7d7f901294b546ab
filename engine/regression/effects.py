"""Summaries of each predictor's local coefficients, by station and by period."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, group_members
from .gwr import LocalRegression
from .variation import Variation

_MOST_PERIODS = 60
_LEVEL = 0.05


@dataclass(frozen=True)
class SignificantRows:
    """The rows where an effect is significant with one sign: their share, and its median there."""

    share: float
    median: float
    by_period: Array


@dataclass(frozen=True)
class LocalEffect:
    """One predictor's coefficients, over the rows where they are determined.

    `spread` is their minimum, median and maximum. `by_station` is the mean at each station, and
    `station_signs` the sign that is significant there at least half of the time, or 0. `by_period`
    is the (3, periods) 10th, 50th and 90th percentiles at `times`. `first_and_last` are the medians
    in the outer quarters of the record.
    """

    spread: Array
    positive: SignificantRows
    negative: SignificantRows
    by_station: Array
    station_signs: Array
    times: Array
    by_period: Array
    first_and_last: tuple[float, float]
    test: Variation

    @property
    def significant_share(self) -> float:
        """The share of the rows where the effect is significant, with either sign."""
        return self.positive.share + self.negative.share

    @property
    def varies_in_space(self) -> bool:
        """Whether the test of a constant effect fails between places."""
        return self.test.adjusted[0] < _LEVEL

    @property
    def varies_in_time(self) -> bool:
        """Whether it fails between times."""
        return self.test.adjusted[1] < _LEVEL


def local_effects(fit: LocalRegression) -> dict[str, LocalEffect]:
    """Summarise each predictor; none if no local fit is determined."""
    known = np.isfinite(fit.local.coefficients[:, 0])
    if not known.any():
        return {}
    events = fit.events
    station = events.station[known]
    times = events.moments[events.moment[known]]
    groups = periods(times)
    counts = np.bincount(station, minlength=len(events.places))
    quarter = np.ptp(times) / 4
    early = times <= times.min() + quarter
    late = times >= times.max() - quarter

    def station_means(values: Array) -> Array:
        return np.bincount(station, values, len(counts)) / np.where(counts, counts, np.nan)

    def side(slopes: Array, chosen: Array) -> SignificantRows:
        median = float(np.median(slopes[chosen])) if chosen.any() else math.nan
        shares = np.array([chosen[rows].mean() for rows in groups])
        return SignificantRows(float(chosen.mean()), median, shares)

    effects = {}
    columns = zip(fit.local.coefficients[known, 1:].T, fit.significance(True)[known, 1:].T)
    for (name, test), (slopes, signs) in zip(fit.variation.items(), columns):
        mean_signs = station_means(signs)
        effects[name] = LocalEffect(
            np.quantile(slopes, [0, 0.5, 1]),
            side(slopes, signs > 0),
            side(slopes, signs < 0),
            station_means(slopes),
            np.sign(mean_signs) * (np.abs(mean_signs) >= 0.5),
            np.array([times[rows].mean() for rows in groups]),
            np.transpose([np.quantile(slopes[rows], [0.1, 0.5, 0.9]) for rows in groups]),
            (float(np.median(slopes[early])), float(np.median(slopes[late]))),
            test,
        )
    return effects


def periods(times: Array) -> list[Array]:
    """The rows of each distinct time, or of equal stretches where there are many."""
    moments, period = np.unique(times, return_inverse=True)
    if len(moments) > _MOST_PERIODS:
        period = ((times - moments[0]) / np.ptp(moments) * (_MOST_PERIODS / 2 - 1e-6)).astype(int)
    return [rows for rows in group_members(period) if len(rows)]
