"""What differs between QGIS versions, and between Qt 5 and Qt 6."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from operator import attrgetter
from typing import Any

from qgis import core
from qgis.core import Qgis, QgsField, QgsProcessingContext, QgsWkbTypes
from qgis.PyQt.QtCore import QMetaType, QVariant

POINT = QgsWkbTypes.GeometryType.PointGeometry
LINE = QgsWkbTypes.GeometryType.LineGeometry
POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry
Wkb = QgsWkbTypes.Type
START_AND_END_FIELDS = Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields

_FIELD_TYPES = {
    "real": ("Double", "Double"),
    "integer": ("Int", "Int"),
    "text": ("String", "QString"),
    "date": ("Date", "QDate"),
    "datetime": ("DateTime", "QDateTime"),
}


def make_field(name: str, kind: str) -> QgsField:
    """A field of the kind real, integer, text, date or datetime."""
    old, new = _FIELD_TYPES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, new))
    return QgsField(name, getattr(QVariant, old))


def first_known(*paths: str) -> Any:
    """The first of these dotted names that `qgis.core` has, as for an enum that has moved."""
    for path in paths[:-1]:
        with suppress(AttributeError):
            return attrgetter(path)(core)
    return attrgetter(paths[-1])(core)


def point_and_polygon_layers() -> Any:
    """The filter for a list of layers. From QGIS 3.34, a plain integer is deprecated."""
    kinds = first_known("Qgis.LayerFilter", "QgsMapLayerProxyModel.Filter")
    flags = first_known("Qgis.LayerFilters", "QgsMapLayerProxyModel.Filters")
    return flags(kinds.PointLayer | kinds.PolygonLayer)


def set_font(item: Any, font: Any, colour: Any) -> None:
    """The font of a layout's label, or of a part of its legend."""
    if hasattr(item, "setTextFormat"):
        text = core.QgsTextFormat.fromQFont(font)
        text.setColor(colour)
        item.setTextFormat(text)
    else:
        item.setFont(font)
        if hasattr(item, "setFontColor"):
            item.setFontColor(colour)


def is_null(value: Any) -> bool:
    """Whether an attribute is NULL, which on Qt 5 is not None."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def enum_number(member: Any) -> int:
    """The number of an enum's member, which is an int in some versions and an Enum in others."""
    return int(getattr(member, "value", member))


@contextmanager
def own_model_steps(context: QgsProcessingContext) -> Iterator[None]:
    """Run a model with an empty record of finished steps, and then put the old record back.

    From QGIS 3.38 the context keeps that record, and a model skips every step whose id is in it.
    The old record may belong to a user's model, of which this one is a step.
    """
    if not hasattr(context, "clearModelResult"):
        yield
        return
    before = QgsProcessingContext()
    before.copyThreadSafeSettings(context)  # the only way that Python has to copy the record
    context.clearModelResult()
    try:
        yield
    finally:
        context.copyThreadSafeSettings(before)
