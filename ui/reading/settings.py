"""The controls for everything in a reading but the roles of its columns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QLineEdit,
    QSpinBox,
    QTabWidget,
    QWidget,
)

from ...engine.parsing.calendars import month_names
from ...engine.parsing.date_forms import FORMS
from ...engine.parsing.times import calendar_name
from ...engine.records.saved_reading import DAYS, GAUGES, HOURS, MONTHS, TIMES, Reading
from ...engine.runtime.messages import tr
from ..widgets import left_to_right

_UNITS = ("m³/s", "L/s", "ft³/s", "mm", "0.1 mm", "in", "m", "mg/L")
_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    **{f"cp{page}": f"Windows-{page}" for page in (1256, 1252, 1250, 1251, 1254)},
}


class ReadingSettings(QTabWidget):
    """`controls` has a widget for each setting of a reading, by the name it has in the file."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.controls: dict[str, Any] = {}
        self._add_main_page()
        self._add_years_page()
        self._add_file_page()

    def applied_to(self, reading: Reading) -> Reading:
        """The reading with what the controls say."""
        stated = {name: _value(control) for name, control in self.controls.items()}
        table = {name: stated.pop(name) for name in asdict(reading.table) if name in stated}
        return replace(reading, table=replace(reading.table, **table), **stated)

    def show_reading(self, reading: Reading) -> None:
        """Set the controls, without signalling a change."""
        stated = {**asdict(reading), **asdict(reading.table)}
        self.blockSignals(True)
        for name, control in self.controls.items():
            _set_value(control, stated[name])
        self.blockSignals(False)

    def _add_main_page(self) -> None:
        self._start_page(tr("Table"))
        header_help = tr("The row with the names of the columns. 0 says that there is none.")
        self._add("header_row", tr("Header row"), self._row(0), header_help)
        across = {
            GAUGES: tr("Gauges"),
            MONTHS: tr("Months of a year"),
            DAYS: tr("Days of a month"),
            HOURS: tr("Hours of a day"),
            TIMES: tr("Dates or years"),
        }
        across_help = tr("What each column of values stands for, where there are several.")
        self._add("across", tr("Columns of values are"), self._choice(across), across_help)
        form_help = tr("Y is the year, M the month, D the day, h the hour and m the minute.")
        self._add("date_form", tr("Form of the dates"), self._text(FORMS), form_help)
        calendars = {"gregorian": calendar_name(False), "jalali": calendar_name(True)}
        calendar_help = tr("For years with two digits. Those with four tell their own calendar.")
        self._add("calendar", tr("Calendar"), self._choice(calendars), calendar_help)
        unit_help = tr("The unit that the file's values are in.")
        self._add("unit", tr("Unit"), self._text(_UNITS), unit_help)
        codes_help = tr("Numbers or words that mark a gap, with semicolons between.")
        self._add("missing", tr("Missing-value codes"), self._line("-999; Ice"), codes_help)
        rows_help = tr(
            "For a table that mixes flows with levels or other variables, such as PARAM=1."
        )
        self._add("rows", tr("Rows to read"), self._line("PARAM=1"), rows_help)

    def _add_years_page(self) -> None:
        self._start_page(tr("Years and gauges"))
        names = month_names()
        months = {month: f"{names[month - 1]} / {names[month + 11]}" for month in range(1, 13)}
        start_help = tr("For a table whose years are water years.")
        self._add("year_start", tr("Its years start in"), self._choice(months, 0), start_help)
        self._add_box("year_named_by_end", tr("A year has the number of its end"))
        self._add_box("months_from_start", tr("Month 1 is the month in which it starts"))
        sources = {
            "file": tr("The file's name"),
            "folder": tr("The folder's name"),
            "sheet": tr("The sheet's name"),
            "title": tr("The title above each block"),
        }
        source_help = tr("For a table of one gauge, with no column of ids.")
        self._add("gauge_from", tr("Gauge id from"), self._choice(sources), source_help)
        self._add_box("average_repeats", tr("Average values that repeat a time"))

    def _add_file_page(self) -> None:
        self._start_page(tr("File"))
        self._add("first_row", tr("First row of data"), self._row(1))
        self._add("last_row", tr("Last row of data"), self._row(1))
        separators = {
            ",": tr("Comma"),
            ";": tr("Semicolon"),
            "\t": tr("Tab"),
            " ": tr("Spaces"),
            "|": "|",
        }
        self._add("separator", tr("Separator"), self._choice(separators))
        widths_help = tr("For text in columns with no separator: the letters in each column.")
        self._add("widths", tr("Fixed widths"), self._line("8 4 2 31x5"), widths_help)
        marks = {".": "12.5", ",": "12,5"}
        self._add("decimal_mark", tr("Decimal mark"), self._choice(marks))
        self._add("encoding", tr("Encoding"), self._choice(_ENCODINGS))

    def _start_page(self, title: str) -> None:
        page = QWidget()
        self._form = QFormLayout(page)
        self.addTab(page, title)

    def _add(self, name: str, label: str, control: QWidget, help_text: str = "") -> None:
        control.setToolTip(help_text)
        self.controls[name] = control
        self._form.addRow(label, control)

    def _add_box(self, name: str, label: str) -> None:
        self.controls[name] = QCheckBox(label, toggled=self._announce)
        self._form.addRow(self.controls[name])

    def _row(self, least: int) -> QSpinBox:
        box = QSpinBox(minimum=least - 1, maximum=10**9, specialValueText=tr("Automatic"))
        box.setValue(least - 1)
        box.setKeyboardTracking(False)
        box.valueChanged.connect(self._announce)
        return box

    def _choice(self, options: Mapping[Any, str], unset: object = "") -> QComboBox:
        box = QComboBox()
        for value, text in {unset: tr("Automatic"), **options}.items():
            box.addItem(text, value)
        box.currentIndexChanged.connect(self._announce)
        return box

    def _text(self, examples: tuple[str, ...]) -> QComboBox:
        box = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        box.addItems(["", *examples])
        box.setCompleter(None)
        box.lineEdit().setPlaceholderText(tr("Automatic"))
        box.editTextChanged.connect(self._announce)
        left_to_right(box)
        return box

    def _line(self, example: str) -> QLineEdit:
        line = QLineEdit(placeholderText=tr("such as {example}", example=example))
        line.textChanged.connect(self._announce)
        return line

    def _announce(self, *_: object) -> None:
        self.changed.emit()


def _value(control: Any) -> Any:
    if isinstance(control, QCheckBox):
        return control.isChecked()
    if isinstance(control, QSpinBox):
        return None if control.value() == control.minimum() else control.value()
    if isinstance(control, QLineEdit):
        return control.text().strip()
    return control.currentText().strip() if control.isEditable() else control.currentData()


def _set_value(control: Any, value: Any) -> None:
    if isinstance(control, QCheckBox):
        control.setChecked(value)
    elif isinstance(control, QSpinBox):
        control.setValue(control.minimum() if value is None else value)
    elif isinstance(control, QLineEdit):
        control.setText(value)
    elif control.isEditable():
        control.setEditText(value)
    else:
        if control.findData(value) < 0:  # a file may state what the list does not offer
            control.addItem(str(value), value)
        control.setCurrentIndex(control.findData(value))
