"""Kernel-weighted sums over space and time, with no matrix of all pairs of rows."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, Callable

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array
from ..runtime.checks import check_choice
from ..runtime.progress import SILENT, Progress
from ..runtime.science import distance, sparse
from ..runtime.threads import chunks, map_chunks

KERNELS = ("gaussian", "bisquare", "exponential")
SAME_PLACE = 1e-3
"""Metres within which a target is at a station: more than reprojection moves a point."""
_MOST_STORED = 10_000_000
"""Values in one stored table of lags, weights or sums: 80 MB."""
_BLOCK = 120_000
"""Weights made at a time, so that each step on them runs in the processor's cache."""
_TILE_TARGETS = 128
"""Rows of a tile of weights: enough for a matrix product to run at full speed."""
_ROUGH_FROM, _ROUGH_PRODUCTS = 2_000_000, 10_000_000
"""Below this many weights, or products on a panel, single precision saves no time to speak of."""


@dataclass(frozen=True)
class Bandwidths:
    """Kernel bandwidths: `spatial` in metres or stations; `temporal` is infinite for plain GWR."""

    spatial: float
    temporal: float = math.inf


@dataclass(frozen=True)
class Kernel:
    """The shape of the weights, one of `KERNELS`, which is the same in space and in time."""

    shape: str = "gaussian"
    adaptive: bool = False

    def __post_init__(self) -> None:
        check_choice("shape", self.shape, KERNELS)

    def weights(self, ratio: Array) -> Array:
        """The weight at each distance over its bandwidth, of any shape. `ratio` is overwritten."""
        return self.of_squares(np.square(ratio, out=ratio))

    def of_squares(self, squares: Array) -> Array:
        """The same from the squares of the ratios, which are overwritten."""
        if self.shape == "bisquare":
            np.subtract(1, squares, out=squares)
            return np.square(_at_least(squares, 0), out=squares)
        if self.shape == "exponential":
            np.sqrt(squares, out=squares)
        return _exponential(np.negative(squares, out=squares))


def _exponential(exponents: Array) -> Array:
    """In place. The floor keeps products of weights from becoming subnormal, which is very slow."""
    floor = -150 if exponents.dtype == np.float64 else -30
    return np.exp(_at_least(exponents, floor), out=exponents)


def _at_least(values: Array, floor: float) -> Array:
    """In place. NumPy vectorises the maximum with a row, but not with a scalar."""
    return np.maximum(values, np.full(values.shape[-1:], floor, values.dtype), out=values)


@dataclass(frozen=True)
class Events:
    """Rows as (station, moment): indices into the distinct, sorted `places` and `moments`."""

    places: Array
    moments: Array
    station: Array
    moment: Array

    @classmethod
    def of(cls, points: Array, times: Array | None) -> Events:
        """Rows at one place, to a tenth of a millimetre, are one station."""
        rounded = points.round(4)
        _, first, station = np.unique(
            rounded[:, 0] + 1j * rounded[:, 1], return_index=True, return_inverse=True
        )
        moments, moment = np.unique(
            np.zeros(len(points)) if times is None else times, return_inverse=True
        )
        return cls(points[first], moments, station, moment)

    def __len__(self) -> int:
        return len(self.station)

    def take(self, rows: Array) -> Events:
        """Some of the rows."""
        stations, station = np.unique(self.station[rows], return_inverse=True)
        moments, moment = np.unique(self.moment[rows], return_inverse=True)
        return Events(self.places[stations], self.moments[moments], station, moment)

    @property
    def repeated(self) -> bool:
        """Whether stations are sampled again as a rule: a few duplicates do not make a panel."""
        return len(self) >= 1.5 * len(self.places)

    @cached_property
    def counts(self) -> Array:
        """The (stations,) numbers of rows."""
        return np.bincount(self.station)

    @cached_property
    def diameter(self) -> float:
        """The diagonal of the stations' box, in metres."""
        return float(np.hypot(*np.ptp(self.places, axis=0)))

    @cached_property
    def spacing(self) -> Array:
        """Each station's distance to the nearest other; 0 if it is the only one."""
        return NeighborSearch(self.places).spacing() if len(self.places) > 1 else np.zeros(1)

    @cached_property
    def sorted_squares(self) -> Array:
        """The (stations, stations) squared distances, each row in rising order."""
        return np.sort(distance.cdist(self.places, self.places, "sqeuclidean"), axis=1)

    @cached_property
    def step(self) -> float:
        """The usual time between moments; 0 if there is only one."""
        return float(np.median(np.diff(self.moments))) if len(self.moments) > 1 else 0.0

    @property
    def spread(self) -> Bandwidths:
        """The widths of Gaussian weights that tell one side of the data from the other."""
        in_space = math.sqrt(self.places.var(axis=0).sum())
        return Bandwidths(in_space, math.sqrt(2 * self.moments.var()))

    def distance_to(self, places: Array) -> Array:
        """The metres from each of the (m, 2) places to its nearest station."""
        station = NeighborSearch(self.places).nearest(places, 1)[:, 0]
        return np.hypot(*(places - self.places[station]).T)

    def station_means(self, columns: Array) -> Array:
        """The (stations, k) means of (rows, k) columns."""
        return (self._by_station @ columns) / self.counts[:, None]

    @cached_property
    def _by_station(self) -> Any:
        return totals(self.station)


