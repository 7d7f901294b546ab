"""A DEM layer: its heights, the true size of its cells, and the way between cells and the map."""

from __future__ import annotations

import math
import re
import struct
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)

from ...engine.geometry.grid import Grid, round_cell_size
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.terrain import Terrain
from ...engine.terrain.cells import MAX_CELLS, stretches
from ...engine.terrain.ellipsoid import cell_sizes
from ...engine.terrain.outlines import Parts
from ...engine.terrain.plausibility import HIGHEST_LAND, check_heights
from ..framework.run import Run
from ..io.crs import Crs, choose_frame, point_text
from ..io.raster_input import read_rasters
from ..io.sources import describe

_MEASURED_ROWS = 129  # cell sizes change so smoothly that the rows between can be interpolated
_UNEVEN = 0.02  # a difference in cell area from west to east that would show in the results
_FINEST_METRES = 0.1  # finer cells, at coordinates that could be degrees, are degrees
_READ_CELLS = 2_000_000
_UNITS = {r"ft|f[oe]{2}t": 0.3048, r"^(cm|centi)": 0.01, r"^(dm|deci)": 0.1, r"^m($|et)": 1.0}
"""The metres in a unit of height, by a pattern for its name."""


class Dem:
    """Places are (row, column). `frame` is metric, and `native` is the layer's own CRS."""

    def __init__(self, run: Run, name: str = "DEM") -> None:
        self.raster = raster = read_rasters(run, name)[0]
        self.crs, (rows, columns) = raster.crs, raster.shape
        box = QgsRectangle(*self.coordinates(np.array([[rows, 0], [0, columns]])).ravel().tolist())
        self._check_kind(box)
        layer = describe(QgsVectorLayer("Polygon", raster.name, "memory"), run.progress)
        outline = replace(layer, crs=self.crs, geometries=[QgsGeometry.fromRect(box)])
        self.frame = choose_frame(outline, run.context.transformContext())
        self.native = replace(self.frame, crs=self.crs, data_box=box)
        self._sizes = self._cell_sizes(run.progress)
        self._check_size()
        self._metres_per_unit = run.optional_number("Z_FACTOR") or self._stated_unit(run.progress)
        self._factor_label = run.label("Z_FACTOR")

    def terrain(self, progress: Progress) -> Terrain:
        """Read the heights, in metres."""
        rows, columns = self.raster.shape
        heights = np.empty((rows, columns), dtype=np.float32)
        for part in stretches(rows, progress.part(0, 0.5), _READ_CELLS // columns):
            heights[part] = self.raster.window(part, slice(0, columns))
        self.raster.release()
        with naming(tr("The DEM “{name}”", name=self.raster.name)):
            width, length, area = [*self._sizes, None][:3]
            terrain = Terrain.of(heights, width, length, area, progress.part(0.5, 1))
            check_heights(terrain.heights)
        np.multiply(terrain.heights, self._metres_per_unit, out=terrain.heights)
        if (highest := np.nanmax(terrain.heights)) > HIGHEST_LAND:
            progress.warn(
                tr(
                    "The DEM “{name}” reaches {height:,.0f}, higher than any land in metres, so "
                    "the elevations and slopes are too large. If it is in feet, give 0.3048 under "
                    "{parameter}.",
                    name=self.raster.name,
                    height=highest,
                    parameter=self._factor_label,
                )
            )
        return terrain

    def places(self, points: Array) -> Array:
        """The places of (n, 2) points in the DEM's CRS."""
        return self.raster.cells_of(points, self.crs)

    def coordinates(self, places: Array) -> Array:
        """The (n, 2) points of places, in the DEM's CRS."""
        raster = self.raster
        return places[:, ::-1] * (raster.width, raster.height) + (raster.left, raster.top)

    def cell_text(self, terrain: Terrain, cell: int) -> str:
        """The coordinates of a cell of the terrain, as they can be typed into QGIS."""
        x, y = self.coordinates(terrain.cells.centres(np.array([cell])))[0]
        return point_text(x, y, self.crs)

    def polygon(self, parts: Parts) -> QgsGeometry:
        """A multipolygon, from rings of places."""
        data = [struct.pack("<BII", 1, 6, len(parts))]
        for rings in parts:
            data += [struct.pack("<BII", 1, 3, len(rings)), *map(self._packed, rings)]
        return _geometry(data)

    def line(self, places: Array) -> QgsGeometry:
        """A line through places."""
        return _geometry([struct.pack("<BI", 1, 2), self._packed(places)])

    def in_frame(self, geometry: QgsGeometry) -> QgsGeometry:
        """A copy of a geometry in the DEM's CRS, in the metric frame."""
        return self.native.outward([geometry], self.frame.crs)[0]

    def overview(self, terrain: Terrain, cells: int) -> tuple[Grid, Array]:
        """A grid of at most so many cells over the land, in the metric frame, and its heights."""
        box = self.frame.data_box
        corners = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        grid = Grid.covering(corners, math.sqrt(box.area() / cells))
        places = self.raster.cells_of(grid.centres(), self.frame.crs)
        heights = terrain.heights.ravel()[terrain.cells.at(places)]
        land = np.isfinite(heights)
        return replace(grid, inside=land.reshape(grid.shape)), heights[land].astype(float)

    def _packed(self, places: Array) -> bytes:
        return struct.pack("<I", len(places)) + self.coordinates(places).astype("<f8").tobytes()

    def _check_kind(self, box: QgsRectangle) -> None:
        if self.raster.bands in (3, 4):
            raise KarizError(
                tr(
                    "The raster “{name}” has {count} bands, as a colour picture does. Give the "
                    "DEM itself, with heights in one band.",
                    name=self.raster.name,
                    count=self.raster.bands,
                )
            )
        like_degrees = QgsRectangle(-180, -90, 360, 90).contains(box)
        if like_degrees and self.raster.width < _FINEST_METRES and not self.crs.isGeographic():
            raise KarizError(
                tr(
                    "The coordinates of the DEM “{name}” look like degrees, but its CRS does not "
                    "say so. Set EPSG:4326 with “Assign projection”.",
                    name=self.raster.name,
                )
            )

    def _stated_unit(self, progress: Progress) -> float:
        """The metres in a unit of height, by the file's band or its vertical CRS; or else 1."""
        reference = osr.SpatialReference(self.crs.toWkt(Crs.WktVariant.WKT_PREFERRED_GDAL))
        unit = self.raster.unit.strip().lower()
        if reference.IsCompound():
            factor = reference.GetTargetLinearUnits("VERT_CS")
        else:
            factor = next((size for name, size in _UNITS.items() if re.search(name, unit)), 0.0)
        if not factor and "foot" in (reference.GetLinearUnitsName() or "").lower():
            progress.warn(
                tr("The DEM's CRS is in feet. Its heights were taken as metres all the same.")
            )
        if factor not in (0, 1):
            progress.info(
                tr("As the DEM states, each unit of height was taken as {size:g} m.", size=factor)
            )
        return factor or 1.0

    def _check_size(self) -> None:
        rows, columns = self.raster.shape
        if rows * columns > MAX_CELLS:
            width, height = (float(np.max(size)) for size in self._sizes[:2])
            raster = self.raster
            if self.crs.isGeographic():
                size = round_cell_size(
                    (0, 0, columns * raster.width, -rows * raster.height), MAX_CELLS
                )
                fitting = f"{size:g}° (≈ {size * height / -raster.height:.0f} m)"
            else:
                fitting = (
                    f"{round_cell_size((0, 0, columns * width, rows * height), MAX_CELLS):g} m"
                )
            raise KarizError(
                tr(
                    "The DEM “{name}” has {columns:,} × {rows:,} cells, over the limit of "
                    "{limit:,}. Clip it to the basin, or resample it with “Warp” to a cell size "
                    "of {fitting} or more.",
                    name=raster.name,
                    columns=columns,
                    rows=rows,
                    limit=MAX_CELLS,
                    fitting=fitting,
                )
            )

    def _cell_sizes(self, progress: Progress) -> Sequence[Array | float]:
        """As the file states them if its CRS keeps lengths, or else for each row on the globe."""
        rows, columns = self.raster.shape
        if self.frame.crs == self.crs:
            return self.raster.width, -self.raster.height
        measured = np.linspace(0.5, rows - 0.5, _MEASURED_ROWS)
        west, middle, east = (self._measure(measured, at * columns) for at in (0.1, 0.5, 0.9))
        if max(np.abs(side[2] / middle[2] - 1).max() for side in (west, east)) > _UNEVEN:
            progress.warn(
                tr(
                    "The DEM's projection stretches areas unevenly from west to east, so they may "
                    "be out by over 2%. Warp it to a local projection."
                )
            )
        return [np.interp(np.arange(rows) + 0.5, measured, size) for size in middle]

    def _measure(self, rows: Array, column: float) -> Array:
        """The width, height and area of a cell at each of some rows."""
        transform = QgsCoordinateTransform(self.crs, Crs("EPSG:4326"), self.frame.context)
        sides = np.array([(0, -0.5), (0, 0.5), (-0.5, 0), (0.5, 0)])[:, None]
        places = (sides + np.column_stack([rows, np.full(len(rows), column)])).reshape(-1, 2)
        try:
            points = [
                transform.transform(QgsPointXY(*xy)) for xy in self.coordinates(places).tolist()
            ]
        except QgsCsException:
            raise KarizError(
                tr(
                    "The DEM “{name}” lies outside the area of its CRS. Set its real CRS with "
                    "“Assign projection”.",
                    name=self.raster.name,
                )
            ) from None
        return cell_sizes(np.reshape([(point.x(), point.y()) for point in points], (4, -1, 2)))


def _geometry(data: list[bytes]) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(b"".join(data))
    return geometry
