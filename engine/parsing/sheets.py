"""A table of text, found among the rows of a file and held by columns.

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
from ..runtime.progress import SILENT, Progress
from .headers import is_summary, words
from .ids import plain_text
from .layout import TEXT, Row, TableLayout, cell_kind, find_layout, is_unit_row

MAX_CELLS = 50_000_000
_CHUNK_CELLS = 20_000  # small enough for the processor's cache, and for a quick Cancel
_HEAD_CELLS = 200_000  # the layout is found in these
_MOST_DISTINCT = 300_000  # past this a column's texts hardly repeat, and their index only costs
_LABEL_COLUMNS = 3  # "Total" stands in one of the first columns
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
        plain = TextColumn.of(map(plain_text, self.texts))
        return TextColumn(plain.texts, plain.codes[self.codes])

    def filled_down(self) -> TextColumn:
        """With each blank taking the text above it, as under a merged cell."""
        filled = self.where(bool)
        return self.take(np.maximum.accumulate(np.where(filled, np.arange(len(filled)), 0)))

    def where(self, test: Callable[[str], object]) -> Array:
        """Whether each row's text passes a test."""
        return np.fromiter(map(bool, map(test, self.texts)), bool, len(self.texts))[self.codes]

    def sample(self, most: int = 60) -> list[str]:
        """Some of the distinct texts that are not blank, evenly spread."""
        return [text for text in self.texts[:: 1 + len(self.texts) // most] if text]


@dataclass(frozen=True)
class Sheet:
    """Named columns of text.

    `lines` is each row's number in its file, and `places` each column's, from 0. `above` holds the
    rows before the data, and `account` tells the log how the table was found.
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

    def __len__(self) -> int:
        return len(self.lines)

    def row(self, index: int) -> list[str]:
        """The texts of a row."""
        return [column.texts[column.codes[index]] for column in self.columns]

    def take(self, rows: Array) -> Sheet:
        """The sheet of some rows."""
        return replace(self, columns=[c.take(rows) for c in self.columns], lines=self.lines[rows])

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
    columns, total = _gather(name, iter(rows), len(names), progress)
    return Sheet(name, names, columns, np.arange(1, total + 1), list(range(len(names))))


def find_sheet(
    name: str, rows: Iterable[Row], progress: Progress = SILENT, separator: str = ""
) -> Sheet:
    """The table among a file's rows. `separator` is that of a text file, where it may be misused.

    >>> sheet = find_sheet("a", [["Flows"], ["date", "A"], ["2020-10-01", "5"], ["Total", "5"]])
    >>> sheet.names, sheet.row(0), len(sheet)
    (['date', 'A'], ['2020-10-01', '5'], 1)
    """
    stream = iter(rows)
    head = _head(stream)
    filled = [index for index, row in enumerate(head) if "".join(row).strip()]
    if not filled:
        return Sheet(name, [], [], np.zeros(0, int), [])
    layout = find_layout([head[index] for index in filled])
    first = filled[layout.start] if layout.start < len(filled) else len(head)
    columns, total = _gather(name, chain(head[first:], stream), len(layout.names), progress)
    if not total:
        return Sheet(name, [], [], np.zeros(0, int), [])
    above = [head[index] for index in filled[: layout.start]]
    names = _distinct_names(layout.names, len(columns))
    body = Sheet(
        name, names, columns, np.arange(total) + first + 1, list(range(len(columns))), above
    )
    blank = np.logical_and.reduce([column.where(_is_blank) for column in columns])
    others = _other_rows(body, layout, blank)
    if others or blank.any():
        blank[others] = True
        sheet = body.take(np.flatnonzero(~blank))
    else:
        sheet = body
    _check_widths(sheet, layout, separator)
    header = None if layout.header is None else filled[layout.header] + 1
    left_out = [(i + 1, head[i]) for i in filled[: layout.start] if i + 1 != header]
    left_out += [(int(body.lines[row]), body.row(row)) for row in others]
    _warn_of_totals(name, left_out[len(left_out) - len(others) :], progress)
    return _finished(sheet, layout, _account(name, header, len(sheet), left_out))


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


def _head(stream: Iterator[Row]) -> list[Row]:
    head, cells = [], 0
    for row in stream:
        head.append(row)
        cells += len(row)
        if cells > _HEAD_CELLS and len(head) > 500:
            break
    return head


def _gather(
    name: str, rows: Iterator[Row], width: int, progress: Progress
) -> tuple[list[TextColumn], int]:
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


def _other_rows(body: Sheet, layout: TableLayout, blank: Array) -> list[int]:
    """The rows that are no data: totals, comments, repeated headers, and notes at the end."""
    profile, others = layout.profile, set[int]()
    if not profile.types:
        return []
    labels = {*range(min(profile.used, default=0) + _LABEL_COLUMNS), profile.anchor or 0}
    for column in sorted(labels & set(range(len(body.columns)))):
        header = layout.names[column] if column < len(layout.names) else ""
        typed = column in profile.types

        def suspect(text: str, header: str = header, typed: bool = typed) -> bool:
            if text[:1].isdecimal() and not text.endswith(("s", "d", "n")):
                return False
            return bool(text) and (typed or text[0] == "#" or text == header or is_summary(text))

        rows = np.flatnonzero(body.columns[column].where(suspect) if len(body) else [])
        others.update(row for row in rows.tolist() if _is_other(body, row, layout))
    for row in np.flatnonzero(~blank)[::-1]:
        if row not in others and not _is_note(body.row(row), layout):
            break
        others.add(int(row))
    return sorted(others)


def _is_other(body: Sheet, index: int, layout: TableLayout) -> bool:
    row, profile = body.row(index), layout.profile
    filled, fits = [cell for cell in row if cell], profile.fits(row)
    if fits and profile.anchor is not None:
        return False
    labels = [filled[0], *(row[c] for c in profile.types if c < _LABEL_COLUMNS)]
    if any(map(is_summary, labels)):
        return True
    named = [c for c, name in enumerate(layout.names) if name == plain_text(row[c])]
    if any(c in profile.types and cell_kind(row[c]) == TEXT for c in named) or len(named) == len(
        row
    ):
        _check_same_header(body, index, layout)
        return True
    alone = len(filled) == 1 and profile.anchor is not None and not filled[0][0].isdecimal()
    return not fits and (alone or filled[0].startswith(("#", "```")) or is_unit_row(row))


def _is_note(row: Row, layout: TableLayout) -> bool:
    """Whether a row at the end of a table is a note, and not a row with gaps or a slip."""
    profile = layout.profile
    matches, others = profile.agreement(row)
    if profile.anchor is None or not any(row[: profile.anchor + 1]):
        return not matches and (others > 0 or sum(map(bool, row)) <= 2)
    return not profile.fits(row) and (not matches or not any(row[: profile.anchor]))


def _check_same_header(body: Sheet, index: int, layout: TableLayout) -> None:
    def bare(names: Row) -> list[list[str]]:  # USGS numbers each site's columns anew
        return [words(re.sub(r"^\d+_(?=\d{5}_)", "", name)) for name in names if name]

    if bare(body.row(index)) != bare(layout.names):
        raise KarizError(
            tr(
                "In “{layer}”, a second table with other columns starts in row {row}. Give each "
                "table its own file or sheet.",
                layer=body.name,
                row=body.lines[index],
            )
        )


def _check_widths(sheet: Sheet, layout: TableLayout, separator: str) -> None:
    """A separator too many or too few would move values into another column."""
    beyond = sheet.columns[len(layout.names) :] if separator and layout.names else []
    for column in beyond:
        if any(column.texts):
            raise KarizError(
                tr(
                    "In “{layer}”, row {row} has more cells than the header. Look there for a "
                    "stray separator, or a decimal comma.",
                    layer=sheet.name,
                    row=sheet.lines[np.argmax(column.where(bool))],
                )
            )
    typed = sorted(set(layout.profile.types) & layout.profile.used)
    if separator == " " and len(typed) > 2 and "" in sheet.columns[typed[-1]].texts:
        raise KarizError(
            tr(
                "In “{layer}”, row {row} lacks a cell, and with spaces as separators it is not "
                "clear which. Write NA in the gap.",
                layer=sheet.name,
                row=sheet.lines[np.argmin(sheet.columns[typed[-1]].where(bool))],
            )
        )


def _warn_of_totals(name: str, rows: list[tuple[int, Row]], progress: Progress) -> None:
    totals = [(line, row) for line, row in rows if any(map(is_summary, row[: 2 * _LABEL_COLUMNS]))]
    if totals:
        progress.warn(
            tr(
                "“{layer}”: rows of totals or means were left out: {rows}.",
                layer=name,
                rows=_quoted(totals),
            )
        )


def _account(name: str, header: int | None, total: int, left_out: list[tuple[int, Row]]) -> str:
    found = (
        tr("“{layer}” has no header, and {count:,} rows of data.", layer=name, count=total)
        if header is None
        else tr(
            "“{layer}” has its header in row {row}, and {count:,} rows of data.",
            layer=name,
            row=header,
            count=total,
        )
    )
    if not left_out:
        return f"{found} {tr('No row was left out.')}"
    rest = tr(
        "{count} other row(s) were left out: {rows}.", count=len(left_out), rows=_quoted(left_out)
    )
    return f"{found} {rest}"


def _quoted(rows: list[tuple[int, Row]]) -> str:
    """The numbers and first words of the first and last rows."""
    texts = [
        f"{line} “{' '.join(filter(None, row))[:30]}”"
        for line, row in (rows if len(rows) <= 6 else rows[:3] + rows[-3:])
    ]
    return ", ".join(texts if len(rows) <= 6 else [*texts[:3], "…", *texts[3:]])


def _finished(sheet: Sheet, layout: TableLayout, account: str) -> Sheet:
    """Without the columns that have neither a name nor a value."""
    named = [bool(name) for name in layout.names] + [False] * len(sheet.columns)
    kept = [c for c, column in enumerate(sheet.columns) if named[c] or any(column.texts)]
    return replace(
        sheet,
        names=[sheet.names[c] for c in kept],
        columns=[sheet.columns[c] for c in kept],
        places=kept,
        above=[row for index, row in enumerate(sheet.above) if index != layout.header],
        headed=layout.header is not None,
        decimal_mark=layout.decimal_mark,
        account=account,
        aliases={f"field_{place + 1}": column for column, place in enumerate(kept)},
    )


def _distinct_names(header: Sequence[str], width: int) -> list[str]:
    names, taken = [], set()
    for number, name in enumerate([*header, *[""] * (width - len(header))], start=1):
        free = name and name.casefold() not in taken
        names.append(name if free else f"{name or 'field'}_{number}")
        taken.add(name.casefold())
    return names


def _folded(name: str) -> str:
    return plain_text(name).casefold()


def _is_blank(text: str) -> bool:
    return not text
