"""The engine from Python: `krige`, plain arrays and names, polygon means, pickling and verdicts."""

import pickle

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist

from kariz.engine import Estimates, KarizError, Progress, Transform, Validation, krige
from kariz.engine.geometry.polygons import rectangle
from kariz.engine.kriging import (
    Estimator,
    EstimatorSettings,
    Kriging,
    KrigingOptions,
    PointSupports,
    Variable,
)
from kariz.engine.kriging.study import rescaled
from kariz.engine.statistics.scoring import judge, judge_reach
from kariz.engine.variogram import parse_model
from support import slow

TEXT = "nugget(0.1) + exponential(psill=1, scale=2000)"
GAMMA = slow.exponential(1, 2000, 0.1)
POINTS, NOISE = slow.scatter(0, 25)
RAIN = 300 + 40 * NOISE
TARGETS = [[5000, 5000], [100, 9000]]


def test_model_text_and_a_transform_by_name():
    mean, variance = slow.krige(GAMMA, POINTS, np.log(RAIN), np.array(TARGETS))
    for model, transform in ((TEXT, "log"), (f"log: {TEXT}", "automatic")):
        estimator = krige(POINTS.tolist(), RAIN.tolist(), model, transform)
        found = estimator.predict(TARGETS, threshold=400)
        assert found.interval()[1] == pytest.approx(np.exp(mean + 1.959964 * np.sqrt(variance)))
        above = stats.norm.sf(np.log(400), mean, np.sqrt(variance))
        assert found.exceedance == pytest.approx(above, abs=1e-6)
    assert str(estimator.model) == TEXT


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: krige(POINTS, RAIN, transform="lgo"), "none, log, sqrt, automatic"),
        (lambda: krige(POINTS, RAIN, model=3), "model text"),
        (lambda: krige(POINTS, RAIN, model="spherical"), "cannot be read"),
        (lambda: krige(POINTS, RAIN, f"log: {TEXT}", "sqrt"), "describes"),
        (lambda: krige(POINTS, RAIN, errors=-np.ones(25)), "negative"),
        (lambda: krige(POINTS, RAIN, covariates=np.ones(3)), "shape"),
        (lambda: krige(POINTS, RAIN, TEXT).predict([1, 2, 3]), "shape"),
        (lambda: krige(POINTS, RAIN, TEXT, covariates=NOISE).predict(TARGETS), "lack"),
        (lambda: Estimator(POINTS), "krige"),
        (lambda: PointSupports(POINTS), "Variable"),
        (lambda: Kriging(POINTS, TEXT), "Variable"),
        (lambda: KrigingOptions(trend=1.5), "trend"),
        (lambda: rescaled(POINTS, RAIN, "logarithm"), "raw, log"),
        (lambda: Estimator(PointSupports(Variable(POINTS, RAIN), kinds=["sph"])).fit(RAIN), "sph"),
        (lambda: Estimator(PointSupports(Variable(POINTS, RAIN))).predict(TARGETS), "not fitted"),
        (lambda: Estimator(PointSupports(Variable(POINTS, RAIN))).cross_validate(), "not fitted"),
        (lambda: Estimator(PointSupports(Variable(POINTS, RAIN))).model, "not fitted"),
    ],
)
def test_a_mistake_is_named(call, message):
    with pytest.raises(KarizError, match=message):
        call()


def test_a_repeated_point_is_merged_by_its_mean_with_a_warning():
    warnings = []
    twice = np.vstack([POINTS, POINTS[:1]]), np.append(RAIN, RAIN[0] + 10)
    found = krige(*twice, progress=Progress(warn=warnings.append)).predict(TARGETS)
    merged = krige(POINTS, RAIN + 5 * (np.arange(25) == 0)).predict(TARGETS)
    assert found.estimate == pytest.approx(merged.estimate)
    assert len(warnings) == 1 and "repeated" in warnings[0]


