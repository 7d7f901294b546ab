"""A table of text, held by columns.

Each column keeps its distinct texts once, and a code for each row. So millions of rows take little
memory, and each date or id is parsed once.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, count, islice, repeat, zip_longest

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import Progress
from .ids import plain_text, spelled_alike
from .layout import Row

MAX_CELLS = 50_000_000
_CHUNK_CELLS = 20_000  # small enough for the processor's cache, and for a quick Cancel
_MOST_DISTINCT = 300_000  # past this a column's texts hardly repeat, and their index only costs
_DIGIT = re.compile(r"\d")
_QGIS_NAME = re.compile(r"field_?(\d+)", re.IGNORECASE)


@dataclass(frozen=True)
class TextColumn:
    """A column: row i holds `texts[codes[i]]`."""

    texts: list[str]
    codes: Array

    @classmethod
    def of(cls, texts: Iterable[str]) -> TextColumn:
        """From a text for each row."""
        builder = _Builder()
        builder.add(list(texts))
        return builder.cells()

    def take(self, rows: Array) -> TextColumn:
        """Some rows, without the texts that only others had."""
        codes = self.codes[rows]
        kept = np.bincount(codes, minlength=len(self.texts)) > 0
        texts = [text for text, keep in zip(self.texts, kept.tolist()) if keep]
        return TextColumn(texts, (np.cumsum(kept, dtype=np.int32) - 1)[codes])

    def keys(self) -> TextColumn:
        """The same, with texts that are one id however they were typed."""
        plain = TextColumn.of(spelled_alike(self.texts))
        return TextColumn(plain.texts, plain.codes[self.codes])

    def filled_down(self) -> TextColumn:
        """With each blank taking the text above it, as under a merged cell."""
        filled = self.where(bool)
        return self.take(np.maximum.accumulate(np.where(filled, np.arange(len(filled)), 0)))

    def where(self, test: Callable[[str], object]) -> Array:
        """Whether each row's text passes a test."""
        return np.fromiter(map(bool, map(test, self.texts)), bool, len(self.texts))[self.codes]

    def with_digits(self) -> Array:
        """Whether each row holds a number, a date or a code: any text with a digit."""
        return self.where(_DIGIT.search)

    def whole_numbers(self) -> list[int]:
        """Its distinct numbers in order, if it holds a few hundred whole ones and nothing else."""
        texts = [plain_text(text) for text in self.texts if text] if len(self.texts) < 2000 else []
        return sorted(set(map(int, texts))) if all(map(_is_whole, texts)) else []

    def sample(self, most: int = 60) -> list[str]:
        """Some of the distinct texts that are not blank, evenly spread."""
        return [text for text in self.texts[:: 1 + len(self.texts) // most] if text]


@dataclass(frozen=True)
class Sheet:
    """Named columns of text.

    `lines` is each row's number in its file, and `places` each column's, from 0. `above` holds the
    rows before the data, `notes` the later titles and notes with their lines, and `account` tells
    the log how the table was found. `header_line` is 0 where there is none, and `outside` counts
    the numbers in every row that is no data. `serial_shift` is the days to add to serial dates, and
    `usual_rows` a filter that the format implies.
    """

    name: str
    names: list[str]
    columns: list[TextColumn]
    lines: Array
    places: list[int]
    above: list[Row] = field(default_factory=list)
    headed: bool = True
    decimal_mark: str = ""
    account: str = ""
    aliases: dict[str, int] = field(default_factory=dict)
    header_line: int = 0
    outside: int = 0
    serial_shift: int = 0
    usual_rows: str = ""
    notes: list[tuple[int, Row]] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.lines)

    def row(self, index: int) -> list[str]:
        """The texts of a row."""
        return [column.texts[column.codes[index]] for column in self.columns]

    def take(self, rows: Array) -> Sheet:
        """The sheet of some rows."""
        return replace(self, columns=[c.take(rows) for c in self.columns], lines=self.lines[rows])

    def place(self, column: int) -> str:
        """A column as messages name it."""
        return tr("Layer “{layer}”, field “{field}”", layer=self.name, field=self.names[column])

    def find(self, name: str) -> int:
        """A column's position, or −1."""
        return find_name(name, self.names, self.aliases)

    def called(self, names: Sequence[str]) -> Sheet:
        """The same, answering also to the names that another program gives the file's columns."""
        others = {names[p]: column for column, p in enumerate(self.places) if p < len(names)}
        return replace(self, aliases={**self.aliases, **others})


def find_name(name: str, names: Sequence[str], aliases: Mapping[str, int]) -> int:
    """A name's position, or −1. Case, digits' script and the kind of spacing do not matter."""
    if name in names:
        return names.index(name)
    for fold in (_folded, lambda text: re.sub(r"[\s_]+", "", _folded(text))):
        folded = list(map(fold, names))
        if fold(name) in folded:
            return folded.index(fold(name))
    numbered = _QGIS_NAME.fullmatch(name)
    return aliases.get(name, aliases.get(f"field_{numbered[1]}", -1) if numbered else -1)


def named_sheet(name: str, names: list[str], rows: Iterable[Row], progress: Progress) -> Sheet:
    """A sheet from rows that are all data, as a database gives them."""
    columns, total = gather_columns(name, iter(rows), len(names), progress)
    return Sheet(name, names, columns, np.arange(1, total + 1), list(range(len(names))))


def too_large(name: str) -> KarizError:
    """The error for a table past the limit."""
    return KarizError(
        tr(
            "“{layer}” has more than {limit:,} cells. Split it by gauge or by period.",
            layer=name,
            limit=MAX_CELLS,
        )
    )


class _Builder:
    """Codes the texts of a column, a chunk at a time."""

    def __init__(self, blanks: int = 0) -> None:
        self._numbers = count()
        self._index: dict[str, int] = defaultdict(self._numbers.__next__)
        self._texts: list[str] = []
        self._codes: list[Array] = []
        self.add([""] * blanks)

    def add(self, texts: Sequence[str]) -> None:
        self._codes.append(np.fromiter(map(self._index.__getitem__, texts), np.int32, len(texts)))
        if len(self._index) > _MOST_DISTINCT:
            self._texts += self._index
            self._index.clear()

    def cells(self) -> TextColumn:
        return TextColumn(
            list(map(str.strip, chain(self._texts, self._index))), np.concatenate(self._codes)
        )


def gather_columns(
    name: str, rows: Iterator[Row], width: int, progress: Progress
) -> tuple[list[TextColumn], int]:
    """The columns of some rows, and how many rows there were."""
    builders, total = [_Builder() for _ in range(width)], 0
    while chunk := list(islice(rows, max(_CHUNK_CELLS // max(len(builders), 10), 100))):
        progress.check()
        columns = list(zip_longest(*chunk, fillvalue=""))
        builders += [_Builder(total) for _ in range(len(columns) - len(builders))]
        for builder, texts in zip(builders, chain(columns, repeat(("",) * len(chunk)))):
            builder.add(texts)
        total += len(chunk)
        if total * max(width, 1) > MAX_CELLS:
            raise too_large(name)
    return [builder.cells() for builder in builders], total


def count_numbers(rows: Iterable[Row]) -> int:
    """How many cells have a digit."""
    return sum(bool(_DIGIT.search(cell)) for row in rows for cell in row)


def _is_whole(text: str) -> bool:
    return text.isdecimal() and len(text) < 16


def _folded(name: str) -> str:
    return plain_text(name).casefold()
