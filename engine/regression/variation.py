"""A test of non-stationarity: whether a predictor's effect varies in space or in time.

If it does not, the products of the predictor and the residuals of the global model have no
pattern. The test adds them up under Gaussian bumps of a few widths, and compares the squares of
those sums with what the dependent errors alone would give. It is a score test: it fits no local
model, so the search for bandwidths cannot flatter it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..runtime.arrays import Array, subset
from ..runtime.progress import Progress
from ..runtime.science import distance, sparse, special
from ..runtime.threads import chunks
from .dependence import ErrorModel, Factor
from .design import column_basis
from .weights import totals

_WIDTHS = ((1.5, 1.0), (0.6, 0.6), (0.25, 0.4))
"""Bumps as shares of the data's spread, with their weights: a gradient, a hill, patches."""
_MOST_BUMPS = 60
"""Of each width. So many cover the data even at the narrowest."""
_ROWS = 1024
"""Taken at a time, so that temporary arrays stay in the cache."""


@dataclass(frozen=True)
class Variation:
    """The p-values of a constant effect. NaN where the data have one place, or one time."""

    in_space: float
    in_time: float

    @property
    def adjusted(self) -> tuple[float, float]:
        """Each p-value allowing for the other test; 1 for a test that was not made."""
        both = np.array([self.in_space, self.in_time])
        space, time = np.nan_to_num(np.minimum(both * np.isfinite(both).sum(), 1), nan=1.0)
        return float(space), float(time)

    @property
    def p_value(self) -> float:
        """Of an effect that is the same everywhere and always."""
        return min(self.adjusted)


def variation_tests(
    errors: ErrorModel,
    factors: Sequence[Factor],
    x: Array,
    y: Array,
    tested: Sequence[int],
    progress: Progress,
) -> list[Variation]:
    """A test for each `tested` column of the (n, p) `x`, in the regression of (n,) `y`."""
    events, weigh = errors.events, _Weighting(errors, x)
    residuals = weigh(y[:, None])
    noise = [weigh(factor.columns) for factor in factors]
    random = np.concatenate([[factor.random] * factor.columns.shape[1] for factor in factors])
    axes = (
        (totals(events.station), events.places, events.spread.spatial),
        (totals(events.moment), events.moments[:, None], events.spread.temporal),
    )
    p_values = np.full((len(tested), 2), np.nan)
    for axis, (add_up, coordinates, spread) in enumerate(axes):
        bumps = _bumps(coordinates, spread)
        for index, column in enumerate(tested if bumps else ()):
            progress.check()
            scores: Any = add_up @ sparse.diags(x[:, column].astype(noise[0].dtype))
            sums = np.hstack([scores @ part for part in (residuals, *noise)])
            p_values[index, axis] = _p_value([each @ sums for each in bumps], random)
    return [Variation(*row) for row in p_values.tolist()]


class _Weighting:
    """Σ⁻¹·residuals, for a Σ with the stations' levels alone.

    Large levels would otherwise drown what changes within each station.
    """

    def __init__(self, errors: ErrorModel, x: Array) -> None:
        events, level = errors.events, errors.level_variance
        anomaly = errors.anomalies.variance if events.repeated else 0.0
        kept = np.sqrt(anomaly / (anomaly + events.counts * level)) if anomaly else events.counts**0
        self._events, self._taken = events, (1 - kept)[:, None]
        self._basis = column_basis(self._whiten(x))

    def __call__(self, columns: Array) -> Array:
        whitened, basis = self._whiten(columns), self._basis.astype(columns.dtype)
        fitted = basis.T @ whitened
        for rows in chunks(len(columns), _ROWS):
            whitened[rows] -= basis[rows] @ fitted
        return self._whiten(whitened, whitened)

    def _whiten(self, columns: Array, out: Array | None = None) -> Array:
        taken = (self._taken * self._events.station_means(columns)).astype(columns.dtype)
        out = np.empty_like(columns) if out is None else out
        for rows in chunks(len(columns), _ROWS):
            np.subtract(columns[rows], taken.take(self._events.station[rows], 0), out=out[rows])
        return out


def _bumps(coordinates: Array, spread: float) -> list[Array]:
    """For each width, the (bumps, places) heights; none if there is one place only."""
    if len(coordinates) == 1:
        return []
    centres = coordinates[subset(len(coordinates), _MOST_BUMPS)]
    squares = distance.cdist(centres, coordinates, "sqeuclidean") / spread**2
    return [np.exp(-np.minimum(squares / width**2, 50)) for width, _ in _WIDTHS]


def _p_value(sums: Sequence[Array], random: Array) -> float:
    """Column 0 of each (bumps, 1 + k) table is observed; the rest is a factor of its covariance.

    The sum of squares is taken as a scaled χ² with the same mean and variance.
    """
    sizes = [float(np.square(table[:, 1:]).sum()) for table in sums]
    if min(sizes) < 1e-200:
        return 1.0
    stacked = np.vstack(
        [table * math.sqrt(weight / size) for table, size, (_, weight) in zip(sums, sizes, _WIDTHS)]
    )
    observed, factor = np.square(stacked[:, 0]).sum(), stacked[:, 1:]
    lengths = np.square(factor).sum(axis=0)
    # A random column's product with itself is noise, not covariance.
    half_variance = np.square(factor @ factor.T).sum() - np.square(lengths[random]).sum()
    scale = half_variance / lengths.sum()
    return float(special.chdtrc(lengths.sum() / scale, observed / scale))
