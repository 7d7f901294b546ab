"""The report of Top-Kriging."""

from __future__ import annotations

from typing import Any

from ...engine.catchments.fitting import GaugePairs, area_curves
from ...engine.catchments.gauged import GaugedCatchments
from ...engine.catchments.study import FlowStudy
from ...engine.runtime.messages import tr
from ...engine.variogram import Variogram
from ..framework.palettes import BLUE
from ..framework.run import Run
from . import charts
from .document import Report
from .validation import validation_lead, validation_section
from .variograms import fit_method, model_section


def topkriging_report(report: Report, run: Run, study: FlowStudy, targets: int) -> None:
    """The scores, the model and its diagnostics."""
    validation = study.scored(study.left_out)
    validation_lead(report, validation)
    report.facts(
        {
            tr("Value field"): run.text("FIELD"),
            tr("Gauged catchments"): len(study.gauges),
            tr("Ungauged catchments"): targets,
            tr("Covariates"): ", ".join(study.data.covariates) or "–",
            tr("Transform"): study.settings.transform.describe(),
        }
    )
    if run.flag("PER_AREA"):
        report.paragraph(
            tr(
                "The scores in this report are for the value per km². For totals the NSE is "
                "{nse:.2f}, which mostly reflects the areas.",
                nse=study.validation.nse,
            )
        )
    model_section(report, study.model, study.fits, fit_method(study.settings.reml))
    regularisation_charts(report, study.gauges, study.pairs, study.model)
    centroids = study.scored(study.on_centroids())
    validation_section(
        report, {tr("Top-Kriging"): validation, tr("Ordinary kriging on centroids"): centroids}
    )


def regularisation_charts(
    report: Report, gauges: GaugedCatchments, pairs: GaugePairs, model: Variogram
) -> None:
    """Observed against regularised semivariance, and the model at several areas."""
    modelled = pairs.curve.modelled(model)
    shown = (modelled > 0) & (pairs.curve.gamma > 0)

    def draw_pairs(axes: Any) -> None:
        sizes = charts.pair_sizes(pairs.pairs[shown])
        axes.scatter(modelled[shown], pairs.curve.gamma[shown], sizes, BLUE, alpha=0.6)
        axes.set(xscale="log", yscale="log")
        charts.diagonal(axes)
        charts.plain_log_ticks(axes)
        charts.label(axes, tr("Regularised semivariance"), tr("Observed semivariance"))

    def draw_areas(axes: Any) -> None:
        lags, curves = area_curves(gauges, model)
        axes.plot(lags / 1000, model.continuous(lags), "k--", label=tr("Point, without nugget"))
        for name, curve in curves.items():
            axes.plot(lags / 1000, curve, label=name)
        axes.set(xlim=(0, None), ylim=(0, None))
        charts.label(axes, tr("Distance (km)"), tr("Semivariance"), legend=True)

    if shown.any():
        report.chart(
            tr(
                "Classes of gauge pairs, sized by their count. A good model puts them near the "
                "line."
            ),
            draw_pairs,
        )
        report.chart(
            tr("The model between two square catchments. Larger ones differ less."), draw_areas
        )
