"""Kriging with a covariate raster that leaves out stations, targets or a part of the map."""

import numpy as np
import pytest

from harness.app import run
from support.layers import TEMP, box, column, make_layer, make_raster, point_layer, read_raster

SQUARE = {"EXTENT": "500000,510000,4000000,4010000", "CELL_SIZE": 1000}
EAST, NORTH = np.meshgrid(np.arange(50, 10_000, 100), np.arange(9950, 0, -100))


def height(east, north):
    return 500 + 200 * np.sin(east / 500) * np.cos(north / 400)


@pytest.fixture
def case(tmp_path):
    """Make 24 stations whose value follows the height by `effect`, and a DEM west of `edge`."""

    def make(edge, effect):
        points = np.random.default_rng(2).integers(100, size=(24, 2)) * 100.0 + 50
        z = 300 + 40 * np.sin(points[:, 0] / 3000) + points[:, 1] / 200 + effect * height(*points.T)
        heights = np.where(edge > EAST, height(EAST, NORTH), np.nan)
        dem = make_raster(tmp_path / "dem.tif", heights, 100, (0, 10_000))
        layer = point_layer(points, name=[f"S{row}" for row in range(24)], z=z)
        return {"INPUT": layer, "FIELD": "z", **SQUARE}, {"COVARIATE_RASTERS": [dem]}

    return make


def mapped(**parameters):
    result = run("kriging", **parameters, OUTPUT_RASTER=TEMP)
    return read_raster(result["OUTPUT_RASTER"])[0], result


def test_a_gap_gets_the_map_with_no_raster_and_the_rest_keeps_its_own(case):
    inputs, dem = case(8000, 0.3)
    blank, warned = mapped(**inputs, **dem)
    filled, result = mapped(**inputs, **dem, FILL_GAPS=True)
    assert np.isnan(blank[:, 8:]).all()
    assert warned.warned("20 cells of 100", "FILL_GAPS")
    assert filled[:, :8] == pytest.approx(blank[:, :8])
    assert filled[:, 8:] == pytest.approx(mapped(**inputs)[0][:, 8:], rel=1e-3)
    assert result.warned("20 cells of 100", "made without it")


@pytest.mark.parametrize(("edge", "effect"), [(7000, 0), (1000, 0.3)])
def test_a_raster_that_is_not_worth_the_stations_that_it_loses_is_not_used(case, edge, effect):
    inputs, dem = case(edge, effect)
    filled, result = mapped(**inputs, **dem, FILL_GAPS=True)
    assert filled == pytest.approx(mapped(**inputs)[0])
    assert result.warned("“dem” has no value at", "no raster was used")


def test_targets_off_the_raster_are_filled_or_named(case):
    inputs, dem = case(8000, 0.3)
    halves = make_layer([box(0, 0, 5000, 9000), box(5000, 0, 10_000, 9000)], name=["West", "East"])
    sites = point_layer([(2000, 2000), (9000, 2000)], name=["West", "East"])
    for targets in (halves, sites):
        common = {**inputs, "TARGETS": targets, "OUTPUT": TEMP}
        runs = [run("kriging", **common, **more) for more in (dem, {**dem, "FILL_GAPS": True}, {})]
        cut, filled, plain = (column(result.layer("OUTPUT"), "estimate") for result in runs)
        assert filled == pytest.approx([cut[0], plain[1]], rel=1e-3)
        assert runs[1].warned("1 target was", "East")
        assert runs[0].warned("only a part", "East") == (targets is halves)
