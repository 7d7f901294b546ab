"""Where each outlet ended up, and the reasons to doubt its catchment."""

from __future__ import annotations

import enum
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import tr
from ..statistics.verdict import CAUTION, GOOD, POOR, Verdict
from .flow import Flow
from .reaches import Reaches
from .snapping import AGREEMENT, SAME_RIVER, SMALL_STREAM, Snapped, cell_side
from .totals import Totals

_FAR_METRES = 500.0  # more than a receiver or a 1:50,000 map is out
_FAR_CELLS = 3.0
_MUCH_VOID = 0.05  # of a catchment; a divide through so large a void moves its area noticeably


class Doubt(enum.Enum):
    """The reasons to doubt a catchment, gravest first. The values are written to layers."""

    OUTSIDE = "outside"
    MISMATCH = "area mismatch"
    NO_RIVER = "no river"
    DEPRESSION = "depression"
    SHARED = "same cell"
    RIVAL = "other river"
    CUT_OFF = "cut off"
    VOID = "voids"
    FAR = "moved far"


@dataclass(frozen=True)
class Outlets:
    """One row for each outlet. Off the DEM, its `reach` is −1 and its numbers are NaN.

    `places` are (row, column) after a move of `moved` metres. `area`, `published` and `rival`
    (another river about as near) are in km². `below` is the outlet next downstream, or −1.
    A `misplaced` outlet's catchment is plainly not the gauge's.
    """

    reach: Array
    places: Array
    moved: Array
    area: Array
    published: Array
    rival: Array
    below: Array
    doubts: list[list[Doubt]]
    misplaced: Array

    @property
    def area_error(self) -> Array:
        """The area's excess over the published one, as a share of that; NaN where unknown."""
        return self.area / self.published - 1

    def having(self, doubt: Doubt) -> Array:
        """The rows with a doubt."""
        return np.flatnonzero([doubt in doubts for doubts in self.doubts])

    def below_among(self, rows: Array) -> Array:
        """For some rows, the one of them that is next downstream, or −1."""
        below = self.below[rows]
        while (passed := (below >= 0) & ~np.isin(below, rows)).any():
            below[passed] = self.below[below[passed]]
        return below

    def doubtful_first(self) -> list[int]:
        """The rows, from the gravest doubt to none."""
        ranks = [min(map(list(Doubt).index, doubts), default=len(Doubt)) for doubts in self.doubts]
        errors = np.nan_to_num(np.abs(np.log1p(self.area_error)))
        return np.lexsort((-errors, ranks)).tolist()

    def verdict(self) -> Verdict:
        """Good only if published areas confirm every catchment; poor if half are misplaced."""
        count, doubtful = len(self.reach), sum(map(bool, self.doubts))
        if not count:
            return Verdict(CAUTION, tr("There is no gauge to check the catchments by."))
        if doubtful:
            return Verdict(
                POOR if self.misplaced.mean() >= 0.5 else CAUTION,
                tr(
                    "{count} of {total} catchment(s) (is|are) in doubt.",
                    count=doubtful,
                    total=count,
                ),
                tr("Look at those gauges on the map, and correct their places or their areas."),
            )
        if unchecked := np.count_nonzero(np.isnan(self.published)):
            return Verdict(
                CAUTION,
                tr(
                    "{count} of {total} catchment(s) (has|have) no published area to check by.",
                    count=unchecked,
                    total=count,
                ),
                tr("Give the published areas, or look at each gauge on the map."),
            )
        return Verdict(GOOD, tr("Every catchment is within 10% of its published area."))


def judge_outlets(
    flow: Flow,
    given: Array,
    published: Array,
    snapped: Snapped,
    labels: Array,
    reaches: Reaches,
    whole: Totals,
    stream_area: float,
) -> Outlets:
    """Describe the snapped outlets. A published area that agrees clears the doubts about area."""
    cells, reach = flow.terrain.cells, labels.ravel()[snapped.cell] - 1
    placed, published = reach >= 0, np.where(published > 0, published, np.nan)
    places = np.where(placed[:, None], cells.centres(snapped.cell), np.nan)
    moved, area = cells.metres(given, places), np.where(placed, whole.area[reach], np.nan)
    agrees = np.abs(area / published - 1) <= AGREEMENT
    unconfirmed = placed & ~agrees
    marks = {
        Doubt.OUTSIDE: ~placed,
        Doubt.MISMATCH: unconfirmed & np.isfinite(published),
        Doubt.NO_RIVER: unconfirmed & (area < stream_area),
        Doubt.DEPRESSION: unconfirmed & (whole.depressions[reach] > 0),
        Doubt.SHARED: placed & (np.bincount(reach + 1)[reach + 1] > 1),
        Doubt.RIVAL: np.isfinite(snapped.rival),
        Doubt.CUT_OFF: unconfirmed & whole.cut_off[reach],
        Doubt.VOID: unconfirmed & (whole.void_area[reach] > _MUCH_VOID * area),
        Doubt.FAR: moved > max(_FAR_METRES, _FAR_CELLS * cell_side(cells)),
    }
    doubts = [[doubt for doubt in Doubt if marks[doubt][row]] for row in range(len(reach))]
    wrong_river = np.abs(np.log(area / published)) > np.log(SAME_RIVER)
    on_hillside = np.isnan(published) & (area < SMALL_STREAM * stream_area)
    misplaced = ~placed | wrong_river | on_hillside
    below = _next_outlets(reach, reaches, misplaced)
    return Outlets(reach, places, moved, area, published, snapped.rival, below, doubts, misplaced)


def _next_outlets(reach: Array, reaches: Reaches, misplaced: Array) -> Array:
    """Of several outlets in the one cell below, a well placed one is named before the others."""
    outlet_at = np.full(len(reaches) + 1, -1)
    for row in np.argsort(misplaced, kind="stable")[::-1]:
        outlet_at[reach[row]] = row if reach[row] >= 0 else -1
    return np.where(reach >= 0, outlet_at[reaches.first_below(outlet_at[:-1] >= 0)[reach]], -1)
