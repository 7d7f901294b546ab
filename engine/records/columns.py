"""Which columns of a series hold gauges' ids, values and units, and which hold something else."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..parsing.calendars import to_dates
from ..parsing.headers import Role, is_summary, is_unit, role
from ..parsing.ids import listed, match_ids
from ..parsing.numbers import is_missing
from ..parsing.qualifiers import is_measurement
from ..parsing.sheets import Sheet, TextColumn
from ..parsing.units import FLOW, parse_unit
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .preamble import column_unit, stated_codes

MEASURED = (Role.FLOW, Role.RAIN, Role.VALUE)
VARIABLES = (*MEASURED, Role.OTHER_VARIABLE)
_GAP_CODE = re.compile(r"-999+(?:[.,]\d*)?")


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
    # Of a site's id and a station's, the finer one joins no two stations.
    sizes = {c: len(sheet.columns[c].texts) * (roles[c] == Role.ID) for c in named + others}
    ranked = sorted(sizes, key=lambda c: -sizes[c] * (sizes[c] <= len(days) / 3))
    ranked.sort(key=lambda c: (roles[c] != Role.ID, roles[c] != Role.CODE))
    ranked = ranked if named else sorted(others, key=lambda c: -len(sheet.columns[c].texts))
    if not named and ranked[1:] and ranked[1] == ranked[0] + 1 and _numbers_rows(sheet, ranked[0]):
        short = all(len(text) < 5 and text.isdecimal() for text in sheet.columns[ranked[1]].texts)
        ranked = ranked if short else ranked[1:]  # heights are short, and ids follow row numbers
    if known:
        ranked += [c for c in usable if roles[c] == Role.UNKNOWN and _holds_known(sheet, c, known)]
        ranked.sort(key=lambda c: -sum(match_ids(sheet.columns[c].keys().texts, known) >= 0))
    return ranked[0] if ranked else -1


def unit_column(sheet: Sheet, free: Sequence[int]) -> int:
    """The column that gives each row's unit, by its name or by its texts; −1 if there is none."""
    for column in free:
        sample, kind = sheet.columns[column].sample(), role(sheet.names[column])
        spelled = kind == Role.UNKNOWN and all(map(parse_unit, sample))
        named = kind == Role.UNIT and (len(sample) < 20 or any(map(parse_unit, sample)))
        if sample and (named or (spelled and max(map(len, sample)) > 1)):
            return column
    return -1


def value_columns(sheet: Sheet, free: Sequence[int], days: Array, long: bool) -> list[int]:
    """The columns of values: one for each gauge, or the one variable that is meant.

    `long` says that another column names the gauges.
    """
    numeric = [c for c in free if holds_numbers(sheet.columns[c])]
    numeric = [column for column in numeric if not _counts_rows(sheet, column, days)]
    roles = {column: value_role(sheet.names[column]) for column in numeric}
    variables = [c for c in numeric if roles[c] in VARIABLES]
    unknown = [c for c in numeric if roles[c] == Role.UNKNOWN]
    if len(unknown + variables) > 1:
        unknown = [c for c in unknown if not _repeats_the_date(sheet.columns[c], days)]
    if not long and _are_gauges(sheet, free, unknown, variables):
        lettered = [column for column in variables if len(sheet.names[column]) == 1]
        return sorted(unknown + lettered)  # among gauges A, B, C…, H and Q are gauges too
    filled = [column for column in unknown + variables if _has_values(sheet.columns[column])]
    measured = [column for column in filled if roles[column] in MEASURED]
    named = [column for column in measured if roles[column] != Role.VALUE]
    found = named or measured or _only_flow(sheet, filled) or filled
    found = [column for column in found if not _qualifies(sheet, column, found)]
    if len(found) > 1:
        raise several_variables(sheet, found)
    return found


def several_variables(sheet: Sheet, columns: Sequence[int]) -> KarizError:
    """The error for a gauge with several columns of values."""
    return KarizError(
        tr(
            "“{layer}” has several variables: {fields}. Choose one as the value field "
            "[VALUE_FIELD].",
            layer=sheet.name,
            fields=listed([sheet.names[column] for column in columns], 30),
        )
    )


def unexplained(sheet: Sheet, free: Sequence[int], days: Array) -> list[int]:
    """The columns that hold values, and neither number the rows nor repeat a part of the date."""
    return [
        column
        for column in free
        if _has_values(sheet.columns[column])
        and not _counts_rows(sheet, column, days)
        and not _repeats_the_date(sheet.columns[column], days)
    ]


def value_role(name: str) -> Role:
    """What a column of numbers holds, where a bare unit names the values."""
    digits = name[:1].isdecimal() or name[-1:].isdecimal()
    if len(name) > 1 and is_unit(name) and role(name) == Role.UNKNOWN and not digits:
        return Role.VALUE
    return Role.OTHER_VARIABLE if is_summary(name) else role(name)


def holds_numbers(cells: TextColumn) -> bool:
    """A column with no digit at all holds notes. One that is all gaps may be a gauge."""
    sample = [text for text in cells.sample() if not is_missing(text)]
    with_digits = [text for text in sample if any(map(str.isdecimal, text))]
    numbers = sum(map(is_measurement, with_digits))
    return not sample or (numbers > 0 and 3 * numbers >= len(with_digits))


def holds_codes(cells: TextColumn, least_rows: int = 20) -> bool:
    """Whether a long column holds a few whole numbers, or one number, as flags and heights do."""
    texts = cells.sample()
    few = 0 < len(cells.whole_numbers()) <= 4 or len(texts) == 1
    return few and len(cells.codes) >= least_rows and any(text.strip("0.,") for text in texts)


