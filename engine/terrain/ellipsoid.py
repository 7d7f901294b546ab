"""The true size of a cell on the WGS 84 ellipsoid."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array

_RADIUS = 6_378_137.0
_ECCENTRICITY_SQUARED = 6.69437999014e-3


def cell_sizes(middles: Array) -> Array:
    """The width (m), height (m) and area (km²) of n cells, as (3, n).

    `middles` (4, n, 2) holds the longitude and latitude, in degrees, of the middle of each cell's
    left, right, upper and lower side.
    """
    longitude, latitude = np.radians(np.moveaxis(middles, -1, 0))
    normal = _RADIUS / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
    left, right, upper, lower = np.stack(
        [
            normal * np.cos(latitude) * np.cos(longitude),
            normal * np.cos(latitude) * np.sin(longitude),
            normal * np.sin(latitude) * (1 - _ECCENTRICITY_SQUARED),
        ],
        axis=-1,
    )
    across, down = right - left, lower - upper
    return np.linalg.norm([across, down, np.cross(across, down) / 1e6], axis=-1)
