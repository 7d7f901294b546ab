"""A variogram study: the data that models are fitted to and judged by."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..statistics.estimates import Validation
from .cloud import Cloud
from .least_squares import Curve, fit_curve
from .model import Variogram
from .sample import Direction, Lags, SampleVariogram
from .search import Fit, Locks, best_fits, template

KINDS = ("spherical", "exponential", "gaussian", "matern", "stable", "power", "linear", "skoien")
SILL_KINDS = KINDS[:5]
_FITTING_DIRECTIONS = 6  # sectors of 30°: narrower ones hold too few pairs, wider ones blur an axis


class Study:
    """What every kind of data offers. A subclass gives at least the cloud."""

    def __init__(
        self, values: Array, lags: Lags, variance: float, progress: Progress, cross: bool = False
    ) -> None:
        self.values, self.lags, self.variance = values, lags, variance
        self.progress, self.cross = progress, cross

    @cached_property
    def cloud(self) -> Cloud:
        """The pairs, of a subset where there are many points."""
        raise NotImplementedError

    def along(self, direction: Direction | None) -> SampleVariogram:
        """The sample variogram in one direction, or in all."""
        return self.cloud.binned(self.lags, direction)

    def validate(self, model: Variogram) -> Validation | None:
        """Leave-one-out with the model, where that has a meaning."""
        return None

    @cached_property
    def sample(self) -> SampleVariogram:
        """The sample variogram over all directions."""
        return self.along(None)

    @cached_property
    def _fan(self) -> SampleVariogram:
        return SampleVariogram.joined([self.along(d) for d in Direction.fan(_FITTING_DIRECTIONS)])

    def target(self, model: Variogram) -> SampleVariogram:
        """The sample variogram that a model is compared with: directional if it is anisotropic."""
        return self.sample if model.isotropic else self._fan

    def curve(self, model: Variogram) -> Curve:
        """The same as the target of a fit."""
        return replace(self.target(model).curve(), signed=self.cross)

    def fit(self, start: Variogram, locks: Locks = ()) -> Fit:
        """Fit the structures of `start` by weighted least squares."""
        return fit_curve(self.curve(start), start, locks, self.progress)

    def rivals(self, starts: Sequence[Variogram]) -> list[Fit]:
        """A fit for each start, with the lowest AIC first."""
        return best_fits(self.fit, starts, self.values, self.progress)

    def automatic(self) -> list[Fit]:
        """The usual models, with the best first."""
        return self.rivals([template(kind) for kind in SILL_KINDS])

    def goodness(self, model: Variogram) -> Goodness:
        """How well the model follows the sample variogram."""
        sample = self.target(model)
        squares = (sample.gamma - self.curve(model).modelled(model)) ** 2
        rss, total = float(squares.sum()), float(sample.gamma.var()) * len(sample)
        weights = sample.pairs / sample.pairs.sum() * sample.distance.max()
        weights /= np.maximum(sample.distance, 1e-3 * sample.distance.max())
        igf = float(weights @ squares) / self.variance**2 if self.variance else math.nan
        return Goodness(rss, 1 - rss / total if total else math.nan, igf)


@dataclass(frozen=True)
class Goodness:
    """The residual sum of squares, R², and the indicative goodness of fit."""

    rss: float
    r2: float
    igf: float
