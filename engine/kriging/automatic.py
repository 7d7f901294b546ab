"""The automatic variogram of point data, by restricted maximum likelihood."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..variogram.cloud import Metric
from ..variogram.likelihood import Likelihood, block_pairs, choose_blocks
from ..variogram.model import Structure, Variogram
from ..variogram.search import Fit, best_fits, template
from .data import KrigingOptions, Variable

KINDS = ("exponential", "spherical", "matern")
_BLOCK_SIZE, _MOST_BLOCKS = 120, 8
"""A thousand data pin one structure down, and blocks of this size factorise in 0.1 ms."""


def automatic_fits(
    variable: Variable,
    options: KrigingOptions | None = None,
    kinds: Sequence[str] = KINDS,
    progress: Progress = SILENT,
) -> list[Fit]:
    """Fit a variogram of each kind by REML, lowest AIC first. The Matérn model keeps ν = 1.5."""
    options = options or KrigingOptions()
    likelihood = point_likelihood(variable, options.trend, options.metric)

    def fit_kind(kind: str) -> Fit:
        return likelihood.fit(template(kind), [(1, "shape")], progress)

    return best_fits(fit_kind, kinds, variable.values, progress)


def point_blocks(points: Array) -> list[Array]:
    """The rows of the blocks in which many points enter a likelihood."""
    return choose_blocks(points, _BLOCK_SIZE, _MOST_BLOCKS)


def point_likelihood(
    variable: Variable, trend: int = 0, metric: Metric | None = None
) -> Likelihood:
    """The restricted likelihood of point data, with their drift."""
    points = variable.points
    blocks = point_blocks(points)
    first, second = block_pairs(blocks)
    offsets = points[first] - points[second]
    lags = _metric_lags(points, blocks, metric) if metric else np.hypot(*offsets.T)

    def response(structure: Structure) -> Array:
        return (
            structure(lags) if structure.ratio == 1 else Variogram.of(structure).at_offsets(offsets)
        )

    finite = lags[np.isfinite(lags)]
    longest = float(finite.max(initial=1.0))
    shortest = float(np.quantile(finite, 0.01)) if len(finite) else longest
    ranges = (max(shortest, 1e-4 * longest), 3 * longest)
    return Likelihood(
        variable.values, variable.drift(trend), blocks, response, ranges, variable.errors
    )


def _metric_lags(points: Array, blocks: Sequence[Array], metric: Metric) -> Array:
    matrices = (metric(points[rows], points[rows]) for rows in blocks)
    return np.concatenate([matrix[np.triu_indices(len(matrix), 1)] for matrix in matrices])
