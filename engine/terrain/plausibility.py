"""Whether a raster holds heights of land in metres, or was given as a DEM by mistake."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array, subset
from ..runtime.errors import KarizError
from ..runtime.messages import tr

HIGHEST_LAND = 9000.0
"""Metres. A DEM that reaches higher is in some other unit."""
_D8_CODES = (0, 1, 2, 4, 8, 16, 32, 64, 128, 247, 255)  # ESRI's, with the usual codes for pits
_ROWS = 400  # enough to judge a raster by
_LEAST_CELLS = 900  # on a smaller raster, neighbours are far apart for its size
# Real DEMs with cells of 30 m to 5 km have a roughness of 0.03 to 0.35. Their hillshades, slopes
# and aspects have 0.3 to 1, and the smoother of those flood over a third of their area.
_ROUGH = 0.55
_ROUGH_IF_FLOODED = 0.25
_FLOODED = 0.3


def check_heights(heights: Array) -> None:
    """Refuse an image that is level everywhere, or holds D8 flow directions. NaN is NoData."""
    if (level := np.nanmin(heights)) == np.nanmax(heights):
        raise KarizError(
            tr(
                "Every cell has the height {height:g}, so water has no way to run. Give a DEM, "
                "and not a mask.",
                height=level,
            )
        )
    rows = heights[subset(len(heights), _ROWS)]
    values = np.unique(rows[np.isfinite(rows)])
    if np.isin(values, _D8_CODES).all() and np.count_nonzero(values >= 4) >= 2:
        raise KarizError(
            tr(
                "Its values are {codes}, which are codes of flow direction and no heights. Give "
                "the DEM itself.",
                codes=", ".join(f"{value:g}" for value in values),
            )
        )


def roughness(heights: Array) -> float:
    """The RMS step between neighbours that differ, over the standard deviation of all cells."""
    rows = subset(len(heights) - 1, _ROWS)
    here = heights[rows].astype(float)
    steps = np.concatenate([np.diff(here).ravel(), (heights[rows + 1] - here).ravel()])
    steps = steps[np.isfinite(steps) & (steps != 0)]
    spread = np.nanstd(here) if len(steps) else 0.0
    return float(np.sqrt(np.mean(steps**2)) / spread) if spread else 0.0


def is_unlike_land(heights: Array, filled: Array) -> bool:
    """Whether `heights` jump from cell to cell as hillshades, slopes and classes do.

    `filled` is the same image with its depressions filled. A plain whose relief is lost in the
    noise of its DEM looks alike, and its catchments deserve the same doubt.
    """
    land = np.count_nonzero(np.isfinite(heights))
    flooded = np.count_nonzero(filled > heights) > _FLOODED * land
    return land >= _LEAST_CELLS and roughness(heights) > (_ROUGH_IF_FLOODED if flooded else _ROUGH)
