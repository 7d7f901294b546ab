"""The five studies as model-builder chains, read from `models/`."""

from __future__ import annotations

from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ..engine.runtime.messages import translated
from .base import group_titles, icon_path
from .framework.settings import PLUGIN_FOLDER


class Chain(QgsProcessingModelAlgorithm):
    """A shipped model, with an id that stays the same and labels in the user's language."""

    def __init__(self, name: str, title: str, help_text: str) -> None:
        super().__init__()
        self._name, self._title, self._help = name, title, help_text
        self.fromFile(str(PLUGIN_FOLDER / "models" / f"{name}.model3"))
        for parameter in self.parameterDefinitions():
            parameter.setDescription(translated(parameter.description()))
            parameter.setHelp(translated(parameter.help()))

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return self._title

    def shortHelpString(self) -> str:
        return self._help

    def groupId(self) -> str:
        return "studies"

    def group(self) -> str:
        return group_titles()["studies"]

    def svgIconPath(self) -> str:
        return icon_path("kariz")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Chain:
        return Chain(self._name, self._title, self._help)
