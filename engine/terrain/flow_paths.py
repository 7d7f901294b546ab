"""The longest flow path of a catchment, and the time of concentration that follows from it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from .cells import END, OPPOSITE
from .flow import Flow

_LEAST_FALL = 1.0  # m; a DEM in whole metres cannot show less


@dataclass(frozen=True)
class FlowPath:
    """The (n, 2) `line` of (row, column) from the farthest cell of a catchment to its outlet.

    Its `length` is in km, and the heights of its `top` and its `outlet` in m.
    """

    line: Array
    length: float
    top: float
    outlet: float

    @property
    def slope(self) -> float:
        """The fall over the length, in m/m."""
        return max(self.top - self.outlet, _LEAST_FALL) / (1000 * self.length)

    def concentration_times(self, area: float, mean_elevation: float) -> dict[str, float]:
        """Estimate the time of concentration in hours by three formulas, named by their authors.

        `area` is the catchment's in km², and `mean_elevation` in m.
        """
        relief = max(mean_elevation - self.outlet, _LEAST_FALL)
        return {
            "Kirpich": 0.0195 * (1000 * self.length) ** 0.77 * self.slope**-0.385 / 60,
            "Giandotti": (4 * area**0.5 + 1.5 * self.length) / (0.8 * relief**0.5),
            "Témez": 0.3 * (self.length / self.slope**0.25) ** 0.76,
        }


def longest_flow_paths(flow: Flow, outlets: Array, progress: Progress = SILENT) -> list[FlowPath]:
    """Find the longest D8 flow path to each of some cells, as `DemCells` numbers them."""
    distinct, position = np.unique(outlets, return_inverse=True)
    metres, source, links = _farthest_cells(flow, distinct, progress)
    areas = flow.drained.ravel()[distinct]
    for upper, lower, gap in sorted(links, key=lambda link: areas[link[0]]):
        if metres[upper] + gap > metres[lower]:
            metres[lower] = metres[upper] + gap
            source[lower] = source[upper]
    paths = [_traced(flow, *ends, progress) for ends in zip(source, distinct, metres)]
    return [paths[row] for row in position]


def _farthest_cells(
    flow: Flow, outlets: Array, progress: Progress
) -> tuple[Array, Array, list[tuple[int, int, float]]]:
    """Walk upstream from sorted `outlets`, a ring of cells at a time, until another outlet is met.

    Returns each outlet's greatest distance in metres, the cell at that distance, and the links
    (outlet met, outlet below it, metres between them). So no cell is visited twice.
    """
    cells, codes = flow.terrain.cells, flow.codes.ravel()
    steps, offsets = cells.distances, cells.offsets[1:END]
    farthest, source = np.zeros(len(outlets)), outlets.copy()
    links: list[tuple[int, int, float]] = []
    front = outlets
    owner: Array = np.arange(len(outlets))
    metres: Array = np.zeros(len(outlets))
    while len(front):
        progress.check()
        around = front[:, None] + offsets
        parent, way = np.nonzero(codes[around] == OPPOSITE[1:END])
        front, owner = around[parent, way], owner[parent]
        metres = metres[parent] + steps[way + 1, front // cells.shape[1]]
        further = np.flatnonzero(metres > farthest[owner])
        further = further[np.argsort(metres[further])]  # the last assignment stands
        farthest[owner[further]] = metres[further]
        source[owner[further]] = front[further]
        found = np.searchsorted(outlets, front).clip(max=len(outlets) - 1)
        met = outlets[found] == front
        links += zip(found[met].tolist(), owner[met].tolist(), metres[met].tolist())
        front, owner, metres = front[~met], owner[~met], metres[~met]
    return farthest, source, links


def _traced(flow: Flow, source: int, outlet: int, metres: float, progress: Progress) -> FlowPath:
    """The path down from `source`. Half a cell is added, from its centre to the divide."""
    progress.check()
    cells, heights = flow.terrain.cells, flow.terrain.heights.ravel()
    codes, offsets = flow.codes.ravel(), cells.offsets.tolist()
    path = [int(source)]
    while path[-1] != outlet:
        path.append(path[-1] + offsets[codes[path[-1]]])
    length = (metres + cells.height[source // cells.shape[1]] / 2) / 1000
    line = cells.centres(np.array(path, dtype=np.intp))
    return FlowPath(line, float(length), float(heights[source]), float(heights[outlet]))
