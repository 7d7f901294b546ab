"""The cells of a grid that hold any part of a boundary."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array, expand_ranges
from .grid import Grid
from .polygons import Polygon

_ON_GRID_LINE = 1e-6  # of a cell
_BESIDE = ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (1, -1), (-1, 1), (-1, -1))


def covering_cells(grid: Grid, polygons: Sequence[Polygon]) -> Grid:
    """Keep the cells that share some area with the polygons, so that no coast or island is lost."""
    inside = grid.clipped(polygons).inside
    for ring in (ring for polygon in polygons for ring in polygon):
        places = (ring[:, ::-1] - (grid.top, grid.left)) / (-grid.cell_size, grid.cell_size)
        middles = _piece_middles(places, grid.shape)
        within = (middles > 0) & (middles < grid.shape)
        off_lines = np.abs(middles - middles.round()) > _ON_GRID_LINE
        row, column = middles[(within & off_lines).all(axis=1)].astype(np.intp).T
        inside[row, column] = True
    return replace(grid, inside=inside & grid.inside)


def spread_to_rim(grid: Grid, values: Array, rim: Array) -> Array:
    """Give each `rim` cell that lacks one of the (count,) values that of a cell beside it.

    A raster that was cut to a boundary has no value at the centres just outside it.
    """
    lacking = np.flatnonzero(rim & np.isnan(values))
    if not len(lacking):
        return values
    image = np.pad(grid.image(values), 1, constant_values=np.nan)
    row, column = (index[lacking] + 1 for index in np.nonzero(grid.inside))
    spread = values.copy()
    for down, across in _BESIDE:
        beside = image[row + down, column + across]
        spread[lacking] = np.where(np.isnan(spread[lacking]), beside, spread[lacking])
    return spread


def _piece_middles(places: Array, shape: tuple[int, int]) -> Array:
    """Cut a line of (row, column) places at the grid's lines, and give the middle of each piece."""
    cuts = [np.arange(len(places), dtype=float)]  # the vertex's number, and a share of its edge
    for along, size in zip(places.T, shape):
        next_line = np.ceil(along).clip(0, size + 1).astype(np.int64)
        line, edge = expand_ranges(
            np.minimum(next_line[:-1], next_line[1:]), np.abs(np.diff(next_line))
        )
        cuts.append(edge + (line - along[edge]) / np.diff(along)[edge])
    ends = np.unique(np.concatenate(cuts))
    middles = (ends[:-1] + ends[1:]) / 2
    return np.column_stack([np.interp(middles, cuts[0], along) for along in places.T])
