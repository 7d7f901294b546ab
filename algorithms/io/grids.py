"""The grid that `BOUNDARY`, `EXTENT` and `CELL_SIZE` describe, and zones on it."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCsException, QgsGeometry, QgsRectangle

from ...engine.geometry.cover import covering_cells
from ...engine.geometry.grid import MAX_CELLS, Box, Grid, round_cell_size
from ...engine.geometry.polygons import Polygon, bounding_box
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.run import Run
from .crs import Frame
from .shapes import read_areas, vertex_arrays
from .sources import read_table
from .table import Table

DEFAULT_CELLS = 50_000


def read_grid(run: Run, frame: Frame, max_cells: int = MAX_CELLS) -> Grid:
    """Lay the grid out, and keep the cells whose centre is inside any `BOUNDARY`."""
    boundary = read_polygons(run, "BOUNDARY", frame)
    grid = _whole_grid(run, frame, boundary, max_cells)
    return _counted(run, grid.clipped(boundary) if boundary else grid)


def covering_grid(run: Run, frame: Frame, boundary: Sequence[Polygon]) -> Grid:
    """Lay the grid out, and keep every cell that holds a part of any boundary."""
    grid = _whole_grid(run, frame, boundary, MAX_CELLS)
    return _counted(run, covering_cells(grid, boundary) if boundary else grid)


def read_boundary(run: Run, frame: Frame, name: str = "BOUNDARY") -> list[QgsGeometry]:
    """Read the polygons of an optional layer."""
    areas = read_areas(read_table(run, name), frame) if run.given(name) else []
    return [area for area in areas if not area.isEmpty()]


def read_polygons(run: Run, name: str, frame: Frame) -> list[Polygon]:
    """Read the same as arrays."""
    return [vertex_arrays(area) for area in read_boundary(run, frame, name)]


def zone_cells(zones: Table, frame: Frame, grid: Grid) -> list[Array]:
    """For each zone, the positions of its cells among the grid's. Zones may overlap."""
    cells = []
    for area in read_areas(zones, frame):
        zones.progress.check()
        cells.append(grid.cells_in(vertex_arrays(area)))
    if empty := sum(len(zone) == 0 for zone in cells):
        zones.progress.warn(
            tr(
                "Layer “{layer}”: {count} zone(s) (holds|hold) no cell centre, so (its|their) "
                "results are empty.",
                layer=zones.name,
                count=empty,
            )
        )
    return cells


def _whole_grid(run: Run, frame: Frame, boundary: Sequence[Polygon], max_cells: int) -> Grid:
    """The grid over the extent, or else the boundary's box, or else that of the data."""
    if run.given("EXTENT"):
        box = _read_extent(run, frame)
    else:
        box = bounding_box(boundary) if boundary else _corners(frame.data_box)
    size = run.optional_number("CELL_SIZE") or round_cell_size(box, DEFAULT_CELLS)
    return Grid.covering(box, size, max_cells)


def _counted(run: Run, grid: Grid) -> Grid:
    size = grid.cell_size
    if grid.count == 0:
        raise KarizError(
            tr(
                "No cell of {size:g} m has its centre inside the boundary. Use smaller cells, "
                "and check the extent.",
                size=size,
            )
        )
    run.progress.info(
        tr("The grid has {count:,} cells of {size:g} m.", count=grid.count, size=size)
    )
    return grid


def _read_extent(run: Run, frame: Frame) -> Box:
    """An extent with no CRS of its own is in the main layer's."""
    try:
        extent = frame.inward(run.value("ExtentCrs", "EXTENT")).transformBoundingBox(
            run.value("Extent", "EXTENT")
        )
    except QgsCsException:
        extent = QgsRectangle()
    if extent.isNull() or not extent.isFinite():
        raise KarizError(tr("The extent is empty, or does not fit its CRS. Set it again."))
    if frame.is_far(extent):
        run.warn(tr("The extent lies far from the data. Check its CRS."))
    return _corners(extent)


def _corners(box: QgsRectangle) -> Box:
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
