"""Top-Kriging and the flow statistics, against direct integration and plain loops."""

import functools

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from kariz.engine import KarizError, Progress, Transform
from kariz.engine.catchments import (
    CatchmentOptions,
    CatchmentSupports,
    CatchmentTargets,
    Drainage,
    GaugedCatchments,
    RegionalEstimator,
    Regionalisation,
    krige_series,
)
from kariz.engine.catchments.fitting import GaugePairs
from kariz.engine.catchments.histograms import node_lags
from kariz.engine.catchments.mean_weights import target_weights
from kariz.engine.geometry.polygons import rectangle
from kariz.engine.kriging import Estimator, EstimatorSettings
from kariz.engine.kriging.supports import Member, Observed
from kariz.engine.series.flows import series_scores
from kariz.engine.variogram import parse_model
from support import slow

# In km: nested, near-identical, partly overlapping and apart.
GAUGES = (
    np.array(
        [(0, 0, 4, 4), (0, 0, 8, 8), (0, 0, 8, 8.4), (6, 6, 12, 10), (15, 0, 19, 3), (1, 12, 5, 14)]
    )
    * 1000
)
TARGETS = np.array([(1, 1, 2, 2), (0, 0, 8, 6), (9, 0, 14, 5), (0, 0, 20, 14)]) * 1000
VALUES = np.array([12.0, 10, 10.2, 7, 5, 9])


def shapes(boxes):
    return [rectangle(*box) for box in boxes]


def given(model, boxes, covariates=None, **options):
    """The estimator that the Top-Kriging tool builds for a typed model."""
    gauges = GaugedCatchments.of(shapes(boxes), covariates)
    supports = CatchmentSupports(gauges, CatchmentOptions(**options))
    return Estimator(supports, EstimatorSettings(model, Transform.NONE))


def regularised(first, second, stretch):
    """The semivariances of nugget(5) + exponential(psill=10, scale=6000), by direct sums."""
    gamma = slow.exponential(10, 6000)

    def cells(box):  # one lattice for all the gauges, as their differences are small
        side = min(box[2:] - box[:2])
        return (
            slow.box_points(*box, 50 if side == 1000 else 200 if side < 10_000 else 400) * stretch
        )

    def mean(a, b):
        return gamma(cdist(cells(a), cells(b))).mean()

    def nugget(a, b):
        shared = np.prod(np.maximum(np.minimum(a[2:], b[2:]) - np.maximum(a[:2], b[:2]), 0)) / 1e6
        one, two = (np.prod(own[2:] - own[:2]) / 1e6 for own in (a, b))
        return 2.5 * (1 / one + 1 / two - 2 * shared / one / two)

    return np.array(
        [[mean(a, b) - (mean(a, a) + mean(b, b)) / 2 + nugget(a, b) for b in second] for a in first]
    )


@pytest.mark.parametrize(("axes", "stretch"), [("", (1, 1)), (", azimuth=90, ratio=0.5", (1, 2))])
def test_topkriging_equals_direct_integration(axes, stretch):
    errors, covariate, at_targets = (
        np.array([0, 0.1, 0.1, 0, 0.5, 0]),
        np.array([3.0, 2, 2, 1, 0, 4]),
        np.arange(4.0),
    )
    model = parse_model(f"nugget(5) + error(0.05) + exponential(psill=10, scale=6000{axes})")
    estimator = given(model, GAUGES, {"c": covariate}).fit(VALUES, errors)
    found = estimator.predict(CatchmentTargets(shapes(TARGETS), {"c": at_targets}))
    gamma = regularised(GAUGES, GAUGES, stretch) - np.diag(errors + 0.05)
    drift, target_drift = (
        np.column_stack([np.ones(6), covariate]),
        np.array([np.ones(4), at_targets]),
    )
    weights, variance = slow.solve(
        gamma, regularised(GAUGES, TARGETS, stretch), drift, target_drift
    )
    assert found.estimate == pytest.approx(VALUES @ weights, abs=0.02)
    assert found.variance == pytest.approx(variance, rel=0.02)


def test_the_histograms_of_a_fit_give_the_regularised_semivariances():
    model = parse_model("nugget(5) + exponential(psill=10, scale=6000)")
    pairs = GaugePairs(GaugedCatchments.of(shapes(GAUGES)), VALUES)
    expected = regularised(GAUGES, GAUGES, (1, 1))[np.triu_indices(6, 1)].sum()
    assert pairs.curve.modelled(model) @ pairs.pairs == pytest.approx(expected, rel=0.01)


