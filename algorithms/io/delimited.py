"""Delimited text as spreadsheets save it: any usual encoding and separator, titles, blank rows."""

from __future__ import annotations

import codecs
import csv
import io
import os
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress

Rows = list[list[str]]
_SEPARATORS = "\t;|؛,"
_ARABIC_TO_PERSIAN = str.maketrans("يك", "یک")


def text_file(value: object) -> Path | None:
    """The value as a path, if it names a delimited text file."""
    named = isinstance(value, str) and value.lower().endswith((".csv", ".tsv", ".txt"))
    return Path(str(value)) if named and os.path.isfile(str(value)) else None


def read_rows(path: Path, progress: Progress) -> Rows:
    """The file's rows that are not blank."""
    text = _decode(path.read_bytes(), path.name, progress).lstrip("\ufeff").rstrip("\x1a\x00")
    hint = text[4] if text.startswith("sep=") and len(text) > 4 else ""
    try:
        separator = hint or _separator(text[:20_000])
        rows = _split(text, separator, progress)[1 if hint else 0 :]
    except (csv.Error, ValueError) as error:
        raise KarizError(
            tr("“{file}” cannot be read as a table: {cause}", file=path.name, cause=error)
        ) from error
    return rows


def find_header(rows: Sequence[Sequence[object]]) -> int:
    """The first row that is about as full as the fullest; those above it are titles."""
    filled = [sum(cell not in (None, "") for cell in row) for row in rows[:50]]
    return next(row for row, count in enumerate(filled) if count > max(filled) / 2)


def _decode(data: bytes, name: str, progress: Progress) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", "replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    head = data[:400]
    if head.count(0) > len(head) / 5:
        little = head[1::2].count(0) > head[::2].count(0)
        return data.decode("utf-16-le" if little else "utf-16-be", "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        progress.warn(
            tr(
                "“{file}” is not UTF-8, so it was read as Windows-1256. If names look wrong, "
                "save it as “CSV UTF-8”.",
                file=name,
            )
        )
        return data.decode("cp1256").translate(_ARABIC_TO_PERSIAN)


def _separator(sample: str) -> str:
    """The one that splits most rows alike. The comma loses ties: it may be a decimal mark."""

    def regularity(separator: str) -> int:
        widths = Counter(len(row) for row in _split(sample, separator, Progress()))
        return max((count for width, count in widths.items() if width > 1), default=0)

    return max(_SEPARATORS, key=regularity)


def _split(text: str, separator: str, progress: Progress) -> Rows:
    rows = []
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    for row in reader:
        cells = [cell.strip() for cell in row]
        if any(cells):
            rows.append(cells)
        if len(rows) % 5000 == 0:
            progress.check()
    return rows
