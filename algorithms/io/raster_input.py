"""Reading rasters: values at points, windows, and stacks of realisations."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from osgeo import osr

from ...engine.geometry.grid import MAX_CELLS, Grid
from ...engine.geometry.polygons import Polygon, bounding_box, polygon_area
from ...engine.runtime.arrays import Array, group_members
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.runtime.threads import chunks
from ..framework.run import Run
from .crs import Crs
from .raster_bands import Bands

_TILE = 1024  # cells on a side: 8 MB a read, however far apart the points are


class Raster:
    """A raster layer as QGIS shows it: north-up, so `height` is negative. NoData reads as NaN."""

    def __init__(self, layer: Any, progress: Progress) -> None:
        self.name, self.crs, self._progress = layer.name(), layer.crs(), progress
        self._source = source = Bands(layer)
        self.left, self.top = source.left, source.top
        self.width, self.height = source.width, source.height
        self.shape, self.bands = source.shape, source.count
        self.metadata = source.metadata
        self.unit = source.unit
        """The unit that the file states for its first band; mostly empty."""

    @property
    def first_band_name(self) -> str:
        """The description of band 1, which may be empty."""
        return self._source.description(0)

    def window(self, rows: slice, columns: slice, band: int = 0) -> Array:
        """The values of a rectangle of cells."""
        self._progress.check()
        return self._source.read(rows, columns, band)

    def cells_of(self, points: Array, crs: Crs) -> Array:
        """The (row, column) of each point, with fractions."""
        x, y = self._reprojected(points, crs).T
        if self.crs.isGeographic():  # 100° W is −100 in most layers, and 260 in some rasters
            middle = self.left + self.width * self.shape[1] / 2
            x = x - 360 * np.round((x - middle) / 360)
        return np.column_stack([(y - self.top) / self.height, (x - self.left) / self.width])

    def sample(self, points: Array, crs: Crs, bands: Sequence[int] | None = None) -> Array:
        """The (bands, points) values of the cells that hold the points; NaN outside.

        With no `bands` it reads the first, and warns if there are others.
        """
        if bands is None:
            bands = (0,)
            self.warn_of_other_bands()
        cells = np.floor(self.cells_of(points, crs))
        inside = np.flatnonzero(((cells >= 0) & (cells < self.shape)).all(axis=1))
        cells = cells[inside].astype(np.intp)
        values = np.full((len(bands), len(points)), np.nan)
        tile = (cells // _TILE) @ (self.shape[1] // _TILE + 1, 1)
        for members in filter(len, group_members(tile)):
            low, high = cells[members].min(axis=0), cells[members].max(axis=0) + 1
            row, column = (cells[members] - low).T
            for index, band in enumerate(bands):
                window = self.window(slice(low[0], high[0]), slice(low[1], high[1]), band)
                values[index, inside[members]] = window[row, column]
        return values

    def warn_of_other_bands(self) -> None:
        """Warn if a stack was given where one band is read."""
        if self.bands > 1:
            self._progress.warn(
                tr(
                    "The raster “{name}” has {count} bands. Only the first was used.",
                    name=self.name,
                    count=self.bands,
                )
            )

    def values_in(self, polygon: Polygon, crs: Crs) -> Iterator[Array]:
        """The values of the cells centred in the polygon, in strips; NaN beyond the edge."""
        rings = [self.cells_of(ring, crs)[:, ::-1] * (1, -1) for ring in polygon]
        if not rings or not all(np.isfinite(ring).all() for ring in rings):
            return
        left, bottom, right, top = bounding_box([rings])
        rows = slice(max(math.floor(-top), 0), min(math.ceil(-bottom), self.shape[0]))
        columns = slice(max(math.floor(left), 0), min(math.ceil(right), self.shape[1]))
        width, seen = columns.stop - columns.start, 0
        for part in chunks(rows.stop - rows.start, 2_000_000 // width) if width > 0 else ():
            strip = slice(rows.start + part.start, rows.start + part.stop)
            values = self.window(strip, columns)
            cells = Grid(columns.start, -strip.start, 1.0, np.ones(values.shape, dtype=bool))
            seen += len(inside := values[cells.clipped([rings]).inside])
            yield inside
        if min(left, -top, self.shape[1] - right, self.shape[0] + bottom) < 0:
            yield np.full(int(np.clip(polygon_area(rings) - seen, 0, 2e7)), np.nan)

    def grid(self) -> Grid:
        """The raster's cells, of which those with a value in the first band are inside."""
        if abs(self.width + self.height) > 1e-6 * self.width or np.prod(self.shape) > MAX_CELLS:
            raise KarizError(
                tr(
                    "The raster “{name}” must have square cells, and at most {limit:,} of them.",
                    name=self.name,
                    limit=MAX_CELLS,
                )
            )
        first = self.window(slice(0, self.shape[0]), slice(0, self.shape[1]))
        return Grid(self.left, self.top, self.width, np.isfinite(first))

    def release(self) -> None:
        """Drop what is cached of the file."""
        self._source.release()

    def _reprojected(self, points: Array, crs: Crs) -> Array:
        if not crs.isValid() or not self.crs.isValid() or crs == self.crs:
            return points
        transform = osr.CoordinateTransformation(_reference(crs), _reference(self.crs))
        moved = np.full(points.shape, np.nan)
        known = np.flatnonzero(np.isfinite(points).all(axis=1))
        for part in chunks(len(known), 50_000):
            self._progress.check()
            moved[known[part]] = np.array(transform.TransformPoints(points[known[part]].tolist()))[
                :, :2
            ]
        return moved


