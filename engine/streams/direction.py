"""Which way the water flows, from the best evidence that each separate river has."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Any

import numpy as np

from ..runtime.arrays import Array, group_members
from ..runtime.checks import check_array, check_points
from ..runtime.messages import tr
from ..runtime.science import csgraph, sparse
from .network import RiverNetwork
from .tree import FlowTree

_MOST = 0.9
"""The share of a river's length that must agree on an outlet. Lines drawn at random give 0.5."""
_FEWEST_ENDS = 4
"""With three ends, one tributary drawn backwards looks like a whole river drawn backwards."""


class Evidence(Enum):
    """What the direction of a river was taken from."""

    DIGITISING = "digitising"
    OUTLET = "outlet"
    DEM = "dem"
    WEIGHTS = "weights"
    MAJORITY = "majority"
    BACKWARDS = "backwards"
    NONE = "none"

    @property
    def is_doubtful(self) -> bool:
        """Whether the user should check the result."""
        return self in (Evidence.MAJORITY, Evidence.BACKWARDS, Evidence.NONE)

    @property
    def title(self) -> str:
        """As users see it."""
        return {
            Evidence.DIGITISING: tr("the way the lines were drawn"),
            Evidence.OUTLET: tr("the outlet point"),
            Evidence.DEM: tr("the DEM"),
            Evidence.WEIGHTS: tr("the weight field"),
            Evidence.MAJORITY: tr("the way most of the lines were drawn"),
            Evidence.BACKWARDS: tr("the lines, taken as drawn from the outlet upwards"),
            Evidence.NONE: tr("a guess"),
        }[self]


@dataclass(frozen=True)
class FlowDirection:
    """The `tree` of the flow, and the `evidence` for each separate river."""

    tree: FlowTree
    evidence: tuple[Evidence, ...]


def find_direction(
    network: RiverNetwork,
    outlets: Any = None,
    elevations: Any = None,
    weights: Any = None,
    tolerance: float = 500.0,
) -> FlowDirection:
    """The direction of flow in every reach.

    `outlets` are (k, 2) points near the ends where the water leaves; `elevations` has one value
    for each junction, and `weights` one for each line, NaN where unknown. Lines that all run to
    one outlet are believed, unless an outlet point lies within `tolerance` metres of another end.
    A river with no confluence always passes that test, so there a DEM or weights overrule it.
    """
    clues = _Clues(network, outlets, elevations, weights)
    drawn = _as_drawn(network)
    sinks = _only_sinks(network, drawn)
    found = [
        clues.outlets_of(junctions, sinks.get(river), tolerance)
        for river, junctions in enumerate(group_members(network.junction_river))
    ]
    mouths = np.concatenate([junctions for junctions, _ in found])
    evidence = tuple(source for _, source in found)
    believed = np.array([source is Evidence.DIGITISING for source in evidence])[network.river]
    flipped = drawn if believed.all() else FlowTree(network, mouths).flipped
    return FlowDirection(FlowTree(network, mouths, np.where(believed, drawn, flipped)), evidence)


def _as_drawn(network: RiverNetwork) -> Array:
    """Which reaches to flip: the links, so that each leads to where a drawn line goes on."""
    count, (start, end), link = len(network.junctions), network.ends.T, ~network.drawn
    links = sparse.csr_matrix((network.length[link], (start[link], end[link])), (count, count))
    goes_on = np.unique(start[network.drawn])
    away = csgraph.dijkstra(links, directed=False, indices=goes_on, min_only=True)
    return link & ((away[start] < away[end]) | (away[start] == 0))


