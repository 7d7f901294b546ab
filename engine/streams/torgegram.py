"""Sample variograms by water, with flow-connected and unconnected pairs apart."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..runtime.arrays import Array, subset
from ..runtime.checks import check_array, check_least
from ..variogram.cloud import CLOUD_POINTS, Cloud
from ..variogram.least_squares import Curve
from ..variogram.model import Structure
from ..variogram.sample import Lags, SampleVariogram
from .river import Pairs, River

_CLASSES = 10
"""Each kind of pair has only a part of all the pairs, so there are fewer lags than usual."""
_FEW_STATIONS = 20
"""With fewer, every pair is needed. With more, the longest tenth lie between a few far tips."""


@dataclass(frozen=True)
class PairClasses:
    """The `sample` variogram of one kind of pair; each pair's row in the cloud, and its class."""

    sample: SampleVariogram
    rows: Array
    slot: Array


class Torgegram:
    """Of (n,) `values` at (n, 2) `places`; `width` and `cutoff` are in metres by water.

    `connected` holds the pairs between which water flows, or all the pairs if the direction of
    flow is not used. Pairs on separate rivers have no distance, and are in neither.
    """

    def __init__(
        self,
        river: River,
        places: Any,
        values: Any,
        width: float | None = None,
        cutoff: float | None = None,
    ) -> None:
        places = river.check_places("places", places)
        values = check_array("values", values, (len(places),))
        check_least("places", places, 2)
        rows = subset(len(places), CLOUD_POINTS)
        self._pairs = Pairs(river, places[rows], places[rows])
        self._upper = np.triu_indices(len(rows), 1)
        self.cloud = Cloud.of(places, values, metric=lambda *_: self._pairs.water)
        self.lags = _choose_lags(self.cloud.lag, len(places), width, cutoff)
        flows = (
            river.flow.connected(places[rows], places[rows])[self._upper] if river.flow else True
        )
        inside = (self.cloud.lag > 0) & (self.cloud.lag <= self.lags.cutoff)
        self.connected = self._classes(inside & flows)
        self.unconnected = self._classes(inside & np.logical_not(flows))

    @property
    def sample(self) -> SampleVariogram:
        """The connected classes, and then the unconnected ones."""
        return SampleVariogram.joined([self.connected.sample, self.unconnected.sample])

    def curve(self) -> Curve:
        """`sample` as the target of a fit. A model is averaged over the pairs of each class."""
        return replace(self.sample.curve(), response=self._response)

    def _response(self, structure: Structure) -> Array:
        gamma = self._pairs.semivariance(structure)[self._upper]
        return np.concatenate(
            [
                np.bincount(kind.slot, gamma[kind.rows]) / kind.sample.pairs
                for kind in (self.connected, self.unconnected)
            ]
        )

    def _classes(self, kept: Array) -> PairClasses:
        cloud = replace(self.cloud, lag=np.where(kept, self.cloud.lag, 0.0))
        classes = np.ceil(cloud.lag[kept] * ((1 - 1e-12) / self.lags.width))
        slot = np.unique(np.minimum(classes, self.lags.count), return_inverse=True)[1]
        return PairClasses(cloud.binned(self.lags), np.flatnonzero(kept), slot)


def _choose_lags(lags: Array, stations: int, width: float | None, cutoff: float | None) -> Lags:
    finite = lags[np.isfinite(lags)]
    share = 1.0 if stations < _FEW_STATIONS else 0.9
    cutoff = cutoff or (1.000001 * float(np.quantile(finite, share)) if finite.any() else 1.0)
    return Lags.choose(np.zeros((1, 2)), width or cutoff / _CLASSES, cutoff)
