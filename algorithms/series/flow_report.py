"""The report of flow series estimated by Top-Kriging."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...engine.catchments.regularise import SQUARE_KM
from ...engine.parsing.calendars import date_texts, month_names
from ...engine.records import Records, WaterYear
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.series.flows import SeriesResult
from ..catchments.report import regularisation_charts
from ..framework.palettes import BLUE, GREY
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.variograms import fit_method, model_section
from .flow_outputs import TargetFlows

_SHOWN_TIMES = 730


@dataclass(frozen=True)
class GaugedSeries:
    """(gauges, times) flows, the same from the other gauges, and each gauge's `series_scores`."""

    names: Sequence[str]
    flows: Array
    left_out: Array
    scores: Array


def series_report(report: Report, found: TargetFlows, gauges: GaugedSeries) -> None:
    """The targets' means, one target's regime and series, the gauges' scores, and the model."""
    result, records = found.result, found.records
    scores, names = gauges.scores, gauges.names
    ranked = [row for row in np.argsort(-scores[:, 1]) if np.isfinite(scores[row, 1])]
    report.lead(
        tr(
            "Flow series at {times:,} times were estimated for {targets:,} catchment(s) from "
            "{gauges} gauges.",
            times=len(records.times),
            targets=len(found.rows),
            gauges=len(names),
        )
    )
    if ranked:
        report.lead(skill_sentence(result))
        skill = maps.Points(result.gauges.centroids, scores[:, 1], "NSE", names=names)
        report.result_map(tr("How well the other gauges estimate each gauge's series."), skill)
    means = found.mean_flow[:, found.rows, 0]
    columns = (tr("Mean"), tr("Lower 95% limit"), tr("Upper 95% limit"))
    report.result_table(
        tr("The mean flow of each target, from the largest down."),
        [tr("Target"), *map(report.quantity, columns)],
        ((found.names[found.rows[row]], *means[:, row]) for row in np.argsort(-means[0])),
    )
    if np.isfinite(means[0]).any():
        report.results()
        row = found.rows[np.nanargmax(means[0])]
        flow_charts(report, records, found.names[row], found.regime[:, row], found.series[:, row])
    report.trust()
    report.table(
        [tr("Gauge"), tr("Times"), "NSE", "KGE", tr("Bias (%)"), tr("Inside the interval (%)")],
        (
            (name, int(row[0]), *row[1:], 100 * held)
            for name, row, held in zip(names, scores, result.band.held)
        ),
        tr("Scores at stations that were left out."),
    )
    report.diagnostics()
    captions = (
        tr("The best gauge: {name}"),
        tr("The median gauge: {name}"),
        tr("The worst gauge: {name}"),
    )
    for caption, row in zip(captions, (ranked[i] for i in (0, len(ranked) // 2, -1) if ranked)):
        shown = _round_the_peak(gauges.flows[row])
        draw = partial(_draw_gauge, report=report, records=records, gauges=gauges, row=row)
        text = f"{caption.format(name=names[row])}. {_stretch(records, shown)}"
        report.chart(text, draw, wide=True)
    _series_model(report, result)


def flow_charts(report: Report, records: Records, name: str, regime: Array, series: Array) -> None:
    """Add the charts of one place's (3, 12) regime and (3, times) series: estimates and limits."""
    what = report.quantity(tr("Flow"))
    order = (np.arange(12) + WaterYear.usual(records.jalali).month - 1) % 12
    months = [month_names()[12 * records.jalali + month] for month in order]
    mean, lowest, highest = regime[:, order]
    estimate, lower, upper = series
    shown = _round_the_peak(estimate)

    def draw_regime(axes: Any) -> None:
        axes.bar(range(12), mean, color=BLUE, alpha=0.6)
        axes.vlines(range(12), lowest, highest, color="black", linewidth=0.8)
        axes.set_xticks(range(12))
        axes.set_xticklabels(months, rotation=60, ha="right", rotation_mode="anchor")
        charts.label(axes, "", what)

    def draw_series(axes: Any) -> None:
        days = records.times[shown]
        axes.fill_between(days, lower[shown], upper[shown], color=BLUE, alpha=0.2, linewidth=0)
        axes.plot(days, estimate[shown], color=BLUE, linewidth=0.7)
        if (peak := np.nanmax(np.append(estimate[shown], 0.0))) > 0:
            top = min(axes.get_ylim()[1], 2 * peak)  # a wide band would flatten the series
            axes.set_ylim(min(np.nanmin(lower[shown]), 0), top)
        charts.time_axis(axes, records.jalali)
        charts.label(axes, "", what)

    if np.isfinite(mean).sum() > 1:
        caption = tr("{name}: the mean flow of each month, with its 95% interval.", name=name)
        report.chart(caption, draw_regime)
    caption = tr("{name}: the estimated flow, with its 95% band.", name=name)
    report.chart(f"{caption} {_stretch(records, shown)}".strip(), draw_series)


def skill_sentence(result: SeriesResult) -> str:
    """Say how well the series did at the gauges left out."""
    return tr(
        "Estimated from the other gauges, the median gauge's series has an NSE of {nse:.2f}. The "
        "95% band held {held:.0f}% of the flows, and {worst:.0f}% at the worst gauge.",
        nse=result.nse,
        held=100 * result.band.coverage,
        worst=100 * np.nanmin(np.append(result.band.held, 1.0)),
    )


def describe_method(result: SeriesResult) -> str:
    """Say which refinements were used."""
    method, areas = result.method, result.gauges.areas / SQUARE_KM
    sentences = [tr("Travel time was not modelled.")]
    if method.lag:
        hours = method.travel_hours(np.array([areas.min(), areas.max()]))
        sentences = [
            tr(
                "Travel times of {shortest} to {longest} hours, growing with area, did better at "
                "the gauges than none.",
                shortest=amount(hours[0], digits=2),
                longest=amount(hours[1], digits=2),
            )
        ]
    if method.square_roots:
        sentences.append(tr("Square roots of the flows were kriged, and the volume was restored."))
    if method.dry_spells and (result.flows == 0).any():
        sentences.append(tr("A river was taken as dry when most of its gauges were."))
    return " ".join(sentences)


def series_methods(report: Report, result: SeriesResult) -> None:
    """Add the paragraph on how the series were estimated."""
    kriged = tr(
        "The flow at each time was estimated by Top-Kriging ({source}) from the gauges that "
        "reported then, with one variogram for all times.",
        source=report.cite(refs.SKOIEN_2006),
    )
    report.methods(f"{kriged} {describe_method(result)}")


def _series_model(report: Report, result: SeriesResult) -> None:
    model_section(report, result.model, result.fits, fit_method(True))
    report.facts({tr("Patterns of missing gauges"): result.patterns})
    regularisation_charts(report, result.gauges, result.pairs, result.model)
    series_methods(report, result)
    if result.fits:
        report.methods(
            tr(
                "The model is fitted to flows relative to the mean of each time. Only its shape "
                "affects the estimates."
            )
        )


def _round_the_peak(flows: Array) -> slice:
    """As many times as a chart can show, with the highest flow among them."""
    peak = int(np.nan_to_num(flows, nan=-np.inf).argmax())
    start = max(min(peak - _SHOWN_TIMES // 2, len(flows) - _SHOWN_TIMES), 0)
    return slice(start, start + _SHOWN_TIMES)


def _stretch(records: Records, shown: slice) -> str:
    """The sentence that a chart of part of a record needs; empty for the whole."""
    if len(records.times) <= _SHOWN_TIMES:
        return ""
    first, last = date_texts(records.times[shown][[0, -1]], records.jalali)
    return tr("Only {first} to {last} is shown, round the highest flow.", first=first, last=last)


def _draw_gauge(
    axes: Any, report: Report, records: Records, gauges: GaugedSeries, row: int
) -> None:
    shown = _round_the_peak(gauges.flows[row])
    days = records.times[shown]
    axes.plot(days, gauges.flows[row, shown], color=GREY, linewidth=1.4, label=tr("Observed"))
    axes.plot(days, gauges.left_out[row, shown], color=BLUE, linewidth=0.7, label=tr("Estimated"))
    charts.time_axis(axes, records.jalali)
    charts.label(axes, "", report.quantity(tr("Flow")), legend=True)
