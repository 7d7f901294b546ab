"""Changing a network one gauge at a time, by the mean kriging variance over the area.

Each step adds the site that lowers that variance most, or closes the gauge whose loss raises it
least. Unlike a target of Ap 100, this draws no site to the rim for the sake of a few cells.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array
from ..runtime.jit import numba_if
from ..runtime.progress import SILENT, Progress
from .accuracy import WORSE, AreaSample, TypicalErrors
from .network import NUMBA_WEIGHTS, Network, subtract_outer
from .workspace import Problem, thinned

MOST_MOVED = 0.2
"""The share of the gauges that one plan may move."""
ENOUGH_AP = 95.0
"""No record is broken for the area beyond this, which is mostly its rim."""
SPARE_RISE, SPARE_AP = 0.05, 5.0
"""Gauges are spare while closing them costs less than this share of either typical error, and
fewer than these points of Ap."""
_SITES = 1500
_NO_AP = 5.0  # below this, Ap counts only the cells inside clusters of gauges


@dataclass(frozen=True)
class Change:
    """A row of the problem's sites that was added or closed, and the network after that."""

    site: int
    errors: TypicalErrors
    ap: float


def spare_count(now: Change, closures: list[Change]) -> int:
    """Count the first closures that together cost next to nothing."""
    for count, change in enumerate(closures):
        if change.errors.rise_from(now.errors) > SPARE_RISE or change.ap < now.ap - SPARE_AP:
            return count
    return len(closures)


class StepwiseSearch:
    """Greedy changes to a problem's present gauges. A network is an array of rows of its sites.

    `years` are the lengths of the present gauges' records, of which a longer one is kept in
    preference.
    """

    def __init__(
        self,
        problem: Problem,
        sample: AreaSample,
        years: Array | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self._problem = problem
        self._sample = sample
        self._progress = progress.quiet()
        self._cells = slice(len(sample.cells))
        present = np.arange(problem.present)
        self._sites = thinned(problem.sites, np.arange(problem.present, len(problem.sites)), _SITES)
        self._correlation = np.zeros(len(problem.sites))
        for rows in (present, self._sites):
            self._correlation[rows] = sample.correlation(problem.sites[rows])
        years = np.zeros(problem.present) if years is None else years
        self._attachment = (years + years.mean() + 1) / (2 * years.mean() + 1)
        self._start(with_sites=False)
        self.now = self._change(-1)

    def additions(self, count: int, progress: Progress = SILENT) -> list[Change]:
        """Add up to `count` gauges, each where it lowers the typical error most."""
        self._start(with_sites=True)
        changes: list[Change] = []
        while len(changes) < count:
            progress.update(len(changes) / count)
            gains = self._gains()
            if not gains.any():
                break
            changes.append(self._change(self._add(int(gains.argmax()))))
        return changes

    def closures(self, least: int, progress: Progress = SILENT) -> list[Change]:
        """Close the gauge that is missed least, `least` times and on until the error is worse."""
        self._start(with_sites=False)
        now = self.now.errors
        changes: list[Change] = []
        while len(self._network) > 1 and len(free := self._free()):
            if len(changes) >= least and changes and changes[-1].errors.rise_from(now) > WORSE:
                break
            progress.update(1 - (len(self._network) / self._problem.present) ** 2)
            gauge = self._least_missed(free)
            site = int(self._network.labels[gauge])
            self._network.remove(gauge)
            changes.append(self._change(site))
        return changes

    def moved(self, move_cost: float, progress: Progress = SILENT) -> Array:
        """Move spare gauges into the gaps, and return the network.

        A move must gain, net, `move_cost` times what the median gauge is worth, and more for a
        long record. None makes the area's mean worse, or lowers an Ap that means anything.
        """
        self._start(with_sites=True)
        now = self.now
        network = self._network.labels.copy()
        free = self._free()
        if len(self._network) < 2 or not len(free):
            return network
        toll = move_cost * np.median(self._losses()[free])
        most = int(MOST_MOVED * len(free))
        for done in range(most):
            progress.update(done / most)
            if self._change(-1).ap >= ENOUGH_AP:
                break
            gauge = self._least_missed(self._free())
            cost = self._losses()[gauge] + toll * self._attachment[self._network.labels[gauge]]
            self._remove(gauge)
            gains = self._gains()
            if gains.max(initial=0) <= cost:
                break
            after = self._change(self._add(int(gains.argmax())))
            keeps_ap = after.ap >= now.ap or now.ap < _NO_AP
            if keeps_ap and after.errors.rise_from(now.errors) <= 0:
                network = self._network.labels.copy()
        return network

    def _start(self, with_sites: bool) -> None:
        """Solve the present network, and the (sites, cells) covariances of its errors."""
        problem, cells = self._problem, self._sample.cells
        sites = problem.sites[self._sites if with_sites else self._sites[:0]]
        places = np.vstack([cells, sites])
        gauges = problem.sites[: problem.present]
        self._network = Network(problem.criterion, gauges, places, self._progress)
        self._places = np.arange(len(cells), len(places))
        self._covariance = self._network.error_covariance(self._places, np.arange(len(cells)))

    def _free(self) -> Array:
        """The positions of the present gauges that may go."""
        labels = self._network.labels
        return np.flatnonzero(
            (labels < self._problem.present) & ~np.isin(labels, self._problem.fixed)
        )

    def _losses(self) -> Array:
        """How much the mean variance rises without each gauge alone."""
        weights = self._network.weights[self._network.border :, self._cells]
        return np.square(weights) @ self._sample.shares * self._network.removal_costs

    def _least_missed(self, free: Array) -> int:
        costs = self._losses()[free] * self._attachment[self._network.labels[free]]
        return int(free[costs.argmin()])

    def _gains(self) -> Array:
        """How much the mean variance falls with a gauge at each site; 0 where none may stand."""
        network = self._network
        variance = network.variance[self._places]
        spacing = max(self._problem.spacing * (1 - 1e-9), 1e-3)
        close = NeighborSearch(network.gauges).nearest(network.places[self._places], 1, spacing)
        gains = np.square(self._covariance) @ self._sample.shares / np.maximum(variance, 1e-6)
        return np.where((close[:, 0] < 0) & (variance > 1e-6), gains, 0.0)

    def _add(self, index: int) -> int:
        network, place = self._network, self._places[index]
        line = network.error_covariance(place[None], np.arange(len(network.places)))[0]
        self._update(line, 1 / network.variance[place])
        network.add(place, self._sites[index])
        return int(self._sites[index])

    def _remove(self, gauge: int) -> None:
        network = self._network
        self._update(network.weights[network.border + gauge], -network.removal_costs[gauge])
        network.remove(gauge)

    def _update(self, line: Array, factor: float) -> None:
        """Subtract the rank-one change that a (places,) line makes to the covariances."""
        row = line[self._cells].copy()
        with numba_if(self._network.weights.size > NUMBA_WEIGHTS):
            subtract_outer(self._covariance, factor * line[self._places], row, 0, len(row))

    def _change(self, site: int) -> Change:
        self._progress.check()
        network, sample = self._network, self._sample
        covered = network.variance[self._cells] <= self._problem.criterion.limit
        errors = sample.read(network, self._correlation[network.labels])
        return Change(site, errors, 100 * float(sample.shares @ covered))
