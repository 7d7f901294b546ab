"""What a local regression says of each predictor: whether, where and when it matters."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.regression import LocalRegression
from ...engine.regression.diagnostics import periods
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, DIVERGING, GREY, PALE, RED
from ..report import charts, maps
from ..report.document import Report, amount

_LEVEL = 0.05
_LEAST_SHARE = 0.05
"""Of the rows. Fewer significant ones are what chance gives to an effect that does not exist."""


@dataclass(frozen=True)
class Clock:
    """The unit of a regression's times; and rising times with their days, if they are dates."""

    unit: str
    times: Array | None = None
    days: Array | None = None
    jalali: bool = False

    def positions(self, times: Array) -> Array:
        """Where times go along a chart."""
        if self.times is None or self.days is None:
            return times
        return np.interp(times, self.times, self.days)

    def label(self, axes: Any, name: str, legend: bool = False) -> None:
        """Name the axes, with dates in the calendar of the input."""
        if self.days is not None:
            charts.time_axis(axes, self.jalali)
        charts.label(axes, self.unit if self.days is None else "", name, legend)


def effects_section(report: Report, fit: LocalRegression, clock: Clock, suffix: str) -> None:
    """A sentence, a map and a row of the table for each predictor. `suffix` names the group."""
    known = np.isfinite(fit.local.coefficients[:, 0])
    if not known.any():
        return
    signs = fit.significance(True)
    report.results()
    for term, name in enumerate(fit.data.predictors, start=1):
        slopes = fit.local.coefficients[known, term]
        found = _finding(report, fit, name + suffix, slopes, signs[known, term])
        report.lead(f"{found} {_variation(fit, name)}")
        _effect_map(report, fit, name + suffix, known, term, signs[:, term])
        if fit.data.times is not None and len(fit.events.moments) > 1:
            _time_charts(report, name, fit.data.times[known], slopes, signs[known, term], clock)
    _table(report, fit, known, suffix)


def _finding(report: Report, fit: LocalRegression, name: str, slopes: Array, signs: Array) -> str:
    share = float(np.mean(np.abs(signs) == 1))
    if share <= _LEAST_SHARE:
        return tr("The data show no clear effect of {name}.", name=name)
    plain = not fit.settings.standardise and fit.settings.transform.value == "none"
    return tr(
        "The effect of {name} is significant in {percent:.0f}% of the rows. There its median "
        "coefficient is {slope}.",
        name=name,
        percent=100 * share,
        slope=amount(np.median(slopes[np.abs(signs) == 1]), report.unit if plain else ""),
    )


def _variation(fit: LocalRegression, name: str) -> str:
    in_space, in_time = (p_value < _LEVEL for p_value in fit.variation[name].adjusted)
    if in_space and in_time:
        return tr("It varies both from place to place and over time.")
    if in_space or in_time:
        return tr("It varies from place to place.") if in_space else tr("It varies over time.")
    return tr("There is no clear sign that it varies, so do not read a pattern into its map.")


def _effect_map(
    report: Report, fit: LocalRegression, name: str, known: Array, term: int, signs: Array
) -> None:
    station, places = fit.events.station[known], fit.events.places
    counts = np.bincount(station, minlength=len(places))
    slopes, mean_signs = (
        np.bincount(station, values[known], len(places)) / np.where(counts, counts, np.nan)
        for values in (fit.local.coefficients[:, term], np.nan_to_num(signs))
    )
    # The colours would otherwise make a pattern of the fifth digit.
    slopes = np.array([float(f"{slope:.2g}") for slope in slopes])
    caption = tr("The coefficient of {name} at each station, averaged over time.", name=name)
    report.result_map(caption, maps.Points(places, slopes, f"b ({name})"), wide=False)
    classes = {
        1: (tr("Positive"), DIVERGING[-1]),
        0: (tr("Not significant"), PALE),
        -1: (tr("Negative"), DIVERGING[0]),
    }
    mostly = np.sign(mean_signs) * (np.abs(mean_signs) >= 0.5)
    caption = tr("Where {name} is significant at least half of the time.", name=name)
    report.result_map(caption, maps.Points(places, mostly, name, classes=classes), wide=False)


def _time_charts(
    report: Report, name: str, times: Array, slopes: Array, signs: Array, clock: Clock
) -> None:
    groups = periods(times)
    x = clock.positions(np.array([times[rows].mean() for rows in groups]))

    def draw_slopes(axes: Any) -> None:
        low, middle, high = np.transpose([np.quantile(slopes[r], [0.1, 0.5, 0.9]) for r in groups])
        axes.fill_between(x, low, high, color=BLUE, alpha=0.2, linewidth=0)
        axes.plot(x, middle, color=BLUE)
        axes.axhline(0, color=GREY, linewidth=1)
        clock.label(axes, f"b ({name})")

    def draw_shares(axes: Any) -> None:
        for sign, label, colour in ((1, tr("Positive"), RED), (-1, tr("Negative"), BLUE)):
            shares = [100 * np.mean(signs[rows] == sign) for rows in groups]
            axes.plot(x, shares, color=colour, label=label)
        axes.set_ylim(-3, 103)
        clock.label(axes, tr("Significant (%)"), legend=True)

    report.chart(
        tr("{name} through time: the median over the stations, and their middle 80%.", name=name),
        draw_slopes,
    )
    report.chart(tr("When {name} matters: the share of the stations.", name=name), draw_shares)


def _table(report: Report, fit: LocalRegression, known: Array, suffix: str) -> None:
    shares = [
        100 * np.mean(np.abs(fit.significance(corrected)[known]) == 1, axis=0)
        for corrected in (False, True)
    ]
    tests = [(np.nan, np.nan), *((t.in_space, t.in_time) for t in fit.variation.values())]
    report.result_table(
        tr("The local coefficients. A small p says that the effect varies.") + suffix,
        [
            tr("Variable"),
            tr("Minimum"),
            tr("Median"),
            tr("Maximum"),
            tr("Significant (%)"),
            tr("Significant after correction (%)"),
            tr("p, in space"),
            tr("p, in time"),
        ],
        zip(
            [tr("Intercept"), *fit.data.predictors],
            *np.quantile(fit.local.coefficients[known], [0, 0.5, 1], axis=0),
            *shares,
            *np.transpose(tests),
        ),
    )
