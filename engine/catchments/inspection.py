"""Catchments as a variogram study, for fitting the point model by eye."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..statistics.estimates import Validation
from ..variogram.cloud import Cloud
from ..variogram.least_squares import Curve
from ..variogram.model import Variogram
from ..variogram.sample import Lags, SampleVariogram
from ..variogram.search import Fit
from ..variogram.study import Study
from .fitting import GaugePairs
from .gauged import GaugedCatchments
from .topkriging import TopKriging


class CatchmentStudy(Study):
    """Its sample variogram has a row for each class of distance and areas."""

    def __init__(self, gauges: GaugedCatchments, values: Array, progress: Progress) -> None:
        self.gauges, self._pairs = gauges, GaugePairs(gauges, values, progress)
        lags = Lags.choose(gauges.centroids, cutoff=gauges.diameter)
        super().__init__(values, lags, float(values.var(ddof=1)), progress)

    @cached_property
    def cloud(self) -> Cloud:
        return Cloud.of(self.gauges.centroids, self.values)

    @cached_property
    def sample(self) -> SampleVariogram:
        pairs = self._pairs
        everywhere = np.full(len(pairs.pairs), np.nan)
        return SampleVariogram(
            pairs.pairs.astype(int), pairs.distance, pairs.curve.gamma, everywhere
        )

    def automatic(self) -> list[Fit]:
        """The fits from which Top-Kriging takes its single best model."""
        return self._pairs.fit(progress=self.progress)

    def target(self, model: Variogram) -> SampleVariogram:
        return self.sample

    def curve(self, model: Variogram) -> Curve:
        return self._pairs.curve

    def validate(self, model: Variogram) -> Validation:
        left_out = TopKriging(self.gauges, model).leave_one_out(self.values, self.progress.quiet())
        return Validation.of(self.values, left_out)
