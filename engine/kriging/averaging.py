"""Bayesian averaging of models and transforms, given all the data or all but one station."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.blas import blas_limit
from ..runtime.progress import Progress
from .evidence import LikelihoodTerms, MarginalLikelihood
from .priors import log_between
from .sampling import importance_sample, normalised, pick, resample, tempering
from .supports import Member, Observed, Supports

_VARIANCES = (0.01, 30.0)
"""Where errors are known: the model's variance at the data, over the variance of the values."""
_LEAST_EFFECTIVE = 8
"""Weights that rest on fewer draws show the sampling, not the data, so they are flattened."""
_FOLD_CANDIDATES = 300
_FOLD_MEMBERS = 3
"""The folds share this many times the members of a prediction, so each finds its own among them."""


@dataclass(frozen=True)
class Fold:
    """A member with, for each of the n folds, its weight and the factor on its sill."""

    member: Member
    weights: Array
    factors: Array


class Posterior:
    """Candidates drawn from the prior of the supports, each weighed on each scale."""

    def __init__(self, supports: Supports, scales: Sequence[Observed], progress: Progress) -> None:
        self._supports, self._scales, self._prior = supports, scales, supports.prior()
        self._likelihood = MarginalLikelihood(supports, scales, supports.weighed.rows)
        self.degrees_of_freedom = (
            math.inf if self._likelihood.sill_known else float(self._likelihood.degrees_of_freedom)
        )
        tried: list[LikelihoodTerms] = []

        def log_likelihood(position: Array) -> float:
            tried.append(self._terms(position))
            return float(np.logaddexp.reduce(tried[-1].log_likelihood))

        dimensions = self._prior.dimensions + self._likelihood.sill_known
        with blas_limit(1):  # the matrices are small, and on a busy machine its threads only spin
            positions, corrections = importance_sample(log_likelihood, dimensions, progress)
        # From smooth to rough, so that even steps through the weights take some of each kind.
        order = np.argsort([terms.log_determinant[0] for terms in tried], kind="stable")
        self._positions, self._corrections = positions[order], corrections[order]
        self._sill_factors = np.array([terms.best_sill_factor for terms in tried])[order].T
        likelihoods = np.array([terms.log_likelihood for terms in tried])[order].T
        together = np.logaddexp.reduce(likelihoods, axis=0)
        self._power = tempering(self._corrections, together, _LEAST_EFFECTIVE)
        self._log_weights = self._corrections + self._power * likelihoods
        self.weights = normalised(self._log_weights.ravel()).reshape(likelihoods.shape)
        """(scales, candidates), summing to 1."""

    def members(self, count: int) -> list[Member]:
        """At most `count` members that stand for all the candidates."""
        return [self._member(*pair) for pair in zip(*resample(self.weights.ravel(), count))]

    def draw(self, uniforms: Array) -> list[Member]:
        """A member for each number from 0 to 1."""
        return [self._member(item, 1.0) for item in pick(self.weights.ravel(), uniforms)]

    def folds(self, count: int, progress: Progress) -> list[Fold]:
        """Members for leave-one-out, weighed in each fold without the station left out."""
        kept = np.sort(np.argsort(-self._log_weights.max(axis=0))[:_FOLD_CANDIDATES])
        companions, terms = self._supports.weighed.companions, []
        with blas_limit(1):
            for done, position in enumerate(self._positions[kept]):
                progress.update(done / len(kept))
                terms.append(self._terms(position, companions))
        # Both are (folds, scales, candidates), and then flattened like the items.
        likelihoods = np.transpose([part.log_likelihood for part in terms])
        sizes = np.transpose([part.best_sill_factor for part in terms]).reshape(len(companions), -1)
        weights = normalised(
            (self._corrections[kept] + self._power * likelihoods).reshape(sizes.shape)
        )
        overall = weights.mean(axis=0)
        chosen, shares = resample(overall, _FOLD_MEMBERS * count)
        weights = np.maximum(weights[:, chosen], 1e-300) * (shares / overall[chosen])
        weights /= weights.sum(axis=1, keepdims=True)
        items = np.arange(self.weights.size).reshape(self.weights.shape)[:, kept].ravel()[chosen]
        factors = sizes[:, chosen] / self._sill_factors.ravel()[items]
        members = [self._member(item, 1.0) for item in items]
        return list(map(Fold, members, weights.T, factors.T))

    def _terms(self, position: Array, companions: Array | None = None) -> LikelihoodTerms:
        variance = log_between(*_VARIANCES, position[-1]) if self._likelihood.sill_known else 1.0
        model = self._prior.model_at(position[: self._prior.dimensions])
        return self._likelihood.terms(model, variance, companions)

    def _member(self, item: int, weight: float) -> Member:
        scale, candidate = divmod(int(item), len(self._positions))
        model = self._prior.model_at(self._positions[candidate, : self._prior.dimensions])
        observed = self._scales[scale]
        sill_factor = float(self._sill_factors[scale, candidate])
        return Member(
            self._supports.weighed.unstandardised(model, sill_factor, observed),
            observed,
            float(weight),
        )
