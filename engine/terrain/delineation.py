"""Reaches, their catchments and the outlets among them, from the flow over a DEM."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_number, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.verdict import CAUTION, POOR, Verdict
from .cells import beside
from .depressions import Depression, large_depressions
from .flow import Flow
from .outlets import Outlets, judge_outlets
from .outlines import Outlines, Parts
from .plausibility import is_unlike_land
from .reaches import Reaches, automatic_stream_area, trace_reaches
from .snapping import AGREEMENT, automatic_distance, snap
from .totals import Totals

_ROUNDING = 1e-6  # cell areas are in single precision: exactly the stated area must count


@dataclass(frozen=True)
class Delineation:
    """`local` describes each reach's sub-catchment, and `whole` all that drains to its end.

    Rivers start at `stream_area` km², and outlets were moved by at most `snap_distance` metres.
    `sites` are ungauged outlets, if any were given.
    """

    flow: Flow
    stream_area: float
    snap_distance: float
    reaches: Reaches
    local: Totals
    whole: Totals
    outlets: Outlets
    depressions: list[Depression]
    outlines: Outlines
    sites: Outlets | None = None

    def subcatchment(self, reach: int) -> Parts:
        """The land that drains straight to a reach, as rings of (row, column)."""
        return self.outlines.polygon(reach + 1, reach + 2)

    def catchment(self, reach: int) -> Parts:
        """All the land that drains to the end of a reach, as rings of (row, column)."""
        return self.outlines.polygon(reach + 1, reach + 1 + self.reaches.count[reach])

    @cached_property
    def unlike_land(self) -> bool:
        """Whether the DEM's values behave unlike heights, and no published area bears it out."""
        confirmed = (np.abs(self.outlets.area_error) <= AGREEMENT).any()
        return not confirmed and is_unlike_land(self.flow.terrain.heights, self.flow.levels)

    @property
    def clipped_at_divide(self) -> bool:
        """Whether several gauged catchments reach the edge, and most have their known area."""
        errors = self.outlets.area_error[self.whole.cut_off[self.outlets.reach]]
        errors = errors[np.isfinite(errors)]
        return bool(len(errors) >= 2 and np.mean(np.abs(errors) <= AGREEMENT) >= 2 / 3)

    def verdict(self) -> Verdict:
        """How far the catchments can be trusted."""
        verdicts = [self.outlets.verdict()]
        if self.unlike_land:
            reason = tr(
                "The DEM's values jump from cell to cell, as those of a hillshade, a slope map or "
                "a noisy plain do."
            )
            advice = tr("Check that it holds heights. On a plain, give the mapped rivers too.")
            verdicts.insert(0, Verdict(POOR, reason, advice))
        if self.depressions:
            reason = tr(
                "{count} large depression(s) (was|were) made to overflow.",
                count=len(self.depressions),
            )
            verdicts.append(Verdict(CAUTION, reason, tr("Mark those that are closed basins.")))
        return Verdict.worst(verdicts)


def delineate(
    flow: Flow,
    outlets: Any = (),
    published: Any = None,
    stream_area: float | None = None,
    snap_distance: float | None = None,
    progress: Progress = SILENT,
    sites: Any = (),
) -> Delineation:
    """Find the rivers, snap the outlets to them, and outline every catchment.

    `outlets` (n, 2) are (row, column), with the DEM's corner at (0, 0). `published` (n,) are their
    known areas in km². Either may hold NaN. Unset, `stream_area` (km²) and `snap_distance` (m)
    are chosen to suit the DEM; a distance of 0 leaves each outlet in its cell. `sites` (m, 2) are
    ungauged outlets, which are snapped and outlined alike but judged apart.
    """
    places = check_points("outlets", outlets, gaps=True)
    published = np.full(len(places), np.nan) if published is None else published
    published = check_array("published", published, (len(places),), gaps=True)
    if stream_area is None:
        stream_area = automatic_stream_area(flow)
    if snap_distance is None:
        snap_distance = automatic_distance(flow.terrain.cells)
    least = check_number("stream_area", stream_area, 1e-12) * (1 - _ROUNDING)
    distance = check_number("snap_distance", snap_distance, 0, 1e7)
    snapped = snap(flow, places, published, distance, least, progress.part(0, 0.05))
    _check_rivers(flow, least, len(places), bool(snapped.cell.any()))
    sites = check_points("sites", sites, gaps=True)
    unknown = np.full(len(sites), np.nan)
    at_sites = snap(flow, sites, unknown, distance, least, progress.quiet())
    stops = np.concatenate([snapped.cell, at_sites.cell])
    reaches = trace_reaches(flow, least, stops[stops > 0], progress.part(0.05, 0.1))
    labels = flow.label_upstream(reaches.last, progress.part(0.1, 0.3))
    depressions = large_depressions(flow, progress.part(0.3, 0.4))
    local = _local_totals(flow, labels, len(reaches), depressions, progress.part(0.4, 0.7))
    whole = Totals(*map(reaches.upstream_totals, local))
    judged = judge_outlets(flow, places, published, snapped, labels, reaches, whole, least)
    ungauged = None
    if len(sites):
        ungauged = judge_outlets(flow, sites, unknown, at_sites, labels, reaches, whole, least)
    outlines = Outlines(labels, progress.part(0.7, 1))
    return Delineation(
        flow, stream_area, distance, reaches, local, whole, judged, depressions, outlines, ungauged
    )


def _check_rivers(flow: Flow, stream_area: float, outlets: int, any_placed: bool) -> None:
    if outlets and not any_placed:
        raise KarizError(tr("No outlet lies on the DEM. Check the CRS of each layer."))
    if not outlets and flow.drained.max() < stream_area:
        raise KarizError(
            tr(
                "No river drains {area:.4g} km²: the largest catchment on the DEM has "
                "{largest:.4g} km². Let rivers start at a smaller area.",
                area=stream_area,
                largest=flow.drained.max(),
            )
        )


def _local_totals(
    flow: Flow, labels: Array, count: int, depressions: list[Depression], progress: Progress
) -> Totals:
    terrain, cells = flow.terrain, flow.terrain.cells
    sums, edge = np.zeros((len(Totals._fields), count + 1)), terrain.cut_edge()
    for rows in cells.strips(progress):
        reach, area = beside(labels, rows), cells.area[rows, None]
        if not reach.any():
            continue
        images = (
            np.broadcast_to(area, reach.shape),
            area * beside(terrain.heights, rows),
            area * terrain.slopes(rows),
            area * beside(terrain.voids, rows),
        )
        reach = reach.astype(np.intp)
        for total, image in zip(sums, images):
            total += np.bincount(reach.ravel(), image.ravel(), count + 1)
    sums[-2] = np.bincount(labels[edge], minlength=count + 1)
    sums[-1, labels.ravel()[[depression.cell for depression in depressions]]] = 1
    return Totals(*sums[:, 1:])
