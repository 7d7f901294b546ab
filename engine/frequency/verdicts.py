"""How far regional estimates can be trusted, judged on the logarithms of flows."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.messages import tr
from ..statistics.estimates import Validation
from ..statistics.scoring import GOOD_NSE, judge, judge_count
from ..statistics.verdict import CAUTION, GOOD, POOR, Verdict
from .floods import SHORT_RECORD, FloodCurve
from .region import AREA, GaugedRegion

_CLOSE = 0.3
"""A typical error of this share is about that of a gauge's own 100-year flood."""


def typical_error(logarithms: Validation) -> float:
    """Give the share by which half of the estimates miss at most: 0.25 is a factor of 1.25."""
    residuals = np.abs(logarithms.residual[np.isfinite(logarithms.residual)])
    return math.expm1(float(np.median(residuals))) if len(residuals) else math.nan


def judge_records(curves: Sequence[FloodCurve]) -> Verdict:
    """Judge whether the median record of annual peaks is long enough for rare floods."""
    years = int(np.median([len(curve.peaks) for curve in curves]))
    if years >= SHORT_RECORD:
        return Verdict(GOOD, tr("A typical record has {years} annual peaks.", years=years))
    return Verdict(
        CAUTION if years >= SHORT_RECORD / 2 else POOR,
        tr("A typical record has only {years} annual peaks, few for a rare flood.", years=years),
        tr("Design with the safe flood, and add older peaks if there are any."),
    )


def judge_logarithms(logarithms: Validation, region: GaugedRegion) -> Verdict:
    """Judge leave-one-out of ln(flow / area).

    Where all rivers yield about the same, the NSE is low though the errors are small. That is a
    caution, and no failure.
    """
    error = typical_error(logarithms)
    if not (logarithms.nse < GOOD_NSE and error <= _CLOSE and logarithms.coverage >= 0.85):
        return judge(logarithms, () if set(region.descriptors) - {AREA} else ["covariates"])
    reason = tr(
        "The gauges differ little per km², and the estimates explain little of that (NSE "
        "{nse:.2f}), so they rest mostly on area. Half of the gauges left out were still "
        "estimated within {error:.0f}%.",
        nse=logarithms.nse,
        error=100 * error,
    )
    caution = Verdict(CAUTION, reason, tr("Quote the intervals, and not the estimates alone."))
    return Verdict.worst(filter(None, [caution, judge_count(len(logarithms.observed))]))
