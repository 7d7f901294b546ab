"""What a run has found for its sites, as the tables and the report take it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.frequency import DesignFloods, RegionalFloods
from ...engine.parsing.ids import listed
from ...engine.records import Records
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.site import SiteFlows, SiteQuantity
from ...engine.statistics.verdict import CAUTION, GOOD, POOR, Verdict
from ..frequency.inputs import CatchmentRows

_MILLION_SECONDS = 365.25 * 86400 / 1e6  # in a year
PHYSIOGRAPHY = (
    *("area_km2", "elev_m", "slope_deg", "length_km", "path_slope"),
    *("tc_hours", "tc_least", "tc_most"),
)
"""The fields of *Catchments from a DEM* that the report shows, if the sites have them."""


@dataclass(frozen=True)
class SiteFloods:
    """The sites' `floods` from the `model` of these `gauges`, and the same with verdicts."""

    model: RegionalFloods
    gauges: CatchmentRows
    floods: DesignFloods
    judged: SiteQuantity


@dataclass(frozen=True)
class SiteResults:
    """The `flows` of the `sites` from the daily `records` of the `gauges`.

    `cubic_metres` is the m³/s in the records' unit. `physiography` has those of `PHYSIOGRAPHY` that
    are known, and `catchment_verdicts` say whether each site's catchment is the right one.
    """

    sites: CatchmentRows
    gauges: CatchmentRows
    records: Records
    flows: SiteFlows
    floods: SiteFloods | None
    cubic_metres: float
    physiography: dict[str, Array]
    catchment_verdicts: list[Verdict | None]

    @property
    def volumes(self) -> Array:
        """(3, sites): the mean annual volume in million m³, and its 95% limits."""
        return self.flows.mean.flows[..., 0] * self.cubic_metres * _MILLION_SECONDS

    @property
    def design_floods(self) -> SiteFloods | None:
        """The floods, unless they did too poorly at the gauges to design with."""
        return self.floods if self.floods and self.floods.judged.regional.grade != POOR else None

    @property
    def quantities(self) -> dict[str, SiteQuantity]:
        """Each quantity that was estimated, by the field that holds its verdict."""
        flows = self.flows
        found = {"v_mean": flows.mean, "v_regime": flows.regime, "v_curve": flows.curve}
        if np.isfinite(flows.low.flows).any():
            found["v_low"] = flows.low
        if self.floods:
            found["v_floods"] = self.floods.judged
        return {**found, "v_series": flows.daily}

    def gauge_names(self, field: str) -> list[str]:
        """The gauges that the weights of one of the `quantities` are numbered by."""
        return (self.floods.gauges if self.floods and field == "v_floods" else self.gauges).names

    def verdict(self) -> Verdict:
        """The lowest grade of any quantity at any site, naming the quantities that are not good."""
        doubtful = {
            quantity_names()[field]: Verdict.worst(quantity.verdicts)
            for field, quantity in self.quantities.items()
        }
        if doubts := list(filter(None, self.catchment_verdicts)):
            doubtful[tr("Catchment")] = Verdict.worst(doubts)
        doubtful = {name: verdict for name, verdict in doubtful.items() if verdict.grade != GOOD}
        if not doubtful:
            return Verdict(GOOD, tr("Every quantity did well at the gauges that were left out."))
        poor = [name for name, verdict in doubtful.items() if verdict.grade == POOR]
        weak = [name for name in doubtful if name not in poor]
        reasons = [tr("Do not rely on these: {names}.", names=listed(poor).lower())] if poor else []
        reasons += [tr("Use these with care: {names}.", names=listed(weak).lower())] if weak else []
        reasons.append(tr("The reasons are under “How far to trust it”, and with each site."))
        advice = tr("Quote the intervals, and not the estimates alone.")
        if quantity_names()["v_mean"] in doubtful and set(self.gauges.descriptors) <= {"elev_m"}:
            rainfall = tr("A map of mean rainfall as a descriptor often narrows them.")
            advice = f"{advice} {rainfall}"
        return Verdict(POOR if poor else CAUTION, " ".join(reasons), advice)


def quantity_names() -> dict[str, str]:
    """What users call each of `SiteResults.quantities`."""
    return {
        "v_mean": tr("Mean flow"),
        "v_regime": tr("Monthly regime"),
        "v_curve": tr("Duration curve"),
        "v_low": tr("Low flows"),
        "v_floods": tr("Design floods"),
        "v_series": tr("Daily series"),
    }
