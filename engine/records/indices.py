"""Flow indices from a daily record, with their sampling variances."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import stats

YEARS_FOR_7Q10 = 10
_FULL_YEAR = 330
Statistic = Callable[[Array], float]


@dataclass(frozen=True)
class Indices:
    """Each index with its variance; NaN where the record is too short for it."""

    days: int
    full_years: int
    dry_share: float
    values: dict[str, tuple[float, float]]


def flow_indices(
    flows: Array, years: Array, exceedances: Mapping[str, float], min_years: int = 1
) -> Indices:
    """From daily flows, with NaN for gaps, and each day's water year.

    A full year has 330 days. The variances are jackknife ones over water years, which allows for
    the dependence between days.
    """
    known = np.isfinite(flows)
    by_year = [flows[years == year] for year in np.unique(years[known])]
    full = [own for own in by_year if np.isfinite(own).sum() >= _FULL_YEAR]
    minima = np.array([low for low in map(_weekly_minimum, full) if not math.isnan(low)])
    maxima = np.array([np.nanmax(own) for own in full])
    daily: dict[str, Statistic] = {"qmean": np.mean}
    daily.update({name: _exceeded(share) for name, share in exceedances.items()})
    values = {
        name: _jackknife(statistic, flows[known], years[known], _FULL_YEAR * min_years, _FULL_YEAR)
        for name, statistic in daily.items()
    }
    for name, statistic, annual, least in (
        ("q7", np.mean, minima, min_years),
        ("q7_10", ten_year_low, minima, max(min_years, YEARS_FOR_7Q10)),
        ("qmax", np.mean, maxima, min_years),
    ):
        values[name] = _jackknife(statistic, annual, np.arange(len(annual)), least, 1)
    dry = float(np.mean(flows[known] == 0)) if known.any() else math.nan
    return Indices(int(known.sum()), len(full), dry, values)


def ten_year_low(minima: Array) -> float:
    """The 7Q10: log-Pearson III by moments, with dry years as a probability of their own."""
    flowing = np.log(minima[minima > 0])
    dry = 1 - len(flowing) / len(minima)
    if dry >= 0.1 - 1e-12:
        return 0.0
    if np.ptp(flowing) < 1e-9:
        return math.exp(flowing[0])
    factor = stats.pearson3.ppf((0.1 - dry) / (1 - dry), stats.skew(flowing, bias=False))
    return math.exp(flowing.mean() + factor * flowing.std(ddof=1))


def _exceeded(share: float) -> Statistic:
    return lambda flows: float(np.quantile(flows, 1 - share))


def _weekly_minimum(flows: Array) -> float:
    """The lowest mean of 7 days in a row with no gap."""
    means = np.convolve(flows, np.ones(7), "valid") / 7
    return float(np.nanmin(means)) if np.isfinite(means).any() else math.nan


def _jackknife(
    statistic: Statistic, values: Array, blocks: Array, least: int, year: int
) -> tuple[float, float]:
    """The statistic, and its variance from blocks of unequal size (Busing and others, 1999)."""
    if len(values) < least:
        return math.nan, math.nan
    whole = float(statistic(values))
    labels, sizes = np.unique(blocks, return_counts=True)
    if len(values) < 2 * year:
        return whole, math.nan
    without = np.array([statistic(values[blocks != label]) for label in labels])
    ratio = len(values) / sizes
    pseudo = ratio * whole - (ratio - 1) * without
    return whole, float(np.mean((pseudo - np.sum(pseudo / ratio)) ** 2 / (ratio - 1)))
