"""The five studies as model-builder chains, read from `models/`."""

from __future__ import annotations

from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ..engine.messages import tr, translated
from .base import group_titles, icon_path
from .settings import PLUGIN_FOLDER


def chain_texts() -> dict[str, tuple[str, str]]:
    """The title and the help of each chain, by its id."""
    return {
        "lowflowstudy": (
            tr("Low flows to rivers"),
            tr(
                "Nests the sub-catchments, computes Q7 at each gauge, and maps it on the rivers "
                "by Top-Kriging."
            ),
        ),
        "raingaugestudy": (
            tr("Rainfall records to a redesigned network"),
            tr("Fits the rainfall variogram, evaluates the present network, and redesigns it."),
        ),
        "sedimentstudy": (
            tr("Sediment profile"),
            tr(
                "Fits a model along the river, extends it to cokriging with discharge, and marks "
                "the best place for a new station."
            ),
        ),
        "riskstudy": (
            tr("Samples to a validated risk map"),
            tr(
                "Runs Gaussian and indicator simulation, validates both at held-out points, and "
                "maps the risk from both."
            ),
        ),
        "landcoverstudy": (
            tr("Land cover to local effects"),
            tr(
                "Computes land-cover shares round the stations, fits ST-GWR, and tests its "
                "residuals with Moran's I. Name the predictors as lc_farm;lc_urban."
            ),
        ),
    }


class Chain(QgsProcessingModelAlgorithm):
    """A shipped model, with an id that stays the same and labels in the user's language."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.fromFile(str(PLUGIN_FOLDER / "models" / f"{name}.model3"))
        for parameter in self.parameterDefinitions():
            parameter.setDescription(translated(parameter.description()))
            parameter.setHelp(translated(parameter.help()))

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return chain_texts()[self._name][0]

    def shortHelpString(self) -> str:
        return chain_texts()[self._name][1]

    def groupId(self) -> str:
        return "studies"

    def group(self) -> str:
        return group_titles()["studies"]

    def svgIconPath(self) -> str:
        return icon_path("kariz")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Chain:
        return Chain(self._name)
