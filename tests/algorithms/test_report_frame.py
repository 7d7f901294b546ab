"""What every report has, whatever its subject."""

import base64
import csv
import html
import io
import re
import shlex
from xml.etree import ElementTree

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsVectorLayer

from harness.app import Feedback, run
from kariz.algorithms.framework.run import Run
from kariz.algorithms.report import charts, maps, references
from kariz.algorithms.report.colouring import Colouring
from kariz.algorithms.report.document import Report
from kariz.engine.geometry.polygons import rectangle
from kariz.engine.statistics.verdict import Verdict
from support.cases import MODEL, algorithm
from support.layers import TEMP, read_raster

POINTS = np.array([[500_000.0, 4_000_000], [540_000, 4_030_000]])


@pytest.fixture
def report():
    made = Run(algorithm("kriging"), {"FIELD": "rain"}, QgsProcessingContext(), Feedback())
    made.set_verdict(Verdict("caution", "VERDICT"))
    made.warn("WARNING")
    return Report(made)


def saved(page):
    """The files behind the Save links, by name."""
    links = re.findall(r'download="([^"]+)" href="data:[^,]+,([^"]+)"', page)
    return {name: base64.b64decode(data).decode("utf-8-sig", "replace") for name, data in links}


def test_the_parts_come_in_the_readers_order_whatever_the_authors(report):
    report.methods(f"METHOD ({report.cite(references.MATHERON_1963)})")
    report.chart("DIAGNOSTIC", lambda axes: axes.plot([0, 1]))
    report.trust()
    report.paragraph("TRUST")
    report.result_table("TABLE", ["a"], [[1]])
    report.result_map("MAP", maps.Stations(POINTS))
    report.lead("FINDING")
    text = re.sub(r"(?s)<svg.*?</svg>|<[^>]*>", "", report.html())
    expected = [
        *("FINDING", "VERDICT", "Figure 1. MAP", "Table 1. TABLE", "WARNING", "TRUST"),
        *("Figure 2. DIAGNOSTIC", "METHOD (Matheron, 1963)", "Principles of geostatistics"),
        *("Kariz 0.", "qgis_process run kariz:kriging"),
    ]
    assert sorted(expected, key=text.index) == expected


def test_a_saved_table_has_every_row_and_no_formula(report):
    report.result_table("", ["نام", "q"], [["=1+1", -0.123456789], *[["a,b", np.nan]] * 199])
    page = report.html()
    rows = list(csv.reader(io.StringIO(saved(page)["table-1.csv"])))
    assert rows == [["نام", "q"], ["'=1+1", "-0.123456789"], *[["a,b", ""]] * 199]
    assert "the first 40 of 200 rows" in page


def test_a_saved_map_has_a_true_scale_north_and_its_stations(report):
    square = rectangle(500_000, 4_000_000, 540_000, 4_030_000)
    report.result_map(
        "", maps.Areas([square], [3.0], "q (mm)"), maps.Stations(POINTS, ["<a>", "$b$"])
    )
    picture = ElementTree.fromstring(saved(report.html())["figure-1.svg"])
    x = {text.text: float(text.get("x", "nan")) for text in picture.iterfind(".//{*}text")}
    assert {"N", "<a>", "$b$", "q (mm)", "Stations"} <= set(x)
    assert x["10 km"] - x["0"] == pytest.approx(x["520"] - x["510"], rel=1e-3)


def test_a_value_on_a_break_has_the_colour_of_the_class_below_as_in_qgis():
    colouring = Colouring.classed(np.arange(101.0), ("#000000", "#ffffff"))
    assert list(colouring.ticks) == [0, 50, 100]
    assert colouring.colours(np.array([50, 51, np.nan]), "none")[:, [0, 3]].tolist() == [
        *([0, 1], [1, 1], [0, 0])
    ]


@pytest.mark.parametrize(
    ("last", "jalali", "day", "label"),
    [
        (20_000, True, 18_707, "1400"),  # 21 March 2021
        (18_800, True, 18_707, "1400/01"),
        (20_000, False, 18_993, "2022"),
        (18_650, True, 18_640, "1399/10/24"),
    ],
)
def test_dates_are_charted_in_the_calendar_of_the_input(last, jalali, day, label):
    days, labels = charts.date_ticks(18_640, last, jalali)
    assert dict(zip(days.tolist(), labels))[day] == label


@pytest.mark.parametrize("high", [1.3, 3, 9, 80, 3e3, 1e14])
def test_a_logarithmic_axis_has_a_few_ticks(high):
    assert 2 <= len(charts.log_ticks(1.05, high)) <= 7


def test_the_command_repeats_the_run(sample, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    first = run(
        "kriging",
        INPUT=QgsVectorLayer(sample["soil"], "my samples"),
        FIELD="ksat",
        VARIOGRAM=MODEL,
        TRANSFORM=1,
        EXTENT="600000,650000.5,4200000,4240000 [EPSG:32638]",
        CELL_SIZE=5000.25,
        COVARIATE_RASTERS=[sample["dem.tif"]],
        OUTPUT_RASTER=TEMP,
        REPORT=tmp_path / "it's here.html",
    )
    page = (tmp_path / "it's here.html").read_text(encoding="utf-8")
    assert "my samples" in page
    assert "EPSG:326" in page.split("Coordinate system")[1].split("</tr>")[0]
    words = shlex.split(html.unescape(re.search('class="command"[^>]*>([^<]*)', page)[1]))
    assert words[:4] == ["qgis_process", "run", "kariz:kriging", "--"]
    run("kriging", **dict(word.split("=", 1) for word in words[4:]))
    np.testing.assert_array_equal(
        read_raster(str(tmp_path / "output_raster.tif")), read_raster(first["OUTPUT_RASTER"])
    )
