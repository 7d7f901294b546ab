"""Flow records of several gauges on one time axis."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, tabulate
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress


@dataclass(frozen=True)
class Records:
    """(gauges, times) flows with NaN for gaps. Times are rising day numbers."""

    gauges: list[str]
    times: Array
    flows: Array

    @classmethod
    def from_rows(
        cls, names: list[str], gauge: Array, times: Array, flows: Array, progress: Progress = SILENT
    ) -> Records:
        """From one value a row. Values that repeat a gauge and a time are merged by their mean."""
        moments, moment = np.unique(np.rint(times * 86400), return_inverse=True)
        table, repeats = tabulate(gauge, moment, flows, (len(names), len(moments)))
        if repeats:
            progress.warn(
                tr(
                    "{count} value(s) repeat a gauge and a time, and were merged by their mean.",
                    count=repeats,
                )
            )
        return cls(names, moments / 86400, table)

    def daily(self) -> Records:
        """Means over each calendar day that has at least half the gauge's usual values."""
        day = np.floor(self.times).astype(int)
        days = np.arange(day[0], day[-1] + 1)
        flows = np.full((len(self.gauges), len(days)), np.nan)
        for row, series in enumerate(self.flows):
            known = np.isfinite(series)
            counts = np.bincount(day[known] - day[0], minlength=len(days))
            if known.any():
                full = counts >= np.median(counts[counts > 0]) / 2
                flows[row, full] = (
                    np.bincount(day[known] - day[0], series[known], len(days))[full] / counts[full]
                )
        return Records(self.gauges, days, flows)
