"""The report of a plan: how good the network is, what more gauges gain, and what fewer cost."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.gauges import NetworkPlan, PlanCheck
from ...engine.gauges.planning import TARGET, Outlook
from ...engine.gauges.stepwise import ENOUGH_AP, MOST_MOVED, SPARE_AP, SPARE_RISE
from ...engine.parsing.ids import listed
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, GREEN, GREY, ORANGE, RED
from ..report import charts, maps
from ..report.document import Report
from . import plan_tables
from .acceptance_report import (
    accuracy_text,
    check_section,
    closing_sections,
    coverage_text,
    error_text,
    place_text,
    probability_cells,
    tolerance_text,
)
from .inputs import NetworkInputs, chosen_error_text
from .plan_layers import action_classes, new_site_name, planned_names

_NAMED = 60  # a map has room for no more names
_FEW_CHANGES = 10  # that the small map of page 1 can name


def plan_report(
    report: Report, inputs: NetworkInputs, plan: NetworkPlan, check: PlanCheck | None
) -> None:
    """Answer the three questions and state the plan; then its tables, its check and its method."""
    if outlook := plan.outlook:
        now = accuracy_text(inputs, plan.before, outlook.now.errors)
        report.answer(tr("How accurate is the network now?"), now)
        if outlook.additions:
            report.answer(tr("Where should new gauges go?"), _gain_text(inputs, outlook))
        if outlook.closures:
            report.answer(tr("Which gauges add least?"), _cost_text(inputs, outlook))
        report.result_chart(
            tr("The typical error at a point, with fewer gauges and with more."),
            lambda axes: _draw_errors(axes, inputs, plan, outlook),
            height=1.8,
        )
    report.answer(tr("The plan."), _plan_text(inputs, plan))
    _plan_map(report, inputs, plan)
    report.results()
    plan_tables.coordinate_note(report, inputs)
    percent = inputs.criterion.percent
    chosen = [chosen_error_text(percent)] if percent and inputs.chooses_error else []
    report.paragraph(" ".join([*chosen, tolerance_text(inputs)]))
    plan_tables.comparison(report, inputs, plan)
    plan_tables.changes(report, inputs, plan)
    shown = {tr("Before"): plan.before} if outlook else {}
    shown[tr("After")] = plan.after
    for name, coverage in shown.items():
        caption = tr("{when}: red is where the network falls short.", when=name)
        report.map(caption, probability_cells(inputs, coverage), wide=False)
    if outlook:
        plan_tables.next_sites(report, inputs, outlook)
        plan_tables.least_useful(report, inputs, outlook)
    check_section(report, check)
    if outlook:
        report.paragraph(
            tr(
                "A gauge counts as spare by its distance from others. One that serves a dam, a "
                "warning system or a high slope may be worth more: mark it as one that must stay."
            )
        )
    closing_sections(report, inputs, shown)
    _methods(report, plan)


def _gain_text(inputs: NetworkInputs, outlook: Outlook) -> str:
    first = outlook.additions[0].errors
    last = outlook.additions[-1].errors
    now = outlook.now.errors
    text = tr(
        "The first, {place}, lowers the error at a point by {gain:.1%}.",
        place=place_text(inputs, outlook.sites[0]),
        gain=1 - first.point / now.point,
    )
    if len(outlook.additions) == 1:
        return text
    together = tr(
        "All {count} lower it by {gain:.1%}, and that of the mean by {mean:.0%}.",
        count=len(outlook.additions),
        gain=1 - last.point / now.point,
        mean=1 - last.mean / now.mean,
    )
    return f"{text} {together}"


def _cost_text(inputs: NetworkInputs, outlook: Outlook) -> str:
    count = max(outlook.spare, 1)
    after = outlook.closures[count - 1].errors
    now = outlook.now.errors
    names = listed([inputs.names[change.site] for change in outlook.closures[: min(count, 3)]])
    rises = {"rise": after.point / now.point - 1, "mean": after.mean / now.mean - 1}
    if outlook.spare > 3:
        return tr(
            "First {names}. Closing all {count} spare ones would raise the error by {rise:.1%} at "
            "a point, and {mean:.1%} for the mean.",
            names=names,
            count=count,
            **rises,
        )
    text = tr(
        "Closing {names} would raise the error by {rise:.1%} at a point, and {mean:.1%} for the "
        "mean.",
        names=names,
        **rises,
    )
    return text if outlook.spare else f"{tr('None is spare.')} {text}"


def _plan_text(inputs: NetworkInputs, plan: NetworkPlan) -> str:
    design, percent = plan.design, inputs.criterion.percent
    counts = {action: np.count_nonzero(design.actions == action) for action in action_classes()}
    usual = []
    if plan.usual_percent and plan.usual_percent < 99 and not inputs.chooses_error:
        text = tr(
            "At {percent:g}%, today's gauges cover about three quarters.",
            percent=plan.usual_percent,
        )
        usual.append(text)
    if plan.outlook and design.kept.all() and not len(design.closed):
        text = tr(
            "Keep all {count} gauges as they are: no change is worth its cost.",
            count=counts["keep"],
        )
        return " ".join([text, coverage_text(inputs, plan.after.ap), *usual])
    actions = [
        (counts["move"], tr("Move {count} gauge(s).", count=counts["move"])),
        (counts["add"], tr("Add {count} gauge(s).", count=counts["add"])),
        (len(design.closed), tr("Close {count} gauge(s).", count=len(design.closed))),
    ]
    errors = tr(
        "The error becomes {point} at a point, and {mean} for the mean.",
        point=error_text(inputs, plan.errors.point, share=False),
        mean=error_text(inputs, plan.errors.mean, share=False),
    )
    shares = {"before": plan.before.ap, "after": plan.after.ap}
    if percent is None:
        area = tr("The area covered goes from {before:.0f}% to {after:.0f}%.", **shares)
    elif inputs.chooses_error:
        area = tr(
            "The area covered goes from {before:.0f}% to {after:.0f}%, at an allowed error of "
            "{percent:g}% that Kariz chose.",
            **shares,
            percent=percent,
        )
    else:
        area = tr(
            "The area covered goes from {before:.0f}% to {after:.0f}%, at an allowed error of "
            "{percent:g}%.",
            **shares,
            percent=percent,
        )
    return " ".join([*(text for count, text in actions if count), errors, area, *usual])


def _draw_errors(axes: Any, inputs: NetworkInputs, plan: NetworkPlan, outlook: Outlook) -> None:
    factor, unit = inputs.error_scale()
    count, now = len(inputs.gauges), factor * outlook.now.errors.point
    closures = outlook.closures[
        : max(outlook.spare, len(plan.design.closed), 3, len(outlook.additions))
    ]
    for changes, sign, colour, name in (
        (closures, -1, RED, tr("Closing the least useful")),
        (outlook.additions, 1, GREEN, tr("Adding at the best sites")),
    ):
        errors = [now, *(factor * change.errors.point for change in changes)]
        if changes:
            counts = count + sign * np.arange(len(errors))
            axes.plot(counts, errors, ".-", color=colour, markersize=4, label=name)
    axes.plot(count, now, "o", color=BLUE, label=tr("Now"))
    planned = len(plan.design.points), factor * plan.errors.point
    axes.plot(
        *planned, "*", color=ORANGE, markeredgecolor=GREY, markersize=13, label=tr("The plan")
    )
    axes.xaxis.get_major_locator().set_params(integer=True)
    axes.yaxis.get_major_locator().set_params(steps=[1, 2, 5, 10])
    axes.margins(y=0.12)
    charts.label(axes, tr("Gauges"), inputs.run.quantity(tr("Typical error"), unit))
    axes.legend(loc="lower left", ncol=2)


def _plan_map(report: Report, inputs: NetworkInputs, plan: NetworkPlan) -> None:
    """Draw the changes over today's error, which they answer."""
    design, names = plan.design, np.array(planned_names(inputs, plan), dtype=object)
    factor, unit = inputs.error_scale()
    coverage = plan.before if plan.outlook else plan.after
    errors = factor * inputs.criterion.standard_error(coverage.variance)
    label = report.quantity(tr("Typical error"), unit)
    pieces: list[maps.Piece] = [
        maps.Cells(inputs.grid, errors, label, ("#ffffff", "#dbe4ee", "#8aa6c4"))
    ]
    if len(plan.moves):
        pieces.append(maps.Lines(list(plan.moves), label=tr("Way moved")))
    for action, (name, colour) in action_classes().items():
        chosen = design.actions == action
        shown = [] if action == "keep" else list(names[chosen][:_NAMED])
        label = tr("New site") if action == "move" else name
        pieces.append(maps.Stations(design.points[chosen], shown, label, colour))
    closed = [inputs.names[gauge] for gauge in design.closed[:_NAMED]]
    pieces.append(maps.Stations(plan.moves[:, 0], (), tr("Old site"), ORANGE, "x"))
    pieces.append(
        maps.Stations(inputs.gauges[design.closed], closed, tr("Closed gauges"), RED, "x")
    )
    if plan.outlook and design.kept.all():
        sites = [new_site_name(row + 1) for row in range(len(plan.outlook.sites))][:_NAMED]
        pieces.append(maps.Stations(plan.outlook.sites, sites, tr("Next sites"), GREEN, "+"))
    caption = tr("The plan, over the typical error of the present network.")
    report.result_map(caption if plan.outlook else tr("The plan, and its typical error."), *pieces)
    if np.count_nonzero(~design.kept) + len(design.closed) > _FEW_CHANGES:
        report.result_map(tr("The plan at a larger scale, with room for more names."), *pieces)


def _methods(report: Report, plan: NetworkPlan) -> None:
    if plan.outlook:
        report.methods(
            tr(
                "New sites and closures were chosen one at a time, by the mean kriging variance. "
                "Gauges are spare while closing them raises neither typical error by over "
                "{rise:.0%}, and costs at most {points:g} points of Ap. Gauges outside the "
                "boundary were not counted as spare.",
                rise=SPARE_RISE,
                points=SPARE_AP,
            )
        )
    if plan.goal == TARGET:
        text = tr(
            "The plan was found by a local search, in which a new site cost as much as {cost:g} "
            "gauge(s). A better plan may exist.",
            cost=plan.brief.move_cost,
        )
        report.methods(text)
    elif len(plan.moves):
        text = tr(
            "A gauge was moved only if the net gain passed the cost of a new site, in which the "
            "median gauge's worth counts as 1. That cost was {cost:g}, and more for a long record. "
            "Moving stopped at {most:.0%} of the gauges, or at an Ap of {enough:g}%.",
            cost=plan.brief.move_cost,
            most=MOST_MOVED,
            enough=ENOUGH_AP,
        )
        report.methods(text)
