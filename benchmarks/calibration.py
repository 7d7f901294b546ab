"""How often 95% intervals hold at stations that the run never saw, over repeated draws.

Each draw gives a few stations to the default estimator, and to the single best model with no
transform. The RMSE of the first is given as a ratio to that of the second.
"""

import numpy as np

from kariz.engine.kriging import (
    Estimator,
    EstimatorSettings,
    PointSupports,
    PointTargets,
    Variable,
)
from kariz.engine.statistics.transforms import Transform

from .measure import row
from .reference_sets import point_sets

COUNTS = (7, 10, 15, 30, 60)
SINGLE = EstimatorSettings(transform=Transform.NONE, average=False)
_MOST_HELD_OUT = 150


def scores(supports, values, targets, truth, settings):
    """The share held by the intervals, and the mean square error."""
    found = Estimator(supports, settings).fit(values).predict(targets)
    lower, upper = found.interval()
    return np.mean((lower <= truth) & (truth <= upper)), np.mean((found.estimate - truth) ** 2)


def point_draw(rows, count, seed, cokriging=False):
    """A secondary variable is known at the stations and at half of the other places."""
    rows = np.random.default_rng([seed, count]).permutation(rows)
    used, unseen = rows[:count], rows[count:][:_MOST_HELD_OUT]
    known = np.vstack([used, unseen[::2]])
    secondary = [Variable(known[:, :2], known[:, 3])] if cokriging else []
    supports = PointSupports(Variable(used[:, :2], used[:, 2]), secondary)
    trial = supports, used[:, 2], PointTargets(unseen[:, :2]), unseen[:, 2]
    return scores(*trial, EstimatorSettings()), scores(*trial, SINGLE)


def summary(name, count, results):
    """`results` is (sets, draws, default or single, held or squared error)."""
    by_set = [np.mean(draws, axis=0) for draws in results]
    held, single = 100 * np.mean(by_set, axis=0)[:, 0]
    lowest = 100 * min(means[0, 0] for means in by_set)
    ratio = np.mean([np.sqrt(means[0, 1] / means[1, 1]) for means in by_set])
    result = (
        f"hold {held:.1f}% (worst set {lowest:.0f}%; single model {single:.1f}%); "
        f"RMSE ratio {ratio:.3f}"
    )
    target, met = "92 to 97%; ≤ 1", 92 <= held <= 97 and ratio <= 1
    return row(f"{name}, {count} stations", result, target, met)


def kriging(_, draws=40):
    sets = point_sets().values()
    for count in COUNTS:
        results = [[point_draw(rows, count, seed) for seed in range(draws)] for rows in sets]
        yield summary("Kriging", count, results)


def cokriging(_, draws=10):
    sets = [rows for rows in point_sets().values() if rows.shape[1] > 3]
    for count in COUNTS:
        results = [[point_draw(rows, count, seed, True) for seed in range(draws)] for rows in sets]
        yield summary("Cokriging", count, results)


JOBS = (kriging, cokriging)
