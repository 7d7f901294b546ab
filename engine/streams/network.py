"""A river as reaches between junctions, and places on it.

A place is a row (reach, metres from the reach's first vertex).
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..runtime.arrays import Array, expand_ranges
from ..runtime.checks import check_array, check_number, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import sparse
from ..runtime.threads import chunks
from .lines import Segments, components

AT_NODE = 1e-4
"""Metres. A place this close to the end of its reach is at the junction, as for all places."""
_SNAPPED_AT_ONCE = 20_000


class RiverNetwork:
    """Lines of any order and direction, joined where they meet or end within `gap` metres.

    `lines` are (n, 2) vertices in metres. Each of the r reaches runs from junction `ends[:, 0]`
    to junction `ends[:, 1]`, as it was drawn; it has a `length` in metres, is part of the `line`
    with that number, and lies in the separate river numbered `river`. `drawn` is false for a
    link that closes a gap. `junctions` is (j, 2), and holds the sources and outlets too.
    Each of the straight `segments` is part of the reach `reach_of`.
    """

    def __init__(self, lines: Sequence[Any], gap: float = 0.0, progress: Progress = SILENT) -> None:
        segments = Segments.from_lines([check_points("lines", line) for line in lines])
        if not len(segments.ends):
            raise KarizError(tr("The river layer has no line with a length."))
        self.segments = segments = segments.joined(check_number("gap", gap, 0), progress)
        before, after = segments.ends[:-1, 1], segments.ends[1:, 0]
        goes_on = (before == after) & (segments.degree[after] == 2)
        goes_on &= (np.diff(segments.line) == 0) & segments.drawn[1:]
        self.reach_of = np.append(0, np.cumsum(~goes_on))
        self._first = np.flatnonzero(np.append(True, ~goes_on))
        self._last = np.append(self._first[1:], len(segments.ends)) - 1
        self._lengths = np.hypot(*np.diff(segments.nodes[segments.ends], axis=1)[:, 0].T)
        self._before = np.cumsum(self._lengths) - self._lengths
        ends = np.column_stack([segments.ends[self._first, 0], segments.ends[self._last, 1]])
        nodes, numbered = np.unique(ends, return_inverse=True)
        self.junctions, self.ends = segments.nodes[nodes], numbered.reshape(-1, 2)
        self.length = np.add.reduceat(self._lengths, self._first)
        self.line, self.drawn = segments.line[self._first], segments.drawn[self._first]
        self.line_count = len(lines)
        self.junction_river = components(self.ends, len(nodes))
        self.river = self.junction_river[self.ends[:, 0]]

    @cached_property
    def degree(self) -> Array:
        """How many reaches meet at each junction."""
        return np.bincount(self.ends.ravel())

    @cached_property
    def loops(self) -> Array:
        """The number of loops in each separate river."""
        return np.bincount(self.river) - np.bincount(self.junction_river) + 1

    def check_places(self, name: str, places: Any) -> Array:
        """`places` as an (n, 2) array, or an error if some are not on this network."""
        places = check_array(name, places, (None, 2))
        reach = places[:, 0].astype(int).clip(0, len(self.length) - 1)
        outside = np.abs(places[:, 1] - self.length[reach] / 2) > self.length[reach] / 2 + AT_NODE
        if (outside | (reach != places[:, 0])).any():
            raise KarizError(tr("“{name}” holds places that are not on the river.", name=name))
        return places

    def rivers_of(self, places: Array) -> Array:
        """The separate river that each place is on."""
        return self.river[places[:, 0].astype(int)]

    def snap(self, points: Any, progress: Progress = SILENT) -> tuple[Array, Array]:
        """The nearest place to each of (n, 2) points, and how far it is in metres."""
        points = check_points("points", points)
        places, gaps = np.empty((len(points), 2)), np.empty(len(points))
        for part in chunks(len(points), _SNAPPED_AT_ONCE):
            progress.check()
            feet = self.segments.search.nearest(points[part])
            reach = self.reach_of[feet.segment]
            along = self._before[feet.segment] - self._before[self._first[reach]]
            along += feet.share * self._lengths[feet.segment]
            places[part] = np.column_stack([reach, along.clip(0, self.length[reach])])
            gaps[part] = feet.distance
        return self.at_junctions(places, self._any_reach), gaps

    def at_junctions(self, places: Array, reach_of_junction: Array) -> Array:
        """The same places, with each one at a junction put on that junction's own reach."""
        reach = places[:, 0].astype(int)
        at_end = places[:, 1] >= self.length[reach] - AT_NODE
        junction = self.ends[reach, at_end.astype(int)]
        chosen = reach_of_junction[junction]
        along = np.where(self.ends[chosen, 0] == junction, 0.0, self.length[chosen])
        moves = (at_end | (places[:, 1] <= AT_NODE)) & (chosen >= 0)
        return np.where(moves[:, None], np.column_stack([chosen, along]), places)

    def coordinates(self, places: Array) -> Array:
        """Where (n, 2) places are on the map."""
        return self.segments.search.at(*self._on_segments(places))

    def paths(self, reach: Array, start: Array, stop: Array) -> list[Array]:
        """The (n, 2) vertices of each stretch of a reach, between two distances along it."""
        ends = [np.column_stack([reach, along]) for along in (start, stop)]
        first, last = (self._on_segments(places)[0] for places in ends)
        counts = last - first + 2
        segment = expand_ranges(first, counts)[0].clip(max=len(self._lengths) - 1)
        vertices, stops = self.segments.nodes[self.segments.ends[segment, 0]], np.cumsum(counts)
        vertices[stops - counts], vertices[stops - 1] = map(self.coordinates, ends)
        return np.split(vertices, stops[:-1]) if len(reach) else []

    def graph(self, flipped: Array | None = None) -> tuple[Any, Array]:
        """The lengths between junctions as a sparse matrix, and the reaches that it holds.

        Of reaches between the same two junctions it holds the shortest. A reach runs from its row
        to its column, the other way if it is `flipped`; unset, directions have no meaning.
        """
        ends = np.sort(self.ends, axis=1) if flipped is None else self.directed_ends(flipped)
        order = np.argsort(self.length, kind="stable")
        count = len(self.junctions)
        kept = order[np.unique((ends[:, 0] * count + ends[:, 1])[order], return_index=True)[1]]
        return sparse.csr_matrix((self.length[kept], tuple(ends[kept].T)), (count, count)), kept

    def directed_ends(self, flipped: Array) -> Array:
        """`ends`, swapped for the reaches that are `flipped`."""
        return np.where(flipped[:, None], self.ends[:, ::-1], self.ends)

    @cached_property
    def _any_reach(self) -> Array:
        return np.unique(self.ends.ravel(), return_index=True)[1] // 2

    def _on_segments(self, places: Array) -> tuple[Array, Array]:
        reach = places[:, 0].astype(int)
        total = self._before[self._first[reach]] + places[:, 1]
        segment = np.searchsorted(self._before, total, side="right") - 1
        segment = segment.clip(self._first[reach], self._last[reach])
        return segment, (total - self._before[segment]) / self._lengths[segment]
