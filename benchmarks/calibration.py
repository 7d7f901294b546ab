"""How often 95% intervals hold at stations that the run never saw, over repeated draws.

Each draw gives a few stations to the default estimator, and to the single best model with no
transform. The RMSE of the first is given as a ratio to that of the second.
"""

import numpy as np

from kariz.engine.catchments import CatchmentSupports, CatchmentTargets, GaugedCatchments
from kariz.engine.kriging import (
    Estimator,
    EstimatorSettings,
    PointSupports,
    PointTargets,
    Variable,
)
from kariz.engine.statistics.transforms import Transform

from .measure import row
from .reference_sets import catchment_set, point_sets

COUNTS = (7, 10, 15, 30, 60)
SINGLE = EstimatorSettings(transform=Transform.NONE, average=False)
FLOWS = EstimatorSettings(transform=Transform.NONE)
FLOW_SETS = {  # with the leave-one-out NSE that each should reach
    ("austria", "q_lskm2"): 0.6,
    ("danube", "q_lskm2"): 0.756,
    ("danube", "q95_lskm2"): 0.603,
    ("australia", "q_lskm2"): 0.87,
}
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


def catchment_draw(polygons, values, count, seed):
    rows = np.random.default_rng([seed, count]).permutation(len(values))
    used, unseen = rows[:count], rows[count:][:40]
    supports = CatchmentSupports(GaugedCatchments.of([polygons[row] for row in used]))
    targets = CatchmentTargets([polygons[row] for row in unseen])
    trial = supports, values[used], targets, values[unseen]
    return scores(*trial, FLOWS), scores(*trial, SINGLE)


def topkriging(_, draws=20):
    sets = [catchment_set(*key) for key in FLOW_SETS]
    for count in COUNTS:
        enough = [(polygons, values) for polygons, values in sets if len(values) >= count + 10]
        results = [[catchment_draw(*gauges, count, s) for s in range(draws)] for gauges in enough]
        yield summary("Top-Kriging", count, results)


def flow_scores(_):
    for (study, field), least in FLOW_SETS.items():
        polygons, values = catchment_set(study, field)
        estimator = Estimator(CatchmentSupports(GaugedCatchments.of(polygons)), FLOWS)
        found = estimator.fit(values).cross_validate()
        job = f"Top-Kriging, leave-one-out: {study}, {field}"
        yield row(f"{job}: NSE", f"{found.nse:.3f}", f"≥ {least}", round(found.nse, 3) >= least)
        if study != "austria":
            thirds = np.array_split(np.argsort(found.estimates.estimate), 3)
            held = [100 * found.take(rows).coverage for rows in thirds]
            text, met = ", ".join(f"{h:.0f}%" for h in held), all(90 <= h <= 99 for h in held)
            yield row(f"{job}: held in each third of the estimates", text, "90 to 99%", met)


JOBS = (kriging, cokriging, topkriging, flow_scores)
