"""Weighed covariates and trends, known errors and gross errors, against direct computations."""

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist
from scipy.special import softmax

from kariz.engine import KarizError, Transform, krige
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
from kariz.engine.kriging.drift_prior import DriftPrior
from kariz.engine.kriging.evidence import MarginalLikelihood
from kariz.engine.kriging.supports import Observed
from kariz.engine.variogram import Coregionalisation, parse_model
from support import slow

MODEL = parse_model("nugget(0.1) + exponential(psill=1, scale=2000)")
GAMMA = slow.exponential(1, 2000, 0.1)


def covariance(first, second):
    return 1.1 - GAMMA(cdist(first, second))


def field(seed, count):
    """Places, an exact draw of `MODEL` there, and a covariate that has nothing to do with it."""
    random = np.random.default_rng(seed)
    points = 10_000 * random.random((count, 2))
    values = np.linalg.cholesky(covariance(points, points)) @ random.standard_normal(count)
    return points, values, random.normal(1500, 400, count)


def with_random_slopes(points, height, count, of_height, of_plane):
    """The covariances of all places, if slopes are random and the first `count` are stations."""
    standard = (height - height[:count].mean()) / height[:count].std()
    offsets = points - points[:count].mean(axis=0)
    offsets /= np.sqrt(np.square(offsets[:count]).sum(axis=1).mean())
    random = of_height * np.outer(standard, standard) + of_plane * offsets @ offsets.T
    return covariance(points, points) + random


def ordinary(matrix, values, used, wanted, errors=0.0):
    """Ordinary kriging from a matrix of covariances: estimates, and their errors' covariances."""
    data = (matrix + np.diag(errors * np.ones(len(matrix))))[np.ix_(used, used)]
    cross = matrix[np.ix_(used, wanted)]
    weights = slow.solve(data, cross)[0]
    shared = weights.T @ cross
    spread = matrix[np.ix_(wanted, wanted)] - shared - shared.T + weights.T @ data @ weights
    return values[used] @ weights, spread


@pytest.mark.parametrize("options", [KrigingOptions(), KrigingOptions(radius=1e6)])
@pytest.mark.parametrize(("of_height", "of_plane"), [(0.7, 3.0), (0.0, 0.0), (300.0, 1000.0)])
def test_shrunk_slopes_errors_and_an_ignored_datum_in_both_solvers(options, of_height, of_plane):
    points, values, height = field(0, 26)
    errors = np.append(np.linspace(0, 0.5, 20), np.zeros(6))
    stated = np.where(np.arange(20) == 4, np.inf, errors[:20])
    variable = Variable(points[:20], values[:20], {"h": height[:20]}, errors=stated)
    priors = {"drift_variances": np.array([np.inf, of_height]), "trend_variance": of_plane}
    kriging = Kriging(variable, MODEL, options, **priors)
    matrix = with_random_slopes(points, height, 20, of_height, of_plane)
    used = np.delete(np.arange(20), 4)
    estimate, spread = ordinary(matrix, values, used, np.arange(20, 26), errors)
    found = kriging.predict(points[20:], {"h": height[20:]})
    assert found.estimate == pytest.approx(estimate, abs=1e-6)
    assert found.variance == pytest.approx(spread.diagonal())
    assert kriging.joint(points[20:], {"h": height[20:]})[1] == pytest.approx(spread, abs=1e-6)
    block = kriging.predict_blocks([(points[20:], {"h": height[20:]})])
    assert block.estimate[0] == pytest.approx(estimate.mean(), abs=1e-6)
    assert block.variance[0] == pytest.approx(spread.mean() - 0.1 / 6)
    left_out = kriging.leave_one_out()
    for row in (3, 4):
        estimate, spread = ordinary(matrix, values, used[used != row], [row], errors)
        assert left_out.estimate[row] == pytest.approx(estimate[0], abs=1e-6)
        assert left_out.variance[row] == pytest.approx(spread[0, 0] + errors[row] * (row != 4))


