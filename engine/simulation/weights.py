"""Simple kriging weights along a path, solved once for each pattern of neighbours."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..kriging.batch import simple_kriging
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.threads import chunks
from ..variogram.model import Structure, Variogram
from .path import RandomPath

_STRETCH = 16_384
"""Cells whose weights are held at once: 40 MB if no two are alike, with 9 models and 64 each."""
_PAIRS = 1_000_000
"""Systems solved at once, times their squared size: a factor then stays near the cache."""
_LEAST_NUGGET_OF_SINGLES = 0.001
"""The nugget bounds the condition number. Below this, systems are solved in double precision."""
_FEW_SYSTEMS = 100
"""Fewer do not repay the Python calls of solving them side by side."""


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
        for part in chunks(len(self.examples), max(_PAIRS // count**2, 16) | 1):
            progress.check()
            cells = self.examples[part]
            systems = _Neighborhoods(
                path.places, np.vstack([path.neighbors[cells].T, path.first + cells])
            )
            for index, model in enumerate(models):
                if model.continuous.structures:
                    solved, variance = systems.simple_kriging(model)
                    weights[part, index] = solved.T
                    if index == 0:
                        deviation[part] = np.sqrt(variance)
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


def _one_by_one(correlations: Array, size: int) -> tuple[Array, Array]:
    """As `simple_kriging`, by LAPACK, for systems that a nugget keeps well conditioned."""
    padded = np.vstack([correlations, np.ones_like(correlations[:1])])
    matrices = padded.T.take(_pair_numbers(size + 1), axis=1)
    cross = matrices[:, :size, size:]
    weights = np.linalg.solve(matrices[:, :size, :size], cross)
    return weights[..., 0].T, np.maximum(1 - (weights * cross).sum(axis=(1, 2)), 0)


@functools.cache
def _pair_numbers(size: int) -> Array:
    """Each pair's place in the order of `np.triu_indices`, as a square with −1 on its diagonal."""
    numbers = np.full((size, size), -1)
    first, second = np.triu_indices(size, 1)
    numbers[first, second] = numbers[second, first] = np.arange(len(first))
    return numbers


class _Neighborhoods:
    """Many neighbourhoods, as (k + 1, m) `rows` of `places`. The last row is each one's target."""

    def __init__(self, places: Array, rows: Array) -> None:
        points = places.take(rows, axis=0)
        self._offsets = points - points[-1]  # small numbers, which single precision can hold
        self._present = rows >= 0
        self._lags: dict[tuple[float, float, type], Array] = {}

    def simple_kriging(self, model: Variogram) -> tuple[Array, Array]:
        """The (k, m) weights and the (m,) variances, for a model with a sill of 1."""
        kind = np.float32 if model.nugget >= _LEAST_NUGGET_OF_SINGLES else np.float64
        packed = model.continuous.evaluate(lambda axes: self._lags_of(axes, kind))
        np.subtract(1 - model.nugget, packed, out=packed)
        if not self._present.all():
            first, second = np.triu_indices(len(self._present), 1)
            packed *= self._present[first] & self._present[second]
        if kind is np.float32 and packed.shape[1] < _FEW_SYSTEMS:
            return _one_by_one(packed, len(self._present) - 1)
        return simple_kriging(packed.astype(kind, copy=False), len(self._present) - 1)

    def _lags_of(self, axes: Structure, kind: type) -> Array:
        """The distance of each pair, in the order of `np.triu_indices`."""
        if (key := (axes.azimuth, axes.ratio, kind)) not in self._lags:
            x, y = np.moveaxis(axes.isotropic_coordinates(self._offsets), -1, 0).astype(kind, "C")
            size = len(x)
            squares = np.empty((size * (size - 1) // 2, x.shape[1]), kind)
            start = 0
            for row in range(1, size):
                out = squares[start : start + size - row]
                np.square(np.subtract(x[row:], x[row - 1], out=out), out=out)
                north = y[row:] - y[row - 1]
                out += np.square(north, out=north)
                start += size - row
            self._lags[key] = np.sqrt(squares, out=squares)
        return self._lags[key]
