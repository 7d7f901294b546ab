"""The parts of a document, in no file format: text, facts, tables and figures."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Union

import numpy as np

from ...engine.runtime.messages import tr
from ..framework.compat import is_null
from ..framework.legends import plain_number
from .svg import Draw

HEADINGS = ("section", "step", "heading")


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

    def shown(self) -> list[Sequence[object]]:
        """The rows that are shown, with rounding noise beside larger numbers as zero."""
        rows = self.rows[: self.limit]
        noise = [1e-12 * _largest(column) for column in zip(*rows)]
        return [
            [0 if 0 < _largest([cell]) < least else cell for cell, least in zip(row, noise)]
            for row in rows
        ]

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
    if isinstance(value, (bool, np.bool_)):
        return tr("Yes") if value else tr("No")
    if isinstance(value, Real):
        return str(value) if isinstance(value, Integral) else number_text(float(value))
    return "–" if is_null(value) else str(value)


def _largest(cells: Iterable[object]) -> float:
    sizes = (abs(cell) for cell in cells if isinstance(cell, float))
    return max((size for size in sizes if size < np.inf), default=0.0)
