"""The report of Top-Kriging."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...engine.catchments import CatchmentSupports, GaugedCatchments
from ...engine.catchments.fitting import GaugePairs, area_curves
from ...engine.geometry.polygons import Polygon
from ...engine.kriging import Estimator
from ...engine.kriging.effects import CovariateEffect
from ...engine.kriging.priors import primary_model
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Validation
from ...engine.variogram import Variogram
from ..framework.palettes import BLUE, ORANGE
from ..kriging.effects_report import effects_section
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.estimation import (
    TargetEstimates,
    describe_model,
    estimates_table,
    handling_methods,
    range_lead,
    stations_table,
    used_model_section,
)
from ..report.validation import validation_lead, validation_section
from .descriptors import descriptor_name
from .layers import MOST_LISTED

_MOST_NAMED = 3
_MOST_LABELLED = 8
_NEAREST_NAMED = 12


@dataclass(frozen=True)
class FlowResult:
    """What a run on catchments found. With `divisors`, in km², `validation` is per km²."""

    names: Sequence[str]
    areas: Array
    """The gauges', in km²."""
    marks: Sequence[maps.Piece]
    """The gauges on a map."""
    validation: Validation
    divisors: Array | None
    effects: Sequence[CovariateEffect] = ()
    logarithms: Validation | None = None
    """For floods, the validation on the scale on which it is judged."""
    error: float | None = None
    """The typical error as a share, for flows of very different sizes."""
    meaning: str = ""
    """A sentence on what the variable is."""
    targets: TargetEstimates | None = None
    target_areas: Array | None = None
    rivers: tuple[Sequence[Any], Array] | None = None
    """Each reach's lines, and its estimate."""
    dry: Array | None = None
    """Each target's chance of no flow, if some gauges have none."""

    @property
    def totals(self) -> Validation:
        """The validation in the unit of the data."""
        return self.validation if self.divisors is None else self.validation.scaled(self.divisors)

    @property
    def lists_targets(self) -> bool:
        """Whether the targets are few enough for a table. Otherwise it lists the gauges."""
        return self.targets is not None and len(self.targets.names) <= MOST_LISTED

    def scored_unit(self, report: Report) -> str:
        """The unit in which scores and effects are shown."""
        if self.divisors is None:
            return report.unit
        if self.scored_factor(report) != 1:
            return "L/s/km²"
        return tr("{unit} per km²", unit=report.unit).strip()

    def scored_factor(self, report: Report) -> float:
        """What takes a fitted value to the `scored_unit`."""
        return 1000 if self.divisors is not None and report.unit in ("m³/s", "m3/s") else 1

    def in_scored_unit(self, report: Report, validation: Validation) -> Validation:
        """Any validation of the fitted values, in the `scored_unit`."""
        return validation.scaled(np.full(len(self.names), self.scored_factor(report)))


def topkriging_report(
    report: Report,
    result: FlowResult,
    estimator: Estimator,
    supports: CatchmentSupports,
    pairs: GaugePairs,
    centroids: Validation | None,
) -> None:
    """The estimates, their scores beside those of kriging on `centroids`, and the model."""
    method = tr("Top-Kriging")
    flow_results(report, result, method)
    if result.dry is not None:
        report.lead(
            tr(
                "It is zero at {gauges} gauge(s), and likely zero in {count:,} catchment(s).",
                gauges=np.count_nonzero(result.validation.observed == 0),
                count=np.count_nonzero(result.dry > 0.5),
            )
        )
    report.trust()
    report.paragraph(describe_model(estimator))
    if result.logarithms:
        report.paragraph(
            tr(
                "The verdict rests on the logarithms of the values, whose NSE is {nse:.2f}. A few "
                "large floods decide the scores below.",
                nse=result.logarithms.nse,
            )
        )
    flow_trust(report, result)
    scores = {method: result.validation}
    if centroids:
        scores[tr("Ordinary kriging on centroids")] = centroids
    scores = {name: result.in_scored_unit(report, found) for name, found in scores.items()}
    validation_section(report, scores, result.scored_unit(report))
    report.diagnostics()
    used_model_section(report, estimator, supports.options.reml)
    model = primary_model(estimator.representative.model)
    regularisation_charts(report, supports.gauges, pairs, model)
    if result.lists_targets:
        stations_table(report, result.names, result.totals, report.unit)
    report.methods(
        tr(
            "{what} was estimated from {count} gauges by Top-Kriging ({source}), which takes each "
            "value as a mean over the whole catchment.",
            what=report.quantity(unit=""),
            count=len(supports),
            source=report.cite(refs.SKOIEN_2006),
        )
    )
    if terms := list(map(descriptor_name, supports.gauges.trend.names)):
        report.methods(tr("The mean was a function of {terms}.", terms=", ".join(terms)))
    handling_methods(report, estimator)


