"""The places that a rainfall series is estimated for: points, and areas as sets of points."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..geometry.grid import Grid, filling_points, round_cell_size
from ..geometry.polygons import Polygon, bounding_box, polygon_area
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.science import sparse
from ..runtime.threads import chunks
from ..variogram.model import Variogram

_LATTICE_CELLS = 50_000  # as for every grid that Kariz chooses
_FEWEST, _MOST = 9, 4000  # points in an area: under 3 × 3 is no area, and the pairs cost most²


def area_points(polygons: Sequence[Polygon], cell_size: float | None = None) -> list[Array]:
    """For each polygon, the (k, 2) centres inside it of one lattice; none for an empty one.

    Cell edges lie on multiples of `cell_size` (m), so neighbouring areas share no point. An area
    that would get too few points, or too many, has its own finer or coarser lattice.
    """
    drawn = [polygon for polygon in polygons if len(polygon)]
    if drawn and not cell_size:
        cell_size = round_cell_size(bounding_box(drawn), _LATTICE_CELLS)
    return [
        _lattice_points(polygon, cell_size) if len(polygon) and cell_size else np.zeros((0, 2))
        for polygon in polygons
    ]


def mean_semivariances(
    model: Variogram, gauges: Array, targets: Sequence[Array], progress: Progress
) -> tuple[Array, Array]:
    """The mean semivariances of each target with the gauges (m, n), and within itself (m,).

    An area holds countless points, so the nugget counts in full within it and towards any gauge.
    """
    cross, within = np.empty((len(targets), len(gauges))), np.zeros(len(targets))
    for index, points in enumerate(targets):
        progress.update(index / len(targets))
        if len(points) == 1:
            cross[index] = model.between(points, gauges)
            continue
        smooth = model.continuous
        cross[index] = smooth.between(points, gauges).mean(axis=0) + model.nugget
        total = 0.0
        for part in chunks(len(points), 128):  # each pair once, in pieces that fit the cache
            progress.check()
            gamma = smooth.between(points[part], points[part.start :])
            total += 2 * gamma.sum() - gamma[:, : part.stop - part.start].sum()
        within[index] = total / len(points) ** 2 + model.nugget
    return cross, within


def _lattice_points(polygon: Polygon, size: float) -> Array:
    left, bottom, right, top = bounding_box([polygon])
    cells = max(polygon_area(polygon) / _MOST, (right - left) * (top - bottom) / 1e6) / size**2
    size *= max(math.ceil(math.sqrt(cells)), 1)
    box = (math.floor(left / size) * size, bottom, right, math.ceil(top / size) * size)
    points = Grid.covering(box, size).clipped([polygon]).centres()
    return points if len(points) >= _FEWEST else filling_points(polygon, 4 * _FEWEST)


def bilinear_means(
    cells: Array, sizes: Sequence[int], shape: tuple[int, int]
) -> tuple[tuple[slice, slice], Any]:
    """Weigh a raster's cells so that they interpolate to points, and average those into places.

    `cells` are the points' (n, 2) rows and columns with fractions, and each place has the next of
    `sizes` of them. Returns a window of the raster, and a sparse (places, its cells) matrix.
    """
    inside = ((cells >= 0) & (cells <= shape)).all(axis=1)
    place = np.repeat(np.arange(len(sizes)), sizes)[inside]
    if not len(place):
        return (slice(0, 1), slice(0, 1)), sparse.csr_matrix((len(sizes), 1))
    low = np.floor(cells[inside] - 0.5)
    corners = np.array([(0, 0), (0, 1), (1, 0), (1, 1)])[:, None]
    fractions = cells[inside] - 0.5 - low
    weights = np.where(corners, fractions, 1 - fractions).prod(axis=2)
    indices = np.clip(low + corners, 0, np.subtract(shape, 1)).astype(np.int64)
    first, last = indices.min(axis=(0, 1)), indices.max(axis=(0, 1)) + 1
    flat = (indices - first) @ (last[1] - first[1], 1)
    entries = weights.ravel(), (np.tile(place, 4), flat.ravel())
    matrix = sparse.csr_matrix(entries, (len(sizes), int(np.prod(last - first))))
    return (slice(first[0], last[0]), slice(first[1], last[1])), matrix
