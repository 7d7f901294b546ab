"""A report as a Word file: Office Open XML, written with the standard library alone."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Sequence
from html import escape

from ...engine.runtime.progress import Progress
from ..framework.settings import right_to_left
from . import word_parts
from .blocks import (
    SHORT_TABLE,
    Code,
    FactsBlock,
    FigureBlock,
    Part,
    TableBlock,
    TextBlock,
    cell_text,
)
from .png import as_png
from .prose import DIRECTION_MARKS, PERSIAN, directed_runs
from .svg import painted

_TEXT_WIDTH = 10_200  # twentieths of a point, between the margins
_EMU = 635  # Word's unit for pictures, in one of those
_DPI = 170
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_CODE = '<w:rStyle w:val="Code"/>'
_STYLES = {"section": "Heading1", "step": "Heading2", "heading": "Heading2", "paragraph": "Normal"}


def word_file(blocks: Sequence[Part], progress: Progress) -> bytes:
    """The .docx of a document whose first block is its title."""
    pictures = {}
    for block in blocks:
        if isinstance(block, FigureBlock):
            progress.check()
            with painted(block.draw, block.size, progress) as figure:
                pictures[block.number] = as_png(figure, _DPI)
    title = next(block.text for block in blocks if isinstance(block, TextBlock))
    parts = word_parts.package(_escaped(title), _body(blocks), pictures, right_to_left())
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def _body(blocks: Sequence[Part]) -> str:
    body = []
    waiting = list(reversed(blocks))
    while waiting:
        block = waiting.pop()
        if isinstance(block, TextBlock):
            body.append(_text(block))
        elif isinstance(block, FactsBlock):
            rows = [(label, cell_text(value)) for label, value in block.facts.items()]
            body.append(_table([], rows, [False, False]))
        elif isinstance(block, TableBlock):
            body.append(_caption(block))
            body.append(
                _table(block.header, block.shown(), block.numeric_columns(), block.cut_note)
            )
        elif (
            not block.wide
            and waiting
            and isinstance(beside := waiting[-1], FigureBlock)
            and not beside.wide
        ):
            waiting.pop()
            cells = "".join(_cell(_figure(half), _TEXT_WIDTH // 2) for half in (block, beside))
            body.append(
                _grid([_row(cells)], [_TEXT_WIDTH // 2] * 2, "TableNormal") + _paragraph("Gap", "")
            )
        else:
            body.append(_figure(block))
    return "".join(body)


def _text(block: TextBlock) -> str:
    style = _STYLES.get(block.style, block.style.capitalize())
    runs = _runs(f"{block.label} ", "<w:b/><w:bCs/>") if block.label else ""
    latin = block.style in ("command", "reference") and not PERSIAN.match(block.text)
    # A command gets no direction marks, which would be pasted into the shell with it.
    runs += _run(block.text, _CODE) if block.style == "command" else _runs(block.text)
    return _paragraph(style, runs, "<w:pageBreakBefore/>" * block.new_page, latin)


def _paragraph(style: str, runs: str, keep: str = "", latin: bool = False) -> str:
    direction = "<w:bidi/>" if right_to_left() and not latin else ""
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{keep}{direction}</w:pPr>{runs}</w:p>'


def _runs(text: str, look: str = "") -> str:
    """Word takes direction from each run, and LibreOffice from the marks round it."""
    if isinstance(text, Code):
        return _run(_marked(text) if right_to_left() else text, _CODE)
    if not right_to_left():
        return "".join(
            _run(run, look + "<w:rtl/>" * rtl) for run, rtl in directed_runs(text, False)
        )
    return "".join(
        _run(f"\u200f{run}", f"{look}<w:rtl/>") if rtl else _run(_marked(run), look)
        for run, rtl in directed_runs(text, True)
    )


def _marked(latin: str) -> str:
    """Between left-to-right marks, so that a sign at either end stays there."""
    return f"\u200e{latin}\u200e"


def _run(text: str, look: str) -> str:
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{_escaped(text)}</w:t></w:r>'


def _escaped(text: str) -> str:
    return escape(_NOT_XML.sub("\ufffd", text))


def _caption(block: FigureBlock | TableBlock) -> str:
    """Its number is a field, so that Word can list the figures and renumber them."""
    bold = "<w:b/><w:bCs/>"
    before, _, after = DIRECTION_MARKS.sub("", block.name).partition(str(block.number))
    is_table = isinstance(block, TableBlock)
    number = (
        f'<w:fldSimple w:instr=" SEQ {"Table" if is_table else "Figure"} \\* ARABIC ">'
        f"{_run(str(block.number), bold)}</w:fldSimple>"
    )
    stop = _run(f"{after} ", bold + "<w:rtl/>" * right_to_left())
    runs = _runs(before, bold) + number + stop + _runs(block.caption)
    return _paragraph("Caption", runs, "<w:keepNext/>" * is_table)


def _figure(block: FigureBlock) -> str:
    width = _EMU * (_TEXT_WIDTH if block.wide else _TEXT_WIDTH // 2 - 100)
    height = round(width * block.size[1] / block.size[0])
    description = _escaped(DIRECTION_MARKS.sub("", block.caption))
    drawing = word_parts.drawing(block.number, description, width, height)
    return _paragraph("Figure", drawing) + _caption(block)


def _table(
    header: Sequence[str], rows: Sequence[Sequence[str]], numeric: Sequence[bool], note: str = ""
) -> str:
    widths = _widths(header or [""] * len(numeric), rows)
    # From right to left, a cell's text starts on the right already.
    styles = ["TableNumber" if flag and not right_to_left() else "TableText" for flag in numeric]

    def line(cells: Sequence[str], heads: bool = False) -> str:
        look = "<w:b/><w:bCs/>" * heads
        keep = "<w:keepNext/>" * (heads or (len(rows) <= SHORT_TABLE and cells is not rows[-1]))
        written = (
            _cell(_paragraph(style, _runs(text, look), keep), width, heads)
            for text, style, width in zip(cells, styles, widths)
        )
        return _row("".join(written), heads)

    lines = [*([line(header, True)] if header else []), *map(line, rows)]
    closing = _paragraph("Note", _runs(note)) if note else _paragraph("Gap", "")
    return _grid(lines, widths, "KarizTable") + closing if lines else ""


def _widths(header: Sequence[str], rows: Sequence[Sequence[str]]) -> list[int]:
    """Each column gets room for its longest word, and what is left goes to those that wrap."""
    least = []
    wanted = []
    for name, *cells in zip(header, *rows):
        words = DIRECTION_MARKS.sub("", " ".join([name, *cells])).split()
        least.append(260 + 115 * min(max(map(len, words), default=1), 24))
        wanted.append(max(least[-1], 260 + 95 * max([len(name) // 2, *map(len, cells)])))
    share = min(max(_TEXT_WIDTH - sum(least), 0) / max(sum(wanted) - sum(least), 1), 1)
    widths = [low + share * (high - low) for low, high in zip(least, wanted)]
    return [int(width * _TEXT_WIDTH / sum(widths)) for width in widths]


def _grid(rows: Sequence[str], widths: Sequence[int], style: str) -> str:
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/>{"<w:bidiVisual/>" * right_to_left()}'
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )


def _row(cells: str, heads: bool = False) -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * heads}</w:trPr>{cells}</w:tr>"


def _cell(paragraphs: str, width: int, heads: bool = False) -> str:
    look = (word_parts.shading("EEF3F8") + '<w:vAlign w:val="bottom"/>') * heads
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{look}</w:tcPr>{paragraphs}</w:tc>'
