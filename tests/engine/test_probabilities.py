"""What makes a simulation's probabilities hold: drawn models, open tails, and the indicators."""

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist

from kariz.engine import Grid
from kariz.engine.simulation import (
    Conditioning,
    GaussianSimulation,
    IndicatorSimulation,
    Schedule,
    cross_validate,
)
from kariz.engine.simulation.indicator import correct_order
from kariz.engine.simulation.validation import judge_risk
from kariz.engine.statistics.distribution import ShapeTest
from kariz.engine.variogram import parse_model
from support import slow
from support.risk import synthetic, trial

GRID = Grid.covering((0, 0, 10_000, 10_000), 500)


def stack(simulation, count=100, grid=GRID):
    return np.array(list(simulation.realisations(grid, Schedule(count))))


@pytest.mark.slow
def test_bands_and_intervals_hold_with_20_samples():
    """Quick, so the limits are the targets widened by two standard errors of 24 fields."""
    kind = "lognormal, nugget 0.33, range 17.5 km"
    trials = [trial(synthetic(kind, 20, np.random.default_rng(s)), s, 100) for s in range(24)]
    for name, least in (("SGS", 85), ("SIS", 80)):
        scores = np.array([each[name] for each in trials])
        (band, cells, _), (band_doubt, cell_doubt, _) = scores.mean(axis=0), 2 * stats.sem(scores)
        assert band > least - band_doubt
        assert 87 - cell_doubt < cells < 93 + cell_doubt


def test_each_threshold_is_kriged_with_its_own_model():
    points, values = slow.scatter(4, 12)
    cell, thresholds = Grid.covering((5000, 5000, 5001, 5001), 1), np.quantile(values, [0.25, 0.75])
    points[values.argmax()] = 5100, 5000
    models = [
        parse_model("nugget(1)"),
        parse_model("nugget(0.5) + exponential(psill=0.5, scale=900)"),
    ]
    simulation = IndicatorSimulation(Conditioning.of(points, values, 0), thresholds, models)
    gamma = slow.exponential(0.5, 900, 0.5)
    weights = np.linalg.solve(
        1 - gamma(cdist(points, points)), 1 - gamma(cdist(points, cell.centres()))
    )
    second = 0.75 + ((values <= thresholds[1]) - 0.75) @ weights[:, 0]
    assert 0.3 < second < 0.6
    found = (stack(simulation, 4000, cell) <= thresholds).mean(axis=0)
    assert found == pytest.approx([0.25, second], abs=4 * 0.5 / np.sqrt(4000))


def test_order_relations_are_the_mean_of_both_passes():
    raw = np.array([[-0.1, 0.1], [0.6, 0.2], [0.4, 0.7], [1.2, 0.9]], dtype=np.float32)
    cumulative = correct_order(raw)
    assert pytest.approx(np.array([[0, 0, 0.5, 0.5, 1, 1], [0, *raw[:, 1], 1]])) == cumulative.T


@pytest.mark.parametrize("method", ["SGS", "SIS"])
def test_tails_pass_the_samples_but_not_zero(method):
    points = slow.scatter(5, 19)[0] + 1e6
    values = np.random.default_rng(5).lognormal(size=19)

    def draws(**tails):
        data = Conditioning.of(points, values, **tails)
        if method == "SGS":
            return stack(GaussianSimulation(data), 200)
        return stack(IndicatorSimulation(data, np.quantile(values, [0.3, 0.5, 0.7])), 200)

    extended, bounded = draws(), draws(extend_tails=False)
    # A new value is the greatest, or the least, of 20 in 1 case of 20.
    assert 0.025 < np.mean(extended > values.max()) < 0.1
    assert 0.025 < np.mean(extended < values.min()) < 0.1
    assert extended.min() > 0
    assert np.float32(values.min()) <= bounded.min() <= bounded.max() <= np.float32(values.max())


@pytest.mark.parametrize(("nugget", "neighbors"), [(0, 16), (0.33, 48), (0.6, 48)])
def test_a_nugget_brings_more_neighbours(nugget, neighbors):
    model = parse_model(f"nugget({nugget}) + spherical(psill={1 - nugget}, range=3000)")
    simulation = GaussianSimulation(Conditioning.of(*slow.scatter(6, 20)), model)
    assert simulation.neighbor_count(Schedule()) == neighbors
    assert simulation.neighbor_count(Schedule(neighbors=7)) == 7


def test_cross_validation_exposes_a_model_that_is_too_sure():
    points, values = slow.scatter(7, 80)
    assert (
        judge_risk(
            [cross_validate(GaussianSimulation(Conditioning.of(points, values)))], None
        ).grade
        == "good"
    )
    noise = Conditioning.of(points, np.random.default_rng(0).permutation(values))
    smooth = GaussianSimulation(noise, parse_model("spherical(psill=1, range=30000)"))
    verdict = judge_risk([cross_validate(smooth)], None, {"averaging"})
    assert verdict.grade == "poor"
    assert "too sure" in verdict.reason


def test_the_kolmogorov_smirnov_test_keeps_its_level():
    samples = np.random.default_rng(1).normal(5, 3, (300, 20))
    scores = stats.zscore(samples[0], ddof=1)
    assert ShapeTest.of(samples[0]).distance == pytest.approx(stats.kstest(scores, "norm")[0])
    assert 0.02 < np.mean([ShapeTest.of(each).p_value < 0.05 for each in samples]) < 0.08
    assert ShapeTest.of(np.exp(samples[0])).p_value < 0.01


def test_the_share_at_risk_counts_a_cluster_once():
    points = np.vstack([slow.box_points(0, 0, 4000, 4000, 1000), np.full((9, 2), 500.0)])
    low_in_the_cluster = 1.0 * (points > 500).any(axis=1)
    data = Conditioning.of(points, low_in_the_cluster, cell_size=1000)
    assert data.share_at_risk(0.5) == pytest.approx(1 / 16)
    assert data.share_at_risk(0.5, above=True) == pytest.approx(15 / 16)
