"""The window “Read a file of records”, driven by mouse and keyboard events."""

import datetime
import json

import numpy as np
import openpyxl
import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog

from harness.app import RunError, wait_until
from kariz.ui.reading import grid, inspection
from kariz.ui.reading.chart import stretches
from kariz.ui.reading.dialog import ReadingDialog
from support.records import imported

DAYS = [datetime.date(2019, 1, 1) + datetime.timedelta(day) for day in range(90)]
LEFT = Qt.MouseButton.LeftButton


def strange(path, flow=2):
    """Dates as day of the year and year; a level; and a flow in L/s, with 7 for a gap."""
    rows = (
        f"{day:%j|%y};1,{row};{7 if row == 4 else 1000 * flow + row}"
        for row, day in enumerate(DAYS)
    )
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join(["Zolu vek", "Kipa;Wuru;Zeko", *rows]))
    return path


@pytest.fixture
def window(monkeypatch, tmp_path):
    dialog = ReadingDialog()
    dialog.show()
    saved = str(tmp_path / "saved.json")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (saved, ""))

    def choose(path, name="file"):
        monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
        press(dialog, name)

    dialog.choose = choose
    yield dialog
    dialog.close()


@pytest.fixture
def persian(qgis, monkeypatch):
    monkeypatch.setenv("KARIZ_LANGUAGE", "fa")
    qgis[1].provider.refreshAlgorithms()
    yield
    monkeypatch.undo()
    qgis[1].provider.refreshAlgorithms()


def settle(window):
    wait_until(lambda: not window.busy)


def press(window, name):
    QTest.mouseClick(window.buttons[name], LEFT)
    settle(window)


def set_role(window, place, name):
    header = window.grid.horizontalHeader()
    point = QPoint(header.sectionViewportPosition(place) + 12, 8)
    QTest.mouseClick(header.viewport(), LEFT, pos=point)
    next(action for action in window.roles.actions() if action.text() == name).trigger()
    settle(window)


def type_in(window, name, text):
    control = window.settings.controls[name]
    QTest.keyClicks(control.lineEdit() if hasattr(control, "lineEdit") else control, text)
    settle(window)


def colour(window, row, column):
    model = window.grid.model()
    return model.data(model.index(row, column), Qt.ItemDataRole.BackgroundRole).name()


def said(window):
    return window.outcome.counts.toPlainText()


def test_rows_and_columns_show_their_roles_beside_the_counts(window, tmp_path):
    rows = [f"{gauge},{day},{day.day},1" for gauge in ("A", "<b>B") for day in DAYS]
    (tmp_path / "a.csv").write_text("\n".join(["Flows of 2019", "site,date,flow,flag", *rows]))
    window.choose(tmp_path / "a.csv")
    assert [colour(window, 2, c) for c in range(4)] == [
        grid.GAUGE,
        grid.TIME,
        grid.VALUE,
        grid.LEFT_OUT,
    ]
    assert [colour(window, row, 0) for row in (0, 1)] == [grid.LEFT_OUT, grid.HEADER]
    for words in ("541 cells", "180 read as values", "180 in fields that were passed over", "<b>B"):
        assert words in said(window)
    assert window.outcome.chart.lines["A"][0][:, 1].tolist() == [day.day for day in DAYS]


def test_a_refused_file_is_put_right_and_its_reading_serves_a_folder(window, tmp_path):
    folder = tmp_path / "folder"
    files = [strange(folder / f"{name}.txt", flow) for name, flow in (("G101", 2), ("G102", 5))]
    with pytest.raises(RunError, match="Read a file of records"):
        imported(FOLDER=folder)
    window.choose(files[0])
    assert colour(window, 3, 2) == grid.NO_ROLE
    assert not window.buttons["save"].isEnabled()
    set_role(window, 0, "Date")
    type_in(window, "date_form", "DDD|YY")
    set_role(window, 1, "Not read")
    set_role(window, 2, "Values")
    type_in(window, "unit", "l/s")
    type_in(window, "missing", "7")
    assert "89 daily values from 2019-01-01 to 2019-03-31, between 2000 and 2089 L/s" in said(
        window
    )
    press(window, "save")
    assert json.loads((tmp_path / "saved.json").read_text())["version"] == 1
    found = imported(FOLDER=folder, READING=tmp_path / "saved.json", UNIT="m3/s")[1]
    for gauge, flow in (("G101", 2), ("G102", 5)):
        expected = {str(day): flow + row / 1000 for row, day in enumerate(DAYS) if row != 4}
        assert found[gauge] == pytest.approx(expected)
    press(window, "reset")
    assert not window.session.inspection.records
    window.choose(tmp_path / "saved.json", "open")
    assert "89 daily values" in said(window)
    assert window.settings.controls["date_form"].currentText() == "DDD|YY"


