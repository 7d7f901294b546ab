"""What every report on a network says: what "covered" means, and whether the records agree."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...engine.gauges import PlanCheck
from ...engine.gauges.acceptance import Coverage
from ...engine.gauges.accuracy import TypicalErrors, error_range
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.variogram.files import LOG, scale_title
from ..framework.palettes import DIVERGING, GREY
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.prose import compass_point
from ..report.variograms import model_code
from .inputs import NetworkInputs


def error_text(inputs: NetworkInputs, error: float, share: bool = True) -> str:
    """Put an error on the model's scale in the user's unit; for logarithms, as a `share` too."""
    factor, unit = inputs.error_scale()
    text = f"±{amount(factor * error, unit, 3 if factor * error >= 10 else 2)}"
    if share and inputs.values.scale == LOG and unit != "%":
        text += f" ({amount(100 * error, digits=2)}%)"
    return text


def place_text(inputs: NetworkInputs, point: Array) -> str:
    """Describe a place by its distance and direction from the nearest other present gauge."""
    offsets = point - inputs.gauges
    lengths = np.hypot(*offsets.T)
    gauge = int(np.where(lengths > 0, lengths, np.inf).argmin())
    east, north = offsets[gauge]
    return tr(
        "{distance} km {direction} of {gauge}",
        distance=amount(math.hypot(east, north) / 1000, digits=2),
        direction=compass_point(math.degrees(math.atan2(east, north))),
        gauge=inputs.names[gauge],
    )


def accuracy_text(inputs: NetworkInputs, coverage: Coverage, errors: TypicalErrors) -> str:
    """Say how accurate the present network is, and where it is weakest."""
    weakest = int(np.where(inputs.area.weights > 0, coverage.variance, -1).argmax())
    worst = float(inputs.criterion.standard_error(coverage.variance[weakest]))
    return tr(
        "With {count} gauge(s), {rainfall} has a typical error of {point} at a point, and {mean} "
        "for the area's mean. The weakest place is {place}, with {error}.",
        count=len(coverage.gauges),
        rainfall=_rainfall_text(inputs),
        point=error_text(inputs, errors.point),
        mean=error_text(inputs, errors.mean),
        place=place_text(inputs, inputs.area.cells[weakest]),
        error=error_text(inputs, worst),
    )


def coverage_text(inputs: NetworkInputs, ap: float) -> str:
    """Say how much of the area is covered, and at which allowed error."""
    if (percent := inputs.criterion.percent) is None:
        return tr("They cover {ap:.0f}% of the area.", ap=ap)
    if inputs.chooses_error:
        return tr(
            "At an allowed error of {percent:g}% that Kariz chose, they cover {ap:.0f}% of the "
            "area.",
            percent=percent,
            ap=ap,
        )
    return tr(
        "At an allowed error of {percent:g}%, they cover {ap:.0f}% of the area.",
        percent=percent,
        ap=ap,
    )


def _rainfall_text(inputs: NetworkInputs) -> str:
    names = {
        "year": tr("a year's rainfall"),
        "month": tr("a month's rainfall"),
        "day": tr("a wet day's rainfall") if inputs.values.scale == LOG else tr("a day's rainfall"),
    }
    return names.get(inputs.values.step, tr("the rainfall"))


def tolerance_text(inputs: NetworkInputs) -> str:
    """Put the criterion in words, and the tolerance in the unit of the rainfall."""
    criterion, tolerance, unit = inputs.criterion, inputs.tolerance, inputs.unit
    chance = 100 * criterion.alpha
    if criterion.percent is None:
        meaning = tr(
            "A place is covered if its estimated rainfall is within {k:g} standard deviation(s) "
            "of the truth, at least {chance:g} times in 100.",
            k=criterion.k,
            chance=chance,
        )
    else:
        meaning = tr(
            "A place is covered if its estimated rainfall is within {percent:g}% of the truth, at "
            "least {chance:g} times in 100.",
            percent=criterion.percent,
            chance=chance,
        )
    if tolerance is None:
        amounts = tr(
            "To see this in the unit of the rainfall, give the model's file or the records."
        )
    elif criterion.percent is not None:
        amounts = tr(
            "That is ±{error} where the rainfall is the mean of {mean}, and ±{dry_error} at the "
            "driest gauge, which gets {driest}.",
            error=amount(tolerance.at_mean, unit),
            mean=amount(tolerance.mean, unit),
            driest=amount(tolerance.driest, unit),
            dry_error=amount(tolerance.at_driest, unit),
        )
    else:
        amounts = tr(
            "That is ±{error}, or {share:.0f}% of the mean of {mean}. At the driest gauge, which "
            "gets {driest}, it is ±{dry_error}, or {dry_share:.0f}%.",
            error=amount(tolerance.at_mean, unit),
            share=100 * tolerance.at_mean / tolerance.mean,
            mean=amount(tolerance.mean, unit),
            driest=amount(tolerance.driest, unit),
            dry_error=amount(tolerance.at_driest, unit),
            dry_share=100 * tolerance.share_of_driest,
        )
    return f"{meaning} {amounts}"


def probability_cells(inputs: NetworkInputs, coverage: Coverage) -> maps.Cells:
    """pA on a map: red below α, and blue above it."""
    limits, label = (2 * inputs.criterion.alpha - 1, 1.0), tr("Acceptance probability")
    return maps.Cells(inputs.grid, coverage.probability, label, DIVERGING[::-1], limits)


def check_section(report: Report, check: PlanCheck | None) -> None:
    """The promised pA beside the observed, overall and by elevation."""
    report.trust()
    if check is None:
        report.paragraph(tr("The promised accuracy was not checked against any records."))
        return
    report.paragraph(
        tr(
            "As a test, the rainfall at the {count} gauges that move or close was estimated from "
            "the gauges that stay.",
            count=check.overall.gauges,
        )
        if check.of_closed
        else tr("As a test, the rainfall at each gauge was estimated from all the others.")
    )
    rows = [
        (
            " – ".join(map(amount, part.heights)) if part.heights else tr("All gauges"),
            part.gauges,
            *(round(figure, 1) for figure in (part.promised, part.observed, part.bias)),
        )
        for part in (check.overall, *check.classes)
    ]
    header = [tr("Elevation"), tr("Gauges"), tr("Promised pA (%)"), tr("Observed pA (%)")]
    first = 0 if check.classes else 1
    caption = tr(
        "How often the error was within the tolerance. A positive bias means too much rain."
    )
    report.table([*header[first:], tr("Bias (%)")], [row[first:] for row in rows], caption)
    low, high = error_range(check.recorded)
    report.paragraph(
        tr(
            "The variogram rests on {count} gauges, so the true errors may be {low:.2f} to "
            "{high:.2f} times those stated. The error of the area's mean cannot be tested. It "
            "leaves out what all gauges miss alike, such as snow, or rain on high ground.",
            count=check.recorded,
            low=low,
            high=high,
        )
    )


def closing_sections(report: Report, inputs: NetworkInputs, shown: Mapping[str, Coverage]) -> None:
    """Ap against α, the model and the grid, and the method."""
    criterion, alphas = inputs.criterion, np.arange(100, 200) / 200

    def draw(axes: Any) -> None:
        for name, coverage in shown.items():
            axes.plot(alphas, inputs.area.curve(coverage.probability, alphas), label=name)
        axes.axvline(criterion.alpha, color=GREY, ls=":")
        charts.label(axes, tr("Required probability α"), "Ap (%)", legend=len(shown) > 1)

    report.diagnostics()
    report.chart(tr("The stricter the requirement, the less of the area passes."), draw)
    report.facts(
        {
            tr("Variogram model"): model_code(criterion.model),
            tr("Area (km²)"): inputs.grid.count * inputs.grid.cell_size**2 / 1e6,
            tr("Cell size (m)"): inputs.grid.cell_size,
        }
    )
    report.methods(
        tr(
            "The acceptance probability pA is the chance that the kriging error is within the "
            "tolerance, and Ap is the share of the area where pA reaches α ({source}). The "
            "variogram was taken as known.",
            source=report.cite(refs.CHENG_2008),
        )
    )
    report.methods(
        tr(
            "A typical error is a kriging standard error, for one time step: about two estimates "
            "in three are closer than that. In the rainfall's unit it is given for a place with "
            "the gauges' mean rainfall."
        )
    )
    if scale := inputs.values.scale:
        report.methods(tr("The variogram was that of {scale}.", scale=scale_title(scale)))
    if criterion.terrain:
        report.methods(tr("The mean was a function of {terms}.", terms=tr("Elevation")))
