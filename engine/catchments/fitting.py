"""The point variogram, worked back from the values of catchments."""

from __future__ import annotations

import copy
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
from ..variogram.likelihood import Likelihood, block_pairs
from ..variogram.model import Structure, Variogram
from ..variogram.search import Fit, best_fits, template
from .discretisation import Lattice, discretise
from .gauged import GaugedCatchments
from .regularise import SQUARE_KM, PairHistograms, Regulariser

KINDS = ("exponential", "skoien", "power")
OTHER_KINDS = ("spherical", "gaussian", "matern")
"""Fitted only when asked for: with few gauges they win by chance, and understate the errors."""


class GaugePairs:
    """Pairs of gauges, in classes of like distance and areas.

    `values` is (n,), or (n, times) with NaN for gaps; the pairs of all times are then pooled.
    With many gauges, only the pairs within some blocks of them are used.
    """

    def __init__(
        self, gauges: GaugedCatchments, values: Array, progress: Progress = SILENT
    ) -> None:
        self._gauges, self._blocks = gauges, gauges.blocks
        self._histograms = PairHistograms(gauges.supports, self._blocks, progress)
        self.first, self.second = block_pairs(self._blocks)
        self.lags = np.hypot(*(gauges.centroids[self.first] - gauges.centroids[self.second]).T)
        self._class = self._classes()
        self._observe(values, gauges.errors)

    def with_values(self, values: Array, errors: Array) -> GaugePairs:
        """The same pairs with other values and (n,) error variances.

        A NaN is left out, and so is a value with an infinite error.
        """
        pairs = copy.copy(self)
        ignored = np.isinf(errors)
        pairs._observe(np.where(ignored, np.nan, values), np.where(ignored, 0.0, errors))
        return pairs

    def fit(
        self, kinds: Sequence[str] = KINDS, reml: bool = True, progress: Progress = SILENT
    ) -> list[Fit]:
        """A fit for each kind of model, with the lowest AIC first."""
        return self._fits(kinds, self._values if reml else None, progress)

    def _fits(self, kinds: Sequence[str], values: Array | None, progress: Progress) -> list[Fit]:
        """By the likelihood of `values`; with none, by least squares."""
        if values is not None:
            data = values, self._gauges.drift, self._blocks, self._histograms
            likelihood = Likelihood(*data, self.curve.ranges, self._errors)

        def fit_from(start: Variogram) -> Fit:
            if values is None:
                return fit_curve(self.curve, start, progress=progress)
            fit = likelihood.fit(start, progress=progress)
            return replace(fit, sse=self.curve.sse(fit.model))

        def fit_kind(kind: str) -> Fit:
            # Gauging errors between near-identical catchments would pass for a huge nugget.
            return min(
                map(fit_from, (template(kind), template("error", kind))), key=lambda f: f.aic
            )

        return best_fits(fit_kind, kinds, self._values, progress)

    def _observe(self, values: Array, errors: Array) -> None:
        gauges, self._values, self._errors = self._gauges, values, errors
        self.gamma, self._shared = self._observed()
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

    def _observed(self) -> tuple[Array, Array]:
        """Each pair's mean half squared difference, less its errors; and its number of times."""
        values = np.array(self._values, dtype=float)
        if values.ndim == 1:
            known = np.isfinite(values)
            values[known] = residuals(values[known], self._gauges.drift[known])
        sums, counts = pooled_differences(values.reshape(len(values), -1))
        pair = self.first, self.second
        noise = (self._errors[self.first] + self._errors[self.second]) / 2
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
    squares = discretise([rectangle(x, 0, x + side, side) for x in (0.0, *lags)], lattice)
    covariances = Regulariser(model).covariances(squares[0], squares)
    return np.maximum(covariances[0] - covariances[1:], 0.0) + model.error


def area_curves(gauges: GaugedCatchments, model: Variogram) -> tuple[Array, dict[str, Array]]:
    """Distances, and the model at round areas from the smallest gauged one to the largest."""
    lags = np.linspace(0, 0.9, 31)[1:] ** 2 * gauges.diameter
    spaced = np.geomspace(gauges.areas.min(), gauges.areas.max(), 4)
    areas = sorted({float(f"{area:.1g}") for area in spaced})
    return lags, {f"{a / SQUARE_KM:g} km²": regularised_curve(model, a, lags) for a in areas}
