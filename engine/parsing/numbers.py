"""Numbers as people type them: Latin, Persian or Arabic digits, and any usual decimal mark."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence

from ..runtime.errors import KarizError
from ..runtime.messages import tr

_MISSING = {"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "--", "—", "–", "."}
_SIGNS = str.maketrans({"−": "-", "،": ",", "．": ".", "－": "-"})
_PLAIN = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")
_COMMA_GROUPS = re.compile(r"[+-]?[1-9][0-9]{0,2}((,[0-9]{3})+\.[0-9]*|(,[0-9]{3}){2,})")
_POINT_GROUPS = re.compile(r"[+-]?[1-9][0-9]{0,2}((\.[0-9]{3})+,[0-9]*|(\.[0-9]{3}){2,})")
_OTHER_GROUPS = re.compile(r"[+-]?[0-9]{1,3}([ '’٬][0-9]{3})+([.,٫/][0-9]*)?")


def latin_digits(text: str) -> str:
    """Trimmed text with Latin digits, plain spaces and no invisible direction marks."""
    if text.isascii():
        return text.strip()
    visible = (letter for letter in text if unicodedata.category(letter) != "Cf")
    plain = (" " if letter.isspace() else unicodedata.decimal(letter, letter) for letter in visible)
    return "".join(map(str, plain)).translate(_SIGNS).strip()


def is_missing(text: str) -> bool:
    """Whether the text is empty or a usual mark for "no value", such as NA."""
    return latin_digits(text).lower() in _MISSING


def parse_number(text: str, decimal_mark: str = "") -> float:
    """Read one number; NaN for a missing one.

    `decimal_mark` is what the rest of the column uses, if known. It settles `1,234`.
    """
    plain = latin_digits(text)
    if plain.lower() in _MISSING:
        return math.nan
    if _AMBIGUOUS.fullmatch(plain) and not decimal_mark:
        raise ambiguous_number(text)
    plain = re.sub("[,٫/]", ".", _without_groups(plain, decimal_mark))
    if not _PLAIN.fullmatch(plain) or not math.isfinite(float(plain)):
        raise not_a_number(text)
    return float(plain)


def find_decimal_mark(texts: Sequence[str]) -> str:
    """The decimal mark that a column's unambiguous values prove, or "" if they do not."""
    plain = [latin_digits(text) for text in texts]
    marked = [text for text in plain if "," in text and not _AMBIGUOUS.fullmatch(text)]
    marks = {"." if _COMMA_GROUPS.fullmatch(text) else "," for text in marked}
    if any("." in text and _PLAIN.fullmatch(text) and not is_grouped(text) for text in plain):
        # Beside 12.5 alone, 1,234 may still be a slip of the keyboard: it stays ambiguous.
        return "." if marks == {"."} else ""
    return marks.pop() if len(marks) == 1 else ""


def parse_number_list(text: str) -> list[float]:
    """Read numbers separated by semicolons, spaces or (without semicolons) commas."""
    plain = latin_digits(text).replace("؛", ";")
    pieces = re.split(r"[;\s]+" if ";" in plain else r"[,\s]+", plain)
    return [parse_number(piece) for piece in pieces if not is_missing(piece)]


def not_a_number(text: str) -> KarizError:
    """The error for text that should be a number."""
    return KarizError(
        tr("“{text}” is not a number. Write it like 12.5, or leave it empty.", text=text[:40])
    )


def ambiguous_number(text: str) -> KarizError:
    """The error for a number whose one mark may separate thousands or decimals."""
    plain = latin_digits(text).replace(",", ".")
    return KarizError(
        tr(
            "“{text}” is ambiguous: it could be {whole} or {decimal}. Write it as one of these.",
            text=text,
            whole=plain.replace(".", ""),
            decimal=plain,
        )
    )


def is_grouped(text: str) -> bool:
    """Whether the text has the shape of 1,234 or 1.234."""
    return bool(_AMBIGUOUS.fullmatch(text.replace(".", ",")))


def _without_groups(text: str, decimal_mark: str) -> str:
    if _OTHER_GROUPS.fullmatch(text):
        return re.sub("[ '’٬]", "", text)
    if _COMMA_GROUPS.fullmatch(text) or (decimal_mark == "." and _AMBIGUOUS.fullmatch(text)):
        return text.replace(",", "")
    if _POINT_GROUPS.fullmatch(text):
        return text.replace(".", "")
    if decimal_mark == "," and "." in text and is_grouped(text):
        return text.replace(".", "")
    return text
