"""Cross-validation of a simulation, and its verdict."""

from __future__ import annotations

import math
from typing import Union

import numpy as np

from ..kriging.estimator import MOST_REFITTED
from ..runtime.arrays import Array
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..statistics.constancy import is_constant
from ..statistics.scoring import judge_count, judge_skill
from ..statistics.verdict import CAUTION, GOOD, POOR, Verdict
from .accuracy import Accuracy
from .gaussian import GaussianSimulation
from .indicator import IndicatorSimulation
from .sequential import Schedule

Method = Union[GaussianSimulation, IndicatorSimulation]

FOLDS = 10
_LEAST_SAMPLES = 5
_MOST_LEFT_OUT = 1000
"""So many know a share to within 1.5 points; more would only take time."""
_CHANCE_LOSS = 1.3
"""Honest intervals at n points lose more than this over √n of G in about 1 case in 40."""
_GOOD_G = 0.9


def cross_validate(
    simulation: Method, neighbors: int | None = None, progress: Progress = SILENT
) -> Accuracy | None:
    """Cross-validate in ten folds; None if the samples are too few.

    Each fold has its own weights, histogram and tails. With few samples it fits its own variograms
    too. The result does not depend on the seed of a run, so the parts of a split run agree.
    """
    data = simulation.data
    if len(data.values) < _LEAST_SAMPLES or is_constant(data.values):
        return None
    folds, simulated = _folds(data.points), []
    neighbors = simulation.neighbor_count(Schedule(neighbors=neighbors))
    refit, quiet = len(data.values) <= MOST_REFITTED, progress.quiet()
    for number, rows in enumerate(folds):
        progress.update(number / len(folds))
        rest = simulation.on(data.without(rows), refit, quiet)
        schedule = Schedule(seed=number, neighbors=neighbors)
        simulated.append(rest.at_points(data.points[rows], schedule, quiet))
    return Accuracy.of(np.hstack(simulated), data.values[np.concatenate(folds)])


def _folds(points: Array) -> list[Array]:
    """Random groups of rows, which do not depend on the order of the file."""
    order = np.random.default_rng(0).permutation(np.lexsort(points.T))
    kept = order[:_MOST_LEFT_OUT]
    return np.array_split(kept, min(math.ceil(FOLDS * len(kept) / len(order)), len(kept)))


def judge(accuracy: Accuracy | None) -> Verdict:
    """Grade a simulation by the worst of its intervals, its skill and its number of points."""
    if accuracy is None:
        reason = tr("The samples are too few or too alike to check the simulation on them.")
        return Verdict(CAUTION, reason, tr("Add samples."))
    verdicts = _judge_intervals(accuracy), judge_skill(accuracy.nse), judge_count(accuracy.count)
    return Verdict.worst(filter(None, verdicts))


def _judge_intervals(accuracy: Accuracy) -> Verdict:
    count, share, goodness = accuracy.count, accuracy.held_90, accuracy.goodness
    held = round(count * share)
    reason = tr(
        "Of {count} values left out, {held} lie in their 90% interval (G {g:.2f}).",
        count=count,
        held=held,
        g=goodness,
    )
    chance = special.bdtr(held, count, 0.9)  # of so few, were the intervals honest
    if chance < 0.025 and share < 0.85:
        return Verdict(
            POOR if chance < 0.001 and share < 0.7 else CAUTION,
            f"{reason} {tr('The probabilities are too sure.')}",
            tr("Leave the model empty, with averaging on, and check for outliers."),
        )
    if goodness < min(_GOOD_G, 1 - _CHANCE_LOSS / math.sqrt(count)):
        return Verdict(
            CAUTION,
            f"{reason} {tr('The other intervals do not hold as often as they claim.')}",
            tr("See the accuracy plot, and try the other kind of simulation."),
        )
    return Verdict(GOOD, reason)
