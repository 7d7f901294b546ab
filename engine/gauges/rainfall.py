"""The climatological variogram: many years of rainfall, each standardised, pooled."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import stats
from ..variogram.cloud import Cloud
from ..variogram.sample import Lags
from ..variogram.search import Fit, template
from ..variogram.study import Study

MAX_STATIONS = 3000
MIN_YEARS = 10
KINDS = ("spherical", "exponential")
"""The smooth models make a network look better than it is, so they must be asked for."""
_MIN_REPORTING = 3


class RainfallStudy(Study):
    """(stations, years) rainfall, with NaN for gaps."""

    def __init__(
        self, points: Array, rainfall: Array, lags: Lags, progress: Progress = SILENT
    ) -> None:
        if len(points) > MAX_STATIONS:
            raise KarizError(tr("At most {limit:,} gauges can be used.", limit=MAX_STATIONS))
        super().__init__(standardised(rainfall, progress), lags, 1.0, progress)
        self.points = points

    @cached_property
    def cloud(self) -> Cloud:
        return Cloud.pooled(self.points, self.values)

    def automatic(self) -> list[Fit]:
        return self.rivals([template(kind) for kind in KINDS])

    @property
    def station_means(self) -> Array:
        """Each station's mean standardised value."""
        counts = np.isfinite(self.values).sum(axis=1)
        return np.nansum(self.values, axis=1) / np.where(counts > 0, counts, np.nan)

    def trend(self, variable: Array) -> tuple[float, float]:
        """The correlation of the station means with a variable, and its p-value."""
        means = self.station_means
        known = np.isfinite(means + variable)
        if known.sum() < 3 or np.ptp(variable[known]) == 0 or np.ptp(means[known]) == 0:
            return math.nan, math.nan
        correlation, p_value = stats.pearsonr(variable[known], means[known])
        return float(correlation), float(p_value)


def long_records(rainfall: Array, years: int) -> Array:
    """Which stations have at least that many values; an error if under three do."""
    counts = np.isfinite(rainfall).sum(axis=1)
    if np.count_nonzero(counts >= years) < _MIN_REPORTING:
        raise KarizError(
            tr(
                "Fewer than 3 gauges have {years} years of data; the longest record has "
                "{longest}. Give more years, or lower the minimum record length.",
                years=years,
                longest=counts.max(initial=0),
            )
        )
    return counts >= years


def standardised(rainfall: Array, progress: Progress = SILENT) -> Array:
    """Each year less its mean, over its sample SD, among the gauges that reported."""
    reported = rainfall[:, np.isfinite(rainfall).sum(axis=0) >= _MIN_REPORTING]
    varied = reported[:, np.nanmax(reported, axis=0) > np.nanmin(reported, axis=0)]
    if not varied.size:
        raise KarizError(tr("No year has 3 or more gauges with differing values."))
    if dropped := rainfall.shape[1] - varied.shape[1]:
        progress.warn(
            tr(
                "{count} year(s) were left out: they have under 3 gauges, or the same value at "
                "all.",
                count=dropped,
            )
        )
    return (varied - np.nanmean(varied, axis=0)) / np.nanstd(varied, axis=0, ddof=1)
