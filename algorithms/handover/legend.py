"""The legend of a printed map. Lengths are millimetres on the page."""

from __future__ import annotations

from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor

from ..framework.compat import first_known, set_font
from ..framework.settings import right_to_left
from ..io.loading import names_its_band
from ..report.prose import DIRECTION_MARKS
from .lettering import font_of, printable
from .sheets import MapSheet

_LINE_LETTERS = 30
_SIZES = ((8.5, 4, 2.2), (8, 3.2, 1.2), (7, 2.6, 0.7), (6, 2, 0.4))
"""Ever tighter: the text in points, a symbol's height, and the gap above it."""


def add_legend(layout: Any, view: Any, sheet: MapSheet, box: QRectF) -> bool:
    """Put the legend in a box, the subject first. False if it is too long at any size."""
    legend = core.QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in sorted(sheet.layers, key=lambda own: own is not sheet.subject):
        _add_layer(legend.model(), layer, _short_name(layer.name(), sheet.title))
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(0.5)
    legend.setResizeToContents(False)
    legend.attemptSetSceneRect(box)
    layout.addLayoutItem(legend)
    for size in _SIZES:
        _set_size(legend, *size)
        context = core.QgsLayoutUtils.createRenderContextForLayout(layout, None)
        renderer = core.QgsLegendRenderer(legend.model(), legend.legendSettings())
        if renderer.minimumSize(context).height() <= box.height():
            return True
    return False


def _short_name(name: str, title: str) -> str:
    """“Contours: Rain (mm)” and “Rain (mm): contours” are “Contours” on the map of “Rain (mm)”."""
    parts = DIRECTION_MARKS.sub("", name).split(": ")
    own = [part for part in parts if part not in DIRECTION_MARKS.sub("", title)]
    if len(parts) == 2 and len(own) == 1:
        return own[0][0].upper() + own[0][1:]
    return name


def _add_layer(model: Any, layer: Any, name: str) -> None:
    node = model.rootGroup().addLayer(layer)
    node.setCustomProperty("legend/title-label", printable(name, _LINE_LETTERS))
    rows = model.layerLegendNodes(node)
    labels = [row.data(Qt.ItemDataRole.DisplayRole) or "" for row in rows]
    if names_its_band(layer):
        core.QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, len(rows))))
    elif len(rows) > 1:
        for index, label in enumerate(labels):
            wrapped = printable(label, _LINE_LETTERS)
            core.QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, index, wrapped)
    if any(labels) and (len(rows) == 1 or labels[0] == name):  # such as “Stations”: no heading
        core.QgsLegendRenderer.setNodeLegendStyle(node, _parts().Hidden)
    model.refreshLayerLegend(node)


def _parts() -> Any:
    return first_known("Qgis.LegendComponent", "QgsLegendStyle.Style")


def _set_size(legend: Any, points: float, symbol: float, gap: float) -> None:
    parts = _parts()
    for part in (parts.Subgroup, parts.SymbolLabel):
        set_font(legend.rstyle(part), font_of(points, part == parts.Subgroup), QColor("#000000"))
        if right_to_left():
            legend.rstyle(part).setAlignment(Qt.AlignmentFlag.AlignRight)
    if right_to_left():
        legend.setSymbolAlignment(Qt.AlignmentFlag.AlignRight)
    legend.setSymbolHeight(symbol)
    legend.setStyleMargin(parts.Symbol, core.QgsLegendStyle.Side.Top, gap)
