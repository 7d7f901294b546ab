"""The normal-score transform and its variogram, with the uncertainty of both.

Three things are unknown: the variogram of the normal scores; the field's mean and sill, since a
few correlated samples need not show the whole histogram; and the histogram's shape.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..kriging import Estimator, EstimatorSettings, PointSupports, Variable
from ..kriging.priors import primary_model
from ..runtime.arrays import Array, subset
from ..runtime.progress import SILENT, Progress
from ..runtime.science import linalg, optimize, special
from ..statistics.constancy import is_constant
from ..statistics.distribution import Distribution, normal_scores
from ..statistics.transforms import Transform
from ..variogram.likelihood import choose_blocks, gaussian_terms
from ..variogram.model import Structure, Variogram
from .data import Conditioning
from .local_variance import ProportionalEffect
from .sequential import unit_sill

_WHOLE_MATRIX = 1000
"""Up to so many samples, one factorisation of their covariances takes well under a second."""
_JITTER = 1e-8


@dataclass(frozen=True)
class Candidate:
    """A variogram with a sill of 1, with the kriged mean and the sill of the scores under it."""

    model: Variogram
    mean: float
    mean_variance: float  # per unit of sill
    sill: float
    squares: Array  # the squared leave-one-out z-scores, of at most 1,000 samples


@dataclass(frozen=True)
class Histogram:
    """One realisation's normal-score transform (Gaussian anamorphosis)."""

    codes: Array  # (n,): the samples in that field
    mean: float
    deviation: float
    distribution: Distribution

    def values(self, codes: Array) -> Array:
        """Back-transform standard normal codes to the unit of the samples."""
        return self.distribution.quantile(special.ndtr(self.mean + self.deviation * codes))

    def share_below(self, values: Array) -> Array:
        """The chance of being at or below values within the data, far from every sample."""
        scores = special.ndtri(self.distribution.share_below(values))
        return special.ndtr((scores - self.mean) / self.deviation)


