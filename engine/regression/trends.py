"""The seasonal Mann–Kendall test, and Sen's slope."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array
from ..runtime.science import special
from ..statistics.estimates import Z_95
from .autocorrelation import two_sided

_FIELD_LEVEL = 0.0501
"""The level of field significance: 5%, and enough more that a single test passes."""


@dataclass(frozen=True)
class SeasonalTrend:
    """Sen's slope per year with its 95% limits, which are NaN if the record cannot bound it.

    `p_value` allows for the seasons of a year being correlated (Hirsch and Slack, 1984), and
    `p_independent` does not.
    """

    slope: float = math.nan
    lower: float = math.nan
    upper: float = math.nan
    p_value: float = math.nan
    p_independent: float = math.nan

    @classmethod
    def of(cls, table: Array) -> SeasonalTrend:
        """Test (years, seasons) values, with NaN for gaps."""
        table = check_array("table", table, (None, None), gaps=True)
        changes = table[None] - table[:, None]  # (earlier year, later year, season)
        signs, (earlier, later) = np.nan_to_num(np.sign(changes)), np.triu_indices(len(table), 1)
        total = float(signs[earlier, later].sum())
        dependent = _variance(signs.sum(axis=2))
        independent = sum(_variance(signs[..., season]) for season in range(table.shape[1]))
        slopes = (changes[earlier, later] / (later - earlier)[:, None]).ravel()
        slopes = np.sort(slopes[np.isfinite(slopes)])
        if not len(slopes):
            return cls()
        outside = (len(slopes) - Z_95 * math.sqrt(dependent)) / 2
        ranks = [outside - 1, len(slopes) - outside]
        lower, upper = np.interp(ranks, np.arange(len(slopes)), slopes, np.nan, np.nan).tolist()
        p_values = _p_value(total, dependent), _p_value(total, independent)
        return cls(float(np.median(slopes)), lower, upper, *p_values)


def beyond_chance(significant: int, tests: int) -> bool:
    """Whether more of some tests at 5% are significant than independent ones give by chance."""
    return significant > 0 and special.bdtrc(significant - 1, tests, 0.05) < _FIELD_LEVEL


def _variance(signs: Array) -> float:
    """Of the sum above the diagonal of (years, years) signs, were the years in random order.

    For one season without ties this is the familiar n(n − 1)(2n + 5)/18.
    """
    return float(np.square(signs).sum() / 2 + np.square(signs.sum(axis=1)).sum()) / 3


def _p_value(total: float, variance: float) -> float:
    if variance == 0:
        return 1.0
    return float(two_sided(np.array((total - np.sign(total)) / math.sqrt(variance))))
