"""The layers of a kriged map: each holds what its name says."""

import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer
from scipy.spatial.distance import cdist

from harness.app import run
from kariz.algorithms.kriging.contours import round_levels
from support import slow
from support.cases import GAMMA, MODEL
from support.layers import (
    ORIGIN,
    TEMP,
    box,
    column,
    coordinates,
    geometries,
    make_layer,
    make_raster,
    point_layer,
    read_raster,
    values,
)
from support.loading import legend, loaded, to_project

SQUARE = {"EXTENT": "500000,510000,4000000,4010000", "CELL_SIZE": 1000}
TRIANGLE = "Polygon((500000 4000000, 510000 4000000, 500000 4010000, 500000 4000000))"


@pytest.fixture
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def test_the_layer_called_standard_error_holds_it(project):
    points, observed = slow.scatter(1, 30)
    outputs = {name: to_project() for name in ("OUTPUT_RASTER", "ERROR_RASTER")}
    stations = point_layer(points, z=observed)
    loaded("kriging", INPUT=stations, FIELD="z", VARIOGRAM=MODEL, **SQUARE, **outputs)
    (layer,) = (own for own in project.mapLayers().values() if "standard error" in own.name())
    place = np.array([[2500.0, 6500.0]])
    shown = layer.dataProvider().sample(QgsPointXY(*(place[0] + ORIGIN)), layer.renderer().band())
    assert shown[0] == pytest.approx(slow.krige(GAMMA, points, observed, place)[1][0] ** 0.5)
    assert layer.bandCount() == 1


def test_the_limits_are_those_of_the_lognormal(tmp_path):
    points, logs = slow.scatter(1, 30)
    result = run(
        "kriging",
        INPUT=point_layer(points, z=np.exp(logs)),
        FIELD="z",
        VARIOGRAM=MODEL,
        TRANSFORM=1,
        **SQUARE,
        LOWER_RASTER=TEMP,
        UPPER_RASTER=TEMP,
    )
    mean, variance = slow.krige(GAMMA, points, logs, slow.box_points(0, 9000, 10_000, 10_000, 1000))
    for output, z in (("LOWER_RASTER", -1.959964), ("UPPER_RASTER", 1.959964)):
        (band,) = read_raster(result[output])
        assert band[0] == pytest.approx(np.exp(mean + z * variance**0.5), rel=1e-5)


def plane(**parameters):
    """A map whose value is the number of km east of the origin."""
    points = slow.scatter(1, 30)[0]
    stations = point_layer(points, z=points[:, 0] / 1000)
    inputs = {"INPUT": stations, "FIELD": "z", "VARIOGRAM": MODEL, "TREND": 1, "CELL_SIZE": 700}
    return {**inputs, "BOUNDARY": make_layer([TRIANGLE], id=[1]), **parameters}


def test_the_contours_and_classes_of_a_plane():
    result = run("kriging", **plane(LEVELS="6; 2; 40", CONTOURS=TEMP, CLASSES=TEMP))
    contours, classes = result.layer("CONTOURS"), result.layer("CLASSES")
    assert column(contours, "level").tolist() == [2, 6]
    assert [line.length() for line in geometries(contours)] == pytest.approx([8000, 4000])
    assert coordinates(contours)[:, 0] - ORIGIN[0] == pytest.approx([2000, 6000])
    assert column(classes, "area_km2") == pytest.approx([18, 24, 8])
    assert column(classes, "upper")[:2].tolist() == column(classes, "lower")[1:].tolist() == [2, 6]


def test_classes_tile_the_boundary_and_hold_their_cells(sample):
    outputs = dict.fromkeys(("OUTPUT_RASTER", "CLASSES", "CONTOURS"), TEMP)
    result = run(
        "kriging",
        INPUT=sample["rain_gauges"],
        FIELD="mean_mm",
        BOUNDARY=sample["boundary"],
        COVARIATE_RASTERS=[sample["dem.tif"]],
        CELL_SIZE=2500,
        **outputs,
    )
    classes, (boundary,) = result.layer("CLASSES"), geometries(sample["boundary"])
    assert column(classes, "area_km2").sum() == pytest.approx(boundary.area() / 1e6, rel=1e-9)
    assert classes.featureCount() > 3
    raster = QgsRasterLayer(result["OUTPUT_RASTER"])
    cells = read_raster(result["OUTPUT_RASTER"])[0]
    checked = 0
    for (row, across), value in np.ndenumerate(cells):
        x = raster.extent().xMinimum() + 2500 * (across + 0.5)
        y = raster.extent().yMaximum() - 2500 * (row + 0.5)
        for one in classes.getFeatures():
            if one.geometry().contains(QgsPointXY(x, y)):
                assert one["lower"] - 1e-3 <= value <= one["upper"] + 1e-3
                checked += 1
    assert checked == pytest.approx(boundary.area() / 2500**2, rel=0.05)


def test_given_levels_make_one_legend_for_any_data(project):
    legends = []
    for west in (0, 7000):
        project.clear()
        boundary = make_layer([box(west, 0, west + 3000, 5000)], id=[1])
        outputs = {"OUTPUT_RASTER": to_project(), "CLASSES": to_project()}
        loaded("kriging", **plane(LEVELS="1; 2; 5; 8", BOUNDARY=boundary, **outputs))
        legends.append({own.name(): legend(own) for own in project.mapLayers().values()})
    assert legends[0] == legends[1]
    assert ["≤ 1", "1 … 2", "2 … 5", "5 … 8", "> 8"] in legends[0].values()


