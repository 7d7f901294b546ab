"""The number boxes of a model, each with its lock."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from ...algorithms.variogram.labels import family_title
from ...engine.runtime.messages import tr
from ...engine.variogram import Structure, Variogram, editing
from ..widgets import NumberBox

Key = tuple[int, str]


def _label(structure: Structure, name: str) -> str:
    if structure.is_jump:
        return tr("Nugget") if structure.kind == "nugget" else tr("Measurement error")
    labels = {
        "psill": tr("Partial sill"),
        "range": tr("Range (m)"),
        "slope": tr("Slope"),
        "exponent": tr("Exponent"),
        "shape": tr("Shape"),
        "nu": tr("Smoothness ν"),
        "azimuth": tr("Azimuth (°)"),
        "ratio": tr("Range ratio"),
    }
    return labels.get(name, name)


class ModelPanel(QWidget):
    """It shows a model and reports what the user does; the dialog makes the change."""

    parameter_changed = pyqtSignal(int, str, float)
    kind_changed = pyqtSignal(int, str)
    removed = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[Key, NumberBox] = {}
        self.lock_buttons: dict[Key, QToolButton] = {}
        self.kinds: dict[int, QComboBox] = {}
        self.remove_buttons: dict[int, QToolButton] = {}
        self._outline: object = None
        self._choices: Sequence[str] = ()
        self._body = QWidget()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._body)
        layout.addStretch()

    def locks(self) -> set[Key]:
        """The parameters that a refit must keep."""
        return {key for key, lock in self.lock_buttons.items() if lock.isChecked()}

    def show_model(self, model: Variogram, signed: bool, kinds: Sequence[str]) -> None:
        """Boxes are rebuilt only when the structures change, so that a drag stays quick."""
        outline = (
            signed,
            kinds,
            [(structure.kind, structure.ratio < 1) for structure in model.structures],
        )
        if outline != self._outline:
            self._outline, self._choices = outline, kinds
            self._rebuild(model, signed)
        for index, structure in enumerate(model.structures):
            for attribute, (_, value) in editing.parameters(structure).items():
                self.boxes[index, attribute].show_value(value)

    def _rebuild(self, model: Variogram, signed: bool) -> None:
        count = len({index for index, _ in self.boxes})
        locked = {key for key in self.locks() if key[0] == 0 or len(model.structures) >= count}
        self.boxes, self.lock_buttons, self.kinds, self.remove_buttons = {}, {}, {}, {}
        body = QWidget()
        grid = QGridLayout(body)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        for index, structure in enumerate(model.structures):
            if not structure.is_jump:
                self._add_heading(grid, index, structure)
            for attribute, (name, _) in editing.parameters(structure).items():
                minimum = -1e30 if signed and attribute == "amplitude" else 0.0
                self._add_box(grid, (index, attribute), _label(structure, name), minimum)
                self.lock_buttons[index, attribute].setChecked((index, attribute) in locked)
        self.layout().replaceWidget(self._body, body)
        self._body.hide()
        self._body.deleteLater()
        self._body = body

    def _add_heading(self, grid: QGridLayout, index: int, structure: Structure) -> None:
        self.kinds[index] = kinds = QComboBox()
        choices = list(dict.fromkeys([*self._choices, structure.kind]))
        kinds.addItems(list(map(family_title, choices)))
        kinds.setCurrentIndex(choices.index(structure.kind))
        kinds.currentIndexChanged.connect(lambda at: self.kind_changed.emit(index, choices[at]))
        self.remove_buttons[index] = remove = _tool(
            "/symbologyRemove.svg", tr("Remove this structure")
        )
        remove.clicked.connect(lambda: self.removed.emit(index))
        line = grid.rowCount()
        grid.addWidget(kinds, line, 0, 1, 2)
        grid.addWidget(remove, line, 2)

    def _add_box(self, grid: QGridLayout, key: Key, label: str, minimum: float) -> None:
        self.boxes[key] = box = NumberBox(minimum)
        box.valueChanged.connect(partial(self.parameter_changed.emit, *key))
        self.lock_buttons[key] = lock = _tool(
            "/unlockedGray.svg", tr("Lock: keep this value when refitting")
        )
        closed = QgsApplication.getThemeIcon("/locked.svg").pixmap(32, 32)
        icon = QIcon(lock.icon().pixmap(32, 32))
        icon.addPixmap(closed, QIcon.Mode.Normal, QIcon.State.On)
        lock.setIcon(icon)
        lock.setCheckable(True)
        line = grid.rowCount()
        for column, widget in enumerate((QLabel(label), box, lock)):
            grid.addWidget(widget, line, column)


def _tool(icon: str, tip: str) -> QToolButton:
    tool = QToolButton()
    tool.setIcon(QgsApplication.getThemeIcon(icon))
    tool.setToolTip(tip)
    tool.setAutoRaise(True)
    return tool
