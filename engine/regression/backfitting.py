"""The equations of a multiscale regression, at fixed bandwidths.

Each term's coefficient is the local slope of what the other terms leave:

    βₖ = Wₖ(xₖ·rₖ) / Wₖ(xₖ²),    rₖ = y − Σⱼ≠ₖ xⱼ·βⱼ.

That is a linear system. A small one is solved directly. For a large one, a sweep over the terms is
the preconditioner of a Krylov method, which needs few sweeps even where predictors are correlated.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import Progress
from ..runtime.science import lapack
from .weights import Bandwidths, LocalSums

DIRECT_SIZE = 2000
"""Unknowns that are factorised in about a tenth of a second."""
_MOST_SWEEPS = 400
"""Ten to thirty are usual. Terms that need more than this cannot be told apart."""
_MOST_REMEMBERED = 30_000_000
"""Values in the directions that the Krylov method keeps before it starts afresh."""


class Backfitting:
    """Solves MGWR for (n, p) predictors `x`, with a pair of bandwidths for each."""

    def __init__(self, sums: LocalSums, x: Array, by_term: Sequence[Bandwidths]) -> None:
        self._sums, self._by_term = sums, by_term
        self._x: Array = x.T[:, :, None].astype(sums.kind)
        self._squares = [
            sums(column**2, widths) + 1e-30 for column, widths in zip(self._x, by_term)
        ]

    def slope(self, term: int, responses: Array, progress: Progress) -> Array:
        """The (n, k) local slopes of (n, k) responses on one term alone."""
        moments = self._sums(self._x[term] * responses, self._by_term[term], progress.quiet())
        return moments / self._squares[term]

    def solve(self, responses: Array, tolerance: float, progress: Progress) -> Array:
        """The (n, p, k) coefficients for (n, k) responses, to a relative tolerance."""
        responses = responses.astype(self._sums.kind, copy=False)
        shape = len(self._x), *responses.shape
        if self._x.size <= DIRECT_SIZE:
            right = np.vstack([self.slope(term, responses, progress) for term in range(shape[0])])
            return lapack.dgetrs(*self._factors, right)[0].reshape(shape).transpose(1, 0, 2)

        def system(coefficients: Array) -> Array:
            swept = self._sweep(coefficients.reshape(shape), 0.0, progress)
            return coefficients - swept.reshape(coefficients.shape)

        right = self._sweep(np.zeros(shape, responses.dtype), responses, progress)
        solved = _minimal_residual(system, right.reshape(-1, shape[2]), tolerance, progress)
        return solved.reshape(shape).transpose(1, 0, 2)

    def _sweep(self, coefficients: Array, responses: Array | float, progress: Progress) -> Array:
        swept = np.empty_like(coefficients)
        residuals = responses - np.einsum("pn,pnk->nk", self._x[..., 0], coefficients)
        for term, column in enumerate(self._x):
            residuals += column * coefficients[term]
            swept[term] = self.slope(term, residuals, progress)
            residuals -= column * swept[term]
        return swept

    @cached_property
    def _factors(self) -> tuple[Any, Any]:
        size, count = self._x.shape[:2]
        identity, matrix = np.eye(count), np.empty((size, count, size, count))
        for term in range(size):
            matrix[term] = self.slope(term, identity, Progress())[:, None] * self._x[..., 0]
            matrix[term, :, term] = identity
        factors, pivots, _ = lapack.dgetrf(matrix.reshape(size * count, -1))
        if np.abs(np.diag(factors)).min() < 1e-9:
            raise _inseparable()
        return factors, pivots


def _minimal_residual(
    system: Callable[[Array], Array], right: Array, tolerance: float, progress: Progress
) -> Array:
    """Solve system(x) = right for each column, by generalised conjugate residuals."""

    def dot(first: Array, second: Array) -> Array:
        return np.einsum("nk,nk->k", first, second)

    solution, residual, start = np.zeros_like(right), right.copy(), dot(right, right).sum()
    remembered: list[tuple[Array, Array]] = []
    for _ in range(_MOST_SWEEPS):
        left = dot(residual, residual).sum()
        if left <= tolerance**2 * start:
            return solution
        progress.update(float(np.clip(np.log(left / start) / np.log(tolerance**2), 0, 1)))
        direction, image = residual.copy(), system(residual)
        for earlier, earlier_image in remembered:
            overlap = dot(image, earlier_image)
            direction -= overlap * earlier
            image -= overlap * earlier_image
        length = np.sqrt(dot(image, image)) + 1e-30
        direction /= length
        image /= length
        step = dot(residual, image)
        solution += step * direction
        residual -= step * image
        full = len(remembered) >= max(_MOST_REMEMBERED // (2 * right.size), 4)
        remembered = [*([] if full else remembered), (direction, image)]
    raise _inseparable()


def _inseparable() -> KarizError:
    return KarizError(
        tr(
            "At these bandwidths the terms cannot be told apart. Widen them, leave out a "
            "predictor, or turn the multiscale model off."
        )
    )
