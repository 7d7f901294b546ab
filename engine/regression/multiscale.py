"""Multiscale regression: each term has its own bandwidths, in space and in time."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.threads import chunks
from .backfitting import Backfitting
from .bandwidths import BandwidthSearch, SearchSpace
from .correlations import EXACT_SIZE
from .data import LocalFits, Scores
from .design import DesignMatrix, products, unpack
from .smoothers import MOST_VALUES, reported_squares
from .weights import Bandwidths, Events, Kernel, LocalSums

_MOST_PASSES = 10
"""Bandwidths settle in three to six passes; after that they only step between neighbours."""
_PRECISION = 4e-3
"""About 3% of a bandwidth, which changes no score that anyone could see."""
_PROBES = 160
"""Random responses for the errors of a large fit: good to about 3%, and the trace to 0.5%."""
_ROUGH = 3e-3
"""The tolerance of solutions that only serve standard errors."""


def search_by_term(
    design: DesignMatrix,
    space: SearchSpace,
    criterion: str,
    given: Sequence[Sequence[float | None]],
    p_values: Sequence[Sequence[float]] | None,
    progress: Progress,
) -> list[Bandwidths]:
    """The bandwidths of each term. `given` has a spatial and a temporal one, or None, for each.

    `p_values`, of variation in space and in time, steer the last pass. Two terms can often explain
    one pattern, and the first to be searched takes it. So a small fit tries the intercept both
    first and last. With stations left out it comes last, or it would take their predictors' part.
    """
    first, last = list(range(design.size)), [*range(1, design.size), 0]
    orders = (
        [last] if criterion == "station" else [first, last][: 1 + (len(design.y) <= EXACT_SIZE)]
    )
    found = [
        _search_in_order(
            design, space, criterion, given, p_values, order, progress.part(start, end)
        )
        for order, (start, end) in zip(orders, [(0, 1 / len(orders)), (0.5, 1)])
    ]

    def score(by_term: list[Bandwidths]) -> float:
        model = Multiscale(design, space.events, space.kernel, by_term, 0)
        fits = model.fit(progress.quiet())[0]
        scores = Scores.of(design.y, design.y + design.mean - fits.estimate, fits.leverage)
        return scores.aicc if criterion == "aicc" else scores.cv

    return found[0] if found[0] == found[-1] else min(found, key=score)


def _search_in_order(
    design: DesignMatrix,
    space: SearchSpace,
    criterion: str,
    given: Sequence[Sequence[float | None]],
    p_values: Sequence[Sequence[float]] | None,
    order: Sequence[int],
    progress: Progress,
) -> list[Bandwidths]:
    """Each term's best bandwidths for what the others leave, in turn, until they settle."""
    x, events, quiet = design.x, space.events, progress.quiet()
    whole = len(space.rows) == len(events)
    sums = space.sums if whole else LocalSums(events, events, space.kernel, rough=True)
    parts = x * np.linalg.lstsq(x, design.y, rcond=None)[0]
    traces, chosen = np.ones(design.size), dict[int, Bandwidths]()

    def refit(term: int, afresh: bool, steer: bool) -> None:
        column, left = x[:, [term]], design.y - parts.sum(axis=1) + parts[:, term]
        spent = traces.sum() - traces[term]
        search = BandwidthSearch(space, column, left, criterion, quiet, spent)
        chosen[term] = search.best(given[term], None if afresh else chosen[term], _PRECISION)
        if steer and p_values:
            chosen[term] = search.steered(chosen[term], p_values[term])
        squares, moments = sums(products(column, left), chosen[term], quiet).T
        parts[:, term] = column[:, 0] * moments / (squares + 1e-30)
        traces[term] = np.sum(column[:, 0] ** 2 / (squares + 1e-30))

    for turn in range(_MOST_PASSES):
        before = traces.copy()
        for index, term in enumerate(order):
            progress.update((turn + index / len(order)) / _MOST_PASSES)
            refit(term, turn < (3 if len(events) <= EXACT_SIZE else 1), False)
        if turn and np.allclose(traces, before, rtol=0.04):
            break
    for term in order if p_values else ():
        refit(term, False, True)
    return [chosen[term] for term in range(design.size)]


