"""The reports of risk maps, and of the validation of simulations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.simulation import Accuracy, Risk, ZoneAreas
from ..framework.palettes import HEAT, PALE, RED
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.svg import literal

_CLEAR_GAIN = 0.03
"""A smaller share of the CRPS comes and goes with the seed."""


@dataclass(frozen=True)
class Event:
    """A variable being at or below a threshold, or above it."""

    variable: str
    unit: str
    threshold: float
    above: bool = False

    def __str__(self) -> str:
        return f"{self.variable} {self._sign} {amount(self.threshold, self.unit, 6)}"

    @property
    def formula(self) -> str:
        """The name of the probability band, which is the same in every language."""
        return f"P(Z {self._sign} {self.threshold:g})"

    @property
    def chance(self) -> str:
        """The name of the probability map."""
        return tr("Chance that {event}", event=str(self))

    @property
    def _sign(self) -> str:
        return ">" if self.above else "≤"


@dataclass(frozen=True)
class RiskResult:
    """A risk map. The first of its zones is the whole grid."""

    grid: Grid
    risk: Risk
    event: Event
    cutoff: float
    zones: Sequence[str]
    areas: ZoneAreas
    samples: Array
    checks: Mapping[str, Accuracy]
    """Each simulation's scores at samples that it left out."""


def risk_classes() -> dict[int, tuple[str, str]]:
    """The labels and colours of cells at risk."""
    return {0: (tr("Not at risk"), PALE), 1: (tr("At risk"), RED)}


def area_lead(report: Report, event: Event, areas: ZoneAreas) -> None:
    """How much of the first zone is beyond the threshold, with its band."""
    report.lead(
        tr(
            "The area where {event} is about {area} km², or {percent:.0f}% of the whole. With a "
            "probability of 0.9 it is between {low} and {high} km².",
            event=str(event),
            area=amount(areas.mean[0]),
            percent=areas.percent[0],
            low=amount(areas.low[0]),
            high=amount(areas.high[0]),
        )
    )


def probability_map(
    report: Report, grid: Grid, probability: Array, event: Event, samples: Array
) -> None:
    """The main map."""
    cells = maps.Cells(grid, 100 * probability, tr("Probability (%)"), HEAT, (0, 100))
    report.result_map(f"{event.chance}.", cells, maps.Stations(samples, label=tr("Samples")))


def zones_table(report: Report, zones: Sequence[str], areas: ZoneAreas) -> None:
    """The area beyond the threshold in each zone."""
    report.result_table(
        tr(
            "The area beyond the threshold. Each realisation gives one answer, and nine in ten "
            "lie between the 5% and the 95% columns."
        ),
        [tr("Zone"), tr("Area (km²)"), tr("Mean share (%)"), tr("Mean (km²)")]
        + [f"{level}% (km²)" for level in (5, 50, 95)],
        zip(zones, areas.total, areas.percent, areas.mean, areas.low, areas.median, areas.high),
    )


def risk_report(report: Report, result: RiskResult) -> None:
    """The maps, and the area at risk in the whole grid and in each zone."""
    grid, risk, event = result.grid, result.risk, result.event
    flagged = risk.flagged(result.cutoff)
    area_lead(report, event, result.areas)
    report.lead(
        tr(
            "The second map answers another question: where to act. It flags the cells whose "
            "probability is at least {cutoff:.2f}, which make up {area} km².",
            cutoff=result.cutoff,
            area=amount(flagged.sum() * grid.cell_size**2 / 1e6),
        )
    )
    probability_map(report, grid, risk.probability, event, result.samples)
    cells = maps.Cells(grid, flagged, tr("Cells at risk"), classes=risk_classes())
    report.result_map(tr("The cells whose probability reaches the cut-off."), cells)
    zones_table(report, result.zones, result.areas)
    report.trust()
    if result.checks:
        caption = tr("Scores at samples that each simulation left out.")
        accuracy_table(report, result.checks, event.unit, caption)
    else:
        report.paragraph(
            tr("These realisations carry no scores. Check them with “Validate a simulation”.")
        )

    def draw(axes: Any) -> None:
        charts.histogram(axes, risk.zone_counts[0] * grid.cell_size**2 / 1e6)
        charts.label(axes, tr("Area (km²)"), tr("Realisations"))

    report.diagnostics()
    report.chart(tr("The area beyond the threshold, in the whole grid."), draw)
    report.methods(
        tr(
            "The probability at each cell is the share of {count} realisations in which {event} "
            "({source}). The area beyond the threshold was measured in each realisation.",
            count=risk.zone_counts.shape[1],
            event=str(event),
            source=report.cite(refs.GOOVAERTS_1997),
        )
    )


def accuracy_report(
    report: Report, results: Mapping[str, Accuracy], unit: str, held_out: maps.Piece | None
) -> None:
    """Which stack did better, and the accuracy plot of each."""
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
    report.trust()
    report.paragraph(
        tr(
            "Ties: a true value that equals some of its realisations, as zeros often do, is spread "
            "evenly over their ranks. It counts as held by the part of those ranks that an "
            "interval covers, so ties neither flatter nor penalise a simulation."
        )
    )
    accuracy_methods(report)


def accuracy_table(
    report: Report, results: Mapping[str, Accuracy], unit: str, caption: str
) -> None:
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
    report: Report, results: Mapping[str, Accuracy], unit: str, caption: str = ""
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
    accuracy_table(report, results, unit, caption)
    report.chart(
        tr("The accuracy plot. Below the line, the intervals are too narrow."), draw_accuracy
    )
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
