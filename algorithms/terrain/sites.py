"""Ungauged sites on a DEM: their places, and the layer of their catchments."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingParameterPoint, QgsVectorLayer

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.terrain import Delineation, Doubt
from ...engine.terrain.flow_paths import longest_flow_paths
from ..framework import parameters as p
from ..framework.compat import Wkb
from ..framework.palettes import ORANGE, RED
from ..framework.run import Run
from ..io import styles
from ..io.crs import point_geometries
from ..io.samples import read_located
from ..io.sources import describe
from ..io.vectors import Features, write_features
from . import layers
from .findings import listed
from .inputs import Dem


@dataclass(frozen=True)
class NamedSites:
    """The sites' distinct `names`, and their (n, 2) `places` of (row, column) on the DEM."""

    names: list[str]
    places: Array


def site_parameters() -> Iterable[p.Parameter]:
    """`SITES` and `SITE`, with `SITE_ID_FIELD` under Advanced."""
    sites_help = tr("Ungauged places on rivers, such as dams and intakes.")
    yield p.optional(p.layer("SITES", tr("Sites"), sites_help, p.POINTS))
    clicked = QgsProcessingParameterPoint("SITE", tr("Or click a site on the map"), optional=True)
    clicked.setHelp(tr("Press the button beside it, and click on the river."))
    yield clicked
    id_help = tr("Names the sites. Unset: a field such as name, or the feature id.")
    yield p.advanced(p.optional(p.field("SITE_ID_FIELD", tr("Site name field"), id_help, "SITES")))


def site_outputs() -> Iterable[p.Parameter]:
    """`SITE_CATCHMENTS`, `FLOW_PATHS` and `OUTPUT_SITES`, made only when there are sites."""
    catchments_help = tr(
        "Each site's whole catchment, with its area, elevation, slope, longest flow path and time "
        "of concentration."
    )
    yield p.vector_output("SITE_CATCHMENTS", tr("Sites' catchments"), catchments_help, p.POLYGONS)
    paths_help = tr("The longest way that water runs to each site.")
    yield p.vector_output("FLOW_PATHS", tr("Longest flow paths"), paths_help, p.LINES)
    places_help = tr("Each site where it was put on its river.")
    yield p.vector_output("OUTPUT_SITES", tr("Sites"), places_help, p.POINTS)


def read_sites(run: Run, dem: Dem) -> NamedSites:
    """The features of `SITES`, and then the clicked `SITE`."""
    names: list[str] = []
    points: Array = np.zeros((0, 2))
    if run.given("SITES"):
        located = read_located(run, "SITES", dem.native)
        names = layers.read_names(located.table, run.text("SITE_ID_FIELD"))
        points = located.points
    if run.given("SITE"):
        names.append(tr("Clicked site"))
        points = np.vstack([points, _clicked_point(run, dem)])
    folded = [name.casefold() for name in names]
    names = [
        f"{name} ({row + 1})" if folded.count(folded[row]) > 1 else name
        for row, name in enumerate(names)
    ]
    return NamedSites(names, dem.places(points))


def write_sites(
    run: Run, dem: Dem, found: Delineation, names: list[str], progress: Progress
) -> None:
    """Write the catchment, longest flow path and place of each site that lies on the DEM."""
    sites = found.sites
    if sites is None:
        return
    if len(outside := np.flatnonzero(sites.reach < 0)):
        message = tr(
            "{count} site(s) (lies|lie) outside the DEM: {names}.",
            count=len(outside),
            names=listed(names, outside),
        )
        if len(outside) == len(names):
            raise KarizError(message)
        run.warn(message)
    if found.clipped_at_divide:
        doubts: list[list[Doubt]] = [
            [doubt for doubt in own if doubt is not Doubt.CUT_OFF] for own in sites.doubts
        ]
        sites = replace(sites, doubts=doubts)
    rows = np.flatnonzero(sites.reach >= 0)
    reaches = sites.reach[rows]
    paths = longest_flow_paths(found.flow, found.reaches.last[reaches], progress.part(0, 0.7))
    described = layers.described(found.whole, reaches)
    times = [
        list(path.concentration_times(area, height).values())
        for path, area, height in zip(paths, described["area_km2"], described["elev_m"])
    ]
    path_columns = {
        "name": np.array(names)[rows],
        "length_km": np.array([path.length for path in paths]),
        "path_slope": np.array([100 * path.slope for path in paths]),
    }
    columns = {
        **path_columns,
        **described,
        "outlet_m": np.array([path.outlet for path in paths]),
        "tc_hours": np.median(times, axis=1),
        "tc_least": np.min(times, axis=1),
        "tc_most": np.max(times, axis=1),
        "moved_m": sites.moved[rows],
        "doubt": layers.doubt_texts(sites)[rows],
        **layers.outlet_columns(dem, sites.places[rows]),
    }
    shapes = layers.polygons(dem, found.catchment, reaches, progress.part(0.7, 1))
    style = styles.shown(styles.plain(ORANGE, 0.3), tr("Sites' catchments"), styles.ANSWER)
    write_features(
        run, "SITE_CATCHMENTS", Features(shapes, Wkb.MultiPolygon, dem.crs), columns, style
    )
    lines = Features([dem.line(path.line) for path in paths], Wkb.LineString, dem.crs)
    style = styles.shown(styles.plain(RED), tr("Longest flow paths"), styles.SECOND)
    write_features(run, "FLOW_PATHS", lines, path_columns, style)
    points = Features(point_geometries(dem.coordinates(sites.places[rows])), Wkb.Point, dem.crs)
    style = styles.shown(
        styles.labelled(styles.marked(RED), "name", 3.5), tr("Sites"), styles.ANSWER
    )
    placed = {name: columns[name] for name in ("name", "area_km2", "moved_m", "doubt")}
    write_features(run, "OUTPUT_SITES", points, placed, style)


def _clicked_point(run: Run, dem: Dem) -> Array:
    """`SITE` as (1, 2) in the DEM's CRS. With no CRS of its own or of a project, it is in that."""
    crs = run.value("PointCrs", "SITE")
    table = describe(QgsVectorLayer("Point", run.label("SITE"), "memory"), run.progress)
    point = QgsGeometry.fromPointXY(run.value("Point", "SITE"))
    return dem.native.points(
        replace(table, crs=crs if crs.isValid() else dem.crs, geometries=[point])
    )
