"""The means of rasters over catchments."""

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsRasterLayer

from kariz.algorithms.catchments.descriptors import Descriptors
from kariz.algorithms.catchments.inputs import as_catchments
from kariz.algorithms.io.crs import choose_frame
from kariz.algorithms.io.raster_input import Raster
from kariz.algorithms.io.sources import describe, load_table
from kariz.engine.runtime.errors import KarizError
from kariz.engine.runtime.progress import Progress
from support.layers import box, make_layer, make_raster, reprojected


def described(layer, path):
    warnings = []
    progress = Progress(warn=warnings.append)
    table = load_table(describe(layer, progress), layer.getFeatures())
    catchments = as_catchments(
        table, choose_frame(table, QgsProcessingContext().transformContext())
    )
    rain = Raster(QgsRasterLayer(path, "rain"), progress)
    return Descriptors([], {"rain": rain}, "log_km2").of(catchments), warnings


@pytest.fixture
def rain(tmp_path):
    return make_raster(tmp_path / "rain.tif", [[1, 2, np.nan], [3, 4, np.nan]], 1000, (0, 2000))


@pytest.mark.parametrize("crs", ["EPSG:32639", "EPSG:4326"])
def test_cells_count_by_the_share_that_lies_in_the_catchment(rain, crs):
    shapes = [box(0, 0, 2000, 2000), box(500, 750, 2000, 2000), box(1100, 100, 1110, 110)]
    found, warnings = described(reprojected(make_layer(shapes, id=[1, 2, 3]), crs), rain)
    part = (0.5 * 1 + 1 * 2 + 0.125 * 3 + 0.25 * 4) / 1.875
    assert found["rain"] == pytest.approx([2.5, part, 4], rel=2e-3)
    assert 10 ** found["log_km2"] == pytest.approx([4, 1.875, 1e-4], rel=1e-3)
    assert not warnings


def test_a_catchment_that_is_mostly_without_values_has_no_mean(rain):
    shapes = [box(0, 0, 3000, 1000), box(1500, 0, 4000, 1000), None, box(0, -500, 1000, 1000)]
    found, warnings = described(make_layer(shapes, id=[1, 2, 3, 4]), rain)
    assert found["rain"] == pytest.approx([3.5, np.nan, np.nan, 3], nan_ok=True)
    assert "part of 3 catchments" in warnings[0]


def test_a_raster_elsewhere_is_refused_by_name(rain):
    with pytest.raises(KarizError, match="“rain” covers no catchment"):
        described(make_layer([box(9000, 0, 9500, 500)], id=[1]), rain)
