"""The reports of variogram fits."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...engine.gauges import RainfallStudy
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.variogram import Direction, Fit, template
from ...engine.variogram.study import Study
from . import charts
from .document import Report
from .variograms import (
    direction_charts,
    distribution_section,
    fit_method,
    model_code,
    model_section,
    sample_chart,
)


def fitting_report(
    report: Report,
    study: Study,
    fits: Sequence[Fit],
    reml: bool,
    field: str,
    directions: Sequence[Direction],
) -> None:
    """The ranked models, their charts, and the distribution of the values."""
    _fit_section(report, study, fits, reml, directions)
    distribution_section(report, study.values, field)


def rainfall_report(
    report: Report, study: RainfallStudy, fits: Sequence[Fit], variables: Mapping[str, Array]
) -> None:
    """The ranked models, and the checks for anisotropy and for a trend."""
    stations, years = study.values.shape
    report.facts({tr("Gauges"): stations, tr("Years"): years})
    _fit_section(report, study, fits, False, ())
    report.heading(tr("Anisotropy"))
    fitted = study.fit(template("exponential", anisotropic=True)).model.structures[-1]
    report.facts(
        {
            tr("Direction of the longest range (°)"): round(fitted.azimuth),
            tr("Shortest range over longest"): round(fitted.ratio, 2),
        }
    )
    if fitted.ratio < 0.6:
        report.paragraph(tr("The range depends markedly on direction. Consider “Fit anisotropy”."))
    report.heading(tr("Trend"))
    trends = {name: study.trend(values) for name, values in variables.items()}
    report.table(
        [tr("Variable"), tr("Correlation"), "p"], ((name, *own) for name, own in trends.items())
    )
    if marked := [name for name, (_, p_value) in trends.items() if p_value < 0.05]:
        report.paragraph(
            tr(
                "Rainfall has a significant trend with {names}. The variogram includes it, so its "
                "sill is higher and its range longer than they would be without.",
                names=", ".join(marked),
            )
        )
    for name, values in variables.items():

        def draw(axes: Any, name: str = name, values: Array = values) -> None:
            charts.dots(axes, values, study.station_means)
            charts.label(axes, name, tr("Mean standardised rainfall"))

        report.chart(name, draw)


def _fit_section(
    report: Report, study: Study, fits: Sequence[Fit], reml: bool, directions: Sequence[Direction]
) -> None:
    model = fits[0].model
    model_section(report, model, fits[:1], fit_method(reml))
    report.paragraph(tr("The models tried. The one with the lowest AIC was used."))
    rows = [
        [model_code(fit.model), f"{fit.aic:.2f}", *vars(study.goodness(fit.model)).values()]
        + [validation.rmse for validation in filter(None, [study.validate(fit.model)])]
        for fit in fits
    ]
    report.table(
        [tr("Model"), "AIC", "RSS", "R²", "IGF", tr("Leave-one-out RMSE")][: len(rows[0])], rows
    )
    sample_chart(report, study.sample, model)
    directional = [study.along(direction) for direction in directions or Direction.fan(4)]
    direction_charts(report, directional, model, study.cloud.map(study.lags.cutoff))
