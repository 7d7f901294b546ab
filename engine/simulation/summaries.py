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


class CellSummary:
    """The mean, the variance and the probability of each cell, as (cells,) arrays."""

    def __init__(self, cells: int, threshold: float) -> None:
        self.count, self.threshold = 0, check_number("threshold", threshold)
        self.counts_below: list[int] = []
        """For each realisation, its cells at or below the threshold."""
        self._first = np.zeros(cells, dtype=np.float32)
        self._sum, self._squares = np.zeros((2, cells))
        self._below = np.zeros(cells, dtype=np.int32)

    def add(self, values: Array) -> None:
        """Take in one (cells,) realisation."""
        values = check_array("values", values, self._sum.shape)
        if not self.count:  # sums about the first one lose no digits to a large mean
            self._first[:] = values
        self.count += 1
        change = np.subtract(values, self._first, dtype=float)
        self._sum += change
        self._squares += np.square(change, out=change)
        below = at_risk(values, self.threshold)
        self._below += below
        self.counts_below.append(int(np.count_nonzero(below)))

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
        """P(Z ≤ threshold)."""
        return self._below / self.count
