"""Delimited text as agencies and spreadsheets save it: any usual encoding and separator."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain, islice
from typing import Any

from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from .formats import fixed_rows, special_rows, with_usual_rows
from .layout import NUMBER, TEXT, Row, cell_kind
from .sheets import MAX_CELLS, Sheet, too_large
from .table_finder import TableOptions, find_sheet

MAX_BYTES = 500_000_000
_SEPARATORS = "\t;|؛,"  # the comma loses ties: it may be a decimal mark
_SAMPLE_BYTES = 500_000
_SAMPLE_LINES = 60
_CHUNK_ROWS = 500
_ARABIC_TO_PERSIAN = str.maketrans("يك", "یک")


def check_size(name: str, size: int) -> None:
    """Refuse a file of too many bytes, before it is read."""
    if size > MAX_BYTES:
        raise KarizError(
            tr(
                "“{layer}” has {size:,} MB, and the limit is {limit} MB. Split it by gauge or by "
                "period.",
                layer=name,
                size=size // 10**6,
                limit=MAX_BYTES // 10**6,
            )
        )


def read_text(
    name: str, data: bytes, progress: Progress = SILENT, options: TableOptions | None = None
) -> Sheet:
    """The table in the bytes of a text file.

    >>> read_text("a", b"Rain\\nx;y;mm\\n1;2;3,5\\n").row(0)
    ['1', '2', '3,5']
    """
    rows, options = text_rows(name, data, progress, options or TableOptions())
    return with_usual_rows(find_sheet(name, rows, progress, options))


def text_rows(
    name: str, data: bytes, progress: Progress, options: TableOptions
) -> tuple[Iterator[Row], TableOptions]:
    """The rows of a text file, and the options with the separator that was found."""
    if (special := special_rows(name, data)) is not None:
        return special, options
    encoding = options.encoding or _encoding(name, data, progress)
    if options.widths:
        text = io.TextIOWrapper(io.BytesIO(data), encoding, "replace")
        return fixed_rows(text, options.widths), replace(options, separator="")
    sample = data[:_SAMPLE_BYTES].decode(encoding, "replace").lstrip("\ufeff").splitlines()
    hint = sample[0][4:5] if sample and sample[0].startswith("sep=") else ""
    lines = [line for line in sample[options.skipped_lines :] if line.strip()]
    with _as_table(name):
        separator = options.separator or hint or find_separator(lines)
        middle: Row = next(_split(lines[len(lines) // 2 :][:1], separator), [])
    if len(sample) * len(middle) * len(data) / _SAMPLE_BYTES > 1.2 * MAX_CELLS:
        raise too_large(name)
    skipped = max(options.skipped_lines, bool(hint))
    chunks = _chunks(name, data, encoding, separator, skipped, progress)
    return chain.from_iterable(chunks), replace(options, separator=separator)


def split_single_column(
    rows: Iterable[Row], options: TableOptions
) -> tuple[Iterable[Row], TableOptions]:
    """A workbook's rows; split, if they are the lines of a CSV file pasted into one column."""
    stream = iter(rows)
    head = list(islice(stream, _SAMPLE_LINES))
    lines = ["".join(row) for row in head if any(row)]
    if len(lines) > 1 and all(sum(map(bool, row)) <= 1 for row in head):
        separator = options.separator or find_separator(lines)
        if sum(_score(line.split(separator), separator) > 0 for line in lines) > len(lines) / 2:
            split = _split(map("".join, chain(head, stream)), separator)
            return split, replace(options, separator=separator)
    return chain(head, stream), replace(options, separator="")


@contextmanager
def _as_table(name: str) -> Iterator[None]:
    try:
        yield
    except (csv.Error, ValueError) as error:
        raise KarizError(
            tr("“{file}” cannot be read as a table: {cause}", file=name, cause=error)
        ) from error


