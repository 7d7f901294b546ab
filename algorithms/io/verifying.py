"""Reading a written layer back. OGR reports no error when a file fails to close on a full disk."""

from __future__ import annotations

import zipfile
from pathlib import Path

from osgeo import gdal

from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.disk import free_bytes, write_error

_DATABASES = (".gpkg", ".sqlite", ".gdb", ".shp", ".dbf")
_LINES = (".csv", ".tsv", ".geojsonl", ".geojsons")
_WORKBOOKS = (".xlsx", ".ods")


def verify_layer(path: Path, count: int, progress: Progress) -> None:
    """Fail unless the staged file holds all its `count` features."""
    ending = path.suffix.lower()
    if ending in _DATABASES:
        whole = count_features(path, "", progress) == count and _had_room_for_index(path)
    elif ending in _LINES:
        whole = _count_lines(path) >= count
    else:
        whole = ending not in _WORKBOOKS or not count or _is_whole_zip(path)
    if not whole:
        raise write_error(path, tr("It was cut short."))


def count_features(path: Path, table: str, progress: Progress) -> int:
    """How many features can be read from a table, or else from the first; -1 if none is there."""
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        layer = dataset and dataset.GetLayer(table or 0)
        if layer is None:
            return -1
        count = 0
        while layer.GetNextFeature() is not None:
            count += 1
            if count % 2000 == 0:
                progress.check()
    except RuntimeError:  # where GDAL is set to raise
        return -1
    return count


def _had_room_for_index(path: Path) -> bool:
    """The spatial index is built last, and is dropped in silence if it does not fit."""
    return free_bytes(path) >= path.stat().st_size // 2


def _count_lines(path: Path) -> int:
    """The lines that are finished; -1 if the last one is not."""
    count, block = 0, b"\n"
    with path.open("rb") as file:
        for block in iter(lambda: file.read(2**20), b""):
            count += block.count(b"\n")
    return count if block.endswith(b"\n") else -1


def _is_whole_zip(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return archive.testzip() is None
    except (zipfile.BadZipFile, OSError):
        return False
