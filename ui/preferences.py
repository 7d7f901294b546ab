"""The dialog of the plugin's own settings."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from ..algorithms.framework.settings import LANGUAGE_KEY, NUMBA_KEY, numba_allowed
from ..engine.runtime.messages import tr
from .widgets import Dialog, button, plain_label, row


class PreferencesDialog(Dialog):
    """The language, and whether numba is used."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(tr("Kariz settings"), parent)
        self.language = QComboBox()
        for name, code in ((tr("Follow QGIS"), ""), ("English", "en"), ("فارسی", "fa")):
            self.language.addItem(name, code)
        saved = QgsSettings().value(LANGUAGE_KEY, "", type=str)
        self.language.setCurrentIndex(max(self.language.findData(saved), 0))
        self.numba = QCheckBox(tr("Use numba for speed"))
        self.numba.setChecked(numba_allowed())
        layout = QFormLayout(self)
        layout.addRow(tr("Language"), self.language)
        layout.addRow(self.numba)
        layout.addRow(
            plain_label(
                tr(
                    "Turn numba off if QGIS crashes when an algorithm starts. The results are the "
                    "same."
                )
            )
        )
        layout.addRow(row(None, button(tr("Save"), self.accept), button(tr("Cancel"), self.reject)))

    def accept(self) -> None:
        QgsSettings().setValue(LANGUAGE_KEY, self.language.currentData())
        QgsSettings().setValue(NUMBA_KEY, self.numba.isChecked())
        super().accept()