def test_a_fitted_estimator_can_be_pickled():
    estimator = krige(POINTS, RAIN, progress=Progress(is_cancelled=lambda: False))
    copy = pickle.loads(pickle.dumps(estimator))
    assert copy.predict(TARGETS).estimate == pytest.approx(estimator.predict(TARGETS).estimate)
    assert copy.cross_validate().rmse == pytest.approx(estimator.cross_validate().rmse)
    assert copy.model == estimator.model


def test_the_mean_of_a_polygon_is_that_of_the_map_inside_it():
    random = np.random.default_rng(3)
    correlation = 1.1 - GAMMA(cdist(POINTS, POINTS))
    estimator = krige(
        POINTS, np.exp(1.8 * np.linalg.cholesky(correlation) @ random.normal(size=25))
    )
    boxes = [(0, 0, 10_000, 10_000), (6000, 6000, 6002, 6002)]
    found = estimator.polygon_means([rectangle(*box) for box in boxes] + [[]])
    cells = [slow.box_points(*box, (box[2] - box[0]) / 60) for box in boxes]
    mapped = [estimator.predict(points, intervals=False).estimate.mean() for points in cells]
    lower, upper = found.interval()
    assert found.estimate[:2] == pytest.approx(mapped, rel=0.01)
    assert (lower < found.estimate)[:2].all() and (found.estimate < upper)[:2].all()
    assert np.isnan(found.estimate[2])


def test_the_chance_of_passing_a_limit_is_one_in_forty():
    estimator = krige(POINTS, np.exp(2 * NOISE))
    lower, upper = np.ravel(estimator.predict(TARGETS[:1]).interval())
    chances = [
        estimator.predict(TARGETS[:1], threshold=t).exceedance[0] for t in (-1, lower, upper)
    ]
    assert chances == pytest.approx([1, 0.975, 0.025], abs=1e-5)


def test_a_large_averaged_map_counts_its_unreached_cells_once():
    warnings = []
    supports = PointSupports(Variable(POINTS[:8], RAIN[:8]), options=KrigingOptions(radius=2000))
    cells = slow.box_points(0, 0, 10_000, 10_000, 200)
    Estimator(supports).fit(RAIN[:8]).predict(cells, Progress(warn=warnings.append), False)
    unreached = np.count_nonzero(cdist(cells, POINTS[:8]).min(axis=1) > 2000)
    assert len(warnings) == 1 and warnings[0].startswith(f"{unreached:,} ")


def validation(observed, errors):
    spread = np.full(len(observed), np.mean(np.square(errors)))
    return Validation.of(np.array(observed, float), Estimates(observed + np.array(errors), spread))


def test_a_score_that_rests_on_one_station_is_not_good():
    errors = [1.0, -1.0] * 6
    even, lopsided = np.linspace(0, 10, 12), np.append(np.linspace(0, 2, 11), 12)
    assert validation(even, errors).nse == pytest.approx(validation(lopsided, errors).nse, abs=0.01)
    assert judge(validation(even, errors)).grade == "good"
    assert judge(validation(lopsided, errors)).grade == "caution"


def test_advice_names_only_what_was_not_tried():
    poor = validation(np.linspace(0, 1, 12), [1.0, -1.0] * 6)
    given = krige(POINTS, RAIN, TEXT, covariates=NOISE).untried()
    assert given == {"averaging"} and krige(POINTS, RAIN).untried() == {"covariates"}
    assert "covariate" not in judge(poor, given).advice and "averaging" in judge(poor, given).advice
    assert "covariate" in judge(poor, {"covariates"}).advice
    assert "averaging" not in judge(poor, {"covariates"}).advice


@pytest.mark.parametrize(("estimate", "grade"), [(29, None), (31, "caution"), (-11, "poor")])
def test_estimates_far_outside_the_data_are_never_good(estimate, grade):
    estimates = Estimates(np.array([15, estimate, np.nan]), np.ones(3))
    verdict = judge_reach(np.array([10.0, 20.0]), estimates)
    assert (verdict and verdict.grade) == grade


def test_settings_take_objects_as_before():
    settings = EstimatorSettings(parse_model(TEXT), Transform.SQRT)
    assert settings == EstimatorSettings(TEXT, "sqrt")
