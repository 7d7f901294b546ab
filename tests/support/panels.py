"""Seeded panels of stations and times, with known effects and each kind of dependent error."""

import numpy as np
from scipy.spatial.distance import cdist

from kariz.engine.regression import LocalRegression, Observations, decompose

SIDE = 50_000.0
# Each kind of error: the SD and the spatial range of the stations' levels; then, of anomalies
# with an SD of 1, their lag-1 correlation and their spatial range.
ERRORS = {
    "independent": (0, 0, 0, 0),
    "station levels": (1, 0, 0, 0),
    "serial": (0, 0, 0.7, 0),
    "spatial": (0, 0, 0, 25_000),
    "alike levels": (1, 15_000, 0, 0),
    "all together": (1, 15_000, 0.7, 25_000),
}
PREDICTORS = ("cover", "smooth field")


class Panel:
    """Random stations in a square, each sampled every quarter. Tables are (stations, times)."""

    def __init__(self, seed, stations=12, times=36):
        self.random = np.random.default_rng(seed)
        self.places, self.years = SIDE * self.random.random((stations, 2)), np.arange(times) / 4
        self.east = self.places[:, :1] / SIDE

    def field(self, metres=0, lag_one=0, smooth=False):
        """Unit variance, AR(1) in time, and exponential or Gaussian in space."""
        table = self.random.standard_normal((len(self.places), len(self.years)))
        for time in range(1, len(self.years)):
            table[:, time] = lag_one * table[:, time - 1] + np.sqrt(1 - lag_one**2) * table[:, time]
        if not metres:
            return table
        correlation = np.exp(-((cdist(self.places, self.places) / metres) ** (1 + smooth)))
        return np.linalg.cholesky(correlation + 1e-9 * np.eye(len(table))) @ table

    def errors(self, kind):
        level, level_range, lag_one, metres = ERRORS[kind]
        return level * self.field(level_range)[:, :1] + self.field(metres, lag_one)

    def predictor(self, kind):
        """Cover is 5 to 40 points at each station, and drifts by a few over the record."""
        if kind == "smooth field":
            return self.field(25_000, 0.8, smooth=True)
        start, drift = self.random.random((2, len(self.places), 1))
        return 5 + 35 * start + (6 * drift - 2) * np.linspace(0, 1, len(self.years))

    def rows(self, response, **predictors):
        points = np.repeat(self.places, len(self.years), axis=0)
        times = np.tile(self.years, len(self.places)) if len(self.years) > 1 else None
        columns = {name: table.ravel() for name, table in predictors.items()}
        return Observations(points, times, response.ravel(), columns)


def significant_share(seed, stations, errors, predictor, slope=0.0):
    panel = Panel(seed, stations)
    x = panel.predictor(predictor)
    fit = LocalRegression(panel.rows(slope * x + panel.errors(errors), x=x))
    return np.mean(np.abs(fit.significance(False)[:, 1]) == 1)


def false_trend_share(seasons, years, lag_one, draws):
    series = Panel(seasons, draws, seasons * years).field(lag_one=lag_one)
    steps = np.arange(seasons * years)
    return np.mean([decompose(steps, 10 + values, seasons).p_value < 0.05 for values in series])
