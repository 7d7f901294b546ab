"""The indicator variograms of all thresholds, as one family that varies smoothly.

An indicator holds too little to fit a variogram alone, least of all near the extremes. The family
starts from the variogram of the normal scores, which uses every value in full: if two scores have
the correlation ρ, their indicators at the median have (2/π)·arcsin ρ. One more parameter, the
tilt, lets high values be more continuous than low ones, or less.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array, subset
from ..runtime.progress import Progress
from ..runtime.science import special
from ..variogram.model import Structure, Variogram
from .scores import ScoreModel, precision_of, shifted
from .sequential import unit_sill

KINDS = ("spherical", "exponential")
"""An indicator is never smooth, so its variogram is linear at the origin."""
_TILTS = (-0.8, -0.4, 0.4, 0.8)
"""The change of log range per unit of score. The outer deciles' ranges differ 3 or 8 times."""
_LEAST_EVIDENCE = 2.0
"""Standard errors by which a tilt must improve the leave-one-out probabilities."""
_TESTED = 500
"""Samples that choose the tilt: a few dozen factorisations of that size take under a second."""
_FURTHEST_LEVEL = 1.65
"""Beyond the 5th and 95th percentiles, too few samples are left to show a trend."""


class IndicatorFamily:
    """Indicator variograms for (k,) declustered `shares` and their (k, n) `indicators`.

    With `common`, all thresholds have the median's model. `like` gives the tilt in place of a fit.
    """

    def __init__(
        self,
        fitted: ScoreModel,
        shares: Array,
        indicators: Array,
        common: bool,
        progress: Progress,
        like: IndicatorFamily | None = None,
    ) -> None:
        self.fitted = fitted
        self._levels = special.ndtri(shares.clip(1e-9, 1 - 1e-9)).clip(
            -_FURTHEST_LEVEL, _FURTHEST_LEVEL
        )
        self._diameter = float(np.hypot(*np.ptp(fitted.data.points, axis=0)))
        self._median = median_model(fitted.best, self._diameter)
        self.tilt: float = like.tilt if like else 0.0
        if not (like or common) and np.ptp(self._levels) > 0:
            self.tilt = self._best_tilt(indicators - shares[:, None], progress)

    @property
    def best(self) -> list[Variogram]:
        """The likeliest model of each threshold; one for all if they are alike."""
        levels = self._levels if self.tilt else [0.0]
        return [_tilted(self._median, self.tilt * level) for level in levels]

    def anchored(self, of_scores: Variogram) -> tuple[list[Variogram], Array | None]:
        """The family for another variogram of the scores, as the few models that are solved.

        With a tilt they are those of the outer thresholds. Each threshold's weights then lie
        between theirs, by the (k, 2) blend.
        """
        median, levels = median_model(of_scores, self._diameter), self._levels
        if not (self.tilt and np.ptp(levels)):
            return [median], None
        models = [_tilted(median, self.tilt * level) for level in levels[[0, -1]]]
        return models, _blend(levels).astype(np.float32)

    def _best_tilt(self, residuals: Array, progress: Progress) -> float:
        """The tilt with the best leave-one-out Brier score, if it clearly beats having none."""
        data = self.fitted.data
        rows = subset(len(data.values), _TESTED)

        def errors(shift: float) -> Array:
            progress.check()
            precision = precision_of(_tilted(self._median, shift), data.points[rows])
            return residuals[:, rows] @ precision / np.diagonal(precision)

        plain, blend = np.square(errors(0.0)).sum(axis=0), _blend(self._levels)
        best, most = 0.0, 0.0
        for tilt in _TILTS:
            low, high = (errors(tilt * level) for level in self._levels[[0, -1]])
            gains = plain - np.square(blend[:, :1] * low + blend[:, 1:] * high).sum(axis=0)
            if gains.mean() > max(most, _LEAST_EVIDENCE * gains.std() / math.sqrt(len(rows))):
                best, most = tilt, gains.mean()
        return best


def median_model(of_scores: Variogram, diameter: float) -> Variogram:
    """The nugget and one structure that best follow the median indicator of a Gaussian field."""
    of_scores = unit_sill(of_scores)
    if not of_scores.continuous.structures:
        return of_scores
    axes = max(of_scores.continuous.structures, key=lambda part: part.amplitude)
    lags = min(of_scores.range, diameter) * np.geomspace(0.02, 1, 24)
    wanted = 2 / math.pi * np.arcsin((1 - of_scores(lags)).clip(0, 1))
    ranges, fits = of_scores.range * np.geomspace(0.1, 2, 60), []
    for kind in KINDS:
        shape = Structure(kind, 1.0, azimuth=axes.azimuth, ratio=axes.ratio).with_range(1.0)
        curves = 1 - shape(lags / ranges[:, None])
        sills = (curves @ wanted / np.square(curves).sum(axis=1)).clip(0, 0.999)
        misfits = np.square(curves * sills[:, None] - wanted).sum(axis=1)
        row = misfits.argmin()
        structure = replace(shape.with_range(float(ranges[row])), amplitude=float(sills[row]))
        fits.append((misfits[row], Variogram.of(structure, nugget=1 - structure.amplitude)))
    return min(fits, key=lambda fit: fit[0])[1]


def _tilted(model: Variogram, shift: float) -> Variogram:
    return shifted(model, shift, -shift)


def _blend(levels: Array) -> Array:
    upper = (levels - levels[0]) / (levels[-1] - levels[0])
    return np.column_stack([1 - upper, upper])
