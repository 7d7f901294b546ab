"""Meridians and parallels for the map of a wide area, and the direction of north."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis import core

from ...engine.runtime.arrays import Array
from ..framework.legends import plain_number

_WIDE = 250_000  # metres; a smaller area reads better in its own grid
_STEPS = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60)


@dataclass(frozen=True)
class Graticule:
    """(k, 2) lines, and the labels of where they cross the bottom and the left edge, in metres."""

    lines: list[Array]
    bottom: dict[float, str]
    left: dict[float, str]


def graticule(crs: core.QgsCoordinateReferenceSystem | None, box: Array) -> Graticule | None:
    """For a box's two corners, if it is wide or its CRS is a local one that no reader knows."""
    if crs is None or not crs.isValid() or crs.isGeographic():
        return None
    if crs.authid() and np.ptp(box, axis=0).max() < _WIDE:
        return None
    globe = core.QgsCoordinateReferenceSystem("EPSG:4326")
    transform = core.QgsCoordinateTransform(crs, globe, core.QgsCoordinateTransformContext())
    probes = np.stack(np.meshgrid(*np.linspace(box[0], box[1], 5).T), axis=-1).reshape(-1, 2)
    degrees = _moved(transform, probes)
    if not transform.isValid() or not np.isfinite(degrees).all():
        return None
    middle = degrees[len(degrees) // 2, 0]
    degrees[:, 0] = middle + _wrapped(degrees[:, 0] - middle)
    low = degrees.min(axis=0)
    high = degrees.max(axis=0)
    back = core.QgsCoordinateTransform(globe, crs, core.QgsCoordinateTransformContext())
    found = Graticule([], {}, {})
    for axis, labels, letters in ((0, found.bottom, "WE"), (1, found.left, "SN")):
        other = 1 - axis
        step = next(step for step in _STEPS if (high - low)[axis] <= 6 * step)
        along = low[other] + (high - low)[other] * np.linspace(-0.1, 1.1, 25)
        for value in step * np.arange(np.ceil(low[axis] / step), high[axis] / step):
            places = np.empty((len(along), 2))
            places[:, axis] = value
            places[:, other] = along
            line = _moved(back, np.column_stack([_wrapped(places[:, 0]), places[:, 1]]))
            line = line[np.isfinite(line).all(axis=1)]
            found.lines.append(line)
            if len(line) > 1 and (np.diff(line[:, other]) > 0).all():
                at = float(np.interp(box[0, other], line[:, other], line[:, axis], np.nan, np.nan))
                if box[0, axis] <= at <= box[1, axis]:
                    labels[at] = _label(float(_wrapped(value)), letters)
    return found if found.bottom and found.left else None


def north_angle(crs: core.QgsCoordinateReferenceSystem | None, point: Array) -> float:
    """Radians anticlockwise from the map's up to true north, at a point in metres; 0 if unknown."""
    if crs is None or not crs.isValid() or crs.isGeographic():
        return 0.0
    globe = core.QgsCoordinateReferenceSystem("EPSG:4326")
    context = core.QgsCoordinateTransformContext()
    degrees = _moved(core.QgsCoordinateTransform(crs, globe, context), point[None])
    ends = degrees + np.array([[0, -0.001], [0, 0.001]])
    start, end = _moved(core.QgsCoordinateTransform(globe, crs, context), ends)
    return float(np.nan_to_num(np.arctan2(start[0] - end[0], end[1] - start[1])))


def _label(degrees: float, letters: str) -> str:
    size = round(abs(degrees), 6)
    return f"{plain_number(size)}°{'' if size in (0, 180) else letters[degrees > 0]}"


def _wrapped(longitude: Array) -> Array:
    return (longitude + 180) % 360 - 180


def _moved(transform: core.QgsCoordinateTransform, points: Array) -> Array:
    """(n, 2) points in the other CRS; NaN where they have no place in it."""
    moved = np.full(points.shape, np.nan)
    for index, (x, y) in enumerate(points.tolist()):
        try:
            point = transform.transform(x, y)
        except core.QgsCsException:
            continue
        moved[index] = point.x(), point.y()
    return moved
