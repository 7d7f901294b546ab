"""The reports on rain-gauge networks, written to be handed to a manager."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.gauges import Design, PlanCheck, Ranking
from ...engine.gauges.acceptance import Coverage
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, GREEN, GREY, ORANGE, RED
from ..io.crs import Crs, crs_name, point_geometries
from ..io.styles import Classes
from ..report import charts, maps
from ..report.document import Report
from .acceptance_report import check_section, closing_sections, probability_cells, tolerance_lead
from .inputs import NetworkInputs


def action_classes() -> Classes:
    """The label and colour of each action."""
    return {
        "keep": (tr("Keep"), "#20262e"),
        "move": (tr("Move"), ORANGE),
        "add": (tr("Add"), GREEN),
    }


def evaluation_report(
    report: Report,
    inputs: NetworkInputs,
    coverage: Coverage,
    zones: Sequence[Sequence[Any]],
    check: PlanCheck | None,
) -> None:
    """How much is covered, and where not."""
    _present_lead(report, coverage.ap, len(inputs.gauges))
    tolerance_lead(report, inputs)
    gauges = maps.Stations(inputs.gauges, inputs.names, tr("Gauges"))
    cells = probability_cells(inputs, coverage)
    report.result_map(tr("Red is where the network falls short."), cells, gauges)
    if zones:
        header = [tr("Zone"), tr("Area covered, Ap (%)"), tr("Mean pA")]
        report.result_table(tr("The coverage of each zone."), header, zones)
    check_section(report, check)
    closing_sections(report, inputs, {"": coverage})


def ranking_report(
    report: Report,
    inputs: NetworkInputs,
    ranking: Ranking,
    base: Array,
    coverage: Coverage,
    check: PlanCheck | None,
) -> None:
    """The base network, the order of removal, and the Ap curve."""
    _present_lead(report, ranking.ap[0], ranking.count)
    report.lead(
        tr(
            "A base network of {base} gauges covers {ap:.1f}%. The other {spare} add next to "
            "nothing at this tolerance.",
            base=base.sum(),
            ap=coverage.ap,
            spare=(~base).sum(),
        )
    )
    tolerance_lead(report, inputs)
    names = np.array(inputs.names, dtype=object)
    report.result_map(
        tr("The coverage of the base network."),
        probability_cells(inputs, coverage),
        maps.Stations(inputs.gauges[~base], (), tr("Spare"), ORANGE, "o"),
        maps.Stations(inputs.gauges[base], list(names[base]), tr("Base network")),
    )
    roles = np.where(base[ranking.order], tr("Base network"), tr("Spare"))
    report.result_table(
        tr("Order of removal"),
        ["#", tr("Gauge"), tr("Ap after removal (%)"), ""],
        zip(range(1, len(roles) + 1), names[ranking.order], ranking.ap[1:], roles),
    )
    check_section(report, check)

    def draw(axes: Any) -> None:
        _draw_removals(axes, ranking.ap, ranking.count, color=BLUE)
        axes.axvline(base.sum(), color=ORANGE, ls=":", label=tr("Base network"))
        charts.label(axes, tr("Gauges"), "Ap (%)", legend=True)

    report.diagnostics()
    report.chart(tr("The area covered as gauges are removed."), draw)
    closing_sections(report, inputs, {"": coverage})
    report.methods(tr("Gauges were removed one by one, each time the one missed least."))


def design_report(
    report: Report,
    inputs: NetworkInputs,
    design: Design,
    coverages: tuple[Coverage, Coverage],
    curves: Sequence[Array],
    check: PlanCheck | None,
) -> None:
    """The plan, its maps and its check, and what fewer gauges or moves would give."""
    (before, after), classes, actions = coverages, action_classes(), design.actions
    if len(inputs.gauges):
        _present_lead(report, before.ap, len(inputs.gauges))
    report.lead(
        tr(
            "The plan has {count} gauges, and covers {ap:.1f}%. Keep {keep}, move {move}, add "
            "{add} and close {close}.",
            count=len(actions),
            ap=after.ap,
            close=len(design.closed),
            **{action: np.count_nonzero(actions == action) for action in classes},
        )
    )
    tolerance_lead(report, inputs)
    marks = [
        maps.Stations(design.points[actions == key], (), *look) for key, look in classes.items()
    ]
    closed = maps.Stations(inputs.gauges[design.closed], (), tr("Closed gauges"), RED, "x")
    report.result_map(
        tr("The planned network, and how well it covers."),
        probability_cells(inputs, after),
        closed,
        *marks,
    )
    if len(inputs.gauges):
        report.result_map(
            tr("Before. Red is where the network falls short."),
            probability_cells(inputs, before),
            maps.Stations(inputs.gauges, inputs.names, tr("Gauges")),
        )
    _plan_table(report, inputs, design)
    report.results()
    _trade_offs(report, design, *curves)
    if len(design.closed):
        names = inputs.names
        report.facts({tr("Closed gauges"): ", ".join(names[gauge] for gauge in design.closed)})
    check_section(report, check)
    closing_sections(report, inputs, {tr("Before"): before, tr("After"): after})
    report.methods(
        tr(
            "The plan was found by a local search, in which a new site cost as much as {cost:g} "
            "gauge(s). A better plan may exist.",
            cost=inputs.run.number("MOVE_COST"),
        )
    )


def _present_lead(report: Report, ap: float, count: int) -> None:
    report.lead(tr("The {count} present gauges cover {ap:.1f}% of the area.", count=count, ap=ap))


def _plan_table(report: Report, inputs: NetworkInputs, design: Design) -> None:
    classes, names, frame = action_classes(), [*inputs.names, "–"], inputs.frame
    layer_crs, places = inputs.table.crs, {}
    if not layer_crs.isGeographic():
        places = _coordinates(inputs, design.points, layer_crs, ("X", "Y"), 0)
    if frame.crs.isValid():
        degrees = tr("Longitude"), tr("Latitude")
        places.update(_coordinates(inputs, design.points, Crs("EPSG:4326"), degrees, 5))
    caption = tr("The plan. The benefit is the Ap that would be lost without that gauge alone.")
    if "X" in places and layer_crs.isValid():
        caption += " " + tr("X and Y are in {crs}.", crs=crs_name(layer_crs))
    report.result_table(
        caption + (" " + tr("Degrees are on WGS 84.")) * frame.crs.isValid(),
        ["#", tr("Action"), tr("Gauge"), tr("Benefit (points of Ap)"), *places],
        zip(
            range(1, len(design.points) + 1),
            (classes[action][0] for action in design.actions),
            (names[origin] for origin in design.origin),
            design.benefit.round(2),
            *places.values(),
        ),
    )


def _coordinates(
    inputs: NetworkInputs, points: Array, crs: Crs, names: tuple[str, str], digits: int
) -> dict[str, list[str]]:
    sites = [point.asPoint() for point in inputs.frame.outward(point_geometries(points), crs)]
    return {
        names[0]: [f"{site.x():.{digits}f}" for site in sites],
        names[1]: [f"{site.y():.{digits}f}" for site in sites],
    }


def _trade_offs(report: Report, design: Design, before: Array, after: Array, new: Array) -> None:
    """Chart Ap as the present gauges, the planned ones, or only the new sites are removed."""

    def by_count(axes: Any) -> None:
        for curve, name, colour in ((before, tr("Before"), GREY), (after, tr("After"), BLUE)):
            if len(curve):
                _draw_removals(axes, curve, len(curve) - 1, color=colour, label=name)
        charts.label(axes, tr("Gauges"), "Ap (%)", legend=True)

    def by_new_sites(axes: Any) -> None:
        _draw_removals(axes, new, (~design.kept).sum(), color=BLUE)
        charts.label(axes, tr("New sites"), "Ap (%)")

    if design.kept.any() and not design.kept.all():
        report.chart(tr("The area covered with only some of the new sites."), by_new_sites)
    report.chart(tr("The area covered as gauges are removed."), by_count)


def _draw_removals(axes: Any, ap: Array, count: int, **look: Any) -> None:
    axes.plot(count - np.arange(len(ap)), ap, ".-", markersize=3, **look)
    axes.xaxis.get_major_locator().set_params(integer=True)
