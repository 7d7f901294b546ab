"""Catchments as a few weighted cells each, for integrals, and as scan lines, for overlaps.

All catchments are cut on one lattice, so nested and near-identical ones share their cells and the
small semivariance between them does not drown in discretisation noise.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.polygons import Polygon, Spans, bounding_box, polygon_area, scan
from ..runtime.arrays import Array, expand_ranges
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import map_chunks

MIN_CELLS = 128
"""A catchment covers between one and four times this many whole cells."""
_ROWS_PER_CELL = 16
_MOST_ROWS = 500_000
_ROW_LENGTH = 2.0**24


@dataclass(frozen=True)
class Lattice:
    """Scan lines `pitch` apart. Cells are a power of two times the pitch."""

    left: float
    top: float
    pitch: float

    @classmethod
    def for_gauges(cls, polygons: Sequence[Polygon]) -> Lattice:
        """A lattice that depends on the gauges alone, so that targets cannot change a fit."""
        left, bottom, right, top = bounding_box(polygons)
        size = max(right - left, top - bottom)
        smallest = min(map(polygon_area, polygons))
        return cls(left, top, min(max(math.sqrt(smallest) / 32, size / 16384), size / 2048))


@dataclass(frozen=True)
class Support:
    """One catchment. Lengths are metres, from the lattice's corner."""

    area: float
    cells: Array
    """Rows x, y, spread and weight: each cell's centroid, variance about it, and share of area."""
    medium: Array
    """The same with cells twice as wide, which is enough to fit a model."""
    coarse: Array
    """The same with cells four times as wide, which is enough as seen from afar."""
    edges: Array
    """Where its scan lines start and end, with all rows laid end to end; in pitches."""
    box: Array
    pitch: float

    @property
    def signature(self) -> Array:
        """Centroid and radius. Catchments that are close in these three are alike."""
        x, y, spread, weight = self.cells
        east, north = x @ weight, y @ weight
        radius = math.sqrt(((x - east) ** 2 + (y - north) ** 2 + spread) @ weight)
        return np.array([east, north, radius])

    def overlaps(self, others: Sequence[Support]) -> Array:
        """The area shared with each of the others."""
        boxes = np.array([other.box for other in others])
        touching = (boxes[:, :2] <= self.box[2:]).all(1) & (boxes[:, 2:] >= self.box[:2]).all(1)
        covered = np.zeros(len(self.edges))
        covered[1::2] = np.cumsum(self.edges[1::2] - self.edges[::2])
        covered[2::2] = covered[1:-1:2]
        shared, ends = np.zeros(len(others)), self.edges[[0, -1]]
        for index in np.flatnonzero(touching):
            edges = others[index].edges
            low, high = edges.searchsorted(ends) // 2 * 2  # only its lines beside this catchment
            before = np.interp(edges[low : high + 2], self.edges, covered)
            shared[index] = (before[1::2] - before[::2]).sum()
        return shared * self.pitch**2


def discretise(
    polygons: Sequence[Polygon], lattice: Lattice, progress: Progress = SILENT
) -> list[Support]:
    """The supports of the polygons."""
    parts = map_chunks(
        lambda part: [support_of(polygon, lattice) for polygon in polygons[part]],
        len(polygons),
        32,
        progress,
    )
    return [support for part in parts for support in part]


def support_of(polygon: Polygon, lattice: Lattice) -> Support:
    """The support of one polygon."""
    area, pitch = polygon_area(polygon), lattice.pitch
    if not area > 0:
        raise KarizError(tr("A catchment has no area. Remove it, or mend its geometry."))
    if max(np.ptp(ring, axis=0).max() for ring in polygon) > _MOST_ROWS * pitch:
        raise KarizError(
            tr(
                "A target is many times larger than the whole gauged area. Check the CRS of each "
                "layer."
            )
        )
    row, left, right = _lines(polygon, scan([polygon], lattice.top, pitch), lattice, area)
    size = 2 ** max(math.floor(math.log2(math.sqrt(area / MIN_CELLS) / pitch)), 0)
    edges = (np.column_stack([left, right]) + row[:, None] * _ROW_LENGTH).ravel()
    box = np.array([left.min(), row[0], right.max(), row[-1]])
    units = np.array([[pitch], [-pitch], [pitch**2], [1.0]])
    cells, medium, coarse = (level * units for level in _cells(row, left, right, size))
    return Support(area, cells, medium, coarse, np.maximum.accumulate(edges), box, pitch)


def _lines(
    polygon: Polygon, spans: Spans, lattice: Lattice, area: float
) -> tuple[Array, Array, Array]:
    """Scan lines in pitches, stretched a trace so that they have the polygon's exact area."""
    keep = spans.right > spans.left
    row, middle = spans.row[keep], (spans.left + spans.right)[keep] / 2
    width = (spans.right - spans.left)[keep]
    if not keep.any():  # so small that it fell between two lines
        x, y = polygon[0].mean(axis=0)
        row = np.array([math.floor((lattice.top - y) / lattice.pitch)])
        middle, width = np.array([x]), np.ones(1)
    middle = (middle - lattice.left) / lattice.pitch
    half = width * (area / lattice.pitch**2 / width.sum() / 2)
    return row, middle - half, middle + half


def _cells(row: Array, left: Array, right: Array, size: int) -> list[Array]:
    """The moments of the part of each lattice cell that the lines cover, at three sizes."""
    stride = max(size // _ROWS_PER_CELL, 1)
    sampled = row % stride == stride // 2
    if np.count_nonzero(sampled) >= 4 * _ROWS_PER_CELL:
        row, left, right = row[sampled], left[sampled], right[sampled]
    first = np.floor(left / size).astype(np.int64)
    column, line = expand_ranges(first, np.ceil(right / size).astype(np.int64) - first)
    start = np.maximum(left[line], column * size)
    length = np.minimum(right[line], (column + 1) * size) - start
    x, y = start + length / 2, row[line] + 0.5
    band = row[line] // size
    # Whole coarse cells, each of four by four fine ones.
    band, column = band - band[0] // 4 * 4, column - column.min() // 4 * 4
    height, width = band[-1] // 4 * 4 + 4, column.max() // 4 * 4 + 4
    terms = length, length * x, length * y, length * (x * x + y * y + (length**2 + 1) / 12)
    cell = band * width + column
    fine = np.array([np.bincount(cell, term, height * width) for term in terms])
    medium = _merged(fine := fine.reshape(4, height, width))
    return [_moments(sums.reshape(4, -1)) for sums in (fine, medium, _merged(medium))]


def _merged(sums: Array) -> Array:
    rows = sums[:, ::2] + sums[:, 1::2]
    return rows[:, :, ::2] + rows[:, :, 1::2]


def _moments(sums: Array) -> Array:
    weight, x, y, square = sums.compress(sums[0] > 1e-9 * sums[0].max(), axis=1)
    x, y = x / weight, y / weight
    return np.array([x, y, np.maximum(square / weight - x * x - y * y, 0), weight / weight.sum()])
