"""The id of a record that has none in its table: from its head, sheet, file or folder."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

from ..parsing.headers import Role, role
from ..parsing.ids import id_within, match_ids, name_text, plain_text
from ..parsing.months import month_of
from ..parsing.times import is_date, is_water_year
from ..parsing.units import parse_unit

_DEFAULT_SHEET = re.compile(
    r"(sheet|tabelle|feuil|hoja|data|برگه?|شیت|داده‌?ها)? ?\d{0,2}|s", re.IGNORECASE
)
_YEAR = r"(?:1[34]|1[89]|20)\d\d"
_PERIOD = re.compile(
    rf"(?<![^\W_])(?<!\d-)(?:\d\d[-/])?{_YEAR}(?:[-_/](?:\d{{4}}|\d\d))?(?![^\W_])"
)
_CODE = re.compile(r"(?:(?<![A-Za-z])[A-Za-z]{1,3})?\d[\dA-Za-z]*(?:-\d+)*")
_VERSION = re.compile(r"old|new|part|first|second|rev\w*|upd\w*|export|copy|final|قدیمی?|جدید")
_SHORTEST_CODE = 3  # shorter numbers in a file's name are versions and copies


@dataclass(frozen=True)
class Clues:
    """What may name the one gauge of a table.

    `header` is its column's name, unless that only says "flow". `stated` are the ids and names
    above the table. `years` are the record's first and last, or all that it touches if they are
    few: in a name they tell the period, and not the gauge. `folders` lead to the file.
    """

    file: str
    sheet: str = ""
    header: str = ""
    stated: tuple[str, ...] = ()
    years: tuple[int, ...] = ()
    folders: tuple[str, ...] = ()


def year_tokens(text: str) -> list[str]:
    """The years and water years that stand in a text."""
    found = _PERIOD.findall(plain_text(text))
    return [token if is_water_year(token) else re.findall(_YEAR, token)[0] for token in found]


def name_gauges(clues: Sequence[Clues], known: Sequence[str] = (), source: str = "") -> list[str]:
    """An id for each table: one of the `known` ids if any clue gives it, or else the best clue.

    `source` is "file", "folder" or "sheet", if the user said which has the id.

    >>> name_gauges([Clues("201558_Valserbach"), Clues("Q-201574"), Clues("Aji Chay")])
    ['201558', '201574', 'Aji Chay']
    """
    stems = _with_folders(clues, [_without_period(clue.file, clue.years) for clue in clues])
    files = Counter((clue.folders, clue.file) for clue in clues)
    one_stem, names = len(set(stems)) == 1, []
    for clue, stem, code in zip(clues, stems, _codes(stems)):
        sheet = _without_period(clue.sheet, clue.years)
        sheet = "" if _is_generic(sheet) else sheet
        siblings = files[clue.folders, clue.file] > 1
        # One file, or files that differ only in their period, are named by their column.
        header = clue.header if one_stem and not (siblings and sheet) else ""
        options = [
            *clue.stated,
            header,
            sheet * siblings,
            code,
            clue.header * (not stem),
            clue.file,
        ]
        texts = [clue.header, *clue.stated, sheet, stem]
        if source:
            folder = "".join(clue.folders[-1:])
            texts = [{"file": code, "folder": folder, "sheet": clue.sheet}.get(source) or clue.file]
            options = texts
        names.append(_known(texts, known) or next(filter(None, options)))
    return names


def station_codes(clue: Clues, known: Sequence[str]) -> set[str]:
    """What marks a table as one station's: its stated ids, and a code or known id in its name."""
    codes = _CODE.findall(_without_period(clue.file, clue.years))
    codes = [c for c in codes if len(c.lstrip("0")) > _SHORTEST_CODE and not _is_time(c)]
    stated = [text for text in clue.stated if any(map(str.isdecimal, text))]
    return set(filter(None, [*stated, *codes, _known([clue.file], known)]))


def name_words(clue: Clues) -> set[str]:
    """The words of a file's name that could be those of a station or a river."""
    found = re.findall(r"[^\W\d_]{3,}", plain_text(clue.file).casefold())
    return {word for word in found if not (_is_generic(word) or _VERSION.fullmatch(word))}


def _is_time(code: str) -> bool:
    return is_date(code) or bool(re.fullmatch(rf"{_YEAR}(?:[01]\d|s|-\d+)?|[01]\d{_YEAR}", code))


def _is_generic(name: str) -> bool:
    return bool(_DEFAULT_SHEET.fullmatch(name) or month_of(name) or role(name) != Role.UNKNOWN)


def _with_folders(clues: Sequence[Clues], stems: list[str]) -> list[str]:
    """The names of the files, with those of their folders where a name alone tells no station."""
    paths = [
        [
            name
            for folder in clue.folders
            if not _is_generic(name := _without_period(folder, clue.years))
        ]
        for clue in clues
    ]
    shared = len(list(takewhile(lambda names: len(set(names)) == 1, zip(*paths))))
    places: dict[str, set[str]] = {}
    for path, stem in zip(paths, stems):
        places.setdefault(stem, set()).add("/".join(path[shared:]))
    named = []
    for path, stem in zip(paths, stems):
        own = "/".join(path[shared:])
        spread = len(places[stem]) > 1 and not _long_codes(stem)
        if own and (not stem or role(stem) != Role.UNKNOWN or (spread and len(places) == 1)):
            named.append(own)
        elif own and spread:
            named.append(own if _is_generic(stem) else f"{own}/{stem}")
        else:
            named.append(stem or "".join(path[-1:]) * (len(clues) > 1))
    return named


def _known(texts: Sequence[str], known: Sequence[str]) -> str:
    """The known id that the texts give. A code comes before a name, which stations may share."""
    whole = [known[row] for text in texts if (row := match_ids([text], known)[0]) >= 0]
    # A short number within a name, as in "flows (2)" or "Sheet 1", is more likely no id.
    long = [key for key in known if len(key) >= _SHORTEST_CODE]
    coded = [key for key in long if any(map(str.isdecimal, key))]
    leading = [re.split(r"[\s_]", text)[0] for text in texts[-2:]]
    return (
        next(iter(whole), "")
        or next(filter(None, (id_within(t, keys) for keys in (coded, long) for t in texts)), "")
        or next((known[row] for text in leading if (row := match_ids([text], known)[0]) >= 0), "")
    )


def _long_codes(name: str) -> list[str]:
    return [c for c in _CODE.findall(name) if len(c) >= _SHORTEST_CODE and not parse_unit(c)]


def _without_period(name: str, years: Sequence[int]) -> str:
    def dropped(match: re.Match[str]) -> str:
        return "" if int(re.findall(_YEAR, match[0])[0]) in years else match[0]

    plain = name_text(name)
    return "" if years and is_water_year(plain) else _PERIOD.sub(dropped, plain).strip(" _-")


def _codes(stems: Sequence[str]) -> list[str]:
    """The first code in each name that no other name has, or else the whole name."""
    found = {stem: _long_codes(stem) for stem in stems}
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
