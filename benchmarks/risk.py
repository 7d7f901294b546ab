"""How often the bands and intervals of simulations hold on values that they never saw."""

import math

import numpy as np
from qgis.core import QgsVectorLayer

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
from support.layers import read_csv

from .measure import layer, reference, row

_FIELDS = {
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
_SIZES = (20, 40, 80, 150)
_SHARES = (0.15, 0.35, 0.5, 0.8)
_TARGETS = {"SGS": (85, 95), "SIS": (80, 95)}


def synthetic(kind, count, random):
    """A field over 40 × 40 km: samples, the grid, each cell's true value, and thresholds."""
    text, transform = _FIELDS[kind]
    grid = Grid.covering((0, 0, 40_000, 40_000), 1250)
    truth = transform(random_field(grid.shape, 1250, parse_model(text), random)).ravel()
    rows = random.choice(grid.count, count, replace=False)
    thresholds = transform(np.quantile(random.standard_normal(10_000), _SHARES))
    return grid.centres()[rows], truth[rows], grid, truth, thresholds


def real_sets():
    """Places and values. Of Walker, only the points that were not placed by their values."""
    walker, stations = (
        read_csv(reference(path)) for path in ("walker/validation.csv", "ebro/stations.csv")
    )
    months = read_csv(reference("ebro/monthly.csv"))
    rain = np.array([months["rain_mm"][months["id"] == key].sum() / 10 for key in stations["id"]])
    return {
        "walker": (np.column_stack([walker["x"], walker["y"]]), walker["v"]),
        "ebro": (np.column_stack([stations["x"], stations["y"]]), rain),
        "meuse": _sites(layer("meuse", "samples"), "zinc"),
        "colorado": _sites(layer("colorado", "gauges"), "P1981"),
        "florida": _sites(layer("florida", "topsoil"), "ksat_cmd"),
    }


def _sites(source, field):
    features = [f for f in QgsVectorLayer(source).getFeatures() if isinstance(f[field], float)]
    points = np.array([(*f.geometry().asPoint(),) for f in features])
    return points, np.array([f[field] for f in features])


def drawn(sites, count, random):
    """The same from a real set. Its area is the cells, of a fine grid, that hold its sites."""
    points, values = sites
    size = np.ptp(points, axis=0).max() / 500
    whole = Grid.covering((*points.min(axis=0) - size, *points.max(axis=0) + size), size)
    cells, first = np.unique(whole.locate(points), return_index=True)
    grid = Grid(
        whole.left, whole.top, size, np.isin(np.arange(whole.count), cells).reshape(whole.shape)
    )
    truth, rows = values[first], random.choice(len(cells), count, replace=False)
    return grid.centres()[rows], truth[rows], grid, truth, np.quantile(truth, _SHARES)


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


def _rows(title, trials, judged):
    for name, (least, most) in _TARGETS.items():
        table = np.array([scores[name] for scores in trials])
        (band, cells, rmse), errors = table.mean(axis=0), table.std(axis=0) / math.sqrt(len(table))
        result = f"band {band:.0f} ± {errors[0]:.0f}%, cells {cells:.1f} ± {errors[1]:.1f}%"
        verdict = (f"{least} to {most}%, 87 to 93%", least <= band <= most and 87 <= cells <= 93)
        yield row(f"{name}, {title}", f"{result}, RMSE/SD {rmse:.2f}", *(verdict if judged else ()))


def _study(title, make, kinds, sizes, repeats):
    trials = {
        (kind, size): [
            trial(make(kind, size, np.random.default_rng([14, index, size, seed])), seed)
            for seed in range(repeats)
        ]
        for index, kind in enumerate(kinds)
        for size in sizes(kind)
    }
    yield from _rows(title, [scores for group in trials.values() for scores in group], True)
    for axis, pattern in enumerate(("{}", "{} samples")):
        for label in dict.fromkeys(key[axis] for key in trials):
            chosen = [scores for key in trials if key[axis] == label for scores in trials[key]]
            yield from _rows(pattern.format(label), chosen, True)


def fields(_, repeats=12):
    yield from _study("all synthetic fields", synthetic, _FIELDS, lambda _: _SIZES, repeats)


def real(_, repeats=10):
    sets = real_sets()

    def make(name, count, random):
        return drawn(sets[name], count, random)

    yield from _study("all real sets", make, sets, lambda _: (10, 20, 30, 60), repeats)


JOBS = (fields, real)
