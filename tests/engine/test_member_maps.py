"""The short cuts that averaging takes, against one model at a time in double precision."""

import numpy as np
import pytest
from scipy import stats

from kariz.engine import Estimates, Transform
from kariz.engine.kriging import Estimator, KrigingOptions, PointSupports, PointTargets, Variable
from kariz.engine.kriging.member_maps import TOLERANCE, MemberMaps
from kariz.engine.runtime.progress import SILENT
from kariz.engine.statistics.gaussian import stacked_terms
from kariz.engine.statistics.mixture import Component, Mixing
from kariz.engine.streams import River, RiverNetwork, RiverSupports


def supports_of(case, count=25):
    random = np.random.default_rng(count)
    points = (600_000, 4_200_000) + 50_000 * random.random((count + 10, 2))
    height = random.normal(1500, 400, count + 10)
    smooth = np.sin(points[:, 0] / 9000) + points[:, 1] / 30_000 - 140
    values = 1e6 * np.exp(smooth + height / 2000 * (case == "covariate"))
    covariates = {"h": height[:count]} if case == "covariate" else {}
    others = [Variable(points[5:], (smooth + height / 4000)[5:])] if case == "cokriging" else []
    options = KrigingOptions(mean=2e6 if case == "simple" else None, trend=int(case == "trend"))
    return PointSupports(Variable(points[:count], values[:count], covariates), others, options)


@pytest.mark.parametrize("case", ["simple", "cokriging"])
def test_the_covariances_of_many_draws_are_those_of_their_models(case):
    supports = supports_of(case)
    prior = supports.prior()
    positions = np.random.default_rng(0).random((30, prior.dimensions))
    rows = np.random.default_rng(1).permutation(len(supports.drift) or len(supports))
    for position, found in zip(positions, prior.covariances(positions, rows)):
        model = prior.model_at(position)
        if case == "cokriging":  # there, minus the semivariance stands for the covariance
            variable = (rows >= len(supports)).astype(int)
            sills = np.array([[pair.sill for pair in row] for row in model.models])
            found = found - sills[np.ix_(variable, variable)]
        assert found == pytest.approx(supports.covariance(model, rows), abs=1e-9)


@pytest.mark.parametrize("size", [5, 60])
def test_stacked_likelihood_terms_and_a_matrix_that_is_not_valid(size):
    random = np.random.default_rng(0)
    roots, values = random.normal(size=(3, size, 2 * size)), random.normal(size=(size, 2))
    matrices = roots @ roots.swapaxes(1, 2)
    determinants, squares = stacked_terms(matrices, values)
    assert determinants[:, 0] == pytest.approx(np.log(np.linalg.eigvalsh(matrices)).sum(axis=1))
    assert squares == pytest.approx((np.linalg.inv(matrices) @ values * values).sum(axis=1))
    spoiled = stacked_terms(matrices * np.array([1, -1, 1])[:, None, None], values)[0]
    assert spoiled[::2] == pytest.approx(determinants[::2]) and spoiled[1] > 1e8


@pytest.mark.parametrize(
    ("case", "count"),
    [("covariate", 25), ("simple", 25), ("trend", 25), ("cokriging", 25), ("smooth", 200)],
)
def test_single_precision_keeps_within_its_bound(case, count):
    supports = supports_of(case, count)
    members = Estimator(supports).fit(supports.primary.values).members
    random = np.random.default_rng(0)
    points = (580_000, 4_180_000) + 90_000 * random.random((300, 2))
    points[:3] = supports.primary.points[-3:]
    points[3:6] = points[:3] + 0.01
    points[6] = np.nan
    targets = PointTargets(points, {"h": random.normal(1500, 900, 300)})
    krigings = list(map(supports.kriging, members))
    assert all(MemberMaps.takes(member.model) for member in members)
    for kriging, found in zip(krigings, MemberMaps(krigings).predict(targets, SILENT)):
        exact = kriging.predict(points, targets.covariates)
        assert np.isnan(found.estimate).tolist() == np.isnan(exact.estimate).tolist()
        bound = TOLERANCE * np.maximum(exact.std_error, exact.std_error[3:6].min())
        assert np.nanmax(np.abs(found.estimate - exact.estimate) / bound) < 1
        for name in ("variance", "lagrange"):
            errors = np.abs(getattr(found, name) - getattr(exact, name))
            assert np.nanmax(errors / bound**2) < 2 / TOLERANCE


def test_the_limits_of_any_mixture_are_its_quantiles():
    random = np.random.default_rng(0)
    ways = {Transform.NONE: lambda x: x, Transform.SQRT: np.sqrt, Transform.LOG: np.log}
    centres, spreads = random.uniform(0.5, 4, (6, 40)), 10 ** random.uniform(-2, 0.3, (6, 40))
    weights = random.dirichlet(np.ones(6))
    scales = 2 * list(ways)
    parts = [
        Component(Estimates(centre, spread**2), scale, weight)
        for centre, spread, scale, weight in zip(centres, spreads, scales, weights)
    ]
    limits = Mixing(8, never_negative=True).estimates(parts).interval()

    def miss(x, target, level):
        scores = [
            (ways[s](x) - centres[k, target]) / spreads[k, target] for k, s in enumerate(scales)
        ]
        return weights @ stats.t.cdf(scores, 8) - level

    for level, found in zip((0.025, 0.975), limits):
        for target, limit in enumerate(found):
            if miss(1e-300, target, level) >= 0:
                assert limit == 0
            else:
                assert miss(limit, target, level) == pytest.approx(0, abs=1e-6)


def test_candidates_with_distances_by_water_are_evaluated_together():
    """On a hairpin bend, where those distances are far from the straight ones."""
    river = River(RiverNetwork([[(0, 0), (9000, 0), (9000, 500), (0, 500)]]))
    chainages = np.array([500, 2000, 7000, 11_000, 15_000, 18_000.0])
    points = [(at, 0) if at < 9000 else (18_500 - at, 500) for at in chainages]
    places = river.snap(points)[0]
    values = np.arange(6.0)
    supports = RiverSupports(river, Variable(places, values), [Variable(places, values**2)])
    prior = supports.prior()
    positions = np.random.default_rng(0).random((8, prior.dimensions))
    lags = np.abs(chainages[:, None] - chainages)
    for position, found in zip(positions, prior.covariances(positions, np.arange(12))):
        models = prior.model_at(position).models
        expected = np.block([[own.sill - own(lags) for own in row] for row in models])
        assert found == pytest.approx(expected, abs=1e-9)
