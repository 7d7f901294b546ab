"""Fields with a known truth, and how well simulations from a few of their cells hold it."""

import numpy as np

from kariz.engine import Grid
from kariz.engine.simulation import (
    Accuracy,
    Conditioning,
    DriftModel,
    GaussianSimulation,
    IndicatorSimulation,
    ResidualSimulation,
    Schedule,
    ScoreModel,
    choose_thresholds,
)
from kariz.engine.simulation.residual import matching_thresholds
from kariz.engine.synthetic.fields import random_field
from kariz.engine.variogram import parse_model

FIELDS = {
    "lognormal, nugget 0.33, range 17.5 km": (
        "nugget(0.33) + spherical(psill=0.67, range=17500)",
        np.exp,
    ),
    "normal, nugget 0.6, range 25 km": (
        "nugget(0.6) + exponential(psill=0.4, range=25000)",
        lambda field: field,
    ),
    "mildly skewed, smooth, range 30 km": (
        "nugget(0.03) + matern(psill=0.97, range=30000, nu=1.5)",
        lambda field: np.exp(0.4 * field),
    ),
    "very skewed, nugget 0.1, range 8 km": (
        "nugget(0.1) + exponential(psill=0.9, range=8000)",
        lambda field: np.exp(1.5 * field),
    ),
}
SHARES = (0.15, 0.35, 0.5, 0.8)


def synthetic(kind, count, random):
    """A field over 40 × 40 km: samples, the grid, each cell's true value, and thresholds."""
    text, transform = FIELDS[kind]
    grid = Grid.covering((0, 0, 40_000, 40_000), 1250)
    truth = transform(random_field(grid.shape, 1250, parse_model(text), random)).ravel()
    rows = random.choice(grid.count, count, replace=False)
    thresholds = transform(np.quantile(random.standard_normal(10_000), SHARES))
    return grid.centres()[rows], truth[rows], grid, truth, thresholds


def simulations(data, threshold, covariates=None):
    """SGS and SIS as the tools make them by default, and whether they have a drift."""
    drift = DriftModel.if_any(data, covariates or {})
    thresholds = choose_thresholds(data, [], threshold)
    fits = []

    def gaussian(own):
        fits.append(ScoreModel(own))
        return GaussianSimulation(own, fitted=fits[0])

    def indicator(own):
        cuts = thresholds if own is data else matching_thresholds(thresholds, data, own)
        return IndicatorSimulation(own, choose_thresholds(own, cuts, None), fitted=fits[0])

    methods = {"SGS": gaussian, "SIS": indicator}
    if drift and drift.matters:
        return {name: ResidualSimulation(drift, make) for name, make in methods.items()}, True
    return {name: make(data) for name, make in methods.items()}, False


def trial(case, seed, count=200, covariates=None):
    """For each method: the share of bands that hold, that of cell intervals, and the RMSE.

    `covariates` are those of the grid's cells.
    """
    points, values, grid, truth, thresholds = case
    sampled = grid.locate(points)
    free, scores = np.setdiff1d(np.arange(grid.count), sampled), {}
    at_samples = {name: column[sampled] for name, column in (covariates or {}).items()}
    data = Conditioning.of(points, values)
    methods, drifting = simulations(data, thresholds[seed % len(thresholds)], at_samples)
    more = {"covariates": covariates} if drifting else {}
    for name, simulation in methods.items():
        stack = np.array(list(simulation.realisations(grid, Schedule(count, seed), **more)))
        limits = thresholds.astype(np.float32)
        low, high = np.percentile((stack[..., None] <= limits).sum(axis=1), (5, 95), axis=0)
        area = (truth.astype(np.float32)[:, None] <= limits).sum(axis=0)
        cells = Accuracy.of(stack[:, free], truth[free])
        held = np.mean((low <= area) & (area <= high))
        scores[name] = 100 * held, 100 * cells.held[89], cells.rmse / truth.std()
    return scores
