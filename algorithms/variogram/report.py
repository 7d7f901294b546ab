"""The reports of variogram fits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...engine.gauges import RainfallStudy
from ...engine.kriging.study import PointStudy
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.variogram import Structure, Variogram
from ...engine.variogram.files import RAW, Described
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report
from ..report.variograms import (
    direction_charts,
    distribution_section,
    fit_method,
    model_code,
    model_section,
    p_value_text,
    sample_chart,
)
from .labels import distance_text, scaled_name
from .review import FitReview


def fitting_report(
    report: Report, study: PointStudy, review: FitReview, reml: bool, values: Described
) -> None:
    """Show the ranked models, their charts, and the distribution of the values."""
    raw = values.scale == RAW
    name = report.quantity() if raw else scaled_name(report.quantity(unit=""), values.scale)
    if study.cross:
        report.lead(tr("This is the cross-variogram of {names}.", names=values.variable))
    if not raw:
        report.lead(tr("The values were transformed: {name}.", name=name))
    _fit_section(report, review, reml, study.cross)
    if (validation := review.validations[0]) and math.isfinite(validation.nse):
        report.lead(
            tr(
                "Kriging with this model explains {share:.0f}% of the variation at stations left "
                "out.",
                share=100 * max(validation.nse, 0),
            )
        )
    if values.scale == "log" and not study.cross:
        report.lead(tr("To use the model in Kriging, set “Transform” to Logarithm there."))
    report.map(tr("The values at the stations."), maps.Points(study.points, study.values, name))
    distribution_section(report, study.values, name, advise=raw)


class RainfallTrend(NamedTuple):
    """A variable at each gauge, and its correlation with the gauges' mean anomalies."""

    name: str
    values: Array
    correlation: float
    p_value: float


def rainfall_report(
    report: Report,
    study: RainfallStudy,
    review: FitReview,
    fitted: Structure,
    trends: Sequence[RainfallTrend],
    means: Array,
) -> None:
    """Show the ranked models, the anisotropy that was `fitted` as a check, and the trends."""
    stations, times = study.values.shape
    report.lead(
        tr("The variogram pools {times} times at {count} gauges.", times=times, count=stations)
    )
    _fit_section(report, review, False)
    if marked := [trend.name for trend in trends if trend.p_value < 0.05]:
        report.lead(
            tr(
                "Rainfall has a significant trend with {names}. The variogram includes it, so its "
                "sill is higher and its range longer than they would be without.",
                names=", ".join(marked),
            )
        )
    if report.supporting:
        return
    piece = maps.Points(study.points, means, report.quantity(tr("Rainfall")))
    report.map(tr("The mean at each gauge."), piece)
    report.heading(tr("Anisotropy"))
    report.facts(
        {
            tr("Direction of the longest range (°)"): round(fitted.azimuth),
            tr("Shortest range over longest"): round(fitted.ratio, 2),
        }
    )
    if fitted.ratio < 0.6:
        report.paragraph(tr("The range depends markedly on direction. Consider “Fit anisotropy”."))
    report.heading(tr("Trend"))
    report.table(
        [tr("Variable"), tr("Correlation"), "p"],
        ((trend.name, trend.correlation, p_value_text(trend.p_value)) for trend in trends),
        tr("The trend of the rainfall with each variable."),
    )
    for name, values, *_ in trends:

        def draw(axes: Any, name: str = name, values: Array = values) -> None:
            charts.dots(axes, values, study.station_means)
            charts.label(axes, name, tr("Mean anomaly"))

        report.chart(tr("Rainfall against {name}.", name=name), draw)


def _fit_section(report: Report, review: FitReview, reml: bool, cross: bool = False) -> None:
    fits = review.fits
    model = fits[0].model
    report.lead(_cross_finding(model) if cross else _finding(model))
    report.methods(
        tr(
            "Variogram models were fitted to the data ({source}) and ranked by AIC. The method "
            "was: {method}.",
            source=report.cite(refs.PATTERSON_1971 if reml else refs.CRESSIE_1993),
            method=fit_method(reml),
        )
    )
    report.results()
    model_section(report, model, fits[:1], fit_method(reml))
    sample_chart(report, review.sample, model)
    if report.supporting:
        return
    report.trust()
    rows = [
        [model_code(fit.model), f"{fit.aic:.2f}", *vars(goodness).values()]
        + ([validation.rmse] if validation else [])
        for fit, goodness, validation in zip(fits, review.goodness, review.validations)
    ]
    report.table(
        [tr("Model"), "AIC", "RSS", "R²", "IGF", tr("Leave-one-out RMSE")][: len(rows[0])],
        rows,
        tr("The models tried. The one with the lowest AIC was used."),
    )
    report.diagnostics()
    direction_charts(report, review.directional, model, review.surface)


def _cross_finding(model: Variogram) -> str:
    """Its nugget and sill may be negative, so their ratio says nothing."""
    if not model.continuous.structures or model.sill == model.nugget:
        return tr("The best model shows no likeness between nearby places.")
    if model.sill > model.nugget:
        return tr("From place to place, the two variables rise and fall together.")
    return tr("From place to place, one variable rises where the other falls.")


def _finding(model: Variogram) -> str:
    if not model.continuous.structures or model.sill <= model.nugget:
        return tr("The best model shows no likeness between nearby places.")
    if not math.isfinite(model.sill):
        return tr("The best model has no sill: differences keep growing with distance.")
    return tr(
        "Places are alike up to about {reach}. The nugget, which no map can explain, is "
        "{share:.0f}% of the sill.",
        reach=distance_text(model.range, 2),
        share=100 * model.nugget / model.sill,
    )
