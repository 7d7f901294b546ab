"""Simple kriging weights along a path, solved once for each pattern of neighbours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..kriging.batch import Batch, batch_size, solve_batch
from ..runtime.arrays import Array
from ..runtime.jit import kernel
from ..runtime.lanes import lanes
from ..runtime.progress import Progress
from ..runtime.threads import chunks
from ..variogram.model import Structure, Variogram
from .path import RandomPath

_STRETCH = 16_384
"""Cells whose weights are held at once: 40 MB if no two are alike, with 9 models and 64 each."""


@dataclass(frozen=True)
class PatternWeights:
    """Simple kriging weights and standard deviations, for each pattern of a stretch."""

    weights: Array  # (patterns, models, k); zero for a missing neighbour
    deviation: Array  # (patterns,), for the first model


@dataclass(frozen=True)
class Stretch:
    """Consecutive cells of a path, and which of them have their neighbours at the same offsets."""

    path: RandomPath
    cells: slice
    pattern: Array  # (cells,)
    examples: Array  # (patterns,): a cell of the path that has each

    @classmethod
    def all_of(cls, path: RandomPath, progress: Progress) -> list[Stretch]:
        """The stretches that make up a path."""
        count = path.neighbors.shape[1]
        mixers = np.random.default_rng(1).integers(0, 2**64, count, dtype=np.uint64) | np.uint64(1)
        stretches = []
        for cells in chunks(len(path.cells), _STRETCH):
            progress.check()
            neighbors = path.neighbors[cells]
            offsets = path.codes.take(neighbors) - path.codes[path.first :][cells, None]
            offsets[neighbors < 0] = 0
            offsets ^= offsets >> np.uint64(29)  # or the rows would reach only half of the bits
            _, examples, pattern = np.unique(
                offsets @ mixers, return_index=True, return_inverse=True
            )
            stretches.append(cls(path, cells, pattern.astype(np.int32), cells.start + examples))
        return stretches

    def solve(self, models: Sequence[Variogram], progress: Progress) -> PatternWeights:
        """The weights for models that each have a sill of 1."""
        path, count = self.path, self.path.neighbors.shape[1]
        weights = np.zeros((len(self.examples), len(models), count), dtype=np.float32)
        deviation = np.ones(len(self.examples), dtype=np.float32)
        for part in chunks(len(self.examples), batch_size(count) // 2 | 1):
            progress.check()
            cells = self.examples[part]
            systems = _Systems(
                path.places, np.vstack([path.neighbors[cells].T, path.first + cells])
            )
            for index, model in enumerate(models):
                if model.continuous.structures:
                    solution = solve_batch(systems.batch(model), 1.0)
                    weights[part, index] = solution.weights.T
                    if index == 0:
                        deviation[part] = np.sqrt(solution.variance)
        return PatternWeights(weights, deviation)

    def steps(self, most: int) -> list[slice]:
        """Runs of at most `most` cells, counted within the stretch, that can be drawn together."""
        waves = self.path.waves[self.cells]
        ends = [0, *(np.flatnonzero(np.diff(waves)) + 1).tolist(), len(waves)]
        return [
            slice(start + part.start, start + part.stop)
            for start, stop in zip(ends, ends[1:])
            for part in chunks(stop - start, most)
        ]


class _Systems:
    """The distances within many neighbourhoods, for all models. The last row is the target."""

    def __init__(self, places: Array, rows: Array) -> None:
        self._points, self._present = places.take(rows, axis=0), rows[:-1] >= 0
        self._lags: dict[tuple[float, float], Array] = {}

    def batch(self, model: Variogram) -> Batch:
        data, count = self._present.shape
        packed = model.continuous.evaluate(self._lags_of)
        np.subtract(1 - model.nugget, packed, out=packed)
        packed[np.cumsum(np.arange(1, data + 1)) - 1] = 1.0
        start = data * (data + 1) // 2
        none = np.zeros((0, data, count))
        return Batch(packed[:start], packed[start:-1], 1.0, none, none[:, 0], self._present)

    def _lags_of(self, axes: Structure) -> Array:
        if (key := (axes.azimuth, axes.ratio)) not in self._lags:
            x, y = np.moveaxis(axes.isotropic_coordinates(self._points), -1, 0).copy()
            self._lags[key] = _packed_lags(x, y)
        return self._lags[key]


@kernel
def _packed_lags(x: Array, y: Array) -> Array:
    size, count = x.shape
    lags = np.empty((size * (size + 1) // 2, count))
    for i in range(size):
        for j in range(i + 1):
            out, xi, xj, yi, yj = lags[i * (i + 1) // 2 + j], x[i], x[j], y[i], y[j]
            for t in lanes(0, count):
                out[t] = np.sqrt((xi[t] - xj[t]) ** 2 + (yi[t] - yj[t]) ** 2)
    return lags
