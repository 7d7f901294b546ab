"""Terrain, the rivers that drain it, and their sub-catchments."""

from __future__ import annotations

import heapq
from dataclasses import dataclass

import numpy as np

from ..catchments.drainage import Drainage
from ..geometry.grid import Grid
from ..runtime.arrays import Array, group_members
from ..runtime.science import ndimage
from .fields import random_field, unit_model

_LEFT, _TOP = 560_000.0, 4_260_000.0


@dataclass(frozen=True)
class Basin:
    """Arrays run over the cells inside `grid`. Each sub-catchment drains to one reach."""

    grid: Grid
    elevation: Array
    flow: Drainage
    reach_of: Array
    on_river: Array
    reaches: Drainage

    @classmethod
    def generate(
        cls,
        seed: int,
        shape: tuple[int, int] = (200, 280),
        cell_size: float = 500.0,
        source_cells: int = 110,
    ) -> Basin:
        """A river starts where `source_cells` cells have drained together."""
        random = np.random.default_rng([seed, 0])
        height, inside = _terrain(shape, random)
        grid = Grid(_LEFT, _TOP, cell_size, inside)
        flow, elevation = _drain(grid, height[inside])
        grid = Grid(_LEFT, _TOP, cell_size, np.nan_to_num(grid.image(np.isfinite(elevation))) > 0)
        flow, elevation = _drain(grid, height[grid.inside])
        on_river = flow.accumulate(np.ones(grid.count)) >= source_cells
        reach_of, reaches = _split_at_confluences(flow, on_river)
        return cls(grid, elevation, flow, reach_of, on_river, reaches)

    @property
    def areas(self) -> Array:
        """The whole upstream area of each reach, in km²."""
        return self.reaches.accumulate(np.bincount(self.reach_of)) * self.grid.cell_size**2 / 1e6

    def upstream_means(self, values: Array) -> Array:
        """The mean of cell values over the whole upstream area of each reach."""
        sums, counts = np.bincount(self.reach_of, values), np.bincount(self.reach_of)
        return self.reaches.accumulate(sums) / self.reaches.accumulate(counts)

    def field(self, random: np.random.Generator, scale: float, smoothness: float = 0.5) -> Array:
        """A random field with variance 1 on the cells."""
        grid = self.grid
        return random_field(grid.shape, grid.cell_size, unit_model(scale, smoothness), random)[
            grid.inside
        ]

    def reach_cells(self) -> list[Array]:
        """The river cells of each reach from its top, and then the first of the reach below."""
        river = np.array(self.flow.order)[self.on_river[self.flow.order]]
        reaches = [river[rows] for rows in group_members(self.reach_of[river])]
        below = self.flow.below
        return [
            np.append(cells, cells[-1] if below[cells[-1]] < 0 else below[cells[-1]])
            for cells in reaches
        ]

    def main_stem(self) -> Array:
        """The cells of the longest river, from its source to the outlet."""
        length = np.zeros(len(self.flow.below) + 1)
        for cell in reversed(self.flow.order):
            length[cell] = length[self.flow.below[cell]] + 1
        cells = [int(np.argmax(length[:-1] * self.on_river))]
        while self.flow.below[cells[-1]] >= 0:
            cells.append(self.flow.below[cells[-1]])
        return np.array(cells)


def _terrain(shape: tuple[int, int], random: np.random.Generator) -> tuple[Array, Array]:
    """A rough valley that falls to the west, inside a ragged oval."""
    y, x = np.meshgrid(*(np.linspace(-1, 1, size) for size in shape), indexing="ij")
    broad, edge, rough = (
        random_field(shape, 1.0, unit_model(shape[1] / k, 1.5), random) for k in (14, 20, 80)
    )
    radius = np.hypot(x, y) + 0.06 * edge
    height = (
        1500
        + 380 * (x + 1)
        + 700 * y**2
        + 260 * radius**4 * (1 - (x < 0) * np.exp(-16 * y * y))
        + 90 * broad
        + 38 * rough
    )
    return height + 6 * random.standard_normal(shape), (radius < 0.88) & (
        np.maximum(abs(x), abs(y)) < 0.99
    )


def _drain(grid: Grid, height: Array) -> tuple[Drainage, Array]:
    """Flood inwards from the western tip: each cell drains to the one that reached it.

    Returns the filled elevations too, with NaN for islands that the flood never reaches.
    """
    row, column = np.nonzero(grid.inside)
    steps = [(a, b) for a in (-1, 0, 1) for b in (-1, 0, 1) if a or b]
    around = np.column_stack([grid.positions[row + a, column + b] for a, b in steps]).tolist()
    pieces = ndimage.label(grid.inside)[0][grid.inside]
    mainland = np.flatnonzero(pieces == np.bincount(pieces).argmax())
    outlet = int(
        mainland[np.argmin(column[mainland] + 0.5 * np.abs(row[mainland] - grid.shape[0] / 2))]
    )
    below, filled, heights = [-1] * len(height), [np.nan] * len(height), height.tolist()
    filled[outlet], queue = float(np.quantile(height, 0.001)), [(0.0, outlet)]
    while queue:
        cell = heapq.heappop(queue)[1]
        for other in around[cell]:
            if other >= 0 and below[other] < 0 and other != outlet:
                below[other], filled[other] = cell, max(heights[other], filled[cell] + 0.01)
                heapq.heappush(queue, (heights[other], other))
    return Drainage.of(np.array(below)), np.array(filled)


def _split_at_confluences(flow: Drainage, on_river: Array) -> tuple[Array, Drainage]:
    feeders = np.bincount(flow.below[on_river] + 1, minlength=len(on_river) + 1)[1:]
    reach_of, drains_to = np.full(len(on_river) + 1, -1), list[int]()
    for cell in reversed(flow.order):
        below = flow.below[cell]
        reach_of[cell] = reach_of[below]
        if below < 0 or (on_river[cell] and feeders[below] > 1):
            reach_of[cell] = len(drains_to)
            drains_to.append(reach_of[below])
    return reach_of[:-1], Drainage.of(np.array(drains_to))
