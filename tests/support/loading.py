"""Loading a run's outputs as the desktop does, and reading the layer tree."""

import sys

from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject

from harness.app import run
from support.cases import algorithm
from support.layers import TEMP


def to_project(destination=TEMP):
    """An output that is to be loaded."""
    return QgsProcessingOutputLayerDefinition(str(destination), QgsProject.instance())


def load_outputs(tool, context):
    """By Processing's own code."""
    plugins = f"{QgsApplication.pkgDataPath()}/python/plugins"
    if plugins not in sys.path:
        sys.path.append(plugins)
    from processing.gui.Postprocessing import handleAlgorithmResults

    assert handleAlgorithmResults(tool, context)
    QgsApplication.processEvents()


def loaded(name, **parameters):
    result = run(name, **parameters)
    load_outputs(algorithm(name), result.context)
    return result


def tree():
    """Each top group's name, with its layers' names and whether they can be seen."""
    return [
        (group.name(), [(node.name(), node.isVisible()) for node in group.children()])
        for group in QgsProject.instance().layerTreeRoot().children()
    ]


def legend(layer):
    """The labels that the layer tree shows."""
    if hasattr(layer, "bandCount"):
        return [label for label, _ in layer.renderer().legendSymbologyItems()]
    return [item.label() for item in layer.renderer().legendSymbolItems()]
