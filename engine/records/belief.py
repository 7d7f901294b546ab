"""The checks that stop a reading which cannot be believed. Each error says what to set."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..parsing.calendars import month_names, to_dates
from ..parsing.headers import Role, is_summary, role
from ..parsing.ids import listed
from ..parsing.qualifiers import read_numbers
from ..parsing.sheets import Sheet, TextColumn
from ..parsing.units import Unit
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .columns import VARIABLES, cell_numbers, holds_codes, holds_numbers, is_word, repeats
from .steps import Step, time_step

_MANY_REPEATS = 0.1  # of a gauge's values; fewer are slips, or an overlap of two exports
_COUNTS = {Step.YEAR: (12,), Step.MONTH: (28, 29, 30, 31), Step.DAY: (24,)}
_APART = {False: 0.05, True: 5000}  # degrees or metres between two stations of one name


def check_repeats(sheet: Sheet, gauge: Array, days: Array, values: Array, rows: Array) -> None:
    """Refuse a gauge that has two series: their mean would be neither.

    The arrays are (n,), and `rows` are the values' rows in the sheet.
    """
    cells = cell_numbers(gauge, days)
    order = np.argsort(cells, kind="stable")
    same = np.flatnonzero(np.diff(cells[order]) == 0)
    earlier, later = order[same], order[same + 1]
    clash = values[earlier] != values[later]
    sizes = np.bincount(gauge)
    many = np.bincount(gauge[later[clash]], minlength=len(sizes)) > np.maximum(
        sizes * _MANY_REPEATS, 2
    )
    if many.any():
        at = np.argmax(clash & many[gauge[later]])
        raise KarizError(
            tr(
                "“{layer}” gives many dates twice with different values, as in rows {first} and "
                "{second}. Choose the gauge field [GAUGE_FIELD], or give each series its own file "
                "or sheet. If they are readings of one gauge, let the reading average them.",
                layer=sheet.name,
                first=sheet.lines[rows[earlier[at]]],
                second=sheet.lines[rows[later[at]]],
            )
        )


def check_one_variable(sheet: Sheet, free: Sequence[int], rows: Array, cells: Array) -> None:
    """Refuse a table that mixes variables. `cells` numbers the gauge and time of each of `rows`."""
    extra = repeats(cells)
    for column in sorted(free, key=lambda column: role(sheet.names[column]) != Role.KIND):
        kind, found = role(sheet.names[column]), sheet.columns[column]
        if kind != Role.KIND and (len(found.texts) > 20 or extra <= len(rows) / 20):
            continue
        if kind in (*VARIABLES, Role.FLAG, Role.COUNTER):
            continue
        texts = found.take(rows).keys().sample()
        split = (
            kind == Role.KIND or repeats(cells * len(found.texts) + found.codes[rows]) < extra / 10
        )
        if len(texts) > 1 and split:
            raise mixed_kinds(sheet, column, texts)


def mixed_kinds(sheet: Sheet, column: int, texts: Sequence[str]) -> KarizError:
    """The error for rows of several variables, which a column tells apart."""
    return KarizError(
        tr(
            "“{layer}” mixes several kinds of value, which the field “{field}” tells apart: "
            "{kinds}. Choose one under Rows to read [ROW_FILTER], such as {field}={first}.",
            layer=sheet.name,
            field=sheet.names[column],
            kinds=listed(texts),
            first=texts[0],
        )
    )


def check_one_kind(names: Sequence[str], units: Sequence[Unit | None]) -> None:
    """Refuse columns or files whose units cannot be converted to one."""
    examples = {unit.kind: f"“{name}”: {unit.symbol}" for name, unit in zip(names, units) if unit}
    if len(examples) > 1:
        raise KarizError(
            tr(
                "These have units of different things, and cannot be gauges of one series: "
                "{names}. Choose the value field [VALUE_FIELD], or read one variable at a time.",
                names="; ".join(examples.values()),
            )
        )


def check_gauge_columns(sheet: Sheet, columns: Sequence[int]) -> None:
    """Refuse a supposed gauge that holds codes beside measurements, or that counts 1 to 12."""
    measured = any(len(sheet.columns[column].texts) > 4 for column in columns)
    for column in columns:
        cells = sheet.columns[column]
        numbers = cells.whole_numbers()
        counts = len(numbers) in (12, 24, 31) and numbers[0] <= 1 and _counts_up(cells)
        wordy = is_word(sheet.names[column]) or not sheet.headed
        if counts or (measured and wordy and holds_codes(cells, 8)):
            raise KarizError(
                tr(
                    "{place}: it holds only {examples}, as a code or a part of the date would, and "
                    "a gauge would not. Choose the value field [VALUE_FIELD], or set its role.",
                    place=sheet.place(column),
                    examples=listed(cells.sample(), 12),
                )
            )


def check_gauge_names(sheet: Sheet, names: Sequence[str], days: Array) -> None:
    """Refuse gauges that count the months of years, the days of months or the hours of days."""
    numbers = sorted(int(name.lstrip("hH")) for name in names if name.lstrip("hH").isdecimal())
    if all(name.startswith("field_") for name in names) and len(names) in (24, 31, 32):
        numbers = list(range(1, min(len(names), 31) + 1))
    if len(numbers) not in (12, 24, 28, 29, 30, 31) or numbers[0] > 1:
        return
    step = time_step(np.unique(days[np.isfinite(days)]))
    counts = _COUNTS.get(step, (12,) * (np.nanmax(days) == np.nanmin(days)))
    if numbers[-1] - numbers[0] + 1 == len(numbers) in counts:
        raise KarizError(
            tr(
                "The gauges of “{layer}” would count from {first} to {last}, as months, days or "
                "hours do. If they are gauges, give the stations or the gauge field [GAUGE_FIELD]; "
                "if not, set their role.",
                layer=sheet.name,
                first=numbers[0],
                last=numbers[-1],
            )
        )


def check_no_role(sheet: Sheet, free: Sequence[int], used: Sequence[int]) -> None:
    """Refuse columns of measurements that nothing explains, beside the `used` ones."""
    unknown = [
        sheet.names[column]
        for column in free
        if role(sheet.names[column]) == Role.UNKNOWN
        and not is_summary(sheet.names[column])
        and any(sheet.columns[column].sample())
        and holds_numbers(sheet.columns[column])
        and not (holds_codes(sheet.columns[column]) and is_word(sheet.names[column]))
    ]
    if unknown:
        raise KarizError(
            tr(
                "In “{layer}”, these fields hold numbers but have no role: {fields}. The values "
                "would be from {used} alone. Choose the value field [VALUE_FIELD], or set their "
                "roles.",
                layer=sheet.name,
                fields=listed(unknown),
                used=listed([sheet.names[column] for column in used], 12),
            )
        )


def check_all_months(sheet: Sheet, months: Sequence[float], jalali: bool) -> None:
    """Refuse months across, of which some have no column."""
    lacking = sorted(set(range(1, 13)) - set(map(int, months)))
    if lacking:
        raise KarizError(
            tr(
                "“{layer}” has months across, but no field for {months}, so every year would lack "
                "them. If that is right, say that the columns of values are months.",
                layer=sheet.name,
                months=listed([month_names()[12 * jalali + month - 1] for month in lacking]),
            )
        )


def check_month_lengths(sheet: Sheet, days: Array, values: Array, jalali: bool) -> None:
    """Refuse daily dates of which several do not exist, while several months lack their last day.

    Then the months are numbered from another one, or belong to the other calendar.
    """
    impossible = np.count_nonzero(np.isnan(days) & np.isfinite(values))
    if impossible < 2:
        return
    read = np.unique(np.floor(days[np.isfinite(days + values)]))
    ends = read[:-1][np.diff(read) > 1]
    short = np.count_nonzero(to_dates(ends + 1, jalali)[2] == 31)
    if short >= max(impossible / 3 / max(len(days) / len(read), 1), 2):
        raise KarizError(
            tr(
                "The months of “{layer}” have the wrong lengths: {count} values are on days that "
                "do not exist, and other months lack their last day. If month 1 is the first of a "
                "water year, say in which month that starts.",
                layer=sheet.name,
                count=impossible,
            )
        )


def check_one_station(
    sheet: Sheet, keys: TextColumn | None, free: Sequence[int], first_value: int
) -> None:
    """Refuse a gauge whose rows are of two stations, one after the other.

    That shows in a second column of ids or names before the values, or in the coordinates. `keys`
    are the rows' gauges, if a column names them.
    """
    gauge = np.zeros(len(sheet), np.int64) if keys is None else keys.codes.astype(np.int64)
    for column in free:
        cells, kind = sheet.columns[column], role(sheet.names[column])
        if not 1 < len(cells.texts) <= len(sheet) / 3 or "" in cells.texts:
            continue
        label = kind in (Role.UNKNOWN, Role.CODE, Role.ID, Role.NAME) and column < first_value
        label = label and all(len(t) > 3 and "." not in t and "," not in t for t in cells.sample())
        if not (label or kind == Role.PLACE):
            continue
        pairs = gauge * len(cells.texts) + cells.codes
        distinct, first = np.unique(pairs, return_index=True)
        runs = np.count_nonzero(np.diff(pairs[np.argsort(gauge, kind="stable")])) + 1
        shared = np.flatnonzero(np.diff(distinct // len(cells.texts)) == 0)
        for at in shared if runs == len(distinct) else []:
            texts = [cells.texts[cells.codes[row]] for row in first[[at, at + 1]]]
            if label or _are_apart(sheet.names[column], texts):
                raise KarizError(
                    tr(
                        "{place}: it is “{first}” in row {row}, and “{second}” in row {other}, so "
                        "one id would join two stations. Choose the gauge field [GAUGE_FIELD], or "
                        "set the role of this one.",
                        place=sheet.place(column),
                        first=texts[0],
                        second=texts[1],
                        row=sheet.lines[first[at]],
                        other=sheet.lines[first[at + 1]],
                    )
                )


def _are_apart(name: str, texts: Sequence[str]) -> bool:
    try:
        first, second = read_numbers(texts)[0]
    except KarizError:
        return False
    coordinate = not name.casefold().startswith(("el", "al", "ar", "z", "ار", "مس"))
    return bool(coordinate and abs(first - second) > _APART[abs(first) > 360])


def _counts_up(cells: TextColumn) -> bool:
    """Whether whole numbers mostly rise by one from row to row, where they change."""
    numbers = np.array([int(text) if text.isdecimal() else 0 for text in cells.texts])[cells.codes]
    steps = np.diff(numbers)
    return bool(np.mean(steps[steps != 0] == 1) > 0.85 and np.any(steps < 0))
