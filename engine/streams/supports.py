"""Stations on a river as supports, with the mixtures of parts that are plausible there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..kriging.automatic import KINDS, point_blocks
from ..kriging.averaging import MANY_DATA
from ..kriging.data import KrigingOptions, Variable
from ..kriging.evidence import likeliest
from ..kriging.point_supports import PointSupports
from ..kriging.priors import Model, Prior, log_between, point_prior, primary_model
from ..kriging.supports import Observed
from ..runtime.arrays import Array, subset
from ..runtime.progress import Progress
from ..variogram.coregionalisation import Coregionalisation
from ..variogram.families import RIVER_FAMILIES
from ..variogram.model import Structure, Variogram
from ..variogram.search import Fit
from .river import Pairs, River

_KEPT_PAIRS = 4_000_000
"""About 130 MB of distances and weights, so that each further model costs only its curves."""
_LONGEST = {"tailup": 30.0, "taildown": 4.0, "overland": 2.5}
"""The longest range of each part, in diameters of the stations.

What only mixes, as salt does, never forgets its source: its tail-up range has no end.
"""
_SHORTEST = 1.5
"""The shortest range, in median spacings. A shorter part could not be told from a nugget."""
_NUGGETS = (0.001, 0.8)
"""Flowing water is well mixed, so its nugget can be a smaller share of the sill than on land."""


@dataclass(frozen=True)
class RiverOptions(KrigingOptions):
    """Makes any kriging measure along a `river`. Its places are then the river's."""

    river: River = field(default_factory=River)
    _pairs: dict[tuple[bytes, bytes], Pairs] = field(
        default_factory=dict, compare=False, repr=False
    )

    @classmethod
    def on(cls, river: River, allow_invalid: bool = False) -> RiverOptions:
        """The options for a river."""
        return cls(allow_invalid=allow_invalid, metric=river.distances, river=river)

    def pairs(self, first: Array, second: Array) -> Pairs:
        """The pairs of two sets of places, remembered until there are too many."""
        key = first.tobytes(), second.tobytes()
        if (found := self._pairs.get(key)) is None:
            found = Pairs(self.river, first.copy(), second.copy())
            if sum(pairs.size for pairs in [found, *self._pairs.values()]) <= _KEPT_PAIRS:
                self._pairs[key] = found
        return found

    def semivariances(self, model: Variogram, first: Array, second: Array) -> Array:
        return self.pairs(first, second).semivariances(model)


class RiverSupports(PointSupports):
    """Variables whose points are places on a `river`; its targets' points are places too.

    Where the river has a direction of flow, a model is a mixture of a nugget with tail-up,
    tail-down and overland parts (Ver Hoef and Peterson, 2010). Otherwise it has one structure of
    the distance by water, which must be exponential unless the river is a single stem.
    """

    def __init__(
        self,
        river: River,
        primary: Variable,
        secondary: Sequence[Variable] = (),
        allow_invalid: bool = False,
    ) -> None:
        for variable in (primary, *secondary):
            river.check_places("points", variable.points)
        self.river, self.river_options = river, RiverOptions.on(river, allow_invalid)
        kinds = ("exponential",) if river.branches(primary.points) else KINDS
        super().__init__(primary, secondary, self.river_options, kinds)
        if river.network:
            self.blocks = point_blocks(river.network.coordinates(self.primary.points))

    def without_secondary(self) -> RiverSupports:
        return RiverSupports(self.river, self.primary) if self.secondary else self

    def prior(self) -> Prior:
        if self.river.flow is None:
            return super().prior() if self.secondary else _with_river_nugget(super().prior())
        ranges, count = self._ranges(), len(RIVER_FAMILIES)
        # The nugget and the correlations between variables are drawn as they are on land.
        on_land = point_prior(("exponential",), (1.0, 1.0), False, 1 + len(self.secondary))

        def model_at(position: Array) -> Model:
            shares = np.diff([0.0, *np.sort(position[count : 2 * count - 1]), 1.0]) ** 2
            parts = [
                Structure(kind, share, log_between(*ranges[kind], at) / 3)
                for kind, share, at in zip(RIVER_FAMILIES, shares / shares.sum(), position)
            ]
            rest = position[2 * count - 1 :]
            if not self.secondary:
                nugget = log_between(*_NUGGETS, rest[0])
                return Variogram.of(*parts, nugget=nugget / (1 - nugget))
            return _with_parts(on_land.model_at(np.append([0.0, 0.0], rest)), parts)

        return Prior(on_land.dimensions - 2 + 2 * count - 1, model_at)

    def best_fits(self, observed: Observed, progress: Progress) -> list[Fit]:
        if self.river.flow is None and (len(self.kinds) > 1 or len(self.blocks) == 1):
            return super().best_fits(observed, progress)
        fit = likeliest(self.without_secondary(), observed, progress)
        kept = [part for part in fit.model.structures if part.amplitude > 1e-6 * fit.model.sill]
        return [replace(fit, model=Variogram.of(*kept))]

    def _ranges(self) -> dict[str, tuple[float, float]]:
        """The shortest and the longest practical range of each part, in metres."""
        places = self.primary.points[subset(len(self), MANY_DATA)]
        points, pairs = (
            self.river.mapped.coordinates(self.primary.points),
            Pairs(self.river, places, places),
        )
        spacing = float(np.median(NeighborSearch(points).spacing()))
        across = float(pairs.straight.max())
        along = max(float(pairs.water[np.isfinite(pairs.water)].max()), across)
        return {
            kind: (_SHORTEST * spacing, longest * (across if kind == "overland" else along))
            for kind, longest in _LONGEST.items()
        }


def _with_river_nugget(on_land: Prior) -> Prior:
    """The same structures. The last position gives the nugget, here as on land."""

    def model_at(position: Array) -> Model:
        structure = primary_model(on_land.model_at(position)).structures[-1]
        nugget = log_between(*_NUGGETS, position[-1])
        return Variogram.of(replace(structure, amplitude=1 - nugget), nugget=nugget)

    return Prior(on_land.dimensions, model_at)


def _with_parts(model: Model, parts: Sequence[Structure]) -> Model:
    """Each variable's one structure shared out among the parts."""
    if isinstance(model, Coregionalisation):
        rows = (tuple(_with_parts(pair, parts) for pair in row) for row in model.models)
        return Coregionalisation(tuple(rows))  # type: ignore[arg-type]
    nugget, structure = model.structures
    return Variogram((nugget, *Variogram.of(*parts).scaled(structure.amplitude).structures))
