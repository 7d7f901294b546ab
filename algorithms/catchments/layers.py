"""The layers that the algorithms on catchments read and write, and their parameters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.catchments.gauged import grows_with_area
from ...engine.catchments.topkriging import GaugeWeights
from ...engine.geometry.polygons import Polygon
from ...engine.parsing.ids import listed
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
from ..io.vectors import Features, spread, write_features
from ..report import maps
from ..report.estimation import TargetEstimates
from .inputs import Catchments, PolygonIndex

MOST_LISTED = 40
"""More targets than a page holds are reaches, and no sites: a report's table leaves them out."""
_MOST_OUTLINES = 2500  # more nested polygons hide each other on a report's map, and take long


def gauged_parameter(points: bool = False) -> p.Parameter:
    """`INPUT`. A tool that takes `points` too must have the `area_parameters`."""
    help_text = tr("One polygon for each gauge: the whole area upstream of it.")
    return _catchments("INPUT", tr("Gauged catchments"), help_text, points)


def targets_parameter(points: bool = False) -> p.Parameter:
    """`TARGETS`."""
    help_text = tr("The whole upstream area of each place that needs an estimate.")
    return _catchments("TARGETS", tr("Ungauged catchments"), help_text, points)


def _catchments(name: str, label: str, help_text: str, points: bool) -> p.Parameter:
    if not points:
        return p.layer(name, label, help_text, p.POLYGONS)
    also = tr("Points, or a table with coordinates, will do if a field has the catchment area.")
    return p.layer(name, label, f"{help_text} {also}", p.POLYGONS, p.POINTS)


def area_parameters() -> list[p.Parameter]:
    """`AREA_FIELD` and `TARGET_AREA_FIELD`."""
    gauges_help = tr(
        "Only for gauges given as points: the published catchment area. Each is then taken as a "
        "disc of that area."
    )
    targets_help = tr("Only for targets given as points. Unset: the same name as for the gauges.")
    label = tr("Area field of the targets (km²)")
    return [
        p.optional(p.field("AREA_FIELD", tr("Area field (km²)"), gauges_help)),
        p.advanced(p.optional(p.field("TARGET_AREA_FIELD", label, targets_help, "TARGETS"))),
    ]


def weights_output() -> p.Parameter:
    """`WEIGHTS`, which `write_weights` writes."""
    help_text = tr("The weight of each gauge in each estimate.")
    return p.vector_output("WEIGHTS", tr("Weights"), help_text, p.TABLE, False)


def write_weights(
    run: Run, found: GaugeWeights, gauges: Sequence[str], targets: Sequence[str]
) -> None:
    """`WEIGHTS`: a row for each target and each of its gauges."""
    columns = {
        "target": np.repeat(targets, found.gauges.shape[1]),
        "gauge": np.array(gauges)[found.gauges.ravel()],
        "weight": found.weights.ravel(),
    }
    style = styles.shown(None, tr("{what}: weights of the gauges", what=run.quantity()))
    write_features(run, "WEIGHTS", Features(), columns, style)


def warn_of_outside(run: Run, outside: Mapping[str, Array], names: Sequence[str]) -> None:
    """Name the targets that each descriptor's (m,) mask puts outside the gauges' range."""
    for descriptor, mask in outside.items():
        if mask.any():
            text = tr(
                "At {count:,} target(s) of {total:,}, “{name}” is outside its range at the "
                "stations.",
                count=np.count_nonzero(mask),
                total=len(mask),
                name=descriptor,
            )
            which = listed([name for name, own in zip(names, mask) if own])
            text = f"{which}: {text}" if len(names) <= MOST_LISTED else text
            run.warn(f"{text} {tr('No station can check its effect there.')}")


def gauge_marks(
    gauged: Catchments, rows: Array, names: Sequence[str], suspects: Sequence[int] = ()
) -> list[maps.Piece]:
    """Some gauges for a report's map, with a ring round each whose place or value is in doubt."""
    outlets = gauged.outlets()
    points = (gauged.centroids if outlets is None else outlets)[rows]
    label = tr("Centres of the gauged catchments") if outlets is None else tr("Gauges")
    doubtful = np.isin(np.arange(len(rows)), suspects)
    if outlets is not None and gauged.table.find("doubt") >= 0:
        doubtful |= np.array(gauged.table.keys("doubt"))[rows] != ""
    marked = [name for name, doubt in zip(names, doubtful) if doubt]
    others = ["" if doubt else name for name, doubt in zip(names, doubtful)]
    return [maps.Stations(points, others, label), maps.Doubtful(points[doubtful], marked)]


def outlines(run: Run, catchments: Catchments, rows: Array) -> list[Polygon] | None:
    """Some of the catchments for a report's map; None where points serve better."""
    drawn = run.given("REPORT") and len(rows) <= _MOST_OUTLINES and not catchments.discs
    return list(catchments.polygons(rows)) if drawn else None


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
    run: Run, targets: Catchments, rows: Array, estimates: Estimates, dry: Array | None = None
) -> tuple[dict[str, Array], TargetEstimates]:
    """`OUTPUT`, from estimates for some rows over their divisors. Returns its new columns too."""
    totals = estimates.scaled(divisors(run, targets)[rows])
    found = estimate_columns(totals)
    if run.flag("PER_AREA"):
        found["per_km2"] = estimates.estimate
    if dry is not None:
        found["p_dry"] = dry
    columns = {name: spread(values, rows, len(targets.table)) for name, values in found.items()}
    name, rank = run.title, styles.ANSWER
    if _draws_rivers(run):
        name, rank = tr("{what}: catchments", what=run.title), styles.OTHER
    write_features(run, "OUTPUT", targets.table, columns, estimate_style(run, columns, name, rank))
    names = targets.table.take(rows).names(run.text("TARGET_ID_FIELD"))
    shapes = outlines(run, targets, rows)
    return columns, TargetEstimates(totals, names, targets.centroids[rows], shapes)


def write_rivers(
    run: Run, targets: Catchments, columns: Mapping[str, Array]
) -> tuple[list[Any], Array] | None:
    """`OUTPUT_RIVERS`: each reach with the estimate of its catchment. Returns both, for a map."""
    if not (_draws_rivers(run) or (run.given("RIVERS") and run.given("REPORT"))):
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
                "{count} of {total} reaches match no target catchment, and have no estimate.",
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


def name_variable(run: Run) -> str:
    """Call a field of `kariz:flowindices` as hydrologists do, and say what a code name means."""
    names = {"qmean": tr("Mean flow"), "qmax": tr("Mean annual maximum"), "q7_10": "7Q10"}
    names.update({field: field.upper() for field in ("q95", "q355", "q7")})
    run.variable = names.get(run.text("FIELD"), "")
    meanings = {
        "Q95": tr("Q95 is the flow that is exceeded 95% of the time."),
        "Q355": tr("Q355 is the flow that is exceeded on 355 days of a year."),
        "Q7": tr("Q7 is the mean of each year's lowest 7-day flow."),
        "7Q10": tr("7Q10 is the 7-day low flow that comes once in ten years."),
    }
    return meanings.get(run.variable, "")
