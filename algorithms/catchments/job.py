"""What the Top-Kriging algorithms share: parameters, the model, and drawing on rivers."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Estimates
from ...engine.statistics.transforms import Transform
from ..framework import parameters as p
from ..framework.run import Run
from ..io import styles
from ..io.catchments import Catchments, Holders
from ..io.keys import rows_by_key
from ..io.results import estimate_columns
from ..io.shapes import read_lines
from ..io.sources import read_table
from ..io.vectors import spread, write_features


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


def write_estimates(
    run: Run, targets: Catchments, rows: Array, estimates: Estimates, transform: Transform
) -> dict[str, Array]:
    """`OUTPUT`, from estimates for some rows on the transformed scale. Returns its new columns."""
    factors = divisors(run, targets)[rows]
    found = estimate_columns(estimates, transform, factors)
    if run.flag("PER_AREA"):
        found["per_km2"] = found["estimate"] / factors
    columns = {name: spread(values, rows, len(targets.table)) for name, values in found.items()}
    write_features(
        run, "OUTPUT", targets.table, columns, styles.graduated("estimate", columns["estimate"])
    )
    return columns


def write_rivers(run: Run, targets: Catchments, columns: Mapping[str, Array]) -> None:
    """`OUTPUT_RIVERS`: each reach with the estimate of its catchment."""
    if not (run.given("RIVERS") and run.given("OUTPUT_RIVERS")):
        return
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
        rows = Holders(targets.geometries).smallest(middles, run.progress)
    if unmatched := np.count_nonzero(rows < 0):
        run.warn(
            tr(
                "{count} of {total} reaches match no target catchment, so their estimate is NULL.",
                count=unmatched,
                total=len(rows),
            )
        )
    drawn = {name: np.append(values, np.nan)[rows] for name, values in columns.items()}
    write_features(
        run, "OUTPUT_RIVERS", rivers, drawn, styles.graduated("estimate", drawn["estimate"])
    )
