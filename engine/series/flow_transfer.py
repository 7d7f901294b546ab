"""Carrying the gauges' flows to other catchments, as they are or on square roots and with a lag.

Plain Top-Kriging takes a weighted mean of the flows at each time. Two refinements often do better,
and are used where leave-one-out shows it. With or without them, a river is taken to be dry when
most of its kriging weight is on dry gauges, where a weighted mean would leave a trickle.

- Square roots keep one gauge's local flood from being spread over its neighbours. Squaring them
  again loses water, so a factor restores the volume that plain kriging gives at the gauges.
- A flood takes longer to leave a large catchment. Each series is moved back by a travel time of
  c·area^0.35 hours (area in km²), kriged, and moved on by the target's own.

All fade out at a target that the gauges all but determine, since only the plain mean conserves
volume exactly.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..kriging.system import KrigingSystem
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..statistics.estimates import nash_sutcliffe
from .gaps import GapSolution, solve_gaps

_LAG_FACTORS = (0.5, 1.0, 2.0, 4.0)
_LAG_EXPONENT = 0.35
_LAG_GAIN = 0.01  # of the mean bounded NSE; a smaller gain is within the choice's own noise
_DETERMINED = 0.1  # of a typical gauge's kriging variance: below it the refinements fade out


@dataclass(frozen=True)
class FlowMethod:
    """Whether to keep `dry_spells` and krige `square_roots`; and the factor c of the `lag`."""

    dry_spells: bool = False
    square_roots: bool = False
    lag: float = 0.0

    def travel_hours(self, areas: Array) -> Array:
        """The travel times of catchments of these areas in km²."""
        return self.lag * areas**_LAG_EXPONENT


PLAIN = FlowMethod()


class FlowTransfer:
    """(gauges, times) `flows`, NaN in gaps, under the kriging `system` of the gauges.

    `areas` (gauges,) are in km², and `times` are rising day numbers.
    """

    def __init__(
        self, system: KrigingSystem, flows: Array, areas: Array, times: Array, progress: Progress
    ) -> None:
        self._system = system
        self._flows = flows
        self._areas = areas
        self._times = times
        self._variances = 1 / np.diagonal(system.precision())
        self._floor = 0.0 if np.nanmin(flows) >= 0 else -np.inf
        plain = solve_gaps(system, flows[None], np.arange(len(flows)), progress=progress)
        self._filled = plain.filled[0]
        self._plain_left_out = np.maximum(plain.estimate[0], self._floor)

    def choose(self, progress: Progress) -> tuple[FlowMethod, Array]:
        """Find the method that does best by leave-one-out, and its (gauges, times) estimates.

        Each gauge is estimated by the method that the other gauges chose, so that its score is
        not flattered by the choice.
        """
        methods = self._candidates()
        scores = np.empty((len(methods), len(self._flows)))
        for row, method in enumerate(methods):
            progress.update(row / len(methods))
            scores[row] = _bounded_nse(self._flows, self.left_out(method, progress.quiet()))
        scores -= np.array([[_LAG_GAIN * bool(method.lag)] for method in methods])
        scores[:, ~np.isfinite(scores).all(axis=0)] = 0.0
        totals = scores.sum(axis=1)
        by_others = (totals[:, None] - scores).argmax(axis=0)
        left_out = np.empty(self._flows.shape)
        for row in np.unique(by_others):
            chose = by_others == row
            left_out[chose] = self.left_out(methods[row], progress.quiet())[chose]
        return methods[totals.argmax()], left_out

    def left_out(self, method: FlowMethod, progress: Progress) -> Array:
        """Estimate each gauge from the others, as (gauges, times), in its gaps too."""
        if method == PLAIN:
            return self._plain_left_out
        refined = self._restored(self._solve(method, progress).estimate, method, self._areas)
        return self._blended(self._plain_left_out, refined, refined, self._variances)

    def estimate(
        self, method: FlowMethod, weights: Array, variances: Array, areas: Array, progress: Progress
    ) -> Array:
        """Estimate (targets, times) flows.

        `weights` are (targets, gauges); the kriging `variances` and `areas` are (targets,).
        """
        plain = np.maximum(weights @ self._filled, self._floor)
        if method == PLAIN:
            return plain
        solved = self._solve(method, progress)
        left_out = self._restored(solved.estimate, method, self._areas)
        refined = self._restored(weights @ solved.filled, method, areas)
        return self._blended(plain, refined, left_out, variances)

    def _candidates(self) -> list[FlowMethod]:
        """The simplest first. A lag is tried only if it moves some gauges against the others."""
        moved = (FlowMethod(lag=lag) for lag in _LAG_FACTORS)
        lags = [0.0, *(method.lag for method in moved if self._steps(method, self._areas).any())]
        scales = (False, True) if self._floor == 0 else (False,)
        return [FlowMethod(True, roots, lag) for lag in lags for roots in scales]

    def _steps(self, method: FlowMethod, areas: Array) -> Array:
        """Travel times beyond the median gauge's, in days, rounded to whole time steps."""
        step = np.median(np.diff(self._times)) if len(self._times) > 1 else np.inf
        days = (method.travel_hours(areas) - np.median(method.travel_hours(self._areas))) / 24
        return np.round(days / step) * step if np.isfinite(step) else np.zeros(len(areas))

    def _shifted(self, series: Array, days: Array) -> Array:
        """Each row's values `days` later, from the nearest time that there is."""
        borders = (self._times[1:] + self._times[:-1]) / 2
        shifted = np.empty(series.shape)
        for shift in np.unique(days):
            rows = days == shift
            shifted[rows] = series[rows][:, np.searchsorted(borders, self._times + shift)]
        return shifted

    def _solve(self, method: FlowMethod, progress: Progress) -> GapSolution:
        """Krige two layers: the flows on the method's scale, and 1 where a gauge is dry."""
        flows = self._shifted(self._flows, self._steps(method, self._areas))
        dry = np.where(np.isnan(flows), np.nan, (flows == 0) & (self._floor == 0))
        layers = np.array([np.sqrt(flows) if method.square_roots else flows, dry])
        return solve_gaps(self._system, layers, np.arange(len(flows)), progress=progress)

    def _restored(self, layers: Array, method: FlowMethod, areas: Array) -> Array:
        """Flows at their own times, from the two kriged layers."""
        flows = np.maximum(layers[0], self._floor) ** (2 if method.square_roots else 1)
        flows[layers[1] > 0.5] = 0.0
        return self._shifted(flows, -self._steps(method, areas))

    def _blended(self, plain: Array, refined: Array, left_out: Array, variances: Array) -> Array:
        """Give `refined` flows their lost volume back, and fade them into the `plain` ones.

        The loss is read from the refined `left_out` flows. It grows with the kriging variance.
        """
        typical = np.median(self._variances)
        exposure = np.minimum(self._variances / typical, 1.0)[:, None]
        both = np.isfinite(left_out + self._plain_left_out)
        exposed = (exposure * left_out)[both].sum()
        lost = (self._plain_left_out - left_out)[both].sum()
        loss = lost / exposed if exposed > 0 and self._floor == 0 else 0.0
        relative = (variances / typical)[:, None]
        refined = refined * (1 + max(loss, -1.0) * relative.clip(max=1.0))
        share = (relative / _DETERMINED).clip(max=1.0)
        return np.where(np.isnan(refined), plain, share * refined + (1 - share) * plain)


def _bounded_nse(observed: Array, estimated: Array) -> Array:
    """Each gauge's NSE mapped to (−1, 1], so that one hopeless gauge does not decide."""
    both = np.isfinite(observed + estimated)
    nse = np.array([nash_sutcliffe(o[k], e[k]) for o, e, k in zip(observed, estimated, both)])
    return nse / (2 - nse)
