"""Places where two separate rivers cross or almost meet, and were probably meant to join."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import chunks
from .lines import Segments
from .network import RiverNetwork

NEAR_END = 200.0
"""Metres. The sources on the two sides of a divide are seldom mapped closer than this."""
NEAR_OUTLET = 1000.0
"""Metres. A river that drains into nothing this close to another was meant to reach it."""
_AT_ONCE = 20_000


@dataclass(frozen=True)
class MissedJunction:
    """Two separate `rivers` are `gap` metres apart at the point `place`; 0 where they cross."""

    rivers: tuple[int, int]
    place: tuple[float, float]
    gap: float


def missed_junctions(
    network: RiverNetwork, outlets: Array | None = None, progress: Progress = SILENT
) -> list[MissedJunction]:
    """For each pair of separate rivers that cross or nearly meet, the place where they do.

    `outlets` are the junctions at which water leaves, if its direction is known. A loose end near
    the other river is named before a crossing, since a longer joining distance mends it.
    """
    if not network.river.any():
        return []
    segments = network.segments
    river = network.river[network.reach_of]
    ends = np.flatnonzero(network.degree == 1)
    radius = np.where(np.isin(ends, [] if outlets is None else outlets), NEAR_OUTLET, NEAR_END)
    found: dict[frozenset[int], MissedJunction] = {}
    if len(ends):
        rows, feet = segments.search.within(network.junctions[ends], radius)
        own = network.junction_river[ends[rows]]
        for index in np.flatnonzero((own != river[feet.segment]) & (feet.distance <= radius[rows])):
            pair = int(own[index]), int(river[feet.segment[index]])
            x, y = network.junctions[ends[rows[index]]]
            found.setdefault(frozenset(pair), MissedJunction(pair, (x, y), feet.distance[index]))
    for part in chunks(len(river), _AT_ONCE):
        progress.check()
        for one, two, (x, y) in zip(*_crossings(segments, river, part)):
            pair = int(river[one]), int(river[two])
            found.setdefault(frozenset(pair), MissedJunction(pair, (x, y), 0.0))
    return list(found.values())


def _crossings(segments: Segments, river: Array, part: slice) -> tuple[Array, Array, Array]:
    """The segments in `part` that cross one of another river: both their rows, and the points."""
    starts = segments.nodes[segments.ends[:, 0]]
    along = segments.nodes[segments.ends[:, 1]] - starts
    middles = starts[part] + along[part] / 2
    rows, feet = segments.search.within(middles, np.hypot(*along[part].T) / 2)
    apart = river[part][rows] != river[feet.segment]
    one = rows[apart] + part.start
    two = feet.segment[apart]
    offset = starts[two] - starts[one]
    with np.errstate(divide="ignore", invalid="ignore"):  # parallel segments do not cross
        turn = _cross(along[one], along[two])
        shares = np.array([_cross(offset, along[two]), _cross(offset, along[one])]) / turn
    meet = ((shares >= 0) & (shares <= 1)).all(axis=0)
    return one[meet], two[meet], segments.search.at(one[meet], shares[0, meet])


def _cross(first: Array, second: Array) -> Array:
    return first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
