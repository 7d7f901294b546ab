"""The report of kriging and cokriging."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...engine.geometry.polygons import Polygon
from ...engine.kriging import Estimator, PointSupports
from ...engine.kriging.rivals import MOST_COMPARED, MethodScore
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Validation
from ..framework.legends import class_labels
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
from .layers import KrigedMap


@dataclass(frozen=True)
class AreaResult:
    """A run over an area: its stations' names and scores, and the results that were asked for."""

    estimator: Estimator
    supports: PointSupports
    names: Sequence[str]
    validation: Validation
    alone: Validation | None
    comparison: Mapping[str, MethodScore]
    panels: Sequence[VariogramPanel]
    targets: TargetEstimates | None
    mapped: KrigedMap | None
    boundary: Sequence[Polygon]


def kriging_report(report: Report, result: AreaResult) -> None:
    """Show the maps and the table, leave-one-out, the models and the data."""
    estimator = result.estimator
    _results(report, result)
    validation_lead(report, result.validation, report.unit)
    report.trust()
    report.paragraph(describe_handling(estimator))
    _error_maps(report, result)
    _comparison(report, result)
    report.diagnostics()
    scores_section(report, result.validation, result.alone)
    if result.mapped or result.targets:
        stations_table(report, result.names, result.validation, report.unit)
    variograms_section(report, estimator, result.panels)
    distribution_section(
        report, estimator.observed.original, report.quantity(), estimator.may_turn_negative
    )
    _methods(report, result)


def method_names(cokriged: bool) -> dict[str, str]:
    """Name the methods of `compare_methods` as users know them."""
    return {
        "own": tr("Cokriging (this run)") if cokriged else tr("Kriging (this run)"),
        "single_model": tr("Ordinary kriging, one model"),
        "spline": tr("Thin-plate spline"),
        "inverse_distance": tr("Inverse distance"),
        "thiessen": tr("Thiessen polygons"),
    }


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
    overlays = maps.Outline(result.boundary), maps.Stations(primary.points, result.names)
    mapped, targets = result.mapped, result.targets
    if mapped and mapped.contouring.classes:
        range_lead(report, mapped.cells, method, len(result.names))
        _map_results(report, mapped, overlays, bool(result.boundary))
    elif targets:
        range_lead(report, targets.estimates, method, len(result.names))
    else:
        observed = maps.Points(primary.points, primary.values, what, names=result.names)
        report.result_map(tr("The values at the stations."), observed)
        report.results()
        stations_table(report, result.names, result.validation, report.unit)
    if targets:
        piece = targets.piece(targets.estimates.estimate, what)
        report.result_map(tr("The estimate for each target."), piece, *overlays)
        estimates_table(report, targets)


def _map_results(
    report: Report, mapped: KrigedMap, overlays: Sequence[maps.Piece], bounded: bool
) -> None:
    classes = mapped.contouring.classes
    total = sum(one.area_km2 for one in classes)
    if bounded:
        report.lead(
            tr(
                "The mean over the {area} mapped is {mean}.",
                area=amount(total, "km²", 4),
                mean=amount(mapped.mean, report.unit),
            )
        )
    grid, estimate = mapped.grid, mapped.cells.estimate
    levels = [one.lower for one in classes[1:]]
    cells = maps.Cells(grid, estimate, report.quantity(), levels=mapped.levels)
    report.result_map(tr("The estimate."), cells, maps.Contours(grid, estimate, levels), *overlays)
    labels = class_labels([classes[0].lower, *(one.upper for one in classes)])
    report.result_table(
        tr("The area in each class of the map."),
        [report.quantity(tr("Class")), tr("Area (km²)"), tr("Share of the area (%)")],
        (
            (label, one.area_km2, round(100 * one.area_km2 / total, 1))
            for label, one in zip(labels, classes)
        ),
    )


def _error_maps(report: Report, result: AreaResult) -> None:
    overlays = maps.Outline(result.boundary), maps.Stations(result.supports.primary.points)
    caption = tr("The standard error.")
    if (mapped := result.mapped) and mapped.contouring.classes:
        label = report.quantity(tr("Standard error"))
        report.map(caption, maps.Cells(mapped.grid, mapped.cells.std_error, label, HEAT), *overlays)
    elif result.targets:
        report.map(caption, result.targets.error_piece(report), *overlays)


def _comparison(report: Report, result: AreaResult) -> None:
    own, *rivals = result.comparison.items()
    scored = [(score.rmse, name) for name, score in rivals if score.rmse > 0]
    if scored and own[1].rmse > 0:
        rmse, name = min(scored)
        report.paragraph(
            tr(
                "The RMSE of this run is {own}. The lowest of the other methods is {rival}: "
                "{name}.",
                own=amount(own[1].rmse, report.unit),
                rival=amount(rmse, report.unit),
                name=name,
            )
        )
    caption = tr("The errors of each method at stations that were left out in turn.")
    if len(result.names) > MOST_COMPARED:
        caption += " " + tr("A random {count:,} stations were scored.", count=MOST_COMPARED)
    errors = "RMSE", tr("Mean absolute error"), tr("Mean error")
    report.table(
        [tr("Method"), *map(report.quantity, errors), "NSE"],
        (
            (name, score.rmse, score.mae, score.bias, round(score.nse, 2))
            for name, score in result.comparison.items()
        ),
        caption,
    )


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
    report.methods(
        tr(
            "For comparison, the untransformed values were also estimated with no covariate: by "
            "ordinary kriging with the single best variogram, an exact thin-plate spline, inverse "
            "distance weighting with the power 2, and the nearest station."
        )
    )
