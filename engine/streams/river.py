"""How far apart two places on a river are, in each of the senses that a model's parts need."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import distance
from ..variogram.families import JUMPS, RIVER_FAMILIES
from ..variogram.model import Structure, Variogram
from .network import RiverNetwork
from .paths import WaterDistance
from .tree import FlowTree


class River:
    """A `network`, and its `flow` if the direction is used.

    `weights` has the upstream area or flow of each line, NaN where unknown; unset, the length of
    river upstream serves. With no network it is a single stem known by chainage alone, on which a
    place is (0, chainage).
    """

    def __init__(
        self,
        network: RiverNetwork | None = None,
        flow: FlowTree | None = None,
        weights: Any = None,
        progress: Progress = SILENT,
    ) -> None:
        self.network, self.flow = network, flow
        self._water = WaterDistance(network, progress) if network else None
        if network and weights is not None:
            weights = check_array("weights", weights, (network.line_count,), gaps=True)
            if (weights < 0).any():
                raise KarizError(tr("An upstream area or a flow cannot be negative."))
            weights = weights[network.line]
        self._log_shares = flow.log_shares(weights) if flow else np.zeros(0)

    def snap(self, points: Any, progress: Progress = SILENT) -> tuple[Array, Array]:
        """The nearest place to each of (n, 2) points and its distance in metres; NaN for NaN.

        A point on a confluence is taken to be just below it, in the mixed water.
        """
        points, network = check_points("points", points, gaps=True), self.mapped
        known = np.isfinite(points).all(axis=1)
        places, gaps = np.full(points.shape, np.nan), np.full(len(points), np.nan)
        found, gaps[known] = network.snap(points[known], progress)
        places[known] = self.settled(found)
        return places, gaps

    def settled(self, places: Array) -> Array:
        """The places, with each one at a confluence put on the reach below it."""
        return self.mapped.at_junctions(places, self.flow.leaving) if self.flow else places

    @property
    def mapped(self) -> RiverNetwork:
        """The network, or an error if there is only a chainage."""
        if self.network is None:
            raise KarizError(tr("This needs a river layer: a chainage has no place on the map."))
        return self.network

    def check_places(self, name: str, places: Any) -> Array:
        """`places` as an (n, 2) array, or an error if some are not on this river."""
        return (
            self.network.check_places(name, places) if self.network else check_points(name, places)
        )

    def distances(self, first: Array, second: Array) -> Array:
        """The (n, m) shortest distances by water; infinite between separate rivers."""
        return self._water(first, second) if self._water else np.abs(first[:, 1:] - second[:, 1])

    def to_junctions(self, places: Array) -> Array:
        """The (n, junctions) shortest distances by water."""
        return (self._water or WaterDistance(self.mapped)).to_junctions(places)

    def mixing(self, first: Array, second: Array) -> Array:
        """(n, m): √ of the upper place's share of the lower one's water; 0 if none flows there."""
        if self.network is None:
            return np.ones((len(first), len(second)))
        if self.flow is None:
            raise KarizError(tr("A tail-up part needs the direction of flow."))
        one, two = (self._log_shares[places[:, 0].astype(int)] for places in (first, second))
        return np.exp(np.abs(one[:, None] - two) * -0.5) * self.flow.connected(first, second)

    def branches(self, stations: Array) -> bool:
        """Whether the stations are on anything but one single stem."""
        if self.network is None:
            return False
        network, rivers = self.network, np.unique(self.network.rivers_of(stations))
        forks = network.degree[network.junction_river == rivers[0]].max() > 2
        return bool(len(rivers) > 1 or forks or network.loops[rivers[0]])

    def check(self, models: Sequence[Variogram], stations: Array) -> None:
        """Refuse a model that is not valid among these stations."""
        if not all(model.isotropic for model in models):
            raise KarizError(tr("Along a river there is no azimuth. Remove azimuth and ratio."))
        kinds = {structure.kind for model in models for structure in model.structures}
        invalid = kinds - {"exponential", *JUMPS, *RIVER_FAMILIES}
        if invalid and self.branches(stations):
            raise KarizError(
                tr(
                    "The river branches or is in separate parts, and there only the exponential "
                    "model is valid, not {kinds}. Use it, or give a single unbroken stem.",
                    kinds=", ".join(sorted(invalid)),
                )
            )
        if "overland" in kinds and self.network is None:
            raise KarizError(tr("An overland part needs a river layer, and stations on the map."))


class Pairs:
    """The (n, m) pairs of two sets of places. Each measure is computed once, when first needed."""

    def __init__(self, river: River, first: Array, second: Array) -> None:
        self._river, self._places = river, (first, second)
        self.size = len(first) * len(second)

    @cached_property
    def water(self) -> Array:
        """The shortest distances by water."""
        return self._river.distances(*self._places)

    @cached_property
    def straight(self) -> Array:
        """The distances over land."""
        return distance.cdist(*map(self._river.mapped.coordinates, self._places))

    @cached_property
    def mixing(self) -> Array:
        """The tail-up weights: above zero where water flows from one place to the other."""
        return self._river.mixing(*self._places)

    @cached_property
    def along_flow(self) -> Array:
        """Where water flows from one place to the other, the distance that it travels."""
        flow, (first, second) = self._river.flow, self._places
        if flow is None:
            return self.water
        return np.abs(flow.above_outlet(first)[:, None] - flow.above_outlet(second))

    def semivariance(self, structure: Structure) -> Array:
        """Of one part: for a river part, psill·(1 − weight·exp(−distance / scale))."""
        if structure.kind not in RIVER_FAMILIES:
            return structure(self.water)
        measure = {"tailup": "along_flow", "taildown": "water", "overland": "straight"}
        values = np.exp(getattr(self, measure[structure.kind]) * (-1 / structure.scale))
        if structure.kind == "tailup":
            values *= self.mixing
        values -= 1
        values *= -structure.amplitude
        return values

    def semivariances(self, model: Variogram) -> Array:
        """Of a whole model."""
        total = np.zeros([len(places) for places in self._places])
        for structure in model.structures:
            total += self.semivariance(structure)
        return total
