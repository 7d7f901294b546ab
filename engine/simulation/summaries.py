"""Summaries of realisations, accumulated as they come, so that none need be kept."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_number


def at_risk(values: Array, threshold: float, above: bool = False) -> Array:
    """Which values are at or below the threshold, or above it. Stacks are 32-bit, so it is too."""
    return (np.greater if above else np.less_equal)(
        values.astype(np.float32, copy=False), np.float32(threshold)
    )


def reaching(probability: Array, cutoff: float) -> Array:
    """Which probabilities are above zero and at least the cut-off."""
    return (probability >= cutoff - 1e-12) & (probability > 0)


class CellSummary:
    """The mean, the variance and the probability of each cell, as (cells,) arrays."""

    def __init__(self, cells: int, threshold: float, above: bool = False) -> None:
        self.count = 0
        self.threshold = check_number("threshold", threshold)
        self.above = above
        self.counts_at_risk: list[int] = []
        """For each realisation, its cells beyond the threshold."""
        self._first = np.zeros(cells, dtype=np.float32)
        self._sum, self._squares = np.zeros((2, cells))
        self._at_risk = np.zeros(cells, dtype=np.int32)

    def add(self, values: Array) -> None:
        """Take in one (cells,) realisation."""
        values = check_array("values", values, self._sum.shape)
        if not self.count:  # sums about the first one lose no digits to a large mean
            self._first[:] = values
        self.count += 1
        change = np.subtract(values, self._first, dtype=float)
        self._sum += change
        self._squares += np.square(change, out=change)
        beyond = at_risk(values, self.threshold, self.above)
        self._at_risk += beyond
        self.counts_at_risk.append(int(np.count_nonzero(beyond)))

    @property
    def mean(self) -> Array:
        """The E-type mean."""
        return self._first + self._sum / self.count

    @property
    def variance(self) -> Array:
        """The conditional variance, over count − 1; NaN for one realisation."""
        if self.count < 2:
            return np.full(len(self._sum), np.nan)
        return np.maximum(self._squares - self._sum**2 / self.count, 0) / (self.count - 1)

    @property
    def probability(self) -> Array:
        """P(Z ≤ threshold), or P(Z > threshold) if `above`."""
        return self._at_risk / self.count
