"""The report of a kriged rainfall series."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.records import Records
from ...engine.records.steps import step_name
from ...engine.runtime.arrays import Array, finite_mean, subset
from ...engine.runtime.messages import tr
from ...engine.series import RainSeries
from ...engine.series.intervals import RainEstimates
from ..framework.palettes import BLUE, HEAT
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.validation import agreement_chart
from ..report.variograms import model_code
from .rain_targets import RainTargets

_SHOWN_TIMES, _SHOWN_VALUES = 240, 4000


def series_report(
    report: Report, result: RainSeries, records: Records, targets: RainTargets, fitted: bool
) -> None:
    """The means by target, the scores beside the simpler methods, and each gauge's errors."""
    _results(report, result, records, targets)
    _scores(report, result)
    report.diagnostics()
    _by_gauge(report, result, records)
    report.facts({tr("Variogram model"): model_code(result.model.variogram)})
    report.methods(
        tr(
            "Each time was kriged from the gauges that reported ({source}). A basin's value is "
            "the mean over a lattice of points inside it. No estimate is below zero.",
            source=report.cite(refs.MATHERON_1963, refs.GOOVAERTS_1997),
        )
    )
    report.methods(
        tr(
            "One variogram was fitted to the square roots of all wet times together. A place was "
            "left dry where its kriged chance of rain was low. Intervals were sized on square "
            "roots, and calibrated on other gauges left out. A gap was corrected by a ridge "
            "regression on the gauge's own errors at other times."
        )
        if fitted
        else tr("The variogram model was given, and was kept in leave-one-out cross-validation.")
    )
    if drift := ", ".join(targets.covariates):
        report.methods(tr("The mean was a function of {terms}.", terms=drift))


def _results(report: Report, result: RainSeries, records: Records, targets: RainTargets) -> None:
    labels, step = records.labels(), step_name(records.step)
    report.lead(
        tr(
            "{count:,} {step} values from {first} to {last} were kriged from {gauges} gauges, for "
            "{targets} target(s). {gaps:,} gap(s) in the gauges' records were filled.",
            count=len(labels),
            step=step,
            first=labels[0],
            last=labels[-1],
            gauges=len(records.gauges),
            targets=len(targets.names),
            gaps=np.count_nonzero(np.isnan(result.observed) & np.isfinite(result.filled)),
        )
    )
    what = report.quantity(tr("Mean {step} rainfall", step=step))
    if not targets.names:
        gauges = maps.Points(result.points, _means(result.filled), what, names=records.gauges)
        report.result_map(tr("The mean at each gauge."), gauges)
        return
    found, means = result.targets, _means(result.targets.estimate)
    piece: maps.Piece = maps.Points(np.array([part[0] for part in targets.places]), means, what)
    if targets.polygons:
        piece = maps.Areas(targets.polygons, means, what)
    stations = maps.Stations(result.points, records.gauges)
    report.result_map(tr("The estimate for each target."), piece, stations)
    report.result_table(
        tr("The series of each target, in brief."),
        [tr("Target"), what, *map(report.quantity, (tr("Greatest"), tr("Mean standard error")))],
        zip(targets.names, means, np.fmax.reduce(found.estimate, axis=1), _means(found.std_error)),
    )
    report.results()
    report.chart(
        tr("The series of {name}, with its 95% band.", name=targets.names[0]),
        lambda axes: _draw_series(axes, records, found, report.quantity(tr("Rainfall"))),
        wide=True,
    )


def _scores(report: Report, result: RainSeries) -> None:
    scores = result.scores
    if np.isfinite(scores["new_site"].rmse):
        report.lead(
            tr(
                "At a place with no gauge the RMSE is {new}; inverse distance has {simple}. In a "
                "gauge's own gap it is {gap}.",
                new=amount(scores["new_site"].rmse, report.unit),
                simple=amount(scores["inverse_distance"].rmse, report.unit),
                gap=amount(scores["gap"].rmse, report.unit),
            )
        )
    names = {
        "new_site": tr("Kriging, at a new site"),
        "inverse_distance": tr("Inverse distance"),
        "thiessen": tr("Thiessen polygons"),
        "gap": tr("Kriging, in a gap"),
    }
    report.trust()
    report.paragraph(
        tr(
            "As a new site, a gauge is estimated with nothing of its own. As a gap, its other "
            "dates may help. Intervals are counted at times with rain somewhere. The mean over a "
            "basin errs less than a point does, but no gauge can test that."
        )
    )
    held = {name: 100 * share for name, share in result.coverage.items()}
    header = [tr("Method"), report.quantity("RMSE"), "NSE", tr("Bias (%)")]
    report.table(
        [*header, tr("Inside the 95% interval (%)")],
        [(name, *vars(scores[key]).values(), held.get(key)) for key, name in names.items()],
        tr("Scores at stations that were left out."),
    )


def _by_gauge(report: Report, result: RainSeries, records: Records) -> None:
    observed, estimated = result.observed, result.new_site.estimate
    wet = np.flatnonzero((observed + estimated).ravel() > 0)
    if len(shown := wet[subset(len(wet), _SHOWN_VALUES)]):
        agreement_chart(report, observed.flat[shown], estimated.flat[shown], unit=report.unit)
    errors = np.sqrt(_means((estimated - observed) ** 2))
    piece = maps.Points(result.points, errors, report.quantity("RMSE"), HEAT)
    report.map(tr("The error of each gauge as a new site."), piece, wide=False)
    gaps = (np.isnan(observed) & np.isfinite(result.filled)).sum(axis=1)
    header = map(report.quantity, (tr("Mean"), "RMSE", tr("Mean error")))
    report.table(
        [tr("Gauge"), tr("Gaps filled"), *header],
        zip(records.gauges, gaps, _means(observed), errors, _means(estimated - observed)),
        tr("Each station beside its estimate from the others."),
    )


def _draw_series(axes: Any, records: Records, found: RainEstimates, what: str) -> None:
    """The stretch round the first target's wettest time."""
    wettest, count = int(np.nan_to_num(found.estimate[0]).argmax()), len(records.times)
    start = max(min(wettest - _SHOWN_TIMES // 2, count - _SHOWN_TIMES), 0)
    shown, first = slice(start, start + _SHOWN_TIMES), found.take(slice(1))
    lower, upper = (limit[0, shown] for limit in first.interval())
    axes.fill_between(records.times[shown], lower, upper, color=BLUE, alpha=0.2, lw=0)
    axes.plot(records.times[shown], first.estimate[0, shown], color=BLUE, linewidth=0.9)
    charts.time_axis(axes, records.jalali)
    charts.label(axes, "", what)


def _means(values: Array) -> Array:
    return np.array([finite_mean(row) for row in values])
