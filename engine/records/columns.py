"""Which columns of a series hold gauges' values, and which hold ids, flags or other variables."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..parsing.headers import Role, is_summary, is_unit, role
from ..parsing.ids import match_ids
from ..parsing.numbers import is_missing
from ..parsing.qualifiers import is_measurement
from ..parsing.sheets import Sheet, TextColumn
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr

_MEASURED = (Role.FLOW, Role.RAIN, Role.VALUE)
_VARIABLES = (*_MEASURED, Role.OTHER_VARIABLE)
# Below this share, repeats are slips or an overlap of two exports, and not a second variable.
_MANY_REPEATS = 0.05


def id_column(sheet: Sheet, free: Sequence[int], days: Array, known: Sequence[str]) -> int:
    """The column of gauges' ids among those that are `free`; −1 if the table has none.

    It is one that is named so, or else one that tells apart the rows of one time.
    """
    usable = [c for c in free if sheet.columns[c].sample() and not _counts_rows(sheet, c, days)]
    roles = {column: role(sheet.names[column]) for column in usable}
    named = [c for kind in (Role.ID, Role.NAME) for c in usable if roles[c] == kind]
    repeated = repeats(days) > len(days) / 3
    others = [c for c in usable if roles[c] in (Role.CODE, Role.UNKNOWN)]
    others = [c for c in others if _is_unnamed_id(sheet, c, days, repeated, c == max(free))]
    # "code" holds an id in some files and a flag in others; beside a name it is the id.
    ranked = sorted(named + others, key=lambda c: (roles[c] != Role.ID, roles[c] != Role.CODE))
    ranked = ranked if named else sorted(others, key=lambda c: -len(sheet.columns[c].texts))
    if known and len(ranked) > 1:
        return max(
            ranked, key=lambda c: np.sum(match_ids(sheet.columns[c].keys().texts, known) >= 0)
        )
    return ranked[0] if ranked else -1


def value_columns(sheet: Sheet, free: Sequence[int], days: Array, long: bool) -> list[int]:
    """The columns of values: one for each gauge, or the one variable that is meant."""
    numeric = [
        c for c in free if _holds_numbers(sheet.columns[c]) and not _counts_rows(sheet, c, days)
    ]
    roles = {column: _value_role(sheet.names[column]) for column in numeric}
    variables = [c for c in numeric if roles[c] in _VARIABLES]
    unknown = [c for c in numeric if roles[c] == Role.UNKNOWN]
    if not long and unknown and all(len(sheet.names[c]) == 1 for c in variables):
        return sorted(unknown + variables)  # among gauges A, B, C…, H and Q are gauges too
    measured = [c for c in variables if roles[c] in _MEASURED and sheet.columns[c].sample()]
    if not long and len(unknown) > 1 and Role.FLOW not in roles.values():
        return unknown
    named = [c for c in measured if roles[c] != Role.VALUE]
    found = named or measured or [c for c in unknown + variables if sheet.columns[c].sample()]
    if len(found) > 1:
        raise KarizError(
            tr(
                "“{layer}” has several variables: {fields}. Choose one as the value field "
                "[VALUE_FIELD].",
                layer=sheet.name,
                fields=", ".join(sheet.names[column] for column in found),
            )
        )
    return found


def is_generic(name: str) -> bool:
    """Whether a column's name says only what it measures, and not where."""
    return _value_role(name) != Role.UNKNOWN


def check_one_variable(sheet: Sheet, free: Sequence[int], rows: Array, cells: Array) -> None:
    """Refuse a table that mixes variables. `cells` numbers the gauge and time of each of `rows`."""
    extra = repeats(cells)
    for column in free:
        kind, found = role(sheet.names[column]), sheet.columns[column]
        if len(found.texts) > 20 or kind in (*_VARIABLES, Role.FLAG, Role.COUNTER):
            continue
        if kind != Role.KIND and extra <= _MANY_REPEATS * len(rows):
            continue
        texts = found.take(rows).keys().sample()
        parts = (
            kind == Role.KIND or repeats(cells * len(found.texts) + found.codes[rows]) < extra / 10
        )
        if len(texts) > 1 and parts:
            raise KarizError(
                tr(
                    "“{layer}” mixes several kinds of value, which the field “{field}” tells "
                    "apart: "
                    "{kinds}. Choose one under Rows to read [ROW_FILTER], such as {field}={first}.",
                    layer=sheet.name,
                    field=sheet.names[column],
                    kinds=", ".join(texts),
                    first=texts[0],
                )
            )


def repeats(keys: Array) -> int:
    """How many of the keys repeat an earlier one."""
    return int(np.count_nonzero(np.diff(np.sort(keys)) == 0))


def cell_numbers(gauge: Array, days: Array) -> Array:
    """A whole number for each pair of a gauge and a time."""
    seconds = np.rint((days - np.fmin.reduce(days, initial=0)) * 86400)
    return gauge * (np.fmax.reduce(seconds, initial=0) + 1) + seconds


def _value_role(name: str) -> Role:
    if (
        len(name) > 1
        and is_unit(name)
        and role(name) == Role.UNKNOWN
        and not name[:1].isdecimal()
        and not name[-1].isdecimal()
    ):
        return Role.VALUE
    return Role.OTHER_VARIABLE if is_summary(name) else role(name)


def _holds_numbers(cells: TextColumn) -> bool:
    """A column with no digit at all holds notes. One that is all gaps may be a gauge."""
    sample = [text for text in cells.sample() if not is_missing(text)]
    with_digits = [text for text in sample if any(map(str.isdecimal, text))]
    numbers = sum(map(is_measurement, with_digits))
    return not sample or (numbers > 0 and 3 * numbers >= len(with_digits))


def _counts_rows(sheet: Sheet, column: int, days: Array) -> bool:
    """Whether a column with no name of its own, or named `id`, only numbers the rows."""
    cells, name = sheet.columns[column], sheet.names[column]
    if role(name) != Role.ID and not (column == 0 and role(name) == Role.UNKNOWN):
        return False
    texts = cells.texts[:50]
    counting = texts in ([str(n) for n in range(first, first + len(texts))] for first in (0, 1))
    return counting and len(cells.texts) == len(sheet) > 2 and np.nanmax(days) > np.nanmin(days)


def _is_unnamed_id(sheet: Sheet, column: int, days: Array, repeated: bool, last: bool) -> bool:
    cells = sheet.columns[column]
    sample = cells.sample()
    if any(
        is_measurement(text) and not text.isdecimal() and not text.isalnum() and "-" not in text[1:]
        for text in sample
    ):
        return False
    if repeated:
        few = len(cells.texts) <= len(days) / 2 or np.nanmax(days) == np.nanmin(days)
        return (
            few
            and len(sample) > 1
            and repeats(cell_numbers(cells.keys().codes, days)) <= max(repeats(days) / 2, 0)
            and not (
                last
                and sample[0].isdecimal()
                and column > 1
                and role(sheet.names[column]) != Role.CODE
            )
        )
    named = role(sheet.names[column]) == Role.CODE or (column == 0 and not sheet.headed)
    return named and len(cells.texts) == 1 and sum(map(str.isdecimal, sample[0])) >= 4
