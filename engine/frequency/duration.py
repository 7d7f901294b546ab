"""The flow duration curve of a gauge."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..records.indices import FULL_YEAR
from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.errors import KarizError
from ..runtime.messages import tr

EXCEEDANCES = (
    1.0,
    2.0,
    5.0,
    10.0,
    20.0,
    30.0,
    40.0,
    50.0,
    60.0,
    70.0,
    80.0,
    90.0,
    95.0,
    98.0,
    99.0,
)


class DurationCurve:
    """How much of the time each flow is exceeded, from at least 330 daily flows. NaN is a gap."""

    def __init__(self, flows: Sequence[float] | Array) -> None:
        flows = check_array("flows", flows, gaps=True)
        self.flows = np.sort(flows[np.isfinite(flows)]).astype(float)
        if len(self.flows) < FULL_YEAR or self.flows[0] < 0:
            raise KarizError(
                tr(
                    "A duration curve needs {days} daily flows, and no negative one.",
                    days=FULL_YEAR,
                )
            )
        self.mean = float(self.flows.mean())
        self.dry_share = float(np.mean(self.flows == 0))

    def at(self, exceedances: Sequence[float] | Array) -> Array:
        """Give the flows that are exceeded these percentages of the time."""
        ranks = (1 - np.asarray(exceedances) / 100) * (len(self.flows) - 1)
        return np.interp(ranks, np.arange(len(self.flows)), self.flows)


def check_exceedances(exceedances: Sequence[float] | Array) -> Array:
    """Give percentages of the time as a rising array, or refuse them."""
    exceedances = np.unique(check_array("exceedances", exceedances))
    if not len(exceedances) or exceedances[0] <= 0 or exceedances[-1] >= 100:
        raise KarizError(tr("Duration quantiles are percentages between 0 and 100."))
    return exceedances


def covers_the_year(flows: Array) -> bool:
    """Tell whether the flows of consecutive days, with NaN for gaps, show every season."""
    seasons = (np.flatnonzero(np.isfinite(flows)) % 365.25 * 12 / 365.25).astype(np.int64)
    return len(seasons) >= FULL_YEAR and bool(np.bincount(seasons, minlength=12).min() >= 10)
