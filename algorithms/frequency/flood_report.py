"""The report of design floods."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...engine.catchments.topkriging import GaugeWeights
from ...engine.frequency import DesignFloods, RegionalFloods
from ...engine.frequency.distributions import DISTRIBUTIONS, l_moment_curves
from ...engine.frequency.floods import main_period
from ...engine.geometry.polygons import Polygon
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..catchments.layers import MOST_LISTED
from ..catchments.report import agreement_lead
from ..report import charts
from ..report.document import Report, amount
from ..report.references import Reference
from . import sections
from .curves import GaugeCurves
from .figures import draw_floods, draw_l_moments, flow_cells, interval_text, rounded
from .inputs import CatchmentRows

PLOTTED_PERIODS = np.array([1.02, 1.1, 1.3, 1.6, 2, 3, 5, 10, 25, 50, 100, 200])
_MOST_DETAILED = 3  # places that each get a table of all the periods
HOSKING_1997 = Reference(
    "Hosking and Wallis, 1997",
    "Hosking, J.R.M. and Wallis, J.R. (1997). Regional Frequency Analysis: An Approach Based on "
    "L-Moments. Cambridge University Press.",
)


@dataclass(frozen=True)
class GaugeFloods:
    """The (n, k) floods of n gauges from their own records, and some at `PLOTTED_PERIODS`."""

    fitted: GaugeCurves
    periods: Array
    floods: DesignFloods
    plots: Mapping[int, DesignFloods]


@dataclass(frozen=True)
class UngaugedFloods:
    """The regional model of some gauges, and the (m, k) floods of any targets."""

    model: RegionalFloods
    gauges: CatchmentRows
    targets: CatchmentRows | None = None
    floods: DesignFloods | None = None
    weights: GaugeWeights | None = None
    outlines: Sequence[Polygon] | None = None


def distribution_names() -> dict[str, str]:
    """The engine's `DISTRIBUTIONS` as users see them."""
    return {
        "gev": tr("Generalised extreme value (GEV)"),
        "logistic": tr("Generalised logistic"),
        "gumbel": tr("Gumbel"),
        "lognormal": tr("Log-normal"),
        "logpearson": tr("Log-Pearson III"),
    }


def flood_name(period: float) -> str:
    """Such as “100-year flood”."""
    return tr("{years:g}-year flood", years=period)


def explain_safe_flood(period: float) -> str:
    """The difference between the best estimate and the safe flood, in plain words."""
    return tr(
        "The best estimate is as likely to be too low as too high. When it is too low it is "
        "exceeded far more often, so on average it is exceeded more than once in {years:g} years. "
        "The safe flood allows for that: design with it.",
        years=period,
    )


def flood_report(
    report: Report,
    gauges: GaugeFloods,
    ungauged: UngaugedFloods | None,
) -> None:
    """The floods, the scores, and the fit at the gauges."""
    periods = gauges.periods
    main = main_period(periods)
    if ungauged and ungauged.targets and ungauged.floods and ungauged.targets.names:
        targets, floods = ungauged.targets, ungauged.floods
        _finding(report, targets.names, floods, gauges)
        values, what = floods.estimate[:, main], report.quantity()
        sections.targets_map(report, targets, ungauged.outlines, values, what, ungauged.gauges)
        if len(targets.names) <= MOST_LISTED:
            _tables(report, tr("Target"), targets.names, floods, periods)
        else:
            _tables(report, tr("Gauge"), gauges.fitted.names, gauges.floods, periods)
        report.results()
        sections.weights_table(report, ungauged.weights, targets, ungauged.gauges)
    else:
        _finding(report, gauges.fitted.names, gauges.floods, gauges)
        if ungauged:
            values = ungauged.model.observed[:, main]
            sections.gauges_map(report, ungauged.gauges, values, report.quantity())
        _tables(report, tr("Gauge"), gauges.fitted.names, gauges.floods, periods)
    report.trust()
    if ungauged:
        _trust(report, ungauged.model)
    _at_gauges(report, gauges)
    _methods(report, gauges, ungauged)


def _finding(
    report: Report, names: Sequence[str], floods: DesignFloods, gauges: GaugeFloods
) -> None:
    main, unit = main_period(gauges.periods), report.unit
    period = gauges.periods[main]
    parts = floods.estimate, floods.lower, floods.upper, floods.safe
    estimate, lower, upper, safe = rounded(np.array(parts)[:, :, main])
    for row, name in enumerate(names if len(names) <= _MOST_DETAILED else ()):
        finding = tr(
            "At {name}, the {years:g}-year flood is {value} (95% interval {lower} to {upper}), "
            "and the safe flood for design is {safe}.",
            name=name,
            years=period,
            value=amount(estimate[row], unit),
            lower=amount(lower[row]),
            upper=amount(upper[row]),
            safe=amount(safe[row], unit),
        )
        report.lead(finding)
    if len(names) > _MOST_DETAILED:
        ratios = safe[estimate > 0] / estimate[estimate > 0]
        finding = tr(
            "At {count:,} sites, the {years:g}-year flood runs from {low} to {high}. The safe "
            "flood for design is typically {margin:.0f}% higher.",
            count=len(names),
            years=period,
            low=amount(estimate.min()),
            high=amount(estimate.max(), unit),
            margin=100 * (np.median(ratios) - 1) if len(ratios) else 0,
        )
        report.lead(finding)
    if gauges.fitted.daily:
        report.lead(tr("These are daily mean flows, which understate the peak."))
    report.answer(tr("Which value should a design use?"), explain_safe_flood(period))


