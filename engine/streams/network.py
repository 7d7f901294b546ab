"""A river as a tree, on which distance is measured by water."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array, expand_ranges, group_places
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import csgraph, sparse

_SEGMENTS = 50_000


@dataclass(frozen=True)
class Channels:
    """Short straight edges between nodes, with no loop."""

    nodes: Array
    edges: Array

    @classmethod
    def from_lines(
        cls, lines: Sequence[Array], gap: float, progress: Progress = SILENT
    ) -> Channels:
        """Join lines of any order and direction where they meet, or end within `gap`."""
        lines = [line for line in lines if len(line) > 1 and np.ptp(line, axis=0).any()]
        if not lines:
            raise KarizError(tr("The river layer has no line with a length."))
        starts, ends = (
            np.concatenate([line[cut] for line in lines]) for cut in (np.s_[:-1], np.s_[1:])
        )
        lengths = np.hypot(*(ends - starts).T)
        longest = lengths.sum() / _SEGMENTS
        pieces = np.ceil(lengths / longest).astype(int)
        step, owner = expand_ranges(np.zeros_like(pieces), pieces)
        shares = np.array([step, step + 1])[..., None] / pieces[owner, None]
        vertices = (starts[owner] * (1 - shares) + ends[owner] * shares).reshape(-1, 2)
        first, node = group_places(vertices)
        progress.check()
        edges = np.unique(np.sort(node.reshape(2, -1).T, axis=1), axis=0)
        channels = cls(vertices[first], edges[edges[:, 0] != edges[:, 1]])
        return channels._joined(gap + longest / 2, progress)._without_loops(progress)

    def graph(self) -> object:
        """The edges' lengths as a sparse matrix."""
        lengths = np.hypot(*np.diff(self.nodes[self.edges], axis=1)[:, 0].T)
        size = (len(self.nodes),) * 2
        return sparse.csr_matrix((np.maximum(lengths, 1e-9), tuple(self.edges.T)), size)

    def snap(self, points: Array) -> tuple[Channels, Array, Array]:
        """Channels with a node at the nearest place to each point; those nodes; the distances."""
        ends = self.nodes[self.edges]
        near = NeighborSearch(ends.mean(axis=1)).nearest(points, min(32, len(ends)))
        start, along = ends[near, 0], ends[near, 1] - ends[near, 0]
        share = (((points[:, None] - start) * along).sum(2) / (along**2).sum(2)).clip(0, 1)
        feet = start + share[..., None] * along
        gaps = np.linalg.norm(feet - points[:, None], axis=2)
        best = np.arange(len(points)), gaps.argmin(axis=1)
        edge, share, added = near[best], share[best], len(self.nodes) + best[0]
        split = [np.delete(self.edges, edge, axis=0)]
        for cut in np.unique(edge):
            chain = [
                self.edges[cut, 0],
                *added[edge == cut][share[edge == cut].argsort()],
                self.edges[cut, 1],
            ]
            split.append(np.column_stack([chain[:-1], chain[1:]]))
        return Channels(np.vstack([self.nodes, feet[best]]), np.vstack(split)), added, gaps[best]

    def _joined(self, gap: float, progress: Progress) -> Channels:
        """Link loose ends to other pieces, the closest first, and each two pieces once."""
        count, piece = csgraph.connected_components(self.graph(), directed=False)
        loose = np.flatnonzero(np.bincount(self.edges.ravel()) == 1)
        links = []
        for end, near in zip(loose, NeighborSearch(self.nodes).within(self.nodes[loose], gap)):
            progress.check()
            for node in np.array(near)[piece[near] != piece[end]]:
                links.append((np.hypot(*(self.nodes[node] - self.nodes[end])), end, node))
        merged, edges = np.arange(count), [self.edges]
        for _, end, node in sorted(links):
            if merged[piece[end]] != merged[piece[node]]:
                merged[merged == merged[piece[end]]] = merged[piece[node]]
                edges.append(np.array([[end, node]]))
        return Channels(self.nodes, np.vstack(edges))

    def _without_loops(self, progress: Progress) -> Channels:
        tree = csgraph.minimum_spanning_tree(self.graph()).tocoo()
        if tree.nnz < len(self.edges):
            progress.warn(
                tr(
                    "The river has {count} loop(s), such as braids or canals. Each was cut at "
                    "one place, to make a tree.",
                    count=len(self.edges) - tree.nnz,
                )
            )
        return Channels(self.nodes, np.column_stack([tree.row, tree.col]))


