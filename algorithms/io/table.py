"""A vector layer or table in memory, with its fields read as numbers, text or times."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...engine.parsing.numbers import find_decimal_mark, latin_digits, parse_number
from ...engine.parsing.times import Times, numeric_times, parse_times
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress

_SUSPECT_CODES = (-99999.0, -9999.0, -999.9, -999.0)
_LOOKALIKES = str.maketrans("يك", "یک")


@dataclass(frozen=True)
class Table:
    """Every feature of a layer. NULL is None in `rows`."""

    name: str
    fields: QgsFields
    rows: list[list[Any]]
    ids: list[int]
    geometries: list[QgsGeometry]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    progress: Progress
    missing: Sequence[float] = ()

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def geometry_type(self) -> Any:
        """Point, line, polygon, or none."""
        return QgsWkbTypes.geometryType(self.wkb_type)

    def take(self, rows: Sequence[int] | Array) -> Table:
        """The table of some rows, in that order."""
        return replace(
            self,
            rows=[self.rows[row] for row in rows],
            ids=[self.ids[row] for row in rows],
            geometries=[self.geometries[row] for row in rows],
        )

    def find(self, field: str) -> int:
        """The field's position, or −1. Case and stray spaces do not matter."""
        names = self.fields.names()
        if field in names:
            return names.index(field)
        folded = [key_text(name).casefold() for name in names]
        wanted = key_text(field).casefold()
        return folded.index(wanted) if wanted in folded else -1

    def column(self, field: str) -> list[Any]:
        """The field's values as they are stored."""
        index = self.find(field)
        if index < 0:
            raise KarizError(
                tr(
                    "Layer “{layer}” has no field “{field}”. Choose one of: {fields}.",
                    layer=self.name,
                    field=field,
                    fields=", ".join(self.fields.names()[:30]),
                )
            )
        return [row[index] for row in self.rows]

    def keys(self, field: str) -> list[str]:
        """The field as ids that can be compared: 12, 12.0 and "۱۲" are all "12"; NULL is ""."""
        return [key_text(value) for value in self.column(field)]

    def labels(self, field: str) -> list[str]:
        """The ids in a field, or QGIS's feature ids if there is no field."""
        return self.keys(field) if field else [str(number) for number in self.ids]

    def names(self, field: str = "") -> list[str]:
        """What to call each feature in a message: that field, or one that looks like a name."""
        guesses = (name for name in ("name", "station", "gauge", "id") if self.find(name) >= 0)
        return self.labels(field or next(guesses, ""))

    def columns(self, fields: Sequence[str]) -> dict[str, Array]:
        """Several fields as numbers."""
        return {field: self.numbers(field) for field in fields}

    def numbers(self, field: str) -> Array:
        """The field as numbers, with NaN for NULL, empty text and the missing-value codes."""
        self.progress.check()
        column = self.column(field)
        if all(value is None or isinstance(value, (int, float)) for value in column):
            values = np.array(column, dtype=float)
        else:
            values = self._parse_numbers(field, [_as_text(value) for value in column])
        values[~np.isfinite(values)] = np.nan
        for code in self.missing:
            values[np.isclose(values, code, rtol=1e-7, atol=0)] = np.nan
        self._warn_of_codes(field, values)
        return values

    def times(self, field: str) -> Times:
        """The field as dates, or as plain numbers."""
        self.progress.check()
        texts = self.keys(field)
        distinct, position = np.unique(texts, return_inverse=True)
        with naming(self.place(field)):
            times = parse_times(distinct.tolist()).take(position)
        if not times.dated and self.missing:
            return numeric_times(self.numbers(field))
        return times

    def place(self, field: str) -> str:
        """The layer and field, as messages name them."""
        return tr("Layer “{layer}”, field “{field}”", layer=self.name, field=field)

    def _parse_numbers(self, field: str, texts: list[str]) -> Array:
        distinct = list(dict.fromkeys(texts))
        mark = find_decimal_mark(distinct)
        numbers = {}
        for text in distinct:
            try:
                numbers[text] = parse_number(text, mark)
            except KarizError as error:
                feature = self.ids[texts.index(text)]
                message = tr("{place}, feature {id}", place=self.place(field), id=feature)
                raise KarizError(f"{message}: {error}") from error
        return np.array([numbers[text] for text in texts], dtype=float)

    def _warn_of_codes(self, field: str, values: Array) -> None:
        for code in _SUSPECT_CODES:
            if count := np.count_nonzero(np.abs(values - code) < 1e-3):
                self.progress.warn(
                    tr(
                        "{place}: {code:g} occurs {count} time(s), and was used as a real value. "
                        "If it means “no value”, enter it under Missing-value codes [MISSING].",
                        place=self.place(field),
                        code=code,
                        count=count,
                    )
                )


def key_text(value: Any) -> str:
    """A value as text that is the same however it was typed or stored."""
    text = _as_text(value)
    if not text.isascii():
        text = latin_digits(unicodedata.normalize("NFC", text)).translate(_LOOKALIKES)
    whole, _, fraction = text.strip().partition(".")
    return whole if whole.lstrip("-").isdecimal() and not fraction.strip("0") else text.strip()


def _as_text(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, QDateTime):  # as on the clock: providers guess the zone differently
        return f"{_as_text(value.date())} {value.time().toString(Qt.DateFormat.ISODate)}"
    if isinstance(value, QDate):
        return value.toString(Qt.DateFormat.ISODate)
    return str(value)
