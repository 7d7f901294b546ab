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
from .prose import typeset
from .svg import Draw

HEADINGS = ("section", "step", "heading")
SHORT_TABLE = 14
"""A table of up to so many rows is not split between pages."""
_WRITTEN_NUMBER = re.compile(r"(-?\d[\d,.]*)?")
_UNIT = re.compile(r"\([^()]+\)(?=\W*$)")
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
    whole_in_appendix: bool = False

    @property
    def name(self) -> str:
        """As the caption starts."""
        return tr("Table {number}.", number=self.number)

    @property
    def is_short(self) -> bool:
        """Whether it stays on one page."""
        return min(len(self.rows), self.limit) <= SHORT_TABLE

    @property
    def cut_note(self) -> str:
        """Says that rows are left out; empty if none are."""
        if len(self.rows) <= self.limit:
            return ""
        note = tr(
            "This shows the first {shown} of {count:,} rows.",
            shown=self.limit,
            count=len(self.rows),
        )
        return f"{note} {tr('Appendix 1 has them all.')}" if self.whole_in_appendix else note

    def shown(self) -> list[Sequence[str]]:
        """The text of the rows that are shown. Columns in one unit share decimals if they can."""
        columns = list(zip(*self.rows[: self.limit]))
        decimals = [_decimals(column) for column in columns]
        units = [_UNIT.findall(name) for name in self.header]
        for index, unit in enumerate(units[: len(columns)]):
            alike = [
                own for own, other in zip(decimals, units) if other == unit and own is not None
            ]
            if unit and (own := decimals[index]) is not None:
                enough = (n for n in range(min(alike), own) if _fits(columns[index], n))
                decimals[index] = next(enough, own)
        return list(zip(*map(_column_texts, columns, decimals)))

    def numeric_columns(self) -> list[bool]:
        """Whether each column holds numbers. As text in the first column, they are names."""
        numeric = [
            any(map(is_number, column))
            or (
                index > 0 and any(column) and all(_WRITTEN_NUMBER.fullmatch(str(c)) for c in column)
            )
            for index, column in enumerate(zip(*self.rows[: self.limit]))
        ]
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
    return "–" if is_null(value) else typeset(str(value))


def _sizes(cells: Sequence[object]) -> list[float]:
    """The sizes of a column's real numbers, without zeros and rounding noise."""
    sizes = [abs(cell) for cell in cells if isinstance(cell, float) and 0 < abs(cell) < np.inf]
    noise = 1e-12 * max(sizes, default=0)
    return [size for size in sizes if size > noise]


def _decimals(cells: Sequence[object]) -> int | None:
    """The decimals that give a column's largest number four digits, or three if those will do."""
    sizes = _sizes(cells)
    if not sizes or not 1e-4 < max(sizes) < 1e15:
        return None
    decimals = max(3 - math.floor(math.log10(max(sizes))), 0)
    if decimals and _fits(cells, decimals - 1):
        apart = len({round(size, decimals - 1) for size in sizes}) == len(set(sizes))
        if (apart and len(sizes) <= 6) or all(float(f"{size:.3g}") == size for size in sizes):
            decimals -= 1
    while decimals and all(round(size, decimals) == round(size, decimals - 1) for size in sizes):
        decimals -= 1
    return decimals


def _fits(cells: Sequence[object], decimals: int) -> bool:
    """Whether so many decimals leave each number two digits, or all that it has."""
    least = 10.0 ** (1 - decimals)
    return all(size >= least or size == round(size, decimals) for size in _sizes(cells))


def _column_texts(cells: Sequence[object], decimals: int | None) -> list[str]:
    """With one number of decimals if that fits, or else each number with its own."""
    if decimals is None:
        return [cell_text(cell) for cell in cells]
    sizes = _sizes(cells)
    even = _fits(cells, decimals)
    years = not decimals and all(size.is_integer() and 1200 < size < 2200 for size in sizes)
    form = f"{'' if years else ','}.{decimals}f"
    noise = 1e-12 * max(sizes)

    def text(cell: object) -> str:
        if not isinstance(cell, float) or not math.isfinite(cell):
            return cell_text(cell)
        if even:
            return format(round(cell, decimals) + 0.0, form)
        return plain_number(cell, 3) if abs(cell) > noise else "0"

    return [text(cell) for cell in cells]
