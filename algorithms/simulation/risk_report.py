"""The report of a risk map, which is also that of the whole risk study."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.simulation import Accuracy, Risk, ZoneAreas
from ...engine.simulation.forecasts import Forecasts
from ...engine.simulation.risk import Flagging
from ..framework.palettes import PALE, RED
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Code, Report, amount
from . import sections
from .accuracy_report import accuracy_methods, accuracy_section
from .event import Event
from .origin import Recipe

_NOTABLE_RATIO = 1.15
"""Areas that differ by less need no explaining."""
_NOTABLE_SHARE = 0.05


@dataclass(frozen=True)
class Cutoff:
    """The probability from which a cell is at risk; its `source` is user, samples or stack."""

    value: float
    source: str

    def __str__(self) -> str:
        if self.value == 0:
            return tr("a chance above zero")
        percent = amount(100 * self.value, "%", 4 if self.source == "user" else 2)
        return tr("a chance of at least {percent}", percent=percent)

    @property
    def legend(self) -> str:
        """What legends call the cells that reach it."""
        return tr("At risk: {cutoff}", cutoff=str(self))

    @property
    def classes(self) -> dict[int, tuple[str, str]]:
        """The labels and colours of the other cells, and of those at risk."""
        return {0: (tr("A lower chance"), PALE), 1: (self.legend, RED)}


@dataclass(frozen=True)
class UnseenScores:
    """Each simulation's scores at values that it never saw, and their pooled `forecasts`."""

    scores: Mapping[str, Accuracy]
    forecasts: Forecasts | None


@dataclass(frozen=True)
class RiskResult:
    """A risk map. The first zone is the whole grid, and the first flagging that of the cut-off."""

    grid: Grid
    risk: Risk
    event: Event
    cutoff: Cutoff
    flaggings: Sequence[Flagging]
    zones: Sequence[str]
    areas: ZoneAreas
    samples: Array
    beyond: Array
    """Which of the (n, 2) `samples` are beyond the threshold."""
    sampled_area: float
    """The km² of the cells at risk that hold a sample."""
    recipes: Sequence[Recipe]
    left_out: UnseenScores
    held_out: UnseenScores


def risk_report(report: Report, result: RiskResult) -> None:
    """Say how much is beyond the threshold, where to act, and how far to trust both."""
    grid, risk, event = result.grid, result.risk, result.event
    report.lead(sections.area_sentence(event, result.areas, risk.zone_counts.shape[1]))
    report.answer(tr("Where to act."), _where(result))
    sections.probability_map(report, grid, risk.probability, event, result.samples, result.beyond)
    flagged = risk.flagged(result.cutoff.value)
    cells = maps.Cells(grid, flagged, tr("Cells at risk"), classes=result.cutoff.classes)
    report.result_map(tr("The area at risk."), cells)
    if len(result.zones) > 1:
        sections.zones_table(report, result.zones, result.areas)
    report.results()
    _cutoffs(report, result)
    if result.recipes:
        sections.drift_section(report, result.recipes[0].drift, event.unit)
    _methods(report, result)
    report.trust()
    _trust(report, result)
    report.diagnostics()
    _diagnostics(report, result)


def _where(result: RiskResult) -> str:
    """Give the area at risk, and say why it is not the expected area."""
    own, expected = result.flaggings[0], result.areas.mean[0]
    if not own.area:
        return tr("No cell has {cutoff}, so none is marked as at risk.", cutoff=str(result.cutoff))
    marked = tr(
        "The area at risk, where there is {cutoff}, is {area}.",
        cutoff=str(result.cutoff),
        area=amount(own.area, "km²"),
    )
    facts = {"chance": 100 * own.mean_chance, "caught": 100 * own.share_caught}
    if own.area > _NOTABLE_RATIO * expected:
        why = tr(
            "That is {ratio} times the expected area, because a cell counts in full once it "
            "reaches that cut-off, though only about {chance:.0f}% of this area is expected to be "
            "affected. It holds {caught:.0f}% of the expected area.",
            ratio=amount(own.area / expected, digits=2),
            **facts,
        )
    elif own.area < expected / _NOTABLE_RATIO:
        why = tr(
            "That is less than the expected area, of which it holds only {caught:.0f}%. The rest "
            "is scattered over places with a lower chance.",
            **facts,
        )
    else:
        why = tr(
            "About {chance:.0f}% of it is expected to be affected, and it holds {caught:.0f}% of "
            "the expected area.",
            **facts,
        )
    return f"{marked} {why}"


