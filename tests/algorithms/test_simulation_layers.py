"""Each layer of a simulation holds what its name says."""

import numpy as np
import pytest
from qgis.core import QgsProject

from support.layers import make_raster, read_raster
from support.loading import loaded, to_project


def test_the_standard_error_layer_holds_no_variance(tmp_path):
    stack = make_raster(tmp_path / "s.tif", [[[0, 10]], [[3, 20]], [[6, 30]]], 1000)
    names = ("ERROR_RASTER", "VARIANCE_RASTER", "QUANTILE_RASTER")
    outputs = {name: to_project(tmp_path / f"{name}.tif") for name in names}
    QgsProject.instance().clear()
    loaded("riskmap", STACK=stack, THRESHOLD=5, QUANTILES="0.25; 0.5", **outputs)
    held = {
        layer.name(): read_raster(layer.source())[0, 0]
        for layer in QgsProject.instance().mapLayers().values()
    }
    QgsProject.instance().clear()
    expected = {"standard error": [3, 10], "variance": [9, 100], "25% quantile": [1.5, 15]}
    for words, values in expected.items():
        (found,) = [held[name] for name in held if words in name]
        assert found == pytest.approx(np.array(values))
