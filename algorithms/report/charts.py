"""Pieces of charts that several reports share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, GREY, SEQUENTIAL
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


def grid_map(
    axes: Any,
    grid: Grid,
    values: Array,
    name: str | None,
    colours: Sequence[str] = SEQUENTIAL,
    limits: Sequence[float | None] = (None, None),
) -> None:
    """A map of one value per cell, with axes in km. With no `name` it has no colour bar."""
    left, bottom, right, top = (edge / 1000 for edge in grid.box)
    step = 1 + max(grid.shape) // 600
    image = axes.imshow(
        grid.image(values)[::step, ::step],
        extent=(left, right, bottom, top),
        cmap=colour_map(colours),
        vmin=limits[0],
        vmax=limits[1],
        interpolation="nearest",
    )
    if name is not None:
        axes.figure.colorbar(image, ax=axes, shrink=0.7, label=literal(name))
    map_axes(axes)


def point_map(axes: Any, points: Array, values: Array, size: float = 30) -> None:
    """A map of values at points, with axes in km."""
    step = 1 + len(points) // 5000
    colours = colour_map(SEQUENTIAL)
    marks = axes.scatter(
        *points[::step].T / 1000, size, values[::step], cmap=colours, rasterized=True
    )
    axes.figure.colorbar(marks, ax=axes, shrink=0.7)
    map_axes(axes)


def map_axes(axes: Any) -> None:
    """Axes for a map in km."""
    axes.set_aspect("equal")
    axes.grid(False)
    axes.locator_params(nbins=5)
    axes.ticklabel_format(useOffset=False)
    label(axes, tr("Easting (km)"), tr("Northing (km)"))


def plain_log_ticks(axes: Any) -> None:
    """Plain numbers on logarithmic axes: matplotlib's own labels are formulas."""
    for axis in (axes.xaxis, axes.yaxis):
        if axis.get_scale() == "log":
            low, high = axis.get_view_interval()
            digits = ("1", "2", "5") if high < 100 * low else ()
            axis.set_major_formatter(lambda value, _: f"{value:g}")
            axis.set_minor_formatter(
                lambda value, _, d=digits: f"{value:g}" * (f"{value:e}"[0] in d)
            )