def flow_results(report: Report, result: FlowResult, method: str) -> None:
    """The finding, the map and the table of any method that estimates for catchments."""
    what = report.quantity()
    if result.meaning:
        report.lead(result.meaning)
    if targets := result.targets:
        if len(targets.names) <= _MOST_NAMED:
            found = targets.estimates
            for site in zip(targets.names, found.estimate, *found.interval()):
                site_lead(report, report.quantity(unit=""), *site)
        elif result.divisors is None or result.target_areas is None:
            range_lead(report, targets.estimates, method, len(result.names))
        else:
            _totals_lead(report, targets, result.target_areas, result.areas)
        if result.rivers and np.isfinite(result.rivers[1]).any():
            rivers = maps.Lines(*result.rivers, what)
            report.result_map(tr("{what} on each reach.", what=what), rivers, *result.marks)
        else:
            places = targets.names, targets.points, targets.polygons
            targets_map(report, *places, targets.estimates.estimate, what, result.marks)
    else:
        gauges_map(report, result.marks, result.names, result.totals.observed, what)
    if targets and result.lists_targets:
        chance = tr("Chance of no flow (%)")
        dry = {} if result.dry is None else {chance: (100 * result.dry).round()}
        estimates_table(report, targets, dry)
    else:
        _gauges_table(report, result)
    report.results()
    factor, unit = result.scored_factor(report), result.scored_unit(report)
    effects = [
        replace(
            effect,
            name=descriptor_name(effect.name),
            slope=factor * effect.slope,
            low=factor * effect.low,
            high=factor * effect.high,
        )
        for effect in result.effects
    ]
    effects_section(report, effects, None, unit)
    if result.error is None:
        validation_lead(report, result.in_scored_unit(report, result.validation), unit)
    elif result.validation.observed.all():
        agreement_lead(report, result.validation, result.error)


def site_lead(
    report: Report, what: str, name: str, estimate: float, lower: float, upper: float
) -> None:
    """The answer at one named site."""
    report.lead(
        tr(
            "{what} at {name}: {value}, with a 95% interval of {lower} to {upper}.",
            what=what,
            name=name,
            value=amount(estimate, report.unit),
            lower=amount(lower),
            upper=amount(upper, report.unit),
        )
    )


def agreement_lead(report: Report, validation: Validation, error: float) -> None:
    """The scores in one sentence, for flows of very different sizes. `error` is the typical one."""
    if not np.isfinite(error + validation.coverage):
        return
    count = len(validation.observed)
    margin = f"{100 * error:.0f}%"
    if error >= 1:
        margin = tr("a factor of {factor}", factor=amount(1 + error, digits=2))
    report.lead(
        tr(
            "When each of the {count} gauges was estimated from the others, half came within "
            "{margin} of their own value, and {held} lay inside their 95% interval.",
            count=count,
            margin=margin,
            held=round(count * validation.coverage),
        )
    )


def targets_map(
    report: Report,
    names: Sequence[str],
    points: Array,
    outlines: Sequence[Polygon] | None,
    values: Array,
    what: str,
    gauges: Sequence[maps.Piece],
) -> None:
    """Map m targets among the gauges: a few with their values written, and more by colour."""
    pieces: list[maps.Piece]
    if len(names) <= _MOST_LABELLED:
        labels = [f"{name}: {amount(value)}" for name, value in zip(names, values)]
        sites = maps.Stations(points, labels, what, ORANGE, "*")
        pieces = [maps.Outline(outlines or [], tr("Ungauged catchments")), sites]
        gauges = [_named_near(piece, points) for piece in gauges]
    elif outlines is None:
        pieces = [
            maps.Points(points, values, what, names=names if len(names) <= MOST_LISTED else ())
        ]
    else:
        pieces = [maps.Areas(outlines, values, what)]
    report.result_map(tr("{what} in the ungauged catchments.", what=what), *pieces, *gauges)


def gauges_map(
    report: Report, marks: Sequence[maps.Piece], names: Sequence[str], values: Array, what: str
) -> None:
    """Map the gauges of `layers.gauge_marks`, coloured by (n,) values."""
    stations, doubtful = marks
    piece = maps.Points(stations.vertices(), values, what, names=names)
    report.result_map(tr("{what} at the gauges.", what=what), piece, doubtful)


