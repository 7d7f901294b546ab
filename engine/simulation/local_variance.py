"""The proportional effect: a local variance of the normal scores that varies over the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.threads import map_chunks

_NEAREST = 20
"""With tapered weights they count as about 10, which know a variance to within a half."""
_SHRINKAGES = (3.0, 10.0)
"""How many samples the overall variance may count for, beside the near ones."""
_LEAST_GAIN = 6.0
"""The fall in deviance that a pattern must earn. Fields with none seldom reach it."""


@dataclass(frozen=True)
class ProportionalEffect:
    """Scales each cell's kriging standard deviation by the leave-one-out errors around it."""

    points: Array  # (n, 2)
    weights: Array  # (n,) declustering weights
    squares: Array  # (n,) squared z-scores, with a declustered mean of 1
    shrinkage: float

    @classmethod
    def of(cls, points: Array, weights: Array, squares: Array) -> ProportionalEffect | None:
        """Fit the effect; None unless each sample's neighbours predict the size of its error."""
        if len(points) <= 2 * _NEAREST:
            return None
        squares = squares / np.average(squares, weights=weights)
        near = NeighborSearch(points).others(np.arange(len(points)), _NEAREST)

        def deviance(spread: ProportionalEffect) -> float:
            variances = spread._variances(points, near)
            return float(np.sum(np.log(variances) + squares / variances))

        best = min((cls(points, weights, squares, count) for count in _SHRINKAGES), key=deviance)
        uniform = len(points) * (np.log(squares.mean()) + 1)
        return best if deviance(best) < uniform - _LEAST_GAIN else None

    def at(self, places: Array, progress: Progress) -> Array:
        """The (m,) factors on the standard deviation at (m, 2) places."""
        search = NeighborSearch(self.points)

        def variances(part: slice) -> Array:
            return self._variances(places[part], search.nearest(places[part], _NEAREST))

        parts = map_chunks(variances, len(places), 8192, progress)
        return np.sqrt(np.concatenate([[], *parts])).astype(np.float32)

    def _variances(self, places: Array, near: Array) -> Array:
        """Average the nearby squared z-scores, with a taper that leaves no steps in the map."""
        x, y = (self.points[:, axis].take(near) - places[:, axis, None] for axis in (0, 1))
        distances, weights = x * x + y * y, self.weights.take(near)
        weights *= 1 - distances / np.maximum(distances[:, -1:], 1e-12) + 1e-12
        local = (weights * self.squares.take(near)).sum(axis=1) / weights.sum(axis=1)
        return (_NEAREST / 2 * local + self.shrinkage) / (_NEAREST / 2 + self.shrinkage)
