"""Fields with a known truth, and how well simulations from a few of their cells hold it."""

import numpy as np

from kariz.engine import Grid
from kariz.engine.simulation import (
    Accuracy,
    Conditioning,
    GaussianSimulation,
    IndicatorSimulation,
    Schedule,
    ScoreModel,
    choose_thresholds,
)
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


def simulations(data, threshold):
    fitted, thresholds = ScoreModel(data), choose_thresholds(data, [], threshold)
    return {
        "SGS": GaussianSimulation(data, fitted=fitted),
        "SIS": IndicatorSimulation(data, thresholds, fitted=fitted),
    }


def trial(case, seed, count=200):
    """For each method: the share of bands that hold, that of cell intervals, and the RMSE."""
    points, values, grid, truth, thresholds = case
    free, scores = np.setdiff1d(np.arange(grid.count), grid.locate(points)), {}
    data = Conditioning.of(points, values)
    for name, simulation in simulations(data, thresholds[seed % len(thresholds)]).items():
        stack = np.array(list(simulation.realisations(grid, Schedule(count, seed))))
        limits = thresholds.astype(np.float32)
        low, high = np.percentile((stack[..., None] <= limits).sum(axis=1), (5, 95), axis=0)
        area = (truth.astype(np.float32)[:, None] <= limits).sum(axis=0)
        cells = Accuracy.of(stack[:, free], truth[free])
        held = np.mean((low <= area) & (area <= high))
        scores[name] = 100 * held, 100 * cells.held[89], cells.rmse / truth.std()
    return scores
