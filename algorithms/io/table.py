"""A vector layer or table in memory, with its fields read as numbers, text or times."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...engine.parsing.headers import Role, role
from ...engine.parsing.ids import listed, plain_text, spelled_alike
from ...engine.parsing.numbers import not_a_number
from ...engine.parsing.qualifiers import (
    CellError,
    Code,
    Qualifiers,
    Rule,
    code_warnings,
    read_numbers,
    without_codes,
)
from ...engine.parsing.sheets import TextColumn, find_name
from ...engine.parsing.times import Times, calendar_name, parse_times
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress


@dataclass(frozen=True)
class Table:
    """Every feature of a layer. NULL is None in `rows`.

    `aliases` are QGIS's names for the columns, where Kariz found a better header. For a plain
    table, `crs` is `TABLE_CRS`, and `place_fields` are the columns that its points came from.
    """

    name: str
    fields: QgsFields
    rows: list[list[Any]]
    ids: list[int]
    geometries: list[QgsGeometry]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    progress: Progress
    missing: Sequence[Code] = ()
    aliases: Mapping[str, int] = dataclasses.field(default_factory=dict)
    decimal_mark: str = ""
    place_fields: Sequence[str] = ()
    serial_shift: int = 0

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
        return find_name(field, self.fields.names(), self.aliases) if field else -1

    def column(self, field: str) -> list[Any]:
        """The field's values as they are stored."""
        index = self.find(field)
        if index < 0:
            values = {"layer": self.name, "field": field, "fields": listed(self.fields.names(), 30)}
            raise KarizError(
                tr("Layer “{layer}” has no field “{field}”. Choose one of: {fields}.", **values)
                if field
                else tr("No field of layer “{layer}” is chosen. Choose one of: {fields}.", **values)
            )
        return [row[index] for row in self.rows]

    def keys(self, field: str) -> list[str]:
        """The field as ids that can be compared: 12, 12.0 and "۱۲" are all "12"; NULL is ""."""
        return spelled_alike(map(as_text, self.column(field)))

    def labels(self, field: str) -> list[str]:
        """The ids in a field, or QGIS's feature ids if there is no field."""
        return self.keys(field) if field else [str(number) for number in self.ids]

    def names(self, field: str = "") -> list[str]:
        """What to call each feature in a message: that field, or one that looks like a name."""
        guesses = [name for name in ("name", "station", "gauge", "id") if self.find(name) >= 0]
        guesses += [
            n for kind in (Role.NAME, Role.ID) for n in self.fields.names() if role(n) == kind
        ]
        labels = self.labels(field or next(iter(guesses), ""))
        return [label or str(number) for label, number in zip(labels, self.ids)]

    def columns(self, fields: Sequence[str]) -> dict[str, Array]:
        """Several fields as numbers."""
        return {field: self.numbers(field) for field in fields}

    def numbers(self, field: str) -> Array:
        """The field as numbers, with NaN for NULL, for words and for the missing-value codes."""
        self.progress.check()
        column = self.column(field)
        if all(value is None or isinstance(value, (int, float)) for value in column):
            values = without_codes(np.array(column, dtype=float), self.missing)
        else:
            values = self._parse_numbers(field, TextColumn.of(map(as_text, column)))
        for message in code_warnings(values):
            self.progress.warn(f"{self.place(field)}: {message}")
        return values

    def times(self, field: str) -> Times:
        """The field as dates, or as plain numbers."""
        self.progress.check()
        cells, kind = TextColumn.of(self.keys(field)), role(self.name_of(field))
        codes = {code if isinstance(code, str) else f"{code:g}" for code in self.missing}
        texts = ["" if text.casefold() in codes else text for text in cells.texts]
        with naming(self.place(field)):
            times = parse_times(
                texts,
                dates=kind == Role.DATE,
                years=kind == Role.YEAR,
                serial_shift=self.serial_shift,
            )
        if times.doubt:
            self.progress.warn(f"{self.place(field)}: {times.doubt}")
        calendar = tr("{calendar} calendar", calendar=calendar_name(times.jalali))
        self.progress.info(
            f"{self.place(field)}: {times.form}"
            + f"; {calendar}" * (times.days() is not None)
            + "."
        )
        return times.take(cells.codes)

    def name_of(self, field: str) -> str:
        """The field's own name, by whichever name it was asked for."""
        return self.fields.names()[index] if (index := self.find(field)) >= 0 else field

    def place(self, field: str) -> str:
        """The layer and field, as messages name them."""
        return tr("Layer “{layer}”, field “{field}”", layer=self.name, field=self.name_of(field))

    def _parse_numbers(self, field: str, cells: TextColumn) -> Array:
        try:
            values, rules = read_numbers(cells.texts, self.missing, self.decimal_mark)
            if np.any(rules == Rule.WORD) and np.isnan(values).all():
                index = int(np.argmax(rules))
                raise CellError(str(not_a_number(cells.texts[index])), index)
        except CellError as error:
            feature = self.ids[int(np.argmax(cells.codes == error.index))]
            message = tr("{place}, feature {id}", place=self.place(field), id=feature)
            raise KarizError(f"{message}: {error}") from error
        qualifiers = Qualifiers()
        qualifiers.add(cells.texts, rules, cells.codes)
        for message in qualifiers.messages():
            self.progress.warn(f"{self.place(field)}: {message}")
        return values[cells.codes]


def key_text(value: Any) -> str:
    """A value as text that is the same however it was typed or stored."""
    return plain_text(as_text(value))


def as_text(value: Any) -> str:
    """An attribute as text; dates as 2019-10-07."""
    if value is None:
        return ""
    if isinstance(value, QDateTime):  # as on the clock: providers guess the zone differently
        return f"{as_text(value.date())} {value.time().toString(Qt.DateFormat.ISODate)}"
    if isinstance(value, QDate):
        return value.toString(Qt.DateFormat.ISODate)
    return str(value)
