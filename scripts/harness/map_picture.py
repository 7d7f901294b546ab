"""A picture of some layers, as QGIS draws them, with their legend."""

from qgis import core
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

from kariz.algorithms.io.loading import layer_node


def draw_map(layers, boundary, path):
    """The layers, from the top down, over the boundary."""
    layout = core.QgsPrintLayout(core.QgsProject.instance())
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(235, 125))
    view, legend = core.QgsLayoutItemMap(layout), core.QgsLayoutItemLegend(layout)
    view.attemptSetSceneRect(QRectF(0, 0, 165, 125))
    view.setLayers([*layers, boundary])
    view.zoomToExtent(boundary.extent().buffered(3000))
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in layers:
        legend.model().rootGroup().addChildNode(layer_node(layer, True))
    for part in (core.QgsLegendStyle.Subgroup, core.QgsLegendStyle.SymbolLabel):
        legend.setStyleFont(part, QFont("Noto Sans", 9))
    legend.attemptMove(core.QgsLayoutPoint(165, 4))
    for item in (view, legend):
        layout.addLayoutItem(item)
    core.QgsLayoutExporter(layout).renderPageToImage(0, dpi=104).save(str(path))
