"""The dialog that says what each optional package adds, and installs or repairs it."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QGridLayout,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ..engine.runtime.errors import KarizError
from ..engine.runtime.jit import numba_failure
from ..engine.runtime.messages import tr
from .installer import Installation, download_command, is_installed, manual_command
from .interpreter import Trial, python_executable
from .package_sources import FOLDER, KINDS, MIRROR, PYPI, Source
from .widgets import Dialog, button, left_to_right, plain_label, row

_SOURCE_KEY = "kariz/source"


def _purposes() -> dict[str, str]:
    return {
        "scipy": tr("Needed by every algorithm."),
        "numba": tr("Makes large jobs many times faster. The results are the same without it."),
        "pyqtgraph": tr("Draws the interactive variogram dialog."),
    }


class SourcePicker(QWidget):
    """Where packages come from. It remembers the last choice that was used."""

    def __init__(self) -> None:
        super().__init__()
        self.kind, self.place = QComboBox(), QLineEdit()
        self.kind.addItems(["PyPI", tr("A mirror of PyPI"), tr("A folder of wheels (offline)")])
        left_to_right(self.place)
        self._browse = button(tr("Browse…"), self._choose_folder)
        layout = row(QLabel(tr("Get them from")), self.kind, self.place, self._browse)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setStretchFactor(self.place, 1)
        self.setLayout(layout)
        saved = QgsSettings().value(f"{_SOURCE_KEY}/kind", PYPI, type=str)
        self.kind.setCurrentIndex(KINDS.index(saved) if saved in KINDS else 0)
        self.kind.currentIndexChanged.connect(self._show_place)
        self._show_place()

    def source(self) -> Source:
        """What is chosen now."""
        return Source(KINDS[self.kind.currentIndex()], self.place.text().strip().strip('"'))

    def remember(self) -> None:
        """Keep the choice for the next time."""
        source = self.source()
        QgsSettings().setValue(f"{_SOURCE_KEY}/kind", source.kind)
        QgsSettings().setValue(f"{_SOURCE_KEY}/{source.kind}", source.place)

    def _show_place(self) -> None:
        kind = KINDS[self.kind.currentIndex()]
        self.place.setText(QgsSettings().value(f"{_SOURCE_KEY}/{kind}", "", type=str))
        self.place.setPlaceholderText("https://…/simple" if kind == MIRROR else "")
        self.place.setEnabled(kind != PYPI)
        self._browse.setVisible(kind == FOLDER)

    def _choose_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, "", self.place.text()):
            self.place.setText(folder)


class ComponentsDialog(Dialog):
    """Nothing is downloaded until the user presses Install."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(tr("Kariz components"), parent)
        self.boxes = {name: QCheckBox(name) for name in _purposes()}
        self.states = {name: QLabel() for name in self.boxes}
        self.trials: dict[str, Trial] = {}
        self.picker = SourcePicker()
        self.status = plain_label(
            tr(
                "Ticked components are installed in your QGIS profile, through the proxy that is "
                "set in QGIS's options. QGIS's own packages are not changed."
            )
        )
        self.log, self._busy = QPlainTextEdit(), QProgressBar()
        self.log.setReadOnly(True)
        left_to_right(self.log)
        self._busy.setRange(0, 0)
        self.install_button = button(tr("Install"), self.install)
        self.installation = Installation(self)
        self.installation.said.connect(self.log.appendPlainText)
        self.installation.ended.connect(self._ended)
        self._installing: list[str] = []
        for box in self.boxes.values():
            box.toggled.connect(self._enable_install)
        self.picker.kind.activated.connect(self._explain_source)
        self._lay_out()
        self._refresh()

    def install(self) -> None:
        """Install the ticked packages."""
        self.log.clear()
        self._installing = self._wanted()
        self._busy.show()
        self._enable_install()
        try:
            self.installation.start(self._installing, self.picker.source())
        except (KarizError, OSError) as error:
            self.status.setText(str(error))
            self._rest()
        else:
            self.picker.remember()
            self.log.show()

    def done(self, result: int) -> None:
        self.installation.stop()
        self._cancel_trials()
        super().done(result)

    def _lay_out(self) -> None:
        grid = QGridLayout()
        for line, (name, purpose) in enumerate(_purposes().items()):
            widgets = (self.boxes[name], self.states[name], QLabel(purpose))
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, line, column)
        grid.setColumnStretch(2, 1)
        grid.setHorizontalSpacing(16)
        layout = QVBoxLayout(self)
        layout.addLayout(grid)
        for widget in (self.picker, self.status, self._busy, self.log):
            layout.addWidget(widget)
        layout.addLayout(row(None, self.install_button, button(tr("Close"), self.reject)))
        self.log.hide()
        self.setMinimumWidth(620)

    def _wanted(self) -> list[str]:
        return [name for name, box in self.boxes.items() if box.isChecked()]

    def _enable_install(self) -> None:
        self.install_button.setEnabled(bool(self._wanted()) and not self._installing)

    def _rest(self) -> None:
        self._installing = []
        self._busy.hide()
        self._enable_install()

    def _refresh(self) -> None:
        self._cancel_trials()
        for name, box in self.boxes.items():
            box.setChecked(not is_installed(name))
            if box.isChecked():
                self.states[name].setText(tr("Missing"))
            elif (python := python_executable()) is None:
                self._tried(name, numba_failure() if name == "numba" else "")
            else:
                self.states[name].setText(tr("Checking…"))
                self.trials[name] = trial = Trial(name, self)
                trial.ended.connect(self._tried)
                trial.start(python)
        self._rest()

    def _cancel_trials(self) -> None:
        while self.trials:
            self.trials.popitem()[1].cancel()

    def _tried(self, name: str, fault: str) -> None:
        self.trials.pop(name, None)
        self.states[name].setText(tr("Broken") if fault else tr("Installed"))
        if fault:
            self.boxes[name].setChecked(True)
            self.log.appendPlainText(f"{name}: {fault}")
            self.log.show()
            self.status.setText(
                tr(
                    "{package} is installed but does not work, as can happen when QGIS is "
                    "upgraded. Install gets a copy that fits this QGIS.",
                    package=name,
                )
            )

    def _explain_source(self) -> None:
        if self.picker.source().kind == FOLDER and not self._installing:
            self.status.setText(
                tr(
                    "Run the command below on any computer that has Python and can reach PyPI. "
                    "Bring the folder “wheels” here, and choose it."
                )
            )
            self.log.setPlainText(download_command(self._wanted() or list(self.boxes)))
            self.log.show()

    def _ended(self, succeeded: bool) -> None:
        if succeeded:
            self.status.setText(tr("Installed. Restart QGIS to use numba, or a repaired package."))
            self._refresh()
            return
        self.status.setText(
            tr(
                "The installation failed; the cause is below. If PyPI cannot be reached, use a "
                "mirror or a folder of wheels. The last line is the command to run by hand."
            )
        )
        self.log.appendPlainText("\n" + manual_command(self._installing, self.picker.source()))
        self._rest()
