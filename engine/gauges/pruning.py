"""The last passes over a plan: no gauge, and no move, that the target does not need."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .workspace import Workspace

_STAND_INS = 3  # a gauge can only take over from one of its nearest
_ATTEMPTS = 3  # each failure adds the cells that failed to the search, so few are needed


def restore_present(space: Workspace, least_ap: float, years: Array, progress: Progress) -> Array:
    """Swap new sites back for present gauges, and short records for longer, wherever Ap allows."""
    state_years = np.append(years, -1.0)  # a new site has less than any record

    def sweep(floor: float) -> None:
        spare = space.spare()
        for place in spare[np.argsort(-years[space.site_at[spare]], kind="stable")]:
            progress.check()
            state, movable = space.state, space.movable()
            lengths = state_years[np.minimum(state.labels[movable], len(years))]
            lesser = movable[lengths < years[space.site_at[place]]]
            order = np.argsort(np.hypot(*(state.gauges[lesser] - state.places[place]).T))
            for gauge in lesser[order[:_STAND_INS]]:
                if _ap_after_swap(space, gauge, place) >= floor:
                    if len(state) == 1:
                        space.load(space.site_at[[place]])
                    else:
                        state.remove(gauge)
                        space.add(place)
                    break

    return _verified(space, least_ap, sweep)


def prune(space: Workspace, least_ap: float, years: Array, progress: Progress) -> Array:
    """Drop every gauge that Ap can do without: new sites first, then the shortest records."""
    state_years = np.append(years, -1.0)

    def sweep(floor: float) -> None:
        state = space.state
        sites = state.labels[space.movable()]
        for site in sites[np.argsort(state_years[np.minimum(sites, len(years))], kind="stable")]:
            progress.check()
            gauge = int(np.argmax(state.labels == site))
            if len(state) > 1 and _ap(space, space.failing(state.variance_without(gauge))) >= floor:
                state.remove(gauge)

    return _verified(space, least_ap, sweep)


def _verified(space: Workspace, least_ap: float, sweep: Callable[[float], None]) -> Array:
    """The network after a sweep on the working cells, if the whole grid bears it out."""
    start, margin = space.network, space.verify() - least_ap
    for attempt in range(_ATTEMPTS):
        sweep(min(space.ap, space.ap - margin / 2**attempt) - 1e-9)
        if np.array_equal(space.network, start) or space.verify() >= least_ap:
            return space.network
        space.learn()
        space.load(start)
    return start


def _ap_after_swap(space: Workspace, gauge: int, place: Array) -> float:
    state, limit = space.state, space.problem.limit
    if len(state) == 1:
        variance = state.criterion.variance(state.places[place[None]], state.places)
        return _ap(space, space.failing(variance))
    if not len(space.permitted(place[None], gauge)):
        return -1.0
    cells = space.failing(state.variance_without(gauge))
    return _ap(space, cells[space.variances_with(place[None], cells, gauge)[0] > limit])


def _ap(space: Workspace, failing: Array) -> float:
    return 100 - 100 * float(space.weights[failing].sum() / space.weights.sum())
