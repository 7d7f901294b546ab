"""The folder for a client: it opens after a move, and every map has what a map needs."""

import re
import shutil
from pathlib import Path, PureWindowsPath

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis import core
from qgis.PyQt.QtCore import QDateTime, QSize
from qgis.PyQt.QtXml import QDomDocument

from harness.app import Feedback, RunError, run
from harness.manual import speaking
from kariz.algorithms.framework.palettes import SEQUENTIAL
from kariz.algorithms.handover.copies import FileNames
from kariz.algorithms.handover.lettering import printable
from kariz.algorithms.io import styles
from kariz.algorithms.io.loading import REPORTS_KEY
from kariz.ui.results import chosen_group, handover_inputs
from support import slow
from support.layers import (
    TEMP,
    column,
    make_layer,
    make_raster,
    point_layer,
    read_raster,
    save,
    values,
)
from support.loading import legend, loaded, to_project

POINTS, VALUES = (part.round(3) for part in slow.scatter(1, 12))


@pytest.fixture(autouse=True)
def project():
    core.QgsProject.instance().clear()
    yield core.QgsProject.instance()
    core.QgsProject.instance().clear()


@pytest.fixture
def rain(sample):
    return {
        "INPUT": sample["rain_gauges"],
        "FIELD": "mean_mm",
        "UNIT": "mm",
        "BOUNDARY": sample["boundary"],
        "CELL_SIZE": 4000,
        "VARIOGRAM": "exponential(psill=9000, scale=40000)",
    }


def reopened(folder):
    """The project, after the folder has gone to another place."""
    moved = shutil.move(folder, folder.with_name("نزد کارفرما"))
    project = core.QgsProject()
    assert project.read(str(moved / "project.qgz"))
    for layer in project.mapLayers().values():
        assert layer.isValid()
        assert layer.source().startswith(str(moved / "data"))
    return moved, project


def items(layout, kind):
    return [item for item in layout.items() if isinstance(item, kind)]


def texts(layout):
    return [label.currentText() for label in items(layout, core.QgsLayoutItemLabel)]


def drawn(layout):
    return [layer.name() for layer in layout.referenceMap().layers()]


def test_a_runs_group_becomes_a_folder_that_can_be_moved(rain, tmp_path):
    maps = dict.fromkeys(("OUTPUT_RASTER", "ERROR_RASTER", "CONTOURS"), to_project())
    kriged = loaded("kriging", **rain, **maps, REPORT=TEMP, TITLE="Rain [% 1+1 %]")
    group = chosen_group(None)
    inputs = handover_inputs(group)
    assert run("handover", **inputs, SOURCE="Agency", OUTPUT_FOLDER=tmp_path / "out")["MAPS"] == 2
    folder, project = reopened(tmp_path / "out")
    assert (folder / "reports/report.html").read_bytes() == Path(kriged["REPORT"]).read_bytes()
    assert len(re.findall(rb"/Type /Page\b", (folder / "maps.pdf").read_bytes())) == 2
    for node in group.findLayers():
        (copy,) = project.mapLayersByName(node.name())
        assert legend(copy) == legend(node.layer())
        assert project.layerTreeRoot().findLayer(copy).isVisible() == node.isVisible()
    first, second = project.layoutManager().printLayouts()
    assert drawn(first) == ["Stations", "Contours: mean_mm (mm)", "Boundary", group.name()]
    assert drawn(second) == ["Stations", "Boundary", "mean_mm (mm): standard error"]
    raster = first.referenceMap().layers()[-1]
    np.testing.assert_array_equal(
        read_raster(raster.source()), read_raster(kriged["OUTPUT_RASTER"])
    )
    for layout in (first, second):
        assert "Rain [% 1+1 %]" in [text.replace("\u2060", "") for text in texts(layout)]
        assert any(text.startswith("Source of the data: Agency.") for text in texts(layout))
        assert layout.referenceMap().extent().contains(raster.extent())
        assert layout.referenceMap().grid().crs().isGeographic()
        assert len(items(layout, core.QgsLayoutItemPicture)) == 1
        assert "Stations" in legend_rows(layout)
        assert [row for row in legend_rows(layout) if "Band" in row] == []
    assert "Contours" in legend_rows(first)


