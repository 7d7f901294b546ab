"""Regular grids of square cells, optionally clipped to a boundary."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array
from .errors import KarizError
from .messages import tr
from .polygons import Polygon, scan

MAX_CELLS = 25_000_000
Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Grid:
    """Cells counted from the upper-left corner. Values go with the cells inside, row by row."""

    left: float
    top: float
    cell_size: float
    inside: Array

    @classmethod
    def covering(cls, box: Box, cell_size: float, max_cells: int = MAX_CELLS) -> Grid:
        """The grid over (left, bottom, right, top); refused at once if it is too large."""
        if not (math.isfinite(cell_size) and cell_size > 0):
            raise KarizError(tr("The cell size must be above zero, not {size}.", size=cell_size))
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
        return cls(box[0], box[3], cell_size, np.ones((rows, columns), dtype=bool))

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
        rows, columns = self.shape
        spans = scan(polygons, self.top, self.cell_size)
        seen = (spans.row >= 0) & (spans.row < rows)
        steps = np.zeros((rows, columns + 1), dtype=np.int32)
        for x, step in ((spans.left, 1), (spans.right, -1)):
            column = np.ceil((x[seen] - self.left) / self.cell_size - 0.5).clip(0, columns)
            np.add.at(steps, (spans.row[seen], column.astype(np.intp)), step)
        return replace(self, inside=self.inside & (steps.cumsum(axis=1, out=steps)[:, :-1] > 0))

    def centres(self) -> Array:
        """The (count, 2) centres of the cells inside."""
        rows, columns = self.shape
        x = self.left + (np.arange(columns) + 0.5) * self.cell_size
        y = self.top - (np.arange(rows) + 0.5) * self.cell_size
        return np.column_stack(
            [np.broadcast_to(axis, self.shape)[self.inside] for axis in (x, y[:, None])]
        )

    def locate(self, points: Array) -> Array:
        """For each point, its cell's position among the cells inside, or −1."""
        rows, columns = self.shape
        column = np.floor((points[:, 0] - self.left) / self.cell_size)
        row = np.floor((self.top - points[:, 1]) / self.cell_size)
        within = (column >= 0) & (column < columns) & (row >= 0) & (row < rows)
        flat = np.where(within, row * columns + column, 0).astype(np.intp)
        position = np.cumsum(self.inside, dtype=np.int32)[flat] - 1
        return np.where(within & self.inside.ravel()[flat], position, -1)

    def image(self, values: Array) -> Array:
        """Lay one value per inside cell out as rows and columns, with NaN outside."""
        image = np.full(self.shape, np.nan, dtype=np.result_type(values.dtype, np.float32))
        image[self.inside] = values
        return image


def round_cell_size(box: Box, cells: int) -> float:
    """The smallest round cell size (1, 2 or 5 times a power of ten) that needs at most `cells`."""
    longest = max(box[2] - box[0], box[3] - box[1], 1e-6)
    lowest = math.floor(math.log10(longest / cells))
    sizes = (digit * 10.0**power for power in range(lowest, lowest + 20) for digit in (1, 2, 5))
    return next(size for size in sizes if math.prod(_shape(box, size)) <= cells)


def _shape(box: Box, cell_size: float) -> tuple[int, int]:
    height, width = (box[3] - box[1]) / cell_size, (box[2] - box[0]) / cell_size
    return max(math.ceil(height - 1e-9), 1), max(math.ceil(width - 1e-9), 1)