class ScoreModel:
    """The normal scores of the samples, with the variograms that their likelihood allows.

    With `like`, the variograms are those of that model, and are not fitted again.
    """

    def __init__(
        self, data: Conditioning, progress: Progress = SILENT, like: ScoreModel | None = None
    ) -> None:
        self.data, self._progress = data, progress
        self.scores = normal_scores(data.points, data.values, data.weights)
        self._order = np.argsort(self.scores)
        self._candidates: dict[Variogram, Candidate] = {}
        self._like = like
        self._estimator: Estimator | None = like._estimator if like else None
        if like is None and len(data.values) > 2 and not is_constant(data.values):
            supports = PointSupports(Variable(data.points, self.scores))
            settings = EstimatorSettings(transform=Transform.NONE, weigh_trend=False, robust=False)
            self._estimator = Estimator(supports, settings).fit(self.scores, progress=progress)

    def model_at(self, position: float) -> Variogram:
        """The variogram at a position in [0, 1): each takes up its own likelihood's share."""
        if self._estimator is None:
            return Variogram.of(nugget=1.0)
        return primary_model(self._estimator.draw(np.array([position]))[0].model)

    @cached_property
    def typical(self) -> list[Variogram]:
        """Nine evenly spread draws, each with a sill of 1."""
        return [unit_sill(self.model_at((index + 0.5) / 9)) for index in range(9)]

    @cached_property
    def best(self) -> Variogram:
        """The likeliest variogram for scores of mean 0 and sill 1, so that none is rescaled."""
        if self._like:
            return self._like.best
        blocks = choose_blocks(self.data.points, 150, 6)

        def deviance(model: Variogram) -> float:
            self._progress.check()
            return sum(
                sum(gaussian_terms(_covariance(model, self.data.points[rows]), self.scores[rows]))
                for rows in blocks
            )

        start = min(dict.fromkeys(self.typical), key=deviance)
        if not start.continuous.structures:
            return start
        found = optimize.minimize(
            lambda shifts: deviance(shifted(start, *np.clip(shifts, -3, 3))),
            np.zeros(2),
            method="Nelder-Mead",  # which takes no bounds before SciPy 1.7
            options={
                "initial_simplex": [[0, 0], [-0.7, 0], [0, 0.7]],
                "xatol": 0.05,
                "fatol": 0.02,
            },
        )
        return shifted(start, *np.clip(found.x, -3, 3))

    @cached_property
    def proportional_effect(self) -> ProportionalEffect | None:
        """The local variance of the scores; None if the samples show it to be uniform."""
        rows, data = subset(len(self.scores), _WHOLE_MATRIX), self.data
        squares = self._completed(self.best).squares
        return ProportionalEffect.of(data.points[rows], data.weights[rows], squares)

    @property
    def spread(self) -> ProportionalEffect | None:
        """The released name of `proportional_effect`."""
        return self.proportional_effect

    def candidate(self, position: float) -> Candidate:
        """The variogram at a position in [0, 1), ready to draw histograms with."""
        drawn = self.model_at(position)
        if drawn not in self._candidates:
            self._candidates[drawn] = self._completed(drawn)
        return self._candidates[drawn]

    def histogram(self, candidate: Candidate, random: np.random.Generator) -> Histogram:
        """Draw a transform: a sill from its scaled inverse χ², a mean given it, and a shape."""
        others = len(self.scores) - 1
        deviation = math.sqrt(candidate.sill * others / random.chisquare(others))
        mean = candidate.mean + deviation * math.sqrt(candidate.mean_variance) * random.normal()
        rising, scores = self._reshaped(random), np.empty(len(self.scores))
        scores[self._order] = rising
        distribution = self.data.distribution.with_scores(rising)
        return Histogram((scores - mean) / deviation, mean, deviation, distribution)

    def _reshaped(self, random: np.random.Generator) -> Array:
        """Other rising scores that the ranks allow, with the mean and the spread of the usual ones.

        The gaps between the shares of random samples are exponential. What they do to the mean and
        the spread is taken out again, as those are drawn already: in a normal sample, the shape is
        independent of both.
        """
        weights, usual = self.data.weights[self._order], self.scores[self._order]
        padded = np.concatenate([weights[:1], weights, weights[-1:]])
        shares = np.cumsum((padded[1:] + padded[:-1]) * random.standard_exponential(len(usual) + 1))
        drawn = special.ndtri((shares[:-1] / shares[-1]).clip(1e-12, 1 - 1e-12))
        drawn -= weights @ drawn
        centre = weights @ usual
        return centre + drawn * math.sqrt(weights @ (usual - centre) ** 2 / (weights @ drawn**2))

    def _completed(self, drawn: Variogram) -> Candidate:
        """Add the kriged mean and its variance (for very many samples, the declustered one's).

        The sill is declustered like the histogram. Samples often crowd where values vary most, and
        would set the spread of the whole map: so their leave-one-out errors count by their weights.
        """
        model, rows = unit_sill(drawn), subset(len(self.scores), _WHOLE_MATRIX)
        weights = self.data.weights[rows] / self.data.weights[rows].sum()
        precision = precision_of(model, self.data.points[rows])
        if len(rows) == len(self.scores):
            variance = 1 / precision.sum()
            mean = variance * precision.sum(axis=0) @ self.scores
        else:
            variance = (
                weights @ _covariance(model, self.data.points[rows]) @ weights - weights @ weights
            )
            variance += self.data.weights @ self.data.weights
            mean = self.data.weights @ self.scores
        squares = (precision @ (self.scores[rows] - mean)) ** 2 / np.diagonal(precision)
        sill = drawn.sill * (weights @ squares) / squares.mean()
        return Candidate(model, float(mean), float(variance), float(sill), squares)


def precision_of(model: Variogram, points: Array) -> Array:
    """The inverse of the covariances between (n, 2) points, for a model of sill 1."""
    return linalg.inv(_covariance(model, points), overwrite_a=True, check_finite=False)


def _covariance(model: Variogram, points: Array) -> Array:
    return 1 - model.between(points, points) + _JITTER * np.eye(len(points))


def shifted(model: Variogram, reach: float, nugget: float) -> Variogram:
    """Multiply a unit-sill model's ranges by exp(reach), and its nugget's odds by exp(nugget)."""
    if not model.continuous.structures:
        return model
    odds = model.nugget * math.exp(nugget)
    total = odds + model.continuous.sill
    structures: list[Structure] = [
        replace(part, amplitude=part.amplitude / total, scale=part.scale * math.exp(reach))
        for part in model.continuous.structures
    ]
    return Variogram.of(*structures, nugget=odds / total)
