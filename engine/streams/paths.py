"""Shortest distances by water, through braids and canals too."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..runtime.science import csgraph, sparse
from ..runtime.threads import chunks
from .network import RiverNetwork
from .tree import FlowTree

_SAME_PLACE = 1e-6
"""Metres. Less than this is the rounding of a sum of lengths."""
_KEPT_NUMBERS = 50_000_000
"""400 MB: the most distances from places to junctions that are kept for the next call."""
_NUMBERS_AT_ONCE = 2_000_000


class WaterDistance:
    """Call it with (n, 2) and (m, 2) places for their (n, m) metres; infinite between rivers."""

    def __init__(self, network: RiverNetwork, progress: Progress = SILENT) -> None:
        self.network, self._progress = network, progress
        any_junctions = np.unique(network.junction_river, return_index=True)[1]
        self._tree = FlowTree(network, any_junctions)
        self._graph = network.graph()[0].tocoo()
        self._kept: dict[tuple[float, ...], Array] = {}

    def __call__(self, first: Array, second: Array) -> Array:
        if self.network.loops[self.network.rivers_of(second)].any():
            lags = self._through_loops(first, second)
        else:
            lags = self._tree.distances(first, second)
        lags[lags < _SAME_PLACE] = 0.0
        return lags

    def to_junctions(self, places: Array) -> Array:
        """The (n, junctions) metres from each place."""
        network, graph = self.network, self._graph
        reach, count = places[:, 0].astype(int), len(network.junctions)
        # Each place is a node of its own with a way to both ends, and no way leads into it.
        sources = count + np.arange(len(places))
        lengths = [places[:, 1], network.length[reach] - places[:, 1]]
        is_ring = np.equal(*network.ends[reach].T)  # two entries for one cell would be summed
        lengths = [np.where(is_ring, np.minimum(*lengths) / 2, part) for part in lengths]
        rows = np.concatenate([graph.row, graph.col, sources, sources])
        columns = np.concatenate([graph.col, graph.row, *network.ends[reach].T])
        data = np.maximum(np.concatenate([graph.data, graph.data, *lengths]), 1e-12)
        extended = sparse.csr_matrix((data, (rows, columns)), (count + len(places),) * 2)
        return csgraph.dijkstra(extended, indices=sources)[:, :count]

    def _through_loops(self, first: Array, second: Array) -> Array:
        if len(first) < len(second) and tuple(second[0]) not in self._kept:
            return self._through_loops(second, first).T
        network, lags = self.network, np.empty((len(second), len(first)))
        reach, along = first[:, 0].astype(int), first[:, 1]
        start, end = network.ends[reach].T
        for part in chunks(len(second), 1 + _NUMBERS_AT_ONCE // len(network.junctions)):
            self._progress.check()
            for row, place, metres in zip(lags[part], second[part], self._from(second[part])):
                by_the_end = metres[end] + network.length[reach] - along
                np.minimum(metres[start] + along, by_the_end, out=row)
                same = reach == place[0]
                row[same] = np.minimum(row[same], np.abs(along[same] - place[1]))
        return lags.T

    def _from(self, places: Array) -> list[Array]:
        """`to_junctions`, remembered for the places asked about first, which are the stations."""
        keys = list(map(tuple, places.tolist()))
        new = [key for key in keys if key not in self._kept]
        found = dict(zip(new, self.to_junctions(np.array(new)))) if new else {}
        if (len(self._kept) + len(new)) * len(self.network.junctions) <= _KEPT_NUMBERS:
            self._kept.update(found)
        return [found[key] if key in found else self._kept[key] for key in keys]
