"""The report of a spatio-temporal regression."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.regression import LocalRegression, Moran
from ...engine.regression.data import CRITERIA, Scores
from ...engine.regression.diagnostics import GwrDiagnostics
from ...engine.regression.groups import GroupedRegression
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.transforms import Transform
from ..framework.palettes import BLUE, RED, SEQUENTIAL
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.estimation import transform_names
from ..report.validation import agreement_chart
from .effects_report import SHARE_PREFIX, Clock, EffectWording, effects_section

_COLLINEAR = 30  # Belsley's limit for the condition number
_MOST_NAMED = 40
"""Stations whose names fit on a map, and on a page."""


def regression_report(
    report: Report,
    model: GroupedRegression,
    wording: EffectWording,
    clock: Clock,
    checks: Sequence[GwrDiagnostics],
    names: Array,
) -> None:
    """For each group: the effects, the held-out scores, the rival models and the residuals.

    `names` has the station's name for each row.
    """
    first = next(iter(model.fits.values()))
    report.trust()
    report.paragraph(tr("The effects are associations in these data. They do not prove a cause."))
    if any(name.startswith(SHARE_PREFIX) for name in first.data.predictors):
        _land_cover_notes(report, wording)
    for (name, fit), check in zip(model.fits.items(), checks):
        suffix = f" ({name})" if name else ""
        first_rows = np.unique(fit.events.station, return_index=True)[1]
        stations = names[model.groups == name][first_rows].tolist()
        labels = stations if len(stations) <= _MOST_NAMED else []
        effects_section(report, fit, check.effects, wording, clock, labels, suffix)
        _stations(report, fit, check, wording, labels, suffix)
        report.trust()
        _held_out(report, fit, suffix)
        report.diagnostics()
        report.heading(tr("Models") + suffix)
        _comparison(report, fit, clock.unit, check)
        _bandwidths(report, fit, clock.unit)
        report.heading(tr("Residuals") + suffix)
        _residuals(report, check.residuals)
    _methods(report, first, wording)


def _land_cover_notes(report: Report, wording: EffectWording) -> None:
    if wording.other_covers:
        others = ", ".join(tr("“{name}”", name=name) for name in wording.other_covers)
        report.paragraph(
            tr("A land cover’s effect is that of its taking the place of: {names}.", names=others)
        )
    else:
        report.paragraph(
            tr("A land cover’s effect is measured against the classes that are not predictors.")
        )
    report.methods(
        tr(
            "A land cover’s share is its percentage of the cells in each station’s zone, "
            "interpolated between the years of the maps."
        )
    )


def _stations(
    report: Report,
    fit: LocalRegression,
    checks: GwrDiagnostics,
    wording: EffectWording,
    names: Sequence[str],
    suffix: str,
) -> None:
    """Map the values if no effect has a map, and list the stations if they have `names`."""
    what = report.quantity()
    means = checks.station_means
    varying = {name: own for name, own in checks.effects.items() if own.varies_in_space}
    if not varying:
        caption = tr(
            "The mean of {what} at each station. No effect differs clearly from place to place, "
            "so none is mapped.",
            what=what,
        )
        dots = maps.Points(fit.events.places, means[:, 0], what, names=names)
        report.result_map(caption + suffix, dots)
    if names:
        predictors = (
            report.quantity(wording.name(own), wording.unit_of(own)) for own in fit.data.predictors
        )
        report.result_table(
            tr("Each station’s means, and any effect that differs between stations.") + suffix,
            [tr("Station"), what, *predictors, *map(wording.coefficient_unit, varying)],
            sorted(zip(names, *means.T, *(own.by_station for own in varying.values()))),
        )


def _held_out(report: Report, fit: LocalRegression, suffix: str) -> None:
    trials = {tr("New stations"): fit.new_stations, tr("Later times"): fit.later_times}
    rows = [
        (name, own.rmse, own.plain_rmse, round(own.nse, 2), round(own.plain_nse, 2))
        for name, own in trials.items()
        if own
    ]
    if stations := fit.new_stations:
        report.paragraph(
            tr(
                "At stations left out, the RMSE is {local}; plain regression has {plain}.",
                local=amount(stations.rmse, report.unit),
                plain=amount(stations.plain_rmse, report.unit),
            )
            + suffix
        )
    if rows:
        local, plain = tr("Local model"), tr("Plain regression")
        errors = [report.quantity(f"RMSE: {name}") for name in (local, plain)]
        report.table(
            ["", *errors, f"NSE: {local}", f"NSE: {plain}"],
            rows,
            tr("Scores at stations, and at the last fifth of the times, that a fit never saw.")
            + suffix,
        )
    if stations:
        caption = tr("Stations left out, against their estimates.") + suffix
        agreement_chart(report, stations.observed, stations.local, caption, report.unit)
    if collinear := np.mean(np.nan_to_num(fit.local.condition) > _COLLINEAR):
        report.paragraph(
            tr(
                "At {percent:.0f}% of the samples the local condition number is above 30: there "
                "the "
                "coefficients are hard to tell apart.",
                percent=100 * collinear,
            )
        )


def _bandwidths(report: Report, fit: LocalRegression, unit: str) -> None:
    if fit.settings.multiscale:
        names = [tr("Intercept"), *fit.data.predictors]
        report.table(
            [tr("Variable"), *_bandwidth_names(fit, unit), tr("Effective number of parameters")],
            (
                (name, widths.spatial, widths.temporal, count)
                for name, widths, count in zip(names, fit.by_term, fit.parameters)
            ),
            tr("The bandwidths of each term."),
        )


def _bandwidth_names(fit: LocalRegression, unit: str) -> tuple[str, str]:
    space = tr("Bandwidth (stations)") if fit.settings.kernel.adaptive else tr("Bandwidth (m)")
    return space, tr("Bandwidth ({unit})", unit=unit)


def _methods(report: Report, fit: LocalRegression, wording: EffectWording) -> None:
    works = [refs.FOTHERINGHAM_2002, *[refs.HUANG_2010] * (fit.data.times is not None)]
    report.methods(
        tr(
            "The value, {what}, was regressed on {predictors} by geographically weighted "
            "regression ({source}).",
            what=report.quantity(unit=""),
            predictors=", ".join(map(wording.name, fit.data.predictors)),
            source=report.cite(*works, *[refs.FOTHERINGHAM_2017] * fit.settings.multiscale),
        )
    )
    if fit.tried or fit.settings.multiscale:
        name = criterion_names()[CRITERIA.index(fit.criterion)]
        report.methods(tr("Any bandwidth that was not given was chosen by: {name}.", name=name))
    if fit.settings.transform is not Transform.NONE:
        report.methods(tr("Transform: {name}.", name=transform_names()[fit.settings.transform]))
    report.methods(
        tr("Significance took the samples as independent, which finds false effects in panels.")
        if fit.settings.independent
        else tr(
            "Significance allowed for each station’s own level, and for errors that are "
            "correlated in time and in space."
        )
    )


def criterion_names() -> list[str]:
    """The `CRITERIA` as users see them."""
    return [tr("Leave-one-out"), "AICc", tr("Leave a station out"), tr("Automatic")]


def _comparison(report: Report, fit: LocalRegression, unit: str, checks: GwrDiagnostics) -> None:
    def row(
        name: str, scores: Scores, spatial: float = math.nan, temporal: float = math.nan
    ) -> list[Any]:
        errors = np.sqrt(np.array([scores.rss, scores.cv]) / len(fit.residuals))
        return [name, spatial, temporal, scores.r2, f"{scores.aicc:.1f}", *errors, scores.trace]

    rows = [row("OLS", checks.least_squares)]
    plain = checks.plain_gwr
    if plain is not None:
        rows.append(row("GWR", plain.scores, plain.bandwidths.spatial))
    if fit.settings.multiscale:
        rows.append(row("MGWR", fit.scores))
    elif plain is not fit:
        rows.append(row("ST-GWR", fit.scores, fit.bandwidths.spatial, fit.bandwidths.temporal))
    space, time = _bandwidth_names(fit, unit)
    report.table(
        [
            tr("Model"),
            space,
            time,
            "R²",
            "AICc",
            "RMSE",
            tr("Leave-one-out RMSE"),
            tr("Effective number of parameters"),
        ],
        rows,
        tr("The fit to the data. R² always rises as bandwidths shrink, so do not judge by it."),
    )
    tried_scores = {widths: score for widths, score in fit.tried.items() if math.isfinite(score)}
    tried = np.array([(w.spatial, w.temporal, score) for w, score in tried_scores.items()])
    if len(tried) > 1:
        report.chart(
            tr("The bandwidths tried. The star is the one chosen."),
            lambda axes: _draw_search(
                axes, tried, list(tried_scores).index(fit.bandwidths), space, time
            ),
        )


def _draw_search(axes: Any, tried: Array, best: int, space: str, time: str) -> None:
    spatial, temporal, score = tried.T
    varies = [len(set(axis)) > 1 for axis in (spatial, temporal)]
    if all(varies):
        limit = np.quantile(score, 0.8)
        dots = axes.scatter(
            spatial,
            temporal,
            170,
            score,
            marker="s",
            cmap=charts.colour_map(SEQUENTIAL[::-1]),
            vmax=limit,
        )
        axes.figure.colorbar(dots, ax=axes, label=tr("Score"))
        axes.plot(spatial[best], temporal[best], "*", color=RED, markersize=13)
        axes.set(xscale="log", yscale="log")
        charts.label(axes, space, time)
    else:
        x = spatial if varies[0] else temporal
        axes.plot(np.sort(x), score[np.argsort(x)], ".-", color=BLUE)
        axes.plot(x[best], score[best], "*", color=RED, markersize=13)
        axes.set(xscale="log")
        charts.label(axes, space if varies[0] else time, tr("Score"))
    charts.plain_log_ticks(axes)


def _residuals(report: Report, tests: Sequence[Moran]) -> None:
    if tests:
        report.paragraph(
            tr(
                "Moran's I of the residuals, over the 6 nearest stations, averages "
                "{statistic:.3f}. It is significantly positive in {count} of {periods} period(s). "
                "Where it is, the model has missed a spatial pattern.",
                statistic=np.mean([test.statistic for test in tests]),
                count=sum(test.p_value < 0.05 and test.statistic > 0 for test in tests),
                periods=len(tests),
            )
        )
