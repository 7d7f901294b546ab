"""kariz:optimizegauges"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.gauges import Brief, NetworkPlan, PlanCheck, plan_network
from ...engine.gauges.checking import judge_network
from ...engine.gauges.planning import ADD, GOALS, TARGET, THIN
from ...engine.geometry.polygons import contains
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.grids import read_polygons
from ..io.samples import complete_rows, read_located
from ..report.document import write_report
from . import parameters
from .inputs import NetworkInputs
from .plan_layers import write_plan
from .plan_report import plan_report


class OptimizeGaugesAlgorithm(KarizAlgorithm):
    NAME = "optimizegauges"
    GROUP = "gauges"

    def displayName(self) -> str:
        return tr("Redesign a gauge network")

    def shortHelpString(self) -> str:
        return tr(
            "Says which gauges to keep, move, add and close, and what that does to the typical "
            "error. The goal is to move spare gauges, to add some, to close spare ones, or to "
            "reach a target Ap. Given the records, it prefers to keep long ones, and checks the "
            "plan against them."
        )

    def declare(self) -> Iterable[Any]:
        yield from (p.optional(parameters.gauges_parameter()), *parameters.criterion_parameters())
        yield from _goal_parameters()
        yield from (*parameters.elimination_parameters(), *parameters.record_parameters())
        yield from map(p.advanced, _search_parameters())
        yield from _layer_outputs()
        yield from parameters.outputs(tr("Report on the gauge plan"))
        for name, label in (
            ("COUNT", tr("Gauges in the final network")),
            ("AP_BEFORE", tr("Area covered before, Ap (%)")),
            ("ALLOWED_ERROR", tr("Allowed error used (%)")),
            ("ERROR_BEFORE", tr("Typical error at a point, before")),
            ("ERROR_AFTER", tr("Typical error at a point, after")),
            ("MEAN_ERROR_BEFORE", tr("Typical error of the area's mean, before")),
            ("MEAN_ERROR_AFTER", tr("Typical error of the area's mean, after")),
            ("PROMISED_PA", tr("Promised pA (%)")),
            ("OBSERVED_PA", tr("Observed pA (%)")),
        ):
            yield p.number_output(name, label)

    def execute(self, run: Run) -> None:
        inputs = NetworkInputs(run)
        goal = run.choice("GOAL", GOALS)
        start = run.choice("START", ("move", "keep", "none"))
        brief = Brief(
            target=run.number("TARGET_AP"),
            count=run.optional_integer("GAUGE_COUNT"),
            exchange=run.choice("METHOD", (True, False)),
            spacing=run.number("MIN_SPACING"),
            tolerance=run.number("TOLERANCE"),
            seed=run.integer("SEED"),
            effort=run.number("EFFORT"),
            move_cost=run.number("MOVE_COST"),
            new_gauges=run.integer("NEW_GAUGES"),
            afresh=start == "none",
        )
        plan = plan_network(
            inputs.criterion,
            inputs.area,
            inputs.gauges,
            _candidates(run, inputs),
            goal,
            brief,
            fixed=inputs.fixed | (start == "keep"),
            outside=~contains(read_polygons(run, "BOUNDARY", inputs.frame), inputs.gauges),
            years=None if inputs.rainfall is None else np.isfinite(inputs.rainfall).sum(axis=1),
            progress=run.progress.part(0, 0.9),
        )
        _warn_of_unmet_wishes(run, plan)
        run.title = tr("Rain gauges: the redesigned network")
        check = inputs.check(plan.stays)
        _set_numbers(inputs, plan, check)
        run.set_verdict(judge_network(check, [*plan.verdicts(), *inputs.tolerance_verdicts()]))
        write_plan(inputs, plan)
        write_report(run, plan_report, inputs, plan, check)


def _goal_parameters() -> Iterable[p.Parameter]:
    goal_help = tr(
        "The plan that becomes layers. Whichever you choose, the report says what more gauges "
        "would gain, and what fewer would cost."
    )
    goals = [
        tr("Move spare gauges"),
        tr("Add gauges"),
        tr("Close spare gauges"),
        tr("Reach the target Ap"),
    ]
    yield p.choice("GOAL", tr("Goal"), goal_help, goals, GOALS.index(TARGET))
    new_help = tr("How many new sites the report lists. The goal “Add gauges” adds them.")
    yield p.integer("NEW_GAUGES", tr("New gauges"), new_help, Brief.new_gauges, 0, 1000)
    target_help = tr("The share of the area to cover, for the goal “Reach the target Ap”.")
    yield p.number("TARGET_AP", tr("Target Ap (%)"), target_help, 100, 1, 100)


def _search_parameters() -> Iterable[p.Parameter]:
    count_help = tr(
        "If set, the best Ap for this many gauges is sought, in place of the target. The goal "
        "“Close spare gauges” closes down to it."
    )
    yield p.integer("GAUGE_COUNT", tr("Number of gauges"), count_help, None, 1, 1000)
    starts = [
        tr("May be moved or closed"),
        tr("All stay: only add"),
        tr("Ignore them: start from none"),
    ]
    start_help = tr("What may happen to the gauges that exist.")
    yield p.choice("START", tr("Present gauges"), start_help, starts)
    method_help = tr("Exchanging starts from the greedy result, and is never worse.")
    yield p.choice("METHOD", tr("Method"), method_help, [tr("Exchange and drop"), tr("Greedy")])
    cost_help = tr(
        "What a new site costs, counted in gauges. A higher cost moves fewer gauges; 0 counts a "
        "broken record as nothing."
    )
    yield p.number("MOVE_COST", tr("Cost of a new site"), cost_help, 1, 0, 1000)
    sites_help = tr("New gauges go only here. Unset: any cell centre.")
    yield p.optional(p.layer("CANDIDATES", tr("Candidate sites"), sites_help, p.POINTS))
    forbidden_help = tr("No new gauge goes inside these.")
    yield p.optional(p.layer("FORBIDDEN", tr("Forbidden areas"), forbidden_help, p.POLYGONS))
    spacing_help = tr("The least distance from a new gauge to any other.")
    yield p.number("MIN_SPACING", tr("Minimum spacing (m)"), spacing_help, 0, 0)
    effort_help = tr("2 searches twice as long, and may save another gauge.")
    yield p.number("EFFORT", tr("Search effort"), effort_help, 1, 0.1, 100)
    yield standard.seed()


def _layer_outputs() -> Iterable[p.Parameter]:
    final_help = tr("Each gauge as keep, move or add, in order of benefit.")
    yield p.vector_output("OUTPUT", tr("Final network"), final_help, p.POINTS)
    closed_help = tr("Present gauges that are neither kept nor moved.")
    yield p.vector_output("REMOVED", tr("Closed gauges"), closed_help, p.POINTS)
    moves_help = tr("A line from each moved gauge to its new site.")
    yield p.vector_output("MOVES", tr("Moves"), moves_help, p.LINES)
    next_help = tr("Where new gauges would go in the present network, with the errors after each.")
    yield p.vector_output("NEXT_SITES", tr("Next sites"), next_help, p.POINTS, False)
    cell_help = tr("pA for each cell.")
    yield p.raster_output("BEFORE_RASTER", tr("Acceptance probability before"), cell_help, False)
    yield p.raster_output("OUTPUT_RASTER", tr("Acceptance probability after"), cell_help)


def _candidates(run: Run, inputs: NetworkInputs) -> Array:
    sites = inputs.area.cells
    if run.given("CANDIDATES"):
        located = read_located(run, "CANDIDATES", inputs.frame)
        sites = located.points[complete_rows(located.table, located.points, {})]
    forbidden = read_polygons(run, "FORBIDDEN", inputs.frame)
    return sites[~contains(forbidden, sites)]


def _warn_of_unmet_wishes(run: Run, plan: NetworkPlan) -> None:
    brief, count = plan.brief, len(plan.design.points)
    unused = ["TARGET_AP"] * (plan.goal != TARGET and brief.target != Brief.target)
    unused += ["GAUGE_COUNT"] * (plan.goal not in (THIN, TARGET) and bool(brief.count))
    for name in unused:
        run.warn(tr("{parameter} has no effect with this goal.", parameter=run.label(name)))
    wanted = {ADD: len(plan.before.gauges) + brief.new_gauges, TARGET: brief.count}.get(plan.goal)
    if wanted and count < wanted:
        run.warn(tr("The constraints leave room for only {count} gauges.", count=count))
    if plan.goal == THIN and brief.count and count > brief.count:
        run.warn(tr("{count} gauges must stay, or lie outside the boundary.", count=count))
    if plan.misses_target:
        run.warn(
            tr(
                "The target of {target:g}% cannot be reached. The best network found has an Ap of "
                "{ap:.2f}.",
                target=brief.target,
                ap=plan.after.ap,
            )
        )


def _set_numbers(inputs: NetworkInputs, plan: NetworkPlan, check: PlanCheck | None) -> None:
    factor = inputs.error_scale()[0]
    before = plan.outlook.now.errors if plan.outlook else None
    inputs.run.set_numbers(
        AP=plan.after.ap,
        COUNT=len(plan.design.points),
        AP_BEFORE=plan.before.ap,
        ALLOWED_ERROR=inputs.criterion.percent or np.nan,
        ERROR_BEFORE=factor * before.point if before else np.nan,
        ERROR_AFTER=factor * plan.errors.point,
        MEAN_ERROR_BEFORE=factor * before.mean if before else np.nan,
        MEAN_ERROR_AFTER=factor * plan.errors.mean,
        PROMISED_PA=check.overall.promised if check else np.nan,
        OBSERVED_PA=check.overall.observed if check else np.nan,
    )
