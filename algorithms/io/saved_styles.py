"""Keeping a style with its file, so that the layer looks the same wherever it is opened next.

A GeoPackage holds its own styles. Any other format gets a .qml file beside it.
"""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal, ogr
from qgis import core
from qgis.PyQt.QtXml import QDomDocument

from ...engine.runtime.messages import tr
from ...engine.runtime.progress import SILENT
from ..framework.disk import write_error
from ..framework.run import Run
from .loading import Shown, Style, note_run
from .overlays import COUNT_KEY
from .verifying import count_features

Look = Callable[[], QDomDocument]
"""Makes a layer's style as QML."""

_Category = core.QgsMapLayer.StyleCategory
_LOOKS = (
    _Category.Symbology
    | _Category.Labeling
    | _Category.Rendering
    | _Category.Temporal
    | _Category.CustomProperties
    | _Category.Notes
)
_WITH_QML = (".tif", ".tiff", ".shp", ".geojson", ".json", ".fgb", ".gml", ".kml", ".tab")
_STYLE_COLUMNS = (
    "f_table_catalog f_table_schema f_table_name f_geometry_column styleName styleQML styleSLD "
    "useAsDefault description owner ui update_time"
)
_STYLE_NAME = "kariz"


def copy_look(source: core.QgsMapLayer, target: core.QgsMapLayer) -> None:
    """Give one layer the symbols, labels and notes of another."""
    target.importNamedStyle(look_of(source), _LOOKS)


def look_of(layer: core.QgsMapLayer) -> QDomDocument:
    """A layer's symbols, labels and notes as QML, without its fields, joins or forms."""
    document = QDomDocument()
    layer.exportNamedStyle(document, core.QgsReadWriteContext(), _LOOKS)
    return document


def vector_look(
    run: Run,
    output: str,
    style: Style,
    names: Mapping[str, str],
    wkb_type: Any,
    count: int,
) -> QDomDocument:
    """A style as QML. It is put on an empty layer, since Windows cannot move an opened file."""
    # Made in Python: PyQt hears late that a layer made by QGIS was deleted in this thread, and
    # would then take the next one at the same address for deleted.
    options = core.QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = core.QgsVectorLayer(core.QgsWkbTypes.displayString(wkb_type), "", "memory", options)
    layer.setCustomProperty(COUNT_KEY, count)
    return _dressed(run, output, style, layer, names)


def raster_look(run: Run, output: str, style: Style, path: Path) -> QDomDocument:
    """A style as QML, for the raster in a file."""
    options = core.QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    statistics = path.with_name(f"{path.name}.aux.xml")
    is_needed = statistics.exists()  # for a CRS that GeoTIFF cannot hold
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # QGIS asks for a histogram of a dry day's band
    try:
        layer = core.QgsRasterLayer(str(path), "", "gdal", options)
    finally:
        gdal.PopErrorHandler()
    look = _dressed(run, output, style, layer, {})
    del layer  # closes the file, and writes its statistics
    if not is_needed:
        statistics.unlink(missing_ok=True)
    return look


def _dressed(
    run: Run, output: str, style: Style, layer: Any, names: Mapping[str, str]
) -> QDomDocument:
    label = run.algorithm.parameterDefinition(output).description()
    (style if isinstance(style, Shown) else Shown(style, label))(layer, names)
    layer.removeCustomProperty(COUNT_KEY)
    note_run(layer, run.title, run.verdict)
    return look_of(layer)


def keep_look(run: Run, look: Look, staged: Path, destination: Path) -> None:
    """Have a style put with a staged file, once the run's verdict is known."""
    run.staging.add_last(lambda: _save_look(run, look(), staged, destination))


def keep_look_in_memory(run: Run, look: Look, layer_id: str) -> None:
    """The same for a temporary layer, which a later step of a model may hand over."""
    if (layer := run.context.getMapLayer(layer_id)) is not None:
        run.staging.add_last(lambda: layer.importNamedStyle(look(), _LOOKS))


def _save_look(run: Run, look: QDomDocument, staged: Path, destination: Path) -> None:
    """A .qml of the user's own, or of another output with the same name, is left alone."""
    ending, old = staged.suffix.lower(), destination.with_suffix(".qml")
    if ending == ".gpkg":
        save_in_geopackage(look, staged)
    elif ending in _WITH_QML:
        # QGIS drops a comment when the user saves a style of their own.
        mark = f"<!-- Written by Kariz for a {ending} file -->\n".encode()
        if run.staging.holds(old.absolute()):
            return
        if old.is_file() and not old.read_bytes().startswith(mark):
            text = tr(
                "“{file}” is not this layer's style from Kariz, so it was kept.", file=old.name
            )
            run.progress.info(text)
        else:
            staged.with_suffix(".qml").write_bytes(mark + look.toString().encode())


def save_in_geopackage(look: QDomDocument, package: Path, table: str = "") -> None:
    """Make a style the default of a table, or else of the first, as QGIS's Save Style does.

    A default that the user has saved stays the default.
    """
    try:
        dataset = ogr.Open(str(package), update=True)
        failed = dataset is None or _add_style(dataset, dataset.GetLayer(table or 0), look)
    except RuntimeError as error:
        raise write_error(package, error) from error
    finally:
        dataset = None  # closes the file
    # OGR does not say when its last transaction fails.
    if failed or count_features(package, "layer_styles", SILENT) < 1:
        raise write_error(package, tr("It was cut short."))


def _add_style(dataset: Any, layer: Any, look: QDomDocument) -> bool:
    """True if it failed."""
    styles = dataset.GetLayerByName("layer_styles") or _new_style_table(dataset)
    if styles is None:
        return True
    rows = [row for row in styles if row["f_table_name"] == layer.GetName()]
    for row in rows:
        if row["styleName"] == _STYLE_NAME:
            styles.DeleteFeature(row.GetFID())
    users_default = any(row["useAsDefault"] and row["styleName"] != _STYLE_NAME for row in rows)
    row = ogr.Feature(styles.GetLayerDefn())
    row["f_table_catalog"] = row["f_table_schema"] = ""
    row["f_table_name"] = layer.GetName()
    row["f_geometry_column"] = layer.GetGeometryColumn()
    row["styleName"] = _STYLE_NAME
    row["styleQML"] = look.toString()
    row["useAsDefault"] = int(not users_default)
    return styles.CreateFeature(row) != ogr.OGRERR_NONE


def _new_style_table(dataset: Any) -> Any:
    styles = dataset.CreateLayer("layer_styles", geom_type=ogr.wkbNone, options=["FID=id"])
    kinds = {"useAsDefault": ogr.OFTInteger, "update_time": ogr.OFTDateTime}
    for name in _STYLE_COLUMNS.split() if styles is not None else ():
        column = ogr.FieldDefn(name, kinds.get(name, ogr.OFTString))
        if name == "useAsDefault":
            column.SetSubType(ogr.OFSTBoolean)
        styles.CreateField(column)
    return styles
