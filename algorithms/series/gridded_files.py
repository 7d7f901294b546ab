"""What a file of gridded rain says about itself: its variables, its axes and its bands' dates."""

from __future__ import annotations

import re
from pathlib import PurePath
from typing import Any

import numpy as np
from osgeo import gdal

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.series.timeline import cf_days, named_days

_RAIN_NAMES = re.compile(r"pr|tp|ppt|pcp|p|rr|(?!.*(err|cnt|qual|liquid)).*(prec|prcp|rain).*")
_VARIABLE_SOURCE = re.compile(r'(?i)netcdf:"?(.+?)"?:([^:"]+)')


def open_quietly(source: str, flags: int = gdal.OF_RASTER) -> Any:
    """Open a GDAL dataset; None if that fails."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return gdal.OpenEx(source, flags)
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()


def file_variables(source: Any) -> dict[str, str]:
    """List the sources, by name, in a file of several variables; nothing for any other."""
    dataset = open_quietly(source) if isinstance(source, str) and source else None
    if dataset is None or dataset.RasterCount:
        return {}
    return {name.rpartition(":")[2]: name for name, _ in dataset.GetSubDatasets()}


def is_rain(variable: str) -> bool:
    """Whether a variable has one of the usual names of precipitation."""
    return bool(_RAIN_NAMES.fullmatch(variable.rpartition("/")[2].lower()))


def is_transposed(dataset: Any) -> bool:
    """Whether a NetCDF runs over (longitude, latitude), as IMERG does. GDAL swaps such axes."""
    name = dataset.GetRasterBand(1).GetMetadataItem("NETCDF_VARNAME")
    if not name or dataset.GetDriver().ShortName != "netCDF":
        return False
    path = dataset.GetDescription()
    if match := _VARIABLE_SOURCE.fullmatch(path):
        path, name = match.groups()
    file = open_quietly(path, gdal.OF_MULTIDIM_RASTER)
    array = file and file.GetRootGroup().OpenMDArrayFromFullname("/" + name.lstrip("/"))
    return bool(array) and array.GetDimensions()[-1].GetName().lower().startswith("lat")


def band_days(dataset: Any, count: int) -> Array | None:
    """Date the first `count` bands by the time axis, their names, or the files that a VRT stacks.

    Returns (count,) day numbers, or None if the file has no dates.
    """
    bands = [dataset.GetRasterBand(number + 1) for number in range(count)]
    days = _axis_days(dataset, bands)
    if days is None:
        days = named_days([band.GetDescription() for band in bands])
    if days is None and dataset.GetDriver().ShortName == "VRT":
        days = named_days([_source_name(band) for band in bands])
    if days is None or len(np.unique(days)) == 1 < count:  # a date that all share is no time axis
        return None
    seen: dict[float, int] = {}
    for number, day in enumerate(days.tolist(), start=1):
        if seen.setdefault(day, number) != number:
            raise KarizError(
                tr(
                    "Bands {first} and {second} have the same date. Keep one band for each time.",
                    first=seen[day],
                    second=number,
                )
            )
    return days


def _axis_days(dataset: Any, bands: list[Any]) -> Array | None:
    """Read the time axis that GDAL lists for a NetCDF, and keeps in a GeoTIFF made from one."""
    metadata = dataset.GetMetadata()
    for key in bands[0].GetMetadata():
        axis = key.removeprefix("NETCDF_DIM_")
        if axis != key and (units := metadata.get(f"{axis}#units")):
            values = np.array([float(band.GetMetadataItem(key) or "nan") for band in bands])
            days = cf_days(values, units, metadata.get(f"{axis}#calendar", ""))
            if days is not None:
                return days
    return None


def _source_name(band: Any) -> str:
    source = band.GetMetadata("vrt_sources").get("source_0", "")
    match = re.search(r">([^<]+)</SourceFilename>", source)
    return PurePath(match[1]).stem if match else ""
