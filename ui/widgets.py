"""Small pieces that the dialogs share."""

from __future__ import annotations

import math
from typing import Any, Callable

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QValidator
from qgis.PyQt.QtWidgets import QDialog, QDoubleSpinBox, QHBoxLayout, QLabel, QPushButton, QWidget

from ..algorithms.framework.settings import right_to_left
from ..engine.parsing.numbers import parse_number
from ..engine.runtime.errors import KarizError


class Dialog(QDialog):
    """A dialog that runs in the direction of the plugin's language."""

    def __init__(self, title: str, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        directions = Qt.LayoutDirection
        self.setLayoutDirection(
            directions.RightToLeft if right_to_left() else directions.LeftToRight
        )


class NumberBox(QDoubleSpinBox):
    """A number of any size, to five digits. It is written the same in every locale."""

    def __init__(self, minimum: float = 0.0, maximum: float = 1e30) -> None:
        super().__init__()
        self.setDecimals(30)
        self.setRange(minimum, maximum)
        self.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)
        self.setKeyboardTracking(False)
        self.setMinimumWidth(92)
        left_to_right(self)

    def show_value(self, value: float) -> None:
        """Set the value without signalling a change."""
        self.blockSignals(True)
        self.setValue(value)
        self.blockSignals(False)

    def textFromValue(self, value: float) -> str:
        return f"{value:.0f}" if 1e4 <= abs(value) < 1e9 else f"{value:.5g}"

    def valueFromText(self, text: str) -> float:
        """Text that was not edited keeps its full precision."""
        return self.value() if text == self.textFromValue(self.value()) else _number(text)

    def validate(self, text: str, position: int) -> tuple[Any, str, int]:
        valid = self.minimum() <= _number(text) <= self.maximum() or text == self.specialValueText()
        states = QValidator.State
        return states.Acceptable if valid and text else states.Intermediate, text, position


def left_to_right(widget: QWidget) -> None:
    """For plots, numbers and model text, in any language."""
    widget.setLayoutDirection(Qt.LayoutDirection.LeftToRight)


def button(text: str, action: Callable[[], object]) -> QPushButton:
    """A button that the Enter key does not press."""
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.clicked.connect(lambda: action())
    return made


def plain_label(text: str = "") -> QLabel:
    """A wrapping label that never takes its text for markup."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def row(*widgets: QWidget | None) -> QHBoxLayout:
    """Widgets side by side; None is a stretch."""
    layout = QHBoxLayout()
    for widget in widgets:
        if widget is None:
            layout.addStretch()
        else:
            layout.addWidget(widget)
    return layout


def _number(text: str) -> float:
    try:
        value = parse_number(text)
    except KarizError:
        return -math.inf
    return -math.inf if math.isnan(value) else value


def open_algorithm(algorithm_id: str, parameters: dict[str, Any]) -> Any:
    """Show Processing's own dialog for an algorithm, filled in, and return it."""
    import processing

    dialog = processing.createAlgorithmDialog(algorithm_id, parameters)
    # From QGIS 4.2 it is a widget in a dock or a window, which `showWidget` raises.
    getattr(dialog, "showWidget", dialog.show)()
    return dialog


def open_url(url: str) -> None:
    """Show a page in the user's browser."""
    QDesktopServices.openUrl(QUrl(url))
