"""Reading a layer parameter into a `Table`, and mending tables that QGIS reads badly."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.compat import Wkb, is_null, make_field
from ..framework.run import Run
from .delimited import find_header, read_rows, text_file
from .table import Table, key_text

_UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)
_PLAIN_TYPES = (int, float, str)
_COORDINATE_FIELDS = (
    ("lon", "lat", "EPSG:4326"),
    ("long", "lat", "EPSG:4326"),
    ("longitude", "latitude", "EPSG:4326"),
    ("x", "y", ""),
    ("easting", "northing", ""),
)


def read_table(run: Run, name: str) -> Table:
    """All the features of a layer parameter, whatever the state of their geometry."""
    source = run.value("Source", name)
    if source is None and (path := text_file(run.parameters.get(name))):
        stand_in, rows = QgsVectorLayer("None", path.stem, "memory"), read_rows(path, run.progress)
        table = describe(stand_in, run.progress, run.numbers("MISSING"))
        return _not_empty(_from_rows(table, rows) if rows else table)
    if source is None:
        raise KarizError(
            tr("{parameter} could not be opened as a layer.", parameter=run.label(name))
        )
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.getFeatures(QgsFeatureRequest(), unchecked)
    table = load_table(describe(source, run.progress, run.numbers("MISSING")), features)
    if table.wkb_type == Wkb.NoGeometry:
        table = _tidy(table, run.value("VectorLayer", name))
    return _not_empty(table)


def _not_empty(table: Table) -> Table:
    if not len(table):
        raise KarizError(
            tr("Layer “{layer}” has no features, or none is selected.", layer=table.name)
        )
    return table


def read_optional_table(run: Run, name: str) -> Table | None:
    """The same for a parameter that may be unset."""
    return read_table(run, name) if run.given(name) else None


def with_geometry(table: Table) -> Table:
    """The table itself, or for a plain table the points of its x and y (or lon and lat) fields."""
    if table.wkb_type != Wkb.NoGeometry:
        return table
    for east, north, crs in _COORDINATE_FIELDS:
        if table.find(east) >= 0 and table.find(north) >= 0:
            points = np.column_stack([table.numbers(east), table.numbers(north)])
            geometries = [
                QgsGeometry.fromPointXY(QgsPointXY(*point)) if known else QgsGeometry()
                for point, known in zip(points.tolist(), np.isfinite(points).all(axis=1))
            ]
            system = QgsCoordinateReferenceSystem(crs)
            return replace(table, geometries=geometries, wkb_type=Wkb.Point, crs=system)
    raise KarizError(
        tr(
            "Layer “{layer}” has no geometry, and no fields named x and y, or lon and lat. "
            "Use “Create points layer from table” first.",
            layer=table.name,
        )
    )


def load_table(layer: Table, features: Iterable[QgsFeature]) -> Table:
    """Fill a table that has only its description with features."""
    rows, ids, geometries = [], [], []
    for feature in features:
        values = feature.attributes()
        rows.append([v if type(v) in _PLAIN_TYPES or not is_null(v) else None for v in values])
        ids.append(feature.id())
        geometries.append(feature.geometry())
        if len(ids) % 500 == 0:
            layer.progress.check()
    table = replace(layer, rows=rows, ids=ids, geometries=geometries)
    return table.take(np.argsort(ids, kind="stable"))  # a selection comes in no order


def describe(source: Any, progress: Progress, missing: Sequence[float] = ()) -> Table:
    """The table of a layer or a feature source, with no rows yet."""
    kind, crs = source.wkbType(), source.sourceCrs()
    return Table(source.sourceName(), source.fields(), [], [], [], kind, crs, progress, missing)


def _tidy(table: Table, layer: Any) -> Table:
    """Find the real header and drop blank rows, in a table that came from a spreadsheet."""
    filled = [row for row, cells in enumerate(table.rows) if any(map(_is_filled, cells))]
    as_read = table.take(filled)
    path = _whole_text_file(table, layer)
    if path is not None:
        rows = read_rows(path, table.progress)
        agrees = rows[:1] == [table.fields.names()] and len(rows) - 1 == len(as_read)
        if rows and not (agrees and _is_utf8(path)):
            return _from_rows(table, rows)
    unnamed = sum(bool(_UNNAMED.fullmatch(name)) for name in table.fields.names())
    if len(as_read) and unnamed > max(table.fields.count() - 2, 0):
        return _from_rows(table, as_read.rows)
    return as_read


def _is_filled(cell: Any) -> bool:
    return cell is not None and (not isinstance(cell, str) or bool(cell.strip()))


def _is_utf8(path: Path) -> bool:
    data = path.read_bytes()
    return data.decode("utf-8", "ignore").encode() == data


def _whole_text_file(table: Table, layer: Any) -> Path | None:
    """The delimited file behind a layer, unless the user filtered, selected or edited it."""
    if layer is None or layer.providerType() != "ogr" or layer.subsetString():
        return None
    if layer.isModified() or layer.vectorJoins() or 0 <= len(table) < layer.featureCount():
        return None
    return text_file(QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"])


def _from_rows(table: Table, rows: list[list[Any]]) -> Table:
    start = find_header(rows)
    header, body = [key_text(cell) for cell in rows[start]], rows[start + 1 :]
    width = max(index for index, name in enumerate(header) if name) + 1
    for number, row in enumerate(body, start=1):
        if any(map(_is_filled, row[len(header) :])):
            raise KarizError(
                tr(
                    "In “{layer}”, data row {row} has more cells than the header. Look there for "
                    "a stray separator, or a decimal comma.",
                    layer=table.name,
                    row=number,
                )
            )
    fields = QgsFields()
    for index, name in enumerate(header[:width], start=1):
        repeated = fields.lookupField(name) >= 0
        fields.append(make_field(name if name and not repeated else f"{name}_{index}", "text"))
    cells = [[_cell_text(cell) for cell in (row + [None] * width)[:width]] for row in body]
    ids = list(range(1, len(cells) + 1))
    return replace(table, fields=fields, rows=cells, ids=ids, geometries=[QgsGeometry()] * len(ids))


def _cell_text(cell: Any) -> str | None:
    return (cell if isinstance(cell, str) else key_text(cell)) or None
