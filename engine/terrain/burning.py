"""Mapped rivers, cut into the surface so that channels follow them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array, expand_ranges
from ..runtime.checks import check_number, check_points
from ..runtime.messages import tr
from ..runtime.progress import Progress
from ..runtime.science import ndimage
from .cells import EIGHT_WAYS, DemCells
from .surface import Terrain

BURN_DEPTH = 100.0
"""Metres: more than trees, dams and a coarse cell add to a valley, and less than most divides."""


def burnt_heights(
    terrain: Terrain, rivers: Sequence[Array], depth: float, progress: Progress
) -> Array:
    """A copy of the heights that is `depth` metres lower along (n, 2) lines of (row, column)."""
    depth, mapped = check_number("burn_depth", depth, 0, 1e4), np.zeros(terrain.cells.shape, bool)
    for line in rivers:
        progress.check()
        mapped.ravel()[_cells_along(check_points("rivers", line), terrain.cells)] = True
    mapped &= np.isfinite(terrain.heights)
    if not mapped.any():
        progress.warn(tr("No mapped river crosses the DEM, so none was burnt in. Check the CRS."))
        return terrain.heights
    chosen, heights = np.flatnonzero(mapped), terrain.heights.copy()
    heights.ravel()[chosen[~_entering(terrain, mapped, chosen)]] -= depth
    return heights


def _entering(terrain: Terrain, mapped: Array, chosen: Array) -> Array:
    """Cells on the rim in the upper half of their network: a trench would drain backwards there."""
    heights = terrain.heights.ravel()
    labels, count = ndimage.label(mapped, EIGHT_WAYS)
    network = labels.ravel()[chosen]
    middle = np.asarray(ndimage.median(heights[chosen], network, np.arange(1, count + 1)))
    on_rim = np.any([np.isnan(heights[chosen + step]) for step in terrain.cells.offsets], axis=0)
    return on_rim & (heights[chosen] > middle[network - 1])


def _cells_along(line: Array, cells: DemCells) -> Array:
    """An unbroken chain of cells, with one for each row or column that the line advances."""
    start, step = line[:-1], np.diff(line, axis=0)
    with np.errstate(divide="ignore", invalid="ignore"):  # keep the stretch that is on the DEM
        crossings = np.sort([(-1 - start) / step, (np.array(cells.shape) - start) / step], axis=0)
    enter = np.nan_to_num(crossings[0], nan=0).max(axis=1, initial=0).clip(0, 1)[:, None]
    leave = np.nan_to_num(crossings[1], nan=1).min(axis=1, initial=1).clip(0, 1)[:, None]
    seen = (leave > enter).ravel()
    start, step = (start + enter * step)[seen], ((leave - enter) * step)[seen]
    counts = np.ceil(np.abs(step).max(axis=1, initial=0)).astype(np.intp).clip(1)
    index, segment = expand_ranges(np.zeros_like(counts), counts + 1)
    return cells.at(start[segment] + (index / counts[segment])[:, None] * step[segment])
