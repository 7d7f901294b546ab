"""Charts and table cells of floods and duration curves, for any report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.catchments.topkriging import GaugeWeights
from ...engine.frequency import DesignFloods, FloodCurve
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, GREEN, GREY, ORANGE, RED
from ..report import charts
from ..report.document import amount

_PERIOD_TICKS = (1.1, 2, 5, 10, 25, 100, 1000, 10_000)


def draw_floods(
    axes: Any, periods: Array, floods: DesignFloods, what: str, curve: FloodCurve | None = None
) -> None:
    """One place's (k,) floods on Gumbel paper, with the annual peaks if it has a `curve`."""
    x = _gumbel(periods)
    band = tr("95% interval")
    axes.fill_between(x, floods.lower, floods.upper, color=BLUE, alpha=0.15, lw=0, label=band)
    axes.plot(x, floods.estimate, color=BLUE, label=tr("Best estimate"))
    axes.plot(x, floods.safe, color=ORANGE, linestyle="--", label=tr("Safe flood"))
    top = min(floods.upper.max(), 1.5 * floods.safe.max())
    if curve:
        peaks = np.sort(curve.peaks)
        charts.dots(
            axes, _gumbel(curve.plotting_periods()), peaks, "black", label=tr("Annual peaks")
        )
        top = max(top, peaks[-1])
    ticks = [t for t in _PERIOD_TICKS if periods[0] <= t <= periods[-1]]
    axes.set_xticks(_gumbel(np.array(ticks)))
    axes.set_xticklabels([amount(tick, digits=5) for tick in ticks])
    axes.set_ylim(0, 1.05 * top)
    charts.label(axes, tr("Return period (years)"), what)
    axes.legend(loc="upper left")


def draw_l_moments(axes: Any, ratios: Array, years: Array, curves: dict[str, Array]) -> None:
    """The gauges' (n, 2) L-skewness and L-kurtosis beside each named family's (2, k) line."""
    charts.dots(axes, ratios[:, 0], ratios[:, 1], GREY, label=tr("Gauges"))
    for (name, line), colour in zip(curves.items(), (BLUE, ORANGE, GREEN)):
        axes.plot(*line, color=colour, marker="s" if line.shape[1] == 1 else "", label=name)
    mean = np.average(ratios, axis=0, weights=years)
    axes.plot(*mean, "P", color=RED, markersize=9, label=tr("Mean of the gauges"))
    charts.label(axes, tr("L-skewness"), tr("L-kurtosis"), legend=True)


def draw_duration(
    axes: Any, exceedances: Array, flows: Sequence[Array], what: str, observed: Array | None = None
) -> None:
    """One place's duration curve: (k,) estimates and 95% limits. No flow lies below the axis."""
    estimate, lower, upper = flows
    shown = np.concatenate([estimate, upper, [] if observed is None else observed])
    top = shown.max() or 1.0
    bottom = max(shown[shown > 0].min(initial=top) / 3, top / 1e6)
    estimate, lower, upper = np.maximum(flows, bottom / 10)
    band = tr("95% interval")
    axes.fill_between(exceedances, lower, upper, color=BLUE, alpha=0.15, lw=0, label=band)
    axes.plot(exceedances, estimate, color=BLUE, marker=".", label=tr("Estimated"))
    if observed is not None:
        axes.plot(exceedances, np.maximum(observed, bottom / 10), "k--", label=tr("Observed"))
    axes.set(yscale="log", xlim=(0, 100), ylim=(bottom, 1.5 * top))
    charts.plain_log_ticks(axes)
    charts.label(axes, tr("Time for which the flow is exceeded (%)"), what)
    axes.legend(loc="upper right")


def rounded(flows: Array) -> Array:
    """Keep three significant digits, which is more than any estimate of a flow has."""
    return np.reshape([float(f"{flow:.3g}") for flow in np.ravel(flows)], np.shape(flows))


def flow_cells(flows: Array) -> list[float]:
    """A table's column of flows, to three significant digits and with no idle decimals."""
    return [int(flow) if 100 <= flow < 1000 else flow for flow in rounded(flows).tolist()]


def interval_text(lower: float, upper: float) -> str:
    """Two limits in one cell of a table."""
    low, high = rounded(np.array([lower, upper]))
    return tr("{lower} to {upper}", lower=amount(low), upper=amount(high))


def main_gauges(weights: GaugeWeights, row: int, names: Sequence[str]) -> str:
    """The three weightiest gauges of a target, each with its weight."""
    order = np.argsort(-weights.weights[row])[:3]
    pairs = zip(weights.gauges[row, order], weights.weights[row, order])
    return ", ".join(f"{names[gauge]} ({weight:.2f})" for gauge, weight in pairs if weight >= 0.005)


def _gumbel(periods: Array) -> Array:
    return -np.log(-np.log(1 - 1 / periods))
