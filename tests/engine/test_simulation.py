"""Simulation against theory."""

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist

from kariz.engine import Grid
from kariz.engine.simulation import (
    Accuracy,
    CellSummary,
    Conditioning,
    GaussianField,
    GaussianSimulation,
    IndicatorSimulation,
    Risk,
    Schedule,
    choose_thresholds,
)
from kariz.engine.statistics.distribution import cell_weights, normal_scores
from kariz.engine.variogram import parse_model
from support import slow

MODEL = parse_model("nugget(0.1) + exponential(psill=0.9, scale=2000)")
GRID = Grid.covering((0, 0, 10_000, 10_000), 500)


def stack(simulation, grid=GRID, **schedule):
    return np.array(list(simulation.realisations(grid, Schedule(**schedule))))


def test_mean_and_variance_match_simple_kriging():
    points, scores = slow.scatter(1, 8)
    draws = stack(GaussianField(points, scores, MODEL), count=3000, neighbors=40)
    covariance = lambda a, b: 1 - slow.exponential(0.9, 2000, 0.1)(cdist(a, b))  # noqa: E731
    cross = covariance(points, GRID.centres())
    weights = np.linalg.solve(covariance(points, points), cross)
    free = np.setdiff1d(np.arange(400), GRID.locate(points))
    mean, variance = (scores @ weights)[free], (1 - (weights * cross).sum(axis=0))[free]
    assert np.abs((draws.mean(axis=0)[free] - mean) / np.sqrt(variance / 3000)).max() < 4.5
    assert np.abs(draws.var(axis=0)[free] / variance - 1).max() < 4.5 * np.sqrt(2 / 3000)


@pytest.mark.parametrize(("shared", "count"), [(True, 400), (False, 30)])
def test_unconditional_runs_reproduce_a_nested_anisotropic_model(shared, count):
    model = parse_model(
        "nugget(0.1) + spherical(psill=0.4, range=1500) + exponential(psill=0.5, scale=2500, "
        "azimuth=90, ratio=0.4)"
    )
    field = GaussianField(np.zeros((0, 2)), np.zeros(0), model)
    images = stack(field, count=count, neighbors=32, shared_path=shared).reshape(-1, 20, 20)
    for azimuth, own in ((0, images), (90, images.transpose(0, 2, 1))):
        for step in (1, 2, 5):
            gamma = np.mean((own[:, step:] - own[:, :-step]) ** 2, axis=(1, 2)) / 2
            assert abs(gamma.mean() - model(500.0 * step, azimuth)) < 4 * stats.sem(gamma)


def simulations():
    points, values = slow.scatter(2, 40)
    data = Conditioning.of(points, np.maximum(values, 0), high=5)
    return data, [
        GaussianSimulation(data),
        IndicatorSimulation(data, choose_thresholds(data, [], 0.5)),
    ]


@pytest.mark.parametrize("which", [0, 1])
def test_samples_are_honoured_within_the_bounds(which):
    data, made = simulations()
    draws, cells = stack(made[which], count=20), GRID.locate(data.points)
    alone = np.bincount(cells)[cells] == 1
    assert (draws[:, cells[alone]] == data.values[alone].astype(np.float32)).all()
    assert draws.min() == 0
    assert data.values.max() < draws.max() <= 5


@pytest.mark.parametrize("which", [0, 1])
@pytest.mark.parametrize("shared", [True, False])
def test_a_split_run_equals_the_whole_on_any_number_of_threads(which, shared, monkeypatch):
    simulation, count = simulations()[1][which], 70 if shared else 3
    whole = stack(simulation, count=count, shared_path=shared)
    monkeypatch.setenv("KARIZ_THREADS", "1")
    assert np.array_equal(
        stack(simulation, first=2, count=count - 1, shared_path=shared), whole[1:]
    )
    assert not np.array_equal(stack(simulation, count=1, seed=2, shared_path=shared)[0], whole[0])


