"""Gauges, and periods of gauges, that the user leaves out: `A; B 2012..; C 2015-03..2015-06`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..parsing.dates import real_days
from ..parsing.ids import listed, match_ids
from ..parsing.numbers import latin_digits
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from .table import Records

EVERY_GAUGE = "*"
_TIME = r"\d{4}(?:[-/]\d\d?(?!\d)){0,2}"
_PERIOD = re.compile(
    rf"(?:(?:from|since|از) *)?({_TIME})? *(\.\.+|…|to|until|تا|[-–/:,~ ])? *({_TIME})?"
)


class Exclusion(NamedTuple):
    """A gauge from the day number `start` until before `end`."""

    gauge: str
    start: float = -np.inf
    end: float = np.inf


def parse_exclusions(text: str, gauges: Sequence[str]) -> list[Exclusion]:
    """Read entries that are separated by semicolons. Each is an id, and perhaps a period.

    >>> parse_exclusions("a; B: 1970-01-03..1970-02", ["A", "B"])
    [Exclusion(gauge='A', start=-inf, end=inf), Exclusion(gauge='B', start=2.0, end=59.0)]
    """
    found: list[Exclusion] = []
    for entry in filter(None, map(str.strip, re.split("[;؛\n]", text))):
        whole = _exclusion(entry, gauges)
        pieces = [whole] if whole else [_exclusion(p, gauges) for p in re.split("[,،]", entry)]
        if not all(pieces):
            raise KarizError(
                tr(
                    "“{text}” is no gauge of the series, nor a gauge with a period. Write it like "
                    "{example}. The gauges are: {names}.",
                    text=entry,
                    example="A; B 2012..; C 2015-03-01..2015-06-30",
                    names=listed(gauges),
                )
            )
        found += filter(None, pieces)
    return found


def exclude(
    records: Records, exclusions: Sequence[Exclusion], progress: Progress = SILENT
) -> Records:
    """The records without those gauges, and with gaps in those periods."""
    values, gone = records.values.copy(), set()
    for gauge, start, end in exclusions:
        rows = [row for row, name in enumerate(records.gauges) if gauge in (name, EVERY_GAUGE)]
        rows = rows or [row for row in match_ids([gauge], records.gauges).tolist() if row >= 0]
        cells = np.ix_(
            np.array(rows, int), np.flatnonzero((records.times >= start) & (records.times < end))
        )
        if rows and not np.isfinite(values[cells]).any():
            progress.warn(tr("{id} has no values in the period to leave out.", id=gauge))
        values[cells] = np.nan
        gone.update(rows if np.isinf([start, end]).all() else [])
    if not np.isfinite(values).any():
        raise KarizError(tr("No value is left."))
    kept = [row for row in range(len(values)) if row not in gone]
    return replace(records, flows=values).take(kept)


def _exclusion(entry: str, gauges: Sequence[str]) -> Exclusion | None:
    """The longest start of the entry that is an id, if the rest is a period."""
    entry = entry.strip()
    cuts = [len(entry), *reversed([match.start() for match in re.finditer(r"[\s:@=(\[]", entry)])]
    for cut in cuts:
        name = entry[:cut].strip(" :\"'“”«»")
        row = match_ids([name], gauges)[0]
        period = _period(latin_digits(entry[cut:]).lower().strip(" :@=()[]"))
        if period and (row >= 0 or name == EVERY_GAUGE):
            return Exclusion(gauges[row] if row >= 0 else name, *period)
    return None


def _period(text: str) -> tuple[float, float] | None:
    """From the start of the first year, month or day to the end of the last."""
    match = _PERIOD.fullmatch(text)
    if not match:
        return None
    first, link, last = match.groups()
    if not link and not text.startswith(("from", "since", "از")):
        last = first
    start = _bounds(first)[0] if first else -np.inf
    end = _bounds(last)[1] if last else np.inf
    return (start, end) if start < end and (first or last or not text) else None


def _bounds(time: str) -> tuple[float, float]:
    """The first day of a year, month or day, and the first after it; NaN if it does not exist."""
    parts = list(map(int, re.split("[-/]", time)))
    year, month, day = (*parts, 1, 1)[:3]
    following = (year + 1, 1) if len(parts) == 1 or month == 12 else (year, month + 1)
    start, end = real_days(*np.array([[year, month, day], [*following, 1]]).T).tolist()
    return start, start + 1 if len(parts) == 3 else end + 0 * start
