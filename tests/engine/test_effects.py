"""Local regression and the trend test find what is there, and seldom what is not."""

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist

from kariz.engine.regression import GwrSettings, LocalRegression, Observations
from kariz.engine.regression.trends import SeasonalTrend
from support import slow
from support.panels import Panel, false_trend_share, significant_share


@pytest.mark.parametrize(
    ("errors", "predictor"),
    [("station levels", "cover"), ("serial", "smooth field"), ("spatial", "smooth field")],
)
def test_false_effects_are_rare(errors, predictor):
    """Rows taken as independent give 20 to 60%. The limit is 8% and two standard errors."""
    shares = [significant_share(seed, 12, errors, predictor) for seed in range(20)]
    assert np.mean(shares) < 0.08 + 2 * np.sqrt(0.05 * 0.95 / 20)


def test_a_real_effect_is_found():
    shares = [significant_share(seed, 12, "station levels", "cover", 0.2) for seed in range(8)]
    assert np.mean(shares) >= 0.85


def test_a_gradient_is_kept_and_a_constant_effect_is_called_constant():
    panel = Panel(0, 20)
    x, other, noise = panel.field(), panel.field(), panel.field()
    fit = LocalRegression(panel.rows((0.5 + panel.east) * x + other + noise, x=x, other=other))
    slope = np.repeat(0.5 + panel.east[:, 0], 36)
    assert np.corrcoef(fit.local.coefficients[:, 1], slope)[0, 1] > 0.8
    assert fit.variation["x"].in_space < 0.01 < fit.variation["other"].p_value


def test_the_variance_of_a_prediction_has_the_fit_and_the_residual():
    points, y = slow.scatter(1, 60)
    x = np.column_stack([np.ones(60), np.random.default_rng(2).standard_normal(60)])
    data = Observations(points, None, y, {"x": x[:, 1]})
    fit = LocalRegression(data, GwrSettings(spatial=4000, independent=True))
    weights = np.exp(-((cdist(points, points) / 4000) ** 2))
    hat = np.array([row @ slow.local_fit(x, y, near)[1] for row, near in zip(x, weights)])
    residual = np.sum((y - hat @ y) ** 2) / (60 - np.trace(hat))
    assert fit.predict(data).variance == pytest.approx(residual * (1 + (hat**2).sum(axis=1)))


def test_far_outside_the_data_the_global_model_answers():
    panel = Panel(3)
    x = panel.field()
    data = panel.rows(3 * panel.east * x + panel.field(), x=x)
    fit = LocalRegression(data, GwrSettings(spatial=10_000, temporal=1))
    places = np.array([panel.places[0], panel.places[0], (1e6, 1e6)])
    found = fit.predict(Observations(places, [4.0, 60, 4], np.full(3, np.nan), {"x": [1.0, 1, 1]}))
    plain = np.polyval(np.polyfit(x.ravel(), data.response, 1), 1.0)
    assert found.estimate[1:] == pytest.approx(plain)
    assert found.fallback == pytest.approx([0, 1, 1])
    assert found.outside_time.tolist() == [False, True, False]
    assert found.outside_space.tolist() == [False, False, True]


def test_false_trends_are_rare_in_a_series_with_memory():
    assert false_trend_share(12, 9, 0.6, 300) <= 0.1


def test_sens_slope_of_one_season_is_scipys():
    values = 0.3 * np.arange(25) + np.random.default_rng(4).standard_normal(25)
    found, (slope, _, lower, upper) = SeasonalTrend.of(values[:, None]), stats.theilslopes(values)
    assert found.slope == pytest.approx(slope)
    assert (found.lower, found.upper) == pytest.approx((lower, upper), abs=0.005)


def test_after_the_record_the_local_model_fades_with_the_kernel():
    panel = Panel(3)
    x = panel.field()
    fit = LocalRegression(panel.rows(x + panel.field(), x=x), GwrSettings(spatial=1e6, temporal=4))
    later = Observations(panel.places[:1], panel.years[-1:] + 2, [np.nan], {"x": [0.0]})
    assert fit.predict(later).fallback[0] == pytest.approx(1 - np.exp(-((2 / 4) ** 2)))
