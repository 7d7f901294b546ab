"""Means of a raster over polygons that may overlap.

Each polygon is cut into horizontal spans, and the sum along a span is the difference of two
running totals of its row. The cost follows the polygons' perimeters, not their areas.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Callable

import numpy as np

from ..geometry.grid import Grid
from ..geometry.polygons import Polygon, scan
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import chunks

_SCAN_LINES = 200  # with so many through a polygon, each cell's share is right to about 0.5%
_STRIP_CELLS = 2_000_000


def zonal_means(
    polygons: Iterable[Polygon],
    window: Callable[[slice, slice], Array],
    shape: tuple[int, int],
    row_weights: Array | None = None,
    progress: Progress = SILENT,
) -> tuple[Array, Array]:
    """The area-weighted mean in each polygon, and the share of its area that has values.

    Rings are (n, 2) arrays of (column, row), with cell corners at whole numbers. `window(rows,
    columns)` reads a raster of `shape`, with NaN for no value. `row_weights` (rows,) is the
    relative area of each row's cells. A polygon with no values has the mean NaN and the share 0.
    """
    spans = [_spans(polygon, progress) for polygon in polygons]
    zone = np.repeat(np.arange(len(spans)), [part.shape[1] for part in spans])
    row, left, right, height = np.concatenate([np.zeros((4, 0)), *spans], axis=1)
    if row_weights is not None:
        height *= row_weights[row.clip(0, shape[0] - 1).astype(np.intp)]
    sums, known = _span_sums(row, np.stack([left, right]), window, shape, progress)
    total, covered, whole = (
        np.bincount(zone, height * along, len(spans)) for along in (sums, known, right - left)
    )
    share = covered / np.where(whole > 0, whole, 1)
    return total / np.where(share > 1e-9, covered, np.nan), share


def lowest_place(polygon: Polygon, heights: Array) -> Array:
    """The (row, column) of the lowest cell in a polygon of such places; of several, a middle one.

    A polygon that holds no cell with a height gives the mean of its vertices.
    """
    vertices = np.concatenate(polygon)
    top, left = np.clip(vertices.min(axis=0), 0, heights.shape).astype(np.intp)
    bottom, right = np.clip(vertices.max(axis=0) + 1, 0, heights.shape).astype(np.intp)
    heights = heights[top:bottom, left:right]
    cells = Grid(left, -top, 1.0, np.isfinite(heights))
    inside = cells.clipped([[ring[:, ::-1] * (1, -1) for ring in polygon]]).inside
    if not inside.any():
        return vertices.mean(axis=0)
    floor = np.argwhere(inside & (heights == heights[inside].min()))
    return floor[len(floor) // 2] + (top + 0.5, left + 0.5)


def _spans(polygon: Polygon, progress: Progress) -> Array:
    """The row, left end, right end and height of each span, as (4, spans)."""
    progress.check()
    extent = np.ptp(np.concatenate(polygon)[:, 1]) if len(polygon) else 0
    if not extent > 0:
        return np.zeros((4, 0))
    pitch = 1 / math.ceil(_SCAN_LINES / extent)
    cut = scan([[ring * (1, -1) for ring in polygon]], 0.0, pitch)
    rows = np.floor((cut.row + 0.5) * pitch)
    return np.stack([rows, cut.left, cut.right, np.full(len(rows), pitch)])


def _span_sums(
    row: Array,
    ends: Array,
    window: Callable[[slice, slice], Array],
    shape: tuple[int, int],
    progress: Progress,
) -> Array:
    """Along each span, the integral of the values and the length that has values: (2, spans)."""
    found, ends = np.zeros((2, len(row))), ends.clip(0, shape[1])
    seen = np.flatnonzero((row >= 0) & (row < shape[0]) & (ends[1] > ends[0]))
    if not len(seen):
        return found
    seen = seen[np.argsort(row[seen], kind="stable")]
    rows = row[seen].astype(np.intp)
    columns = slice(math.floor(ends[0, seen].min()), math.ceil(ends[1, seen].max()))
    width = columns.stop - columns.start
    for strip in chunks(rows[-1] - rows[0] + 1, _STRIP_CELLS // width):
        progress.update(strip.start / (rows[-1] - rows[0] + 1))
        top, bottom = rows[0] + strip.start, rows[0] + strip.stop
        part = slice(*np.searchsorted(rows, [top, bottom]))
        if part.stop == part.start:
            continue
        values = window(slice(top, bottom), columns)
        place, line = ends[:, seen[part]] - columns.start, rows[part] - top
        cell = np.minimum(place.astype(np.intp), width - 1)
        known = np.isfinite(values)
        for index, image in enumerate((np.where(known, values, 0), known)):
            running = np.cumsum(image, axis=1, dtype=float)
            up_to = running[line, cell] - image[line, cell] * (cell + 1 - place)
            found[index, seen[part]] = up_to[1] - up_to[0]
    return found
