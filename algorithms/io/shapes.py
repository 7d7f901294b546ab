"""Polygons and lines, repaired where they need it, as geometries and as arrays."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.compat import LINE, POLYGON, Wkb
from .crs import Frame
from .table import Table


def read_areas(table: Table, frame: Frame) -> list[QgsGeometry]:
    """Valid flat polygons in the frame; an empty geometry where a feature has no area."""
    _check_type(table, POLYGON, tr("Layer “{layer}” must hold polygons.", layer=table.name))
    areas, repaired = [], 0
    for geometry in frame.geometries(table):
        table.progress.check()
        area = _flat(geometry)
        if not area.isEmpty() and not area.isGeosValid():
            area, repaired = polygon_part(area.makeValid()), repaired + 1
        areas.append(area if area.area() > 0 else QgsGeometry())
    if repaired:
        table.progress.warn(
            tr(
                "Layer “{layer}”: {count} invalid polygon(s) were repaired.",
                layer=table.name,
                count=repaired,
            )
        )
    if all(area.isEmpty() for area in areas):
        raise KarizError(tr("Layer “{layer}” has no polygon with an area.", layer=table.name))
    return areas


def read_lines(table: Table, frame: Frame) -> list[QgsGeometry]:
    """Flat lines in the frame."""
    _check_type(table, LINE, tr("Layer “{layer}” must hold lines.", layer=table.name))
    return [_flat(geometry) for geometry in frame.geometries(table)]


def polygon_part(geometry: QgsGeometry) -> QgsGeometry:
    """The polygons of a geometry that may also hold stray lines and points."""
    if geometry.type() == POLYGON:
        return geometry
    parts = [part for part in geometry.asGeometryCollection() if part.type() == POLYGON]
    return QgsGeometry.unaryUnion(parts) if parts else QgsGeometry()


def vertex_arrays(geometry: QgsGeometry) -> list[Array]:
    """The rings of a flat polygon, or the parts of a flat line, as (n, 2) arrays."""
    if geometry.isEmpty():
        return []
    return list(_WkbReader(bytes(geometry.asWkb())).paths())


def line_geometry(vertices: Array) -> QgsGeometry:
    """A line through (n, 2) vertices."""
    return QgsGeometry.fromPolylineXY([QgsPointXY(x, y) for x, y in vertices.tolist()])


def _check_type(table: Table, kind: Any, message: str) -> None:
    untyped = table.wkb_type == Wkb.Unknown
    if not (
        any(g.type() == kind for g in table.geometries) if untyped else table.geometry_type == kind
    ):
        raise KarizError(message)


def _flat(geometry: QgsGeometry) -> QgsGeometry:
    """Without curves, Z or M."""
    kind = geometry.wkbType()
    if geometry.isEmpty() or kind == QgsWkbTypes.linearType(QgsWkbTypes.flatType(kind)):
        return geometry
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    return QgsGeometry(flat)


class _WkbReader:
    """Reads vertices straight from WKB, many times faster than through PyQGIS's points."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._offset = 0

    def paths(self) -> Iterator[Array]:
        order = "<" if self._data[self._offset] else ">"
        self._offset += 1
        kind = self._integer(order)
        if kind == 1:
            self._offset += 16
            return
        for _ in range(1 if kind == 2 else self._integer(order)):
            if kind in (2, 3):
                count = self._integer(order)
                yield np.frombuffer(self._data, f"{order}f8", 2 * count, self._offset).reshape(
                    -1, 2
                )
                self._offset += 16 * count
            else:
                yield from self.paths()

    def _integer(self, order: str) -> int:
        self._offset += 4
        return struct.unpack_from(f"{order}I", self._data, self._offset - 4)[0]
