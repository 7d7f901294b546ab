"""The values of a sheet whose columns have their roles: one to a row, and all in one unit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..parsing.headers import Role, role
from ..parsing.ids import listed
from ..parsing.qualifiers import (
    CellError,
    Code,
    Qualifiers,
    code_warnings,
    parse_codes,
    read_numbers,
)
from ..parsing.sheets import Sheet
from ..parsing.units import Unit, any_unit, common_unit
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import log_only, tr
from ..runtime.progress import Progress
from . import belief
from .account import Account, Fate
from .columns import VARIABLES, cell_numbers, holds_codes, holds_numbers
from .dating import Dating
from .preamble import column_unit, stated_gap_codes, table_unit
from .roles import Roles
from .saved_reading import Reading
from .table import Records

_NO_GAUGE, _UNWANTED = -1, -2


@dataclass(frozen=True)
class SheetValues:
    """(n,) positions in `names`, day numbers and values. `unread` gauges were not wanted."""

    names: list[str]
    gauge: Array
    days: Array
    values: Array
    unit: str
    unread: list[str]


def read_values(
    sheet: Sheet,
    roles: Roles,
    dating: Dating,
    reading: Reading,
    missing: Sequence[Code],
    only_known: bool,
    account: Account,
    progress: Progress,
) -> SheetValues:
    """Read the columns of values, check them, and count what becomes of their numbers."""
    names, positions = _wanted(roles, only_known)
    shape = (len(roles.values), len(sheet))
    gauge = np.broadcast_to(
        positions[:, None] if roles.keys is None else positions[roles.keys], shape
    )
    own = dating.across or dating.own
    each = [own.get(column, dating.down) for column in roles.values] if own else dating.down
    days = np.broadcast_to(np.asarray(each), shape)
    codes = [*missing, *parse_codes(reading.missing), *_stated_gaps(sheet, progress)]
    values = _numbers(sheet, roles.values, gauge.max(axis=1) >= 0, codes, progress)
    _count(sheet, roles.values, gauge, days, values, account, progress)
    values[gauge < 0] = np.nan
    belief.check_month_lengths(sheet, days.ravel(), values.ravel(), dating.jalali)
    values[np.isnan(days)] = np.nan
    known = np.isfinite(values)
    if roles.keys is not None:
        rows = np.flatnonzero(known.any(axis=0))
        cells = cell_numbers(gauge[0, rows], np.fmin.reduce(days)[rows])
        belief.check_one_variable(sheet, roles.free + [roles.unit] * (roles.unit >= 0), rows, cells)
    unit = _to_one_unit(sheet, roles, reading, values, progress)
    if not reading.average_repeats and known.any():
        rows = np.broadcast_to(np.arange(len(sheet), dtype=np.int32), shape)[known]
        belief.check_repeats(sheet, gauge[known], days[known], values[known], rows)
    if not (dating.across or roles.chosen):
        _warn_of_passed(sheet, roles, progress)
    kept = (gauge >= 0) & np.isfinite(days)
    unread = [name for name, at in zip(roles.names, positions) if at == _UNWANTED]
    return SheetValues(names, gauge[kept], days[kept], values[kept], unit, unread)


def in_unit(records: Records, unit: Unit, name: str, progress: Progress) -> Records:
    """Records in another unit of their kind. Those with no unit are taken to be in it."""
    own = any_unit(records.unit)
    if own is None or own.size == unit.size:
        return replace(records, unit=unit.symbol)
    _tell_conversion(name, [own], unit, records.values, progress)
    return replace(records, flows=records.values * (own.size / unit.size), unit=unit.symbol)


def unit_assumed(unit: Unit, names: Sequence[str]) -> str:
    """The warning for columns or files with no unit, beside others that have one."""
    return tr(
        "These state no unit, and were taken to be in {unit}: {names}.",
        unit=unit.symbol,
        names=listed([f"“{name}”" for name in names]),
    )


def _wanted(roles: Roles, only_known: bool) -> tuple[list[str], Array]:
    """The gauges to read, and the position among them of each of the roles' names."""
    wanted = [name for name, known in zip(roles.names, roles.known) if known or not only_known]
    names = list(filter(None, dict.fromkeys(wanted if roles.keys is None else sorted(wanted))))
    position = {"": _NO_GAUGE, **{name: row for row, name in enumerate(names)}}
    return names, np.array([position.get(name, _UNWANTED) for name in roles.names], np.int32)


def _stated_gaps(sheet: Sheet, progress: Progress) -> list[float]:
    codes = stated_gap_codes([*sheet.above, *(row for _, row in sheet.notes[-20:])])
    if codes:
        progress.info(
            tr(
                "A note in “{layer}” says that {codes} stands for a gap, and it was read so.",
                layer=sheet.name,
                codes=", ".join(f"{code:g}" for code in codes),
            )
        )
    return codes


def _numbers(
    sheet: Sheet, columns: Sequence[int], read: Array, missing: Sequence[Code], progress: Progress
) -> Array:
    """The (columns, rows) numbers; NaN in a column that is not to be `read`."""
    table, qualifiers = np.full((len(columns), len(sheet)), np.nan), Qualifiers()
    for at in np.flatnonzero(read):
        progress.check()
        cells = sheet.columns[columns[at]]
        try:
            values, rules = read_numbers(cells.texts, missing, sheet.decimal_mark)
        except CellError as error:
            row = sheet.lines[np.argmax(cells.codes == error.index)]
            where = tr("{place}, row {row}", place=sheet.place(columns[at]), row=row)
            raise KarizError(f"{where}: {error}") from error
        qualifiers.add(cells.texts, rules, cells.codes)
        table[at] = values[cells.codes]
    for message in qualifiers.messages():
        progress.warn(f"“{sheet.name}”: {message}")
    return table


