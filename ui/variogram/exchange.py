"""The buttons that take a model out of the dialog, or bring one in."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMenu, QTabWidget, QWidget

from ...algorithms.framework.disk import write_error
from ...algorithms.framework.staging import replacing
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.variogram import format_model
from ...engine.variogram.files import SavedModel
from ..widgets import button, open_algorithm, row
from .session import Session
from .uses import algorithm_ids, filled_parameters


class ExchangeBar(QWidget):
    """Load, save, copy, export, and "Use in…"."""

    said = pyqtSignal(str)

    def __init__(self, session: Session, tabs: QTabWidget) -> None:
        super().__init__()
        self._session, self._tabs = session, tabs
        self.opened: Any = None
        self.uses = QMenu(self)
        self.uses.aboutToShow.connect(self._list_uses)
        self.buttons = {
            "load": button(tr("Load model…"), self._load),
            "save": button(tr("Save model…"), self._save),
            "copy": button(tr("Copy text"), self._copy),
            "export": button(tr("Export plot…"), self._export),
            "use": button(tr("Use in…"), self._list_uses),
        }
        self.buttons["use"].setMenu(self.uses)
        self.buttons["use"].setToolTip(
            tr(
                "The tool takes this model as known. It then weighs no trend or covariate, and "
                "allows for no gross error."
            )
        )
        self.setLayout(row(*self.buttons.values()))
        self.layout().setContentsMargins(0, 0, 0, 0)

    def _load(self) -> None:
        loaded = self._session.loaded
        if loaded and (path := self._ask(tr("Load model…"), "json", saving=False)):
            try:
                saved = SavedModel.load(path, cross=loaded.study.cross)
                saved.check_scale(loaded.described.scale, tr("Change Values, and load it again."))
                self._session.replace_model(saved.model)
            except KarizError as error:
                self.said.emit(str(error))

    def _save(self) -> None:
        loaded = self._session.loaded
        if loaded and (path := self._ask(tr("Save model…"), "json", saving=True)):
            try:
                with replacing(path) as staged:
                    SavedModel(self._session.model, loaded.described).save(staged)
            except KarizError as error:
                self.said.emit(str(error))

    def _copy(self) -> None:
        QApplication.clipboard().setText(format_model(self._session.model))

    def _export(self) -> None:
        if path := self._ask(tr("Export plot…"), "png", saving=True):
            try:
                with replacing(path) as staged:
                    if not self._tabs.currentWidget().grab().save(str(staged)):
                        raise write_error(staged, "PNG")
            except KarizError as error:
                self.said.emit(str(error))

    def _ask(self, title: str, ending: str, saving: bool) -> str:
        chooser = QFileDialog(self, title, "", f"*.{ending}")
        chooser.setDefaultSuffix(ending)
        chooser.setAcceptMode(
            QFileDialog.AcceptMode.AcceptSave if saving else QFileDialog.AcceptMode.AcceptOpen
        )
        return chooser.selectedFiles()[0] if chooser.exec() else ""

    def _list_uses(self) -> None:
        self.uses.clear()
        for name in algorithm_ids(self._session.loaded) if self._session.loaded else ():
            algorithm = QgsApplication.processingRegistry().algorithmById(name)
            self.uses.addAction(
                algorithm.icon(), algorithm.displayName(), partial(self._open, name)
            )

    def _open(self, name: str) -> None:
        if loaded := self._session.loaded:
            self.opened = open_algorithm(name, filled_parameters(loaded, self._session.model))