def test_the_evidence_for_a_covariate_is_the_density_of_the_contrasts():
    points, values, height = field(1, 14)
    values = values + height / 500
    supports = PointSupports(Variable(points, values, {"h": height}))
    drift, rows = DriftPrior(supports, True, True), np.arange(14)
    likelihood = MarginalLikelihood(supports, [Observed(values, 0 * values)], [rows], drift)
    ratios = np.array([[0.0, 0, 0], [2, 0, 0], [0.5, 4, 4]])
    unexplained = GAMMA(cdist(points, points)).sum() / (14 * 13)

    def direct(kept):
        contrasts = np.linalg.svd(np.ones((len(kept), 1)))[0][:, 1:]
        seen, found = values[kept] @ contrasts, []
        for of_height, of_plane, _ in ratios * unexplained:
            matrix = with_random_slopes(points, height, 14, of_height, of_plane)
            reduced = contrasts.T @ matrix[np.ix_(kept, kept)] @ contrasts
            sill = seen @ np.linalg.solve(reduced, seen) / len(seen)
            found.append(stats.multivariate_normal(cov=sill * reduced).logpdf(seen))
        return np.diff(found)

    scores = likelihood.scores([MODEL] * 3, ratios=ratios).log_likelihood
    assert np.diff(scores[:, 0]) == pytest.approx(direct(rows))
    folds = likelihood.scores([MODEL] * 3, ratios=ratios, folds=True).log_likelihood
    assert np.diff(folds[:, 0, 5]) == pytest.approx(direct(np.delete(rows, 5)), abs=1e-5)


def test_each_fold_has_the_weights_of_a_sum_over_the_prior_without_its_station():
    """The sampler draws most near the peak, so folds that forget its correction are too narrow."""
    points, values, _ = field(2, 60)
    supports = PointSupports(Variable(points, values))

    def model_at(at):
        return parse_model(
            f"nugget({at[0]}) + exponential(psill={1 - at[0]}, scale={20 * 1e4 ** at[1]})"
        )

    supports.prior = lambda: Prior(2, model_at)
    settings = EstimatorSettings(transform="none", weigh_trend=False, robust=False)
    folds = Estimator(supports, settings).fit(values).folds()
    grid = slow.box_points(0, 0, 1, 1, 0.025)
    others = MarginalLikelihood(supports, [Observed(values, 0 * values)], [np.arange(1, 60)])
    weights = softmax(others.scores([model_at(at) for at in grid]).log_likelihood[:, 0])
    reaches = [np.log(fold.member.model.structures[1].scale / 20) / np.log(1e4) for fold in folds]
    found = np.sqrt(np.cov(reaches, aweights=[fold.weights[0] for fold in folds], ddof=0))
    # Two standard errors of the 80 effective draws that the sampler seeks.
    expected = np.sqrt(np.cov(grid[:, 1], aweights=weights, ddof=0))
    assert found == pytest.approx(expected, rel=2 / np.sqrt(2 * 80))


def test_the_degrees_of_freedom_are_capped_by_the_supports():
    """One model has a Student t, so its interval over its standard error tells the degrees."""
    points, values, _ = field(3, 40)
    supports = PointSupports(Variable(points, values))
    supports.prior = lambda: Prior(1, lambda _: MODEL)
    settings = EstimatorSettings(weigh_trend=False, robust=False)
    for cap, degrees in ((np.inf, 39), (5.0, 5)):
        supports.most_freedom = cap
        found = Estimator(supports, settings).fit(values).predict([[5000, 5000]])
        half_width = stats.t.ppf(0.975, degrees) / stats.t.std(degrees) * found.std_error
        assert found.interval()[1] - found.estimate == pytest.approx(half_width, rel=1e-4)


def test_a_real_covariate_is_found_in_its_own_unit_and_a_useless_one_is_not():
    points, noise, height = field(4, 30)
    useless = np.random.default_rng(0).random(30)
    estimator = krige(points, noise - 0.0065 * height, covariates={"h": height, "u": useless})
    real, other = estimator.effects()
    assert real.probability > 0.99 and other.probability < 0.4
    assert real.low < -0.0065 < real.high < real.low + 0.002
    assert real.span == pytest.approx(np.ptp(height))
    assert estimator.detrended() - noise == pytest.approx(
        np.full(30, -0.0065 * height.mean()), abs=0.8
    )
    heights = {"h": [height.min() - 1, 1500, height.max()], "u": [0.5] * 3}
    outside = estimator.extrapolated(PointTargets(points[:3], heights))
    assert outside["h"].tolist() == [True, False, False] and not outside["u"].any()
    drift = estimator.drift_at(points[:3], heights)
    assert drift == pytest.approx(-0.0065 * np.array(heights["h"]), abs=1.2)


