"""The report's findings on each predictor: whether, how much, where and when it matters."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.regression import GwrSettings, LocalRegression
from ...engine.regression.effects import LocalEffect
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.transforms import Transform
from ..framework.palettes import BLUE, DIVERGING, GREY, PALE, RED
from ..report import charts, maps
from ..report.document import Report, amount

SHARE_PREFIX = "lc_"
"""Starts the fields that “Land-cover shares” writes, which are in per cent."""
_LEAST_SHARE = 0.05
"""Of the rows. Fewer significant ones are what chance gives to an effect that does not exist."""
_CLEAR_SHARE = 0.2


@dataclass(frozen=True)
class Clock:
    """The unit of a regression's times; and rising times with their days, if they are dates."""

    unit: str
    times: Array | None = None
    days: Array | None = None
    jalali: bool = False

    def positions(self, times: Array) -> Array:
        """Place times along a chart."""
        if self.times is None or self.days is None:
            return times
        return np.interp(times, self.times, self.days)

    def label(self, axes: Any, name: str, legend: bool = False) -> None:
        """Name the axes, with dates in the calendar of the input."""
        if self.days is not None:
            charts.time_axis(axes, self.jalali)
        charts.label(axes, self.unit if self.days is None else "", name, legend)


@dataclass(frozen=True)
class EffectWording:
    """Words the coefficients of a fit with their units. `units` are the predictors', if known."""

    response: str
    unit: str
    units: Mapping[str, str]
    settings: GwrSettings
    other_covers: Sequence[str] = ()
    """The land covers in the layer that are not predictors."""

    def name(self, predictor: str) -> str:
        """What a reader calls a predictor."""
        if predictor.startswith(SHARE_PREFIX):
            return tr("land cover “{name}”", name=predictor[len(SHARE_PREFIX) :])
        return predictor

    def unit_of(self, predictor: str) -> str:
        """A predictor's unit; empty if it is unknown."""
        return self.units.get(predictor) or "%" * predictor.startswith(SHARE_PREFIX)

    def step(self, predictor: str) -> str:
        """The change of a predictor that a coefficient stands for."""
        name = self.name(predictor)
        unit = self.unit_of(predictor)
        if self.settings.standardise:
            return tr("per standard deviation of {name}", name=name)
        if unit:
            return tr("per {amount} of {name}", amount=amount(1, unit), name=name)
        return tr("per unit of {name}", name=name)

    def coefficient_unit(self, predictor: str) -> str:
        """The unit of a coefficient as the layer holds it, such as “mg/L per 1% of farm”."""
        return f"{self._scale} {self.step(predictor)}".strip()

    def change(self, predictor: str, slope: float) -> str:
        """A clause on what a coefficient means."""
        size = f"{amount(abs(slope))} {self._scale}".strip()
        if self.settings.transform is Transform.LOG and not self.settings.standardise:
            size = amount(100 * abs(math.expm1(min(slope, 50))), "%")
        facts = {"what": self.response, "size": size, "step": self.step(predictor)}
        if slope > 0:
            return tr("{what} rises by {size} {step}", **facts)
        return tr("{what} falls by {size} {step}", **facts)

    @property
    def _scale(self) -> str:
        if self.settings.standardise:
            return tr("standard deviations")
        if self.settings.transform is not Transform.NONE:
            return f"{self.settings.transform.value}({self.unit or self.response})"
        return self.unit


def effects_section(
    report: Report,
    fit: LocalRegression,
    effects: Mapping[str, LocalEffect],
    wording: EffectWording,
    clock: Clock,
    stations: Sequence[str],
    suffix: str,
) -> None:
    """A finding and a row for each predictor, and figures of what varies. `suffix` is the group."""
    report.results()
    for predictor, effect in effects.items():
        name = wording.name(predictor) + suffix
        unit = wording.coefficient_unit(predictor)
        finding = _finding(wording, predictor, effect)
        report.answer(tr("Effect of {name}.", name=name), f"{finding} {_variation(name, effect)}")
        if effect.varies_in_space:
            _effect_maps(report, fit.events.places, stations, name, unit, effect)
        if effect.varies_in_time:
            _time_charts(report, name, unit, effect, clock)
    if effects:
        _table(report, effects, wording, suffix)


