"""Top-Kriging of flow series: one pooled variogram, and one solve for each pattern of gaps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..catchments.fitting import KINDS, GaugePairs
from ..catchments.gauged import GaugedCatchments
from ..catchments.regularise import SQUARE_KM
from ..catchments.topkriging import TopKriging
from ..geometry.polygons import Polygon, polygon_area
from ..kriging.system import KrigingSystem
from ..parsing.calendars import to_dates
from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import distance
from ..statistics.constancy import warn_if_constant
from ..statistics.estimates import nash_sutcliffe
from ..statistics.scoring import judge_count, judge_skill
from ..statistics.verdict import Verdict
from ..variogram.model import Variogram
from ..variogram.search import Fit
from .flow_bands import FlowBand
from .flow_transfer import PLAIN, FlowMethod, FlowTransfer
from .gaps import expected_scatter, gap_patterns, solve_gaps

MAX_GAUGES = 500
_TIE = 2.0
"""Points of AIC. A model with no sill gives large negative weights, so it must win clearly."""
_EM_ROUNDS = 2  # least squares starts so near that a third changes little


@dataclass(frozen=True)
class MeanFlows:
    """(targets, periods) means of the estimated series, with their 95% limits."""

    estimate: Array
    lower: Array
    upper: Array
    observed: Array
    left_out: Array
    coverage: float
    """The share of the gauges' `observed` means that such limits held when each was `left_out`."""


@dataclass(frozen=True)
class SeriesResult:
    """(targets, times) `estimates`, and the (gauges, times) `flows` estimated when `left_out`.

    `weights` (targets, gauges) and kriging `variances` (targets,) hold where no gauge has a gap.
    `filled` is `flows` with each gap estimated, in the proportion that its gauge has to the others.
    """

    gauges: GaugedCatchments
    pairs: GaugePairs
    fits: list[Fit]
    model: Variogram
    estimates: Array
    left_out: Array
    patterns: int
    flows: Array
    method: FlowMethod
    system: KrigingSystem
    weights: Array
    variances: Array
    band: FlowBand
    filled: Array

    @cached_property
    def scores(self) -> Array:
        """The (gauges, 4) `series_scores` of each gauge, estimated from the others."""
        return np.array([series_scores(*pair) for pair in zip(self.flows, self.left_out)])

    @property
    def nse(self) -> float:
        """The median gauge's Nash–Sutcliffe efficiency."""
        return _finite_median(self.scores[:, 1])

    @property
    def kge(self) -> float:
        """The median gauge's Kling–Gupta efficiency."""
        return _finite_median(self.scores[:, 2])

    def verdict(self) -> Verdict:
        """Judge the series by the median gauge, and by how many gauges there are."""
        return Verdict.worst(filter(None, [judge_skill(self.nse), judge_count(len(self.flows))]))

    def interval(self) -> tuple[Array, Array]:
        """The (targets, times) lower and upper 95% limits."""
        return self.band.limits(self.estimates, self.variances)

    def means(self, period: Array, count: int) -> MeanFlows:
        """Average over the times of each of `count` periods, such as the months of the year.

        `period` (times,) numbers them from 0. Each gauge is judged on the times that it reported.
        """
        estimate = _period_means(self.estimates, period, count)
        scored = np.where(np.isnan(self.left_out), np.nan, self.flows)
        observed = _period_means(scored, period, count)
        expected = _period_means(self.left_out, period, count)
        band = FlowBand.fit(self.system, observed, expected, self.weights)
        return MeanFlows(
            estimate, *band.limits(estimate, self.variances), observed, expected, band.coverage
        )

    def mean_flow(self) -> MeanFlows:
        """Average over all the times, as (targets, 1)."""
        return self.means(np.zeros(self.flows.shape[1], dtype=np.intp), 1)

    def regime(self, times: Array, jalali: bool) -> MeanFlows:
        """The mean flow in each of the 12 months, of the calendar of the (times,) day numbers."""
        return self.means(to_dates(times, jalali)[1] - 1, 12)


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
    times: Array | None = None,
) -> SeriesResult:
    """Top-Krige (gauges, times) `flows` per unit of area, with NaN for gaps, to the `targets`.

    Given the `times`, as rising day numbers, it keeps dry spells, and uses square roots and travel
    times where they do better by leave-one-out. No estimate is negative unless a flow is.
    """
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
    system = kriging.system(rows)
    weights = system.weights(related.cross, related.drift)
    variances = system.error_variance(weights, related.cross, related.variance)
    days = (
        np.arange(flows.shape[1]) if times is None else check_array("times", times, flows.shape[1:])
    )
    transfer = FlowTransfer(system, flows, gauges.areas / SQUARE_KM, days, progress.part(0.4, 0.5))
    method, left_out = PLAIN, transfer.left_out(PLAIN, progress)
    if times is not None and model.sill:
        method, left_out = transfer.choose(progress.part(0.5, 0.8))
    areas = np.array([polygon_area(target) for target in targets]) / SQUARE_KM
    estimates = transfer.estimate(method, weights, variances, areas, progress.part(0.8, 0.9))
    known = np.isfinite(flows)
    filled = _filled(flows, left_out)
    left_out = np.where(known, left_out, np.nan)
    return SeriesResult(
        gauges,
        pairs,
        fits,
        model,
        estimates,
        left_out,
        len(gap_patterns(known)),
        flows,
        method,
        system,
        weights,
        variances + model.error,
        FlowBand.fit(system, flows, left_out, weights, progress.part(0.9, 1)),
        filled,
    )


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


def _filled(flows: Array, left_out: Array) -> Array:
    scored = np.isfinite(flows + left_out)
    own, others = (np.where(scored, series, 0.0).sum(axis=1) for series in (flows, left_out))
    ratios = np.divide(own, others, out=np.ones(len(own)), where=others > 0)
    return np.where(np.isfinite(flows), flows, ratios[:, None] * left_out)


def _finite_median(values: Array) -> float:
    return float(np.nanmedian(values)) if np.isfinite(values).any() else math.nan


def _period_means(series: Array, period: Array, count: int) -> Array:
    """The (rows, count) means of (rows, times) values in each period; NaN where there is none."""
    known = np.isfinite(series)
    members = period[:, None] == np.arange(count)
    totals = np.where(known, series, 0.0) @ members
    counts = known.astype(float) @ members
    return totals / np.where(counts > 0, counts, np.nan)
