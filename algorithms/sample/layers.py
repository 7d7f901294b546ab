"""The synthetic basin as files."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...engine.geometry.grid import Grid
from ...engine.parsing.calendars import date_texts
from ...engine.records import WaterYear
from ...engine.runtime.arrays import Array
from ...engine.synthetic import Basin
from ...engine.synthetic.observations import LAND_COVER, Observer, Sites
from ...engine.synthetic.relief import relief
from ...engine.synthetic.satellite import satellite_rain
from ...engine.synthetic.streams import salinity_stations
from ..catchments.inputs import unite_upstream
from ..framework.compat import Wkb
from ..framework.run import Run
from ..io.crs import Crs, point_geometries
from ..io.outlines import outlines
from ..io.rasters import RasterWriter
from ..io.shapes import line_geometry
from ..io.vectors import Columns, Features, write_file

CRS = "EPSG:32638"


def sample_path(folder: Path, name: str) -> Path:
    """Where a sample layer is. A name with no ending is a GeoPackage."""
    return folder / f"synthetic_{name}{'' if '.' in name else '.gpkg'}"


class SampleWriter:
    """Writes every layer of one basin."""

    def __init__(self, run: Run, folder: Path, seed: int) -> None:
        self.run, self._folder, self.crs = run, folder, Crs(CRS)
        self.seed, self.basin = seed, Basin.generate(seed)
        self.observer = Observer(self.basin, seed)
        self.centres = self.basin.grid.centres()

    def write(self) -> None:
        """Write them all."""
        steps = self._catchments, self._flows, self._stations, self._rasters
        for done, step in enumerate(steps):
            self.run.progress.update(done / len(steps))
            step()

    def _catchments(self) -> None:
        basin, every = self.basin, self.observer.catchments()
        pieces = outlines(basin.grid, basin.reach_of + 1, self.run.progress)
        parts = [QgsGeometry.collectGeometry(pieces[number]) for number in every["id"]]
        whole = unite_upstream(parts, basin.reaches, every["id"] - 1, self.run.progress.quiet())
        gauges = self.observer.flow_gauges()
        free = np.setdiff1d(every["id"] - 1, gauges.where)
        self.layer(
            "subcatchments",
            parts,
            Wkb.MultiPolygon,
            {"id": every["id"], "next_down": basin.reaches.below + 1},
        )
        outlets = dict(zip(("outlet_x", "outlet_y"), self.centres[self._outlets(gauges)].T))
        shapes = [whole[row] for row in gauges.where]
        self.layer("gauged", shapes, Wkb.MultiPolygon, {**gauges.columns, **outlets})
        self.layer(
            "ungauged",
            [whole[row] for row in free],
            Wkb.MultiPolygon,
            {k: v[free] for k, v in every.items()},
        )
        self.layer("catchments", whole, Wkb.MultiPolygon, every)
        self.layer("boundary", whole[:1], Wkb.MultiPolygon, {"name": ["Synthetic basin"]})

    def _flows(self) -> None:
        reaches, gauges = self.basin.reach_cells(), self.observer.flow_gauges()
        lines = [line_geometry(self.centres[cells]) for cells in reaches]
        columns = {"id": np.arange(len(lines)) + 1, "area_km2": self.basin.areas}
        self.layer("rivers", lines, Wkb.LineString, columns)
        self.layer(
            "main_stem",
            [line_geometry(self.centres[self.basin.main_stem()])],
            Wkb.LineString,
            {"name": ["Main stem"]},
        )
        known = {"gauge": gauges.columns["gauge"], "known_km2": gauges.columns["area_km2"]}
        self.points("flow_gauges", Sites(self._outlets(gauges), known))
        self.points("sites", self._sites(reaches, gauges))
        self._series("daily_flows.csv", gauges, *self.observer.daily_flows(gauges))
        years, peaks = self.observer.annual_peaks(gauges)
        by_gauge = dict(zip(gauges.columns["gauge"].tolist(), peaks))
        labels = [WaterYear().label(year) for year in years.tolist()]
        self.table("annual_peaks.csv", {"water_year": labels, **by_gauge})

    def _outlets(self, gauges: Sites) -> Array:
        """The gauges' cells: a little above the end of a reach, so in no confluence."""
        reaches = self.basin.reach_cells()
        return np.array([reaches[reach][-4:][0] for reach in gauges.where])

    def _sites(self, reaches: Sequence[Array], gauges: Sites) -> Sites:
        """A dam, an intake and a bridge, on ungauged rivers of about 400, 100 and 30 km²."""
        free = np.setdiff1d(np.flatnonzero([len(cells) > 4 for cells in reaches]), gauges.where)
        misfits = np.abs(np.log(self.basin.areas[free] / np.array([[400], [100], [30]])))
        cells = np.array([reaches[reach][-4] for reach in free[misfits.argmin(axis=1)]])
        return Sites(cells, {"name": np.array(["Dam", "Intake", "Bridge"])})

    def _series(self, name: str, gauges: Sites, days: Array, values: Array) -> None:
        columns = dict(zip(gauges.columns["gauge"].tolist(), values))
        self.table(name, {"date": date_texts(days, False), **columns})

    def _stations(self) -> None:
        observer = self.observer
        self.points("rain_gauges", rain_gauges := observer.rain_gauges())
        days, rain = observer.daily_rain(rain_gauges)
        self._series("daily_rain.csv", rain_gauges, days, rain)
        self._satellite(self.centres[rain_gauges.where], days, rain)
        self.points("sediment", observer.sediment_stations())
        self.points("salinity", salinity_stations(self.basin, self.seed))
        for name, sites in zip(("soil", "soil_held_out"), observer.soil_samples()):
            self.points(name, sites)
        self.points("water_quality", observer.water_quality())

    def _satellite(self, gauges: Array, days: Array, rain: Array) -> None:
        grid, names = Grid.covering(self.basin.grid.box, 5000), date_texts(days, False).tolist()
        writer = RasterWriter(self.path("satellite_rain.tif"), grid, self.crs, names)
        try:
            for band, values in enumerate(
                satellite_rain(gauges, rain, grid.centres(), self.seed).T
            ):
                writer.write(band, values, self.run.progress)
        finally:
            writer.close()

    def _rasters(self) -> None:
        heights = relief(self.basin)
        land = np.isfinite(heights)
        self.raster("dem.tif", heights[land], replace(self.basin.grid, inside=land))
        for year, classes in self.observer.land_cover().items():
            self.raster(f"land_cover_{year}.tif", classes)
        self.table(
            "land_cover_groups.csv", {"class": list(LAND_COVER), "group": list(LAND_COVER.values())}
        )

    def path(self, name: str) -> Path:
        """Where to write a sample file. It moves into the folder if the run succeeds."""
        return self.run.staging.path(sample_path(self._folder, name))

    def points(self, name: str, sites: Sites) -> None:
        """Write a layer of points at the centres of cells."""
        self.layer(name, point_geometries(self.centres[sites.where]), Wkb.Point, sites.columns)

    def layer(
        self, name: str, geometries: Sequence[QgsGeometry], kind: Any, columns: Columns
    ) -> None:
        """Write a layer of geometries in the basin's CRS."""
        write_file(
            self.run,
            sample_path(self._folder, name),
            Features(geometries, kind, self.crs),
            columns,
        )

    def table(self, name: str, columns: Columns) -> None:
        """Write a table with no geometry."""
        write_file(self.run, sample_path(self._folder, name), Features(), columns)

    def raster(self, name: str, values: Array, grid: Grid | None = None) -> None:
        """Write one value for each cell of the basin, or of another grid."""
        path, grid = self.path(name), grid or self.basin.grid
        writer = RasterWriter(path, grid, self.crs, [f"synthetic {Path(name).stem}"])
        try:
            writer.write(0, values, self.run.progress)
        finally:
            writer.close()
