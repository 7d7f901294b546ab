"""The automatic fit for cokriging: a linear model of coregionalisation, valid by construction."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, group_rows
from ..drift import residuals
from ..errors import KarizError
from ..messages import tr
from ..progress import SILENT, Progress
from ..science import distance
from ..variogram.cloud import Cloud, Metric, subset
from ..variogram.coregionalisation import Coregionalisation
from ..variogram.model import Structure, Variogram
from ..variogram.sample import Lags, SampleVariogram
from ..variogram.search import assemble, is_constant
from .automatic import automatic_fits
from .data import KrigingOptions, Variable

_MOST_CORRELATION = 0.98
"""Keeps a secondary variable that copies the primary from making the system singular."""


@dataclass(frozen=True)
class PairSample:
    """The sample variogram of two variables, or of one with itself.

    Variables that share too few places have a `pseudo` cross-variogram, which is known only up to
    a constant.
    """

    first: int
    second: int
    sample: SampleVariogram
    pseudo: bool


def pair_samples(variables: Sequence[Variable], options: KrigingOptions) -> list[PairSample]:
    """Every direct and cross sample variogram, of the residuals from the drift."""
    detrended = [Variable(v.points, residuals(v.values, v.drift(options.trend))) for v in variables]
    lags = lags_for(variables[0].points, options.metric)
    return [
        PairSample(i, j, *_cross_sample(detrended[i], detrended[j], lags, options.metric))
        for i, j in itertools.combinations_with_replacement(range(len(variables)), 2)
    ]


def lags_for(points: Array, metric: Metric | None) -> Lags:
    """The default lags, also where distances are not straight."""
    if metric is None:
        return Lags.choose(points)
    lags = metric(points, points)
    return Lags.choose(np.outer(np.linspace(0, 1, len(points)), [lags[np.isfinite(lags)].max(), 0]))


def fit_coregionalisation(
    variables: Sequence[Variable],
    options: KrigingOptions,
    primary: Variogram | None = None,
    progress: Progress = SILENT,
) -> Coregionalisation:
    """Extend the primary variable's model (unset: its automatic one) to all the variables.

    Every variable gets the primary's structures and a nugget. Their matrices of sills are fitted
    by weighted least squares among the positive semidefinite ones, then scaled so that the
    primary keeps its own model.
    """
    for variable in variables[1:]:
        if is_constant(variable.values):
            raise KarizError(
                tr("“{name}” has the same value everywhere. Leave it out.", name=variable.name)
            )
    primary = primary or automatic_fits(variables[0], options, progress=progress)[0].model
    structures = [Structure("nugget", primary.nugget), *primary.continuous.structures]
    spreads = np.array([float(variable.values.std()) or 1.0 for variable in variables])
    sills = _fit_sills(structures, pair_samples(variables, options), spreads, progress)
    for matrix, structure in zip(sills, structures):
        factor = np.sqrt(structure.amplitude / matrix[0, 0]) if matrix[0, 0] > 0 else 0.0
        matrix[0] *= factor
        matrix[:, 0] *= factor
        matrix[0, 0] = structure.amplitude
    return Coregionalisation.linear(structures, sills)


def _fit_sills(
    structures: Sequence[Structure], pairs: Sequence[PairSample], spreads: Array, progress: Progress
) -> Array:
    """Projected gradient descent on standardised variables, in the manner of Goulard and Voltz."""
    count, shapes = len(spreads), len(structures)
    units = np.array([_unit(structure, pairs[0].sample) for structure in structures])
    gram, target = np.zeros((shapes, shapes, count, count)), np.zeros((shapes, count, count))
    for pair in (pair for pair in pairs if len(pair.sample)):
        i, j, curve = pair.first, pair.second, pair.sample.curve()
        weights = curve.weights / curve.weights.sum()
        design = np.array([curve.response(_with_unit_sill(s)) for s in structures]) / units[:, None]
        if pair.pseudo:
            design -= (design @ weights)[:, None]
        gram[..., i, j] = gram[..., j, i] = (design * weights) @ design.T
        target[:, i, j] = target[:, j, i] = (
            (design * weights) @ curve.gamma / spreads[i] / spreads[j]
        )
    step = 1 / np.linalg.eigvalsh(gram.transpose(2, 3, 0, 1)).max()
    sills = ahead = np.zeros_like(target)
    for turn in range(600):
        progress.check()
        moved = _nearest_valid(ahead - step * (np.einsum("stij,tij->sij", gram, ahead) - target))
        sills, ahead = moved, moved + turn / (turn + 3) * (moved - sills)
    sills = sills * np.where(np.eye(count), 1.0, _MOST_CORRELATION)
    sills[0] += 1e-4 * np.eye(count)
    return sills / units[:, None, None] * np.outer(spreads, spreads)


def _with_unit_sill(structure: Structure) -> Structure:
    return assemble([structure], np.ones(1)).structures[0]


def _unit(structure: Structure, sample: SampleVariogram) -> float:
    """A structure's typical size at the sampled lags, which evens out the steps of the descent."""
    curve = sample.curve()
    squares = curve.response(_with_unit_sill(structure)) ** 2
    return float(np.sqrt(np.average(squares, weights=curve.weights)))


def _nearest_valid(sills: Array) -> Array:
    values, vectors = np.linalg.eigh(sills)
    return (vectors * np.maximum(values, 0)[:, None, :]) @ vectors.transpose(0, 2, 1)


def _cross_sample(
    one: Variable, two: Variable, lags: Lags, metric: Metric | None
) -> tuple[SampleVariogram, bool]:
    place = group_rows(np.concatenate([one.points, two.points]))[1][len(one.points) :]
    shared = np.flatnonzero(place < len(one.points))
    if len(shared) >= min(30, 0.6 * len(one.points)):
        cloud = Cloud.of(two.points[shared], one.values[place[shared]], two.values[shared], metric)
        return cloud.binned(lags), False
    left, right = subset(len(one.points), 700), subset(len(two.points), 700)
    lag = (metric or distance.cdist)(one.points[left], two.points[right]).ravel()
    first, second = np.repeat(left, len(right)), np.tile(right, len(left))
    gamma = -one.values[first] * two.values[second]
    offset = two.points[second] - one.points[first]
    return Cloud(first, second, offset, lag, gamma, np.ones(len(lag))).binned(lags), True
