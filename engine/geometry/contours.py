"""Contours of a gridded surface, by marching squares between the centres of its cells."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..runtime.science import ndimage
from .grid import Grid
from .polygons import Polygon, contains

_CLEARANCE = 1e-4  # of a cell: a contour keeps off the centres, so that rings never touch
_CORNERS = np.array([(0, 0), (0, 1), (1, 1), (1, 0)])
"""The (row, column) corners of a square, clockwise on the map. Side k runs on from corner k."""


def regions_above(
    grid: Grid, values: Array, levels: Sequence[float], progress: Progress = SILENT
) -> Iterator[list[Polygon]]:
    """Yield, for each level, the polygons within which the (count,) values are above it.

    Their rings are the contours, and each polygon's outer ring comes first. The surface is carried
    on past the cells that have a value and past the grid's edge, where the rings close: clip them
    to the area that is mapped.
    """
    image = _continued(np.pad(grid.image(values), 1, constant_values=np.nan))
    image = np.pad(image, 1, constant_values=-np.inf)
    step = np.array([grid.cell_size, -grid.cell_size])
    first_centre = (grid.left, grid.top) - 1.5 * step
    for done, level in enumerate(levels):
        progress.update(done / len(levels))
        rings = [first_centre + step * ring[:, ::-1] for ring in _rings(image, level, progress)]
        yield _nested(rings, progress)


def _continued(image: Array) -> Array:
    """Fill each gap along the slope at the nearest value, so that contours run straight on."""
    gaps = np.isnan(image)
    indices = ndimage.distance_transform_edt(gaps, return_distances=False, return_indices=True)
    nearest = indices[:, gaps]
    mirrored = (2 * nearest - np.nonzero(gaps)).clip(0, np.array(image.shape)[:, None] - 1)
    edge = image[tuple(nearest)]
    rise = np.nan_to_num(edge - image[tuple(mirrored)])
    image[gaps] = (edge + rise).clip(np.nanmin(image), np.nanmax(image))
    return image


def _rings(image: Array, level: float, progress: Progress) -> Iterator[Array]:
    """Closed rings of (row, column) places, with the higher ground on their right."""
    above = image > level
    corners = [above[:-1, :-1], above[:-1, 1:], above[1:, 1:], above[1:, :-1]]
    crossed = (corners[0] ^ corners[1]) | (corners[1] ^ corners[2]) | (corners[2] ^ corners[3])
    nodes = np.argwhere(crossed).astype(np.int64)[:, None] + _CORNERS
    heights = image[nodes[..., 0], nodes[..., 1]]
    high = heights > level
    falling = high & ~np.roll(high, -1, axis=1)
    square, side_in = np.nonzero(falling)
    rising = ~high & np.roll(high, -1, axis=1)
    # A saddle has two ways out. The mean of its corners says whether the high ones are joined.
    turn = np.where(heights.mean(axis=1) > level, 1, -1)[square]
    side_out = np.where(
        falling.sum(axis=1)[square] > 1, (side_in + turn) % 4, rising.argmax(1)[square]
    )

    def side_numbers(side: Array) -> Array:
        return (nodes[square, side] + nodes[square, (side + 1) % 4]) @ (2 * image.shape[1], 1)

    entries = side_numbers(side_in)
    order = np.argsort(entries)
    following = order[np.searchsorted(entries[order], side_numbers(side_out))].tolist()
    upper = square, side_in
    lower = square, (side_in + 1) % 4
    share = (heights[upper] - level) / (heights[upper] - heights[lower])
    share = share.clip(_CLEARANCE, 1 - _CLEARANCE)[:, None]
    places = nodes[upper] + share * (nodes[lower] - nodes[upper])
    for first in range(len(following)):
        if following[first] >= 0:
            progress.check()
            ring = [first]
            while following[ring[-1]] >= 0:
                ring.append(following[ring[-1]])
                following[ring[-2]] = -1
            yield places[ring]


def _nested(rings: Sequence[Array], progress: Progress) -> list[Polygon]:
    """Give each hole, which runs against the outer rings, to the smallest outer ring round it."""
    areas = np.array([_clockwise_area(ring) for ring in rings])
    holes = np.flatnonzero(areas < 0)
    probes = np.array([rings[hole][0] for hole in holes]).reshape(-1, 2)
    polygons: list[Polygon] = []
    for index in np.argsort(areas)[len(holes) :]:
        progress.check()
        outer = rings[index]
        within = ((probes > outer.min(axis=0)) & (probes < outer.max(axis=0))).all(axis=1)
        if within.any():
            within[within] = contains([[outer]], probes[within])
        polygons.append([outer, *(rings[hole] for hole in holes[within])])
        holes = holes[~within]
        probes = probes[~within]
    return polygons


def _clockwise_area(ring: Array) -> float:
    x, y = (ring - ring[0]).T
    return float(x[1:] @ y[:-1] - x[:-1] @ y[1:]) / 2
