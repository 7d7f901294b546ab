"""How far regional estimates can be trusted, judged on the logarithms of flows."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..catchments.comparison import judge_error
from ..runtime.messages import tr
from ..statistics.estimates import Validation
from ..statistics.scoring import GOOD_NSE, judge, judge_count
from ..statistics.verdict import CAUTION, GOOD, POOR, Verdict
from .floods import SHORT_RECORD, FloodCurve, with_trends
from .region import AREA, GaugedRegion

_CLOSE = 0.3
"""A typical error of this share is about that of a gauge's own 100-year flood."""
_MOST_EXTRAPOLATED = 100 / SHORT_RECORD
"""A return period over the years of record."""


def judge_records(curves: Sequence[FloodCurve], period: float = 100) -> Verdict:
    """Judge whether the typical record of annual peaks can support the flood of a return period."""
    years = int(np.median([len(curve.peaks) for curve in curves]))
    if years * _MOST_EXTRAPOLATED >= period and years >= SHORT_RECORD / 2:
        length = Verdict(GOOD, tr("A typical record has {years} annual peaks.", years=years))
    else:
        reason = tr(
            "A typical record has only {years} annual peaks, few for a flood of {period:g} years.",
            years=years,
            period=period,
        )
        advice = tr("Design with the safe flood, and add older peaks if there are any.")
        length = Verdict(CAUTION if years >= SHORT_RECORD / 2 else POOR, reason, advice)
    if with_trends(curves).mean() < 0.5:
        return length
    trend = Verdict(
        CAUTION,
        tr("The annual peaks rise or fall with time, so past floods may not show future ones."),
        tr("Leave out the years before the change."),
    )
    return Verdict.worst([length, trend])


def judge_logarithms(logarithms: Validation, error: float, region: GaugedRegion) -> Verdict:
    """Judge leave-one-out of ln(flow / area), whose `typical_error` is given.

    Where all rivers yield about the same, the NSE is low though the errors are small. That is a
    caution, and no failure.
    """
    if not (logarithms.nse < GOOD_NSE and error <= _CLOSE and logarithms.coverage >= 0.85):
        skill = judge(logarithms, () if set(region.descriptors) - {AREA} else ["covariates"])
        return (judge_error(error) or skill) if skill.grade == GOOD else skill
    reason = tr(
        "Flows per km² vary too irregularly to map well (NSE {nse:.2f}), so the estimates rest "
        "mostly on catchment area. Their errors are still moderate.",
        nse=logarithms.nse,
    )
    caution = Verdict(CAUTION, reason, tr("Quote the intervals, and not the estimates alone."))
    return Verdict.worst(filter(None, [caution, judge_count(len(logarithms.observed))]))