def test_any_group_can_be_named_and_two_views_of_a_file_stay_two_maps(project, tmp_path):
    source = save(point_layer(POINTS, v=VALUES), tmp_path / "a.gpkg")
    root = project.layerTreeRoot()
    root.addGroup("Rain")
    group = root.addGroup("Work").addGroup("Rain")
    group.setCustomProperty(REPORTS_KEY, str(tmp_path / "gone.html"))
    for name, ticked in (("value", True), ("error", False)):
        layer = project.addMapLayer(core.QgsVectorLayer(str(source), name), False)
        styles.graduated("v", VALUES)(layer, {})
        group.addLayer(layer).setItemVisibilityChecked(ticked)
    inputs = handover_inputs(chosen_group(group))
    assert inputs["GROUP"] == "Rain #2"
    result = run("handover", **inputs, OUTPUT_FOLDER=tmp_path / "out")
    assert result.warned("gone.html", "not in the folder")
    folder, moved = reopened(tmp_path / "out")
    assert [drawn(own) for own in moved.layoutManager().printLayouts()] == [["value"], ["error"]]
    assert len(list(folder.glob("data/*"))) == 1
    for name, message in (("Snow", "no group “Snow”.*Rain #2"), ("Rain", "Give a value for Lay")):
        with pytest.raises(RunError, match=message):
            run("handover", GROUP=name, OUTPUT_FOLDER=tmp_path / "other")
    group.addLayer(project.addMapLayer(core.QgsVectorLayer(str(folder / "data/value.gpkg")), False))
    with pytest.raises(RunError, match="is an input of this run"):
        run("handover", **inputs, OUTPUT_FOLDER=folder)


def test_saved_files_in_persian_with_no_project(rain, tmp_path):
    files = {"OUTPUT_RASTER": tmp_path / "a.tif", "ERROR_RASTER": tmp_path / "b.tif"}
    with speaking("fa"):
        run("kriging", **rain, **files)
        layers = [*map(str, files.values()), rain["BOUNDARY"], rain["INPUT"]]
        run("handover", LAYERS=layers, TITLE="بارش", OUTPUT_FOLDER=tmp_path / "out")
    _, project = reopened(tmp_path / "out")
    first, second = project.layoutManager().printLayouts()
    assert "خطای استاندارد" in second.name()
    assert "\u202bبارش\u202c" in texts(first)
    assert not any("Made with" in text for text in texts(first))
    stations, boundary, _ = first.referenceMap().layers()
    assert values(stations, "gauge") == values(rain["INPUT"], "gauge")
    assert boundary.renderer().symbol().symbolLayer(0).properties()["style"] == "no"


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_the_scale_bar_is_true_to_the_ground(tmp_path, crs):
    """Two points one degree apart along a meridian near 60° N are 111.4 km apart."""
    ends = make_layer(["Point(20 59.5)", "Point(20 60.5)"], "EPSG:4326", n=[1, 2])
    moved = run("native:reprojectlayer", INPUT=ends, TARGET_CRS=crs, OUTPUT=tmp_path / "a.gpkg")
    run("handover", LAYERS=[moved["OUTPUT"]], OUTPUT_FOLDER=tmp_path / "out")
    _, project = reopened(tmp_path / "out")
    (layout,) = project.layoutManager().printLayouts()
    view, (bar,) = layout.referenceMap(), items(layout, core.QgsLayoutItemScaleBar)
    inward = core.QgsCoordinateTransform(ends.crs(), view.crs(), project)
    south, north = (view.mapToItemCoords(inward.transform(20, y).toQPointF()) for y in (59.5, 60.5))
    millimetres_per_km = (south.y() - north.y()) / 111.4
    kilometres = bar.unitsPerSegment() / bar.mapUnitsPerScaleBarUnit()
    assert bar.unitLabel() == "km"
    assert segment_millimetres(bar) == pytest.approx(kilometres * millimetres_per_km, rel=0.01)
    assert layout.pageCollection().page(0).rect().contains(bar.sceneBoundingRect())


SITE_GRID = (
    'ENGCRS["site",EDATUM["site"],CS[Cartesian,2],AXIS["x",east],AXIS["y",north],'
    'LENGTHUNIT["metre",1]]'
)


@pytest.mark.parametrize(
    ("crs", "places", "width_km", "has_degrees"),
    [
        ("EPSG:4326", ["179.5 -17", "-179.5 -17"], 106.5, True),
        ("EPSG:4326", ["-120 40", "10 60", "150 -30"], None, True),
        (SITE_GRID, ["0 0", "500 300"], None, False),
    ],
)
def test_a_map_has_only_the_scale_and_degrees_that_hold(
    tmp_path, crs, places, width_km, has_degrees
):
    layer = make_layer([f"Point({place})" for place in places], n=[1] * len(places))
    layer.setCrs(core.QgsCoordinateReferenceSystem(crs))
    result = run("handover", LAYERS=[layer], OUTPUT_FOLDER=tmp_path / "out")
    _, project = reopened(tmp_path / "out")
    (layout,) = project.layoutManager().printLayouts()
    assert any(grid.enabled() for grid in layout.referenceMap().grids().asList()) == has_degrees
    assert len(items(layout, core.QgsLayoutItemScaleBar)) == bool(width_km)
    assert result.warned("no scale bar") != bool(width_km)
    if not width_km:
        assert layout.referenceMap().extent().contains(layer.extent())
    else:
        assert width_km < layout.referenceMap().extent().width() / 1000 < 1.15 * width_km


