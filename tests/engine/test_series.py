"""The gap solver, the correction of gaps and flow series, against one solve for each time."""

from datetime import date

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from kariz.engine.geometry.polygons import rectangle
from kariz.engine.records import Records
from kariz.engine.runtime.progress import SILENT
from kariz.engine.series import SeriesSettings, krige_rainfall, krige_series
from kariz.engine.series.gridded import GriddedCovariate, ProductWeights
from kariz.engine.series.pooled import SeriesModel
from kariz.engine.series.rain_kriging import RainKriging, RainPlaces
from kariz.engine.series.screening import screen_gauges
from kariz.engine.series.timeline import bands_by_time, cf_days, named_days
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


def showers(seed):
    random = np.random.default_rng(seed)
    points = random.random((10, 2)) * 10_000
    product = random.gamma(4, 3, (10, 30))
    rain = 30 + product * np.where(np.arange(30) % 2, 1, 0.2) + random.normal(0, 1, (10, 30))
    rain[random.random(rain.shape) < 0.1] = np.nan
    return points, rain, product


@settings(max_examples=5)
@given(st.integers(0, 1000))
def test_a_gauge_left_out_has_no_say_in_its_own_estimate_with_a_product(seed):
    points, rain, product = showers(seed)
    rain[0, 4] = 40
    swapped = rain.copy()
    swapped[0] = np.where(np.isnan(rain[0]), np.nan, np.nanmean(rain[0]))  # with the same total
    first, second = (
        krige_rainfall(points, values, settings=SeriesSettings(MODEL), gridded=product)
        for values in (rain, swapped)
    )
    assert first.product.weights.spread > 0
    assert first.new_site.estimate[0] == pytest.approx(second.new_site.estimate[0])
    assert first.product.scores["together"].rmse < 0.6 * first.product.scores["gauges"].rmse


def test_a_free_slope_on_each_band_is_kriging_with_an_external_drift():
    points, rain, product = showers(0)
    rain, product = np.nan_to_num(rain[:, 1:2], nan=40), product[:, 1:2]
    covariate = GriddedCovariate(points[:8], rain[:8], product[:8])
    kriging = RainKriging(points[:8], rain[:8], np.zeros((8, 0)), SeriesSettings(MODEL), covariate)
    gamma, cross = GAMMA(cdist(points[:8], points[:8])), GAMMA(cdist(points[8:], points[:8]))
    places = RainPlaces(
        cross, np.zeros(2), np.zeros((2, 0)), np.zeros(2, bool), (product[8:], np.ones(2))
    )
    weights = ProductWeights(0.0, spread=1e4)
    found = kriging.krige(SeriesModel(MODEL), weights, places, np.arange(1), SILENT)[1]
    drift = np.column_stack([np.ones(10), product])
    expected = rain[:8, 0] @ slow.solve(gamma, cross.T, drift[:8], drift[8:].T)[0]
    assert found.estimate[:, 0] == pytest.approx(expected)


@given(
    st.dates(date(1900, 1, 1), date(2090, 1, 1)),
    st.sampled_from(["X%Y.%m.%d", "rain_%Y%m%d_v2", "%Y-%m-%dT00:00", "A%Y%j.tif"]),
)
def test_a_date_is_found_in_a_band_name(day, form):
    assert named_days([day.strftime(form)]).tolist() == [(day - date(1970, 1, 1)).days]
    assert named_days([day.strftime(form), "rain"]) is named_days(["Band 2001"]) is None


def test_time_axes_are_read_as_their_makers_mean_them():
    assert cf_days(np.array([17067072.0]), "hours since 1-1-1 00:00:0.0").tolist() == [
        -8036
    ]  # 1948
    assert cf_days(np.array([120.5]), "months since 1960-01-01", "360").tolist() == [0]
    assert cf_days(np.array([0.0]), "days since 2000-01-01", "360_day") is None
    days = cf_days(np.array([58.5, 59.5, 365.0]), "days since 1972-01-01", "noleap")
    assert days.tolist() == [730 + 58.5, 730 + 60.5, 730 + 366]  # 29 February is passed over


def test_days_are_summed_to_the_months_of_the_series_and_a_part_month_is_not():
    first = (date(2020, 3, 20) - date(1970, 1, 1)).days  # 1 Farvardin 1399
    months = Records(["A"], first + 31 * np.arange(4), np.ones((1, 4)), jalali=True)
    bands = bands_by_time(months, first - 2.0 + np.arange(80))
    assert [found.tolist() for found in bands] == [[*range(2, 33)], [*range(33, 64)], [], []]


@settings(max_examples=15)
@given(st.integers(0, 1000))
def test_screening_passes_showers_and_finds_a_gauge_that_sticks_for_a_while(seed):
    random = np.random.default_rng(seed)
    points = random.random((8, 2)) * 50_000
    field = np.linalg.cholesky(np.exp(-cdist(points, points) / 100_000)) @ random.normal(
        size=(8, 700)
    )
    rain = (8 * np.maximum(field - 0.4, 0) ** 1.5).round(1)
    assert screen_gauges(points, rain) == []
    rain[2, 200:450] = 0
    (fault,) = screen_gauges(points, rain)
    assert (fault.gauge, fault.first <= 200, fault.last >= 449) == (2, True, True)
