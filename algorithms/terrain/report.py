"""The report of a delineation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.terrain import Delineation, Doubt
from ...engine.terrain.snapping import AGREEMENT
from ..framework.palettes import GREY, RED
from ..io.crs import centre, point_geometries
from ..io.shapes import vertex_arrays
from ..report import charts, maps
from ..report.document import Code, Report, amount
from ..report.references import Reference
from .inputs import Dem

_RELIEF = ("#e4ecd4", "#efeacb", "#e3d2ab", "#cfb697", "#b9a394", "#d9d4d2")
_GAUGE_COLOUR = "#20262e"  # shows on the greens and blues of a map of flows
_MAP_CELLS = 120_000  # about one for each dot of a printed map
_MAP_DETAIL = 1 / 1500  # of the map's width; finer bends cannot be seen, and swell the file

OCALLAGHAN_1984 = Reference(
    "O'Callaghan and Mark, 1984",
    "O'Callaghan, J.F. and Mark, D.M. (1984). The extraction of drainage networks from digital "
    "elevation data. Computer Vision, Graphics, and Image Processing, 28(3), 323–344.",
)
CORDONNIER_2019 = Reference(
    "Cordonnier et al., 2019",
    "Cordonnier, G., Bovy, B. and Braun, J. (2019). A versatile, linear complexity algorithm for "
    "flow routing in topographies with depressions. Earth Surface Dynamics, 7(2), 549–562.",
)
BARNES_2014 = Reference(
    "Barnes et al., 2014",
    "Barnes, R., Lehman, C. and Mulla, D. (2014). An efficient assignment of drainage direction "
    "over flat surfaces in raster digital elevation models. Computers & Geosciences, 62, 128–135.",
)
HORN_1981 = Reference(
    "Horn, 1981",
    "Horn, B.K.P. (1981). Hill shading and the reflectance map. Proceedings of the IEEE, 69(1), "
    "14–47.",
)


def doubt_classes() -> dict[Any, tuple[str, str]]:
    """The label and colour of a gauge, by whether it is doubtful."""
    return {0: (tr("Gauge"), _GAUGE_COLOUR), 1: (tr("Doubtful gauge"), RED)}


def delineation_report(
    report: Report, dem: Dem, found: Delineation, names: Sequence[str], burn_depth: float | None
) -> None:
    """`burn_depth` is None where no rivers were burnt in."""
    _lead(report, found, names)
    # A study draws its own map, and needs these figures only to look into a doubt.
    drawn = not report.supporting or any(found.outlets.doubts) or bool(found.depressions)
    if drawn:
        report.result_map(tr("Rivers and catchments on the DEM"), *_map_pieces(dem, found, names))
    if names:
        _gauge_table(report, found, names)
    report.trust()
    _doubt_table(report, found, names)
    _depression_table(report, dem, found)
    if drawn and np.isfinite(found.outlets.area_error).any():
        report.chart(
            tr("Each catchment's area on the DEM against its published area"),
            lambda axes: _draw_areas(axes, found),
        )
        report.paragraph(
            tr(
                "The published areas helped to choose each river, so agreement shows that a "
                "matching river is near the gauge. It is not an independent test of the DEM."
            )
        )
    report.diagnostics()
    _facts(report, found)
    _methods(report, found, burn_depth)


def _lead(report: Report, found: Delineation, names: Sequence[str]) -> None:
    outlets = found.outlets
    if names:
        report.lead(
            tr(
                "The catchments of {count} gauge(s) were outlined, from {smallest} to {largest}.",
                count=np.count_nonzero(outlets.reach >= 0),
                smallest=amount(np.nanmin(outlets.area), "km²"),
                largest=amount(np.nanmax(outlets.area), "km²"),
            )
        )
    if checked := np.count_nonzero(np.isfinite(outlets.published)):
        report.lead(
            tr(
                "Of {total} with a published area, {count} are within 10% of it.",
                total=checked,
                count=np.count_nonzero(np.abs(outlets.area_error) <= AGREEMENT),
            )
        )
    report.lead(
        tr(
            "The rivers start at {area}, and have {count:,} reaches, each with its own catchment.",
            area=amount(found.stream_area, "km²"),
            count=len(found.reaches),
        )
    )


def _map_pieces(dem: Dem, found: Delineation, names: Sequence[str]) -> Iterator[Any]:
    outlets, detail = found.outlets, _MAP_DETAIL * dem.frame.data_box.width()

    def drawn(geometry: Any) -> list[Array]:
        return vertex_arrays(dem.in_frame(geometry).simplify(detail))

    def points(places: Array) -> Array:
        return np.array(
            [centre(dem.in_frame(p)) for p in point_geometries(dem.coordinates(places))]
        )

    grid, heights = dem.overview(found.flow.terrain, _MAP_CELLS)
    yield maps.Cells(grid, heights, tr("Elevation (m)"), colours=_RELIEF)
    yield maps.Lines([drawn(dem.line(line)) for line in found.reaches.lines])
    if found.depressions:
        lowest = found.flow.terrain.cells.centres(np.array([d.cell for d in found.depressions]))
        yield maps.Stations(points(lowest), label=tr("Large depression"), marker="v")
    if rows := [row for row in outlets.doubtful_first()[::-1] if outlets.reach[row] >= 0]:
        shapes = [drawn(dem.polygon(found.catchment(r)[:1])) for r in set(outlets.reach[rows])]
        yield maps.Outline(list(filter(None, shapes)), tr("Gauged catchments"), "#555555")
        doubtful = np.array([bool(outlets.doubts[row]) for row in rows], dtype=int)
        labels = [names[row] for row in rows]
        yield maps.Points(
            points(outlets.places[rows]), doubtful, "", classes=doubt_classes(), names=labels
        )


def _gauge_table(report: Report, found: Delineation, names: Sequence[str]) -> None:
    outlets = found.outlets
    elevation, slope = (
        np.append(means, np.nan)[outlets.reach]
        for means in (found.whole.elevation, found.whole.slope)
    )
    columns: dict[str, Any] = {
        tr("Gauge"): names,
        tr("Doubt"): [doubt_names()[doubts[0]] if doubts else "" for doubts in outlets.doubts],
        tr("Area (km²)"): outlets.area,
        tr("Published (km²)"): outlets.published,
        tr("Moved (m)"): outlets.moved.round(),
        tr("Mean elevation (m)"): elevation.round(),
        tr("Mean slope (°)"): slope.round(1),
        tr("Next downstream"): [names[row] if row >= 0 else "" for row in outlets.below],
    }
    if not any(outlets.doubts):
        del columns[tr("Doubt")]
    if np.isnan(outlets.published).all():
        del columns[tr("Published (km²)")]
    report.result_table(
        tr("The gauges and their catchments, the doubtful ones first"),
        list(columns),
        [[column[row] for column in columns.values()] for row in outlets.doubtful_first()],
    )


def _doubt_table(report: Report, found: Delineation, names: Sequence[str]) -> None:
    outlets = found.outlets
    rows = [
        [names[row], " ".join(_explained(doubt, found, row) for doubt in outlets.doubts[row])]
        for row in outlets.doubtful_first()
        if outlets.doubts[row]
    ]
    if rows:
        report.table([tr("Gauge"), tr("What to check")], rows, tr("Why each gauge is in doubt"))


def doubt_names() -> dict[Doubt, str]:
    """Each doubt in a few words."""
    return {
        Doubt.OUTSIDE: tr("Outside the DEM"),
        Doubt.MISMATCH: tr("Area mismatch"),
        Doubt.NO_RIVER: tr("On no river"),
        Doubt.DEPRESSION: tr("Large depression"),
        Doubt.SHARED: tr("Shares a cell"),
        Doubt.RIVAL: tr("Another river near"),
        Doubt.CUT_OFF: tr("Cut off"),
        Doubt.VOID: tr("Voids"),
        Doubt.FAR: tr("Moved far"),
    }


def _explained(doubt: Doubt, found: Delineation, row: int) -> str:
    outlets = found.outlets
    if doubt is Doubt.MISMATCH:
        return tr(
            "It drains {area} on the DEM, but {published} is published.",
            area=amount(outlets.area[row], "km²"),
            published=amount(outlets.published[row], "km²"),
        )
    if doubt is Doubt.RIVAL:
        return tr("A river of {area} is about as near.", area=amount(outlets.rival[row], "km²"))
    if doubt is Doubt.FAR:
        return tr("It was moved by {distance}.", distance=amount(outlets.moved[row], "m"))
    return {
        Doubt.OUTSIDE: tr("It lies outside the DEM, or has no place."),
        Doubt.NO_RIVER: tr("No river is within the snapping distance."),
        Doubt.DEPRESSION: tr("A large depression upstream may be a closed basin."),
        Doubt.SHARED: tr("Another gauge is in the same cell."),
        Doubt.CUT_OFF: tr("Its catchment reaches the edge of the DEM."),
        Doubt.VOID: tr("Over 5% of its catchment is filled voids."),
    }[doubt]


def _depression_table(report: Report, dem: Dem, found: Delineation) -> None:
    if found.depressions:
        report.table(
            [tr("Lowest point"), tr("Area (km²)"), tr("Depth (m)"), tr("Overflows at (m)")],
            [
                [
                    Code(dem.cell_text(found.flow.terrain, lake.cell)),
                    lake.area,
                    lake.depth,
                    lake.level,
                ]
                for lake in found.depressions
            ],
            tr("Large depressions that were made to overflow, and may be closed basins"),
        )


def _draw_areas(axes: Any, found: Delineation) -> None:
    outlets = found.outlets
    ends = np.array([np.nanmin(outlets.published) / 1.3, np.nanmax(outlets.published) * 1.3])
    band = ends * (1 - AGREEMENT), ends * (1 + AGREEMENT)
    axes.fill_between(ends, *band, color=GREY, alpha=0.3, linewidth=0, label="±10%")
    doubtful = np.array(list(map(bool, outlets.doubts)))
    for value, (label, colour) in doubt_classes().items():
        if (rows := doubtful == value).any():
            axes.plot(outlets.published[rows], outlets.area[rows], "o", ms=4, c=colour, label=label)
    axes.set(xscale="log", yscale="log")
    charts.plain_log_ticks(axes)
    charts.label(axes, tr("Published (km²)"), tr("On the DEM (km²)"))
    axes.legend()


def _facts(report: Report, found: Delineation) -> None:
    flow, terrain = found.flow, found.flow.terrain
    rows, columns = flow.area.shape
    report.facts(
        {
            tr("Cells of the DEM"): f"{columns:,} × {rows:,}",
            tr("Land (km²)"): terrain.area_of(flow.drained > 0),
            tr("Land that drains to a reach (km²)"): found.local.area.sum(),
            tr("Depressions (km²)"): terrain.area_of(flow.levels > terrain.heights),
            tr("Filled voids (km²)"): terrain.area_of(terrain.voids),
            tr("Sea (km²)"): terrain.area_of(terrain.sea),
            tr("Highest Strahler order"): int(found.reaches.order.max()),
        }
    )


def _methods(report: Report, found: Delineation, burn_depth: float | None) -> None:
    cells = found.flow.terrain.cells
    sentences = [
        tr(
            "On a DEM with cells of {width} by {height}, each cell was drained to the steepest of "
            "its eight neighbours ({steepest}). Depressions were led out over their lowest passes "
            "({passes}), and flats towards their outlets ({flats}). Rivers were started at "
            "{area}. Slopes were taken from 3 × 3 cells ({slopes}).",
            width=amount(np.median(cells.width), "m"),
            height=amount(np.median(cells.height), "m"),
            steepest=report.cite(OCALLAGHAN_1984),
            passes=report.cite(CORDONNIER_2019),
            flats=report.cite(BARNES_2014),
            area=amount(found.stream_area, "km²"),
            slopes=report.cite(HORN_1981),
        )
    ]
    if found.flow.sinks:
        sentences.append(
            tr("{count} basin(s) (was|were) kept closed.", count=len(found.flow.sinks))
        )
    if burn_depth is not None:
        depth = amount(burn_depth, "m")
        sentences.append(tr("Mapped rivers were first cut {depth} into the DEM.", depth=depth))
    if len(found.outlets.reach) and found.snap_distance:
        distance = amount(found.snap_distance, "m")
        sentences.append(
            tr(
                "Each gauge was moved by up to {distance}, to the cell that best balanced "
                "nearness with its published area, or else to the nearest river.",
                distance=distance,
            )
            if np.isfinite(found.outlets.published).any()
            else tr(
                "Each gauge was moved to the nearest river within {distance}.", distance=distance
            )
        )
    report.methods(" ".join(sentences))
