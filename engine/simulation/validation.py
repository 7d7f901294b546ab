"""Cross-validation of a simulation, and its verdict."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence

import numpy as np

from ..kriging.estimator import MOST_REFITTED
from ..runtime.arrays import Array
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..statistics.constancy import is_constant
from ..statistics.scoring import judge_count, judge_skill
from ..statistics.verdict import CAUTION, GOOD, GRADES, POOR, Verdict
from .accuracy import Accuracy
from .forecasts import Forecasts
from .residual import Method, ResidualSimulation
from .sequential import Schedule

FOLDS = 10
_LEAST_SAMPLES = 5
_MOST_LEFT_OUT = 1000
"""So many know a share to within 1.5 points; more would only take time."""
_MANY_LEFT_OUT = 100
"""Above this, 100 realisations do in place of 200: their noise averages out over the points."""
_CHANCE_LOSS = 1.3
"""Honest intervals at n points lose more than this over √n of G in about 1 case in 40."""
_GOOD_G = 0.9
LEAST_EVENTS = 5
"""With fewer points on one side of a threshold, their ranks say next to nothing."""
_GOOD_AUC = 0.83
_POOR_AUC = 0.7
"""What an NSE of 0.5, and one of 0.2, give at the median of Gaussian values."""


def cross_validate(
    simulation: Method | ResidualSimulation,
    neighbors: int | None = None,
    progress: Progress = SILENT,
    threshold: float | None = None,
) -> Accuracy | None:
    """Cross-validate in ten folds; None if the samples are too few.

    Each fold has its own drift, weights, histogram and tails. With few samples it fits its own
    variograms too. The result does not depend on the seed of a run, so the parts of a split run
    agree. With a `threshold`, it has the `forecasts` of being at or below it.
    """
    data = simulation.data
    if len(data.values) < _LEAST_SAMPLES or is_constant(data.values):
        return None
    folds, simulated = _folds(data.points), []
    method = simulation.residual if isinstance(simulation, ResidualSimulation) else simulation
    neighbors = method.neighbor_count(Schedule(neighbors=neighbors))
    refit, quiet = len(data.values) <= MOST_REFITTED, progress.quiet()
    count = 100 if len(data.values) > _MANY_LEFT_OUT else 200
    for number, rows in enumerate(folds):
        progress.update(number / len(folds))
        schedule = Schedule(count, seed=number, neighbors=neighbors)
        if isinstance(simulation, ResidualSimulation):
            simulated.append(simulation.left_out(rows, refit, schedule, quiet))
        else:
            rest = simulation.on(data.without(rows), refit, quiet)
            simulated.append(rest.at_points(data.points[rows], schedule, quiet))
    return Accuracy.of(np.hstack(simulated), data.values[np.concatenate(folds)], threshold)


def _folds(points: Array) -> list[Array]:
    """Random groups of rows, which do not depend on the order of the file."""
    order = np.random.default_rng(0).permutation(np.lexsort(points.T))
    kept = order[:_MOST_LEFT_OUT]
    return np.array_split(kept, min(math.ceil(FOLDS * len(kept) / len(order)), len(kept)))


def judge_risk(
    scores: Sequence[Accuracy], forecasts: Forecasts | None, untried: Collection[str] = ()
) -> Verdict:
    """Grade simulations by the worst of their intervals, their skill and their number of points.

    The skill is that at the threshold, where its `forecasts` can tell, and otherwise the NSE. The
    advice names only the `untried` remedies: "covariates" or "averaging".
    """
    if not scores:
        reason = tr("The samples are too few or too alike to check the simulation on them.")
        return Verdict(CAUTION, reason, tr("Add samples."))
    intervals = max(
        (_judge_intervals(own, untried) for own in scores), key=lambda v: GRADES.index(v.grade)
    )
    count = judge_count(min(own.count for own in scores))
    if forecasts and forecasts.rarer_count >= LEAST_EVENTS:
        verdicts = [
            _judge_ranking(forecasts.auc, untried),
            _judge_bias(forecasts),
            intervals,
            count,
        ]
    else:
        skill = judge_skill(float(np.mean([own.nse for own in scores])), untried)
        verdicts = [intervals, skill, count or (_judge_rarity(forecasts) if forecasts else None)]
    return Verdict.worst(filter(None, verdicts))


def _judge_ranking(auc: float, untried: Collection[str]) -> Verdict:
    reason = tr(
        "Of two unseen samples on opposite sides of the threshold, the map tells which is which "
        "{percent:.0f} times in 100; guessing gets 50.",
        percent=100 * auc,
    )
    if auc >= _GOOD_AUC:
        return Verdict(GOOD, reason)
    advice = tr("Use the map to choose where to sample, and not to decide on a single site.")
    if auc < _POOR_AUC:
        advice = tr("Quote the expected area with its range, and do not rely on the pattern.")
    if "covariates" in untried:
        advice += " " + tr("A covariate raster that follows the values may sharpen the map.")
    return Verdict(POOR if auc < _POOR_AUC else CAUTION, reason, advice)


def _judge_bias(forecasts: Forecasts) -> Verdict | None:
    """A caution if the count beyond the threshold is off by more than chance, and by a fifth."""
    allowed = max(2.5 * forecasts.excess_deviation + 0.5, forecasts.rarer_count / 5)
    if abs(forecasts.excess) <= allowed:
        return None
    reason = tr(
        "Of {count:,} unseen samples, about {excess:.0f} more lay on one side of the threshold "
        "than the chances foretold.",
        count=len(forecasts.happened),
        excess=abs(forecasts.excess),
    )
    return Verdict(CAUTION, reason, tr("The expected area is probably off too: do not quote it."))


def _judge_rarity(forecasts: Forecasts) -> Verdict:
    reason = tr(
        "One side of the threshold has {count} of the {total} samples that were checked: too few "
        "to test the chances at this threshold.",
        count=forecasts.rarer_count,
        total=len(forecasts.happened),
    )
    return Verdict(CAUTION, reason, tr("Add samples where the map is least sure."))


def _judge_intervals(accuracy: Accuracy, untried: Collection[str]) -> Verdict:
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
            tr("Leave the model empty, with averaging on, and check for outliers.")
            if "averaging" in untried
            else tr("Check the most extreme samples against their source."),
        )
    if goodness < min(_GOOD_G, 1 - _CHANCE_LOSS / math.sqrt(count)):
        return Verdict(
            CAUTION,
            f"{reason} {tr('The other intervals do not hold as often as they claim.')}",
            tr("The accuracy plot shows whether they are too wide or too narrow."),
        )
    return Verdict(GOOD, reason)
