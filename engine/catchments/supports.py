"""Gauged catchments as the supports of the estimator."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..kriging.priors import Prior, primary_model
from ..kriging.supports import Member, Observed, shares_of
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..variogram.model import Variogram
from ..variogram.search import Fit
from .coarse_supports import CoarseSupports
from .fitting import GaugePairs
from .gauged import GaugedCatchments
from .topkriging import GaugeWeights, TopKriging
from .weighted_supports import CatchmentOptions, CatchmentTargets, WeightedSupports


class CatchmentSupports(WeightedSupports):
    """Gauged catchments for `Estimator`: Top-Kriging, with each catchment cut into fine cells."""

    def __init__(self, gauges: GaugedCatchments, options: CatchmentOptions | None = None) -> None:
        super().__init__(gauges, options)
        self._coarse = CoarseSupports(gauges, self.options)
        self._pairs: GaugePairs | None = None
        self._latest: tuple[Member, TopKriging] | None = None

    def for_averaging(self) -> CoarseSupports:
        return self._coarse

    def prior(self) -> Prior:
        return self._coarse.prior()

    def covariance(self, model: Variogram, rows: Array) -> Array:
        kriging = TopKriging(self.gauges, model)
        kriging.prepare([rows])
        return kriging.system(rows).covariance

    def pairs(self, observed: Observed, progress: Progress) -> GaugePairs:
        """The observed semivariances of pairs of gauges."""
        self._pairs = self._pairs or GaugePairs(self.gauges, np.zeros(len(self)), progress)
        return self._pairs.with_values(observed.values, observed.errors)

    def best_fits(self, observed: Observed, progress: Progress) -> list[Fit]:
        return self.pairs(observed, progress).fit(self.options.kinds, self.options.reml, progress)

    def weigh(
        self, members: Sequence[Member], targets: CatchmentTargets, progress: Progress
    ) -> Iterator[list[GaugeWeights]]:
        found = []
        for member, share in zip(members, shares_of(progress, len(members))):
            kriging = self._kriging(member)
            least = self.least_area if member.fitted or self._conserves(member) else 0.0
            related = kriging.relate(
                targets.polygons, targets.covariates, share.part(0, 0.8), least
            )
            weights = kriging.weights(related, share.part(0.8, 1))
            error = primary_model(member.model).error if member.fitted else 0.0
            found.append(replace(weights, variance=weights.variance + error))
        yield found

    def _kriging(self, member: Member) -> TopKriging:
        """Set up the system, and keep the last one: it holds the integrals between the gauges."""
        if self._latest is None or self._latest[0] is not member:
            self._latest = member, self._new_kriging(member)
        return self._latest[1]
