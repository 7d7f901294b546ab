"""Rasters are read as QGIS shows them."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterRange,
)

from harness.app import run
from kariz.algorithms.io.raster_input import Raster
from kariz.algorithms.io.rasters import RasterWriter
from kariz.engine import Grid, KarizError, Progress
from support.layers import ORIGIN, TEMP, UTM, column, make_raster, point_layer, read_raster

CELLS = np.arange(1.0, 13).reshape(3, 4)
NORTH_UP = (ORIGIN[0], 100, 0, ORIGIN[1], 0, -100)


def written(path, cells=CELLS, transform=NORTH_UP, kind="Float32", no_data=None, scale=None):
    cells, path = np.array(cells, dtype=float, ndmin=3), str(path)
    count, rows, columns = cells.shape
    dataset = gdal.GetDriverByName("GTiff").Create(
        path, columns, rows, count, gdal.GetDataTypeByName(kind)
    )
    dataset.SetGeoTransform(transform)
    dataset.SetProjection(osr.GetUserInputAsWKT(UTM))
    if no_data is not None:
        dataset.GetRasterBand(1).SetNoDataValue(no_data)
    if scale is not None:
        dataset.GetRasterBand(1).SetScale(scale[0])
        dataset.GetRasterBand(1).SetOffset(scale[1])
    dataset.WriteRaster(0, 0, columns, rows, cells.tobytes(), buf_type=gdal.GDT_Float64)
    return path


def whole(layer):
    raster = Raster(QgsRasterLayer(layer, "r") if isinstance(layer, str) else layer, Progress())
    return raster.window(slice(0, raster.shape[0]), slice(0, raster.shape[1]))


def without(*hidden):
    return pytest.approx(np.where(np.isin(CELLS, hidden), np.nan, CELLS), nan_ok=True)


@pytest.mark.parametrize("kind", ["Byte", "Int16", "UInt16", "Int32", "Float32", "Float64"])
@pytest.mark.parametrize("no_data", [None, 12])
def test_no_data_from_the_layers_properties(tmp_path, kind, no_data):
    layer = QgsRasterLayer(written(tmp_path / "r.tif", kind=kind, no_data=no_data))
    ranges = [QgsRasterRange(2, 2), QgsRasterRange(5, 7, QgsRasterRange.BoundsType.IncludeMax)]
    layer.dataProvider().setUserNoDataValue(1, ranges)
    assert whole(layer) == without(2, 6, 7, no_data or 0)
    assert len(layer.dataProvider().userNoDataValues(1)) == 2


def test_an_open_range_and_a_typed_decimal(tmp_path):
    layer = QgsRasterLayer(written(tmp_path / "r.tif", np.where(CELLS == 1, -99.9, CELLS)))
    ranges = [QgsRasterRange(-99.9, -99.9), QgsRasterRange(11, np.nan)]
    layer.dataProvider().setUserNoDataValue(1, ranges)
    assert whole(layer) == without(1, 11, 12)


def test_the_files_no_data_can_be_switched_off(tmp_path):
    layer = QgsRasterLayer(written(tmp_path / "r.tif", no_data=3))
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    assert whole(layer) == without()


@pytest.mark.parametrize("no_data", [-np.inf, np.inf, np.nan, 0, -3.4028235e38, -9999.9])
def test_each_no_data_value_hides_its_own_cells_only(tmp_path, no_data):
    cells = np.where(CELLS == 5, no_data, CELLS)
    assert whole(written(tmp_path / "r.tif", cells, no_data=no_data)) == without(5)


def test_scale_and_offset(tmp_path):
    path = written(tmp_path / "r.tif", kind="Int16", no_data=4, scale=(0.5, 10))
    assert (whole(path) - 10) * 2 == without(4)


def test_a_mask_hides_cells_and_is_no_band(tmp_path):
    dataset = gdal.Open(written(tmp_path / "r.tif"), gdal.GA_Update)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    mask = np.where(CELLS == 8, 0, 255).astype("u1")
    dataset.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, 4, 3, mask.tobytes())
    del dataset
    layer = QgsRasterLayer(str(tmp_path / "r.tif"))
    assert whole(layer) == without(8)
    assert Raster(layer, Progress()).bands == 1


def test_metadata_travels_in_the_file(tmp_path):
    facts, grid = {"VARIABLE": "بارش <a=b>", "UNIT": "m³/s"}, Grid.covering((0, 0, 2, 1), 1)
    writer = RasterWriter(tmp_path / "r.tif", grid, QgsCoordinateReferenceSystem(UTM), ["a"])
    writer.set_metadata(facts)
    writer.write(0, np.ones(2), Progress())
    writer.close()
    moved = (tmp_path / "r.tif").rename(tmp_path / "moved.tif")
    assert facts.items() <= Raster(QgsRasterLayer(str(moved)), Progress()).metadata.items()


def test_a_vrt_file(tmp_path):
    gdal.BuildVRT(str(tmp_path / "mosaic.vrt"), [written(tmp_path / "r.tif", no_data=2)])
    assert whole(str(tmp_path / "mosaic.vrt")) == without(2)


def test_a_source_with_options(tmp_path):
    assert whole(written(tmp_path / "r.tif") + "|option:NUM_THREADS=1") == without()


def test_a_virtual_raster(tmp_path):
    source = QgsRasterLayer(written(tmp_path / "r.tif", no_data=9), "dem")
    recipe = QgsRasterDataProvider.VirtualRasterParameters()
    recipe.crs, recipe.extent, recipe.width, recipe.height = source.crs(), source.extent(), 4, 3
    part = QgsRasterDataProvider.VirtualRasterInputLayers()
    part.name, part.provider, part.uri = "dem", "gdal", source.source()
    recipe.formula, recipe.rInputLayers = '"dem@1" * 2', [part]
    uri = QgsRasterDataProvider.encodeVirtualRasterProviderUri(recipe)
    assert whole(QgsRasterLayer(uri, "twice", "virtualraster")) / 2 == without(9)


def test_a_south_up_stack_gives_the_same_map(tmp_path):
    stack = np.random.default_rng(0).random((4, 3, 4))
    flipped = (ORIGIN[0], 100, 0, ORIGIN[1] - 300, 0, 100)
    path = written(tmp_path / "south.tif", stack[:, ::-1], flipped)
    mean = run("riskmap", STACK=[path], THRESHOLD=0.5, MEAN_RASTER=TEMP)["MEAN_RASTER"]
    assert read_raster(mean)[0] == pytest.approx(stack.mean(axis=0), rel=1e-6)
    assert gdal.Open(mean).GetGeoTransform() == pytest.approx(NORTH_UP)


def test_a_south_up_raster_keeps_its_gaps_and_its_band_name(tmp_path):
    flipped = (ORIGIN[0], 100, 0, ORIGIN[1] - 300, 0, 100)
    assert whole(written(tmp_path / "south.tif", CELLS[::-1], flipped, no_data=7)) == without(7)
    for name in ("south.tif", written(tmp_path / "north.tif")):
        dataset = gdal.Open(str(tmp_path / name), gdal.GA_Update)
        dataset.GetRasterBand(1).SetDescription("a: b")
        del dataset
        assert Raster(QgsRasterLayer(str(tmp_path / name)), Progress()).first_band_name == "a: b"


@given(st.floats(1e-4, 1e3), st.floats(0.3, 3), st.floats(-1e5, 1e5), st.data())
def test_any_window_holds_exactly_its_cells(size, ratio, corner, data):
    cells = np.arange(37.0 * 53).reshape(37, 53)
    transform = (corner * size, size, 0, 3 * corner * size, 0, -size * ratio)
    path = written(f"/vsimem/{size}-{ratio}-{corner}.tif", cells, transform)
    rows, columns = (
        slice(*sorted(data.draw(st.sets(st.integers(0, length), min_size=2, max_size=2))))
        for length in cells.shape
    )
    found = Raster(QgsRasterLayer(path), Progress()).window(rows, columns)
    gdal.Unlink(path)
    assert np.array_equal(found, cells[rows, columns])


def test_what_cannot_be_read_is_named(tmp_path):
    with pytest.raises(KarizError, match="rotated"):
        whole(written(tmp_path / "turned.tif", transform=(0, 100, 10, 0, 10, -100)))
    tiles = f"type=xyz&url={tmp_path.as_uri()}/%7Bz%7D/%7Bx%7D/%7By%7D.png"
    with pytest.raises(KarizError, match="“tiles” has no cells"):
        whole(QgsRasterLayer(tiles, "tiles", "wms"))
    cut = Path(written(tmp_path / "cut.tif", np.ones((300, 300))))
    cut.write_bytes(cut.read_bytes()[:100_000])
    with pytest.raises(KarizError, match="damaged"):
        whole(str(cut))


def test_a_hole_in_a_covariate_counts_as_no_data_wherever_it_is_declared(tmp_path):
    generator = np.random.default_rng(1)
    heights = generator.uniform(1000, 2000, (10, 10))
    rows, columns = np.divmod(generator.choice(100, 30, replace=False), 10)
    places = np.column_stack([columns * 1000 + 500, -rows * 1000 - 500])
    stations = point_layer(places, rain=0.3 * heights[rows, columns] + generator.normal(0, 9, 30))
    heights[rows[:3], columns[:3]] = -32768
    layer = QgsRasterLayer(make_raster(tmp_path / "dem.tif", heights, 1000), "dem")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-32768, -32768)])
    result = run(
        "kriging", INPUT=stations, FIELD="rain", COVARIATE_RASTERS=[layer], CROSS_VALIDATION=TEMP
    )
    assert np.isfinite(column(result.layer("CROSS_VALIDATION"), "estimate")).sum() == 27
    assert result["NSE"] > 0.95
