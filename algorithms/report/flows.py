"""The reports of flow series, and of the comparison of regional methods."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...engine.catchments import FlowData, FlowSettings, FlowStudy, Regionalisation
from ...engine.catchments.regional import METHODS, headwaters
from ...engine.catchments.series import SeriesResult
from ...engine.parsing.calendars import decimal_years
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.statistics.estimates import Estimates
from ...engine.statistics.transforms import Transform
from ..framework.palettes import BLUE, GREY
from . import charts
from .catchments import regularisation_charts
from .document import Report
from .validation import agreement_chart, score_table
from .variograms import fit_method, model_section

_SHOWN_TIMES = 1500


def method_names() -> list[str]:
    """The regional `METHODS` as users see them."""
    return [
        tr("Regional regression"),
        tr("PSBI, principal components"),
        tr("PSBI, canonical components"),
    ]


def series_report(
    report: Report,
    result: SeriesResult,
    names: Sequence[str],
    scores: Array,
    days: Array,
    flows: Array,
    left_out: Array,
) -> None:
    """The scores of each gauge, three hydrographs, and the model."""
    ranked = [row for row in np.argsort(-scores[:, 1]) if np.isfinite(scores[row, 1])]
    if ranked:
        report.lead(
            tr(
                "Estimated from the other gauges, the median gauge's series has an NSE of "
                "{nse:.2f}.",
                nse=np.median(scores[ranked, 1]),
            )
        )
    report.facts(
        {
            tr("Gauged catchments"): len(names),
            tr("Times"): len(days),
            tr("Patterns of missing gauges"): result.patterns,
        }
    )
    captions = (
        tr("The best gauge: {name}"),
        tr("The median gauge: {name}"),
        tr("The worst gauge: {name}"),
    )
    for caption, row in zip(captions, (ranked[i] for i in (0, len(ranked) // 2, -1) if ranked)):
        draw = partial(_draw_hydrograph, days=days, observed=flows[row], estimated=left_out[row])
        report.chart(caption.format(name=names[row]), draw, wide=True)
    report.heading(tr("Leave-one-out"))
    report.table(
        [tr("Gauge"), tr("Times"), "NSE", "KGE", tr("Bias (%)")],
        ((name, int(own[0]), *own[1:]) for name, own in zip(names, scores)),
    )
    model_section(report, result.model, result.fits, fit_method(True))
    report.paragraph(
        tr(
            "The model is fitted to flows relative to the mean of each time. Only its shape "
            "affects the estimates."
        )
    )
    regularisation_charts(report, result.gauges, result.pairs, result.model)


def _draw_hydrograph(axes: Any, days: Array, observed: Array, estimated: Array) -> None:
    """The stretch round the highest flow."""
    start = max(min(int(np.nanargmax(observed)) - _SHOWN_TIMES // 2, len(days) - _SHOWN_TIMES), 0)
    shown = slice(start, start + _SHOWN_TIMES)
    years = decimal_years(days[shown])
    axes.plot(years, observed[shown], color=GREY, linewidth=1.4, label=tr("Observed"))
    axes.plot(years, estimated[shown], color=BLUE, linewidth=0.7, label=tr("Estimated"))
    axes.ticklabel_format(axis="x", useOffset=False)
    charts.label(axes, tr("Years"), tr("Flow"), legend=True)


def regional_report(
    report: Report,
    data: FlowData,
    transform: Transform,
    model: Regionalisation,
    left_out: Estimates,
    progress: Progress,
) -> None:
    """Leave-one-out of each method and of Top-Kriging: overall, headwaters, and main rivers."""
    study = FlowStudy(data, FlowSettings(transform=transform), progress.quiet())
    scores = {tr("Top-Kriging"): study.scored(study.left_out)}
    for name, method in zip(method_names(), METHODS):
        own = (
            left_out
            if method == model.method
            else replace(model, method=method).leave_one_out(progress)
        )
        scores[name] = study.scored(own)
    best = min(scores, key=lambda name: scores[name].rmse)
    report.lead(tr("The lowest leave-one-out error is that of: {method}.", method=best))
    report.facts(
        {tr("Descriptors"): ", ".join(model.descriptors), tr("Transform"): transform.describe()}
    )
    report.paragraph(
        tr(
            "A headwater gauge has no other gauge upstream. Values that were divided by area are "
            "scored per km². The regression and PSBI are refitted for each gauge left out; "
            "Top-Kriging keeps its variogram."
        )
    )
    upper = headwaters(study.gauges)
    for title, rows in (
        (tr("All gauges"), upper | True),
        (tr("Headwaters"), upper),
        (tr("Main rivers"), ~upper),
    ):
        if rows.any():
            report.heading(f"{title} ({rows.sum()})")
            score_table(report, {name: own.take(rows) for name, own in scores.items()})
    for name, validation in scores.items():
        agreement_chart(report, validation.observed, validation.estimates.estimate, name)
