"""The cells of a file, with each row and column coloured by its role."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QTableView

from ...engine.records.saved_reading import TIME_USES, Use
from ...engine.runtime.messages import tr
from ..widgets import left_to_right
from .inspection import Inspection

TIME, GAUGE, VALUE, UNIT, HEADER, LEFT_OUT, NO_ROLE = (
    "#cfe3f7", "#fde3b4", "#cdeccf", "#e3d5f2", "#b9c4d2", "#ececec", "#fbd0cb"
)  # fmt: skip
_COLOURS = {
    **dict.fromkeys(TIME_USES, TIME),
    Use.GAUGE: GAUGE,
    Use.VALUE: VALUE,
    Use.UNIT: UNIT,
    Use.IGNORED: LEFT_OUT,
}
_ROWS_ABOVE = 6  # a new file opens where its table starts
_WIDEST = 170  # pixels; a title must not push the table out of sight


def use_names() -> dict[Use, str]:
    """Each use of a column as the window names it."""
    return {
        Use.VALUE: tr("Values"),
        Use.GAUGE: tr("Gauge id"),
        Use.DATE: tr("Date"),
        Use.YEAR: tr("Year"),
        Use.MONTH: tr("Month"),
        Use.DAY: tr("Day"),
        Use.CLOCK: tr("Time of day"),
        Use.HOUR: tr("Hour"),
        Use.MINUTE: tr("Minute"),
        Use.UNIT: tr("Unit"),
        Use.IGNORED: tr("Not read"),
    }


class GridModel(QAbstractTableModel):
    """The first rows of a file. A column's head says its role, so colour is not the only sign."""

    def __init__(self, inspection: Inspection, parent: QTableView) -> None:
        super().__init__(parent)
        sheet = inspection.loaded.sheet
        self._rows = inspection.loaded.rows
        self._width = max(map(len, self._rows), default=0)
        self._uses = inspection.uses()
        self._places = set(sheet.places if sheet else range(self._width))
        self._header_line = sheet.header_line if sheet else 0
        lines = sheet.lines[: len(self._rows)].tolist() if sheet else range(len(self._rows) + 1)
        self._lines = set(lines).difference(inspection.account.lines[: 4 * len(self._rows)])
        self._names = use_names()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self._rows)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return self._width

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        cells = self._rows[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return cells[index.column()] if index.column() < len(cells) else ""
        colour = self._colour(index.row() + 1, index.column())
        if role == Qt.ItemDataRole.BackgroundRole:
            return QColor(colour)
        if role == Qt.ItemDataRole.ForegroundRole:
            return QColor("#6b6b6b" if colour == LEFT_OUT else "#111111")
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> Any:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return str(section + 1)
        if section in self._uses:
            return self._names[self._uses[section]]
        return tr("No role") if section in self._places else ""

    def _colour(self, line: int, place: int) -> str:
        if line == self._header_line:
            return HEADER
        if line not in self._lines or place not in self._places:
            return LEFT_OUT
        return _COLOURS[self._uses[place]] if place in self._uses else NO_ROLE


class CellGrid(QTableView):
    """The view, whose selection and scrolling outlast a new reading of the same rows."""

    def __init__(self) -> None:
        super().__init__()
        left_to_right(self)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setResizeContentsPrecision(60)
        self.horizontalHeader().setMaximumSectionSize(_WIDEST)

    def show_inspection(self, inspection: Inspection) -> None:
        """Show the rows of a file in their roles."""
        old, selection = self.model(), self.selectionModel()
        chosen = self.places()
        scrolled = self.horizontalScrollBar().value(), self.verticalScrollBar().value()
        self.setModel(GridModel(inspection, self))
        for replaced in (old, selection):
            if replaced is not None:
                replaced.deleteLater()
        if self.model().columnCount() < 100:
            self.resizeColumnsToContents()
        flags = self.selectionModel().SelectionFlag
        for place in chosen:
            self.selectionModel().select(self.model().index(0, place), flags.Select)
        self.horizontalScrollBar().setValue(scrolled[0])
        sheet = inspection.loaded.sheet
        start = max(int(sheet.lines[0]) - _ROWS_ABOVE, 0) if sheet and old is None else scrolled[1]
        self.scrollTo(self.model().index(start, self.columnAt(0)), self.ScrollHint.PositionAtTop)

    def places(self) -> list[int]:
        """The positions of the columns that have a selected cell."""
        spans = self.selectionModel().selection() if self.selectionModel() else []
        return sorted({at for span in spans for at in range(span.left(), span.right() + 1)})


def legend() -> QHBoxLayout:
    """What each colour means."""
    meanings = {
        HEADER: tr("Header"),
        TIME: tr("Time"),
        GAUGE: tr("Gauge id"),
        VALUE: tr("Values"),
        UNIT: tr("Unit"),
        LEFT_OUT: tr("Not read"),
        NO_ROLE: tr("No role"),
    }
    layout = QHBoxLayout()
    for colour, text in meanings.items():
        label = QLabel(text)
        label.setStyleSheet(f"background: {colour}; color: #111111; padding: 2px 8px")
        layout.addWidget(label)
    layout.addStretch()
    return layout
