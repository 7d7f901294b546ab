"""The order in which cells are simulated, and each cell's neighbours among those before it.

The path runs from coarse grids to fine ones. Within a level it visits the places of one tile of
8 × 8 in random order, and does so in all tiles at once: a wave. The cells of a wave are too far
apart to be each other's neighbours, so they are drawn together; and most of them see the same
pattern of neighbours, so they share one kriging system.
"""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass

import numpy as np

from ..geometry.grid import Grid
from ..geometry.neighbors import NeighborSearch, first_kept
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.threads import chunks

_TILE = 8
"""A level starts with a quarter of its cells known, and 48 of those lie within 8 steps."""
_PHASES = _TILE * _TILE
_SEARCHED = 6
"""Places searched per neighbour wanted: 4 suffice in the open, and the rest serve edges."""
_CHUNK = 8192


@dataclass(frozen=True)
class RandomPath:
    """Cells in the order drawn, and their neighbours.

    Rows count the samples first and then the cells of the path; −1 pads a short neighbourhood.
    """

    cells: Array  # (cells,): positions among the grid's cells
    places: Array  # (samples + cells, 2), in metres
    neighbors: Array  # (cells, k) rows
    waves: Array  # (cells,), rising: no cell depends on one of its own wave
    codes: Array  # (samples + cells,): the difference of two depends only on their offset

    @property
    def first(self) -> int:
        """The row of the first cell."""
        return len(self.places) - len(self.cells)

    @classmethod
    def apart(cls, points: Array, targets: Array, count: int) -> RandomPath:
        """Targets that are each informed by the `count` nearest samples, and not by each other."""
        places, rows = np.vstack([points, targets]), np.arange(len(targets))
        neighbors = NeighborSearch(points).nearest(targets, max(min(count, len(points)), 1))
        return cls(rows, places, neighbors, 0 * rows, _unique_codes(len(places)))


def held_samples(points: Array, grid: Grid) -> tuple[Array, Array]:
    """Find the cells that hold samples, and for each the sample nearest its centre."""
    cell = grid.locate(points)
    inside = np.flatnonzero(cell >= 0)
    offsets = np.hypot(*(points[inside] - grid.centres()[cell[inside]]).T)
    inside = inside[np.argsort(offsets, kind="stable")]
    cells, first = np.unique(cell[inside], return_index=True)
    return cells, inside[first]


