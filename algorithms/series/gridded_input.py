"""`GRIDDED`: satellite or reanalysis rain, as values at the times of a series."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import QgsRasterLayer

from ...engine.parsing.calendars import date_texts
from ...engine.parsing.ids import listed
from ...engine.records import Records
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.series.targets import bilinear_means
from ...engine.series.timeline import bands_by_time, counted_days, named_days
from ..framework import parameters as p
from ..framework.run import Run
from ..io.crs import Crs
from ..io.raster_input import Raster
from .gridded_files import band_days, file_variables, is_rain, is_transposed, open_quietly

_ROUNDING = 1e-3  # packed files give tiny negative rain; anything lower marks a gap
_GAP_CODES = (9999, 29999, 32767, 65535, 99999)  # that files use without declaring them
_BEYOND_RAIN = 1e19  # and so are 1e20, and NetCDF's default fill value


def gridded_parameters() -> Iterable[p.Parameter]:
    """`GRIDDED` and `GRIDDED_START`."""
    help_text = tr(
        "Such as CHIRPS or ERA5: a GeoTIFF or NetCDF with a band for each time, in any CRS. It "
        "counts as far as the gauges bear it out. Shorter steps are summed."
    )
    yield p.optional(p.raster("GRIDDED", tr("Satellite or reanalysis rain"), help_text))
    start_help = tr(
        "Such as 1983-01-01 or 1361/10/11; the bands then follow at the series' step. Unset: the "
        "dates in the file, or else one band for each time of the series."
    )
    yield p.advanced(p.optional(p.text("GRIDDED_START", tr("Date of its first band"), start_help)))


class GriddedRain:
    """The product's raster. `bands` lists those of each time; `dating` says how that is known.

    `gap_code` is any undeclared code that has been read as NoData.
    """

    def __init__(self, run: Run, records: Records, crs: Crs) -> None:
        layer = run.value("RasterLayer", "GRIDDED")
        self._crs = crs
        self.gap_code: float | None = None
        with naming(run.label("GRIDDED")):
            layer = _rain_layer(run, layer)
            self.name = layer.name()
            self._raster = Raster(layer, run.progress)
            dataset = open_quietly(layer.source())
            self._transposed = bool(dataset) and is_transposed(dataset)
            days, self.dating = _dated(run, records, dataset, self._raster.bands)
            self.bands = bands_by_time(records, days)
            self._check_times(run, records, days)
        run.progress.info(self.dating)
        box = layer.extent()
        in_degrees = max(-box.yMinimum(), box.yMaximum(), box.width() / 4) < 92
        if not layer.crs().isValid() and (in_degrees or self._transposed):
            self._raster.crs = Crs("EPSG:4326")
            run.progress.info(tr("“{name}” has no CRS, and was taken as degrees.", name=self.name))

    def cells_of(self, points: Array) -> Array:
        """Find the (n, 2) rows and columns of points, with fractions."""
        raster = self._raster
        cells = raster.cells_of(points, self._crs)
        if not self._transposed:
            return cells
        latitude = raster.top + cells[:, 0] * raster.height
        longitude = raster.left + cells[:, 1] * raster.width
        middle = raster.top + raster.height * raster.shape[0] / 2
        longitude -= 360 * np.round((longitude - middle) / 360)
        rows = (longitude - raster.top) / raster.height
        return np.column_stack([rows, (latitude - raster.left) / raster.width])

    def reader(
        self, cells: Array, sizes: Sequence[int], progress: Progress
    ) -> Callable[[Array], Array]:
        """Make a function from some times to the product's (places, times) values; NaN for none.

        Each place is the mean over the next of `sizes` of the (n, 2) `cells`.
        """
        raster = self._raster
        window, means = bilinear_means(cells, sizes, raster.shape)

        def band_values(band: int) -> Array:
            values = raster.window(*window, band).ravel()
            coded = np.isin(values, _GAP_CODES) | (values > _BEYOND_RAIN)
            if coded.any():
                self.gap_code = float(values[coded][0])
            known = (values > -_ROUNDING) & ~coded
            shares = means @ known.astype(float)
            totals = means @ np.where(known, np.maximum(values, 0), 0.0)
            return totals / np.where(shares > 1e-6, shares, np.nan)

        def read(times: Array) -> Array:
            found = np.full((len(times), len(sizes)), np.nan)
            for row, time in enumerate(times.tolist()):
                progress.update(row / len(times))
                if len(self.bands[time]) and means.nnz:
                    found[row] = sum(map(band_values, self.bands[time].tolist()))
            return found.T

        return read

    def _check_times(self, run: Run, records: Records, days: Array) -> None:
        lacking = [label for label, bands in zip(records.labels(), self.bands) if not len(bands)]
        if len(lacking) == len(self.bands):
            first, last = date_texts(np.array([days.min(), days.max()]), records.jalali)
            raise KarizError(
                tr(
                    "Its bands run from {first} to {last}, and cover no time of the series, which "
                    "runs from {start} to {end}.",
                    first=first,
                    last=last,
                    start=lacking[0],
                    end=lacking[-1],
                )
            )
        if lacking:
            run.warn(
                tr(
                    "“{name}” has no band for {count:,} time(s) of the series: {dates}.",
                    name=self.name,
                    count=len(lacking),
                    dates=listed(lacking, 5),
                )
            )


def _rain_layer(run: Run, layer: Any) -> Any:
    """The layer; or, of a file with several variables, the one that is rain."""
    variables = file_variables(layer.source() if layer else run.parameters["GRIDDED"])
    if not variables:
        if layer is None:
            raise KarizError(tr("It could not be opened as a raster."))
        return layer
    rain = [name for name in variables if is_rain(name)]
    if len(rain) != 1:
        raise KarizError(
            tr(
                "The file has several variables: {names}. Add the one that is rain to the map, "
                "and choose that layer.",
                names=listed(list(variables)),
            )
        )
    run.progress.info(tr("The variable “{name}” was read as rain.", name=rain[0]))
    return QgsRasterLayer(variables[rain[0]], rain[0], "gdal")


def _dated(run: Run, records: Records, dataset: Any, count: int) -> tuple[Array, str]:
    """The day number of each band, and a sentence on where it came from."""
    if start := run.text("GRIDDED_START").strip():
        first = named_days([start])
        if first is None:
            raise KarizError(tr("“{text}” is not a date such as 1983-01-01.", text=start[:40]))
        rule = tr("The gridded rain was dated from {date}, at the series' step.", date=start)
        return counted_days(records, float(first[0]), count), rule
    days = band_days(dataset, count) if dataset else None
    if days is not None:
        return days, tr("The gridded rain was dated from its file.")
    if count == 1 < len(records.times):
        raise KarizError(
            tr(
                "It has one band, and needs one for each time. Give a DEM or a map of mean "
                "rainfall under {parameter}.",
                parameter=run.label("COVARIATE_RASTERS"),
            )
        )
    if count != len(records.times):
        raise KarizError(
            tr(
                "Its {count:,} bands have no dates, and the series has {times:,} times. "
                "Give {parameter}.",
                count=count,
                times=len(records.times),
                parameter=run.label("GRIDDED_START"),
            )
        )
    rule = tr(
        "The gridded rain has no dates. Its bands were taken as the times of the series in "
        "order, from {date}.",
        date=records.labels()[0],
    )
    return records.times, rule
