"""Untidy river lines as one set of segments that meet at shared nodes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array, expand_ranges, group_places, group_rows
from ..runtime.progress import Progress
from ..runtime.science import csgraph, sparse

_TOUCHING = 0.01
"""Metres. A line that ends this close to another was snapped to it on purpose."""
_SAME_GAP = 4
"""Links within this many joining distances of each other close one and the same gap."""


@dataclass(frozen=True)
class Feet:
    """Places on segments: the segment, the share of the way along it, and the distance to it."""

    segment: Array
    share: Array
    distance: Array


class SegmentSearch:
    """Finds the nearest place on any of the segments from (s, 2) `starts` to (s, 2) `ends`."""

    def __init__(self, starts: Array, ends: Array) -> None:
        self._starts, self._along = starts, ends - starts
        lengths = np.hypot(*self._along.T)
        # Probes at the mean length apart number at most twice the segments.
        self._spacing = float(lengths.mean())
        counts = np.maximum(np.ceil(lengths / self._spacing).astype(int), 1)
        step, self._segment = expand_ranges(np.zeros_like(counts), counts)
        self._probes = self.at(self._segment, (step + 0.5) / counts[self._segment])
        self._search = NeighborSearch(self._probes)

    def at(self, segment: Array, share: Array) -> Array:
        """The (n, 2) points at a share of the way along some segments."""
        return self._starts[segment] + share[:, None] * self._along[segment]

    def within(self, points: Array, radius: Array | float) -> tuple[Array, Feet]:
        """Point rows and feet, nearest first, of at least every segment within `radius`."""
        found = self._search.within(points, radius + 0.501 * self._spacing)  # type: ignore[arg-type]
        rows = np.repeat(np.arange(len(points)), [len(probes) for probes in found])
        segment = self._segment[np.concatenate([[], *found]).astype(int)]
        along, offset = self._along[segment], points[rows] - self._starts[segment]
        share = ((offset * along).sum(axis=1) / np.square(along).sum(axis=1)).clip(0, 1)
        distance = np.hypot(*(offset - share[:, None] * along).T)
        order = np.argsort(distance, kind="stable")
        return rows[order], Feet(segment[order], share[order], distance[order])

    def nearest(self, points: Array) -> Feet:
        """The foot of each of (n, 2) points."""
        probes = self._probes[self._search.nearest(points, 1)[:, 0]]
        rows, feet = self.within(points, np.hypot(*(probes - points).T))
        best = np.unique(rows, return_index=True)[1]
        return Feet(feet.segment[best], feet.share[best], feet.distance[best])


@dataclass(frozen=True)
class Segments:
    """Distinct straight segments, in the order in which the lines were drawn.

    `nodes` is (k, 2), `ends` holds the two nodes of each segment, and `line` the line that it is
    part of. `drawn` is false for a link that closes a gap, which has no direction of its own.
    """

    nodes: Array
    ends: Array
    line: Array
    drawn: Array

    @classmethod
    def from_lines(cls, lines: Sequence[Array]) -> Segments:
        """The segments of (n, 2) lines."""
        vertices = np.concatenate([np.zeros((0, 2)), *lines])
        line = np.repeat(np.arange(len(lines)), [len(vertices) for vertices in lines])
        first = np.flatnonzero(line[1:] == line[:-1])
        ends = np.column_stack([first, first + 1])
        return cls._distinct(vertices, ends, line[first], np.ones(len(first), dtype=bool))

    @classmethod
    def _distinct(cls, vertices: Array, ends: Array, line: Array, drawn: Array) -> Segments:
        if not len(ends):
            return cls(vertices, ends, line, drawn)
        first, node = group_places(vertices)
        ends = node[ends]
        kept = group_rows(ends.min(axis=1).astype(np.int64) * len(first) + ends.max(axis=1))[0]
        kept = kept[ends[kept, 0] != ends[kept, 1]]
        return cls(vertices[first], ends[kept], line[kept], drawn[kept])

    @cached_property
    def degree(self) -> Array:
        """How many segments meet at each node."""
        return np.bincount(self.ends.ravel(), minlength=len(self.nodes))

    @cached_property
    def search(self) -> SegmentSearch:
        """Finds places on these segments."""
        return SegmentSearch(self.nodes[self.ends[:, 0]], self.nodes[self.ends[:, 1]])

    def joined(self, gap: float, progress: Progress) -> Segments:
        """With each loose end linked to a line that lies within `gap` metres of it."""
        loose, feet = self._links(gap, progress)
        if not len(loose):
            return self
        count, added = len(self.ends), len(self.nodes) + np.arange(len(loose))
        # Each segment becomes a chain: its start, the feet on it in order, and its end.
        segment = np.concatenate([np.arange(count), feet.segment, np.arange(count)])
        share = np.concatenate([np.full(count, -1.0), feet.share, np.full(count, 2.0)])
        order = np.lexsort((share, segment))
        chain, segment = np.concatenate([self.ends[:, 0], added, self.ends[:, 1]]), segment[order]
        first = np.flatnonzero(segment[1:] == segment[:-1])
        pieces = np.column_stack([chain[order][first], chain[order][first + 1]])
        return self._distinct(
            np.vstack([self.nodes, self.search.at(feet.segment, feet.share)]),
            np.vstack([pieces, np.column_stack([loose, added])]),
            np.concatenate([self.line[segment[first]], self._line_at[loose]]),
            np.concatenate([self.drawn[segment[first]], np.zeros(len(loose), dtype=bool)]),
        )

    @cached_property
    def _line_at(self) -> Array:
        line = np.zeros(len(self.nodes), dtype=int)
        line[self.ends] = self.line[:, None]
        return line

    def _links(self, gap: float, progress: Progress) -> tuple[Array, Feet]:
        """The shortest links first: each joins two rivers, or the second end of a side channel."""
        piece = components(self.ends, len(self.nodes))
        loose = np.flatnonzero(self.degree == 1)
        gap = max(gap, _TOUCHING)
        rows, feet = self.search.within(self.nodes[loose], gap)
        loose, other = loose[rows], piece[self.ends[feet.segment, 0]]
        touches = (feet.distance <= _TOUCHING) & (self.line[feet.segment] != self._line_at[loose])
        possible = np.flatnonzero((feet.distance <= gap) & ((piece[loose] != other) | touches))
        possible = possible[group_rows(loose[possible] * len(piece) + other[possible])[0]]
        near = NeighborSearch(self.nodes[loose[possible]])
        merged, taken = _Sets(len(piece)), np.zeros(len(possible), dtype=bool)
        for index, link in enumerate(possible):
            progress.check()
            taken[index] = merged.join(piece[loose[link]], other[link]) or not (
                taken[near.within(self.nodes[loose[link]], _SAME_GAP * gap)].any()
            )
        kept = possible[taken]
        return loose[kept], Feet(feet.segment[kept], feet.share[kept], feet.distance[kept])


def components(ends: Array, count: int) -> Array:
    """For each of `count` nodes, a number for the connected piece that it is in."""
    graph = sparse.csr_matrix((np.ones(len(ends)), tuple(ends.T)), (count, count))
    return csgraph.connected_components(graph, directed=False)[1].astype(np.int64)


class _Sets:
    """Which pieces have been joined so far."""

    def __init__(self, count: int) -> None:
        self._parent = np.arange(count)

    def join(self, one: int, two: int) -> bool:
        """Join two pieces, and say whether they were apart."""
        one, two = self._root(one), self._root(two)
        self._parent[one] = two
        return bool(one != two)

    def _root(self, piece: int) -> int:
        while self._parent[piece] != piece:
            self._parent[piece] = self._parent[self._parent[piece]]
            piece = self._parent[piece]
        return piece
