"""Rain gauges that their neighbours contradict. Screening names them; it never alters a value."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress

STUCK, SPIKE = "stuck", "spike"
_NEIGHBOURS = 6
_CHANCE = 1e-8  # rain comes in spells, so a run is far likelier than its times taken singly
_FEWEST_MISSED = 5
_OVER_RECORD, _OVER_NEIGHBOURS = 3.0, 4.0  # a local storm passes one of these, and seldom both


@dataclass(frozen=True)
class GaugeFault:
    """A gauge that read `value` from one time to another, both counted from 0.

    For a `STUCK` one, `around` is how often it clearly rained at its neighbours meanwhile. For a
    `SPIKE`, it is the most that any of them had.
    """

    kind: str
    gauge: int
    first: int
    last: int
    value: float
    around: float


def screen_gauges(points: Array, rainfall: Array, progress: Progress = SILENT) -> list[GaugeFault]:
    """Find stuck gauges and spikes in (gauges, times) rainfall at (gauges, 2) points."""
    count = len(points)
    neighbours = NeighborSearch(points).others(np.arange(count), min(_NEIGHBOURS, count - 1))
    faults = []
    for gauge, rows in enumerate(neighbours):
        progress.update(gauge / count)
        reporting = np.isfinite(rainfall[rows]).sum(axis=0)
        times = np.flatnonzero(np.isfinite(rainfall[gauge]) & (reporting >= 2))
        others = np.sort(rainfall[np.ix_(rows, times)], axis=0)  # gaps sort last
        if (others > 0).any():
            middle = others[(reporting[times] - 1) // 2, np.arange(len(times))]
            faults += _stuck(gauge, times, rainfall[gauge, times], middle)
            faults += _spikes(gauge, times, rainfall[gauge, times], others)
    return faults


def _stuck(gauge: int, times: Array, values: Array, middle: Array) -> list[GaugeFault]:
    """Find runs of one value through more rain than the rest of the record makes plausible."""
    if not (middle > 0).any():
        return []
    wet = middle >= np.median(middle[middle > 0])
    starts = np.flatnonzero(np.append(True, np.diff(values) != 0))
    ends = np.append(starts[1:], len(values))
    missed = np.add.reduceat(wet.astype(np.int64), starts)
    faults = []
    for run in np.flatnonzero(missed >= _FEWEST_MISSED):
        value, inside = values[starts[run]], slice(starts[run], ends[run])
        elsewhere = np.count_nonzero(wet & (values == value)) - missed[run]
        chance = (elsewhere + 0.5) / (wet.sum() - missed[run] + 5)
        if missed[run] * math.log(chance) < math.log(_CHANCE) and np.ptp(middle[inside]):
            first, last = times[inside][[0, -1]].tolist()
            faults.append(GaugeFault(STUCK, gauge, first, last, float(value), float(missed[run])))
    return faults


def _spikes(gauge: int, times: Array, values: Array, others: Array) -> list[GaugeFault]:
    """Find values far above both the heavy rain of the district and the neighbours at that time."""
    heavy = np.quantile(others[others > 0], 0.99)
    own = np.sort(values)[-max(len(values) // 50, 3) :][0]  # a wet place has its own heavy rain
    greatest = np.nanmax(others, axis=0)
    found = (values > _OVER_RECORD * max(heavy, own)) & (values > _OVER_NEIGHBOURS * greatest)
    return [
        GaugeFault(SPIKE, gauge, int(time), int(time), float(value), float(around))
        for time, value, around in zip(times[found], values[found], greatest[found])
    ]
