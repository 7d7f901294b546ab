"""Polygons as arrays, and their cuts by horizontal scan lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..runtime.arrays import Array, expand_ranges
from ..runtime.checks import check_points

Polygon = Sequence[Array]
"""Closed (n, 2) rings, in metres. A place is inside when it is within an odd number of them."""


@dataclass(frozen=True)
class Spans:
    """The stretches of scan lines that lie inside polygons, sorted by polygon, row and x."""

    polygon: Array
    row: Array
    left: Array
    right: Array


def check_polygon(given: Any, name: str = "polygon") -> Polygon:
    """`given` as a polygon. Its rings may be lists, and one that is open is closed."""
    if not hasattr(given, "__iter__"):
        check_points(name, given)  # which says what is wrong with it
    rings = (check_points(name, ring) for ring in given)
    return [
        ring if ring[0].tolist() == ring[-1].tolist() else np.vstack([ring, ring[0]])
        for ring in rings
        if len(ring)
    ]


def rectangle(left: float, bottom: float, right: float, top: float) -> Polygon:
    """An upright rectangle as a polygon."""
    corners = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
    return [np.array(corners, dtype=float)]


def bounding_box(polygons: Sequence[Polygon]) -> tuple[float, float, float, float]:
    """Left, bottom, right and top of all the polygons together."""
    vertices = np.concatenate([ring for polygon in polygons for ring in polygon])
    x, y = vertices.T
    return float(x.min()), float(y.min()), float(x.max()), float(y.max())


def scan(polygons: Sequence[Polygon], top: float, pitch: float) -> Spans:
    """Cut polygons by the lines y = top − (row + ½)·pitch."""
    rings = [ring for polygon in polygons for ring in polygon]
    if not rings:
        return Spans(*np.zeros((2, 0), dtype=np.int64), *np.zeros((2, 0)))
    sizes = np.array([len(ring) for ring in rings])
    owner = np.repeat(np.repeat(np.arange(len(polygons)), [len(p) for p in polygons]), sizes)
    x, y = np.concatenate(rings).T
    depth = (top - y) / pitch - 0.5
    next_row = np.ceil(depth).astype(np.int64)
    crossings = np.abs(np.diff(next_row))
    crossings[np.cumsum(sizes)[:-1] - 1] = 0  # no edge joins one ring to the next
    row, edge = expand_ranges(np.minimum(next_row[:-1], next_row[1:]), crossings)
    along = (row - depth[edge]) / (depth[edge + 1] - depth[edge])
    cut = x[edge] + along * (x[edge + 1] - x[edge])
    order = np.lexsort((cut, row, owner[edge]))
    enter, leave = order[::2], order[1::2]
    return Spans(owner[edge[enter]], row[enter], cut[enter], cut[leave])


def contains(polygons: Sequence[Polygon], points: Array) -> Array:
    """Which of (n, 2) points are inside any of the polygons."""
    order = np.argsort(points[:, 1])
    x, y = points[order].T
    inside = np.zeros(len(points), dtype=bool)
    for polygon in polygons:
        starts, ends = (
            np.concatenate([ring[cut] for ring in polygon]) for cut in (np.s_[:-1], np.s_[1:])
        )
        low, high = np.sort(np.searchsorted(y, [starts[:, 1], ends[:, 1]]), axis=0)
        point, edge = expand_ranges(low, high - low)
        start, step = starts[edge], ends[edge] - starts[edge]
        beyond = start[:, 0] + (y[point] - start[:, 1]) / step[:, 1] * step[:, 0] > x[point]
        crossed, counts = np.unique(point[beyond], return_counts=True)
        inside[order[crossed[counts % 2 == 1]]] = True
    return inside


def polygon_area(polygon: Polygon) -> float:
    """The area, in square metres, inside an odd number of the rings."""
    areas = np.empty(len(polygon))
    for index, ring in enumerate(polygon):
        x, y = (ring - ring[0]).T
        areas[index] = abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
    if len(polygon) > 1:
        probes = np.array([_point_on(ring) for ring in polygon])
        for index, ring in enumerate(polygon):
            if (smaller := np.abs(areas) < abs(areas[index])).any():
                areas[smaller & contains([[ring]], probes)] *= -1
    return float(areas.sum())


def _point_on(ring: Array) -> Array:
    """An irrational way along an edge, since rings may touch at vertices or at round shares."""
    edge = np.argmax(np.abs(ring[1:, 1] - ring[:-1, 1]))
    return 0.618 * ring[edge] + 0.382 * ring[edge + 1]
