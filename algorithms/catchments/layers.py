"""The layers that the algorithms on catchments read and write, and their parameters."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...engine.catchments.gauged import grows_with_area
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Estimates
from ..framework import parameters as p
from ..framework.run import Run
from ..io import styles
from ..io.keys import rows_by_key
from ..io.results import estimate_columns, estimate_style
from ..io.samples import Samples
from ..io.shapes import read_lines, vertex_arrays
from ..io.sources import read_table
from ..io.vectors import spread, write_features
from ..report.estimation import Placed
from .inputs import Catchments, PolygonIndex

_MOST_OUTLINES = 2500  # more nested polygons hide each other on a report's map, and take long


def gauged_parameter() -> p.Parameter:
    """`INPUT`."""
    help_text = tr("One polygon for each gauge: the whole area upstream of it.")
    return p.layer("INPUT", tr("Gauged catchments"), help_text, p.POLYGONS)


def targets_parameter() -> p.Parameter:
    """`TARGETS`."""
    help_text = tr("The whole upstream area of each place that needs an estimate.")
    return p.layer("TARGETS", tr("Ungauged catchments"), help_text, p.POLYGONS)


def per_area_parameter(default: bool = False) -> p.Parameter:
    """`PER_AREA`."""
    help_text = tr(
        "Turn this on for a total that grows with area, such as m³/s. The value per km² is "
        "estimated, and totals are given back."
    )
    return p.flag("PER_AREA", tr("Divide by catchment area"), help_text, default)


def target_id_parameter() -> p.Parameter:
    """`TARGET_ID_FIELD`."""
    help_text = tr(
        "Names the targets in tables, and is their key for rivers. Unset: the feature id."
    )
    return p.optional(p.field("TARGET_ID_FIELD", tr("Target id field"), help_text, "TARGETS"))


def divisors(run: Run, catchments: Catchments) -> Array:
    """What each catchment's value is divided by: its area in km², or 1."""
    return catchments.areas if run.flag("PER_AREA") else np.ones(len(catchments.areas))


def gauge_divisors(run: Run, gauged: Catchments, samples: Samples) -> Array | None:
    """The gauges' areas in km² with `PER_AREA`; otherwise None, and a warning if it is needed."""
    areas = gauged.areas[samples.first_rows]
    if run.flag("PER_AREA"):
        return areas
    if grows_with_area(samples.values, areas):
        run.warn(
            tr(
                "“{field}” grows with catchment area, like a total in m³/s. If it is one, the "
                "estimates are wrong: tick “Divide by catchment area”.",
                field=run.text("FIELD"),
            )
        )
    return None


def write_estimates(
    run: Run, targets: Catchments, rows: Array, estimates: Estimates
) -> tuple[dict[str, Array], Placed]:
    """`OUTPUT`, from estimates for some rows over their divisors. Returns its new columns too."""
    totals = estimates.scaled(divisors(run, targets)[rows])
    found = estimate_columns(totals)
    if run.flag("PER_AREA"):
        found["per_km2"] = estimates.estimate
    columns = {name: spread(values, rows, len(targets.table)) for name, values in found.items()}
    name, rank = run.title, styles.ANSWER
    if _draws_rivers(run):
        name, rank = tr("{what}: catchments", what=run.title), styles.OTHER
    write_features(run, "OUTPUT", targets.table, columns, estimate_style(run, columns, name, rank))
    names = targets.table.take(rows).names(run.text("TARGET_ID_FIELD"))
    outlined = run.given("REPORT") and len(rows) <= _MOST_OUTLINES
    outlines = list(targets.polygons(rows)) if outlined else None
    return columns, Placed(totals, names, targets.centroids[rows], outlines)


def write_rivers(
    run: Run, targets: Catchments, columns: Mapping[str, Array]
) -> tuple[list[Any], Array] | None:
    """`OUTPUT_RIVERS`: each reach with the estimate of its catchment. Returns both, for a map."""
    if not _draws_rivers(run):
        return None
    rivers = read_table(run, "RIVERS")
    lines = read_lines(rivers, targets.frame)
    if key := run.text("RIVER_KEY_FIELD"):
        fallback = key if targets.table.find(key) >= 0 else ""
        rows = rows_by_key(
            rivers.keys(key), targets.table.labels(run.text("TARGET_ID_FIELD") or fallback)
        )
    else:
        # Not the exact middle: on a river traced from a DEM, that is often a corner of a cell.
        middles = [line.interpolate(0.4987 * line.length()) for line in lines]
        rows = PolygonIndex(targets.geometries).smallest(middles, run.progress)
    if unmatched := np.count_nonzero(rows < 0):
        run.warn(
            tr(
                "{count} of {total} reaches match no target catchment, so their estimate is NULL.",
                count=unmatched,
                total=len(rows),
            )
        )
    drawn = {name: np.append(values, np.nan)[rows] for name, values in columns.items()}
    style = estimate_style(run, drawn, run.title, styles.ANSWER)
    write_features(run, "OUTPUT_RIVERS", rivers, drawn, style)
    return [vertex_arrays(line) for line in lines], drawn["estimate"]


def _draws_rivers(run: Run) -> bool:
    return run.given("RIVERS") and run.given("OUTPUT_RIVERS")


def name_variable(run: Run) -> None:
    """Call a field of `kariz:flowindices` as hydrologists do."""
    names = {"qmean": tr("Mean flow"), "qmax": tr("Mean annual maximum"), "q7_10": "7Q10"}
    names.update({field: field.upper() for field in ("q95", "q355", "q7")})
    run.variable = names.get(run.text("FIELD"), "")
