"""A report's Word form, its pictures, and what its maps show."""

import io
import re
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext

from harness.app import Feedback, run
from kariz.algorithms.framework.run import Run
from kariz.algorithms.report import maps
from kariz.algorithms.report.document import Code, Report
from kariz.algorithms.report.graticule import graticule, north_angle
from kariz.algorithms.report.outline import compose
from kariz.algorithms.report.png import as_png
from kariz.algorithms.report.svg import painted
from kariz.algorithms.report.word import word_file
from kariz.engine.geometry.grid import Grid
from kariz.engine.geometry.polygons import rectangle
from kariz.engine.runtime.errors import CancelledError
from kariz.engine.runtime.progress import SILENT, Progress
from support.cases import MODEL, algorithm

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


@pytest.fixture
def made():
    return Run(algorithm("kriging"), {}, QgsProcessingContext(), Feedback())


def unpacked(content):
    """The document of a Word file, and its pictures. Every part must be well formed and linked."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    names = archive.namelist()
    parts = {n: ElementTree.fromstring(archive.read(n)) for n in names if not n.endswith(".png")}
    document = parts["word/document.xml"]
    links = {own.get("Id"): own.get("Target") for own in parts["word/_rels/document.xml.rels"]}
    styles = {own.get(f"{W}styleId") for own in parts["word/styles.xml"]}
    assert {own.get(f"{W}val") for own in document.iter() if own.tag.endswith("Style")} <= styles
    shown = [links[next(iter(blip.attrib.values()))] for blip in document.iterfind(".//{*}blip")]
    return document, [Image.open(io.BytesIO(archive.read(f"word/{name}"))) for name in shown]


def text_of(element):
    return re.sub("[\u200e\u200f]", "", "".join(element.itertext()))


def styled(document, style):
    path = f"{W}pPr/{W}pStyle[@{W}val='{style}']"
    return [text_of(own) for own in document.iter(f"{W}p") if own.find(path) is not None]


def test_a_docx_has_the_headings_tables_and_figures_of_the_page(sample, tmp_path):
    inputs = sample.case("kriging", VARIOGRAM=MODEL, TITLE="Dam & weir")
    for name in ("a.html", "a.docx"):
        run("kriging", **inputs, REPORT=tmp_path / name)
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    document, pictures = unpacked((tmp_path / "a.docx").read_bytes())
    assert styled(document, "Title") == ["Dam & weir"]
    assert styled(document, "Heading1") == re.findall("<h2[^>]*>([^<]*)", page)
    assert len(document.findall(f".//{W}tblHeader")) == page.count("<thead>") > 0
    assert len(pictures) == page.count("<svg") == page.count('.png" href=') > 0
    assert all(np.asarray(picture).std() > 5 for picture in pictures)


def test_a_persian_docx_runs_right_to_left_and_keeps_any_text(made, monkeypatch):
    monkeypatch.setenv("KARIZ_LANGUAGE", "fa")
    report = Report(made)
    report.lead("خطا \u2068±68.8 mm\u2069 است.")
    report.result_table("", ["نام", "q"], [["</w:t>&\x07", -1.5], [None, 191_390]])
    report.facts({"p": Code("< 0.001")})
    document, _ = unpacked(word_file(compose(made, [report.contents]), SILENT))
    lead = next(own for own in document.iter(f"{W}p") if text_of(own).startswith("خطا"))
    assert lead.find(f"{W}pPr/{W}bidi") is not None
    runs = [(text_of(own), own.find(f".//{W}rtl") is not None) for own in lead.iter(f"{W}r")]
    assert runs == [("خطا ", True), ("±68.8 mm", False), (" است.", True)]
    table = document.find(f".//{W}tbl")
    assert table.find(f".//{W}bidiVisual") is not None
    assert "\u200e< 0.001\u200e" in document.itertext()  # or it would read “0.001 >”
    cells = [text_of(cell) for cell in table.iter(f"{W}tc")]
    assert cells == ["نام", "q", "</w:t>&\ufffd", "-1.5", "–", "191390"]


def ink(text):
    """Which columns of pixels a line of text darkens, from its first to its last."""

    def draw(axes):
        axes.set_axis_off()
        axes.text(0, 0.5, text, size=40)

    with painted(draw, (5, 1.5), SILENT) as figure:
        dark = np.asarray(Image.open(io.BytesIO(as_png(figure))).convert("L")) < 128
    columns = np.flatnonzero(dark.any(axis=0))
    return dark[:, columns[0] : columns[-1] + 1]


def test_persian_in_a_picture_is_joined_and_starts_on_the_right():
    assert ink("سسسس").any(axis=0).all()
    heights = ink("ا سسس").sum(axis=0)  # the upright alef is the first letter
    assert np.argmax(heights) > 0.8 * len(heights)


def test_a_unit_after_a_translated_name_stands_on_its_left_in_a_picture():
    heights = ink("\u202b\u2068سس\u2069، \u20681\u2069 سس \u20682\u2069\u202c (m|m)").sum(axis=0)
    assert np.argmax(heights) < 0.3 * len(heights)  # the bar is the tallest sign


@pytest.mark.parametrize("meridian", [51, 180])
def test_meridians_cross_the_edge_where_the_projection_puts_them(meridian):
    crs = QgsCoordinateReferenceSystem.fromProj(f"+proj=eqc +lon_0={meridian} +datum=WGS84")
    degree = 6_378_137 * np.pi / 180
    found = graticule(crs, degree * np.array([[-2.5, -1.5], [2.5, 2.5]]))
    east = {label: metres / degree for metres, label in found.bottom.items()}
    names = ("50°E", "51°E", "52°E") if meridian == 51 else ("179°E", "180°", "179°W")
    assert [east[name] for name in names] == pytest.approx([-1, 0, 1], abs=1e-6)
    north = {label: metres / degree for metres, label in found.left.items()}
    assert north == pytest.approx({"1°S": -1, "0°": 0, "1°N": 1, "2°N": 2}, abs=1e-6)


def test_north_points_at_the_pole():
    polar = QgsCoordinateReferenceSystem("EPSG:3413")  # the pole is its origin
    assert north_angle(polar, np.array([1e6, -1e6])) == pytest.approx(np.pi / 4, abs=1e-6)
    piece = maps.Stations(np.array([[2e6, -1e3], [2.002e6, 1e3]]))
    with painted(
        lambda axes: maps.draw_map(axes, [piece], polar, SILENT), (9, 6), SILENT
    ) as figure:
        tip, _, notch = figure.axes[0].patches[-1].get_xy()[:3]
    assert (tip - notch) / np.linalg.norm(tip - notch) == pytest.approx([-1, 0], abs=0.01)


@pytest.mark.parametrize(("width", "in_degrees"), [(40_000, False), (600_000, True)])
def test_a_wide_map_has_degrees_and_a_doubtful_gauge_is_named(made, width, in_degrees):
    made.crs = QgsCoordinateReferenceSystem("EPSG:32639")
    points = (300_000, 3_600_000) + width * np.random.default_rng(1).random((200, 2))
    names = [f"G{number}" for number in range(200)]
    report = Report(made)
    report.result_map("", maps.Stations(points, names), maps.Doubtful(points[7:8], names[7:8]))
    page = report.html()
    assert ("°E<" in page) == in_degrees != ("Easting" in page)
    assert re.findall(r">(G\d+)<", page) == ["G7"]
    assert ">Doubtful gauge<" in page


@pytest.mark.parametrize("scale", ["linear", "log"])
def test_a_ticks_label_stands_at_its_value(scale):
    def draw(axes):
        axes.plot([1, 100], [1, 100])
        axes.set(xscale=scale, yscale=scale, xlabel="across", ylabel="up")
        axes.set_xticks([20, 5000], ["twenty", "far"])
        axes.set(yticks=[50], yticklabels=["fifty"], xlim=(1, 100))

    with painted(draw, (5, 4), SILENT) as figure:
        (axes,) = figure.axes
        at = {t.get_text(): t.get_transform().transform(t.get_position()) for t in axes.texts}
        x, y = axes.transData.transform((20, 50))
        assert set(at) == {"twenty", "fifty", "across", "up"}
        assert (at["twenty"][0], at["fifty"][1]) == pytest.approx((x, y))
        assert 0 < at["across"][1] < at["twenty"][1] < axes.bbox.y0
        assert 0 < at["up"][0] < at["fifty"][0] < axes.bbox.x0


@pytest.mark.parametrize("height", [1.6, 1.8, 2.0, 2.2])
def test_a_low_chart_has_room_for_the_name_of_its_axis(height):
    def draw(axes):
        axes.plot([0, 1], [138, 147.6])
        axes.set_ylabel("error")

    with painted(draw, (9.2, height), SILENT) as figure:
        (name,) = (text for text in figure.axes[0].texts if text.get_text() == "error")
        foot = name.get_transform().transform(name.get_position())[0]
        assert foot > name.get_size() * figure.dpi / 72


def test_a_contour_lies_where_the_cells_have_its_level():
    grid = Grid.covering((0, 0, 10_000, 8000), 500)
    piece = maps.Contours(grid, grid.centres()[:, 1] / 10, [300, 9999])
    with painted(lambda axes: maps.draw_map(axes, [piece], None, SILENT), (9, 6), SILENT) as figure:
        (axes,) = figure.axes
        assert axes.collections[0].get_paths()[0].vertices[:, 1] == pytest.approx(3)
        assert {text.get_text() for text in axes.texts if text.get_gid()} == {"300"}


@pytest.mark.parametrize("stage", ["painting", "saving"])
def test_cancel_is_heard_inside_one_large_figure(stage):
    squares = [rectangle(x, y, x + 1, y + 1) for x in range(50) for y in range(50)]
    piece = maps.Areas(squares, np.arange(2500.0), "q")
    looks = []
    progress = Progress(is_cancelled=lambda: looks.append(1) or len(looks) > allowed)
    allowed = 100 if stage == "painting" else np.inf

    def draw(axes):
        maps.draw_map(axes, [piece], None, progress)

    with pytest.raises(CancelledError), painted(draw, (9, 6), progress) as figure:
        assert stage == "saving"
        allowed = len(looks) + 1
        as_png(figure)