def is_gap(text: str) -> bool:
    """Whether a cell is empty, or has a code such as -999."""
    return is_missing(text) or bool(_GAP_CODE.fullmatch(text))


def is_word(name: str) -> bool:
    """Whether a column's name could be a variable's in some language, as an id's could not."""
    bare = re.sub(r"[(\[].*?[)\]]", "", name).strip()
    return len(bare) > 2 and not any(map(str.isdecimal, bare))


def repeats(keys: Array) -> int:
    """How many of the keys repeat an earlier one."""
    return int(np.count_nonzero(np.diff(np.sort(keys)) == 0))


def cell_numbers(gauge: Array, days: Array) -> Array:
    """A whole number, as a float, for each pair of a gauge and a time."""
    seconds = np.rint((days - np.fmin.reduce(days, initial=0)) * 86400)
    return gauge * (np.fmax.reduce(seconds, initial=0) + 1) + seconds


def _are_gauges(
    sheet: Sheet, free: Sequence[int], unknown: Sequence[int], variables: Sequence[int]
) -> bool:
    """Whether the columns of unknown names are gauges, and not the variables of one station."""
    named = [c for c in variables if len(sheet.names[c]) > 1 and not is_summary(sheet.names[c])]
    if len(unknown) + sum(len(sheet.names[column]) == 1 for column in variables) < 2 or not unknown:
        return False
    if any(value_role(sheet.names[column]) == Role.FLOW for column in named):
        return False
    if _only_flow(sheet, unknown):
        return False
    if not sheet.headed:
        return not stated_codes(sheet.above)
    words = all(is_word(sheet.names[column]) for column in unknown)
    labelled = any(
        role(sheet.names[column]) == Role.UNKNOWN and _is_one_name(sheet.columns[column])
        for column in free
    )
    return not (words and (named or labelled or len(stated_codes(sheet.above)) == 1))


def _qualifies(sheet: Sheet, column: int, others: Sequence[int]) -> bool:
    """Whether a column holds single digits, under another's name and a prefix, as `Q_RR` does."""
    names = [sheet.names[other] for other in others if other != column]
    digits = all(len(text) < 2 for text in sheet.columns[column].texts[:20])
    return digits and any(re.fullmatch(rf"\w_?{re.escape(n)}", sheet.names[column]) for n in names)


def _is_one_name(cells: TextColumn) -> bool:
    return len(cells.texts) == 1 and is_word(cells.texts[0]) and not is_missing(cells.texts[0])


def _only_flow(sheet: Sheet, columns: Sequence[int]) -> list[int]:
    """The one column in a unit of flow, if all the others are in units of something else."""
    units = [column_unit(sheet, column) for column in columns]
    flows = [column for column, unit in zip(columns, units) if unit and unit.kind == FLOW]
    others = all(unit and parse_unit(unit.symbol) and unit.symbol[:2] != "mm" for unit in units)
    return flows if len(flows) == 1 and others else []


def _has_values(cells: TextColumn) -> bool:
    return not all(map(is_gap, cells.texts[:20]))


def _repeats_the_date(cells: TextColumn, days: Array) -> bool:
    """Whether a column is the year, the month or the day of each row's date, in either calendar."""
    if len(days) < 60 or "" in cells.texts or not cells.whole_numbers():
        return False
    rows = np.flatnonzero(np.isfinite(days))[:: 1 + len(days) // 499]
    numbers = [float(cells.texts[code].replace("٫", ".")) for code in cells.codes[rows]]
    parts = (part for jalali in (False, True) for part in to_dates(days[rows], jalali))
    return any(np.array_equal(numbers, part) and np.ptp(part) + part[0] >= 12 for part in parts)


def _holds_known(sheet: Sheet, column: int, known: Sequence[str]) -> bool:
    """Whether a column holds the stations' ids. Short numbers match by chance."""
    texts = [text for text in sheet.columns[column].sample() if len(text) > 3 or text.isalpha()]
    return bool(texts) and bool(np.mean(match_ids(texts, known) >= 0) > 0.5)


def _counts_rows(sheet: Sheet, column: int, days: Array) -> bool:
    """Whether a column with no name of its own, or named `id`, only numbers the rows."""
    kind = role(sheet.names[column])
    if kind != Role.ID and not (column == 0 and kind == Role.UNKNOWN):
        return False
    return _numbers_rows(sheet, column) and len(sheet) > 2 and np.nanmax(days) > np.nanmin(days)


def _numbers_rows(sheet: Sheet, column: int) -> bool:
    texts = sheet.columns[column].texts
    counts = ([str(n) for n in range(first, first + len(texts[:50]))] for first in (0, 1))
    return len(texts) == len(sheet) and texts[:50] in counts


def _is_unnamed_id(sheet: Sheet, column: int, days: Array, repeated: bool, last: bool) -> bool:
    cells, kind = sheet.columns[column], role(sheet.names[column])
    sample = cells.sample()
    if any(is_measurement(text) and not text.isalnum() and "-" not in text[1:] for text in sample):
        return False
    if repeated:
        few = len(cells.texts) <= len(days) / 2 or np.nanmax(days) == np.nanmin(days)
        parts = repeats(cell_numbers(cells.keys().codes, days)) <= repeats(days) / 2
        values = last and sample[0].isdecimal() and column > 1 and kind != Role.CODE
        return few and len(sample) > 1 and parts and not values
    digits = sum(map(str.isdecimal, sample[0]))
    named = kind == Role.CODE or (column == 0 and not sheet.headed)
    return len(cells.texts) == 1 and digits >= (4 if named or column == 0 else 6) and not last
