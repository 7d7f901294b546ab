"""The metric frame in which a run computes, and the way into and out of it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
)

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.compat import Wkb
from .table import Table

_KEEP_DISTORTION = 0.01
_UTM_DISTORTION = 0.003


@dataclass(frozen=True)
class Frame:
    """A CRS in which lengths are metres. `data_box` is where the main `layer` lies in it."""

    crs: Crs
    context: QgsCoordinateTransformContext
    source_crs: Crs
    data_box: QgsRectangle
    layer: str = ""

    def geometries(self, table: Table) -> list[QgsGeometry]:
        """The table's geometries in the frame. Warns if they are far from the main layer."""
        box = total_box(table.geometries)
        _check_label(table, box)
        if not table.crs.isValid() and self.source_crs.isGeographic() and not _like_degrees(box):
            raise _needs_crs(table.name)
        if not table.crs.isValid() and self.source_crs.isValid():
            table.progress.warn(
                tr(
                    "Layer “{layer}” has no CRS. It was taken to be in {crs}.",
                    layer=table.name,
                    crs=crs_name(self.source_crs),
                )
            )
        transform = self.inward(table.crs)
        moved = table.geometries
        if not transform.isShortCircuited():
            moved = [_moved(geometry, transform, table) for geometry in moved]
        if self.crs.isGeographic():
            moved = [_near_longitude(geometry, self.data_box.center().x()) for geometry in moved]
        if self.is_far(box if moved is table.geometries else total_box(moved)):
            if table.crs.isValid() and not self.crs.isValid():
                raise _needs_crs(self.layer)
            table.progress.warn(
                tr(
                    "Layer “{layer}” lies far from the data. Check that each layer has the "
                    "right CRS.",
                    layer=table.name,
                )
            )
        return moved

    def points(self, table: Table) -> Array:
        """An (n, 2) point per feature: its centroid, or NaN where it has no geometry."""
        points = [centre(geometry) for geometry in self.geometries(table)]
        return np.array(points, dtype=float).reshape(-1, 2)

    def inward(self, crs: Crs) -> QgsCoordinateTransform:
        """The transform into the frame. No CRS means the main layer's."""
        if crs.isGeographic() and not self.crs.isValid():  # its degrees would pass for metres
            raise _needs_crs(self.layer)
        return QgsCoordinateTransform(
            crs if crs.isValid() else self.source_crs, self.crs, self.context
        )

    def outward(self, geometries: Sequence[QgsGeometry], crs: Crs) -> list[QgsGeometry]:
        """Copies of geometries in the frame, in a layer's CRS."""
        copies = [QgsGeometry(geometry) for geometry in geometries]
        transform = QgsCoordinateTransform(self.crs, self.inward(crs).sourceCrs(), self.context)
        for copy in copies:
            copy.transform(transform)
        return copies

    def is_far(self, box: QgsRectangle) -> bool:
        """Whether the gap to the main layer is wider than both it and the box."""
        data = self.data_box
        if box.isNull() or data.isNull():
            return False
        across = max(box.xMinimum() - data.xMaximum(), data.xMinimum() - box.xMaximum(), 0)
        along = max(box.yMinimum() - data.yMaximum(), data.yMinimum() - box.yMaximum(), 0)
        size = max(data.width(), data.height(), box.width(), box.height())
        return math.hypot(across, along) > 2 * size > 0


def choose_frame(table: Table, context: QgsCoordinateTransformContext) -> Frame:
    """The table's own CRS if it keeps lengths within 1%, or else a local metric one."""
    box, crs = total_box(table.geometries), table.crs
    _check_label(table, box)
    if not crs.isValid():
        table.progress.warn(
            tr(
                "Layer “{layer}” has no CRS. Its coordinates were taken as metres. To put the "
                "results on a map, give it under CRS of a table's x and y [TABLE_CRS].",
                layer=table.name,
            )
        )
    if not crs.isValid() or box.isNull():
        return Frame(crs, context, crs, box, table.name)
    if crs.isGeographic() and box.width() > 180:
        box = narrowest_box(table.geometries)
    to_degrees = QgsCoordinateTransform(crs, Crs("EPSG:4326"), context)
    try:
        degrees = to_degrees.transformBoundingBox(box)
    except QgsCsException:  # a local survey grid has no place on the globe
        return Frame(crs, context, crs, box)
    if not to_degrees.isValid() or (
        not crs.isGeographic() and distortion(crs, box, context) <= _KEEP_DISTORTION
    ):
        return Frame(crs, context, crs, box)
    local = local_crs(degrees, context)
    table.progress.info(tr("Distances are computed in {crs}.", crs=crs_name(local)))
    inward = QgsCoordinateTransform(crs, local, context)
    return Frame(local, context, crs, inward.transformBoundingBox(box))


def crs_name(crs: Crs) -> str:
    """A CRS as messages name it."""
    return f"{crs.authid()} ({crs.description()})" if crs.authid() else crs.toProj()


def point_text(x: float, y: float, crs: Crs) -> str:
    """Coordinates as they can be typed into QGIS."""
    digits = 4 if crs.isGeographic() else 0
    return f"{x:.{digits}f}, {y:.{digits}f}"


