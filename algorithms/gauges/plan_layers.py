"""The layers of a plan for a gauge network."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis import core

from ...engine.gauges import NetworkPlan
from ...engine.gauges.planning import ADD
from ...engine.runtime.messages import tr
from ..framework.compat import Wkb
from ..framework.palettes import GREEN, GREY, ORANGE, RED
from ..io import styles
from ..io.crs import point_geometries
from ..io.shapes import line_geometry
from ..io.vectors import Column, Features, write_features
from .inputs import NetworkInputs


def action_classes() -> styles.Classes:
    """The label and colour of each action."""
    return {
        "keep": (tr("Keep"), "#20262e"),
        "move": (tr("Move"), ORANGE),
        "add": (tr("Add"), GREEN),
    }


def new_site_name(number: int) -> str:
    """What maps and tables call a new site, counted from 1."""
    return tr("New {number}", number=number)


def planned_names(inputs: NetworkInputs, plan: NetworkPlan) -> list[str]:
    """Name each gauge of the plan. Added ones are numbered as they should be built."""
    design, names = plan.design, inputs.names
    numbers = np.cumsum(design.origin < 0)
    if plan.goal == ADD and plan.outlook and plan.outlook.additions:
        numbers = (design.points[:, None] == plan.outlook.sites).all(axis=2).argmax(axis=1) + 1
    pairs = zip(design.origin, numbers)
    return [names[origin] if origin >= 0 else new_site_name(number) for origin, number in pairs]


def write_plan(inputs: NetworkInputs, plan: NetworkPlan) -> None:
    """Write every layer that is wanted."""
    _write_network(inputs, plan)
    _write_moves(inputs, plan)
    _write_next_sites(inputs, plan)
    before, after = tr("Acceptance probability before"), tr("Acceptance probability after")
    inputs.write_probability("BEFORE_RASTER", plan.before, before, styles.OTHER)
    inputs.write_probability("OUTPUT_RASTER", plan.after, after, styles.ANSWER)


def _write_network(inputs: NetworkInputs, plan: NetworkPlan) -> None:
    run, design = inputs.run, plan.design
    present = inputs.table.take(inputs.first)
    blank = [None] * present.fields.count()
    rows = [present.rows[origin] if origin >= 0 else blank for origin in design.origin]
    points = inputs.frame.outward(point_geometries(design.points), present.crs)
    columns = {
        "action": design.actions,
        "order": np.arange(len(rows)) + 1,
        "benefit": design.benefit,
        "label": np.where(design.kept, "", planned_names(inputs, plan)),
    }
    used = {action: look for action, look in action_classes().items() if action in design.actions}
    style = styles.labelled(styles.categories("action", used), "label")
    final = Features(points, Wkb.Point, present.crs, present.fields, rows)
    write_features(run, "OUTPUT", final, columns, styles.shown(style, run.title, styles.ANSWER))
    labels = {"label": Column("text", np.array(inputs.names, dtype=object)[design.closed])}
    style = styles.labelled(styles.plain(RED), "label")
    shown = styles.shown(style, tr("Closed gauges"), styles.ANSWER)
    write_features(run, "REMOVED", present.take(design.closed), labels, shown)


def _write_moves(inputs: NetworkInputs, plan: NetworkPlan) -> None:
    paths = plan.moves
    moved = inputs.table.take(inputs.first[plan.design.origin[plan.design.actions == "move"]])
    lines = inputs.frame.outward([line_geometry(path) for path in paths], moved.crs)
    write_features(
        inputs.run,
        "MOVES",
        Features(lines, Wkb.LineString, moved.crs, moved.fields, moved.rows),
        {"move_km": np.hypot(*(paths[:, 1] - paths[:, 0]).T) / 1000},
        styles.shown(_arrows, tr("Moves"), styles.ANSWER),
    )


def _arrows(layer: Any, _: Mapping[str, str]) -> None:
    """Thin lines, with a head halfway that points to the new site."""
    symbol = core.QgsLineSymbol.createSimple({"color": GREY, "width": "0.3"})
    head = {"name": "filled_arrowhead", "size": "3.5", "color": GREY, "outline_style": "no"}
    markers = core.QgsMarkerLineSymbolLayer.create({"placement": "centralpoint"})
    markers.setSubSymbol(core.QgsMarkerSymbol.createSimple(head))
    symbol.appendSymbolLayer(markers)
    layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))


def _write_next_sites(inputs: NetworkInputs, plan: NetworkPlan) -> None:
    additions = plan.outlook.additions if plan.outlook else []
    sites = plan.outlook.sites if plan.outlook else np.zeros((0, 2))
    factor, crs = inputs.error_scale()[0], inputs.table.crs
    columns = {
        "order": np.arange(len(sites)) + 1,
        "error": factor * np.array([change.errors.point for change in additions]),
        "mean_error": factor * np.array([change.errors.mean for change in additions]),
    }
    points = Features(inputs.frame.outward(point_geometries(sites), crs), Wkb.Point, crs)
    style = styles.labelled(styles.plain(GREEN), "order")
    shown = styles.shown(style, tr("Next sites"), styles.SECOND)
    write_features(inputs.run, "NEXT_SITES", points, columns, shown)
