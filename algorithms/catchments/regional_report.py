"""The report that compares regional methods with Top-Kriging."""

from __future__ import annotations

from collections.abc import Mapping

from ...engine.catchments import RegionalEstimator
from ...engine.catchments.comparison import TOP_KRIGING
from ...engine.catchments.regional import METHODS
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Validation
from ..report import references as refs
from ..report.document import Report
from ..report.estimation import stations_table, transform_names
from ..report.validation import agreement_chart, score_table
from .descriptors import descriptor_name
from .report import FlowResult, flow_results, flow_trust


def method_names() -> list[str]:
    """The regional `METHODS` as users see them."""
    return [
        tr("Regional regression"),
        tr("PSBI, principal components"),
        tr("PSBI, canonical components"),
    ]


def regional_report(
    report: Report,
    result: FlowResult,
    model: RegionalEstimator,
    rivals: Mapping[str, Validation],
    headwaters: Array,
) -> None:
    """Leave-one-out of each method and of Top-Kriging: overall, headwaters, and main rivers."""
    chosen, unit = method_names()[METHODS.index(model.method)], result.scored_unit(report)
    flow_results(report, result, chosen)
    names = {TOP_KRIGING: tr("Top-Kriging"), **dict(zip(METHODS, method_names()))}
    scores = {chosen: result.validation, **{names[key]: found for key, found in rivals.items()}}
    scores = {name: result.in_scored_unit(report, found) for name, found in scores.items()}
    best = min(scores, key=lambda name: scores[name].rmse)
    report.lead(tr("The lowest leave-one-out error is that of: {method}.", method=best))
    report.trust()
    flow_trust(report, result)
    report.paragraph(tr("A headwater gauge has no other gauge upstream."))
    for title, rows in (
        (tr("All gauges"), headwaters | True),
        (tr("Headwaters"), headwaters),
        (tr("Main rivers"), ~headwaters),
    ):
        if rows.any():
            some = {name: found.take(rows) for name, found in scores.items()}
            score_table(report, some, unit, f"{title} ({rows.sum()})")
    report.diagnostics()
    for name, found in scores.items():
        agreement_chart(report, found.observed, found.estimates.estimate, name, unit)
    if result.lists_targets:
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
            descriptors=", ".join(map(descriptor_name, model.descriptors)),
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
