"""A DEM of the synthetic basin on which water finds the basin's own rivers.

The basin drains in the order of a flood, which is not always the steepest way. Low ridges on its
divides and shallow channels under its rivers make the two agree.
"""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import ndimage
from .basin import Basin

_RIDGE = 15.0  # m; about what the land falls from one cell to the next
_CHANNEL = 15.0
_MAIN_RIVER = 200.0  # km²
_MARGIN = 4  # cells of land beyond the divide, so that no catchment reaches the DEM's edge
_OUTER_FALL = 90.0  # m; steeper than inside, so that the margin drains away from the basin


def relief(basin: Basin) -> Array:
    """The (rows, columns) heights in metres of the basin and a margin round it; NaN beyond."""
    grid = basin.grid
    reach = np.nan_to_num(grid.image(basin.reach_of), nan=-1)
    divide = (ndimage.maximum_filter(reach, 3) > ndimage.minimum_filter(reach, 3))[grid.inside]
    # The larger of two main rivers is a little deeper, which decides the way across a flat.
    depth = _CHANNEL + np.log(np.maximum(basin.areas[basin.reach_of] / _MAIN_RIVER, 1)) / 10
    image = grid.image(basin.elevation + np.where(basin.on_river, -depth, _RIDGE * divide))
    steps, nearest = ndimage.distance_transform_cdt(~grid.inside, return_indices=True)
    margin = image[tuple(nearest)] + 1 - _OUTER_FALL * np.sqrt((steps - 1).clip(0))
    notches = (steps == _MARGIN) & (np.indices(grid.shape).sum(axis=0) % 4 == 0)
    margin[notches] -= _OUTER_FALL  # or water would gather into rivers along the very edge
    row, column = np.argwhere(grid.inside)[basin.flow.order[-1]]
    margin[row - 1 : row + 2, :column] = np.nan  # the river leaves to the west
    return np.where(grid.inside, image, np.where(steps <= _MARGIN, margin, np.nan))
