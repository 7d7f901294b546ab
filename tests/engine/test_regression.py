"""Local regression, Moran's I and the decomposition, against direct computation."""

import itertools

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist

from kariz.engine import KarizError, Progress
from kariz.engine.regression import (
    Bandwidths,
    GwrSettings,
    Kernel,
    LocalRegression,
    MoranSettings,
    Observations,
    decompose,
    moran,
)
from kariz.engine.regression.correlations import MaternSum, Persistence
from support import slow

SHAPES = {
    "gaussian": lambda r: np.exp(-(r**2)),
    "bisquare": lambda r: np.maximum(1 - r**2, 0) ** 2,
    "exponential": lambda r: np.exp(-r),
}


def panel(seed, stations=15, periods=8, scattered=False):
    """Rows whose slope changes eastwards and with time, and that slope."""
    random, count = np.random.default_rng(seed), stations * periods
    points = (
        slow.scatter(seed, count)[0]
        if scattered
        else np.repeat(slow.scatter(seed, stations)[0], periods, axis=0)
    )
    times = (
        random.random(count) * periods if scattered else np.tile(np.arange(periods) + 0.0, stations)
    )
    x, slope = (
        50 + 10 * random.standard_normal(count),
        1 + points[:, 0] / 1e4 + np.sin(3 * times / periods),
    )
    return Observations(
        points, times, 2 + slope * (x - 50) + random.standard_normal(count), {"x": x}
    ), slope


@pytest.mark.parametrize("shape", list(SHAPES))
@pytest.mark.parametrize("layout", ["panel", "scattered", "adaptive"])
def test_fits_equal_weighted_least_squares_row_by_row(shape, layout):
    data, _ = panel(1, scattered=layout == "scattered")
    adaptive = layout == "adaptive"
    fit = LocalRegression(data, GwrSettings(Kernel(shape, adaptive), 6 if adaptive else 6000, 4))
    reach = (
        np.sort(cdist(data.points, np.unique(data.points, axis=0)))[:, 5:6] * 1.0000001
        if adaptive
        else 6000
    )
    weights = SHAPES[shape](cdist(data.points, data.points) / reach) * SHAPES[shape](
        np.abs(data.times[:, None] - data.times) / 4
    )
    x, y = np.column_stack([np.ones(120), data.predictors["x"]]), data.response
    beta, solvers = map(np.array, zip(*(slow.local_fit(x, y, own) for own in weights)))
    hat = np.einsum("ij,ijk->ik", x, solvers)
    residuals = y - hat @ y
    variance = residuals @ residuals / (120 - np.trace(hat))
    left_out = [
        y[i] - x[i] @ slow.local_fit(x, y, weights[i] * (np.arange(120) != i))[0]
        for i in range(120)
    ]
    assert fit.local.coefficients == pytest.approx(beta)
    assert fit.errors == pytest.approx(np.sqrt(variance * (solvers**2).sum(axis=2)))
    assert (fit.scores.trace, fit.scores.cv) == pytest.approx(
        (np.trace(hat), np.sum(np.square(left_out)))
    )
    weighted = x * np.sqrt(weights[0])[:, None]
    assert fit.local.condition[0] == pytest.approx(
        np.linalg.cond(weighted / np.linalg.norm(weighted, axis=0))
    )
    assert fit.predict(data.take(np.arange(5))).estimate == pytest.approx((hat @ y)[:5])
    critical = stats.t.ppf(1 - 0.025 * 2 / np.trace(hat), 120 - np.trace(hat))
    assert np.array_equal(fit.significance(True) != 0, np.abs(fit.t_values) > critical)


def test_the_station_score_leaves_out_every_row_of_the_station():
    data, _ = panel(2)
    fit = LocalRegression(data, GwrSettings(temporal=3, criterion="station"))
    lags, x = cdist(data.points, data.points), np.column_stack([np.ones(120), data.predictors["x"]])
    weights = (lags > 0) * np.exp(
        -((lags / fit.bandwidths.spatial) ** 2) - ((data.times[:, None] - data.times) / 3) ** 2
    )
    errors = [
        data.response[i] - x[i] @ slow.local_fit(x, data.response, weights[i])[0]
        for i in range(120)
    ]
    assert fit.tried[fit.bandwidths] == pytest.approx(np.sum(np.square(errors)))


