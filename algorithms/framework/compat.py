"""What differs between QGIS versions, and between Qt 5 and Qt 6."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField, QgsWkbTypes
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


def is_null(value: Any) -> bool:
    """Whether an attribute is NULL, which on Qt 5 is not None."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def enum_number(member: Any) -> int:
    """The number of an enum's member, which is an int in some versions and an Enum in others."""
    return int(getattr(member, "value", member))
