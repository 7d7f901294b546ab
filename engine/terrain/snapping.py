"""Moving each outlet onto the river that it measures."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .cells import DemCells
from .flow import Flow

AGREEMENT = 0.1
"""Areas that differ by less than this share agree: DEMs and yearbooks commonly differ so much."""
SAME_RIVER = 1.5
"""Areas that differ by more than this factor belong to different rivers."""
_SEARCH_METRES = 1500.0  # coordinates cut to whole minutes are out by about this much
_SEARCH_CELLS = 3.0  # a coarse DEM displaces a river by a cell or two
_AS_NEAR = 0.5  # a river this share further off could as well be the gauge's
SMALL_STREAM = 0.1
"""The least share of the area at which rivers start that a gauged stream may drain."""


@dataclass(frozen=True)
class Snapped:
    """Each outlet's `cell` (0: off the DEM), and the area in km² of a `rival` river, or NaN."""

    cell: Array
    rival: Array


def automatic_distance(cells: DemCells) -> float:
    """How far to search, in metres, when the user does not say."""
    return max(_SEARCH_METRES, _SEARCH_CELLS * cell_side(cells))


def cell_side(cells: DemCells) -> float:
    """The longest side of any cell, in metres."""
    return float(max(cells.width.max(), cells.height.max()))


def snap(
    flow: Flow,
    places: Array,
    published: Array,
    distance: float,
    stream_area: float,
    progress: Progress,
) -> Snapped:
    """Snap (n, 2) places of (row, column), given (n,) published km² or NaN, within `distance` m."""
    cells, side = flow.terrain.cells, cell_side(flow.terrain.cells)
    chosen, rival = np.zeros(len(places), dtype=np.intp), np.full(len(places), np.nan)
    for index, start in enumerate(cells.at(places).tolist()):
        progress.update(index / len(places))
        if start in flow.sinks:
            chosen[index] = flow.sinks[start]
            continue
        near, metres = _land_near(flow, places[index], start, distance)
        if len(near):
            areas = flow.drained.ravel()[near]
            best = _by_area(areas, metres, published[index], distance)
            if best < 0:
                best = _by_distance(areas, metres, stream_area)
                rival[index] = _rival(areas, metres, best, side, stream_area)
            else:
                margin = 2 * side if areas[best] >= stream_area else 0
                rival[index] = _passed_river(areas, metres, best, margin, stream_area)
            chosen[index] = near[best]
    return Snapped(chosen, rival)


def _land_near(flow: Flow, place: Array, start: int, distance: float) -> tuple[Array, Array]:
    """The cells within reach, always with the one that holds the place, and their distances."""
    cells = flow.terrain.cells
    if not np.isfinite(place).all():
        return np.zeros(0, dtype=np.intp), np.zeros(0)
    reach = distance / cells.height.min() + 1, distance / cells.width.min() + 1
    row, column = (
        np.arange(*np.clip([middle + 1 - half, middle + 2 + half], 1, size - 1).astype(np.intp))
        for middle, half, size in zip(place, reach, cells.shape)
    )
    near = (row[:, None] * cells.shape[1] + column).ravel()
    metres = cells.metres(place[None], cells.centres(near))
    kept = ((metres <= distance) | (near == start)) & (flow.drained.ravel()[near] > 0)
    return near[kept], metres[kept]


def _by_area(areas: Array, metres: Array, published: float, distance: float) -> int:
    """The best balance of area and distance; −1 if no river nearby has about the published area.

    A move to the limit of the search costs as much as an error of `AGREEMENT` in the area. Where
    no cell agrees, distance alone decides: sliding along a river would only disguise the mismatch.
    """
    if not published > 0:
        return -1
    error = np.abs(areas / published - 1) / AGREEMENT
    if error.min() <= 1:
        return int(np.where(error <= 1, error**2 + metres / max(distance, 1), np.inf).argmin())
    similar = np.abs(np.log(areas / published)) <= math.log(SAME_RIVER)
    return int(np.where(similar, metres, np.inf).argmin()) if similar.any() else -1


def _by_distance(areas: Array, metres: Array, stream_area: float) -> int:
    """The nearest river; with none, the nearest stream that is half as large as the largest."""
    least = stream_area if areas.max() >= stream_area else areas.max() / 2
    return int(np.lexsort((-areas, np.where(areas >= least, metres.round(3), np.inf)))[0])


def _rival(areas: Array, metres: Array, best: int, side: float, stream_area: float) -> float:
    """The area of a different river that the place could as well be on; or NaN.

    A larger river counts if it is about as near, since the DEM may have shifted it by a cell of
    `side` metres. A smaller one counts only if the place is off the chosen river: beside every
    large river there is some tributary.
    """
    moved = metres[best]
    near = (1 + _AS_NEAR) * moved
    larger = (areas > SAME_RIVER * areas[best]) & (metres < near + 1.01 * side)
    smaller = areas < areas[best] / SAME_RIVER
    river = (areas >= stream_area) & (larger | (smaller & (metres < near)))
    stream = (areas >= SMALL_STREAM * stream_area) & smaller & (metres < moved / 3)
    return _nearest_area(areas, metres, river | (stream & (moved > 2 * side)))


def _passed_river(areas: Array, metres: Array, best: int, margin: float, least: float) -> float:
    """The area of another river, `margin` metres nearer than the one with the published area."""
    differs = np.abs(np.log(areas / areas[best])) > math.log(SAME_RIVER)
    return _nearest_area(
        areas, metres, differs & (areas >= least) & (metres < metres[best] - margin)
    )


def _nearest_area(areas: Array, metres: Array, marked: Array) -> float:
    return float(areas[marked][metres[marked].argmin()]) if marked.any() else math.nan
