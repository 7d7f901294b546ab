"""How far a result can be trusted, in one word and with the reasons."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ..runtime.messages import tr

GOOD, CAUTION, POOR = GRADES = ("good", "caution", "poor")


@dataclass(frozen=True)
class Verdict:
    """How far to trust a result: one of the `GRADES`, and why and what to try, as sentences."""

    grade: str
    reason: str
    advice: str = ""

    @classmethod
    def worst(cls, verdicts: Iterable[Verdict]) -> Verdict:
        """The lowest grade, with the reasons and advice of all that are not good, worst first.

        If all are good, the first speaks for them.
        """
        ranked = sorted(verdicts, key=lambda verdict: -GRADES.index(verdict.grade))
        kept = [verdict for verdict in ranked if verdict.grade != GOOD] or ranked[:1]
        reasons = dict.fromkeys(verdict.reason for verdict in kept)
        advice = dict.fromkeys(verdict.advice for verdict in kept if verdict.advice)
        return cls(ranked[0].grade, " ".join(reasons), " ".join(advice))

    @property
    def title(self) -> str:
        """The grade as users see it."""
        return {GOOD: tr("Good"), CAUTION: tr("Caution"), POOR: tr("Poor")}[self.grade]

    def __str__(self) -> str:
        return f"{self.title}: {self.reason} {self.advice}".strip()
