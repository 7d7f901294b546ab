"""The layers of a kriged map: each holds what its name says."""

import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsProject

from support import slow
from support.cases import GAMMA, MODEL
from support.layers import ORIGIN, point_layer
from support.loading import loaded, to_project

SQUARE = {"EXTENT": "500000,510000,4000000,4010000", "CELL_SIZE": 1000}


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
