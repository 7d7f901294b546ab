"""Covariate rasters as they are downloaded: stacks, and longitudes from 0 to 360."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from harness.app import run
from kariz.algorithms.io.raster_input import Raster
from kariz.engine import Progress
from support import slow
from support.cases import MODEL
from support.layers import TEMP, column, make_raster, point_layer

DEGREES = QgsCoordinateReferenceSystem("EPSG:4326")


def longitudes(path, left, columns):
    """Cells of 1° from 50° to 30° N, that hold the longitude of their centre from −180 to 180."""
    cells = np.tile((left + np.arange(columns) + 0.5 + 180) % 360 - 180, (20, 1))
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, 20, 1, gdal.GDT_Float64)
    dataset.SetGeoTransform((left, 1, 0, 50, 0, -1))
    dataset.SetProjection(osr.GetUserInputAsWKT("EPSG:4326"))
    dataset.WriteRaster(0, 0, columns, 20, cells.tobytes())
    return str(path)


@pytest.mark.parametrize(
    ("left", "columns", "middle"),
    [(0, 360, 0), (0, 361, 0), (0, 360, -100), (0, 360, 50), (230, 60, -100), (350, 20, 0)],
)
def test_longitudes_past_180_are_the_same_places(tmp_path, left, columns, middle):
    path = longitudes(tmp_path / "world.tif", left, columns)
    places = np.random.default_rng(0).uniform(-4, 4, (25, 2)) + np.array([middle, 40])
    centres = np.floor(places[:, 0]) + 0.5
    result = run(
        "kriging",
        INPUT=point_layer(places[:20], "EPSG:4326", 0, z=500 + 2 * centres[:20]),
        FIELD="z",
        VARIOGRAM=MODEL,
        COVARIATE_RASTERS=[path],
        TARGETS=point_layer(places[20:], "EPSG:4326", 0, id=range(5)),
        OUTPUT=TEMP,
    )
    assert column(result.layer("OUTPUT"), "estimate") == pytest.approx(500 + 2 * centres[20:])
    ring = np.array([(-2, 40), (3, 40), (3, 41), (-2, 41), (-2, 40)]) + np.array([middle, 0.0])
    raster = Raster(QgsRasterLayer(path), Progress())
    inside = np.concatenate(list(raster.values_in([ring], DEGREES)))
    assert inside.tolist() == [middle + step for step in (-1.5, -0.5, 0.5, 1.5, 2.5)]


@pytest.mark.parametrize("bands", [1, 3])
def test_a_stack_given_as_one_covariate_is_named(tmp_path, bands):
    cells = np.random.default_rng(0).random((bands, 10, 10))
    points, observed = slow.scatter(2, 25)
    result = run(
        "kriging",
        INPUT=point_layer(points, z=observed),
        FIELD="z",
        VARIOGRAM=MODEL,
        COVARIATE_RASTERS=[make_raster(tmp_path / "days.tif", cells, 1000, (0, 10_000))],
    )
    assert result.warned("days", "bands", "Only the first") == (bands > 1)


@pytest.mark.parametrize("name", ["krigingseries", "riverkriging", "topkriging"])
def test_every_estimator_warns_of_a_stack(sample, name):
    result = run(name, **sample.case(name), COVARIATE_RASTERS=[sample["stack.tif"]])
    assert result.warned("stack", "Only the first")
