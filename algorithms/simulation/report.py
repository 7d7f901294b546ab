"""The reports of simulations: their maps, and how well they reproduce the data."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.simulation import (
    Accuracy,
    CellSummary,
    Conditioning,
    GaussianSimulation,
    IndicatorSimulation,
    ZoneAreas,
)
from ...engine.simulation.reproduction import SHARES, Reproduction
from ..framework.palettes import BLUE, GREY, HEAT, ORANGE, RED
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report
from ..report.variograms import model_code, sample_chart, variogram_axes
from .risk_report import (
    Event,
    accuracy_methods,
    accuracy_section,
    area_lead,
    probability_map,
    zones_table,
)


@dataclass(frozen=True)
class Drawn:
    """What a run of either simulation drew, and how it did at samples left out."""

    data: Conditioning
    grid: Grid
    event: Event
    summary: CellSummary
    reproduction: Reproduction
    accuracy: Accuracy | None
    neighbors: int
    areas: ZoneAreas


def gaussian_report(report: Report, drawn: Drawn, simulation: GaussianSimulation) -> None:
    """The maps, the reproduction checks, and the model of the normal scores."""
    model = simulation.models[0]
    _overview(report, drawn, "SGS", simulation.averaged)
    _reproduction(report, drawn)
    report.heading(tr("Variogram"))
    report.facts({tr("Normal scores"): model_code(model)})
    if (sample := drawn.reproduction.of_scores) is not None:
        sample_chart(report, sample, model)
    _normality(report, drawn.reproduction)
    _methods(report, drawn, tr("Sequential Gaussian simulation"), simulation.averaged)


def indicator_report(report: Report, drawn: Drawn, simulation: IndicatorSimulation) -> None:
    """The same, with a model for each threshold and the order-relation corrections."""
    models = simulation.models * (len(simulation.thresholds) // len(simulation.models))
    _overview(report, drawn, "SIS", simulation.averaged)
    _reproduction(report, drawn)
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
    _normality(report, drawn.reproduction)
    _methods(report, drawn, tr("Sequential indicator simulation"), simulation.averaged)


def _overview(report: Report, drawn: Drawn, name: str, averaged: bool) -> None:
    data, summary, grid, what = drawn.data, drawn.summary, drawn.grid, report.quantity()
    area_lead(report, drawn.event, drawn.areas)
    probability_map(report, grid, summary.probability, drawn.event, data.points)
    zones_table(report, [tr("Whole area")], drawn.areas)
    report.results()
    example = drawn.reproduction.example
    low, high = np.quantile(example, (0.02, 0.98)).tolist()
    for caption, values in (
        (tr("The first realisation."), example),
        (tr("The E-type mean."), summary.mean),
    ):
        report.map(caption, maps.Cells(grid, values, what, limits=(low, high)), wide=False)
    report.trust()
    report.paragraph(_handling(averaged))
    if drawn.accuracy:
        accuracy_section(report, {name: drawn.accuracy}, report.unit)
    if summary.count > 1:
        label = report.quantity(tr("Standard error"))
        spread = maps.Cells(grid, np.sqrt(summary.variance), label, HEAT)
        report.map(tr("The conditional standard deviation."), spread, maps.Stations(data.points))
    report.diagnostics()
    report.facts(
        {
            tr("Samples"): len(data.values),
            tr("Mean of the samples"): data.values.mean(),
            tr("Declustered mean"): data.moments[0],
            tr("Declustering cell size (m)"): data.cell_size,
            tr("Mean of the realisations"): summary.mean.mean(),
        }
    )


def _handling(averaged: bool) -> str:
    if averaged:
        return tr(
            "Each batch of realisations drew its own variogram, and each realisation its own mean "
            "and histogram, so the probabilities allow for those being uncertain."
        )
    return tr(
        "The variogram and the histogram were taken as known. With few samples that makes the "
        "probabilities too sure."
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


def _methods(report: Report, drawn: Drawn, method: str, averaged: bool) -> None:
    report.methods(
        tr(
            "{method} ({source}) drew {count} realisations of {what} from {samples} samples, on "
            "cells of {size:g} m, with {neighbors} neighbours for each cell.",
            method=method,
            source=report.cite(refs.DEUTSCH_1998),
            count=drawn.summary.count,
            what=report.quantity(unit=""),
            samples=len(drawn.data.values),
            size=drawn.grid.cell_size,
            neighbors=drawn.neighbors,
        )
    )
    report.methods(_handling(averaged))
    if drawn.accuracy:
        accuracy_methods(report)


def _reproduction(report: Report, drawn: Drawn) -> None:
    checks = drawn.reproduction
    quantiles, variograms = map(np.transpose, zip(*checks.curves))

    def draw_histogram(axes: Any) -> None:
        _bundle(axes, quantiles, SHARES)
        axes.plot(checks.expected[0], SHARES, color=BLUE, label=tr("Declustered samples"))
        axes.plot(checks.kriged[0], SHARES, color=ORANGE, label=tr("Kriging"))
        charts.label(axes, report.quantity(), tr("Share at or below"), legend=True)

    def draw_variogram(axes: Any) -> None:
        _bundle(axes, checks.lags, variograms)
        axes.plot(checks.sample.distance, checks.sample.gamma, "o", color=BLUE, label=tr("Samples"))
        axes.plot(checks.lags, checks.expected[1], "k--", label=tr("Model, scaled to the variance"))
        axes.plot(checks.lags, checks.kriged[1], color=ORANGE, label=tr("Kriging"))
        variogram_axes(axes, legend=True)

    report.heading(tr("Do the realisations look like the data?"))
    report.chart(tr("The cumulative histogram. Kriging loses the extremes."), draw_histogram)
    report.chart(tr("The variogram. Kriging is too smooth."), draw_variogram)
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
