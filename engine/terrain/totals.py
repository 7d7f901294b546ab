"""What is summed over catchments, and the means that follow."""

from __future__ import annotations

from typing import NamedTuple

from ..runtime.arrays import Array


class Totals(NamedTuple):
    """Sums for each catchment: its `area` (km²), height and slope times area, the area of filled
    voids, its cells on the DEM's edge, and its sub-catchments with a very large depression.
    """

    area: Array
    height_area: Array
    slope_area: Array
    void_area: Array
    edge_cells: Array
    depressions: Array

    @property
    def elevation(self) -> Array:
        """The mean elevation in metres."""
        return self.height_area / self.area

    @property
    def slope(self) -> Array:
        """The mean slope in degrees."""
        return self.slope_area / self.area

    @property
    def cut_off(self) -> Array:
        """Whether the catchment reaches the DEM's edge, so that part of it may be missing."""
        return self.edge_cells > 0
