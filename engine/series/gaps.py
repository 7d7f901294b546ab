"""Kriging a series with gaps, from the one system of the full network.

With P the precision of the full network, m the gauges that are missing and o the others:

- the missing values are kriged as −P_mm⁻¹·P_mo·z_o, with the error covariance P_mm⁻¹;
- any target's estimate is its full-network weights w times the series so filled, and its
  variance rises by w_m·P_mm⁻¹·w_mᵀ;
- the precision of the gauges that reported is P_oo − P_om·P_mm⁻¹·P_mo, which gives leave-one-out.

So a pattern of gaps costs one factorisation as large as its gaps, however many times share it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..kriging.system import KrigingSystem
from ..runtime.arrays import Array, group_members
from ..runtime.progress import SILENT, Progress
from ..runtime.science import lapack

_LOST = 1e-9  # a precision below this share of the full network's is rounding, not information


@dataclass(frozen=True)
class GapSolution:
    """Several layers of values with the same gaps, kriged. NaN where there is no answer.

    `estimate` (layers, rows, times) and `variance` (rows, times) are of each gauge from all the
    others, whether it reported or not. `misfit` (layers, times) is the quadratic form of the
    values, which over `degrees_of_freedom` (times,) estimates each time's sill factor.
    `filled` is (layers, gauges, times), and `added` (targets, times) is the variance that the
    gaps add at the targets.
    """

    estimate: Array
    variance: Array
    misfit: Array
    degrees_of_freedom: Array
    filled: Array
    added: Array


def gap_patterns(known: Array) -> list[Array]:
    """Group the times of (gauges, times) flags by their pattern of gaps."""
    if not known.shape[1]:
        return []
    packed = np.ascontiguousarray(np.packbits(known, axis=0).T)
    keys = packed.view(np.dtype((np.void, packed.shape[1]))).ravel()
    return group_members(np.unique(keys, return_inverse=True)[1].ravel())


def factored_gaps(
    precision: Array, known: Array, progress: Progress = SILENT
) -> Iterator[tuple[Array, Array, Array | None]]:
    """Yield, for each pattern: its times, its missing gauges, and F with Fᵀ·F = P_mm⁻¹.

    F is None where the gauges that reported cannot tell the drift.
    """
    patterns, floor = gap_patterns(known), np.sqrt(_LOST * np.diagonal(precision))
    for done, times in enumerate(patterns):
        if done % 64 == 0:
            progress.update(done / len(patterns))
        missing = np.flatnonzero(~known[:, times[0]])
        if not len(missing):
            yield times, missing, np.zeros((0, 0))
            continue
        lower, failed = lapack.dpotrf(precision[missing].take(missing, axis=1), lower=1)
        if failed or len(missing) == len(known) or (lower.diagonal() <= floor[missing]).any():
            yield times, missing, None
        else:
            yield times, missing, lapack.dtrtri(lower, lower=1)[0]


def solve_gaps(
    system: KrigingSystem,
    layers: Array,
    rows: Array | None = None,
    weights: Array | None = None,
    progress: Progress = SILENT,
) -> GapSolution:
    """Krige (layers, gauges, times) values in their gaps, and at some `rows` left out.

    `weights` (targets, gauges) are the full network's, for the targets whose variance is wanted.
    """
    precision, known = system.precision(), np.isfinite(layers[0])
    rows = np.arange(0) if rows is None else rows
    weights = np.zeros((0, len(known))) if weights is None else weights
    filled = np.where(known, layers, 0.0)
    pull, full = precision @ filled, np.diagonal(precision)
    variance = np.full(known.shape[::-1], np.nan)
    added = np.full((known.shape[1], len(weights)), np.nan)
    for times, missing, factor in factored_gaps(precision, known, progress):
        if factor is None:
            filled[:, :, times] = np.nan
            continue
        gaps = missing[:, None], times
        filled[(slice(None), *gaps)] = -factor.T @ (factor @ pull[(slice(None), *gaps)])
        seen, line = rows[known[rows, times[0]]], np.full(len(full), np.nan)
        left = full[seen] - _column_squares(factor @ precision[missing].take(seen, axis=1))
        line[seen] = 1 / np.where(left > _LOST * full[seen], left, np.nan)
        line[missing] = _column_squares(factor)
        variance[times] = line
        added[times] = _column_squares(factor @ weights.T[missing])
    dual = np.matmul(precision, filled, out=pull)
    misfit = np.maximum(np.einsum("lgt,lgt->lt", dual, filled), 0.0)
    variance = variance.T[rows]
    estimate = filled[:, rows] - dual[:, rows] * (variance * known[rows])
    degrees_of_freedom = known.sum(axis=0) - (len(known) - system.contrasts.shape[1])
    return GapSolution(estimate, variance, misfit, degrees_of_freedom, filled, added.T)


def expected_scatter(system: KrigingSystem, filled: Array, known: Array) -> Array:
    """Compute the mean z·zᵀ of the times, each less its mean: the E step of the EM algorithm.

    A Gaussian likelihood needs only this matrix. `filled` is (gauges, times), kriged where it is
    not `known`; a gap enters by that expectation and by its error covariance.
    """
    centred = filled - filled.mean(axis=0)
    scatter = centred @ centred.T
    for times, missing, factor in factored_gaps(system.precision(), known):
        if factor is not None:
            scatter[np.ix_(missing, missing)] += len(times) * factor.T @ factor
    return scatter / max(known.shape[1], 1)


def _column_squares(matrix: Array) -> Array:
    return np.einsum("ij,ij->j", matrix, matrix)
