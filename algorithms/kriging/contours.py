"""The contours of a map, such as isohyets, and the classes between them, cut to its area."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...engine.geometry.contours import regions_above
from ...engine.geometry.grid import Grid
from ...engine.geometry.polygons import Polygon
from ...engine.runtime.arrays import Array
from ...engine.runtime.progress import Progress
from ..framework.compat import LINE, POLYGON
from ..framework.legends import finite
from ..io.outlines import outlines

_MOST_LEVELS = 10
_SLIVER = 1e-4  # of the whole area
_CROWDED = 0.3  # of the map in one class
_LADDERS = (
    (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8),
    (1, 1.5, 2, 3, 4, 5, 7.5),
    (1, 2, 3, 5),
    (1, 2, 5),
)


@dataclass(frozen=True)
class ValueClass:
    """Where the map is above `lower` and at most `upper`."""

    lower: float
    upper: float
    geometry: QgsGeometry

    @property
    def area_km2(self) -> float:
        """The size of the class."""
        return self.geometry.area() / 1e6


@dataclass(frozen=True)
class Contouring:
    """Each contour with its level, and the classes that are not empty, from the lowest up."""

    lines: list[tuple[float, QgsGeometry]]
    classes: list[ValueClass]


def dissolved(areas: Sequence[QgsGeometry]) -> QgsGeometry:
    """Join polygons into one, without the slivers that their borders leave between them."""
    whole = QgsGeometry.unaryUnion(list(areas))
    return whole.removeInteriorRings(_SLIVER * whole.area()) if len(areas) > 1 else whole


def round_levels(values: Array) -> list[float]:
    """Choose up to ten round levels: even ones, or widening ones if the values are skewed."""
    known = finite(values)
    if not len(known) or np.ptp(known) <= 1e-9 * np.abs(known).max():
        return []
    low, high = float(known.min()), float(known.max())
    power = math.floor(math.log10((high - low) / _MOST_LEVELS))
    steps = (digit * 10.0**power for digit in (1, 2, 2.5, 5, 10))
    step = next(step for step in steps if high - low <= _MOST_LEVELS * step)
    even = _between(step * np.arange(math.floor(low / step), math.ceil(high / step)), low, high)
    if low < 0 or _largest_share(known, even) <= _CROWDED:
        return even
    start = max(low, float(np.quantile(known, 0.01)), high / 1000)
    powers = 10.0 ** np.arange(math.floor(math.log10(start)), math.ceil(math.log10(high)))
    ladders = (_between(np.outer(powers, digits).ravel(), start, high) for digits in _LADDERS)
    widening = next(ladder for ladder in ladders if len(ladder) <= _MOST_LEVELS)
    return min(even, widening, key=lambda levels: _largest_share(known, levels))


def draw_contours(
    grid: Grid,
    values: Array,
    levels: Sequence[float],
    boundary: QgsGeometry | None,
    progress: Progress,
) -> Contouring:
    """Contour the (count,) values of a grid at rising levels, inside any `boundary`.

    The outer classes end at the map's least and greatest values.
    """
    known = np.isfinite(values)
    if not known.any():
        return Contouring([], [])
    area = QgsGeometry.unaryUnion(outlines(grid, known, progress)[1])
    if boundary is not None:
        area = _polygons(area.intersection(boundary))
    least = float(values[known].min())
    greatest = float(values[known].max())
    crossed = [level for level in levels if least <= level < greatest]
    lines = []
    above = [area]
    for level, polygons in zip(crossed, regions_above(grid, values, crossed, progress)):
        region = _multipolygon(polygons)
        rings = QgsGeometry(region.constGet().boundary())
        pieces = QgsGeometry.collectGeometry(_parts(rings.intersection(area), LINE))
        lines += [(level, line) for line in _parts(pieces.mergeLines(), LINE)]
        above.append(_polygons(region.intersection(area)))
    limits = [least, *crossed, greatest]
    classes = []
    for index, region in enumerate(above):
        progress.check()
        higher = above[index + 1] if index < len(crossed) else QgsGeometry()
        between = region if higher.isEmpty() else _polygons(region.difference(higher))
        if between.area() > 0:
            classes.append(ValueClass(limits[index], limits[index + 1], between))
    return Contouring(lines, classes)


def _between(levels: Array, low: float, high: float) -> list[float]:
    return [float(f"{level:.12g}") for level in levels if low < level < high]


def _largest_share(values: Array, levels: Sequence[float]) -> float:
    return np.bincount(np.searchsorted(levels, values)).max() / len(values)


def _multipolygon(polygons: Sequence[Polygon]) -> QgsGeometry:
    data = [struct.pack("<BII", 1, 6, len(polygons))]
    for rings in polygons:
        data.append(struct.pack("<BII", 1, 3, len(rings)))
        data += [struct.pack("<I", len(ring)) + ring.astype("<f8").tobytes() for ring in rings]
    geometry = QgsGeometry()
    geometry.fromWkb(b"".join(data))
    return geometry


def _parts(geometry: QgsGeometry, kind: Any) -> Iterable[QgsGeometry]:
    """The single geometries of one kind: an intersection may hold stray points and lines too."""
    parts = [] if geometry.isEmpty() else geometry.asGeometryCollection()
    return [part for part in parts if part.type() == kind]


def _polygons(geometry: QgsGeometry) -> QgsGeometry:
    return QgsGeometry.collectGeometry(_parts(geometry, POLYGON))
