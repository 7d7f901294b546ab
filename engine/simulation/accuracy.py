"""Deutsch's accuracy plot: whether simulated intervals hold as often as they claim."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_least
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .forecasts import Forecasts


@dataclass(frozen=True)
class Accuracy:
    """The accuracy plot: for each probability p, the share held and the mean width.

    Those three are (99,). Widths and errors are in the values' unit, and `uncertainty`, the mean
    variance, in its square. `count` is the number of points.
    """

    probability: Array
    held: Array
    width: Array
    uncertainty: float
    mean_error: float
    rmse: float
    count: int = 0
    nse: float = math.nan
    crps: float = math.nan
    """The continuous ranked probability score: it is low for narrow intervals that hold."""
    forecasts: Forecasts | None = None

    @classmethod
    def of(cls, simulated: Any, truth: Any, threshold: float | None = None) -> Accuracy:
        """Score (realisations, points) values against the (points,) true ones.

        A true value takes a rank among its realisations. If it ties with some, it is spread evenly
        over the tied ranks, and counts as held by the part of them that an interval covers.
        With a `threshold`, the `forecasts` of being at or below it are kept too.
        """
        truth = check_array("truth", truth)
        check_least("truth", truth, 1)
        simulated = check_array("simulated", simulated, (None, len(truth)))
        count = len(simulated)
        if count < 2:
            raise KarizError(
                tr("Intervals need at least 2 realisations, and about 100 to be trusted.")
            )
        simulated, rounded = np.sort(simulated.astype(np.float32), axis=0), truth.astype(np.float32)
        low = (simulated < rounded).sum(axis=0) / (count + 1)
        high = ((simulated <= rounded).sum(axis=0) + 1) / (count + 1)
        probability = np.arange(1, 100) / 100
        start, end = (1 - probability) / 2, (1 + probability) / 2
        inside = np.maximum(np.minimum(high, end[:, None]) - np.maximum(low, start[:, None]), 0) / (
            high - low
        )
        widths = _quantiles(simulated, end) - _quantiles(simulated, start)
        totals = inside.sum(axis=1)
        width = (inside * widths).sum(axis=1) / np.where(totals > 0, totals, np.nan)
        errors = simulated.mean(axis=0, dtype=float) - truth
        uncertainty = float(simulated.var(axis=0, ddof=1, dtype=float).mean())
        rmse = float(np.sqrt(np.mean(errors**2)))
        nse = 1 - rmse**2 / float(truth.var()) if np.ptp(truth) else math.nan
        scores = float(errors.mean()), rmse, len(truth), nse, _crps(simulated, truth)
        forecasts = None if threshold is None else Forecasts.of(simulated, truth, threshold)
        return cls(probability, inside.mean(axis=1), width, uncertainty, *scores, forecasts)

    @property
    def held_90(self) -> float:
        """The share of the true values inside their 90% interval."""
        return float(self.held[89])

    @property
    def goodness(self) -> float:
        """Deutsch's goodness, G = 1 − ∫(3a − 2)(ξ − p)dp. Narrow intervals cost double."""
        gap = self.held - self.probability
        return 1 - float(np.where(gap >= 0, gap, -2 * gap).sum()) / 100


def _quantiles(ordered: Array, shares: Array) -> Array:
    """As `np.quantile` along the first axis, which is sorted already."""
    below, part = np.divmod(shares * (len(ordered) - 1), 1)
    rows = below.astype(np.intp)
    return ordered[rows] + part[:, None] * (ordered[rows + 1] - ordered[rows])


def _crps(ordered: Array, truth: Array) -> float:
    """E|X − y| − ½·E|X − X′|, with the second term over distinct pairs."""
    count = len(ordered)
    between = (2 * np.arange(count) - count + 1) @ (ordered - truth) / (count * (count - 1))
    return float(np.abs(ordered - truth).mean() - between.mean())