def read_rasters(run: Run, name: str) -> list[Raster]:
    """The rasters of a parameter that takes one or several; none if it is unset."""
    if not run.given(name):
        return []
    single = run.algorithm.parameterDefinition(name).type() == "raster"
    layers = [run.value("RasterLayer", name)] if single else run.value("LayerList", name)
    given = run.parameters[name]
    if None in layers or len(layers) < (len(given) if isinstance(given, list) else 1):
        raise KarizError(
            tr("{parameter} could not be opened as a layer.", parameter=run.label(name))
        )
    return [Raster(layer, run.progress) for layer in layers]


def sample_covariates(
    rasters: Sequence[Raster], points: Array, crs: Crs, fields: Sequence[str] = ()
) -> dict[str, Array]:
    """Each raster's values at (n, 2) points, under a name that none of the `fields` has."""
    columns: dict[str, Array] = {}
    for number, raster in enumerate(rasters, start=1):
        taken = raster.name in (*fields, *columns)
        name = f"{raster.name} ({number})" if taken else raster.name
        columns[name] = raster.sample(points, crs)[0]
    return columns


def stack_blocks(stacks: Sequence[Raster], grid: Grid, progress: Progress) -> Iterator[Array]:
    """The (realisations, cells) values of the grid's cells, some rows at a time."""
    bands = [(stack, band) for stack in stacks for band in range(stack.bands)]
    rows, columns = grid.shape
    for part in chunks(rows, min(64, 30_000_000 // (len(bands) * columns))):
        progress.update(part.start / rows)
        block = np.empty((len(bands), np.count_nonzero(grid.inside[part])), dtype=np.float32)
        for index, (stack, band) in enumerate(bands):
            block[index] = stack.window(part, slice(0, columns), band)[grid.inside[part]]
        if np.isnan(block).any():
            raise KarizError(
                tr("The stacks must have the same grid and the same cells with values.")
            )
        for stack in stacks:
            stack.release()
        for cells in chunks(block.shape[1], 2_000_000 // len(bands)):
            progress.check()
            yield block[:, cells]


def _reference(crs: Crs) -> osr.SpatialReference:
    reference = osr.SpatialReference(crs.toWkt(Crs.WktVariant.WKT_PREFERRED_GDAL))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference
