"""The point variogram, worked back from the values of catchments."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geometry.polygons import rectangle
from ..runtime.arrays import Array, group_rows
from ..runtime.progress import SILENT, Progress
from ..statistics.drift import residuals
from ..variogram.cloud import pooled_differences
from ..variogram.least_squares import Curve, fit_curve
from ..variogram.likelihood import Likelihood, block_pairs, choose_blocks
from ..variogram.model import Structure, Variogram
from ..variogram.search import Fit, best_fits, template
from .gauged import GaugedCatchments
from .regularise import SQUARE_KM, PairHistograms, Regulariser
from .support import Lattice, support_of

KINDS = ("exponential", "skoien", "power")
OTHER_KINDS = ("spherical", "gaussian", "matern")
"""Fitted only when asked for: with few gauges they win by chance, and understate the errors."""
_BLOCK_SIZE, _MOST_BLOCKS = 64, 10


class GaugePairs:
    """Pairs of gauges, in classes of like distance and areas.

    `values` is (n,), or (n, times) with NaN for gaps; the pairs of all times are then pooled.
    With many gauges, only the pairs within some blocks of them are used.
    """

    def __init__(
        self, gauges: GaugedCatchments, values: Array, progress: Progress = SILENT
    ) -> None:
        self._gauges, self._values = gauges, values
        self._blocks = choose_blocks(gauges.centroids, _BLOCK_SIZE, _MOST_BLOCKS)
        self._histograms = PairHistograms(gauges.supports, self._blocks, progress)
        self.first, self.second = block_pairs(self._blocks)
        self.lags = np.hypot(*(gauges.centroids[self.first] - gauges.centroids[self.second]).T)
        self.gamma, self._shared = self._observed()
        self._class = self._classes()
        self._kept = np.bincount(self._class, self._shared) > 0
        self.pairs = np.bincount(self._class, self._shared)[self._kept]
        self.distance = self._class_means(self.lags)
        # The analogue of the weights N/h² that suit a point variogram.
        reach = self._response(Structure("linear", 1.0))
        self.curve = Curve(
            self._class_means(self.gamma),
            self.pairs / np.maximum(reach, 0.1 * np.median(reach)) ** 2,
            self._response,
            (math.sqrt(np.quantile(gauges.areas, 0.1)), 3 * gauges.diameter),
        )

    def fit(
        self, kinds: Sequence[str] = KINDS, reml: bool = True, progress: Progress = SILENT
    ) -> list[Fit]:
        """A fit for each kind of model, with the lowest AIC first."""
        gauges = self._gauges
        if reml:
            likelihood = Likelihood(
                self._values,
                gauges.drift,
                self._blocks,
                self._histograms,
                self.curve.ranges,
                gauges.errors,
            )

        def fit_from(start: Variogram) -> Fit:
            if not reml:
                return fit_curve(self.curve, start, progress=progress)
            fit = likelihood.fit(start, progress=progress)
            return replace(fit, sse=self.curve.sse(fit.model))

        def fit_kind(kind: str) -> Fit:
            # Gauging errors between near-identical catchments would pass for a huge nugget.
            return min(
                map(fit_from, (template(kind), template("error", kind))), key=lambda f: f.aic
            )

        return best_fits(fit_kind, kinds, self._values, progress)

    def _observed(self) -> tuple[Array, Array]:
        """Each pair's mean half squared difference, less its errors; and its number of times."""
        gauges = self._gauges
        values = self._values if self._values.ndim == 2 else residuals(self._values, gauges.drift)
        sums, counts = pooled_differences(values.reshape(len(gauges), -1))
        pair = self.first, self.second
        noise = (gauges.errors[self.first] + gauges.errors[self.second]) / 2
        return sums[pair] / np.maximum(counts[pair], 1) - noise, counts[pair]

    def _classes(self) -> Array:
        areas = np.sort(self._gauges.areas[np.array([self.first, self.second])], axis=0)
        lags = np.maximum(self.lags, self._gauges.diameter / 100)
        keys = np.column_stack([3 * np.log10(lags), *np.log10(areas / SQUARE_KM)])
        return group_rows(np.floor(keys).astype(int))[1]

    def _class_means(self, values: Array) -> Array:
        return np.bincount(self._class, values * self._shared)[self._kept] / self.pairs

    def _response(self, structure: Structure) -> Array:
        return self._class_means(self._histograms(structure))


def regularised_curve(model: Variogram, area: float, lags: Array) -> Array:
    """The semivariance between two squares of that area (m²), at each distance eastwards."""
    side = math.sqrt(area)
    lattice = Lattice(0.0, side, side / 32)
    squares = [support_of(rectangle(x, 0, x + side, side), lattice) for x in (0.0, *lags)]
    covariances = Regulariser(model).covariances(squares[0], squares)
    return np.maximum(covariances[0] - covariances[1:], 0.0) + model.error


def area_curves(gauges: GaugedCatchments, model: Variogram) -> tuple[Array, dict[str, Array]]:
    """Distances, and the model at round areas from the smallest gauged one to the largest."""
    lags = np.linspace(0, 0.9, 31)[1:] ** 2 * gauges.diameter
    spaced = np.geomspace(gauges.areas.min(), gauges.areas.max(), 4)
    areas = sorted({float(f"{area:.1g}") for area in spaced})
    return lags, {f"{a / SQUARE_KM:g} km²": regularised_curve(model, a, lags) for a in areas}
