"""The plugin's menu and toolbar button."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import Any, Callable

from qgis.core import Qgis, QgsLayerTreeGroup, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QDialog, QMenu

from ..algorithms.base import icon_path
from ..algorithms.framework.manual import page_url
from ..algorithms.io.loading import NAME_KEY, hide_band_name, poor_verdict_listeners
from ..algorithms.provider import chain_texts
from ..engine.runtime.messages import tr
from .components import ComponentsDialog
from .installer import is_installed
from .preferences import PreferencesDialog
from .results import (
    chosen_group,
    handover_inputs,
    name_last_report,
    open_in_model_builder,
    results_list,
)
from .start import sample
from .start.dialog import StartDialog
from .start.questions import questions
from .widgets import open_algorithm, open_url

_ON_TOOLBAR = ("start", "variogram")


class Menu:
    """Owns the actions, and the dialogs that they open."""

    def __init__(self, iface: Any, provider: Any) -> None:
        self._iface, self._provider = iface, provider
        self._dialogs: list[QDialog] = []
        self.tool: Any = None
        self.actions: dict[str, QAction] = {}
        self._add_actions()
        poor_verdict_listeners.append(self._warn_of_verdict)
        QgsProject.instance().layersAdded.connect(self._tidy_legends)
        results_list().resultAdded.connect(name_last_report)
        # From QGIS 3.32, a group's own menu can be added to.
        self._tree_menu = getattr(iface.layerTreeView(), "contextMenuAboutToShow", None)
        if self._tree_menu is not None:
            self._tree_menu.connect(self._extend_tree_menu)

    def remove(self) -> None:
        """Close the dialogs, and take the actions out of QGIS."""
        for dialog in self._dialogs:
            if not sip.isdeleted(dialog):
                dialog.close()
        self._remove_actions()
        poor_verdict_listeners.remove(self._warn_of_verdict)
        QgsProject.instance().layersAdded.disconnect(self._tidy_legends)
        results_list().resultAdded.disconnect(name_last_report)
        if self._tree_menu is not None:
            self._tree_menu.disconnect(self._extend_tree_menu)

    def open_variogram(self) -> QDialog:
        """The variogram dialog, or the offer to install what it lacks."""
        if not (is_installed("pyqtgraph") and is_installed("scipy")):
            return self.open_components()
        from .variogram.dialog import VariogramDialog

        return self._show(VariogramDialog(self._iface.activeLayer(), self._iface.mainWindow()))

    def open_reading(self) -> QDialog:
        """The window that shows how a file of records is read."""
        from .reading.dialog import ReadingDialog

        return self._show(ReadingDialog(self._iface.activeLayer(), self._iface.mainWindow()))

    def open_components(self) -> QDialog:
        """What is installed, and the offer to install the rest."""
        return self._show(ComponentsDialog(self._iface.mainWindow()))

    def open_preferences(self) -> QDialog:
        """The language and numba."""
        dialog = PreferencesDialog(self._iface.mainWindow())
        dialog.accepted.connect(self._apply_preferences)
        return self._show(dialog)

    def open_sample(self) -> None:
        """Start a new project with the sample basin, which is made the first time."""
        sample.open_project(self._iface)

    def open_start(self) -> QDialog:
        """The studies as questions."""
        return self._show(StartDialog(questions(), self.open_tool, self._iface.mainWindow()))

    def open_tool(self, name: str, with_sample: bool) -> bool:
        """A tool's own dialog, empty or filled with the sample project. False if declined."""
        if with_sample and not (sample.is_open() or sample.open_project(self._iface)):
            return False
        inputs = sample.tool_inputs(name, sample.sample_folder()) if with_sample else {}
        self.tool = open_algorithm(f"kariz:{name}", inputs)
        return True

    def open_handover(self) -> None:
        """The hand-over, filled with the group that is selected, or else with the last run's."""
        group = chosen_group(self._iface.layerTreeView().currentNode())
        self.tool = open_algorithm("kariz:handover", handover_inputs(group))

    def open_model(self, name: str) -> None:
        """A copy of a whole study, in the model builder."""
        self.tool = open_in_model_builder(self._provider.algorithm(name))

    def _extend_tree_menu(self, menu: QMenu) -> None:
        if isinstance(self._iface.layerTreeView().currentNode(), QgsLayerTreeGroup):
            menu.addAction(self.actions["handover"])

    def _tidy_legends(self, layers: list[Any]) -> None:
        """For our rasters when they are opened from their files, whose styles cannot hold this."""
        for layer in layers:  # later, since QGIS 3.44 reads a layer's style after adding it
            QTimer.singleShot(0, partial(self._tidy_legend, layer.id()))

    def _tidy_legend(self, layer_id: str) -> None:
        node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
        if node is not None and node.layer().customProperty(NAME_KEY):
            hide_band_name(node)
            self._iface.layerTreeView().layerTreeModel().refreshLayerLegend(node)

    def _warn_of_verdict(self, title: str, verdict: str) -> None:
        bar = self._iface.messageBar()
        bar.pushMessage(escape(title), escape(verdict), Qgis.MessageLevel.Warning, 0)

    def _add_studies(self) -> None:
        self._studies = QMenu(tr("Open a study in the model builder"), self._iface.mainWindow())
        for name, (title, _) in chain_texts().items():
            self._studies.addAction(title, partial(self.open_model, name))
        self.actions["models"] = self._studies.menuAction()
        self._iface.addPluginToMenu(self._title, self.actions["models"])

    def _add_actions(self) -> None:
        self._title = tr("Kariz")
        self._add("start", tr("Start here…"), "kariz", self.open_start)
        self._add("reading", tr("Read a file of records…"), "catchments", self.open_reading)
        self._add("variogram", tr("Variogram…"), "kriging", self.open_variogram)
        self._add("handover", tr("Hand over results…"), "handover", self.open_handover)
        self._add_studies()
        self._add("sample", tr("Open the sample project"), "sample", self.open_sample)
        self._add("manual", tr("Manual"), "kariz", lambda: open_url(page_url("index")))
        self._add("components", tr("Components…"), "kariz", self.open_components)
        self._add("preferences", tr("Language and settings…"), "kariz", self.open_preferences)
        for name in _ON_TOOLBAR:
            self._iface.addToolBarIcon(self.actions[name])

    def _add(self, name: str, text: str, icon: str, slot: Callable[[], object]) -> None:
        self.actions[name] = action = QAction(
            QIcon(icon_path(icon)), text, self._iface.mainWindow()
        )
        action.triggered.connect(lambda: slot())
        self._iface.addPluginToMenu(self._title, action)

    def _remove_actions(self) -> None:
        for name in _ON_TOOLBAR:
            self._iface.removeToolBarIcon(self.actions[name])
        for action in self.actions.values():
            self._iface.removePluginMenu(self._title, action)
            action.deleteLater()
        self._studies.deleteLater()

    def _apply_preferences(self) -> None:
        self._provider.refreshAlgorithms()
        self._remove_actions()
        self._add_actions()

    def _show(self, dialog: QDialog) -> QDialog:
        self._dialogs = [*(shown for shown in self._dialogs if not sip.isdeleted(shown)), dialog]
        dialog.finished.connect(dialog.deleteLater)
        dialog.show()
        return dialog
