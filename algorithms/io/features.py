"""Columns of results as QGIS fields and features."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, repeat
from pathlib import Path
from typing import Any, Union

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.runtime.threads import chunks
from ..framework.compat import Wkb, make_field
from ..framework.run import Run
from .crs import Crs
from .table import Table

_FORMULA = re.compile(r"\s*(?:[=@]|[+-](?![\d.,]*(?:[eE][+-]?\d+)?\s*$))")


@dataclass(frozen=True)
class Column:
    """Values with a stated kind: real, integer, text, date or datetime. NaN is NULL.

    The last two are day numbers.
    """

    kind: str
    values: Any


Columns = Mapping[str, Union[Array, Sequence[Any], Column]]


@dataclass(frozen=True)
class Features:
    """What new columns are attached to: geometries, and the attributes that they already have."""

    geometries: Sequence[QgsGeometry] | None = None
    wkb_type: Any = Wkb.NoGeometry
    crs: Crs = field(default_factory=Crs)
    fields: QgsFields = field(default_factory=QgsFields)
    rows: Sequence[list[Any]] | None = None


def spread(values: Array, rows: Array, count: int) -> Array:
    """A column of `count` rows that holds `values` at `rows`, and NULL elsewhere."""
    column = np.full(count, np.nan)
    column[rows] = values
    return column


def typed_column(values: Any) -> Column:
    """Values with the kind of field that their type asks for."""
    if isinstance(values, Column):
        return values
    array = values if isinstance(values, np.ndarray) else np.array(values)
    kinds = {"f": "real", "i": "integer", "u": "integer", "b": "integer"}
    return Column(kinds.get(array.dtype.kind, "text"), array)


def joined_fields(
    run: Run, inherited: QgsFields, columns: Mapping[str, Column], destination: Path | None
) -> tuple[QgsFields, dict[str, str]]:
    """The output's fields, and the name that each new column got."""
    limit = 10 if destination and destination.suffix.lower() == ".shp" else 1000
    header = _defused if _is_csv(destination) else str
    fields, names = QgsFields(), {}
    for original in inherited:
        copy = QgsField(original)
        copy.setName(_free_name(run, header(original.name()), fields, limit))
        fields.append(copy)
    for name, column in columns.items():
        names[name] = _free_name(run, header(name), fields, limit)
        fields.append(make_field(names[name], column.kind))
    return fields, names


def _free_name(run: Run, wanted: str, fields: QgsFields, limit: int) -> str:
    """A name of at most `limit` bytes that no field has yet, in any case of letters."""
    taken = {name.casefold() for name in fields.names()}
    suffixes = ["", *(f"_{number}" for number in range(2, len(taken) + 3))]
    stems = (wanted.encode()[: limit - len(end)].decode(errors="ignore") + end for end in suffixes)
    name = next(stem for stem in stems if stem.casefold() not in taken)
    if name != wanted:
        run.warn(
            tr(
                "The field name “{wanted}” is taken, or too long for the format. It was written "
                "as “{name}”.",
                wanted=wanted,
                name=name,
            )
        )
    return name


def make_features(
    base: Table | Features,
    fields: QgsFields,
    columns: Mapping[str, Column],
    destination: Path | None,
) -> Iterator[QgsFeature]:
    """The base's features, each with its new values."""
    is_csv = _is_csv(destination)
    multipart = QgsWkbTypes.isMultiType(base.wkb_type)
    cells = zip(*map(_python_values, columns.values())) if columns else repeat(())
    rows = repeat([]) if base.rows is None else base.rows
    geometries = repeat(None) if base.geometries is None else base.geometries
    for row, geometry, new in zip(rows, geometries, cells):
        feature = QgsFeature(fields)
        attributes = [*row, *new]
        feature.setAttributes(list(map(_defused, attributes)) if is_csv else attributes)
        if geometry is not None and not geometry.isNull():
            if multipart and not geometry.isMultipart():
                geometry = QgsGeometry(geometry)
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
        yield feature


def _python_values(column: Column) -> Iterator[Any]:
    """Plain Python values: a memory layer silently drops NumPy scalars, and NaN is not NULL."""
    values = np.asarray(column.values)
    parts = (values[part] for part in chunks(len(values), 2000))
    return chain.from_iterable(_as_list(column.kind, part) for part in parts)


def _as_list(kind: str, values: Array) -> list[Any]:
    if kind == "text":
        return [text or None for text in values.tolist()]
    known = np.isfinite(values)
    if kind == "real" and known.all():
        return values.astype(float).tolist()
    convert: Any = {"real": float, "integer": int, "date": _day, "datetime": _moment}[kind]
    return [convert(v) if ok else None for v, ok in zip(values.tolist(), known.tolist())]


def _day(day: float) -> QDate:
    return QDate(1970, 1, 1).addDays(int(day))


def _moment(day: float) -> QDateTime:
    text = np.datetime_as_string(np.datetime64(round(day * 86400), "s"))
    return QDateTime.fromString(f"{text}Z", Qt.DateFormat.ISODate)


def _is_csv(destination: Path | None) -> bool:
    return destination is not None and destination.suffix.lower() in (".csv", ".tsv")


def _defused(value: Any) -> Any:
    """A leading apostrophe keeps a spreadsheet from running text as a formula."""
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value