def _finding(wording: EffectWording, predictor: str, effect: LocalEffect) -> str:
    found = [side for side in (effect.positive, effect.negative) if side.share > _LEAST_SHARE]
    sentences = []
    for side in sorted(found, key=lambda side: -side.share):
        facts = {"change": wording.change(predictor, side.median), "percent": 100 * side.share}
        if side.share < _CLEAR_SHARE:
            text = tr(
                "At only {percent:.0f}% of the samples, which may be chance, {change}.", **facts
            )
        else:
            text = tr(
                "Typically, {change}. This is significant at {percent:.0f}% of the samples.",
                **facts,
            )
        sentences.append(text)
    return " ".join(sentences) or tr("The data show no clear effect.")


def _variation(name: str, effect: LocalEffect) -> str:
    sentences = []
    if effect.varies_in_space:
        sentences.append(
            tr(
                "The coefficient varies from place to place, between {low} and {high}.",
                low=amount(np.nanmin(effect.by_station)),
                high=amount(np.nanmax(effect.by_station)),
            )
        )
    if effect.varies_in_time:
        first, last = map(amount, effect.first_and_last)
        sentences.append(
            tr(
                "The coefficient varies over time: it is {first} in the first quarter of the "
                "record, and {last} in the last.",
                first=first,
                last=last,
            )
        )
    constant = tr("There is no clear sign that the effect of {name} varies.", name=name)
    return " ".join(sentences) or constant


def _effect_maps(
    report: Report,
    places: Array,
    stations: Sequence[str],
    name: str,
    unit: str,
    effect: LocalEffect,
) -> None:
    # The colours would otherwise make a pattern of the fifth digit.
    slopes = np.array([float(f"{slope:.2g}") for slope in effect.by_station])
    caption = tr("The effect of {name} at each station.", name=name)
    report.result_map(caption, maps.Points(places, slopes, unit, names=stations), wide=False)
    if np.nanmin(effect.station_signs) < np.nanmax(effect.station_signs):
        classes = {
            1: (tr("Positive"), DIVERGING[-1]),
            0: (tr("Not significant"), PALE),
            -1: (tr("Negative"), DIVERGING[0]),
        }
        caption = tr("Where {name} is significant at least half of the time.", name=name)
        signs = maps.Points(places, effect.station_signs, name, classes=classes)
        report.result_map(caption, signs, wide=False)


def _time_charts(report: Report, name: str, unit: str, effect: LocalEffect, clock: Clock) -> None:
    x = clock.positions(effect.times)

    def draw_slopes(axes: Any) -> None:
        low, middle, high = effect.by_period
        axes.fill_between(x, low, high, color=BLUE, alpha=0.2, linewidth=0)
        axes.plot(x, middle, color=BLUE)
        axes.axhline(0, color=GREY, linewidth=1)
        clock.label(axes, unit)

    def draw_shares(axes: Any) -> None:
        axes.plot(x, 100 * effect.positive.by_period, color=RED, label=tr("Positive"))
        axes.plot(x, 100 * effect.negative.by_period, color=BLUE, label=tr("Negative"))
        axes.set_ylim(-3, 103)
        clock.label(axes, tr("Significant (%)"), legend=True)

    caption = tr(
        "The effect of {name} through time: the median over the stations, and their middle 80%.",
        name=name,
    )
    changing = bool(np.ptp(effect.positive.by_period) or np.ptp(effect.negative.by_period))
    report.chart(caption, draw_slopes, wide=not changing)
    if changing:
        report.chart(tr("When {name} matters: the share of the stations.", name=name), draw_shares)


def _table(
    report: Report, effects: Mapping[str, LocalEffect], wording: EffectWording, suffix: str
) -> None:
    caption = tr(
        "The local coefficients. Significance allows for testing many samples. A p under 0.05 "
        "says that the effect varies."
    )
    report.result_table(
        caption + suffix,
        [
            tr("Coefficient"),
            tr("Minimum"),
            tr("Median"),
            tr("Maximum"),
            tr("Significant (%)"),
            tr("p, in space"),
            tr("p, in time"),
        ],
        (
            (
                wording.coefficient_unit(predictor),
                *effect.spread,
                round(100 * effect.significant_share),
                *(
                    p_text(p) if math.isfinite(raw) else "–"
                    for p, raw in zip(effect.test.adjusted, vars(effect.test).values())
                ),
            )
            for predictor, effect in effects.items()
        ),
    )


def p_text(p_value: float) -> str:
    """A p-value as papers print it."""
    if math.isnan(p_value):
        return "–"
    return "< 0.001" if p_value < 0.001 else f"{p_value:.{3 if p_value < 0.1 else 2}f}"
