"""A map for each time of a rainfall series, made a few times and cells at once."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_points
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import chunks
from ..statistics.drift import Drift
from .gridded import ProductWeights
from .pooled import SeriesModel
from .rain_kriging import RainKriging, RainPlaces

_VALUES = 8_000_000  # cells times the times that are held at once
_PIECE = 500_000  # cells times gauges, or times the times, that are solved at once


@dataclass(frozen=True)
class RainMapper:
    """What a fitted series needs to estimate further points."""

    kriging: RainKriging
    model: SeriesModel
    weights: ProductWeights | None
    drift: Drift

    def maps(
        self,
        cells: Any,
        covariates: Mapping[str, Array] | None = None,
        gridded: Callable[[Array], Array] | None = None,
        progress: Progress = SILENT,
    ) -> Iterator[Array]:
        """Yield, for each time in order, the estimates at (m, 2) cells; NaN if no gauge reported.

        `covariates` are (m,) columns. `gridded(times)` gives the product's (m, times) values.
        """
        cells, rainfall = check_points("cells", cells), self.kriging.rainfall
        drift = self.drift.matrix(covariates or {}, len(cells))[:, 1:]
        spans = [
            np.arange(part.start, part.stop)
            for part in chunks(rainfall.shape[1], _VALUES // len(cells))
        ]
        read = gridded if self.weights else None
        means = _means(read, spans, progress.part(0, 0.1)) if read else np.zeros(len(cells))
        for times in spans:
            part = progress.part(0.1, 1).part(
                times[0] / rainfall.shape[1], (times[-1] + 1) / rainfall.shape[1]
            )
            wet = np.flatnonzero(np.isin(self.kriging.wet, times))
            product = (read(self.kriging.wet[wet]), means) if read and len(wet) else None
            estimates = iter(self._estimate(cells, drift, product, wet, part).T)
            for values in rainfall[:, times].T:
                dry = 0.0 if np.isfinite(values).any() else np.nan
                yield next(estimates) if (values > 0).any() else np.full(len(cells), dry)

    def _estimate(
        self,
        cells: Array,
        drift: Array,
        product: tuple[Array, Array] | None,
        wet: Array,
        progress: Progress,
    ) -> Array:
        gauges = self.kriging.points
        estimates = np.empty((len(cells), len(wet)), dtype=np.float32)
        size = max(_PIECE // max(len(gauges), len(wet)), 4 * len(gauges))
        for rows in chunks(len(cells) if len(wet) else 0, size):
            progress.update(rows.start / len(cells))
            semivariances = self.model.variogram.between(cells[rows], gauges)
            nothing = np.zeros(len(semivariances))
            values = (product[0][rows], product[1][rows]) if product else None
            places = RainPlaces(semivariances, nothing, drift[rows], nothing > 0, values)
            found = self.kriging.krige(self.model, self.weights, places, wet, progress.quiet())
            estimates[rows] = found[1].estimate
        return estimates


def _means(read: Callable[[Array], Array], spans: list[Array], progress: Progress) -> Array:
    """Average the product at each cell, over the times that have a value."""
    sums: Any = 0.0
    counts: Any = 0
    for done, times in enumerate(spans):
        progress.update(done / len(spans))
        values = read(times)
        sums = sums + np.nansum(values, axis=1)
        counts = counts + np.isfinite(values).sum(axis=1)
    return sums / np.where(counts > 0, counts, np.nan)
