"""A network's kriging weights and variances at many places, kept up by rank-one updates."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.jit import kernel, numba_if
from ..runtime.lanes import lanes
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import map_chunks
from .acceptance import SLOPE_PRECISION, Criterion

NUMBA_WEIGHTS = 500_000
"""Gauges times places. With fewer, a whole design takes NumPy less than loading numba does."""
_CHUNK = 16384  # places whose row of weights stays in the cache


class Network:
    """Gauges can be removed and added without solving again.

    The first `border` rows of `inverse` and of `weights` are Lagrange multipliers, one for the
    mean and one for any drift, and row `border` + i is gauge i.
    `labels` follows the gauges, whose order changes as they come and go.
    """

    def __init__(
        self, criterion: Criterion, gauges: Array, places: Array, progress: Progress = SILENT
    ) -> None:
        self.criterion, self.places, self.gauges = criterion, places, gauges.copy()
        self.labels: Array = np.arange(len(gauges))
        self._progress = progress.quiet()
        self._drift = criterion.drift(places).T
        self.border = len(self._drift)
        self.inverse = _bordered_inverse(criterion, gauges)
        self._storage: Array = np.empty((len(self.inverse), len(places)))
        self.variance = np.empty(len(places))

        def solve(part: slice) -> None:
            right = self._right_side(part)
            self._storage[:, part] = weights = self.inverse @ right
            self.variance[part] = 1 - np.einsum("ij,ij->j", weights, right)

        map_chunks(solve, len(places), max(120_000 // len(gauges), 128), progress, pooled=False)

    def __len__(self) -> int:
        return len(self.gauges)

    @property
    def weights(self) -> Array:
        """(border + gauges, places)."""
        return self._storage[: len(self) + self.border]

    @property
    def removal_costs(self) -> Array:
        """Without gauge i, a variance rises by this times the square of its weight there."""
        return 1 / np.diagonal(self.inverse)[self.border :]

    def variance_without(self, gauge: int) -> Array:
        """The variances if one gauge were removed."""
        return self.variance + self.weights[self.border + gauge] ** 2 * self.removal_costs[gauge]

    def error_covariance(self, sites: Array, places: Array, without: int | None = None) -> Array:
        """The covariances of the errors at two sets of the places, if a gauge were removed."""
        covariance = self.criterion.correlation(self.places[sites], self.places[places])
        right, weights = self._right_side(sites), self.weights.take(places, axis=1)
        if without is not None:
            row = self.border + without
            right[row] -= self.weights[row, sites] * self.removal_costs[without]
        covariance -= right.T @ weights
        return covariance

    def removal_factor(self, gauges: Array) -> Array:
        """(gauges, places) F: without all of these gauges, the errors' covariance rises by FᵀF."""
        rows = self.border + gauges
        return (
            np.linalg.inv(np.linalg.cholesky(self.inverse[np.ix_(rows, rows)])) @ self.weights[rows]
        )

    def remove(self, gauge: int) -> None:
        """Take a gauge out. The last gauge takes its position."""
        self._subtract(*self.begin_removal(gauge))

    def begin_removal(self, gauge: int) -> tuple[Array, Array]:
        """All of `remove` but subtracting the outer product of these two from `weights`."""
        row, last = self.border + gauge, len(self.inverse) - 1
        self.variance = self.variance_without(gauge)
        column, lost = self.inverse[row] / self.inverse[row, row], self.weights[row].copy()
        self._storage[row] = self._storage[last]
        order = np.arange(last)
        order[row : row + 1] = last
        self.inverse = (self.inverse - np.outer(column, self.inverse[row]))[np.ix_(order, order)]
        left = order[self.border :] - self.border
        self.gauges, self.labels = self.gauges[left], self.labels[left]
        return column[order], lost

    def add(self, site: int, label: int) -> None:
        """Put a gauge at one of the places."""
        point, variance = self.places[[site]], self.variance[site]
        weights = self.weights[:, site].copy()
        covariance = self.criterion.correlation(point, self.places)[0]
        covariance -= np.einsum("i,ij->j", self._right_side([site])[:, 0], self.weights)
        self._subtract(weights, covariance / variance)
        self.variance = self.variance - covariance**2 / variance
        if len(self._storage) == len(weights):
            self._storage = np.concatenate([self._storage, np.empty((32, len(self.places)))])
        self._storage[len(weights)] = covariance / variance
        border = np.append(weights, -1.0)
        self.inverse = np.pad(self.inverse, (0, 1)) + np.outer(border, border) / variance
        self.gauges, self.labels = np.vstack([self.gauges, point]), np.append(self.labels, label)

    def _right_side(self, places: Array | slice | list[int]) -> Array:
        correlation = self.criterion.correlation(self.gauges, self.places[places])
        return np.vstack([self._drift[:, places], correlation])

    def _subtract(self, column: Array, row: Array) -> None:
        weights = self.weights

        def update(part: slice) -> None:
            subtract_outer(weights, column, row, part.start, part.stop)

        with numba_if(weights.size > NUMBA_WEIGHTS):
            map_chunks(update, len(row), _CHUNK, self._progress, pooled=weights.size > 2e6)


def _bordered_inverse(criterion: Criterion, gauges: Array) -> Array:
    system = criterion.system(gauges)
    mean = system.weights(np.zeros((1, len(gauges))), np.ones((1, 1)))
    inverse = np.block([[-mean @ system.covariance @ mean.T, mean], [mean.T, system.precision()]])
    if criterion.terrain is None:
        return inverse
    heights = np.append(0.0, criterion.terrain(gauges))  # a second border, by block inversion
    solved = inverse @ heights
    border = np.insert(solved, 1, -1.0)
    padded = np.insert(np.insert(inverse, 1, 0.0, axis=0), 1, 0.0, axis=1)
    return padded - np.outer(border, border) / (SLOPE_PRECISION + heights @ solved)


@kernel
def subtract_outer(matrix: Array, column: Array, row: Array, start: int, stop: int) -> None:
    """matrix −= column·rowᵀ, in some of its columns."""
    for i in range(len(matrix)):
        line, factor = matrix[i], column[i]
        for j in lanes(start, stop):
            line[j] -= factor * row[j]
