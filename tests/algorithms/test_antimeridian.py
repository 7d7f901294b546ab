"""Stations on both sides of 180° are neighbours."""

import numpy as np
import pytest

from harness.app import run
from support.layers import TEMP, column, point_layer


def test_a_map_across_180_degrees_is_that_of_any_other_longitude():
    rng = np.random.default_rng(4)
    places, values = rng.uniform(-1, 1, (14, 2)), rng.normal(100, 10, 12)
    estimates = []
    for middle in (0, 180):
        points = np.column_stack([(places[:, 0] + middle + 180) % 360 - 180, places[:, 1] - 17])
        result = run(
            "kriging",
            INPUT=point_layer(points[:12], "EPSG:4326", origin=0, z=values),
            FIELD="z",
            TARGETS=point_layer(points[12:], "EPSG:4326", origin=0, id=[1, 2]),
            VARIOGRAM="exponential(psill=100, scale=50000)",
            OUTPUT=TEMP,
        )
        estimates.append(column(result.layer("OUTPUT"), "std_error"))
    assert estimates[1] == pytest.approx(estimates[0], rel=0.01)