def segment_millimetres(bar):
    document = QDomDocument()
    parent = document.createElement("layout")
    bar.writeXml(parent, document, core.QgsReadWriteContext())
    return float(parent.firstChildElement().attribute("segmentMillimeters"))


def test_a_verdict_that_is_not_good_is_printed_on_the_map(tmp_path):
    points = np.array([(x, y) for x in range(6) for y in range(6)]) * 1000.0
    chequered = point_layer(points, v=points.sum(axis=1) % 2000)
    given = {"FIELD": "v", "VARIOGRAM": "exponential(psill=1, scale=3000)", "CELL_SIZE": 1000}
    run("kriging", INPUT=chequered, **given, OUTPUT_RASTER=tmp_path / "a.tif")
    run("handover", LAYERS=[str(tmp_path / "a.tif")], OUTPUT_FOLDER=tmp_path / "out")
    _, project = reopened(tmp_path / "out")
    assert any(text.startswith("Poor: ") for text in texts(project.layoutManager().layouts()[0]))


def test_untidy_layers_are_all_kept_or_named(project, tmp_path):
    layers = [
        point_layer(POINTS, v=VALUES, fid=[7] * 12),
        point_layer(POINTS[:1], v=[1.0]),
        point_layer(POINTS, "", v=VALUES),
        make_layer(None, v=[1.0, 2.0]),
    ]
    for layer, name in zip(layers, ("a/b: c?", "A/B: C?", "nowhere", "con")):
        layer.setName(name)
    layers[2].setCrs(core.QgsCoordinateReferenceSystem())
    result = run("handover", LAYERS=layers, OUTPUT_FOLDER=tmp_path)
    assert result.warned("nowhere", "no CRS")
    names = sorted(path.name for path in (tmp_path / "data").iterdir())
    assert names == ["A_B_C_2.gpkg", "a_b_c.gpkg", "con_.gpkg", "nowhere.gpkg"]
    assert column(tmp_path / "data" / "a_b_c.gpkg", "v") == pytest.approx(VALUES)
    assert values(tmp_path / "data" / "a_b_c.gpkg", "fid") == [7] * 12
    again = run("handover", LAYERS=layers[3:], OUTPUT_FOLDER=tmp_path)
    assert again.warned("no PDF")
    assert again.warned("not of this hand-over", "a_b_c.gpkg", "maps.pdf")


def test_a_refused_or_cancelled_run_changes_nothing(sample, tmp_path):
    run("handover", LAYERS=[sample["soil"]], OUTPUT_FOLDER=tmp_path)
    before = {path: path.read_bytes() for path in tmp_path.rglob("*.*")}
    cancelling = Feedback()
    cancelling.progressChanged.connect(lambda percent: percent > 40 and cancelling.cancel())
    for feedback, inputs, message in (
        (None, {"LAYERS": [str(next(tmp_path.glob("data/*.gpkg")))]}, "is an input of this run"),
        (None, {"LAYERS": [sample["soil"]], "REPORTS": ["absent.html"]}, "absent.html"),
        (cancelling, {"LAYERS": [sample["boundary"], sample["dem.tif"]]}, "Cancelled"),
    ):
        with pytest.raises(RunError, match=message):
            run("handover", feedback, **inputs, OUTPUT_FOLDER=tmp_path)
        assert {path: path.read_bytes() for path in tmp_path.rglob("*.*")} == before


def test_a_users_own_project_in_the_folder_is_not_replaced(project, tmp_path):
    assert project.write(str(tmp_path / "project.qgz"))
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(RunError, match=r"would be replaced: project\.qgz"):
        run("handover", LAYERS=[point_layer(POINTS, v=VALUES)], OUTPUT_FOLDER=tmp_path)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def legend_rows(layout):
    (key,) = items(layout, core.QgsLayoutItemLegend)
    nodes = key.model().rootGroup().findLayers()
    return [row.data(0) for node in nodes for row in key.model().layerLegendNodes(node)]


def test_a_map_is_named_after_its_answer_and_keeps_its_gauges_on_every_page(tmp_path):
    """Points are drawn above the rivers, but the rivers are what the map is about."""
    gauges = point_layer(POINTS, sound=[1] * 12)
    lines = ["LineString(0 0, 9000 9000)", "LineString(0 9000, 9000 0)"]
    flows, errors = (make_layer(lines, gauges.crs().authid(), q=[1.0, 2.0]) for _ in range(2))
    for layer, style, name, rank in (
        (gauges, styles.categories("sound", {1: ("Sound", "green")}), "Gauges", styles.ANSWER),
        (flows, styles.classed("q", [0, 1.5, 3], SEQUENTIAL), "Flow", styles.ANSWER),
        (errors, styles.classed("q", [0, 1.5, 3], SEQUENTIAL), "Error", styles.OTHER),
    ):
        styles.shown(style, name, rank)(layer, {})
    run("handover", LAYERS=[gauges, flows, errors], OUTPUT_FOLDER=tmp_path / "out")
    _, project = reopened(tmp_path / "out")
    pages = [(own.name(), drawn(own)) for own in project.layoutManager().printLayouts()]
    assert pages == [("01 Flow", ["Gauges", "Flow"]), ("02 Error", ["Gauges", "Error"])]


