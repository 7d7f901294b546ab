"""Ids of stations, which two files seldom spell alike."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from .numbers import latin_digits

_LOOKALIKES = str.maketrans("يىك", "ییک")
_HALF_SPACE = "\u200c"
_SEPARATORS = re.compile(r"(?<=\w)[\s_/‐–-]+(?=\w)")


def plain_text(text: str) -> str:
    """Trimmed text with Latin digits and Persian (not Arabic) ی and ک; `12.0` becomes `12`."""
    if not text.isascii():
        text = latin_digits(unicodedata.normalize("NFC", text)).translate(_LOOKALIKES)
    whole, _, fraction = text.strip().partition(".")
    return whole if whole.lstrip("-").isdecimal() and not fraction.strip("0") else text.strip()


def name_text(text: str) -> str:
    """`plain_text`, but with the half-spaces that belong to the spelling of a Persian name."""
    if _HALF_SPACE not in text:
        return plain_text(text)
    pieces = re.split(rf"(?<=[^\W\d]){_HALF_SPACE}(?=[^\W\d])", text)
    return _HALF_SPACE.join(map(plain_text, pieces))


def spelled_alike(texts: Iterable[str]) -> list[str]:
    """Each text as `name_text`; those that differ only in half-spaces take the first's spelling."""
    first: dict[str, str] = {}
    names = map(name_text, texts)
    return [first.setdefault(name.replace(_HALF_SPACE, ""), name) for name in names]


def match_ids(wanted: Sequence[str], ids: Sequence[str]) -> Array:
    """The (len(wanted),) position of each wanted id among `ids`, or −1.

    Equal ids match. Of the rest, two match if they differ only in case, leading zeros or
    separators, and no other id on either side comes as close.

    >>> match_ids(["1000001", "41101", "b", "7"], ["B", "01000001", "41-101"]).tolist()
    [1, 2, 0, -1]
    """
    position = {key: row for row, key in enumerate(ids) if key}
    found = {key: position.pop(key) for key in set(wanted) if key in position}
    for form in (_pieces, _joined):
        left = _alone([key for key in set(wanted) if key and key not in found], form)
        for shape, key in _alone(list(position), form).items():
            # 1-11 and 11-1 join alike, so one of the two must have been typed without separators.
            if shape in left and (form is _pieces or _is_whole(key) or _is_whole(left[shape])):
                found[left[shape]] = position.pop(key)
    return np.array([found.get(key, -1) for key in wanted], dtype=int)


def id_within(text: str, ids: Sequence[str]) -> str:
    """The longest of `ids` that stands in a name such as `201558_Valserbach`; "" if none or two.

    >>> id_within("Q_0041-101_daily", ["41", "41-101", "4"])
    '41-101'
    """
    words = re.findall(r"[^\W_]+", plain_text(text).casefold())
    parts = re.findall(r"\d+|[^\W\d_]+", " ".join(words))
    runs = {
        _joined("".join(split[start:end]))
        for split in (words, parts)
        for start in range(len(split))
        for end in range(start + 1, len(split) + 1)
    }
    inside = sorted({key for key in ids if key and _joined(key) in runs}, key=_joined_length)
    if not inside or (len(inside) > 1 and _joined_length(inside[-2]) == _joined_length(inside[-1])):
        return ""
    return inside[-1]


def listed(names: Sequence[str], most: int = 20) -> str:
    """Names for a message; the first few of many."""
    return ", ".join(names[:most]) + (", …" if len(names) > most else "")


def _alone(keys: Sequence[str], form: Callable[[str], str]) -> dict[str, str]:
    """Each key by its form, but for keys that share one."""
    forms = list(map(form, keys))
    counts = Counter(forms)
    return {shape: key for shape, key in zip(forms, keys) if counts[shape] == 1}


def _pieces(key: str) -> str:
    pieces = _SEPARATORS.split(plain_text(key).casefold())
    return " ".join(piece.lstrip("0") or "0" for piece in pieces)


def _joined(key: str) -> str:
    return _SEPARATORS.sub("", plain_text(key).casefold()).replace("_", "").lstrip("0") or "0"


def _joined_length(key: str) -> int:
    return len(_joined(key))


def _is_whole(key: str) -> bool:
    return not _SEPARATORS.search(key)