@pytest.mark.parametrize("criterion", ["cv", "aicc"])
def test_the_search_beats_a_grid_and_recovers_the_slope_better_than_gwr(criterion):
    data, slope = panel(3, 25, 12)
    fit = LocalRegression(data, GwrSettings(criterion=criterion))
    others = (
        LocalRegression(data, GwrSettings(spatial=s, temporal=t))
        for s in (2500, 4000, 8000)
        for t in (1, 2, 4)
    )
    assert getattr(fit.scores, criterion) <= min(
        getattr(other.scores, criterion) for other in others
    )
    plain = LocalRegression(Observations(data.points, None, data.response, data.predictors))
    ours, theirs = (
        np.sqrt(np.mean((own.local.coefficients[:, 1] - slope) ** 2)) for own in (fit, plain)
    )
    assert ours < 0.5 * theirs


def test_pure_noise_gets_wide_bandwidths():
    fits = []
    for seed in range(7):
        data, _ = panel(seed, 25, 12)
        noise = np.random.default_rng(seed + 50).standard_normal(300)
        fits.append(LocalRegression(Observations(data.points, data.times, noise, data.predictors)))
    assert np.median([fit.bandwidths.spatial for fit in fits]) > 10_000
    assert np.median([fit.bandwidths.temporal for fit in fits]) > 12


def test_z_scored_coefficients():
    data, _ = panel(4)
    scored = Observations(
        data.points,
        data.times,
        stats.zscore(data.response),
        {"x": stats.zscore(data.predictors["x"])},
    )
    fit = LocalRegression(data, GwrSettings(spatial=5000, temporal=3, standardise=True))
    assert fit.bandwidths == Bandwidths(5000, 3)
    assert fit.local.coefficients == pytest.approx(
        LocalRegression(scored, GwrSettings(spatial=5000, temporal=3)).local.coefficients
    )


def test_useless_predictors_are_named():
    data, _ = panel(5)
    x, warnings = data.predictors["x"], []
    for predictors, message in (
        ({"a": x, "b": 2 * x}, "“b” is a linear"),
        ({"farm": x / 2, "range": 100 - x / 2}, "add up to 100.*“range”"),
    ):
        with pytest.raises(KarizError, match=message):
            LocalRegression(Observations(data.points, None, data.response, predictors))
    by_station = Observations(
        data.points, None, data.response, {"x": x, "height": data.points[:, 1]}
    )
    fit = LocalRegression(
        by_station, GwrSettings(Kernel("bisquare"), 1500), Progress(warn=warnings.append)
    )
    assert "“height”" in warnings[0]
    assert np.isnan(fit.local.coefficients).any()
    assert np.isfinite(fit.local.estimate).all()


def test_moran_moments_equal_those_of_every_permutation():
    points, values = slow.scatter(6, 7)
    found = moran(points, values, MoranSettings(nearest=2, permutations=4999))
    weights = (np.argsort(np.argsort(cdist(points, points))) <= 2) * (1 - np.eye(7)) / 2
    z = stats.zscore(values)
    shuffles = np.array(list(itertools.permutations(z)))
    every, observed = np.mean(shuffles * (shuffles @ weights.T), axis=1), np.mean(z * (weights @ z))
    assert (found.statistic, found.zscore) == pytest.approx(
        (observed, (observed - every.mean()) / every.std())
    )
    assert found.p_permuted == pytest.approx(
        2 * min(np.mean(every >= observed), np.mean(every <= observed)), abs=0.03
    )
    for row in range(7):
        local = z[row] * shuffles[shuffles[:, row] == z[row]] @ weights[row]
        assert found.local_z[row] == pytest.approx((found.local[row] - local.mean()) / local.std())
        tail = min(
            np.mean(local >= found.local[row] - 1e-9), np.mean(local <= found.local[row] + 1e-9)
        )
        assert found.local_p_permuted[row] == pytest.approx(min(2 * tail, 1), abs=0.05)


