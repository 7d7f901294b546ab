"""Simulation about covariates and a trend, against regression worked out by hand."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kariz.engine import Grid
from kariz.engine.kriging import EstimatorSettings
from kariz.engine.simulation import (
    Conditioning,
    DriftModel,
    GaussianSimulation,
    ResidualSimulation,
    Risk,
    Schedule,
    cross_validate,
)
from kariz.engine.simulation.forecasts import Forecasts
from kariz.engine.simulation.validation import judge_risk
from kariz.engine.variogram import Variogram

RANDOM = np.random.default_rng(3)
POINTS = 1e4 * RANDOM.random((20, 2))
HEIGHT = 1000 * RANDOM.random(20)
WARMTH = 4 - 0.0065 * HEIGHT + 0.3 * RANDOM.standard_normal(20)
NUGGET = Variogram.of(nugget=1.0)


@pytest.fixture(scope="module")
def regression():
    """With a pure nugget, the simulation is that of a least-squares line."""
    data = Conditioning.of(POINTS, WARMTH, 0)
    variance = np.polyfit(HEIGHT, WARMTH, 1, full=True)[1][0] / 18
    settings = EstimatorSettings(Variogram.of(nugget=variance), "none")
    drift = DriftModel(data, {"height": HEIGHT}, settings=settings)
    return ResidualSimulation(drift, lambda rest: GaussianSimulation(rest, NUGGET)), variance


@pytest.mark.parametrize("height", [500, 2000])
def test_draws_have_the_prediction_variance_of_regression(regression, height):
    simulation, variance = regression
    drawn = simulation.at_points([(5, 5)], Schedule(1500), covariates={"height": [height]})
    leverage = (height - HEIGHT.mean()) ** 2 / (20 * HEIGHT.var())
    line = np.polyval(np.polyfit(HEIGHT, WARMTH, 1), height)
    assert drawn.mean() == pytest.approx(line, abs=0.05)
    student = 18 / 16
    assert drawn.var() == pytest.approx(variance * (1 + 1 / 20 + student * leverage), rel=0.15)


def test_realisations_honour_the_samples_and_can_be_split(regression):
    grid = Grid.covering((0, 0, 1e4, 1e4), 250)
    heights = {"height": np.linspace(0, 1000, grid.count)}
    whole, late = (
        np.array(list(regression[0].realisations(grid, schedule, covariates=heights)))
        for schedule in (Schedule(6), Schedule(3, first=4))
    )
    np.testing.assert_array_equal(whole[3:], late)
    assert whole[:, grid.locate(POINTS)] == pytest.approx(np.tile(WARMTH, (6, 1)), abs=1e-5)


def test_a_sample_left_out_does_not_shape_the_drift(regression):
    rest = regression[0].drift.without(np.arange(5), False, None)
    terms = rest.terms_at(POINTS[:2], {"height": [0, 1]})
    slope = (terms[1] - terms[0]) @ rest.coefficients
    assert slope == pytest.approx(np.polyfit(HEIGHT[5:], WARMTH[5:], 1)[0])


def test_only_a_likely_covariate_is_used():
    data = Conditioning.of(POINTS, WARMTH)
    assert DriftModel(data, {"height": HEIGHT}).matters
    assert not DriftModel(data, {"noise": np.random.default_rng(0).random(20)}).matters
    assert DriftModel.if_any(data, {}) is None
    sloping = Conditioning.of(POINTS, POINTS[:, 0] / 100 + WARMTH)
    assert DriftModel.if_any(sloping, {}).matters


def test_the_verdict_is_that_at_the_threshold(regression):
    middle = float(np.median(WARMTH))
    scores = cross_validate(regression[0], threshold=middle)
    assert scores.forecasts.auc > 0.9
    assert judge_risk([scores], scores.forecasts).grade == "good"
    blind = Forecasts(middle, np.full(20, 0.5), scores.forecasts.happened)
    verdict = judge_risk([scores], blind)
    assert (verdict.grade, "covariate" in verdict.advice) == ("poor", False)
    assert "covariate" in judge_risk([scores], blind, {"covariates"}).advice
    rare = Forecasts(middle, blind.chances, np.arange(20) < 2)
    assert "2 of the 20" in judge_risk([scores], rare).reason


@given(st.lists(st.tuples(st.integers(0, 4), st.booleans()), max_size=12))
def test_the_auc_is_the_share_of_pairs_in_order(rows):
    rows = [*rows, (1, True), (2, False)]
    pairs = [np.sign(a - b) / 2 + 0.5 for a, yes in rows for b, no in rows if yes and not no]
    found = Forecasts(0, np.array([a / 4 for a, _ in rows]), np.array([yes for _, yes in rows]))
    assert found.auc == pytest.approx(np.mean(pairs))
    assert found.reversed().auc == pytest.approx(found.auc)


def test_what_a_cut_off_flags():
    stack = np.arange(10)[:, None] - np.array([0, 2, 5, 9]) + 0.5
    found = Risk.of([stack], 0).flagging(0.5, 2000)
    assert (found.area, found.mean_chance, found.share_caught) == pytest.approx((8, 0.7, 14 / 16))
