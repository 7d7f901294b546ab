"""The chance that an ungauged river has no flow, from which gauges have none."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

import numpy as np

from ..kriging import Estimator
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.science import special
from ..statistics.estimates import Estimates, Validation
from .discretisation import DiscreteCatchment, discretise
from .mean_weights import left_out_weights
from .topkriging import GaugeWeights
from .weighted_supports import CatchmentTargets, WeightedSupports

_TAIL = 0.025


def dry_chances(weights: GaugeWeights, flows: Array) -> Array:
    """Give the (m, k) chances of no flow: the weighted share of dry gauges in (n, k) flows."""
    return np.clip(weights.shares().sums((flows <= 0).astype(float)), 0, 1)


def with_dry_rivers(found: Estimates, chance: Array) -> Estimates:
    """Set to zero each estimate and 95% limit whose quantile lies within the chance of no flow."""
    lower, upper = found.interval()
    limits = np.where(chance > _TAIL, 0.0, lower), upper
    return replace(found, estimate=np.where(chance > 0.5, 0.0, found.estimate), limits=limits)


def dry_at_targets(
    estimator: Estimator,
    targets: CatchmentTargets,
    found: Estimates,
    weights: GaugeWeights,
    progress: Progress,
) -> tuple[Estimates, Array]:
    """Allow for dry rivers in m estimates of one flow, and give the (m,) chances of no flow."""
    gauges = cast(WeightedSupports, estimator.supports).gauges
    chance = dry_chances(weights, estimator.observed.original[:, None])[:, 0]
    rows = np.flatnonzero(chance > 0.5)
    shapes = discretise([targets.polygons[row] for row in rows], gauges.lattice, progress)
    return _unless_fed(estimator, found, chance, dict(zip(rows, shapes))), chance


def dry_when_left_out(
    estimator: Estimator, validation: Validation, progress: Progress
) -> Validation:
    """Allow for dry rivers in leave-one-out, as `dry_at_targets` does at targets."""
    gauges = cast(WeightedSupports, estimator.supports).gauges
    chance = dry_chances(left_out_weights(estimator, progress), validation.observed[:, None])[:, 0]
    shapes = {row: gauges.supports[row] for row in np.flatnonzero(chance > 0.5)}
    found = _unless_fed(estimator, validation.estimates, chance, shapes)
    held = (validation.observed == 0) & (chance > _TAIL)
    zscore = np.maximum(validation.zscore, special.ndtri(np.clip(chance, _TAIL, 0.5)))
    return Validation(validation.observed, found, np.where(held, zscore, validation.zscore))


def _unless_fed(
    estimator: Estimator, found: Estimates, chance: Array, shapes: Mapping[int, DiscreteCatchment]
) -> Estimates:
    """`with_dry_rivers`, but a catchment that holds a flowing gauge keeps that water."""
    gauges = cast(WeightedSupports, estimator.supports).gauges
    flowing, areas = estimator.observed.original > 0, gauges.areas
    chance = chance.copy()
    for row, shape in shapes.items():
        inside = (shape.overlaps(gauges.supports) > 0.9 * areas) & (areas < shape.area)
        if (inside & flowing).any():
            chance[row] = 0.5
    return with_dry_rivers(found, chance)
