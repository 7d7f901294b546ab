"""Scores at stations and times that a fit never saw, and the verdict that follows from them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import tr
from ..runtime.progress import Progress
from ..statistics.estimates import nash_sutcliffe
from ..statistics.verdict import CAUTION, GOOD, POOR, Verdict
from .prediction import blend
from .smoothers import Smoother

_ENOUGH_STATIONS = 600
"""Held-out stations that give an RMSE to 3%. More only take time."""
_LATER_SHARE = 0.2
"""Of the times: about two years of a usual record, which leaves most of it to fit."""
_NO_SKILL, _FAIR_SKILL = 0.1, 0.5
"""Efficiencies: hardly better than the mean; and the usual limit of a satisfactory model."""
_CLEARLY_WORSE = 1.1
"""A ratio of RMSEs that chance seldom gives, since both models meet the same rows."""
_FEW_STATIONS = 8
"""With fewer, the errors have under five degrees of freedom, and their size is a guess."""
_COLLINEAR = 10
"""The usual limit of the variance inflation factor: the other predictors explain 90% of one."""


@dataclass(frozen=True)
class HeldOut:
    """(m,) `rows` of the data, as the `local` and the `plain` global model predict them unseen.

    `inflation` and `fallback` are those of `Blend`.
    """

    rows: Array
    observed: Array
    local: Array
    plain: Array
    inflation: Array
    fallback: Array

    @property
    def rmse(self) -> float:
        """The local model's root mean square error."""
        return math.sqrt(np.mean((self.observed - self.local) ** 2))

    @property
    def plain_rmse(self) -> float:
        """The global model's root mean square error."""
        return math.sqrt(np.mean((self.observed - self.plain) ** 2))

    @property
    def nse(self) -> float:
        """The Nash–Sutcliffe efficiency of the local model."""
        return nash_sutcliffe(self.observed, self.local)

    @property
    def plain_nse(self) -> float:
        """The Nash–Sutcliffe efficiency of the global model."""
        return nash_sutcliffe(self.observed, self.plain)

    @property
    def unit_square(self) -> float:
        """The mean squared error over its inflation, where the local fit was in use."""
        squares = (self.observed - self.local) ** 2 / self.inflation
        return float(np.average(squares, weights=1 - self.fallback + 1e-9))

    @classmethod
    def joined(cls, parts: Sequence[HeldOut | None]) -> HeldOut | None:
        """The rows of several, one after another."""
        columns = [vars(part).values() for part in parts if part is not None]
        return cls(*map(np.concatenate, zip(*columns))) if columns else None


def at_new_stations(smoother: Smoother, folds: int, progress: Progress) -> HeldOut | None:
    """Leave out each station, or each of so many random groups of them. None for one station."""
    events = smoother.events
    count = len(events.places)
    fold = (np.random.default_rng(0).permutation(count) % folds)[events.station]
    used = min(folds, count, math.ceil(_ENOUGH_STATIONS * folds / count))
    return HeldOut.joined(
        [
            _held_out(smoother, fold == index, progress.part(index / used, (index + 1) / used))
            for index in range(used)
        ]
    )


def at_later_times(smoother: Smoother, progress: Progress) -> HeldOut | None:
    """Predict the last fifth of the times from those before. None for under four times."""
    count = len(smoother.events.moments)
    first = count - max(round(_LATER_SHARE * count), 1)
    return _held_out(smoother, smoother.events.moment >= first, progress) if count > 3 else None


def _held_out(smoother: Smoother, hidden: Array, progress: Progress) -> HeldOut | None:
    design, rows, kept = smoother.design, np.flatnonzero(hidden), np.flatnonzero(~hidden)
    if len(kept) <= design.size:
        return None
    found = blend(smoother.on(kept), smoother.events.take(rows), design.x[rows], progress)
    observed = design.y[rows] + design.mean
    return HeldOut(
        rows, observed, found.fits.estimate, found.plain, found.inflation, found.fallback
    )


def judge(stations: HeldOut | None, later: HeldOut | None, station_count: int) -> Verdict:
    """How far predictions can be trusted. Skill at new stations decides between the grades."""
    verdicts = [_judge_stations(stations)]
    if later is not None and later.rmse > _CLEARLY_WORSE * later.plain_rmse:
        reason = tr("At later times the local model does worse than plain regression.")
        verdicts.append(Verdict(CAUTION, reason, tr("Do not use it to forecast.")))
    elif later is not None and later.nse < _NO_SKILL:
        reason = tr("At later times the model does hardly better than their mean, or worse.")
        verdicts.append(Verdict(CAUTION, reason, tr("Do not use it to forecast.")))
    if station_count < _FEW_STATIONS:
        reason = tr("The data have only {count} station(s).", count=station_count)
        verdicts.append(Verdict(CAUTION, reason, tr("Read the local effects as a first look.")))
    return Verdict.worst(verdicts)


def judge_inputs(response: Array, inflation: Mapping[str, float]) -> list[Verdict]:
    """Cautions for a binary response, and for predictors with a large variance inflation factor."""
    verdicts = []
    if len(np.unique(response)) == 2:
        reason = tr(
            "The response has only two values, but the model is linear, so its estimates can lie "
            "outside them and are not probabilities."
        )
        advice = tr("To map the chance of one of them, use indicator simulation.")
        verdicts.append(Verdict(CAUTION, reason, advice))
    if names := [name for name, factor in inflation.items() if factor > _COLLINEAR]:
        reason = tr(
            "These predictors are almost a linear combination of the others (collinear), so their "
            "effects cannot be told apart: {names}.",
            names=", ".join(names),
        )
        advice = tr("Leave out one of them. Of shares that nearly add up to 100, drop the largest.")
        verdicts.append(Verdict(CAUTION, reason, advice))
    return verdicts


def _judge_stations(stations: HeldOut | None) -> Verdict:
    if stations is None or math.isnan(stations.nse):
        return Verdict(CAUTION, tr("The model could not be scored at new stations."))
    advice = tr("Look for a predictor that explains how the stations differ.")
    if stations.nse < _NO_SKILL:
        reason = tr("At new stations the model does hardly better than the mean, or worse.")
        return Verdict(POOR, reason, advice)
    if stations.rmse > _CLEARLY_WORSE * stations.plain_rmse:
        reason = tr("At new stations the local model does worse than plain regression.")
        return Verdict(CAUTION, reason, tr("Use the automatic criterion, or wider bandwidths."))
    reason = tr(
        "At new stations the model explains {percent:.0f}% of the variance.",
        percent=100 * stations.nse,
    )
    return (
        Verdict(GOOD, reason) if stations.nse >= _FAIR_SKILL else Verdict(CAUTION, reason, advice)
    )
