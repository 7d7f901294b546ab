"""The estimator above the supports: averaging, transforms, folds and intervals."""

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist
from scipy.special import softmax

from kariz.engine import KarizError, Progress
from kariz.engine.geometry.polygons import rectangle
from kariz.engine.kriging import (
    Estimator,
    EstimatorSettings,
    Kriging,
    KrigingOptions,
    PointSupports,
    PointTargets,
    Prior,
    Variable,
)
from kariz.engine.kriging.blocks import block_points
from kariz.engine.kriging.evidence import MarginalLikelihood
from kariz.engine.kriging.supports import Observed
from kariz.engine.statistics.transforms import Transform
from kariz.engine.variogram import Structure, Variogram, parse_model
from support import slow

MODEL = parse_model("nugget(0.1) + exponential(psill=1, scale=2000)")
GAMMA = slow.exponential(1, 2000, 0.1)
PLAIN = EstimatorSettings(weigh_covariates=False, weigh_trend=False, robust=False)


def field(seed, count, stretch=(1, 1)):
    """Places, and an exact draw of a Gaussian field with `MODEL` at them."""
    random = np.random.default_rng(seed)
    points = 10_000 * random.random((count, 2))
    covariance = 1.1 - GAMMA(cdist(points * stretch, points * stretch))
    return points, np.linalg.cholesky(covariance) @ random.standard_normal(count)


def fitted(points, values, options=None, **settings):
    supports = PointSupports(Variable(points, values), options=options)
    return Estimator(supports, EstimatorSettings(**settings)).fit(values)


def restricted_likelihood(points, values):
    """With the sill at its best, from the contrasts themselves."""
    contrasts = np.linalg.svd(np.ones((len(values), 1)))[0][:, 1:]
    covariance, seen = contrasts.T @ -GAMMA(cdist(points, points)) @ contrasts, values @ contrasts
    size = seen @ np.linalg.solve(covariance, seen) / len(seen)
    return stats.multivariate_normal(cov=size * covariance).logpdf(seen)


def test_a_given_model_is_plain_kriging():
    points, values = field(0, 25)
    found = fitted(points[:20], values[:20], model=MODEL).predict(PointTargets(points[20:]))
    estimate, variance = slow.krige(GAMMA, points[:20], values[:20], points[20:])
    assert found.estimate == pytest.approx(estimate)
    assert found.interval()[1] == pytest.approx(estimate + 1.959964 * np.sqrt(variance))


def test_scales_are_weighed_by_restricted_likelihood_and_their_jacobian():
    points, logarithms = field(1, 12)
    values, rows = np.exp(logarithms), np.arange(12)
    scales = [Observed(values, 0 * values, scale) for scale in (Transform.NONE, Transform.LOG)]
    evidence = MarginalLikelihood(PointSupports(Variable(points, values)), scales, [rows])

    def odds(kept):
        jacobian = -(len(kept) - 1) * logarithms[kept].mean()
        plain, logged = (restricted_likelihood(points[kept], v[kept]) for v in (values, logarithms))
        return logged + jacobian - plain

    assert np.diff(evidence.scores([MODEL]).log_likelihood[0])[0] == pytest.approx(odds(rows))
    folds = evidence.scores([MODEL], folds=True).log_likelihood[0]
    assert folds[1] - folds[0] == pytest.approx([odds(np.delete(rows, r)) for r in rows], rel=1e-5)


def test_the_sampled_weights_are_those_of_a_sum_over_the_whole_prior():
    points, values = field(10, 40)
    supports = PointSupports(Variable(points, values), kinds=["exponential"])
    supports.prior = lambda: Prior(2, lambda at: model_at(*at))

    def model_at(nugget, reach):
        return Variogram.of(Structure("exponential", 1 - nugget, 200 * 100**reach), nugget=nugget)

    evidence = MarginalLikelihood(supports, [Observed(values, 0 * values)], [np.arange(40)])
    grid = slow.box_points(0, 0, 1, 1, 0.025)
    weights = softmax(evidence.scores([model_at(*at) for at in grid]).log_likelihood[:, 0])
    members = Estimator(supports, PLAIN).fit(values).draw((np.arange(500) + 0.5) / 500)
    nuggets = np.array([member.model.nugget / member.model.sill for member in members])
    mean = weights @ grid[:, 0]
    spread = np.sqrt(weights @ (grid[:, 0] - mean) ** 2)
    # Two standard errors of the 80 effective draws that the sampler seeks.
    assert nuggets.mean() == pytest.approx(mean, abs=2 * spread / np.sqrt(80))
    assert nuggets.std() == pytest.approx(spread, rel=2 / np.sqrt(2 * 80))


