"""How often the bands and intervals of simulations hold on values that they never saw."""

import itertools
import math

import numpy as np
from qgis.core import QgsVectorLayer

from kariz.engine import Grid
from support.layers import read_csv
from support.risk import FIELDS, SHARES, synthetic, trial

from .measure import layer, reference, row
from .simulated_drift import strong_sets

_SIZES = (20, 40, 80, 150)
_TARGETS = {"SGS": (85, 95), "SIS": (80, 95)}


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
    return grid.centres()[rows], truth[rows], grid, truth, np.quantile(truth, SHARES)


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


def fields(_, repeats=5):
    yield from _study("all synthetic fields", synthetic, FIELDS, lambda _: _SIZES, repeats)


def real(_, repeats=6):
    sets = real_sets()

    def make(name, count, random):
        return drawn(sets[name], count, random)

    yield from _study("all real sets", make, sets, lambda _: (10, 20, 30, 60), repeats)


def with_elevation(_, repeats=20):
    trials = []
    for index, rows in enumerate(strong_sets().values()):
        for size, seed in itertools.product((12, 30), range(repeats)):
            random = np.random.default_rng([14, index, size, seed])
            case = drawn((rows[:, :2], rows[:, 2]), size, random)
            first = np.unique(case[2].locate(rows[:, :2]), return_index=True)[1]
            trials.append(trial(case, seed, covariates={"elevation": rows[first, 3]}))
    yield from _rows("with the elevation, 12 and 30 samples", trials, True)


JOBS = (fields, real, with_elevation)
