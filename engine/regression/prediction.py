"""Estimates at other places and times, which fall back on the global model where data run out."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .data import LocalFits
from .smoothers import Smoother
from .weights import SAME_PLACE, Events

_REACH = 1.5
"""Times the side of a station's share of the area. Among random stations, one place in a thousand
is further than that from all of them."""


@dataclass(frozen=True)
class Blend:
    """Local fits drawn towards the global model, on the scale that was fitted. Arrays are (m,)."""

    fits: LocalFits
    plain: Array
    """The estimate of the global model alone."""
    fallback: Array
    """The global model's share, from 0 to 1."""
    at_station: Array
    outside_space: Array
    outside_time: Array

    @property
    def inflation(self) -> Array:
        """The variance of a prediction error over that of a residual: the row's, and the fit's."""
        return 1 + self.fits.unit_variance


@dataclass(frozen=True)
class Predictions(LocalFits):
    """Predictions: `estimate`, its error `variance` and 95% limits, in the response's unit.

    Coefficients stay on the transformed scale. `fallback` is the global model's share in both.
    """

    variance: Array
    lower: Array
    upper: Array
    fallback: Array
    outside_space: Array
    outside_time: Array


def blend(smoother: Smoother, targets: Events, x: Array, progress: Progress) -> Blend:
    """Predict at events with (m, p) predictors `x`.

    The local fit's share fades with the kernel beyond the data. It also shrinks where the fit
    would be noisier than at any row of the data, as when the predictors are unlike those nearby.
    """
    design, local = smoother.design, smoother.at(targets, x, progress)
    metres = smoother.events.distance_to(targets.places)
    beyond = np.maximum(metres - _reach(smoother.events), 0)[targets.station]
    lag = _time_beyond(smoother.events, targets.moments)[targets.moment]
    failed = local.undetermined >= 0
    noise = np.where(failed, 0.0, local.unit_variance)
    share = ~failed * _fading(smoother, beyond, lag) / np.maximum(noise / smoother.steady, 1)
    solver = np.linalg.pinv(design.x, 1e-10)
    beta, covariance = solver @ design.y, solver @ solver.T
    plain, plain_noise = x @ beta + design.mean, np.einsum("ni,ij,nj->n", x, covariance, x)
    plain_errors = np.sqrt(np.diag(design.to_reported @ covariance @ design.to_reported.T))

    def mixed(of_local: Array, of_global: Array) -> Array:
        weight = share.reshape(-1, *[1] * (of_local.ndim - 1))
        return weight * np.where(weight > 0, of_local, 0) + (1 - weight) * of_global

    fits = replace(
        local,
        estimate=mixed(local.estimate, plain),
        coefficients=mixed(local.coefficients, design.reported(beta)),
        unit_errors=mixed(local.unit_errors, plain_errors),
        unit_variance=mixed(np.sqrt(np.maximum(noise, 0)), np.sqrt(plain_noise)) ** 2,
    )
    at_station = (metres <= SAME_PLACE)[targets.station]
    return Blend(fits, plain, 1 - share, at_station, beyond > 0, lag > 0)


def _reach(events: Events) -> float:
    """How far from the nearest station a place still counts as among them, in metres."""
    side = math.sqrt(np.prod(np.ptp(events.places, axis=0)) / len(events.places))
    return max(_REACH * side, float(np.quantile(events.spacing, 0.9)), SAME_PLACE)


def _time_beyond(events: Events, moments: Array) -> Array:
    """The time to the record, for moments before or after it, or deep inside a gap; else 0."""
    known = events.moments
    after = np.searchsorted(known, moments).clip(0, len(known) - 1)
    nearest = np.minimum(abs(known[after] - moments), abs(known[(after - 1).clip(0)] - moments))
    usual = np.quantile(np.diff(known), 0.95) if len(known) > 1 else 0.0
    inside = (moments >= known[0]) & (moments <= known[-1])
    return np.maximum(nearest - inside * usual, 0)


def _fading(smoother: Smoother, metres: Array, lag: Array) -> Array:
    """The kernel's weight so far beyond the data, at the narrowest bandwidths of any term."""
    events, kernel = smoother.events, smoother.kernel
    spatial = min(widths.spatial for widths in smoother.by_term)
    temporal = min(widths.temporal for widths in smoother.by_term)
    if kernel.adaptive:  # the radius that holds that share of evenly spread stations
        spatial = events.diameter / 2 * math.sqrt(min(spatial / len(events.places), 1))
    return kernel.weights(metres / max(spatial, SAME_PLACE)) * kernel.weights(lag / temporal)
