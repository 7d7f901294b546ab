"""The series of stations in a NetCDF file, as rows of text."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...engine.parsing.formats import other_format
from ...engine.parsing.sheets import MAX_CELLS, too_large
from ...engine.runtime.arrays import Array

_SINCE = re.compile(
    r"(day|hour|minute|second)s? since (\d{4})-(\d\d?)-(\d\d?)(?:[ T](\d\d?):(\d\d?))?"
)
_SECONDS = {"day": 86400, "hour": 3600, "minute": 60, "second": 1}
_CALENDARS = ("standard", "gregorian", "proleptic_gregorian")


def netcdf_rows(path: Path, name: str) -> Iterator[list[str]]:
    """A header, then a row for each station and time, with a column for each variable.

    The variables must run over time alone, or over time and stations: a grid is an error.
    """
    file = None
    with suppress(RuntimeError):
        file = gdal.OpenEx(str(path), gdal.OF_MULTIDIM_RASTER)
    group = file.GetRootGroup() if file else None
    arrays = [group.OpenMDArray(key) for key in group.GetMDArrayNames() or []] if group else []
    time = next((array for array in arrays if _is_time(array)), None)
    if time is None:
        raise other_format(name, "NetCDF")
    (axis,) = _axes(time)
    variables = [a for a in arrays if a is not time and axis in _axes(a) and _is_numeric(a)]
    variables = [array for array in variables if not array.GetName().endswith(("bnds", "bounds"))]
    others = {own for array in variables for own in _axes(array)} - {axis}
    variables = [array for array in variables if set(_axes(array)) == {axis, *others}]
    if len(others) > 1 or not variables:
        raise other_format(name, "NetCDF")
    if sum(array.GetTotalElementsCount() for array in variables) > MAX_CELLS:
        raise too_large(name)
    labels = [array for array in arrays if others and set(_axes(array)) == others]
    labels = [a for a in labels if a.GetName() in others or _attribute(a, "cf_role")] or [
        array for array in labels if not _is_numeric(array)
    ]
    if others and not labels:
        raise other_format(name, "NetCDF")
    ids = [[text] for text in _texts(labels[0]).tolist()] if others else [[]]
    tables = [
        np.moveaxis(_texts(a), _axes(a).index(axis), -1).reshape(len(ids), -1) for a in variables
    ]
    header = [f"{a.GetName()} ({a.GetUnit()})" if a.GetUnit() else a.GetName() for a in variables]
    dates = _dates(time)
    rows = (
        [*own, date, *cells]
        for at, own in enumerate(ids)
        for date, *cells in zip(dates, *(table[at].tolist() for table in tables))
    )
    return iter([["station"] * bool(others) + ["date", *header], *rows])


def _axes(array: Any) -> list[str]:
    return [dimension.GetName() for dimension in array.GetDimensions()]


def _attribute(array: Any, name: str) -> str:
    return next((str(own.Read()) for own in array.GetAttributes() if own.GetName() == name), "")


def _is_numeric(array: Any) -> bool:
    return bool(array.GetDataType().GetClass() == gdal.GEDTC_NUMERIC)


def _is_time(array: Any) -> bool:
    real = (_attribute(array, "calendar") or "standard").lower() in _CALENDARS
    return len(_axes(array)) == 1 and bool(_SINCE.match(array.GetUnit() or "")) and real


def _numbers(array: Any) -> Array:
    """The stored numbers. They are read as bytes, since GDAL's NumPy bindings often fail."""
    data = array.Read(buffer_datatype=gdal.ExtendedDataType.Create(gdal.GDT_Float64))
    return np.frombuffer(data).reshape([own.GetSize() for own in array.GetDimensions()])


def _texts(array: Any) -> Array:
    if not _is_numeric(array):
        return np.array(array.Read())
    stored = _numbers(array)
    values = stored * (array.GetScale() or 1) + (array.GetOffset() or 0)
    single = array.GetDataType().GetNumericDataType() == gdal.GDT_Float32
    texts = np.char.mod("%.7g" if single else "%.15g", values)
    return np.where(np.isnan(stored) | (stored == array.GetNoDataValueAsDouble()), "", texts)


def _dates(time: Any) -> list[str]:
    step, *parts = _SINCE.findall(time.GetUnit())[0]
    start = "{:04d}-{:02d}-{:02d}T{:02d}:{:02d}".format(*(int(part or 0) for part in parts))
    seconds = np.rint(_numbers(time) * _SECONDS[step]).astype(np.int64)
    return (np.datetime64(start, "s") + seconds).astype(str).tolist()
