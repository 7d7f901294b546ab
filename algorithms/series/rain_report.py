"""The report of a kriged rainfall series."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.records import Records
from ...engine.records.steps import step_name
from ...engine.runtime.arrays import Array, finite_mean, subset
from ...engine.runtime.messages import tr
from ...engine.series import RainSeries
from ...engine.series.gridded import long_term_means
from ...engine.series.intervals import RainEstimates
from ...engine.series.rainfall import ProductTest
from ...engine.series.screening import SPIKE, STUCK, GaugeFault
from ..framework.palettes import BLUE, HEAT
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.validation import agreement_chart
from ..report.variograms import model_code
from .gridded_input import GriddedRain
from .rain_targets import RainTargets

_SHOWN_TIMES, _SHOWN_VALUES = 400, 4000
_NOTED_SHIFT = 0.03


def series_report(
    report: Report,
    result: RainSeries,
    records: Records,
    targets: RainTargets,
    faults: Sequence[GaugeFault],
    gridded: GriddedRain | None,
    mean_map: tuple[Grid, Array] | None,
) -> None:
    """Give the means by target, the scores beside the simpler methods, and each gauge's errors."""
    _lead(report, result, records, targets)
    _result_map(report, result, records, targets, faults, mean_map)
    _targets(report, result, records, targets)
    _scores(report, result)
    if gridded and result.product:
        _product(report, result.product, gridded)
    report.diagnostics()
    _faults(report, records, faults)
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
        if result.mapper and result.mapper.kriging.automatic
        else tr("The variogram model was given, and was kept in leave-one-out cross-validation.")
    )
    if drift := ", ".join(targets.covariates):
        report.methods(tr("The mean was a function of {terms}.", terms=drift))


def product_finding(test: ProductTest, unit: str) -> str:
    """Say what the gridded rain is worth beside the gauges."""
    scores = {name: amount(score.rmse, unit) for name, score in test.scores.items()}
    figures = tr(
        "The RMSE is {gauges} with the gauges alone, {product} with the gridded rain alone, and "
        "{together} with the two together.",
        **scores,
    )
    if test.share < 1:
        figures += " " + tr(
            "That is for the {share:.0f}% of the gauges' values that it covers.",
            share=np.floor(100 * test.share),
        )
    if test.clear:
        worth = tr("The gridded rain lowers the error by {gain:.0%}, and was used.", gain=test.gain)
    elif test.weights:
        worth = tr(
            "These data do not allow a clear gain from the gridded rain; it counts only as far as "
            "the gauges bear it out."
        )
    else:
        worth = tr("These data do not allow a gain from the gridded rain, so it was not used.")
    if abs(test.shift) >= _NOTED_SHIFT:
        worth += " " + tr(
            "With the gridded rain, the targets' total is {ratio:.0%} of what the gauges alone "
            "give. No gauge tests what it adds far from the network.",
            ratio=1 + test.shift,
        )
    return f"{figures} {worth}"


def _lead(report: Report, result: RainSeries, records: Records, targets: RainTargets) -> None:
    labels, step = records.labels(), step_name(records.step)
    if len(targets.names) == 1:
        text = tr(
            "The mean {step} rainfall of {name} is {mean}.",
            step=step,
            name=targets.names[0],
            mean=amount(finite_mean(result.targets.estimate[0]), report.unit),
        )
        report.lead(text)
    elif targets.names:
        means = long_term_means(result.targets.estimate)
        text = tr(
            "The mean {step} rainfall of the {count} targets runs from {low} to {high}.",
            step=step,
            count=len(means),
            low=amount(means.min(), report.unit),
            high=amount(means.max(), report.unit),
        )
        report.lead(text)
    report.lead(
        tr(
            "The series runs from {first} to {last}, and rests on {gauges} gauges, in whose "
            "records {gaps:,} gap(s) (was|were) filled.",
            first=labels[0],
            last=labels[-1],
            gauges=len(records.gauges),
            gaps=np.count_nonzero(np.isnan(result.observed) & np.isfinite(result.filled)),
        )
    )


def _result_map(
    report: Report,
    result: RainSeries,
    records: Records,
    targets: RainTargets,
    faults: Sequence[GaugeFault],
    mean_map: tuple[Grid, Array] | None,
) -> None:
    what = report.quantity(tr("Mean {step} rainfall", step=step_name(records.step)))
    stations = maps.Stations(result.points, records.gauges, tr("Gauges"))
    means = long_term_means(result.targets.estimate)
    caption = tr("The estimate for each target.")
    pieces: list[maps.Piece]
    if mean_map:
        caption = tr("The mean of the maps.")
        pieces = [maps.Cells(*mean_map, what), maps.Outline(targets.polygons or []), stations]
    elif len(targets.polygons or ()) > 1:
        pieces = [maps.Areas(targets.polygons or [], means, what), stations]
    elif targets.names and not targets.polygons:
        pieces = [maps.Points(np.vstack(targets.places), means, what), stations]
    else:
        caption = tr("The mean at each gauge.")
        means = long_term_means(result.filled)
        gauges = maps.Points(result.points, means, what, names=records.gauges)
        pieces = [maps.Outline(targets.polygons or []), gauges]
    if doubted := sorted({fault.gauge for fault in faults}):
        pieces.append(
            maps.Doubtful(result.points[doubted], [records.gauges[row] for row in doubted])
        )
    report.result_map(caption, *pieces)


