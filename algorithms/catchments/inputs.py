"""Catchment layers, and how other features relate to them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCsException, QgsGeometry, QgsSpatialIndex

from ...engine.catchments import Drainage
from ...engine.catchments.discs import disc
from ...engine.catchments.regularise import SQUARE_KM
from ...engine.geometry.polygons import Polygon
from ...engine.parsing.ids import listed
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.compat import LINE, POLYGON
from ..framework.run import Run
from ..io.crs import Frame, centre, choose_frame, point_geometries
from ..io.samples import Samples, gather_samples
from ..io.shapes import line_geometry, read_areas, vertex_arrays
from ..io.sources import read_table, with_geometry
from ..io.table import Table

OUTLET_FIELDS = ("outlet_x", "outlet_y")
_MANY = 8
_LARGEST_BASIN = 7.5e6  # km²: the Amazon's is smaller, so a larger number is in another unit


@dataclass(frozen=True)
class Catchments:
    """A layer of catchments. Area (km²) and centroid are NaN for an empty one.

    With `discs`, the layer has points, and each geometry is a disc of the published area.
    """

    table: Table
    frame: Frame
    geometries: list[QgsGeometry]
    areas: Array
    centroids: Array
    discs: bool = False

    def polygons(self, rows: Array) -> Sequence[Polygon]:
        """Some of them as arrays, each made when it is asked for."""
        return _Polygons([self.geometries[row] for row in rows])

    def outlets(self) -> Array | None:
        """Read where the gauges stand, from the fields `outlet_x` and `outlet_y`, if they fit."""
        if self.discs:
            return self.centroids
        if min(map(self.table.find, OUTLET_FIELDS)) < 0:
            return None
        try:
            points = np.column_stack([self.table.column(name) for name in OUTLET_FIELDS])
            located = replace(self.table, geometries=point_geometries(points.astype(float)))
            points = self.frame.points(located)
        except (KarizError, QgsCsException, TypeError, ValueError):
            return None
        # A layer that was reprojected keeps the numbers of its old CRS.
        reach = 5 * np.sqrt(self.areas * SQUARE_KM)
        astray = ~(np.hypot(*(points - self.centroids).T) < reach) & np.isfinite(reach)
        return None if astray.any() else points

    def stated_areas(self) -> Array:
        """Give the areas for a report: those of the field `area_km2`, if the outlines agree."""
        stated = self.table.column("area_km2") if self.table.find("area_km2") >= 0 else []
        if not (len(stated) and all(isinstance(area, float) for area in stated)):
            return self.areas
        return np.where(np.abs(stated - self.areas) < 0.01 * self.areas, stated, self.areas)

    def gather(self, field: str, values: Array, columns: Mapping[str, Array]) -> Samples:
        """The usable ones as samples, with identical catchments merged."""
        identity = np.column_stack([self.centroids.round(2), (self.areas * 1e4).round()])
        return gather_samples(self.table, self.centroids, field, values, columns, identity)


class _Polygons(Sequence):
    def __init__(self, geometries: list[QgsGeometry]) -> None:
        self._geometries = geometries

    def __len__(self) -> int:
        return len(self._geometries)

    def __getitem__(self, index: int | slice) -> Sequence:
        chosen = self._geometries[index]
        return _Polygons(chosen) if isinstance(index, slice) else vertex_arrays(chosen)


def read_catchments(run: Run, name: str, frame: Frame | None = None) -> Catchments:
    """Read polygons, or points with an area if the tool has `AREA_FIELD`.

    With no `frame` it is the main layer, and chooses one.
    """
    table = read_table(run, name)
    takes_points = run.algorithm.parameterDefinition("AREA_FIELD") is not None
    if takes_points and not any(shape.type() == POLYGON for shape in table.geometries):
        return _as_discs(run, name, table, frame)
    return as_catchments(table, frame or choose_frame(table, run.context.transformContext()))


def as_catchments(table: Table, frame: Frame) -> Catchments:
    """The catchments of a table."""
    geometries = read_areas(table, frame)
    areas = np.array([np.nan if g.isEmpty() else g.area() / SQUARE_KM for g in geometries])
    return Catchments(table, frame, geometries, areas, np.array(list(map(centre, geometries))))


def _as_discs(run: Run, name: str, table: Table, frame: Frame | None) -> Catchments:
    own = run.text("TARGET_AREA_FIELD") if name == "TARGETS" else ""
    field = own or run.text("AREA_FIELD")
    if table.geometry_type == POLYGON:
        raise KarizError(tr("Layer “{layer}” has no polygon with an area.", layer=table.name))
    if not field or table.geometry_type == LINE:
        raise KarizError(
            tr(
                "Layer “{layer}” must hold polygons, or else points with their catchment area in "
                "a field: choose it under {parameter}.",
                layer=table.name,
                parameter=run.label("TARGET_AREA_FIELD" if name == "TARGETS" else "AREA_FIELD"),
            )
        )
    table = with_geometry(table)
    frame = frame or choose_frame(table, run.context.transformContext())
    points, areas = frame.points(table), table.numbers(field)
    if wrong := np.flatnonzero((areas <= 0) | (areas > _LARGEST_BASIN)).tolist():
        raise KarizError(
            tr(
                "{place}: these have no possible catchment area in km²: {names}.",
                place=table.place(field),
                names=listed(table.take(wrong).names()),
            )
        )
    known = np.isfinite(points).all(axis=1) & np.isfinite(areas)
    shapes = [QgsGeometry() for _ in known]
    for row in np.flatnonzero(known):
        ring = disc(points[row, 0], points[row, 1], areas[row] * SQUARE_KM)[0]
        shapes[row] = QgsGeometry.fromPolygonXY([line_geometry(ring).asPolyline()])
    run.warn(
        tr(
            "Each catchment given as a point was taken as a disc of its area, which cannot show "
            "which gauges lie upstream. Outlines from “Catchments from a DEM” do better."
        )
    )
    areas, points = np.where(known, areas, np.nan), np.where(known[:, None], points, np.nan)
    return Catchments(table, frame, shapes, areas, points, discs=True)


class PolygonIndex:
    """Finds the polygons that hold a point."""

    def __init__(self, geometries: Sequence[QgsGeometry]) -> None:
        self._geometries, self._index = geometries, QgsSpatialIndex()
        self.areas = [geometry.area() for geometry in geometries]
        for row, geometry in enumerate(geometries):
            if not geometry.isEmpty():
                self._index.addFeature(row, geometry.boundingBox())

    def of(self, point: QgsGeometry) -> Iterator[int]:
        """Their rows, from the smallest polygon up."""
        rows = [] if point.isEmpty() else self._index.intersects(point.boundingBox())
        by_size = sorted(rows, key=lambda row: (self.areas[row], row))
        return (row for row in by_size if self._geometries[row].intersects(point))

    def smallest(self, points: Sequence[QgsGeometry], progress: Progress) -> Array:
        """For each point, the row of the smallest polygon that holds it, or −1."""
        rows = []
        for point in points:
            progress.check()
            rows.append(next(self.of(point), -1))
        return np.array(rows, dtype=int)


def warn_if_never_nested(geometries: Sequence[QgsGeometry], progress: Progress) -> None:
    """Among many whole upstream catchments, some lie inside others. Sub-catchments never do."""
    present = [geometry for geometry in geometries if not geometry.isEmpty()]
    holders = PolygonIndex(present)
    for row in np.argsort(holders.areas)[:2000]:
        progress.check()
        area = holders.areas[row]
        if any(
            holders.areas[other] > 1.01 * area
            for other in holders.of(present[row].pointOnSurface())
        ):
            return
    if len(present) >= _MANY:
        progress.warn(
            tr(
                "No catchment lies inside another, so they may be sub-catchments. Top-Kriging "
                "needs the whole area upstream of each outlet: run “Nest catchments” first, "
                "unless these are all separate headwaters."
            )
        )


def unite_upstream(
    parts: Sequence[QgsGeometry], drainage: Drainage, rows: Array, progress: Progress
) -> list[QgsGeometry]:
    """The whole catchments of some rows, each built from the wanted ones just above it."""
    needed, wanted = drainage.upstream_of(rows), set(rows.tolist())
    pieces: dict[int, list[QgsGeometry]] = defaultdict(list)
    whole = {}
    for done, row in enumerate(row for row in drainage.order if needed[row]):
        progress.update(done / len(parts))
        upstream = [piece for piece in (*pieces.pop(row, ()), parts[row]) if not piece.isEmpty()]
        if row in wanted:
            whole[row] = (
                QgsGeometry.unaryUnion(upstream)
                if len(upstream) > 1
                else next(iter(upstream), QgsGeometry())
            )
            upstream = [whole[row]]
        pieces[int(drainage.below[row])] += upstream
    return [whole[row] for row in rows]
