"""Files that are not plain delimited text, as rows; or a message that names their format."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import accumulate
from typing import Any

from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .numbers import latin_digits
from .sheets import Sheet

_GHCN_NAMES = ["ID", "YEAR", "MONTH", "ELEMENT", "UNIT", *(f"VALUE{day}" for day in range(1, 32))]
_GHCN = re.compile(rb"[A-Z]{2}[\w-]{9}\d{6}[A-Z][A-Z0-9]{3}[ \d-]{4}\d")
_GHCN_UNITS = {"PRCP": "0.1 mm", "EVAP": "0.1 mm", "SNOW": "mm", "SNWD": "mm"}
_SIGNATURES = (
    (b"CDF\x01", "NetCDF"), (b"CDF\x02", "NetCDF"), (b"\x89HDF", "HDF5"), (b"%PDF", "PDF"),
    (b"PK\x03\x04", "zip"), (b"Rar!", "RAR"), (b"7z\xbc\xaf", "7z"), (b"\x1f\x8b", "gzip"),
    (b"BZh9", "bzip2"), (b"GRIB", "GRIB"), (b"PAR1", "Parquet"), (b"SQLite format", "SQLite"),
    (b"\xd0\xcf\x11\xe0", "Microsoft Office"), (b"\x00\x01\x00\x00Standard", "Microsoft Access"),
    (b"II*\x00", "TIFF"), (b"\x89PNG", "PNG"), (b"\xff\xd8\xff", "JPEG"), (b"<?xml", "XML"),
    (b"<!DOCTYPE", "HTML"), (b"<html", "HTML"), (b"MATLAB", "MATLAB"),
)  # fmt: skip


class NoTableError(KarizError):
    """A file that holds no table. Beside files that do, it is passed over."""


def other_format(name: str, kind: str) -> NoTableError:
    """The error for a file in a format that is not read."""
    return NoTableError(
        tr(
            "“{file}” is a {format} file, in which Kariz finds no table. Save its table as CSV or "
            "as a workbook.",
            file=name,
            format=kind,
        )
    )


def special_rows(name: str, data: bytes) -> Iterator[list[str]] | None:
    """The rows of a GHCN or JSON file, under a header; None for plain text."""
    start = data[:200].lstrip(b"\xef\xbb\xbf \t\r\n")
    for signature, kind in _SIGNATURES:
        if start.startswith(signature):
            raise other_format(name, kind)
    if data[257:262] == b"ustar":
        raise other_format(name, "tar")
    if _GHCN.match(data):
        return _ghcn_rows(data)
    return _json_rows(name, data) if re.match(rb'\{\s*"|\[\s*[\[{]', start) else None


def fixed_rows(lines: Iterable[str], widths: str) -> Iterator[list[str]]:
    """Lines cut into columns of those widths. What lies past the last is one more column.

    >>> list(fixed_rows(["A20190112.5 x"], "1 4 2x2"))
    [['A', '2019', '01', '12', '.5 x']]
    """
    pieces = re.split(r"[\s,;،]+", latin_digits(widths).strip())
    found = [re.fullmatch(r"(?:([1-9]\d{0,2})[x×*])?([1-9]\d{0,2})", piece) for piece in pieces]
    if not all(found):
        raise KarizError(tr("Write the widths like 8 4 2 31x5, not “{text}”.", text=widths[:40]))
    each = [int(own[2]) for own in found if own for _ in range(int(own[1] or 1))]
    edges = [0, *accumulate(each), None]
    cuts = list(map(slice, edges, edges[1:]))
    return ([line.lstrip("\ufeff")[cut].strip() for cut in cuts] for line in lines)


def with_usual_rows(sheet: Sheet) -> Sheet:
    """The sheet; of a GHCN file, with the filter that chooses its rainfall."""
    rain = sheet.names == _GHCN_NAMES and "PRCP" in sheet.columns[3].texts
    return replace(sheet, usual_rows="ELEMENT=PRCP") if rain else sheet


def _ghcn_rows(data: bytes) -> Iterator[list[str]]:
    yield _GHCN_NAMES
    for line in filter(str.strip, data.decode("ascii", "replace").splitlines()):
        element = line[17:21]
        cells = (line[start : start + 5].strip() for start in range(21, 269, 8))
        values = ("" if cell == "-9999" else cell for cell in cells)
        yield [line[:11], line[11:15], line[15:17], element, _GHCN_UNITS.get(element, ""), *values]


def _json_rows(name: str, data: bytes) -> Iterator[list[str]]:
    """The one list of flat objects in the file. Of several, each might be another station's."""
    try:
        lists = list(_object_lists(json.loads(data)))
    except (ValueError, RecursionError) as error:
        raise other_format(name, "JSON") from error
    if len(lists) != 1:
        raise other_format(name, "JSON")
    objects = [entry.get("properties") or entry for entry in lists[0]]
    keys = list(dict.fromkeys(key for entry in objects for key in entry))
    cells = (
        ["" if entry.get(key) is None else str(entry[key]) for key in keys] for entry in objects
    )
    return iter([keys, *cells])


def _object_lists(node: Any) -> Iterator[list[dict[str, Any]]]:
    children = list(node.values()) if isinstance(node, dict) else node
    if isinstance(children, list):
        inner = [found for child in children for found in _object_lists(child)]
        objects = isinstance(node, list) and all(isinstance(child, dict) for child in node)
        yield from inner or [children] * (objects and len(children) > 2)
