"""Sample variograms, and the fits of models to them."""

import numpy as np
import pytest
from scipy.spatial.distance import pdist

from kariz.engine.kriging import KrigingOptions, Variable, automatic_fits, fit_coregionalisation
from kariz.engine.kriging.automatic import point_likelihood
from kariz.engine.kriging.study import PointStudy
from kariz.engine.variogram import (
    Direction,
    Lags,
    SampleVariogram,
    fit_curve,
    parse_model,
    sample_variogram,
    template,
)
from kariz.engine.variogram.cloud import Cloud
from support.slow import scatter


def simulated(model, count, seed, columns=1):
    random = np.random.default_rng(seed)
    points = random.random((count, 2)) * 10_000
    factor = np.linalg.cholesky(model.sill - model.between(points, points))
    return points, *(factor @ random.standard_normal((count, columns))).T


@pytest.mark.parametrize("kind", ["classical", "robust", "cross", "direction"])
def test_sample_variogram_equals_a_loop_over_pairs(kind):
    points, values = scatter(1, 400)
    other = values**2 if kind == "cross" else None
    first, second = np.triu_indices(400, 1)
    lag, step = pdist(points), values[first] - values[second]
    angle = np.degrees(np.arctan2(*(points[first] - points[second]).T)) % 180
    wanted = np.abs(angle - 60) <= 20 if kind == "direction" else True
    direction = Direction(60, 20) if kind == "direction" else None
    found = sample_variogram(
        points, values, Lags(700, 4000), other=other, robust=kind == "robust", direction=direction
    )
    for row, low in enumerate(range(0, 4000, 700)):
        own = (lag > low) & (lag <= min(low + 700, 4000)) & wanted
        gamma = (
            np.mean(step[own] * (step if other is None else other[first] - other[second])[own]) / 2
        )
        if kind == "robust":
            gamma = np.mean(np.abs(step[own]) ** 0.5) ** 4 / (0.914 + 0.988 / own.sum())
        assert (found.pairs[row], found.distance[row], found.gamma[row]) == pytest.approx(
            (own.sum(), lag[own].mean(), gamma)
        )


def test_a_pair_on_a_class_bound_is_in_the_lower_class():
    points, values = np.array([[0.0, 0], [100, 0], [300, 0]]), np.array([0.0, 1, 3])
    lags = Lags(100, 300)
    for found in (sample_variogram(points, values, lags), Cloud.of(points, values).binned(lags)):
        assert found.distance.tolist() == [100, 200, 300]


def test_the_map_has_north_up():
    points, _ = scatter(2, 300)
    gamma = Cloud.of(points, points[:, 0] - points[:, 1]).map(3000).gamma
    assert gamma[0, -1] < gamma[0, 0] / 20  # the values do not change towards the north-east


@pytest.mark.parametrize(
    "text",
    [
        "nugget(0.2) + spherical(psill=1, range=700)",
        "nugget(0.1) + gaussian(psill=40000, scale=300)",
        "nugget(0.2) + matern(psill=1, scale=150, nu=1.2)",
        "nugget(0.2) + power(slope=0.01, exponent=0.8)",
        "nugget(0.1) + spherical(psill=1, range=250) + spherical(psill=2, range=1200)",
        "nugget(0.2) + exponential(psill=1, scale=400, azimuth=160, ratio=0.4)",
    ],
)
def test_least_squares_recovers_an_exact_curve(text):
    model = parse_model(text)
    lags, azimuths = np.tile(np.arange(50.0, 1550, 50), 4), np.repeat([0.0, 45, 90, 135], 30)
    gamma = np.array([model(lag, azimuth) for lag, azimuth in zip(lags, azimuths)])
    curve = SampleVariogram(np.full(120, 50), lags, gamma, azimuths).curve()
    start = template(
        *(s.kind for s in model.continuous.structures), anisotropic=not model.isotropic
    )
    assert curve.modelled(fit_curve(curve, start).model) == pytest.approx(gamma, rel=5e-3)


def test_locked_parameters_stay():
    points, values = scatter(3, 200)
    start = parse_model("nugget(0.123) + spherical(psill=9, range=4321)")
    fitted = (
        PointStudy(points, values, Lags.choose(points))
        .fit(start, {(0, "amplitude"), (1, "scale")})
        .model
    )
    assert (fitted.nugget, fitted.range) == (0.123, 4321)
    assert fitted.sill < 2


def test_reml_of_a_pure_nugget_is_the_sample_variance():
    points, values = scatter(4, 50)
    assert point_likelihood(Variable(points, values)).fit(template()).model.nugget == pytest.approx(
        values.var(ddof=1)
    )


def test_reml_recovers_a_simulated_model_in_blocks():
    truth = parse_model("nugget(0.3) + exponential(psill=1, scale=700)")
    fitted = automatic_fits(Variable(*simulated(truth, 1200, 5)), kinds=["exponential"])[0].model
    lags = np.array([100.0, 400, 1000])
    assert fitted(lags) == pytest.approx(truth(lags), rel=0.15)


@pytest.mark.parametrize("shared", [True, False])
def test_the_coregionalisation_finds_the_correlation(shared):
    model = parse_model("nugget(0.02) + exponential(psill=1, scale=2000)")
    points, one, two = simulated(model, 300, 6, columns=2)
    secondary = 1e4 * (-0.8 * one + 0.6 * two)
    rows = slice(0, 150) if shared else slice(150, 300)
    variables = [Variable(points[:150], one[:150]), Variable(points[rows], secondary[rows])]
    fitted = fit_coregionalisation(variables, KrigingOptions(), model)
    assert fitted.fault() == ""
    assert fitted.direct[0] == model
    assert fitted.cross[0].sill / np.sqrt(model.sill * fitted.direct[1].sill) == pytest.approx(
        -0.8, abs=0.15
    )
