"""Probabilities of passing a threshold at points that were left out, beside what happened."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from .summaries import at_risk, reaching


@dataclass(frozen=True)
class Forecasts:
    """The (points,) `chances` of being at or below a threshold, and whether each `happened`."""

    threshold: float
    chances: Array
    happened: Array

    @classmethod
    def of(cls, simulated: Array, truth: Array, threshold: float) -> Forecasts:
        """Count (realisations, points) values, beside the (points,) true ones."""
        return cls(threshold, at_risk(simulated, threshold).mean(axis=0), at_risk(truth, threshold))

    @classmethod
    def pooled(cls, parts: Sequence[Forecasts | None], threshold: float) -> Forecasts | None:
        """Average several simulations; None unless all have this threshold and the same points."""
        known = [part for part in parts if part and part.threshold == threshold]
        if not known or len(known) < len(parts):
            return None
        if not all(np.array_equal(part.happened, known[0].happened) for part in known):
            return None
        return cls(threshold, np.mean([part.chances for part in known], axis=0), known[0].happened)

    def reversed(self) -> Forecasts:
        """The same for being above the threshold."""
        return Forecasts(self.threshold, 1 - self.chances, ~self.happened)

    @property
    def rarer_count(self) -> int:
        """The number of points on the side of the threshold that has fewer."""
        return int(min(self.happened.sum(), (~self.happened).sum()))

    @property
    def auc(self) -> float:
        """The area under the ROC curve: how often a point that passed had the higher chance."""
        if not self.rarer_count:
            return math.nan
        others = np.sort(self.chances[~self.happened])
        ranks = [np.searchsorted(others, self.chances[self.happened], s) for s in ("left", "right")]
        return float(np.mean(ranks)) / len(others)

    @property
    def excess(self) -> float:
        """How many more points passed than the chances foretold."""
        return float(self.happened.sum() - self.chances.sum())

    @property
    def excess_deviation(self) -> float:
        """The standard deviation of the `excess`, were the chances right."""
        return math.sqrt(self.chances @ (1 - self.chances))

    def outcomes(self, cutoff: float) -> tuple[int, int]:
        """Count the points whose chance reaches the cut-off, and those of them that passed."""
        flagged = reaching(self.chances, cutoff)
        return int(flagged.sum()), int(self.happened[flagged].sum())
