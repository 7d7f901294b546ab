"""Improving a design by exchanging and dropping sites.

A gauge near a failing cell is moved to where it leaves the least shortfall. Once the target is
met, the gauge that is missed least is dropped, and the search goes on. Where every cell must pass,
cells that keep failing count for more and more, which leads the search out of dead ends.
"""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .workspace import Workspace, thinned

_CELLS = 250  # four times this many cells judge a move as well as all of them do
_CHECK_COST = 600_000  # gauges × cells of a check on the whole grid that take as long as ten moves


class ExchangeSearch:
    """A local search with a fixed budget of moves, so that its result does not depend on speed."""

    def __init__(self, space: Workspace, seed: int, effort: float, progress: Progress) -> None:
        self._space, self._progress = space, progress
        self._random = np.random.default_rng(seed)
        # Some 40 moves a gauge is where gains die away; the cap holds large networks to a minute.
        self._budget = effort * min(40 * len(space.state) + 200, 6000)
        self._spent = 0.0
        self._emphasis = np.ones(len(space.weights))
        self._cap = 0.15  # of the limit: where some cells may fail, hopeless ones must not lead
        self._toll = 0.0

    def fewest(self, target: float) -> Array:
        """The smallest network found that meets the target. The present one must."""
        space, best, needed = self._space, self._space.network, target
        self._cap = np.inf if target >= 100 else self._cap
        self._drop()
        while self._running() and len(space.state) < len(best):
            if space.ap < needed:
                self._move()
            elif (ap := self._verify()) >= target:
                best = space.network
                self._drop()
            else:
                space.learn()
                self._emphasis = np.ones(len(space.weights))
                needed = min(space.ap + target - ap + 1e-9, 100.0)
        return best

    def highest(self, move_cost: float = 0.0) -> Array:
        """The network of the present size with the highest Ap found.

        A gauge leaves its site only to gain `move_cost` times what the least useful gauge is worth.
        """
        space = self._space
        if move_cost and len(space.state) > 1 and len(movable := space.movable()):
            self._toll = move_cost * float(self._losses(movable).min())
        first, first_ap = space.network, space.verify()
        best, best_ap = first, space.ap
        while self._running() and best_ap < 100:
            self._move()
            if space.ap > best_ap:
                best, best_ap = space.network, space.ap
        space.load(best)
        return best if space.verify() > first_ap else first

    def _running(self) -> bool:
        self._progress.update(min(self._spent / self._budget, 1.0))
        space = self._space
        return self._spent < self._budget and len(space.movable()) > 0

    def _verify(self) -> float:
        self._spent += len(self._space.state) * len(self._space.problem.area.cells) / _CHECK_COST
        return self._space.verify()

    def _shortfall(self, variance: Array, cells: Array) -> Array:
        """A step for failing at all, and a slope that leads towards passing."""
        limit = self._space.problem.limit
        weights = self._space.weights[cells] * self._emphasis[cells]
        excess = variance - limit
        fails = excess > 0
        excess *= fails
        if np.isfinite(self._cap):
            np.minimum(excess, self._cap * limit, out=excess)
        return excess @ weights / limit + 0.02 * (fails @ weights)

    def _drop(self) -> None:
        space = self._space
        movable = space.movable()
        if len(movable) and len(space.state) > 1:
            space.state.remove(int(movable[np.argmin(self._losses(movable))]))

    def _losses(self, gauges: Array) -> Array:
        """How much the shortfall rises without each gauge alone."""

        def total(variance: Array) -> Array:
            cells = self._space.failing(variance)
            return self._shortfall(variance[cells], cells)

        state = self._space.state
        after = np.array([total(state.variance_without(gauge)) for gauge in gauges])
        return after - total(state.variance)

    def _move(self) -> None:
        """Try one gauge at the sites round it, and round a failing cell."""
        self._spent += 1
        space, state, failing = self._space, self._space.state, self._space.failing()
        if len(state) < 2 or not len(failing):
            return
        aim = state.places[self._random.choice(failing)]
        gauge = self._pick_gauge(aim)
        around = [space.near(state.gauges[gauge], 120), space.near(aim, 120)]
        pool = np.concatenate([around[0][:12], *(self._some(near, 30) for near in around)])
        places = space.permitted(np.unique(pool), gauge)
        cells = self._cells_at_stake(gauge, aim)
        if len(places) and len(cells):
            losses = self._shortfall(space.variances_with(places, cells, gauge), cells)
            if self._toll:
                moves = space.is_new(space.site_at[places]) * 1.0 - space.is_new(
                    state.labels[gauge]
                )
                losses += self._toll * moves
            if losses.min() < self._shortfall(state.variance[cells], cells) * (1 - 1e-9):
                state.remove(gauge)
                space.add(int(places[np.argmin(losses)]))
                return
        if np.isinf(self._cap):
            self._emphasis[failing] += 0.3

    def _pick_gauge(self, aim: Array) -> int:
        """Mostly one of the nearest; sometimes any, so that spare capacity travels."""
        movable = self._space.movable()
        order = np.argsort(np.hypot(*(self._space.state.gauges[movable] - aim).T))
        return int(
            self._random.choice(movable[order[: 4 if self._random.random() < 0.7 else None]])
        )

    def _cells_at_stake(self, gauge: int, aim: Array) -> Array:
        space = self._space
        cells = space.failing(space.state.variance_without(gauge))
        if len(cells) > 4 * _CELLS:  # most of them are too far away to be affected
            points = space.state.places[cells]
            reach = np.minimum(
                *(np.hypot(*(points - end).T) for end in (aim, space.state.gauges[gauge]))
            )
            cells = cells[np.argsort(reach)[: 6 * len(space.weights) // len(space.state)]]
        return thinned(space.state.places, cells, 4 * _CELLS)

    def _some(self, places: Array, count: int) -> Array:
        return self._random.permutation(places)[:count]
