"""The reports of kriging and cokriging."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.kriging import Estimator, PointSupports
from ...engine.kriging.priors import primary_model
from ...engine.kriging.study import residual_sample
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.statistics.estimates import Estimates, Validation
from ...engine.variogram import Coregionalisation, Variogram
from ..framework.palettes import HEAT
from ..report import maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.estimation import (
    Placed,
    describe_handling,
    estimates_table,
    handling_methods,
    members_table,
    range_lead,
    stations_table,
)
from ..report.validation import validation_lead, validation_section
from ..report.variograms import (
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
    targets: Placed | None
    mapped: tuple[Grid, Estimates] | None


def kriging_report(report: Report, result: AreaResult, progress: Progress) -> None:
    """The maps and the table, leave-one-out, the models and the data."""
    estimator, supports = result.estimator, result.supports
    _results(report, result)
    validation_lead(report, result.validation, report.unit)
    report.trust()
    report.paragraph(describe_handling(estimator))
    _error_maps(report, result)
    comparison_section(report, estimator, supports, result.validation, progress)
    report.diagnostics()
    models_section(report, estimator, supports)
    distribution_section(
        report, estimator.observed.original, report.quantity(), estimator.may_turn_negative
    )
    _methods(report, result)


def models_section(
    report: Report, estimator: Estimator, supports: PointSupports, unit: str = "m"
) -> None:
    """Every direct and cross model, over its sample variogram. `unit` is that of distances."""
    model_section(report, estimator.model, estimator.fits, fit_method(True))
    members_table(report, estimator)
    model, variables = estimator.best.model, supports.variables(estimator.observed)
    models = (Coregionalisation.of([model]) if isinstance(model, Variogram) else model).models
    pairs = list(itertools.combinations_with_replacement(range(len(variables)), 2))
    names = [" × ".join(dict.fromkeys((variables[i].name, variables[j].name))) for i, j in pairs]
    if len(pairs) > 1:
        rows = zip(names, (model_code(models[i][j]) for i, j in pairs))
        report.table([tr("Variables"), tr("Model")], rows, tr("The direct and cross models."))
    for (i, j), name in zip(pairs, names):
        if len(sample := residual_sample(variables[i], variables[j], supports.options)):
            caption = name if len(pairs) > 1 else ""
            sample_chart(report, sample, models[i][j].straightened(), caption, unit)


def comparison_section(
    report: Report,
    estimator: Estimator,
    supports: PointSupports,
    validation: Validation,
    progress: Progress,
) -> None:
    """Leave-one-out; for cokriging, beside kriging of the value alone, with advice if that wins."""
    if not supports.secondary:
        validation_section(report, {tr("Kriging"): validation}, report.unit)
        return
    given = estimator.settings.model
    settings = replace(estimator.settings, model=given and primary_model(given))
    alone = Estimator(supports.without_secondary(), settings)
    rival = alone.fit(validation.observed, progress=progress).cross_validate(progress)
    if rival.rmse < validation.rmse:
        report.lead(
            tr(
                "Cokriging scores worse than kriging, whose RMSE is {rmse}. Use kriging, unless a "
                "secondary variable is known at the targets themselves.",
                rmse=amount(rival.rmse, report.unit),
            )
        )
    validation_section(report, {tr("Cokriging"): validation, tr("Kriging"): rival}, report.unit)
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
