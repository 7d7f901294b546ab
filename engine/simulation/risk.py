"""Risk from a stack of realisations, taken a block of cells at a time."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_least, check_number
from .summaries import at_risk, reaching


@dataclass(frozen=True)
class ZoneAreas:
    """Each zone's area, and how much of it is beyond the threshold, in km².

    All are (zones,), and NaN for a zone with no cell. `low`, `median` and `high` are the 5th, 50th
    and 95th percentiles over the realisations.
    """

    total: Array
    mean: Array
    low: Array
    median: Array
    high: Array

    @classmethod
    def of(cls, counts: Array, sizes: Sequence[int], cell_size: float) -> ZoneAreas:
        """From (zones, realisations) counts, each zone's number of cells, and their side in m."""
        counts = check_array("counts", counts, (len(sizes), None))
        cell_area = np.where(np.array(sizes) > 0, cell_size**2 / 1e6, np.nan)
        band = np.percentile(counts, (5, 50, 95), axis=1)
        return cls(*(cells * cell_area for cells in (np.array(sizes), counts.mean(axis=1), *band)))

    @property
    def percent(self) -> Array:
        """The mean as a percentage of the zone."""
        return 100 * self.mean / self.total


@dataclass(frozen=True)
class Flagging:
    """The `area`, in km², whose probability reaches a cut-off.

    `mean_chance` is the share of it that is expected to be beyond the threshold (the precision),
    and `share_caught` the share of all that is beyond the threshold that lies in it (the recall).
    """

    cutoff: float
    area: float
    mean_chance: float
    share_caught: float


@dataclass(frozen=True)
class Risk:
    """Summaries of a stack: (cells,) maps, (shares, cells) quantiles, and counts by zone."""

    mean: Array
    variance: Array
    probability: Array
    quantiles: Array
    zone_counts: Array

    @classmethod
    def of(
        cls,
        blocks: Iterable[Array],
        threshold: float,
        above: bool = False,
        shares: Sequence[float] = (),
        zones: Sequence[Array] = (),
    ) -> Risk:
        """Summarise (realisations, cells) `blocks`, in cell order. Zones list sorted cells."""
        threshold = check_number("threshold", threshold)
        shares = [check_number("shares", share, 0, 1) for share in shares]
        parts: list[Array] = []
        counts: Array = np.zeros(())
        start, count = 0, None
        for given in blocks:
            block = check_array("blocks", given, (count, None))
            risky, count, stop = (
                at_risk(block, threshold, above),
                len(block),
                start + block.shape[1],
            )
            parts.append(_summaries(block, risky, shares))
            counts = counts + np.reshape(
                [risky[:, _within(zone, start, stop)].sum(axis=1) for zone in zones], (-1, count)
            )
            start = stop
        check_least("blocks", parts, 1)
        table = np.hstack(parts)
        return cls(table[0], table[1], table[2], table[3:], counts)

    def flagged(self, cutoff: float) -> Array:
        """The cells whose probability is above zero and at least the cut-off."""
        return reaching(self.probability, cutoff)

    def flagging(self, cutoff: float, cell_size: float) -> Flagging:
        """Measure what a cut-off flags, on cells with a side in metres."""
        chances = self.probability[self.flagged(cutoff)]
        expected = float(self.probability.sum())
        return Flagging(
            cutoff,
            area=len(chances) * cell_size**2 / 1e6,
            mean_chance=float(chances.mean()) if len(chances) else math.nan,
            share_caught=float(chances.sum()) / expected if expected else math.nan,
        )


def _within(zone: Array, start: int, stop: int) -> Array:
    cells = np.asarray(zone, dtype=np.intp)
    return cells[slice(*np.searchsorted(cells, (start, stop)))] - start


def _summaries(block: Array, risky: Array, shares: Sequence[float]) -> Array:
    """Rows of the mean, the variance, the probability and each quantile."""
    table = np.full((3 + len(shares), block.shape[1]), np.nan)
    table[0], table[2] = block.mean(axis=0, dtype=float), risky.mean(axis=0)
    if len(block) > 1:
        table[1] = block.var(axis=0, ddof=1, dtype=float)
    if len(shares) and block.size:
        table[3:] = np.quantile(block, shares, axis=0)
    return table
