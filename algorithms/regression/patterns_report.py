"""The reports on patterns in space (Moran's I) and in time (trend and seasons)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass
from functools import partial
from typing import Any

import numpy as np

from ...engine.regression import Decomposition, Moran
from ...engine.runtime.arrays import Array, finite_mean
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, DIVERGING, GREY, ORANGE, PALE, RED
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report

_MOST_CHARTS, _MOST_BOXES = 12, 100


def cluster_classes() -> dict[str, tuple[str, str]]:
    """The label and colour of each cluster class."""
    return {
        "HH": (tr("High among high"), DIVERGING[6]),
        "LL": (tr("Low among low"), DIVERGING[0]),
        "HL": (tr("High among low"), DIVERGING[4]),
        "LH": (tr("Low among high"), DIVERGING[2]),
        "ns": (tr("Not significant"), PALE),
        "isolated": (tr("No neighbour"), "#20262e"),
    }


def moran_report(
    report: Report, results: Mapping[str, Moran], points: Array, clusters: Array
) -> None:
    """I by period, and the `clusters` at the (n, 2) `points` of the last period."""
    found, names = list(results.values()), list(results)
    report.lead(
        tr(
            "Neighbours are significantly alike in {count} of {periods} period(s).",
            count=sum(r.zscore > 0 and r.p_value < 0.05 for r in found),
            periods=len(found),
        )
    )
    codes = {key: number for number, key in enumerate(cluster_classes())}
    classes = dict(enumerate(cluster_classes().values()))
    values = np.array([codes.get(cluster, np.nan) for cluster in clusters.tolist()])
    report.result_map(
        f"{tr('Clusters and outliers.')} {names[-1]}",
        maps.Points(points, values, report.quantity(unit=""), classes=classes),
    )
    report.trust()
    report.paragraph(
        tr("Each station is tested on its own, so about one in twenty is marked by chance.")
    )
    report.diagnostics()
    report.facts({tr("Distance band (m)"): found[0].distance})
    report.methods(
        tr(
            "Spatial autocorrelation was measured by Moran’s I ({whole}) and its local form "
            "({local}), with row-standardised weights.",
            whole=report.cite(refs.MORAN_1950),
            local=report.cite(refs.ANSELIN_1995),
        )
    )

    def draw_periods(axes: Any) -> None:
        colours = [RED if r.p_value < 0.05 else GREY for r in found]
        axes.bar(range(1, len(found) + 1), [r.statistic for r in found], color=colours)
        charts.name_ticks(axes, names)
        charts.label(axes, "", tr("Moran's I"))

    def draw_local(axes: Any) -> None:
        charts.boxes(axes, [r.local for r in found], names)
        charts.label(axes, "", tr("Local Moran's I"))

    def draw_scatter(axes: Any) -> None:
        charts.dots(
            axes,
            np.concatenate([r.standardised for r in found]),
            np.concatenate([r.lag for r in found]),
        )
        ends = np.array(axes.get_xlim())
        axes.plot(ends, ends * finite_mean(np.array([r.statistic for r in found])), color=ORANGE)
        charts.label(axes, tr("Standardised value"), tr("Mean of the neighbours"))

    if len(found) > 1:
        report.chart(tr("By period. Red is significant at 95%."), draw_periods)
    report.chart(tr("The spread of local I."), draw_local)
    report.chart(tr("The Moran scatter plot. The slope of the line is I."), draw_scatter)
    report.result_table(
        tr("Moran’s I in each period."),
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


def seasons_report(report: Report, stations: Sequence[StationSeries]) -> None:
    """The trends, the seasons and the cycle, and the first stations' series."""
    slopes = [s.parts.test.slope for s in stations if s.parts.p_value < 0.05]
    report.lead(
        tr(
            "Of {count} station(s), {rising} have a significant rising trend and {falling} a "
            "falling one.",
            count=len(stations),
            rising=sum(slope > 0 for slope in slopes),
            falling=sum(slope < 0 for slope in slopes),
        )
    )
    _trends_table(report, stations)
    report.results()
    _season_charts(report, stations[:_MOST_BOXES])
    report.trust()
    report.paragraph(
        tr(
            "About one station in twenty shows a significant trend by chance. The test allows for "
            "the months of a year being alike, so it needs about five years to find any trend. A "
            "wet or dry spell of several years can still pass for one."
        )
    )
    report.diagnostics()
    for station in stations[:_MOST_CHARTS]:
        report.chart(station.name, partial(_draw_series, station=station, what=report.quantity()))
    report.methods(
        tr(
            "Each series was split into a linear trend, a cycle and seasonal indices by the ratio "
            "to its centred moving average. Trends were tested by the seasonal Mann–Kendall test "
            "with the covariance between seasons ({test}), and sized by Sen’s slope ({slope}).",
            test=report.cite(refs.HIRSCH_1984),
            slope=report.cite(refs.SEN_1968),
        )
    )


