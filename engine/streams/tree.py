"""A network hung from its outlets: which reach drains into which, and how the waters mix."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import csgraph
from .network import RiverNetwork

_LEAST_SHARE = 1e-9
"""The share of a reach that brings no water. Above zero, so that its logarithm is finite."""


class FlowTree:
    """From each junction the water takes the shortest way to one of the `outlets`.

    `outlets` are junctions, at least one in each separate river. With `flipped`, the water
    runs only as each reach was drawn, or against that where it is set. A reach that is on no
    junction's shortest way is `cut`: it still drains down, but nothing drains into it.

    For each reach: `flipped`, whether it was drawn against the flow; `below`, the reach that it
    drains into, or −1; and `bottom`, the metres from its lower end to the outlet.
    """

    def __init__(self, network: RiverNetwork, outlets: Array, flipped: Array | None = None) -> None:
        self.network, self.outlets = network, outlets
        graph, held = network.graph(flipped)
        self.height, following, _ = csgraph.dijkstra(
            graph.T, flipped is not None, outlets, return_predecessors=True, min_only=True
        )
        start, end = network.ends.T
        self.flipped = self.height[start] < self.height[end] if flipped is None else flipped
        self.upper, self.lower = network.directed_ends(self.flipped).T
        taken = held[following[self.upper[held]] == self.lower[held]]
        self.leaving = np.full(len(network.junctions), -1)
        self.leaving[self.upper[taken]] = taken
        self.cut = self.leaving[self.upper] != np.arange(len(start))
        self.below, self.bottom = self.leaving[self.lower], self.height[self.lower]
        self._upward = np.argsort(self.bottom, kind="stable")

    def upstream_sum(self, values: Array) -> Array:
        """For each reach, the sum of (r,) values over it and all that drain through it."""
        sums, below = [*values.tolist(), 0], self.below.tolist()
        for reach in self._upward[::-1].tolist():
            sums[below[reach]] += sums[reach]
        return np.array(sums[:-1])

    def downstream_sum(self, values: Array) -> Array:
        """For each reach, the sum of (r,) values over it and those on its way to the outlet."""
        sums, below = [*values.tolist(), 0], self.below.tolist()
        for reach in self._upward.tolist():
            sums[reach] += sums[below[reach]]
        return np.array(sums[:-1])

    def above_outlet(self, places: Array) -> Array:
        """The metres by water from each of (n, 2) places down to its outlet."""
        reach, along = places[:, 0].astype(int), places[:, 1]
        rest = np.where(self.flipped[reach], along, self.network.length[reach] - along)
        return self.bottom[reach] + rest

    def connected(self, first: Array, second: Array) -> Array:
        """(n, m): whether water flows from one of two places to the other."""
        one, two = first[:, :1].astype(int), second[:, 0].astype(int)
        start, stop = self._spans
        return (start[one] < stop[two]) & (start[two] < stop[one])

    def distances(self, first: Array, second: Array) -> Array:
        """The (n, m) metres along the tree; infinite between places with different outlets."""
        position = self._spans[0]
        one, two = position[first[:, :1].astype(int)], position[second[:, 0].astype(int)]
        start, stop = np.minimum(one, two) + 1, np.maximum(one, two) + 1
        level = np.frexp(np.maximum(stop - start, 1))[1] - 1
        last = stop - (1 << level)
        fork = np.minimum(self._minima[level, np.minimum(start, last)], self._minima[level, last])
        fork[one == two] = np.inf
        above_one, above_two = self.above_outlet(first)[:, None], self.above_outlet(second)
        return above_one + above_two - 2 * np.minimum(fork, np.minimum(above_one, above_two))

    def log_shares(self, weights: Array | None = None) -> Array:
        """For each reach, the logarithm of its share of the water at the outlet.

        At a confluence each reach has its share of the (r,) `weights`. Where there are none, or
        one at that confluence is NaN, the length of river upstream serves. A side channel with no
        source of its own has no share, so that a braid does not dilute its own river.
        """
        sizes = self.upstream_sum(self.network.length)
        if weights is not None:
            unknown = np.bincount(self.lower, np.isnan(weights))[self.lower] > 0
            sizes = np.where(unknown, sizes, weights)
        sources = ~self.cut & ~np.isin(self.upper, self.lower)
        sizes = sizes * (self.upstream_sum(sources.astype(int)) > 0)
        totals, inflows = (np.bincount(self.lower, term)[self.lower] for term in (sizes, None))
        shares = np.divide(sizes, totals, out=1 / inflows, where=totals > 0)
        return self.downstream_sum(np.log(np.maximum(shares, _LEAST_SHARE)))

    @cached_property
    def _spans(self) -> tuple[Array, Array]:
        """In depth-first order, the reaches upstream of each one fill a range that starts at it."""
        sizes = self.upstream_sum(np.ones(len(self.below), dtype=int))
        order = np.lexsort((self.lower, self.below))
        before = np.cumsum(sizes[order]) - sizes[order]
        eldest = np.searchsorted(self.below[order], self.below[order])
        skipped = np.empty_like(sizes)
        skipped[order] = before - before[eldest]
        start = self.downstream_sum(skipped + (self.below >= 0))
        return start, start + sizes

    @cached_property
    def _minima(self) -> Array:
        """Row k holds the lowest `bottom` of 2^k reaches on: two ways down meet at such a low."""
        order = np.argsort(self._spans[0])
        outlet = np.where(self.below[order] < 0, self.lower[order], -1)
        mouths = np.flatnonzero(outlet >= 0)
        levels = [self.bottom[order]]
        levels[0][mouths[1:][np.diff(outlet[mouths]) != 0]] = -np.inf
        while (span := 2 ** (len(levels) - 1)) * 2 <= len(order):
            levels.append(np.minimum(levels[-1], np.append(levels[-1][span:], [np.inf] * span)))
        return np.array(levels)
