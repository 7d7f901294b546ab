"""Simulation with covariates or a trend, beside kriging and beside SGS without them.

Samples are drawn from each real set, and up to 150 of its other points are the truth. The Brier
score is taken at the set's quartiles. Ratios are geometric means over sets.
"""

import numpy as np

from kariz.engine import KarizError, krige
from kariz.engine.simulation import (
    Accuracy,
    Conditioning,
    GaussianSimulation,
    Schedule,
)
from support.layers import column, coordinates
from support.risk import simulations

from .automatic_map import useless
from .measure import layer, row
from .reference_sets import covariate_sets

STRONG = ("serbia_t", "jovein_head")


def trial(rows, count, random):
    """For each method: its Brier score, kriging's, that of SGS with no drift, and 90% coverage."""
    order = random.permutation(len(rows))
    known, unseen = rows[order[:count]], rows[order[count : count + 150]]
    columns = [c for c in range(3, rows.shape[1]) if np.ptp(known[:, c])]
    at_samples, at_targets = ({str(c): part[:, c] for c in columns} for part in (known, unseen))
    thresholds = np.quantile(rows[:, 2], (0.25, 0.5, 0.75))
    above = unseen[:, 2] > thresholds[:, None]
    kriging = krige(known[:, :2], known[:, 2], covariates=at_samples)
    chances = [
        kriging.predict(unseen[:, :2], intervals=False, threshold=limit, covariates=at_targets)
        for limit in thresholds
    ]
    of_kriging = np.mean(([found.exceedance for found in chances] - 1.0 * above) ** 2)
    data = Conditioning.of(known[:, :2], known[:, 2])
    methods, drifting = simulations(data, None, at_samples)
    more = {"covariates": at_targets} if drifting else {}
    plain = GaussianSimulation(data).at_points(unseen[:, :2], Schedule())
    scores = {}
    for name, simulation in methods.items():
        drawn = simulation.at_points(unseen[:, :2], Schedule(), **more)
        own, without = (
            np.mean(((stack > thresholds[:, None, None]).mean(axis=1) - above) ** 2)
            for stack in (drawn, plain)
        )
        scores[name] = own, of_kriging, without, 100 * Accuracy.of(drawn, unseen[:, 2]).held_90
    return scores


def trials_of(sets, count, draws):
    found = {}
    for name, rows in sets.items():
        randoms = (np.random.default_rng([26, count, seed, len(rows)]) for seed in range(draws))
        found[name] = []
        for random in randoms:
            try:
                found[name].append(trial(rows, count, random))
            except KarizError:  # covariates that repeat each other at these few samples
                continue
    return found


def _rows(title, trials, most=None):
    for method in ("SGS", "SIS"):
        tables = {name: np.array([own[method] for own in group]) for name, group in trials.items()}
        means = np.array([table.mean(axis=0) for table in tables.values()])
        to_kriging, to_plain = means[:, 0] / means[:, 1:3].T
        ratio, gain = np.exp(np.log([to_kriging, to_plain]).mean(axis=1))
        held = means[:, 3].mean()
        least = min(table[:, 3].min() for table in tables.values())
        result = (
            f"Brier {ratio:.2f} of kriging's (worst set {to_kriging.max():.2f}, "
            f"{list(tables)[to_kriging.argmax()]}), {gain:.2f} of SGS's with no drift; "
            f"90% intervals hold {held:.0f}% (worst draw {least:.0f}%)"
        )
        target = "87 to 93%" if most is None else f"{most:.2f}; 87 to 93%"
        yield row(
            f"{method}, {title}", result, target, ratio <= (most or np.inf) and 87 <= held <= 93
        )


def strong_sets():
    """Two temperatures and a water table, each with the elevation."""
    panel = layer("colorado", "panel")
    rows = np.column_stack([coordinates(panel), column(panel, "tmax_c"), column(panel, "elev_m")])
    sets = {name: rows for name, rows in covariate_sets().items() if name in STRONG}
    return {**sets, "colorado_t": rows[column(panel, "year") == 1981]}


def strong_covariate(_, draws=12):
    sets = strong_sets()
    for count in (12, 30):
        yield from _rows(f"a strong covariate, {count} samples", trials_of(sets, count, draws), 1.1)


def other_covariates(_, draws=4):
    sets = {
        n: rows for n, rows in covariate_sets().items() if rows.shape[1] > 3 and n not in STRONG
    }
    for count in (12, 30):
        yield from _rows(f"other covariates, {count} samples", trials_of(sets, count, draws))


def useless_covariates(_, draws=3):
    random = np.random.default_rng(26)
    sets = {
        name: np.hstack([rows[:, :3], useless(rows, random)[:, :3]])
        for name, rows in covariate_sets().items()
        if rows.shape[1] > 3
    }
    yield from _rows("three useless covariates, 20 samples", trials_of(sets, 20, draws))


def automatic_trend(_, draws=4):
    sets = {name: rows[:, :3] for name, rows in covariate_sets().items()}
    for count in (12, 30):
        yield from _rows(f"no covariate, {count} samples", trials_of(sets, count, draws))


JOBS = (strong_covariate, other_covariates, useless_covariates, automatic_trend)