def _cutoffs(report: Report, result: RiskResult) -> None:
    report.heading(tr("The choice of the cut-off"))
    sources = {
        "samples": tr(
            "The cut-off is the share of the samples beyond the threshold, with crowded samples "
            "counting for less. So the area at risk is where the chance is higher than for a "
            "sample picked at random."
        ),
        "stack": tr("The cut-off is the average chance over the map."),
        "user": tr("The cut-off was set for this run."),
    }
    advice = tr("A lower one misses less, and a higher one raises fewer false alarms.")
    report.paragraph(f"{sources[result.cutoff.source]} {advice}")
    rows = sorted(result.flaggings, key=lambda own: own.cutoff)
    report.table(
        [
            tr("Cut-off (%)"),
            tr("Area at risk (km²)"),
            tr("Affected part of it (%)"),
            tr("Share of the expected area in it (%)"),
        ],
        (
            (
                amount(100 * own.cutoff, digits=4 if result.cutoff.source == "user" else 2),
                own.area,
                round(100 * own.mean_chance, 0),
                round(100 * own.share_caught, 0),
            )
            for own in rows
        ),
        tr("What each cut-off would mark as at risk, and what to expect there."),
    )


def _trust(report: Report, result: RiskResult) -> None:
    if not (result.left_out.scores or result.held_out.scores or result.recipes):
        report.paragraph(
            tr("These realisations carry no scores. Check them with “Validate a simulation”.")
        )
    openings = (
        tr("Samples were left out in turn, and simulated from the others."),
        tr("The map was also checked at held-out points, which it never used."),
    )
    for opening, checks in zip(openings, (result.left_out, result.held_out)):
        if checks.scores:
            report.paragraph(" ".join([opening, *_check_sentences(checks, result.cutoff)]))
    if result.recipes:
        averaged = all(own.averaged for own in result.recipes)
        (report.methods if averaged else report.paragraph)(sections.handling(averaged))
    report.paragraph(
        tr("A chance is that of a sample taken in the cell, and not that of the cell’s mean.")
    )
    if result.sampled_area > _NOTABLE_SHARE * result.areas.mean[0]:
        report.paragraph(
            tr(
                "A cell that holds a sample takes that sample’s value, so its chance is 0 or 100%. "
                "Such cells make up {area} of the area at risk; smaller cells would lessen that.",
                area=amount(result.sampled_area, "km²"),
            )
        )


def _check_sentences(checks: UnseenScores, cutoff: Cutoff) -> list[str]:
    sentences = []
    if forecasts := checks.forecasts:
        flagged, hits = forecasts.outcomes(cutoff.value)
        sentences.append(
            tr(
                "Of {count:,} values, {passed:,} lay beyond the threshold, where the chances "
                "foretold {expected}. The cut-off marked {flagged:,} as at risk, and {hits:,} of "
                "those lay beyond it.",
                count=len(forecasts.happened),
                expected=amount(round(forecasts.chances.sum())),
                passed=int(forecasts.happened.sum()),
                flagged=flagged,
                hits=hits,
            )
        )
    held = (f"{amount(round(100 * own.held_90), '%')} ({n})" for n, own in checks.scores.items())
    sentences.append(
        tr("Intervals that should hold 90% of the values held {shares}.", shares=", ".join(held))
    )
    return sentences


def _diagnostics(report: Report, result: RiskResult) -> None:
    def draw(axes: Any) -> None:
        charts.histogram(axes, result.risk.zone_counts[0] * result.grid.cell_size**2 / 1e6)
        charts.label(axes, tr("Area (km²)"), tr("Realisations"))

    scores = dict(result.left_out.scores)
    for name, own in result.held_out.scores.items():
        scores[tr("{name}, held-out points", name=name)] = own
    if scores:
        caption = tr("Scores at values that each simulation never saw.")
        accuracy_section(report, scores, result.event.unit, caption, widths=False)
    report.chart(tr("The area beyond the threshold, in each realisation."), draw)
    if result.recipes:
        report.facts(
            {
                tr("Likeliest model, {method}", method=own.method): Code(own.model)
                for own in result.recipes
            }
        )


def _methods(report: Report, result: RiskResult) -> None:
    for recipe in result.recipes:
        sections.simulation_methods(report, recipe, result.event, result.grid.cell_size)
    if result.recipes:
        sections.drift_methods(report, result.recipes[0].drift)
    report.methods(
        tr(
            "The probability at each cell is the share of {count} realisations in which {event} "
            "({source}). The area beyond the threshold was measured in each realisation.",
            count=result.risk.zone_counts.shape[1],
            event=str(result.event),
            source=report.cite(refs.GOOVAERTS_1997),
        )
    )
    if result.left_out.scores or result.held_out.scores:
        accuracy_methods(report)
