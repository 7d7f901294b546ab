"""The reports on patterns in space (Moran's I) and in time (trend and seasons)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass
from functools import partial
from typing import Any

import numpy as np

from ...engine.regression import Decomposition, Moran
from ...engine.regression.trends import beyond_chance
from ...engine.runtime.arrays import Array, finite_mean
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, DIVERGING, GREY, ORANGE, PALE, RED
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from .effects_report import p_text

_MOST_CHARTS = 6
_MOST_BOXES = 40
_MOST_NAMED = 8
_MOST_BARS = 25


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
    report: Report, results: Mapping[str, Moran], points: Array, clusters: Array, stations: Array
) -> None:
    """I by period, and the `clusters` of the last period's `stations`, at (n, 2) `points`."""
    found, names = list(results.values()), list(results)
    report.lead(_moran_finding(report.quantity(unit=""), found))
    for key in ("HH", "LL", "HL", "LH"):
        if members := list(dict.fromkeys(stations[clusters == key].tolist())):
            question = cluster_classes()[key][0] + (f" ({names[-1]})." if names[-1] else ".")
            listed = ", ".join(members[:_MOST_NAMED]) + " …" * (len(members) > _MOST_NAMED)
            text = tr("{count} station(s): {names}", count=len(members), names=listed)
            report.answer(question, text)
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
                p_text(r.p_value),
                p_text(r.p_permuted),
            )
            for name, r in results.items()
        ),
    )


def _moran_finding(what: str, found: Sequence[Moran]) -> str:
    tested = [result for result in found if math.isfinite(result.zscore)]
    if not tested:
        return tr("Moran’s I could not be tested: the values or the neighbours are too few.")
    alike, unlike = (
        sum(sign * result.zscore > 0 and result.p_value < 0.05 for result in tested)
        for sign in (1, -1)
    )
    statistic = finite_mean(np.array([result.statistic for result in tested]))
    if alike >= unlike and beyond_chance(alike, len(tested)):
        finding = tr("{what} is clustered: neighbouring stations have similar values.", what=what)
        meaning = tr("So a station says something of the land round it, and a map can be kriged.")
    elif beyond_chance(unlike, len(tested)):
        finding = tr("{what} is dispersed: neighbouring stations have unlike values.", what=what)
        meaning = tr("That is rare in nature, so check the values and the choice of neighbours.")
    else:
        finding = tr("{what} shows no clear spatial pattern among these stations.", what=what)
        meaning = tr("A map drawn between them would say little more than their mean.")
    evidence = tr(
        "Moran’s I is {statistic:.2f} (p: {p}).", statistic=statistic, p=p_text(tested[0].p_value)
    )
    if len(tested) > 1:
        evidence = tr(
            "Moran’s I averages {statistic:.2f}, and is significantly positive in {count} of "
            "{periods} periods.",
            statistic=statistic,
            count=alike,
            periods=len(tested),
        )
    return f"{finding} {evidence} {meaning}"


@dataclass(frozen=True)
class StationSeries:
    """One station's values, their times in years, and their decomposition."""

    name: str
    years: Array
    values: Array
    parts: Decomposition


def seasons_report(report: Report, stations: Sequence[StationSeries]) -> None:
    """The finding on trends and seasons, and the series of the stations with the clearest trend."""
    tested = [station for station in stations if math.isfinite(station.parts.p_value)]
    clearest = sorted(tested, key=lambda station: station.parts.p_value)
    years = np.concatenate([station.years for station in stations])
    report.lead(
        tr("The record runs from {first} to {last}.", first=int(years.min()), last=int(years.max()))
    )
    report.lead(_trend_finding(report, tested))
    report.lead(_season_finding(report, tested))
    if tested:
        _slopes_chart(report, clearest)
    _trends_table(report, clearest or stations)
    report.results()
    _season_charts(report, stations)
    report.trust()
    report.paragraph(
        tr(
            "About one station in twenty shows a significant trend by chance. The test allows for "
            "the months of a year being alike, so it needs about five years to find any trend. A "
            "wet or dry spell of several years can still pass for one, at many stations at once."
        )
    )
    report.diagnostics()
    if len(clearest) > _MOST_CHARTS:
        report.heading(tr("The {count} stations with the clearest trend", count=_MOST_CHARTS))
    for station in clearest[:_MOST_CHARTS]:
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


