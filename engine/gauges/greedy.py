"""The greedy method: again and again, add the site that raises Ap most."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .workspace import Workspace, thinned

MAX_GAUGES = 1000
_TRIED, _REFINED, _CELLS = 400, 150, 2500  # a million pairs of site and cell for each gauge added
_PATIENCE = 8  # a cell may need several new gauges round it before it passes


def grow(space: Workspace, target: float, most: int, progress: Progress) -> None:
    """Add gauges until the whole grid meets the target, or there are `most`, or none helps."""
    start, needed = space.ap, target
    while (ap := space.verify()) < target and len(space.state) < most:
        if space.ap >= needed:  # the thinned cells flattered the network
            space.learn()
            needed = min(space.ap + target - ap, 100.0)
        size, best, useful = len(space.state), space.ap, len(space.state)
        while space.ap < needed and len(space.state) < min(most, useful + _PATIENCE):
            progress.update(max(space.ap - start, 0) / max(100 - start, 1e-9))
            if (place := _best_place(space)) is None:
                break
            space.add(place)
            if space.ap > best:
                best, useful = space.ap, len(space.state)
        if useful < len(space.state):
            space.load(space.network[:useful])
        if useful == size:
            return


def fill_up(space: Workspace, count: int, progress: Progress, thrifty: bool = False) -> None:
    """Where Ap can rise no more, add the remaining gauges where the variance is highest.

    If `thrifty`, the present gauges come back before any new site is used.
    """
    while len(space.state) < count and len(places := space.permitted(space.open_places)):
        progress.check()
        if thrifty and len(spare := np.intersect1d(places, space.spare())):
            places = spare
        space.add(int(places[np.argmax(space.state.variance[places])]))


def _best_place(space: Workspace) -> int | None:
    """Among failing sites, or else all. Of many, a spread is tried, then those near its best."""
    points = space.state.places
    cells = thinned(points, space.failing(), _CELLS)
    permitted = space.permitted(space.open_places)
    failing = permitted[space.state.variance[permitted] > space.problem.limit]
    best = None
    for places in filter(len, (failing, permitted)):
        best, gain = _best_of(space, thinned(points, places, _TRIED), cells)
        if len(places) > _TRIED:
            close = np.argsort(np.hypot(*(points[places] - points[best]).T), kind="stable")
            best, gain = _best_of(space, places[close[:_REFINED]], cells)
        if gain > 0:
            break
    return best


def _best_of(space: Workspace, places: Array, cells: Array) -> tuple[int, float]:
    """The place that covers most; ties go to the one that leaves the rest least short."""
    excess = np.maximum(space.variances_with(places, cells) - space.problem.limit, 0)
    gains = (excess == 0) @ space.weights[cells]
    best = np.lexsort((excess @ space.weights[cells], -gains.round(6)))[0]
    return int(places[best]), float(gains[best])
