"""The parts of a document, in no file format: text, facts, tables and figures."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from numbers import Integral, Real
from typing import Union

import numpy as np

from ...engine.runtime.messages import tr
from ..framework.compat import is_null
from ..framework.legends import plain_number
from .svg import Draw

HEADINGS = ("section", "step", "heading")
SHORT_TABLE = 10
"""A table of up to so many rows is not split between pages."""
_EXPONENT = re.compile(r"(?<![\w.])\d(?:\.\d+)?e[+-][01]\d\b")


class Code(str):
    """Text that is shown as code and always runs left to right, such as model text."""


@dataclass(frozen=True)
class TextBlock:
    """A heading or a paragraph. Both file formats know each `style`; `label` leads it in bold."""

    style: str
    text: str
    label: str = ""
    new_page: bool = False


@dataclass(frozen=True)
class FactsBlock:
    """Labelled values."""

    facts: Mapping[str, object]


@dataclass(frozen=True)
class TableBlock:
    """A numbered table that shows up to `limit` of its rows."""

    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    limit: int
    number: int = 0

    @property
    def name(self) -> str:
        """As the caption starts."""
        return tr("Table {number}.", number=self.number)

    @property
    def cut_note(self) -> str:
        """Says that rows are left out; empty if none are."""
        if len(self.rows) <= self.limit:
            return ""
        return tr(
            "This shows the first {shown} of {count:,} rows.",
            shown=self.limit,
            count=len(self.rows),
        )

    def shown(self) -> list[Sequence[str]]:
        """The text of the rows that are shown."""
        return list(zip(*map(_column_texts, zip(*self.rows[: self.limit]))))

    def numeric_columns(self) -> list[bool]:
        """Whether each column holds numbers."""
        numeric = [any(map(is_number, column)) for column in zip(*self.rows[: self.limit])]
        return numeric + [False] * (len(self.header) - len(numeric))


@dataclass(frozen=True)
class FigureBlock:
    """A numbered figure, which `draw` paints on axes when the file is written. Size in inches."""

    caption: str
    draw: Draw
    size: tuple[float, float]
    wide: bool
    is_map: bool = False
    number: int = 0

    @property
    def name(self) -> str:
        """As the caption starts."""
        return tr("Figure {number}.", number=self.number)


Part = Union[TextBlock, FactsBlock, TableBlock, FigureBlock]


def is_heading(block: Part) -> bool:
    """Whether the block is a heading of any level."""
    return isinstance(block, TextBlock) and block.style in HEADINGS


def is_number(value: object) -> bool:
    """Whether a cell holds a number."""
    return isinstance(value, Real) and not isinstance(value, bool)


def number_text(value: float) -> str:
    """Four significant digits, with no exponent."""
    return plain_number(value, 4)


def cell_text(value: object) -> str:
    """A value as a table shows it. A whole number may be a year or an id, so it has no commas."""
    if isinstance(value, Code):  # it must stay readable as a model, so no commas or ×10
        return Code(_EXPONENT.sub(lambda match: format(Decimal(match[0]), "f"), value))
    if isinstance(value, (bool, np.bool_)):
        return tr("Yes") if value else tr("No")
    if isinstance(value, Real):
        return str(value) if isinstance(value, Integral) else number_text(float(value))
    return "–" if is_null(value) else str(value)


def _column_texts(cells: Sequence[object]) -> list[str]:
    """With one number of decimals, if that leaves each number two digits or more."""
    sizes = [abs(cell) for cell in cells if isinstance(cell, float) and 0 < abs(cell) < np.inf]
    if len(sizes) < 2 or not 1e-4 < max(sizes) < 1e15:
        return [cell_text(cell) for cell in cells]
    decimals = max(3 - math.floor(math.log10(max(sizes))), 0)
    real = [size for size in sizes if size > 1e-12 * max(sizes)]  # the rest is rounding noise
    while decimals and all(round(size, decimals) == round(size, decimals - 1) for size in real):
        decimals -= 1
    even = all(size >= 10.0 ** (1 - decimals) or size == round(size, decimals) for size in real)
    form = f"{',' if max(sizes) >= 1e4 else ''}.{decimals}f"

    def text(cell: object) -> str:
        if isinstance(cell, float) and abs(cell) < (np.inf if even else min(real)):
            return format(round(cell, decimals) + 0.0, form) if even else "0"
        return cell_text(cell)

    return [text(cell) for cell in cells]