def _count(
    sheet: Sheet,
    columns: Sequence[int],
    gauge: Array,
    days: Array,
    values: Array,
    account: Account,
    progress: Progress,
) -> None:
    """Give each number in the columns of values the first fate that fits it."""
    left = np.array([sheet.columns[column].with_digits() for column in columns])
    for fate, fits in (
        (Fate.UNWANTED, gauge == _UNWANTED),
        (Fate.GAP_CODE, np.isnan(values)),
        (Fate.NO_GAUGE, gauge == _NO_GAUGE),
        (Fate.UNDATED, np.isnan(days)),
    ):
        met = left & fits
        left &= ~fits
        account.counts[fate] += (count := np.count_nonzero(met))
        if count and fate in (Fate.NO_GAUGE, Fate.UNDATED):
            lines = sheet.lines[met.any(axis=0)].tolist()
            account.lines += lines if len(columns) == 1 else []
            quiet = fate == Fate.UNDATED and _are_fillers(values, days, met)
            (progress.info if quiet else progress.warn)(_left_out(sheet, fate, count, lines))
    account.counts[Fate.VALUE] += np.count_nonzero(left)


def _are_fillers(values: Array, days: Array, undated: Array) -> bool:
    """Whether a table gives every month 31 days, and one value to those that do not exist."""
    dated_rows = np.isfinite(days[:, undated.any(axis=0)]).any(axis=0).all()
    return bool(dated_rows and undated.sum() > 4 and not np.ptp(values[undated]))


def _left_out(sheet: Sheet, fate: Fate, count: int, lines: Sequence[int]) -> str:
    texts = (" ".join(sheet.row(int(np.searchsorted(sheet.lines, n))))[:24] for n in lines[:4])
    rows = [tr("row {row}", row=line) + f" “{text}”" for line, text in zip(lines, texts)]
    facts = {"layer": sheet.name, "count": count, "rows": listed(rows, 3)}
    if fate == Fate.NO_GAUGE:
        return tr("“{layer}”: {count} value(s) with no gauge (was|were) left out: {rows}.", **facts)
    return tr(
        "“{layer}”: {count} value(s) with no date, or one that does not exist, (was|were) left "
        "out: {rows}.",
        **facts,
    )


def _to_one_unit(
    sheet: Sheet, roles: Roles, reading: Reading, values: Array, progress: Progress
) -> str:
    """Convert the (columns, rows) values in place, and give the symbol of their unit."""
    if stated := any_unit(reading.unit):
        return stated.symbol
    read = np.isfinite(values)
    if roles.unit >= 0:
        cells = sheet.columns[roles.unit]
        used = np.bincount(cells.codes[read.any(axis=0)], minlength=len(cells.texts)) > 0
        units = [any_unit(text) if use else None for text, use in zip(cells.texts, used)]
        if len({unit.kind for unit in units if unit}) > 1:
            raise belief.mixed_kinds(
                sheet, roles.unit, [t for t, u in zip(cells.texts, units) if u]
            )
    else:
        units = [column_unit(sheet, c) if row.any() else None for c, row in zip(roles.values, read)]
        belief.check_one_kind([f"{sheet.name}: {sheet.names[c]}" for c in roles.values], units)
        rows = zip(roles.values, units, read)
        if any(units) and (silent := [sheet.names[c] for c, u, row in rows if row.any() and not u]):
            progress.warn(unit_assumed(common_unit(list(filter(None, units))), silent))
    found = list(filter(None, units)) or list(filter(None, [table_unit(sheet.above)]))
    if not found:
        return ""
    unit = common_unit(found)
    sizes = np.array([(own or (found[0] if not any(units) else unit)).size for own in units])
    if np.any(sizes != unit.size):
        _tell_conversion(sheet.name, found, unit, values, progress)
        values *= (sizes[:, None] if roles.unit < 0 else sizes[cells.codes]) / unit.size
    return unit.symbol


def _tell_conversion(
    name: str, units: Sequence[Unit], unit: Unit, values: Array, progress: Progress
) -> None:
    """Codes for gaps are named now, since nobody would know them once converted."""
    for message in code_warnings(values):
        progress.warn(f"“{name}”: {message}")
    progress.warn(
        tr(
            "“{layer}”: values in {units} were converted to {unit}.",
            layer=name,
            units=listed([own.symbol for own in dict.fromkeys(units) if own.size != unit.size]),
            unit=unit.symbol,
        )
    )


def _warn_of_passed(sheet: Sheet, roles: Roles, progress: Progress) -> None:
    """Name the columns of other variables, which the user may have meant."""
    passed = [
        sheet.names[column]
        for column in roles.free
        if role(sheet.names[column]) in (*VARIABLES, Role.UNKNOWN)
        and any(sheet.columns[column].sample())
        and holds_numbers(sheet.columns[column])
        and not holds_codes(sheet.columns[column])
    ]
    if passed:
        text = tr(
            "“{layer}”: the values are from {used}. These fields were passed over: {fields}.",
            layer=sheet.name,
            used=listed([sheet.names[column] for column in roles.values], 5),
            fields=listed(passed),
        )
        telling = [
            role(n) in (Role.FLOW, Role.RAIN) for n in (sheet.names[roles.values[0]], *passed)
        ]
        progress.warn(log_only(text) if telling[0] and not any(telling[1:]) else text)