def test_intervals_from_eight_stations_hold_at_unseen_places():
    held = []
    for seed in range(40):
        points, values = field(seed, 48)
        values = np.exp(values) if seed % 2 else values
        lower, upper = fitted(points[:8], values[:8]).predict(PointTargets(points[8:])).interval()
        held.append(np.mean((lower <= values[8:]) & (values[8:] <= upper)))
    assert 0.92 <= np.mean(held) <= 0.97


def test_skewed_data_choose_the_logarithm_and_get_no_negative_limit():
    points, values = field(2, 260)
    estimator = fitted(points[:60], np.exp(1.5 * values[:60]))
    assert estimator.transform_shares()[Transform.LOG] > 0.95
    assert estimator.predict(PointTargets(points[60:])).interval()[0].min() > 0
    assert list(fitted(points[:60], values[:60]).transform_shares()) == [Transform.NONE]


def test_zeros_and_a_trend_give_nothing_negative():
    points = field(3, 20)[0]
    rain = np.maximum(points[:, 0] / 100 - 30, 0)
    found = fitted(points, rain, KrigingOptions(trend=1)).predict(PointTargets([[-9000, 5000]]))
    assert min(found.estimate[0], found.interval()[0][0]) == 0


def test_bands_are_found():
    points, values = field(4, 120, stretch=(0.25, 2))
    members = fitted(points, values).members
    east, north = (
        sum(member.weight * member.model(800.0, azimuth) for member in members)
        for azimuth in (90, 0)
    )
    assert north > 1.5 * east


def test_the_unit_changes_no_weight_of_a_model_or_transform():
    points, values = field(5, 15)
    small, large = (fitted(points, factor * np.exp(values)).cross_validate() for factor in (1, 1e4))
    assert large.estimates.estimate == pytest.approx(1e4 * small.estimates.estimate, rel=1e-4)
    assert large.zscore == pytest.approx(small.zscore, abs=1e-4)


@pytest.mark.parametrize(("average", "tolerance"), [(True, 0.15), (False, 1e-3)])
def test_an_outlier_does_not_widen_its_own_interval(average, tolerance):
    """Averaged folds share their candidates, so they equal a new fit only to sampling error."""
    points, values = field(6, 14)
    values[0] += 7
    left_out = fitted(points, values, average=average).cross_validate().estimates
    unseen = fitted(points[1:], values[1:], average=average).predict(PointTargets(points[:1]))
    widths = [np.ptp(np.array(found.interval())[:, 0]) for found in (left_out, unseen)]
    assert widths[0] == pytest.approx(widths[1], rel=tolerance)


@pytest.mark.parametrize("neighbors", [0, 6])
@pytest.mark.parametrize("trend", [0, 1])
def test_lognormal_kriging_is_unbiased_outside_the_data(trend, neighbors):
    """The mean of exp(λ·Y + c) is exp(λ·C·λ / 2 + c), and must be that of exp(Y): exp(1.1 / 2)."""
    points, target = field(7, 10)[0], np.array([[16_000.0, 5000]])
    options, ones = KrigingOptions(trend=trend, neighbors=neighbors), np.ones(10)

    def logarithm(values):
        estimator = fitted(points, values, options, model=MODEL, transform=Transform.LOG)
        return np.log(estimator.predict(PointTargets(target)).estimate[0])

    constant = logarithm(ones)
    weights = np.array([logarithm(np.exp(unit)) for unit in np.eye(10)]) - constant
    covariance = 1.1 - GAMMA(cdist(points, points))
    assert weights @ covariance @ weights / 2 + constant == pytest.approx(0.55)


def test_a_chosen_logarithm_does_not_explode_along_a_drift():
    points, noise = field(8, 25)
    height = np.linspace(0, 4, 25)
    values = np.exp(height + 0.2 * noise)
    estimator = Estimator(PointSupports(Variable(points, values, {"height": height}))).fit(values)
    found = estimator.predict(PointTargets([[5000, 5000]], {"height": np.array([12.0])}))
    assert values.max() < found.estimate[0] < 15 * values.max()  # the exponential: 3,000 times


def test_a_large_block_uses_all_its_data():
    """The mean of a pure nugget over any area is known to 1/√n."""
    points, values = slow.scatter(9, 1500)
    block = block_points(rectangle(0, 0, 10_000, 10_000), points)
    kriging = Kriging(Variable(points, values), parse_model("nugget(1)"))
    found = kriging.predict_blocks([(block, {})], Transform.NONE, Progress())
    assert (found.estimate[0], found.variance[0]) == pytest.approx((values.mean(), 1 / 1500))


@pytest.mark.parametrize("values", [[1, 2, np.nan, 4], [1, 2, 3], ["a", "b", "c", "d"]])
def test_bad_values_are_named(values):
    supports = PointSupports(Variable([[0, 0], [1, 0], [0, 1], [1, 1]], [1, 2, 3, 4]))
    with pytest.raises(KarizError, match="values"):
        Estimator(supports).fit(values)