def _targets(report: Report, result: RainSeries, records: Records, targets: RainTargets) -> None:
    if not targets.names:
        return
    found = result.targets
    wet_errors = np.where(found.estimate > 0, found.std_error, np.nan)
    header = (tr("Mean"), tr("Greatest"), tr("Mean standard error when wet"))
    report.result_table(
        tr("The series of each target, in brief."),
        [tr("Target"), *map(report.quantity, header)],
        zip(
            targets.names,
            long_term_means(found.estimate),
            np.fmax.reduce(found.estimate, axis=1),
            long_term_means(wet_errors),
        ),
    )
    wettest, count = int(np.nan_to_num(found.estimate[0]).argmax()), len(records.times)
    start = max(min(wettest - _SHOWN_TIMES // 2, count - _SHOWN_TIMES), 0)
    shown = slice(start, start + _SHOWN_TIMES)
    caption = tr("The series of {name}, with its 95% band.", name=targets.names[0])
    if count > _SHOWN_TIMES:
        caption += " " + tr("Only the part round its greatest value is shown.")
    what = report.quantity(tr("Rainfall"))
    report.results()
    report.chart(caption, lambda axes: _draw_series(axes, records, found, shown, what), wide=True)


def _product(report: Report, test: ProductTest, gridded: GriddedRain) -> None:
    report.answer(tr("Does the gridded rain help?"), product_finding(test, report.unit))
    names = {
        "gauges": tr("Gauges alone"),
        "product": tr("Gridded rain alone"),
        "together": tr("The two together"),
    }
    report.table(
        [tr("Source"), report.quantity("RMSE"), "NSE", tr("Bias (%)")],
        [(name, *vars(test.scores[key]).values()) for key, name in names.items()],
        tr("The gridded rain “{name}” beside the gauges, at gauges left out.", name=gridded.name),
    )
    report.paragraph(
        tr(
            "Alone, the product is scored by the cell that holds each gauge. If it was itself "
            "corrected with these gauges, its scores here flatter it."
        )
    )
    report.methods(gridded.dating)
    if weights := test.weights:
        report.methods(
            tr(
                "Each time's band was a covariate, scaled to the gauges' total, with a slope of "
                "about {slope:.2f}, where 1 is full trust. The product's long-term pattern had a "
                "slope of {pattern:.2f}. Both were fitted anew without the gauges being tested.",
                slope=weights.slope,
                pattern=weights.pattern,
            )
        )


def _faults(report: Report, records: Records, faults: Sequence[GaugeFault]) -> None:
    labels, kinds = records.labels(), {STUCK: tr("Stuck"), SPIKE: tr("Spike")}
    rows = [
        (records.gauges[f.gauge], kinds[f.kind], labels[f.first], labels[f.last], f.value)
        for f in faults
    ]
    if rows:
        header = [tr("Gauge"), tr("Doubt"), tr("From"), tr("To"), report.quantity(tr("Rainfall"))]
        report.table(header, rows, tr("Values that the neighbours contradict."))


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
    errors = np.sqrt(long_term_means((estimated - observed) ** 2))
    piece = maps.Points(result.points, errors, report.quantity("RMSE"), HEAT)
    report.map(tr("The error of each gauge as a new site."), piece, wide=False)
    gaps = (np.isnan(observed) & np.isfinite(result.filled)).sum(axis=1)
    header = map(report.quantity, (tr("Mean"), "RMSE", tr("Mean error")))
    report.table(
        [tr("Gauge"), tr("Gaps filled"), *header],
        zip(
            records.gauges,
            gaps,
            long_term_means(observed),
            errors,
            long_term_means(estimated - observed),
        ),
        tr("Each station beside its estimate from the others."),
    )


def _draw_series(
    axes: Any, records: Records, found: RainEstimates, shown: slice, what: str
) -> None:
    first = found.take(slice(1))
    lower, upper = (limit[0, shown] for limit in first.interval())
    axes.fill_between(records.times[shown], lower, upper, color=BLUE, alpha=0.2, lw=0)
    axes.plot(records.times[shown], first.estimate[0, shown], color=BLUE, linewidth=0.9)
    charts.time_axis(axes, records.jalali)
    charts.label(axes, "", what)