def test_a_slope_found_on_logarithms_is_given_at_the_median():
    points, noise, height = field(5, 30)
    values = np.exp(height / 400 + 0.05 * noise)
    (effect,) = krige(points, values, covariates=height).effects()
    assert effect.slope == pytest.approx(np.median(values) / 400, rel=0.05)


def test_a_fixed_drift_has_its_generalised_least_squares_slope():
    points, values, height = field(6, 15)
    (effect,) = krige(points, values, MODEL, covariates={"h": height}).effects()
    design = np.column_stack([np.ones(15), height])
    weighted = np.linalg.solve(covariance(points, points), design)
    spread = np.linalg.inv(design.T @ weighted)
    assert effect.slope == pytest.approx((spread @ weighted.T @ values)[1])
    assert effect.high - effect.slope == pytest.approx(1.959964 * np.sqrt(spread[1, 1]))


def test_weighing_spares_most_of_what_useless_covariates_cost_a_fixed_drift():
    squares = np.zeros(3)
    for seed in range(5):
        points, values, _ = field(seed, 60)
        junk = np.random.default_rng(seed + 100).standard_normal((60, 6))
        for index, (count, weigh) in enumerate([(0, True), (6, True), (6, False)]):
            columns = [dict(zip("abcdef", rows.T[:count])) for rows in (junk[:12], junk[12:])]
            supports = PointSupports(Variable(points[:12], values[:12], columns[0]))
            estimator = Estimator(supports, EstimatorSettings(weigh_covariates=weigh))
            targets = PointTargets(points[12:], columns[1])
            squares[index] += estimator.fit(values[:12]).score(targets, values[12:]).rmse ** 2
    alone, weighed, fixed = np.sqrt(squares)
    assert fixed > 1.3 * alone and weighed - alone < (fixed - alone) / 3


def test_a_sloping_water_table_is_followed_beyond_the_wells():
    points, noise, _ = field(7, 12)
    estimator = krige(points, 900 + points @ [0.003, 0.004] + noise)
    trend = estimator.trend()
    assert trend.probability > 0.9
    assert (trend.slope, trend.azimuth) == pytest.approx((0.005, 36.87), rel=0.1)
    assert estimator.predict([[14_000, 14_000]]).estimate[0] == pytest.approx(998, abs=4)


def test_no_estimate_or_limit_explodes_far_along_a_covariate():
    points, noise, height = field(8, 12)
    far = PointTargets(points[:2], {"h": [-20_000, 20_000]})
    for values in (np.exp(height / 300 + 0.2 * noise), height / 100 - 15 + 0.2 * noise):
        found = krige(points, values, covariates={"h": height}).predict(far)
        span = np.ptp(values)
        assert values.min() - 2 * span < found.estimate[0] < values.min()
        assert values.max() < found.estimate[1] < values.max() + 2 * span
        assert found.interval()[1][1] < values.max() + 60 * span
    assert found.interval()[1][1] > 185  # the straight line's own value stays plausible


def test_stations_along_a_line_refuse_a_fixed_trend_but_take_an_automatic_one():
    along = np.linspace(0, 60_000, 12)
    points = np.round(np.column_stack([along, along / 1.7]))
    values = 300 + along / 400 + 10 * field(9, 12)[1]
    with pytest.raises(KarizError, match="along a line"):
        PointSupports(Variable(points, values), options=KrigingOptions(trend=1))
    assert 300 < krige(points, values).predict([[30_000, 24_000]]).estimate[0] < 450


@pytest.mark.parametrize("factor", [10, 0.1, -1])
@pytest.mark.parametrize("neighbors", [None, 12])
def test_a_slipped_decimal_is_named_and_spoils_nothing(factor, neighbors):
    points, noise, _ = field(10, 120)
    truth = 300 + 25 * noise
    values = np.where(np.arange(20) == 7, factor, 1) * truth[:20]

    def fitted(values, **settings):
        options = KrigingOptions(neighbors=neighbors)
        supports = PointSupports(Variable(points[:20], values), options=options)
        estimator = Estimator(supports, EstimatorSettings(**settings)).fit(values)
        return estimator, estimator.score(PointTargets(points[20:]), truth[20:]).rmse

    (clean, least), (robust, rmse) = fitted(truth[:20]), fitted(values)
    trusting, spoiled = fitted(values, robust=False)
    suspect = robust.suspect
    assert clean.suspect is None and trusting.suspect is None
    assert (suspect.row, suspect.value) == (7, values[7]) and suspect.probability > 0.95
    assert 200 < suspect.low < truth[7] < suspect.high < 400
    assert rmse < 1.05 * least and spoiled > 1.2 * least
    validation = robust.cross_validate()
    assert validation.observed[7] == values[7]
    assert validation.estimates.estimate[7] == pytest.approx(suspect.expected, abs=3)
    reach = np.array([1000.0, 5000.0])
    assert robust.model(reach) == pytest.approx(clean.model(reach), rel=0.25)
    assert np.flatnonzero(np.isnan(robust.detrended())).tolist() == [7]


