"""A network's kriging weights and variances at many places, kept up by rank-one updates."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.jit import kernel
from ..runtime.lanes import lanes
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import map_chunks
from .acceptance import Criterion

_CHUNK = 16384


class Network:
    """Gauges can be removed and added without solving again.

    Row 0 of `inverse` and of `weights` is the Lagrange multiplier, and row 1 + i is gauge i.
    `labels` follows the gauges, whose order changes as they come and go.
    """

    def __init__(
        self, criterion: Criterion, gauges: Array, places: Array, progress: Progress = SILENT
    ) -> None:
        self.criterion, self.places, self.gauges = criterion, places, gauges.copy()
        self.labels: Array = np.arange(len(gauges))
        self._progress = progress.quiet()
        self.inverse = _bordered_inverse(criterion, gauges)
        self._storage: Array = np.empty((len(gauges) + 1, len(places)))
        self.variance = np.empty(len(places))

        def solve(part: slice) -> None:
            right = self._right_side(places[part])
            self._storage[:, part] = weights = self.inverse @ right
            self.variance[part] = 1 - np.einsum("ij,ij->j", weights, right)

        map_chunks(solve, len(places), max(120_000 // len(gauges), 128), progress, pooled=False)

    def __len__(self) -> int:
        return len(self.gauges)

    @property
    def weights(self) -> Array:
        """(1 + gauges, places)."""
        return self._storage[: len(self) + 1]

    @property
    def removal_costs(self) -> Array:
        """Without gauge i, a variance rises by this times the square of its weight there."""
        return 1 / np.diagonal(self.inverse)[1:]

    def variance_without(self, gauge: int) -> Array:
        """The variances if one gauge were removed."""
        return self.variance + self.weights[1 + gauge] ** 2 * self.removal_costs[gauge]

    def error_covariance(self, sites: Array, places: Array, without: int | None = None) -> Array:
        """The covariances of the errors at two sets of the places, if a gauge were removed."""
        covariance = self.criterion.correlation(self.places[sites], self.places[places])
        right, weights = self._right_side(self.places[sites]), self.weights.take(places, axis=1)
        if without is not None:
            right[1 + without] -= self.weights[1 + without, sites] * self.removal_costs[without]
        covariance -= right.T @ weights
        return covariance

    def remove(self, gauge: int) -> None:
        """Take a gauge out. The last gauge takes its position."""
        self._subtract(*self.begin_removal(gauge))

    def begin_removal(self, gauge: int) -> tuple[Array, Array]:
        """All of `remove` but subtracting the outer product of these two from `weights`."""
        row, last = 1 + gauge, len(self)
        self.variance = self.variance_without(gauge)
        column, lost = self.inverse[row] / self.inverse[row, row], self.weights[row].copy()
        self._storage[row] = self._storage[last]
        order = np.arange(last)
        order[row : row + 1] = last
        self.inverse = (self.inverse - np.outer(column, self.inverse[row]))[np.ix_(order, order)]
        self.gauges, self.labels = self.gauges[order[1:] - 1], self.labels[order[1:] - 1]
        return column[order], lost

    def add(self, site: int, label: int) -> None:
        """Put a gauge at one of the places."""
        point, variance = self.places[[site]], self.variance[site]
        own = self.weights[:, site].copy()
        covariance = self.criterion.correlation(point, self.places)[0]
        covariance -= np.einsum("i,ij->j", self._right_side(point)[:, 0], self.weights)
        self._subtract(own, covariance / variance)
        self.variance = self.variance - covariance**2 / variance
        if len(self._storage) == len(own):
            self._storage = np.concatenate([self._storage, np.empty((32, len(self.places)))])
        self._storage[len(own)] = covariance / variance
        border = np.append(own, -1.0)
        self.inverse = np.pad(self.inverse, (0, 1)) + np.outer(border, border) / variance
        self.gauges, self.labels = np.vstack([self.gauges, point]), np.append(self.labels, label)

    def _right_side(self, points: Array) -> Array:
        return np.vstack([np.ones(len(points)), self.criterion.correlation(self.gauges, points)])

    def _subtract(self, column: Array, row: Array) -> None:
        weights = self.weights

        def update(part: slice) -> None:
            subtract_outer(weights, column, row, part.start, part.stop)

        map_chunks(update, len(row), _CHUNK, self._progress, pooled=weights.size > 2e6)


def _bordered_inverse(criterion: Criterion, gauges: Array) -> Array:
    system = criterion.system(gauges)
    mean = system.weights(np.zeros((1, len(gauges))), np.ones((1, 1)))
    return np.block([[-mean @ system.covariance @ mean.T, mean], [mean.T, system.precision()]])


@kernel
def subtract_outer(matrix: Array, column: Array, row: Array, start: int, stop: int) -> None:
    """matrix −= column·rowᵀ, in some of its columns."""
    for i in range(len(matrix)):
        line, factor = matrix[i], column[i]
        for j in lanes(start, stop):
            line[j] -= factor * row[j]
