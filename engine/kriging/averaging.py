"""Bayesian model averaging over variograms and transforms, given all the data or all but one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.blas import blas_limit
from ..runtime.progress import Progress
from .drift_prior import DriftPrior
from .evidence import MarginalLikelihood, ModelScores
from .priors import PriorDraws
from .sampling import importance_sample, normalised, pick, resample, tempering
from .supports import Member, Observed, Supports

MANY_DATA = 240
"""With more data, the likelihood is that of several blocks taken as independent."""
_FULL_EFFORT_DATA = 80
_LEAST_EFFORT = 0.35
"""The share of the candidates that is tried falls from 1 as 80 / n, down to this."""
_LEAST_EFFECTIVE = 8
"""Weights that rest on fewer draws show the sampling, not the data, so they are flattened."""
_FINALISTS = 40
"""Where the sampler saw only some blocks of the data, so many are weighed again on all of them."""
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
    """Candidates drawn from the priors of the model and the drift, weighed on each scale."""

    def __init__(
        self, supports: Supports, scales: Sequence[Observed], drift: DriftPrior, progress: Progress
    ) -> None:
        self.scales = scales
        self._weighed = supports.weighed
        self._drift = drift
        self._likelihood = MarginalLikelihood(supports, scales, supports.weighed.blocks, drift)
        known = self._likelihood.sill_known
        self.degrees_of_freedom = math.inf if known else float(self._likelihood.degrees_of_freedom)
        prior = supports.prior()
        of_drift = slice(prior.dimensions, prior.dimensions + drift.dimensions)
        tried: list[ModelScores] = []

        def log_likelihoods(positions: Array) -> Array:
            drawn = PriorDraws(prior, positions[:, : prior.dimensions])
            ratios = drift.ratios(positions[:, of_drift])
            found = self._likelihood.scores(
                drawn, positions[:, -1], ratios, False, progress.quiet()
            )
            tried.append(found)
            return np.logaddexp.reduce(found.log_likelihood, axis=1)

        dimensions = of_drift.stop + known
        self._effort = float(np.clip(_FULL_EFFORT_DATA / len(supports), _LEAST_EFFORT, 1))
        with blas_limit(1):  # the matrices are small, and on a busy machine its threads only spin
            positions, corrections = importance_sample(
                log_likelihoods, dimensions, progress, self._effort
            )
            if 1 < len(self._weighed.blocks) < len(supports.blocks) and not self._weighed.secondary:
                # A few blocks may miss the roughest part of the area, and so understate the sill.
                fits = np.concatenate([found.log_likelihood for found in tried]).max(axis=1)
                best = np.argsort(-fits, kind="stable")[:_FINALISTS]
                positions, corrections = positions[best], corrections[best]
                self._likelihood = MarginalLikelihood(supports, scales, supports.blocks, drift)
                tried.clear()
                log_likelihoods(positions)
        # From smooth to rough, so that even steps through the weights take some of each kind.
        order = np.argsort(np.concatenate([found.roughness for found in tried]), kind="stable")
        self._supports = supports
        self._positions = positions[order, : prior.dimensions]
        self._draws = PriorDraws(prior, self._positions)
        self._sill_positions = positions[order, -1]
        self._ratios = drift.ratios(positions[order, of_drift])
        self._corrections = corrections[order]
        self._likelihoods, self._sill_factors, self._residual_variances = (
            np.concatenate([getattr(found, name) for found in tried])[order].T
            for name in ("log_likelihood", "sill_factor", "residual_variance")
        )
        together = np.logaddexp.reduce(self._likelihoods, axis=0)
        self._power = tempering(self._corrections, together, _LEAST_EFFECTIVE)
        self._log_weights = self._corrections + self._power * self._likelihoods
        self.weights = normalised(self._log_weights.ravel()).reshape(self._likelihoods.shape)
        """(scales, candidates), summing to 1."""

    def __getstate__(self) -> dict[str, Any]:
        """Leave out the prior, which may hold a local function; `_draws` makes it again."""
        return {name: value for name, value in vars(self).items() if name != "_draws"}

    def members(self, count: int) -> list[Member]:
        """Choose at most `count` members that stand for all; a single one is the likeliest."""
        if count == 1:
            return [self._member(int(np.argmax(self._likelihoods)), 1.0)]
        return [self._member(*pair) for pair in zip(*resample(self.weights.ravel(), count))]

    def draw(self, uniforms: Array) -> list[Member]:
        """Pick a member for each number from 0 to 1."""
        return [self._member(item, 1.0) for item in pick(self.weights.ravel(), uniforms)]

    def inclusion(self) -> Array:
        """Return the probability that each term of the `DriftPrior` has a coefficient."""
        return self.weights.sum(axis=0) @ (self._ratios > 0)

    def folds(self, count: int, progress: Progress) -> list[Fold]:
        """Choose members for leave-one-out, weighed in each fold without the station left out.

        Where the data are so many that they are weighed in blocks, one station changes no weight.
        """
        if len(self._weighed.blocks) > 1:
            ones = np.ones(len(self._weighed.companions))
            return [Fold(member, member.weight * ones, ones) for member in self.members(count)]
        ranked = np.argsort(-self._log_weights.max(axis=0))
        kept = np.sort(ranked[: round(self._effort * _FOLD_CANDIDATES)])
        with blas_limit(1):
            found = self._likelihood.scores(
                self._draws[kept], self._sill_positions[kept], self._ratios[kept], True, progress
            )
        # Both become (folds, scales, candidates), and are then flattened like the items.
        sills = found.sill_factor.T.reshape(len(self._weighed.companions), -1)
        log_weights = self._corrections[kept] + self._power * found.log_likelihood.T
        weights = normalised(log_weights.reshape(sills.shape))
        overall = weights.mean(axis=0)
        chosen, shares = resample(overall, _FOLD_MEMBERS * count)
        weights = np.maximum(weights[:, chosen], 1e-300) * (shares / overall[chosen])
        weights /= weights.sum(axis=1, keepdims=True)
        items = np.arange(self.weights.size).reshape(self.weights.shape)[:, kept].ravel()[chosen]
        factors = sills[:, chosen] / self._sill_factors.ravel()[items]
        members = [self._member(item, 1.0) for item in items]
        return list(map(Fold, members, weights.T, factors.T))

    @cached_property
    def _draws(self) -> PriorDraws:
        return PriorDraws(self._supports.prior(), self._positions)

    def _member(self, item: int, weight: float) -> Member:
        scale, candidate = place = divmod(int(item), len(self._positions))
        observed = self.scales[scale]
        sill_factor = float(self._sill_factors[place])
        unit = self._draws.prior.model_at(self._positions[candidate])
        model = self._weighed.unstandardised(unit, sill_factor, observed)
        variances = self._ratios[candidate] * self._residual_variances[place] * observed.spread**2
        return Member(
            model, observed, float(weight), True, *self._drift.member_variances(variances)
        )


@dataclass(frozen=True)
class Hypotheses:
    """Posteriors under rival hypotheses, such as with and without a station; likeliest first."""

    posteriors: Sequence[Posterior]
    probabilities: Sequence[float]

    @property
    def degrees_of_freedom(self) -> float:
        """Those of the likeliest hypothesis."""
        return self.posteriors[0].degrees_of_freedom

    def members(self, count: int) -> list[Member]:
        """Choose about `count` members, shared out by the probabilities."""
        return [
            replace(member, weight=member.weight * probability)
            for posterior, probability in zip(self.posteriors, self.probabilities)
            for member in posterior.members(math.ceil(count * probability))
        ]

    def draw(self, uniforms: Array) -> list[Member]:
        """Pick a member for each number from 0 to 1."""
        shares = np.array(self.probabilities)
        chosen = pick(shares, uniforms)
        within = (uniforms - (np.cumsum(shares) - shares)[chosen]) / shares[chosen]
        return [self.posteriors[c].draw(np.array([at]))[0] for c, at in zip(chosen, within)]

    def inclusion(self) -> Array:
        """Return the probability that each term of the `DriftPrior` has a coefficient."""
        return np.array(self.probabilities) @ [found.inclusion() for found in self.posteriors]

    def folds(self, count: int, progress: Progress) -> list[Fold]:
        """Choose members for leave-one-out, as `Posterior.folds` does."""
        folds, done = [], 0.0
        for posterior, probability in zip(self.posteriors, self.probabilities):
            share = progress.part(done, done := done + probability)
            found = posterior.folds(math.ceil(count * probability), share)
            folds += [replace(fold, weights=fold.weights * probability) for fold in found]
        return folds
