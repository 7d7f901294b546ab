"""Adaptive importance sampling of a unit cube, and resampling by weight.

The first positions cover the cube. Each further stage draws from a Gaussian, on the normal scores
of the positions, that is fitted to what has been found. The draws are fixed, so a result depends
on the data alone.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.science import special

_FIRST_DRAWS, _STAGE_DRAWS = 48, 28  # for each dimension
_MOST_DRAWS = 400  # in one stage
_ENOUGH = 80
"""An effective sample of twice the members that are kept: more no longer changes an interval."""
_WIDENING = 1.5
"""A proposal must be wider than the posterior, or the rare draws in its tails take all weight."""


def importance_sample(
    log_likelihoods: Callable[[Array], Array],
    dimensions: int,
    progress: Progress,
    effort: float = 1.0,
) -> tuple[Array, Array]:
    """Return (c, dimensions) positions in the order tried, and (c,) logs of prior over proposal.

    `effort` is the share of the usual number of draws that is made.
    """
    generator, stages = np.random.default_rng(0), min(3 + dimensions // 3, 9)
    scores: Array = np.zeros((0, dimensions))
    likelihoods: Array = np.zeros(0)
    centre, factor, proposals = np.zeros(dimensions), np.eye(dimensions), []
    for stage in range(stages):
        progress.update(stage / stages)
        count = min((_STAGE_DRAWS if stage else _FIRST_DRAWS) * dimensions, _MOST_DRAWS)
        count = math.ceil(effort * count)
        proposals.append((count, centre, factor))
        drawn = centre + _latin_normals(generator, count, dimensions) @ factor.T
        scores = np.vstack([scores, drawn])
        likelihoods = np.append(likelihoods, log_likelihoods(special.ndtr(drawn)))
        densities = [math.log(size) + _log_density(scores, *shape) for size, *shape in proposals]
        corrections = densities[0] - np.logaddexp.reduce(densities, axis=0)
        if effective_size(normalised(corrections + likelihoods)) >= effort * _ENOUGH:
            break
        power = tempering(corrections, likelihoods, 2 * dimensions + 10)
        centre, factor = _gaussian(scores, normalised(corrections + power * likelihoods))
    return special.ndtr(scores), corrections


def normalised(log_weights: Array) -> Array:
    """Weights that sum to 1 along the last axis."""
    weights = np.exp(log_weights - log_weights.max(axis=-1, keepdims=True))
    return weights / weights.sum(axis=-1, keepdims=True)


def effective_size(weights: Array) -> float:
    """How many equal draws the normalised weights are worth."""
    return float(1 / np.square(weights).sum())


def tempering(corrections: Array, likelihoods: Array, least_size: float) -> float:
    """The largest power of the likelihood, up to 1, that leaves that effective size."""
    low, high = -12.0, 0.0
    if effective_size(normalised(corrections + likelihoods)) >= least_size:
        return 1.0
    for _ in range(30):
        middle = (low + high) / 2
        size = effective_size(normalised(corrections + math.exp(middle) * likelihoods))
        low, high = (middle, high) if size >= least_size else (low, middle)
    return math.exp(low)


def pick(weights: Array, positions: Array) -> Array:
    """The item at each position from 0 to 1, when the items are laid out by their weights."""
    return np.minimum(np.searchsorted(np.cumsum(weights), positions, "right"), len(weights) - 1)


def resample(weights: Array, count: int) -> tuple[Array, Array]:
    """Systematic resampling: the distinct items at `count` even positions, and their shares."""
    items, hits = np.unique(pick(weights, (np.arange(count) + 0.5) / count), return_counts=True)
    return items, hits / count


def _latin_normals(generator: np.random.Generator, count: int, dimensions: int) -> Array:
    ranks = np.argsort(generator.random((count, dimensions)), axis=0)
    return special.ndtri((ranks + 0.5) / count)


def _log_density(scores: Array, centre: Array, factor: Array) -> Array:
    whitened = np.linalg.solve(factor, (scores - centre).T)
    return -np.square(whitened).sum(axis=0) / 2 - np.log(np.diagonal(factor)).sum()


def _gaussian(scores: Array, weights: Array) -> tuple[Array, Array]:
    """The centre and a Cholesky factor. Few effective draws say little of the correlations."""
    centre = weights @ scores
    covariance = (scores - centre).T * weights @ (scores - centre)
    trust = 1 / (1 + len(centre) / effective_size(weights))
    covariance = trust * covariance + (1 - trust) * np.diag(np.diagonal(covariance))
    return centre, np.linalg.cholesky(_WIDENING * covariance + 1e-4 * np.eye(len(centre)))
