"""Writing grids as compressed GeoTIFF, with NoData and named bands."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.progress import Progress
from ...engine.runtime.threads import chunks, thread_count
from ..framework.destinations import raster_file
from ..framework.disk import write_error
from ..framework.run import Run
from .crs import Crs
from .output_layers import hand_over, staged_path
from .saved_styles import keep_look, raster_look
from .styles import Style, style_on_load

NO_DATA = float(np.finfo(np.float32).min)
MAX_BANDS = 10_000
_OPTIONS = [
    "COMPRESS=DEFLATE",
    "ZLEVEL=1",
    "INTERLEAVE=BAND",
    "BLOCKYSIZE=64",
    "BIGTIFF=IF_SAFER",
]


class RasterWriter:
    """A GeoTIFF that is filled band by band."""

    def __init__(self, path: Path, grid: Grid, crs: Crs, names: Sequence[str]) -> None:
        rows, columns = grid.shape
        self._grid, self._path = grid, path
        driver = gdal.GetDriverByName("GTiff")
        options = [*_OPTIONS, f"NUM_THREADS={thread_count()}"]
        with gdal_errors(path):
            self._dataset = driver.Create(
                str(path), columns, rows, len(names), gdal.GDT_Float32, options
            )
        size = grid.cell_size
        self._dataset.SetGeoTransform((grid.left, size, 0, grid.top, 0, -size))
        if crs.isValid():
            self._dataset.SetProjection(crs.toWkt(Crs.WktVariant.WKT_PREFERRED_GDAL))
        for number, name in enumerate(names, start=1):
            self._dataset.GetRasterBand(number).SetDescription(name)
            self._dataset.GetRasterBand(number).SetNoDataValue(NO_DATA)

    def set_metadata(self, items: Mapping[str, str]) -> None:
        """Keep facts about the raster in its file, where `Raster.metadata` finds them."""
        for key, text in items.items():
            self._dataset.SetMetadataItem(key, text)

    def write(self, index: int, values: Array, progress: Progress) -> None:
        """Fill a band, counted from 0, with one value per cell inside."""
        image = self._grid.image(values.astype(np.float32, copy=False))
        image[~np.isfinite(image)] = NO_DATA
        band, columns = self._dataset.GetRasterBand(index + 1), image.shape[1]
        with gdal_errors(self._path):
            for part in chunks(len(image), 64 * (1 + 30_000 // columns)):
                progress.check()
                band.WriteRaster(0, part.start, columns, len(image[part]), image[part].tobytes())
                band.FlushCache()

    def close(self) -> None:
        """Finish the file, and make sure that it is whole."""
        with gdal_errors(self._path):
            self._release()
            written = gdal.Open(str(self._path))
            if written is not None:
                last = written.GetRasterBand(written.RasterCount)
                last.ReadRaster(0, written.RasterYSize - 1, written.RasterXSize, 1)

    def abandon(self) -> None:
        """Let go of a file that will be discarded."""
        with suppress(KarizError), gdal_errors(self._path):
            self._release()

    def _release(self) -> None:
        dataset, self._dataset = self._dataset, None
        if hasattr(dataset, "Close"):  # from GDAL 3.8, which can no longer fail in silence
            dataset.Close()


@contextmanager
def gdal_errors(path: Path) -> Iterator[None]:
    """Turn a GDAL failure into our error, whether or not GDAL is set to raise."""
    gdal.ErrorReset()
    try:
        yield
        cause = gdal.GetLastErrorMsg() if gdal.GetLastErrorType() >= gdal.CE_Failure else ""
    except RuntimeError as error:
        cause = str(error)
    if cause:
        raise write_error(path, cause)


@contextmanager
def open_output(
    run: Run, name: str, grid: Grid, crs: Crs, bands: Sequence[str], style: Style
) -> Iterator[RasterWriter | None]:
    """A writer for the output `name`, or None if that is not wanted."""
    if not run.given(name):
        yield None
        return
    parameter = run.algorithm.parameterDefinition(name)
    file = raster_file(parameter, run.parameters[name], run.context)

    def styled(source: str) -> None:
        style_on_load(run.context, source, style, {})

    path = staged_path(run, name, file, styled)
    writer = RasterWriter(path, grid, crs, bands)
    try:
        yield writer
        writer.close()
    finally:
        writer.abandon()
    keep_look(run, partial(raster_look, run, name, style, path), path, Path(file))
    hand_over(run, name, file, styled)


def write_raster(
    run: Run, name: str, grid: Grid, crs: Crs, bands: Mapping[str, Array], style: Style
) -> None:
    """Write the output `name`, if it is wanted."""
    with open_output(run, name, grid, crs, list(bands), style) as writer:
        if writer is not None:
            for index, values in enumerate(bands.values()):
                writer.write(index, values, run.progress)
