"""The annual maximum series of each gauge, from records of peaks or of flows."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..parsing.ids import listed
from ..records import Records, Step, WaterYear
from ..records.indices import FULL_YEAR
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress

_MOST_DOUBLED = 0.05
"""Of the peaks. One dated on the first day of a water year may belong to the year before."""


@dataclass(frozen=True)
class AnnualPeaks:
    """Records that hold only each year's peak, and which of the n gauges had daily means."""

    records: Records
    from_daily: Array


def annual_peaks(
    records: Records, year: WaterYear | None = None, progress: Progress = SILENT
) -> AnnualPeaks:
    """Keep each gauge's highest value of each water year.

    A record with one value a year is taken as it is, whatever year its agency counts by. Of daily
    or hourly flows, a year needs 330 days, unless it holds the record's highest flow.
    """
    year = year or WaterYear.usual(records.jalali)
    years = year.of(records.times)
    peaks = np.full(records.values.shape, np.nan)
    from_daily = np.zeros(len(peaks), dtype=bool)
    monthly, events, incomplete = [], [], 0
    for row, (name, values, step) in enumerate(zip(records.gauges, records.values, records.steps)):
        progress.update(row / len(peaks))
        kept = np.flatnonzero(np.isfinite(values))
        if not _is_annual(records.times[kept], records.jalali):
            if step == Step.MONTH:
                monthly.append(name)
                continue
            days = np.unique(np.floor(records.times[kept]), return_index=True)[1]
            counts = np.unique(years[kept][days], return_counts=True)[1]
            kept = _highest(values, years, kept)
            if step <= Step.DAY and counts.max() > 60:
                full = (counts >= FULL_YEAR) | (values[kept] == values[kept].max())
                incomplete += np.count_nonzero(~full)
                kept = kept[full]
                from_daily[row] = step == Step.DAY
            else:
                events.append(name)
        peaks[row, kept] = values[kept]
    _tell(progress, monthly, events, incomplete, np.isfinite(peaks).any())
    used = np.isfinite(peaks).any(axis=0)
    return AnnualPeaks(
        replace(records, times=records.times[used], flows=peaks[:, used]), from_daily
    )


def _is_annual(days: Array, jalali: bool) -> bool:
    """Whether some start of the year leaves nearly every value a year of its own."""
    if len(days) < 2 or len(days) > 2 + 1.1 * np.ptp(days) / 365:
        return len(days) < 2
    years = (len(np.unique(WaterYear(month, jalali).of(days))) for month in range(1, 13))
    return any(len(days) - count <= _MOST_DOUBLED * len(days) for count in years)


def _highest(values: Array, years: Array, known: Array) -> Array:
    """The position of each year's highest value, among the `known` positions."""
    order = known[np.lexsort((-values[known], years[known]))]
    return order[np.unique(years[order], return_index=True)[1]]


def _tell(
    progress: Progress, monthly: list[str], events: list[str], incomplete: int, any_left: bool
) -> None:
    if monthly:
        message = tr(
            "Monthly values do not show a year's peak, so these gauges were left out: {names}. "
            "Give annual peaks or daily flows.",
            names=listed(monthly),
        )
        if not any_left:
            raise KarizError(message)
        progress.warn(message)
    if events:
        progress.warn(
            tr(
                "These gauges have several values in some years, but no daily record: {names}. "
                "Each year's highest value was taken as its peak.",
                names=listed(events),
            )
        )
    if incomplete:
        progress.info(
            tr(
                "{count} station-year(s) with under {days} days of flows were left out.",
                count=incomplete,
                days=FULL_YEAR,
            )
        )
