"""Text for users, in their language. The plugin supplies the translator."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from decimal import Decimal
from numbers import Real
from string import Formatter
from typing import Any, Callable

_translator: Callable[[str], str] = str

_GRAMMAR = re.compile(
    r"\{(?P<name>\w+)[^{}]*\}"
    r"|(?<=[a-z])\((?P<ending>e?s)\)"
    r"|\((?P<singular>[A-Za-z ]+)\|(?P<plural>[A-Za-z ]+)\)"
)
_SUBJECT = re.compile(r" of (the )?\{| \([A-Za-z ]+\||( [\w-]+){1,3}\(e?s\)")
_WHOLE = re.compile(r"(\}|\(e?s\)) of (the )?$")  # as the 9 in “1 of 9”, which is no subject
# The translator isolates each placeholder of a right-to-left text, between U+2068 and U+2069.
_MEASURE = re.compile(
    r"(?P<sign>±?)"
    r"(?:\u2068(?P<placeholder>\{[^{}]+\})\u2069|(?<![\w.])(?P<digits>\d(?:[\d.,]*\d)?))"
    r"(?P<unit>%|°| (?:km²|km|mm|m³/s|m)(?![\w/]))?"
)


class Remark(str):
    """A warning that a report holds only if it bears on the answer, through one of its `fields`."""

    fields: tuple[str, ...] = ()


def log_only(text: str) -> Remark:
    """Mark a warning as one for whoever runs the tool, and not for the report's reader."""
    return Remark(text)


def concerning(text: str, field: str, *others: str) -> Remark:
    """Mark a warning as one on some output fields. A chain drops it unless a step uses one."""
    remark = Remark(text)
    remark.fields = (field, *others)
    return remark


def set_translator(translator: Callable[[str], str]) -> None:
    """Send every later message through `translator`; `str` restores English."""
    global _translator
    _translator = translator


def translated(text: str) -> str:
    """Translate text that is not a literal here, but that some `tr` call has as one."""
    return _translator(text)


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its named `{placeholders}`.

    `text` must be a literal, so that it can be collected, and the call must not run at import,
    when the language is not yet known. An ending in brackets agrees with the number before it. A
    pair of words agrees with the last number that has such a noun or stands straight before it,
    unless that is the whole of which another number is a part.

    >>> [tr("{n} gauge(s) of {m} (has|have) gaps.", n=n, m=9) for n in (1, 2)]
    ['1 gauge of 9 has gaps.', '2 gauges of 9 have gaps.']
    """
    template = _translator(text)
    if "\u202b" in template:
        template = _MEASURE.sub(_left_to_right, template)
    if not values:
        return template
    return _PlainNumbers().vformat(_agreeing(template, values), (), values)


class _PlainNumbers(Formatter):
    """Writes numbers of everyday sizes without an exponent, and never as “nan” or “-0”."""

    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        if not isinstance(value, Real):
            return text
        if not math.isfinite(value):
            return "–" if math.isnan(value) else text.replace("inf", "∞")
        if "e" in text and 1e-6 <= abs(float(value)) < 1e15:
            text = format(Decimal(text), ",f" if "," in format_spec else "f")
        return text.lstrip("-") if re.fullmatch(r"-[0.]+", text) else text


def _agreeing(template: str, values: Mapping[str, object]) -> str:
    number = values.get("count")
    subject = None

    def choose(match: re.Match[str]) -> str:
        nonlocal number, subject
        if match["singular"]:
            return match["singular" if (number if subject is None else subject) == 1 else "plural"]
        if match["ending"]:
            return "" if number == 1 else match["ending"]
        if isinstance(values.get(match["name"]), Real):
            number = values[match["name"]]
            if _SUBJECT.match(template, match.end()) and not (
                subject is not None and _WHOLE.search(template, 0, match.start())
            ):
                subject = number
        return match[0]

    return _GRAMMAR.sub(choose, template) if "(" in template else template


def _left_to_right(match: re.Match[str]) -> str:
    """Isolate a number together with its sign and its unit, as in ±68.8 mm."""
    if not (match["sign"] or match["unit"]):
        return match[0]
    number = match["placeholder"] or match["digits"]
    return f"\u2068{match['sign']}{number}{match['unit'] or ''}\u2069"
