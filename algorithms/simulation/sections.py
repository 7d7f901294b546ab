"""What the reports of a simulation and of a risk map share."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.simulation import ZoneAreas
from ...engine.statistics.transforms import Transform
from ..framework.palettes import HEAT
from ..kriging.effects_report import effects_section
from ..report import maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.estimation import transform_names
from .event import Event
from .origin import DriftSummary, Recipe

SAMPLE_COLOURS = ("#6fa8dc", "#111111")
"""Of the samples that are not beyond the threshold, and of those that are."""
_LEAST_FOR_BAND = 20
_PERCENTS = (5, 10, 25, 50, 75, 90)
"""The classes of a probability map. They are narrow at the low end, so a rare event shows."""


def area_sentence(event: Event, areas: ZoneAreas, count: int) -> str:
    """Say how much of the first zone is beyond the threshold, in `count` realisations."""
    expected = tr(
        "The area where {event} is expected to be {area}, or {percent} of the whole.",
        event=str(event),
        area=amount(_rounded(areas.mean[0]), "km²"),
        percent=amount(areas.percent[0], "%", 3 if areas.percent[0] > 99 else 2),
    )
    if count < _LEAST_FOR_BAND:
        return f"{expected} {tr('The realisations are too few to give its range.')}"
    low, high = _rounded(areas.low[0]), _rounded(areas.high[0])
    if low == high:
        return expected
    band = tr(
        "With a chance of 90% it is between {low} and {high}.",
        low=amount(low),
        high=amount(high, "km²"),
    )
    return f"{expected} {band}"


def _rounded(area: float) -> float:
    """Three digits, which is more than a simulated area is known to."""
    return float(f"{area:.3g}")


def probability_map(
    report: Report, grid: Grid, probability: Array, event: Event, samples: Array, beyond: Array
) -> None:
    """Draw the main map, with the (n, 2) samples parted by which are `beyond` the threshold."""
    cells = maps.Cells(grid, 100 * probability, tr("Probability (%)"), HEAT, levels=_PERCENTS)
    dots = (
        maps.Stations(samples[rows], label=label, colour=colour, marker=marker)
        for rows, label, colour, marker in zip(
            (~beyond, beyond), event.sample_labels, SAMPLE_COLOURS, "o^"
        )
    )
    report.result_map(f"{event.chance}.", cells, *dots)


def zones_table(report: Report, zones: Sequence[str], areas: ZoneAreas) -> None:
    """List the area beyond the threshold in each zone."""
    report.result_table(
        tr(
            "The area beyond the threshold. Each realisation gives one answer, and nine in ten "
            "lie between the 5% and the 95% columns."
        ),
        [tr("Zone"), tr("Area (km²)"), tr("Mean share (%)"), tr("Mean (km²)")]
        + [f"{level}% (km²)" for level in (5, 50, 95)],
        zip(zones, areas.total, areas.percent, areas.mean, areas.low, areas.median, areas.high),
    )


def drift_section(report: Report, drift: DriftSummary, unit: str) -> None:
    """Say which covariates mattered, and by how much."""
    if not (drift.effects or drift.scale):
        return
    report.heading(tr("Covariates and trend"))
    if drift.degree == 1:
        report.paragraph(tr("The map follows a linear trend."))
    elif drift.degree:
        report.paragraph(tr("The map follows a quadratic trend."))
    elif not drift.scale:
        report.paragraph(tr("No covariate is likely enough to help, so the map uses none."))
    effects_section(report, drift.effects, drift.trend, unit)


def handling(averaged: bool) -> str:
    """Say whether the chances allow for an uncertain model."""
    if averaged:
        return tr(
            "Each batch of realisations drew its own variogram, and each realisation its own mean "
            "and histogram, so the probabilities allow for those being uncertain."
        )
    return tr(
        "The variogram and the histogram were taken as known. With few samples that makes the "
        "probabilities too sure."
    )


def simulation_methods(report: Report, recipe: Recipe, event: Event, cell_size: float) -> None:
    """Say how one stack was drawn."""
    gaussian = recipe.method == "SGS"
    report.methods(
        tr(
            "{method} ({short}; {source}) drew realisations of {what} from {samples:,} samples, "
            "on cells of {size}, with {neighbors} neighbours for each cell.",
            method=tr("Sequential Gaussian simulation")
            if gaussian
            else tr("Sequential indicator simulation"),
            short=recipe.method,
            source=report.cite(refs.DEUTSCH_1998),
            what=event.variable,
            samples=recipe.samples,
            size=amount(cell_size, "m", 6),
            neighbors=recipe.neighbors,
        )
    )


def drift_methods(report: Report, drift: DriftSummary) -> None:
    """Say how covariates and a trend entered, if they did."""
    if not drift.scale:
        return
    report.methods(
        tr(
            "The drift, which is what covariates and a trend explain, was estimated by kriging. "
            "Its residuals were simulated, and each realisation added a drift with its own "
            "coefficients, drawn from their uncertainty."
        )
    )
    if (transform := Transform(drift.scale)) is not Transform.NONE:
        report.methods(tr("Transform: {name}.", name=transform_names()[transform]))
