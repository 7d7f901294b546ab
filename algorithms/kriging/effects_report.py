"""What a report says of the covariates and the trend: which mattered, and by how much."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...engine.kriging.effects import CovariateEffect, TrendEffect
from ...engine.runtime.messages import tr
from ..framework.legends import plain_number
from ..report.document import Report, amount

_LIKELY = 0.75
_UNLIKELY = 0.35


def effect_sentences(
    effects: Sequence[CovariateEffect], trend: TrendEffect | None, unit: str
) -> list[str]:
    """Say which covariates mattered and by how much, in the `unit` of the values."""
    clear = [one for one in effects if one.probability >= _LIKELY and one.low * one.high > 0]
    sentences = [_describe(one, unit) for one in sorted(clear, key=_size, reverse=True)[:3]]
    idle = [one.name for one in effects if one.probability < _UNLIKELY]
    unclear = [one.name for one in effects if one not in clear and one.name not in idle]
    if unclear:
        sentences.append(tr("The effect of {names} is not clear.", names=_quoted(unclear)))
    if idle:
        sentences.append(tr("The data show no effect of {names}.", names=_quoted(idle)))
    if trend and trend.probability >= _LIKELY:
        sentences.append(
            tr(
                "The values rise towards the {direction}, by about {change} in 10 km.",
                direction=_compass_point(trend.azimuth),
                change=amount(10_000 * trend.slope, unit, 2),
            )
        )
    return sentences


def effects_section(
    report: Report, effects: Sequence[CovariateEffect], trend: TrendEffect | None, unit: str
) -> None:
    """Add the effects to the findings, and their table to the current section."""
    for sentence in effect_sentences(effects, trend, unit):
        report.lead(sentence)
    if not effects:
        return
    changes = tr("Change in the value"), tr("Lower 95% limit"), tr("Upper 95% limit")
    rows = []
    for one in sorted(effects, key=_size, reverse=True):
        step = _step(one)
        limits = (float(f"{slope * step:.3g}") for slope in (one.slope, one.low, one.high))
        rows.append((one.name, round(100 * one.probability), step, *limits))
    report.table(
        [
            tr("Covariate"),
            tr("Chance that it matters (%)"),
            tr("For a rise of"),
            *(report.quantity(name, unit) for name in changes),
        ],
        rows,
        tr("The effect of each covariate at a typical station, with the others held fixed."),
    )


def _describe(effect: CovariateEffect, unit: str) -> str:
    step = _step(effect)
    facts = {
        "name": effect.name,
        "step": plain_number(step),
        "change": amount(abs(effect.slope) * step, unit, 2),
    }
    if effect.slope > 0:
        return tr("A rise of {step} in “{name}” adds about {change}.", **facts)
    return tr("A rise of {step} in “{name}” takes off about {change}.", **facts)


def _size(effect: CovariateEffect) -> float:
    return abs(effect.slope) * effect.span


def _step(effect: CovariateEffect) -> float:
    """A power of ten that is well within the covariate's range, such as 100 m of height."""
    return 10.0 ** math.floor(math.log10(effect.span / 4)) if effect.span > 0 else 1.0


def _quoted(names: Sequence[str]) -> str:
    return ", ".join(tr("“{name}”", name=name) for name in names)


def _compass_point(azimuth: float) -> str:
    points = (
        tr("north"),
        tr("north-east"),
        tr("east"),
        tr("south-east"),
        tr("south"),
        tr("south-west"),
        tr("west"),
        tr("north-west"),
    )
    return points[round(azimuth / 45) % 8]
