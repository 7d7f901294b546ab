"""Where a run's outputs go: what each parameter names, and whether it can be written there."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Callable

from qgis import core
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition

from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from .compat import is_null
from .overwriting import Stored, check_holds_one_table, stored_inputs, tables_in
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


def vector_destination(value: Any, context: QgsProcessingContext) -> Any:
    """An output's value, in which a named layer of an existing GeoPackage has become its table.

    QGIS would replace the whole file.
    """
    text = destination_text(value, context)
    table = getattr(value, "createOptions", {}).get("layerName")
    if not (table and text.lower().endswith(".gpkg") and Path(text).is_file()):
        return value
    if [name.casefold() for name in tables_in(Path(text))] in ([], [table.casefold()]):
        return value
    uri = core.QgsDataSourceUri()
    uri.setDatabase(text)
    uri.setDataSource("", table, "geom")
    definition = QgsProcessingOutputLayerDefinition(value)
    definition.sink = core.QgsProperty.fromValue(f"ogr:{uri.uri()}")
    return definition


def vector_file(value: Any, context: QgsProcessingContext) -> str | None:
    """The file that a vector output replaces; None for a temporary layer, a table or an append.

    As in QGIS's own algorithms, a name with no known ending becomes a GeoPackage.
    """
    text = destination_text(vector_destination(value, context), context)
    if appends(value) or text == TEMPORARY or _PROVIDER_PREFIX.match(text):
        return None
    known = core.QgsVectorFileWriter.driverForExtension(Path(text).suffix)
    return text if known else f"{text}.gpkg"


def appends(value: Any) -> bool:
    """Whether a vector output adds rows to a layer that exists."""
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def table_in_file(value: Any, context: QgsProcessingContext) -> Stored | None:
    """The table of a GeoPackage that a vector output replaces, if it is one."""
    match = _PROVIDER_PREFIX.match(destination_text(vector_destination(value, context), context))
    if match is None or match[1] != "ogr" or appends(value):
        return None
    uri = core.QgsDataSourceUri(match[2])
    return Stored(uri.database() or match[2], uri.table())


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
    """Refuse, before anything is computed, an output that cannot or must not be written."""
    inputs = list(stored_inputs(algorithm, parameters, context))
    targets: list[Stored] = []
    for parameter in algorithm.destinationParameterDefinitions():
        value = parameters.get(parameter.name())
        if (text := destination_text(value, context)) in ("", TEMPORARY):
            continue
        file = _file_of(parameter, value, context)
        with naming(_label(parameter)):
            if parameter.type() == "folderDestination":
                check_folder(Path(text).absolute())
                continue
            target = _table_of(value, context) if file is None else Stored(os.path.abspath(file))
            if target is not None:
                _check_unused(target, inputs, targets)
                targets.append(target)
            if file is not None:
                check_file(Path(file).absolute())
                check_holds_one_table(Path(file))


def check_files(
    algorithm: Any,
    parameters: Mapping[str, Any],
    context: QgsProcessingContext,
    files: Iterable[Path],
) -> None:
    """The same checks, for the files that an algorithm is about to write in an output folder."""
    inputs = list(stored_inputs(algorithm, parameters, context))
    for file in files:
        _check_unused(Stored(str(file)), inputs, [])
        check_file(file)
        check_holds_one_table(file)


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


def _table_of(value: Any, context: QgsProcessingContext) -> Stored | None:
    """The table that an output replaces. Its GeoPackage needs a folder, and PostGIS must answer."""
    if (table := table_in_file(value, context)) is not None:
        check_folder(Path(table.container).absolute().parent)
        return Stored(os.path.abspath(table.container), table.table)
    match = _PROVIDER_PREFIX.match(destination_text(value, context))
    if match is None or match[1] not in ("postgres", "postgis"):
        return None
    metadata = core.QgsProviderRegistry.instance().providerMetadata("postgres")
    try:
        metadata.createConnection(match[2], {}).executeSql("SELECT 1")
    except (core.QgsException, core.QgsProviderConnectionException) as error:
        raise KarizError(
            tr("The database cannot be reached. Check its address, and your password.")
        ) from error
    return None if appends(value) else Stored.in_database(match[2])


def _check_unused(target: Stored, inputs: list[tuple[Any, Stored]], others: list[Stored]) -> None:
    """Refuse a target that the run reads, or that another of its outputs has taken."""
    for parameter, stored in inputs:
        if target.replaces(stored):
            raise KarizError(
                tr(
                    "“{name}” is an input of this run, as {input}, and would be overwritten. "
                    "Choose another name for the output.",
                    name=target.table or target.container,
                    input=_label(parameter),
                )
            )
    for other in others:
        same_file = os.path.normcase(other.container) == os.path.normcase(target.container)
        if same_file and (other.table == target.table or "" in (other.table, target.table)):
            raise shared_destination_error(Path(target.container))


def _label(parameter: Any) -> str:
    return f"{parameter.description()} [{parameter.name()}]"
