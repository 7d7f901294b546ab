"""How output layers look when they load."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis import core
from qgis.PyQt.QtGui import QColor

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.compat import LINE, POINT, POLYGON, START_AND_END_FIELDS, first_known
from ..framework.legends import Scale, class_labels, round_breaks, shades, symmetric_breaks
from ..framework.palettes import DIVERGING, HEAT, RED, SEQUENTIAL
from .loading import ANSWER, OTHER, SECOND, SETTING_KEY, Shown, Style, style_on_load
from .overlays import CROWD, feature_count, stations_style

__all__ = ["ANSWER", "OTHER", "SECOND", "Style", "style_on_load"]

Classes = Mapping[Any, tuple[str, str]]
"""A label and a colour for each value."""


def shown(style: Style | None, name: str, rank: int = OTHER, also: Sequence[Shown] = ()) -> Shown:
    """A style with the layer's name and rank, and further views of the same data."""
    return Shown(style, name, rank, tuple(also))


def graduated(
    column: str, values: Array, colours: Sequence[str] = SEQUENTIAL, unit: str = ""
) -> Style:
    """Classes with round limits, that each hold about the same number of features."""
    return classed(column, round_breaks(values, len(colours)), colours, unit)


def diverging(column: str, values: Array, unit: str = "") -> Style:
    """Classes that are symmetric about zero; for values of one sign, shades of its colour."""
    finite = values[np.isfinite(values)]
    if len(finite) and (finite.min() > 0 or finite.max() < 0):
        middle = len(DIVERGING) // 2
        half = DIVERGING[middle:] if finite.min() > 0 else DIVERGING[: middle + 1]
        return graduated(column, values, half, unit=unit)
    return classed(column, symmetric_breaks(values), DIVERGING, unit)


def zscores() -> Style:
    """Leave-one-out z-scores."""
    return classed("zscore", [-1e300, -2, -1, -0.5, 0.5, 1, 2, 1e300], DIVERGING)


def categories(column: str, classes: Classes) -> Style:
    """A colour for each value of a column."""

    def apply(layer: Any, names: Mapping[str, str]) -> None:
        if layer.isSpatial():
            entries = [
                core.QgsRendererCategory(value, _symbol(layer, colour), label)
                for value, (label, colour) in classes.items()
            ]
            layer.setRenderer(core.QgsCategorizedSymbolRenderer(names.get(column, column), entries))

    return apply


def plain(colour: str, opacity: float = 1.0) -> Style:
    """One colour for every feature."""

    def apply(layer: Any, _: Mapping[str, str]) -> None:
        symbol = _symbol(layer, colour)
        if layer.geometryType() == LINE:
            symbol = core.QgsLineSymbol.createSimple({"color": colour, "width": "0.35"})
        layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))
        layer.setOpacity(opacity)

    return apply


def hatched(colour: str) -> Style:
    """Polygons that leave the map under them readable."""

    def apply(layer: Any, _: Mapping[str, str]) -> None:
        outline = {"style": "no", "outline_color": colour, "outline_width": "0.4"}
        symbol = core.QgsFillSymbol.createSimple(outline)
        lines = core.QgsLinePatternFillSymbolLayer()  # Qt's own patterns print as a flat tint
        lines.setSubSymbol(core.QgsLineSymbol.createSimple({"color": colour, "width": "0.15"}))
        lines.setDistance(1.4)
        symbol.insertSymbolLayer(0, lines)
        layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))

    return apply


def temporal(style: Style) -> Style:
    """A style, with `time_from` and `time_to` set up for the Temporal Controller.

    While that is off, the latest time of each place is drawn on top.
    """

    def apply(layer: Any, names: Mapping[str, str]) -> None:
        style(layer, names)
        if (renderer := layer.renderer()) is not None:
            start = core.QgsExpression.quotedColumnRef(names["time_from"])
            order = [core.QgsFeatureRequest.OrderByClause(start), *renderer.orderBy().list()]
            renderer.setOrderBy(core.QgsFeatureRequest.OrderBy(order))
            renderer.setOrderByEnabled(True)
        properties = layer.temporalProperties()
        properties.setMode(START_AND_END_FIELDS)
        properties.setStartField(names["time_from"])
        properties.setEndField(names["time_to"])
        properties.setIsActive(True)

    return apply


