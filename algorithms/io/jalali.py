"""Jalali dates in fields that a format took for Gregorian ones.

OGR types `1397/02/31` in a GeoJSON file as a date, and QGIS then drops it, since February has no
such day. OGR still has the text.
"""

from __future__ import annotations

from contextlib import suppress
from itertools import islice
from typing import Any

from osgeo import gdal
from qgis.core import QgsProviderRegistry

_LOOKED_AT = 100  # features, to find whether a field's dates are Jalali


def jalali_texts(layer: Any) -> dict[int, dict[int, str]]:
    """For each such field of a layer, by its position: its text by feature id."""
    if layer is None or layer.providerType() != "ogr" or layer.isModified():
        return {}
    dated = {index: f.name() for index, f in enumerate(layer.fields()) if f.isDateOrTime()}
    if not dated:
        return {}
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    with suppress(RuntimeError):
        if file := gdal.OpenEx(parts["path"], gdal.OF_VECTOR):
            name = parts.get("layerName")
            table = file.GetLayer(name if isinstance(name, str) else parts.get("layerId") or 0)
            return {
                index: {feature.GetFID(): feature.GetFieldAsString(field) for feature in table}
                for index, field in dated.items()
                if table is not None and _is_jalali(table, field)
            }
    return {}


def _is_jalali(table: Any, field: str) -> bool:
    if table.GetLayerDefn().GetFieldIndex(field) < 0:
        return False
    first = [feature.GetFieldAsString(field) for feature in islice(table, _LOOKED_AT)]
    table.ResetReading()
    return any("12" <= text[:2] < "16" and text[4:5] == "/" for text in first)
