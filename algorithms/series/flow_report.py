"""The report of flow series estimated by Top-Kriging."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.series.flows import SeriesResult
from ..catchments.report import regularisation_charts
from ..framework.palettes import BLUE, GREY
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report
from ..report.variograms import fit_method, model_section

_SHOWN_TIMES = 1500


@dataclass(frozen=True)
class GaugedSeries:
    """(gauges, times) flows, the same from the other gauges, and each gauge's `series_scores`."""

    names: Sequence[str]
    days: Array
    jalali: bool
    flows: Array
    left_out: Array
    scores: Array


def series_report(
    report: Report,
    result: SeriesResult,
    gauges: GaugedSeries,
    targets: Sequence[str],
    estimates: Array,
) -> None:
    """The targets' mean flows, the scores of each gauge, three hydrographs, and the model."""
    scores, names = gauges.scores, gauges.names
    ranked = [row for row in np.argsort(-scores[:, 1]) if np.isfinite(scores[row, 1])]
    report.lead(
        tr(
            "Flow series at {times:,} times were estimated for {targets:,} catchment(s) from "
            "{gauges} gauges.",
            times=len(gauges.days),
            targets=len(targets),
            gauges=len(names),
        )
    )
    if ranked:
        report.lead(
            tr(
                "Estimated from the other gauges, the median gauge's series has an NSE of "
                "{nse:.2f}.",
                nse=np.median(scores[ranked, 1]),
            )
        )
        skill = maps.Points(result.gauges.centroids, scores[:, 1], "NSE", names=names)
        report.result_map(tr("How well the other gauges estimate each gauge's series."), skill)
    columns = (tr("Mean"), tr("Minimum"), tr("Maximum"))
    report.result_table(
        tr("The estimated series of each target."),
        [tr("Target"), *map(report.quantity, columns)],
        (
            (name, np.nanmean(series), np.nanmin(series), np.nanmax(series))
            for name, series in zip(targets, estimates)
            if np.isfinite(series).any()
        ),
    )
    report.trust()
    report.table(
        [tr("Gauge"), tr("Times"), "NSE", "KGE", tr("Bias (%)")],
        ((name, int(row[0]), *row[1:]) for name, row in zip(names, scores)),
        tr("Scores at stations that were left out."),
    )
    captions = (
        tr("The best gauge: {name}"),
        tr("The median gauge: {name}"),
        tr("The worst gauge: {name}"),
    )
    for caption, row in zip(captions, (ranked[i] for i in (0, len(ranked) // 2, -1) if ranked)):
        draw = partial(_draw_hydrograph, gauges=gauges, row=row, what=report.quantity(tr("Flow")))
        report.chart(caption.format(name=names[row]), draw, wide=True)
    _series_model(report, result)


def _series_model(report: Report, result: SeriesResult) -> None:
    report.diagnostics()
    model_section(report, result.model, result.fits, fit_method(True))
    report.facts({tr("Patterns of missing gauges"): result.patterns})
    regularisation_charts(report, result.gauges, result.pairs, result.model)
    report.methods(
        tr(
            "The flow at each time was estimated by Top-Kriging ({source}) from the gauges that "
            "reported then, with one variogram for all times. Travel time was not modelled.",
            source=report.cite(refs.SKOIEN_2006),
        )
    )
    if result.fits:
        report.methods(
            tr(
                "The model is fitted to flows relative to the mean of each time. Only its shape "
                "affects the estimates."
            )
        )


def _draw_hydrograph(axes: Any, gauges: GaugedSeries, row: int, what: str) -> None:
    """The stretch round the highest flow."""
    days, observed, estimated = gauges.days, gauges.flows[row], gauges.left_out[row]
    start = max(min(int(np.nanargmax(observed)) - _SHOWN_TIMES // 2, len(days) - _SHOWN_TIMES), 0)
    shown = slice(start, start + _SHOWN_TIMES)
    axes.plot(days[shown], observed[shown], color=GREY, linewidth=1.4, label=tr("Observed"))
    axes.plot(days[shown], estimated[shown], color=BLUE, linewidth=0.7, label=tr("Estimated"))
    charts.time_axis(axes, gauges.jalali)
    charts.label(axes, "", what, legend=True)