def _trend_finding(report: Report, tested: Sequence[StationSeries]) -> str:
    what = report.quantity(unit="")
    if not tested:
        return tr("No station has the two years of values that a trend needs.")
    trending = [station for station in tested if station.parts.p_value < 0.05]
    if not beyond_chance(len(trending), len(tested)):
        return tr(
            "{what} shows no clear trend. It is significant at {count} of {total} station(s), "
            "which is no more than chance would give.",
            what=what,
            count=len(trending),
            total=len(tested),
        )
    sentences = []
    for sign in (1, -1):
        group = [station for station in trending if sign * station.parts.test.slope > 0]
        if not group:
            continue
        sizes = [abs(station.parts.test.slope) for station in group]
        figures = {
            "what": what,
            "count": len(group),
            "total": len(tested),
            "size": amount(np.median(sizes), report.unit),
        }
        sentences.append(
            tr(
                "{what} is rising at {count} of {total} station(s), by about {size} a year.",
                **figures,
            )
            if sign > 0
            else tr(
                "{what} is falling at {count} of {total} station(s), by about {size} a year.",
                **figures,
            )
        )
        if len(group) > 1:
            fastest = group[int(np.argmax(sizes))].name
            size = amount(max(sizes), report.unit)
            sentences.append(tr("It is fastest at {name}: {size} a year.", name=fastest, size=size))
    return " ".join(sentences) or tr(
        "{what} has a significant trend at {count} station(s), but most values are tied, so "
        "Sen’s slope is zero.",
        what=what,
        count=len(trending),
    )


def _season_finding(report: Report, tested: Sequence[StationSeries]) -> str:
    complete = [s.parts.indices for s in tested if np.isfinite(s.parts.indices).all()]
    if not complete or np.ptp(indices := np.median(complete, axis=0)) < 0.05:
        return ""
    figures = {
        "high": int(indices.argmax()) + 1,
        "low": int(indices.argmin()) + 1,
        "above": 100 * (indices.max() - 1),
        "below": 100 * (1 - indices.min()),
    }
    if len(indices) == 4:
        return tr(
            "Values are highest in quarter {high} ({above:.0f}% above the year’s mean), and lowest "
            "in quarter {low} ({below:.0f}% below it).",
            **figures,
        )
    return tr(
        "Values are highest in month {high} ({above:.0f}% above the year’s mean), and lowest in "
        "month {low} ({below:.0f}% below it).",
        **figures,
    )


def _per_year(report: Report, name: str) -> str:
    return report.quantity(name, tr("{unit} a year", unit=report.unit).strip())


def _slopes_chart(report: Report, clearest: Sequence[StationSeries]) -> None:
    shown = sorted(clearest[:_MOST_BARS], key=lambda station: station.parts.test.slope)
    slopes, lower, upper, p_values = np.transpose([astuple(s.parts.test)[:4] for s in shown])
    colours = np.where(p_values < 0.05, np.where(slopes > 0, RED, BLUE), GREY).tolist()
    places = 1 + np.arange(len(shown))

    def draw(axes: Any) -> None:
        axes.vlines(places, lower, upper, colours)
        axes.scatter(places, slopes, c=colours)
        axes.axhline(0, color=GREY, linewidth=1)
        charts.name_ticks(axes, [station.name for station in shown])
        charts.label(axes, "", _per_year(report, tr("Change")))

    caption = tr("Sen’s slope with its 95% limits. A grey one is not significant.")
    if len(shown) < len(clearest):
        caption += " " + tr("Only the {count} clearest trends are shown.", count=len(shown))
    report.result_chart(caption, draw)


def _trends_table(report: Report, stations: Sequence[StationSeries]) -> None:
    slopes = tr("Sen’s slope"), tr("Lower 95% limit"), tr("Upper 95% limit"), tr("Least squares")
    report.result_table(
        tr("How much a month’s or a quarter’s value changes in a year, the clearest trend first."),
        [
            tr("Station"),
            tr("Count"),
            report.quantity(tr("Mean")),
            *(_per_year(report, name) for name in slopes),
            tr("p (seasonal Mann–Kendall)"),
        ],
        (
            (
                s.name,
                len(s.values),
                s.values.mean(),
                *astuple(s.parts.test)[:3],
                s.parts.slope,
                p_text(s.parts.p_value),
            )
            for s in stations
        ),
    )


def _season_charts(report: Report, stations: Sequence[StationSeries]) -> None:
    by_season = list(np.transpose([station.parts.indices for station in stations]))
    part = ""
    if len(stations) > _MOST_BOXES:
        stations = stations[:_MOST_BOXES]
        part = " " + tr("Only the first {count} stations are shown.", count=_MOST_BOXES)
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

    numbers = [str(number + 1) for number in range(len(by_season))]
    report.chart(tr("The values by station.") + part, draw_values)
    report.chart(
        tr("The cycle of each station: its moving average over its trend.") + part, draw_cycles
    )
    report.chart(
        tr("The seasonal indices of all stations. 1 is an average season."),
        lambda axes: draw_indices(axes, by_season, numbers, tr("Month or quarter")),
    )
    report.chart(
        tr("The seasonal indices by station. A tall box means strong seasons.") + part,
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
