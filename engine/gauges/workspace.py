"""A network under design: its sites, its constraints, and the moves that can be tried on it.

A large grid is thinned for the search. Every result is then checked on the whole grid, and cells
that fail there join the search.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.neighbors import NeighborSearch, spatial_order
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.threads import chunks
from .acceptance import Area, Criterion
from .network import Network

_WORKING_CELLS = 12_000  # dozens to a gauge in the largest networks, and a move takes milliseconds
_MANY_GAUGES = 120  # from here on, checking the grid piece by piece is the quicker way
_SAFETY = 1 - 1e-6  # so that a design still passes after its sites were rounded in a file


@dataclass(frozen=True)
class Problem:
    """`sites` holds every place that a gauge may have: the present gauges, then the candidates.

    A network is an array of rows of `sites`.
    """

    criterion: Criterion
    area: Area
    sites: Array
    present: int
    fixed: Array
    spacing: float

    @property
    def limit(self) -> float:
        """The variance that a design aims below."""
        return self.criterion.limit * _SAFETY

    def accepted(self, network: Array, progress: Progress) -> Array:
        """Which cells of the whole grid a network covers."""
        gauges, cells = self.sites[network], self.area.cells
        accepted = np.zeros(len(cells), dtype=bool)
        if len(gauges) > _MANY_GAUGES:
            accepted = self._accepted_locally(gauges, progress)
        if len(rest := np.flatnonzero(~accepted)):
            variance = self.criterion.variance(gauges, cells[rest], progress.quiet())
            accepted[rest] = variance <= self.limit
        return accepted

    def _accepted_locally(self, gauges: Array, progress: Progress) -> Array:
        """The cells that nearby gauges cover on their own. The others can only add to these."""
        search, accepted = NeighborSearch(gauges), np.empty(len(self.area.cells), dtype=bool)
        for rows in self._blocks:
            cells = self.area.cells[rows]
            near = gauges[np.unique(search.nearest(cells[::50], 12))]
            accepted[rows] = self.criterion.variance(near, cells, progress.quiet()) <= self.limit
        return accepted

    @cached_property
    def _blocks(self) -> list[Array]:
        order = spatial_order(self.area.cells)
        return [order[part] for part in chunks(len(order), 4000)]


def thinned(points: Array, rows: Array, most: int) -> Array:
    """At most `most` of the rows, spread evenly over the places they cover."""
    if len(rows) <= most:
        return rows
    strata = (np.arange(most) + np.random.default_rng(0).random(most)) * (len(rows) / most)
    return np.unique(rows[spatial_order(points[rows])][strata.astype(int)])


class Workspace:
    """A network with its weights at the working cells and at the sites that it may use."""

    def __init__(self, problem: Problem, network: Array, progress: Progress) -> None:
        self.problem, self._progress = problem, progress
        area = problem.area
        self._cells = thinned(area.cells, np.flatnonzero(area.weights), _WORKING_CELLS)
        self._weights = area.weights[self._cells].astype(float)
        candidates = np.arange(problem.present, len(problem.sites))
        spread = thinned(problem.sites, candidates, _WORKING_CELLS)
        self._sites = np.concatenate([np.arange(problem.present), spread])
        self._search = NeighborSearch(problem.sites)
        self.load(network)

    def load(self, network: Array) -> None:
        """Start afresh from a network, which also clears the rounding of many updates."""
        points = np.vstack([self.problem.area.cells[self._cells], self.problem.sites[self._sites]])
        _, first, place = np.unique(points @ (1, 1j), return_index=True, return_inverse=True)
        problem, cells = self.problem, len(self._cells)
        self.state = Network(
            problem.criterion, problem.sites[network], points[first], self._progress.quiet()
        )
        self.state.labels = network.copy()
        self.weights = np.bincount(place[:cells], self._weights, len(first))
        self.site_at = np.full(len(first), -1)
        self.site_at[place[cells:][::-1]] = self._sites[::-1]
        self.open_places = np.flatnonzero(self.site_at >= 0)
        self._present_places = self.open_places[~self.is_new(self.site_at[self.open_places])]
        self._open_search = NeighborSearch(self.state.places[self.open_places])

    @property
    def network(self) -> Array:
        """The rows of the sites in use."""
        return self.state.labels.copy()

    @property
    def ap(self) -> float:
        """Ap on the working cells."""
        return 100 - 100 * float(self.weights[self.failing()].sum() / self.weights.sum())

    def failing(self, variance: Array | None = None) -> Array:
        """The working cells that are not covered."""
        variance = self.state.variance if variance is None else variance
        return np.flatnonzero((variance > self.problem.limit) & (self.weights > 0))

    def verify(self) -> float:
        """Ap on the whole grid."""
        area = self.problem.area
        self._failed = np.flatnonzero(
            ~self.problem.accepted(self.network, self._progress) & (area.weights > 0)
        )
        return 100 - 100 * float(area.weights[self._failed].sum() / area.weights.sum())

    def learn(self) -> None:
        """Take in the cells that failed the last `verify`, and the sites next to them."""
        cells = self.problem.area.cells
        new = thinned(cells, np.setdiff1d(self._failed, self._cells), 500)
        if len(new):
            self._cells = np.concatenate([self._cells, new])
            self._weights = np.append(self._weights, np.full(len(new), self._weights.mean() / 20))
            self._sites = np.union1d(self._sites, self._search.nearest(cells[new], 1))
            self.load(self.network)

    def near(self, point: Array, count: int) -> Array:
        """The open places nearest to a point."""
        found = self._open_search.nearest(point[None], min(count, len(self.open_places)))[0]
        return self.open_places[found]

    def permitted(self, places: Array, without: int | None = None) -> Array:
        """Those of the places that keep their distance from every gauge but one."""
        others = self.state.gauges if without is None else np.delete(self.state.gauges, without, 0)
        close = NeighborSearch(others).nearest(
            self.state.places[places], 1, max(self.problem.spacing * (1 - 1e-9), 1e-3)
        )
        variance = self.state.variance if without is None else self.state.variance_without(without)
        return places[(close[:, 0] < 0) & (variance[places] > 1e-6)]

    def variances_with(self, places: Array, cells: Array, without: int | None = None) -> Array:
        """The (places, cells) variances if a gauge stood at each place, and another were gone."""
        variance = self.state.variance if without is None else self.state.variance_without(without)
        after = np.square(self.state.error_covariance(places, cells, without))
        after /= -variance[places, None]
        return np.add(after, variance[cells], out=after)

    def add(self, place: int) -> None:
        """Put a gauge at an open place."""
        self.state.add(place, self.site_at[place])

    def is_new(self, sites: Array) -> Array:
        """Which rows of the sites have no gauge today."""
        return sites >= self.problem.present

    def spare(self) -> Array:
        """The open places of the present gauges that the network does not use."""
        unused = np.ones(self.problem.present + 1, dtype=bool)
        unused[np.minimum(self.state.labels, self.problem.present)] = False
        return self._present_places[unused[self.site_at[self._present_places]]]

    def movable(self) -> Array:
        """The positions of the gauges that may go."""
        return np.flatnonzero(~np.isin(self.state.labels, self.problem.fixed))
