"""One variogram for all the times of a series, averaged over the models that fit it.

Each time is divided by its own spread, and the times are pooled into one scatter matrix, on which
any model's restricted likelihood costs the same however long the series is. A gauge's
peculiarities come back at every time, so the whole series is weighed as a single sample.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace

import numpy as np

from ..geometry.neighbors import spatial_order
from ..kriging.system import KrigingSystem
from ..runtime.arrays import Array, subset
from ..runtime.progress import SILENT, Progress
from ..variogram.model import Structure, Variogram
from .gaps import expected_scatter, solve_gaps

# (scale over the network's diameter, shape): from local showers to fronts wider than the network
_CURVES = ((0.1, 1.0), (0.3, 1.0), (2.0, 1.0), (2.0, 0.6), (0.4, 1.5))
# (azimuth, ratio, prior weight): half the prior is on isotropy
_AXES = ((0.0, 1.0, 4.0), *((azimuth, 0.55, 1.0) for azimuth in (0.0, 45.0, 90.0, 135.0)))
_NUGGETS = (0.01, 0.04, 0.12, 0.35)  # never zero: gauges side by side do not agree
_SLOPES = (0.0, 0.01, 0.1, 1.0)  # from a covariate that says nothing to one that rules
_STRUCTURES = 5  # more change no score, and make the model text unreadable
_TIMES = 400  # a scatter matrix is steady well before this
_BLOCK = 60  # gauges whose likelihood is taken together: the far ones say little of the weights
_MOST_BLOCKS = 8  # 480 gauges settle a model
_NOISIEST = 10.0  # times the usual nugget: even the worst gauge is still heard
_PRIOR_TIMES = 20  # a gauge's own noise counts once it rests on more times than this


@dataclass(frozen=True)
class SeriesModel:
    """A variogram, and the variance of the slope on each standardised covariate at one time.

    An infinite `slopes` is the usual external drift; a finite one shrinks the slope towards zero.
    `noise` (gauges,) is how much each gauge's own nugget differs from the variogram's.
    """

    variogram: Variogram
    slopes: float = math.inf
    noise: Array | float = 0.0

    def system(self, points: Array, covariates: Array) -> KrigingSystem:
        """Build the kriging system of (n, 2) gauges, with (n, k) standardised covariates."""
        covariance = self.shared(covariates, covariates) - self.variogram.between(points, points)
        covariance[np.diag_indices(len(points))] += self.noise
        return KrigingSystem(covariance, self.drift(covariates))

    def shared(self, first: Array, second: Array) -> Array:
        """The covariance that the slopes give two sets of covariates."""
        return (0.0 if math.isinf(self.slopes) else self.slopes) * first @ second.T

    def own(self, covariates: Array) -> Array:
        """The variance that the slopes give each row of covariates."""
        return (0.0 if math.isinf(self.slopes) else self.slopes) * np.square(covariates).sum(axis=1)

    def drift(self, covariates: Array) -> Array:
        """A constant, and the covariates if their slopes are free."""
        free = covariates if math.isinf(self.slopes) else covariates[:, :0]
        return np.column_stack([np.ones(len(covariates)), free])


def fit_series_model(
    points: Array,
    values: Array,
    covariates: Array,
    average: bool = True,
    progress: Progress = SILENT,
) -> SeriesModel:
    """Fit a model of sill 1 to (n, times) values with gaps. `average` off takes the likeliest."""
    diameter = math.hypot(*np.ptp(points, axis=0)) or 1.0
    pilot = Variogram.of(Structure("exponential", 0.9, diameter / 2), nugget=0.1)
    scatter = _scatter(SeriesModel(pilot, 0.0).system(points, covariates), values)
    if scatter is None:
        return SeriesModel(pilot, 0.0)
    shapes = [
        Structure(
            "exponential" if shape == 1 else "stable",
            1.0,
            scale * diameter / math.sqrt(ratio),
            shape,
            azimuth=azimuth,
            ratio=ratio,
        )
        for (azimuth, ratio, _), (scale, shape) in itertools.product(_AXES, _CURVES)
    ]
    slopes = np.array(_SLOPES if covariates.shape[1] else _SLOPES[:1])
    likelihood, sizes = _likelihoods(shapes, slopes, points, covariates, scatter, progress)
    prior = np.repeat([weight for *_, weight in _AXES], len(_CURVES))[:, None, None]
    weights = prior * np.exp(likelihood - likelihood.max())
    if not average:
        weights = np.arange(weights.size).reshape(weights.shape) == weights.argmax()
    model = _blended(shapes, slopes, weights * sizes)
    return replace(model, noise=_noise(model, points, values, covariates)) if average else model


def _noise(model: SeriesModel, points: Array, values: Array, covariates: Array) -> Array:
    """Give a larger nugget, and so less weight, to a gauge that often disagrees with the others.

    This is one step towards the most likely nuggets. More steps would put real local climate down
    to noise.
    """
    system = model.system(points, covariates)
    scatter, precision = _scatter(system, values), system.precision()
    if scatter is None:
        return np.zeros(len(points))
    squares = np.einsum("ij,ji->i", precision @ scatter, precision) / np.diagonal(precision)
    known, filled = np.isfinite(values), np.nan_to_num(values)
    times, level = known.sum(axis=1), filled.sum(axis=0) / np.maximum(known.sum(axis=0), 1)
    # Wet gauges err more. Were that held against them, every estimate would come out too dry.
    squares /= (filled.sum(axis=1) + level.mean()) / (known @ level + level.mean())
    excess = np.minimum(squares / squares.mean(), _NOISIEST) - 1
    return model.variogram.nugget * excess * times / (times + _PRIOR_TIMES)


def _scatter(system: KrigingSystem, values: Array) -> Array | None:
    """The mean z·zᵀ of the times, each scaled to the pilot model; gaps enter by expectation."""
    known = np.isfinite(values)
    highest, lowest = (np.where(known, values, end) for end in (-np.inf, np.inf))
    telling = np.flatnonzero((known.sum(axis=0) >= 3) & (highest.max(axis=0) > lowest.min(axis=0)))
    if not len(telling):
        return None
    values = values[:, telling[subset(len(telling), _TIMES)]]
    solved = solve_gaps(system, values[None])
    scaled = solved.filled[0] / np.sqrt(solved.misfit[0] / solved.degrees_of_freedom)
    scatter = expected_scatter(system, scaled, np.isfinite(values))
    return scatter if np.isfinite(scatter).all() else None


def _likelihoods(
    shapes: list[Structure],
    slopes: Array,
    points: Array,
    covariates: Array,
    scatter: Array,
    progress: Progress,
) -> tuple[Array, Array]:
    """For (shapes, nuggets, slopes): the restricted log-likelihood, and the best overall size."""
    blocks = np.array_split(spatial_order(points), math.ceil(len(points) / _BLOCK))
    blocks = [blocks[index] for index in subset(len(blocks), _MOST_BLOCKS)]
    misfit, volume = np.zeros((2, len(shapes), len(_NUGGETS), len(slopes)))
    nuggets = np.array(_NUGGETS)[:, None, None, None]
    for rows, (index, shape) in itertools.product(blocks, enumerate(shapes)):
        progress.check()
        correlation = 1 - Variogram.of(shape).between(points[rows], points[rows])
        covariance = (1 - nuggets) * correlation + nuggets * np.eye(len(rows))
        covariance = covariance + slopes[:, None, None] * (covariates[rows] @ covariates[rows].T)
        inverse, block = np.linalg.inv(covariance), scatter[np.ix_(rows, rows)]
        pull = inverse.sum(axis=-1)
        total = pull.sum(axis=-1)
        misfit[index] += (inverse * block).sum((-2, -1)) - (pull @ block * pull).sum(-1) / total
        volume[index] += np.linalg.slogdet(covariance)[1] + np.log(total)
    contrasts = sum(len(rows) - 1 for rows in blocks)
    return -(contrasts * np.log(misfit) + volume) / 2, misfit / contrasts


def _blended(shapes: list[Structure], slopes: Array, sizes: Array) -> SeriesModel:
    """The sum of the models with their (shapes, nuggets, slopes) sizes, cut to a few structures."""
    kept = np.argsort(-sizes.sum(axis=(1, 2)), kind="stable")[:_STRUCTURES]
    kept = kept[sizes[kept].sum(axis=(1, 2)) > 0.01 * sizes.sum()]
    shares = sizes[kept] / sizes[kept].sum()
    nuggets = np.array(_NUGGETS)
    amplitudes = (shares.sum(axis=2) @ (1 - nuggets)).tolist()
    structures = [replace(shapes[row], amplitude=size) for row, size in zip(kept, amplitudes)]
    nugget = float(shares.sum(axis=(0, 2)) @ nuggets)
    return SeriesModel(
        Variogram.of(*structures, nugget=nugget), float(shares.sum(axis=(0, 1)) @ slopes)
    )
