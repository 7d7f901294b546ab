"""Every tool that reads a series takes a saved reading, names a doubtful gauge, and can drop it."""

from pathlib import Path

import numpy as np
import pytest

from kariz.engine.parsing.calendars import date_texts
from kariz.engine.parsing.delimited import read_text
from kariz.engine.records.reading import read_sheet
from kariz.engine.records.saved_reading import Reading
from support.cases import CASES
from support.trial import each, same


def write(path, names, dates, values):
    rows = (
        [date, *(f"{v:g}" if v == v else "" for v in row)] for date, row in zip(dates, values.T)
    )
    path.write_text("\n".join(map(",".join, [["date", *names], *rows])))
    return path


def test_whatever_takes_a_series_takes_a_reading_and_records_to_leave_out(qgis):
    lacking = [
        (tool.name(), name)
        for tool in qgis[1].provider.algorithms()
        for name in ("READING", "EXCLUDE")
        if tool.parameterDefinition("SERIES") and not tool.parameterDefinition(name)
    ]
    assert not lacking


@each([name for name, case in CASES.items() if "SERIES" in case])
def test_a_doubtful_gauge_is_named_and_can_be_left_out(trial, tmp_path):
    records = read_sheet(read_text("a", Path(trial.inputs["SERIES"]).read_bytes())).records
    names, values = records.gauges, records.values.copy()
    dates = date_texts(records.times, False).tolist()
    values[0, np.nanargmax(values[0])] *= 1000
    packed = [date[5:7] + date[8:] + date[:4] for date in dates]
    reading, report = tmp_path / "reading.json", tmp_path / "report.html"
    reading.write_text(Reading(date_form="MMDDYYYY").text())
    inputs = {"SERIES": write(tmp_path / "a.csv", names, packed, values), "READING": reading}
    trial(**inputs, REPORT=report)
    assert f"used unchanged: {names[0]}" in report.read_text(encoding="utf-8").replace("\u2068", "")
    without = trial(**inputs, EXCLUDE=names[0])
    assert not trial.result.warned("used unchanged", f"{names[0]}:")
    assert same(without, trial(SERIES=write(tmp_path / "b.csv", names[1:], dates, values[1:])))


@pytest.mark.parametrize("name", ["flowindices"])
def test_the_unit_of_a_series_reaches_the_output(trial, tmp_path):
    dates = date_texts(np.arange(365), False).tolist()
    series = write(tmp_path / "a.csv", ["A1 (l/s)", "A2 (l/s)"], dates, np.full((2, 365), 1500))
    for typed, mean, unit in (({}, 1500, "L/s"), ({"UNIT": "m3/s"}, 1.5, "m3/s")):
        assert trial(SERIES=series, **typed) == pytest.approx([mean] * 2)
        assert {row["unit"] for row in trial.result.layer("OUTPUT").getFeatures()} == {unit}
