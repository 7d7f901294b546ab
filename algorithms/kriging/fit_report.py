"""The sections on the fit that the reports of kriging over an area and along a river share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...engine.kriging import Estimator, PointSupports
from ...engine.kriging.effects import CovariateEffect, TrendEffect
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Validation
from ..report import maps
from ..report.document import Report, amount
from ..report.estimation import (
    TargetEstimates,
    estimates_table,
    transform_names,
    used_model_section,
)
from ..report.validation import validation_lead, validation_section
from ..report.variograms import VariogramPanel, model_code, sample_chart

_MOST_UNNAMED = 40


@dataclass(frozen=True)
class PointFit:
    """A fit to named stations.

    For cokriging, `alone` scores kriging of the value alone. If a value may be a gross error,
    `trusted` scores the other stations.
    """

    estimator: Estimator
    supports: PointSupports
    names: Sequence[str]
    validation: Validation
    alone: Validation | None
    panels: Sequence[VariogramPanel]
    effects: Sequence[CovariateEffect]
    trend: TrendEffect | None
    trusted: Validation | None


def station_pieces(fit: PointFit, points: Array) -> tuple[maps.Piece, maps.Piece]:
    """Draw the stations at their (n, 2) points on the map, and mark any suspected gross error."""
    rows = [fit.estimator.suspect.row] if fit.estimator.suspect else []
    names = ["" if row in rows else name for row, name in enumerate(fit.names)]
    numbered = all(map(str.isdecimal, fit.names))  # they would be read as values
    return (
        maps.Stations(points, () if numbered else names),
        maps.Doubtful(points[rows], [fit.names[row] for row in rows], tr("Doubtful value")),
    )


def _are_row_numbers(names: Sequence[str]) -> bool:
    """Tell whether the names only count the rows, and so mean nothing to a reader."""
    return all(name.isdecimal() and int(name) <= 2 * len(names) for name in names)


def targets_table(
    report: Report, targets: TargetEstimates, more: Mapping[str, Array] | None = None
) -> None:
    """List the targets' estimates, unless they are many and have no names."""
    if len(targets.names) > _MOST_UNNAMED and _are_row_numbers(targets.names):
        text = tr(
            "The output layer has the estimate and the 95% interval of each of the {count:,} "
            "targets.",
            count=len(targets.names),
        )
        report.paragraph(text)
    else:
        estimates_table(report, targets, more)


def scores_lead(report: Report, fit: PointFit) -> None:
    """Add the leave-one-out scores to the findings, also without any doubtful value."""
    validation_lead(report, fit.validation, report.unit)
    if fit.trusted and fit.trusted.rmse < 0.9 * fit.validation.rmse:
        rmse = amount(fit.trusted.rmse, report.unit)
        report.lead(tr("Without the doubtful value, the RMSE is {rmse}.", rmse=rmse))


def variograms_section(report: Report, fit: PointFit, unit: str = "m") -> None:
    """Show each direct and cross model over its sample variogram. `unit` is that of distances."""
    used_model_section(report, fit.estimator)
    several = len(fit.panels) > 1
    if several:
        rows = ((panel.name, model_code(panel.model)) for panel in fit.panels)
        report.table([tr("Variables"), tr("Model")], rows, tr("The direct and cross models."))
        scales = fit.estimator.representative.observed.secondary_transforms
        pairs = zip(fit.supports.secondary, scales)
        if named := [f"{variable.name} ({transform_names()[scale]})" for variable, scale in pairs]:
            report.paragraph(
                tr("Each secondary variable has its own scale: {scales}.", scales=", ".join(named))
            )
    one = tr("The model over the sample variogram, on the scale above and after any trend.")
    for panel in fit.panels:
        if len(panel.sample):
            caption = tr("The variogram of {name}.", name=panel.name) if several else one
            sample_chart(report, panel.sample, panel.model.straightened(), caption, unit)


def scores_section(report: Report, fit: PointFit) -> None:
    """Show leave-one-out; for cokriging, beside kriging alone, with advice if that wins."""
    validation, alone = fit.validation, fit.alone
    if alone is None:
        validation_section(report, {tr("Kriging"): validation}, report.unit)
        return
    supports = fit.supports
    kept = [one.name for one, known in zip(supports.secondary, supports.kept_secondary) if known]
    if alone.rmse < validation.rmse:
        rmse = amount(alone.rmse, report.unit)
        report.lead(tr("Kriging alone scores better, with an RMSE of {rmse}.", rmse=rmse))
        report.lead(tr("Use kriging, or measure the secondary variables at more places."))
    validation_section(report, {tr("Cokriging"): validation, tr("Kriging"): alone}, report.unit)
    report.paragraph(
        tr(
            "Each station that is left out keeps its value of {names}, as the targets have it too.",
            names=", ".join(kept),
        )
        if kept
        else tr(
            "Each station is left out with all its values. Cokriging does better than this where "
            "a secondary variable is known at the target itself."
        )
    )
