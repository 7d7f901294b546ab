"""The report of kriging and cokriging."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.kriging import Estimator, PointSupports
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Estimates, Validation
from ..framework.palettes import HEAT
from ..report import maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.estimation import (
    TargetEstimates,
    describe_handling,
    estimates_table,
    handling_methods,
    members_table,
    range_lead,
    stations_table,
)
from ..report.validation import validation_lead, validation_section
from ..report.variograms import (
    VariogramPanel,
    distribution_section,
    fit_method,
    model_code,
    model_section,
    sample_chart,
)


@dataclass(frozen=True)
class AreaResult:
    """A run over an area: its stations' names and scores, and the results that were asked for."""

    estimator: Estimator
    supports: PointSupports
    names: Sequence[str]
    validation: Validation
    alone: Validation | None
    panels: Sequence[VariogramPanel]
    targets: TargetEstimates | None
    mapped: tuple[Grid, Estimates] | None


def kriging_report(report: Report, result: AreaResult) -> None:
    """Show the maps and the table, leave-one-out, the models and the data."""
    estimator = result.estimator
    _results(report, result)
    validation_lead(report, result.validation, report.unit)
    report.trust()
    report.paragraph(describe_handling(estimator))
    _error_maps(report, result)
    scores_section(report, result.validation, result.alone)
    report.diagnostics()
    variograms_section(report, estimator, result.panels)
    distribution_section(
        report, estimator.observed.original, report.quantity(), estimator.may_turn_negative
    )
    _methods(report, result)


def variograms_section(
    report: Report, estimator: Estimator, panels: Sequence[VariogramPanel], unit: str = "m"
) -> None:
    """Show each direct and cross model over its sample variogram. `unit` is that of distances."""
    model_section(report, estimator.model, estimator.fits, fit_method(True))
    members_table(report, estimator)
    several = len(panels) > 1
    if several:
        rows = ((panel.name, model_code(panel.model)) for panel in panels)
        report.table([tr("Variables"), tr("Model")], rows, tr("The direct and cross models."))
    for panel in panels:
        if len(panel.sample):
            caption = panel.name if several else ""
            sample_chart(report, panel.sample, panel.model.straightened(), caption, unit)


def scores_section(report: Report, validation: Validation, alone: Validation | None) -> None:
    """Show leave-one-out; for cokriging, beside kriging `alone`, with advice if that wins."""
    if alone is None:
        validation_section(report, {tr("Kriging"): validation}, report.unit)
        return
    if alone.rmse < validation.rmse:
        report.lead(
            tr(
                "Cokriging scores worse than kriging, whose RMSE is {rmse}. Use kriging, unless a "
                "secondary variable is known at the targets themselves.",
                rmse=amount(alone.rmse, report.unit),
            )
        )
    validation_section(report, {tr("Cokriging"): validation, tr("Kriging"): alone}, report.unit)
    report.paragraph(
        tr(
            "Each station is left out with all its values. Cokriging does better than this where "
            "a secondary variable is known at the target itself."
        )
    )


def _results(report: Report, result: AreaResult) -> None:
    what, primary = report.quantity(), result.supports.primary
    method = tr("Cokriging") if result.supports.secondary else tr("Kriging")
    stations = maps.Stations(primary.points, result.names)
    if result.mapped and np.isfinite(result.mapped[1].estimate).any():
        grid, cells = result.mapped
        range_lead(report, cells, method, len(result.names))
        report.result_map(tr("The estimate."), maps.Cells(grid, cells.estimate, what), stations)
    elif result.targets:
        range_lead(report, result.targets.estimates, method, len(result.names))
    else:
        observed = maps.Points(primary.points, primary.values, what, names=result.names)
        report.result_map(tr("The values at the stations."), observed)
    if targets := result.targets:
        piece = targets.piece(targets.estimates.estimate, what)
        report.result_map(tr("The estimate for each target."), piece, stations)
        estimates_table(report, targets)
    else:
        report.results()
        stations_table(report, result.names, result.validation, report.unit)


def _error_maps(report: Report, result: AreaResult) -> None:
    stations, caption = maps.Stations(result.supports.primary.points), tr("The standard error.")
    if result.mapped and np.isfinite(result.mapped[1].estimate).any():
        grid, cells = result.mapped
        label = report.quantity(tr("Standard error"))
        report.map(caption, maps.Cells(grid, cells.std_error, label, HEAT), stations)
    elif result.targets:
        report.map(caption, result.targets.error_piece(report), stations)


def _methods(report: Report, result: AreaResult) -> None:
    supports, options = result.supports, result.supports.options
    drift = [*supports.primary.covariates, *([tr("the coordinates")] if options.trend else [])]
    facts = {"what": report.quantity(unit=""), "count": len(supports)}
    if supports.secondary:
        sentence = tr(
            "{what} was estimated from {count} stations by cokriging with {others}, under a linear "
            "model of coregionalisation ({source}).",
            others=", ".join(variable.name for variable in supports.secondary),
            source=report.cite(refs.GOOVAERTS_1997),
            **facts,
        )
    else:
        sentence = tr(
            "{what} was estimated from {count} stations by kriging ({source}).",
            source=report.cite(refs.MATHERON_1963, refs.CRESSIE_1993),
            **facts,
        )
    report.methods(sentence)
    if drift:
        report.methods(tr("The mean was a function of {terms}.", terms=", ".join(drift)))
    elif options.mean is None:
        report.methods(tr("The mean was an unknown constant."))
    else:
        report.methods(tr("The mean was given as {mean:g}.", mean=options.mean))
    handling_methods(report, result.estimator)
