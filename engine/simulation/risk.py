"""Risk from a stack of realisations, taken a block of cells at a time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from .summaries import at_risk


@dataclass(frozen=True)
class Risk:
    """Summaries per cell, and the (zones, realisations) counts of cells at risk."""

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
        """`blocks` are (realisations, cells), in the cells' order. Zones list sorted cells."""
        parts, start = [], 0
        counts: Array = np.zeros(())
        for block in blocks:
            risky = at_risk(block, threshold, above)
            spread = (
                block.var(axis=0, ddof=1, dtype=float)
                if len(block) > 1
                else np.full(block.shape[1], np.nan)
            )
            quantiles = (
                np.quantile(block, shares, axis=0)
                if len(shares) and block.size
                else np.zeros((len(shares), block.shape[1]))
            )
            parts.append(
                np.vstack([block.mean(axis=0, dtype=float), spread, risky.mean(axis=0), quantiles])
            )
            stop = start + block.shape[1]
            own = [zone[slice(*np.searchsorted(zone, (start, stop)))] - start for zone in zones]
            counts = counts + np.reshape(
                [risky[:, cells].sum(axis=1) for cells in own], (-1, len(block))
            )
            start = stop
        table = np.hstack(parts)
        return cls(table[0], table[1], table[2], table[3:], counts)

    def flagged(self, cutoff: float) -> Array:
        """The cells whose probability is above zero and at least the cut-off."""
        return (self.probability >= cutoff - 1e-12) & (self.probability > 0)
