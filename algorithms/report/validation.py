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
from .document import Report, number_text


def validation_lead(report: Report, validation: Validation) -> None:
    """The scores in one sentence."""
    if np.isfinite(validation.nse + validation.coverage):
        report.lead(
            tr(
                "Leaving out each of the {count} observations in turn gives an NSE of {nse:.2f} "
                "and a typical error of {rmse}. The 95% intervals hold {coverage:.0f}% of them.",
                count=np.count_nonzero(np.isfinite(validation.residual)),
                nse=validation.nse,
                rmse=number_text(validation.rmse),
                coverage=100 * validation.coverage,
            )
        )


def score_table(report: Report, methods: Mapping[str, Validation]) -> None:
    """A row of scores for each method."""
    report.table(
        [
            tr("Method"),
            "NSE",
            "RMSE",
            tr("Mean error"),
            tr("SD of the z-scores"),
            tr("Inside the 95% interval (%)"),
        ],
        [
            (name, own.nse, own.rmse, own.mean_error, own.zscore_sd, 100 * own.coverage)
            for name, own in methods.items()
        ],
    )


def validation_section(report: Report, methods: Mapping[str, Validation]) -> None:
    """The scores of every method, and charts of the first."""
    report.heading(tr("Leave-one-out"))
    report.paragraph(
        tr(
            "An NSE of 1 is perfect, and 0 is no better than the mean. A z-score is the error over "
            "its standard error: their SD is near 1 when the error bars are honest."
        )
    )
    score_table(report, methods)
    validation = next(iter(methods.values()))
    agreement_chart(report, validation.observed, validation.estimates.estimate)
    report.chart(
        tr("The z-scores, with the normal curve that they should follow."),
        lambda axes: _draw_zscores(axes, validation),
    )


def agreement_chart(report: Report, observed: Array, estimated: Array, caption: str = "") -> None:
    """Observed against estimated."""

    def draw(axes: Any) -> None:
        charts.dots(axes, observed, estimated)
        charts.diagonal(axes)
        charts.label(axes, tr("Observed"), tr("Estimated"))

    report.chart(
        caption or tr("Observed against estimated. Good estimates lie near the line."), draw
    )


def _draw_zscores(axes: Any, validation: Validation) -> None:
    charts.histogram(axes, validation.zscore, density=True)
    z = np.linspace(-4, 4, 81)
    axes.plot(z, np.exp(-z * z / 2) / np.sqrt(2 * np.pi), color=ORANGE)
    charts.label(axes, tr("z-score"), tr("Density"))
