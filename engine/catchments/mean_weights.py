"""The weights of a fitted Top-Kriging estimator, averaged over its models.

They show which gauges an estimate rests on, and can be applied to other values of the same gauges.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

import numpy as np

from ..kriging import Estimator
from ..kriging.supports import shares_of
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from .topkriging import GaugeWeights
from .weighted_supports import CatchmentTargets, WeightedSupports


def target_weights(
    estimator: Estimator, targets: CatchmentTargets, progress: Progress = SILENT
) -> GaugeWeights:
    """Average the weights of m targets, and their kriging variances on the members' scale."""
    members = estimator.members_for(targets)
    shares = [np.full(1, member.weight) for member in members]
    solver = cast(WeightedSupports, estimator.solver)
    runs = [_mean(run, shares, shares) for run in solver.weigh(members, targets, progress)]
    if not runs:
        return GaugeWeights(np.zeros((0, 1), dtype=np.int64), np.zeros((0, 1)), np.zeros(0))
    gauges, weights, variance = zip(*((run.gauges, run.weights, run.variance) for run in runs))
    return GaugeWeights(np.vstack(gauges), np.vstack(weights), np.concatenate(variance))


def left_out_weights(estimator: Estimator, progress: Progress = SILENT) -> GaugeWeights:
    """Average the weights of each gauge from the others, with models weighed without it."""
    solver = cast(WeightedSupports, estimator.solver)
    if not estimator.averaged:
        return solver.left_out_weights(estimator.members[0], progress)
    folds = estimator.folds(progress.part(0, 0.5))
    found = [
        solver.left_out_weights(fold.member, share)
        for fold, share in zip(folds, shares_of(progress.part(0.5, 1), len(folds)))
    ]
    return _mean(found, [f.weights for f in folds], [f.weights * f.factors for f in folds])


def _mean(
    found: Sequence[GaugeWeights], shares: Sequence[Array], variance_shares: Sequence[Array]
) -> GaugeWeights:
    weights = np.sum([share[:, None] * own.weights for own, share in zip(found, shares)], axis=0)
    variance = np.sum([share * own.variance for own, share in zip(found, variance_shares)], axis=0)
    return GaugeWeights(found[0].gauges, weights, variance)
