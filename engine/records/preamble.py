"""What the text above a table says of it: the station, the unit, and the code for a gap."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..parsing.headers import Role, role
from ..parsing.ids import listed, name_text
from ..parsing.layout import Row, is_unit_row
from ..parsing.sheets import Sheet
from ..parsing.units import FLOW, Unit, any_unit, parse_unit, split_unit
from ..runtime.errors import KarizError
from ..runtime.messages import tr

_ZRXP = {"SANR": "station id", "SNAME": "station name", "CUNIT": "unit", "RINVAL": "missing"}
_ZRXP_ENTRY = re.compile(rf"(?<![A-Z])({'|'.join(_ZRXP)})([^|;\t]+)")
_CODE = r"-\d+(?:[.,]\d+)?|(?:9{2,}|8{3,}|7{3,})(?:[.,][0789]+)?|1e\+?[23]\d"
_NUMBER = rf"(?<![\w.,/:-])({_CODE})(?![\w/:-]|[.,]\d)"
_TENTHS = re.compile(r"0[.,]1 ?mm")
_GAP_WORDS = re.compile(
    r"missing|no.?data|no value|fill.?value|\bgaps?\b|invalid|\bnull\b|\bnan?\b|fehl|lücke|lacune|"
    r"manquant|faltante|sin dato|sem dado|falha|ausente|mancant|brak|\bnul[oa]\b|ontbre|eksik|"
    r"not (?:available|measured|observed)|no (?:record|observation)|"
    r"пропуск|مفقود|فاقد|نبود (?:داده|آمار)|بدون (?:داده|آمار)"
)


def stated(rows: Sequence[Row], wanted: Role) -> list[str]:
    """The values of keys with that role, in lines such as `Station no.: 41-101`.

    >>> stated([["# HZB-Nummer:", "201558"], ["station", "id", "39001"]], Role.ID)
    ['201558', '39001']
    """
    found = []
    for pieces in _entries(rows):
        for index, value in enumerate(pieces[1:]):
            keys = [pieces[index]]
            if index == 1 and role(keys[0]) != Role.UNKNOWN:
                keys.append(" ".join(pieces[:2]))
            is_key = role(value) in (Role.ID, Role.NAME, Role.CODE)
            if wanted in map(role, keys) and (not is_key or any(map(str.isdecimal, value))):
                found.append(value)
    return found


def stated_ids(rows: Sequence[Row]) -> tuple[str, ...]:
    """The ids and names above a table; those with digits first."""
    found = [value for kind in (Role.ID, Role.NAME) for value in stated(rows, kind)]
    found = [text for text in found if not re.search(r"(?i)\b(?:lat|lon)\w*\W+\d", text)]
    return tuple(sorted(dict.fromkeys(found), key=_unlike_a_code))


def stated_codes(rows: Sequence[Row]) -> set[str]:
    """The ids above a table that have digits."""
    return {text for text in stated(rows, Role.ID) if any(map(str.isdecimal, text))}


def stated_gap_codes(rows: Sequence[Row]) -> list[float]:
    """The negative numbers, and those like 9999, in lines that speak of missing values.

    >>> stated_gap_codes([["# missing values are indicated by -999.000"], ["Longitude: -3.5"]])
    [-999.0]
    """
    lines = (" ".join(pieces).casefold() for pieces in _entries(rows))
    numbers = (re.findall(_NUMBER, line) for line in lines if _GAP_WORDS.search(line))
    return list(dict.fromkeys(float(text.replace(",", ".")) for found in numbers for text in found))


def column_unit(sheet: Sheet, column: int) -> Unit | None:
    """The unit in a column's name, in a row of units by the header, or after its numbers."""
    name, place = sheet.names[column], sheet.places[column]
    if unit := split_unit(name, _names_a_variable(name))[1]:
        return unit
    for row in sheet.above[::-1][:4]:
        cell = row[place] if place < len(row) else ""
        listing = sum(bool(parse_unit(other)) for other in row) > 1 or is_unit_row(row)
        if (listing or len(row) > 2) and (unit := parse_unit(cell) or split_unit(cell)[1]):
            return unit
    for line in map(" ".join, sheet.above[-200:]):  # a key to the columns: RR : rain in 0.1 mm
        if (tenths := _TENTHS.search(line)) and re.search(rf"\b{re.escape(name)} *[:=]", line):
            return parse_unit(tenths[0])
    bracket = re.search(r"[(\[]([^\W\d][^()\[\]/]{0,11}/\w{1,6})[)\]]", name)
    if bracket and re.search(r"/(?:s|sec|min|h|d|day|yr?|km2)$", bracket[1]):
        return any_unit(bracket[1])
    return _unit_after_numbers(sheet, column)


def table_unit(rows: Sequence[Row]) -> Unit | None:
    """The one unit that a key states; or else the one unit of flow or rain that a title has."""
    keyed = {any_unit(text) for text in stated(rows, Role.UNIT)} - {None}
    titled = (split_unit(piece)[1] for pieces in _entries(rows) for piece in pieces)
    found = keyed or {u for u in titled if u and (u.kind == FLOW or u.symbol.endswith("mm"))}
    return found.pop() if len(found) == 1 else None


def ids_above(sheet: Sheet, columns: Sequence[int]) -> list[str]:
    """The gauges' ids in a row of a tall header that is labelled as ids or names; else none."""
    found = {}
    for row in sheet.above[-12:] if columns else []:
        cells = [name_text(row[p]) if (p := sheet.places[c]) < len(row) else "" for c in columns]
        label = next((cell for cell in row[: sheet.places[columns[0]]] if cell.strip()), "")
        if all(cells) and len(set(cells)) == len(cells) > 1:
            found[role(label.strip("#: "))] = cells
    return next((found[kind] for kind in (Role.ID, Role.CODE, Role.NAME) if kind in found), [])


def _unlike_a_code(text: str) -> int:
    return 2 if not any(map(str.isdecimal, text)) else bool(re.search("[a-z]{4}", text))


def _unit_after_numbers(sheet: Sheet, column: int) -> Unit | None:
    suffixes = {re.sub(r"^[\d.,\s]+", "", text) for text in sheet.columns[column].sample()}
    units = {parse_unit(suffix) for suffix in suffixes if len(suffix) > 1} - {None}
    if len(units) > 1:
        raise KarizError(
            tr(
                "{place}: its numbers have several units after them: {units}. Put the units in a "
                "column of their own.",
                place=sheet.place(column),
                units=listed(sorted(unit.symbol for unit in units if unit)),
            )
        )
    return units.pop() if units else None


def _names_a_variable(name: str) -> bool:
    return role(re.split(r"[\s_,]", name)[0]) != Role.UNKNOWN


def _entries(rows: Sequence[Row]) -> list[list[str]]:
    """Each line as its keys and values. A line of the ZRXP format has several."""
    entries = []
    for row in rows:
        line = "|".join(row)
        tagged = _ZRXP_ENTRY.findall(line) if "*" in line else []
        pieces = [p.strip("# \t") for cell in row for p in re.split("[:=]", name_text(cell))]
        entries += [[_ZRXP[key], text] for key, text in tagged] or [list(filter(None, pieces))]
    return entries
