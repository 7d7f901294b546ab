"""Sentences: splitting them, saying each once, and their direction in mixed scripts."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

from ...engine.runtime.messages import tr
from ..framework.legends import power_of_ten

DIRECTION_MARKS = re.compile("[\u200e\u200f\u202a-\u202e\u2066-\u2069]")
PERSIAN = re.compile("[\u0600-\u06ff]")
_OPENING = "\u2066\u2067\u2068"
_CLOSING = "\u2069"
_EMBEDDING = re.compile("[\u202a-\u202e]")
_SENTENCE_END = re.compile(r"(?<!\bal\.)(?<=[.؟]) +(?![a-z(])")
_PARAMETER = re.compile(r" \[([A-Z][A-Z0-9_]*)\]")
_EXPONENT = re.compile(r"(?<![\w.])\d(?:\.\d+)?e[+-]\d\d+\b")
_PER_CENT = re.compile("\u2068([-+±]?[0-9][0-9.,]*)%\u2069")
_LIST_COMMA = re.compile("(?<=[\u0600-\u06ff»]), |, (?=[\u202b\u2068]*[\u0600-\u06ff«])")
_LATIN_WORD = "[A-Za-zÀ-ω0-9][A-Za-zÀ-ω0-9²³%]*"
_LATIN_WORDS = re.compile(rf"(\([^()\u0600-\u06ff]+\)|{_LATIN_WORD}(?:[ ./,:–'_-]{_LATIN_WORD})*)")
_PERSIAN_WORDS = re.compile("([\u0600-\u06ff]+(?:[ \u200c]+[\u0600-\u06ff]+)*)")


def for_reader(text: str, parameters: Collection[tuple[str, str]] = ()) -> str:
    """A message without exponents, in which each (id, label) of `parameters` is a quoted label."""
    for name, label in parameters:
        if f" [{name}]" in text:
            quoted = f"«{label}»" if PERSIAN.search(label) else f"“{label}”"
            named = re.escape(f"{label} [{name}]")
            text = re.sub(
                f"[“«]\u2068?{named}\u2069?[”»]|{named}", quoted.replace("\\", r"\\"), text
            )
    names = {name for name, _ in parameters}
    text = _PARAMETER.sub(lambda match: "" if match[1] in names else match[0], text)
    return _EXPONENT.sub(lambda match: power_of_ten(match[0]), text)


def sentences(text: str) -> list[str]:
    """The sentences of a text. None ends inside an isolated value, such as a file's name."""
    found = [""]
    for piece, isolated in _pieces(text):
        first, *others = [piece] if isolated else _SENTENCE_END.split(_EMBEDDING.sub("", piece))
        found[-1] += first
        found += others
    return [sentence.strip() for sentence in found if sentence.strip()]


def typeset(text: str) -> str:
    """Mend what filling in a Persian message leaves: Latin commas, % signs and lists' direction."""
    text = text.replace("…\u2069.", "…\u2069").replace("….", "…")
    if not PERSIAN.search(text):
        return text
    text = _LIST_COMMA.sub("، ", _PER_CENT.sub("\u2068\\1\u2069 درصد", text))
    # A value with any Persian runs right to left, even if it starts with a Latin name.
    return "".join(
        f"\u2067{piece[1:]}"
        if isolated and piece[0] == "\u2068" and PERSIAN.search(piece)
        else piece
        for piece, isolated in _pieces(text)
    )


def with_full_stop(text: str) -> str:
    """The text as a sentence, as every caption is."""
    return text if DIRECTION_MARKS.sub("", text)[-1:] in ".?؟…" else f"{text}."


def pattern(text: str) -> str:
    """The text without its numbers. Two steps that answer one question share it."""
    return re.sub(r"-?\d(?:[\d.,]*\d)?", "#", DIRECTION_MARKS.sub("", text))


def unsaid(text: str, said: set[str]) -> str:
    """The sentences that are not among those `said`, which they then join."""
    new = [sentence for sentence in dict.fromkeys(sentences(text)) if sentence not in said]
    said.update(new)
    return " ".join(new)


def directed_runs(text: str, right_to_left: bool) -> Iterator[tuple[str, bool]]:
    """Stretches of one direction, and whether each runs right to left. Word knows no isolates."""
    if not PERSIAN.search(text):
        yield DIRECTION_MARKS.sub("", text), False
        return
    for piece, isolated in _pieces(text):
        if isolated:
            yield from directed_runs(piece[1:-1], True)
            continue
        others = _LATIN_WORDS if right_to_left else _PERSIAN_WORDS
        for index, run in enumerate(others.split(DIRECTION_MARKS.sub("", piece))):
            if run:
                yield run, right_to_left != bool(index % 2)


def _pieces(text: str) -> Iterator[tuple[str, bool]]:
    """The outermost isolates, with their marks, and the text between them."""
    depth = start = 0
    for mark in re.finditer(f"[{_OPENING}{_CLOSING}]", text):
        if mark[0] in _OPENING:
            if depth == 0:
                yield text[start : mark.start()], False
                start = mark.start()
            depth += 1
        elif depth:
            depth -= 1
            if depth == 0:
                yield text[start : mark.end()], True
                start = mark.end()
    yield text[start:], False


def compass_point(azimuth: float) -> str:
    """Name the nearest of eight directions to degrees clockwise from north."""
    points = (
        tr("north"),
        tr("north-east"),
        tr("east"),
        tr("south-east"),
        tr("south"),
        tr("south-west"),
        tr("west"),
        tr("north-west"),
    )
    return points[round(azimuth / 45) % 8]
