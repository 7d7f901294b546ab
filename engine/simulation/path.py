"""The order in which cells are simulated, and the neighbours and weights that follow from it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.grid import Grid
from ..geometry.neighbors import NeighborSearch, first_kept
from ..kriging.batch import Batch, batch_size, solve_batch
from ..runtime.arrays import Array
from ..runtime.jit import kernel
from ..runtime.lanes import lanes
from ..runtime.progress import Progress
from ..runtime.threads import map_chunks
from ..variogram.model import Structure, Variogram

_STAGE_GROWTH = 1.2


@dataclass(frozen=True)
class Layout:
    """The samples and the cells. A cell that holds samples takes the one nearest its centre."""

    points: Array
    centres: Array
    level: Array
    held_cells: Array
    held_samples: Array

    @classmethod
    def of(cls, points: Array, grid: Grid) -> Layout:
        """Samples outside the grid still inform it."""
        centres, cell = grid.centres(), grid.locate(points)
        inside = np.flatnonzero(cell >= 0)
        inside = inside[
            np.argsort(np.hypot(*(points[inside] - centres[cell[inside]]).T), kind="stable")
        ]
        held, first = np.unique(cell[inside], return_index=True)
        row, column = np.nonzero(grid.inside)
        bits = row | column | 64
        # Rounded, so that ties between neighbours fall alike whatever CRS the data came in.
        points, centres = ((own - (grid.left, grid.top)).round(4) for own in (points, centres))
        return cls(points, centres, (bits & -bits).astype(np.int8), held, inside[first])

    def path(self, random: np.random.Generator) -> Array:
        """The free cells in random order, from every 64th row and column down to every one."""
        order = random.permutation(len(self.centres))
        order = order[np.isin(order, self.held_cells, invert=True)]
        return order[np.argsort(-self.level[order], kind="stable")]


@dataclass(frozen=True)
class Plan:
    """Simple kriging of each cell on a path from the samples and the cells before it.

    `neighbors` counts the samples first and then the path. A missing neighbour has weight zero.
    """

    path: Array
    neighbors: Array  # (cells, k)
    weights: Array  # (cells, models, k)
    deviation: Array  # (cells,), for the first model

    @classmethod
    def of(
        cls,
        layout: Layout,
        path: Array,
        models: Sequence[Variogram],
        count: int,
        progress: Progress,
    ) -> Plan:
        """Each model must have a sill of 1."""
        places, first = np.vstack([layout.points, layout.centres[path]]), len(layout.points)
        neighbors = _earlier_neighbors(places, first, count, progress.part(0, 0.4))
        weights = np.zeros((len(path), len(models), count), dtype=np.float32)
        deviation = np.ones(len(path), dtype=np.float32)

        def solve(part: slice) -> None:
            rows = np.vstack([neighbors[part].T, first + np.arange(part.start, part.stop)])
            systems = _Systems(places, rows)
            for index, model in enumerate(models):
                if model.continuous.structures:
                    solution = solve_batch(systems.batch(model), 1.0)
                    weights[part, index] = solution.weights.T
                    if index == 0:
                        deviation[part] = np.sqrt(solution.variance)

        map_chunks(solve, len(path), batch_size(count) // 2 | 1, progress.part(0.4, 1))
        return cls(path, np.maximum(neighbors, 0).astype(np.uint32), weights, deviation)


class _Systems:
    """The distances within many neighbourhoods, for all models. The last row is the target."""

    def __init__(self, places: Array, rows: Array) -> None:
        self._points, self._present = places.take(rows, axis=0), rows[:-1] >= 0
        self._lags: dict[tuple[float, float], Array] = {}

    def batch(self, model: Variogram) -> Batch:
        data, count = self._present.shape
        packed = model.continuous.evaluate(self._lags_of)
        np.subtract(1 - model.nugget, packed, out=packed)
        packed[np.cumsum(np.arange(1, data + 1)) - 1] = 1.0
        start = data * (data + 1) // 2
        none = np.zeros((0, data, count))
        return Batch(packed[:start], packed[start:-1], 1.0, none, none[:, 0], self._present)

    def _lags_of(self, axes: Structure) -> Array:
        if (key := (axes.azimuth, axes.ratio)) not in self._lags:
            x, y = np.moveaxis(axes.isotropic_coordinates(self._points), -1, 0).copy()
            self._lags[key] = _packed_lags(x, y)
        return self._lags[key]


@kernel
def _packed_lags(x: Array, y: Array) -> Array:
    size, count = x.shape
    lags = np.empty((size * (size + 1) // 2, count))
    for i in range(size):
        for j in range(i + 1):
            out, xi, xj, yi, yj = lags[i * (i + 1) // 2 + j], x[i], x[j], y[i], y[j]
            for t in lanes(0, count):
                out[t] = np.sqrt((xi[t] - xj[t]) ** 2 + (yi[t] - yj[t]) ** 2)
    return lags


def _earlier_neighbors(places: Array, first: int, count: int, progress: Progress) -> Array:
    """For each place from `first` on, the nearest among those before it; −1 pads.

    The path is taken in stages. A stage searches everything up to its own end, and passes over
    what comes later.
    """
    neighbors = np.empty((len(places) - first, count), dtype=np.int32)
    start = first
    while start < len(places):
        stop = min(int(start * _STAGE_GROWTH) + 64, len(places))
        search, rows = NeighborSearch(places[:stop]), np.arange(start, stop)

        def find(part: slice, search: NeighborSearch = search, rows: Array = rows) -> None:
            neighbors[rows[part] - first] = _earlier(search, places, rows[part], count, count + 6)

        stretch = progress.part(start / len(places), stop / len(places))
        map_chunks(find, len(rows), 1024, stretch)
        start = stop
    return neighbors


def _earlier(search: NeighborSearch, places: Array, rows: Array, count: int, asked: int) -> Array:
    found = search.nearest(places[rows], asked)
    kept = first_kept(found, (found >= 0) & (found < rows[:, None]), count)
    short = (kept[:, -1] < 0) & (found[:, -1] >= 0)
    if short.any():
        kept[short] = _earlier(search, places, rows[short], count, 2 * asked)
    return kept
