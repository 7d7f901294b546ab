"""The event whose chance is mapped: a variable being beyond a threshold."""

from __future__ import annotations

from dataclasses import dataclass

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..report.document import amount


@dataclass(frozen=True)
class Event:
    """A variable being at or below a threshold, or above it."""

    variable: str
    unit: str
    threshold: float
    above: bool = False

    def __str__(self) -> str:
        facts = {"what": self.variable, "limit": amount(self.threshold, self.unit, 6)}
        if self.above:
            return tr("{what} is above {limit}", **facts)
        return tr("{what} is at most {limit}", **facts)

    @property
    def formula(self) -> str:
        """The name of the probability band, which is the same in every language."""
        return f"P(Z {'>' if self.above else '≤'} {self.threshold:g})"

    @property
    def chance(self) -> str:
        """The name of the probability map."""
        return tr("Chance that {event}", event=str(self))

    @property
    def sample_labels(self) -> tuple[str, str]:
        """What a legend calls the samples that are not beyond the threshold, and those that are."""
        limit = amount(self.threshold, self.unit, 6)
        below = tr("Sample of at most {limit}", limit=limit)
        above = tr("Sample above {limit}", limit=limit)
        return (below, above) if self.above else (above, below)


def side_parameter() -> p.Parameter:
    """Declare `SIDE`."""
    return p.choice(
        "SIDE",
        tr("The risk is to be"),
        tr("Which side of the threshold is the bad one."),
        [tr("At or below the threshold"), tr("Above the threshold")],
    )


def warn_if_outside(run: Run, threshold: float, values: Array) -> None:
    """Warn of a threshold beyond the samples, where a probability rests on the assumed tail."""
    if not values.min() <= threshold <= values.max():
        run.warn(
            tr(
                "The threshold {threshold:g} lies outside the samples, which run from {low:g} to "
                "{high:g}. Its probabilities rest on an assumed tail, not on data. Check its unit.",
                threshold=threshold,
                low=values.min(),
                high=values.max(),
            )
        )
