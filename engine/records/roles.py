"""The gauge, value and unit columns of a sheet whose times are known."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..parsing.formats import NoTableError
from ..parsing.headers import Role, role
from ..parsing.ids import id_within, listed, match_ids, name_text
from ..parsing.sheets import Sheet, TextColumn
from ..parsing.units import split_unit
from ..runtime.arrays import Array
from ..runtime.messages import tr
from . import belief, columns
from .account import Account
from .blocks import block_gauges
from .dating import Dating
from .preamble import column_unit, ids_above
from .saved_reading import GAUGES, MONTHS, TIMES, Reading, Use
from .times_across import TimesAcross


@dataclass(frozen=True)
class Roles:
    """The columns of `values`, and the `names` of the gauges, of which some are `known`.

    `keys` gives the position among the names of each row's gauge, unless each column is a gauge.
    `unit` is the column of units, or −1. `free` are the columns that nothing explains, and `header`
    is as in `SheetRecords`. The values are `chosen` if the user named them.
    """

    values: list[int]
    names: list[str]
    known: Array
    keys: Array | None
    unit: int
    free: list[int]
    header: str | None = None
    chosen: bool = False


def find_roles(
    sheet: Sheet,
    given: Mapping[int, Use],
    dating: Dating,
    across: TimesAcross,
    reading: Reading,
    known: Sequence[str],
    one_variable: bool,
    account: Account,
) -> Roles:
    """Find what the user has not `given`, and check what was found.

    With `one_variable`, the given column of values is the only one.
    """
    days = _row_days(sheet, dating)
    ids, values, units = (
        [column for column, use in given.items() if use == wanted]
        for wanted in (Use.GAUGE, Use.VALUE, Use.UNIT)
    )
    free = [column for column in range(len(sheet.names)) if column not in account.uses]
    unit = units[0] if units else columns.unit_column(sheet, free)
    free = [column for column in free if column != unit]
    guessed = not ids
    matched = [] if ids or dating.across or values else _known_columns(sheet, free, known)
    if guessed and len(values) < 2 + len(dating.across) and not reading.gauge_from:
        long = not matched or columns.repeats(days) > len(days) / 3
        ids = [c for c in [columns.id_column(sheet, free, days, known)] if c >= 0 and long]
    free = [column for column in free if column not in ids]
    account.uses.update(dict.fromkeys(ids, Use.GAUGE))
    account.uses.update({unit: Use.UNIT} if unit >= 0 else {})
    if len(values) > 1 and ids and not dating.across:
        raise columns.several_variables(sheet, values)
    if dating.across:
        values = list(dating.across)
        _check_across(sheet, free, across, reading, dating.jalali)
    elif not values:
        values = _found_values(sheet, free, days, bool(ids), matched)
    elif not (ids or one_variable) and reading.across == GAUGES and len(values) > 1:
        values = sorted(values + _other_gauges(sheet, free))
    free = [column for column in free if column not in values]
    account.uses.update(dict.fromkeys(values, Use.VALUE))
    if not (ids or dating.across) and (len(values) > 1 or matched):
        names, found = _spelled(_column_names(sheet, values), known, within=True)
        if not (reading.across or found.any() or set(values) <= set(given)):
            belief.check_gauge_names(sheet, names, days)
            belief.check_gauge_columns(sheet, values)
        return Roles(values, names, found, None, unit, free)
    keys = _keys(sheet, ids, bool(dating.across)) if ids else _title_keys(sheet, reading)
    if keys is None:
        return _one_gauge(sheet, values, unit, free, bool(dating.across))
    names, found = _spelled(keys.texts, known, within=not ids)
    if guessed and ids:
        _check_ids(sheet, ids[0], keys, any(found), days, free, values[0])
    return Roles(values, names, found, keys.codes, unit, free)


def _row_days(sheet: Sheet, dating: Dating) -> Array:
    """The first time of each row."""
    days = np.fmin.reduce(list(dating.across.values())) if dating.down is None else dating.down
    if not np.isfinite(days).any():
        raise NoTableError(tr("Layer “{layer}” has no row with a date.", layer=sheet.name))
    return days


def _check_ids(
    sheet: Sheet, ids: int, keys: TextColumn, known: bool, days: Array, free: list[int], value: int
) -> None:
    """Check a column of ids that was found, and not given."""
    if not known and role(sheet.names[ids]) == Role.UNKNOWN:
        belief.check_gauge_names(sheet, keys.texts, days)
    if all(map(columns.is_word, keys.sample())):
        belief.check_one_station(sheet, keys, free, value)


def _one_gauge(sheet: Sheet, values: list[int], unit: int, free: list[int], across: bool) -> Roles:
    belief.check_one_station(sheet, None, free, values[0])
    name = sheet.names[values[0]]
    named = sheet.headed and not across and columns.value_role(name) == Role.UNKNOWN
    header = _column_names(sheet, values)[0] if named else ""
    return Roles(values, ["?"], np.ones(1, bool), np.zeros(len(sheet), int), unit, free, header)


def _known_columns(sheet: Sheet, free: Sequence[int], known: Sequence[str]) -> list[int]:
    """The columns that are named by the id of a known station."""
    matched = match_ids(_column_names(sheet, free), known)
    return [column for column, row in zip(free, matched) if row >= 0]


def _found_values(
    sheet: Sheet, free: Sequence[int], days: Array, long: bool, known: list[int]
) -> list[int]:
    numeric = [column for column in free if columns.holds_numbers(sheet.columns[column])]
    if not long and numeric and ids_above(sheet, numeric):
        return numeric
    if known and not long:
        return sorted({*known, *_other_gauges(sheet, free)})
    found = columns.value_columns(sheet, free, days, long)
    if not found:
        raise NoTableError(
            tr(
                "Layer “{layer}” has no values for any gauge. Its fields are: {fields}.",
                layer=sheet.name,
                fields=listed(sheet.names),
            )
        )
    if not long and len(found) == 1:
        others = [c for c in columns.unexplained(sheet, free, days) if c not in found]
        own = column_unit(sheet, found[0])
        units = {column: column_unit(sheet, column) for column in others}
        alike = [c for c, unit in units.items() if not unit or (own and own.kind == unit.kind)]
        belief.check_no_role(sheet, alike, found)
    return found


def _other_gauges(sheet: Sheet, free: Sequence[int]) -> list[int]:
    """Beside columns that are surely gauges, those with numbers and no telling name are too."""
    unnamed = [c for c in free if columns.value_role(sheet.names[c]) == Role.UNKNOWN]
    return [c for c in unnamed if columns.holds_numbers(sheet.columns[c]) and c > 0]


def _check_across(
    sheet: Sheet, free: Sequence[int], across: TimesAcross, reading: Reading, jalali: bool
) -> None:
    """Before the times stand a gauge's facts, and after a whole year or month, its summaries."""
    used = sorted(across.numbers)
    later = [column for column in free if column > used[0]]
    partial = across.kind == MONTHS and len(used) < 12
    if partial:
        belief.check_no_role(sheet, [column for column in free if column > used[0] - 3], used)
    elif across.kind == TIMES:
        belief.check_no_role(
            sheet, [c for c in later if c < used[-1] or _has_digit(sheet, c)], used
        )
    if partial and not reading.across:
        belief.check_all_months(sheet, list(across.numbers.values()), jalali)


