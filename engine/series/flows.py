"""Top-Kriging of flow series: one pooled variogram, and one solve for each pattern of gaps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..catchments.fitting import KINDS, GaugePairs
from ..catchments.gauged import GaugedCatchments
from ..catchments.topkriging import TopKriging
from ..geometry.polygons import Polygon
from ..kriging.system import KrigingSystem
from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import distance
from ..statistics.constancy import warn_if_constant
from ..statistics.estimates import nash_sutcliffe
from ..variogram.model import Variogram
from ..variogram.search import Fit
from .gaps import expected_scatter, gap_patterns, solve_gaps

MAX_GAUGES = 500
_TIE = 2.0
"""Points of AIC. A model with no sill gives large negative weights, so it must win clearly."""
_EM_ROUNDS = 2  # least squares starts so near that a third changes little


@dataclass(frozen=True)
class SeriesResult:
    """(targets, times) estimates, and (gauges, times) estimates of each gauge from the others."""

    gauges: GaugedCatchments
    pairs: GaugePairs
    fits: list[Fit]
    model: Variogram
    estimates: Array
    left_out: Array
    patterns: int


class SeriesPairs(GaugePairs):
    """Pairs of gauges with (gauges, times) values, whose likelihood is that of all the times."""

    def fit(
        self, kinds: Sequence[str] = KINDS, reml: bool = True, progress: Progress = SILENT
    ) -> list[Fit]:
        """Fit each kind of model by the EM algorithm, from least squares; the lowest AIC first."""
        fits = self._fits(kinds, None, progress.quiet())
        for _ in range(_EM_ROUNDS if reml and fits[0].model.sill else 0):
            fits = self._fits(kinds, self._complete_columns(fits[0].model, progress), progress)
        return fits

    def _complete_columns(self, model: Variogram, progress: Progress) -> Array:
        """Replace the times by a few columns without gaps that have their expected scatter."""
        count = max(map(len, self._blocks))
        columns = np.zeros((len(self._gauges), count))
        ends = np.cumsum([math.comb(len(rows), 2) for rows in self._blocks])[:-1]
        gamma = np.sum([self._histograms(structure) for structure in model.structures], axis=0)
        # The histograms' interpolation can leave a smooth model a trace short of being valid.
        for rows, part in zip(self._blocks, np.split(gamma + 1e-3 * gamma.mean(), ends)):
            values = self._values[rows]
            values = values[:, np.isfinite(values).sum(axis=0) > 1]  # each has its own mean
            covariance = -distance.squareform(part, checks=False)
            system = KrigingSystem(covariance, np.ones((len(rows), 1)))
            filled = solve_gaps(system, values[None], progress=progress.quiet()).filled[0]
            variances, axes = np.linalg.eigh(expected_scatter(system, filled, np.isfinite(values)))
            columns[rows, : len(rows)] = axes * np.sqrt(count * np.maximum(variances, 0))
        return columns


def krige_series(
    gauged: Sequence[Polygon],
    flows: Array,
    targets: Sequence[Polygon],
    model: Variogram | None = None,
    progress: Progress = SILENT,
) -> SeriesResult:
    """Top-Krige (gauges, times) `flows`, NaN for gaps. No estimate is negative unless a flow is."""
    if len(gauged) > MAX_GAUGES:
        raise KarizError(tr("At most {limit:,} gauges can be used.", limit=MAX_GAUGES))
    flows = check_array("flows", flows, (len(gauged), None), gaps=True)
    warn_if_constant(flows, progress)
    gauges = GaugedCatchments.of(gauged, progress=progress.part(0, 0.02))
    pairs = SeriesPairs(gauges, _relative(flows), progress.part(0.02, 0.05))
    fits = [] if model else pairs.fit(progress=progress.part(0.05, 0.1))
    fits.sort(key=lambda fit: fit.aic + _TIE * math.isinf(fit.model.sill))
    model = model or fits[0].model
    kriging = TopKriging(gauges, model, neighbors=0)
    rows = np.arange(len(gauges))
    kriging.prepare([rows], progress.part(0.1, 0.2))
    related = kriging.relate(targets, progress=progress.part(0.2, 0.4))
    system, known = kriging.system(rows), np.isfinite(flows)
    solved = solve_gaps(system, flows[None], rows, progress=progress.part(0.4, 1))
    estimates = system.weights(related.cross, related.drift) @ solved.filled[0]
    left_out = np.where(known, solved.estimate[0], np.nan)
    floor = 0.0 if np.nanmin(flows) >= 0 else -np.inf
    estimates, left_out = np.maximum(estimates, floor), np.maximum(left_out, floor)
    return SeriesResult(gauges, pairs, fits, model, estimates, left_out, len(gap_patterns(known)))


def series_scores(observed: Array, estimated: Array) -> tuple[int, float, float, float]:
    """Over the times that have both: their count, NSE, KGE (as of 2009), and bias in percent."""
    both = np.isfinite(observed + estimated)
    seen, guessed = observed[both], estimated[both]
    if len(seen) < 2 or not (np.ptp(seen) and np.ptp(guessed) and seen.mean()):
        return len(seen), nash_sutcliffe(seen, guessed), math.nan, math.nan
    parts = (
        np.corrcoef(seen, guessed)[0, 1],
        guessed.std() / seen.std(),
        guessed.mean() / seen.mean(),
    )
    return (
        len(seen),
        nash_sutcliffe(seen, guessed),
        1 - math.dist(parts, (1, 1, 1)),
        100 * (parts[2] - 1),
    )


def _relative(flows: Array) -> Array:
    """Each time over its mean size, so that a few floods do not decide the variogram."""
    size = np.nansum(np.abs(flows), axis=0) / np.maximum(np.isfinite(flows).sum(axis=0), 1)
    return flows / np.where(size > 0, size, 1.0)