def narrowest_box(geometries: Sequence[QgsGeometry]) -> QgsRectangle:
    """The box round geometries in degrees, which may lie on both sides of 180°."""
    sides = ([_near_longitude(geometry, middle) for geometry in geometries] for middle in (180, 0))
    return min(map(total_box, (geometries, *sides)), key=QgsRectangle.width)


def total_box(geometries: Sequence[QgsGeometry]) -> QgsRectangle:
    """The box round all the geometries; null if they are all empty."""
    boxes = [geometry.boundingBox() for geometry in geometries if not geometry.isEmpty()]
    if not boxes:
        return QgsRectangle()
    return QgsRectangle(
        min(box.xMinimum() for box in boxes),
        min(box.yMinimum() for box in boxes),
        max(box.xMaximum() for box in boxes),
        max(box.yMaximum() for box in boxes),
    )


def point_geometries(points: Array) -> list[QgsGeometry]:
    """Geometries for (n, 2) points."""
    return [QgsGeometry.fromPointXY(QgsPointXY(x, y)) for x, y in points.tolist()]


def centre(geometry: QgsGeometry) -> tuple[float, float]:
    """A geometry's centroid; NaN if it is empty."""
    if geometry.isEmpty():
        return math.nan, math.nan
    point = (geometry if geometry.wkbType() == Wkb.Point else geometry.centroid()).asPoint()
    return point.x(), point.y()


def _moved(geometry: QgsGeometry, transform: QgsCoordinateTransform, table: Table) -> QgsGeometry:
    table.progress.check()
    copy = QgsGeometry(geometry)
    try:
        copy.transform(transform)
        if copy.isEmpty() or copy.boundingBox().isFinite():
            return copy
    except QgsCsException:
        pass
    raise KarizError(
        tr(
            "Layer “{layer}” cannot be transformed from {source} to {target}. Its CRS is "
            "probably set wrongly: correct it with “Assign projection”.",
            layer=table.name,
            source=crs_name(transform.sourceCrs()),
            target=crs_name(transform.destinationCrs()),
        )
    )


def _near_longitude(geometry: QgsGeometry, longitude: float) -> QgsGeometry:
    """A geometry in degrees, moved by whole turns to within 180° of a longitude."""
    if geometry.isEmpty():
        return geometry
    turned = QgsGeometry(geometry)
    turned.translate(360 * round((longitude - geometry.boundingBox().center().x()) / 360), 0)
    return turned


def _needs_crs(layer: str) -> KarizError:
    return KarizError(
        tr(
            "Layer “{layer}” has no CRS, so it cannot be laid over the other layers. Give it "
            "under CRS of a table's x and y [TABLE_CRS], or with “Assign projection”.",
            layer=layer,
        )
    )


def _like_degrees(box: QgsRectangle) -> bool:
    return QgsRectangle(-180, -90, 360, 90).contains(box) or box.isNull()


def _check_label(table: Table, box: QgsRectangle) -> None:
    """Say so where the coordinates do not look like what the CRS claims."""
    if table.crs.isGeographic() and not _like_degrees(box):
        raise KarizError(
            tr(
                "Layer “{layer}” is labelled {crs}, but its coordinates are not degrees. "
                "Set its real CRS with {tool}.",
                layer=table.name,
                crs=crs_name(table.crs),
                tool=_crs_tool(table),
            )
        )
    if _like_degrees(box) and not table.crs.isGeographic() and not box.isNull():
        table.progress.warn(
            tr(
                "The coordinates of layer “{layer}” look like degrees, but its CRS does not say "
                "so. If they are, set EPSG:4326 with {tool}.",
                layer=table.name,
                tool=_crs_tool(table),
            )
        )


def _crs_tool(table: Table) -> str:
    plain = tr("CRS of a table's x and y") + " [TABLE_CRS]"
    return plain if table.place_fields else tr("“Assign projection”")


def distortion(crs: Crs, box: QgsRectangle, context: QgsCoordinateTransformContext) -> float:
    """The largest relative error of lengths, at the corners and the centre of the box."""
    measure = QgsDistanceArea()
    measure.setSourceCrs(crs, context)
    measure.setEllipsoid("EPSG:7030")
    xs = (box.xMinimum(), box.center().x(), box.xMaximum())
    ys = (box.yMinimum(), box.center().y(), box.yMaximum())
    try:
        lengths = [
            measure.measureLine(QgsPointXY(x, y), QgsPointXY(x + dx, y + dy))
            for x in xs
            for y in ys
            for dx, dy in ((100, 0), (0, 100))
        ]
    except QgsCsException:
        return math.inf
    return float(np.nan_to_num(np.abs(np.array(lengths) / 100 - 1), nan=np.inf).max())


def local_crs(degrees: QgsRectangle, context: QgsCoordinateTransformContext) -> Crs:
    """The UTM zone where it fits, or else an equal-area projection centred on the data."""
    centre = degrees.center()
    zone = int((centre.x() + 180) // 6) % 60 + 1
    utm = Crs(f"EPSG:{(32600 if centre.y() >= 0 else 32700) + zone}")
    if degrees.width() < 15:
        box = QgsCoordinateTransform(Crs("EPSG:4326"), utm, context).transformBoundingBox(degrees)
        if distortion(utm, box, context) <= _UTM_DISTORTION:
            return utm
    return Crs.fromProj(
        f"+proj=laea +lat_0={centre.y():.1f} +lon_0={centre.x():.1f} +datum=WGS84 +units=m"
    )