def marked(colour: str) -> Style:
    """A few places that must stand out: a large star on each, whatever its geometry."""

    def apply(layer: Any, _: Mapping[str, str]) -> None:
        star = {"name": "star", "size": "7", "color": colour, "outline_color": "#222222"}
        symbol = core.QgsMarkerSymbol.createSimple(star)
        if layer.geometryType() != POINT:
            centre = {"geometryModifier": "point_on_surface($geometry)", "SymbolType": "Marker"}
            generator = core.QgsGeometryGeneratorSymbolLayer.create(centre)
            generator.setSubSymbol(symbol)
            symbol = core.QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.changeSymbolLayer(0, generator)
        layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))

    return apply


def labelled(style: Style, column: str, distance: float = 1.5) -> Style:
    """A style, with a field written at a distance in mm from each feature."""

    def apply(layer: Any, names: Mapping[str, str]) -> None:
        style(layer, names)
        settings = _labels(names.get(column, column), 9 if feature_count(layer) <= 60 else 6.5)
        settings.dist = distance
        layer.setLabeling(core.QgsVectorLayerSimpleLabeling(settings))
        layer.setLabelsEnabled(True)

    return apply


def stations(doubt_column: str, name_column: str, any_doubtful: bool) -> Style:
    """Dots that belong on every map of a run. Where `doubt_column` is 1, a red star and a name."""

    def apply(layer: Any, names: Mapping[str, str]) -> None:
        stations_style(layer, names)
        if any_doubtful:
            star = {"name": "star", "size": "5", "color": RED, "outline_color": "#ffffff"}
            entries = [
                core.QgsRendererCategory(0, layer.renderer().symbol().clone(), tr("Stations")),
                core.QgsRendererCategory(
                    1, core.QgsMarkerSymbol.createSimple(star), tr("Doubtful value")
                ),
            ]
            layer.setRenderer(core.QgsCategorizedSymbolRenderer(names[doubt_column], entries))
        layer.setCustomProperty(SETTING_KEY, True)

    return labelled(apply, name_column)


def contours(column: str) -> Style:
    """Thin dark lines, with their level written on them. Short rings stay unlabelled."""

    def apply(layer: Any, names: Mapping[str, str]) -> None:
        if not layer.isSpatial():
            return
        symbol = core.QgsLineSymbol.createSimple({"color": "#333333", "width": "0.22"})
        layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))
        settings = _labels(names.get(column, column), 7.5)
        placements = first_known("Qgis.LabelPlacement", "QgsPalLayerSettings.Placement")
        settings.placement = placements.Line
        sides = first_known("Qgis.LabelLinePlacementFlag", "QgsLabeling.LinePlacementFlag")
        settings.lineSettings().setPlacementFlags(sides.OnLine)
        settings.thinningSettings().setMinimumFeatureSize(18)  # mm, as is the next
        settings.repeatDistance = 130
        layer.setLabeling(core.QgsVectorLayerSimpleLabeling(settings))
        layer.setLabelsEnabled(True)

    return apply


def _labels(field: str, size: float) -> core.QgsPalLayerSettings:
    """A field's values, with a white halo."""
    halo = core.QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    text = core.QgsTextFormat()
    text.setBuffer(halo)
    text.setSize(size)
    settings = core.QgsPalLayerSettings()
    settings.fieldName = field
    settings.setFormat(text)
    return settings


def ramp(
    low: float, high: float, colours: Sequence[str] = SEQUENTIAL, unit: str = "", band: int = 1
) -> Style:
    """A band of a raster on a continuous scale that holds all its values."""
    return scaled(Scale.between(low, high), colours, unit, band)


def stretched(
    values: Array, colours: Sequence[str] = SEQUENTIAL, unit: str = "", band: int = 1
) -> Style:
    """A raster's scale over the middle 96% of its values, with the clipped ends marked."""
    return scaled(Scale.stretched(values), colours, unit, band)