def _has_digit(sheet: Sheet, column: int) -> bool:
    return any(map(str.isdecimal, sheet.names[column]))


def _column_names(sheet: Sheet, chosen: Sequence[int]) -> list[str]:
    """The ids of the gauges in some columns, without a unit in brackets."""
    names = [name_text(sheet.names[column]) for column in chosen]
    bare = [split_unit(name)[0] or name if name.endswith((")", "]")) else name for name in names]
    return ids_above(sheet, chosen) or (bare if len(set(bare)) == len(bare) else names)


def _keys(sheet: Sheet, ids: Sequence[int], across: bool) -> TextColumn:
    """Each row's id. That of several columns is their texts, joined."""
    each = [_in_usual_spelling(sheet.columns[column].keys()) for column in ids]
    each = [own.filled_down() if across or own.where(bool).mean() < 0.5 else own for own in each]
    if len(each) == 1:
        return each[0]
    distinct, codes = np.unique([own.codes for own in each], axis=1, return_inverse=True)
    texts = [" ".join(own.texts[at] for own, at in zip(each, row)).strip() for row in distinct.T]
    return TextColumn(texts, codes.ravel())


def _in_usual_spelling(keys: TextColumn) -> TextColumn:
    """Names that differ only in case, in the width of letters or in a full stop are one gauge's."""
    forms = [
        unicodedata.normalize("NFKC", text).casefold().rstrip(".")
        if columns.is_word(text)
        else text
        for text in keys.texts
    ]
    rarest_first = np.argsort(np.bincount(keys.codes, minlength=len(forms)), kind="stable")
    usual = {forms[at]: keys.texts[at] for at in rarest_first.tolist()}
    merged = TextColumn.of(map(usual.__getitem__, forms))
    return TextColumn(merged.texts, merged.codes[keys.codes])


def _title_keys(sheet: Sheet, reading: Reading) -> TextColumn | None:
    stated = reading.gauge_from
    return block_gauges(sheet, stated == "title") if stated in ("", "title") else None


def _spelled(
    names: list[str], known: Sequence[str], within: bool = False
) -> tuple[list[str], Array]:
    """The ids as the station layer spells them, and which of them it has."""
    spelled = [known[row] if row >= 0 else "" for row in match_ids(names, known)]
    if within and known and not any(spelled):  # columns such as Q_41101
        inside = [id_within(name, known) for name in names]
        spelled = [key if inside.count(key) == 1 else "" for key in inside]
    return [key or name for key, name in zip(spelled, names)], np.array(list(map(bool, spelled)))
