"""The id of a record that has none in its table: from the text above it, its sheet or its file."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ..parsing.headers import Role, month_of, role
from ..parsing.ids import id_within, match_ids, plain_text
from ..parsing.layout import Row
from ..parsing.times import is_water_year

_DEFAULT_SHEET = re.compile(
    r"(sheet|tabelle|feuil|hoja|data|برگه?|شیت|داده‌?ها)? ?\d{0,2}|s", re.IGNORECASE
)
_YEAR = r"(?:1[34]|1[89]|20)\d\d"
_PERIOD = re.compile(
    rf"(?<![^\W_])(?<!\d-)(?:\d\d[-/])?{_YEAR}(?:[-_/](?:\d{{4}}|\d\d))?(?![^\W_])"
)
_CODE = re.compile(r"[A-Za-z]{0,3}\d[\dA-Za-z]*(?:-\d+)*")
_SHORTEST_CODE = 3  # shorter numbers in a file's name are versions and copies


@dataclass(frozen=True)
class Clues:
    """What may name the one gauge of a table.

    `header` is its column's name, unless that only says "flow". `stated` are the ids and names
    above the table. `years` are those that the record touches, if they are few: in a file's name
    they tell the period, and not the gauge.
    """

    file: str
    sheet: str = ""
    header: str = ""
    stated: tuple[str, ...] = ()
    years: tuple[int, ...] = ()


def stated(rows: Sequence[Row], wanted: Role) -> list[str]:
    """The values of keys with that role, in lines such as `Station no.: 41-101`.

    >>> stated([["# HZB-Nummer:", "201558"], ["station", "id", "39001"]], Role.ID)
    ['201558', '39001']
    """
    found = []
    for row in rows:
        pieces = [p.strip("# \t") for cell in row for p in re.split("[:=]", plain_text(cell))]
        pieces = list(filter(None, pieces))
        for index, value in enumerate(pieces[1:]):
            keys = (pieces[index], " ".join(pieces[max(index - 1, 0) : index + 1]))
            is_key = role(value) in (Role.ID, Role.NAME, Role.CODE) and not any(
                map(str.isdecimal, value)
            )
            if (
                wanted in map(role, keys[: 1 + (index == 1 and role(keys[0]) != Role.UNKNOWN)])
                and not is_key
            ):
                found.append(value)
    return found


def stated_ids(rows: Sequence[Row]) -> tuple[str, ...]:
    """The ids and names above a table; those with digits first."""
    found = [value for kind in (Role.ID, Role.NAME) for value in stated(rows, kind)]
    return tuple(sorted(dict.fromkeys(found), key=lambda text: not any(map(str.isdecimal, text))))


def year_tokens(text: str) -> list[str]:
    """The years and water years that stand in a text."""
    found = _PERIOD.findall(plain_text(text))
    return [token if is_water_year(token) else re.findall(_YEAR, token)[0] for token in found]


def name_gauges(clues: Sequence[Clues], known: Sequence[str] = ()) -> list[str]:
    """An id for each table: one of the `known` ids if any clue gives it, or else the best clue.

    >>> name_gauges([Clues("201558_Valserbach"), Clues("Q-201574"), Clues("Aji Chay")])
    ['201558', '201574', 'Aji Chay']
    """
    stems = [_without_period(clue.file, clue.years) for clue in clues]
    codes = _codes(stems)
    names = []
    for clue, stem, code in zip(clues, stems, codes):
        sheet = _without_period(clue.sheet, clue.years)
        sheet = (
            ""
            if _DEFAULT_SHEET.fullmatch(sheet) or month_of(sheet) or role(sheet) != Role.UNKNOWN
            else sheet
        )
        siblings = sum(other.file == clue.file for other in clues) > 1
        # One file, or files that differ only in their period, are named by their column.
        header = clue.header if len(set(stems)) == 1 and not (siblings and sheet) else ""
        options = [
            header,
            *clue.stated,
            sheet * siblings,
            code,
            clue.header * (not stem),
            clue.file,
        ]
        match = _known([clue.header, *clue.stated, sheet, stem], known)
        names.append(match or next(filter(None, options)))
    return names


def _known(texts: Sequence[str], known: Sequence[str]) -> str:
    whole = [known[row] for text in texts if (row := match_ids([text], known)[0]) >= 0]
    # A short number within a name, as in "flows (2)" or "Sheet 1", is more likely no id.
    long = [key for key in known if len(key) >= _SHORTEST_CODE]
    leading = [re.split(r"[\s_]", text)[0] for text in texts[-2:]]
    return (
        next(iter(whole), "")
        or next(filter(None, (id_within(text, long) for text in texts)), "")
        or next((known[row] for text in leading if (row := match_ids([text], known)[0]) >= 0), "")
    )


def _without_period(name: str, years: Sequence[int]) -> str:
    def dropped(match: re.Match[str]) -> str:
        return "" if int(re.findall(_YEAR, match[0])[0]) in years else match[0]

    plain = plain_text(name)
    return "" if years and is_water_year(plain) else _PERIOD.sub(dropped, plain).strip(" _-")


def _codes(stems: Sequence[str]) -> list[str]:
    """The first code in each name that no other name has, or else the whole name."""
    found = {stem: [c for c in _CODE.findall(stem) if len(c) >= _SHORTEST_CODE] for stem in stems}
    counts = Counter(code for codes in found.values() for code in set(codes))
    alone = {
        stem: [
            code
            for code in codes
            if (counts[code] == 1 and not _PERIOD.fullmatch(code))
            or (counts[code] == 1 and stem.startswith(code))
        ]
        for stem, codes in found.items()
    }
    return [next(iter(alone[stem]), stem) for stem in stems]
