"""The tables of a plan's report."""

from __future__ import annotations

import numpy as np

from ...engine.gauges import NetworkPlan
from ...engine.gauges.acceptance import Coverage
from ...engine.gauges.accuracy import TypicalErrors
from ...engine.gauges.planning import ADD, Outlook
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..io.crs import Crs, crs_name, point_geometries
from ..report.document import Report
from .acceptance_report import place_text
from .inputs import NetworkInputs
from .plan_layers import planned_names

_LEAST_USEFUL = 5


def comparison(report: Report, inputs: NetworkInputs, plan: NetworkPlan) -> None:
    """Tabulate the network before and after the plan."""
    factor = inputs.error_scale()[0]

    def figures(coverage: Coverage, errors: TypicalErrors) -> list[float]:
        shares = round(coverage.ap, 1), round(100 * coverage.mean_probability, 1)
        return [len(coverage.gauges), factor * errors.point, factor * errors.mean, *shares]

    rows = [[tr("After"), *figures(plan.after, plan.errors)]]
    if plan.outlook:
        rows.insert(0, [tr("Before"), *figures(plan.before, plan.outlook.now.errors)])
    shares = tr("Area covered, Ap (%)"), tr("Mean pA over the area (%)")
    header = ["", tr("Gauges"), *_error_header(report, inputs), *shares]
    report.result_table(tr("What the plan changes."), header, rows)


def coordinate_note(report: Report, inputs: NetworkInputs) -> None:
    """Say in which CRS the tables' coordinates are."""
    crs = inputs.table.crs
    notes = []
    if crs.isValid() and not crs.isGeographic():
        notes.append(tr("X and Y are in {crs}.", crs=crs_name(crs)))
    if inputs.frame.crs.isValid():
        notes.append(tr("Degrees are on WGS 84."))
    notes.append(tr("A site may shift a little, to a place that can be reached."))
    report.paragraph(" ".join(notes))


def next_sites(report: Report, inputs: NetworkInputs, outlook: Outlook) -> None:
    """Tabulate where each new gauge goes, and the errors once it stands."""
    if not outlook.additions:
        return
    header, coordinates = _coordinates(inputs, outlook.sites)
    factor = inputs.error_scale()[0]
    errors = np.array([change.errors.point for change in (outlook.now, *outlook.additions)])
    gains = (100 * (1 - errors[1:] / errors[:-1])).round(2)
    rows = (
        (row + 1, place_text(inputs, site), *coordinates[row], gains[row], factor * errors[row + 1])
        for row, site in enumerate(outlook.sites)
    )
    caption = tr("New gauges for the present network, with none moved, and what each gains.")
    header = ["#", tr("Place"), *header, tr("Gain (%)"), _error_header(report, inputs)[0]]
    report.result_table(caption, header, rows)


def least_useful(report: Report, inputs: NetworkInputs, outlook: Outlook) -> None:
    """Tabulate the first gauges that would close, and how far the errors have risen by then."""
    now = outlook.now.errors
    rows = [
        (
            inputs.names[change.site],
            place_text(inputs, inputs.gauges[change.site]),
            round(100 * (change.errors.point / now.point - 1), 2),
            round(100 * (change.errors.mean / now.mean - 1), 2),
        )
        for change in outlook.closures[:_LEAST_USEFUL]
    ]
    if rows:
        header = [tr("Gauge"), tr("Place"), tr("Rise at a point (%)"), tr("Rise for the mean (%)")]
        caption = tr("The gauges that add least, and the rise in error as they close in turn.")
        report.result_table(caption, header, rows)


def changes(report: Report, inputs: NetworkInputs, plan: NetworkPlan) -> None:
    """Tabulate the gauges that move, are added and close."""
    design, names = plan.design, np.array(planned_names(inputs, plan), dtype=object)
    moved, added = design.actions == "move", design.actions == "add"
    lengths = np.hypot(*(plan.moves[:, 1] - plan.moves[:, 0]).T) / 1000
    caption = tr("The gauges that move, and their new sites.")
    _sites(report, inputs, caption, names[moved], design.points[moved], lengths.round(1))
    if plan.goal != ADD:  # whose sites are the next ones
        _sites(report, inputs, tr("The gauges to add."), names[added], design.points[added])
    closed = np.array(inputs.names, dtype=object)[design.closed]
    _sites(report, inputs, tr("The gauges to close."), closed, inputs.gauges[design.closed])


def _sites(
    report: Report,
    inputs: NetworkInputs,
    caption: str,
    names: Array,
    points: Array,
    lengths: Array | None = None,
) -> None:
    if not len(points):
        return
    header, coordinates = _coordinates(inputs, points)
    rows: list[list[object]] = [[name, *cells] for name, cells in zip(names, coordinates)]
    if lengths is not None:
        header.append(tr("Move (km)"))
        rows = [[*row, length] for row, length in zip(rows, lengths)]
    report.result_table(caption, [tr("Gauge"), *header], rows)


def _error_header(report: Report, inputs: NetworkInputs) -> list[str]:
    names = tr("Error at a point"), tr("Error of the area's mean")
    return [report.quantity(name, inputs.error_scale()[1]) for name in names]


def _coordinates(inputs: NetworkInputs, points: Array) -> tuple[list[str], list[list[str]]]:
    """The header and the rows of some places, in the layer's CRS and in degrees."""
    layer_crs, systems = inputs.table.crs, []
    if not layer_crs.isGeographic():
        systems.append((layer_crs, 0, ["X", "Y"]))
    if inputs.frame.crs.isValid():
        systems.append((Crs("EPSG:4326"), 4, [tr("Longitude"), tr("Latitude")]))
    rows: list[list[str]] = [[] for _ in points]
    for crs, digits, _ in systems:
        for row, site in zip(rows, inputs.frame.outward(point_geometries(points), crs)):
            row += [f"{value:.{digits}f}" for value in (site.asPoint().x(), site.asPoint().y())]
    return [name for *_, names in systems for name in names], rows
