"""Sequential Gaussian simulation."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.jit import kernel
from ..runtime.lanes import lanes
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..statistics.distribution import normal_scores
from ..variogram.model import Variogram
from .data import Conditioning
from .path import Plan
from .sequential import Simulation

_TABLE_SIZE, _TABLE_END = 2**16, 5.5


class GaussianField(Simulation):
    """A field with mean 0 and variance 1, conditioned on scores; on none, it is unconditional."""

    def __init__(self, points: Array, scores: Array, model: Variogram) -> None:
        super().__init__(points, scores, scores, [model])

    def _noise(self, stream: np.random.Generator, count: int) -> Array:
        return stream.standard_normal(count, dtype=np.float32)

    def _draw(self, codes: Array, plan: Plan, first: int, part: slice) -> None:
        _propagate(
            codes, plan.neighbors, plan.weights, plan.deviation, first, part.start, part.stop
        )

    def _decode(self, codes: Array) -> Array:
        return codes


class GaussianSimulation(GaussianField):
    """Normal scores, a Gaussian field, and the way back. `model` is that of the scores."""

    def __init__(
        self, data: Conditioning, model: Variogram | None = None, progress: Progress = SILENT
    ) -> None:
        self.scores = normal_scores(data.points, data.values, data.weights)
        if model is not None and 0.25 < abs(model.sill - 1) < np.inf:
            progress.warn(
                tr(
                    "The variogram's sill is {sill:.3g}, but that of normal scores is 1. It was "
                    "rescaled; check that it was fitted to normal scores.",
                    sill=model.sill,
                )
            )
        model = model or data.automatic_model(self.scores, ("spherical", "exponential"), progress)
        super().__init__(data.points, self.scores, model)
        self.values = data.values
        scores = ((np.arange(_TABLE_SIZE) + 0.5) / _TABLE_SIZE * 2 - 1) * _TABLE_END
        self._table = data.distribution.quantile(special.ndtr(scores)).astype(np.float32)

    def _decode(self, codes: Array) -> Array:
        position = (codes + np.float32(_TABLE_END)) * np.float32(_TABLE_SIZE / 2 / _TABLE_END)
        return self._table.take(position.astype(np.intp), mode="clip")


@kernel
def _propagate(
    codes: Array,
    neighbors: Array,
    weights: Array,
    deviation: Array,
    first: int,
    start: int,
    stop: int,
) -> None:
    width = codes.shape[1]
    total = np.empty(width, np.float32)
    for cell in range(start, stop):
        for t in lanes(0, width):
            total[t] = deviation[cell] * codes[first + cell, t]
        for k in range(neighbors.shape[1]):
            row, weight = neighbors[cell, k], weights[cell, 0, k]
            for t in lanes(0, width):
                total[t] += weight * codes[row, t]
        for t in lanes(0, width):
            codes[first + cell, t] = total[t]
