"""The dialog that says what each optional package adds, and installs the missing ones."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QGridLayout,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ..engine.runtime.messages import tr
from .installer import Installation, is_installed, manual_command
from .widgets import Dialog, button, left_to_right, plain_label, row


def _purposes() -> dict[str, str]:
    return {
        "scipy": tr("Needed by every algorithm."),
        "numba": tr("Makes large jobs many times faster. The results are the same without it."),
        "pyqtgraph": tr("Draws the interactive variogram dialog."),
    }


class ComponentsDialog(Dialog):
    """Nothing is downloaded until the user presses Install."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(tr("Kariz components"), parent)
        self.boxes = {name: QCheckBox(name) for name in _purposes()}
        self._states = {name: plain_label() for name in self.boxes}
        self.status = plain_label(
            tr(
                "Missing components are downloaded from PyPI into your QGIS profile. QGIS's own "
                "packages are not changed."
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
        self._lay_out()
        self._refresh()

    def install(self) -> None:
        """Install the ticked packages."""
        if wanted := self._wanted():
            self.install_button.setEnabled(False)
            self.log.clear()
            self.log.show()
            self._busy.show()
            self.installation.start(wanted)

    def done(self, result: int) -> None:
        self.installation.stop()
        super().done(result)

    def _lay_out(self) -> None:
        grid = QGridLayout()
        for line, (name, purpose) in enumerate(_purposes().items()):
            for column, widget in enumerate(
                (self.boxes[name], self._states[name], plain_label(purpose))
            ):
                grid.addWidget(widget, line, column)
        grid.setColumnStretch(2, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(grid)
        for widget in (self.status, self._busy, self.log):
            layout.addWidget(widget)
        layout.addLayout(row(None, self.install_button, button(tr("Close"), self.reject)))
        self.log.hide()
        self.setMinimumWidth(560)

    def _wanted(self) -> list[str]:
        return [name for name, box in self.boxes.items() if box.isChecked()]

    def _refresh(self) -> None:
        for name, box in self.boxes.items():
            missing = not is_installed(name)
            box.setChecked(missing)
            box.setEnabled(missing)
            self._states[name].setText(tr("Missing") if missing else tr("Installed"))
        self.install_button.setEnabled(bool(self._wanted()))
        self._busy.hide()

    def _ended(self, succeeded: bool) -> None:
        if succeeded:
            self.status.setText(tr("Installed. If numba was among them, restart QGIS to use it."))
        else:
            self.status.setText(
                tr(
                    "The installation failed; the cause is below. The last line is the command to "
                    "run by hand in a terminal."
                )
            )
            self.log.appendPlainText("\n" + manual_command(self._wanted()))
        self._refresh()
