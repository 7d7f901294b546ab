"""The reports of simulations: their maps, and how well they reproduce the data."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.simulation import Accuracy, CellSummary, Conditioning, IndicatorSimulation, ZoneAreas
from ...engine.simulation.reproduction import SHARES, Reproduction
from ...engine.simulation.residual import Method
from ..framework.palettes import BLUE, GREY, HEAT, ORANGE, RED
from ..report import charts, maps
from ..report.document import Report
from ..report.variograms import model_code, sample_chart, variogram_axes
from . import sections
from .accuracy_report import accuracy_methods, accuracy_section
from .event import Event
from .origin import Recipe


@dataclass(frozen=True)
class Drawn:
    """What a run of either simulation drew, and how it did at samples left out.

    With a drift, `method` is the simulation of its residuals.
    """

    data: Conditioning
    beyond: Array
    grid: Grid
    event: Event
    method: Method
    recipe: Recipe
    summary: CellSummary
    reproduction: Reproduction
    accuracy: Accuracy | None
    areas: ZoneAreas


def simulation_report(report: Report, drawn: Drawn) -> None:
    """The maps, the reproduction checks, and the models."""
    _overview(report, drawn)
    _reproduction(report, drawn)
    report.heading(tr("Variogram"))
    if drawn.recipe.drift.scale:
        report.paragraph(tr("What follows describes the residuals from the drift."))
    if isinstance(drawn.method, IndicatorSimulation):
        _indicator_models(report, drawn.method)
    else:
        report.facts({tr("Normal scores"): model_code(drawn.method.models[0])})
        if (sample := drawn.reproduction.of_scores) is not None:
            sample_chart(report, sample, drawn.method.models[0])
    _normality(report, drawn.reproduction)
    sections.simulation_methods(report, drawn.recipe, drawn.event, drawn.grid.cell_size)
    sections.drift_methods(report, drawn.recipe.drift)
    if drawn.accuracy:
        accuracy_methods(report)


def _indicator_models(report: Report, simulation: IndicatorSimulation) -> None:
    """A model for each threshold, and the order-relation corrections."""
    models = simulation.models * (len(simulation.thresholds) // len(simulation.models))
    report.table(
        [tr("Threshold"), tr("Share at or below"), tr("Indicator model, with a sill of 1")],
        zip(simulation.thresholds, simulation.shares, map(model_code, models)),
        tr("The thresholds, and the likeliest model of each."),
    )
    corrections = simulation.corrections
    report.paragraph(
        tr(
            "Order-relation corrections: {corrected:,} of {draws:,} draws had probabilities out of "
            "order or outside 0 to 1. The mean correction was {size:.3f}; about 0.01 is usual.",
            corrected=corrections.corrected,
            draws=corrections.draws,
            size=corrections.mean_size,
        )
    )


def _overview(report: Report, drawn: Drawn) -> None:
    data, summary, grid, what = drawn.data, drawn.summary, drawn.grid, report.quantity()
    event = drawn.event
    report.lead(sections.area_sentence(event, drawn.areas, summary.count))
    sections.probability_map(report, grid, summary.probability, event, data.points, drawn.beyond)
    report.results()
    example = drawn.reproduction.example
    low, high = np.quantile(example, (0.02, 0.98)).tolist()
    for caption, values in (
        (tr("The first realisation."), example),
        (tr("The E-type mean."), summary.mean),
    ):
        report.map(caption, maps.Cells(grid, values, what, limits=(low, high)), wide=False)
    sections.drift_section(report, drawn.recipe.drift, event.unit)
    report.trust()
    report.paragraph(sections.handling(drawn.recipe.averaged))
    if drawn.accuracy:
        accuracy_section(report, {drawn.recipe.method: drawn.accuracy}, report.unit)
    if summary.count > 1:
        label = report.quantity(tr("Standard error"))
        spread = maps.Cells(grid, np.sqrt(summary.variance), label, HEAT)
        report.map(tr("The conditional standard deviation."), spread, maps.Stations(data.points))
    report.diagnostics()
    report.facts(
        {
            tr("Samples"): len(data.values),
            tr("Realisations"): summary.count,
            tr("Mean of the samples"): data.values.mean(),
            tr("Declustered mean"): data.moments[0],
            tr("Declustering cell size (m)"): data.cell_size,
            tr("Mean of the realisations"): summary.mean.mean(),
        }
    )


def _normality(report: Report, checks: Reproduction) -> None:
    tests = zip((tr("Samples"), tr("Logarithm"), tr("Normal scores")), checks.normality)
    report.table(
        ["", "D", "p"],
        ((name, test.distance, test.p_value) for name, test in tests if test),
        tr(
            "The Kolmogorov–Smirnov test of normality, with Lilliefors’s p-value. It takes the "
            "samples as independent, so it rejects too readily."
        ),
    )


def _reproduction(report: Report, drawn: Drawn) -> None:
    checks = drawn.reproduction
    quantiles, variograms = map(np.transpose, zip(*checks.curves))

    def draw_histogram(axes: Any) -> None:
        _bundle(axes, quantiles, SHARES)
        axes.plot(checks.quantiles, SHARES, color=BLUE, label=tr("Declustered samples"))
        if checks.kriged:
            axes.plot(checks.kriged[0], SHARES, color=ORANGE, label=tr("Kriging"))
        charts.label(axes, report.quantity(), tr("Share at or below"), legend=True)

    def draw_variogram(axes: Any) -> None:
        _bundle(axes, checks.lags, variograms)
        axes.plot(checks.sample.distance, checks.sample.gamma, "o", color=BLUE, label=tr("Samples"))
        if checks.kriged:
            label = tr("Model, scaled to the variance")
            axes.plot(checks.lags, checks.modelled, "k--", label=label)
            axes.plot(checks.lags, checks.kriged[1], color=ORANGE, label=tr("Kriging"))
        variogram_axes(axes, legend=True)

    report.heading(tr("Do the realisations look like the data?"))
    if checks.kriged:
        report.chart(tr("The cumulative histogram. Kriging loses the extremes."), draw_histogram)
        report.chart(tr("The variogram. Kriging is too smooth."), draw_variogram)
    else:
        report.paragraph(
            tr("They need not, where the covariates differ between the map and the samples.")
        )
        report.chart(tr("The cumulative histogram."), draw_histogram)
        report.chart(tr("The variogram."), draw_variogram)
    for values, expected, name in zip(
        np.transpose(checks.moments), drawn.data.moments, (tr("Mean"), tr("Variance"))
    ):

        def draw(
            axes: Any, values: Array = values, expected: float = expected, name: str = name
        ) -> None:
            charts.histogram(axes, values)
            axes.axvline(expected, color=RED, label=tr("Declustered samples"))
            charts.label(axes, name, tr("Realisations"), legend=True)

        report.chart(tr("Each realisation over the whole area."), draw)


def _bundle(axes: Any, x: Array, y: Array) -> None:
    axes.plot(x, y, color=GREY, alpha=0.4, linewidth=0.7)[0].set_label(tr("Realisations"))
