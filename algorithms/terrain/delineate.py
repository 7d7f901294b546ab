"""kariz:delineate"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.terrain import Terrain, delineate, route
from ...engine.terrain.burning import BURN_DEPTH
from ...engine.terrain.zonal import lowest_place
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.compat import POLYGON
from ..framework.run import Run
from ..io.samples import Located, read_located
from ..io.shapes import read_areas, read_lines, vertex_arrays
from ..io.sources import read_table, with_geometry
from ..report.document import write_report
from . import findings, layers
from .inputs import Dem
from .report import delineation_report
from .sites import read_sites, site_outputs, site_parameters, write_sites


class DelineateAlgorithm(KarizAlgorithm):
    NAME = "delineate"
    GROUP = "catchments"
    PAGE = "tutorials/flows"

    def displayName(self) -> str:
        return tr("Catchments from a DEM")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the rivers on a DEM, moves each gauge onto its river, and outlines the whole "
            "catchment of every gauge and every reach, ready for Top-Kriging. The DEM needs no "
            "filling and no projecting. Give the published areas if you have them: they choose "
            "the right river, and the report lists the gauges that disagree."
        )

    def declare(self) -> Iterable[Any]:
        yield from _inputs()
        yield from site_parameters()
        yield from map(p.advanced, _advanced_inputs())
        yield from (standard.missing(), *layers.outputs(), *site_outputs(), standard.report())
        yield p.number_output("DOUBTFUL", tr("Number of doubtful gauges"))
        yield standard.verdict_output()

    def execute(self, run: Run) -> None:
        dem, progress = Dem(run), run.progress
        run.title, run.crs = (
            tr("Catchments from the DEM “{dem}”", dem=dem.raster.name),
            dem.frame.crs,
        )
        gauges = read_located(run, "OUTLETS", dem.native) if run.given("OUTLETS") else None
        names = layers.read_names(gauges.table, run.text("ID_FIELD")) if gauges else []
        sites = read_sites(run, dem)
        published, rivers = _read_published(run, gauges), _read_rivers(run, dem)
        terrain = dem.terrain(progress.part(0, 0.1))
        sinks, depth = _read_sinks(run, dem, terrain), run.number("BURN_DEPTH")
        found = delineate(
            route(terrain, sinks, rivers, depth, progress.part(0.1, 0.4)),
            dem.places(gauges.points) if gauges else (),
            published,
            run.optional_number("STREAM_AREA"),
            run.optional_number("SNAP_DISTANCE"),
            progress.part(0.4, 0.6),
            sites.places,
        )
        findings.announce(run, dem, found, names)
        if gauges:
            layers.write_gauges(run, dem, found, gauges.table, names, progress.part(0.6, 0.65))
        layers.write_reaches(run, dem, found, progress.part(0.65, 0.85))
        write_sites(run, dem, found, sites.names, progress.part(0.85, 0.95))
        write_report(run, delineation_report, dem, found, names, depth if rivers else None)


def _inputs() -> Iterable[p.Parameter]:
    yield p.raster(
        "DEM",
        tr("DEM"),
        tr("Heights in metres, in any CRS. For several tiles, build a virtual raster first."),
    )
    outlets_help = tr("Gauges, or any other places whose catchments are wanted.")
    yield p.optional(p.layer("OUTLETS", tr("Gauges or outlets"), outlets_help, p.POINTS))
    area_help = tr(
        "Each gauge's known catchment area. It chooses the river, and checks the result."
    )
    yield p.optional(p.field("AREA_FIELD", tr("Published area field (km²)"), area_help, "OUTLETS"))
    yield p.number(
        "STREAM_AREA",
        tr("Area at which a river starts (km²)"),
        tr("Keep it below your smallest gauged catchment. Unset: a round area that suits the DEM."),
        minimum=p.POSITIVE,
    )
    sinks_help = tr(
        "A point in each lake or playa that has no outflow, or its outline. Every other "
        "depression overflows."
    )
    yield p.optional(p.layer("SINKS", tr("Closed basins"), sinks_help, p.POINTS, p.POLYGONS))
    rivers_help = tr("Lines that the channels should follow, as on plains. Leave out canals.")
    yield p.optional(p.layer("RIVERS", tr("Mapped rivers"), rivers_help, p.LINES))


def _advanced_inputs() -> Iterable[p.Parameter]:
    yield p.number(
        "SNAP_DISTANCE",
        tr("Snapping distance (m)"),
        tr("How far a gauge may move; 0: not at all. Unset: 1,500 m, or 3 cells if that is more."),
        minimum=0,
    )
    id_help = tr("Names the gauges. Unset: a field such as name or station, or the feature id.")
    yield p.optional(p.field("ID_FIELD", tr("Gauge id field"), id_help, "OUTLETS"))
    yield p.number(
        "BURN_DEPTH",
        tr("Depth of mapped rivers (m)"),
        tr("How far they are cut into the DEM. It changes no elevation or slope that is reported."),
        BURN_DEPTH,
        0,
        10_000,
    )
    yield p.number(
        "Z_FACTOR",
        tr("Metres in a unit of height"),
        tr("0.3048 for a DEM in feet. Unset: the unit that the DEM states, or else metres."),
        minimum=p.POSITIVE,
    )
    yield p.flag(
        "SKIP_MISPLACED",
        tr("Leave out misplaced gauges"),
        tr(
            "Makes no catchment for a gauge that is on no river, or whose area differs from the "
            "published one by a factor above 1.5."
        ),
    )


def _read_published(run: Run, gauges: Located | None) -> Array | None:
    field = run.text("AREA_FIELD")
    return gauges.table.numbers(field) if gauges and field else None


def _read_rivers(run: Run, dem: Dem) -> list[Array]:
    lines = read_lines(read_table(run, "RIVERS"), dem.native) if run.given("RIVERS") else []
    return [dem.places(part) for line in lines for part in vertex_arrays(line)]


def _read_sinks(run: Run, dem: Dem, terrain: Terrain) -> Array:
    """A place for each sink: a point, or the lowest cell of a polygon."""
    if not run.given("SINKS"):
        return np.zeros((0, 2))
    table = read_table(run, "SINKS")
    if table.geometry_type == POLYGON:
        lakes = [vertex_arrays(lake) for lake in read_areas(table, dem.native)]
        heights = terrain.heights[1:-1, 1:-1]
        return np.array(
            [lowest_place([dem.places(ring) for ring in lake], heights) for lake in lakes if lake]
        )
    shapes = dem.native.geometries(with_geometry(table))
    points = [(vertex.x(), vertex.y()) for shape in shapes for vertex in shape.vertices()]
    return dem.places(np.reshape(points, (-1, 2)))