def test_the_map_covers_its_boundary_though_the_covariate_is_cut_to_it(tmp_path):
    east, north = np.meshgrid(np.arange(50, 10_000, 100), np.arange(9950, 0, -100))
    heights = np.where(east + north < 10_000, np.sin(north / 900), np.nan)
    dem = make_raster(tmp_path / "dem.tif", heights, 100, (0, 10_000))
    result = run("kriging", **plane(COVARIATE_RASTERS=[dem], CELL_SIZE=1500, OUTPUT_RASTER=TEMP))
    raster = QgsRasterLayer(result["OUTPUT_RASTER"])
    for along in range(100, 9900, 200):
        place = QgsPointXY(*(ORIGIN + np.array([along, 9990 - along])))
        assert raster.dataProvider().sample(place, 1)[1]


def test_the_comparison_starts_with_the_run_itself(tmp_path):
    points, observed = slow.scatter(1, 40)
    stations = point_layer(points, z=observed)
    result = run("kriging", INPUT=stations, FIELD="z", COMPARISON=TEMP, REPORT=tmp_path / "r.html")
    table = result.layer("COMPARISON")
    assert table.fields().names() == ["method", "rmse", "mae", "bias", "nse"]
    scores = dict(zip(values(table, "method"), column(table, "rmse")))
    lags = np.hypot(*(points[:, None] - points).T) + np.diag([np.inf] * 40)
    assert scores["Thiessen polygons"] == pytest.approx(
        np.sqrt(np.mean((observed[lags.argmin(axis=0)] - observed) ** 2))
    )
    assert next(iter(scores.values())) == pytest.approx(result["RMSE"])
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert [name in page for name in scores] == [True] * 5


@given(st.floats(1e-4, 1e5), st.floats(1e-3, 2), st.sampled_from([0, 1, -50]))
def test_levels_are_few_round_and_inside_the_values(size, skew, shift):
    cells = size * (np.exp(skew * np.random.default_rng(0).standard_normal(500)) - shift)
    levels = round_levels(cells)
    assert 2 <= len(levels) <= 10
    assert cells.min() < levels[0] < levels[-1] < cells.max()
    assert levels == sorted(set(levels))


def test_levels_widen_for_skewed_values_only():
    assert round_levels(np.linspace(212, 688, 99)) == list(range(250, 700, 50))
    skewed = np.append(np.geomspace(60, 450, 95), np.linspace(500, 1640, 5))
    assert round_levels(skewed) == [75, 100, 150, 200, 300, 400, 500, 750, 1000, 1500]


def test_a_constant_map_has_one_class_and_no_contour(tmp_path):
    stations = point_layer(slow.scatter(1, 9)[0], z=[7.0] * 9)
    outputs = {"CONTOURS": TEMP, "CLASSES": TEMP, "REPORT": tmp_path / "r.html"}
    result = run("kriging", INPUT=stations, FIELD="z", **SQUARE, **outputs)
    assert result.layer("CONTOURS").featureCount() == 0
    classes = result.layer("CLASSES")
    assert [column(classes, name)[0] for name in ("lower", "upper")] == pytest.approx([7, 7])
    assert column(classes, "area_km2") == pytest.approx([100])


def test_a_report_alone_has_the_map_and_the_error_of_its_mean(tmp_path):
    points, observed = slow.scatter(4, 12)
    inputs = {"INPUT": point_layer(points, z=observed), "FIELD": "z", "VARIOGRAM": MODEL}
    square = make_layer([box(0, 0, 10_000, 10_000)], id=[1])
    run("kriging", **inputs, BOUNDARY=square, CELL_SIZE=500, REPORT=tmp_path / "r.html")
    cells = slow.box_points(0, 0, 10_000, 10_000, 250)
    weights = np.linalg.solve(
        np.block([[GAMMA(cdist(points, points)), np.ones((12, 1))], [np.ones(12), 0]]),
        [*GAMMA(cdist(points, cells)).mean(axis=1), 1],
    )
    variance = weights @ [*GAMMA(cdist(points, cells)).mean(axis=1), 1]
    variance -= GAMMA(cdist(cells, cells)).mean()
    said = re.search(
        r"100\skm² mapped is (\S+), with a standard error of ([\d.]+\d)",
        re.sub(r"<[^>]+>", "", (tmp_path / "r.html").read_text("utf-8")).replace("−", "-"),
    )
    assert float(said[1]) == pytest.approx(weights[:12] @ observed, abs=0.01)
    assert float(said[2]) == pytest.approx(variance**0.5, rel=0.05)


@pytest.mark.parametrize(("east", "share"), [(4000, None), (10_000, "50")])
def test_a_report_says_how_much_of_the_map_is_far_from_the_stations(tmp_path, east, share):
    """The stations stand 1 km apart as far as 4 km east, so all beyond 5 km is remote."""
    points = np.mgrid[0:5000:1000, 0:2001:250].reshape(2, -1).T * (1, 4)
    stations = point_layer(points, z=np.sin(points[:, 0] / 3000) + points[:, 1] / 9000)
    extent = {"EXTENT": f"500000,{500_000 + east},4000000,4008000", "CELL_SIZE": 100}
    run("kriging", INPUT=stations, FIELD="z", VARIOGRAM=MODEL, **extent, REPORT=tmp_path / "r.html")
    said = re.search(
        r"About (\d+)% of the map is over 1\skm", (tmp_path / "r.html").read_text("utf-8")
    )
    assert (said and said[1]) == share
