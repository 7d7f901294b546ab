"""The leave-one-out section of a report."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Validation
from ..framework.palettes import ORANGE
from . import charts
from .document import Report, amount


def validation_lead(report: Report, validation: Validation, unit: str) -> None:
    """The scores in one sentence."""
    if np.isfinite(validation.nse + validation.coverage):
        count = np.count_nonzero(np.isfinite(validation.zscore))
        rmse, observed = amount(validation.rmse, unit), validation.observed
        # Of heads or temperatures, which lie far from zero, a share of the mean would flatter.
        if 0 <= observed.min() < 0.5 * observed.max():
            share = 100 * validation.rmse / observed.mean()
            rmse = tr("{amount} ({share:.0f}% of their mean)", amount=rmse, share=share)
        report.lead(
            tr(
                "When each station is estimated from the others, the typical error (RMSE) is "
                "{rmse}, and {held} of the {count} lie inside their 95% interval.",
                rmse=rmse,
                held=round(count * validation.coverage),
                count=count,
            )
        )


def score_table(
    report: Report, methods: Mapping[str, Validation], unit: str = "", caption: str = ""
) -> None:
    """A row of scores for each method."""
    report.table(
        [
            tr("Method"),
            "NSE",
            report.quantity("RMSE", unit),
            report.quantity(tr("Mean error"), unit),
            tr("SD of the z-scores"),
            tr("Inside the 95% interval (%)"),
        ],
        [
            (
                name,
                round(found.nse, 2),
                found.rmse,
                found.mean_error,
                round(found.zscore_sd, 2),
                round(100 * found.coverage, 0),
            )
            for name, found in methods.items()
        ],
        caption or tr("Scores at stations that were left out."),
    )


def validation_section(report: Report, methods: Mapping[str, Validation], unit: str = "") -> None:
    """The scores of every method, and charts of the first."""
    score_table(report, methods, unit)
    report.paragraph(
        tr(
            "An NSE of 1 is perfect, and 0 is no better than the mean. A z-score is the error over "
            "its standard error: their SD is near 1 when the error bars are honest."
        )
    )
    validation = next(iter(methods.values()))
    agreement_chart(report, validation.observed, validation.estimates.estimate, unit=unit)
    report.chart(
        tr("The z-scores, with the normal curve that they should follow."),
        lambda axes: _draw_zscores(axes, validation),
    )


def agreement_chart(
    report: Report, observed: Array, estimated: Array, caption: str = "", unit: str = ""
) -> None:
    """Observed against estimated."""

    def draw(axes: Any) -> None:
        charts.dots(axes, observed, estimated)
        charts.diagonal(axes)
        axes.locator_params(nbins=5)
        x, y = (report.quantity(name, unit) for name in (tr("Observed"), tr("Estimated")))
        charts.label(axes, x, y)

    report.chart(
        caption or tr("Observed against estimated. Good estimates lie near the line."), draw
    )


def _draw_zscores(axes: Any, validation: Validation) -> None:
    charts.histogram(axes, validation.zscore, density=True)
    z = np.linspace(-4, 4, 81)
    axes.plot(z, np.exp(-z * z / 2) / np.sqrt(2 * np.pi), color=ORANGE)
    charts.label(axes, tr("z-score"), tr("Density"))
