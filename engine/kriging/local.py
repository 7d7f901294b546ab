"""Kriging in a moving neighbourhood."""

from __future__ import annotations

import math
from collections.abc import Collection
from functools import cached_property

import numpy as np

from ..geometry.neighbors import NeighborSearch, first_kept
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.jit import kernel
from ..runtime.lanes import lanes
from ..runtime.messages import tr
from ..statistics.estimates import Estimates
from .batch import MAX_NEIGHBORS, Batch, packed_pairs, solve_batch, solve_shared
from .data import StackedData

_TARGETS_PER_DATUM = 5
"""Times the neighbours. n data have about 2·k·n different sets of k, so most targets then share."""


class Neighborhood:
    """The nearest `count` data of each variable, within the radius."""

    def __init__(self, data: StackedData, count: int) -> None:
        self._data, self._count = data, count
        self._searches = list(map(NeighborSearch, np.split(data.points, data.starts[1:-1])))
        self.size = sum(min(count, search.size) for search in self._searches)
        if math.isinf(data.options.radius):
            _check_size(self.size)

    def find(self, targets: Array, left_out: Collection[int] = ()) -> list[Array]:
        """For each variable, (k, m) rows of the stacked data, or −1.

        Of the variables that are `left_out`, the data at each target's own place are passed over.
        """
        data, radius, found = self._data, self._data.options.radius, []
        for variable, (search, start) in enumerate(zip(self._searches, data.starts)):
            leave_out = variable in left_out
            count = min(self._count, search.size)
            if count > 64 and math.isfinite(radius):
                count = min(count, max(int(search.count_within(targets, radius).max()), 1))
            rows = search.nearest(targets, count + leave_out, radius)
            if leave_out:
                elsewhere = (data.points[start + rows] != targets[:, None]).any(axis=2)
                rows = first_kept(rows, elsewhere & (rows >= 0), count)
            found.append(np.where(rows < 0, -1, rows + start).T.copy())
        return found

    def is_shared(self, count: int) -> bool:
        """Tell whether `solve_shared` can krige these data, and pays for so many targets."""
        data = self._data
        plain = len(self._searches) == 1 and data.drift.shape[1] <= 1 and data.sill > 0
        whole = math.isinf(data.options.radius) and np.isfinite(data.errors).all()
        return bool(plain and whole and count > _TARGETS_PER_DATUM * self.size * len(data.points))

    def solve_shared(self, targets: Array, target_drift: Array) -> tuple[Estimates, bool]:
        """Do as `solve` does, but factorise each distinct set of neighbours only once."""
        data = self._data
        rows = self._searches[0].nearest_in_runs(targets, self.size)
        keys = self._keys.take(rows).sum(axis=1)
        _, first, system_of = np.unique(keys, return_index=True, return_inverse=True)
        sets = rows[first].T.copy()
        covariance = self._covariances(sets)
        covariance[np.equal(*packed_pairs(self.size))] += data.errors[sets]
        cross = data.cross_each(targets, sets.take(system_of, axis=1), 0)
        ordinary, system_of = bool(data.drift.size), system_of.astype(np.uint32)
        found = solve_shared(covariance, data.values[sets], ordinary, data.sill, system_of, cross)
        return (found, False) if found else self.solve(targets, target_drift)

    def solve(
        self, targets: Array, target_drift: Array, left_out: Collection[int] = ()
    ) -> tuple[Estimates, bool]:
        """Estimates of the centred values, and whether any system was stabilised."""
        data, found = self._data, self.find(targets, left_out)
        if np.isinf(data.errors).any():
            found[0][np.isinf(data.errors[found[0]])] = -1
        reached = (found[0] >= 0).any(axis=0)
        present = np.concatenate(found) >= 0
        _check_size(len(present))
        found = [
            np.where(rows < 0, rows.max(initial=s), rows) for rows, s in zip(found, data.starts)
        ]
        rows = np.concatenate(found)
        covariance = self._covariances(rows)
        cross = np.concatenate([data.cross_each(targets, near, v) for v, near in enumerate(found)])
        sill: Array | float = data.sill
        scale: Array | float = data.sill or 1.0
        if not data.bounded:  # any large constant makes minus the semivariance positive definite
            scale = np.maximum(np.abs(cross * present).max(axis=0), 1e-100)
            sill = 100 * scale
            covariance, cross = covariance + sill, cross + sill
        drift = data.drift.T.take(rows, axis=1)
        if data.options.trend or drift.shape[0] > len(found):
            drift, target_drift = _about_target(drift, target_drift)
        if data.errors.any():
            diagonal = np.equal(*packed_pairs(len(rows)))
            covariance[diagonal] += np.where(present, data.errors[rows], 0.0)
        if (shrunk := np.isfinite(data.drift_variances)).any():
            first, second = packed_pairs(len(rows))
            for term, prior in zip(drift[shrunk], data.drift_variances[shrunk]):
                if prior:  # the term is zero at the target, so only the data's covariances change
                    covariance += (prior * term)[first] * term[second]
            drift, target_drift = drift[~shrunk], target_drift[:, ~shrunk]
        varies = bool(np.any(sill))
        batch = Batch(covariance, cross, sill if varies else 1.0, drift, target_drift.T, present)
        solution = solve_batch(batch, scale)
        estimate = np.einsum("km,km->m", solution.weights, data.values[rows])
        variance = solution.variance * varies
        lagrange = sill - variance - np.einsum("km,km->m", solution.weights, cross)
        missing = np.where(reached, 0.0, np.nan)
        estimates = Estimates(estimate + missing, variance + missing, lagrange=lagrange)
        return estimates, solution.stabilised & varies

    @cached_property
    def _keys(self) -> Array:
        """A random key for each datum. Two different sets have one sum with a chance of 2⁻⁶⁴."""
        return np.random.default_rng(0).integers(
            2**64, size=len(self._data.points), dtype=np.uint64
        )

    def _covariances(self, rows: Array) -> Array:
        """Packed covariances. Nearby targets share data, so each pair is evaluated about once."""
        pairs = len(rows) * (len(rows) + 1) // 2
        used = np.zeros(len(self._data.points), dtype=bool)
        used[rows] = True
        distinct = np.flatnonzero(used)
        if rows.shape[1] > 1 and len(distinct) ** 2 > max(pairs * rows.shape[1], 20_000):
            return np.hstack([self._covariances(half) for half in np.array_split(rows, 2, axis=1)])
        position = np.empty(len(used), dtype=np.uint32)
        position[distinct] = np.arange(len(distinct))
        packed = np.empty((pairs, rows.shape[1]))
        _gather(self._data.covariance(distinct), position[rows], packed)
        return packed


def _about_target(drift: Array, target_drift: Array) -> tuple[Array, Array]:
    """The same constraints with every term zero at the target, which conditions them better."""
    drift[1:] -= target_drift.T[1:, None] * drift[0]
    return drift, target_drift * (np.arange(len(drift)) == 0)


@kernel
def _gather(table: Array, rows: Array, packed: Array) -> None:
    for i in range(len(rows)):
        for j in range(i + 1):
            for t in lanes(0, rows.shape[1]):
                packed[i * (i + 1) // 2 + j, t] = table[rows[i, t], rows[j, t]]


def _check_size(count: int) -> None:
    if count > MAX_NEIGHBORS:
        raise KarizError(
            tr(
                "A neighbourhood of {count:,} data is over the limit of {limit}. Set Neighbours "
                "to about 32: more rarely changes the map.",
                count=count,
                limit=MAX_NEIGHBORS,
            )
        )
