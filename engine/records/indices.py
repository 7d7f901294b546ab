"""Flow indices from a daily record, with their sampling variances."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.science import special
from .steps import Step
from .table import Records

CURVE_PERCENTS = np.linspace(0.5, 99.5, 100)
YEARS_FOR_7Q10 = 10
FULL_YEAR = 330
_YEAR = 365.25
_LEAST_DAYS = 10
"""Of each twelfth of the year, for each year asked for: a third of it shows its level."""
_EVEN = 0.85
"""The least-read month over the most-read. Above this, pooling moves a mean by a percent or two."""
_UNKNOWN = (math.nan, math.nan)
Statistic = Callable[[Array], float]


@dataclass(frozen=True)
class Indices:
    """Each index with its variance; NaN where the record is too short for it."""

    days: int
    full_years: int
    dry_share: float
    values: dict[str, tuple[float, float]]
    covers_seasons: bool = True


def flow_indices(
    flows: Array,
    years: Array,
    exceedances: Mapping[str, float],
    min_years: int = 1,
    low_years: Array | None = None,
) -> Indices:
    """From the (t,) flows of consecutive days, with NaN for gaps, and each day's water year.

    A full year has 330 days. Low flows are taken over the (t,) `low_years`, if given. The variances
    are jackknife ones over years, which allows for the dependence between days.
    """
    flows = check_array("flows", flows, gaps=True)
    years = check_array("years", years, flows.shape)
    low_years = years if low_years is None else check_array("low_years", low_years, flows.shape)
    known, full = np.isfinite(flows), _full_years(flows, years)
    minima = np.array([_weekly_minimum(year) for year in _full_years(flows, low_years)])
    season = (np.arange(len(flows)) % _YEAR * 12 / _YEAR).astype(int)[known]
    covered = np.bincount(season, minlength=12).min() >= _LEAST_DAYS * min_years
    enough = covered and known.sum() >= FULL_YEAR * min_years
    order = np.argsort(flows[known], kind="stable")  # once, for every quantile of every subset
    table = _weighted(flows[known][order], season[order])
    daily = {"qmean": _mean, **{name: _exceeded(share) for name, share in exceedances.items()}}
    values = {
        name: _jackknife(statistic, table, years[known][order], FULL_YEAR) if enough else _UNKNOWN
        for name, statistic in daily.items()
    }
    for name, statistic, annual, least in (
        ("q7", np.mean, minima[np.isfinite(minima)], min_years),
        ("q7_10", ten_year_low, minima[np.isfinite(minima)], max(min_years, YEARS_FOR_7Q10)),
        ("qmax", np.mean, np.array([np.nanmax(year) for year in full]), min_years),
    ):
        blocks = np.arange(len(annual))
        values[name] = (
            _jackknife(statistic, annual, blocks, 1) if len(annual) >= least else _UNKNOWN
        )
    dry = float(np.mean(flows[known] == 0)) if known.any() else math.nan
    return Indices(int(known.sum()), len(full), dry, values, covered or not known.any())


def coarse_indices(
    flows: Array, years: Array, months: Array | None, names: Iterable[str], min_years: int = 1
) -> Indices:
    """The mean alone, from (t,) monthly means with their `months`, or from yearly means.

    The other `names` need days, and are NaN.
    """
    known, seasons = np.isfinite(flows), 1 if months is None else 12
    season = np.zeros(known.sum(), dtype=int) if months is None else months[known] - 1
    covered = np.bincount(season, minlength=seasons).min() >= min_years
    table = _weighted(flows[known], season)
    mean = _jackknife(_mean, table, years[known], seasons) if covered else _UNKNOWN
    full = np.count_nonzero(np.unique(years[known], return_counts=True)[1] >= seasons)
    return Indices(0, int(full), math.nan, {**dict.fromkeys(names, _UNKNOWN), "qmean": mean})


def duration_curves(records: Records) -> dict[str, Array]:
    """The flows exceeded for `CURVE_PERCENTS` of the time, at gauges that flow and have days."""
    return {
        gauge: np.nanquantile(flows, 1 - CURVE_PERCENTS / 100)
        for gauge, flows, step in zip(records.gauges, records.values, records.steps)
        if step <= Step.DAY and np.any(flows > 0)
    }


def ten_year_low(minima: Array) -> float:
    """The 7Q10: log-Pearson III by moments, with dry years as a probability of their own."""
    flowing = np.log(minima[minima > 0])
    dry = 1 - len(flowing) / len(minima)
    if dry >= 0.1 - 1e-12:
        return 0.0
    if np.ptp(flowing) < 1e-9:
        return math.exp(flowing[0])
    count = len(flowing)
    deviations = flowing - flowing.mean()
    spread = math.sqrt(deviations @ deviations / (count - 1))
    skew = count * np.sum((deviations / spread) ** 3) / ((count - 1) * max(count - 2, 1))
    return math.exp(flowing.mean() + frequency_factor((0.1 - dry) / (1 - dry), skew) * spread)


def frequency_factor(probability: Array | float, skew: Array | float) -> Array:
    """The quantile of the Pearson III distribution with mean 0, variance 1 and this skew.

    It comes from the gamma function: before SciPy 1.9.2, `pearson3.ppf` gives the wrong tail for a
    negative skew.
    """
    slight = np.abs(skew) < 1e-4
    skew = np.where(slight, 1.0, skew)
    shape = 4 / skew**2
    gamma = special.gammaincinv(shape, np.where(skew > 0, probability, 1 - probability))
    return np.where(slight, special.ndtri(probability), (gamma - shape) * skew / 2)


def _full_years(flows: Array, years: Array) -> list[Array]:
    by_year = (flows[years == year] for year in np.unique(years))
    return [year for year in by_year if np.isfinite(year).sum() >= FULL_YEAR]


def _weighted(flows: Array, season: Array) -> Array:
    """The flows over their weights, which are equal unless unevenly read months bias the mean."""
    counts, pooled = np.bincount(season), np.array([flows, np.ones(len(flows))])
    if not len(season) or counts.min() >= _EVEN * counts.max():
        return pooled
    evened = np.array([flows, 1 / counts[season]])
    return pooled if math.isclose(_mean(evened), _mean(pooled), rel_tol=0.01) else evened


def _mean(table: Array) -> float:
    return float(table[0] @ table[1] / table[1].sum())


def _exceeded(share: float) -> Statistic:
    def quantile(table: Array) -> float:
        flows, weights = table  # in rising order
        if weights.min() == weights.max():
            place = (1 - share) * (len(flows) - 1)
            pair = flows[int(place) : int(place) + 2]
            return float(pair[0] + place % 1 * (pair[-1] - pair[0]))
        middles = (np.cumsum(weights) - weights / 2) / weights.sum()
        return float(np.interp(1 - share, middles, flows))

    return quantile


def _weekly_minimum(flows: Array) -> float:
    """The lowest mean of 7 days in a row with no gap."""
    means = np.convolve(flows, np.ones(7), "valid") / 7
    return float(np.nanmin(means)) if np.isfinite(means).any() else math.nan


def _jackknife(
    statistic: Statistic, values: Array, blocks: Array, year: int
) -> tuple[float, float]:
    """The statistic, and its variance from blocks of unequal size (Busing and others, 1999).

    The last axis of `values` runs over the `blocks`' entries, of which a year has `year`.
    """
    whole = float(statistic(values))
    labels, sizes = np.unique(blocks, return_counts=True)
    if len(blocks) < 2 * year:
        return whole, math.nan
    without = np.array([statistic(values.compress(blocks != label, -1)) for label in labels])
    ratio = len(blocks) / sizes
    pseudo = ratio * whole - (ratio - 1) * without
    return whole, float(np.mean((pseudo - np.sum(pseudo / ratio)) ** 2 / (ratio - 1)))