def _only_sinks(network: RiverNetwork, flipped: Array) -> dict[int, int]:
    """For each river in which all the water can run to one junction, that junction."""
    river = network.junction_river
    sinks = np.setdiff1d(np.arange(len(river)), network.directed_ends(flipped)[:, 0])
    sinks = sinks[np.bincount(river[sinks])[river[sinks]] == 1]
    if not len(sinks):
        return {}
    way = csgraph.dijkstra(network.graph(flipped)[0].T, indices=sinks, min_only=True)
    sinks = sinks[~np.isin(river[sinks], river[np.isinf(way)])]
    return dict(zip(river[sinks].tolist(), sinks.tolist()))


class _Clues:
    """What is known at each junction about its being an outlet."""

    def __init__(self, network: RiverNetwork, outlets: Any, elevations: Any, weights: Any) -> None:
        count = len(network.junctions)
        self._network = network
        self._gap, self._depth, self._weight = np.full((3, count), np.nan)
        if elevations is not None:
            self._depth = -check_array("elevations", elevations, (count,), gaps=True)
        if weights is not None:
            weights = check_array("weights", weights, (network.line_count,), gaps=True)
            self._weight[network.ends] = weights[network.line, None]
        if outlets is not None:
            self._mark(check_points("outlets", outlets))
        self._agreement = _agreement(network)

    def outlets_of(
        self, junctions: Array, drawn: int | None, tolerance: float
    ) -> tuple[Array, Evidence]:
        """The outlets among the junctions of one river; `drawn` is the one its lines run to."""
        gaps = self._gap[junctions]
        marked = junctions[gaps <= (np.inf if drawn is None else tolerance)]
        if len(marked) and marked.tolist() != [drawn]:
            return marked, Evidence.OUTLET
        ends = self._ends(junctions)
        if drawn is not None and (len(marked) or len(ends) > 2 or drawn not in ends):
            return np.array([drawn]), Evidence.DIGITISING
        for scores, evidence in ((self._depth, Evidence.DEM), (self._weight, Evidence.WEIGHTS)):
            known = ends[np.isfinite(scores[ends])]
            if len(known) > 1 and np.ptp(scores[known]) > 0:
                best = known[scores[known] == scores[known].max()]
                outlet = best[[self._agreement[best].argmax()]]
                return outlet, Evidence.DIGITISING if outlet[0] == drawn else evidence
        return self._by_vote(ends) if drawn is None else (np.array([drawn]), Evidence.DIGITISING)

    def _by_vote(self, ends: Array) -> tuple[Array, Evidence]:
        agreement = self._agreement[ends]
        if len(ends) >= _FEWEST_ENDS and 1 - agreement.min() > max(agreement.max(), _MOST):
            return ends[[agreement.argmin()]], Evidence.BACKWARDS
        evidence = Evidence.MAJORITY if agreement.max() >= _MOST else Evidence.NONE
        return ends[[agreement.argmax()]], evidence

    def _ends(self, junctions: Array) -> Array:
        ends = junctions[self._network.degree[junctions] == 1]
        return ends if len(ends) else junctions

    def _mark(self, points: Array) -> None:
        """Each point names the nearest end of the river that it is nearest to."""
        network = self._network
        for point, river in zip(points, network.rivers_of(network.snap(points)[0])):
            ends = self._ends(np.flatnonzero(network.junction_river == river))
            gaps = np.hypot(*(network.junctions[ends] - point).T)
            self._gap[ends[gaps.argmin()]] = np.fmin(self._gap[ends[gaps.argmin()]], gaps.min())


def _agreement(network: RiverNetwork) -> Array:
    """For each junction, the share of its river's length that was drawn towards it."""
    tree = FlowTree(network, np.unique(network.junction_river, return_index=True)[1])
    length = network.length * (network.drawn & ~tree.cut)
    towards_root = np.bincount(network.river, length * ~tree.flipped)
    # Moving the outlet up a reach reverses that reach alone.
    gained = np.append(tree.downstream_sum(np.where(tree.flipped, length, -length)), 0.0)
    total = np.maximum(np.bincount(network.river, length), 1e-12)
    river = network.junction_river
    return (towards_root[river] + gained[tree.leaving]) / total[river]
