"""What became of every number in a sheet."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from enum import Enum, auto

from ..parsing.ids import listed
from ..runtime.messages import tr
from .saved_reading import Use


class Fate(Enum):
    """The first two are used, and the rest are the reasons to leave a number out."""

    VALUE = auto()
    LABEL = auto()
    OUTSIDE = auto()
    FILTERED = auto()
    OTHER_COLUMN = auto()
    GAP_CODE = auto()
    UNDATED = auto()
    NO_GAUGE = auto()
    UNWANTED = auto()


@dataclass
class Account:
    """The use of each column, and how many cells with a digit met each fate.

    The reader fills it as it goes, so after a refusal it holds what was settled until then.
    `passed_over` names the other columns, `across` is one of `ACROSS`, and `lines` are the rows of
    the file that gave no value.
    """

    uses: dict[int, Use] = field(default_factory=dict)
    across: str = ""
    counts: Counter[Fate] = field(default_factory=Counter)
    passed_over: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    def entries(self) -> list[str]:
        """Each count with its fate, in words."""
        words = {
            Fate.VALUE: tr("read as values"),
            Fate.LABEL: tr("read as times, ids or units"),
            Fate.OUTSIDE: tr("in the header, or in titles, totals and notes"),
            Fate.FILTERED: tr("in rows that the filter leaves out"),
            Fate.OTHER_COLUMN: tr(
                "in fields that were passed over ({names})", names=listed(self.passed_over, 12)
            ),
            Fate.GAP_CODE: tr("codes for a gap"),
            Fate.UNDATED: tr("with no date, or one that does not exist"),
            Fate.NO_GAUGE: tr("with no gauge"),
            Fate.UNWANTED: tr("of gauges that were not asked for"),
        }
        return [f"{self.counts[fate]:,} {words[fate]}" for fate in Fate if self.counts[fate]]

    def sentence(self, name: str) -> str:
        """The account as the log states it."""
        return tr(
            "“{layer}” has {total:,} cells with numbers: {entries}.",
            layer=name,
            total=sum(self.counts.values()),
            entries="; ".join(self.entries()),
        )