@pytest.mark.parametrize(("count", "is_cut"), [(30, False), (120, True)])
def test_a_long_legend_is_set_smaller_or_else_said_to_be_cut(tmp_path, count, is_cut):
    layer = point_layer(POINTS, n=list(range(12)))
    styles.categories("n", {n: (f"Kind {n}", "red") for n in range(count)})(layer, {})
    result = run("handover", LAYERS=[layer], OUTPUT_FOLDER=tmp_path / "out")
    assert result.warned("legend", "is cut") == is_cut


def test_no_data_that_was_set_in_a_layers_properties_stays_off_the_map(project, tmp_path):
    make_raster(tmp_path / "dem.tif", np.array([[-99.0, 1], [2, 3]]), 1000, (0, 2000))
    dem = project.addMapLayer(core.QgsRasterLayer(str(tmp_path / "dem.tif"), "dem"))
    dem.dataProvider().setUserNoDataValue(1, [core.QgsRasterRange(-99, -99)])
    run("handover", LAYERS=[dem.id()], OUTPUT_FOLDER=tmp_path / "out")
    _, moved = reopened(tmp_path / "out")
    (copy,) = moved.mapLayers().values()
    block = copy.dataProvider().block(1, copy.extent(), 2, 2)
    assert [block.isNoData(0, 0), block.isNoData(0, 1)] == [True, False]


def test_a_map_of_many_times_shows_the_latest_and_says_so(tmp_path):
    times = [QDateTime(year, 1, 1, 0, 0) for year in (2020, 2000)]
    layer = core.QgsVectorLayer(
        "Point?crs=EPSG:32639&field=v:double&field=a:datetime&field=b:datetime", "", "memory"
    )
    for value, time in enumerate(times):
        feature = core.QgsFeature(layer.fields())
        feature.setAttributes([value, time, time])
        feature.setGeometry(core.QgsGeometry.fromWkt("Point(500000 4000000)"))
        layer.dataProvider().addFeature(feature)
    colours = styles.categories("v", {0: ("late", "#ff0000"), 1: ("early", "#0000ff")})
    styles.shown(styles.temporal(colours), "Effect")(layer, {"time_from": "a", "time_to": "b"})
    run("handover", LAYERS=[layer], OUTPUT_FOLDER=tmp_path / "out")
    _, project = reopened(tmp_path / "out")
    (layout,) = project.layoutManager().printLayouts()
    assert any("latest" in text for text in texts(layout))
    page = core.QgsLayoutExporter(layout).renderPageToImage(0, QSize(297 * 3, 210 * 3))
    middle = 3 * layout.referenceMap().mapToScene(layout.referenceMap().rect().center())
    assert page.pixelColor(middle.toPoint()).hue() == 0  # red


@given(st.lists(st.sampled_from(["بارش", "سالانه:", "\u2068±3 mm\u2069", "\u202b", "(mm)"])))
def test_every_line_of_a_persian_text_runs_from_the_right_and_keeps_its_values(words):
    lines = printable(" ".join(["نقشه", *words]), 20).split("\n")
    for line in lines:
        assert re.fullmatch("\u202b[^\u202b\u202c]*\u202c", line)
        assert line.count("\u2066") == line.count("\u2069") == line.count("\u2066±3\xa0mm\u2069")
    assert "".join(lines).count("±3") == words.count("\u2068±3 mm\u2069")


def test_long_names_keep_the_words_that_tell_them_apart():
    title = "Mean annual rainfall of the upper Karun, 1956 to 2017 (mm): standard error"
    name = FileNames(Path()).free(title, ".tif").name
    assert name.startswith("Mean_annual_rainfall")
    assert name.endswith("_standard_error.tif")


@given(st.lists(st.one_of(st.text(max_size=80), st.sampled_from(["a", "A", "a_2", "NUL"]))))
def test_any_titles_give_distinct_names_that_windows_accepts(titles):
    names = FileNames(Path("data"))
    paths = [names.free(title, ".tif") for title in titles]
    assert len({path.name.casefold() for path in paths}) == len(titles)
    for path in paths:
        assert path.parent == Path("data")
        assert not re.search(r'[<>:"\\|?*\x00-\x1f]', path.name)
        assert not PureWindowsPath(path.name).is_reserved()
