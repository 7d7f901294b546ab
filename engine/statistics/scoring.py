"""The verdict that a cross-validation supports."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.messages import tr
from ..runtime.science import special
from .estimates import Validation
from .verdict import CAUTION, GOOD, POOR, Verdict

GOOD_NSE = 0.5
"""Hydrologists' usual line for a satisfactory model (Moriasi et al. 2007)."""
POOR_NSE = 0.2
"""Below this, the typical error is within about a tenth of that of using the mean everywhere."""
FEW_STATIONS = 10
"""With fewer, one station more or less moves the NSE by tenths."""
_WIDE_ZSCORES = 1.5


def judge(validation: Validation) -> Verdict:
    """The worst of what the skill, the intervals and the number of stations say."""
    count = int(np.count_nonzero(np.isfinite(validation.residual)))
    verdicts = [judge_skill(validation.nse), _judge_intervals(validation), judge_count(count)]
    return Verdict.worst(filter(None, verdicts))


def judge_skill(nse: float) -> Verdict:
    """From the Nash–Sutcliffe efficiency at stations that were left out."""
    if math.isnan(nse):
        return Verdict(
            CAUTION,
            tr("The estimates could not be scored."),
            tr("Check that the values vary, and that the stations are within reach of each other."),
        )
    advice = tr("Try a covariate such as elevation, check for outliers, or add stations.")
    if nse < POOR_NSE:
        reason = tr(
            "At stations left out, the estimates are little or no better than the mean of all "
            "stations (NSE {nse:.2f}). Do not rely on the pattern.",
            nse=nse,
        )
        return Verdict(POOR, reason, advice)
    if nse < GOOD_NSE:
        reason = tr(
            "At stations left out, the estimates explain under half of the variation "
            "(NSE {nse:.2f}).",
            nse=nse,
        )
        return Verdict(CAUTION, reason, advice)
    reason = tr(
        "At stations left out, the estimates explain most of the variation (NSE {nse:.2f}).",
        nse=nse,
    )
    return Verdict(GOOD, reason)


def judge_count(count: int) -> Verdict | None:
    """A caution if the stations are too few for a score to mean much."""
    if count >= FEW_STATIONS:
        return None
    reason = tr("With only {count} stations the scores are themselves uncertain.", count=count)
    return Verdict(CAUTION, reason, tr("Quote the intervals, and not the estimates alone."))


def _judge_intervals(validation: Validation) -> Verdict | None:
    count, coverage = int(np.isfinite(validation.zscore).sum()), validation.coverage
    if not count:
        return None
    held = round(count * coverage)
    reason = tr("The 95% intervals hold {held} of {count} stations.", held=held, count=count)
    chance = special.bdtr(held, count, 0.95)  # of so few, were the intervals honest
    if not ((chance < 0.025 and coverage < 0.9) or validation.zscore_sd > _WIDE_ZSCORES):
        return Verdict(GOOD, reason)
    return Verdict(
        POOR if chance < 0.001 and coverage < 0.75 else CAUTION,
        f"{reason} {tr('The error bars are too narrow.')}",
        tr("Leave the model empty, with averaging on, and check for outliers."),
    )
