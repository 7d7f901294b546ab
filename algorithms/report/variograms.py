"""Variograms in reports."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.distribution import Summary
from ...engine.variogram import Fit, SampleVariogram, Variogram, format_model
from ...engine.variogram.cloud import VariogramMap
from ..framework.legends import plain_number
from ..framework.palettes import BLUE, ORANGE, SEQUENTIAL, SERIES
from . import charts
from .document import Code, Report

_EXPONENT = re.compile(r"[\d.]+e[+-]0\d\b")
_LEAST_IN_KM = 5000  # metres along an axis


class VariogramPanel(NamedTuple):
    """A direct or cross model with the sample variogram that it is drawn over."""

    name: str
    model: Variogram
    sample: SampleVariogram


def model_code(model: Variogram) -> Code:
    """Write a model's text with five digits, and with no exponent for everyday sizes."""
    text = format_model(model, 5)
    return Code(_EXPONENT.sub(lambda number: f"{Decimal(number[0]):f}", text))


def model_section(report: Report, model: Variogram, fits: Sequence[Fit], method: str) -> None:
    """The model used, and the rivals of an automatic fit."""
    report.heading(tr("Variogram"))
    report.facts({tr("Model"): model_code(model), tr("Origin"): method if fits else tr("Given")})
    if len(fits) > 1:
        caption = tr("The best model of each kind. The lower its AIC, the better it fits.")
        with_sse = np.isfinite(fits[0].sse)
        rows = (
            (model_code(fit.model), f"{fit.aic:.2f}", *[fit.sse] * int(with_sse)) for fit in fits
        )
        report.table([tr("Model"), "AIC", *["SSE"] * int(with_sse)], rows, caption)


def fit_method(reml: bool) -> str:
    """The name of a fitting method."""
    return tr("Restricted maximum likelihood (REML)") if reml else tr("Weighted least squares")


def sample_chart(
    report: Report, sample: SampleVariogram, model: Variogram, caption: str = "", unit: str = "m"
) -> None:
    """A sample variogram with its model."""

    def draw(axes: Any) -> None:
        axes.scatter(
            sample.distance, sample.gamma, charts.pair_sizes(sample.pairs), BLUE, alpha=0.7
        )
        draw_model(axes, model, sample.distance, color=ORANGE)
        variogram_axes(axes, unit)

    caption = caption or tr("The sample variogram, sized by pair count, and the model.")
    if not model.isotropic:
        caption += " " + tr("The solid line is along the longest range, and the dashed across it.")
    report.chart(caption, draw)


def draw_model(
    axes: Any, model: Variogram, lags: Array, azimuth: float | None = None, **style: Any
) -> None:
    """A model's curve; with no azimuth, an anisotropic one is shown along both of its axes."""
    steps = np.linspace(1e-9, 1.05, 150) * (lags.max() if len(lags) else 1.0)
    axes.plot(steps, model(steps, azimuth), **style)
    if azimuth is None and not model.isotropic:
        across = next(s.azimuth for s in model.structures if s.ratio < 1) + 90
        axes.plot(steps, model(steps, across), **{**style, "linestyle": "--", "label": None})


def variogram_axes(axes: Any, unit: str = "m", legend: bool = False) -> None:
    """Axes that start at zero."""
    axes.set_xlim(left=0)
    axes.set_ylim(min(axes.dataLim.y0 * 1.05, 0), max(axes.get_ylim()[1], 0))
    axes.locator_params(axis="x", nbins=6)
    name = tr("Distance (m)") if unit == "m" else tr("Distance")
    if unit == "m" and axes.get_xlim()[1] > _LEAST_IN_KM:
        name = tr("Distance (km)")
        axes.xaxis.set_major_formatter(lambda metres, _: f"{metres / 1000:g}")
    charts.label(axes, name, tr("Semivariance"), legend)


def direction_charts(
    report: Report, samples: Sequence[SampleVariogram], model: Variogram, surface: VariogramMap
) -> None:
    """Directional variograms, and the variogram map."""

    def draw_directions(axes: Any) -> None:
        for index, sample in enumerate(filter(len, samples)):
            colour, azimuth = SERIES[index % len(SERIES)], float(sample.azimuth[0])
            axes.plot(
                sample.distance, sample.gamma, "o:", ms=4, color=colour, label=f"{azimuth:g}°"
            )
            if not model.isotropic:
                draw_model(axes, model, sample.distance, azimuth, color=colour, linewidth=1)
        variogram_axes(axes, legend=any(map(len, samples)))

    def draw_map(axes: Any) -> None:
        edges = [-surface.reach / 1000, surface.reach / 1000] * 2
        image = axes.imshow(surface.gamma, extent=edges, cmap=charts.colour_map(SEQUENTIAL))
        axes.figure.colorbar(image, ax=axes, shrink=0.8, label=tr("Semivariance"))
        charts.map_axes(axes)
        charts.label(axes, tr("Eastward lag (km)"), tr("Northward lag (km)"))

    report.chart(tr("By direction, in degrees clockwise from north."), draw_directions)
    report.chart(tr("The variogram map. An elongated centre means anisotropy."), draw_map)


def p_value_text(p_value: float) -> str:
    """Write a p-value with three decimals."""
    return Code("< 0.001" if p_value < 0.001 else plain_number(round(p_value, 3)))


def distribution_section(report: Report, values: Array, name: str, advise: bool = True) -> None:
    """Summary statistics, a histogram and a normality test, with advice on it if wanted."""
    summary = Summary.of(values)
    *sizes, skewness, kurtosis, p_value = vars(summary).values()
    report.heading(tr("Data"))
    report.table(
        [
            tr("Count"),
            tr("Mean"),
            tr("SD"),
            tr("Minimum"),
            tr("Median"),
            tr("Maximum"),
            tr("Skewness"),
            tr("Excess kurtosis"),
            tr("Shapiro–Wilk p"),
        ],
        [[*sizes, round(skewness, 2), round(kurtosis, 2), p_value_text(p_value)]],
        tr("Summary of the values: {name}.", name=name),
    )
    if advise and summary.normality_p < 0.05:
        report.paragraph(
            tr("The values are not normal (p < 0.05). If they are skewed, a transform may help.")
        )
    elif summary.normality_p >= 0.05:
        report.paragraph(tr("The test finds no departure from a normal distribution."))

    def draw(axes: Any) -> None:
        charts.histogram(axes, values)
        charts.label(axes, name, tr("Count"))

    report.chart(tr("The histogram of the values."), draw)
