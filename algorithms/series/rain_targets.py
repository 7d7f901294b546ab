"""The basins or points that a rainfall series is estimated for, with their covariates."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from ...engine.geometry.polygons import Polygon
from ...engine.runtime.arrays import Array, finite_mean
from ...engine.series.targets import area_points
from ..framework.compat import POLYGON
from ..framework.run import Run
from ..io.crs import Frame
from ..io.raster_input import read_rasters, sample_covariates
from ..io.samples import usable_targets
from ..io.shapes import read_areas, vertex_arrays
from ..io.sources import read_table, with_geometry
from ..io.table import Table


@dataclass(frozen=True)
class RainTargets:
    """Each target's (k, 2) `places`, of which a point has one. Only basins have `polygons`."""

    names: list[str] = field(default_factory=list)
    places: list[Array] = field(default_factory=list)
    covariates: dict[str, Array] = field(default_factory=dict)
    polygons: list[Polygon] | None = None


class RainCovariates:
    """`COVARIATES` and `COVARIATE_RASTERS`."""

    def __init__(self, run: Run, frame: Frame) -> None:
        self.frame, self._fields = frame, run.fields("COVARIATES")
        self._rasters = read_rasters(run, "COVARIATE_RASTERS")

    def at_points(self, table: Table, points: Array) -> dict[str, Array]:
        """For a table with a row for each of (n, 2) points."""
        return self.over(table, list(points[:, None]))

    def sample(self, points: Array) -> dict[str, Array]:
        """Read the rasters at (n, 2) points."""
        return sample_covariates(self._rasters, points, self.frame.crs, self._fields)

    def over(self, table: Table, places: list[Array]) -> dict[str, Array]:
        """The fields, and each raster's mean over each row's (k, 2) points."""
        columns, ends = table.columns(self._fields), np.cumsum([len(part) for part in places])
        for name, values in self.sample(np.vstack([np.zeros((0, 2)), *places])).items():
            columns[name] = np.fromiter(map(finite_mean, np.split(values, ends)[:-1]), float)
        return columns


def read_rain_targets(run: Run, covariates: RainCovariates) -> RainTargets:
    """Those of `TARGETS` that have a place and every covariate. A warning counts the others."""
    if not run.given("TARGETS"):
        return RainTargets()
    table, polygons = with_geometry(read_table(run, "TARGETS")), None
    if table.geometry_type == POLYGON:
        polygons = [vertex_arrays(area) for area in read_areas(table, covariates.frame)]
        places = area_points(polygons, run.optional_number("CELL_SIZE"))
    else:
        places = list(covariates.frame.points(table)[:, None])
    columns = covariates.over(table, places)
    firsts = np.array([part[0] if len(part) else (np.nan, np.nan) for part in places])
    rows = usable_targets(table, firsts, columns)
    names = distinct_names(table, run.text("TARGET_ID_FIELD"))
    return RainTargets(
        [names[row] for row in rows],
        [places[row] for row in rows],
        {name: column[rows] for name, column in columns.items()},
        None if polygons is None else [polygons[row] for row in rows],
    )


def distinct_names(table: Table, id_field: str) -> list[str]:
    """Name each row, with its number added where the name is empty or repeated."""
    names = table.names(id_field)
    counts = Counter(names)
    return [
        name if name and counts[name] == 1 else f"{name} ({number})".strip()
        for name, number in zip(names, table.labels(""))
    ]
