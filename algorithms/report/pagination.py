"""How much of an A4 page the blocks take, so that a report's main part stays short."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from ...engine.statistics.verdict import GRADES
from .blocks import (
    FactsBlock,
    FigureBlock,
    Part,
    TableBlock,
    TextBlock,
    cell_text,
    is_heading,
)
from .prose import DIRECTION_MARKS

# Millimetres, as page.css prints. Word's form is a little tighter.
_WIDTH = 180
_HEIGHT = 256
_TITLE_SLACK = 10  # the head of page 1 prints shorter than it is reckoned, by at least this
_LEAST_MAP = 65
_LETTERS = 104  # in a line of body text
_TEXT_SIZES = {"title": 1.8, "section": 1.35, "lead": 1.08, "subtitle": 1.15}


def page_count(blocks: Sequence[Part], slack: float = 0.0) -> int:
    """About how many pages the blocks print on, with `slack` mm more. It errs towards too many."""
    pages = 1
    used = -slack
    unpaired = False
    for block in blocks:
        half = isinstance(block, FigureBlock) and not block.wide
        height = 0.0 if half and unpaired else _height(block)
        unpaired = half and not unpaired
        short = isinstance(block, TableBlock) and block.is_short
        if (short or isinstance(block, FigureBlock)) and used + height > _HEIGHT:
            used = _HEIGHT
        used += height
        while used > _HEIGHT:
            pages += 1
            used -= _HEIGHT
    return pages


def fitted_below(figure: FigureBlock, above: Sequence[Part]) -> FigureBlock:
    """The figure, made less tall if that keeps it on the first page."""
    excess = sum(map(_height, [*above, figure])) - _HEIGHT - _TITLE_SLACK
    if excess <= 0 or not figure.wide:
        return figure
    width, height = figure.size
    inches = width / _WIDTH
    return replace(
        figure, size=(width, min(height, max(height - excess * inches, _LEAST_MAP * inches)))
    )


def _height(block: Part) -> float:
    if isinstance(block, TextBlock):
        size = _TEXT_SIZES.get(block.style, 1.0)
        padding = 6 if is_heading(block) or block.style in (*GRADES, "warning") else 3.5
        return size * (_lines(block.label + block.text, _LETTERS / size) + padding)
    if isinstance(block, FactsBlock):
        return sum(_lines(cell_text(value), 70, 4.8) + 1.2 for value in block.facts.values()) + 3
    if isinstance(block, TableBlock):
        rows = (" ".join(row) for row in block.shown())
        return (
            sum(_lines(row, 80, 4.8) + 1.2 for row in rows) + _lines(block.caption, _LETTERS) + 24
        )
    share = 1 if block.wide else 0.5
    picture = share * _WIDTH * block.size[1] / block.size[0]
    return picture + _lines(block.name + block.caption, share * _LETTERS) + 7


def _lines(text: str, letters: float, line: float = 6.0) -> float:
    """The height of text that wraps after so many letters."""
    count = math.ceil(len(DIRECTION_MARKS.sub("", text)) / letters) or 1
    return count * line
