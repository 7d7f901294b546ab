"""One reading of one sheet, with all that the window shows of it. Nothing here touches a widget."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path

import numpy as np

from ...algorithms.io.files import TableFile, sheet_of, stem
from ...engine.parsing.delimited import MAX_BYTES
from ...engine.parsing.layout import Row
from ...engine.parsing.qualifiers import code_warnings
from ...engine.parsing.sheets import Sheet
from ...engine.parsing.table_finder import TableOptions
from ...engine.records import Records
from ...engine.records.account import Account
from ...engine.records.merging import NamedSheet, clues_of
from ...engine.records.naming import name_gauges
from ...engine.records.reading import Request, read_sheet
from ...engine.records.saved_reading import Reading, Use
from ...engine.runtime.errors import CancelledError, KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress

SHOWN_ROWS = 5000
_QUICK_BYTES = 400_000
_PARAMETER = re.compile(r" ?\[[A-Z_]+\]")


@dataclass(frozen=True)
class LoadedSheet:
    """The first `rows` of the sheet `tab`, and its table or else the `refusal` to find one.

    Unless it is `whole`, the table is that of the file's start alone.
    """

    path: Path
    tab: str
    options: TableOptions
    whole: bool = True
    tabs: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    sheet: Sheet | None = None
    warnings: list[str] = field(default_factory=list)
    refusal: str = ""


@dataclass(frozen=True)
class Inspection:
    """What a reading makes of a sheet: its `records`, or else a `refusal`."""

    loaded: LoadedSheet
    account: Account
    records: Records | None
    warnings: list[str]
    refusal: str

    def uses(self) -> dict[int, Use]:
        """The use of each column that has one, by its position in the file, from 0."""
        places = self.loaded.sheet.places if self.loaded.sheet else []
        return {places[column]: use for column, use in self.account.uses.items()}


def load_sheet(
    path: Path, tab: str, options: TableOptions, whole: bool, progress: Progress
) -> LoadedSheet:
    """The sheet named `tab`, or else the first with rows. Unless `whole`, a large file's start."""
    loaded = LoadedSheet(path, tab, options)
    progress = replace(progress, warn=loaded.warnings.append)
    file = TableFile(path, stem(path.name), options=options)
    try:
        cut = not whole and file.is_text and path.stat().st_size > _QUICK_BYTES // 10
        with closing(file.tabs(progress, _QUICK_BYTES if cut else MAX_BYTES)) as tabs:
            for found in tabs:
                loaded.tabs.append(found.name)
                if loaded.rows or tab not in ("", found.name):
                    continue
                rest: Iterator[Row] = iter(found.rows)
                loaded.rows.extend(islice(rest, SHOWN_ROWS))
                rest = rest if whole else iter([])
                complete = whole or not (cut or len(loaded.rows) == SHOWN_ROWS)
                loaded = replace(loaded, tab=found.name, whole=complete)
                name = file.name if found.alone else f"{file.name}: {found.name}"
                try:
                    sheet = sheet_of(found._replace(rows=chain(loaded.rows, rest)), name, progress)
                    loaded = replace(loaded, sheet=sheet)
                except KarizError as error:
                    loaded = replace(loaded, refusal=_refusal(error))
    except (KarizError, OSError) as error:
        return replace(loaded, refusal=_refusal(error))
    return loaded


def inspect(loaded: LoadedSheet, reading: Reading, progress: Progress) -> Inspection:
    """Read a sheet as a run would with this saved reading."""
    account = Account()
    warnings = list(loaded.warnings)
    records = None
    refusal = loaded.refusal or (tr("The file holds no table.") if not loaded.sheet else "")
    if loaded.sheet and not refusal:
        try:
            progress = replace(progress, warn=warnings.append)
            records = _records(loaded, loaded.sheet, reading, progress, account)
            warnings += code_warnings(records.values)
        except KarizError as error:
            refusal = _refusal(error)
    warnings = [_PARAMETER.sub("", text) for text in dict.fromkeys(warnings)]
    return Inspection(loaded, account, records, warnings, refusal)


def _records(
    loaded: LoadedSheet, sheet: Sheet, reading: Reading, progress: Progress, account: Account
) -> Records:
    part = read_sheet(sheet, Request(reading=reading), progress, account)
    if not np.isfinite(part.records.values).any():
        raise KarizError(tr("“{layer}” has dates, but no values for any gauge.", layer=sheet.name))
    if part.header is None:
        return part.records
    source = NamedSheet(sheet, stem(loaded.path.name), loaded.tab, loaded.path.parent.parts[-1:])
    siblings = [source._replace(tab=tab) for tab in loaded.tabs if tab != loaded.tab][:1]
    clues = [clues_of(own, part) for own in (source, *siblings)]
    return replace(part.records, gauges=name_gauges(clues, (), reading.gauge_from)[:1])


def _refusal(error: Exception) -> str:
    """The message, without the names that parameters have in scripts."""
    if isinstance(error, CancelledError):
        raise error
    return _PARAMETER.sub("", str(error))
