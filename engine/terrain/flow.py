"""D8 flow routing: a direction for each cell of a DEM, and the flow accumulation in km².

A pit is not filled flat. The path from its pass down to it is reversed, so that rivers keep to
the valley floors that the DEM shows.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_points
from ..runtime.jit import kernel, numba_active, numba_if
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import ndimage
from .burning import BURN_DEPTH, burnt_heights
from .cells import (
    DIRECTIONS,
    EIGHT_WAYS,
    END,
    LEVEL,
    OPPOSITE,
    DemCells,
    beside,
    grown,
    jump_to_ends,
    stretches,
)
from .descent import drain_flats, steepest_descent
from .passes import Spills, find_spills
from .surface import Terrain

_DONE = 255
_SOURCES_AT_ONCE = 500_000  # about 0.2 s without numba, between two looks at Cancel


@dataclass(frozen=True)
class Flow:
    """Bordered images of the direction `codes`, the `drained` area (km²), and the `levels` (m)
    to which pits would fill. `sinks` maps the cell of each given sink to where its water ends.
    """

    terrain: Terrain
    codes: Array
    drained: Array
    levels: Array
    sinks: dict[int, int]

    @property
    def area(self) -> Array:
        """The area in km² that drains through each cell, itself included: (rows, columns)."""
        return self.drained[1:-1, 1:-1]

    @property
    def filled(self) -> Array:
        """The heights in metres with every pit filled to its brim: (rows, columns)."""
        return self.levels[1:-1, 1:-1]

    def below(self, cells: Array) -> Array:
        """The cell that each drains into; itself where water leaves the DEM."""
        return cells + self.terrain.cells.offsets[self.codes.ravel()[cells]]

    def label_upstream(self, stops: Array, progress: Progress = SILENT) -> Array:
        """The bordered image of which of the `stops` each cell reaches first, from 1; or 0."""
        marks = np.zeros(self.codes.size, dtype=np.int32)
        marks[stops] = np.arange(1, len(stops) + 1)
        labels = _spread_upstream(marks, self.codes.ravel(), self.terrain.cells, progress)
        return labels.reshape(self.codes.shape)


def route(
    terrain: Terrain,
    sinks: Any = (),
    rivers: Sequence[Array] = (),
    burn_depth: float = BURN_DEPTH,
    progress: Progress = SILENT,
) -> Flow:
    """Drain every cell to the edge, the sea or a sink.

    `sinks` (n, 2) and each line of `rivers` (n, 2) are (row, column), with the DEM's corner at
    (0, 0). The rivers are cut `burn_depth` metres into the surface.
    """
    cells, heights = terrain.cells, terrain.heights
    if len(rivers):
        heights = burnt_heights(terrain, rivers, burn_depth, progress)
    codes = steepest_descent(heights, cells, progress.part(0, 0.2))
    if terrain.sea.any():
        codes[grown(terrain.sea)] = END
    ends = _close_sinks(heights, codes, cells, check_points("sinks", sinks), progress)
    drain_flats(heights, codes, cells, progress.part(0.2, 0.25))
    with numba_if(codes.size > 2_000_000):  # a smaller DEM does not repay loading it
        levels = _drain_pits(heights, codes, cells, progress.part(0.25, 0.75))
        drain_flats(heights, codes, cells, progress.part(0.75, 0.8))
        drained = _accumulate(terrain, codes, progress.part(0.8, 1))
    return Flow(terrain, codes, drained, levels, ends)


def _close_sinks(
    heights: Array, codes: Array, cells: DemCells, places: Array, progress: Progress
) -> dict[int, int]:
    """End the flow at the first pit or flat below each place; with none, at the place itself."""
    given, flat_codes, offsets = cells.at(places), codes.ravel(), cells.offsets
    on_land = np.isfinite(heights.ravel()[given])
    if not on_land.all():
        count = np.count_nonzero(~on_land)
        progress.warn(
            tr("{count} sink(s) (lies|lie) outside the DEM, and (was|were) not used.", count=count)
        )
    given = ends = given[on_land]
    while (steps := offsets[flat_codes[ends]]).any():
        ends = ends + steps
    ends = np.where(flat_codes[ends] == END, given, ends)
    if len(ends):
        flat_codes[ends] = END
        drain_flats(heights, codes, cells, progress.quiet(), only_to=ends)
    return dict(zip(given.tolist(), ends.tolist()))


def _drain_pits(heights: Array, codes: Array, cells: DemCells, progress: Progress) -> Array:
    """Lead each pit out over its pass, and return the filled heights."""
    pits, count = ndimage.label(codes == LEVEL, EIGHT_WAYS)
    basin = _spread_upstream(pits.ravel(), codes.ravel(), cells, progress.part(0, 0.3))
    del pits
    spills = find_spills(heights.ravel(), basin, count, cells, progress.part(0.3, 0.95))
    _reverse_paths(heights.ravel(), codes.ravel(), spills, cells.offsets, progress)
    filled = heights.flatten()
    for part in stretches(len(basin), progress.part(0.95, 1)):
        np.maximum(filled[part], spills.level.take(basin[part]), out=filled[part])
    return filled.reshape(cells.shape)


def _spread_upstream(marks: Array, codes: Array, cells: DemCells, progress: Progress) -> Array:
    """For each cell, the first mark above zero on its way down; or 0."""
    pointer, offsets = np.arange(len(codes), dtype=np.int32), cells.offsets.astype(np.int32)
    for part in stretches(len(codes), progress.part(0, 0.2)):
        pointer[part] += offsets.take(codes[part]) * (marks[part] == 0)
    jump_to_ends(pointer, progress)
    for part in stretches(len(codes), progress.part(0.8, 1)):
        pointer[part] = marks.take(pointer[part])
    return pointer


def _reverse_paths(
    heights: Array, codes: Array, spills: Spills, offsets: Array, progress: Progress
) -> None:
    """Walk from every pass down to its pit, turning each cell back the way that we came."""
    cell = spills.cell
    turned = np.where(np.isnan(heights[cell + offsets[spills.direction]]), END, spills.direction)
    while len(cell):
        progress.check()
        former = codes[cell]
        codes[cell] = turned
        cell, former = cell[former != LEVEL], former[former != LEVEL]
        cell, turned = cell + offsets[former], OPPOSITE[former]


def _accumulate(terrain: Terrain, codes: Array, progress: Progress) -> Array:
    """The drained area. A cell passes its total on once all that drain into it have."""
    cells = terrain.cells
    waiting, drained = np.zeros(cells.shape, dtype=np.uint8), np.zeros(cells.shape)
    # Areas of single precision add exactly in double, so the order of adding changes nothing.
    areas = cells.area.astype(np.float32)
    for rows in cells.strips(progress.part(0, 0.2)):
        drained[rows] = np.isfinite(terrain.heights[rows]) * areas[rows, None]
        for direction in DIRECTIONS:
            beside(waiting, rows)[:] += beside(codes, rows, direction) == OPPOSITE[direction]
    pass_on = _pass_on_singly if numba_active() else _pass_on_together
    for part in stretches(codes.size, progress.part(0.2, 1), _SOURCES_AT_ONCE):
        pass_on(
            codes.ravel(), cells.offsets, waiting.ravel(), drained.ravel(), part.start, part.stop
        )
    return drained


@kernel
def _pass_on_singly(
    codes: Array, offsets: Array, waiting: Array, drained: Array, start: int, stop: int
) -> None:
    for source in range(start, stop):
        cell = source
        while waiting[cell] == 0 and codes[cell] != END:
            below = cell + offsets[codes[cell]]
            drained[below] += drained[cell]
            waiting[cell] = _DONE
            waiting[below] -= 1
            cell = below


def _pass_on_together(
    codes: Array, offsets: Array, waiting: Array, drained: Array, start: int, stop: int
) -> None:
    ready = start + np.flatnonzero(waiting[start:stop] == 0)
    while len(ready := ready[codes[ready] != END]):
        below, group = np.unique(ready + offsets[codes[ready]], return_inverse=True)
        drained[below] += np.bincount(group, drained[ready])
        waiting[ready] = _DONE
        waiting[below] -= np.bincount(group).astype(np.uint8)
        ready = below[waiting[below] == 0]
