"""The records of several files or sheets as one table."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..parsing.calendars import to_dates
from ..parsing.formats import NoTableError
from ..parsing.ids import listed
from ..parsing.sheets import Sheet
from ..parsing.units import FLOW, any_unit, common_unit, split_unit
from ..runtime.arrays import MAX_TABLE
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from .belief import check_one_kind
from .columns import is_word
from .naming import Clues, name_gauges, name_words, station_codes
from .preamble import stated_ids
from .reading import Request, SheetRecords, read_sheet
from .sheet_values import in_unit, unit_assumed
from .steps import Step, step_name
from .table import Records

_FEW = 3  # columns that may be the variables of one station
_MOST_CLASHES = 0.2  # two exports of one gauge differ only where values were revised


class NamedSheet(NamedTuple):
    """A table, with the names of its file, of its sheet in that file, and of its folders."""

    sheet: Sheet
    file: str
    tab: str = ""
    folders: tuple[str, ...] = ()


class NamedRecords(NamedTuple):
    """The records of one table, its name in messages, and what marks it as one station's.

    Those marks are `codes`, and the `words` of its file's name. `unread` are the ids of its gauges
    that were not wanted.
    """

    records: Records
    source: str
    codes: set[str]
    words: set[str]
    unread: Sequence[str]


def read_parts(
    sources: Iterable[NamedSheet], request: Request, progress: Progress = SILENT
) -> list[NamedRecords]:
    """The series in each table, with every gauge named. Tables that hold none are passed over."""
    found, refused = [], []
    for source in sources:
        progress.info(source.sheet.account)
        try:
            part = read_sheet(source.sheet, request, progress)
            found.append((source.sheet.name, part, clues_of(source, part)))
        except NoTableError as error:
            progress.info(str(error))
            refused.append((len(source.sheet), source.sheet.name, str(error)))
    if not found:
        raise KarizError(max(refused)[2] if refused else tr("No table was found."))
    # A date and a number among notes are no record, beside tables that have many.
    notes = [p.header is not None and np.isfinite(p.records.values).sum() < 2 for _, p, _ in found]
    names = [name for _, name, _ in refused]
    if not all(notes):
        names += [name for (name, _, _), note in zip(found, notes) if note]
        found = [entry for entry, note in zip(found, notes) if not note]
    if names:
        progress.warn(
            tr(
                "No series was found in {names}. The log says why.",
                names=listed([f"“{name}”" for name in names]),
            )
        )
    return _named(found, request, progress)


def clues_of(source: NamedSheet, part: SheetRecords) -> Clues:
    """What may name the gauge of a table that has no ids."""
    years: tuple[int, ...] = ()
    if len(part.records.times):
        first, last = to_dates(part.records.times[[0, -1]], part.records.jalali)[0].tolist()
        ranged = re.search(rf"{first}[-_]\d\d", source.file)
        years = tuple(range(first - 1, last + 1)) if last - first < 2 or ranged else ()
    stated = stated_ids(source.sheet.above)
    return Clues(source.file, source.tab, part.header or "", stated, years, source.folders)


def _named(
    found: Sequence[tuple[str, SheetRecords, Clues]], request: Request, progress: Progress
) -> list[NamedRecords]:
    """The records, with an id for each gauge that its table did not name."""
    unnamed = [clues for _, part, clues in found if part.header is not None]
    names = iter(name_gauges(unnamed, request.known, request.reading.gauge_from))
    parts = []
    for source, part, clues in found:
        records = part.records
        if part.header is not None:
            records = replace(records, gauges=[next(names)])
            progress.info(
                tr("“{layer}” is the record of gauge {id}.", layer=source, id=records.gauges[0])
            )
        # Where the user said how to name the gauges, two files of one name are one gauge's.
        stated = request.reading.gauge_from or len(found) == 1
        codes = set() if stated else station_codes(clues, request.known)
        sure = stated or len(records.gauges) > _FEW or set(records.gauges) & set(request.known)
        words = set() if sure else name_words(clues)
        unit = split_unit(clues.file)[1]
        if unit and unit.kind == FLOW and not records.unit:
            records = replace(records, unit=unit.symbol)
        parts.append(NamedRecords(records, source, codes, words, part.unread))
    return parts


def merge_parts(parts: Sequence[NamedRecords], progress: Progress = SILENT) -> Records:
    """All the gauges on one time axis, in one unit. Where parts overlap, their mean is taken."""
    if len(parts) == 1:
        return parts[0].records
    _check_joins(parts)
    parts = _in_one_unit(parts, progress)
    names = list(dict.fromkeys(name for part in parts for name in part.records.gauges))
    times = np.unique(np.concatenate([part.records.times for part in parts]))
    if len(names) * len(times) > MAX_TABLE:
        raise KarizError(
            tr(
                "{rows:,} gauges at {columns:,} times are over the limit of {limit:,} values.",
                rows=len(names),
                columns=len(times),
                limit=MAX_TABLE,
            )
        )
    row_of, sources = {name: row for row, name in enumerate(names)}, dict[str, str]()
    means, counts = np.zeros((len(names), len(times))), np.zeros((len(names), len(times)), np.int16)
    for part in parts:
        progress.check()
        positions = np.searchsorted(times, part.records.times)
        for name, values in zip(part.records.gauges, part.records.values):
            cells, found = (
                (row_of[name], positions[np.isfinite(values)]),
                values[np.isfinite(values)],
            )
            clashes = np.count_nonzero((counts[cells] > 0) & ~np.isclose(means[cells], found))
            if clashes > max(
                _MOST_CLASHES * min(len(found), np.count_nonzero(counts[cells[0]])), 2
            ):
                raise _two_series(name, sources[name], part.source)
            counts[cells] += 1
            means[cells] += (found - means[cells]) / counts[cells]
            sources[name] = part.source
    if repeats := np.count_nonzero(counts > 1):
        progress.warn(
            tr(
                "{count} value(s) (repeats|repeat) a gauge and a time, and (was|were) merged "
                "by their mean.",
                count=repeats,
            )
        )
    means[counts == 0] = np.nan
    jalali = 2 * sum(part.records.jalali for part in parts) > len(parts)
    return Records(names, times, means, jalali, parts[0].records.unit)


def _in_one_unit(parts: Sequence[NamedRecords], progress: Progress) -> Sequence[NamedRecords]:
    units = [any_unit(part.records.unit) for part in parts]
    check_one_kind([part.source for part in parts], units)
    if not any(units):
        return parts
    unit = common_unit(list(filter(None, units)))
    if silent := [part.source for part, own in zip(parts, units) if not own]:
        progress.warn(unit_assumed(unit, silent))
    return [p._replace(records=in_unit(p.records, unit, p.source, progress)) for p in parts]


def _check_joins(parts: Sequence[NamedRecords]) -> None:
    """Refuse to join the tables of two stations, or days with months or years."""
    earlier: dict[str, list[tuple[NamedRecords, Step | None]]] = {}
    for part in parts:
        counts = np.isfinite(part.records.values).sum(axis=1)
        for gauge, own, count in zip(part.records.gauges, part.records.steps, counts):
            step = max(own, Step.DAY) if count > 1 and own != Step.IRREGULAR else None
            for other, other_step in earlier.setdefault(gauge, [])[:50]:
                facts = {"first": other.source, "second": part.source, "id": gauge}
                codes = [own.codes - {gauge} for own in (part, other)]
                if not any(codes):
                    codes = [own.words - name_words(Clues(gauge)) for own in (part, other)]
                if is_word(gauge) and all(codes) and not codes[0] & codes[1]:
                    raise _two_stations(facts)
                if step and other_step and step != other_step:
                    raise KarizError(
                        tr(
                            "For gauge {id}, “{first}” has {step} values and “{second}” has "
                            "{other} ones. They cannot be one series: leave one of them out.",
                            step=step_name(other_step),
                            other=step_name(step),
                            **facts,
                        )
                    )
            earlier[gauge].append((part, step))


def _two_stations(facts: dict[str, str]) -> KarizError:
    return KarizError(
        tr(
            "“{first}” and “{second}” are named as two stations, but the one id {id} would join "
            "them. If that is the name of a variable, choose it as the value field [VALUE_FIELD]. "
            "Otherwise give the stations, or say where the gauge’s id is from.",
            **facts,
        )
    )


def _two_series(gauge: str, first: str, second: str) -> KarizError:
    return KarizError(
        tr(
            "“{first}” and “{second}” give different values for gauge {id} at the same times. If "
            "they hold two variables, read one at a time; if two gauges, give each its own id, or "
            "choose the value field [VALUE_FIELD].",
            first=first,
            second=second,
            id=gauge,
        )
    )
