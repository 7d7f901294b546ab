"""What a criterion allows, in the unit of the rainfall."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..runtime.messages import tr
from ..statistics.verdict import CAUTION, Verdict
from ..variogram.files import LOG, RAW, STANDARDISED, Described
from .acceptance import Criterion

HIGH_SILL = 1.15
"""Times the data's variance. Sampling alone seldom lifts a pooled sill so far."""
_LOOSEST = 0.5
"""Of the driest gauge's rainfall. A wider tolerance cannot tell a drought there from a wet year."""


def rainfall_per_unit(values: Described) -> float | None:
    """Convert an error of 1 on a model's scale to rainfall, at its mean; None if not known."""
    return {LOG: values.mean, STANDARDISED: values.deviation, RAW: 1.0}.get(values.scale)


@dataclass(frozen=True)
class Tolerance:
    """The allowed error, and the rainfall itself, at a gauge of mean rainfall and at the driest."""

    at_mean: float
    mean: float
    at_driest: float
    driest: float

    @classmethod
    def of(cls, criterion: Criterion, values: Described) -> Tolerance | None:
        """Convert a criterion to the rainfall's unit; None if too little is known of the values."""
        mean, driest = values.mean, values.lowest
        if mean is None or driest is None or mean <= 0:
            return None
        width = criterion.k * math.sqrt(criterion.model.sill)
        if criterion.percent is not None or values.scale == LOG:
            share = math.expm1(width) if criterion.percent is None else criterion.percent / 100
            return cls(share * mean, mean, share * driest, driest)
        factor = rainfall_per_unit(values)
        return None if factor is None else cls(width * factor, mean, width * factor, driest)

    @property
    def share_of_driest(self) -> float:
        """Infinite if that gauge had no rain."""
        return self.at_driest / self.driest if self.driest > 0 else math.inf

    def verdicts(self, chosen: bool = False) -> list[Verdict]:
        """Caution against a tolerance too wide to mean much; `chosen` if the network set it."""
        if self.share_of_driest <= _LOOSEST:
            return []
        if chosen:
            reason = tr(
                "The gauges are so sparse that errors of over half the rainfall are common."
            )
            return [Verdict(CAUTION, reason, tr("Only more gauges can change that."))]
        return [
            Verdict(
                CAUTION,
                tr("The allowed error is over half of the rainfall at the driest gauge."),
                tr("Ask for a smaller error, as a percentage of the local rainfall."),
            )
        ]
