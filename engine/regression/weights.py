"""Kernel-weighted sums over space and time, with no matrix of all pairs."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, group_places
from ..runtime.progress import Progress
from ..runtime.science import distance, sparse
from ..runtime.threads import map_chunks

KERNELS = ("gaussian", "bisquare", "exponential")
_MOST_PANEL_VALUES = 40_000_000


@dataclass(frozen=True)
class Bandwidths:
    """`spatial` is metres, or stations if adaptive. An infinite `temporal` ignores time."""

    spatial: float
    temporal: float = math.inf


@dataclass(frozen=True)
class Kernel:
    """The shape of the weights, which is the same in space and in time."""

    shape: str = "gaussian"
    adaptive: bool = False

    def weights(self, ratio: Array) -> Array:
        """The weight at each distance over its bandwidth. `ratio` is overwritten."""
        if self.shape != "exponential":
            np.square(ratio, out=ratio)
        if self.shape == "bisquare":
            return np.square(np.maximum(1 - ratio, 0))
        # The cap keeps products of weights from becoming subnormal, which is very slow.
        return np.exp(np.negative(np.minimum(ratio, 150, out=ratio), out=ratio), out=ratio)


@dataclass(frozen=True)
class Events:
    """Rows as (station, moment), with the distinct places and times."""

    places: Array
    moments: Array
    station: Array
    moment: Array

    @classmethod
    def of(cls, points: Array, times: Array | None) -> Events:
        """Rows at one place are one station."""
        first, station = group_places(points)
        moments, moment = np.unique(
            np.zeros(len(points)) if times is None else times, return_inverse=True
        )
        return cls(points[first], moments, station, moment)

    def __len__(self) -> int:
        return len(self.station)

    def take(self, rows: Array) -> Events:
        """Some of the rows."""
        return Events.of(self.places[self.station[rows]], self.moments[self.moment[rows]])


class LocalSums:
    """Σⱼ wᵢⱼ·termⱼ at target events, for any bandwidths.

    The kernel is a product, so on a panel of stations and times the sums are two small matrix
    products. Scattered events are taken a few targets at a time.
    """

    def __init__(self, data: Events, terms: Array, targets: Events, kernel: Kernel) -> None:
        self._data, self._terms, self._targets, self._kernel = data, terms, targets, kernel
        stations, moments = len(data.places), len(data.moments)
        products = len(targets.places) * moments * (stations + len(targets.moments))
        fits = max(stations, len(targets.moments)) * moments * terms.shape[1] <= _MOST_PANEL_VALUES
        self.on_panel = fits and products <= 2 * len(data) * len(targets)
        if self.on_panel:
            cells = (
                np.ones(len(data)),
                (data.station * moments + data.moment, np.arange(len(data))),
            )
            self._panel = sparse.csr_matrix(cells, (stations * moments, len(data))) @ terms
        self._by_station = np.argsort(targets.station, kind="stable")
        self._starts = np.searchsorted(
            targets.station[self._by_station], np.arange(len(targets.places) + 1)
        )

    def __call__(
        self, bandwidths: Bandwidths, progress: Progress, power: int = 1, own_station: bool = True
    ) -> Array:
        """The (targets, terms) sums, with the weights raised to a power."""
        data, targets = self._data, self._targets
        sums = np.empty((len(targets), self._terms.shape[1]))

        def in_space(places: Array) -> Array:
            lags = distance.cdist(places, data.places)
            away = None if own_station else lags > 1e-3
            weights = self._kernel.weights(
                np.divide(lags, self._reach(lags, bandwidths.spatial), out=lags)
            )
            return (weights if away is None else weights * away) ** power

        def in_time(moments: Array) -> Array:
            lags = np.abs(moments[:, None] - data.moments)
            return self._kernel.weights(np.divide(lags, bandwidths.temporal, out=lags)) ** power

        def panel_part(part: slice) -> None:
            spatial = in_space(targets.places[part]) @ self._panel.reshape(len(data.places), -1)
            by_time = spatial.reshape(len(spatial), len(data.moments), -1).transpose(1, 0, 2)
            full = (temporal @ by_time.reshape(len(data.moments), -1)).reshape(
                len(temporal), len(spatial), -1
            )
            rows = self._by_station[self._starts[part.start] : self._starts[part.stop]]
            sums[rows] = full[targets.moment[rows], targets.station[rows] - part.start]

        def scattered_part(part: slice) -> None:
            weights = in_space(targets.places[targets.station[part]]).take(data.station, axis=1)
            weights *= in_time(targets.moments[targets.moment[part]]).take(data.moment, axis=1)
            sums[part] = weights @ self._terms

        if self.on_panel:
            temporal = in_time(targets.moments)
            width = max(len(data.places), max(temporal.shape) * sums.shape[1])
            map_chunks(panel_part, len(targets.places), 1_000_000 // width, progress, pooled=False)
        else:
            map_chunks(scattered_part, len(targets), 160_000 // len(data), progress)
        return sums

    def _reach(self, lags: Array, spatial: float) -> Array | float:
        """Adaptive: just past the k-th nearest station, counting a station at the place itself."""
        if not self._kernel.adaptive:
            return spatial
        rank = min(round(spatial), lags.shape[1]) - 1
        return np.maximum(np.partition(lags, rank, axis=1)[:, rank, None] * 1.0000001, 1e-9)
