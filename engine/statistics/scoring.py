"""The verdict that a cross-validation supports."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import tr
from ..runtime.science import special
from .estimates import Estimates, Validation
from .verdict import CAUTION, GOOD, POOR, Verdict

GOOD_NSE = 0.5
"""Hydrologists' usual line for a satisfactory model (Moriasi et al. 2007)."""
POOR_NSE = 0.2
"""Below this, the typical error is within about a tenth of that of using the mean everywhere."""
FEW_STATIONS = 10
"""With fewer, one station more or less moves the NSE by tenths."""
_WIDE_ZSCORES = 1.5
_SURE_NSE = 0.35
"""What the lowest plausible NSE must reach for a verdict of good."""
_SURE_STATIONS = 500
_RESAMPLES = 400


def judge(validation: Validation, untried: Collection[str] = ()) -> Verdict:
    """Give the worst of what the skill, the intervals and the number of stations say.

    The advice names only the `untried` remedies: "covariates", "averaging" or "transform".
    """
    count = int(np.count_nonzero(np.isfinite(validation.residual)))
    skill = judge_skill(validation.nse, untried)
    if skill.grade == GOOD and count >= FEW_STATIONS:
        skill = _judge_doubt(validation, count, untried) or skill
    intervals = _judge_intervals(validation, untried)
    if intervals and skill.advice and not math.isnan(validation.nse):
        intervals = replace(intervals, advice="")  # the skill's advice says the same
    return Verdict.worst(filter(None, [skill, intervals, judge_count(count)]))


def judge_skill(nse: float, untried: Collection[str] = ()) -> Verdict:
    """Judge by the Nash–Sutcliffe efficiency at stations that were left out."""
    if math.isnan(nse):
        return Verdict(
            CAUTION,
            tr("The estimates could not be scored."),
            tr("Check that the values vary, and that the stations are within reach of each other."),
        )
    advice = _skill_advice(untried)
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


def judge_reach(values: Array, estimates: Estimates) -> Verdict | None:
    """Give a caution, or worse, if estimates lie further outside the data than the data's range."""
    found = estimates.estimate[np.isfinite(estimates.estimate)]
    span = float(np.ptp(values))
    beyond = np.maximum(found - values.max(), values.min() - found)
    if not span or not (beyond > span).any():
        return None
    reason = tr(
        "{count:,} estimate(s) (lies|lie) far outside the data, which run from {low:.4g} to "
        "{high:.4g}. The furthest is {furthest:.4g}. No station can check such values.",
        count=int(np.count_nonzero(beyond > span)),
        low=float(values.min()),
        high=float(values.max()),
        furthest=float(found[np.argmax(beyond)]),
    )
    advice = tr("Use the results only where the stations cover the area and the covariates.")
    return Verdict(POOR if beyond.max() > 2 * span else CAUTION, reason, advice)


def lowest_plausible_nse(validation: Validation) -> float:
    """Return an NSE that other places would beat about nine times in ten.

    It is a bootstrap quantile over the stations, with fixed random numbers.
    """
    known = np.isfinite(validation.residual)
    observed, squares = validation.observed[known], validation.residual[known] ** 2
    draws = np.random.default_rng(0).integers(len(observed), size=(_RESAMPLES, len(observed)))
    ratios = squares[draws].mean(axis=1) / np.maximum(observed[draws].var(axis=1), 1e-300)
    return 1 - float(np.quantile(ratios, 0.9))


def _judge_doubt(validation: Validation, count: int, untried: Collection[str]) -> Verdict | None:
    if count > _SURE_STATIONS or (lowest := lowest_plausible_nse(validation)) >= _SURE_NSE:
        return None
    reason = tr(
        "At stations left out, the estimates explain most of the variation (NSE {nse:.2f}). But "
        "that score rests on {count} stations, and at other places it could be {lowest:.2f}.",
        nse=validation.nse,
        count=count,
        lowest=lowest,
    )
    return Verdict(CAUTION, reason, _skill_advice(untried))


def _skill_advice(untried: Collection[str]) -> str:
    remedies = {
        "covariates": tr("Try a covariate such as elevation."),
        "averaging": tr("Leave the model empty, with averaging on."),
        "transform": tr("If the values are skewed, try a transform."),
    }
    offered = [text for name, text in remedies.items() if name in untried]
    return " ".join([*offered, tr("Check the stations with the largest errors, or add stations.")])


def _judge_intervals(validation: Validation, untried: Collection[str]) -> Verdict | None:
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
        tr("Leave the model empty, with averaging on, and check for outliers.")
        if "averaging" in untried
        else tr("Check the stations that lie outside their intervals."),
    )
