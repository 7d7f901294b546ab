"""Regular grids of square cells, optionally clipped to a boundary."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array, expand_ranges
from ..runtime.checks import check_array, check_points, check_positive, check_shape, set_checked
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .polygons import Polygon, bounding_box, check_polygon, polygon_area, scan

MAX_CELLS = 25_000_000  # centres, estimates and variances then take about a gigabyte
Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in metres."""
_LONGEST_FILLING = 2000  # cells along a sliver, whose area alone would ask for millions


@dataclass(frozen=True)
class Grid:
    """A raster grid, from its upper-left corner. Values go with the cells inside, row by row.

    `left`, `top` and `cell_size` are metres, and `inside` is (rows, columns) of bool.
    """

    left: float
    top: float
    cell_size: float
    inside: Array

    def __post_init__(self) -> None:
        check_array("left, top", (self.left, self.top), (2,))
        check_positive("cell_size", self.cell_size)
        if np.ndim(self.inside) != 2:
            check_array("inside", self.inside, (None, None))
        set_checked(self, inside=np.asarray(self.inside, dtype=bool))

    @classmethod
    def covering(cls, box: Box, cell_size: float, max_cells: int = MAX_CELLS) -> Grid:
        """The grid over (left, bottom, right, top); refused at once if it is too large."""
        if not (math.isfinite(cell_size) and cell_size > 0):
            raise KarizError(tr("The cell size must be above zero, not {size}.", size=cell_size))
        left, bottom, right, top = check_array("box", box, (4,)).tolist()
        if right < left or top < bottom:
            raise KarizError(tr("A box is left, bottom, right and top, not {box}.", box=tuple(box)))
        rows, columns = _shape(box, cell_size)
        if rows * columns > max_cells:
            raise KarizError(
                tr(
                    "Cells of {size:g} m make a grid of {columns:,} × {rows:,} cells, over the "
                    "limit of {limit:,}. Use cells of {fitting:g} m or more, or a smaller area.",
                    size=cell_size,
                    columns=columns,
                    rows=rows,
                    limit=max_cells,
                    fitting=round_cell_size(box, max_cells),
                )
            )
        return cls(left, top, cell_size, np.ones((rows, columns), dtype=bool))

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns."""
        return self.inside.shape[0], self.inside.shape[1]

    @property
    def count(self) -> int:
        """The number of cells inside."""
        return int(np.count_nonzero(self.inside))

    @property
    def box(self) -> Box:
        """Left, bottom, right and top."""
        rows, columns = self.shape
        size = self.cell_size
        return self.left, self.top - rows * size, self.left + columns * size, self.top

    def clipped(self, polygons: Sequence[Polygon]) -> Grid:
        """Keep the cells whose centre is inside any of the polygons."""
        starts, ends = self._runs(polygons)
        steps = np.zeros(self.inside.size + 1, dtype=np.int32)
        np.add.at(steps, starts, 1)
        np.add.at(steps, ends, -1)
        covered = steps.cumsum(out=steps)[:-1].reshape(self.shape) > 0
        return replace(self, inside=self.inside & covered)

    def cells_in(self, polygon: Polygon) -> Array:
        """The positions, among the cells inside, of those whose centre is in the polygon."""
        starts, ends = self._runs([polygon])
        positions = self.positions.ravel()[expand_ranges(starts, ends - starts)[0]]
        return positions[positions >= 0]

    @cached_property
    def positions(self) -> Array:
        """Each cell's position among the cells inside, or −1, as rows and columns."""
        counts = np.cumsum(self.inside, dtype=np.int32).reshape(self.shape)
        return np.where(self.inside, counts - 1, -1)

    def centres(self) -> Array:
        """The (count, 2) centres of the cells inside."""
        rows, columns = self.shape
        x = self.left + (np.arange(columns) + 0.5) * self.cell_size
        y = self.top - (np.arange(rows) + 0.5) * self.cell_size
        return np.column_stack(
            [np.broadcast_to(axis, self.shape)[self.inside] for axis in (x, y[:, None])]
        )

    def locate(self, points: Array) -> Array:
        """For each of (n, 2) points, its cell's position among the cells inside, or −1."""
        points = check_points("points", points, gaps=True)
        rows, columns = self.shape
        column = np.floor((points[:, 0] - self.left) / self.cell_size)
        row = np.floor((self.top - points[:, 1]) / self.cell_size)
        within = (column >= 0) & (column < columns) & (row >= 0) & (row < rows)
        flat = np.where(within, row * columns + column, 0).astype(np.intp)
        return np.where(within, self.positions.ravel()[flat], -1)

    def image(self, values: Array) -> Array:
        """Lay (count,) values out as (rows, columns), with NaN outside."""
        values = check_shape("values", values, (self.count,))
        image = np.full(self.shape, np.nan, dtype=np.result_type(values.dtype, np.float32))
        image[self.inside] = values
        return image

    def _runs(self, polygons: Sequence[Polygon]) -> tuple[Array, Array]:
        """Where each run of covered cells starts and ends, in the flattened grid."""
        rows, columns = self.shape
        # Edges traced from a raster often pass through centres. The nudge keeps rounding
        # from deciding those cells; it is unequal in x and y, so that diagonals miss them too.
        nudge = 1e-6 * self.cell_size
        checked = [check_polygon(polygon) for polygon in polygons]
        spans = scan(checked, self.top - 0.37 * nudge, self.cell_size)
        seen = (spans.row >= 0) & (spans.row < rows)
        x = np.stack([spans.left[seen], spans.right[seen]])
        column = np.ceil((x - nudge - self.left) / self.cell_size - 0.5).clip(0, columns)
        starts, ends = spans.row[seen] * columns + column.astype(np.intp)
        return starts, ends


def filling_points(polygon: Polygon, count: int = 400) -> Array:
    """About (count, 2) evenly spaced points inside a polygon; none if it is empty."""
    if not len(polygon):
        return np.zeros((0, 2))
    left, bottom, right, top = box = bounding_box([polygon])
    size = max(
        math.sqrt(polygon_area(polygon) / count), max(right - left, top - bottom) / _LONGEST_FILLING
    )
    grid = Grid.covering(box, size)
    centred = replace(
        grid, left=left - (grid.box[2] - right) / 2, top=top + (bottom - grid.box[1]) / 2
    )
    points = centred.clipped([polygon]).centres()
    return points if len(points) else polygon[0][:-1]


def round_cell_size(box: Box, cells: int) -> float:
    """The smallest round cell size (1, 2 or 5 times a power of ten) that needs at most `cells`."""
    longest = max(box[2] - box[0], box[3] - box[1], 1e-6)
    lowest = math.floor(math.log10(longest / cells))
    sizes = (digit * 10.0**power for power in range(lowest, lowest + 20) for digit in (1, 2, 5))
    return next(size for size in sizes if math.prod(_shape(box, size)) <= cells)


def _shape(box: Box, cell_size: float) -> tuple[int, int]:
    height, width = (box[3] - box[1]) / cell_size, (box[2] - box[0]) / cell_size
    return max(math.ceil(height - 1e-9), 1), max(math.ceil(width - 1e-9), 1)
