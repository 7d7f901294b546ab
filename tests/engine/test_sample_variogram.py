"""Sums over pairs, the cloud, least squares and the checks at their entries."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import pdist

from kariz.engine import KarizError, Progress
from kariz.engine.variogram import (
    Coregionalisation,
    Direction,
    Lags,
    SampleVariogram,
    fit_curve,
    parse_model,
    sample_variogram,
    template,
)
from kariz.engine.variogram.cloud import Cloud
from kariz.engine.variogram.study import Study
from support import slow

POINTS, VALUES = slow.scatter(1, 30)
LAGS = Lags(1000, 5000)


def table(distance, gamma, pairs):
    return SampleVariogram(pairs, distance, gamma, [np.nan] * len(pairs))


@pytest.mark.parametrize("numba", ["0", "1"])
def test_many_groups_of_points_miss_no_pair(numba, monkeypatch):
    monkeypatch.setenv("KARIZ_NUMBA", numba)
    points, values = slow.scatter(3, 1500)
    lags, halves = pdist(points), pdist(values[:, None], "sqeuclidean") / 2
    for cutoff in (900, 15_000):
        pairs, sums = (np.histogram(lags, 3, (0, cutoff), weights=w)[0] for w in (None, halves))
        found = sample_variogram(points, values, Lags(cutoff / 3, cutoff))
        assert found.pairs.tolist() == pairs.tolist()
        assert found.gamma == pytest.approx(sums / pairs)


def test_pairs_at_the_cutoff_are_found_between_groups():
    line = [(x, 0) for x in range(600)]
    assert sample_variogram(line, range(600), Lags(1, 3)).pairs.tolist() == [599, 598, 597]


@given(st.lists(st.tuples(*[st.integers(0, 6)] * 3), max_size=25), st.sampled_from([0, 45, 90]))
def test_the_cloud_and_the_sums_agree_on_a_lattice_with_twins_and_ties(rows, azimuth):
    data = np.reshape(rows, (-1, 3)) * 100.0
    for direction in (None, Direction(azimuth, 45), Direction(azimuth, 90)):
        found = sample_variogram(data[:, :2], data[:, 2], Lags(100, 450), direction=direction)
        listed = Cloud.of(data[:, :2], data[:, 2]).binned(Lags(100, 450), direction)
        assert found.pairs.tolist() == listed.pairs.tolist()
        assert found.gamma == pytest.approx(listed.gamma)


def test_pooled_years_count_each_pair_as_often_as_both_reported():
    years = [[1, 2, 5], [3, np.nan, 5], [np.nan, 8, np.nan]]
    pooled = Cloud.pooled([(0, 0), (100, 0), (0, 150)], years).binned(Lags(200, 200))
    assert (pooled.pairs[0], pooled.gamma[0]) == pytest.approx((3, (2 + 0 + 18) / 3))
    assert pooled.distance[0] == pytest.approx((2 * 100 + 150) / 3)


def test_the_map_is_the_same_both_ways():
    gamma = Cloud.of([(0, 0), (300, 100)], [0, 4]).map(750).gamma
    assert np.argwhere(np.isfinite(gamma)).tolist() == [[6, 10], [8, 4]]
    assert np.nanmin(gamma) == 8


def test_the_default_lags():
    square = [(0, 0), (3000, 4000)]
    assert Lags.choose(square * 10).cutoff == pytest.approx(5000 / 3)
    assert Lags.choose(square * 10).count == 15
    assert sample_variogram(square, [0, 1], Lags.choose(square)).pairs.tolist() == [1]


def test_least_squares_weighs_by_pairs_over_distance_squared():
    sample = table([100, 200], [1, 4], [10, 20])
    fit = fit_curve(sample.curve(), template())
    assert fit.model.sill == pytest.approx((10 * 1 + 5 * 4) / 15)
    assert fit.sse == pytest.approx((10 * 1 + 5 * 4) / 7.5)
    assert fit.aic == pytest.approx(2 * np.log(fit.sse / 2) + 2)


def test_a_cross_variogram_may_be_negative():
    study = Study(VALUES, LAGS, 1.0, Progress(), cross=True)
    study.sample = table([100, 200], [-3, -3], [10, 30])
    assert study.fit(template()).model.sill == pytest.approx(-3)


def test_an_anisotropic_fit_finds_the_direction_of_bands():
    points, _ = slow.scatter(4, 400)
    across = points @ [np.cos(np.radians(60)), -np.sin(np.radians(60))]
    study = Study(values := np.sin(across / 700), Lags(200, 2000), 0.5, Progress())
    study.cloud = Cloud.of(points, values)
    bands = study.fit(template("spherical", anisotropic=True)).model.continuous.structures[0]
    assert bands.azimuth == pytest.approx(60, abs=8)
    assert bands.ratio < 0.4


def test_the_goodness_of_a_model():
    study = Study(VALUES, LAGS, 2.0, Progress())
    study.sample = table([100, 200], [1, 4], [10, 30])
    goodness = study.goodness(parse_model("nugget(2)"))
    assert (goodness.rss, goodness.r2) == pytest.approx((5, 1 - 5 / 4.5))
    assert goodness.igf == pytest.approx((0.25 * 2 * 1 + 0.75 * 1 * 4) / 2**2)


@pytest.mark.parametrize(
    ("cross", "valid"),
    [("nugget(-2)", True), ("nugget(2.01)", False), ("spherical(psill=0.1, range=5)", False)],
)
def test_a_cross_sill_is_bounded_by_the_direct_ones(cross, valid):
    direct = [parse_model("nugget(1)"), parse_model("nugget(4)")]
    assert (Coregionalisation.of(direct, [parse_model(cross, cross=True)]).fault() == "") == valid


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: sample_variogram(POINTS, VALUES[1:], LAGS), r"“values”.*\(30,\), not \(29,\)"),
        (lambda: sample_variogram(POINTS, VALUES * np.nan, LAGS), "“values” holds 30"),
        (lambda: sample_variogram(POINTS.T, VALUES, LAGS), "“points” must have the shape"),
        (lambda: sample_variogram(POINTS, VALUES, LAGS, other=["a"] * 30), "array of numbers"),
        (lambda: Lags(0, 10), "“width” must be above zero"),
        (lambda: Lags(1, np.nan), "“cutoff” must be a number"),
        (lambda: Lags.choose([]), "at least 1"),
        (lambda: Direction(np.nan), "“azimuth” holds 1"),
        (lambda: Direction(0, -5), "“tolerance” must be a number from 0"),
        (lambda: table([1, 2], [1], [5, 5]), "“gamma” must have the shape"),
        (lambda: Cloud.pooled(POINTS, VALUES), "“values” must have the shape"),
        (lambda: Coregionalisation.of([]), "at least 1"),
        (lambda: Coregionalisation.linear(template().structures, np.ones((1, 2, 3))), "“sills”"),
    ],
)
def test_bad_input_is_named(call, cause):
    with pytest.raises(KarizError, match=cause):
        call()