def test_a_catchment_made_of_two_gauges_is_their_area_weighted_mean():
    boxes = [(0, 0, 3000, 4000), (3000, 0, 9000, 4000), (0, 9000, 2000, 12000)]
    estimator = given(parse_model("nugget(9) + linear(slope=0.001)"), boxes).fit([3, 9, 20])
    found = estimator.predict(CatchmentTargets(shapes([(0, 0, 9000, 4000), boxes[0]])))
    assert found.estimate == pytest.approx([7, 3], abs=0.01)
    assert found.variance == pytest.approx(0, abs=0.002)


def test_averaged_models_conserve_water_exactly_though_they_fit_an_error_term():
    """Unequal parts, and values so rough that kriging alone would smooth them."""
    corners = 20_000 + slow.scatter(3, 10, 40_000)[0]
    boxes = [(0, 0, 2000, 8000), (2000, 0, 10_000, 8000), *np.hstack([corners, corners + 5000])]
    values = np.append([30.0, 5.0], np.random.default_rng(1).uniform(5, 30, 10))
    estimator = Estimator(CatchmentSupports(GaugedCatchments.of(shapes(boxes)))).fit(values)
    found = estimator.predict(CatchmentTargets(shapes([(0, 0, 10_000, 8000), boxes[0]])))
    assert found.estimate == pytest.approx([0.2 * 30 + 0.8 * 5, 30], rel=0.002)


def test_leave_one_out_with_few_neighbours_equals_a_fit_without_the_gauge():
    model = parse_model("nugget(5) + exponential(psill=10, scale=6000)")
    whole = given(model, GAUGES, neighbors=3, weight_limit=1.1).fit(VALUES)
    rest = given(model, GAUGES[1:], neighbors=3, weight_limit=1.1).fit(VALUES[1:])
    target = CatchmentTargets(shapes(GAUGES[:1]))
    assert whole.cross_validate().estimates.estimate[0] == pytest.approx(
        rest.predict(target).estimate[0], abs=0.02
    )
    weights = target_weights(rest, target).weights
    assert np.abs(weights).sum() <= 1.1 + 1e-9


@pytest.mark.slow
def test_intervals_hold_the_truth_on_simulated_basins():
    from harness.basins import interval_coverage  # it needs QGIS, which the other tests do not

    assert (
        0.92
        <= interval_coverage(parse_model("nugget(30) + spherical(psill=20, range=30000)"), 24)
        <= 0.98
    )


def test_series_equal_kriging_each_time_from_those_that_reported():
    model = parse_model("nugget(5) + exponential(psill=10, scale=6000)")
    flows = VALUES[:, None] * np.array([1.0, 2, 3, 4])
    flows[[0, 3], 1], flows[:, 2], flows[1:, 3] = np.nan, np.nan, np.nan
    result = krige_series(shapes(GAUGES), flows, shapes(TARGETS), model)
    kept = [1, 2, 4, 5]
    weights = slow.solve(
        regularised(GAUGES[kept], GAUGES[kept], (1, 1)), regularised(GAUGES[kept], TARGETS, (1, 1))
    )[0]
    assert result.estimates[:, 1] == pytest.approx(flows[kept, 1] @ weights, rel=0.005)
    assert np.isnan(result.estimates[:, 2]).all()
    assert result.estimates[:, 3] == pytest.approx(48)
    assert np.array_equal(np.isfinite(result.left_out).sum(axis=0), [6, 4, 0, 0])


def test_series_scores():
    observed = np.array([1.0, 2, 3, np.nan])
    assert series_scores(observed, 2 * observed) == pytest.approx(
        (3, 1 - 14 / 2, 1 - np.sqrt(2), 100)
    )


def test_drainage():
    warnings = []
    drainage = Drainage.from_ids(
        list("abcde"), ["b", "c", "0", "b", "x"], Progress(warn=warnings.append)
    )
    assert drainage.accumulate(np.ones(5)).tolist() == [1, 3, 4, 1, 1]
    assert warnings[0].endswith(": x.")
    with pytest.raises(KarizError, match="loop: b, c"):
        Drainage.from_ids(list("abc"), list("bcb"))
    with pytest.raises(KarizError, match="repeated: a"):
        Drainage.from_ids(list("aab"), list("bb0"))


@pytest.mark.parametrize("method", ["regression", "principal", "canonical"])
def test_a_left_out_gauge_has_no_say_in_its_own_estimate(method):
    random = np.random.default_rng(2)
    table = random.standard_normal((3, 25))
    values = table[0] - table[1] + 0.1 * random.standard_normal(25)
    left_out = Regionalisation(method, values, dict(zip("abc", table))).leave_one_out()
    alone = Regionalisation(method, values[1:], dict(zip("abc", table[:, 1:]))).predict(
        dict(zip("abc", table[:, :1])), 1
    )
    assert left_out.estimate[0] == pytest.approx(alone.estimate[0], abs=0.01)
    if method != "principal":
        assert np.corrcoef(left_out.estimate, values)[0, 1] > 0.95


