"""Stations and targets placed along a river, by a line layer or by a chainage field."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.kriging.points import MAX_SYSTEM
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.statistics.verdict import Verdict
from ...engine.streams import River, RiverLayout
from ...engine.streams.layout import on_stem
from ..framework.run import Run
from ..io.crs import Frame
from ..io.raster_input import Raster, read_rasters, sample_covariates
from ..io.samples import Placed, Samples, gather_samples, read_located
from ..io.sources import read_table, with_geometry
from ..io.table import Table
from .river_lines import FlowClues, MappedRiver, map_river, warn_of_far


@dataclass(frozen=True)
class RiverSites(Placed):
    """A layer whose `points` are places on the river, with its covariates."""

    covariates: dict[str, Array]


class RiverInputs:
    """`INPUT` on `RIVER` or by `CHAINAGE_FIELD`, and whatever else is to be placed alike.

    `mapped` and `frame` are None where there is only a chainage. `doubt` is a caution about
    the river's lines, if they deserve one.
    """

    def __init__(self, run: Run, directed: bool) -> None:
        self.run, self.fields = run, run.fields("COVARIATES")
        self.mapped: MappedRiver | None = None
        self.frame: Frame | None = None
        self._rasters: list[Raster] = read_rasters(run, "COVARIATE_RASTERS")
        table = self._read_river(directed) if run.given("RIVER") else self._read_stem()
        self.river = self.mapped.river if self.mapped else River()
        self.stations, field = self._sites(table), run.text("FIELD")
        self.samples: Samples = gather_samples(
            table, self.stations.points, field, table.numbers(field), self.stations.covariates
        )
        if len(self.samples.values) > MAX_SYSTEM:
            raise KarizError(tr("A river can have at most {limit:,} stations.", limit=MAX_SYSTEM))
        self.doubt: Verdict | None = None
        if self.mapped and self.frame:
            self.mapped.check(self.samples.points)
            joining = run.label("JOIN_DISTANCE")
            self.doubt = self.mapped.check_junctions(self.samples.points, self.frame, joining)
        self.layout = RiverLayout(self.river, self.samples.points, run.optional_number("STEP"))

    def targets(self) -> RiverSites | None:
        """`TARGETS`, if they are given."""
        return self._sites(self._read("TARGETS")) if self.run.given("TARGETS") else None

    def secondary(self) -> Placed:
        """`SECONDARY`, or else the stations. Those on a river of their own have no place."""
        table, places = self.stations.table, self.stations.points
        if self.run.given("SECONDARY"):
            table = self._read("SECONDARY")
            places = self._places(table)
        if self.mapped:
            reach = np.nan_to_num(places[:, :1], nan=-1)
            places = np.where(np.isin(reach, self.layout.reaches), places, np.nan)
        return Placed(table, places)

    @property
    def lacking_on_river(self) -> list[str]:
        """The covariate fields that the river's own lines do not have."""
        mapped = self.mapped
        return [name for name in self.fields if not mapped or mapped.table.find(name) < 0]

    def covariates_at(self, places: Array) -> dict[str, Array]:
        """The covariates anywhere on the river: its lines' fields, and the rasters."""
        if self.mapped is None:
            return {}
        rows = self.mapped.feature[places[:, 0].astype(int)]
        columns = self.mapped.table.columns(self.fields)
        return {**{name: column[rows] for name, column in columns.items()}, **self._sampled(places)}

    def _read_river(self, directed: bool) -> Table:
        run, located = self.run, read_located(self.run)
        self.frame, clues = located.frame, None
        if directed:
            clues = FlowClues(
                run.text("WEIGHT_FIELD"),
                self._read("OUTLETS") if run.given("OUTLETS") else None,
                next(iter(read_rasters(run, "DEM")), None),
                run.number("SNAP_DISTANCE"),
            )
        elif unused := [name for name in ("WEIGHT_FIELD", "OUTLETS", "DEM") if run.given(name)]:
            run.warn(
                tr(
                    "{parameters} had no effect, because {flag} is off.",
                    parameters=", ".join(map(run.label, unused)),
                    flag=run.label("FLOW_DIRECTION"),
                )
            )
        lines = read_table(run, "RIVER")
        self.mapped = map_river(lines, self.frame, run.number("JOIN_DISTANCE"), clues)
        return located.table

    def _read_stem(self) -> Table:
        if not self.run.given("CHAINAGE_FIELD"):
            raise KarizError(tr("Give a river layer, or a chainage field."))
        if self._rasters:
            raise KarizError(tr("Covariate rasters need a river layer, and stations on the map."))
        return self._read("INPUT")

    def _read(self, name: str) -> Table:
        table = read_table(self.run, name)
        return with_geometry(table) if self.frame else table

    def _sites(self, table: Table) -> RiverSites:
        places = self._places(table)
        return RiverSites(table, places, {**table.columns(self.fields), **self._sampled(places)})

    def _places(self, table: Table) -> Array:
        if self.frame is None:
            return on_stem(table.numbers(self.run.text("CHAINAGE_FIELD")))
        places, gaps = self.river.snap(self.frame.points(table), self.run.progress)
        warn_of_far(table, gaps, self.run.number("SNAP_DISTANCE"))
        return places

    def _sampled(self, places: Array) -> dict[str, Array]:
        """The rasters are read on the river itself, for stations too, and not on its banks."""
        if not self._rasters or self.frame is None:
            return {}
        points, known = np.full(places.shape, np.nan), np.isfinite(places[:, 0])
        points[known] = self.river.mapped.coordinates(places[known])
        return sample_covariates(self._rasters, points, self.frame.crs, self.fields)