def scaled(scale: Scale, colours: Sequence[str], unit: str = "", band: int = 1) -> Style:
    """A band of a raster on this scale."""
    return _shaded(band, scale.ticks, scale.labels(unit), colours)


def probability(colours: Sequence[str] = HEAT, band: int = 1) -> Style:
    """A band of probabilities from 0 to 1, with a legend in per cent. Rare events show too."""
    steps = (0, 5, 10, 25, 50, 75, 100)
    return _shaded(band, [step / 100 for step in steps], [f"{step}%" for step in steps], colours)


def _shaded(
    band: int, stops: Sequence[float], labels: Sequence[str], colours: Sequence[str]
) -> Style:
    def apply(layer: Any, _: Mapping[str, str]) -> None:
        steps = zip(stops, map(QColor, shades(colours, len(stops))), labels)
        function = core.QgsColorRampShader(stops[0], stops[-1])
        function.setColorRampItemList([function.ColorRampItem(*step) for step in steps])
        function.setSourceColorRamp(function.createColorRamp())
        legend = core.QgsColorRampLegendNodeSettings()
        legend.setUseContinuousLegend(False)  # the continuous one labels its two ends only
        function.setLegendSettings(legend)
        shader = core.QgsRasterShader()
        shader.setRasterShaderFunction(function)
        # The layer connects its own provider. In a background run, PyQt can take a provider that
        # Python asks for to be an earlier one at the same address, and so deleted.
        renderer = core.QgsSingleBandPseudoColorRenderer(None, band, shader)
        renderer.setClassificationMin(stops[0])
        renderer.setClassificationMax(stops[-1])
        layer.setRenderer(renderer)

    return apply


def raster_classes(classes: Classes) -> Style:
    """A colour for each value of a raster."""

    def apply(layer: Any, _: Mapping[str, str]) -> None:
        renderer = core.QgsPalettedRasterRenderer
        entries = [renderer.Class(v, QColor(c), label) for v, (label, c) in classes.items()]
        layer.setRenderer(renderer(None, 1, entries))  # as in `_shaded`

    return apply


def classed(column: str, breaks: Sequence[float], colours: Sequence[str], unit: str = "") -> Style:
    """A class between each break and the next. The first and last breaks are not shown."""

    def apply(layer: Any, names: Mapping[str, str]) -> None:
        if not layer.isSpatial() or not len(breaks):
            return
        limits = [float(limit) for limit in breaks]
        classes = zip(
            limits, limits[1:], shades(colours, len(limits) - 1), class_labels(limits, unit)
        )
        ranges = [
            core.QgsRendererRange(low, high, _symbol(layer, colour), label)
            for low, high, colour, label in classes
        ]
        renderer = core.QgsGraduatedSymbolRenderer(names.get(column, column), ranges)
        # Large polygons first, so that nested ones stay visible.
        by_area = core.QgsFeatureRequest.OrderByClause("area($geometry)", False)
        renderer.setOrderBy(core.QgsFeatureRequest.OrderBy([by_area]))
        renderer.setOrderByEnabled(layer.geometryType() == POLYGON)
        layer.setRenderer(renderer)

    return apply


def _symbol(layer: Any, colour: str) -> core.QgsSymbol:
    is_crowded = feature_count(layer) > CROWD
    if layer.geometryType() == LINE:
        # A dark edge keeps a river visible over a catchment of its own colour.
        edge, width = ("0.6", "0.48") if feature_count(layer) > 5 * CROWD else ("1.05", "0.75")
        ends = {"capstyle": "round", "joinstyle": "round"}
        symbol = core.QgsLineSymbol.createSimple({"color": "#333333", "width": edge, **ends})
        symbol.appendSymbolLayer(
            core.QgsSimpleLineSymbolLayer.create({"color": colour, "width": width, **ends})
        )
        symbol.symbolLayer(0).setLocked(True)
        return symbol
    outline = {"outline_color": "#555555", "outline_width": "0.05" if is_crowded else "0.15"}
    if layer.geometryType() == POINT:
        size = "2" if is_crowded else "2.8"
        return core.QgsMarkerSymbol.createSimple({"color": colour, "size": size, **outline})
    return core.QgsFillSymbol.createSimple({"color": colour, **outline})
