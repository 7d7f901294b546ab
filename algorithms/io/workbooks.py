"""The sheets of Excel and OpenDocument workbooks, cell by cell, with no header guessed."""

from __future__ import annotations

import datetime
import os
import re
import tempfile
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal

from ...engine.parsing.delimited import split_single_column
from ...engine.parsing.layout import Row
from ...engine.parsing.table_finder import TableOptions
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr

WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
_SETTINGS = {
    f"OGR_{driver}_{key}": value
    for driver in ("XLSX", "XLS", "ODS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
_FROM_1904 = re.compile(rb"""date1904=["'](?:1|true)["']""")
_DAYS_TO_1904 = 1462
_DATE = r"\d{4}/\d\d/\d\d"


def workbook_file(value: object) -> Path | None:
    """The value as a path, if it names a workbook."""
    named = isinstance(value, str) and value.lower().endswith(WORKBOOK_ENDINGS)
    return Path(str(value)) if named and os.path.isfile(str(value)) else None


class Tab(NamedTuple):
    """The rows of one sheet of a file, and the options to read them with.

    It is `alone` if the file has no other. `serial_shift` is as in `Sheet`.
    """

    name: str
    rows: Iterable[Row]
    options: TableOptions
    alone: bool = True
    serial_shift: int = 0


def workbook_tabs(path: Path, options: TableOptions) -> Iterator[Tab]:
    """Each sheet of a workbook in turn. Its rows must be read before the next is asked for."""
    with _from_1900(path) as (readable, typed_dates), _opened(readable, path.name) as book:
        shift = 0 if typed_dates is None else _DAYS_TO_1904
        for layer in map(book.GetLayer, range(book.GetLayerCount())):
            rows, own = split_single_column(_rows(layer, typed_dates), options)
            yield Tab(layer.GetName(), rows, own, book.GetLayerCount() == 1, shift)


def database_tabs(path: Path, options: TableOptions) -> Iterator[Tab]:
    """Each table of a GeoPackage or the like, under a row of its fields' names."""
    with _opened(path, path.name, ["GPKG", "ESRI Shapefile", "SQLite", "GeoJSON"]) as file:
        for layer in map(file.GetLayer, range(file.GetLayerCount())):
            names = [field.GetName() for field in layer.schema]
            rows = ([row.GetFieldAsString(at) for at in range(len(names))] for row in layer)
            stated = replace(options, separator="", header_row=1, first_row=2)
            yield Tab(layer.GetName(), chain([names], rows), stated, file.GetLayerCount() == 1)


@contextmanager
def _opened(
    path: Path, name: str, drivers: Sequence[str] = ("XLSX", "XLS", "ODS")
) -> Iterator[Any]:
    for key, value in _SETTINGS.items():
        gdal.SetThreadLocalConfigOption(key, value)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    book = None
    try:
        with suppress(RuntimeError):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, list(drivers))
        if book is None:
            raise KarizError(
                tr(
                    "“{file}” is not a workbook that can be read. Save it again as .xlsx or as "
                    "CSV.",
                    file=name,
                )
            )
        yield book
    finally:
        gdal.PopErrorHandler()
        for key in _SETTINGS:
            gdal.SetThreadLocalConfigOption(key, None)


def _rows(layer: Any, typed_dates: set[str] | None) -> Iterator[list[str]]:
    columns = range(layer.GetLayerDefn().GetFieldCount())
    line = 0
    for feature in layer:
        line += 1
        while line < feature.GetFID():  # empty rows keep their numbers
            line += 1
            yield []
        row = [feature.GetFieldAsString(column) for column in columns]
        yield row if typed_dates is None else [_later(cell, typed_dates) for cell in row]


def _later(cell: str, typed_dates: set[str]) -> str:
    if not re.match(_DATE, cell) or cell in typed_dates:
        return cell
    day = datetime.date(*map(int, cell[:10].split("/"))) + datetime.timedelta(_DAYS_TO_1904)
    return day.isoformat() + cell[10:]


@contextmanager
def _from_1900(path: Path) -> Iterator[tuple[Path, set[str] | None]]:
    """Old Mac workbooks count days from 1904, which GDAL overlooks.

    For those this gives a copy that does not say so, whatever a later GDAL does, and the dates that
    were typed as text and so must not be moved.
    """
    parts = {}
    with suppress(zipfile.BadZipFile, KeyError), zipfile.ZipFile(path) as book:
        if _FROM_1904.search(book.read("xl/workbook.xml")):
            parts = {name: book.read(name) for name in book.namelist()}
    if not parts:
        yield path, None
        return
    pattern = re.compile(rf"<t[^>]*>({_DATE}[^<]*)</t>".encode())
    typed = {text.decode() for data in parts.values() for text in pattern.findall(data)}
    with temporary_file(".xlsx") as copy:
        with zipfile.ZipFile(copy, "w") as book:
            for name, data in parts.items():
                book.writestr(name, _FROM_1904.sub(b"", data))
        yield copy, typed


@contextmanager
def temporary_file(ending: str) -> Iterator[Path]:
    """A path to write to, which is removed afterwards if nothing holds it open."""
    handle, name = tempfile.mkstemp(ending)
    os.close(handle)
    try:
        yield Path(name)
    finally:
        with suppress(OSError):
            os.remove(name)
