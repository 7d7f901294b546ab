"""The report of a spatio-temporal regression."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...engine.regression import LocalRegression, MoranSettings, moran
from ...engine.regression.groups import GroupedRegression
from ...engine.regression.gwr import Scores
from ...engine.runtime.arrays import Array, group_means, group_members, group_places
from ...engine.runtime.errors import CancelledError, KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.palettes import BLUE, GREY, RED, SEQUENTIAL
from ..framework.run import Run
from . import charts
from .document import Report
from .validation import agreement_chart

_MOST_PERIODS = 60


def regression_report(report: Report, run: Run, model: GroupedRegression, unit: str) -> None:
    """For each group: the rival models, the bandwidths, the coefficients and the residuals."""
    report.lead(
        tr(
            "The local regression explains {percent:.0f}% of the variance of “{field}”.",
            percent=100 * np.nan_to_num(model.scores.r2),
            field=run.text("FIELD"),
        )
    )
    for name, fit in model.fits.items():
        suffix = f" ({name})" if name else ""
        report.heading(tr("Models") + suffix)
        _comparison(report, fit, unit, run.progress.quiet())
        report.heading(tr("Coefficients") + suffix)
        _coefficients(report, fit, unit)
        report.heading(tr("Residuals") + suffix)
        _residuals(report, fit, run.progress.quiet())


def _comparison(report: Report, fit: LocalRegression, unit: str, progress: Progress) -> None:
    def row(
        name: str, scores: Scores, spatial: float = math.nan, temporal: float = math.nan
    ) -> list[Any]:
        errors = np.sqrt(np.array([scores.rss, scores.cv]) / len(fit.residuals))
        return [name, spatial, temporal, scores.r2, f"{scores.aicc:.1f}", *errors, scores.trace]

    rows = [row("OLS", fit.global_scores())]
    plain = fit if fit.data.times is None else _without_time(fit, progress)
    if plain is not None:
        rows.append(row("GWR", plain.scores, plain.bandwidths.spatial))
    if plain is not fit:
        rows.append(row("ST-GWR", fit.scores, fit.bandwidths.spatial, fit.bandwidths.temporal))
    space = tr("Bandwidth (stations)") if fit.settings.kernel.adaptive else tr("Bandwidth (m)")
    time = tr("Bandwidth ({unit})", unit=unit)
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
    )
    report.paragraph(
        tr(
            "Judge by AICc and by the leave-one-out error: R² always rises as the bandwidths "
            "shrink."
        )
    )
    tried_scores = {own: score for own, score in fit.tried.items() if math.isfinite(score)}
    tried = np.array([(own.spatial, own.temporal, score) for own, score in tried_scores.items()])
    if len(tried) > 1:
        report.chart(
            tr("The bandwidths tried. The star is the one chosen."),
            lambda axes: _draw_search(
                axes, tried, list(tried_scores).index(fit.bandwidths), space, time
            ),
        )


def _without_time(fit: LocalRegression, progress: Progress) -> LocalRegression | None:
    try:
        return LocalRegression(replace(fit.data, times=None), fit.settings, progress)
    except CancelledError:
        raise
    except KarizError:  # the rival may fail where the model asked for did not
        return None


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


def _coefficients(report: Report, fit: LocalRegression, unit: str) -> None:
    known = np.isfinite(fit.local.coefficients[:, 0])
    if not known.any():
        return
    names, beta = ["const", *fit.data.predictors], fit.local.coefficients[known]
    shares = [
        100 * np.mean(np.abs(fit.significance(corrected)[known]) == 1, axis=0)
        for corrected in (False, True)
    ]
    report.table(
        [
            tr("Variable"),
            tr("Minimum"),
            tr("Median"),
            tr("Maximum"),
            tr("Significant (%)"),
            tr("Significant after correction (%)"),
        ],
        zip(names, *np.quantile(beta, [0, 0.5, 1], axis=0), *shares),
    )
    if (collinear := np.mean(fit.local.condition[known] > 30)) > 0:
        report.paragraph(
            tr(
                "In {percent:.0f}% of the rows the local condition number is above 30: there the "
                "coefficients are hard to tell apart.",
                percent=100 * collinear,
            )
        )
    for name, values in list(zip(names, beta.T))[1:]:
        if fit.data.times is None:
            report.chart(
                name, partial(charts.point_map, points=fit.data.points[known], values=values)
            )
        else:
            times = fit.data.times[known]
            caption = tr(
                "{name} through time: the median over the stations, and their middle 80%.",
                name=name,
            )
            report.chart(
                caption,
                partial(_draw_through_time, times=times, values=values, name=name, unit=unit),
            )


def _periods(times: Array) -> list[Array]:
    """The rows of each distinct time, or of equal stretches where there are many."""
    moments, period = np.unique(times, return_inverse=True)
    if len(moments) > _MOST_PERIODS:
        period = ((times - moments[0]) / np.ptp(moments) * (_MOST_PERIODS / 2 - 1e-6)).astype(int)
    return [rows for rows in group_members(period) if len(rows)]


def _draw_through_time(axes: Any, times: Array, values: Array, name: str, unit: str) -> None:
    periods = _periods(times)
    x = [times[rows].mean() for rows in periods]
    low, middle, high = np.transpose(
        [np.quantile(values[rows], [0.1, 0.5, 0.9]) for rows in periods]
    )
    axes.fill_between(x, low, high, color=BLUE, alpha=0.2, linewidth=0)
    axes.plot(x, middle, color=BLUE)
    axes.axhline(0, color=GREY, linewidth=1)
    charts.label(axes, unit, f"b_{name}")


def _residuals(report: Report, fit: LocalRegression, progress: Progress) -> None:
    data, settings, results = fit.data, MoranSettings(nearest=6, permutations=0), []
    for rows in [np.arange(len(data.points))] if data.times is None else _periods(data.times):
        progress.check()
        first, station = group_places(data.points[rows])
        found = moran(data.points[rows[first]], group_means(fit.residuals[rows], station), settings)
        results += [(found.statistic, found.p_value)] * math.isfinite(found.zscore)
    if results:
        statistic, p_values = np.transpose(results)
        report.paragraph(
            tr(
                "Moran's I of the residuals, over the 6 nearest stations, averages "
                "{statistic:.3f}. It is significantly positive in {count} of {periods} period(s). "
                "Where it is, the model has missed a spatial pattern.",
                statistic=statistic.mean(),
                count=np.count_nonzero((p_values < 0.05) & (statistic > 0)),
                periods=len(results),
            )
        )
    agreement_chart(report, data.response, fit.local.estimate)
