"""Which Box–Cox transforms are weighed, and the limits that keep the way back from exploding."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..statistics.estimates import Estimates
from ..statistics.mixture import Component
from ..statistics.transforms import Transform
from .supports import Observed, Supports

_REACH = 1.9
"""How far outside the data an estimate may lie, in ranges of the data."""
_LEAST_CONSERVED = 0.25
"""Of the median. Negative weights can take a sum of skewed values to zero or below."""


def candidate_scales(supports: Supports, observed: Observed, wanted: Transform) -> list[Observed]:
    """List the data on each scale to weigh, starting with their own.

    Flows keep their linear estimate on any scale, so for them `Transform.NONE` weighs all too.
    """
    free = wanted is Transform.AUTOMATIC or (wanted is Transform.NONE and supports.additive)
    others = _possible(observed.original)[1:] if free and supports.transformable else []
    scales = [observed, *(replace(observed, transform=other) for other in others)]
    secondary = supports.weighed.secondary
    if not secondary or wanted is Transform.NONE or not supports.transformable:
        return scales
    return [
        replace(scale, secondary_transforms=transforms)
        for scale in scales
        for transforms in _secondary_choices(secondary)
    ]


def restrained(
    found: Estimates,
    observed: Observed,
    weight: Array | float,
    chosen: bool,
    bounded: bool,
    left_out: bool = False,
) -> Component:
    """Make one member's results a component of the mixture, and keep them near the data.

    A `chosen` back-transform continues linearly above the largest observation, since a drift can
    lead far there and an exponential would explode. A `bounded` estimate is held within `_REACH` of
    the data, and its variance grows by the square of what was cut off.
    """
    transform, values = observed.transform, observed.values
    reach = _REACH * np.ptp(observed.original)
    low, high = observed.original.min() - reach, observed.original.max() + reach
    if chosen:
        second, first = np.sort(np.append(values, values.min()))[-2:]
        greatest = np.where(values == first, second, first) if left_out else first
        found = replace(found, estimate=transform.straightened(found.estimate, greatest))
    if found.conserved is not None:
        least = _LEAST_CONSERVED * transform.inverse(found.estimate)
        conserved = np.maximum(found.conserved, least)
        found = replace(found, conserved=np.minimum(conserved, high) if bounded else conserved)
    elif bounded:
        ends = (low, high) if transform is Transform.NONE else (None, transform.forward(high))
        held = np.clip(found.estimate, *ends)
        found = replace(
            found, estimate=held, variance=found.variance + (found.estimate - held) ** 2
        )
    ceiling = high if chosen and transform is not Transform.NONE else np.inf
    return Component(found, transform, weight, ceiling, high if bounded else np.inf)


def _possible(values: Array) -> list[Transform]:
    count = 1 + int(values.min() >= 0) + int(values.min() > 0)
    return [Transform.NONE, Transform.SQRT, Transform.LOG][:count]


def _secondary_choices(secondary: Sequence[Array]) -> list[tuple[Transform, ...]]:
    """List scales for the secondary variables: all on one, or each on its own most Gaussian one."""
    possible = [_possible(values) for values in secondary]
    alike = ([own[min(step, len(own) - 1)] for own in possible] for step in range(3))
    return list(dict.fromkeys(map(tuple, itertools.chain(alike, [map(_box_cox, secondary)]))))


def _box_cox(values: Array) -> Transform:
    """Find the scale on which the values, taken as independent, are likeliest to be Gaussian."""

    def log_likelihood(transform: Transform) -> float:
        return transform.log_jacobian(values).mean() - np.log(
            transform.forward(values).std() or 1.0
        )

    return max(_possible(values), key=log_likelihood)
