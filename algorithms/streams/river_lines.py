"""A river layer as a network, with its direction of flow and its weights."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.statistics.verdict import CAUTION, Verdict
from ...engine.streams import Evidence, FlowDirection, River, RiverNetwork, find_direction
from ...engine.streams.junctions import missed_junctions
from ..io.crs import Frame, centre, point_geometries, point_text
from ..io.raster_input import Raster
from ..io.shapes import read_lines, vertex_arrays
from ..io.table import Table

JOIN_DISTANCE, SNAP_DISTANCE = 10.0, 500.0
"""Metres: the slips of digitising by hand, and of a station's coordinates given to a minute."""
_MOST_JUNCTIONS = 5  # that the log names


@dataclass(frozen=True)
class FlowClues:
    """What the direction of flow and the weights can be taken from, besides the lines."""

    weight_field: str = ""
    outlets: Table | None = None
    dem: Raster | None = None
    tolerance: float = SNAP_DISTANCE


@dataclass(frozen=True)
class MappedRiver:
    """A river with the layer that it came from. `feature` is each reach's row in that layer."""

    river: River
    table: Table
    feature: Array
    direction: FlowDirection | None
    clues: FlowClues | None

    def evidence(self, stations: Array) -> list[Evidence]:
        """What gave the direction, on the rivers that have one of these stations."""
        if self.direction is None:
            return []
        rivers = np.unique(self.river.mapped.rivers_of(stations))
        return list(dict.fromkeys(self.direction.evidence[river] for river in rivers))

    def check(self, stations: Array) -> None:
        """Refuse a direction that is a guess, and warn of doubts, on the stations' rivers only."""
        network, warn = self.river.mapped, self.table.progress.warn
        rivers, evidence = np.unique(network.rivers_of(stations)), self.evidence(stations)
        if Evidence.NONE in evidence:
            raise KarizError(
                tr(
                    "Layer “{layer}”: the lines are drawn in both directions, so they do not show "
                    "which way the water flows. Give an outlet point, a DEM or a weight field.",
                    layer=self.table.name,
                )
            )
        for doubtful in (source for source in evidence if source.is_doubtful):
            warn(
                tr(
                    "The lines do not all run to one outlet. The direction of flow was taken from "
                    "{source}. Check it on the report's map, or give an outlet point.",
                    source=doubtful.title,
                )
            )
        if loops := network.loops[rivers].sum():
            warn(_loop_warning(loops, self.direction is not None))
        if self.clues and self.clues.weight_field:
            self._warn_of_weights(self.clues.weight_field, np.isin(network.river, rivers))

    def check_junctions(self, stations: Array, frame: Frame, joining: str) -> Verdict | None:
        """Warn where a station's river crosses or nearly meets another, and give a caution if so.

        `joining` names the parameter that closes gaps.
        """
        network = self.river.mapped
        outlets = self.direction.tree.outlets if self.direction else None
        gauged = set(network.rivers_of(stations).tolist())
        missed = missed_junctions(network, outlets, self.table.progress)
        missed = [junction for junction in missed if gauged.intersection(junction.rivers)]
        for junction in missed[:_MOST_JUNCTIONS]:
            point = frame.outward(point_geometries(np.array([junction.place])), self.table.crs)[0]
            place = point_text(*centre(point), self.table.crs)
            self.table.progress.warn(_junction_warning(place, junction.gap, joining))
        if not missed:
            return None
        reason = tr(
            "At {count} place(s), rivers cross or nearly meet, and were taken as separate.",
            count=len(missed),
        )
        return Verdict(CAUTION, reason, tr("Join them there if water flows between them."))

    def _warn_of_weights(self, field: str, used: Array) -> None:
        lacking = np.isnan(self.table.numbers(field))[np.unique(self.feature[used])]
        if lacking.any():
            self.table.progress.warn(
                tr(
                    "{place}: {count} line(s) have no weight. Where they join others, the length "
                    "of river upstream was used.",
                    place=self.table.place(field),
                    count=np.count_nonzero(lacking),
                )
            )


def map_river(
    table: Table, frame: Frame, gap: float = JOIN_DISTANCE, clues: FlowClues | None = None
) -> MappedRiver:
    """The network of a line layer. With no `clues`, the direction of flow is not used."""
    parts = [vertex_arrays(line) for line in read_lines(table, frame)]
    feature = np.repeat(np.arange(len(parts)), [len(lines) for lines in parts])
    progress = table.progress
    network = RiverNetwork([line for lines in parts for line in lines], gap, progress)
    if clues is None:
        river = River(network, progress=progress)
        return MappedRiver(river, table, feature[network.line], None, None)
    weights = table.numbers(clues.weight_field)[feature] if clues.weight_field else None
    outlets = frame.points(clues.outlets) if clues.outlets else np.zeros((0, 2))
    direction = find_direction(
        network,
        outlets[np.isfinite(outlets).all(axis=1)],
        clues.dem.sample(network.junctions, frame.crs)[0] if clues.dem else None,
        weights,
        clues.tolerance,
    )
    with naming(table.place(clues.weight_field)):
        river = River(network, direction.tree, weights, progress)
    return MappedRiver(river, table, feature[network.line], direction, clues)


def warn_of_far(table: Table, gaps: Array, limit: float) -> None:
    """Name the features that lie more than `limit` metres from the river."""
    far = np.flatnonzero(gaps > limit)
    if len(far):
        table.progress.warn(
            tr(
                "Layer “{layer}”: {count} point(s) lie far from the river, and were snapped to it "
                "all the same. Check these features: {points}.",
                layer=table.name,
                count=len(far),
                points=", ".join(f"{table.ids[row]} ({gaps[row]:.0f} m)" for row in far[:10]),
            )
        )


def _junction_warning(place: str, gap: float, joining: str) -> str:
    if not gap:
        return tr(
            "Two lines of the river cross at ({place}), and were taken as separate rivers. If they "
            "join there, cut them with “Split with lines”, and delete the end that is left over.",
            place=place,
        )
    return tr(
        "The river is in separate parts that come within {gap:,.0f} m at ({place}). If they join "
        "there, set {parameter} to {enough:,} or more.",
        gap=gap,
        place=place,
        parameter=joining,
        enough=math.floor(gap) + 1,
    )


def _loop_warning(count: int, directed: bool) -> str:
    found = tr(
        "The river has {count} loop(s), such as braids or canals. Distances follow the shortest "
        "way by water.",
        count=count,
    )
    rule = tr(
        "Where the water divides, all of it is taken to follow the shortest way to the outlet; "
        "the other channel counts as a tributary that brings no water of its own."
    )
    return f"{found} {rule}" if directed else found
