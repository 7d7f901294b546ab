"""A result keeps its style in its file, leaves its stations visible, and shows a poor verdict."""

import numpy as np
import pytest
from qgis.core import (
    QgsLayerNotesUtils,
    QgsLayerTreeModel,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from harness.app import run
from kariz.algorithms.io import loading
from support import slow
from support.layers import point_layer
from support.loading import legend, loaded, to_project, tree

POINTS, VALUES = slow.scatter(1, 12)
GIVEN = {"FIELD": "v", "VARIOGRAM": "exponential(psill=1, scale=3000)", "CELL_SIZE": 700}
Z_SCORES = ["≤ -2", "-2 … -1", "-1 … -0.5", "-0.5 … 0.5", "0.5 … 1", "1 … 2", "> 2"]


@pytest.fixture(autouse=True)
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def krige(**parameters):
    return run("kriging", INPUT=point_layer(POINTS, v=VALUES), **GIVEN, **parameters)


def test_a_saved_raster_reopens_with_the_legend_of_the_last_run(tmp_path):
    for levels in ("-5 0 5", "-1 0 1"):
        path = krige(OUTPUT_RASTER=tmp_path / "map.tif", LEVELS=levels, UNIT="m")["OUTPUT_RASTER"]
    layer = QgsRasterLayer(path)
    assert (layer.renderer().type(), layer.renderer().usesBands()) == ("singlebandpseudocolor", [1])
    assert legend(layer) == ["≤ -1 m", "0 m", "≥ 1 m"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["map.qml", "map.tif"]


@pytest.mark.parametrize(
    "destination", ["{}.gpkg", "{}.shp", "{}.geojson", "ogr:dbname='{}.gpkg' table=\"t\" (geom)"]
)
def test_a_saved_vector_layer_reopens_with_its_classes(tmp_path, destination):
    for _ in range(2):
        result = krige(CROSS_VALIDATION=destination.format(tmp_path / "errors"))
    layer = QgsVectorLayer(result["CROSS_VALIDATION"])
    assert (layer.renderer().classAttribute(), legend(layer)) == ("zscore", Z_SCORES)
    assert layer.featureCount() == len(POINTS)


def test_a_style_that_the_user_saved_is_kept(tmp_path):
    layer = QgsRasterLayer(krige(OUTPUT_RASTER=tmp_path / "map.tif")["OUTPUT_RASTER"])
    layer.setOpacity(0.5)
    layer.saveDefaultStyle()
    own = (tmp_path / "map.qml").read_bytes()
    krige(OUTPUT_RASTER=tmp_path / "map.tif", UNIT="m")
    assert (tmp_path / "map.qml").read_bytes() == own


def risk_map(sample, destination):
    loaded("sgs", **sample.case("sgs", REALIZATIONS=2), PROBABILITY_RASTER=to_project(destination))


def test_stations_and_boundary_are_above_the_map_and_go_with_it(project, sample, tmp_path):
    for _ in range(2):
        risk_map(sample, tmp_path / "risk.tif")
        ((_, layers),) = tree()
        assert layers[:2] == [("Stations", True), ("Boundary", True)]
        assert len(layers) == len(project.mapLayers()) == 3
    (boundary,) = project.mapLayersByName("Boundary")
    assert boundary.renderer().symbol().symbolLayer(0).properties()["style"] == "no"
    model = QgsLayerTreeModel(project.layerTreeRoot())
    rows = model.layerLegendNodes(project.layerTreeRoot().findLayers()[2])
    assert [row.data(0).strip() for row in rows] == [
        "",
        *(f"{n}%" for n in (0, 5, 10, 25, 50, 75, 100)),
    ]


def test_a_poor_verdict_shows_on_the_group_the_layers_and_the_message_bar(project, monkeypatch):
    told = []
    monkeypatch.setattr(loading, "poor_verdict_listeners", [lambda *texts: told.append(texts)])
    points = np.array([(x, y) for x in range(6) for y in range(6)]) * 1000.0
    chequered = point_layer(points, v=points.sum(axis=1) % 2000)
    maps = {"OUTPUT_RASTER": to_project(), "ERROR_RASTER": to_project()}
    assert loaded("kriging", INPUT=chequered, **GIVEN, **maps)["VERDICT"] == "poor"
    assert "poor result" in tree()[0][0]
    assert len(told) == 1
    rasters = [own for own in project.mapLayers().values() if isinstance(own, QgsRasterLayer)]
    assert [QgsLayerNotesUtils.layerNotes(own)[:5] for own in rasters] == ["Poor:"] * 2