def test_averaging_and_anisotropy_go_on_past_240_stations():
    random = np.random.default_rng(11)
    points = 10_000 * random.random((420, 2))
    matrix = covariance(points * (0.25, 2), points * (0.25, 2))
    values = np.linalg.cholesky(matrix) @ random.standard_normal(420)
    before = krige(points[:240], values[:240]).score(PointTargets(points[241:]), values[241:])
    estimator = krige(points[:241], values[:241])
    found = estimator.score(PointTargets(points[241:]), values[241:])
    assert found.rmse < 1.02 * before.rmse and len(estimator.members) > 1
    assert estimator.representative.model.structures[1].ratio < 0.4
    assert 0.9 < estimator.cross_validate().zscore_sd < 1.1


def test_error_variances_count_for_points_and_in_cokriging():
    points, values, _ = field(12, 21)
    errors = np.append(np.linspace(0, 2, 20), 0)
    estimate, spread = ordinary(covariance(points, points), values, np.arange(20), [20], errors)
    found = krige(points[:20], values[:20], MODEL, errors=errors[:20]).predict(points[20:])
    assert (found.estimate[0], found.variance[0]) == pytest.approx((estimate[0], spread[0, 0]))
    doubted = np.where(np.arange(20) == 0, 400.0, 0.01)
    moved = values[:20] + 20 * (doubted > 1)
    secondary = Variable(points, values + 0.3 * field(13, 21)[1])
    for others in ([], [secondary]):
        for average in (True, False):
            supports = PointSupports(Variable(points[:20], moved), others)
            settings = EstimatorSettings(average=average, robust=False)
            at_station = Estimator(supports, settings).fit(moved, doubted).predict(points[:1])
            assert at_station.estimate[0] == pytest.approx(values[0], abs=2)


def test_cokriging_is_scored_with_the_secondary_only_if_the_targets_have_it():
    points, values, _ = field(14, 40)
    other = 0.9 * values + 0.3 * field(15, 40)[1]
    model = Coregionalisation.of([MODEL, MODEL], [MODEL.scaled(0.9)])
    primary = Variable(points[:15], values[:15])
    for known, kept in ((40, True), (15, False)):
        secondary = Variable(points[:known], other[:known])
        for options in (None, KrigingOptions(radius=1e6)):
            supports = PointSupports(primary, [secondary], options, targets=points[15:])
            estimator = Estimator(supports, EstimatorSettings(model)).fit(primary.values)
            rest = [primary.take(np.arange(1, 15)), secondary.take(np.arange(not kept, known))]
            expected = Kriging(rest, model).predict(points[:1]).estimate[0]
            assert supports.kept_secondary == (kept,)
            assert estimator.cross_validate().estimates.estimate[0] == pytest.approx(expected)


def test_a_skewed_secondary_variable_gets_a_scale_of_its_own():
    points, values, _ = field(16, 70)
    noise = np.random.default_rng(0).normal(0, 0.1, 70)
    supports = PointSupports(
        Variable(points[:25], values[:25]), [Variable(points, np.exp(1.5 * values + noise))]
    )
    estimator = Estimator(supports).fit(values[:25])
    assert estimator.representative.observed.secondary_transforms == (Transform.LOG,)
    assert estimator.score(PointTargets(points[25:]), values[25:]).rmse < 0.2


def test_dry_stations_give_one_map_however_they_are_written():
    points, noise, _ = field(17, 90)
    rain = np.maximum(12 * (noise - np.quantile(noise[:40], 0.3)), 0)[:40]
    maps = [
        krige(points[:40], np.where(rain > 0.5, rain, dry)).predict(points[40:]).estimate
        for dry in (0.0, 0.05, 0.001)
    ]
    assert np.ptp(maps, axis=0).max() < 0.05 * rain.max()
