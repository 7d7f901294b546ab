"""The reports of flow series, and of the comparison of regional methods."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...engine.catchments import CatchmentSupports, GaugedCatchments, RegionalEstimator
from ...engine.catchments.regional import METHODS, headwaters
from ...engine.catchments.series import SeriesResult
from ...engine.geometry.polygons import Polygon
from ...engine.kriging import Estimator
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.palettes import BLUE, GREY
from . import charts, maps
from . import references as refs
from .catchments import FlowResult, flow_results, flow_trust, regularisation_charts
from .document import Report
from .estimation import stations_table, transform_names
from .validation import agreement_chart, score_table
from .variograms import fit_method, model_section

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


def regional_report(
    report: Report,
    result: FlowResult,
    model: RegionalEstimator,
    polygons: Sequence[Polygon],
    progress: Progress,
) -> None:
    """Leave-one-out of each method and of Top-Kriging: overall, headwaters, and main rivers."""
    chosen, unit = method_names()[METHODS.index(model.method)], result.scored_unit(report)
    flow_results(report, result, chosen)
    gauges = GaugedCatchments.of(polygons, progress=progress.quiet())
    rival = Estimator(CatchmentSupports(gauges), model.settings)
    rival.fit(model.values, progress=progress.quiet())
    scores = {chosen: result.validation, tr("Top-Kriging"): rival.cross_validate(progress.quiet())}
    for name, method in zip(method_names(), METHODS):
        if name != chosen:
            other = RegionalEstimator(method, model.values, model.descriptors, model.settings)
            scores[name] = other.cross_validate(progress)
    best = min(scores, key=lambda name: scores[name].rmse)
    report.lead(tr("The lowest leave-one-out error is that of: {method}.", method=best))
    report.trust()
    flow_trust(report, result)
    report.paragraph(tr("A headwater gauge has no other gauge upstream."))
    upper = headwaters(gauges)
    for title, rows in (
        (tr("All gauges"), upper | True),
        (tr("Headwaters"), upper),
        (tr("Main rivers"), ~upper),
    ):
        if rows.any():
            some = {name: found.take(rows) for name, found in scores.items()}
            score_table(report, some, unit, f"{title} ({rows.sum()})")
    report.diagnostics()
    for name, found in scores.items():
        agreement_chart(report, found.observed, found.estimates.estimate, name, unit)
    stations_table(report, result.names, result.totals, report.unit)
    _regional_methods(report, model, chosen)


def _regional_methods(report: Report, model: RegionalEstimator, method: str) -> None:
    report.methods(
        tr(
            "{what} was estimated from {count} gauges and these descriptors: {descriptors}. The "
            "method was: {method}. PSBI is kriging in the plane of two components of the "
            "descriptors ({source}). Each gauge was left out of the fit that estimated it.",
            what=report.quantity(unit=""),
            count=len(model.values),
            descriptors=", ".join(model.descriptors),
            method=method,
            source=report.cite(refs.CHOKMANI_2004),
        )
    )
    report.methods(
        tr("The intervals allow for the fitted model being uncertain.")
        if model.averaged
        else tr("The fitted model was taken as known.")
    )
    report.methods(tr("Transform: {name}.", name=transform_names()[model.settings.transform]))
