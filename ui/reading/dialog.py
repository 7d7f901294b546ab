"""The window “Read a file of records”: it lays out its parts, and ties them to the session."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProviderRegistry
from qgis.PyQt.QtCore import QIODevice, QPoint, QSaveFile, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.io.files import TABLE_ENDINGS, stem
from ...algorithms.io.series import load_reading
from ...engine.records.saved_reading import Reading, Use
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..widgets import Dialog, button, left_to_right, open_algorithm, plain_label, row
from .grid import CellGrid, legend, use_names
from .inspection import Inspection
from .outcome import Outcome
from .session import ReadingSession
from .settings import ReadingSettings

_TYPING_PAUSE = 250  # milliseconds


class ReadingDialog(Dialog):
    """See how a file is read, put it right, and save that for `READING`.

    It opens on the file of `layer`, if that is a table which Kariz reads itself.
    """

    def __init__(self, layer: Any = None, parent: QWidget | None = None) -> None:
        super().__init__(tr("Read a file of records"), parent)
        self.session = ReadingSession(self)
        self.grid = CellGrid()
        self.settings = ReadingSettings()
        self.outcome = Outcome()
        self.file = QLineEdit(readOnly=True)
        self.sheets = QComboBox(visible=False)
        self.one_sheet = QCheckBox(tr("Read only this sheet"), visible=False)
        self.roles = QMenu(self)
        self.status = plain_label()
        self.tool: Any = None
        self.buttons = {
            "file": button(tr("Choose a file…"), self._choose_file),
            "role": QPushButton(tr("Role of the selected columns"), autoDefault=False),
            "header": button(tr("The selected row is the header"), self._take_header),
            "reset": button(tr("Start again"), lambda: self._replace_reading(Reading())),
            "open": button(tr("Open a reading…"), self._choose_reading),
            "save": button(tr("Save the reading…"), self._save),
            "import": button(tr("Save and import…"), self._import),
        }
        self._typing = QTimer(self, singleShot=True, interval=_TYPING_PAUSE, timeout=self._apply)
        self._lay_out()
        self._connect()
        self._enable()
        self.outcome.show_message(tr("Choose a text file or a workbook of records."))
        if path := _file_of(layer):
            self.open_file(path)

    @property
    def busy(self) -> bool:
        """Whether any result is still to come."""
        return self._typing.isActive() or self.session.busy

    def open_file(self, path: Path) -> None:
        """Show a file, with the present reading."""
        self.file.setText(str(path))
        self.outcome.show_message(tr("Working…"))
        self.grid.setModel(None)
        self.session.open(path, self.session.reading.table.sheet)
        self._enable()

    def done(self, result: int) -> None:
        self._typing.stop()
        self.session.stop()
        super().done(result)

    def _lay_out(self) -> None:
        left_to_right(self.file)
        for use, name in use_names().items():
            self.roles.addAction(name, partial(self._set_use, use))
        self.roles.addSeparator()
        self.roles.addAction(tr("Automatic"), partial(self._set_use, None))
        buttons = self.buttons
        buttons["role"].setMenu(self.roles)
        table = QVBoxLayout()
        table.addLayout(row(buttons["role"], buttons["header"], None, buttons["reset"]))
        table.addWidget(self.grid, 1)
        table.addLayout(legend())
        upper = QHBoxLayout()
        upper.setContentsMargins(0, 0, 0, 0)
        upper.addLayout(table, 1)
        upper.addWidget(self.settings)
        top = QWidget()
        top.setLayout(upper)
        halves = QSplitter(Qt.Orientation.Vertical)
        halves.addWidget(top)
        halves.addWidget(self.outcome)
        halves.setSizes([380, 240])
        close = button(tr("Close"), self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(row(buttons["file"], self.file, self.sheets, self.one_sheet))
        layout.addWidget(halves, 1)
        layout.addWidget(self.status)
        layout.addLayout(row(buttons["open"], None, buttons["save"], buttons["import"], close))
        self.resize(1120, 690)

    def _connect(self) -> None:
        self.session.inspected.connect(self._show)
        self.session.failed.connect(self.outcome.show_message)
        self.settings.changed.connect(self._typing.start)
        self.one_sheet.clicked.connect(self._apply)
        self.sheets.activated.connect(self._change_sheet)
        for widget in (self.grid, self.grid.horizontalHeader()):
            widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            widget.customContextMenuRequested.connect(partial(self._offer_roles, widget))

    def _enable(self) -> None:
        inspection = self.session.inspection
        for name in ("role", "header"):
            self.buttons[name].setEnabled(inspection is not None)
        for name in ("save", "import"):
            self.buttons[name].setEnabled(bool(inspection and inspection.records))

    def _show(self, inspection: Inspection) -> None:
        tabs = inspection.loaded.tabs
        self.sheets.clear()
        self.sheets.addItems(tabs)
        self.sheets.setCurrentText(inspection.loaded.tab)
        for widget in (self.sheets, self.one_sheet):
            widget.setVisible(len(tabs) > 1)
        self.grid.show_inspection(inspection)
        self.outcome.show_inspection(inspection)
        self._enable()

    def _stated(self) -> Reading:
        """The session's reading, with what the controls say now."""
        reading = self.settings.applied_to(self.session.reading)
        sheet = self.session.tab if self.one_sheet.isChecked() else ""
        return replace(reading, table=replace(reading.table, sheet=sheet))

    def _apply(self, *_: object) -> None:
        self._typing.stop()
        self.status.clear()
        reading = self._stated()
        if reading.table.splitting() != self.session.reading.table.splitting():
            reading = replace(reading, columns=())  # they are other columns now
        self.session.set_reading(reading)

    def _replace_reading(self, reading: Reading) -> None:
        self._typing.stop()
        self.status.clear()
        self.settings.show_reading(reading)
        self.one_sheet.setChecked(bool(reading.table.sheet))
        self.session.set_reading(reading)
        if self.session.path and reading.table.sheet:
            self.session.open(self.session.path, reading.table.sheet)

    def _change_sheet(self, *_: object) -> None:
        if self.session.path:
            self.grid.setModel(None)
            self.session.open(self.session.path, self.sheets.currentText())
            self._apply()

    def _offer_roles(self, widget: Any, point: QPoint) -> None:
        place = self.grid.columnAt(point.x())
        if place >= 0:
            if place not in self.grid.places():
                self.grid.selectColumn(place)
            self.roles.popup(widget.viewport().mapToGlobal(point))

    def _set_use(self, use: Use | None) -> None:
        places = self.grid.places()
        self.status.setText("" if places else tr("Click a column first."))
        if places:
            self.session.set_use(places, use)

    def _take_header(self) -> None:
        if (line := self.grid.currentIndex().row() + 1) > 0:
            self.settings.controls["header_row"].setValue(line)
        else:
            self.status.setText(tr("Click a row first."))

    def _choose_file(self) -> None:
        endings = " ".join(f"*{ending}" for ending in TABLE_ENDINGS)
        kinds = f"{tr('Tables')} ({endings});;{tr('All files')} (*)"
        name = QFileDialog.getOpenFileName(self, self.windowTitle(), self.file.text(), kinds)[0]
        if name:
            self.open_file(Path(name))

    def _choose_reading(self) -> None:
        folder = str(self.session.path.parent) if self.session.path else ""
        name = QFileDialog.getOpenFileName(self, tr("Saved reading"), folder, "*.json")[0]
        try:
            if name:
                self._replace_reading(load_reading(Path(name)))
        except (KarizError, OSError) as error:
            self.status.setText(f"“{Path(name).name}”: {error}")

    def _save(self) -> str:
        """Ask where to save the reading. The result is its path, or "" if it was not saved."""
        path = self.session.path or Path()
        usual = path.with_name(f"{stem(path.name)}.reading.json")
        name = QFileDialog.getSaveFileName(self, tr("Saved reading"), str(usual), "*.json")[0]
        if not name:
            return ""
        name += "" if name.lower().endswith(".json") else ".json"
        if Path(name).resolve() == path.resolve():
            self.status.setText(tr("That is the file of records. Choose another name."))
            return ""
        reading = replace(self._stated(), columns=self.session.complete_reading().columns)
        file = QSaveFile(name)
        file.open(QIODevice.OpenModeFlag.WriteOnly)
        file.write(reading.text().encode())
        if not file.commit():
            self.status.setText(f"“{name}”: {file.errorString()}")
            return ""
        self.status.setText(
            tr(
                "Saved as “{file}”. Give it as the saved reading, under Advanced, of any tool that "
                "reads this file or others like it.",
                file=Path(name).name,
            )
        )
        return name

    def _import(self) -> None:
        if name := self._save():
            inputs = {"FILES": [str(self.session.path)], "READING": name}
            self.tool = open_algorithm("kariz:importrecords", inputs)


def _file_of(layer: Any) -> Path | None:
    if layer is None or layer.providerType() not in ("ogr", "delimitedtext"):
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = Path(parts.get("path", ""))
    return path if path.suffix.lower() in TABLE_ENDINGS and path.is_file() else None
