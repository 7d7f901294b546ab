"""A column of measurements, with the marks that observers write in place of a number.

| Cell | Read as |
|---|---|
| `<0.01` | half the limit |
| `>500` | the limit |
| `T`, `trace`, `dry` | 0 |
| `12.5*`, `12.5 E`, or the same unit after every number | the number |
| `ND`, `Ice`, `#DIV/0!`, and any other text with no digit | no value |
"""

from __future__ import annotations

import contextlib
import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Union

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .headers import is_unit
from .numbers import (
    ambiguous_number,
    find_decimal_mark,
    is_grouped,
    is_missing,
    latin_digits,
    parse_number,
)

Code = Union[float, str]
"""A number or a word that the user declared to mean "no value"."""

_ZEROS = {"t", "tr", "trace", "dry", "ناچیز", "خشک"}
_LIMIT = re.compile(r"([<>≤≥])=? *(.*\d.*)")
_SUFFIXED = re.compile(r"([+-]?[\d.,٫/ ]*\d)( *)([^\d.,\s-].*)")
_FLAG = re.compile(r"[*†?#!]+|[A-Za-z]|[A-Z]{2,3}|[(\[][A-Za-z*]{1,3}[)\]]")
_NOT_FLAGS = "OolIkK"  # a mistyped 0 or 1, or thousands
_SURE_CODES = (-99999.0, -9999.0, -999.9, -999.0)
_LIKELY_CODES = (
    -999999.0, -32768.0, -9999.9, -8888.0, -7777.0, -999.99, -99.99, -99.9, -99.0, -9.999, -9.99,
    -9.9, -9.0, 99.99, 999.0, 999.9, 999.99, 8888.0, 9999.0, 9999.9, 32767.0, 99999.0, 999999.0,
)  # fmt: skip


class Rule(IntEnum):
    """How a cell became a number."""

    PLAIN = 0
    BELOW = 1
    ABOVE = 2
    ZERO = 3
    FLAGGED = 4
    WORD = 5


class CellError(KarizError):
    """A cell that cannot be read. `index` is its place among the texts."""

    def __init__(self, message: str, index: int) -> None:
        super().__init__(message)
        self.index = index


@dataclass
class Qualifiers:
    """How often each mark was met, by the rule that read it."""

    counts: dict[Rule, Counter[str]] = field(default_factory=dict)

    def add(self, texts: Sequence[str], rules: Array, codes: Array) -> None:
        """Count a column whose rows hold `texts[codes]`."""
        marked = np.flatnonzero(rules)
        uses = np.bincount(codes, minlength=len(texts))[marked] if len(marked) else marked
        for index, count in zip(marked[uses > 0].tolist(), uses[uses > 0].tolist()):
            self.counts.setdefault(Rule(rules[index]), Counter())[texts[index].strip()] += count

    def messages(self) -> list[str]:
        """A sentence for each rule that was used."""
        readings = {
            Rule.BELOW: tr("half the limit"),
            Rule.ABOVE: tr("the limit"),
            Rule.ZERO: "0",
            Rule.FLAGGED: tr("the number alone"),
            Rule.WORD: tr("no value"),
        }
        return [
            tr(
                "{count} cell(s) such as {examples} (was|were) read as {reading}.",
                count=sum(counts.values()),
                examples=", ".join(f"“{text[:20]}”" for text, _ in counts.most_common(3)),
                reading=readings[rule],
            )
            for rule, counts in sorted(self.counts.items())
        ]


def parse_codes(text: str) -> list[Code]:
    """Missing-value codes, separated by semicolons, or else by commas or spaces.

    >>> parse_codes("-99,9; Ice"), parse_codes("-99, -999")
    ([-99.9, 'ice'], [-99.0, -999.0])
    """
    plain = latin_digits(text).replace("؛", ";").casefold()
    codes: list[Code] = []
    for piece in filter(None, re.split(r"[;\s]+" if ";" in plain else r"[,\s]+", plain)):
        try:
            codes.append(parse_number(piece))
        except KarizError:
            codes.append(piece)
    return codes + [
        piece.strip()
        for piece in plain.split(";")
        if " " in piece.strip() and not piece.strip().lstrip("-")[:1].isdecimal()
    ]


def read_numbers(
    texts: Sequence[str], missing: Sequence[Code] = (), table_mark: str = ""
) -> tuple[Array, Array]:
    """The (n,) numbers of a column's distinct texts, NaN for none, and the `Rule` of each.

    `table_mark` is the decimal mark of the rest of the table, if that is known.

    >>> read_numbers(["2,5", "<0,1", "T", "Ice", "7*"])[0].tolist()
    [2.5, 0.05, 0.0, nan, 7.0]
    """
    values = np.fromiter(map(_python_number, texts), float, len(texts))
    rules, odd = np.zeros(len(texts), np.int8), np.flatnonzero(~np.isfinite(values)).tolist()
    mark = _column_mark(texts, odd, table_mark)
    if mark == ",":
        odd = sorted({*odd, *(index for index, text in enumerate(texts) if "." in text)})
    unit = _shared_unit(texts) if not np.isfinite(values).any() else ""
    for index in odd:
        try:
            values[index], rules[index] = _read_cell(texts[index], mark, missing, unit)
        except KarizError as error:
            raise CellError(str(error), index) from error
    return without_codes(values, missing), rules


