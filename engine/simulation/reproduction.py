"""Reproduction checks: whether realisations have the histogram and the variogram of the data."""

from __future__ import annotations

import math

import numpy as np

from ..geometry.grid import Grid
from ..kriging import Kriging, KrigingOptions, Variable
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..statistics.distribution import ShapeTest
from ..variogram import Lags, Variogram
from .data import Conditioning

SHARES = np.linspace(0.005, 0.995, 100)
_KEPT = 20


class Reproduction:
    """Gathers the curves of `count` realisations, beside those of the data and of a kriged map.

    `model` has a sill of 1; with a drift there is none for the values, and so no `kriged` map and
    no `modelled` variogram. Quantiles are at `SHARES`, and semivariances at `lags`, in metres.
    `scores` are the samples' normal scores, where the method has any.
    """

    def __init__(
        self,
        data: Conditioning,
        grid: Grid,
        count: int,
        model: Variogram | None,
        scores: Array | None,
        progress: Progress,
    ) -> None:
        self._grid = grid
        self._every = math.ceil(count / _KEPT)
        reach = Lags.choose(data.points).cutoff / grid.cell_size
        longest = np.clip(reach, 1, max(max(grid.shape) - 1, 1))
        self._steps = np.unique(np.ceil(np.linspace(0, 1, 13)[1:] ** 1.5 * longest)).astype(int)
        self.lags = self._steps * grid.cell_size
        self.example: Array = np.zeros(0)
        self.moments: list[tuple[float, float]] = []
        self.curves: list[tuple[Array, Array]] = []
        self.quantiles = data.distribution.quantile(SHARES)
        self.kriged: tuple[Array, Array] | None = None
        self.modelled: Array | None = None
        if model is not None:
            samples = Variable(data.points, data.values)
            kriging = Kriging(samples, model, KrigingOptions(neighbors=16))
            mapped = kriging.predict(grid.centres(), progress=progress)
            self.kriged = self._curves_of(mapped.estimate)
            self.modelled = data.moments[1] * model(self.lags)
        self.sample = data.study(data.values, progress).sample
        self.of_scores = None if scores is None else data.study(scores, progress).sample
        logarithms = np.log(data.values) if data.values.min() > 0 else None
        self.normality = [
            None if column is None else ShapeTest.of(column)
            for column in (data.values, logarithms, scores)
        ]
        """Tests of the samples, of their logarithms and of their scores."""

    def add(self, values: Array) -> None:
        """Take in one realisation. Curves are kept for twenty, spread over the run."""
        index = len(self.moments)
        self.moments.append((float(values.mean(dtype=float)), float(values.var(dtype=float))))
        self.example = self.example if index else values.copy()
        if index % self._every == 0:
            self.curves.append(self._curves_of(values))

    def _curves_of(self, values: Array) -> tuple[Array, Array]:
        """A map's quantiles, and its semivariances along rows and columns."""
        image = self._grid.image(values)
        stride = 1 + len(values) // 100_000
        gamma = []
        for step in self._steps:
            changes = [
                (side[step:, ::stride] - side[:-step, ::stride]).ravel()
                for side in (image, image.T)
            ]
            known = np.concatenate(changes)
            known = known[np.isfinite(known)]
            gamma.append(np.mean(np.square(known, dtype=float)) / 2 if len(known) else np.nan)
        return np.quantile(values[::stride], SHARES), np.array(gamma)
