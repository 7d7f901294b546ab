"""Polygons as arrays, and their cuts by horizontal scan lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .arrays import Array, expand_ranges

Polygon = Sequence[Array]
"""Closed (n, 2) rings. A place is inside when it is within an odd number of them."""


@dataclass(frozen=True)
class Spans:
    """The stretches of scan lines that lie inside polygons, sorted by polygon, row and x."""

    polygon: Array
    row: Array
    left: Array
    right: Array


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
