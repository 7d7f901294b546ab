"""The part of the errors that changes with time, fitted by the method of moments.

Its covariance is a nugget plus Σ θₖ·Vₖ, where each Vₖ is a correlation in space times one in time.
With Q the projection that removes the predictors and each station's mean, the residuals r give

    E[rᵀVₖr] = Σₗ θₗ · tr(Q Vₖ Q Vₗ),

which is solved for θ ≥ 0. That allows for what the fit took out of the residuals, on any pattern
of gaps, and needs only matrices of stations and of moments.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.science import distance, optimize
from ..runtime.threads import chunks
from .correlations import MaternSum, Persistence, in_space, spatial_scales
from .design import column_basis
from .weights import Events, totals

_PRODUCTS = 8
"""Products of a field and a series in one draw. One has the right covariance, but wild tails."""


@dataclass(frozen=True)
class Anomalies:
    """A `nugget` for each row, and a spatial field for each kind of memory in time."""

    nugget: float
    parts: Sequence[tuple[MaternSum, Persistence]]
    freedom: float

    @property
    def variance(self) -> float:
        """Of one row."""
        return self.nugget + sum(float(field.variances.sum()) for field, _ in self.parts)

    def correlation(self, metres: float, lag: float) -> float:
        """Between two rows that far apart in space and in time."""
        places, moments = np.array([[0, 0], [metres, 0.0]]), np.unique([0.0, lag])
        shared = sum(
            field.matrix(places, places)[0, 1] * memory.matrix(moments)[0, -1]
            for field, memory in self.parts
        )
        return float(shared) / (self.variance or 1.0)

    def matrix(self, events: Events) -> Array:
        """The (n, n) covariances of the rows."""
        covariance = self.nugget * np.eye(len(events))
        for field, memory in self.parts:
            spatial = field.matrix(events.places, events.places)[events.station]
            temporal = memory.matrix(events.moments)[events.moment]
            covariance += spatial.take(events.station, 1) * temporal.take(events.moment, 1)
        return covariance

    def of_station_means(self, events: Events) -> Array:
        """The (stations, stations) covariances of the means of each station's rows."""
        shares = _cell_table(events, np.ones((len(events), 1)))[0] / events.counts[:, None]
        covariance = np.diag(self.nugget / events.counts)
        for field, memory in self.parts:
            in_time = shares @ memory.matrix(events.moments) @ shares.T
            covariance += field.matrix(events.places, events.places) * in_time
        return covariance

    def draw(
        self, events: Events, count: int, stream: np.random.Generator, progress: Progress
    ) -> Array:
        """(n, count) draws with this covariance, in single precision."""
        rank = np.argsort(np.lexsort([events.moment, events.station]))  # whatever the rows' order
        draws = stream.standard_normal((len(events), count), np.float32).take(rank, axis=0)
        draws *= math.sqrt(self.nugget)
        for field, memory in self.parts:
            fields = field.draw(events.places, count * _PRODUCTS, stream) / math.sqrt(_PRODUCTS)
            spatial = fields.astype(np.float32, copy=False).reshape(-1, _PRODUCTS, count)
            temporal = np.empty((len(events.moments), _PRODUCTS, count), np.float32)
            for product in range(_PRODUCTS):
                progress.check()
                temporal[:, product] = memory.draw(events.moments, count, stream)
            for rows in chunks(len(events), 512):  # so that what is gathered stays in the cache
                here = spatial.take(events.station[rows], axis=0)
                now = temporal.take(events.moment[rows], axis=0)
                draws[rows] += np.einsum("npk,npk->nk", here, now)
        return draws


def fit_anomalies(
    events: Events, x: Array, y: Array, year: float | None, centred: bool, progress: Progress
) -> Anomalies:
    """From the regression of (n,) `y` on (n, p) `x`, within each station if `centred`.

    Otherwise stations do not repeat, and only what they share at one time can be seen.
    """
    scales = np.array([0.0] * centred + [*spatial_scales(events, 3), math.inf])
    memories = _memories(events, year)
    lags = distance.cdist(events.places, events.places)
    spatial = np.array([in_space(lags, scale) for scale in scales])
    temporal = [memory.matrix(events.moments) for memory in memories]
    traces, seen = _moment_equations(events, x, y, spatial, temporal, centred, progress)
    solved = _non_negative(traces, seen)
    variances = solved[1:].reshape(len(memories), len(scales))
    parts = [
        (MaternSum(scales, row), memory) for row, memory in zip(variances, memories) if row.any()
    ]
    # The effective number of independent rows; each variance draws on only part of them.
    independent = (solved @ traces[0]) ** 2 / (solved @ traces @ solved or 1.0)
    return Anomalies(float(solved[0]) * centred, parts, max(independent / 2, 3.0))


