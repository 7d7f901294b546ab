"""Standard errors of local coefficients that allow for dependent errors."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .dependence import ErrorModel, Factor
from .design import DesignMatrix
from .smoothers import Smoother, propagated
from .variation import Variation, variation_tests
from .weights import Events

_CLEAR = 0.01
"""Variation with a smaller p-value is taken out of the errors. A laxer limit would let chance
patterns shrink the standard errors of effects that do not exist."""


@dataclass(frozen=True)
class ErrorAnalysis:
    """The error model, its covariance factors, and each predictor's test of non-stationarity."""

    errors: ErrorModel
    factors: list[Factor]
    variation: dict[int, Variation]


@dataclass(frozen=True)
class Inference:
    """Estimates the errors of a design. `year` is its length in the unit of the times."""

    design: DesignMatrix
    events: Events
    year: float | None
    seed: int

    def of_global_model(self, progress: Progress) -> ErrorAnalysis:
        """Analyse the errors of the global regression, before any local fit."""
        return self._error_analysis(self.design.x, list(range(1, self.design.size)), progress)

    def refined(
        self, analysis: ErrorAnalysis, slopes: Array, trace: Array, progress: Progress
    ) -> ErrorAnalysis:
        """Allow for effects that clearly vary, given the (n, p) local coefficients.

        Left in the residuals, their variation would pass for noise, and for variation of other
        predictors. They enter the global model one by one, the clearest first, and the rest are
        tested again. `trace` is the (p,) effective number of parameters of each term. The
        `analysis` that is passed in is used up.
        """
        x, tests, waiting = self.design.x, dict(analysis.variation), list(analysis.variation)
        spent = 0.0
        for _ in range(len(waiting)):
            term = min(waiting, key=lambda k: tests[k].p_value)
            if tests[term].p_value >= _CLEAR:
                break
            waiting.remove(term)
            known = np.isfinite(slopes[:, term])
            if known.sum() < 2 or not slopes[known, term].std() or len(x) < 4 * (x.shape[1] + 2):
                continue
            pattern = np.nan_to_num(slopes[:, term] - slopes[known, term].mean())
            pattern /= pattern.std()
            x = np.column_stack([x, pattern, pattern * x[:, term]])
            spent += max(trace[term] - 2, 0)
            inflation = 1 / (1 - min(spent / len(x), 0.9))  # the pattern has fitted some noise
            analysis.factors.clear()  # they can be large, and the next ones replace them
            analysis = self._error_analysis(x, waiting, progress, math.sqrt(inflation))
            tests.update(analysis.variation)
        return replace(analysis, variation=tests)

    def _error_analysis(
        self, x: Array, tested: list[int], progress: Progress, widen: float = 1.0
    ) -> ErrorAnalysis:
        y = self.design.y
        errors = ErrorModel.fit(self.events, x, widen * y, self.year, progress)
        factors = errors.factors(self.seed, progress)
        tests = variation_tests(errors, factors, x, widen * y, tested, progress)
        return ErrorAnalysis(errors, factors, dict(zip(tested, tests)))


def dependent_errors(
    smoother: Smoother, factors: list[Factor], progress: Progress
) -> tuple[Array, Array]:
    """The (n, p) standard errors of the reported coefficients, and their degrees of freedom.

    Var β = C Σ Cᵀ. A coefficient that rests on differences between stations has about as many
    degrees of freedom as there are stations; one that rests on changes in time has more.
    """
    variance, doubt = np.zeros((2, *smoother.design.x.shape))
    for index, factor in enumerate(factors):
        stretch = progress.part(index / len(factors), (index + 1) / len(factors))
        part = propagated(smoother, factor.columns, stretch)
        variance += part
        doubt += part**2 * (1 / factor.freedom + factor.random / factor.columns.shape[1])
    return np.sqrt(variance), np.maximum(variance**2 / np.maximum(doubt, 1e-300), 1)
