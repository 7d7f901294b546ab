"""How output layers look when they load."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Callable

import numpy as np
from qgis import core
from qgis.PyQt.QtGui import QColor

from ...engine.runtime.arrays import Array
from ..framework.compat import LINE, POINT, POLYGON, START_AND_END_FIELDS
from ..framework.palettes import DIVERGING, SEQUENTIAL

Style = Callable[[Any, Mapping[str, str]], None]
"""Styles a layer, given the name that each of our columns got in it."""
Classes = Mapping[Any, tuple[str, str]]
"""A label and a colour for each value."""


class _Styler(core.QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style, names: Mapping[str, str]) -> None:
        super().__init__()
        self._style, self._names = style, names

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._style(layer, self._names)
        layer.triggerRepaint()


# A post-processor stops working when Python's last reference to it goes.
_stylers: list[_Styler] = []


def style_on_load(
    context: core.QgsProcessingContext,
    layer: str,
    style: Style | None,
    names: Mapping[str, str],
    geometry: Any = None,
) -> None:
    """Have QGIS apply the style if it loads this output, with points on top and rasters below."""
    if style is not None and context.willLoadLayerOnCompletion(layer):
        details = context.layerToLoadOnCompletionDetails(layer)
        _stylers.append(_Styler(style, names))
        details.setPostProcessor(_stylers[-1])
        details.layerSortKey = {POLYGON: 1, LINE: 2, POINT: 3}.get(geometry, 0)  # from QGIS 3.32


def graduated(column: str, values: Array, colours: Sequence[str] = SEQUENTIAL) -> Style:
    """Classes that each hold about the same number of features."""
    known = values[np.isfinite(values)]
    shares = np.linspace(0, 1, len(colours) + 1)
    return _classed(column, np.unique(np.quantile(known, shares)) if len(known) else known, colours)


def diverging(column: str, values: Array) -> Style:
    """Classes that are symmetric about zero."""
    size = np.abs(values[np.isfinite(values)])
    inner = np.quantile(size, [1 / 7, 3 / 7, 5 / 7, 1]) if len(size) else size
    return _classed(column, np.unique(np.concatenate([-inner, inner])), DIVERGING)


def zscores() -> Style:
    """Leave-one-out z-scores."""
    return _classed("zscore", np.array([-1e3, -2, -1, -0.5, 0.5, 1, 2, 1e3]), DIVERGING)


def categories(column: str, classes: Classes) -> Style:
    """A colour for each value of a column."""

    def apply(layer: Any, names: Mapping[str, str]) -> None:
        if layer.isSpatial():
            entries = [
                core.QgsRendererCategory(value, _symbol(layer, colour), label)
                for value, (label, colour) in classes.items()
            ]
            layer.setRenderer(core.QgsCategorizedSymbolRenderer(names[column], entries))

    return apply


def plain(colour: str, opacity: float = 1.0) -> Style:
    """One colour for every feature."""

    def apply(layer: Any, _: Mapping[str, str]) -> None:
        layer.setRenderer(core.QgsSingleSymbolRenderer(_symbol(layer, colour)))
        layer.setOpacity(opacity)

    return apply


def hatched(colour: str) -> Style:
    """Polygons that leave the map under them readable."""

    def apply(layer: Any, _: Mapping[str, str]) -> None:
        lines = {"style": "b_diagonal", "color": colour, "outline_color": colour}
        symbol = core.QgsFillSymbol.createSimple({**lines, "outline_width": "0.4"})
        layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))

    return apply


def temporal(style: Style) -> Style:
    """A style, with `time_from` and `time_to` set up for the Temporal Controller."""

    def apply(layer: Any, names: Mapping[str, str]) -> None:
        style(layer, names)
        properties = layer.temporalProperties()
        properties.setMode(START_AND_END_FIELDS)
        properties.setStartField(names["time_from"])
        properties.setEndField(names["time_to"])
        properties.setIsActive(True)

    return apply


def ramp(low: float, high: float, colours: Sequence[str] = SEQUENTIAL) -> Style:
    """The first band of a raster on a continuous scale."""
    high = high if high > low else low + 1

    def apply(layer: Any, _: Mapping[str, str]) -> None:
        steps = zip(np.linspace(low, high, len(colours)).tolist(), colours)
        items = [core.QgsColorRampShader.ColorRampItem(v, QColor(c), f"{v:.4g}") for v, c in steps]
        function = core.QgsColorRampShader(low, high)
        function.setColorRampItemList(items)
        function.setSourceColorRamp(function.createColorRamp())
        shader = core.QgsRasterShader()
        shader.setRasterShaderFunction(function)
        renderer = core.QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    return apply


def stretched(values: Array, colours: Sequence[str] = SEQUENTIAL) -> Style:
    """A raster's scale over the middle 96% of its values."""
    known = values[:: 1 + len(values) // 200_000]
    known = known[np.isfinite(known)]
    low, high = np.quantile(known, [0.02, 0.98]).tolist() if len(known) else (0.0, 1.0)
    return ramp(low, high, colours)


def raster_classes(classes: Classes) -> Style:
    """A colour for each value of a raster."""

    def apply(layer: Any, _: Mapping[str, str]) -> None:
        renderer = core.QgsPalettedRasterRenderer
        entries = [renderer.Class(v, QColor(c), label) for v, (label, c) in classes.items()]
        layer.setRenderer(renderer(layer.dataProvider(), 1, entries))

    return apply


def _classed(column: str, breaks: Array, colours: Sequence[str]) -> Style:
    limits = breaks.tolist() * (2 if len(breaks) == 1 else 1)
    shades = np.linspace(0, len(colours) - 1, max(len(limits) - 1, 0)).round().astype(int)

    def apply(layer: Any, names: Mapping[str, str]) -> None:
        if not layer.isSpatial() or not limits:
            return
        ranges = []
        for index, (low, high) in enumerate(zip(limits, limits[1:])):
            label = f"{low:.4g} … {high:.4g}"
            if len(limits) > 2 and index in (0, len(limits) - 2):
                label = f"≤ {high:.4g}" if index == 0 else f"> {low:.4g}"
            ranges.append(
                core.QgsRendererRange(low, high, _symbol(layer, colours[shades[index]]), label)
            )
        renderer = core.QgsGraduatedSymbolRenderer(names[column], ranges)
        # Large polygons first, so that nested ones stay visible.
        by_area = core.QgsFeatureRequest.OrderByClause("area($geometry)", False)
        renderer.setOrderBy(core.QgsFeatureRequest.OrderBy([by_area]))
        renderer.setOrderByEnabled(layer.geometryType() == POLYGON)
        layer.setRenderer(renderer)
        if layer.geometryType() == POLYGON:  # older QGIS may load them on top of their rivers
            layer.setOpacity(0.6)

    return apply


def _symbol(layer: Any, colour: str) -> core.QgsSymbol:
    if layer.geometryType() == LINE:
        # A dark edge keeps a river visible over a catchment of its own colour.
        ends = {"capstyle": "round", "joinstyle": "round"}
        symbol = core.QgsLineSymbol.createSimple({"color": "#333333", "width": "1.05", **ends})
        symbol.appendSymbolLayer(
            core.QgsSimpleLineSymbolLayer.create({"color": colour, "width": "0.75", **ends})
        )
        symbol.symbolLayer(0).setLocked(True)
        return symbol
    properties = {"color": colour, "outline_color": "#555555", "outline_width": "0.15"}
    if layer.geometryType() == POINT:
        return core.QgsMarkerSymbol.createSimple({**properties, "size": "2.8"})
    return core.QgsFillSymbol.createSimple(properties)
