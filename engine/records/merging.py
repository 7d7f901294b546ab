"""The records of several files or sheets as one table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..parsing.ids import listed
from ..parsing.sheets import Sheet
from ..runtime.arrays import MAX_TABLE
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from .dating import NoSeriesError
from .naming import name_gauges
from .reading import Request, SheetRecords, read_sheet
from .table import Records

_MOST_CLASHES = 0.2  # two exports of one gauge differ only where values were revised


class NamedSheet(NamedTuple):
    """A table, with the names of its file and of its sheet in that file."""

    sheet: Sheet
    file: str
    tab: str = ""


def read_parts(
    sources: Iterable[NamedSheet], request: Request, progress: Progress = SILENT
) -> list[SheetRecords]:
    """The series in each table, with every gauge named. Tables that hold none are passed over."""
    parts, refused = [], []
    for sheet, file, tab in sources:
        progress.info(sheet.account)
        try:
            parts.append(read_sheet(sheet, request, progress, file, tab))
        except NoSeriesError as error:
            progress.info(str(error))
            refused.append((len(sheet), sheet.name, str(error)))
    # A date and a number among notes are no record, beside tables that have many.
    notes = [part for part in parts if part.clues and np.isfinite(part.records.values).sum() < 2]
    parts = [part for part in parts if not any(part is note for note in notes)] or parts
    if not parts:
        raise KarizError(max(refused)[2] if refused else tr("No table was found."))
    names = [name for _, name, _ in refused] + [
        n.source for n in notes if not any(n is part for part in parts)
    ]
    if names:
        progress.warn(
            tr(
                "No series was found in {names}. The log says why.",
                names=listed([f"“{name}”" for name in names]),
            )
        )
    return _named(parts, request.known, progress)


def _named(
    parts: Sequence[SheetRecords], known: Sequence[str], progress: Progress
) -> list[SheetRecords]:
    """The parts, with an id for each gauge that its table did not name."""
    names = iter(name_gauges([part.clues for part in parts if part.clues], known))
    named = [
        replace(part, records=replace(part.records, gauges=[next(names)])) if part.clues else part
        for part in parts
    ]
    for part in named:
        if part.clues:
            progress.info(
                tr(
                    "“{layer}” is the record of gauge {id}.",
                    layer=part.source,
                    id=part.records.gauges[0],
                )
            )
    return named


def merge_parts(parts: Sequence[SheetRecords], progress: Progress = SILENT) -> Records:
    """All the gauges on one time axis. Where parts of one gauge overlap, their mean is taken."""
    if len(parts) == 1:
        return parts[0].records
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
                "{count} value(s) repeat a gauge and a time, and were merged by their mean.",
                count=repeats,
            )
        )
    means[counts == 0] = np.nan
    jalali = 2 * sum(part.records.jalali for part in parts) > len(parts)
    return Records(names, times, means, jalali)


def _two_series(gauge: str, first: str, second: str) -> KarizError:
    return KarizError(
        tr(
            "“{first}” and “{second}” give different values for gauge {id} at the same times. If "
            "they hold two variables, read one at a time; if two gauges, give each its own id.",
            first=first,
            second=second,
            id=gauge,
        )
    )
