"""Finding the table among the rows of a file, and saying what was left out."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from .headers import Role, is_summary, role, words
from .ids import name_text
from .layout import TEXT, Row, TableLayout, cell_kind, find_layout, given_layout, is_unit_row
from .sheets import Sheet, count_numbers, gather_columns

_HEAD_CELLS = 200_000  # the layout is found in these
_LABEL_COLUMNS = 3  # "Total" stands in one of the first columns


@dataclass(frozen=True)
class TableOptions:
    """What the user has said about a file. What is empty is found out.

    Rows count from 1, and a `header_row` of 0 says that there is none. `widths` are those of text
    in fixed columns, like `8 4 31x5`. `sheet` is the only sheet of a workbook to read.
    """

    separator: str = ""
    encoding: str = ""
    skipped_lines: int = 0
    decimal_mark: str = ""
    header_row: int | None = None
    first_row: int | None = None
    last_row: int | None = None
    widths: str = ""
    sheet: str = ""

    def splitting(self) -> tuple[object, ...]:
        """The options that decide which columns there are, and what they are named."""
        return self.separator, self.widths, self.encoding, self.header_row


def find_sheet(
    name: str, rows: Iterable[Row], progress: Progress = SILENT, options: TableOptions | None = None
) -> Sheet:
    """The table among a file's rows.

    >>> sheet = find_sheet("a", [["Flows"], ["date", "A"], ["2020-10-01", "5"], ["Total", "5"]])
    >>> sheet.names, sheet.row(0), len(sheet)
    (['date', 'A'], ['2020-10-01', '5'], 1)
    """
    options = options or TableOptions()
    source = iter(rows)
    stream = islice(source, options.last_row)
    head = _head(stream)
    filled = [index for index, row in enumerate(head) if "".join(row).strip()]
    if not filled:
        return Sheet(name, [], [], np.zeros(0, int), [])
    layout = _layout([head[index] for index in filled], filled, options)
    first = filled[layout.start] if layout.start < len(filled) else len(head)
    columns, total = gather_columns(name, chain(head[first:], stream), len(layout.names), progress)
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
    _check_widths(sheet, layout, options.separator)
    header = None if layout.header is None else filled[layout.header] + 1
    left_out = [(i + 1, head[i]) for i in filled[: layout.start] if i + 1 != header]
    left_out += [(int(body.lines[row]), body.row(row)) for row in others]
    _warn_of_totals(name, left_out[len(left_out) - len(others) :], progress)
    outside = count_numbers(chain(above, map(body.row, others), source))
    sheet = _finished(sheet, layout, _account(name, header, len(sheet), left_out))
    mark = options.decimal_mark or layout.decimal_mark
    notes = [
        entry for entry in left_out[len(left_out) - len(others) :] if _is_title(entry[1], layout)
    ]
    return replace(sheet, header_line=header or 0, outside=outside, decimal_mark=mark, notes=notes)


def _is_title(row: Row, layout: TableLayout) -> bool:
    """Whether a row that is no data is neither a total, nor units, nor the header again."""
    repeated = sum(bool(name) and name == name_text(cell) for name, cell in zip(layout.names, row))
    total = any(map(is_summary, row[: 2 * _LABEL_COLUMNS]))
    return not (repeated or total or is_unit_row(row))


def _layout(rows: list[Row], lines: list[int], options: TableOptions) -> TableLayout:
    """The layout of the rows that are not blank, which are at `lines`, from 0."""
    found = find_layout(rows)
    if options.header_row is None and options.first_row is None:
        return found
    header, start = found.header, found.start
    if options.header_row is not None:
        header = min(bisect_left(lines, options.header_row - 1), len(rows) - 1)
        header = header if options.header_row else None
        start = max(start, 0 if header is None else header + 1)
    if options.first_row is not None:
        start = bisect_left(lines, options.first_row - 1)
    return given_layout(rows, None if header is None or header >= start else header, start)


def _head(stream: Iterator[Row]) -> list[Row]:
    head, cells = [], 0
    for row in stream:
        head.append(row)
        cells += len(row)
        if cells > _HEAD_CELLS and len(head) > 500:
            break
    return head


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
    named = [c for c, name in enumerate(layout.names) if name == name_text(row[c])]
    if any(c in profile.types and cell_kind(row[c]) == TEXT for c in named) or len(named) == len(
        row
    ):
        _check_same_header(body, index, layout)
        return True
    start = row.index(filled[0])
    if start in profile.types and cell_kind(filled[0]) == TEXT and len(profile.used) > len(filled):
        keyed = filled[0].endswith(":") or role(filled[0]) in (Role.ID, Role.NAME, Role.YEAR)
        if keyed or (len(filled) == 1 and not filled[0][0].isdecimal()):
            return True  # the title of another block
    alone = len(filled) == 1 and profile.anchor is not None and not filled[0][0].isdecimal()
    return not fits and (
        alone or filled[0].startswith(("#", "```")) or filled[0].endswith(":") or is_unit_row(row)
    )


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
        "{count} other row(s) (was|were) left out: {rows}.",
        count=len(left_out),
        rows=_quoted(left_out),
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
    if layout.header is None and len(kept) > 10:  # with no header, only its place tells a month
        kept = list(range(kept[0], kept[-1] + 1))
    return replace(
        sheet,
        names=[sheet.names[c] for c in kept],
        columns=[sheet.columns[c] for c in kept],
        places=kept,
        above=[row for index, row in enumerate(sheet.above) if index != layout.header],
        headed=layout.header is not None,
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


def _is_blank(text: str) -> bool:
    return not text
