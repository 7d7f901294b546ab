"""Sequential Gaussian simulation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_points
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.distribution import normal_scores
from ..variogram.model import Variogram
from .data import Conditioning
from .scores import Histogram, ScoreModel
from .sequential import Drawer, Simulation, Turn
from .weights import PatternWeights

_TABLE_SIZE, _TABLE_END = 2**14, 5.5
"""The back-transform of a large grid: steps of 0.0007 in the score, out to a chance of 2 in 10⁸."""


class GaussianField(Simulation):
    """Simulates a standard Gaussian field, conditioned on scores or, with none, unconditional.

    `points` is (n, 2) in metres, and `scores` is (n,).
    """

    def __init__(self, points: Any, scores: Any, model: Variogram) -> None:
        points = check_points("points", points)
        self.scores = check_array("scores", scores, (len(points),))
        super().__init__(points, self.scores, [model])

    def _drawer(self, turn: Turn) -> Drawer:
        return _GaussianDrawer(self.models[0], self.scores[:, None])


class GaussianSimulation(GaussianField):
    """Sequential Gaussian simulation (SGS): normal scores, a field, and the back-transform.

    A given `model` is that of the scores, and is taken as known, as is the histogram. So is the
    likeliest one without `average_models`. Otherwise each batch draws a variogram, and each
    realisation a mean, a sill and a histogram. `fitted` saves fitting the same data again.
    """

    def __init__(
        self,
        data: Conditioning,
        model: Variogram | None = None,
        progress: Progress = SILENT,
        average_models: bool = True,
        fitted: ScoreModel | None = None,
    ) -> None:
        self.data, self.fitted = data, None
        if model is None:
            self.fitted = fitted or ScoreModel(data, progress)
            self.averaged, scores, model = average_models, self.fitted.scores, self.fitted.best
        else:
            _warn_of_sill(model, progress)
            scores = normal_scores(data.points, data.values, data.weights)
        super().__init__(data.points, scores, model)
        self.values = data.values
        self._known = _BackTransform(Histogram(scores, 0.0, 1.0, data.distribution))

    def on(
        self, data: Conditioning, refit: bool, progress: Progress = SILENT
    ) -> GaussianSimulation:
        """The same method on other samples, with the variograms fitted again or kept."""
        if self.fitted is None:
            return GaussianSimulation(data, self.models[0], progress)
        fitted = ScoreModel(data, progress, None if refit else self.fitted)
        return GaussianSimulation(data, None, progress, self.averaged, fitted)

    def _noise_factors(self, places: Callable[[], Array], progress: Progress) -> Array | None:
        effect = self.fitted.proportional_effect if self.fitted and self.averaged else None
        return effect.at(places(), progress) if effect else None

    def _typical_models(self) -> Sequence[Variogram]:
        return self.fitted.typical if self.fitted and self.averaged else self.models

    def _drawer(self, turn: Turn) -> Drawer:
        if self.fitted is None or not self.averaged:
            return _GaussianDrawer(self.models[0], self.scores[:, None], [self._known] * turn.width)
        candidate = self.fitted.candidate(turn.position)
        histograms = [self.fitted.histogram(candidate, stream) for stream in turn.streams()]
        codes = np.zeros((len(self.scores), turn.width), dtype=np.float32)
        codes[:, turn.wanted] = np.transpose([histogram.codes for histogram in histograms])
        return _GaussianDrawer(candidate.model, codes, list(map(_BackTransform, histograms)))


class _BackTransform:
    """Turns codes into values, by a table where there are enough of them to pay for one."""

    def __init__(self, histogram: Histogram) -> None:
        self._histogram = histogram
        self._table: Array | None = None

    def __call__(self, codes: Array) -> Array:
        if len(codes) < _TABLE_SIZE // 4:
            return self._histogram.values(codes.astype(float))
        if self._table is None:
            middles = ((np.arange(_TABLE_SIZE) + 0.5) / _TABLE_SIZE * 2 - 1) * _TABLE_END
            self._table = self._histogram.values(middles).astype(np.float32)
        position = (codes + np.float32(_TABLE_END)) * np.float32(_TABLE_SIZE / 2 / _TABLE_END)
        return self._table.take(position.astype(np.intp), mode="clip")


class _GaussianDrawer(Drawer):
    def __init__(self, model: Variogram, codes: Array, ways: Sequence[_BackTransform] = ()) -> None:
        self.models, self.codes, self._ways = [model], codes, ways

    def noise(self, stream: np.random.Generator, count: int) -> Array:
        return stream.standard_normal(count, dtype=np.float32)

    def draw(self, near: Array, solved: PatternWeights, pattern: Array, cells: Array) -> None:
        cells *= solved.deviation.take(pattern)[:, None]
        cells += np.matmul(solved.weights.take(pattern, axis=0), near)[:, 0]

    def decode(self, index: int, codes: Array) -> Array:
        return self._ways[index](codes) if self._ways else codes


def _warn_of_sill(model: Variogram, progress: Progress) -> None:
    if 0.25 < abs(model.sill - 1) < np.inf:
        progress.warn(
            tr(
                "The variogram's sill is {sill:.3g}, but that of normal scores is 1. It was "
                "rescaled; check that it was fitted to normal scores.",
                sill=model.sill,
            )
        )
