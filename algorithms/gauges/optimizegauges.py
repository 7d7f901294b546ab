"""kariz:optimizegauges"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.gauges import Brief, Design, design_network
from ...engine.gauges.acceptance import Coverage
from ...engine.gauges.checking import judge_network
from ...engine.gauges.design import judge_target
from ...engine.gauges.ranking import removal_curve
from ...engine.geometry.polygons import contains
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.verdict import Verdict
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.compat import Wkb
from ..framework.palettes import GREY, RED
from ..framework.run import Run
from ..io import styles
from ..io.crs import point_geometries
from ..io.grids import read_polygons
from ..io.samples import complete_rows, read_located
from ..io.shapes import line_geometry
from ..io.vectors import Features, write_features
from ..report.document import write_report
from . import parameters
from .inputs import NetworkInputs
from .report import action_classes, design_report


class OptimizeGaugesAlgorithm(KarizAlgorithm):
    NAME = "optimizegauges"
    GROUP = "gauges"

    def displayName(self) -> str:
        return tr("Redesign a gauge network")

    def shortHelpString(self) -> str:
        return tr(
            "Reaches a target Ap with few gauges and few new sites, or the best Ap with a given "
            "number, and says which gauges to keep, move, add and close. Given the records, it "
            "prefers to keep long ones, and checks the plan against them."
        )

    def declare(self) -> Iterable[Any]:
        yield from (p.optional(parameters.gauges_parameter()), *parameters.criterion_parameters())
        yield p.number(
            "TARGET_AP", tr("Target Ap (%)"), tr("The share of the area to cover."), 100, 1, 100
        )
        yield p.integer(
            "GAUGE_COUNT",
            tr("Number of gauges"),
            tr("If set, the best Ap for this many gauges is sought, in place of the target."),
            None,
            1,
            1000,
        )
        yield p.choice(
            "START",
            tr("Present gauges"),
            tr("What may happen to the gauges that exist."),
            [
                tr("May be moved or closed"),
                tr("All stay: only add"),
                tr("Ignore them: start from none"),
            ],
        )
        yield p.choice(
            "METHOD",
            tr("Method"),
            tr("Exchanging starts from the greedy result, and is never worse."),
            [tr("Exchange and drop"), tr("Greedy")],
        )
        cost_help = tr(
            "What a new site costs, counted in gauges. 0 seeks the fewest gauges, however many "
            "must move."
        )
        yield p.number("MOVE_COST", tr("Cost of a new site"), cost_help, 1, 0, 1000)
        yield from (*parameters.elimination_parameters(), *parameters.record_parameters())
        yield p.advanced(
            p.optional(
                p.layer(
                    "CANDIDATES",
                    tr("Candidate sites"),
                    tr("New gauges go only here. Unset: any cell centre."),
                    p.POINTS,
                )
            )
        )
        yield p.advanced(
            p.optional(
                p.layer(
                    "FORBIDDEN",
                    tr("Forbidden areas"),
                    tr("No new gauge goes inside these."),
                    p.POLYGONS,
                )
            )
        )
        yield p.advanced(
            p.number(
                "MIN_SPACING",
                tr("Minimum spacing (m)"),
                tr("The least distance from a new gauge to any other."),
                0,
                0,
            )
        )
        yield p.advanced(
            p.number(
                "EFFORT",
                tr("Search effort"),
                tr("2 searches twice as long, and may save another gauge."),
                1,
                0.1,
                100,
            )
        )
        yield p.advanced(standard.seed())
        yield p.vector_output(
            "OUTPUT",
            tr("Final network"),
            tr("Each gauge as keep, move or add, in order of benefit."),
            p.POINTS,
        )
        yield p.vector_output(
            "REMOVED",
            tr("Closed gauges"),
            tr("Present gauges that are neither kept nor moved."),
            p.POINTS,
        )
        yield p.vector_output(
            "MOVES", tr("Moves"), tr("A line from each moved gauge to its new site."), p.LINES
        )
        yield p.raster_output(
            "BEFORE_RASTER", tr("Acceptance probability before"), tr("pA for each cell."), False
        )
        yield p.raster_output(
            "OUTPUT_RASTER", tr("Acceptance probability after"), tr("pA for each cell.")
        )
        yield from parameters.outputs()
        yield p.number_output("COUNT", tr("Gauges in the final network"))

    def execute(self, run: Run) -> None:
        inputs, start = NetworkInputs(run), run.choice("START", ("move", "keep", "none"))
        brief = Brief(
            target=run.number("TARGET_AP"),
            count=run.optional_integer("GAUGE_COUNT"),
            exchange=run.choice("METHOD", (True, False)),
            spacing=run.number("MIN_SPACING"),
            tolerance=run.number("TOLERANCE"),
            seed=run.integer("SEED"),
            effort=run.number("EFFORT"),
            move_cost=run.number("MOVE_COST"),
        )
        used = slice(0 if start == "none" else None)
        gauges, fixed = inputs.gauges[used], inputs.fixed[used] | (start == "keep")
        candidates = _candidates(run, inputs)
        design = design_network(
            inputs.criterion,
            inputs.area,
            gauges,
            fixed,
            candidates,
            brief,
            run.progress.part(0, 0.9),
            None if inputs.rainfall is None else np.isfinite(inputs.rainfall[used]).sum(axis=1),
        )
        if start == "none":
            design = replace(design, closed=np.arange(len(inputs.gauges)))
        before, after = (
            Coverage.of(inputs.criterion, inputs.area, network, run.progress.quiet())
            for network in (inputs.gauges, design.points)
        )
        shortfall = _shortfall(inputs, brief, after)
        run.set_numbers(AP=after.ap, COUNT=len(design.points))
        run.title = tr("Rain gauges: the redesigned network")
        stays = np.isin(np.arange(len(inputs.gauges)), design.origin[design.kept])
        check = inputs.check(stays)
        run.set_verdict(judge_network(check, inputs.tolerance, *shortfall))
        _write_layers(run, inputs, design)
        for name, coverage, title, rank in (
            ("BEFORE_RASTER", before, tr("Acceptance probability before"), styles.OTHER),
            ("OUTPUT_RASTER", after, tr("Acceptance probability after"), styles.ANSWER),
        ):
            inputs.write_probability(name, coverage, title, rank)
        curves = [
            removal_curve(inputs.criterion, network, inputs.area, fixed, run.progress.quiet())
            for network, fixed in (
                (inputs.gauges, None),
                (design.points, None),
                (design.points, design.kept),
            )
            if run.given("REPORT")
        ]
        write_report(run, design_report, inputs, design, (before, after), curves, check)


def _candidates(run: Run, inputs: NetworkInputs) -> Array:
    sites = inputs.area.cells
    if run.given("CANDIDATES"):
        located = read_located(run, "CANDIDATES", inputs.frame)
        sites = located.points[complete_rows(located.table, located.points, {})]
    forbidden = read_polygons(run, "FORBIDDEN", inputs.frame)
    return sites[~contains(forbidden, sites)]


def _shortfall(inputs: NetworkInputs, brief: Brief, after: Coverage) -> list[Verdict]:
    """Warn of what the plan does not achieve."""
    run, criterion = inputs.run, inputs.criterion
    if brief.count and len(after.gauges) < brief.count:
        run.warn(tr("The constraints leave room for only {count} gauges.", count=len(after.gauges)))
    if brief.count or after.ap >= brief.target - 1e-9:
        return []
    run.warn(
        tr(
            "The target of {target:g}% cannot be reached. The best network found has an Ap of "
            "{ap:.2f}. Lower α, allow a larger error, or relax the constraints.",
            target=brief.target,
            ap=after.ap,
        )
    )
    name = run.label("K" if criterion.percent is None else "ERROR_PERCENT")
    return [judge_target(criterion, inputs.area, after, brief.target, name)]


def _write_layers(run: Run, inputs: NetworkInputs, design: Design) -> None:
    present, frame = inputs.table.take(inputs.first), inputs.frame
    crs, moved = present.crs, design.actions == "move"
    blank = [None] * present.fields.count()
    rows = [present.rows[origin] if origin >= 0 else blank for origin in design.origin]
    points = frame.outward(point_geometries(design.points), crs)
    columns = {
        "action": design.actions,
        "order": np.arange(len(rows)) + 1,
        "benefit": design.benefit,
    }
    actions = styles.categories("action", action_classes())
    closed = styles.shown(styles.plain(RED), tr("Closed gauges"), styles.SECOND)
    final = Features(points, Wkb.Point, crs, present.fields, rows)
    write_features(run, "OUTPUT", final, columns, styles.shown(actions, run.title, styles.ANSWER))
    write_features(run, "REMOVED", present.take(design.closed), {}, closed)
    paths = np.stack([inputs.gauges[design.origin[moved]], design.points[moved]], axis=1)
    lines = frame.outward([line_geometry(path) for path in paths], crs)
    moves = Features(
        lines, Wkb.LineString, crs, present.fields, present.take(design.origin[moved]).rows
    )
    write_features(
        run,
        "MOVES",
        moves,
        {"move_km": np.hypot(*(paths[:, 1] - paths[:, 0]).T) / 1000},
        styles.shown(styles.plain(GREY), tr("Moves"), styles.SECOND),
    )
