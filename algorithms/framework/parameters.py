"""Short constructors for standard Processing parameters, each with its help text."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import Any

from qgis import core
from qgis.core import QgsProcessingParameterDefinition as Parameter

POINTS = core.QgsProcessing.SourceType.TypeVectorPoint
LINES = core.QgsProcessing.SourceType.TypeVectorLine
POLYGONS = core.QgsProcessing.SourceType.TypeVectorPolygon
GEOMETRY = core.QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = core.QgsProcessing.SourceType.TypeVector
POSITIVE = 1e-9
"""The minimum of a number that must be above zero."""


def optional(parameter: Parameter) -> Parameter:
    """Let the parameter be left unset."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def advanced(parameter: Parameter) -> Parameter:
    """Put the parameter under Advanced."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def layer(name: str, label: str, help_text: str, *kinds: Any) -> Parameter:
    """A vector layer or a table."""
    return _helped(core.QgsProcessingParameterFeatureSource(name, label, list(kinds)), help_text)


def raster(name: str, label: str, help_text: str) -> Parameter:
    """A raster layer."""
    return _helped(core.QgsProcessingParameterRasterLayer(name, label), help_text)


def rasters(name: str, label: str, help_text: str) -> Parameter:
    """Several raster layers."""
    kind = core.QgsProcessing.SourceType.TypeRaster
    return _helped(core.QgsProcessingParameterMultipleLayers(name, label, kind), help_text)


def map_layers(name: str, label: str, help_text: str) -> Parameter:
    """Several layers of any kind."""
    kind = core.QgsProcessing.SourceType.TypeMapLayer
    return _helped(core.QgsProcessingParameterMultipleLayers(name, label, kind), help_text)


def field(name: str, label: str, help_text: str, parent: str = "INPUT") -> Parameter:
    """A field of any type, since numbers and dates often come as text.

    Its list starts empty. QGIS would start it on the layer's first field, which is mostly `fid`.
    """
    parameter = core.QgsProcessingParameterField(name, label, None, parent)
    parameter.setGuiDefaultValueOverride("")
    return _helped(parameter, help_text)


def fields(name: str, label: str, help_text: str, parent: str = "INPUT") -> Parameter:
    """Several fields."""
    parameter = core.QgsProcessingParameterField(name, label, None, parent)
    parameter.setAllowMultiple(True)
    return _helped(parameter, help_text)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None = None,
    minimum: float = -sys.float_info.max,
    maximum: float = sys.float_info.max,
) -> Parameter:
    """A real number; optional if it has no default."""
    kind = core.QgsProcessingParameterNumber.Type.Double
    parameter = core.QgsProcessingParameterNumber(name, label, kind, default, default is None)
    parameter.setMinimum(minimum)
    parameter.setMaximum(maximum)
    return _helped(parameter, help_text)


def integer(
    name: str,
    label: str,
    help_text: str,
    default: int | None = None,
    minimum: int = 0,
    maximum: int = 2**31 - 2,
) -> Parameter:
    """A whole number; optional if it has no default."""
    parameter = number(name, label, help_text, default, minimum, maximum)
    parameter.setDataType(core.QgsProcessingParameterNumber.Type.Integer)
    return parameter


def flag(name: str, label: str, help_text: str, default: bool = False) -> Parameter:
    """A check box."""
    return _helped(core.QgsProcessingParameterBoolean(name, label, default), help_text)


def text(name: str, label: str, help_text: str) -> Parameter:
    """A line of text."""
    return _helped(core.QgsProcessingParameterString(name, label), help_text)


def choice(
    name: str, label: str, help_text: str, options: Sequence[str], default: int = 0
) -> Parameter:
    """One of several options. Scripts give its position, so options are only ever appended."""
    parameter = core.QgsProcessingParameterEnum(name, label, list(options), False, default)
    return _helped(parameter, help_text)


def optional_choice(name: str, label: str, help_text: str, options: Sequence[str]) -> Parameter:
    """One of several options, or none."""
    parameter = core.QgsProcessingParameterEnum(name, label, list(options), False, None, True)
    return _helped(parameter, help_text)


def crs(name: str, label: str, help_text: str) -> Parameter:
    """An optional coordinate reference system."""
    return _helped(core.QgsProcessingParameterCrs(name, label, None, True), help_text)


def files(name: str, label: str, help_text: str) -> Parameter:
    """Several files of any kind."""
    kind = core.QgsProcessing.SourceType.TypeFile
    return _helped(core.QgsProcessingParameterMultipleLayers(name, label, kind), help_text)


def folder(name: str, label: str, help_text: str) -> Parameter:
    """A folder that exists."""
    kind = core.QgsProcessingParameterFile.Behavior.Folder
    return _helped(core.QgsProcessingParameterFile(name, label, kind), help_text)


def extent(name: str, label: str, help_text: str) -> Parameter:
    """A rectangle on the map."""
    return _helped(core.QgsProcessingParameterExtent(name, label), help_text)


def vector_output(
    name: str, label: str, help_text: str, kind: Any = GEOMETRY, by_default: bool = True
) -> Parameter:
    """An optional vector layer or table."""
    parameter = core.QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default)
    return _helped(parameter, help_text)


def only_output(name: str, label: str, help_text: str, kind: Any = GEOMETRY) -> Parameter:
    """The vector layer or table of an algorithm that has no other output."""
    return _helped(core.QgsProcessingParameterFeatureSink(name, label, kind), help_text)


def raster_output(name: str, label: str, help_text: str, by_default: bool = True) -> Parameter:
    """An optional GeoTIFF."""
    parameter = core.QgsProcessingParameterRasterDestination(name, label, None, True, by_default)
    return _helped(parameter, help_text)


def file_output(name: str, label: str, help_text: str, file_filter: str) -> Parameter:
    """An optional file."""
    parameter = core.QgsProcessingParameterFileDestination(name, label, file_filter, None, True)
    return _helped(parameter, help_text)


def folder_output(name: str, label: str, help_text: str) -> Parameter:
    """A folder."""
    return _helped(core.QgsProcessingParameterFolderDestination(name, label), help_text)


def number_output(name: str, label: str) -> core.QgsProcessingOutputDefinition:
    """A number that a model can pass on."""
    return core.QgsProcessingOutputNumber(name, label)


def text_output(name: str, label: str) -> core.QgsProcessingOutputDefinition:
    """Text that a model can pass on."""
    return core.QgsProcessingOutputString(name, label)


def _helped(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter
