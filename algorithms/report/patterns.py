"""The reports on patterns in space (Moran's I) and in time (trend and seasons)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...engine.regression import Decomposition, Moran
from ...engine.runtime.arrays import Array, finite_mean
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, DIVERGING, GREY, ORANGE, PALE, RED
from ..io.styles import Classes
from . import charts
from .document import Report

_MOST_CHARTS = 12


def cluster_classes() -> Classes:
    """The label and colour of each cluster class."""
    return {
        "HH": (tr("High among high"), DIVERGING[6]),
        "LL": (tr("Low among low"), DIVERGING[0]),
        "HL": (tr("High among low"), DIVERGING[4]),
        "LH": (tr("Low among high"), DIVERGING[2]),
        "ns": (tr("Not significant"), PALE),
        "isolated": (tr("No neighbour"), "#20262e"),
    }


def moran_report(report: Report, field: str, results: Mapping[str, Moran]) -> None:
    """I by period, box plots of local I, and the scatter plot."""
    found, names = list(results.values()), list(results)
    clustered = sum(own.zscore > 0 and own.p_value < 0.05 for own in found)
    report.lead(
        tr(
            "Neighbours are significantly alike in {count} of {periods} period(s).",
            count=clustered,
            periods=len(found),
        )
    )
    report.facts({tr("Value field"): field, tr("Distance band (m)"): found[0].distance})

    def draw_periods(axes: Any) -> None:
        colours = [RED if own.p_value < 0.05 else GREY for own in found]
        axes.bar(range(1, len(found) + 1), [own.statistic for own in found], color=colours)
        charts.name_ticks(axes, names)
        charts.label(axes, "", tr("Moran's I"))

    def draw_local(axes: Any) -> None:
        charts.boxes(axes, [own.local for own in found], names)
        charts.label(axes, "", tr("Local Moran's I"))

    def draw_scatter(axes: Any) -> None:
        charts.dots(
            axes,
            np.concatenate([own.standardised for own in found]),
            np.concatenate([own.lag for own in found]),
        )
        ends = np.array(axes.get_xlim())
        axes.plot(
            ends, ends * finite_mean(np.array([own.statistic for own in found])), color=ORANGE
        )
        charts.label(axes, tr("Standardised value"), tr("Mean of the neighbours"))

    if len(found) > 1:
        report.chart(tr("By period. Red is significant at 95%."), draw_periods)
    report.chart(tr("The spread of local I."), draw_local)
    report.chart(tr("The Moran scatter plot. The slope of the line is I."), draw_scatter)
    report.table(
        [tr("Period"), tr("Stations"), "I", tr("Expected"), "z", "p", tr("p by permutation")],
        (
            (
                name or "–",
                np.count_nonzero(r.neighbors),
                r.statistic,
                r.expected,
                r.zscore,
                r.p_value,
                r.p_permuted,
            )
            for name, r in results.items()
        ),
    )


@dataclass(frozen=True)
class StationSeries:
    """One station's values, their times in years, and their decomposition."""

    name: str
    years: Array
    values: Array
    parts: Decomposition


def seasons_report(report: Report, field: str, stations: Sequence[StationSeries]) -> None:
    """The trends, box plots by station, the seasonal indices, and the first stations' series."""
    slopes = [own.parts.slope for own in stations if own.parts.p_value < 0.05]
    report.lead(
        tr(
            "Of {count} station(s), {rising} have a significant rising trend and {falling} a "
            "falling one.",
            count=len(stations),
            rising=sum(slope > 0 for slope in slopes),
            falling=sum(slope < 0 for slope in slopes),
        )
    )
    report.table(
        [
            tr("Station"),
            tr("Count"),
            tr("Mean"),
            tr("Change per year"),
            tr("p (seasonal Mann–Kendall)"),
        ],
        (
            (own.name, len(own.values), own.values.mean(), own.parts.slope, own.parts.p_value)
            for own in stations
        ),
    )

    def draw_stations(axes: Any) -> None:
        charts.boxes(
            axes, [own.values for own in stations[:100]], [own.name for own in stations[:100]]
        )
        charts.label(axes, "", field)

    def draw_indices(axes: Any) -> None:
        indices = np.transpose([own.parts.indices for own in stations])
        charts.boxes(axes, list(indices), [str(number + 1) for number in range(len(indices))])
        axes.axhline(1, color=GREY, linewidth=1)
        charts.label(axes, tr("Month or quarter"), tr("Seasonal index"))

    report.chart(tr("The values by station."), draw_stations)
    report.chart(tr("The seasonal indices of all stations. 1 is an average season."), draw_indices)
    for own in stations[:_MOST_CHARTS]:
        report.chart(own.name, partial(_draw_series, station=own, field=field))


def _draw_series(axes: Any, station: StationSeries, field: str) -> None:
    order = np.argsort(station.years)
    years = station.years[order]
    axes.plot(years, station.values[order], ".-", color=GREY, linewidth=0.6, label=tr("Observed"))
    axes.plot(years, station.parts.cma[order], color=BLUE, label=tr("Moving average"))
    axes.plot(years, station.parts.trend[order], color=ORANGE, label=tr("Trend"))
    charts.label(axes, tr("Years"), field, legend=True)