def without_codes(values: Array, missing: Sequence[Code]) -> Array:
    """The same array, with NaN for infinities and for the numbers among `missing`."""
    values[~np.isfinite(values)] = np.nan
    for code in missing:
        if not isinstance(code, str):
            values[np.isclose(values, code, rtol=1e-7, atol=0)] = np.nan
    return values


def is_measurement(text: str) -> bool:
    """Whether the text is a number, perhaps with a limit sign, a flag or a unit."""
    if math.isfinite(_python_number(text)):
        return True
    with contextlib.suppress(KarizError):
        rule = _read_cell(text, ".", (), _shared_unit([text]))
        return math.isfinite(rule[0]) and rule[1] != Rule.ZERO
    return False


def suspect_codes(values: Array) -> dict[float, int]:
    """How often each usual code for "no value" occurs, if it stands apart from the other values.

    It does if it is the only negative value, or farther from the rest than their whole range.

    >>> suspect_codes(np.array([-99.0, 20, 30, 9999])), suspect_codes(np.array([-99.0, -80, 30]))
    ({-99.0: 1, 9999.0: 1}, {})
    """
    distinct, counts = np.unique(values[np.isfinite(values)], return_counts=True)
    found, is_code = {}, np.zeros(len(distinct), bool)
    for code in (*_SURE_CODES, *_LIKELY_CODES):
        low, high = np.searchsorted(distinct, [code - 1e-3, code + 1e-3])
        if high > low:
            found[code], is_code[low:high] = int(counts[low:high].sum()), True
    rest = distinct[~is_code]

    def apart(code: float) -> bool:
        if code in _SURE_CODES or not len(rest):
            return code in _SURE_CODES
        return code < 0 <= rest[0] or max(rest[0] - code, code - rest[-1]) > max(
            np.ptp(rest), abs(code) / 2
        )

    return {code: count for code, count in found.items() if apart(code)}


def code_warnings(values: Array) -> list[str]:
    """A sentence for each suspect code."""
    return [
        tr(
            "{code:g} occurs {count} time(s), and was used as a real value. If it means “no "
            "value”, enter it under Missing-value codes [MISSING].",
            code=code,
            count=count,
        )
        for code, count in suspect_codes(values).items()
    ]


def _python_number(text: str) -> float:
    try:
        return math.nan if "_" in text else float(text)
    except ValueError:
        return math.nan


def _column_mark(texts: Sequence[str], odd: Sequence[int], table_mark: str) -> str:
    if any("," in texts[index] or "،" in texts[index] for index in odd):
        bare = (
            re.sub(r"^[<>≤≥= ]+|(?<=\d) *[^\d.,\s].*$", "", latin_digits(text)) for text in texts
        )
        return (
            find_decimal_mark([text for text in bare if any(map(str.isdecimal, text))])
            or table_mark
        )
    if table_mark == ",":
        dotted = [index for index, text in enumerate(texts) if "." in text]
        if dotted and all(is_grouped(texts[index].strip()) for index in dotted):
            raise CellError(str(ambiguous_number(texts[dotted[0]])), dotted[0])
    return ""


def _shared_unit(texts: Sequence[str]) -> str:
    """The unit that follows every number of a column, if there is one."""
    matches = (_SUFFIXED.fullmatch(latin_digits(text)) for text in texts)
    units = {match[3] for match in matches if match}
    return min(units) if len(units) == 1 and is_unit(min(units)) else ""


def _read_cell(text: str, mark: str, missing: Sequence[Code], unit: str) -> tuple[float, Rule]:
    plain = latin_digits(text)
    folded = plain.casefold()
    if is_missing(plain) or folded in missing:
        return math.nan, Rule.PLAIN
    if folded in _ZEROS:
        return 0.0, Rule.ZERO
    if folded == "#div/0!" or not any(map(str.isdecimal, plain)):
        return math.nan, Rule.WORD
    if limit := _LIMIT.fullmatch(plain):
        number = parse_number(limit[2], mark)
        return (number / 2, Rule.BELOW) if limit[1] in "<≤" else (number, Rule.ABOVE)
    suffixed = _SUFFIXED.fullmatch(plain)
    if suffixed and (suffixed[3] == unit or _is_flag(suffixed[3])):
        return parse_number(suffixed[1], mark), Rule.FLAGGED
    return parse_number(text, mark), Rule.PLAIN


def _is_flag(text: str) -> bool:
    return bool(_FLAG.fullmatch(text)) and bool(text.strip(_NOT_FLAGS))
