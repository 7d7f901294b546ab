"""The reports of variogram fits."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from ...engine.gauges import RainfallStudy
from ...engine.kriging.study import PointStudy
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.variogram import Direction, Fit, Variogram, template
from ...engine.variogram.study import Study
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.variograms import (
    direction_charts,
    distribution_section,
    fit_method,
    model_code,
    model_section,
    sample_chart,
)


def fitting_report(
    report: Report,
    study: PointStudy,
    fits: Sequence[Fit],
    reml: bool,
    field: str,
    directions: Sequence[Direction],
) -> None:
    """The ranked models, their charts, and the distribution of the values."""
    _fit_section(report, study, fits, reml, directions)
    report.map(tr("The values at the stations."), maps.Points(study.points, study.values, field))
    distribution_section(report, study.values, field)


def rainfall_report(
    report: Report,
    study: RainfallStudy,
    fits: Sequence[Fit],
    variables: Mapping[str, Array],
    means: Array,
) -> None:
    """The ranked models, and the checks for anisotropy and for a trend."""
    stations, times = study.values.shape
    report.lead(
        tr("The variogram pools {times} times at {count} gauges.", times=times, count=stations)
    )
    _fit_section(report, study, fits, False, ())
    piece = maps.Points(study.points, means, report.quantity(tr("Rainfall")))
    report.map(tr("The mean at each gauge."), piece)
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
        [tr("Variable"), tr("Correlation"), "p"],
        ((name, *t) for name, t in trends.items()),
        tr("The trend of the rainfall with each variable."),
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
            charts.label(axes, name, tr("Mean anomaly"))

        report.chart(tr("Rainfall against {name}.", name=name), draw)


def _fit_section(
    report: Report, study: Study, fits: Sequence[Fit], reml: bool, directions: Sequence[Direction]
) -> None:
    model = fits[0].model
    report.lead(_finding(model))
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
    sample_chart(report, study.sample, model)
    report.trust()
    rows = [
        [model_code(fit.model), f"{fit.aic:.2f}", *vars(study.goodness(fit.model)).values()]
        + [validation.rmse for validation in filter(None, [study.validate(fit.model)])]
        for fit in fits
    ]
    report.table(
        [tr("Model"), "AIC", "RSS", "R²", "IGF", tr("Leave-one-out RMSE")][: len(rows[0])],
        rows,
        tr("The models tried. The one with the lowest AIC was used."),
    )
    report.diagnostics()
    directional = [study.along(direction) for direction in directions or Direction.fan(4)]
    direction_charts(report, directional, model, study.cloud.map(study.lags.cutoff))


def _finding(model: Variogram) -> str:
    if not model.continuous.structures or model.sill <= model.nugget:
        return tr("The best model shows no likeness between nearby places.")
    if not math.isfinite(model.sill):
        return tr("The best model has no sill: differences keep growing with distance.")
    return tr(
        "Places are alike up to about {reach}. The nugget, which no map can explain, is "
        "{share:.0f}% of the sill.",
        reach=amount(model.range / 1000, "km", 2),
        share=100 * model.nugget / model.sill,
    )
