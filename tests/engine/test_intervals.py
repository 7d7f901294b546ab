"""Mixtures of models against sampling, and the verdicts that scores earn."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from kariz.engine.statistics.estimates import Estimates, Validation
from kariz.engine.statistics.mixture import Component, Mixing
from kariz.engine.statistics.scoring import judge
from kariz.engine.statistics.transforms import Transform
from kariz.engine.statistics.verdict import Verdict


def part(mean, deviation, transform=Transform.NONE, weight=1.0):
    return Component(Estimates(np.array([mean]), np.array([deviation**2])), transform, weight)


def test_one_part_with_an_estimated_sill_is_a_student_t():
    found = Mixing(degrees_of_freedom=6).estimates([part(10.0, 2.0)])
    student = stats.t(6, 10, 2)
    assert np.ravel(found.interval()) == pytest.approx(student.interval(0.95), abs=1e-3)
    assert found.variance[0] == pytest.approx(student.var())


def test_parts_on_three_scales_match_sampling():
    parts = [
        part(9.0, 2.0, weight=0.2),
        part(3.2, 0.4, Transform.SQRT, 0.3),
        part(2.5, 0.5, Transform.LOG, 0.5),
    ]
    noise = np.split(np.random.default_rng(0).standard_normal(10**6), [200_000, 500_000])
    draws = np.hstack([9 + 2 * noise[0], (3.2 + 0.4 * noise[1]) ** 2, np.exp(2.5 + noise[2] / 2)])
    found = Mixing().estimates(parts)
    assert (found.estimate[0], found.variance[0], *np.ravel(found.interval())) == pytest.approx(
        (draws.mean(), draws.var(), *np.quantile(draws, [0.025, 0.975])), rel=0.01
    )


@given(st.lists(st.tuples(st.floats(-3, 3), st.floats(0.05, 2)), min_size=1, max_size=5))
def test_the_interval_that_is_scored_is_the_one_that_is_delivered(pairs):
    parts = [part(*pair, Transform.LOG, 1 / len(pairs)) for pair in pairs]
    mixing = Mixing(degrees_of_freedom=8)
    scores = [mixing.zscores(parts, end)[0] for end in mixing.estimates(parts).interval()]
    assert scores == pytest.approx([-1.96, 1.96], abs=2e-3)


@pytest.mark.parametrize(("transform", "slope"), [(Transform.LOG, np.e**2), (Transform.SQRT, 4)])
def test_past_the_greatest_value_the_way_back_is_its_tangent(transform, slope):
    back = transform.inverse(transform.straightened(np.array([1.0, 2, 5]), 2.0))
    top = transform.inverse(2.0)
    assert back == pytest.approx([transform.inverse(1.0), top, top + 3 * slope])


@pytest.mark.parametrize("transform", [Transform.LOG, Transform.SQRT])
def test_an_error_variance_is_carried_to_the_scale_of_a_transform(transform):
    centre = transform.forward(np.array([50.0]))
    draws = transform.inverse(centre + 0.2 * stats.norm.ppf((np.arange(10**5) + 0.5) / 10**5))
    found = transform.forward_variance(draws.mean(keepdims=True), draws.var(keepdims=True))
    assert found[0] == pytest.approx(0.04, rel=1e-3)


@pytest.mark.parametrize(
    ("count", "error", "claimed", "grade", "words"),
    [
        (60, 0.3, 0.3, "good", "most of the variation"),
        (60, 0.8, 0.8, "caution", "under half"),
        (60, 1.3, 1.3, "poor", "no better than the mean"),
        (60, 0.3, 0.19, "caution", "too narrow"),
        (60, 0.3, 0.1, "poor", "too narrow"),
        (7, 0.3, 0.3, "caution", "only 7 stations"),
    ],
)
def test_a_verdict_follows_skill_intervals_and_count(count, error, claimed, grade, words):
    observed = stats.norm.ppf((np.arange(count) + 0.5) / count)
    estimates = observed + error * np.random.default_rng(0).permutation(observed)
    verdict = judge(Validation.of(observed, Estimates(estimates, np.full(count, claimed**2))))
    assert verdict.grade == grade
    assert words in verdict.reason
    assert bool(verdict.advice) == (grade != "good")


def test_the_worst_verdict_speaks_first_and_good_ones_are_silent():
    verdicts = Verdict("good", "A."), Verdict("caution", "B.", "b."), Verdict("poor", "C.", "c.")
    assert Verdict.worst(verdicts) == Verdict("poor", "C. B.", "c. b.")
