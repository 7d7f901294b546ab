"""The cheapest plan, where a new site costs more than a gauge that stays.

The search always holds a network that is a little cheaper than the best one known, and tries to
make it meet the target. A move takes out up to three gauges and spends the money again near a
failing cell, so that one new site can stand in for two gauges, or two spare gauges for a new site.
"""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import distance
from .exchange import ExchangeSearch
from .workspace import thinned

_TAKEN = (0.5, 0.35, 0.15)  # how often a move takes out one, two and three gauges
_CELLS = 500  # this many cells judge a move as well as all of them do
_SPARES = 10  # a present gauge farther away than these cannot help
_WORK = 1.4  # a move here takes this many times as long as a plain exchange
_TIE = 1e-4  # of two plans that cost the same, the one with fewer new sites wins


class LeastCostSearch(ExchangeSearch):
    """A local search for the least gauges + move cost × new sites."""

    def cheapest(self, target: float, move_cost: float, most: int) -> Array:
        """The cheapest network found, of at most `most`, that meets the target as this one does."""
        space, best, needed = self._space, self._space.network, target
        self._cap = np.inf if target >= 100 else self._cap
        self._surcharge, self._most = move_cost + _TIE, most
        self._idle: Array = np.zeros(0, dtype=int)
        while self._running():
            funds = self._prices(best).sum() - _TIE / 2 - self._prices(space.state.labels).sum()
            if funds < 0:
                if len(space.state) == 1:
                    break
                space.state.remove(int(self._least_useful()[0]))
            elif space.ap < needed:
                self._rebuild(funds)
            elif (ap := self._verify()) >= target:
                best = space.network
            else:
                self._spent += 1
                space.learn()
                self._emphasis = np.ones(len(space.weights))
                needed = min(space.ap + target - ap + 1e-9, 100.0)
        return best

    def _prices(self, sites: Array) -> Array:
        return 1 + self._surcharge * self._space.is_new(sites)

    def _least_useful(self) -> Array:
        """The movable gauges, from the one that does least for its price."""
        movable, labels = self._space.movable(), self._space.state.labels
        self._spent += len(movable) / 50
        order = movable[np.argsort(self._losses(movable) / self._prices(labels[movable]))]
        self._idle = labels[order[:6]]
        return order

    def _rebuild(self, funds: float) -> None:
        self._spent += _WORK
        state, failing = self._space.state, self._space.failing()
        if not len(failing):
            return
        aim = state.places[self._random.choice(failing)]
        taken = self._take(aim)
        factor = state.removal_factor(taken)
        variance = state.variance + np.einsum("ij,ij->j", factor, factor)
        centres = np.vstack([aim, state.gauges[taken]])
        funds += self._prices(state.labels[taken]).sum()
        places, cells = self._places(centres, taken, funds), self._cells(centres, variance)
        if len(places) and len(cells):
            both = np.concatenate([places, cells])
            covariance = (
                state.error_covariance(places, both) + factor[:, places].T @ factor[:, both]
            )
            room = self._most - len(state) + len(taken)
            loss, chosen = self._refill(places, cells, covariance, variance[both], funds, room)
            if loss < self._shortfall(state.variance[cells], cells) * (1 - 1e-9):
                self._replace(taken, chosen)
                return
        if np.isinf(self._cap):
            self._emphasis[failing] += 0.3

    def _take(self, aim: Array) -> Array:
        """Gauges near the aim, and at times an idle one from anywhere, so that money travels."""
        state, movable = self._space.state, self._space.movable()
        count = min(1 + self._random.choice(len(_TAKEN), p=_TAKEN), len(state) - 1)
        lengths = np.hypot(*(state.gauges[movable] - aim).T)
        if count == 1 and self._random.random() < 0.7:  # a new site is free to shift
            lengths[~self._space.is_new(state.labels[movable])] *= 3
        taken = self._some(movable[np.argsort(lengths)[: count + 2]], count)
        if count and self._random.random() < 0.3:
            if self._random.random() < 0.05:
                self._least_useful()
            if len(idle := np.flatnonzero(np.isin(state.labels, self._idle))):
                taken[0] = self._random.choice(idle)
        return np.unique(taken)

    def _places(self, centres: Array, taken: Array, funds: float) -> Array:
        """The sites that the freed money may go to, away from the gauges that stay."""
        space, state = self._space, self._space.state
        spare = space.spare()
        lengths = distance.cdist(state.places[spare], centres).min(axis=1)
        pool = [spare[np.argsort(lengths)[:_SPARES]], space.near(centres[0], 1)]
        for index, centre in enumerate(centres):
            around = space.near(centre, 120)
            shifting = index and space.is_new(state.labels[taken[index - 1]])
            pool += [around[: 12 if shifting else 1], self._some(around, 50 // len(centres))]
        places = np.unique(np.concatenate(pool))
        places = places[self._prices(space.site_at[places]) <= funds]
        staying = np.delete(np.arange(len(state)), taken)
        return places[self._apart(places, state.gauges[staying], state.labels[staying])]

    def _apart(self, places: Array, gauges: Array, sites: Array) -> Array:
        """The spacing holds wherever one of the two is new."""
        space = self._space
        new = space.is_new(space.site_at[places])[:, None] | space.is_new(sites)
        least = np.maximum(new * space.problem.spacing * (1 - 1e-9), 1e-3)
        return (distance.cdist(space.state.places[places], gauges) > least).all(axis=1)

    def _cells(self, centres: Array, variance: Array) -> Array:
        space = self._space
        cells = space.failing(variance)
        if len(cells) > _CELLS:  # most of them are too far away to be affected
            reach = distance.cdist(space.state.places[cells], centres).min(axis=1)
            cells = cells[np.argsort(reach)[: 3 * len(centres) * len(variance) // len(space.state)]]
        return thinned(space.state.places, cells, _CELLS)

    def _refill(
        self,
        places: Array,
        cells: Array,
        covariance: Array,
        variance: Array,
        funds: float,
        room: int,
    ) -> tuple[float, list[int]]:
        """Spend the funds greedily, once starting with a new site and once with a present one.

        `covariance` is (places, places + cells), and `variance` runs along its columns.
        """
        space, count = self._space, len(places)
        sites, points = space.site_at[places], space.state.places[places]
        prices, new = self._prices(sites), space.is_new(sites)
        best: tuple[float, list[int]] = (np.inf, [])
        for allowed in (new, ~new):
            shared, left, money, chosen = covariance, variance, funds, list[int]()
            free, loss = np.ones(count, dtype=bool), float(self._shortfall(left[count:], cells))
            while loss > 0 and len(chosen) < room:
                rows = np.flatnonzero(allowed & free & (prices <= money) & (left[:count] > 1e-6))
                if not len(rows):
                    break
                after = np.square(shared[rows, count:])
                after /= -left[rows, None]
                losses = self._shortfall(np.add(after, left[count:], out=after), cells)
                pick = np.argmax((loss - losses) / prices[rows])
                row, loss = rows[pick], float(losses[pick])
                chosen.append(int(places[row]))
                if (money := money - prices[row]) < 1:
                    break
                line = shared[row] / np.sqrt(left[row])
                shared, left = shared - np.outer(line[:count], line), left - line**2
                allowed = free = free & self._apart(places, points[[row]], sites[[row]])
            if chosen and loss < best[0]:
                best = loss, chosen
        return best

    def _replace(self, taken: Array, places: list[int]) -> None:
        space = self._space
        sites = space.site_at[places]
        for gauge in taken[::-1]:  # the last gauge takes a removed one's position
            if space.state.labels[gauge] not in sites:
                space.state.remove(int(gauge))
        for place, site in zip(places, sites):
            if site not in space.state.labels:
                space.add(place)
