"""Where the table lies among the rows of a file: its header, its first row, and what is not data.

1. A column is typed if most of its cells are dates, or most are numbers.
2. A row fits if it has a date in the column of dates; with no such column, if at least as many of
   its cells agree with their column's type as disagree.
3. The data start at the first row that fits well. The header is the nearest row above them that
   names most columns, past any row of units.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain

from .coordinates import parse_angle
from .dates import split_date
from .headers import Role, is_unit, role
from .ids import name_text, plain_text
from .numbers import find_decimal_mark, is_missing
from .qualifiers import is_measurement
from .times import are_serial_dates, is_date, is_water_year

Row = Sequence[str]
EMPTY, TEXT, NUMBER, DATE = range(4)
_SAMPLED_CELLS = 3000  # enough to outvote notes, and quick for a folder of hundreds of files
_PREAMBLE_ROWS, _DATED_LINES = 300, 40
_KEYS = {Role.DATE, Role.YEAR, Role.MONTH, Role.DAY, Role.PLACE, Role.ID, Role.NAME, Role.COUNTER}


@lru_cache(maxsize=2**14)
def cell_kind(text: str) -> int:
    """`EMPTY`, `TEXT`, `NUMBER` or `DATE`."""
    plain = text.strip()
    if is_missing(plain):
        return EMPTY
    if not any(map(str.isdecimal, plain)):
        return TEXT
    if not plain.isdecimal() and (is_date(plain) or (len(plain) > 5 and is_water_year(plain))):
        return (
            NUMBER
            if math.isfinite(parse_angle(plain)) and "/" not in plain and len(plain) < 10
            else DATE
        )
    if re.fullmatch(r"\d+[sdn]", plain):  # the formats under a USGS header
        return TEXT
    angle = ":" not in plain[:3] or plain.count(":") != 1
    return (
        NUMBER if is_measurement(plain) or (angle and math.isfinite(parse_angle(plain))) else TEXT
    )


def sample_rows(rows: Sequence[Row]) -> list[Row]:
    """Some rows, evenly spread."""
    width = max(len(rows[len(rows) // 2]), 1)
    return list(rows[:: 1 + len(rows) // max(min(_SAMPLED_CELLS // width, 150), 30)])


@dataclass(frozen=True)
class ColumnTypes:
    """The type of each typed column, the column of dates if there is one, and all that are used."""

    types: dict[int, int]
    anchor: int | None
    used: frozenset[int]
    usual_matches: int

    @classmethod
    def of(cls, rows: Sequence[Row]) -> ColumnTypes:
        """Rows vote by the square of their count of numbers, so a long preamble is outvoted."""
        kinds = [[cell_kind(cell) for cell in row] for row in rows]
        weights = [sum(kind >= NUMBER for kind in row) ** 2 for row in kinds]
        votes: dict[int, Counter[int]] = {}
        for row, weight in zip(kinds, weights):
            for column, kind in enumerate(row):
                if kind != EMPTY and weight:
                    votes.setdefault(column, Counter())[kind] += weight
        total = sum(weights)
        leading = {column: count.most_common(1)[0] for column, count in sorted(votes.items())}
        types = {column: kind for column, (kind, _) in leading.items() if kind >= NUMBER}
        dated = (c for c, (kind, count) in leading.items() if kind == DATE and count > 0.6 * total)
        used = frozenset(c for c, count in votes.items() if sum(count.values()) > total / 2)
        usual = sum(math.sqrt(weight) * weight for weight in weights) / max(total, 1)
        return cls(types, next(dated, None), used, round(usual))

    def agreement(self, row: Row) -> tuple[int, int]:
        """How many of a row's cells have their column's type, and how many have another."""
        kinds = [(cell_kind(row[c]), kind) for c, kind in self.types.items() if c < len(row)]
        matches = sum(found == kind for found, kind in kinds)
        return matches, sum(found != EMPTY for found, _ in kinds) - matches

    def fits(self, row: Row, well: bool = False) -> bool:
        """Whether the row could be data; with `well`, whether it could be nothing else."""
        matches, others = self.agreement(row)
        if self.anchor is None:
            return matches >= max(others, self.usual_matches // 2 + 1 if well else 1)
        cell = row[self.anchor].strip() if self.anchor < len(row) else ""
        if well or cell_kind(cell) == DATE:
            return cell_kind(cell) == DATE and (not well or matches > others)
        return matches > 0 and cell[:1].isdecimal()  # a mistyped date must not pass for a note


@dataclass(frozen=True)
class TableLayout:
    """`start` is the first row of data. `header` is None where the columns have no names."""

    profile: ColumnTypes
    start: int
    header: int | None
    names: list[str]
    decimal_mark: str


def given_layout(rows: Sequence[Row], header: int | None, start: int) -> TableLayout:
    """The layout of rows whose header, or None, and first row of data the user has named."""
    sample = sample_rows(rows[start:] or rows)
    profile = ColumnTypes.of(sample)
    names = [] if header is None else _names(rows[header])
    return TableLayout(profile, start, header, names, _decimal_mark(sample, rows[:start], profile))


def find_layout(rows: Sequence[Row]) -> TableLayout:
    """The layout of the first rows of a file, none of which is blank.

    >>> layout = find_layout([["Rain"], ["x", "y", "1398"], ["m", "m", "mm"], ["5", "7", "20"]])
    >>> layout.header, layout.start, layout.names
    (1, 3, ['x', 'y', '1398'])
    """
    sample = sample_rows(rows)
    profile = ColumnTypes.of(sample)
    start = _first_data_row(rows, profile)
    if start is None:  # nothing but text: the header is the first row about as full as any
        filled = [len(_filled(row)) for row in rows[:50]]
        header = next(index for index, count in enumerate(filled) if count > max(filled) / 2)
        return TableLayout(
            ColumnTypes({}, None, frozenset(), 0), header + 1, header, _names(rows[header]), ""
        )
    if 0 < start < len(rows):  # now without the votes of the preamble
        sample = sample_rows(rows[start:])
        profile = ColumnTypes.of(sample)
    mark = _decimal_mark(sample, rows[:start], profile)
    return TableLayout(profile, start, *_header(rows, start, profile), mark)


def _decimal_mark(sample: Sequence[Row], above: Sequence[Row], profile: ColumnTypes) -> str:
    """The mark that the table's numbers prove; if all are like 1,000, that of those above it."""
    numbers = [row[c] for row in sample for c in profile.types if c < len(row)]
    numbers = [cell for cell in numbers if cell_kind(cell) == NUMBER]
    others = [cell for row in above for cell in row if cell_kind(cell) == NUMBER]
    return find_decimal_mark(numbers) or find_decimal_mark(
        numbers + others if any("," in cell for cell in numbers) else []
    )