class Multiscale:
    """The backfitted model of Fotheringham, Yang and Kang, with the inference of Yu and others."""

    def __init__(
        self,
        design: DesignMatrix,
        events: Events,
        kernel: Kernel,
        by_term: Sequence[Bandwidths],
        seed: int,
        rough: bool = False,
    ) -> None:
        self.design, self.events, self.kernel, self.by_term = design, events, kernel, by_term
        self.steady = float(design.size)
        self._seed, self._tolerance = seed, _ROUGH / 3 if rough else 1e-8
        self._coefficients: Array | None = None

    def fit(self, progress: Progress) -> tuple[LocalFits, Array]:
        """The fits at the data, and each term's share of the trace of the hat matrix."""
        design, beta = self.design, self._solved(progress.part(0, 0.2))
        first, second, gram = self._term_sums(self.events, progress.part(0.2, 0.3))
        alone = second / first**2
        variance, hat = self._inference(alone, design.x**2 / first, progress.part(0.3, 1))
        return self._fits(design.x, beta, variance, alone, hat.sum(axis=1), gram), hat.sum(axis=0)

    def at(self, targets: Events, x: Array, progress: Progress) -> LocalFits:
        """Each term's local slope of what the others leave. Errors are those of a term alone."""
        design = self.design
        parts = design.x * self._solved(progress.part(0, 0.6))
        left = design.x * ((design.y - parts.sum(axis=1))[:, None] + parts)
        first, second, gram = self._term_sums(targets, progress.part(0.6, 1))
        sums = LocalSums(self.events, targets, self.kernel)
        moments = [
            sums(left[:, [term]], widths, progress.quiet())
            for term, widths in enumerate(self.by_term)
        ]
        alone, leverage = second / first**2, (x**2 / first).sum(axis=1)
        variance = alone @ np.square(design.to_reported).T
        fits = self._fits(x, np.hstack(moments) / first, variance, alone, leverage, gram)
        unreached = first < 1e-50
        fits.undetermined[unreached.any(axis=1)] = unreached.argmax(axis=1)[unreached.any(axis=1)]
        return fits

    def coefficients_of(self, responses: Array, progress: Progress) -> Array:
        """The (n, p, k) coefficients for (n, k) responses."""
        return self._rough_equations.solve(responses, _ROUGH, progress)

    def on(self, rows: Array) -> Multiscale:
        """The same bandwidths on some of the rows, solved well enough to score predictions."""
        design, events = self.design.take(rows), self.events.take(rows)
        return Multiscale(design, events, self.kernel, self.by_term, self._seed, rough=True)

    @cached_property
    def _rough_equations(self) -> Backfitting:
        return self._equations(rough=True)

    def _equations(self, rough: bool) -> Backfitting:
        # Stored weights save most of each sweep, but past six terms they take too much memory.
        sums = LocalSums(self.events, self.events, self.kernel, rough, self.design.size <= 6)
        return Backfitting(sums, self.design.x, self.by_term)

    def _solved(self, progress: Progress) -> Array:
        if self._coefficients is None:
            equations = self._equations(rough=self._tolerance > 1e-5)
            solved = equations.solve(self.design.y[:, None], self._tolerance, progress)
            self._coefficients = solved[..., 0].astype(float)
        return self._coefficients

    def _term_sums(self, targets: Events, progress: Progress) -> tuple[Array, Array, Array]:
        """(m, p) Σw·x² and Σw²·x² of each term, and (m, p, p) XᵀWX summed over their weights."""
        design, sums = self.design, LocalSums(self.events, targets, self.kernel)
        terms = products(design.x, design.y)
        total: Array = np.zeros((len(targets), 1, 1))
        first, second = np.empty((2, len(targets), design.size))
        for term, widths in enumerate(self.by_term):
            progress.update(term / design.size)
            gram = unpack(sums(terms, widths, progress.quiet()), design.size)[0]
            first[:, term], total = gram[:, term, term] + 1e-100, total + gram
            second[:, [term]] = sums(design.x[:, [term]] ** 2, widths, progress.quiet(), 2)
        return first, second, total

    def _inference(self, alone: Array, hat_alone: Array, progress: Progress) -> tuple[Array, Array]:
        """The (n, p) unit variances of the reported coefficients, and each term's leverage.

        A small fit is solved for every unit response, which is exact. A large one is solved for
        random signs, which only have to correct the exact values of each term `alone`.
        """
        design, count = self.design, len(self.events)
        exact, probes = count <= EXACT_SIZE, np.eye(min(count, EXACT_SIZE))
        if not exact:
            signs = np.random.default_rng(self._seed).choice([-1, 1], (count, _PROBES))
            probes = (signs / math.sqrt(_PROBES)).astype(np.float32)
        equations, tolerance = self._rough_equations, 1e-7 if exact else _ROUGH
        variance, hat, probed_alone, probed_hat = np.zeros((4, count, design.size))
        parts = chunks(probes.shape[1], MOST_VALUES // 4 // design.x.size)
        for index, part in enumerate(parts):
            stretch = progress.part(index / len(parts), (index + 1) / len(parts))
            solved = equations.solve(probes[:, part], tolerance, stretch)
            variance += reported_squares(design, solved)
            hat += design.x * np.einsum("npk,nk->np", solved, probes[:, part])
            for term in () if exact else range(design.size):
                slopes = equations.slope(term, probes[:, part], progress)
                probed_alone[:, term] += np.square(slopes).sum(axis=1)
                probed_hat[:, term] += design.x[:, term] * (slopes * probes[:, part]).sum(axis=1)
        if exact:
            return variance, hat
        squares = np.square(design.to_reported).T
        correction = (alone @ squares) / (probed_alone @ squares + 1e-300)
        return variance * correction, hat - probed_hat + hat_alone

    def _fits(
        self, x: Array, beta: Array, variance: Array, alone: Array, leverage: Array, gram: Array
    ) -> LocalFits:
        design = self.design
        return LocalFits(
            (x * beta).sum(axis=1) + design.mean,
            design.reported(beta),
            np.sqrt(variance),
            (x**2 * alone).sum(axis=1),
            leverage,
            design.condition(gram),
            np.full(len(x), -1),
        )
