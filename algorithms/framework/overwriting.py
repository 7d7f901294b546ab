"""What an output would destroy: one of the run's inputs, or the other tables of a file."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis import core

from ...engine.parsing.ids import listed
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from .staging import companions

_LAYER_INPUTS = ("source", "vector", "raster", "layer", "multilayer")
_FILE_INPUTS = (*_LAYER_INPUTS, "file", "string")  # a string may name a saved model
_SEVERAL_TABLES = (".gpkg", ".sqlite", ".gdb", ".xlsx", ".ods")
_PROVIDER_URI = re.compile(r"([a-z]{2,})://(.*)", re.DOTALL)


@dataclass(frozen=True)
class Stored:
    """Where data are kept: a file or a database, and one of its tables, or "" for all of it."""

    container: str
    table: str = ""

    @classmethod
    def in_database(cls, address: str) -> Stored:
        """From the address of a table in PostGIS."""
        uri = core.QgsDataSourceUri(address)
        server = f"{uri.service()}/{uri.host()}/{uri.port() or 5432}/{uri.database()}"
        return cls(server, f"{uri.schema() or 'public'}.{uri.table()}")

    def replaces(self, read: Stored) -> bool:
        """Whether writing here would destroy what is read there."""
        if not (os.path.exists(self.container) and os.path.exists(read.container)):
            return bool(self.table) and self == read
        if not self.table:
            parts = filter(Path.exists, companions(Path(read.container)))
            return any(part.samefile(self.container) for part in parts)
        if not os.path.samefile(self.container, read.container):
            return False
        table = read.table or next(iter(tables_in(Path(read.container))), "")
        return table.casefold() == self.table.casefold()


def stored_inputs(
    algorithm: Any, parameters: Mapping[str, Any], context: core.QgsProcessingContext
) -> Iterator[tuple[Any, Stored]]:
    """Each input parameter with each file or table that it reads."""
    for parameter in algorithm.parameterDefinitions():
        if parameter.type() in _FILE_INPUTS:
            value = parameters.get(parameter.name())
            if isinstance(value, str) and parameter.type() == "multilayer":
                value = [value, *value.split(";")]
            for item in value if isinstance(value, (list, tuple)) else [value]:
                source = _source_of(item, parameter.type() in _LAYER_INPUTS, context)
                yield from ((parameter, stored) for stored in _stored(*source))


def _source_of(value: Any, is_layer: bool, context: core.QgsProcessingContext) -> tuple[str, str]:
    """A value's provider, if that is known, and its source."""
    if isinstance(value, core.QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, core.QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, core.QgsProperty):
        value = value.valueAsString(context.expressionContext(), "")[0]
    if is_layer and value and isinstance(value, str):
        value = core.QgsProcessingUtils.mapLayerFromString(value, context, False) or value
    if isinstance(value, core.QgsMapLayer):
        return value.providerType(), value.source()
    text = str(value) if isinstance(value, (str, os.PathLike)) else ""
    match = _PROVIDER_URI.fullmatch(text)
    return (match[1], match[2]) if match else ("", text)


def _stored(provider: str, source: str) -> list[Stored]:
    if provider == "postgres":
        return [Stored.in_database(source)]
    if os.path.exists(source):
        parts = {"path": source}
    else:
        parts = core.QgsProviderRegistry.instance().decodeUri(provider or "ogr", source)
    path, table = parts.get("path"), parts.get("layerName")
    if not (isinstance(path, str) and os.path.exists(path)):
        return []
    mosaic = _opened(path) if path.lower().endswith(".vrt") else None
    members = mosaic.GetFileList() if mosaic else []
    return [Stored(path, table if isinstance(table, str) else ""), *map(Stored, members)]


def tables_in(file: Path) -> list[str]:
    """The tables, sheets and rasters of a file that can hold several; none if it is no such one."""
    several = file.suffix.lower() in _SEVERAL_TABLES and file.exists()
    if not several or (dataset := _opened(str(file))) is None:
        return []
    names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
    names += [source.rpartition(":")[2] for source, _ in dataset.GetSubDatasets()]
    if dataset.RasterCount:
        names.append(dataset.GetMetadataItem("IDENTIFIER") or file.stem)
    return [name for name in names if name != "layer_styles"]


def check_holds_one_table(file: Path) -> None:
    """Refuse to replace a file that has several tables."""
    if len(tables := tables_in(file)) > 1:
        raise KarizError(
            tr(
                "“{path}” holds several tables ({tables}), and replacing it would delete them. "
                "Choose another name, or add a table to a GeoPackage with “Save to GeoPackage…”.",
                path=file,
                tables=listed(tables),
            )
        )


def _opened(path: str) -> Any:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_RASTER)
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()
