"""From the sheets of agencies' files to `Records`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..parsing.calendars import date_texts, to_dates
from ..parsing.headers import Role, role
from ..parsing.ids import id_within, listed, match_ids, plain_text
from ..parsing.qualifiers import CellError, Code, Qualifiers, read_numbers
from ..parsing.sheets import Sheet, TextColumn
from ..parsing.times import calendar_name
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from . import columns
from .dating import Dating, NoSeriesError, find_dating, place
from .naming import Clues, stated_ids
from .steps import step_name
from .table import Records


@dataclass(frozen=True)
class Request:
    """What the user said about a series. What is empty is found out.

    `row_filter` is like `PARAM=1`. `known` are the ids of a station layer: gauges that match one
    take its spelling, and with `only_known` the others are not read.
    """

    date_field: str = ""
    gauge_field: str = ""
    value_field: str = ""
    row_filter: str = ""
    missing: Sequence[Code] = ()
    known: Sequence[str] = ()
    only_known: bool = False


@dataclass(frozen=True)
class SheetRecords:
    """The records of one sheet. With `clues` it has one gauge, which is yet to be named.

    `unread` are the ids of the gauges that were not wanted.
    """

    records: Records
    source: str
    clues: Clues | None = None
    unread: Sequence[str] = ()


@dataclass(frozen=True)
class _Rows:
    """One value a row, before they are put in a table."""

    names: list[str]
    gauge: Array
    days: Array
    values: Array
    unread: Sequence[str] = ()
    header: str | None = None  # of the one column, where no id names its gauge


def read_sheet(
    sheet: Sheet,
    request: Request | None = None,
    progress: Progress = SILENT,
    file: str = "",
    tab: str = "",
) -> SheetRecords:
    """The series in a sheet. `file` and `tab` are the names of its file and its place in it.

    >>> from ..parsing.delimited import read_text
    >>> sheet = read_text("a", b"site,date,flow,flag\\nA,2020-10-01,5,1\\nB,2020-10-01,7,1")
    >>> records = read_sheet(sheet).records
    >>> records.gauges, records.values.tolist()
    (['A', 'B'], [[5.0], [7.0]])
    """
    request = request or Request()
    sheet = _filtered(sheet, request.row_filter)
    dating = find_dating(sheet, _column(sheet, request.date_field))
    reader = _Reader(sheet, request, dating, progress)
    rows = reader.rows()
    dated = np.isfinite(rows.days)
    for message in [dating.doubt, *reader.qualifiers.messages()]:
        if message:
            progress.warn(f"“{sheet.name}”: {message}")
    _warn_of_undated(sheet, rows, dated, progress)
    kept = slice(None) if dated.all() else dated
    records = Records.from_rows(
        rows.names, rows.gauge[kept], rows.days[kept], rows.values[kept], progress
    )
    records = replace(records, jalali=dating.jalali)
    _log(sheet, dating, records, progress)
    if rows.header is None or not len(records.times):
        return SheetRecords(records, sheet.name, unread=rows.unread)
    first, last = to_dates(records.times[[0, -1]], records.jalali)[0].tolist()
    years = tuple(range(first - 1, last + 1)) if last - first < 2 else ()
    return SheetRecords(
        records,
        sheet.name,
        Clues(file or sheet.name, tab, rows.header, stated_ids(sheet.above), years),
    )


class _Reader:
    """Reads the ids and values of a sheet whose times are known."""

    def __init__(self, sheet: Sheet, request: Request, dating: Dating, progress: Progress) -> None:
        self.sheet, self.request, self.dating, self.progress = sheet, request, dating, progress
        self.qualifiers = Qualifiers()
        self.value = -1 if dating.across else _column(sheet, request.value_field)
        taken = {*dating.used, *dating.across, self.value}
        self.free = [column for column in range(len(sheet.names)) if column not in taken]
        self.days = (
            dating.down if dating.down is not None else np.fmin.reduce(list(dating.across.values()))
        )

    def rows(self) -> _Rows:
        if not np.isfinite(self.days).any():
            raise NoSeriesError(
                tr("Layer “{layer}” has no row with a date.", layer=self.sheet.name)
            )
        ids = _column(self.sheet, self.request.gauge_field)
        wide = (
            self._known_columns() if ids < 0 and not self.dating.across and self.value < 0 else []
        )
        if ids < 0 and (not wide or columns.repeats(self.days) > len(self.days) / 3):
            ids = columns.id_column(self.sheet, self.free, self.days, self.request.known)
        self.free = [column for column in self.free if column != ids]
        if self.dating.across:
            return self._long(ids, self.dating.across)
        found = [self.value] if self.value >= 0 else self._value_columns(ids >= 0, wide)
        if ids >= 0 or (len(found) == 1 and not wide):
            return self._long(ids, {found[0]: self.days})
        return self._wide(found)

    def _known_columns(self) -> list[int]:
        """The columns that are named by the id of a known station."""
        matched = match_ids([self.sheet.names[c] for c in self.free], self.request.known)
        return [column for column, row in zip(self.free, matched) if row >= 0]

    def _value_columns(self, long: bool, known: list[int]) -> list[int]:
        sheet = self.sheet
        others = [column for column in self.free if long or column not in known]
        if known and not long:
            unnamed = [c for c in others if not columns.is_generic(sheet.names[c])]
            found = sorted(known + columns.value_columns(sheet, unnamed, self.days, long))
        else:
            found = columns.value_columns(sheet, others, self.days, long)
        if not found:
            raise NoSeriesError(
                tr(
                    "Layer “{layer}” has no values for any gauge. Its fields are: {fields}.",
                    layer=sheet.name,
                    fields=listed(sheet.names),
                )
            )
        self.free = [column for column in self.free if column not in found]
        for say, chosen in ((self.progress.warn, True), (self.progress.info, False)):
            passed = [sheet.names[c] for c in self.free if self._is_notable(c, long) == chosen]
            if passed:
                say(
                    tr(
                        "“{layer}”: the values are from {used}; {fields} were passed over.",
                        layer=sheet.name,
                        used=listed([sheet.names[c] for c in found], 5),
                        fields=listed(passed),
                    )
                )
        return found

    def _is_notable(self, column: int, long: bool) -> bool:
        """Whether the user may have meant a column that is not read."""
        kind = role(self.sheet.names[column])
        doubtful = kind == Role.UNKNOWN and self.sheet.headed and not long
        return doubtful or kind in (Role.OTHER_VARIABLE, Role.FLOW, Role.RAIN, Role.VALUE)

    def _wide(self, found: list[int]) -> _Rows:
        names, wanted = self._spelled(
            [plain_text(self.sheet.names[column]) for column in found], within=True
        )
        read = [column for column, want in zip(found, wanted) if want]
        values = np.ravel([self._numbers(column) for column in read])
        self._check_repeats(
            np.zeros(len(self.days), int),
            self.days,
            self._numbers(read[0], False) if read else self.days * np.nan,
        )
        gauge = np.repeat(np.arange(len(read)), len(self.days))
        unread = [name for name, want in zip(names, wanted) if not want]
        return _Rows(
            [n for n, want in zip(names, wanted) if want],
            gauge,
            np.tile(self.days, len(read)),
            values,
            unread,
        )

    def _long(self, ids: int, days: dict[int, Array]) -> _Rows:
        sheet, first = self.sheet, next(iter(days))
        keys = (
            TextColumn(["?"], np.zeros(len(sheet), int)) if ids < 0 else sheet.columns[ids].keys()
        )
        if ids >= 0 and (self.dating.across or np.mean(keys.where(bool)) < 0.5):
            keys = keys.filled_down()
        if blank := np.count_nonzero(~keys.where(bool)):
            self.progress.warn(
                tr(
                    "“{layer}”: {count} row(s) have no gauge, and were left out.",
                    layer=sheet.name,
                    count=blank,
                )
            )
        names, wanted = self._spelled(keys.texts) if ids >= 0 else (keys.texts, np.ones(1, bool))
        wanted &= np.array([bool(name) for name in names])
        kept = sorted({name for name, want in zip(names, wanted) if want})
        position = {name: row for row, name in enumerate(kept)}
        gauge = np.array([position.get(name, -1) for name in names])[keys.codes]
        rows = slice(None) if wanted.all() else gauge >= 0
        values = [self._numbers(column) for column in days]
        self._check_repeats(
            gauge, days[first], np.where(gauge >= 0, np.fmax.reduce(values), np.nan)
        )
        header = None
        if ids < 0:
            named = (
                sheet.headed
                and not self.dating.across
                and not columns.is_generic(sheet.names[first])
            )
            header = plain_text(sheet.names[first]) if named else ""
        return _Rows(
            kept,
            np.tile(gauge[rows], len(days)),
            np.concatenate([each[rows] for each in days.values()]),
            np.concatenate([each[rows] for each in values]),
            [name for name, want in zip(names, wanted) if name and not want],
            header,
        )

    def _spelled(self, names: list[str], within: bool = False) -> tuple[list[str], Array]:
        """The ids as the station layer spells them, and which of them are wanted."""
        known = self.request.known
        spelled = [known[row] if row >= 0 else "" for row in match_ids(names, known)]
        if within and known and not any(spelled):  # columns such as Q_41101
            inside = [id_within(name, known) for name in names]
            spelled = [key if inside.count(key) == 1 else "" for key in inside]
        wanted = np.array([bool(key) or not self.request.only_known for key in spelled])
        return [key or name for key, name in zip(spelled, names)], wanted

    def _numbers(self, column: int, counted: bool = True) -> Array:
        self.progress.check()
        cells = self.sheet.columns[column]
        try:
            values, rules = read_numbers(cells.texts, self.request.missing, self.sheet.decimal_mark)
        except CellError as error:
            row = self.sheet.lines[np.argmax(cells.codes == error.index)]
            where = tr("{place}, row {row}", place=place(self.sheet, column), row=row)
            raise KarizError(f"{where}: {error}") from error
        if counted:
            self.qualifiers.add(cells.texts, rules, cells.codes)
        return values[cells.codes]

    def _check_repeats(self, gauge: Array, days: Array, values: Array) -> None:
        """Refuse a table in which a gauge has two series: their mean would be neither."""
        rows = np.flatnonzero(np.isfinite(values) & np.isfinite(days))
        cells = columns.cell_numbers(gauge[rows], days[rows])
        columns.check_one_variable(self.sheet, self.free, rows, cells)
        order = np.argsort(cells, kind="stable")
        same = np.flatnonzero(np.diff(cells[order]) == 0)
        earlier, later = rows[order[same]], rows[order[same + 1]]
        # Neighbouring rows of one day are readings whose hour was not written down.
        clash = (values[earlier] != values[later]) & (later - earlier > 1)
        if np.count_nonzero(clash) > max(len(rows) / 5, 2):
            raise KarizError(
                tr(
                    "“{layer}” gives many dates twice with different values, as in rows {first} "
                    "and {second}. Choose the gauge field [GAUGE_FIELD], or give each series its "
                    "own file or sheet.",
                    layer=self.sheet.name,
                    first=self.sheet.lines[earlier[clash][0]],
                    second=self.sheet.lines[later[clash][0]],
                )
            )


def _column(sheet: Sheet, name: str) -> int:
    """The position of a field that the user named; −1 if none was named."""
    column = sheet.find(name) if name else -1
    if name and column < 0:
        raise NoSeriesError(
            tr(
                "Layer “{layer}” has no field “{field}”. Choose one of: {fields}.",
                layer=sheet.name,
                field=name,
                fields=listed(sheet.names, 30),
            )
        )
    return column


def _filtered(sheet: Sheet, row_filter: str) -> Sheet:
    for condition in filter(str.strip, row_filter.split(";")):
        name, equals, value = (piece.strip(" \"'") for piece in condition.partition("="))
        if not (equals and name):
            raise KarizError(
                tr("Write the rows to read like PARAM=1, not “{text}”.", text=condition)
            )
        keys, wanted = sheet.columns[_column(sheet, name)].keys(), plain_text(value).casefold()
        rows = np.flatnonzero(
            np.array([text.casefold() == wanted for text in keys.texts], bool)[keys.codes]
        )
        if not len(rows):
            raise KarizError(
                tr(
                    "No row of “{layer}” has {condition}. The field holds: {values}.",
                    layer=sheet.name,
                    condition=condition.strip(),
                    values=listed(keys.texts),
                )
            )
        sheet = sheet.take(rows)
    return sheet


def _warn_of_undated(sheet: Sheet, rows: _Rows, dated: Array, progress: Progress) -> None:
    if count := np.count_nonzero(~dated & np.isfinite(rows.values)):
        progress.warn(
            tr(
                "“{layer}”: {count} value(s) were left out, because they have no date, or one that "
                "does not exist.",
                layer=sheet.name,
                count=count,
            )
        )


def _log(sheet: Sheet, dating: Dating, records: Records, progress: Progress) -> None:
    if len(records.times):
        first, last = date_texts(records.times[[0, -1]], records.jalali)
        progress.info(
            tr(
                "“{layer}”: {form}; {calendar} calendar; {step} values from {first} to {last}; "
                "{count} gauge(s).",
                layer=sheet.name,
                form=dating.form,
                calendar=calendar_name(dating.jalali),
                step=step_name(records.step),
                first=first,
                last=last,
                count=len(records.gauges),
            )
        )
