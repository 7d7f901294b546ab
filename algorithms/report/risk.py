"""The reports of risk maps, and of the validation of simulations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.simulation import Accuracy, Risk
from ..framework.palettes import HEAT, PALE, RED
from . import charts
from .document import Report
from .svg import literal


def risk_report(
    report: Report,
    grid: Grid,
    risk: Risk,
    event: str,
    cutoff: float,
    zones: Sequence[str],
    areas: Mapping[str, Array],
) -> None:
    """The maps, and the area at risk in the whole grid and in each zone."""
    flagged = risk.flagged(cutoff)
    report.lead(
        tr(
            "{percent:.1f}% of the area is at risk: there the probability is at least "
            "{cutoff:.2f}.",
            percent=100 * flagged.mean(),
            cutoff=cutoff,
        )
    )
    report.chart(
        tr("The probability."),
        lambda axes: charts.grid_map(axes, grid, risk.probability, event, HEAT, (0, 1)),
    )
    report.chart(
        tr("The cells at risk, in red."),
        lambda axes: charts.grid_map(axes, grid, flagged, None, (PALE, RED), (0, 1)),
    )
    report.heading(tr("How much of the area is really beyond the threshold?"))
    report.paragraph(
        tr("Each realisation gives one answer. Nine in ten lie between the 5% and the 95% columns.")
    )
    report.table(
        [
            tr("Zone"),
            tr("Area (km²)"),
            tr("Mean share (%)"),
            tr("Mean (km²)"),
            "5% (km²)",
            "50% (km²)",
            "95% (km²)",
        ],
        zip(zones, *areas.values()),
    )

    def draw(axes: Any) -> None:
        charts.histogram(axes, risk.zone_counts[0] * grid.cell_size**2 / 1e6)
        charts.label(axes, tr("Area (km²)"), tr("Realisations"))

    report.chart(tr("The area beyond the threshold, in the whole grid."), draw)


def accuracy_report(
    report: Report, names: Sequence[str], results: Sequence[Accuracy], count: int
) -> None:
    """The accuracy plot and the interval widths of each stack."""
    report.lead(
        tr(
            "At {count} held-out points, the 90% intervals hold {percent:.0f}% of the true "
            "values, and G is {g:.2f}.",
            count=count,
            percent=100 * results[0].held[89],
            g=results[0].goodness,
        )
    )
    report.table(
        [tr("Realisations"), "G", "U", tr("Mean error"), "RMSE", tr("Width of the 90% interval")],
        (
            (name, r.goodness, r.uncertainty, r.mean_error, r.rmse, r.width[89])
            for name, r in zip(names, results)
        ),
    )

    def draw(axes: Any, curves: Sequence[Array], title: str) -> None:
        for name, curve in zip(names, curves):
            axes.plot(results[0].probability, curve, label=literal(name))
        charts.label(axes, tr("Probability of the interval"), title, legend=True)

    def draw_accuracy(axes: Any) -> None:
        draw(axes, [result.held for result in results], tr("Share of true values held"))
        charts.diagonal(axes)

    report.chart(
        tr("The accuracy plot. Below the line, the intervals are too narrow."), draw_accuracy
    )
    report.chart(
        tr("The mean width of the intervals that hold the truth."),
        lambda axes: draw(axes, [r.width for r in results], tr("Width")),
    )
    report.paragraph(
        tr(
            "Ties: a true value that equals some of its realisations, as zeros often do, is spread "
            "evenly over their ranks. It counts as held by the part of those ranks that an "
            "interval covers, so ties neither flatter nor penalise a simulation."
        )
    )
