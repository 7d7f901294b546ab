"""Bounded restricted maximum likelihood (REML), for points and for catchments.

A large data set enters as several blocks that are treated as independent.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..runtime.science import distance
from ..statistics.drift import split_drift
from ..statistics.gaussian import deviance, gaussian_terms
from .model import Structure, Variogram
from .search import Fit, Locks, Response, ShapeSearch, assemble, minimise

_NO_SHARE = 1e-4  # squared, it is a hundred-millionth of the sill: the search's way of saying none
_SMOOTH_NUGGET = 1e-4
"""The least share of a nugget beside a smooth structure, which is near singular without one."""


class _Contrasts:
    """The contrasts of one block's (n,) values, or of (n, k) sets. Rows with NaN are left out."""

    def __init__(self, values: Array, drift: Array, errors: Array) -> None:
        values = values.reshape(len(values), -1)
        rows = np.isfinite(values).all(axis=1)
        basis = split_drift(drift[rows])[1] if rows.any() else np.zeros((0, 0))
        self.basis = np.zeros((len(values), basis.shape[1]))
        self.basis[rows] = basis
        self.contrasts = basis.T @ values[rows]
        self.errors = errors

    def terms(self, gamma: Array) -> tuple[float, float]:
        """`gaussian_terms` for condensed pair semivariances."""
        covariance = distance.squareform(-gamma, checks=False)
        np.fill_diagonal(covariance, self.errors)
        return gaussian_terms(self.basis.T @ covariance @ self.basis, self.contrasts)


class Likelihood:
    """The data of a REML fit. `response` covers the pairs of `block_pairs(blocks)`."""

    def __init__(
        self,
        values: Array,
        drift: Array,
        blocks: Sequence[Array],
        response: Response,
        ranges: tuple[float, float],
        errors: Array | None = None,
    ) -> None:
        errors = np.zeros(len(values)) if errors is None else errors
        self._blocks = [_Contrasts(values[rows], drift[rows], errors[rows]) for rows in blocks]
        self._ends = np.cumsum([math.comb(len(rows), 2) for rows in blocks])[:-1]
        self._count = sum(block.contrasts.size for block in self._blocks)
        self._response, self._ranges = response, ranges
        self._variance = float(np.nanvar(values))
        self._profiled = not errors.any()

    def fit(self, start: Variogram, locks: Locks = (), progress: Progress = SILENT) -> Fit:
        """Fit the structures of `start`."""
        search = ShapeSearch(start, self._ranges, locks)
        shapes = len(search.axes)
        extra = len(start.structures) - 1 + (not self._profiled)
        starts = [(*shape, *[share] * extra) for shape in search.starts() for share in (0.2, 0.6)]

        def evaluate(position: Array) -> tuple[float, Array]:
            return self._deviance(search.structures(position[:shapes]), position[shapes:])

        bounds = search.bounds() + [(0.0, 1.0)] * extra
        position = minimise(lambda trial: evaluate(trial)[0], starts, bounds, progress)
        shares = position[shapes : shapes + len(start.structures) - 1]
        shares[shares < _NO_SHARE] = 0.0
        least, amplitudes = evaluate(position)
        model = assemble(search.structures(position[:shapes]), amplitudes)
        return Fit(model, least + 2 * (shapes + len(start.structures)))

    def _deviance(self, structures: list[Structure], position: Array) -> tuple[float, Array]:
        """−2·log-likelihood and the amplitudes.

        Without error variances the overall size has a closed form; with them it is the last
        element of `position`.
        """
        responses = np.array([self._response(structure) for structure in structures])
        size = self._variance * (1.0 if self._profiled else 10 ** (5 * position[-1] - 3))
        amplitudes = size * _shares(structures, position) / responses.mean(axis=1)
        pieces = zip(self._blocks, np.split(amplitudes @ responses, self._ends))
        log_det, quadratic = np.sum([block.terms(gamma) for block, gamma in pieces], axis=0)
        found, sill_factor = deviance(log_det, quadratic, self._count, self._profiled)
        return float(found) + self._count * math.log(2 * math.pi), amplitudes * sill_factor


def _shares(structures: list[Structure], position: Array) -> Array:
    """Each structure in turn takes a share of what the earlier ones left."""
    taken = np.append(position[: len(structures) - 1] ** 2, 1.0)
    if structures[0].kind == "nugget" and any(map(_is_smooth, structures)):
        taken[0] = _SMOOTH_NUGGET + (1 - _SMOOTH_NUGGET) * taken[0]
    return taken * np.cumprod(np.append(1.0, 1 - taken[:-1]))


def _is_smooth(structure: Structure) -> bool:
    return structure.kind in ("gaussian", "matern", "stable")


def block_pairs(blocks: Sequence[Array]) -> tuple[Array, Array]:
    """The two ends of every pair within a block, in SciPy's condensed order."""
    pairs = [rows[np.array(np.triu_indices(len(rows), 1))] for rows in blocks]
    first, second = np.concatenate(pairs, axis=1)
    return first, second


def choose_blocks(points: Array, size: int, most: int) -> list[Array]:
    """Blocks of about `size`: one thinly spread for the long lags, the others compact."""
    if len(points) <= 2 * size:
        return [np.arange(len(points))]
    random = np.random.default_rng(0)
    order = random.permutation(len(points))
    compact = [order[size:]]
    while len(compact[0]) > 1.25 * size:
        compact = [half for rows in compact for half in halves(points, rows)]
    return [order[:size], *(compact[i] for i in random.permutation(len(compact))[: most - 1])]


def halves(points: Array, rows: Array) -> list[Array]:
    """The rows in two equal parts, cut across the longer side of their points."""
    longest = np.argmax(np.ptp(points[rows], axis=0))
    return np.array_split(rows[np.argsort(points[rows, longest], kind="stable")], 2)
