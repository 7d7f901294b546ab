"""One quantity at ungauged sites, with its intervals and a verdict for each site."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..catchments.topkriging import GaugeWeights
from ..runtime.arrays import Array
from ..runtime.messages import tr
from ..statistics.scoring import judge_count
from ..statistics.verdict import CAUTION, GOOD, POOR, Verdict
from ..terrain import Doubt

_CLOSE = 0.3  # a typical error within which a gauge's own short record is no better
_FAR = 1.0  # a factor of two
_HELD = 0.85
_BEYOND = 3.0  # times the gauges' range of areas, past which a site is another kind of river


@dataclass(frozen=True)
class SiteQuantity:
    """`flows` is (3, sites, k): the estimates, and their lower and upper 95% limits.

    The `regional` verdict is from the gauges left out, and `doubts` has what is particular to each
    site, or None. `weights` are those of the gauges.
    """

    flows: Array
    regional: Verdict
    doubts: list[Verdict | None]
    weights: GaugeWeights

    @property
    def verdicts(self) -> list[Verdict]:
        """The verdict at each site."""
        return [Verdict.worst(filter(None, [self.regional, doubt])) for doubt in self.doubts]


def judge_errors(observed: Array, left_out: Array, floor: float, coverage: float) -> Verdict:
    """Judge by the typical relative error of (gauges, k) flows estimated from the other gauges.

    Flows are counted from `floor`, so that a trickle at a dry gauge is no endless error.
    """
    misses = np.abs(np.log((left_out + floor) / (observed + floor)))
    misses = misses[np.isfinite(misses)]
    if not len(misses):
        return Verdict(CAUTION, tr("The estimates could not be scored."))
    error = float(np.expm1(np.median(misses)))
    reason = tr("Half of the gauges left out came within {error:.0f}%.", error=100 * error)
    grade = GOOD if error <= _CLOSE else CAUTION if error <= _FAR else POOR
    verdicts = [Verdict(grade, reason), judge_count(len(observed))]
    if coverage < _HELD:
        held = tr("The 95% intervals held only {held:.0f}% of them.", held=100 * coverage)
        verdicts.append(Verdict(CAUTION, held))
    return Verdict.worst(filter(None, verdicts))


def judge_sizes(areas: Array, gauged_areas: Array) -> list[Verdict | None]:
    """Caution against each site whose area, in km², is far from that of any gauge."""
    least, most = gauged_areas.min(), gauged_areas.max()
    reason = tr(
        "The catchment is far outside the gauged ones in size, which run from {least:,.0f} to "
        "{most:,.0f} km².",
        least=least,
        most=most,
    )
    caution = Verdict(CAUTION, reason, tr("Measure the flow at the site."))
    return [None if least / _BEYOND <= area <= _BEYOND * most else caution for area in areas]


def judge_catchment(doubts: Collection[str]) -> Verdict | None:
    """Judge a site's catchment by the values of its `Doubt`s; None if it has none that matters."""
    look = tr("Look at the site on the map, and move it onto its river if it is not there.")
    verdicts = {
        Doubt.NO_RIVER: Verdict(POOR, tr("The site is on no river."), look),
        Doubt.RIVAL: Verdict(CAUTION, tr("Another river is about as near to the site."), look),
        Doubt.FAR: Verdict(CAUTION, tr("The site was moved far to reach a river."), look),
        Doubt.CUT_OFF: Verdict(
            CAUTION,
            tr("The catchment reaches the edge of the DEM, and may be cut off."),
            tr("Unless the DEM was clipped along the divide, use a larger one."),
        ),
        Doubt.DEPRESSION: Verdict(
            CAUTION,
            tr("A large depression upstream may be a closed basin."),
            tr("Mark those that are closed basins."),
        ),
        Doubt.VOID: Verdict(CAUTION, tr("Over 5% of its catchment is filled voids.")),
    }
    found = [verdict for doubt, verdict in verdicts.items() if doubt.value in doubts]
    return Verdict.worst(found) if found else None