class PathPlanner:
    """Makes random paths through the cells of a grid that hold no sample."""

    def __init__(self, points: Array, grid: Grid) -> None:
        self.held_cells, self.held_samples = held_samples(points, grid)
        self._free = np.setdiff1d(np.arange(grid.count), self.held_cells, assume_unique=True)
        self._row, self._column = (axis[self._free] for axis in np.nonzero(grid.inside))
        # Rounded, so that ties between neighbours fall alike whatever CRS the data came in.
        self._points = (points - (grid.left, grid.top)).round(4)
        self._centres = np.column_stack([self._column + 0.5, -0.5 - self._row]) * grid.cell_size
        self._top = ((max(grid.shape) - 1) // _TILE).bit_length()
        self._level = _levels(self._row, self._column, self._top)
        self._search = NeighborSearch(self._points) if len(points) else None
        self._to_sample = np.full(len(self._free), np.inf)
        if self._search:
            nearest = self._search.nearest(self._centres, 1)[:, 0]
            self._to_sample = np.hypot(*(self._points[nearest] - self._centres).T)
        self._codes = _unique_codes(len(points))

    def path(self, random: np.random.Generator, count: int, progress: Progress) -> RandomPath:
        """A random path through the free cells, each with its `count` nearest neighbours."""
        ranks = np.array([random.permutation(_PHASES) for _ in range(self._top + 1)])
        level = self._level
        phase = (self._row >> level) % _TILE * _TILE + (self._column >> level) % _TILE
        waves = ((self._top - level) * _PHASES + ranks[level, phase]).astype(np.int16)
        order = np.argsort(waves, kind="stable")
        row, column, waves = self._row[order], self._column[order], waves[order]
        path = RandomPath(
            self._free[order],
            np.vstack([self._points, self._centres[order]]),
            np.empty((len(order), count), dtype=np.int32),
            waves,
            np.concatenate([self._codes, (row << 32 | column).astype(np.uint64)]),
        )
        ends = np.searchsorted(waves, np.arange(self._top + 2) * _PHASES)
        for step, start, stop in zip(range(self._top, -1, -1), ends, ends[1:]):
            blocks = _Blocks(path, row[:stop] >> step, column[:stop] >> step, step == self._top)
            templates = blocks.templates(ranks[step])
            for part in chunks(stop - start, _CHUNK):
                cells = slice(start + part.start, start + part.stop)
                path.neighbors[cells] = blocks.earlier(cells, templates[phase[order[cells]]])
                self._add_samples(path, cells, self._to_sample[order[cells]])
                progress.update(cells.stop / len(order))
        return path

    def _add_samples(self, path: RandomPath, cells: slice, to_sample: Array) -> None:
        """Let samples take the place of neighbours that are further away."""
        if self._search is None:
            return
        neighbors, centres = path.neighbors[cells], path.places[path.first :][cells]
        reach = _distances(path.places, neighbors[:, -1:], centres)[:, 0]
        near = np.flatnonzero(to_sample < reach)
        if len(near):
            count = neighbors.shape[1]
            samples = self._search.nearest(centres[near], count, reach[near].max())
            samples = samples[:, : np.count_nonzero((samples >= 0).any(axis=0))]
            both = np.hstack([samples, neighbors[near]])
            order = np.argsort(_distances(path.places, both, centres[near]), axis=1, kind="stable")
            neighbors[near] = np.take_along_axis(both, order[:, :count], axis=1)


class _Blocks:
    """The cells of one level and of those above it, as an image with one cell to a block."""

    def __init__(self, path: RandomPath, row: Array, column: Array, whole: bool) -> None:
        self._path, self._count = path, path.neighbors.shape[1]
        self._spiral = _spiral(max(_SEARCHED * self._count, 5 * _PHASES if whole else 24))
        margin = np.abs(self._spiral).max()
        width = column.max(initial=0) + 1 + 2 * margin
        self._steps = self._spiral @ (width, 1)
        self._pixel = (row + margin) * width + column + margin
        size = (row.max(initial=0) + 1 + 2 * margin) * width
        self._image = np.full(size, len(path.places), dtype=np.int32)
        self._image[self._pixel] = path.first + np.arange(len(row))
        self._whole = whole

    def templates(self, ranks: Array) -> Array:
        """For each place in the tile, the (k,) steps to its neighbours if no cell is missing."""
        time = ranks.reshape(_TILE, _TILE).copy()
        time[::2, ::2] = -1
        row, column = (
            (start[:, None] + step) % _TILE
            for start, step in zip(np.divmod(np.arange(_PHASES), _TILE), self._spiral.T)
        )
        later = time[row, column] >= ranks[:, None]
        return self._steps[np.argsort(later, axis=1, kind="stable")[:, : self._count]]

    def earlier(self, cells: slice, templates: Array) -> Array:
        """The (cells, k) rows of the nearest cells of earlier waves."""
        waves, pixel = self._path.waves, self._pixel[cells, None]
        limit = self._path.first + np.searchsorted(waves, waves[cells])[:, None]
        found = self._image.take(pixel + templates)
        broken = np.flatnonzero((found >= limit).any(axis=1) | self._whole)
        around = self._image.take(pixel[broken] + self._steps)
        found[broken] = first_kept(around, around < limit[broken], self._count)
        return found


def _levels(row: Array, column: Array, top: int) -> Array:
    """Each cell's level: the first cell of each block of 2, 4, 8… goes up by one.

    On a full grid these are every 2nd, 4th, 8th… row and column. Going by blocks gives a narrow
    valley its coarse cells too, even where it misses those rows.
    """
    level, rising = np.zeros(len(row), dtype=np.int64), np.arange(len(row))
    for step in range(1, top + 1):
        block = row[rising] >> step << 32 | column[rising] >> step
        rising = np.sort(rising[np.unique(block, return_index=True)[1]])
        level[rising] = step
    return level


@functools.cache
def _spiral(count: int) -> Array:
    """The (count, 2) nearest steps in rows and columns, the shortest first."""
    side = np.arange(-math.isqrt(count), math.isqrt(count) + 1)
    steps = np.stack(np.meshgrid(side, side), axis=-1).reshape(-1, 2)
    return steps[np.argsort(np.square(steps).sum(axis=1), kind="stable")[1 : count + 1]]


def _distances(places: Array, rows: Array, centres: Array) -> Array:
    offsets = places.take(rows, axis=0) - centres[:, None]
    return np.where(rows >= 0, np.sqrt(offsets[..., 0] ** 2 + offsets[..., 1] ** 2), np.inf)


def _unique_codes(count: int) -> Array:
    """Give each sample a random code, so that no neighbourhood with one passes for another."""
    return np.random.default_rng(0).integers(0, 2**64, count, dtype=np.uint64)
