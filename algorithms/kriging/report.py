"""The report of kriging and cokriging."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.geometry.polygons import Polygon
from ...engine.kriging.rivals import MOST_COMPARED, MethodScore
from ...engine.runtime.messages import tr
from ..framework.legends import class_labels
from ..framework.palettes import HEAT
from ..report import maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.estimation import (
    TargetEstimates,
    describe_model,
    handling_methods,
    range_lead,
    stations_table,
)
from ..report.variograms import distribution_section
from ..variogram.labels import distance_text
from .effects_report import effects_section
from .fit_report import (
    PointFit,
    scores_lead,
    scores_section,
    station_pieces,
    targets_table,
    variograms_section,
)
from .layers import KrigedMap, Threshold

_NOTABLY_REMOTE = 0.2  # of the map; a tenth or so is usual


@dataclass(frozen=True)
class AreaResult:
    """A run over an area: its fit, and the results that were asked for.

    By covariate, `units` has its unit, and `outside` the share of places beyond its range.
    """

    fit: PointFit
    comparison: Mapping[str, MethodScore]
    targets: TargetEstimates | None
    mapped: KrigedMap | None
    boundary: Sequence[Polygon]
    threshold: Threshold | None
    units: Mapping[str, str]
    outside: Mapping[str, float]


def kriging_report(report: Report, result: AreaResult) -> None:
    """Show the maps and the tables, how far to trust them, and then the models and the data."""
    fit = result.fit
    estimator = fit.estimator
    report.results()
    _results(report, result)
    effects_section(report, fit.effects, fit.trend, report.unit, result.units, result.outside)
    scores_lead(report, fit)
    if result.mapped:
        _limits_of_the_scores(report, result.mapped, result)
    report.trust()
    report.paragraph(describe_model(estimator))
    _comparison(report, result)
    _error_maps(report, result)
    report.diagnostics()
    scores_section(report, fit)
    if result.mapped or result.targets:
        stations_table(report, fit.names, fit.validation, report.unit)
    variograms_section(report, fit)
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


def _results(report: Report, result: AreaResult) -> None:
    what, primary = report.quantity(), result.fit.supports.primary
    method = tr("cokriging") if result.fit.supports.secondary else tr("kriging")
    stations, doubtful = station_pieces(result.fit, primary.points)
    overlays = maps.Outline(result.boundary), stations, doubtful
    mapped, targets = result.mapped, result.targets
    if mapped and mapped.contouring.classes:
        range_lead(report, mapped.cells, method, len(result.fit.names))
        _area_finding(report, mapped, bool(result.boundary))
        _map_results(report, mapped, overlays)
        if result.threshold:
            _chance_map(report, mapped, result.threshold, overlays)
    elif targets:
        range_lead(report, targets.estimates, method, len(result.fit.names))
    else:
        observed = maps.Points(primary.points, primary.values, what, names=result.fit.names)
        report.result_map(tr("The values at the stations."), observed, doubtful)
        stations_table(report, result.fit.names, result.fit.validation, report.unit)
    if targets:
        piece = targets.piece(targets.estimates.estimate, what)
        report.result_map(tr("The estimate for each target."), piece, *overlays)
        chances = {}
        if threshold := result.threshold:
            chances[_chance_label(report, threshold)] = 100 * threshold.chance(targets.estimates)
        targets_table(report, targets, chances)


def _area_finding(report: Report, mapped: KrigedMap, bounded: bool) -> None:
    if not bounded:
        report.paragraph(tr("No boundary was given, so the map and its areas are of a rectangle."))
        return
    area = amount(sum(one.area_km2 for one in mapped.contouring.classes), "km²", 4)
    mean = amount(mapped.mean, report.unit)
    report.lead(
        tr(
            "The mean over the {area} mapped is {mean}, with a standard error of {error}.",
            area=area,
            mean=mean,
            error=amount(mapped.mean_error, report.unit, 2),
        )
        if mapped.mean_error > 0
        else tr("The mean over the {area} mapped is {mean}.", area=area, mean=mean)
    )


def _limits_of_the_scores(report: Report, mapped: KrigedMap, result: AreaResult) -> None:
    """Say where the map is less sure than cross-validation suggests."""
    if result.targets and any(result.fit.supports.kept_secondary):
        report.lead(
            tr(
                "These scores hold for the targets, where a secondary variable is known. Elsewhere "
                "on the map the errors are larger."
            )
        )
    if mapped.remote.share >= _NOTABLY_REMOTE:
        report.lead(
            tr(
                "About {share:.0f}% of the map is over {distance} from any station, which is "
                "further than these scores test: go by the standard error there.",
                share=100 * mapped.remote.share,
                distance=distance_text(mapped.remote.distance, 2),
            )
        )


def _map_results(report: Report, mapped: KrigedMap, overlays: Sequence[maps.Piece]) -> None:
    classes, grid, estimate = mapped.contouring.classes, mapped.grid, mapped.cells.estimate
    report.result_map(
        tr(
            "{what}, with its contours. The cells are {size} wide.",
            what=report.quantity(),
            size=distance_text(grid.cell_size),
        ),
        maps.Cells(grid, estimate, report.quantity(), levels=mapped.levels),
        maps.Contours(grid, estimate, [one.lower for one in classes[1:]]),
        *overlays,
    )
    labels = class_labels([classes[0].lower, *(one.upper for one in classes)])
    areas = np.array([one.area_km2 for one in classes])
    shares = 100 * areas / areas.sum()
    report.result_table(
        tr("The area in each class of the map."),
        [report.quantity(tr("Class")), tr("Area (km²)"), tr("Share of the area (%)")],
        zip(labels, areas, shares.round(1 if shares.min() >= 0.05 else 2)),
    )


def _chance_map(
    report: Report, mapped: KrigedMap, threshold: Threshold, overlays: Sequence[maps.Piece]
) -> None:
    percent = 100 * threshold.chance(mapped.cells)
    event = threshold.event(report.quantity(unit=""), report.unit)
    share = float(np.nanmean(percent))
    report.lead(
        tr("It is expected that {event} in {share:.0f}% of the area.", event=event, share=share)
    )
    piece = maps.Cells(mapped.grid, percent, _chance_label(report, threshold), HEAT, (0, 100))
    report.result_map(tr("The chance that {event}, in each cell.", event=event), piece, *overlays)


def _chance_label(report: Report, threshold: Threshold) -> str:
    event = threshold.event(report.quantity(unit=""), report.unit)
    return report.quantity(tr("Chance that {event}", event=event), "%")


def _error_maps(report: Report, result: AreaResult) -> None:
    overlays = maps.Outline(result.boundary), maps.Stations(result.fit.supports.primary.points)
    caption = tr("The standard error of the estimates. They are least sure where it is dark.")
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
        facts = {
            "own": amount(own[1].rmse, report.unit),
            "rival": amount(rmse, report.unit),
            "name": name,
        }
        report.paragraph(
            tr(
                "Of the methods compared, this run has the lowest RMSE, {own}. The next is "
                "“{name}”, with {rival}.",
                **facts,
            )
            if own[1].rmse <= rmse
            else tr(
                "Of the methods compared, “{name}” has the lowest RMSE: {rival}, against {own} "
                "for this run. Other stations could change their order.",
                **facts,
            )
        )
    caption = tr("The errors of each method at stations that were left out in turn.")
    if result.fit.trusted:
        caption += " " + tr("The doubtful value counts for every method.")
    if len(result.fit.names) > MOST_COMPARED:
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
    supports, options = result.fit.supports, result.fit.supports.options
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
    if result.fit.trend:
        report.methods(tr("A linear trend counted only as far as the data supported it."))
    elif options.mean is not None:
        report.methods(tr("The mean was given as {mean:g}.", mean=options.mean))
    elif not drift:
        report.methods(tr("The mean was an unknown constant."))
    if result.fit.estimator.observed.original_errors.any():
        report.methods(tr("Each station's own error variance was allowed for."))
    handling_methods(report, result.fit.estimator)
    report.methods(
        tr(
            "For comparison, the untransformed values were also estimated with no covariate: by "
            "ordinary kriging with the single best variogram, an exact thin-plate spline, inverse "
            "distance weighting with the power 2, and the nearest station."
        )
    )
