"""Text for print layouts, which lay every line out from left to right."""

from __future__ import annotations

import re
import textwrap

from qgis.PyQt.QtGui import QFont

from ..report.prose import DIRECTION_MARKS, PERSIAN

_LATIN_VALUE = re.compile("\u2068([^\u2068\u2069\u0600-\u06ff]{1,24})\u2069")


def font_of(size: float, bold: bool = False) -> QFont:
    """The application's font, at a size in points."""
    font = QFont(QFont().family())
    font.setPointSizeF(size)
    font.setBold(bold)
    return font


def printable(text: str, letters: int = 0) -> str:
    """Text that prints as it reads, in lines of at most so many letters if those are given."""
    text = text.replace("[%", "[\u2060%")  # a layout would evaluate what stands between [% and %]
    lines = textwrap.wrap(_with_whole_values(text), letters or len(text) + 1)
    if not PERSIAN.search(text):
        return "\n".join(lines)
    return "\n".join(f"\u202b{line}\u202c" for line in lines)


def _with_whole_values(text: str) -> str:
    """Keep only the marks of direction that no line will break: those round a short Latin value."""
    parts = [DIRECTION_MARKS.sub("", part) for part in _LATIN_VALUE.split(text)]
    parts[1::2] = ["\u2066" + value.replace(" ", "\xa0") + "\u2069" for value in parts[1::2]]
    return "".join(parts)
