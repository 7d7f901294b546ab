"""Whether simulated intervals hold the true values as often as they claim."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr


@dataclass(frozen=True)
class Accuracy:
    """The accuracy plot: for each probability p, the share held and the mean width."""

    probability: Array
    held: Array
    width: Array
    uncertainty: float
    mean_error: float
    rmse: float

    @classmethod
    def of(cls, simulated: Array, truth: Array) -> Accuracy:
        """For (realisations, points) values.

        A true value takes a rank among its realisations. If it ties with some, it is spread evenly
        over the tied ranks, and counts as held by the part of them that an interval covers.
        """
        count = len(simulated)
        if count < 2:
            raise KarizError(
                tr("Intervals need at least 2 realisations, and about 100 to be trusted.")
            )
        simulated, rounded = simulated.astype(np.float32), truth.astype(np.float32)
        low = (simulated < rounded).sum(axis=0) / (count + 1)
        high = ((simulated <= rounded).sum(axis=0) + 1) / (count + 1)
        probability = np.arange(1, 100) / 100
        start, end = (1 - probability) / 2, (1 + probability) / 2
        inside = np.maximum(np.minimum(high, end[:, None]) - np.maximum(low, start[:, None]), 0) / (
            high - low
        )
        widths = np.quantile(simulated, end, axis=0) - np.quantile(simulated, start, axis=0)
        totals = inside.sum(axis=1)
        width = (inside * widths).sum(axis=1) / np.where(totals > 0, totals, np.nan)
        errors = simulated.mean(axis=0, dtype=float) - truth
        uncertainty = float(simulated.var(axis=0, ddof=1, dtype=float).mean())
        rmse = float(np.sqrt(np.mean(errors**2)))
        return cls(probability, inside.mean(axis=1), width, uncertainty, float(errors.mean()), rmse)

    @property
    def goodness(self) -> float:
        """G = 1 − ∫(3a − 2)(ξ − p)dp: intervals that are too narrow cost double."""
        gap = self.held - self.probability
        return 1 - float(np.where(gap >= 0, gap, -2 * gap).sum()) / 100
