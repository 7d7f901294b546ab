"""Where along a river the estimates lie: chainage, regular steps, and pieces of reaches."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..geometry.grid import round_cell_size
from ..runtime.arrays import Array, expand_ranges
from ..runtime.checks import check_least
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .network import AT_NODE
from .river import River

MAX_STEPS = 500_000
_DEFAULT_STEPS = 400
"""Enough for a smooth profile across a page."""


@dataclass(frozen=True)
class Pieces:
    """Stretches of reaches, each from `start` to `stop` metres along its `reach`."""

    reach: Array
    start: Array
    stop: Array

    @property
    def middles(self) -> Array:
        """The (n, 2) place halfway along each."""
        return np.column_stack([self.reach, (self.start + self.stop) / 2])


class RiverLayout:
    """The rivers that have one of the (n, 2) `stations`, measured out in steps of `step`.

    Chainage is counted up from the outlet where the direction of flow is used. Otherwise it is
    counted from the first station that is not between two others, and along a single stem the
    steps end at the farthest station.
    """

    def __init__(self, river: River, stations: Any, step: float | None = None) -> None:
        self.river, self.stations = river, river.check_places("stations", stations)
        check_least("stations", self.stations, 1)
        self.branches = river.branches(self.stations)
        self._whole = self.branches or river.flow is not None
        self.step = _checked_step(step, self._length())

    def chainage(self, places: Array) -> Array:
        """The chainage of (n, 2) places; NaN on a river with no station to count from."""
        if self.river.network is None:
            return places[:, 1]
        if not (known := np.isfinite(places[:, 0])).all():
            chainage = np.full(len(places), np.nan)
            chainage[known] = self.chainage(places[known])
            return chainage
        if self.river.flow:
            return self.river.flow.above_outlet(places)
        lags = self.river.distances(places, self._origins).min(axis=1)
        if not self.branches:  # a place behind the first station is not on the way to the last
            to_last = self.river.distances(places, self._last)[:, 0]
            lags = np.where(to_last > np.maximum(self._length(), lags) + AT_NODE, -lags, lags)
        return np.where(np.isfinite(lags), lags, np.nan)

    @cached_property
    def steps(self) -> Array:
        """The places whose chainage is a multiple of the step, river by river."""
        if self.river.network is None:
            counts = np.arange(int(self._length() / self.step + 1e-9) + 1)
            return on_stem(self.stations[:, 1].min() + self.step * counts)
        places = self.river.settled(self._multiples())
        if not self._whole:
            places = places[self.on_main_path(places)]
        chainage = self.chainage(places).round(3)
        return places[np.lexsort((chainage, self.river.network.rivers_of(places)))]

    @cached_property
    def pieces(self) -> Pieces:
        """Every reach of these rivers, cut into equal pieces no longer than the step."""
        length = self.river.mapped.length[self.reaches]
        counts = np.ceil(length / max(self.step, length.sum() / MAX_STEPS)).astype(int)
        index, owner = expand_ranges(np.zeros_like(counts), counts)
        size = (length / counts)[owner]
        return Pieces(self.reaches[owner], index * size, (index + 1) * size)

    @cached_property
    def reaches(self) -> Array:
        """The reaches of the rivers that have a station."""
        network = self.river.mapped
        return np.flatnonzero(np.isin(network.river, network.rivers_of(self.stations)))

    def on_main_path(self, places: Array) -> Array:
        """Which places lie between the start of the chainage and the station farthest from it."""
        if self.river.network is None:
            return np.ones(len(places), dtype=bool)
        chainage, length = self.chainage(places), self.chainage(self._last)
        if self.river.flow:
            return self.river.flow.connected(places, self._last)[:, 0] & (chainage <= length)
        to_last = self.river.distances(places, self._last)[:, 0]
        return to_last + np.abs(chainage) < length + AT_NODE

    def _length(self) -> float:
        if self.river.network is None:
            return float(np.ptp(self.stations[:, 1]))
        if self._whole:
            return float(self.river.network.length[self.reaches].sum())
        return float(self.river.distances(self._origins, self._last)[0, 0])

    @cached_property
    def _origins(self) -> Array:
        """In each separate river, the earliest station that does not lie between two others."""
        rivers, origins = self.river.mapped.rivers_of(self.stations), []
        for river in dict.fromkeys(rivers.tolist()):
            group = self.stations[rivers == river]
            lags = self.river.distances(group, group)
            through = np.abs(lags + lags.max(axis=1)[:, None] - lags[lags.argmax(axis=1)]) < 1e-5
            origins.append(group[np.argmin((through & (lags > 0)).any(axis=1))])
        return np.array(origins)

    @cached_property
    def _last(self) -> Array:
        if self.river.flow:
            return self.stations[[self.river.flow.above_outlet(self.stations).argmax()]]
        lags = self.river.distances(self.stations, self._origins).min(axis=1)
        return self.stations[[lags.argmax()]]

    def _multiples(self) -> Array:
        origins, reach, start, sign, low, length = self._runs()
        first = np.floor(low / self.step + 1e-9).astype(int) + 1
        counts = np.floor((low + length) / self.step + 1e-9).astype(int) + 1 - first
        multiple, run = expand_ranges(first, counts.clip(0))
        along = start[run] + sign[run] * (multiple * self.step - low[run])
        along = along.clip(0, self.river.mapped.length[reach[run]])
        return np.vstack([origins, np.column_stack([reach[run], along])])

    def _runs(self) -> tuple[Array, ...]:
        """The places of chainage zero; then the stretches along which it rises.

        Each stretch has its reach, where on that it starts, which way it runs, its first
        chainage and its length.
        """
        network, flow, reach = self.river.mapped, self.river.flow, self.reaches
        length = network.length[reach]
        if flow:
            flipped, bottom = flow.flipped[reach], flow.bottom[reach]
            start = np.where(flipped, 0.0, length)
            mouths = np.flatnonzero(bottom == 0)
            mouths = mouths[np.unique(flow.lower[reach[mouths]], return_index=True)[1]]
            origins = np.column_stack([reach, start])[mouths]
            return origins, reach, start, np.where(flipped, 1, -1), bottom, length
        origins = self._origins
        heights = np.min([self.river.to_junctions(place[None])[0] for place in origins], axis=0)
        # An origin splits its reach in two; chainage rises from both ends of every stretch.
        start, stop, (first, last) = (
            np.zeros(len(reach)),
            length.copy(),
            heights[network.ends[reach].T],
        )
        split = np.searchsorted(reach, origins[:, 0])
        reach, start = np.append(reach, reach[split]), np.append(start, origins[:, 1])
        stop, last = np.append(stop, stop[split]), np.append(last, last[split])
        first = np.append(first, np.zeros(len(split)))
        stop[split], last[split] = origins[:, 1], 0.0
        meeting = ((last - first + stop - start) / 2).clip(0, stop - start)
        return (
            origins,
            np.tile(reach, 2),
            np.append(start, stop),
            np.repeat([1, -1], len(reach)),
            np.append(first, last),
            np.append(meeting, stop - start - meeting),
        )


def on_stem(chainage: Array) -> Array:
    """The places of some chainages, on a river that is known by nothing else."""
    return np.column_stack([np.where(np.isnan(chainage), np.nan, 0.0), chainage.round(6)])


def _checked_step(step: float | None, length: float) -> float:
    if step is None:
        return round_cell_size((0.0, 0.0, length, 0.0), _DEFAULT_STEPS)
    if not step > 0:
        raise KarizError(tr("The step must be above zero."))
    if length / step > MAX_STEPS:
        raise KarizError(
            tr(
                "A step of {step:g} makes {count:,.0f} estimates, over the limit of {limit:,}. "
                "Use {fitting:g} or more.",
                step=step,
                count=length / step,
                limit=MAX_STEPS,
                fitting=round_cell_size((0.0, 0.0, length, 0.0), MAX_STEPS),
            )
        )
    return step
