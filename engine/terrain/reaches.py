"""Rivers as reaches, which run between sources, confluences and gauges.

Reaches are numbered so that each is followed at once by all those upstream of it. A whole
catchment is then a range of numbers, and a total over it is the difference of two running totals.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, group_members
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import Progress
from .cells import jump_to_ends
from .flow import Flow

MAX_REACHES = 50_000
_USUAL_SHARE = 1 / 600  # of the DEM, which gives a few hundred reaches: a map that can be read
_LEAST_SHARE = 1 / 5000  # keeps a very large DEM to a few thousand reaches
_GAUGED_AREA = 50.0  # km²; few gauges drain less, so a river should start by then
_LEAST_CELLS = 25  # a catchment of fewer cells has no shape to speak of


@dataclass(frozen=True)
class Reaches:
    """For each reach: its last cell, the reach `below` or −1, the `count` of reaches in its whole
    catchment, its Strahler `order`, and its (n, 2) line of (row, column), running downstream.
    """

    last: Array
    below: Array
    count: Array
    order: Array
    lines: list[Array]

    def __len__(self) -> int:
        return len(self.last)

    def upstream_totals(self, values: Array) -> Array:
        """Each reach's value plus those of all reaches upstream."""
        running, first = np.append(0, np.cumsum(values)), np.arange(len(self))
        return running[first + self.count] - running[first]

    def first_below(self, marked: Array) -> Array:
        """For each reach, the first marked one downstream of it, or −1."""
        found = np.full(len(self), -1)
        for reach in np.flatnonzero(marked):
            found[reach + 1 : reach + self.count[reach]] = reach
        return found


def automatic_stream_area(flow: Flow) -> float:
    """A round area in km² at which rivers start."""
    land = flow.terrain.area_of(flow.drained > 0)
    wanted = min(_USUAL_SHARE * land, max(_GAUGED_AREA, _LEAST_SHARE * land))
    wanted = max(wanted, _LEAST_CELLS * flow.terrain.cells.area.max())
    return _round_down(min(wanted, flow.drained.max() / 2))


def trace_reaches(flow: Flow, stream_area: float, gauges: Array, progress: Progress) -> Reaches:
    """The rivers that drain `stream_area` km² or pass a gauge's cell, split at those cells."""
    river = _river_cells(flow, stream_area, gauges, progress)
    itself, down = np.arange(len(river)), np.searchsorted(river, flow.below(river))
    feeders = np.bincount(down[down != itself], minlength=len(river))
    ends = (down == itself) | (feeders[down] > 1) | np.isin(river, gauges)
    _check_count(np.count_nonzero(ends), stream_area)
    end_of = np.where(ends, itself, down)
    jump_to_ends(end_of, progress)
    reach_of, areas = (np.cumsum(ends) - 1)[end_of], flow.drained.ravel()[river]
    below = np.where(down == itself, -1, reach_of[down])[ends]
    listed = _outlets_first(below, areas[ends])
    number = np.append(np.argsort(listed), -1)
    below, by_area = number[below[listed]], np.argsort(areas, kind="stable")
    lines = []
    for members in group_members(number[reach_of[by_area]]) if len(river) else ():
        progress.check()
        lines.append(_line(flow, river[by_area[members]]))
    return Reaches(river[ends][listed], below, *_count_and_order(below), lines)


def _river_cells(flow: Flow, stream_area: float, gauges: Array, progress: Progress) -> Array:
    on_river, cells = flow.drained.ravel() >= stream_area, gauges
    while len(cells := cells[~on_river[cells]]):
        progress.check()
        on_river[cells] = True
        cells = flow.below(cells)
    return np.flatnonzero(on_river)


def _check_count(count: int, stream_area: float) -> None:
    if count > MAX_REACHES:
        raise KarizError(
            tr(
                "Rivers that start at {area:g} km² make {count:,} reaches, over the limit of "
                "{limit:,}. Let them start at {fitting:g} km² or more.",
                area=stream_area,
                count=count,
                limit=MAX_REACHES,
                fitting=_round_down(5 * stream_area * count / MAX_REACHES),
            )
        )


def _outlets_first(below: Array, areas: Array) -> Array:
    """The reaches depth first from the outlets, the larger branch before the smaller."""
    above: list[list[int]] = [[] for _ in range(len(below) + 1)]
    for reach in np.argsort(areas, kind="stable").tolist():
        above[below[reach]].append(reach)
    listed, pending = [], above[-1]
    while pending:
        listed.append(pending.pop())
        pending += above[listed[-1]]
    return np.array(listed, dtype=np.intp)


def _count_and_order(below: Array) -> tuple[Array, Array]:
    count, order = np.ones((2, len(below) + 1), dtype=int)
    feeders: list[list[int]] = [[] for _ in count]
    for reach in reversed(range(len(below))):
        highest = max(feeders[reach], default=1)
        order[reach] = highest + (feeders[reach].count(highest) > 1)
        feeders[below[reach]].append(order[reach])
        count[below[reach]] += count[reach]
    return count[:-1], order[:-1]


def _line(flow: Flow, cells: Array) -> Array:
    """Through the cells to the first of the next reach, with a vertex only where it bends."""
    points = flow.terrain.cells.centres(np.append(cells, flow.below(cells[-1:])))
    if (points[-1] == points[-2]).all():  # the river ends here: go on a little, within the cell
        points[-1] += 0.4 * (points[-2] - points[-3] if len(cells) > 1 else np.array([0, 1]))
    bends = np.diff(points, 2, axis=0).any(axis=1)
    return points[np.concatenate([[True], bends, [True]])]


def _round_down(number: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = math.floor(math.log10(number))
    return max(size for digit in (1, 2, 5) if (size := float(f"{digit}e{power}")) <= number * 1.001)