def totals(group: Array, count: int | None = None) -> Any:
    """The sparse (groups, rows) matrix that adds up the rows of each group."""
    ones, rows = np.ones(len(group), np.float32), np.arange(len(group))
    return sparse.csr_matrix((ones, (group, rows)), (count or group.max() + 1, len(group)))


class _Axis:
    """The weights between target and data coordinates, in space alone or in time alone.

    `stations` is given if both are its places, so that their sorted distances can be shared.
    """

    def __init__(
        self,
        targets: Array,
        data: Array,
        kernel: Kernel,
        kind: Any,
        keep: bool,
        stations: Events | None = None,
    ) -> None:
        self.targets, self.data = targets, data
        self._kernel, self._kind = kernel, kind
        self._stored = len(targets) * len(data) <= _MOST_STORED
        self._keep, self._stations = keep and self._stored, stations if self._stored else None
        self._kept: dict[float, list[tuple[Array, slice]]] = {}
        self._reaches: dict[int, Array] = {}

    def apply(
        self, values: Array, bandwidth: float, power: int, apart: bool, progress: Progress
    ) -> Array:
        """The (targets, k) weighted sums of (data, k) values."""
        if self._keep and power == 1 and not apart:
            progress.check()
            return np.vstack([weights @ values[band] for weights, band in self._blocks(bandwidth)])
        size = max(_BLOCK // len(self.data), min(values.shape[1], 256), 1)
        reach, sums = (
            self.reach(bandwidth, progress),
            np.empty((len(self.targets), values.shape[1]), self._kind),
        )
        bands = self._bands(reach, size)

        def add_up(part: slice) -> None:
            band = bands[part.start // size]
            weights = self.weights(part, reach, apart, band)
            np.matmul(weights if power == 1 else weights**power, values[band], out=sums[part])

        map_chunks(add_up, len(sums), size, progress, not self._stored and values.shape[1] < 64)
        return sums

    def reach(self, bandwidth: float, progress: Progress) -> Array:
        """The (targets, 1) squared bandwidths. Adaptive: just past the k-th nearest station."""
        if not self._kernel.adaptive:
            return np.full((len(self.targets), 1), bandwidth**2, self._kind)
        rank = round(min(bandwidth, len(self.data))) - 1
        if self._stations is not None:
            self._reaches[rank] = self._stations.sorted_squares[:, rank]
        elif rank not in self._reaches:
            parts = map_chunks(
                lambda part: np.partition(self._squares(part), rank, axis=1)[:, rank].copy(),
                len(self.targets),
                _BLOCK // len(self.data),
                progress.quiet(),
            )
            self._reaches[rank] = np.concatenate(parts)
        return np.maximum(self._reaches[rank] * 1.0000001**2, 1e-18).astype(self._kind)[:, None]

    def weights(
        self, rows: slice | Array, reach: Array, apart: bool = False, band: slice = slice(None)
    ) -> Array:
        """The (rows, data) weights. With `apart`, a station at the target itself has none."""
        squares = self._squares(rows, band)
        weights = self._kernel.of_squares(squares * (1 / reach[rows]))
        if apart:
            weights[squares <= SAME_PLACE**2] = 0
        return weights

    def _bands(self, reach: Array, size: int) -> list[slice]:
        """For each chunk of targets, the data that can have weight: they are sorted along x."""
        starts = np.arange(0, len(reach), size)
        if self._kernel.shape != "bisquare":
            return [slice(None)] * len(starts)
        along, width = self.targets[:, 0], 1.001 * np.sqrt(reach[:, 0]) + SAME_PLACE
        ends = (
            np.minimum.reduceat(along - width, starts),
            np.maximum.reduceat(along + width, starts),
        )
        return list(map(slice, *np.searchsorted(self.data[:, 0], ends).tolist()))

    def _blocks(self, bandwidth: float, size: int = 128) -> list[tuple[Array, slice]]:
        if bandwidth not in self._kept:
            reach = self.reach(bandwidth, SILENT)
            self._kept[bandwidth] = [
                (self.weights(part, reach, band=band), band)
                for part, band in zip(chunks(len(reach), size), self._bands(reach, size))
            ]
        return self._kept[bandwidth]

    def _squares(self, rows: slice | Array, band: slice = slice(None)) -> Array:
        stored = self._stored and not self._keep
        return self._table[rows, band] if stored else self._measure(rows, band)

    def _measure(self, rows: slice | Array, band: slice) -> Array:
        squares = distance.cdist(self.targets[rows], self.data[band], "sqeuclidean")
        return squares.astype(self._kind, copy=False)

    @cached_property
    def _table(self) -> Array:
        return self._measure(slice(None), slice(None))


class LocalSums:
    """Σⱼ wᵢⱼ·termⱼ at target events, for any terms and bandwidths.

    The kernel is a product, so on a panel of stations and times the sums are two small matrix
    products. Scattered events are taken a few targets at a time. `rough` allows single precision
    where it pays, and `keep` stores the weights, for repeated use at a few bandwidths.
    """

    def __init__(
        self, data: Events, targets: Events, kernel: Kernel, rough: bool = False, keep: bool = False
    ) -> None:
        self._data, self._targets, self._kernel = data, targets, kernel
        stations, moments = len(data.places), len(data.moments)
        places, times = len(targets.places), len(targets.moments)
        self._time_first = stations * times < places * moments
        between = min(stations * times, places * moments)
        products = between * (places + moments if self._time_first else stations + times)
        self._cells = max(stations * moments, between, places * times)
        pairs = len(data) * len(targets)
        # A panel of one moment saves nothing, and Gaussian weights are quicker made in tiles.
        tiled = moments == 1 and kernel == Kernel() and _MOST_STORED < pairs < 2 * places * stations
        self.on_panel = self._cells <= _MOST_STORED and products <= 2 * pairs and not tiled
        self.weight_count = places * stations + times * moments if self.on_panel else pairs
        large = self.weight_count > _ROUGH_FROM or (self.on_panel and products > _ROUGH_PRODUCTS)
        self.kind = np.float32 if rough and large else np.float64
        sources = (data.places, data.moments)
        if not self.on_panel:
            sources = (data.places[data.station], data.moments[data.moment])
        among = data.places if kernel.adaptive else sources[0]
        shared = data if targets is data else None
        self._space = _Axis(targets.places, among, kernel, self.kind, keep, shared)
        self._time = _Axis(
            targets.moments[:, None], sources[1][:, None], Kernel(kernel.shape), self.kind, keep
        )

    def __call__(
        self,
        terms: Array,
        bandwidths: Bandwidths,
        progress: Progress = SILENT,
        power: int = 1,
        apart: bool = False,
    ) -> Array:
        """The (targets, k) sums of (rows, k) terms, with the weights raised to a power.

        With `apart`, each target's sums leave out the station at its place.
        """
        terms = terms.astype(self.kind, copy=False)
        if not self.on_panel:
            return self._scattered(terms, bandwidths, progress, power, apart)
        parts = [
            self._panel(terms[:, part], bandwidths, progress, power, apart)
            for part in chunks(terms.shape[1], _MOST_STORED // 4 // self._cells)
        ]
        return parts[0] if len(parts) == 1 else np.hstack(parts)

    @cached_property
    def _to_cells(self) -> Callable[[Array], Array]:
        """Adds up (rows, k) terms in each cell of the panel; with one row to a cell, sorts them."""
        data = self._data
        if self._time_first:
            cell = data.moment * len(data.places) + data.station
        else:
            cell = data.station * len(data.moments) + data.moment
        count = len(data.places) * len(data.moments)
        if len(cell) == count and np.bincount(cell).max() == 1:
            return partial(np.take, indices=np.argsort(cell), axis=0)
        return totals(cell, count).dot

    def _panel(
        self, terms: Array, bandwidths: Bandwidths, progress: Progress, power: int, apart: bool
    ) -> Array:
        steps = [
            (self._space, bandwidths.spatial, apart, self._targets.station, progress),
            (self._time, bandwidths.temporal, False, self._targets.moment, progress.quiet()),
        ][:: -1 if self._time_first else 1]
        table = self._to_cells(terms)
        for axis, bandwidth, leave_out, _, watcher in steps:
            table = axis.apply(
                table.reshape(len(axis.data), -1), bandwidth, power, leave_out, watcher
            )
            table = table.reshape(len(axis.targets), -1, terms.shape[1])
            table = table.transpose(1, 0, 2) if axis is steps[0][0] else table
        cells = steps[1][3] * table.shape[1] + steps[0][3]
        return table.reshape(-1, terms.shape[1]).take(cells, axis=0)

    def _scattered(
        self, terms: Array, bandwidths: Bandwidths, progress: Progress, power: int, apart: bool
    ) -> Array:
        data, targets, kernel = self._data, self._targets, self._kernel
        if kernel == Kernel() and not apart:
            return self._gaussian(terms, bandwidths, progress, power)
        sums = np.empty((len(targets), terms.shape[1]), self.kind)
        in_space = self._space.reach(bandwidths.spatial, progress)
        in_time = self._time.reach(bandwidths.temporal, progress)

        def add_up(part: slice) -> None:
            weights = self._space.weights(targets.station[part], in_space, apart)
            weights = weights.take(data.station, axis=1) if kernel.adaptive else weights
            weights *= self._time.weights(targets.moment[part], in_time)
            sums[part] = (weights if power == 1 else weights**power) @ terms

        size = max(_BLOCK // len(data), min(terms.shape[1] // 2, _TILE_TARGETS), 1)
        map_chunks(add_up, len(targets), size, progress, pooled=terms.shape[1] < 64)
        return sums

    def _gaussian(
        self, terms: Array, bandwidths: Bandwidths, progress: Progress, power: int
    ) -> Array:
        """In tiles: a product with only a few rows spends its time copying the other side."""
        left, right = self._exponent_factors(bandwidths, power)
        sums = np.zeros((len(left), terms.shape[1]), self.kind)
        bands = chunks(len(terms), _BLOCK // _TILE_TARGETS)

        def add_up(part: slice) -> None:
            for band in bands:
                exponents = (left[part] @ right[:, band]).astype(self.kind, copy=False)
                sums[part] += _exponential(exponents) @ terms[band]

        map_chunks(add_up, len(left), _TILE_TARGETS, progress)
        return sums

    def _exponent_factors(self, bandwidths: Bandwidths, power: int) -> tuple[Array, Array]:
        """Two thin matrices whose product is the Gaussian exponent: −|a − b|² = 2ab − a² − b²."""
        widths = np.array([bandwidths.spatial] * 2 + [bandwidths.temporal]) / math.sqrt(power)
        first, second = (
            np.column_stack([events.places[events.station], events.moments[events.moment]])
            for events in (self._targets, self._data)
        )
        first, second = ((side - second.mean(axis=0)) / widths for side in (first, second))
        left = [2 * first, -np.square(first).sum(axis=1), np.ones(len(first))]
        right = [second, np.ones(len(second)), -np.square(second).sum(axis=1)]
        return np.column_stack(left), np.column_stack(right).T.copy()
