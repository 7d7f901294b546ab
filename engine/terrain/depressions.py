"""Depressions so large that they may be real closed basins, and not faults of the DEM."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.progress import SILENT, Progress
from ..runtime.science import ndimage
from .cells import EIGHT_WAYS, stretches
from .flow import Flow

# Depth does not tell: a gorge that a DEM fails to resolve dams a deep but small pit.
_LARGE_AREA = 50.0  # km², more than such a dam floods
_LARGE_SHARE = 0.005  # of the land, for a DEM too small to hold that
_LEAST_CELLS = 50  # fewer say nothing, however large they are


@dataclass(frozen=True)
class Depression:
    """The `area` (km²) and greatest `depth` (m) of the lake that would fill it to `level` (m).

    `cell` is its lowest, as `DemCells` numbers them.
    """

    area: float
    depth: float
    level: float
    cell: int


def large_depressions(flow: Flow, progress: Progress = SILENT) -> list[Depression]:
    """The very large depressions that water was led out of, largest first."""
    terrain, cells = flow.terrain, flow.terrain.cells
    labels, count = ndimage.label(flow.levels > terrain.heights, EIGHT_WAYS)
    flooded = np.flatnonzero(labels)
    lake, areas = labels.ravel()[flooded], np.zeros(count + 1)
    for part in stretches(len(flooded), progress, 4_000_000):
        areas += np.bincount(lake[part], cells.area[flooded[part] // cells.shape[1]], count + 1)
    least = min(_LARGE_AREA, _LARGE_SHARE * terrain.area_of(flow.drained > 0))
    large = np.flatnonzero(areas >= max(least, _LEAST_CELLS * cells.area.mean()))
    kept = np.isin(np.arange(count + 1), large)[lake]
    flooded, lake, found = flooded[kept], lake[kept], []
    for number in large[np.argsort(-areas[large], kind="stable")]:
        progress.check()
        members = flooded[lake == number]
        heights = terrain.heights.ravel()[members]
        floor = members[heights == heights.min()]
        level, cell = float(flow.levels.ravel()[floor[0]]), int(floor[len(floor) // 2])
        found.append(Depression(float(areas[number]), level - float(heights.min()), level, cell))
    return found
