"""Leave-one-out scores of Top-Kriging: on logarithms, and beside those of its rivals."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..kriging import Estimator, PointSupports, Variable
from ..runtime.arrays import Array, group_means, group_places
from ..runtime.messages import tr
from ..runtime.progress import Progress
from ..statistics.estimates import Z_95, Estimates, Validation
from ..statistics.verdict import CAUTION, Verdict
from .gauged import GaugedCatchments
from .regional import METHODS
from .regional_estimator import RegionalEstimator
from .supports import CatchmentSupports

TOP_KRIGING = "topkriging"


def on_logarithms(validation: Validation) -> Validation | None:
    """Score the logarithms of a validation's values; None if any is negative or none above zero.

    Values under 1% of the median count as that much, so that a zero has a logarithm.
    """
    observed = validation.observed
    if observed.min() < 0 or not observed.any():
        return None
    least = 0.01 * np.median(observed[observed > 0])
    observed, estimate, lower, upper = np.log(
        np.maximum(
            [observed, validation.estimates.estimate, *validation.estimates.interval()], least
        )
    )
    estimates = Estimates(estimate, np.square((upper - lower) / (2 * Z_95)), (lower, upper))
    return Validation(observed, estimates, validation.zscore)


def typical_error(observed: Array, estimated: Array) -> float:
    """Give the share by which half of the (n,) flows above zero are missed at most.

    0.25 is a factor of 1.25 either way. An estimate of zero misses by an infinite factor.

    >>> typical_error(np.array([0, 4, 4, 4.0]), np.array([0, 0, 4, 3.2]))
    0.25
    """
    known = (observed > 0) & np.isfinite(estimated)
    ratios = np.maximum(estimated[known] / observed[known], 0)
    with np.errstate(divide="ignore"):
        factors = np.maximum(ratios, 1 / ratios)
    return float(np.median(factors)) - 1 if len(factors) else math.nan


def judge_error(error: float) -> Verdict | None:
    """Give a caution if the `typical_error` is a factor of two, which a high NSE can hide."""
    if not error >= 1:
        return None
    reason = tr("Half of the gauges that flow are missed by a factor of two or more.")
    return Verdict(CAUTION, reason, tr("Quote the intervals, and not the estimates alone."))


def score_centroids(
    estimator: Estimator, centroids: Array, progress: Progress
) -> Validation | None:
    """Cross-validate ordinary kriging of the same values at (n, 2) centroids; None if too few."""
    first, group = group_places(centroids)
    if len(first) < 4:
        return None
    values = group_means(estimator.observed.original, group)
    supports = PointSupports(Variable(centroids[first], values))
    rival = Estimator(supports, replace(estimator.settings, model=None, average=True))
    return rival.fit(values, progress=progress).cross_validate(progress).take(group)


def score_rivals(
    model: RegionalEstimator, gauges: GaugedCatchments, progress: Progress
) -> dict[str, Validation]:
    """Cross-validate `TOP_KRIGING` and the other regional `METHODS` on the model's data."""
    rival = Estimator(CatchmentSupports(gauges), model.settings)
    rival.fit(model.values, progress=progress.quiet())
    scores = {TOP_KRIGING: rival.cross_validate(progress.quiet())}
    for method in METHODS:
        if method != model.method:
            other = RegionalEstimator(method, model.values, model.descriptors, model.settings)
            scores[method] = other.cross_validate(progress)
    return scores
