"""Catchment layers, and how other features relate to them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ...engine.catchments import Drainage
from ...engine.catchments.regularise import SQUARE_KM
from ...engine.geometry.polygons import Polygon
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.run import Run
from ..io.crs import Frame, centre, choose_frame
from ..io.samples import Samples, gather_samples
from ..io.shapes import read_areas, vertex_arrays
from ..io.sources import read_table
from ..io.table import Table

_MANY = 8


@dataclass(frozen=True)
class Catchments:
    """A layer of catchments. Area (km²) and centroid are NaN for an empty one."""

    table: Table
    frame: Frame
    geometries: list[QgsGeometry]
    areas: Array
    centroids: Array

    def polygons(self, rows: Array) -> Sequence[Polygon]:
        """Some of them as arrays, each made when it is asked for."""
        return _Polygons([self.geometries[row] for row in rows])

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
    """Read a polygon layer. With no `frame` it is the main layer, and chooses one."""
    table = read_table(run, name)
    return as_catchments(table, frame or choose_frame(table, run.context.transformContext()))


def as_catchments(table: Table, frame: Frame) -> Catchments:
    """The catchments of a table."""
    geometries = read_areas(table, frame)
    areas = np.array([np.nan if g.isEmpty() else g.area() / SQUARE_KM for g in geometries])
    return Catchments(table, frame, geometries, areas, np.array(list(map(centre, geometries))))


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
