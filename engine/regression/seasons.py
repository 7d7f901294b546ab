"""The classical decomposition of a monthly or quarterly series with gaps."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ..parsing.calendars import to_dates
from ..parsing.times import Times
from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .trends import SeasonalTrend

_MOST_GAPS = 1 / 3


@dataclass(frozen=True)
class Decomposition:
    """A series' trend, cycle and seasons: a value for each row; NaN if the record is too thin."""

    trend: Array
    cma: Array
    cycle: Array
    ratio: Array
    seasonal: Array
    slope: float
    p_value: float
    indices: Array
    test: SeasonalTrend = field(default_factory=SeasonalTrend)


def month_numbers(times: Times) -> Array:
    """Months since the year 0, in the dates' own calendar. Numbers are years with a fraction."""
    if times.days() is None:
        raise KarizError(tr("Seasons need dates, or years with a fraction such as 2019.25."))
    if not times.dated:
        return np.floor(times.values * 12 + 0.05).astype(np.int64)
    year, month, _ = to_dates(times.values, times.jalali)
    return 12 * year + month - 1


def detect_seasons(months: Array, stations: Array) -> int:
    """12 or 4 seasons a year, from the usual gap between a station's samples."""
    station, month = np.unique(np.column_stack([stations, months]), axis=0).T
    gaps = np.diff(month)[np.diff(station) == 0]
    if not len(gaps) or np.median(gaps) > 6:
        raise KarizError(
            tr("A decomposition needs monthly or quarterly samples, and these are further apart.")
        )
    return 4 if np.median(gaps) > 2 else 12


def decompose(steps: Array, values: Array, seasons: int) -> Decomposition:
    """Decompose (n,) values at (n,) numbered months or quarters; slopes are per year.

    Values of one step are averaged.
    """
    steps = check_array("steps", steps).astype(np.int64)
    values = check_array("values", values, steps.shape)
    row = steps - steps.min()
    counts = np.bincount(row)
    series = np.bincount(row, values) / np.where(counts > 0, counts, np.nan)
    known, season = counts > 0, (steps.min() + np.arange(len(series))) % seasons
    if known.sum() < 2 * seasons:
        none = np.full(len(values), np.nan)
        return Decomposition(
            none, none, none, none, none, math.nan, math.nan, np.full(seasons, np.nan)
        )
    years = np.arange(len(series)) / seasons
    design = np.column_stack([years, np.eye(seasons)[season]])
    slope, *levels = np.linalg.lstsq(design[known], series[known], rcond=None)[0]
    level = np.mean([levels[seen] for seen in np.unique(season[known])])
    trend = level + slope * years
    fitted = np.where(np.isin(season, season[known]), design @ [slope, *levels], trend)
    # A gap takes its season's level, plus the departure from that on either side of it.
    filled = fitted + np.interp(years, years[known], (series - fitted)[known])
    cma = np.where(
        _centred(~known, seasons) <= _MOST_GAPS + 1e-9, _centred(filled, seasons), np.nan
    )
    positive = np.where(cma > 0, cma, np.nan)
    indices = _seasonal_indices(series / positive, season, seasons)
    cycle = cma / np.where(trend > 0, trend, np.nan)
    table = np.pad(series, (season[0], seasons - 1 - season[-1]), constant_values=np.nan)
    test = SeasonalTrend.of(table.reshape(-1, seasons))
    parts = trend[row], cma[row], cycle[row], values / positive[row], indices[season[row]]
    return Decomposition(*parts, float(slope), test.p_value, indices, test)


def _centred(series: Array, seasons: int) -> Array:
    """The mean of two neighbouring moving averages of one year."""
    window = np.convolve(np.ones(seasons), [0.5, 0.5]) / seasons
    return np.pad(np.convolve(series, window, "valid"), seasons // 2, constant_values=np.nan)


def _seasonal_indices(ratios: Array, season: Array, seasons: int) -> Array:
    """Each season's mean ratio, scaled so that they average 1."""
    known = np.isfinite(ratios)
    counts = np.bincount(season[known], minlength=seasons)
    means = np.bincount(season[known], ratios[known], seasons) / np.where(
        counts > 0, counts, np.nan
    )
    return means / np.nanmean(means) if np.nansum(means) else means
