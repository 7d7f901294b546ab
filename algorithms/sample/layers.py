"""The synthetic basin as files."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...engine.parsing.calendars import date_texts
from ...engine.runtime.arrays import Array
from ...engine.synthetic import Basin
from ...engine.synthetic.observations import LAND_COVER, Observer, Sites
from ..framework.compat import Wkb
from ..framework.run import Run
from ..io.catchments import unite_upstream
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
        self._run, self._folder, self._crs = run, folder, Crs(CRS)
        self._basin = Basin.generate(seed)
        self._observer = Observer(self._basin, seed)
        self._centres = self._basin.grid.centres()

    def write(self) -> None:
        """Write them all."""
        steps = self._catchments, self._flows, self._stations, self._rasters
        for done, step in enumerate(steps):
            self._run.progress.update(done / len(steps))
            step()

    def _catchments(self) -> None:
        basin, every = self._basin, self._observer.catchments()
        pieces = outlines(basin.grid, basin.reach_of + 1, self._run.progress)
        parts = [QgsGeometry.collectGeometry(pieces[number]) for number in every["id"]]
        whole = unite_upstream(parts, basin.reaches, every["id"] - 1, self._run.progress.quiet())
        gauges = self._observer.flow_gauges()
        free = np.setdiff1d(every["id"] - 1, gauges.where)
        self._layer(
            "subcatchments",
            parts,
            Wkb.MultiPolygon,
            {"id": every["id"], "next_down": basin.reaches.below + 1},
        )
        self._layer(
            "gauged", [whole[row] for row in gauges.where], Wkb.MultiPolygon, gauges.columns
        )
        self._layer(
            "ungauged",
            [whole[row] for row in free],
            Wkb.MultiPolygon,
            {k: v[free] for k, v in every.items()},
        )
        self._layer("catchments", whole, Wkb.MultiPolygon, every)
        self._layer("boundary", whole[:1], Wkb.MultiPolygon, {"name": ["Synthetic basin"]})

    def _flows(self) -> None:
        reaches, gauges = self._basin.reach_cells(), self._observer.flow_gauges()
        lines = [line_geometry(self._centres[cells]) for cells in reaches]
        self._layer("rivers", lines, Wkb.LineString, {"id": np.arange(len(lines)) + 1})
        self._layer(
            "main_stem",
            [line_geometry(self._centres[self._basin.main_stem()])],
            Wkb.LineString,
            {"name": ["Main stem"]},
        )
        outlets = np.array([reaches[reach][-2] for reach in gauges.where])
        self._points("flow_gauges", Sites(outlets, {"gauge": gauges.columns["gauge"]}))
        days, flows = self._observer.daily_flows(gauges)
        self._table(
            "daily_flows.csv",
            {"date": date_texts(days, False), **dict(zip(gauges.columns["gauge"].tolist(), flows))},
        )

    def _stations(self) -> None:
        observer = self._observer
        self._points("rain_gauges", observer.rain_gauges())
        self._points("sediment", observer.sediment_stations())
        for name, sites in zip(("soil", "soil_held_out"), observer.soil_samples()):
            self._points(name, sites)
        self._points("water_quality", observer.water_quality())

    def _rasters(self) -> None:
        self._raster("dem.tif", self._basin.elevation)
        for year, classes in self._observer.land_cover().items():
            self._raster(f"land_cover_{year}.tif", classes)
        self._table(
            "land_cover_groups.csv", {"class": list(LAND_COVER), "group": list(LAND_COVER.values())}
        )

    def _points(self, name: str, sites: Sites) -> None:
        self._layer(name, point_geometries(self._centres[sites.where]), Wkb.Point, sites.columns)

    def _layer(
        self, name: str, geometries: Sequence[QgsGeometry], kind: Any, columns: Columns
    ) -> None:
        write_file(
            self._run,
            sample_path(self._folder, name),
            Features(geometries, kind, self._crs),
            columns,
        )

    def _table(self, name: str, columns: Columns) -> None:
        write_file(self._run, sample_path(self._folder, name), Features(), columns)

    def _raster(self, name: str, values: Array) -> None:
        path = self._run.staging.path(sample_path(self._folder, name))
        writer = RasterWriter(path, self._basin.grid, self._crs, [f"synthetic {Path(name).stem}"])
        try:
            writer.write(0, values, self._run.progress)
        finally:
            writer.close()
