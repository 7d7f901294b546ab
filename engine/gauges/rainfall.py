"""The climatological variogram: many years of rainfall, each standardised, pooled."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..variogram.cloud import Cloud
from ..variogram.files import LOG, STANDARDISED, Described
from ..variogram.sample import Lags
from ..variogram.search import Fit, template
from ..variogram.study import Study

MAX_STATIONS = 3000
MIN_YEARS = 10
KINDS = ("spherical", "exponential")
"""The smooth models make a network look better than it is, so they must be asked for."""
_MIN_REPORTING = 3


class RainfallStudy(Study):
    """(stations, years) rainfall, with NaN for gaps, at (stations, 2) points in metres.

    Each year is standardised; or, with `logarithm`, its logarithms are centred. With (stations,)
    `heights`, each year's own trend with height is taken out.
    """

    def __init__(
        self,
        points: Array,
        rainfall: Array,
        lags: Lags,
        progress: Progress = SILENT,
        logarithm: bool = False,
        heights: Array | None = None,
    ) -> None:
        self.points = check_points("points", points)
        if len(self.points) > MAX_STATIONS:
            raise KarizError(tr("At most {limit:,} gauges can be used.", limit=MAX_STATIONS))
        rainfall = check_array("rainfall", rainfall, (len(self.points), None), gaps=True)
        self.described = describe_rainfall(rainfall, LOG if logarithm else STANDARDISED)
        values = (
            _centred_logs(rainfall, progress) if logarithm else standardised(rainfall, progress)
        )
        if heights is not None:
            values = _without_trend(values, check_array("heights", heights, (len(values),)))
        super().__init__(values, lags, self.described.variance or 1.0, progress)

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
        correlation = float(np.corrcoef(variable[known], means[known])[0, 1])
        return correlation, float(special.betainc(known.sum() / 2 - 1, 0.5, 1 - correlation**2))


def long_records(rainfall: Array, years: int) -> Array:
    """Which stations have at least that many values; an error if under three do."""
    counts = np.isfinite(rainfall).sum(axis=1)
    if np.count_nonzero(counts >= years) < _MIN_REPORTING:
        raise KarizError(
            tr(
                "Fewer than 3 gauges have {years} years of data; the longest record has "
                "{longest}. A year with a gap does not count. Lower the minimum record length "
                "[MIN_YEARS], or choose a shorter time step [STEP].",
                years=years,
                longest=counts.max(initial=0),
            )
        )
    return counts >= years


def lone_zeros(rainfall: Array) -> Array:
    """Flag the stations with a 0 at a time when over four in five of those reporting had rain."""
    wet = 5 * (rainfall > 0).sum(axis=0) > 4 * np.isfinite(rainfall).sum(axis=0)
    return (rainfall[:, wet] == 0).any(axis=1)


def describe_rainfall(rainfall: Array, scale: str) -> Described:
    """What turns a semivariance on `scale` into the unit of (stations, years) rainfall.

    The means that go with logarithms are those of the wet times.
    """
    varied = _varied(rainfall, SILENT)
    used = rainfall > 0 if scale == LOG else np.isfinite(rainfall)
    means = np.nanmean(np.where(used, rainfall, np.nan)[used.any(axis=1)], axis=1)
    variance = float(np.nanvar(varied, axis=0, ddof=1).mean())
    on_scale = 1.0 if scale == STANDARDISED else variance
    if scale == LOG:
        on_scale = float(np.nanvar(_centred_logs(rainfall, SILENT), axis=0, ddof=1).mean())
    return Described(
        scale,
        variance=on_scale,
        mean=float(means.mean()),
        lowest=float(means.min()),
        deviation=math.sqrt(variance),
    )


def standardised(rainfall: Array, progress: Progress = SILENT) -> Array:
    """Each year less its mean, over its sample SD, among the gauges that reported."""
    varied = _varied(rainfall, progress)
    return (varied - np.nanmean(varied, axis=0)) / np.nanstd(varied, axis=0, ddof=1)


def logarithms(rainfall: Array) -> Array:
    """Natural logarithms, with NaN where it was dry."""
    return np.log(np.where(rainfall > 0, rainfall, np.nan))


def _centred_logs(rainfall: Array, progress: Progress) -> Array:
    if dry := np.count_nonzero(rainfall <= 0):
        progress.warn(
            tr(
                "{count:,} value(s) of zero or less (has|have) no logarithm, and (was|were) left "
                "out. A percentage of the rainfall suits long steps, such as years.",
                count=dry,
            )
        )
    varied = _varied(logarithms(rainfall), progress)
    return varied - np.nanmean(varied, axis=0)


def _without_trend(values: Array, heights: Array) -> Array:
    """Each year's residuals, enlarged by the degree of freedom that its slope took."""
    heights = np.where(np.isfinite(values), heights[:, None], np.nan)
    heights -= np.nanmean(heights, axis=0)
    squares, counts = np.nansum(heights**2, axis=0), np.isfinite(values).sum(axis=0)
    slopes = np.nansum(heights * values, axis=0) / np.where(squares > 0, squares, np.inf)
    return (values - slopes * heights) * np.sqrt((counts - 1) / (counts - 2))


def _varied(rainfall: Array, progress: Progress) -> Array:
    reported = rainfall[:, np.isfinite(rainfall).sum(axis=0) >= _MIN_REPORTING]
    varied = reported[:, np.nanmax(reported, axis=0) > np.nanmin(reported, axis=0)]
    if not varied.size:
        raise KarizError(tr("No year has 3 or more gauges with differing values."))
    if dropped := rainfall.shape[1] - varied.shape[1]:
        progress.warn(
            tr(
                "{count} time(s) with under 3 gauges, or the same value at all, (was|were) left "
                "out.",
                count=dropped,
            )
        )
    return varied
