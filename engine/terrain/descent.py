"""D8 flow directions: each cell drains down its steepest slope, or over a flat."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .cells import DIRECTIONS, END, LEVEL, DemCells, beside, grown, stretches, waves

# Just under 1: no DEM can tell slopes apart that are within 2–3%, so the lower cell then wins.
# On a plane this moves the choice by 1°, of the 45° between two directions.
_LENGTH_POWER = 0.95


def steepest_descent(heights: Array, cells: DemCells, progress: Progress) -> Array:
    """The bordered image of direction codes. A cell on the rim with no way down is an `END`."""
    codes = np.zeros(cells.shape, dtype=np.uint8)
    per_metre = (cells.distances[1:END] ** -_LENGTH_POWER).astype(np.float32)
    for rows in cells.strips(progress):
        here, chosen = beside(heights, rows), beside(codes, rows)
        steepest = np.zeros(here.shape, dtype=np.float32)
        for direction in DIRECTIONS:
            slope = here - beside(heights, rows, direction)
            slope *= per_metre[direction - 1, rows, None]
            # Codes rise through the loop, so the greater one is the later, steeper one.
            np.maximum(chosen, (slope > steepest).view(np.uint8) * np.uint8(direction), out=chosen)
            np.fmax(steepest, slope, out=steepest)
    codes[grown(np.isnan(heights)) & (codes == LEVEL)] = END
    return codes


def drain_flats(
    heights: Array, codes: Array, cells: DemCells, progress: Progress, only_to: Array | None = None
) -> None:
    """Give a direction to the `LEVEL` cells of each flat that has a way out, or one `only_to`.

    Cells are ranked by twice their steps from the way out, less their steps from higher ground
    (Barnes, Lehman and Mulla 2014). Some neighbour always ranks lower, and rivers keep mid-flat.
    """
    heights, codes, offsets = heights.ravel(), codes.ravel(), cells.offsets
    flat = np.flatnonzero(codes == LEVEL)
    way_out, shore = _flat_edges(heights, codes, flat, offsets, only_to, progress.quiet())
    if not way_out.any():
        return
    rank, unreached = np.zeros(len(codes), dtype=np.int32), codes == LEVEL
    for step, wave in enumerate(waves(flat[way_out > 0], unreached, offsets, progress)):
        rank[wave] = 2 * step
    reached = (codes == LEVEL) & ~unreached
    for step, wave in enumerate(
        waves(flat[shore & reached[flat]], reached.copy(), offsets, progress)
    ):
        rank[wave] -= step
    codes[flat] = way_out
    inner = flat[reached[flat] & (way_out == 0)]
    for part in stretches(len(inner), progress):
        codes[inner[part]] = _down_the_ranks(rank, inner[part], reached, cells)


def _flat_edges(
    heights: Array,
    codes: Array,
    flat: Array,
    offsets: Array,
    only_to: Array | None,
    progress: Progress,
) -> tuple[Array, Array]:
    """For each flat cell: the direction of a level neighbour that drains, and if one is higher."""
    way_out, shore = np.zeros(len(flat), dtype=np.uint8), np.zeros(len(flat), dtype=bool)
    for part in stretches(len(flat), progress):
        here = heights[flat[part]]
        for direction in reversed(DIRECTIONS):
            other = flat[part] + offsets[direction]
            drains = codes[other] != LEVEL if only_to is None else np.isin(other, only_to)
            there = heights[other]
            way_out[part][drains & (there == here)] = direction
            shore[part] |= there > here
    return way_out, shore


def _down_the_ranks(rank: Array, chosen: Array, ranked: Array, cells: DemCells) -> Array:
    """For some cells, the direction in which the rank falls most steeply."""
    around = chosen[:, None] + cells.offsets[1:END]
    lengths = cells.distances[1:END].T[chosen // cells.shape[1]]
    slopes = (rank[chosen, None] - rank[around]) / lengths
    return np.where(ranked[around], slopes, 0).argmax(axis=1) + 1