def _trends_table(report: Report, stations: Sequence[StationSeries]) -> None:
    slopes = tr("Least squares"), tr("Sen’s slope"), tr("Lower 95% limit"), tr("Upper 95% limit")
    report.result_table(
        tr("The change per year at each station."),
        [
            tr("Station"),
            tr("Count"),
            *map(report.quantity, (tr("Mean"), *slopes)),
            tr("p (seasonal Mann–Kendall)"),
        ],
        (
            (s.name, len(s.values), s.values.mean(), s.parts.slope, *astuple(s.parts.test)[:4])
            for s in stations
        ),
    )


def _season_charts(report: Report, stations: Sequence[StationSeries]) -> None:
    names, indices = [s.name for s in stations], [s.parts.indices for s in stations]

    def draw_values(axes: Any) -> None:
        charts.boxes(axes, [station.values for station in stations], names)
        charts.label(axes, "", report.quantity())

    def draw_indices(axes: Any, groups: Sequence[Array], labels: Sequence[str], x: str) -> None:
        charts.boxes(axes, groups, labels)
        axes.axhline(1, color=GREY, linewidth=1)
        charts.label(axes, x, tr("Seasonal index"))

    def draw_cycles(axes: Any) -> None:
        for station in stations:
            order = np.argsort(station.years)
            axes.plot(station.years[order], station.parts.cycle[order], color=BLUE, alpha=0.5)
        axes.axhline(1, color=GREY, linewidth=1)
        _year_axis(axes, tr("Cycle"))

    by_season = list(np.transpose(indices))
    numbers = [str(number + 1) for number in range(len(by_season))]
    report.chart(tr("The values by station."), draw_values)
    report.chart(tr("The cycle of each station: its moving average over its trend."), draw_cycles)
    report.chart(
        tr("The seasonal indices of all stations. 1 is an average season."),
        lambda axes: draw_indices(axes, by_season, numbers, tr("Month or quarter")),
    )
    report.chart(
        tr("The seasonal indices by station. A tall box means strong seasons."),
        lambda axes: draw_indices(axes, indices, names, ""),
    )


def _draw_series(axes: Any, station: StationSeries, what: str) -> None:
    order = np.argsort(station.years)
    years = station.years[order]
    axes.plot(years, station.values[order], ".-", color=GREY, linewidth=0.6, label=tr("Observed"))
    axes.plot(years, station.parts.cma[order], color=BLUE, label=tr("Moving average"))
    axes.plot(years, station.parts.trend[order], color=ORANGE, label=tr("Trend"))
    _year_axis(axes, what, legend=True)


def _year_axis(axes: Any, what: str, legend: bool = False) -> None:
    """The years are those of the input's own calendar."""
    axes.locator_params(axis="x", integer=True, nbins=6)
    axes.xaxis.set_major_formatter(lambda year, _: f"{year:g}")
    charts.label(axes, tr("Years"), what, legend)
