"""Stations on a river as a variogram study, for fitting the model by eye."""

from __future__ import annotations

from functools import cached_property

from ..kriging.data import Variable
from ..kriging.points import Kriging
from ..kriging.supports import Observed
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..statistics.estimates import Validation
from ..variogram.cloud import Cloud
from ..variogram.least_squares import Curve
from ..variogram.model import Variogram
from ..variogram.sample import SampleVariogram
from ..variogram.search import Fit
from ..variogram.study import KINDS, Study
from .river import River
from .supports import RiverSupports
from .torgegram import Torgegram


class RiverStudy(Study):
    """(n,) `values` at (n, 2) `places`. Its sample variogram is the Torgegram."""

    def __init__(
        self,
        river: River,
        places: Array,
        values: Array,
        width: float | None = None,
        cutoff: float | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self.torgegram = Torgegram(river, places, values, width, cutoff)
        super().__init__(values, self.torgegram.lags, float(values.var(ddof=1)), progress)
        self._supports = RiverSupports(river, Variable(places, values))
        self.river, self.places, self.options = river, places, self._supports.options

    @cached_property
    def cloud(self) -> Cloud:
        return self.torgegram.cloud

    @cached_property
    def sample(self) -> SampleVariogram:
        return self.torgegram.sample

    @property
    def kinds(self) -> tuple[str, ...]:
        """The structures that are valid on this river."""
        if self.river.flow:
            return "tailup", "taildown", "overland"
        return (*(("exponential",) if self.river.branches(self.places) else KINDS), "overland")

    def curve(self, model: Variogram) -> Curve:
        return self.torgegram.curve()

    def automatic(self) -> list[Fit]:
        return self._supports.best_fits(Observed(self.values, 0 * self.values), self.progress)

    def validate(self, model: Variogram) -> Validation:
        kriging = Kriging(self._supports.primary, model, self.options)
        return Validation.of(self.values, kriging.leave_one_out(self.progress.quiet()))