def is_unit_row(row: Row) -> bool:
    """Whether a row holds only units or formats."""
    cells = [cell for cell in row if not is_missing(cell)]
    return any(map(is_unit, cells)) and all(map(is_unit, cells))


def _first_data_row(rows: Sequence[Row], profile: ColumnTypes) -> int | None:
    def fitting(index: int, well: bool = False) -> bool:
        return not rows[index][0].lstrip().startswith("# ") and profile.fits(rows[index], well)

    indices = range(len(rows))
    start = next(chain((i for i in indices if fitting(i, True)), filter(fitting, indices)), None)
    if start is None:
        return None
    start = _past_preamble(rows, _past_dated_lines(rows, start, profile), profile)
    while start and fitting(start - 1):
        start -= 1
    for index in reversed(range(start, min(start + 3, len(rows)))):
        if _names_with_numbers(rows, index, profile):
            return index + 1 + (index + 2 < len(rows) and is_unit_row(rows[index + 1]))
    return _with_undated_rows(rows, start, profile)


def _past_dated_lines(rows: Sequence[Row], start: int, profile: ColumnTypes) -> int:
    """Skip a station's history: a few dated lines, which a key or a header parts from the table."""
    if profile.anchor is None:
        return start
    dated, first = 0, start
    for index in range(start, min(start + _PREAMBLE_ROWS, len(rows) - 1)):
        row, following = rows[index], rows[index + 1]
        dated += profile.fits(row, well=True)
        if dated > min(_DATED_LINES, (len(rows) - index) / 3):
            break
        if not profile.fits(row) and profile.fits(following, well=True):
            keyed = any(cell.rstrip().endswith(":") for cell in row)
            headed = any(_is_keyed_header(above, profile) for above in rows[:start])
            if (keyed or _is_header(row, profile)) and not headed:
                first = index + 1
    return first if first == start or not _runs_on(rows, start, first, profile.anchor) else start


def _runs_on(rows: Sequence[Row], start: int, later: int, column: int) -> bool:
    """Whether the dates before row `later` are written as its own, and are of its year or so."""
    earlier = [row[column].strip() for row in rows[start:later] if len(row) > column]
    texts = [*filter(is_date, earlier), rows[later][column].strip()][-2:]
    years = [parts.year for parts in map(split_date, texts) if parts]
    alike = len({re.sub(r"\d+", "0", text) for text in texts}) == 1
    between = sum(not is_date(text) for text in earlier)
    return alike and between < 2 and len(years) == 2 and abs(years[0] - years[1]) <= 1


def _past_preamble(rows: Sequence[Row], start: int, profile: ColumnTypes) -> int:
    """A line such as `Year, 1398` may fit by chance. Then the real header comes soon after it."""
    if any(_is_keyed_header(row, profile) for row in rows[max(start - 3, 0) : start]):
        return start
    for index in range(start + 1, min(start + 40, len(rows) - 1)):
        if _is_keyed_header(rows[index], profile) and profile.fits(rows[index + 1], well=True):
            return index + 1 if not profile.agreement(rows[index])[0] else start
    return start


def _with_undated_rows(rows: Sequence[Row], start: int, profile: ColumnTypes) -> int:
    """Rows that lack only their date are data too, if they stand under a sure header."""
    undated, first = replace(profile, anchor=None), start
    while first and undated.fits(rows[first - 1]) and not _has_key(rows[first - 1]):
        first -= 1
    return first if first and _is_keyed_header(rows[first - 1], profile) else start