def test_a_series_fit_uses_the_days_on_which_some_gauge_is_missing():
    """No day is complete. The same days without gaps must give nearly the same model."""
    random = np.random.default_rng(0)
    corners = slow.scatter(1, 12, 50_000)[0]
    covariance = 1 - slow.exponential(1, 15_000)(cdist(corners, corners))
    flows = 20 + np.linalg.cholesky(covariance) @ random.standard_normal((12, 3000))
    gappy = np.where(np.arange(12)[:, None] % 3 == np.arange(3000) // 1000, np.nan, flows)
    gauges, lags = shapes(np.hstack([corners, corners + 1000])), np.array([5e3, 15e3, 40e3])
    whole, staggered = (krige_series(gauges, each, gauges[:1]).model for each in (flows, gappy))
    assert staggered(lags) == pytest.approx(whole(lags), rel=0.08)
    assert whole(lags) == pytest.approx(slow.exponential(1 / 400, 15_000)(lags), rel=0.15)


@pytest.mark.parametrize("averaged", [True, False])
def test_a_fitted_error_term_counts_at_a_target_as_it_does_in_leave_one_out(averaged):
    model = parse_model("error(3) + exponential(psill=10, scale=6000)")

    def solver(rows):
        supports = CatchmentSupports(GaugedCatchments.of(shapes(GAUGES[rows])))
        member = Member(model, Observed(VALUES[rows], 0 * VALUES[rows]))
        return supports.for_averaging() if averaged else supports, member

    supports, member = solver(np.arange(6))
    left_out = supports.leave_one_out(member, Progress()).variance[3]
    supports, member = solver([0, 1, 2, 4, 5])
    (found,) = supports.krige([member], CatchmentTargets(shapes(GAUGES[3:4])), Progress())
    assert found.variance[0] == pytest.approx(left_out, rel=0.02)


def test_cells_keep_each_catchments_centroid_and_overlap():
    boxes = np.vstack([GAUGES, [(30_000, 100, 30_001, 101)]])  # the last falls between scan lines
    gauges = GaugedCatchments.of(shapes(boxes))
    assert gauges.centroids == pytest.approx((boxes[:, :2] + boxes[:, 2:]) / 2, abs=20)
    shared = gauges.supports[1].overlaps(gauges.supports) / 1e6
    assert shared == pytest.approx([16, 64, 64, 4, 0, 0, 0], rel=0.005)


def test_the_histograms_nodes_are_right_with_32_bit_integers(monkeypatch):
    """NumPy 1 on Windows counts in 32 bits."""
    monkeypatch.setattr(np, "arange", functools.partial(np.arange, dtype=np.int32))
    squares = node_lags(4096.0) ** 2
    assert squares[:7] == pytest.approx([1, 1.25, 1.5, 1.75, 2, 2.5, 3])
    assert squares[128] == pytest.approx(2.0**32)


@pytest.mark.parametrize("kind", [Regionalisation, RegionalEstimator])
def test_a_mistyped_method_is_refused(kind):
    with pytest.raises(KarizError, match="regresion"):
        kind("regresion", VALUES, {"rain": np.arange(6.0)})


def test_a_mistyped_kind_of_model_is_refused():
    with pytest.raises(KarizError, match="exponental"):
        supports = CatchmentSupports(
            GaugedCatchments.of(shapes(GAUGES)), CatchmentOptions(["exponential", "exponental"])
        )
        Estimator(supports).fit(VALUES)


def test_error_variances_given_with_the_gauges_are_used():
    errors = np.array([0, 0, 0, 0, 50.0, 0])
    model = parse_model("nugget(5) + exponential(psill=10, scale=6000)")
    supports = CatchmentSupports(GaugedCatchments.of(shapes(GAUGES), error_variances=errors))
    estimator = Estimator(supports, EstimatorSettings(model, Transform.NONE)).fit(VALUES)
    weights, _ = slow.solve(
        regularised(GAUGES, GAUGES, (1, 1)) - np.diag(errors),
        regularised(GAUGES, TARGETS, (1, 1)),
        np.ones((6, 1)),
        np.ones((1, 4)),
    )
    found = estimator.predict(CatchmentTargets(shapes(TARGETS)))
    assert found.estimate == pytest.approx(VALUES @ weights, abs=0.02)
