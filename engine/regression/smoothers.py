"""What every kind of local fit can do, and the kind with one pair of bandwidths."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Protocol

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.threads import chunks, map_chunks
from .data import LocalFits
from .design import DesignMatrix, products, unpack
from .weights import Bandwidths, Events, Kernel, LocalSums

MOST_VALUES = 6_000_000
"""Coefficients held at a time when many responses are fitted together: 24 or 48 MB."""


class Smoother(Protocol):
    """Local coefficients that are linear in the response, at fixed bandwidths."""

    design: DesignMatrix
    events: Events
    kernel: Kernel
    by_term: Sequence[Bandwidths]
    steady: float
    """No row of the data has a larger `unit_variance`."""

    def fit(self, progress: Progress) -> tuple[LocalFits, Array]:
        """The fits at the data, and the (p,) effective number of parameters of each term."""

    def at(self, targets: Events, x: Array, progress: Progress) -> LocalFits:
        """The fits at other events, whose predictors are the (m, p) `x`."""

    def coefficients_of(self, responses: Array, progress: Progress) -> Array:
        """The (n, p, k) coefficients of `design.x` for other, (n, k) responses."""

    def on(self, rows: Array) -> Smoother:
        """The same bandwidths on some of the rows."""


def propagated(smoother: Smoother, factor: Array, progress: Progress) -> Array:
    """The (n, p) variances of the reported coefficients, if errors have factor·factorᵀ."""
    design = smoother.design
    variance = np.zeros(design.x.shape)
    parts = chunks(factor.shape[1], MOST_VALUES // design.x.size)
    for index, part in enumerate(parts):
        stretch = progress.part(index / len(parts), (index + 1) / len(parts))
        variance += reported_squares(design, smoother.coefficients_of(factor[:, part], stretch))
    return variance


def reported_squares(design: DesignMatrix, coefficients: Array) -> Array:
    """The (n, p) sums of squares of (n, p, k) coefficients, on the reported scale."""
    reported = design.to_reported.astype(coefficients.dtype) @ coefficients
    return np.einsum("npk,npk->np", reported, reported)


class SingleScale:
    """Weighted least squares at each event: βᵢ = (XᵀWᵢX)⁻¹XᵀWᵢy."""

    steady = 1.0

    def __init__(
        self, design: DesignMatrix, events: Events, kernel: Kernel, bandwidths: Bandwidths
    ) -> None:
        self.design, self.events, self.kernel = design, events, kernel
        self.by_term: Sequence[Bandwidths] = [bandwidths] * design.size
        self._bandwidths, self._inverse = bandwidths, np.empty(0)

    def fit(self, progress: Progress) -> tuple[LocalFits, Array]:
        """The fits at the data. The terms share the effective parameters equally."""
        fits, self._inverse = self._fits(self.events, self.design.x, progress)
        return fits, np.full(self.design.size, fits.leverage.sum() / self.design.size)

    def at(self, targets: Events, x: Array, progress: Progress) -> LocalFits:
        """The fits at other events."""
        return self._fits(targets, x, progress)[0]

    def coefficients_of(self, responses: Array, progress: Progress) -> Array:
        """The (n, p, k) coefficients for (n, k) responses, after `fit`."""
        x = self.design.x.astype(self._rough_sums.kind)
        terms = (x[:, :, None] * responses.astype(x.dtype)[:, None]).reshape(len(x), -1)
        moments = self._rough_sums(terms, self._bandwidths, progress)
        return self._inverse.astype(x.dtype, copy=False) @ moments.reshape(*x.shape, -1)

    def on(self, rows: Array) -> SingleScale:
        """The same bandwidths on some of the rows."""
        design, events = self.design.take(rows), self.events.take(rows)
        return SingleScale(design, events, self.kernel, self._bandwidths)

    @cached_property
    def _rough_sums(self) -> LocalSums:
        return LocalSums(self.events, self.events, self.kernel, rough=True)

    def _fits(self, targets: Events, x: Array, progress: Progress) -> tuple[LocalFits, Array]:
        sums = LocalSums(self.events, targets, self.kernel)
        terms = products(self.design.x, self.design.y)
        first = sums(terms, self._bandwidths, progress.part(0, 0.4))
        second = sums(terms, self._bandwidths, progress.part(0.4, 0.8), 2)
        parts = map_chunks(
            lambda part: self._solve(first[part], second[part], x[part]),
            len(x),
            5000,
            progress.part(0.8, 1),
        )
        inverse, *columns = map(np.concatenate, zip(*parts))
        return LocalFits(*columns), inverse

    def _solve(self, first: Array, second: Array, x: Array) -> tuple[Array, ...]:
        """The inverse of each system, and then the fields of `LocalFits`."""
        design = self.design
        gram, moment = unpack(first, design.size)
        strength, vectors = np.linalg.eigh(gram)
        usable = strength > np.maximum(1e-12 * strength[:, -1:], 1e-50)
        scaled = vectors * (usable / np.where(usable, strength, 1))[:, None]
        inverse = scaled @ vectors.transpose(0, 2, 1)
        beta = np.einsum("nij,nj->ni", inverse, moment)
        covariance = inverse @ unpack(second, design.size)[0] @ inverse
        variances = np.einsum("ai,nij,aj->na", design.to_reported, covariance, design.to_reported)
        gaps = np.where(usable.all(axis=1), 0.0, np.nan)
        weakest = np.argmax(np.abs(vectors[:, :, 0]) * (np.arange(design.size) > 0), axis=1)
        return (
            inverse,
            np.einsum("ni,ni->n", x, beta) + design.mean,
            design.reported(beta) + gaps[:, None],
            np.sqrt(np.maximum(variances, 0)) + gaps[:, None],
            np.einsum("ni,nij,nj->n", x, covariance, x) + gaps,
            np.einsum("ni,nij,nj->n", x, inverse, x),
            design.condition(gram) + gaps,
            np.where(np.isnan(gaps), weakest, -1),
        )
