"""Which layers make up each map of a hand-over, and what ground it shows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis import core

from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.compat import POINT, POLYGON
from ..io.crs import Crs, distortion, local_crs, narrowest_box
from ..io.loading import ANSWER, DOUBT_KEY, RANK_KEY, SETTING_KEY, SUBJECT_KEY
from .copies import LayerCopy

DEGREES = "EPSG:4326"
_MOST_DISTORTION = 0.02  # of lengths, for a scale bar
_WIDEST_LOCAL_MAP = 90  # degrees of longitude
_MARGIN = 0.04  # of the longer side
_WIDEST_SETTING = 2.5  # times the subject's size: a wider boundary would shrink it to a spot


@dataclass(frozen=True)
class MapSheet:
    """One map: the layer that it is about, and all its layers from the top down."""

    subject: core.QgsMapLayer
    layers: list[core.QgsMapLayer]
    crs: Crs
    extent: core.QgsRectangle

    @property
    def title(self) -> str:
        """What it shows."""
        return self.subject.name()

    @property
    def has_degrees(self) -> bool:
        """Whether it has a place on the globe, as a local survey grid has not."""
        return _is_on_the_globe(self.crs)

    @property
    def has_scale(self) -> bool:
        """Whether one scale bar and one north arrow hold for all of it."""
        return self.has_degrees and not self.crs.isGeographic()

    @property
    def note(self) -> str:
        """What a reader must know to read it."""
        layer = self.subject
        is_ours = isinstance(layer, core.QgsVectorLayer) and RANK_KEY in layer.customPropertyKeys()
        if is_ours and layer.temporalProperties().isActive():
            return tr("The values change with time. Each place shows its latest one.")
        return ""

    @property
    def doubt(self) -> str:
        """The verdict on its subject, unless that was good."""
        return self.subject.customProperty(DOUBT_KEY, "")


def plan_sheets(
    copies: Sequence[LayerCopy], context: core.QgsCoordinateTransformContext
) -> list[MapSheet]:
    """First the ticked layers together. Then each other map, with the stations and boundary."""
    drawn = [copy.layer for copy in copies if _can_be_drawn(copy.layer)]
    ticked = [copy.layer for copy in copies if copy.ticked and copy.layer in drawn]
    surfaces = sorted(filter(_covers_ground, ticked), key=_rank)
    first = [layer for layer in ticked if layer not in surfaces[1:]]
    contents = [(min(first, key=_interest), first)] if first else []
    setting = [layer for layer in ticked if _is_setting(layer) or _sorts_stations(layer)]
    setting = [layer for layer in setting if not _is_subject(layer)]
    for layer in (copy.layer for copy in sorted(copies, key=lambda own: own.position)):
        if layer in drawn and layer not in first and (not _is_setting(layer) or not contents):
            contents.append((layer, [own for own in drawn if own is layer or own in setting]))
    return [_framed(subject, layers, context) for subject, layers in contents]


def _can_be_drawn(layer: Any) -> bool:
    is_empty = isinstance(layer, core.QgsVectorLayer) and not layer.featureCount()
    return layer.isSpatial() and layer.crs().isValid() and not is_empty


def _rank(layer: Any) -> int:
    """Kariz's answers come first, and layers from elsewhere last."""
    return int(layer.customProperty(RANK_KEY, 9))


def _is_subject(layer: Any) -> bool:
    return bool(int(layer.customProperty(SUBJECT_KEY, 0)))


def _interest(layer: Any) -> tuple[int, ...]:
    """Least for the layer that a map with several is about."""
    is_setting = _is_setting(layer) or _sorts_stations(layer)
    return not _is_subject(layer), not _covers_ground(layer), is_setting, _rank(layer)


def _sorts_stations(layer: Any) -> bool:
    """Whether it has kinds of points, such as sound and doubtful gauges."""
    are_points = isinstance(layer, core.QgsVectorLayer) and layer.geometryType() == POINT
    return are_points and layer.renderer().type() == "categorizedSymbol"


def _is_plain(layer: Any) -> bool:
    return isinstance(layer, core.QgsVectorLayer) and layer.renderer().type() == "singleSymbol"


def _covers_ground(layer: Any) -> bool:
    is_raster = isinstance(layer, core.QgsRasterLayer)
    return is_raster or (layer.geometryType() == POLYGON and not _is_plain(layer))


def _is_setting(layer: Any) -> bool:
    """Whether a layer only shows where things are. Contours and an area at risk say more."""
    if not _is_plain(layer):
        return SETTING_KEY in layer.customPropertyKeys()
    return layer.geometryType() == POINT or not (layer.labelsEnabled() or _rank(layer) == ANSWER)


def _is_on_the_globe(crs: Crs) -> bool:
    context = core.QgsCoordinateTransformContext()
    return (
        bool(crs.ellipsoidAcronym())
        and core.QgsCoordinateTransform(crs, Crs(DEGREES), context).isValid()
    )


def _own_extent(layer: Any) -> core.QgsRectangle:
    is_wide = layer.crs().isGeographic() and layer.extent().width() > 180
    if is_wide and isinstance(layer, core.QgsVectorLayer):
        box = narrowest_box([feature.geometry() for feature in layer.getFeatures()])
        if box.width() <= _WIDEST_LOCAL_MAP:  # a map in degrees cannot go past 180°
            return box
    return layer.extent()


def _framed(
    subject: Any, layers: list[Any], context: core.QgsCoordinateTransformContext
) -> MapSheet:
    """In the subject's own CRS, unless a scale bar would hold only in another."""

    def box_of(layer: Any, crs: Crs) -> core.QgsRectangle:
        transform = core.QgsCoordinateTransform(layer.crs(), crs, context)
        try:
            return transform.transformBoundingBox(_own_extent(layer).buffered(1e-6))  # never flat
        except core.QgsCsException as error:
            raise KarizError(
                tr(
                    "“{name}” cannot be drawn on the same map as “{other}”. Check the CRS of both.",
                    name=layer.name(),
                    other=subject.name(),
                )
            ) from error

    crs = subject.crs()
    if _is_on_the_globe(crs) and (
        crs.isGeographic() or distortion(crs, subject.extent(), context) > _MOST_DISTORTION
    ):
        degrees = box_of(subject, Crs(DEGREES))
        is_local = degrees.width() <= _WIDEST_LOCAL_MAP
        crs = local_crs(degrees, context) if is_local else Crs(DEGREES)
    extent = box_of(subject, crs)
    size = max(extent.width(), extent.height())
    for box in (box_of(layer, crs) for layer in layers):
        box.combineExtentWith(extent)
        if size < 1 or max(box.width(), box.height()) <= _WIDEST_SETTING * size:
            extent = box
    size = max(extent.width(), extent.height())
    extent.grow(1000 if size < 1 else _MARGIN * size)  # one point has no size
    return MapSheet(subject, layers, crs, extent)
