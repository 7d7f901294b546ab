"""What the kriging algorithms' options do, on cases whose answers can be worked out."""

import numpy as np
import pytest
from osgeo import gdal

from harness.app import run
from kariz.engine.variogram import load_model, parse_model
from support import slow
from support.cases import GAMMA, MODEL
from support.layers import (
    ORIGIN,
    TEMP,
    box,
    column,
    copied,
    make_layer,
    make_raster,
    point_layer,
    read_raster,
)


def test_the_raster_is_clipped_and_named(tmp_path):
    points, observed = slow.scatter(1, 30)
    ring = (
        "Polygon((" + box(0, 0, 9500, 8000)[9:-2] + "),(" + box(2000, 2000, 4000, 4000)[9:-2] + "))"
    )
    result = run(
        "kriging",
        INPUT=point_layer(points, z=observed),
        FIELD="z",
        VARIOGRAM=MODEL,
        BOUNDARY=make_layer([ring], id=[1]),
        CELL_SIZE=1000,
        LOWER_BOUND=0,
        OUTPUT_RASTER=tmp_path / "k.tif",
    )
    bands, dataset = read_raster(result["OUTPUT_RASTER"]), gdal.Open(result["OUTPUT_RASTER"])
    assert dataset.GetGeoTransform() == (ORIGIN[0], 1000, 0, ORIGIN[1] + 8000, 0, -1000)
    assert [dataset.GetRasterBand(band).GetDescription() for band in (1, 2)] == [
        "estimate",
        "variance",
    ]
    assert np.isnan(bands[:, 4:6, 2:4]).all()
    estimate, variance = slow.krige(
        GAMMA, points, observed, slow.box_points(0, 7000, 9000, 8000, 1000)
    )
    assert bands[:, 0, :9] == pytest.approx(np.array([np.maximum(estimate, 0), variance]), abs=1e-6)
    assert np.nanmin(bands[0]) == 0


def test_a_raster_covariate_is_an_external_drift(tmp_path):
    dem = np.random.default_rng(0).random((10, 10)) * 100
    points = slow.scatter(2, 25)[0]
    heights = dem[9 - (points[:, 1] // 1000).astype(int), (points[:, 0] // 1000).astype(int)]
    path, targets = (
        make_raster(tmp_path / "dem.tif", dem, 1000, (0, 10_000)),
        make_layer([box(0, 8000, 2000, 10_000)], id=[1]),
    )
    inputs = {
        "INPUT": point_layer(points, z=5 + 2 * heights),
        "FIELD": "z",
        "VARIOGRAM": MODEL,
        "COVARIATE_RASTERS": [path],
    }
    result = run(
        "kriging",
        **inputs,
        EXTENT="500000,510000,4000000,4010000",
        CELL_SIZE=1000,
        TARGETS=targets,
        OUTPUT=TEMP,
        OUTPUT_RASTER=tmp_path / "k.tif",
    )
    assert read_raster(result["OUTPUT_RASTER"])[0] == pytest.approx(5 + 2 * dem, rel=1e-5)
    assert column(result.layer("OUTPUT"), "estimate") == pytest.approx(
        5 + 2 * dem[:2, :2].mean(), rel=1e-5
    )


@pytest.mark.parametrize(("transform", "neighbors"), [(0, 0), (1, 0), (0, 12)])
def test_a_polygon_gets_the_mean_of_its_points_with_less_variance(transform, neighbors):
    points, observed = slow.scatter(3, 30)
    inputs = {
        "INPUT": point_layer(points, z=observed + 2),
        "FIELD": "z",
        "VARIOGRAM": MODEL,
        "TRANSFORM": transform,
        "OUTPUT": TEMP,
    }
    inside = run(
        "kriging", **inputs, TARGETS=point_layer(slow.box_points(1000, 1000, 7000, 5000, 100))
    ).layer("OUTPUT")
    block = run(
        "kriging",
        **inputs,
        NEIGHBORS=neighbors,
        TARGETS=make_layer([box(1000, 1000, 7000, 5000)], id=[1]),
    ).layer("OUTPUT")
    assert column(block, "estimate") == pytest.approx(column(inside, "estimate").mean(), rel=0.01)
    assert 0 < column(block, "variance") < column(inside, "variance").mean() / 3


def test_several_secondary_variables_in_any_unit(sample):
    held = sample["soil_held_out"]
    secondary = copied(held, log=np.log(column(held, "ksat")) * 1e-6)
    case = sample.case("cokriging", OUTPUT=TEMP, AVERAGE_MODELS=False, TRANSFORM=0)
    fitted = run(
        "cokriging", **{**case, "SECONDARY_FIELDS": ["sand_pct", "log"]}, SECONDARY=secondary
    )
    errors = [
        np.std(column(own.layer("OUTPUT"), "estimate") - column(held, "ksat"))
        for own in (fitted, run("kriging", **case))
    ]
    assert errors[0] < 0.9 * errors[1]
    typed = {
        "VARIOGRAM": fitted["MODEL"],
        "SECONDARY_VARIOGRAM": fitted["SECONDARY_MODEL"],
        "CROSS_VARIOGRAM": fitted["CROSS_MODEL"],
    }
    again = run(
        "cokriging",
        **{**case, "SECONDARY_FIELDS": ["sand_pct", "log"]},
        SECONDARY=secondary,
        **typed,
    )
    assert column(again.layer("OUTPUT"), "estimate") == pytest.approx(
        column(fitted.layer("OUTPUT"), "estimate"), abs=1e-5
    )


@pytest.mark.parametrize(
    "options",
    [
        {"FIT_METHOD": 1},
        {"ESTIMATOR": 1},
        {"ANISOTROPIC": True, "DIRECTIONS": 4},
        {"STRUCTURES": 2},
        {"TRANSFORM": 2},
        {"TRANSFORM": 3},
        {"SECOND_FIELD": "sand_pct"},
        {"MODEL_TYPE": 8},
        {"MODEL_TYPE": 6, "NUGGET": False},
    ],
)
def test_each_way_of_fitting_follows_its_sample_variogram(sample, tmp_path, options):
    result = run(
        "fitvariogram",
        **sample.case("fitvariogram"),
        **options,
        OUTPUT=TEMP,
        MODEL_FILE=tmp_path / "m.json",
        REPORT=tmp_path / "r.html",
    )
    table = result.layer("OUTPUT")
    pairs, gamma, model = (column(table, name) for name in ("pairs", "gamma", "model"))
    assert pairs @ np.abs(model - gamma) < 0.35 * pairs @ np.abs(gamma)
    assert load_model(tmp_path / "m.json")(5000.0) == pytest.approx(
        parse_model(result["MODEL"])(5000.0)
    )
