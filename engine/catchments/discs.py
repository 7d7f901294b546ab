"""A stand-in for the catchment of a gauge that has only a place and a published area."""

from __future__ import annotations

import math

import numpy as np

from ..geometry.polygons import Polygon

_SIDES = 24


def disc(x: float, y: float, area: float) -> Polygon:
    """Make a regular polygon round a point in metres, with exactly that area in m²."""
    radius = math.sqrt(2 * area / (_SIDES * math.sin(2 * math.pi / _SIDES)))
    angles = 2 * math.pi / _SIDES * (np.arange(_SIDES + 1) % _SIDES)
    return [np.column_stack([x + radius * np.cos(angles), y + radius * np.sin(angles)])]
