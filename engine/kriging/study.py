"""A variogram study of point data: what `fitvariogram` and the dialog compute."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..runtime.arrays import Array, group_places, subset
from ..runtime.checks import check_choice
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.constancy import is_constant
from ..statistics.distribution import normal_scores
from ..statistics.drift import residuals
from ..statistics.estimates import Validation
from ..statistics.transforms import Transform
from ..variogram.cloud import Cloud
from ..variogram.model import Variogram
from ..variogram.sample import Direction, Lags, SampleVariogram, sample_variogram
from ..variogram.search import Fit
from ..variogram.study import Study
from .automatic import automatic_fits, point_likelihood
from .data import KrigingOptions, Variable
from .points import SMALL_DATA, Kriging

SCALES = ("raw", "log", "normal", "indicator")
_SHAPE = ("scale", "shape", "exponent", "azimuth", "ratio")


def rescaled(points: Array, values: Array, scale: str, threshold: float | None = None) -> Array:
    """The values on one of the `SCALES`. An indicator is 1 up to `threshold` (unset: median)."""
    check_choice("scale", scale, SCALES)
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

    def automatic(self) -> list[Fit]:
        """The fits of kriging itself; least squares for a cross-variogram."""
        if self.cross:
            return super().automatic()
        return automatic_fits(Variable(self.points, self.values), progress=self.progress)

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

    def direct_models(self, cross: Variogram) -> list[Variogram]:
        """Each variable's own model, with the structures of their cross-variogram."""
        locks = [(index, name) for index in range(len(cross.structures)) for name in _SHAPE]
        columns = [self.values] if self._other is None else [self.values, self._other]
        return [PointStudy(self.points, one, self.lags).fit(cross, locks).model for one in columns]


def residual_sample(one: Variable, two: Variable, options: KrigingOptions) -> SampleVariogram:
    """The sample (cross-)variogram of the residuals from the drift, at the places both have."""
    rest = [residuals(v.values, v.drift(options.trend)) for v in (one, two)]
    place = group_places(np.concatenate([one.points, two.points]))[1][len(one.points) :]
    shared = place < len(one.points)
    cloud = Cloud.of(two.points[shared], rest[0][place[shared]], rest[1][shared], options.metric)
    along = np.outer(
        np.linspace(0, 1, len(one.points)), [cloud.lag[np.isfinite(cloud.lag)].max(initial=0), 0]
    )
    return cloud.binned(Lags.choose(along if options.metric else one.points))