def find_separator(lines: Sequence[str]) -> str:
    """The separator that leaves the most whole numbers and dates; " " stands for any spaces."""
    sample = [line[:3000] for line in lines[:: 1 + len(lines) // _SAMPLE_LINES]]
    present = [mark for mark in _SEPARATORS if any(mark in line for line in sample)] or [","]
    rows: dict[str, list[Row]] = {
        mark: [next(_split([line], mark), []) for line in sample] for mark in (*present, " ")
    }
    scores = {mark: sum(_score(row, mark) for row in rows[mark]) for mark in rows}

    def regularity(mark: str) -> int:
        return max(Counter(len(row) for row in rows[mark] if len(row) > 1).values(), default=0)

    best = max(present, key=lambda mark: (scores[mark], regularity(mark)))
    # Some files have tabs between values, and spaces in the header or between the parts of a date.
    mixed = best == "\t" and regularity(" ") > regularity(best) - 1 and _has_spaced(rows[best])
    margin = 0.99 if mixed else 1 if best == "," else 4
    return " " if scores[" "] > scores[best] * margin else best


def _has_spaced(rows: Sequence[Row]) -> bool:
    """Whether the rows start with numbers between spaces, or stand under such a header."""
    width = len(rows[-1])
    numbers = all(
        re.fullmatch(r"\d{4}(?: +\d\d?){2,4}", row[0].strip()) for row in rows[-2:] if row
    )
    titled = any(len(row) == 1 and len(row[0].split()) == width > 2 for row in rows[:1])
    return numbers or (titled and all(map(all, rows)))


def _score(row: Row, separator: str) -> int:
    """Numbers and dates count for a separator, and digits run together with text against it."""
    kinds = [cell_kind(cell) for cell in row]
    whole = sum(kind >= NUMBER for kind in kinds)
    if len(row) < 2 or (separator == " " and whole < max(2, len(row) / 2)):
        return 0
    broken = sum(k == TEXT and bool(re.search(r"\d[\s;,|]+-?\d", c)) for k, c in zip(kinds, row))
    return max(whole - broken, 0)


def _split(lines: Iterable[str], separator: str) -> Any:
    if separator == " ":
        lines = (" ".join(line.split()) for line in lines)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _chunks(
    name: str, data: bytes, encoding: str, separator: str, skipped: int, progress: Progress
) -> Iterator[list[list[str]]]:
    buffer = io.BytesIO(data)
    text = io.TextIOWrapper(buffer, encoding, "replace")
    lines: Iterator[str] = chain([next(text, "").lstrip("\ufeff")], text)
    if encoding == "cp1256":
        lines = (line.translate(_ARABIC_TO_PERSIAN) for line in lines)
    if b"\x1a" in data[-4:] or (b"\0" in data and not encoding.startswith(("utf-16", "utf-32"))):
        lines = (line.replace("\0", "").replace("\x1a", "") for line in lines)
    yield [[] for _ in islice(lines, skipped)]
    reader, quoted = _split(lines, separator), b'"' in data
    with _as_table(name):
        while chunk := list(islice(reader, _CHUNK_ROWS)):
            if quoted and reader.line_num > skipped + len(chunk):
                _check_quotes(name, chunk, separator)
            skipped = reader.line_num
            progress.update(buffer.tell() / len(data) if data else 1.0)
            yield chunk


def _check_quotes(name: str, rows: Sequence[Row], separator: str) -> None:
    """A quotation mark that is never closed takes the following rows into one cell."""
    for cell in chain.from_iterable(rows):
        later = cell.splitlines()[1:]
        if later and all(_score(line.split(separator), separator) for line in later[:3]):
            raise KarizError(
                tr(
                    "In “{layer}”, the quotation mark before “{text}” is not closed.",
                    layer=name,
                    text=cell.splitlines()[0][:30],
                )
            )


def _encoding(name: str, data: bytes, progress: Progress) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    head = data[:400]
    if head.count(0) > len(head) / 5:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if is_utf8(data):
        return "utf-8"
    encoding, label = _code_page(data)
    progress.warn(
        tr(
            "“{file}” is not UTF-8, so it was read as {encoding}. If names look wrong, save it "
            "as “CSV UTF-8”.",
            file=name,
            encoding=label,
        )
    )
    return encoding


def is_utf8(data: bytes) -> bool:
    """Whether the bytes are valid UTF-8."""
    try:
        return data.isascii() or bool(data.decode("utf-8"))
    except UnicodeDecodeError:
        return False


def _code_page(data: bytes) -> tuple[str, str]:
    """Persian letters come in runs; the accents of Western names stand among plain letters."""
    runs = [match[0] for match in islice(re.finditer(rb"[\x80-\xff]+", data), 2000)]
    if sum(map(is_utf8, runs)) > len(runs) / 2:
        return "utf-8", tr("UTF-8 with some letters lost")
    persian = sum(len(run) for run in runs if len(run) > 2) > sum(map(len, runs)) / 2
    return ("cp1256", "Windows-1256") if persian else ("cp1252", "Windows-1252")