def test_the_header_row_is_chosen_by_a_click(window, tmp_path):
    rows = [f"{day},1.5,2.5" for day in DAYS]
    (tmp_path / "a.csv").write_text("\n".join(["when,41-101,41-102", "date,Ahar,Sarab", *rows]))
    window.choose(tmp_path / "a.csv")
    assert window.session.inspection.records.gauges == ["Ahar", "Sarab"]
    cell = window.grid.visualRect(window.grid.model().index(0, 1))
    QTest.mouseClick(window.grid.viewport(), LEFT, pos=cell.center())
    press(window, "header")
    assert window.session.inspection.records.gauges == ["41-101", "41-102"]
    set_role(window, 1, "Not read")
    assert window.session.inspection.records.gauges == ["41-102"]


def test_text_in_fixed_columns_with_two_digit_jalali_years(window, tmp_path):
    lines = [f"4110198{month:02d}{day:02d}{100 + day}" for month in (7, 8) for day in range(1, 31)]
    (tmp_path / "a.dat").write_text("\n".join(lines))
    window.choose(tmp_path / "a.dat")
    type_in(window, "widths", "5 3x2 3")
    for place, role in enumerate(("Gauge id", "Year", "Month", "Day", "Values")):
        set_role(window, place, role)
    QTest.keyClicks(window.settings.controls["calendar"], "J")
    settle(window)
    assert "60 daily values from 1398/07/01 to 1398/08/30, between 101 and 130" in said(window)


def test_one_sheet_of_a_workbook(window, tmp_path):
    book = openpyxl.Workbook()
    for sheet, value in ((book.active, 1.5), (book.create_sheet("second"), 2.5)):
        for row in [("date", "A1", "A2"), *((day, value, value) for day in DAYS)]:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    window.choose(tmp_path / "a.xlsx")
    QTest.keyClick(window.sheets, Qt.Key.Key_Down)
    settle(window)
    window.one_sheet.click()
    settle(window)
    press(window, "save")
    found = imported(FILES=[str(tmp_path / "a.xlsx")], READING=tmp_path / "saved.json")[1]
    assert {value for own in found.values() for value in own.values()} == {2.5}


def test_a_large_file_shows_its_start_and_then_all(window, tmp_path, monkeypatch):
    monkeypatch.setattr(inspection, "_QUICK_BYTES", 600)
    (tmp_path / "a.csv").write_text("date,flow\n" + "".join(f"{d},{d.day}\n" for d in DAYS))
    texts = []
    window.session.inspected.connect(lambda _: texts.append(said(window)))
    window.choose(tmp_path / "a.csv")
    assert ["The rest is being read" in text for text in texts] == [True, False]
    assert ["90 daily values" in text for text in texts] == [False, True]


@pytest.mark.parametrize("data", [b"", b"%PDF-1.4", b"no table\nhere"])
def test_a_file_with_no_records_says_so(window, tmp_path, data):
    (tmp_path / "a.csv").write_bytes(data)
    window.choose(tmp_path / "a.csv")
    assert window.session.inspection.refusal in said(window) != ""
    window.choose(tmp_path / "a.csv", "open")
    assert "no saved reading" in window.status.text()


def test_it_opens_on_the_file_of_a_layer_in_persian(tmp_path, persian):
    (tmp_path / "a.csv").write_text("date,flow\n" + "".join(f"{d},{d.day}\n" for d in DAYS))
    window = ReadingDialog(QgsVectorLayer(str(tmp_path / "a.csv")))
    settle(window)
    assert window.layoutDirection() == Qt.LayoutDirection.RightToLeft
    assert not any(button.text().isascii() for button in window.buttons.values())
    assert "مقدار" in said(window)
    window.close()


def test_a_thinned_chart_keeps_spikes_and_gaps():
    times = np.arange(50_000.0)
    values = np.where((times > 20_000) & (times < 21_000), np.nan, 1)
    values[[777, 44_444]] = -999, 80
    first, second = stretches(times, values, 50_000)
    assert (first[:, 1].min(), second[:, 1].max()) == (-999, 80)
    assert len(first) + len(second) < 1300
