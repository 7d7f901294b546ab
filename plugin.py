"""What QGIS loads: the Processing provider, and on the desktop the menu and toolbar."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import KarizProvider


class KarizPlugin:
    """The plugin. qgis_process calls `initProcessing` alone."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: KarizProvider | None = None
        self.menu: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = KarizProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.refreshAlgorithms()  # now the chains can find their steps

    def initGui(self) -> None:
        from .ui.menu import Menu

        self.initProcessing()
        self.menu = Menu(self.iface, self.provider)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider = self.menu = None
