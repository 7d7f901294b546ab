"""Pieces of charts that several reports share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.parsing.calendars import date_texts, to_dates, to_days
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.legends import Scale, plain_number
from ..framework.palettes import BLUE, GREY
from .svg import literal


def label(axes: Any, x: str, y: str, legend: bool = False) -> None:
    """Name the axes, and show the legend if asked."""
    axes.set_xlabel(literal(x))
    axes.set_ylabel(literal(y))
    if legend:
        axes.legend()


def dots(axes: Any, x: Array, y: Array, colour: str = BLUE, **options: Any) -> None:
    """A scatter plot that stays small and quick for many points."""
    step = 1 + len(x) // 5000
    options = {"s": 16 if len(x) < 500 else 5, "alpha": 0.7, "linewidths": 0, **options}
    axes.scatter(x[::step], y[::step], color=colour, rasterized=len(x) > 500, **options)


def pair_sizes(pairs: Array) -> Array:
    """Marker areas that grow with the number of pairs."""
    return 10 + 110 * pairs / pairs.max(initial=1)


def diagonal(axes: Any) -> None:
    """The 1:1 line, over equal limits."""
    limits = [*axes.get_xlim(), *axes.get_ylim()]
    ends = [min(limits), max(limits)]
    axes.plot(ends, ends, color=GREY, linewidth=1, zorder=0.8)
    axes.set(xlim=ends, ylim=ends)


def histogram(axes: Any, values: Array, **options: Any) -> None:
    """A histogram of the finite values."""
    known = values[np.isfinite(values)]
    if len(known):
        margin = max(1e-9 * float(np.abs(known).max()), 1e-12)
        options.setdefault("bins", int(np.clip(np.sqrt(len(known)), 6, 40)))
        options.setdefault("range", (known.min() - margin, known.max() + margin))
        axes.hist(known, **{"color": BLUE, "alpha": 0.75, "edgecolor": "white", **options})


def boxes(axes: Any, groups: Sequence[Array], names: Sequence[str]) -> None:
    """A box plot for each group."""
    known = [group[np.isfinite(group)] for group in groups]
    axes.boxplot(
        known, flierprops={"markersize": 2}, medianprops={"color": BLUE}, manage_ticks=False
    )
    name_ticks(axes, names)


def name_ticks(axes: Any, names: Sequence[str]) -> None:
    """Name the positions 1, 2, …; only some of them when there are many."""
    shown = range(0, len(names), 1 + len(names) // 30)
    axes.set_xticks([index + 1 for index in shown])
    axes.set_xticklabels([literal(names[i][:16]) for i in shown], rotation=90 * (len(names) > 8))


def colour_map(colours: Sequence[str]) -> Any:
    """One of our palettes as a matplotlib colour map."""
    from matplotlib.colors import LinearSegmentedColormap

    return LinearSegmentedColormap.from_list("kariz", list(colours))


def map_axes(axes: Any) -> None:
    """Axes for a map in km."""
    axes.set_aspect("equal")
    axes.grid(False)
    axes.locator_params(nbins=5)
    axes.ticklabel_format(useOffset=False)
    label(axes, tr("Easting (km)"), tr("Northing (km)"))


def plain_log_ticks(axes: Any) -> None:
    """A few plain numbers on logarithmic axes: matplotlib's own labels are formulas."""
    for axis in (axes.xaxis, axes.yaxis):
        if axis.get_scale() == "log":
            low, high = sorted(axis.get_view_interval())
            ticks = log_ticks(low, high)
            axis.set_ticks(ticks)
            axis.set_ticklabels([plain_number(tick) for tick in ticks])
            axis.set_minor_formatter(lambda *_: "")


def log_ticks(low: float, high: float) -> list[float]:
    """At most six round numbers from `low` to `high`, spread on a logarithmic scale."""
    if high < 4 * low:
        even = [tick for tick in Scale.between(low, high).ticks if low <= tick <= high]
        return even[:: 1 + len(even) // 7]
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    for digits in ((1, 2, 5), (1, 3), (1,)):
        ticks = [d * 10.0**p for p in powers for d in digits if low <= d * 10.0**p <= high]
        if len(ticks) <= 6:
            break
    return ticks[:: math.ceil(len(ticks) / 6) or 1]


def time_axis(axes: Any, jalali: bool) -> None:
    """Dates along x, which holds day numbers from 1970, in the calendar of the input."""
    first, last = axes.get_xlim()
    days, labels = date_ticks(first, last, jalali)
    axes.set_xticks(days)
    axes.set_xticklabels(labels)


def date_ticks(first: float, last: float, jalali: bool) -> tuple[Array, list[str]]:
    """The day numbers and labels of a few round dates: new years, new months, or else days."""
    if last - first < 75:
        days: Array = np.arange(
            math.ceil(first), last + 1e-9, max(math.ceil((last - first) / 4), 1)
        )
        return days, date_texts(days, jalali).tolist()
    years, months, _ = to_dates(np.array([first, last]), jalali)
    start, end = years * 12 + months - 1
    steps = (1, 2, 3, 6, *(12 * n for n in (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000)))
    step = next(n for n in steps if end - start <= n * (5 if n < 12 else 8))
    counts = np.arange(start // step * step, end + 1, step)
    days = to_days(counts // 12, counts % 12 + 1, 1, jalali)
    days = days[(days >= first) & (days <= last)]
    return days, [text[: -6 if step >= 12 else -3] for text in date_texts(days, jalali)]
