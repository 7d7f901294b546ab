"""Where a run's outputs go: what each parameter names, and whether it can be written there."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable

from qgis import core
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition

from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from .compat import is_null
from .staging import Staging, check_file, check_folder, shared_destination_error

RASTER_ENDINGS = ("tif", "tiff")
TEMPORARY = core.QgsProcessing.TEMPORARY_OUTPUT
_PROVIDER_PREFIX = re.compile(r"([a-z]{2,}):(?://)?(.*)", re.IGNORECASE | re.DOTALL)


def raster_formats() -> list[Any]:
    """The (driver, ending) pairs that QGIS 4 asks a provider for."""
    pair = getattr(core, "QgsProcessingFormatExtensionPair", lambda *parts: parts)
    return [pair("GTiff", ending) for ending in RASTER_ENDINGS]


def destination_text(value: Any, context: QgsProcessingContext) -> str:
    """What an output parameter's value names; empty if the output is not wanted."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, core.QgsProperty):
        value = value.value(context.expressionContext())[0]
    return "" if is_null(value) else str(value)


def vector_file(value: Any, context: QgsProcessingContext) -> str | None:
    """The file that a vector output replaces; None for a temporary layer, a table or an append.

    As in QGIS's own algorithms, a name with no known ending becomes a GeoPackage.
    """
    text = destination_text(value, context)
    appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
    if appends or text == TEMPORARY or _PROVIDER_PREFIX.match(text):
        return None
    known = core.QgsVectorFileWriter.driverForExtension(Path(text).suffix)
    return text if known else f"{text}.gpkg"


def raster_file(parameter: Any, value: Any, context: QgsProcessingContext) -> str:
    """The GeoTIFF of a raster output, whatever format the user has made Processing's default."""
    text = destination_text(value, context)
    if text == TEMPORARY:
        return core.QgsProcessingUtils.generateTempFilename(f"{parameter.name()}.tif")
    path = Path(text)
    if path.suffix.lower().lstrip(".") in RASTER_ENDINGS:
        return text
    if not path.suffix or Path(core.QgsProcessingUtils.tempFolder()) in path.parents:
        return f"{text.removesuffix(path.suffix)}.tif"
    raise KarizError(tr("{output} must be a .tif file.", output=_label(parameter)))


def check_destinations(
    algorithm: Any, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> None:
    """Refuse, before anything is computed, an output that could not be written."""
    files: set[Path] = set()
    for parameter in algorithm.destinationParameterDefinitions():
        value = parameters.get(parameter.name())
        if (text := destination_text(value, context)) in ("", TEMPORARY):
            continue
        file = _file_of(parameter, value, context)
        with naming(_label(parameter)):
            if parameter.type() == "folderDestination":
                check_folder(Path(text).absolute())
            elif file is None:
                _check_database(text)
            elif (path := Path(file).absolute()) in files:
                raise shared_destination_error(path)
            else:
                check_file(path)
                files.add(path)


def commit_outputs(staging: Staging, results: dict[str, Any], warn: Callable[[str], None]) -> None:
    """Put the outputs in place. One whose file has been locked since takes another name."""
    for final, path in staging.commit().items():
        warn(
            tr(
                "“{path}” is in use, and was left as it was. The result is in “{other}”.",
                path=final,
                other=path,
            )
        )
        for name, result in results.items():
            if isinstance(result, str) and Path(result.partition("|")[0]).absolute() == final:
                results[name] = with_file_name(result, path.name)


def with_file_name(source: str, name: str) -> str:
    """A layer's source with another file in the same folder."""
    file, bar, options = source.partition("|")
    return file.rstrip("/\\").removesuffix(Path(file).name) + name + bar + options


def _file_of(parameter: Any, value: Any, context: QgsProcessingContext) -> str | None:
    if parameter.type() == "rasterDestination":
        return raster_file(parameter, value, context)
    if parameter.type() in ("sink", "vectorDestination"):
        return vector_file(value, context)
    return destination_text(value, context)


def _check_database(text: str) -> None:
    """A table's GeoPackage needs a folder, and a table in PostGIS a server that answers."""
    match = _PROVIDER_PREFIX.match(text)
    provider, address = match.groups() if match else ("", "")
    if provider == "ogr":
        check_folder(Path(core.QgsDataSourceUri(address).database() or address).absolute().parent)
    elif provider in ("postgres", "postgis"):
        metadata = core.QgsProviderRegistry.instance().providerMetadata("postgres")
        try:
            metadata.createConnection(address, {}).executeSql("SELECT 1")
        except (core.QgsException, core.QgsProviderConnectionException) as error:
            raise KarizError(
                tr("The database cannot be reached. Check its address, and your password.")
            ) from error


def _label(parameter: Any) -> str:
    return f"{parameter.description()} [{parameter.name()}]"
