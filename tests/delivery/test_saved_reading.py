"""A saved reading for a whole folder, through qgis_process."""

import pytest

from harness.process import ProcessError
from support.layers import read_csv

pytestmark = pytest.mark.slow

READING = """{"format": "kariz-reading", "version": 1, "widths": "7 5", "date_form": "YYYYDDD",
"unit": "0.1 mm", "missing": "888", "gauge_from": "folder",
"columns": [{"name": "field_1", "use": "date"}, {"name": "field_2", "use": "value"}]}"""


def test_a_folder_of_fixed_columns(profile, tmp_path):
    folder, output = tmp_path / "files", tmp_path / "series.csv"
    for station, value in (("Ahar", 100), ("Sarab", 250)):
        (folder / station).mkdir(parents=True)
        lines = (f"2019{day:03d}{888 if day == 9 else value:05d}" for day in range(1, 61))
        (folder / station / "rain.dat").write_text("\n".join(lines))
    inputs = {"FOLDER": folder, "OUTPUT": output, "UNIT": "mm"}
    with pytest.raises(ProcessError, match="Read a file of records"):
        profile.run("kariz:importrecords", inputs)
    (folder / "layout.json").write_text(READING)
    profile.run("kariz:importrecords", {**inputs, "READING": folder / "layout.json"})
    assert read_csv(output)["value"].tolist() == [10] * 59 + [25] * 59
    assert "Sarab,2019/03/01,25" in output.read_text().replace("-", "/")
