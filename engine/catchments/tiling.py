"""Targets that are made up of gauged catchments, so that their mean is known."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array

_MISMATCH = 0.05
"""Outlines of one catchment from two sources differ by a few percent of its area."""


def tiling_weights(areas: Array, shared: Array, between: Array) -> Array:
    """(m, n) shares of the gauges that tile each target, fading to 0 as the fit gets worse.

    `areas` are the m targets', `shared` their (m, n) overlaps with the gauges, and `between` the
    gauges' own (n, n) overlaps, all in one unit.

    >>> tiling_weights(np.array([4.0, 8.0]), np.array([[1.0, 3.0]] * 2), np.diag([1.0, 3.0]))
    array([[0.25, 0.75],
           [0.  , 0.  ]])
    """
    sizes, weights = np.diagonal(between), np.zeros(shared.shape)
    inside = shared > (1 - _MISMATCH) * sizes
    for row in np.flatnonzero((shared * inside).sum(axis=1) > (1 - _MISMATCH) * areas):
        tiles: list[int] = []
        for gauge in sorted(np.flatnonzero(inside[row]), key=lambda gauge: -sizes[gauge]):
            if between[gauge, tiles].sum() < _MISMATCH * sizes[gauge]:
                tiles.append(gauge)
        covered = shared[row, tiles].sum()
        mismatch = (abs(areas[row] - covered) + abs(sizes[tiles].sum() - covered)) / areas[row]
        weights[row, tiles] = shared[row, tiles] / covered * max(1 - (mismatch / _MISMATCH) ** 2, 0)
    return weights