def _names_with_numbers(rows: Sequence[Row], index: int, profile: ColumnTypes) -> bool:
    """Whether a row that fits is a header all the same, as `name, x, y, 1398, 1399` is."""
    row, following = rows[index], rows[min(index + 1, len(rows) - 1)]
    if profile.anchor is not None and profile.fits(row):
        return False
    if _has_key([row[column] for column in profile.types if column < len(row)]):
        return True
    if any(_is_keyed_header(above, profile) for above in rows[max(index - 3, 0) : index]):
        return False
    if _counts_up(row) and not _counts_up(following):
        return True
    worded = _has_key(row) and not _has_key(following)
    return (worded or _names_first_column(rows[index:], profile)) and (
        _header(rows, index, profile)[0] is None
    )


def _names_first_column(rows: Sequence[Row], profile: ColumnTypes) -> bool:
    """Whether the first row has a word in the first column, where all the next have digits."""
    column = min(profile.used, default=0)
    cells = [row[column].strip() for row in rows[:12] if column < len(row)]
    numbered = len(cells) > 5 and all(cell.isdecimal() for cell in cells[1:])
    return numbered and cell_kind(cells[0]) == TEXT and cells[0].isalpha()


def _is_keyed_header(row: Row, profile: ColumnTypes) -> bool:
    """Whether a row names every column, and some as a date, an id or a coordinate."""
    return (
        _has_key(row)
        and profile.used <= _filled(row)
        and _is_header(row, profile)
        and not profile.fits(row, well=True)
    )


def _has_key(cells: Row) -> bool:
    return any(role(cell) in _KEYS and not any(map(str.isdecimal, cell)) for cell in cells)


def _counts_up(row: Row) -> bool:
    """Whether a row's numbers are successive years, months, days, hours or dates."""
    texts = [plain_text(cell) for cell in row if cell_kind(cell) == NUMBER]
    numbers = [int(text) for text in texts if text.isdecimal()]
    if len(numbers) < max(len(texts), 2):
        return False
    steps = {late - early for early, late in zip(numbers, numbers[1:])}
    if len(numbers) > 3 and min(steps) > 0 and all(map(is_date, texts)):
        return True
    if steps == {1} and (1200 <= numbers[0] < 2200 or (numbers[0] <= 1 and len(numbers) >= 12)):
        return True
    return (steps == {1, -11} and len(numbers) == 12) or are_serial_dates(numbers)


def _is_header(row: Row, profile: ColumnTypes) -> bool:
    filled = _filled(row)
    dates = [column for column in filled if cell_kind(row[column]) == DATE]
    if not filled or row[min(filled)].rstrip().endswith(":") or set(dates) - set(profile.types):
        return False
    named = len(filled & profile.used)
    return named > len(profile.used) / 2 or (0 not in filled and 2 * named == len(profile.used))


def _header(rows: Sequence[Row], start: int, profile: ColumnTypes) -> tuple[int | None, list[str]]:
    nearest = range(start - 1, max(start - 5, -1), -1)
    wide = [i for i in nearest if _is_header(rows[i], profile) and not is_unit_row(rows[i])]
    if not wide:
        return None, []
    header, names = wide[0], _names(rows[wide[0]])
    between = [row for row in rows[header + 1 : start] if not is_unit_row(row)]
    keys = any(cell.rstrip().endswith(":") for row in between for cell in row)
    if keys and not _has_key(names):
        return None, []
    if between and _has_blanks(names, profile) and len(_filled(between[0])) > 1:
        return header, _joined(names, _names(between[0]))
    sure = len(profile.used) > 2 or role(names[min(profile.used, default=0)]) == Role.DATE
    if between and (not sure or _has_blanks(names, profile)):
        return None, []  # a line of keys and values, with more of the preamble under it
    above = _names(rows[header - 1]) if header else []
    if len(_filled(above)) < 2 or not (_has_blanks(names, profile) or _has_repeats(names)):
        return header, names
    if (
        _has_blanks(above, profile)
        or _has_repeats(above)
        or len(_filled(above)) < len(_filled(names))
    ):
        return header, _joined(above, names)
    return header - 1, above


def _has_blanks(names: Row, profile: ColumnTypes) -> bool:
    return bool(profile.used - _filled(names))


def _has_repeats(names: Row) -> bool:
    return len(set(filter(None, names))) < len(_filled(names))


def _joined(groups: Row, names: Row) -> list[str]:
    """One name from two rows: a blank takes the one above, and a repeated one its group's too."""
    joined, group, counts = [], "", Counter(names)
    for column in range(max(len(groups), len(names))):
        above, name = (row[column] if column < len(row) else "" for row in (groups, names))
        group = above or group
        joined.append(f"{group} {name}".strip() if name and counts[name] > 1 else name or above)
    return joined


def _names(row: Row) -> list[str]:
    names = [" ".join(name_text(cell).split()) for cell in row]
    return [names[0].lstrip("# ") or names[0], *names[1:]]


def _filled(row: Row) -> set[int]:
    return {column for column, cell in enumerate(row) if cell.strip()}
