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
_AT_ONCE = 32  # polygons: enough to hide the cost of a call, and their lines stay in the cache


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
class DiscreteCatchment:
    """One catchment, discretised into cells and scan lines. Lengths are metres from the lattice."""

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

    def overlaps(self, others: Sequence[DiscreteCatchment]) -> Array:
        """The area shared with each of the others."""
        boxes = np.array([other.box for other in others])
        touching = (boxes[:, :2] <= self.box[2:]).all(1) & (boxes[:, 2:] >= self.box[:2]).all(1)
        covered = np.zeros(len(self.edges))
        covered[1::2] = np.cumsum(self.edges[1::2] - self.edges[::2])
        covered[2::2] = covered[1:-1:2]
        shared, ends, pieces = np.zeros(len(others)), self.edges[[0, -1]], []
        for index in np.flatnonzero(touching).tolist():
            low, high = others[index].edges.searchsorted(ends).tolist()
            pieces.append(others[index].edges[low // 2 * 2 : high // 2 * 2 + 2])  # lines beside it
        if pieces:
            before = np.interp(np.concatenate(pieces), self.edges, covered)
            owner = np.repeat(np.arange(len(pieces)), [len(piece) // 2 for piece in pieces])
            shared[touching] = np.bincount(owner, before[1::2] - before[::2], len(pieces))
        return shared * self.pitch**2


def discretise(
    polygons: Sequence[Polygon], lattice: Lattice, progress: Progress = SILENT
) -> list[DiscreteCatchment]:
    """Cut each polygon into cells and scan lines on the lattice."""
    parts = map_chunks(
        lambda part: _supports(list(polygons[part]), lattice), len(polygons), _AT_ONCE, progress
    )
    return [support for part in parts for support in part]


def _supports(polygons: Sequence[Polygon], lattice: Lattice) -> list[DiscreteCatchment]:
    areas, pitch = np.array([polygon_area(polygon) for polygon in polygons]), lattice.pitch
    if not (areas > 0).all():
        raise KarizError(tr("A catchment has no area. Remove it, or mend its geometry."))
    extents = (np.ptp(ring[:, axis]) for shape in polygons for ring in shape for axis in (0, 1))
    if max(extents) > _MOST_ROWS * pitch:
        raise KarizError(
            tr(
                "A target is many times larger than the whole gauged area. Check the CRS of each "
                "layer."
            )
        )
    lines = _lines(polygons, lattice, areas)
    sizes = 2 ** np.maximum(np.floor(np.log2(np.sqrt(areas / MIN_CELLS) / pitch)), 0).astype(int)
    starts = np.searchsorted(lines.polygon, np.arange(len(polygons) + 1))
    first, last = starts[:-1], starts[1:] - 1
    left, right = np.minimum.reduceat(lines.left, first), np.maximum.reduceat(lines.right, first)
    boxes = np.column_stack([left, lines.row[first], right, lines.row[last]])
    ends = np.column_stack([lines.left, lines.right]) + lines.row[:, None] * _ROW_LENGTH
    edges = (np.maximum.accumulate(part.ravel()) for part in np.split(ends, starts[1:-1]))
    cells = _cells(lines, sizes, pitch)
    return list(map(DiscreteCatchment, areas.tolist(), *cells, edges, boxes, [pitch] * len(areas)))


def _lines(polygons: Sequence[Polygon], lattice: Lattice, areas: Array) -> Spans:
    """Scan lines in pitches, stretched a trace so that they have each polygon's exact area."""
    spans = scan(polygons, lattice.top, lattice.pitch)
    keep = spans.right > spans.left
    owner, row = spans.polygon[keep], spans.row[keep]
    middle, width = (spans.left + spans.right)[keep] / 2, (spans.right - spans.left)[keep]
    for missed in np.flatnonzero(np.bincount(owner, minlength=len(areas)) == 0):
        x, y = polygons[missed][0].mean(axis=0)  # so small that it fell between two lines
        place, line = owner.searchsorted(missed), math.floor((lattice.top - y) / lattice.pitch)
        added = zip((owner, row, middle, width), (missed, line, x, 1.0))
        owner, row, middle, width = (np.insert(column, place, value) for column, value in added)
    middle = (middle - lattice.left) / lattice.pitch
    half = width * (areas / lattice.pitch**2 / np.bincount(owner, width) / 2)[owner]
    return Spans(owner, row, middle - half, middle + half)


def _cells(lines: Spans, sizes: Array, pitch: float) -> list[list[Array]]:
    """For three sizes and each polygon, the moments of the part of each cell that it covers."""
    stride = np.maximum(sizes // _ROWS_PER_CELL, 1)[lines.polygon]
    sampled = lines.row % stride == stride // 2
    sampled |= (np.bincount(lines.polygon, sampled) < 4 * _ROWS_PER_CELL)[lines.polygon]
    owner, row = lines.polygon[sampled], lines.row[sampled]
    left, right, size = lines.left[sampled], lines.right[sampled], sizes[owner]
    first, last = np.floor(left / size).astype(np.int64), np.ceil(right / size).astype(np.int64)
    # Each polygon has a rectangle of coarse cells, each with its 16 fine ones in a row.
    starts, band = np.searchsorted(owner, np.arange(len(sizes))), row // size
    west, north = np.minimum.reduceat(first, starts) >> 2, band[starts] >> 2
    width = (np.maximum.reduceat(last, starts) >> 2) - west + 1
    ends = np.cumsum(width * ((np.maximum.reduceat(band, starts) >> 2) - north + 1))
    corner = np.append(0, ends[:-1]) - north * width - west
    of_band = 16 * (corner[owner] + (band >> 2) * width[owner]) + 4 * (band & 2) + 2 * (band & 1)
    column, line = expand_ranges(first, last - first)
    cell, size = of_band[line] + 16 * (column >> 2) + 2 * (column & 2) + (column & 1), size[line]
    start = np.maximum(left[line], column * size)
    length = np.minimum(right[line], (column + 1) * size) - start
    x, y = start + length / 2, row[line] + 0.5
    terms = length, length * x, length * y, length * (x * x + y * y + (length**2 + 1) / 12)
    fine = np.array([np.bincount(cell, term, 16 * ends[-1]) for term in terms])
    levels = (fine, 16), (medium := _merged(fine), 4), (_merged(medium), 1)
    return [_moments(sums, count * ends, pitch) for sums, count in levels]


def _merged(sums: Array) -> Array:
    return sums[:, ::4] + sums[:, 1::4] + sums[:, 2::4] + sums[:, 3::4]


def _moments(sums: Array, ends: Array, pitch: float) -> list[Array]:
    """Each polygon's (4, cells), in metres. `ends` says where its columns of `sums` end."""
    counts = np.diff(ends, prepend=0)
    largest = np.maximum.reduceat(sums[0], ends - counts)
    kept = np.flatnonzero(sums[0] > 1e-9 * largest.repeat(counts))
    weight, x, y, square = sums.take(kept, axis=1)
    owner, x, y = ends.searchsorted(kept, "right"), x / weight, y / weight
    spread = np.maximum(square / weight - x * x - y * y, 0) * pitch**2
    cells = np.array([x * pitch, -y * pitch, spread, weight / np.bincount(owner, weight)[owner]])
    return [part.copy() for part in np.split(cells, kept.searchsorted(ends[:-1]), axis=1)]
