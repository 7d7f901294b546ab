"""A table in blocks, one under another, whose titles give each block's station or year."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..parsing.headers import Role
from ..parsing.ids import name_text
from ..parsing.layout import Row
from ..parsing.sheets import Sheet, TextColumn
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .naming import year_tokens
from .preamble import stated, stated_ids

_TITLE_ROWS = 6  # of a long preamble, only the last rows can be the first block's title


def block_years(sheet: Sheet) -> TextColumn | None:
    """Each row's year, if the table has several blocks and the title of each gives one."""
    lines, titles = _titles(sheet)
    years = [
        {
            token
            for text in stated(rows, Role.YEAR) or map(" ".join, rows)
            for token in year_tokens(text)
        }
        for rows in titles
    ]
    if len(titles) < 2 or any(len(found) != 1 for found in years):
        return None
    return _by_row(sheet, lines, list(map(min, years)))


def block_gauges(sheet: Sheet, by_title: bool) -> TextColumn | None:
    """Each row's gauge, if the titles of blocks state different ones.

    Titles that differ, but state no id, are an error. With `by_title` they are the ids.
    """
    lines, titles = _titles(sheet)
    if len(titles) < 2 and not by_title:
        return None
    ids = ["".join(stated_ids(rows)[:1]) for rows in [sheet.above, *titles[1:]]]
    if by_title or not ids[0]:
        height = len(titles[1]) if titles[1:] else 1
        ids = [_bare_title(rows) for rows in [titles[0][-height:], *titles[1:]]]
        if not by_title:
            _check_one_title(sheet, lines, ids)
            return None
    for at in range(1, len(ids)):
        ids[at] = ids[at] or ids[at - 1]
    return _by_row(sheet, lines, ids) if len(set(ids)) > 1 or (by_title and ids[0]) else None


def _check_one_title(sheet: Sheet, lines: Sequence[int], titles: Sequence[str]) -> None:
    """Refuse another title like the first, or one over a header. Any other is a mere note."""
    noted = {line for line, _ in sheet.notes}
    for line, title in zip(lines, titles):
        alike = title.split()[:1] == titles[0].split()[:1] or line - 1 not in noted
        if title and title != titles[0] and alike:
            raise KarizError(
                tr(
                    "In “{layer}”, another title stands above row {row}: “{title}”. One id could "
                    "join two stations. Say whether the gauge’s id is from the titles or from the "
                    "file’s name.",
                    layer=sheet.name,
                    row=line,
                    title=title[:60],
                )
            )


def _titles(sheet: Sheet) -> tuple[list[int], list[list[Row]]]:
    """The first line of each block, and the rows of its title."""
    found = {int(sheet.lines[0]): sheet.above[-_TITLE_ROWS:]}
    for line, row in sheet.notes:
        if line < sheet.lines[-1]:
            found.setdefault(int(sheet.lines[np.searchsorted(sheet.lines, line)]), []).append(row)
    return list(found), list(found.values())


def _bare_title(rows: Sequence[Row]) -> str:
    """A title without its years, page numbers, figures and comments."""
    cells = (cell for row in rows if not "".join(row).startswith("#") for cell in row)
    text = name_text(" ".join(cells))
    for token in year_tokens(text):
        text = text.replace(token, " ")
    return " ".join(re.sub(r"(?i)\b(?:page|صفحه) *\d+|\d+[.,]\d+", "", text).split())


def _by_row(sheet: Sheet, lines: Sequence[int], texts: Sequence[str]) -> TextColumn:
    blocks = TextColumn.of(texts)
    return TextColumn(blocks.texts, blocks.codes[np.searchsorted(lines, sheet.lines, "right") - 1])
