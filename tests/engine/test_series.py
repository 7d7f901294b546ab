"""The gap solver, the correction of gaps and flow series, against one solve for each time."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kariz.engine.geometry.polygons import rectangle
from kariz.engine.series import SeriesSettings, krige_rainfall, krige_series
from kariz.engine.variogram import parse_model
from support import slow

MODEL = parse_model("nugget(0.1) + exponential(psill=1.9, scale=3000)")
GAMMA = slow.exponential(1.9, 3000, 0.1)


@settings(max_examples=10)
@given(st.integers(0, 1000))
def test_a_time_with_gaps_is_kriged_from_the_gauges_that_reported(seed):
    random = np.random.default_rng(seed)
    points, targets = np.split(random.random((12, 2)) * 10_000, [9])
    rain = 50 + 10 * random.random((9, 6))
    rain[2:, 1:][random.random((7, 5)) < 0.4] = np.nan
    plain = SeriesSettings(MODEL, rescale=False)
    found = krige_rainfall(points, rain, targets[:, None], settings=plain).targets
    for time, values in enumerate(rain.T):
        known = np.isfinite(values)
        estimate, variance = slow.krige(GAMMA, points[known], values[known], targets)
        assert found.estimate[:, time] == pytest.approx(estimate)
        assert found.std_error[:, time] ** 2 == pytest.approx(variance)


def test_a_gap_is_filled_with_what_its_gauge_usually_catches():
    random = np.random.default_rng(0)
    points = random.random((10, 2)) * 10_000
    truth = random.gamma(2, 10, 200) * random.normal(1, 0.03, (10, 200))
    truth[0] *= 1.5
    rain = truth.copy()
    rain[0, 150:] = np.nan
    found = krige_rainfall(points, rain)
    assert found.filled[0, 150:].sum() == pytest.approx(truth[0, 150:].sum(), rel=0.03)
    assert found.scores["gap"].rmse < 0.5 * found.scores["new_site"].rmse


def test_a_gap_in_a_flow_series_is_the_same_as_no_gauge():
    squares = [rectangle(x, 0, x + 4000, 4000) for x in range(0, 30_000, 5000)]
    flows = 5 + np.random.default_rng(0).random((5, 4))
    flows[1, 1] = flows[1:, 2] = flows[:, 3] = np.nan
    found = krige_series(squares[:5], flows, squares[5:], MODEL)
    rest = [0, 2, 3, 4]
    fewer = krige_series([squares[row] for row in rest], flows[rest, :2], squares[5:], MODEL)
    assert found.estimates[0, 1:3] == pytest.approx([fewer.estimates[0, 1], flows[0, 2]], rel=1e-4)
    assert found.left_out[rest, 1] == pytest.approx(fewer.left_out[:, 1], rel=1e-4)
    assert np.isnan([found.estimates[0, 3], found.left_out[1, 1], *found.left_out[:, 2]]).all()
