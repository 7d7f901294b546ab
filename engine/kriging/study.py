"""A variogram study of point data: what `fitvariogram` and the dialog compute."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Array
from ..distribution import normal_scores
from ..errors import KarizError
from ..estimates import Validation
from ..messages import tr
from ..progress import SILENT, Progress
from ..transforms import Transform
from ..variogram.cloud import Cloud, subset
from ..variogram.model import Variogram
from ..variogram.sample import Direction, Lags, SampleVariogram, sample_variogram
from ..variogram.search import Fit, is_constant
from ..variogram.study import Study
from .automatic import point_likelihood
from .data import KrigingOptions, Variable
from .points import SMALL_DATA, Kriging

SCALES = ("raw", "log", "normal", "indicator")


def scale_names() -> list[str]:
    """The `SCALES` as users see them."""
    return [tr("Raw values"), tr("Logarithm"), tr("Normal scores"), tr("Indicator")]


def rescaled(points: Array, values: Array, scale: str, threshold: float | None = None) -> Array:
    """The values on one of the `SCALES`. An indicator is 1 up to `threshold` (unset: median)."""
    if scale == "normal" and not is_constant(values):
        return normal_scores(points, values)
    if scale == "indicator":
        return (values <= (np.median(values) if threshold is None else threshold)).astype(float)
    return Transform.LOG.forward(values) if scale == "log" else values


class PointStudy(Study):
    """One variable, or two at the same places for a cross-variogram."""

    def __init__(
        self,
        points: Array,
        values: Array,
        lags: Lags,
        other: Array | None = None,
        robust: bool = False,
        progress: Progress = SILENT,
    ) -> None:
        variance = float(np.cov(values, values if other is None else other)[0, 1])
        super().__init__(values, lags, variance, progress, cross=other is not None)
        self.points, self._other, self._robust = points, other, robust

    @cached_property
    def cloud(self) -> Cloud:
        return Cloud.of(self.points, self.values, self._other)

    def along(self, direction: Direction | None) -> SampleVariogram:
        return sample_variogram(
            self.points,
            self.values,
            self.lags,
            other=self._other,
            robust=self._robust,
            direction=direction,
            progress=self.progress,
        )

    def fit_likelihood(self, start: Variogram) -> Fit:
        """Fit the structures of `start` by REML."""
        if self.cross:
            raise KarizError(tr("REML does not apply to a cross-variogram. Use least squares."))
        likelihood = point_likelihood(Variable(self.points, self.values))
        return likelihood.fit(start, progress=self.progress)

    def validate(self, model: Variogram) -> Validation | None:
        """By ordinary kriging, of at most 5,000 of the points."""
        if self.cross:
            return None
        rows = subset(len(self.values), 5 * SMALL_DATA)
        variable = Variable(self.points[rows], self.values[rows])
        options = KrigingOptions(neighbors=0 if len(rows) <= SMALL_DATA // 2 else 24)
        estimates = Kriging(variable, model, options).leave_one_out(self.progress.quiet())
        return Validation.of(variable.values, estimates)
