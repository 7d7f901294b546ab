"""What a run says about doubtful records, and the gauges and periods that the user leaves out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...engine.parsing.calendars import date_texts
from ...engine.parsing.ids import listed
from ...engine.records import Records
from ...engine.records.exclusions import exclude, parse_exclusions
from ...engine.records.screening import CUMULATIVE, FLAT, NEGATIVE, OUTLIER, Flag, Screening
from ...engine.runtime.errors import naming
from ...engine.runtime.messages import log_only, tr
from ..framework import parameters as p
from ..framework.legends import plain_number, with_unit
from ..framework.run import Run

_MOST_TOLD = 3  # findings in a report's warning; the log has the rest
_MOST_LOGGED = 40


class RecordDoubt(NamedTuple):
    """What is doubtful in a gauge's record, and the `period` to leave out, as `EXCLUDE` takes it.

    It is `lasting` if it bears on much of the record.
    """

    gauge: str
    text: str
    period: str
    lasting: bool


def exclude_parameter() -> p.Parameter:
    """`EXCLUDE`."""
    help_text = tr(
        "Gauges, or periods of them, with semicolons between, such as A; B 2012..; C "
        "2015-03-01..2015-06-30. A * stands for every gauge."
    )
    return p.advanced(p.optional(p.text("EXCLUDE", tr("Records to leave out"), help_text)))


def without_excluded(run: Run, records: Records, others: Sequence[str] = ()) -> Records:
    """The records without what `EXCLUDE` names. It may also name `others`, which were not read."""
    if not run.given("EXCLUDE"):
        return records
    with naming(run.label("EXCLUDE")):
        exclusions = parse_exclusions(
            run.text("EXCLUDE"), [*dict.fromkeys([*records.gauges, *others])]
        )
        kept = exclude(records, exclusions, run.progress)
    run.warn(
        tr(
            "As asked, {count:,} value(s) (was|were) left out: {what}.",
            count=int(np.isfinite(records.values).sum() - np.isfinite(kept.values).sum()),
            what=run.text("EXCLUDE").strip(),
        )
    )
    return kept


def doubts(records: Records, screenings: Sequence[Screening]) -> Iterator[RecordDoubt]:
    """Each finding of the screening, in words."""
    for gauge, screening in zip(records.gauges, screenings):
        if found := screening.step_change:
            date = str(date_texts(np.array([found.time]), records.jalali)[0])
            facts = {"ratio": found.ratio, "date": date, "names": listed(found.neighbors)}
            text = (
                tr(
                    "from {date}, values are {ratio:.2g} times what they were, against {names}",
                    **facts,
                )
                if found.neighbors
                else tr(
                    "from {date}, values are {ratio:.2g} times what they were; no other record is "
                    "enough like it to tell whether the climate did that",
                    **facts,
                )
            )
            eve = date_texts(np.array([found.time - 1]), records.jalali)[0]
            early = 2 * found.position < found.curve.shape[1]  # the shorter side is the one to drop
            yield RecordDoubt(gauge, text, f"..{eve}" if early else f"{date}..", True)
        for flag in screening.flags:
            first, last = date_texts(np.array([flag.first, flag.last]), records.jalali).tolist()
            period = {FLAT: f"{first}..{last}", CUMULATIVE: ""}.get(flag.kind, first)
            text = _flag_text(flag, first, last, records.unit)
            yield RecordDoubt(gauge, text, period, flag.kind == CUMULATIVE)


def warn_of_doubts(run: Run, records: Records, screenings: Sequence[Screening]) -> None:
    """Name the doubtful gauges in the log and the report, and say how to leave them out."""
    found = list(doubts(records, screenings))
    if not found:
        return
    first: dict[str, RecordDoubt] = {}
    for doubt in sorted(found, key=lambda doubt: not doubt.lasting):
        first.setdefault(doubt.gauge, doubt)
    named = list(first.values())
    told = len(named) if len(named) <= _MOST_TOLD else sum(d.lasting for d in named[:_MOST_TOLD])
    texts = [f"{doubt.gauge}: {doubt.text}" for doubt in named]
    others = [listed([doubt.gauge for doubt in named[told:]], _MOST_LOGGED)]
    run.warn(
        tr(
            "{count} record(s) (deserves|deserve) a look, and (was|were) used unchanged: {names}.",
            count=len(named),
            names="; ".join(filter(None, texts[:told] + others)),
        )
    )
    for text in texts[told:_MOST_LOGGED]:
        run.warn(log_only(f"{text}."))
    doubt = named[0]
    run.warn(
        log_only(
            tr(
                "To leave out a gauge or a period, enter it under {parameter}, such as: {example}",
                parameter=run.label("EXCLUDE"),
                example=f"{doubt.gauge} {doubt.period}".strip(),
            )
        )
    )


def _flag_text(flag: Flag, first: str, last: str, unit: str) -> str:
    facts = {
        "count": flag.count,
        "value": with_unit(plain_number(flag.value, 4), unit),
        "when": first if first == last else tr("{first} to {last}", first=first, last=last),
    }
    return {
        FLAT: tr("{count} values in a row are {value} ({when})", **facts),
        OUTLIER: tr("{count} value(s) (stands|stand) far apart, such as {value} ({when})", **facts),
        NEGATIVE: tr("{count} value(s) (is|are) negative, such as {value} ({when})", **facts),
        CUMULATIVE: tr("it never falls, except to restart, so it looks cumulative"),
    }[flag.kind]
