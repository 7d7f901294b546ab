"""How layers arrive: their group, order, ticks, names and legends, and a rerun onto their file."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import (
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from harness.app import Feedback
from kariz.algorithms.base import KarizAlgorithm
from kariz.algorithms.framework import legends
from kariz.algorithms.framework import parameters as p
from kariz.algorithms.framework.compat import Wkb
from kariz.algorithms.io import styles
from kariz.algorithms.io.crs import Crs
from kariz.algorithms.io.rasters import write_raster
from kariz.algorithms.io.vectors import Features, write_features
from kariz.engine.geometry.grid import Grid
from support.loading import legend, load_outputs, to_project, tree

UTM = Crs("EPSG:32638")
NUMBERS = st.lists(st.floats(-1e9, 1e9).map(lambda value: round(value, 9)), min_size=1, max_size=40)


class Levels(KarizAlgorithm):
    """Values from 0 to `TOP` as a raster, points, lines and a table."""

    NAME, GROUP = "levels", "sample"

    def declare(self):
        yield p.number("TOP", "Top", "", 100)
        yield p.vector_output("TABLE", "A table", "", p.TABLE)
        yield p.raster_output("RASTER", "Raster", "")
        yield from (p.vector_output(name, name.title(), "") for name in ("LINES", "POINTS"))

    def displayName(self):
        return "Levels"

    def execute(self, run):
        run.title, values = "Level (m)", np.linspace(0, run.number("TOP"), 100)
        error = styles.shown(styles.stretched(values / 10, unit="m", band=2), "Error")
        style = styles.shown(styles.stretched(values, unit="m"), "Surface", styles.SECOND, [error])
        bands = {"level": values, "std_error": values / 10}
        write_raster(run, "RASTER", Grid.covering((0, 0, 100, 100), 10), UTM, bands, style)
        write_features(run, "TABLE", Features(), {"level": values})
        graded = styles.graduated("level", values, unit="m")
        spread = styles.shown(styles.diverging("level", values), "Spread")
        for name, kind, text, also in (
            ("LINES", Wkb.LineString, "LINESTRING(0 0, 9 9)", [spread]),
            ("POINTS", Wkb.Point, "POINT(1 1)", []),
        ):
            features = Features([QgsGeometry.fromWkt(text)] * 100, kind, UTM)
            style = styles.shown(graded, name.lower(), styles.ANSWER, also)
            write_features(run, name, features, {"level": values}, style)


@pytest.fixture
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def load(**parameters):
    tool, context = Levels().create(), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    assert tool.run(parameters, context, Feedback())[1]
    load_outputs(tool, context)


def named(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def test_one_visible_group_with_the_answer_on_top(project):
    hidden = project.layerTreeRoot().addGroup("hidden")
    hidden.setItemVisibilityChecked(False)
    bridge = project.layerTreeRegistryBridge()
    bridge.setLayerInsertionPoint(bridge.InsertionPoint(hidden, 0))
    load(**{name: to_project() for name in ("TABLE", "RASTER", "LINES", "POINTS")})
    bridge.setLayerInsertionPoint(bridge.InsertionPoint(project.layerTreeRoot(), 0))
    rest = [(name, False) for name in ("Spread", "Surface", "Error", "A table")]
    assert tree() == [("Level (m)", [("points", True), ("lines", True), *rest]), ("hidden", [])]
    assert named("Spread").featureCount() == 100


def test_the_next_rank_is_the_answer_when_the_first_is_not_loaded(project):
    load(RASTER=to_project(), TABLE=to_project())
    assert tree() == [("Level (m)", [("Surface", True), ("Error", False), ("A table", False)])]


def test_legends_have_round_numbers_the_unit_and_clipped_ends(project):
    load(RASTER=to_project(), POINTS=to_project(), TOP=101)
    assert legend(named("Surface")) == ["0 m", "20 m", "40 m", "60 m", "80 m", "≥ 100 m"]
    assert legend(named("Error")) == ["0 m", "2 m", "4 m", "6 m", "8 m", "≥ 10 m"]
    items = named("Error").renderer().shader().rasterShaderFunction().colorRampItemList()
    assert [item.value for item in items] == [0, 2, 4, 6, 8, 10]
    assert legend(named("points"))[:2] == ["≤ 10 m", "10 … 30 m"]
    assert legend(named("points"))[-1] == "> 90 m"


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_a_rerun_onto_loaded_files_shows_the_new_data(project, tmp_path, ending):
    files = {"RASTER": tmp_path / "level.tif", "LINES": tmp_path / f"level.{ending}"}
    for top in (100, 7):
        load(TOP=top, **{name: to_project(path) for name, path in files.items()})
        rest = [(name, False) for name in ("Spread", "Surface", "Error")]
        assert tree() == [("Level (m)", [("lines", True), *rest])]
        assert named("Surface").dataProvider().sample(QgsPointXY(95, 5), 1)[0] == top
        assert named("Error").renderer().usesBands() == [2]
        for name in ("lines", "Spread"):
            assert max(feature["level"] for feature in named(name).getFeatures()) == top
    assert legend(named("Surface"))[-1] == "7 m"


def test_a_users_own_layers_are_reloaded_and_keep_their_names(project, tmp_path):
    files = {"RASTER": str(tmp_path / "level.tif"), "LINES": str(tmp_path / "level.gpkg")}
    load(**files)
    raster, lines = QgsRasterLayer(files["RASTER"], "mine"), QgsVectorLayer(files["LINES"], "too")
    project.addMapLayers([raster, lines])
    lines.setSubsetString("level > 5")
    for top in (100, 7):
        load(TOP=top, **files)
        assert raster.dataProvider().sample(QgsPointXY(95, 5), 1)[0] == top
        assert max(feature["level"] for feature in lines.getFeatures()) == top
    assert (raster.name(), lines.name(), lines.subsetString()) == ("mine", "too", "level > 5")


@given(NUMBERS)
def test_classes_hold_every_value_and_have_distinct_labels(values):
    for breaks in (legends.round_breaks(np.array(values), 7), legends.symmetric_breaks(values)):
        assert breaks == sorted(breaks)
        assert breaks[0] <= min(values) <= max(values) <= breaks[-1]
        labels = legends.class_labels(breaks)
        assert len(set(labels)) == len(labels) == len(breaks) - 1 <= 7


@given(NUMBERS)
def test_a_scale_marks_exactly_the_ends_that_it_clips(values):
    scale = legends.Scale.stretched(np.array(values))
    slack = 1e-6 * (scale.ticks[-1] - scale.ticks[0])
    assert 2 <= len(scale.ticks) <= 9
    assert (np.diff(scale.ticks) > 0).all()
    assert scale.labels()[0].startswith("≤") == (min(values) < scale.ticks[0] - slack)
    assert scale.labels()[-1].startswith("≥") == (max(values) > scale.ticks[-1] + slack)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.0001927, "0.000193"),
        (1234.5678, "1235"),
        (1234567, "1,234,567"),
        (-0.0, "0"),
        (2.5, "2.5"),
    ],
)
def test_numbers_are_plain(value, text):
    assert legends.plain_number(value, 3) == text
