"""What a report says of the covariates and the trend: which mattered, and by how much."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from ...engine.kriging.effects import CovariateEffect, TrendEffect
from ...engine.parsing.ids import listed
from ...engine.runtime.messages import tr
from ..framework.legends import plain_number, with_unit
from ..report.document import Report, amount
from ..report.prose import compass_point

LIKELY = 0.75
"""The probability from which an effect is said to matter."""
_UNLIKELY = 0.35


def effect_sentences(
    effects: Sequence[CovariateEffect],
    trend: TrendEffect | None,
    unit: str,
    units: Mapping[str, str] | None = None,
) -> list[str]:
    """Say which covariates mattered and by how much, in the values' `unit` and their `units`."""
    likely = [one for one in effects if one.probability >= LIKELY]
    sentences = []
    for one in sorted(likely, key=_size, reverse=True)[:3]:
        sentences.append(_describe(one, unit, units or {}))
        if one.low * one.high <= 0:
            sentences.append(
                tr("The effect of {names} may still be nil.", names=_quoted([one.name]))
            )
    idle = [one.name for one in effects if one.probability < _UNLIKELY]
    unclear = [one.name for one in effects if _UNLIKELY <= one.probability < LIKELY]
    if unclear:
        sentences.append(tr("The effect of {names} is not clear.", names=_quoted(unclear)))
    if idle:
        sentences.append(tr("These stations show no effect of {names}.", names=_quoted(idle)))
    if trend and trend.probability >= LIKELY:
        sentences.append(
            tr(
                "The values rise towards the {direction}, by about {change} in 10 km.",
                direction=compass_point(trend.azimuth),
                change=amount(10_000 * trend.slope, unit, 2),
            )
        )
    return sentences


def effects_section(
    report: Report,
    effects: Sequence[CovariateEffect],
    trend: TrendEffect | None,
    unit: str,
    units: Mapping[str, str] | None = None,
    outside: Mapping[str, float] | None = None,
) -> None:
    """Add the effects to the findings, and their table to the current section.

    `outside` is the share of the places estimated at which a covariate is beyond the stations'.
    """
    for sentence in effect_sentences(effects, trend, unit, units):
        report.lead(sentence)
    if not effects:
        return
    changes = tr("Change in the value"), tr("Lower 95% limit"), tr("Upper 95% limit")
    header = [tr("Covariate"), tr("Chance that it matters (%)"), tr("For a rise of")]
    header += (report.quantity(name, unit) for name in changes)
    caption = tr("The effect of each covariate at a typical station, with the others held fixed.")
    if outside:
        header.append(tr("Places out of range (%)"))
        caption += " " + tr(
            "At a place out of range, the covariate is beyond its values at all the stations."
        )
    rows = []
    for one in sorted(effects, key=_size, reverse=True):
        rise = with_unit(plain_number(_step(one)), (units or {}).get(one.name, ""))
        beyond = [round(100 * outside.get(one.name, 0), 1)] if outside else []
        rows.append((one.name, round(100 * one.probability), rise, *_changes(one), *beyond))
    report.table(header, rows, caption)


def _changes(effect: CovariateEffect) -> list[float]:
    """The change for one step and its limits, to the third digit of the largest of them."""
    changes = [slope * _step(effect) for slope in (effect.slope, effect.low, effect.high)]
    largest = max(map(abs, changes))
    decimals = 2 - math.floor(math.log10(largest)) if 0 < largest < math.inf else 0
    return [round(change, decimals) + 0.0 for change in changes]


def _describe(effect: CovariateEffect, unit: str, units: Mapping[str, str]) -> str:
    step = _step(effect)
    facts = {
        "name": effect.name,
        "step": with_unit(plain_number(step), units.get(effect.name, "")),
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
    return listed([tr("“{name}”", name=name) for name in names], len(names))