class RiverTree:
    """The channels that can be reached from some roots, one root in each separate river.

    A place is (the depth-first position of the next node outwards, its distance from the root).
    """

    def __init__(self, channels: Channels, roots: Sequence[int]) -> None:
        graph = channels.graph()
        parts = [csgraph.breadth_first_order(graph, root, directed=False) for root in roots]
        depth = csgraph.dijkstra(graph, directed=False, indices=roots, min_only=True)
        order = np.concatenate([csgraph.depth_first_order(graph, r, False, False) for r in roots])
        parent = np.max([part[1] for part in parts], axis=0)[order]
        is_root = parent < 0
        parent = np.where(is_root, order, parent)
        self._position = np.full(len(channels.nodes), -1)
        self._position[order] = np.arange(len(order))
        self._low, self._high = depth[parent], depth[order]
        self._from, self._to = channels.nodes[parent], channels.nodes[order]
        self._is_root = is_root
        self.branching = len(roots) > 1 or np.bincount(channels.edges.ravel())[order].max() > 2
        # Where two paths from the root part is a range minimum over the depth-first order.
        levels = [np.where(is_root, -np.inf, self._low)]
        while (span := 2 ** (len(levels) - 1)) * 2 <= len(order):
            levels.append(np.minimum(levels[-1], np.append(levels[-1][span:], [np.inf] * span)))
        self._minima = np.array(levels)

    @property
    def length(self) -> float:
        """The total length of the channels."""
        return float((self._high - self._low).sum())

    def places(self, nodes: Array) -> Array:
        """The places of some nodes."""
        return np.column_stack([self._position[nodes], self._high[self._position[nodes]]])

    def every(self, step: float) -> Array:
        """The places whose distance from their root is a multiple of `step`."""
        first = np.where(self._is_root, 0, np.floor(self._low / step + 1e-9).astype(int) + 1)
        counts = np.floor(self._high / step + 1e-9).astype(int) + 1 - first
        multiple, position = expand_ranges(first, counts)
        return np.column_stack([position, multiple * step])

    def coordinates(self, places: Array) -> Array:
        """Where places are on the map."""
        edge = places[:, 0].astype(int)
        share = (places[:, 1] - self._low[edge]) / np.maximum(self._high - self._low, 1e-12)[edge]
        return self._from[edge] + share[:, None] * (self._to[edge] - self._from[edge])

    def distances(self, first: Array, second: Array) -> Array:
        """The (n, m) distances by water; infinite between separate rivers."""
        one, two = first[:, :1].astype(int), second[:, 0].astype(int)
        start, stop = np.minimum(one, two) + 1, np.maximum(one, two) + 1
        level = np.log2(np.maximum(stop - start, 1)).astype(int)
        last = stop - 2**level
        fork = np.minimum(self._minima[level, np.minimum(start, last)], self._minima[level, last])
        fork = np.where(one == two, np.inf, fork)
        lags = first[:, 1:] + second[:, 1]
        lags -= 2 * np.minimum(fork, np.minimum(first[:, 1:], second[:, 1]))
        return np.where(lags < 1e-6, 0.0, lags)


def first_stations(channels: Channels, stations: Array) -> list[int]:
    """In each separate river, the earliest station that does not lie between two others."""
    river = csgraph.connected_components(channels.graph(), directed=False)[1][stations]
    groups = [stations[river == label] for label in dict.fromkeys(river.tolist())]
    tree = RiverTree(channels, [group[0] for group in groups])
    roots = []
    for group in groups:
        lags = tree.distances(tree.places(group), tree.places(group))
        far = lags.argmax(axis=1)
        through = np.abs(lags + lags.max(axis=1)[:, None] - lags[far]) < 1e-5
        roots.append(int(group[np.argmin((through & (lags > 0)).any(axis=1))]))
    return roots
