"""The parts of a page as HTML. All text is escaped here, and the page runs no script."""

from __future__ import annotations

import base64
import csv
import io
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from numbers import Integral, Real

from ...engine.runtime.messages import tr
from ..framework.legends import plain_number

FIGURE, TABLE = "figure", "table"
_DIRECTION_MARKS = re.compile("[\u202a-\u202e\u2066-\u2069]")
_FORMULA = re.compile(r"\s*[=@+-]")
_MAX_SAVED_ROWS = 20_000  # a longer table belongs in a layer, not inside a page


class Code(str):
    """Text that is shown as code and always runs left to right, such as model text."""


@dataclass(frozen=True)
class Fragment:
    """A piece of HTML. A figure or a table also gets a number, and a file to save."""

    html: str
    kind: str = ""
    caption: str = ""
    file: str = ""
    wide: bool = True

    def numbered(self, number: int) -> str:
        """The figure or table with its caption."""
        if self.kind == FIGURE:
            name, ending, media = tr("Figure {number}.", number=number), "svg", "image/svg+xml"
        else:
            name, ending, media = tr("Table {number}.", number=number), "csv", "text/csv"
        data = base64.b64encode(self.file.encode("utf-8", "replace")).decode()
        action = escape(tr("Save as {kind}", kind=ending.upper()))
        save = (
            f'<a class="save" download="{self.kind}-{number}.{ending}" '
            f'href="data:{media};base64,{data}">{action}</a>'
        )
        caption = f"<figcaption><b>{escape(name)}</b> {escape(self.caption)} {save}</figcaption>"
        body = self.html + caption if self.kind == FIGURE else caption + self.html
        return f'<figure class="{self.kind} {"wide" if self.wide else "half"}">{body}</figure>'


def text_block(tag: str, text: str, style: str = "") -> Fragment:
    """Text in one element."""
    opening = f'{tag} class="{style}"' if style else tag
    return Fragment(f"<{opening}>{escape(text)}</{tag}>")


def facts_block(facts: Mapping[str, object]) -> Fragment:
    """Labelled values."""
    rows = (f"<tr><th>{escape(key)}</th>{_cell(value)}</tr>" for key, value in facts.items())
    return Fragment(f'<table class="facts"><tbody>{"".join(rows)}</tbody></table>')


def table_block(
    header: Sequence[str], rows: Sequence[Sequence[object]], caption: str, limit: int
) -> Fragment:
    """A table that shows up to `limit` rows. Its file holds the rest too."""
    numeric = [any(isinstance(cell, Real) for cell in column) for column in zip(*rows[:limit])]
    numeric += [False] * (len(header) - len(numeric))
    head = "".join(
        ('<th class="number">' if is_number else "<th>") + f"<bdi>{escape(name)}</bdi></th>"
        for name, is_number in zip(header, numeric)
    )
    body = "".join(f"<tr>{''.join(map(_cell, row))}</tr>" for row in rows[:limit])
    html = (
        f'<div class="scroll"><table><thead><tr>{head}</tr></thead>'
        f"<tbody>{body}</tbody></table></div>"
    )
    if len(rows) > limit:
        note = tr(
            "The first {shown} of {count:,} rows are shown. The saved file has {saved:,}.",
            shown=limit,
            count=len(rows),
            saved=min(len(rows), _MAX_SAVED_ROWS),
        )
        html += text_block("p", note, "note").html
    return Fragment(html, TABLE, caption, _csv([header, *rows[:_MAX_SAVED_ROWS]]))


def number_text(value: float) -> str:
    """Four significant digits, with no exponent for everyday sizes."""
    return plain_number(value, 4)


def _cell(value: object) -> str:
    if isinstance(value, Code):
        return f'<td><code dir="ltr">{escape(value)}</code></td>'
    if isinstance(value, Real):
        text = str(value) if isinstance(value, Integral) else number_text(float(value))
        return f'<td class="number"><bdi dir="ltr">{text}</bdi></td>'
    return f"<td><bdi>{escape('' if value is None else str(value))}</bdi></td>"


def _csv(rows: Sequence[Sequence[object]]) -> str:
    """With a byte-order mark, without which Excel garbles Persian."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows([_saved(cell) for cell in row] for row in rows)
    return "\ufeff" + buffer.getvalue()


def _saved(value: object) -> str:
    if isinstance(value, Real):
        return f"{float(value):.10g}" if math.isfinite(value) else ""
    text = _DIRECTION_MARKS.sub("", "" if value is None else str(value))
    # A leading apostrophe keeps a spreadsheet from running text as a formula.
    return f"'{text}" if _FORMULA.match(text) else text
