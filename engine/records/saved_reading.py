"""A reading: what the user says about how a file is laid out, and the small file that keeps it."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from enum import Enum
from typing import Any, NamedTuple

from ..parsing.sheets import Sheet, find_name
from ..parsing.table_finder import TableOptions
from ..runtime.errors import KarizError
from ..runtime.messages import tr

FORMAT, VERSION = "kariz-reading", 1


class Use(Enum):
    """What a column is read as. A `DAY` with no month anywhere is a day of the year."""

    DATE = "date"
    CLOCK = "clock"
    YEAR = "year"
    MONTH = "month"
    DAY = "day"
    HOUR = "hour"
    MINUTE = "minute"
    GAUGE = "gauge"
    VALUE = "value"
    UNIT = "unit"
    IGNORED = "ignored"


TIME_USES = (Use.DATE, Use.CLOCK, Use.YEAR, Use.MONTH, Use.DAY, Use.HOUR, Use.MINUTE)
GAUGES, MONTHS, DAYS, HOURS, TIMES = ACROSS = ("gauges", "months", "days", "hours", "times")
"""What the columns of values stand for. With `TIMES`, each has its date or year as its name."""
_RIVALS = {
    Use.DATE: (Use.YEAR, Use.MONTH),
    Use.YEAR: (Use.DATE,),
    Use.MONTH: (Use.DATE,),
    Use.CLOCK: (Use.HOUR, Use.MINUTE),
    Use.HOUR: (Use.CLOCK,),
}
_CHOICES = {
    "across": ACROSS,
    "calendar": ("gregorian", "jalali"),
    "gauge_from": ("file", "folder", "sheet", "title"),
    "decimal_mark": (".", ","),
}


class ColumnUse(NamedTuple):
    """A column's `position` in its file, from 1; its name; and its use."""

    position: int
    name: str
    use: Use


@dataclass(frozen=True)
class Reading:
    """How to read a file, or every file of a folder. What is empty is found out.

    `year_start` is the month in which the table's years begin. Such a year has the number of the
    calendar year in which it begins, unless `year_named_by_end`. With `months_from_start`, month 1
    is that first month. `missing` and `rows` are as `MISSING` and `ROW_FILTER`.
    """

    table: TableOptions = field(default_factory=TableOptions)
    columns: tuple[ColumnUse, ...] = ()
    across: str = ""
    date_form: str = ""
    calendar: str = ""
    year_start: int = 0
    year_named_by_end: bool = False
    months_from_start: bool = False
    gauge_from: str = ""
    unit: str = ""
    missing: str = ""
    rows: str = ""
    average_repeats: bool = False

    def uses_in(self, sheet: Sheet) -> dict[int, Use]:
        """The use of each of a sheet's columns that the reading has.

        A column is known by its name. One that is renamed in another file is known by its position,
        if the file has the same number of columns.
        """
        found = {entry: _find(entry, sheet) for entry in self.columns}
        uses = {column: entry.use for entry, column in found.items() if column >= 0}
        places = [entry.position - 1 for entry in self.columns]
        for entry, column in found.items():
            if column < 0 and sorted(places) == sheet.places:
                uses.setdefault(sheet.places.index(entry.position - 1), entry.use)
        return uses

    def text(self) -> str:
        """The reading as the JSON of its file, without what is left to be found."""
        usual = _settings(Reading())
        stated = {key: value for key, value in _settings(self).items() if value != usual[key]}
        columns = [{**entry._asdict(), "use": entry.use.value} for entry in self.columns]
        whole = {"format": FORMAT, "version": VERSION, **stated, "columns": columns}
        return json.dumps(whole, ensure_ascii=False, indent=1) + "\n"


def column_uses(sheet: Sheet, uses: Mapping[int, Use]) -> tuple[ColumnUse, ...]:
    """The uses of a sheet's columns, as a reading keeps them."""
    return tuple(ColumnUse(sheet.places[c] + 1, sheet.names[c], uses[c]) for c in sorted(uses))


def with_use(uses: Mapping[int, Use], columns: Sequence[int], use: Use | None) -> dict[int, Use]:
    """The uses with a new one, or none, for some columns. Those it displaces are not read.

    >>> [use.value for use in with_use({0: Use.YEAR, 1: Use.MONTH}, [2], Use.DATE).values()]
    ['ignored', 'ignored', 'date']
    """
    if use is None:
        return {column: own for column, own in uses.items() if column not in columns}
    several = use in (Use.VALUE, Use.GAUGE, Use.IGNORED)
    rivals = [] if several else [use, *_RIVALS.get(use, ())]
    kept = {column: Use.IGNORED if own in rivals else own for column, own in uses.items()}
    return {**kept, **dict.fromkeys(columns if several else columns[:1], use)}


def parse_reading(data: bytes) -> Reading:
    """A reading from the bytes of its file.

    >>> reading = Reading(columns=(ColumnUse(1, "Datum", Use.DATE),), unit="l/s")
    >>> parse_reading(reading.text().encode()) == reading
    True
    """
    try:
        stated = json.loads(data)
    except (ValueError, RecursionError):
        stated = None
    if not isinstance(stated, dict) or stated.pop("format", None) != FORMAT:
        raise KarizError(tr("It is no saved reading. Save one in “Read a file of records”."))
    if (version := stated.pop("version", None)) not in (VERSION, str(VERSION)):
        raise KarizError(
            tr(
                "Its version is {found}, and this Kariz reads version {known}. Update Kariz.",
                found=version,
                known=VERSION,
            )
        )
    columns = _columns(stated.pop("columns", []))
    for key, value in stated.items():
        if not _is_valid(key, value):
            raise _invalid(key, value)
    table = TableOptions(
        **{key: stated.pop(key) for key in asdict(TableOptions()) if key in stated}
    )
    return Reading(table, columns, **stated)


def _find(entry: ColumnUse, sheet: Sheet) -> int:
    """A column's position, or −1. In a sheet, a name that comes again has its place after it."""
    again = find_name(f"{entry.name}_{entry.position}", sheet.names, {})
    same_place = again >= 0 and sheet.places[again] == entry.position - 1
    return again if same_place else find_name(entry.name, sheet.names, {})


def _settings(reading: Reading) -> dict[str, Any]:
    settings = {**asdict(reading.table), **asdict(reading)}
    return {key: value for key, value in settings.items() if key not in ("table", "columns")}


def _is_valid(key: str, value: Any) -> bool:
    usual = _settings(Reading())
    if key not in usual or type(value) is not (int if usual[key] is None else type(usual[key])):
        return key in usual and value is usual[key]
    if key == "encoding" and value:
        try:
            return bool("a".encode(str(value)))
        except (LookupError, ValueError, TypeError):
            return False
    if isinstance(value, int):
        return 0 <= value <= (12 if key == "year_start" else 10**9)
    return len(value) <= 1 if key == "separator" else value in ("", *_CHOICES.get(key, [value]))


def _columns(entries: Any) -> tuple[ColumnUse, ...]:
    try:
        return tuple(
            ColumnUse(int(entry.get("position", 0)), str(entry["name"]), Use(entry["use"]))
            for entry in entries
        )
    except (AttributeError, KeyError, OverflowError, TypeError, ValueError) as error:
        raise _invalid("columns", entries) from error


def _invalid(key: str, value: Any) -> KarizError:
    return KarizError(tr("“{key}” cannot be {value}.", key=key, value=repr(value)[:60]))
