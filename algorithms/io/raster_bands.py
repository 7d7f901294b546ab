"""The cells of a raster layer as QGIS shows them, whatever provides them."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsRasterRange, QgsRectangle

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.compat import enum_number

# By the number of Qgis.DataType, since older releases lack some of the names.
_NUMBER_TYPES = {1: "u1", 2: "u2", 3: "i2", 4: "u4", 5: "i4", 6: "f4", 7: "f8", 14: "i1"}
# Virtual rasters mark their gaps with the largest single-precision number, and do not declare it.
_LARGEST_VALUE = 3.4e38
# A NoData value that was typed, or kept as text, agrees with the cells to single precision only.
_SINGLE_PRECISION = 1e-7


class Bands:
    """Reads through a copy of the layer's provider, which is safe beside the map's own drawing.

    Cells run north-up. An alpha band or a mask is not counted as a band: it marks NoData. A world
    raster from 0 to 360° is read as from −180 to 180°, so that its seam cuts no basin at Greenwich.
    """

    def __init__(self, layer: Any) -> None:
        self._name, original = layer.name(), layer.dataProvider()
        dataset = _gdal_file(layer)
        _check_readable(layer, dataset)
        self.metadata: dict[str, str] = {} if dataset is None else dataset.GetMetadata()
        first = dataset and dataset.RasterCount and dataset.GetRasterBand(1)
        self.unit: str = first.GetUnitType() if first else ""
        self._layer, self._provider = layer, original.clone()
        self._provider.enableProviderResampling(False)
        box, rows, columns = original.extent(), original.ySize(), original.xSize()
        self.shape, self.left, self.top = (rows, columns), box.xMinimum(), box.yMaximum()
        self.width, self.height = box.width() / columns, -box.height() / rows
        self._stored_left = self.left
        self._first_column = 0
        world = round(360 / self.width)
        if layer.crs().isGeographic() and columns >= world > 1 and self.left > -90:
            self._first_column = round((180 - self.left) / self.width)
            self.left += self._first_column * self.width - 360
            self.shape = rows, world
        numbers = range(1, original.bandCount() + 1)
        # A block does not show which cells these ranges hid, so they are applied here instead.
        self._hidden = {number: original.userNoDataValues(number) for number in numbers}
        for number in filter(self._hidden.get, numbers):
            self._provider.setUserNoDataValue(number, [])
        last = numbers[-1]
        role = enum_number(original.colorInterpretation(last))
        self._masked = last > 1 and role == gdal.GCI_AlphaBand
        self.count = last - self._masked

    def description(self, band: int) -> str:
        """What the file calls a band, counted from 0. It may be empty."""
        return self._provider.generateBandName(band + 1).partition(": ")[2]

    def read(self, rows: slice, columns: slice, band: int) -> Array:
        """The (rows, columns) values of a band, counted from 0, with NaN for NoData."""
        world = self.shape[1]
        start = columns.start + self._first_column
        stop = columns.stop + self._first_column
        if not self._first_column or stop <= world:
            return self._read_stored(rows, slice(start, stop), band)
        east = self._read_stored(rows, slice(max(start - world, 0), stop - world), band)
        if start >= world:
            return east
        return np.hstack([self._read_stored(rows, slice(start, world), band), east])

    def release(self) -> None:
        """Drop what is cached of the file."""
        self._provider.reloadData()

    def _read_stored(self, rows: slice, columns: slice, band: int) -> Array:
        stored, no_data = self._block(rows, columns, band + 1)
        values = stored.astype(float)
        gaps = ~(np.abs(values) < _LARGEST_VALUE) | _equal(stored, no_data)
        for hidden in self._hidden[band + 1]:
            gaps |= _within(stored, hidden)
        if self._masked:
            gaps |= self._block(rows, columns, self.count + 1)[0] == 0
        values[gaps] = np.nan
        return values

    def _block(self, rows: slice, columns: slice, number: int) -> tuple[Array, float]:
        shape = int(rows.stop - rows.start), int(columns.stop - columns.start)
        box = QgsRectangle(
            self._stored_left + columns.start * self.width,
            self.top + rows.stop * self.height,
            self._stored_left + columns.stop * self.width,
            self.top + rows.start * self.height,
        )
        block = self._provider.block(number, box, shape[1], shape[0])
        number_type = _NUMBER_TYPES.get(enum_number(block.dataType()))
        if not block.isValid() or block.isEmpty() or number_type is None:
            raise KarizError(
                tr(
                    "The cells of the raster “{name}” could not be read as numbers. Its file may "
                    "be damaged or incomplete.",
                    name=self._name,
                )
            )
        stored = np.frombuffer(bytes(block.data()), number_type).reshape(shape)
        return stored, block.noDataValue() if block.hasNoDataValue() else np.nan


def _equal(stored: Array, value: float) -> Array:
    if not abs(value) < _LARGEST_VALUE:
        return np.zeros(stored.shape, dtype=bool)
    margin = _SINGLE_PRECISION * abs(value) * (stored.dtype.kind == "f")
    return (stored >= value - margin) & (stored <= value + margin)


def _within(stored: Array, hidden: QgsRasterRange) -> Array:
    """The cells in a range of NoData. An end that is NaN is open."""
    low, high, values = hidden.min(), hidden.max(), stored.astype(float)
    inside = ~(values <= low) & ~(values >= high)
    for end in (low, high):
        at_end = _equal(stored, end)
        inside = inside | at_end if hidden.contains(end) else inside & ~at_end
    return inside


def _check_readable(layer: Any, dataset: Any) -> None:
    provider = layer.dataProvider()
    if provider is None or min(provider.xSize(), provider.ySize(), provider.bandCount()) < 1:
        raise KarizError(
            tr(
                "The raster “{name}” has no cells of its own, as a web map has none. Export it "
                "to a GeoTIFF first.",
                name=layer.name(),
            )
        )
    # QGIS resamples a rotated file to show it, and may fill the corners with zeros.
    if dataset is not None and any(dataset.GetGeoTransform()[2::2]):
        raise KarizError(
            tr("The raster “{name}” is rotated. Warp it to north-up first.", name=layer.name())
        )


def _gdal_file(layer: Any) -> Any:
    """The layer's file as GDAL opens it; None if it has none."""
    if layer.providerType() != "gdal":
        return None
    source = layer.source()
    path = QgsProviderRegistry.instance().decodeUri("gdal", source).get("path") or source
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return gdal.Open(path)
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()
