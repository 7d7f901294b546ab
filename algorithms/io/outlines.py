"""Polygons round groups of cells."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.progress import Progress
from ..framework.compat import Wkb
from ..framework.run import Run
from .crs import Crs
from .styles import Style
from .vectors import Features, write_features


def outlines(grid: Grid, labels: Array, progress: Progress) -> dict[int, list[QgsGeometry]]:
    """The polygons of each label above zero, given one label per cell inside."""
    rows, columns = grid.shape
    image = np.zeros(grid.shape, dtype=np.int32)
    image[grid.inside] = labels
    raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Int32)
    raster.SetGeoTransform((grid.left, grid.cell_size, 0, grid.top, 0, -grid.cell_size))
    band = raster.GetRasterBand(1)
    band.WriteRaster(0, 0, columns, rows, image.tobytes())
    store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
    layer = store.CreateLayer("outlines")
    layer.CreateField(ogr.FieldDefn("label", ogr.OFTInteger))
    try:
        gdal.Polygonize(band, band, layer, 0, callback=lambda *_: not progress.is_cancelled())
    finally:
        progress.check()
    found = defaultdict(list)
    for feature in layer:
        geometry = QgsGeometry()
        geometry.fromWkb(bytes(feature.GetGeometryRef().ExportToWkb()))
        found[feature.GetField(0)].append(geometry)
    return found


def write_outlines(run: Run, name: str, grid: Grid, crs: Crs, marked: Array, style: Style) -> None:
    """Write the output `name`, if it is wanted: the marked cells as polygons with their areas."""
    if run.given(name):
        polygons = outlines(grid, marked, run.progress)[1]
        areas = np.array([polygon.area() / 1e6 for polygon in polygons], dtype=float)
        write_features(run, name, Features(polygons, Wkb.Polygon, crs), {"area_km2": areas}, style)
