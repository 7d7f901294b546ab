"""Paints many polygons or lines on a map: thinned to what shows, and in batches for Cancel."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.geometry.polygons import Polygon, contains
from ...engine.runtime.arrays import Array
from .canvas import Canvas

MANY = 300
"""More shapes than this are drawn as a picture, which keeps the file small."""
_MANY_VERTICES = 5000
_BATCH = 1000  # shapes between two looks at Cancel


def draw_polygons(
    canvas: Canvas, polygons: Sequence[Polygon], fills: Array | None, **look: Any
) -> None:
    """Polygons in metres, with (n, 4) `fills` or none. Large ones go first, so nested ones show."""
    from matplotlib.collections import PathCollection
    from matplotlib.path import Path

    paths = []
    sizes = []
    for polygon in polygons:
        canvas.progress.check()
        rings = [_thinned(ring / 1000, canvas.resolution) for ring in polygon if len(ring) > 2]
        areas = [_signed_area(ring) for ring in rings]
        sizes.append(sum(map(abs, areas)))
        wound = [Path(ring, closed=True) for ring in _wound(rings, areas)]
        paths.append(wound[0] if len(wound) == 1 else Path.make_compound_path(*wound))
    order = [index for index in np.argsort(sizes)[::-1] if sizes[index] > 0]
    heavy = len(paths) > MANY or sum(len(path.vertices) for path in paths) > _MANY_VERTICES
    for start in range(0, len(order), _BATCH):
        batch = order[start : start + _BATCH]
        colours = "none" if fills is None else fills[batch]
        shapes = [paths[index] for index in batch]
        canvas.add(PathCollection(shapes, facecolors=colours, rasterized=heavy, **look))


def draw_lines(
    canvas: Canvas, lines: Sequence[Array], strokes: Sequence[tuple[Any, float]]
) -> None:
    """(k, 2) lines in metres, once for each stroke: a colour or (n, 4) colours, and a width."""
    from matplotlib.collections import LineCollection

    parts = []
    for line in lines:
        canvas.progress.check()
        parts.append(_thinned(line / 1000, canvas.resolution))
    look = {"capstyle": "round", "joinstyle": "round", "rasterized": len(parts) > MANY}
    for colour, width in strokes:
        for start in range(0, len(parts), _BATCH):
            batch = slice(start, start + _BATCH)
            colours = colour if isinstance(colour, str) else colour[batch]
            canvas.add(LineCollection(parts[batch], colors=colours, linewidths=width, **look))


def _thinned(vertices: Array, resolution: float) -> Array:
    """Without the vertices that lie in the same small cell as the one before."""
    if len(vertices) < 50:
        return vertices
    cells = np.floor(vertices / resolution)
    kept = np.r_[True, (cells[1:-1] != cells[:-2]).any(axis=1), True]
    return vertices[kept] if kept.sum() > 4 else vertices


def _signed_area(ring: Array) -> float:
    x, y = (ring - ring[0]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def _wound(rings: Sequence[Array], areas: Sequence[float]) -> list[Array]:
    """The rings, with holes running against the others, as matplotlib needs to leave them open."""
    if len(rings) < 2:
        return list(rings)
    holes = np.zeros(len(rings), dtype=bool)
    probes = np.array([0.618 * ring[0] + 0.382 * ring[1] for ring in rings])
    for index, ring in enumerate(rings):
        holes ^= contains([[ring]], probes) & (np.arange(len(rings)) != index)
    turned = ((area > 0) == hole for area, hole in zip(areas, holes))
    return [ring[::-1] if turn else ring for ring, turn in zip(rings, turned)]
