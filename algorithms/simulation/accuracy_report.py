"""What reports say of a simulation's intervals: their scores, and the accuracy plot."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...engine.runtime.messages import tr
from ...engine.simulation import Accuracy
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report
from ..report.svg import literal

_CLEAR_GAIN = 0.03
"""A smaller share of the CRPS comes and goes with the seed."""


def accuracy_report(
    report: Report, results: Mapping[str, Accuracy], unit: str, held_out: maps.Piece | None
) -> None:
    """Which stack did better, and the accuracy plot of each."""
    if not results:
        return
    for name, found in results.items():
        report.lead(
            tr(
                "{name}: the 90% intervals hold {held} of {count} values that it never saw, and G "
                "is {g:.2f}.",
                name=name,
                held=round(found.count * found.held_90),
                count=found.count,
                g=found.goodness,
            )
        )
    if len(results) > 1:
        report.lead(_winner(results))
    if held_out:
        report.result_map(tr("The held-out points."), held_out)
    report.results()
    caption = tr("Scores at held-out points.") if held_out else ""
    accuracy_section(report, results, unit, caption)
    report.diagnostics()
    report.paragraph(
        tr(
            "Ties: a true value that equals some of its realisations, as zeros often do, is spread "
            "evenly over their ranks. It counts as held by the part of those ranks that an "
            "interval covers, so ties neither flatter nor penalise a simulation."
        )
    )
    accuracy_methods(report)


def _table(report: Report, results: Mapping[str, Accuracy], unit: str, caption: str) -> None:
    """A row of scores for each simulation."""
    in_unit = (tr("Mean error"), "RMSE", "CRPS", tr("Width of the 90% interval"))
    report.table(
        [tr("Realisations"), "G", tr("Inside the 90% interval (%)"), "U"]
        + [report.quantity(name, unit) for name in in_unit],
        (
            (
                name,
                r.goodness,
                100 * r.held_90,
                r.uncertainty,
                r.mean_error,
                r.rmse,
                r.crps,
                r.width[89],
            )
            for name, r in results.items()
        ),
        caption or tr("Scores at samples that each simulation left out."),
    )


def accuracy_section(
    report: Report,
    results: Mapping[str, Accuracy],
    unit: str,
    caption: str = "",
    widths: bool = True,
) -> None:
    """The scores, the accuracy plot and the widths of the intervals."""

    def draw(axes: Any, curve: str, title: str) -> None:
        for name, found in results.items():
            axes.plot(found.probability, getattr(found, curve), label=literal(name))
        charts.label(axes, tr("Probability of the interval"), title, legend=True)

    def draw_accuracy(axes: Any) -> None:
        draw(axes, "held", tr("Share of true values held"))
        charts.diagonal(axes)

    report.paragraph(
        tr(
            "G is 1 when every interval holds the truth as often as it claims. The CRPS is lowest "
            "for narrow intervals that hold. U is the mean variance."
        )
    )
    _table(report, results, unit, caption)
    report.chart(
        tr("The accuracy plot. Below the line, the intervals are too narrow."), draw_accuracy
    )
    if widths:
        report.chart(
            tr("The mean width of the intervals that hold the truth."),
            lambda axes: draw(axes, "width", report.quantity(tr("Width"), unit)),
        )


def accuracy_methods(report: Report) -> None:
    """How intervals were checked."""
    report.methods(
        tr(
            "The intervals were checked by the accuracy plot and its goodness statistic, G "
            "({source}), at values that the simulation did not use.",
            source=report.cite(refs.DEUTSCH_1997),
        )
    )


def _winner(results: Mapping[str, Accuracy]) -> str:
    (name, best), (_, other) = sorted(results.items(), key=lambda item: item[1].crps)
    if not best.crps < (1 - _CLEAR_GAIN) * other.crps:
        return tr("The two simulations do equally well: their CRPS differs by under 3%.")
    gain = 100 * (1 - best.crps / np.float64(other.crps))
    return tr("{name} does better: its CRPS is {gain:.0f}% lower.", name=name, gain=gain)