def _memories(events: Events, year: float | None) -> list[Persistence]:
    """From about one step to a third of the record: a longer memory looks like a level."""
    if len(events.moments) == 1:
        return []
    span = float(np.ptp(events.moments))
    step = max(events.step, span / 1000)
    lengths = np.geomspace(step, span / 3, 3 + (span > 60 * step)) if span > 4 * step else [step]
    seasons = [Persistence(year, True)] if year and 2.5 * step < year < span / 1.5 else []
    return [Persistence(0), *map(Persistence, lengths), *seasons]


def _moment_equations(
    events: Events,
    x: Array,
    y: Array,
    spatial: Array,
    temporal: Sequence[Array],
    centred: bool,
    progress: Progress,
) -> tuple[Array, Array]:
    """tr(Q Vₖ Q Vₗ) and rᵀVₖr. The nugget comes first, then each scale of each memory."""

    def centre(columns: Array) -> Array:
        return columns - events.station_means(columns)[events.station] if centred else columns

    basis, residuals = column_basis(centre(x)), centre(y[:, None])
    columns = np.hstack([basis, residuals - basis @ (basis.T @ residuals)])
    # The images Vₖ·columns, each as (columns, rows), so that products run over whole rows.
    table = _cell_table(events, columns)
    cell = events.station * len(events.moments) + events.moment
    shares = _cell_table(events, np.ones((len(events), 1)))[0] / events.counts[:, None]
    images = np.empty((1 + len(temporal) * len(spatial), *columns.T.shape))
    images[0] = columns.T
    later = iter(images[1:])
    for in_time in temporal:
        progress.check()
        smoothed = table @ in_time
        for each in spatial:
            image = each @ smoothed
            if centred:
                image -= np.einsum("kst,st->ks", image, shares)[..., None]
            image.reshape(len(image), -1).take(cell, axis=1, out=next(later), mode="clip")
    of_basis = images[:, :-1].reshape(len(images), -1)
    inner = (images[:, :-1] @ basis).reshape(len(images), -1)
    traces = _traces(events, spatial, temporal, centred, progress)
    return traces - 2 * (of_basis @ of_basis.T) + inner @ inner.T, images[:, -1] @ columns[:, -1]


def _traces(
    events: Events, spatial: Array, temporal: Sequence[Array], centred: bool, progress: Progress
) -> Array:
    """tr(C Vₖ C Vₗ), where C removes each station's mean, or nothing."""
    cells, counts = _cell_table(events, np.ones((len(events), 1)))[0], events.counts
    visits = totals(events.station) @ totals(events.moment).T
    sums = [visits @ matrix for matrix in temporal]
    blocks = [visits @ each.T for each in sums]
    flat = spatial.reshape(len(spatial), -1)
    position = 1 + np.arange(len(temporal) * len(flat)).reshape(len(temporal), len(flat))
    traces = np.zeros((1 + position.size, 1 + position.size))
    traces[0, 0] = len(events) - centred * len(counts)
    for block, rows in zip(blocks, position):
        traces[0, rows] = traces[rows, 0] = len(events) - centred * np.sum(np.diag(block) / counts)
    for first, second in itertools.combinations_with_replacement(range(len(temporal)), 2):
        progress.check()
        # For each pair of stations, the sum over their rows of the two correlations' product.
        paired = visits @ (visits @ (temporal[first] * temporal[second])).T
        if centred:
            one_sided = cells @ (sums[first] * sums[second]).T / counts
            both = blocks[first] * blocks[second] / np.outer(counts, counts)
            paired += both - one_sided - one_sided.T
        block = (flat * paired.ravel()) @ flat.T
        traces[np.ix_(position[first], position[second])] = block
        traces[np.ix_(position[second], position[first])] = block
    return traces


def _cell_table(events: Events, columns: Array) -> Array:
    """(n, k) columns, added up into (k, stations, moments)."""
    shape = len(events.places), len(events.moments)
    cell = events.station * shape[1] + events.moment
    return np.array(
        [np.bincount(cell, column, shape[0] * shape[1]).reshape(shape) for column in columns.T]
    )


def _non_negative(traces: Array, seen: Array) -> Array:
    """The θ ≥ 0 that minimises θᵀ·traces·θ − 2·seenᵀθ."""
    solved, visible = np.zeros(len(seen)), np.diag(traces) > 1e-6 * len(seen)
    if not visible.any() or not seen.any():
        return solved
    size, unit = np.sqrt(np.diag(traces)[visible]), np.abs(seen).max()
    strength, vectors = np.linalg.eigh(traces[np.ix_(visible, visible)] / np.outer(size, size))
    root = np.sqrt(np.maximum(strength, 1e-9))
    target = vectors.T @ (seen[visible] / size / unit) / root
    found = optimize.nnls((vectors * root).T, target, maxiter=100 * len(root))[0]
    solved[visible] = found / size * unit
    return solved
