"""Dates in a form that the user spells out, such as `DD.MM.YY hh:mm` or `YYYYDDD`."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .calendars import date_texts, is_jalali_year, to_days
from .dates import full_years
from .months import month_of
from .numbers import is_missing, latin_digits

FORMS = ("YYYY-MM-DD", "DD/MM/YYYY", "MM/DD/YYYY", "YY/MM/DD", "YYYYMMDDhhmm", "YYYYMM", "YYYYDDD")
_TOKEN = re.compile(r"y+|m+|d+|h+|s+|[^ymdhs]+")
_PARTS = {"y": "year", "m": "month", "d": "day", "h": "hour", "s": "second"}


def in_standard_form(texts: Sequence[str], form: str, jalali: bool) -> list[str]:
    """The dates, written with the whole year first. A time of day after them is kept.

    Any separator stands for any other. `jalali` is the calendar of years with two digits.

    >>> in_standard_form(["7.10.19 06:00", ""], "DD/MM/YY", False)
    ['2019-10-07 06:00', '']
    >>> in_standard_form(["2019032"], "YYYYDDD", False)
    ['2019-02-01']
    """
    pattern, dates = _pattern(form), []
    for text in texts:
        match = pattern.fullmatch(latin_digits(text))
        date = match and _standard(match.groupdict(), jalali)
        if not (date or is_missing(text)):
            raise KarizError(tr("“{text}” has not the form {form}.", text=text[:40], form=form))
        dates.append(date or "")
    return dates


def _pattern(form: str) -> re.Pattern[str]:
    tokens, names, pieces = _TOKEN.findall(form.strip().lower()), list[str](), []
    for index, token in enumerate(tokens):
        name = "minute" if token[0] == "m" and "hour" in names[-1:] else _PARTS.get(token[0])
        if name is None:
            pieces.append(r"\D+?")
            continue
        neighbours = tokens[max(index - 1, 0) : index] + tokens[index + 1 : index + 2]
        packed = any(other[0] in _PARTS for other in neighbours)
        digits = rf"\d{{{len(token)}}}" if packed else r"\d{1,4}"
        names.append(name)
        pieces.append(rf"(?P<{name}>{digits}" + (r"|[^\W\d_]+)" if name == "month" else ")"))
    if "year" not in names or len(set(names)) < len(names):
        raise KarizError(
            tr(
                "“{form}” is no form of a date. Write it like {examples}.",
                form=form,
                examples=", ".join(FORMS[:3]),
            )
        )
    return re.compile(r"\D*?" + "".join(pieces) + r"(?:[ T]+(?P<clock>\d.*)|\D*)")


def _standard(parts: dict[str, str], jalali: bool) -> str:
    month = parts.get("month", "1")
    if not month.isdecimal():
        if (named := month_of(month)) is None:
            return ""
        month, jalali = str(named[0]), named[1]
    year = full_years(np.array([int(parts["year"])], np.int64), jalali)
    day = int(parts.get("day", "1"))
    date = f"{year[0]}-{int(month):02d}-{day:02d}"
    if "day" in parts and "month" not in parts:
        jalali = bool(is_jalali_year(year)[0])
        date = date_texts(to_days(year, np.ones_like(year), day, jalali), jalali)[0]
    clock = ":".join(parts.get(name, "0").zfill(2) for name in ("hour", "minute", "second"))
    return f"{date} {clock if 'hour' in parts else parts['clock'] or ''}".strip()
