"""The automatic fit for cokriging: a linear model of coregionalisation, valid by construction.

It is fitted by restricted maximum likelihood, which needs no place to have two variables.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import linalg
from ..statistics.constancy import is_constant
from ..statistics.drift import split_drift
from ..statistics.gaussian import gaussian_terms
from ..variogram.coregionalisation import Coregionalisation
from ..variogram.likelihood import choose_blocks
from ..variogram.model import Structure, Variogram
from ..variogram.search import assemble, minimise
from .data import KrigingOptions, Variable
from .priors import MOST_CORRELATION, correlation_factor

MAX_SECONDARY = 6
_BLOCK_DATA, _MOST_BLOCKS = 170, 3
"""Fewer than for one variable, since the search has several times as many unknowns."""


def fit_coregionalisation(
    variables: Sequence[Variable],
    options: KrigingOptions,
    primary: Variogram,
    progress: Progress = SILENT,
) -> Coregionalisation:
    """Extend the primary variable's model, which is kept, to all the variables.

    Each secondary variable gets a nugget and the primary's structures. For each structure, the
    unknowns are its sill and its partial correlations with the variables before it.
    """
    check_secondary(variables[1:])
    shapes = [Structure("nugget", primary.nugget), *primary.continuous.structures]
    drifts = [variable.drift(options.trend) for variable in variables]
    blocks = [
        _JointContrasts(variables, drifts, rows, shapes, options)
        for rows in choose_blocks(variables[0].points, _BLOCK_DATA // len(variables), _MOST_BLOCKS)
    ]
    variances = np.array([variable.values.var() for variable in variables])
    sizes = variances / np.maximum(blocks[0].typical, 1e-100)[:, None]
    sizes[:, 0] = [shape.amplitude for shape in shapes]
    if not sizes[:, 0].any():  # constant data: the secondary variables have nothing to add
        return Coregionalisation.linear(shapes, sizes[:, None] * np.eye(len(variables)))
    each = len(variables) * (len(variables) + 1) // 2 - 1

    def deviance(position: Array) -> float:
        sills = _sills(position.reshape(len(shapes), each), sizes)
        return sum(block.deviance(sills) for block in blocks)

    starts = [[0.5] * each + [share] * each * (len(shapes) - 1) for share in (0.5, 0.7)]
    position = minimise(deviance, starts, [(0.0, 1.0)] * each * len(shapes), progress)
    return Coregionalisation.linear(shapes, _sills(position.reshape(len(shapes), each), sizes))


def _sills(position: Array, sizes: Array) -> Array:
    """(structures, variables, variables) sills from the unit box, through Cholesky factors."""
    count = sizes.shape[1]
    is_sill = np.concatenate([np.arange(row + 1) == 0 for row in range(1, count)])
    variances = sizes * np.column_stack([np.ones(len(sizes)), 10 ** (6 * position[:, is_sill] - 4)])
    factors = correlation_factor(MOST_CORRELATION * (2 * position[:, ~is_sill] - 1), count)
    factors *= np.sqrt(variances)[:, :, None]
    sills = factors @ factors.transpose(0, 2, 1)
    sills[:, 0, 0] = sizes[:, 0]
    return sills


class _JointContrasts:
    """Some primary data, and the data of each other variable that lie nearest to them."""

    def __init__(
        self,
        variables: Sequence[Variable],
        drifts: Sequence[Array],
        primary_rows: Array,
        shapes: Sequence[Structure],
        options: KrigingOptions,
    ) -> None:
        places = variables[0].points[primary_rows]
        rows = [primary_rows, *(_nearby(other.points, places) for other in variables[1:])]
        points = np.concatenate([v.points[r] for v, r in zip(variables, rows)])
        variable_of = np.repeat(np.arange(len(rows)), list(map(len, rows)))
        basis = linalg.block_diag(*(split_drift(d[r])[1] for d, r in zip(drifts, rows)))
        self._contrasts = np.concatenate([v.values[r] for v, r in zip(variables, rows)]) @ basis
        self._owner = variable_of[np.abs(basis).argmax(axis=0)]
        units = [assemble([shape], np.ones(1)) for shape in shapes]
        gammas = [options.semivariances(unit, points, points) for unit in units]
        self.typical = np.array([gamma.mean() for gamma in gammas])
        self._reduced = [-basis.T @ gamma @ basis for gamma in gammas]
        own, errors = basis[: len(primary_rows)], variables[0].errors
        self._errors = 0.0 if errors is None else own.T * errors[primary_rows] @ own

    def deviance(self, sills: Array) -> float:
        """−2·log-likelihood, less a constant."""
        pairs = np.ix_(self._owner, self._owner)
        covariance = np.sum(
            [sill[pairs] * part for sill, part in zip(sills, self._reduced)], axis=0
        )
        covariance += self._errors
        covariance[np.diag_indices(len(covariance))] *= 1 + 1e-8
        return math.fsum(gaussian_terms(covariance, self._contrasts))


def nearby_rows(ranked: Array, count: int) -> Array:
    """From (places, ranks) nearest rows: `count` rows, all the nearest ones first."""
    ranked = ranked.T.ravel()
    return ranked[np.sort(np.unique(ranked, return_index=True)[1])][:count]


def _nearby(points: Array, places: Array) -> Array:
    """The nearest point to each place, topped up with second and third nearest to at least 20."""
    ranked = NeighborSearch(points).nearest(places, min(3, len(points)))
    return nearby_rows(ranked, max(len(places), 20))


def check_secondary(secondary: Sequence[Variable]) -> None:
    """Refuse secondary variables that no model can be fitted to."""
    if len(secondary) > MAX_SECONDARY:
        raise KarizError(
            tr("The automatic fit takes at most {limit} secondary fields.", limit=MAX_SECONDARY)
        )
    for variable in secondary:
        if is_constant(variable.values):
            raise KarizError(
                tr("“{name}” has the same value everywhere. Leave it out.", name=variable.name)
            )
