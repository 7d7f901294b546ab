"""Long-term means adjusted to a common period."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kariz.engine.records.means import common_period, long_term_means


def network(seed, stations=12, years=20):
    """Rainfall whose anomalies are partly shared, in proportion to each station's level."""
    random = np.random.default_rng(seed)
    points = random.uniform(0, 100_000, (stations, 2))
    shared = 0.3 + 0.6 * np.exp(-np.hypot(*(points[:, None] - points).T) / 50_000)
    noise = random.standard_normal((stations, years))
    anomalies = np.linalg.cholesky(shared + 0.1 * np.eye(stations)) @ noise
    return points, random.uniform(150, 900, (stations, 1)) * (1 + 0.2 * anomalies)


def test_a_record_in_proportion_to_its_neighbours_is_completed():
    points = network(0)[0]
    values = np.outer(np.arange(2, 14), np.linspace(50, 150, 20))
    shown = values.copy()
    shown[3, 5:] = np.nan
    found = long_term_means(points, shown)
    assert found.plain[3] < 0.65 * 500
    assert found.mean == pytest.approx(values.mean(axis=1), rel=0.005)


@settings(max_examples=25)
@given(st.integers(0, 9999), st.integers(1, 8), st.integers(1, 8), st.sampled_from([0, -500]))
def test_a_complete_record_keeps_its_mean_in_any_unit(seed, stations, years, shift):
    points, values = network(seed, stations, years)
    values += shift
    values[1:][np.random.default_rng(seed).random((stations - 1, years)) < 0.4] = np.nan
    period = np.ones(years, dtype=bool)
    found, inches = (long_term_means(points, values / unit, period) for unit in (1, 25.4))
    assert found.mean[0] == pytest.approx(values[0].mean())
    assert np.isnan(found.mean).tolist() == np.isnan(values).all(axis=1).tolist()
    assert inches.mean * 25.4 == pytest.approx(found.mean, nan_ok=True)
    assert inches.variance * 25.4**2 == pytest.approx(found.variance, rel=1e-5, nan_ok=True)


def test_the_variance_is_that_of_the_errors():
    zscores = []
    for seed in range(40):
        points, values = network(seed)
        truth = values.mean(axis=1)
        values[:3, 4:] = values[3:6, :-4] = np.nan
        found = long_term_means(points, values)
        zscores.append(((found.mean - truth) / found.variance**0.5)[:6])
        assert np.median((found.variance / truth**2)[:6] / (found.variance / truth**2)[6:]) > 1
    assert 0.8 < np.std(zscores) < 1.15


def test_one_old_record_does_not_stretch_the_period():
    values = np.ones((8, 10))
    values[1:, :4] = values[:, 7] = np.nan
    assert np.flatnonzero(common_period(values)).tolist() == [4, 5, 6, 8, 9]