def _tables(
    report: Report, kind: str, names: Sequence[str], floods: DesignFloods, periods: Array
) -> None:
    """A table for each of a few places; otherwise one of the best estimates and one of the safe."""
    main = main_period(periods)
    if len(names) <= _MOST_DETAILED:
        columns = tr("Best estimate"), tr("95% interval"), tr("Safe flood")
        for row, name in enumerate(names):
            intervals = map(interval_text, floods.lower[row], floods.upper[row])
            report.result_table(
                tr("Design floods at {name}.", name=name),
                [tr("Return period (years)"), *map(report.quantity, columns)],
                zip(
                    (f"{t:g}" for t in periods),
                    flow_cells(floods.estimate[row]),
                    intervals,
                    flow_cells(floods.safe[row]),
                ),
            )
        return
    codes = [f"Q{period:g}" for period in periods]
    extra = tr("95% interval of {flood}", flood=codes[main]), tr("Safe {flood}", flood=codes[main])
    intervals = map(interval_text, floods.lower[:, main], floods.upper[:, main])
    what = report.quantity(tr("Design floods"))
    if kind == tr("Gauge"):
        what = tr("{what} at the gauges", what=what)
    report.result_table(
        tr(
            "{what}. {flow} is the {years:g}-year flood.",
            what=what,
            flow=codes[main],
            years=periods[main],
        ),
        [kind, *codes, *extra],
        zip(
            names, *map(flow_cells, floods.estimate.T), intervals, flow_cells(floods.safe[:, main])
        ),
    )


def _trust(report: Report, model: RegionalFloods) -> None:
    agreement_lead(report, model.validations[model.main], model.errors[model.main])
    header = tr("Return period (years)")
    sections.scores_table(report, header, model.periods, model.validations, model.errors)
    sections.effects_table(report, model.region, model.effects)
    observed, estimated = model.observed[:, model.main], model.left_out.estimate[:, model.main]

    def draw(axes: Any) -> None:
        charts.dots(axes, observed[observed > 0], estimated[observed > 0])
        axes.set(xscale="log", yscale="log")
        charts.diagonal(axes)
        charts.plain_log_ticks(axes)
        x, y = map(report.quantity, (tr("From its own record"), tr("From the other gauges")))
        charts.label(axes, x, y)

    report.chart(
        tr(
            "{what} of each gauge. Good estimates lie near the line.", what=report.quantity(unit="")
        ),
        draw,
    )


def _at_gauges(report: Report, gauges: GaugeFloods) -> None:
    """The L-moment diagram, and then in the appendix each gauge's record and probability plot."""
    moments = np.array([curve.l_moments for curve in gauges.fitted.curves])
    years = np.array([len(curve.peaks) for curve in gauges.fitted.curves])
    lines = {distribution_names()[key]: line for key, line in l_moment_curves().items()}
    report.chart(
        tr("L-moment diagram. A distribution suits the region if it passes near the gauges' mean."),
        partial(draw_l_moments, ratios=moments[:, 2:], years=years, curves=lines),
    )
    if len(gauges.fitted.names) > _MOST_DETAILED:
        report.diagnostics()
    what = report.quantity(tr("Flood"))
    for row, floods in () if report.supporting else gauges.plots.items():
        curve = gauges.fitted.curves[row]
        draw = partial(draw_floods, periods=PLOTTED_PERIODS, floods=floods, what=what, curve=curve)
        report.chart(tr("Probability plot of gauge {name}.", name=gauges.fitted.names[row]), draw)
    report.diagnostics()
    main, floods = main_period(gauges.periods), gauges.floods
    report.table(
        [
            *(
                tr("Gauge"),
                tr("Years"),
                tr("Years of no flow"),
                report.quantity(tr("Highest peak")),
            ),
            *(report.quantity(), tr("95% interval"), tr("L-skewness"), tr("p of a trend")),
        ],
        zip(
            gauges.fitted.names,
            years.tolist(),
            (curve.zero_years for curve in gauges.fitted.curves),
            (curve.peaks.max() for curve in gauges.fitted.curves),
            flow_cells(floods.estimate[:, main]),
            map(interval_text, floods.lower[:, main], floods.upper[:, main]),
            moments[:, 2].round(2),
            (round(curve.trend[1], 3) for curve in gauges.fitted.curves),
        ),
        tr("Each gauge from its own record."),
    )


def _methods(report: Report, gauges: GaugeFloods, ungauged: UngaugedFloods | None) -> None:
    distribution = gauges.fitted.curves[0].distribution
    name = distribution_names()[distribution]
    if DISTRIBUTIONS[distribution].logarithmic:
        fit = tr(
            "The distribution of each gauge's annual peaks was: {name}, fitted by the moments of "
            "their logarithms, with no test for low outliers.",
            name=name,
        )
    else:
        fit = tr(
            "The distribution of each gauge's annual peaks was: {name}, fitted by L-moments "
            "({source}).",
            name=name,
            source=report.cite(HOSKING_1997),
        )
    report.methods(fit)
    report.methods(
        tr(
            "Years of no flow had a probability of their own. A gauge's interval spans the curves "
            "that could have given its record, found by simulation, and the safe flood is the one "
            "whose expected probability of being exceeded is that of the return period. Trends "
            "were tested by Mann–Kendall. Errors of the rating curves are not included."
        )
    )
    if ungauged:
        sections.region_methods(report, ungauged.model.region)
        report.methods(
            tr("Each return period was kriged apart, and short records counted for less.")
        )
    if ungauged and ungauged.model.region.per_area:
        report.methods(
            tr("Floods grew as area to the power 0.75, unless the gauges showed another.")
        )
