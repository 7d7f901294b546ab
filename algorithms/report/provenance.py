"""What a run was given, and the `qgis_process` command that repeats it."""

from __future__ import annotations

import configparser
import os
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
from qgis import core

from ...engine.parsing.calendars import date_texts
from ...engine.runtime.messages import tr
from ..framework.command_line import shell_command
from ..framework.run import Run
from ..framework.settings import PLUGIN_FOLDER, language
from ..io.crs import crs_name
from .blocks import Code

_LAYER_TYPES = ("source", "vector", "raster", "layer", "multilayer")


@dataclass(frozen=True)
class Input:
    """A parameter as a reader sees it, and as arguments. `partial`: the arguments miss a part."""

    name: str
    label: str
    shown: str
    arguments: list[str]
    partial: bool = False


def version() -> str:
    """The plugin's version."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(PLUGIN_FOLDER / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def today() -> str:
    """The date; in Persian, the Jalali one first."""
    date = datetime.now().date().isoformat()
    if language() != "fa":
        return date
    return f"{date_texts(np.array([date], dtype='datetime64[D]').astype(int), True)[0]} ({date})"


def crs_text(run: Run) -> str:
    """The CRS that the run measured in, or else that of its first layer that has one."""
    systems = [run.crs] if run.crs is not None else _input_systems(run)
    name = next((crs_name(crs) for crs in systems if crs.isValid()), "")
    return Code(name) if name.startswith("+") else name


def inputs(run: Run) -> list[Input]:
    """Every input that had a value, its own or the default."""
    return [
        _describe(run, definition)
        for definition in run.algorithm.parameterDefinitions()
        if not definition.isDestination()
        and (run.given(definition.name()) or _takes_default(run, definition))
    ]


def command(run: Run, given: list[Input]) -> str:
    """The command, quoted for this system's shell. Temporary outputs get plain file names."""
    pairs = [f"{entry.name}={argument}" for entry in given for argument in entry.arguments]
    pairs += [
        f"{output.name()}={_destination(run, output)}"
        for output in run.algorithm.destinationParameterDefinitions()
        if run.given(output.name())
    ]
    return shell_command(["run", run.algorithm.id(), "--", *pairs])


def _takes_default(run: Run, definition: Any) -> bool:
    unset = run.parameters.get(definition.name()) is None
    return unset and definition.defaultValue() not in (None, "")


def _input_systems(run: Run) -> Iterator[core.QgsCoordinateReferenceSystem]:
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if kind == "source" and run.given(name) and (source := run.value("Source", name)):
            yield source.sourceCrs()
        elif kind == "raster" and run.given(name) and (layer := run.value("RasterLayer", name)):
            yield layer.crs()
        elif kind == "multilayer" and run.given(name):
            yield from (layer.crs() for layer in run.value("LayerList", name))


def _describe(run: Run, definition: Any) -> Input:
    name, kind, label = definition.name(), definition.type(), definition.description()
    if kind in _LAYER_TYPES:
        value = run.parameters.get(name)
        layers = [_layer(run, item) for item in (value if isinstance(value, list) else [value])]
        names, sources, partial = zip(*layers)
        return Input(name, label, ", ".join(names), list(sources), any(partial))
    if kind == "enum":
        chosen = (
            run.value("Enums", name) if definition.allowMultiple() else [run.value("Enum", name)]
        )
        options = [tr("No") if own == tr("None") else own for own in definition.options()]
        shown = ", ".join(options[index] for index in chosen)
        return Input(name, label, shown, [",".join(map(str, chosen))])
    if kind == "boolean":
        flag = run.flag(name)
        return Input(name, label, tr("Yes") if flag else tr("No"), [str(flag).lower()])
    text = _plain_text(run, name, kind)
    return Input(name, label, text.replace(";", "; ") if kind == "field" else text, [text])


def _plain_text(run: Run, name: str, kind: str) -> str:
    if kind in ("number", "distance"):
        return repr(run.number(name)).removesuffix(".0")
    if kind == "field" and run.given(name):
        return ";".join(run.fields(name))
    if kind == "crs":
        crs = run.value("Crs", name)
        return crs.authid() or f"PROJ:{crs.toProj()}"
    if kind == "extent":
        box, crs = run.value("Extent", name), run.value("ExtentCrs", name)
        edges = (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum())
        return ",".join(map(repr, edges)) + (f" [{crs.authid()}]" if crs.authid() else "")
    return run.value("String", name)


def _layer(run: Run, value: Any) -> tuple[str, str, bool]:
    """A layer's name, its source, and whether the source fails to give the same features."""
    partial = False
    if isinstance(value, core.QgsProcessingFeatureSourceDefinition):
        partial = value.selectedFeaturesOnly or value.featureLimit >= 0
        value = value.source
    if isinstance(value, core.QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, core.QgsProperty):
        value = value.valueAsString(run.context.expressionContext(), "")[0]
    if not isinstance(value, core.QgsMapLayer):
        text = str(value)
        if os.path.exists(text.partition("|")[0]):
            return _file_name(text), os.path.abspath(text), partial
        value = core.QgsProcessingUtils.mapLayerFromString(text, run.context, False)
        if value is None:
            return Path(text).name, core.QgsDataSourceUri.removePassword(text), partial
    provider, source = value.providerType(), value.publicSource()  # it holds no password
    if provider == "memory":
        return value.name(), f"{value.name()}.gpkg", True
    return (
        value.name(),
        source if provider in ("ogr", "gdal") else f"{provider}://{source}",
        partial,
    )


def _file_name(source: str) -> str:
    """Without its folder, and with the layer that it names: “gauges (iran.gpkg)”."""
    file, *options = source.split("|")
    layers = [option.partition("=")[2] for option in options if option.startswith("layername=")]
    return f"{layers[0]} ({Path(file).name})" if layers else Path(file).name


def _destination(run: Run, output: Any) -> str:
    value = run.parameters[output.name()]
    if isinstance(value, core.QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, core.QgsProperty):
        value = value.valueAsString(run.context.expressionContext(), "")[0]
    temporary = (
        core.QgsProcessing.TEMPORARY_OUTPUT,
        "memory:",
        core.QgsProcessingUtils.tempFolder(),
    )
    if not str(value).startswith(temporary):
        return str(value)
    extension = "gpkg" if output.type() == "sink" else output.defaultFileExtension()
    return f"{output.name().lower().replace(':', '_')}.{extension}".rstrip(".")
