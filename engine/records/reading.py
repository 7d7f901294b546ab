"""From the sheet of an agency's file to `Records`, with an account of every number in it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..parsing.calendars import date_texts, month_names, to_dates
from ..parsing.formats import NoTableError
from ..parsing.ids import listed, plain_text
from ..parsing.qualifiers import Code
from ..parsing.sheets import Sheet
from ..parsing.times import calendar_name
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from .account import Account, Fate
from .date_slips import stray_rows
from .dating import Dating, date_values, with_own_dates
from .roles import find_roles
from .saved_reading import MONTHS, Reading, Use
from .sheet_values import read_values
from .steps import Step, step_name
from .table import Records
from .time_columns import beside_months, find_time_columns, holds_dates, use_of_date_field
from .times_across import find_times_across


@dataclass(frozen=True)
class Request:
    """What the user said about a series. What is empty is found out.

    `row_filter` is like `PARAM=1`. `known` are the ids of a station layer: gauges that match one
    take its spelling, and with `only_known` the others are not read. The fields come before the
    `reading`.
    """

    date_field: str = ""
    gauge_field: str = ""
    value_field: str = ""
    row_filter: str = ""
    missing: Sequence[Code] = ()
    known: Sequence[str] = ()
    only_known: bool = False
    reading: Reading = field(default_factory=Reading)


@dataclass(frozen=True)
class SheetRecords:
    """The records of one sheet. `unread` are the ids of the gauges that were not wanted.

    If no id names its one gauge, `header` is the name of its column, or "" where that only says
    what it measures.
    """

    records: Records
    unread: Sequence[str] = ()
    header: str | None = None


def read_sheet(
    sheet: Sheet,
    request: Request | None = None,
    progress: Progress = SILENT,
    account: Account | None = None,
) -> SheetRecords:
    """The series in a sheet. `account`, if given, is filled with the fate of its numbers.

    >>> from ..parsing.delimited import read_text
    >>> sheet = read_text("a", b"site,date,flow,flag\\nA,2020-10-01,5,1\\nB,2020-10-01,7,1")
    >>> records = read_sheet(sheet).records
    >>> records.gauges, records.values.tolist()
    (['A', 'B'], [[5.0], [7.0]])
    """
    request, account = request or Request(), account or Account()
    if not sheet.names:
        raise NoTableError(tr("“{layer}” has no rows of data.", layer=sheet.name))
    reading, given = request.reading, _given_uses(sheet, request)
    account.uses.update(given)
    sheet, filters = _filtered(sheet, request, account, progress)
    parts = find_time_columns(sheet, given)
    account.uses.update({column: use for use, column in parts.items()})
    across = find_times_across(sheet, given, parts, reading, request.known)
    account.across = across.kind
    if across.kind == MONTHS:
        parts = beside_months(sheet, given, list(across.numbers))
        account.uses = {**{column: use for use, column in parts.items()}, **given}
    if across.numbers:  # then no other column can hold values
        account.uses.update({c: Use.IGNORED for c, use in given.items() if use == Use.VALUE})
        account.uses.update(dict.fromkeys(across.numbers, Use.VALUE))
    dating = date_values(sheet, parts, across, reading)
    for doubt in filter(None, (across.doubt, *dating.doubts)):
        progress.warn(f"“{sheet.name}”: {doubt}")
    chosen = bool(request.value_field)
    roles = find_roles(sheet, given, dating, across, reading, request.known, chosen, account)
    roles = replace(roles, chosen=Use.VALUE in given.values())
    if roles.keys is None and Use.DATE in parts:
        between = range(roles.values[0], roles.values[-1])
        dates = [c for c in between if _is_another_date(sheet, c, parts[Use.DATE], given)]
        account.uses.update(dict.fromkeys(dates, Use.DATE))
        dating = with_own_dates(sheet, dating, dates, roles.values, reading)
    found = read_values(
        sheet, roles, dating, reading, request.missing, request.only_known, account, progress
    )
    records = Records.from_rows(found.names, found.gauge, found.days, found.values, progress)
    records = replace(records, jalali=dating.jalali, unit=found.unit)
    _count_other_columns(sheet, account, filters)
    progress.info(account.sentence(sheet.name))
    if len(records.times):
        _warn_of_strays(sheet, dating, progress)
        _log(sheet, dating, records, progress)
    return SheetRecords(records, found.unread, roles.header)


def _is_another_date(sheet: Sheet, column: int, first: int, given: Mapping[int, Use]) -> bool:
    dated = given[column] == Use.DATE if column in given else holds_dates(sheet, column)
    return dated and column > first


def _given_uses(sheet: Sheet, request: Request) -> dict[int, Use]:
    """The uses that the reading states, and over them those of the named fields."""
    uses = request.reading.uses_in(sheet)
    stated = {entry.use for entry in request.reading.columns} - {Use.IGNORED, Use.VALUE}
    for entry in request.reading.columns:
        if entry.use in stated - set(uses.values()):
            _column(sheet, entry.name)
    for name, use in ((request.gauge_field, Use.GAUGE), (request.value_field, Use.VALUE)):
        if name:
            uses = {**{c: own for c, own in uses.items() if own != use}, _column(sheet, name): use}
    if request.date_field:
        column = _column(sheet, request.date_field)
        use = use_of_date_field(sheet, column)
        uses = {**{c: own for c, own in uses.items() if own != use}, column: use}
    return dict(sorted(uses.items()))


def _column(sheet: Sheet, name: str) -> int:
    """The position of a field that the user named."""
    column = sheet.find(name)
    if column < 0:
        raise NoTableError(
            tr(
                "Layer “{layer}” has no field “{field}”. Choose one of: {fields}.",
                layer=sheet.name,
                field=name,
                fields=listed(sheet.names, 30),
            )
        )
    return column


def _filtered(
    sheet: Sheet, request: Request, account: Account, progress: Progress
) -> tuple[Sheet, list[int]]:
    """The rows that the filter chooses, and the columns that it looks at."""
    conditions = request.row_filter or request.reading.rows
    if sheet.usual_rows and not conditions:
        conditions = sheet.usual_rows
        progress.info(tr("Only the rows with {condition} were read.", condition=conditions))
    columns = []
    for condition in filter(str.strip, conditions.split(";")):
        name, equals, value = (piece.strip(" \"'") for piece in condition.partition("="))
        if not (equals and name):
            raise KarizError(
                tr("Write the rows to read like PARAM=1, not “{text}”.", text=condition)
            )
        columns.append(_column(sheet, name))
        keys, wanted = sheet.columns[columns[-1]].keys(), plain_text(value).casefold()
        kept = np.array([plain_text(text).casefold() == wanted for text in keys.texts], bool)[
            keys.codes
        ]
        if not kept.any():
            raise KarizError(
                tr(
                    "No row of “{layer}” has {condition}. The field holds: {values}.",
                    layer=sheet.name,
                    condition=condition.strip(),
                    values=listed(keys.texts),
                )
            )
        for cells in sheet.columns:
            account.counts[Fate.FILTERED] += np.count_nonzero(cells.with_digits() & ~kept)
        account.lines += sheet.lines[~kept].tolist()
        sheet = sheet.take(np.flatnonzero(kept))
    return sheet, columns


def _count_other_columns(sheet: Sheet, account: Account, filters: Sequence[int]) -> None:
    account.counts[Fate.OUTSIDE] = sheet.outside
    for column, cells in enumerate(sheet.columns):
        use = account.uses.setdefault(column, Use.IGNORED)
        count = 0 if use == Use.VALUE else np.count_nonzero(cells.with_digits())
        passed = use == Use.IGNORED and column not in filters
        account.counts[Fate.OTHER_COLUMN if passed else Fate.LABEL] += count
        account.passed_over += [sheet.names[column]] * bool(passed and count)


def _warn_of_strays(sheet: Sheet, dating: Dating, progress: Progress) -> None:
    if dating.down is not None and len(rows := stray_rows(dating.down)):
        dates = date_texts(dating.down[rows[:6]], dating.jalali)
        progress.warn(
            tr(
                "“{layer}”: these dates lie far from those of the rows around them, and may be "
                "mistyped: {rows}. They were kept as written.",
                layer=sheet.name,
                rows=listed(
                    [
                        tr("row {row}", row=line) + f" ({date})"
                        for line, date in zip(sheet.lines[rows].tolist(), dates)
                    ],
                    5,
                ),
            )
        )


def _log(sheet: Sheet, dating: Dating, records: Records, progress: Progress) -> None:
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
    months = to_dates(records.times[np.isfinite(records.values).any(axis=0)], records.jalali)[1]
    lacking = sorted(set(range(1, 13)) - set(months.tolist()))
    if lacking and records.step == Step.MONTH and np.ptp(records.times) > 365:
        progress.warn(
            tr(
                "“{layer}” has no value for {months} in any year.",
                layer=sheet.name,
                months=listed([month_names()[12 * records.jalali + m - 1] for m in lacking]),
            )
        )
