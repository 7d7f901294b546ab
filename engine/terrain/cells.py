"""The cells of a DEM: their sizes, their eight neighbours, and ways to walk over them.

Every image has a border of one cell with no height, so that each real cell has eight neighbours.
A cell is named by its position in the flattened image, and a neighbour is a fixed offset away.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import Progress
from ..runtime.threads import chunks

MAX_CELLS = 100_000_000
"""The largest DEM, which takes about 4 GB."""
STEPS = np.array(
    [(0, 0), (0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, -1), (1, -1), (-1, 1), (0, 0)]
)
"""The (row, column) step of each direction code. Straight steps come first, and so win ties."""
LEVEL, END = 0, 9
"""The codes of a cell that has no way down yet, and of one where water leaves the DEM."""
DIRECTIONS = range(1, 9)
OPPOSITE = np.array([LEVEL, 2, 1, 4, 3, 6, 5, 8, 7, END], dtype=np.uint8)
EIGHT_WAYS = np.ones((3, 3), dtype=bool)
STRIP = 65_536  # a few arrays of this many cells stay in the processor's cache


@dataclass(frozen=True)
class DemCells:
    """The bordered `shape`, and for each of its rows a cell's sides (m) and area (km²)."""

    shape: tuple[int, int]
    width: Array
    height: Array
    area: Array

    @classmethod
    def of(
        cls, shape: tuple[int, ...], width: Any, height: Any = None, area: Any = None
    ) -> DemCells:
        """The cells of a DEM of `shape`. Each size is one number, or one for each row.

        `width` and `height` are in metres and `area` in km². Unset, cells are square and upright.
        """
        if min(shape) < 3 or shape[0] * shape[1] > MAX_CELLS:
            raise KarizError(
                tr(
                    "A DEM needs at least 3 rows and 3 columns, and at most {limit:,} cells.",
                    limit=MAX_CELLS,
                )
            )
        width = _by_row("cell_width", width, shape[0])
        height = width if height is None else _by_row("cell_height", height, shape[0])
        area = _by_row("cell_area", width * height / 1e6 if area is None else area, shape[0])
        sizes = (np.pad(size, 1, mode="edge") for size in (width, height, area))
        return cls((shape[0] + 2, shape[1] + 2), *sizes)

    @property
    def offsets(self) -> Array:
        """What each direction code adds to a cell."""
        return STEPS @ np.array([self.shape[1], 1])

    @property
    def distances(self) -> Array:
        """The length in metres of each direction's step, as (codes, rows)."""
        return np.hypot(STEPS[:, :1] * self.height, STEPS[:, 1:] * self.width)

    def strips(self, progress: Progress, size: int = STRIP) -> Iterator[slice]:
        """The real rows, about `size` cells at a time."""
        for part in stretches(self.shape[0] - 2, progress, size // self.shape[1]):
            yield slice(part.start + 1, part.stop + 1)

    def at(self, places: Array) -> Array:
        """The cell at each (row, column) of the DEM; 0, a border cell, for a place outside it."""
        inside: Any = ((places >= 0) & (places < np.subtract(self.shape, 2))).all(axis=1)
        row, column = np.where(inside[:, None], places + 1, 0).astype(np.intp).T
        return row * self.shape[1] + column

    def centres(self, cells: Array) -> Array:
        """The (row, column) of each cell's centre, with the DEM's corner at (0, 0)."""
        return np.column_stack(np.divmod(cells, self.shape[1])) - 0.5

    def metres(self, first: Array, second: Array) -> Array:
        """The distances between (n, 2) places that are near each other."""
        row = np.nan_to_num(first[:, 0] + 1).clip(0, self.shape[0] - 1).astype(np.intp)
        down, across = (second - first).T
        return np.hypot(down * self.height[row], across * self.width[row])


def stretches(count: int, progress: Progress, size: int = STRIP) -> Iterator[slice]:
    """Slices that cover range(count), with a look at Cancel before each."""
    for index, part in enumerate(chunks(count, size)):
        if index % 16 == 0 or size > STRIP:
            progress.update(part.start / count)
        yield part


def beside(image: Array, rows: slice, direction: int = LEVEL) -> Array:
    """For the real cells of some rows, the values of their neighbours in one direction."""
    down, across = STEPS[direction]
    return image[rows.start + down : rows.stop + down, 1 + across : image.shape[1] - 1 + across]


def grown(mask: Array) -> Array:
    """A mask with its eight-way neighbours added."""
    wide = mask.copy()
    wide[:, 1:] |= mask[:, :-1]
    wide[:, :-1] |= mask[:, 1:]
    both = wide.copy()
    both[1:] |= wide[:-1]
    both[:-1] |= wide[1:]
    return both


def waves(front: Array, waiting: Array, offsets: Array, progress: Progress) -> Iterator[Array]:
    """`front`, then each next ring of cells in the flat mask `waiting`, which is used up."""
    waiting[front] = False
    while len(front):
        progress.check()
        yield front
        rings = []
        for offset in offsets[1:END]:
            ring = front + offset
            rings.append(ring[waiting[ring]])
            waiting[rings[-1]] = False
        front = np.concatenate(rings)


def jump_to_ends(pointer: Array, progress: Progress) -> None:
    """Point each entry at the end of its chain, an entry that points at itself.

    Taking the pointer's pointer halves every chain, so a few sweeps do it.
    """
    unfinished = chunks(len(pointer), STRIP)
    while unfinished:
        unfinished = [part for part in unfinished if not _jump(pointer, part, progress)][::-1]


def _jump(pointer: Array, part: slice, progress: Progress) -> bool:
    """Jump a few times while the part is in the cache, and say whether it is finished."""
    progress.check()
    for _ in range(3):
        further = pointer.take(pointer[part])
        if np.array_equal(further, pointer[part]):
            return True
        pointer[part] = further
    return False


def _by_row(name: str, given: Any, rows: int) -> Array:
    sizes = check_array(name, [given] * rows if np.ndim(given) == 0 else given, (rows,))
    if sizes.min() <= 0:
        raise KarizError(tr("The cell size must be above zero, not {size}.", size=sizes.min()))
    return sizes.astype(float)
