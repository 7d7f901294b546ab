"""The reports of simulations: their maps, and how well they reproduce the data."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.kriging import Kriging, KrigingOptions, Variable
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.simulation import GaussianSimulation, IndicatorSimulation
from ...engine.variogram import Variogram
from ..framework.palettes import BLUE, GREY, HEAT, ORANGE, RED
from ..simulation.job import SimulationJob, event_name
from . import charts
from .document import Report
from .variograms import model_code, sample_chart, variogram_axes


def gaussian_report(report: Report, job: SimulationJob, simulation: GaussianSimulation) -> None:
    """The maps, the reproduction checks, and the model of the normal scores."""
    _overview(report, job)
    _reproduction(report, job, simulation.models[0])
    report.heading(tr("Variogram"))
    report.facts({tr("Normal scores"): model_code(simulation.models[0])})
    sample_chart(
        report, job.data.study(simulation.scores, job.run.progress).sample, simulation.models[0]
    )


def indicator_report(report: Report, job: SimulationJob, simulation: IndicatorSimulation) -> None:
    """The same, with a model for each threshold and the order-relation corrections."""
    models = simulation.models * (len(simulation.thresholds) // len(simulation.models))
    _overview(report, job)
    _reproduction(report, job, models[len(models) // 2])
    report.heading(tr("Thresholds"))
    report.table(
        [tr("Threshold"), tr("Share at or below"), tr("Indicator model, with a sill of 1")],
        zip(simulation.thresholds, simulation.shares, map(model_code, models)),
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


def _overview(report: Report, job: SimulationJob) -> None:
    data, summary, field = job.data, job.summary, job.run.text("FIELD")
    report.lead(
        tr(
            "In {count} realisation(s), {percent:.0f}% of the area is on average at or below "
            "{threshold:g}.",
            count=summary.count,
            percent=100 * summary.probability.mean(),
            threshold=job.threshold,
        )
    )
    report.facts(
        {
            tr("Samples"): len(data.values),
            tr("Mean of the samples"): data.values.mean(),
            tr("Declustered mean"): data.weights @ data.values,
            tr("Declustering cell size (m)"): data.cell_size,
            tr("Mean of the realisations"): summary.mean.mean(),
        }
    )
    limits = [float(np.quantile(job.example, share)) for share in (0.02, 0.98)]
    event = event_name(job.threshold)
    report.chart(
        tr("The probability."),
        lambda axes: charts.grid_map(axes, job.grid, summary.probability, event, HEAT, (0, 1)),
    )
    report.chart(
        tr("The first realisation."),
        lambda axes: charts.grid_map(axes, job.grid, job.example, field, limits=limits),
    )
    report.chart(
        tr("The E-type mean."),
        lambda axes: charts.grid_map(axes, job.grid, summary.mean, field, limits=limits),
    )
    if summary.count > 1:
        report.chart(
            tr("The conditional standard deviation."),
            lambda axes: charts.grid_map(axes, job.grid, np.sqrt(summary.variance), field, HEAT),
        )


def _reproduction(report: Report, job: SimulationJob, model: Variogram) -> None:
    data, checks, field, progress = (
        job.data,
        job.reproduction,
        job.run.text("FIELD"),
        job.run.progress.quiet(),
    )
    kriging = Kriging(Variable(data.points, data.values), model, KrigingOptions(neighbors=16))
    kriged = kriging.predict(job.grid.centres(), progress=progress).estimate
    sample = data.study(data.values, progress).sample
    mean = float(data.weights @ data.values)
    variance = float(data.weights @ (data.values - mean) ** 2)

    def draw_histogram(axes: Any) -> None:
        _bundle(axes, np.transpose(checks.quantiles), checks.SHARES)
        axes.plot(
            data.distribution.quantile(checks.SHARES),
            checks.SHARES,
            color=BLUE,
            label=tr("Declustered samples"),
        )
        axes.plot(checks.quantiles_of(kriged), checks.SHARES, color=ORANGE, label=tr("Kriging"))
        charts.label(axes, field, tr("Share at or below"), legend=True)

    def draw_variogram(axes: Any) -> None:
        _bundle(axes, checks.lags, np.transpose(checks.variograms))
        axes.plot(sample.distance, sample.gamma, "o", color=BLUE, label=tr("Samples"))
        axes.plot(
            checks.lags,
            variance * model(checks.lags),
            "k--",
            label=tr("Model, scaled to the variance"),
        )
        axes.plot(checks.lags, checks.variogram_of(kriged), color=ORANGE, label=tr("Kriging"))
        variogram_axes(axes, legend=True)

    report.heading(tr("Do the realisations look like the data?"))
    report.chart(tr("The cumulative histogram. Kriging loses the extremes."), draw_histogram)
    report.chart(tr("The variogram. Kriging is too smooth."), draw_variogram)
    for values, expected, name in zip(
        np.transpose(checks.moments), (mean, variance), (tr("Mean"), tr("Variance"))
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
