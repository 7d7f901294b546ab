"""The chance that an ungauged river has no flow, from which gauges have none."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..statistics.estimates import Estimates
from .topkriging import GaugeWeights

_TAIL = 0.025


def dry_chances(weights: GaugeWeights, flows: Array) -> Array:
    """Give the (m, k) chances of no flow: the weighted share of dry gauges in (n, k) flows."""
    return np.clip(weights.shares().sums((flows <= 0).astype(float)), 0, 1)


def with_dry_rivers(found: Estimates, chance: Array) -> Estimates:
    """Set to zero each estimate and 95% limit whose quantile lies within the chance of no flow."""
    lower, upper = found.interval()
    limits = np.where(chance > _TAIL, 0.0, lower), upper
    return replace(found, estimate=np.where(chance > 0.5, 0.0, found.estimate), limits=limits)
