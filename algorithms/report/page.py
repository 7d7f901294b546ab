"""A report as one HTML file. All text is escaped here, and the page runs no script."""

from __future__ import annotations

import base64
import csv
import io
import math
import re
from collections.abc import Sequence
from html import escape
from numbers import Real
from pathlib import Path

from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.statistics.verdict import GRADES
from ..framework.compat import is_null
from ..framework.settings import language, right_to_left
from .blocks import (
    Code,
    FactsBlock,
    FigureBlock,
    Part,
    TableBlock,
    TextBlock,
    cell_text,
    is_number,
)
from .png import as_png
from .prose import DIRECTION_MARKS, PERSIAN
from .svg import as_svg, painted

STYLE_SHEET = Path(__file__).with_name("page.css")

_FORMULA = re.compile(r"\s*[=@+-]")
_MEASURE = re.compile("\u2068[±-]?[0-9][0-9.,]*( [!-~°-ÿ]{1,9}|-[0-9-]+)\u2069")
_MAX_SAVED_ROWS = 20_000  # a longer table belongs in a layer, not inside a page
_LETTERS_ACROSS = 90
_MEDIA = {"svg": "image/svg+xml", "png": "image/png", "csv": "text/csv"}
_ELEMENTS = {
    "title": "h1",
    "section": "h2",
    "step": 'h3 class="step"',
    "heading": "h3",
    "paragraph": "p",
    "reference": 'li dir="auto"',
    "command": 'pre class="command" dir="ltr"',
    **{grade: f'p class="verdict {grade}"' for grade in GRADES},
}


def html_page(blocks: Sequence[Part], progress: Progress) -> str:
    """The page of a document whose first block is its title."""
    title = next(block.text for block in blocks if isinstance(block, TextBlock))
    body = []
    for block in blocks:
        progress.check()
        if isinstance(block, TextBlock):
            body.append(_text(block))
        elif isinstance(block, FactsBlock):
            body.append(_facts(block))
        elif isinstance(block, TableBlock):
            body.append(_table(block))
        else:
            body.append(_figure(block, progress))
    return "\n".join(
        [
            "<!DOCTYPE html>",
            f'<html lang="{language()}" dir="{"rtl" if right_to_left() else "ltr"}">',
            '<head><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
            f"<title>{escape(title)}</title>",
            f"<style>{STYLE_SHEET.read_text(encoding='utf-8')}</style></head><body>",
            *body,
            "</body></html>",
        ]
    )


def _text(block: TextBlock) -> str:
    opening = _ELEMENTS.get(block.style, f'p class="{block.style}"')
    if block.new_page:
        opening += ' class="new-page"'
    text = _isolated(block.text) if block.style in ("title", "subtitle") else _prose(block.text)
    if block.label:
        text = f"<b>{escape(block.label)}</b> {text}"
    element = f"<{opening}>{text}</{opening.split()[0]}>"
    return f'<ul class="references">{element}</ul>' if block.style == "reference" else element


def _prose(text: str) -> str:
    """In Persian, a line that broke in a date or before a unit would seem to swap the parts."""
    return _MEASURE.sub(r'<span class="measure">\g<0></span>', escape(text))


def _facts(block: FactsBlock) -> str:
    rows = (
        f"<tr><th>{escape(key)}</th>{_cell(cell_text(value), is_number(value))}</tr>"
        for key, value in block.facts.items()
    )
    return f'<table class="facts"><tbody>{"".join(rows)}</tbody></table>'


def _table(block: TableBlock) -> str:
    numeric = block.numeric_columns()
    head = "".join(
        ('<th class="number">' if has_numbers else "<th>") + f"{_isolated(name)}</th>"
        for name, has_numbers in zip(block.header, numeric)
    )
    rows = block.shown()
    body = "".join(f"<tr>{''.join(map(_cell, row, numeric))}</tr>" for row in rows)
    # Names stay on one line, and the heads wrap, if the page is wide enough for that.
    letters = [max(*map(len, column), 7) + 2 for column in zip(*rows)]
    fit = " roomy" if sum(letters) <= _LETTERS_ACROSS else ""
    if not fit and sum(letters[:-1]) <= _LETTERS_ACROSS / 2:
        fit = " last-wraps"
    saved = block.rows[:_MAX_SAVED_ROWS]
    link = _link(f"table-{block.number}.csv", _csv([block.header, *saved]))
    if block.cut_note:
        link += f'<span class="save">{escape(tr("({count:,} rows)", count=len(saved)))}</span>'
    length = "short" if block.is_short else "long"
    return (
        f'<figure class="table {length}{fit}">{_caption(block, link)}'
        f'<div class="scroll"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'
        f"</div>{_text(TextBlock('note', block.cut_note)) if block.cut_note else ''}</figure>"
    )


def _figure(block: FigureBlock, progress: Progress) -> str:
    with painted(block.draw, block.size, progress) as figure:
        picture = as_svg(figure)
        progress.check()
        pixels = as_png(figure)
    links = _link(f"figure-{block.number}.svg", picture.encode("utf-8", "replace"))
    links += _link(f"figure-{block.number}.png", pixels)
    width = "wide" if block.wide else "half"
    return f'<figure class="figure {width}">{picture}{_caption(block, links)}</figure>'


def _caption(block: FigureBlock | TableBlock, links: str) -> str:
    return f"<figcaption><b>{escape(block.name)}</b> {escape(block.caption)} {links}</figcaption>"


def _link(name: str, content: bytes) -> str:
    ending = name.rpartition(".")[2]
    return (
        f'<a class="save" download="{name}" '
        f'href="data:{_MEDIA[ending]};base64,{base64.b64encode(content).decode()}">'
        f"{escape(tr('Save as {kind}', kind=ending.upper()))}</a> "
    )


def _cell(text: str, numeric: bool) -> str:
    if isinstance(text, Code):
        return f'<td><code dir="ltr">{escape(text)}</code></td>'
    opening = '<td class="number">' if numeric else "<td>"
    return f"{opening}{_isolated(text)}</td>"


def _isolated(text: str) -> str:
    """Persian runs right to left even if it starts with a Latin word, such as RMSE."""
    direction = ' dir="rtl"' if PERSIAN.search(text) and right_to_left() else ""
    return f"<bdi{direction}>{escape(text)}</bdi>"


def _csv(rows: Sequence[Sequence[object]]) -> bytes:
    """With a byte-order mark, without which Excel garbles Persian."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows([_saved(cell) for cell in row] for row in rows)
    return buffer.getvalue().encode("utf-8-sig", "replace")


def _saved(value: object) -> str:
    if isinstance(value, Real):
        return f"{float(value):.10g}" if math.isfinite(value) else ""
    text = DIRECTION_MARKS.sub("", "" if is_null(value) else str(value))
    # A leading apostrophe keeps a spreadsheet from running text as a formula.
    return f"'{text}" if _FORMULA.match(text) else text
