"""Copying layers, with their styles, into the folder of a hand-over."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis import core

from ...engine.runtime.errors import CancelledError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.compat import POINT, POLYGON
from ..framework.disk import write_error
from ..framework.run import Run
from ..io import styles
from ..io.loading import NAME_KEY, OTHER, RANK_KEY
from ..io.overlays import boundary_style, stations_style
from ..io.rasters import gdal_errors
from ..io.saved_styles import copy_look, look_of, save_in_geopackage
from ..io.verifying import verify_layer

_RESERVED = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)
_LONGEST_NAME = 60  # letters: Windows allows a whole path 260


@dataclass(frozen=True)
class LayerCopy:
    """A layer that reads from the new folder, and whether it is part of the first map.

    `position` is its place among the layers as they were given, which orders the other maps.
    """

    layer: core.QgsMapLayer
    ticked: bool
    position: int


class FileNames:
    """Names in one folder that every system accepts, and that differ in more than their case."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._taken: set[str] = set()

    def free(self, title: str, ending: str) -> Path:
        """A new path, named after a title."""
        words = re.findall(r"[\w-]+", title)
        while len("_".join(words)) > _LONGEST_NAME and len(words) > 3:
            del words[-3]  # the last words tell a run's layers apart
        stem = "_".join(words)[:_LONGEST_NAME] or "layer"
        stem += "_" * bool(_RESERVED.fullmatch(stem))
        names = (stem + f"_{count}" * (count > 1) for count in range(1, len(self._taken) + 2))
        name = next(own for own in names if (own + ending).casefold() not in self._taken)
        self._taken.add((name + ending).casefold())
        return self._folder / (name + ending)


def copy_layers(run: Run, layers: Sequence[core.QgsMapLayer], folder: Path) -> list[LayerCopy]:
    """The copies, in the order in which they are drawn from the top. Views share one file."""
    folder.mkdir()
    names = FileNames(folder)
    files: dict[str, Path] = {}
    copies = []
    for index, layer in enumerate(layers):
        progress = run.progress.part(0.4 * index / len(layers), 0.4 * (index + 1) / len(layers))
        is_vector = isinstance(layer, core.QgsVectorLayer)
        if not (is_vector or layer.providerType() == "gdal"):
            text = tr("“{name}” is not a layer of data, so it was left out.", name=layer.name())
            run.warn(text)
            continue
        if layer.isSpatial() and not layer.crs().isValid():
            run.warn(tr("“{name}” has no CRS, so it is on no map.", name=layer.name()))
        project = run.context.project()
        node = None if project is None else project.layerTreeRoot().findLayer(layer.id())
        title = layer.name() if node is not None else _saved_name(layer)
        source = layer.id() if layer.providerType() == "memory" else layer.source()
        if is_new := source not in files:
            files[source] = names.free(title, ".gpkg" if is_vector else ".tif")
            (_write_vector if is_vector else _write_raster)(layer, files[source], progress)
        copy = _opened(layer, files[source], title, in_project=node is not None)
        if is_new:
            _save_style(copy, files[source])
        is_answer = int(layer.customProperty(RANK_KEY, 0)) != OTHER
        is_ticked = is_answer if node is None else node.itemVisibilityChecked()
        copies.append(LayerCopy(copy, is_ticked, index))
        progress.update(1.0)
    return sorted(copies, key=lambda own: _depth(own.layer))


def _saved_name(layer: Any) -> str:
    """The name in a file's style, or else its table's: Processing names a layer after its file."""
    parts = core.QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return layer.customProperty(NAME_KEY) or parts.get("layerName") or layer.name()


def _depth(layer: Any) -> int:
    """Points, lines, outlines, filled polygons, rasters, and then tables."""
    if not isinstance(layer, core.QgsVectorLayer):
        return 4
    if layer.geometryType() == POLYGON:
        return 2 if layer.renderer().type() == "singleSymbol" else 3
    return int(layer.geometryType() != POINT) if layer.isSpatial() else 5


def _write_vector(layer: core.QgsVectorLayer, path: Path, progress: Progress) -> None:
    options = core.QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    if layer.fields().lookupField("fid") not in (-1, *layer.primaryKeyAttributes()):
        options.layerOptions = ["FID=row_id"]  # a field named fid need not be a key
    feedback = core.QgsFeedback()
    feedback.progressChanged.connect(lambda done: relay(progress, done / 100, feedback))
    options.feedback = feedback
    write = core.QgsVectorFileWriter.writeAsVectorFormatV3
    error, cause, *_ = write(layer, str(path), layer.transformContext(), options)
    progress.check()
    if error != core.QgsVectorFileWriter.WriterError.NoError:
        raise write_error(path, cause)
    request = core.QgsFeatureRequest().setNoAttributes()
    verify_layer(path, sum(1 for _ in layer.getFeatures(request)), progress)


def _write_raster(layer: core.QgsRasterLayer, path: Path, progress: Progress) -> None:
    options = ["COMPRESS=DEFLATE", "ZLEVEL=1", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"]
    try:
        with gdal_errors(path):
            gdal.Translate(
                str(path),
                layer.source().partition("|")[0],
                format="GTiff",
                outputSRS=layer.crs().toWkt(layer.crs().WktVariant.WKT_PREFERRED_GDAL) or None,
                creationOptions=options,
                callback=lambda done, *_: relay(progress, done),
            )
    finally:
        progress.check()


def relay(progress: Progress, fraction: float, feedback: Any = None) -> int:
    """Pass on the progress of a library, whose callback must not raise. 0 tells it to stop."""
    try:
        progress.update(fraction)
    except CancelledError:
        if feedback is not None:
            feedback.cancel()
        return 0
    return 1


def _opened(original: Any, path: Path, title: str, in_project: bool) -> core.QgsMapLayer:
    """The copy, with its original's style. A file that never had one gets a sober one."""
    is_vector = isinstance(original, core.QgsVectorLayer)
    kind = core.QgsVectorLayer if is_vector else core.QgsRasterLayer
    layer = kind(str(path), title, "ogr" if is_vector else "gdal", kind.LayerOptions(False))
    if not layer.isSpatial():
        return layer
    layer.setCrs(original.crs())
    copy_look(original, layer)
    for band in () if is_vector else range(1, layer.bandCount() + 1):  # which no style holds
        layer.dataProvider().setUserNoDataValue(
            band, original.dataProvider().userNoDataValues(band)
        )
    is_foreign = RANK_KEY not in original.customPropertyKeys()
    if is_vector and is_foreign and layer.renderer().type() == "singleSymbol":
        # A boundary in QGIS's default colours would hide the map under it.
        if layer.geometryType() == POLYGON and layer.opacity() == 1 and _is_filled(layer):
            boundary_style(layer, {})
        elif layer.geometryType() == POINT and not in_project:
            stations_style(layer, {})
    elif not is_vector and not in_project and layer.renderer().type() == "singlebandgray":
        band = layer.dataProvider().bandStatistics(1)
        styles.ramp(band.minimumValue, band.maximumValue)(layer, {})
    return layer


def _is_filled(layer: core.QgsVectorLayer) -> bool:
    symbol = layer.renderer().symbol()
    fills = (part.properties().get("style") for part in symbol.symbolLayers())
    return "solid" in fills and symbol.opacity() * symbol.color().alphaF() == 1


def _save_style(layer: core.QgsMapLayer, path: Path) -> None:
    if isinstance(layer, core.QgsRasterLayer):
        path.with_suffix(".qml").write_text(look_of(layer).toString(), encoding="utf-8")
    elif layer.isSpatial():
        save_in_geopackage(look_of(layer), path)
