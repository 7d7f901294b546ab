"""Kriging against the textbook system."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from kariz.engine import Grid, KarizError, Progress
from kariz.engine.geometry.polygons import contains, polygon_area, rectangle
from kariz.engine.kriging import Kriging, KrigingOptions, KrigingSystem, Variable
from kariz.engine.kriging.limits import limit_weights
from kariz.engine.statistics.estimates import Estimates
from kariz.engine.statistics.transforms import Transform
from kariz.engine.variogram import Coregionalisation, parse_model
from support import slow

MODEL = parse_model("nugget(0.1) + exponential(psill=1, scale=2000)")
GAMMA = slow.exponential(1, 2000, 0.1)
seeds = st.integers(0, 1000)


def pair(found):
    return np.array([found.estimate, found.variance])


@pytest.mark.parametrize("neighbors", [0, 7])
@pytest.mark.parametrize(
    ("text", "gamma"),
    [
        ("nugget(0.1) + exponential(psill=1, scale=2000)", GAMMA),
        ("power(slope=0.001, exponent=1.8)", lambda h: 0.001 * h**1.8),
    ],
)
@pytest.mark.parametrize("trend", [0, 1])
def test_estimates_and_leave_one_out(text, gamma, neighbors, trend):
    points, values = slow.scatter(1, 40)
    targets = slow.scatter(2, 15)[0]
    kriging = Kriging(
        Variable(points, values),
        parse_model(text),
        KrigingOptions(trend=trend, neighbors=neighbors),
    )

    def expected(target, skip):
        rows = np.argsort(cdist([target], points)[0])[skip:][: neighbors or None]
        drift = np.column_stack([np.ones(len(rows)), (points[rows] - target) / 1000])[
            :, : 1 + 2 * trend
        ]
        lags = cdist(points[rows], points[rows]), cdist(points[rows], [target])
        weights, variance = slow.solve(*map(gamma, lags), drift, np.eye(drift.shape[1])[:, :1])
        return (values[rows] @ weights)[0], variance[0]

    assert (
        pytest.approx(np.array([expected(t, 0) for t in targets]), rel=1e-6)
        == pair(kriging.predict(targets)).T
    )
    assert (
        pytest.approx(np.array([expected(p, 1) for p in points]), rel=1e-6)
        == pair(kriging.leave_one_out()).T
    )


@pytest.mark.parametrize("ratio", [1, 0.4])
def test_data_beyond_a_spherical_range_still_count_in_the_mean(ratio):
    points, values = slow.scatter(3, 400)
    targets = np.vstack([Grid.covering((0, 0, 1e4, 1e4), 200).centres(), [[1e5, 1e5]] * 400])
    model = parse_model(f"nugget(0.1) + spherical(psill=1, range=900, ratio={ratio})")

    def gamma(first, second):
        lags = np.minimum(cdist(first / (ratio, 1), second / (ratio, 1)) / 900, 1)
        return 0.1 * (lags > 0) + 1.5 * lags - 0.5 * lags**3

    ones = np.ones((len(points), 1)), np.ones((1, len(targets)))
    weights, variance = slow.solve(gamma(points, points), gamma(points, targets), *ones)
    kriging = Kriging(Variable(points, values), model)
    expected = np.array([values @ weights, variance])
    for part in (slice(-400), slice(-400, None)):
        assert pair(kriging.predict(targets[part])) == pytest.approx(expected[:, part], abs=1e-9)


@given(seeds, st.sampled_from([0, 6]))
def test_kriging_is_exact_and_follows_a_linear_change(seed, neighbors):
    points, values = slow.scatter(seed, 20)
    targets = np.vstack([points, slow.scatter(seed + 1, 5)[0]])
    options = KrigingOptions(neighbors=neighbors)
    plain = Kriging(Variable(points, values), MODEL, options).predict(targets)
    moved = Kriging(Variable(points + 4e6, 3 * values + 1e3), MODEL.scaled(9), options).predict(
        targets + 4e6
    )
    assert pair(plain)[:, :20] == pytest.approx(np.array([values, np.zeros(20)]), abs=1e-9)
    assert pair(moved) == pytest.approx(
        np.array([3 * plain.estimate + 1e3, 9 * plain.variance]), abs=1e-7
    )


@pytest.mark.parametrize("neighbors", [0, 12])
def test_a_singular_system_is_stable_and_honours_the_data(neighbors):
    points, values = slow.scatter(3, 15)
    points, values = np.vstack([points, points + 1]), np.append(values, values + 0.3)
    warnings, targets = [], np.vstack([points, slow.scatter(4, 200)[0]])
    kriging = Kriging(
        Variable(points, values),
        parse_model("gaussian(psill=1, range=10000)"),
        KrigingOptions(neighbors=neighbors),
    )
    found = kriging.predict(targets, progress=Progress(warn=warnings.append))
    assert found.estimate[:30] == pytest.approx(values)
    assert np.abs(found.estimate - values.mean()).max() < 3 * np.ptp(values)
    assert found.variance.min() >= 0
    assert "singular" in warnings[0]


def test_a_radius_leaves_out_far_data_and_empties_far_targets():
    points, values = slow.scatter(5, 120)
    targets = np.array([[5000.0, 5000], [9e4, 0]])
    near = cdist(targets[:1], points)[0] <= 2500
    found = Kriging(Variable(points, values), MODEL, KrigingOptions(radius=2500)).predict(targets)
    assert pair(found)[:, :1] == pytest.approx(
        np.array(slow.krige(GAMMA, points[near], values[near], targets[:1]))
    )
    assert np.isnan(pair(found)[:, 1]).all()


def test_a_locally_constant_covariate_is_dropped_there():
    points, values = slow.scatter(6, 60)
    target, options = np.array([[500.0, 500]]), KrigingOptions(neighbors=6)
    covariate = {"east": (points[:, 0] > 8000) * 1.0}
    found = Kriging(Variable(points, values, covariate), MODEL, options).predict(
        target, {"east": np.zeros(1)}
    )
    near = np.argsort(cdist(target, points)[0])[:6]
    assert pair(found) == pytest.approx(
        np.array(slow.krige(GAMMA, points[near], values[near], target))
    )


@pytest.mark.parametrize("radius", [np.inf, 1e6])
def test_cokriging_leaves_out_a_whole_station(radius):
    points, values = slow.scatter(7, 20)
    other = 1000 * (values + slow.scatter(8, 20)[1])
    sills = np.array([[1, 700], [700, 2e6]])
    model = Coregionalisation.of([MODEL, MODEL.scaled(2e6)], [MODEL.scaled(700)])
    kriging = Kriging(
        [Variable(points[:12], values[:12]), Variable(points, other)],
        model,
        KrigingOptions(radius=radius),
    )
    which = np.repeat([0, 1], [11, 19])
    places, data = np.vstack([points[1:12], points[1:]]), np.append(values[1:12], other[1:])
    gamma, cross = (
        GAMMA(cdist(places, places)) * sills[np.ix_(which, which)],
        GAMMA(cdist(places, points[:1])) * sills[which, :1],
    )
    weights, variance = slow.solve(gamma, cross, np.eye(2)[which], np.eye(2)[:, :1])
    assert pair(kriging.leave_one_out())[:, 0] == pytest.approx([(data @ weights)[0], variance[0]])


@pytest.mark.parametrize(
    "cross",
    ["nugget(0.1) + exponential(psill=1.1, scale=2000)", "exponential(psill=0.5, scale=900)"],
)
def test_an_invalid_coregionalisation_is_refused(cross):
    variable = Variable(*slow.scatter(9, 10))
    with pytest.raises(KarizError, match="not a valid coregionalisation"):
        Kriging([variable, variable], Coregionalisation.of([MODEL, MODEL], [parse_model(cross)]))


def test_block_means():
    points, values = slow.scatter(10, 30)
    block, smooth = slow.box_points(2000, 3000, 6000, 5000, 200), slow.exponential(1, 2000)
    cross = smooth(cdist(points, block)).mean(axis=1, keepdims=True) + 0.1
    weights, variance = slow.solve(GAMMA(cdist(points, points)), cross)
    expected = (values @ weights)[0], variance[0] - smooth(cdist(block, block)).mean() - 0.1
    assert pair(Kriging(Variable(points, values), MODEL).predict_blocks([(block, {})]))[
        :, 0
    ] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("transform", "back"), [(Transform.LOG, np.exp), (Transform.SQRT, np.square)]
)
def test_back_transforms_match_sampling(transform, back):
    means, covariance = np.array([2.0, 3.0]), np.array([[0.2, 0.1], [0.1, 0.15]])
    draws = back(np.random.default_rng(0).multivariate_normal(means, covariance, 400_000)).mean(
        axis=1
    )

    moments = transform.moments_over(Estimates(means, np.diagonal(covariance)), covariance, 0.0)
    found = transform.back(Estimates(*np.array(transform.matching(*moments))[:, None]))
    assert pair(found)[:, 0] == pytest.approx([draws.mean(), draws.var()], rel=0.02)


@given(seeds)
def test_limited_weights_stay_unbiased_and_cost_variance(seed):
    points, targets = slow.scatter(seed, 15)[0], slow.scatter(seed + 1, 10)[0] * 1.5
    model = parse_model("nugget(0.001) + gaussian(psill=1, scale=6000)")
    system, cross = (
        KrigingSystem(-model.between(points, points), np.ones((15, 1))),
        -model.between(targets, points),
    )
    free = system.weights(cross, np.ones((10, 1)))
    limited, unmet = limit_weights(free, system.covariance, system.contrasts, 1.3)
    assert not unmet.any()
    assert limited.sum(axis=1) == pytest.approx(1)
    assert np.abs(limited).sum(axis=1) == pytest.approx(
        np.minimum(np.abs(free).sum(axis=1), 1.3), abs=1e-4
    )
    assert (
        system.error_variance(limited, cross, 0) >= system.error_variance(free, cross, 0) - 1e-9
    ).all()


def test_polygons_with_holes_and_islands():
    polygon = [
        *rectangle(0, 0, 100, 60),
        *rectangle(20, 20, 50, 50),
        *rectangle(30, 30, 40, 40),
        *rectangle(120, 0, 130, 10),
    ]
    assert polygon_area(polygon) == 6000 - 900 + 100 + 100
    whole = Grid.covering((0, 0, 130, 60), 10)
    assert whole.clipped([polygon]).count == 53
    assert np.array_equal(
        np.flatnonzero(contains([polygon], whole.centres())), whole.cells_in(polygon)
    )