def test_cluster_classes():
    points = np.vstack([slow.box_points(0, 0, 1200, 1200, 100), [[9e3, 9e3]]])
    values = np.sign(points[:, 0] - 600)
    values[[49, 58]] *= -1
    classes = moran(points, values, MoranSettings(distance=210)).clusters()
    assert classes[[121, 130, 49, 58, 144]].tolist() == ["LL", "HH", "HL", "LH", "isolated"]


def test_decomposition_of_a_known_series_with_a_gap():
    steps = np.arange(40) + 8001
    level, factors = 10 + 0.05 * np.arange(40), np.array([1.2, 1.0, 0.7, 1.1])
    values, kept = level * factors[steps % 4], np.arange(40) != 17
    found = decompose(steps[kept], values[kept], 4)
    assert found.cma[2] == pytest.approx((values[:4].mean() + values[1:5].mean()) / 2)
    assert found.cma[2:-2] == pytest.approx(level[kept][2:-2], rel=0.01)
    assert np.isnan(found.cma[[0, 1, -2, -1]]).all()
    assert found.indices == pytest.approx(factors, abs=0.01)
    assert found.slope == pytest.approx(0.2, rel=0.02)
    assert found.test.p_independent < 1e-6
    assert found.p_value < 1e-4


def test_seasonal_kendall_by_hand():
    found = decompose(np.arange(12), np.repeat([1.0, 3, 2], 4), 4)
    one_season = 3 * 2 * 11 / 18
    assert found.test.p_independent == pytest.approx(2 * stats.norm.sf(3 / np.sqrt(4 * one_season)))
    # The four seasons are copies, so each of their 16 covariances is that variance.
    assert found.p_value == pytest.approx(2 * stats.norm.sf(3 / np.sqrt(16 * one_season)))


@pytest.mark.parametrize("timed", [True, False])
def test_many_scattered_rows_equal_weighted_least_squares(timed):
    data, _ = panel(2, stations=400, scattered=True)
    rows = data if timed else Observations(data.points, None, data.response, data.predictors)
    fit = LocalRegression(rows, GwrSettings(Kernel(), 3000, 2))
    x = np.column_stack([np.ones(3200), data.predictors["x"]])
    for row in (0, 127, 128, 1000, 3199):
        metres, lags = np.hypot(*(data.points - data.points[row]).T), data.times - data.times[row]
        weights = np.exp(-((metres / 3000) ** 2) - timed * (lags / 2) ** 2)
        beta, solver = slow.local_fit(x, data.response, weights)
        assert fit.local.coefficients[row] == pytest.approx(beta)
        assert fit.local.unit_errors[row] == pytest.approx(np.sqrt((solver**2).sum(axis=1)))


def test_drawn_series_forget_exponentially_over_uneven_steps():
    moments = np.array([0, 0.5, 2, 2.1, 5])
    draws = Persistence(2.0).draw(moments, 40_000, np.random.default_rng(0))
    expected = np.exp(-np.abs(moments[:, None] - moments) / 2)
    assert np.cov(draws) == pytest.approx(expected, abs=0.03)


def test_fields_drawn_at_many_places_have_their_covariance():
    places = np.random.default_rng(0).random((2500, 2)) * 1e4
    draws = MaternSum(np.array([0, 2000.0]), np.array([0.3, 0.7])).draw(
        places, 4000, np.random.default_rng(1)
    )
    ratio = cdist(places[::100], places[::100]) / 2000
    expected = 0.3 * np.eye(25) + 0.7 * (1 + ratio) * np.exp(-ratio)
    assert np.cov(draws[::100]) == pytest.approx(expected, abs=0.1)
