"""The sheets of Excel and OpenDocument workbooks, cell by cell, with no header guessed."""

from __future__ import annotations

import datetime
import os
import re
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...engine.parsing.sheets import Sheet, find_sheet
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress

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


def read_workbook(
    path: Path, name: str, progress: Progress, only: str = ""
) -> tuple[dict[str, Sheet], list[str]]:
    """The sheets that have rows, or `only` one; and the names of all.

    Messages call a sheet `name`, and add its own name where the workbook has several.
    """
    with _from_1900(path) as (readable, typed_dates), _opened(readable, path.name) as book:
        layers = [book.GetLayer(index) for index in range(book.GetLayerCount())]
        tabs, sheets = [layer.GetName() for layer in layers], {}
        for index, (tab, layer) in enumerate(zip(tabs, layers)):
            progress.update(index / len(tabs))
            if tab == only or not only:
                label = name if only or len(tabs) == 1 else f"{name}: {tab}"
                sheets[tab] = find_sheet(label, _rows(layer, typed_dates), progress)
    return {tab: sheet for tab, sheet in sheets.items() if len(sheet)}, tabs


@contextmanager
def _opened(path: Path, name: str) -> Iterator[Any]:
    for key, value in _SETTINGS.items():
        gdal.SetThreadLocalConfigOption(key, value)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    book = None
    try:
        with suppress(RuntimeError):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLSX", "XLS", "ODS"])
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