def test_pure_nugget_indicators_draw_from_the_data_distribution():
    points, _ = slow.scatter(3, 300)
    data = Conditioning.of(points + 1e6, np.random.default_rng(0).lognormal(size=300), cell_size=0)
    simulation = IndicatorSimulation(data, np.array([0.5, 2.0]), [parse_model("nugget(1)")])
    assert stats.ks_2samp(stack(simulation, count=100).ravel(), data.values)[0] < 0.012
    assert simulation.corrections.corrected == 0


def test_the_first_cell_follows_simple_indicator_kriging():
    points, values = slow.scatter(4, 10)
    one_cell, threshold = Grid.covering((5000, 5000, 5001, 5001), 1), np.median(values)
    simulation = IndicatorSimulation(
        Conditioning.of(points, values, cell_size=0), np.array([threshold]), [MODEL]
    )
    gamma = slow.exponential(0.9, 2000, 0.1)
    weights = np.linalg.solve(
        1 - gamma(cdist(points, points)), 1 - gamma(cdist(points, one_cell.centres()))
    )
    expected = 0.5 + ((values <= threshold) - 0.5) @ weights[:, 0]
    assert np.mean(stack(simulation, one_cell, count=5000) <= threshold) == pytest.approx(
        expected, abs=4 * 0.5 / np.sqrt(5000)
    )


def test_declustering_gives_a_cluster_the_weight_of_one_sample():
    points = np.vstack([slow.box_points(0, 0, 4000, 4000, 1000), np.full((9, 2), 500.0)])
    weights = cell_weights(points, 1000)
    assert weights[[0, *range(16, 25)]].sum() == pytest.approx(1 / 16)
    assert weights[1:16] == pytest.approx(1 / 16)


def test_ties_do_not_depend_on_the_order_of_the_file():
    points, values = slow.scatter(5, 100)
    values, order = np.maximum(values, 0.3), np.random.default_rng(0).permutation(100)
    scores = normal_scores(points, values)
    assert np.sort(scores) == pytest.approx(stats.norm.ppf((np.arange(100) + 0.5) / 100))
    assert normal_scores(points[order], values[order]) == pytest.approx(scores[order])


def test_summaries_equal_those_of_the_whole_stack():
    draws = (1e4 + np.random.default_rng(6).random((30, 50))).astype(np.float32)
    summary, zone = CellSummary(50, 10_000.5), np.array([3, 19, 20, 41])
    for values in draws:
        summary.add(values)
    risk = Risk.of([draws[:, :20], draws[:, 20:]], 10_000.5, shares=[0.25], zones=[zone])
    for found in (summary, risk):
        assert found.mean == pytest.approx(draws.astype(float).mean(axis=0), rel=1e-12)
        assert found.variance == pytest.approx(draws.astype(float).var(axis=0, ddof=1))
        assert found.probability == pytest.approx((draws <= 10_000.5).mean(axis=0))
    assert risk.quantiles[0] == pytest.approx(np.percentile(draws, 25, axis=0))
    assert np.array_equal(risk.zone_counts[0], (draws[:, zone] <= 10_000.5).sum(axis=1))


@pytest.mark.parametrize("floor", [-np.inf, 0.0])
def test_a_calibrated_simulation_has_g_near_1_with_or_without_ties(floor):
    draws = np.maximum(np.random.default_rng(7).standard_normal((51, 5000)), floor)
    assert Accuracy.of(draws[1:], draws[0]).goodness > 0.985


def test_g_of_intervals_that_are_too_narrow_or_too_wide():
    draws = np.repeat(stats.norm.ppf((np.arange(999) + 0.5) / 999)[:, None], 4, axis=1)
    assert Accuracy.of(draws, np.full(4, 9.0)).goodness == pytest.approx(0, abs=0.011)
    wide = Accuracy.of(draws, np.zeros(4))
    assert (wide.goodness, wide.uncertainty, wide.width[94]) == pytest.approx(
        (0.5, 1, 3.92), abs=0.02
    )