def _named_near(piece: maps.Piece, sites: Array) -> maps.Piece:
    """Name only the gauges near the sites, so that the sites' labels stand out."""
    if not (isinstance(piece, maps.Stations) and len(sites)):
        return piece
    distances = np.linalg.norm(piece.points[:, None] - sites, axis=2).min(axis=1)
    near = np.argsort(np.argsort(distances)) < _NEAREST_NAMED
    return replace(piece, names=[name if own else "" for name, own in zip(piece.names, near)])


def _totals_lead(report: Report, targets: TargetEstimates, areas: Array, gauged: Array) -> None:
    """The range of totals only reflects the areas, so give the outlet's and the typical error."""
    found, row = targets.estimates, int(np.argmax(areas))
    lower, upper = found.interval()
    report.lead(
        tr(
            "{what} was estimated for {count:,} catchments from {gauges} gauges. For the largest, "
            "of {area}, it is {value}, with a 95% interval of {lower} to {upper}.",
            what=report.quantity(unit=""),
            count=len(areas),
            gauges=len(gauged),
            area=amount(areas[row], "km²"),
            value=amount(found.estimate[row], report.unit),
            lower=amount(lower[row]),
            upper=amount(upper[row], report.unit),
        )
    )
    if (times := areas[row] / gauged.max()) >= 2:
        report.lead(
            tr("That is {times} times the largest gauged area.", times=amount(times, digits=2))
        )
    if (flowing := found.estimate > 0).any():
        share = np.median(found.std_error[flowing] / found.estimate[flowing])
        report.lead(
            tr("A typical estimate has a standard error of {share:.0f}%.", share=100 * share)
        )


def _gauges_table(report: Report, result: FlowResult) -> None:
    """Reaches have no names, so the table of results lists the gauges."""
    totals = result.totals
    limits = tr("From the other gauges"), tr("Lower 95% limit"), tr("Upper 95% limit")
    header = [tr("Gauge"), tr("Area (km²)"), report.quantity(), *map(report.quantity, limits)]
    found = totals.estimates
    columns = [result.areas, totals.observed, found.estimate, *found.interval()]
    order = np.argsort(-result.areas, kind="stable")
    report.result_table(
        tr("The gauges, largest first, each beside its estimate from the others."),
        header,
        zip((result.names[row] for row in order), *(column[order] for column in columns)),
    )


def flow_trust(report: Report, result: FlowResult) -> None:
    """Where the estimates are least sure, and what the scores are of."""
    if result.targets and len(result.targets.names) > _MOST_LABELLED:
        found = result.targets.estimates
        piece = result.targets.error_piece(report)
        if result.divisors is not None and (found.estimate > 0).any():
            shares = 100 * found.std_error / np.where(found.estimate > 0, found.estimate, np.nan)
            piece = result.targets.error_piece(report, shares, "%")
        caption = tr("{name}: standard error", name=report.quantity(unit="")) + "."
        report.map(caption, piece, *result.marks)
    if result.divisors is not None:
        report.paragraph(
            tr(
                "The scores in this report are for the value per km². For totals the NSE is "
                "{nse:.2f}, which mostly reflects the areas.",
                nse=result.totals.nse,
            )
        )


def regularisation_charts(
    report: Report, gauges: GaugedCatchments, pairs: GaugePairs, model: Variogram
) -> None:
    """Observed against regularised semivariance, and the model at several areas."""
    modelled = pairs.curve.modelled(model)
    shown = (modelled > 0) & (pairs.curve.gamma > 0)

    def draw_pairs(axes: Any) -> None:
        sizes = charts.pair_sizes(pairs.pairs[shown])
        axes.scatter(modelled[shown], pairs.curve.gamma[shown], sizes, BLUE, alpha=0.6)
        axes.set(xscale="log", yscale="log")
        charts.diagonal(axes)
        charts.plain_log_ticks(axes)
        charts.label(axes, tr("Regularised semivariance"), tr("Observed semivariance"))

    def draw_areas(axes: Any) -> None:
        lags, curves = area_curves(gauges, model)
        axes.plot(lags / 1000, model.continuous(lags), "k--", label=tr("Point, without nugget"))
        for name, curve in curves.items():
            axes.plot(lags / 1000, curve, label=name)
        axes.set(xlim=(0, None), ylim=(0, None))
        charts.label(axes, tr("Distance (km)"), tr("Semivariance"), legend=True)

    if shown.any():
        report.chart(
            tr(
                "Classes of gauge pairs, sized by their count. A good model puts them near the "
                "line."
            ),
            draw_pairs,
        )
        report.chart(
            tr("The model between two square catchments. Larger ones differ less."), draw_areas
        )
