"""What every map has beside its data: colour scales, a key, names, a scale bar and north."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array
from ..framework import legends
from ..framework.palettes import DIVERGING, PALE
from .charts import colour_map, map_axes
from .svg import literal

_INK = "#20262e"
_MAX_NAMES = 60  # more names than this hide the map
_NAME_POINTS = 7.5


@dataclass(frozen=True)
class Colouring:
    """How values become colours: along a scale with ticks, or by named classes."""

    mappable: Any = None
    ticks: Sequence[float] = ()
    labels: Sequence[str] = ()
    extend: str = "neither"
    classes: Mapping[Any, tuple[str, str]] | None = None

    @classmethod
    def continuous(
        cls, values: Array, colours: Sequence[str], limits: tuple[float, float] | None
    ) -> Colouring:
        """A smooth scale, as a raster layer has."""
        from matplotlib.cm import ScalarMappable
        from matplotlib.colors import Normalize

        scale = legends.Scale.between(*limits) if limits else legends.Scale.stretched(values)
        if limits is None and tuple(colours) in (DIVERGING, DIVERGING[::-1]):
            reach = max(-scale.ticks[0], scale.ticks[-1])
            scale = legends.Scale.between(-reach, reach)
        scale = scale.over(values)
        mappable = ScalarMappable(Normalize(scale.ticks[0], scale.ticks[-1]), colour_map(colours))
        extend = ("neither", "min", "max", "both")[scale.clipped_below + 2 * scale.clipped_above]
        return cls(mappable, scale.ticks, scale.labels(), extend)

    @classmethod
    def classed(cls, values: Array, colours: Sequence[str]) -> Colouring:
        """The classes that a vector layer of these values has."""
        if tuple(colours) == DIVERGING:
            breaks = legends.symmetric_breaks(values)
        else:
            breaks = legends.round_breaks(values, len(colours))
        labels = legends.class_labels(breaks) if breaks else []
        classes = dict(enumerate(zip(labels, legends.shades(colours, len(labels)))))
        return cls(ticks=breaks, classes=classes)

    @classmethod
    def named(cls, classes: Mapping[Any, tuple[str, str]], values: Array) -> Colouring:
        """The classes that occur among the values."""
        present = set(np.unique(values).tolist())
        return cls(classes={key: entry for key, entry in classes.items() if key in present})

    def colours(self, values: Array, missing: str) -> Array:
        """Red, green, blue and opacity for each value, along a new last axis."""
        from matplotlib.colors import to_rgba

        painted = np.full((*values.shape, 4), to_rgba(missing))
        if self.classes is None:
            known = np.isfinite(values)
            painted[known] = self.mappable.to_rgba(values[known].astype(float))
            return painted
        if len(self.ticks):
            values = np.where(np.isfinite(values), np.searchsorted(self.ticks[1:-1], values), -1)
        for key, (_, colour) in self.classes.items():
            painted[values == key] = to_rgba(colour)
        return painted


class Canvas:
    """Axes in km over a box, given as its lower left and upper right corners."""

    def __init__(self, axes: Any, box: Array, colourings: Mapping[str, Colouring]) -> None:
        self.axes, self._colourings = axes, colourings
        width, height = axes.figure.get_size_inches()
        self._wide = width > 6
        self.symbol_share = 1.0 if self._wide else 0.55
        # Roughly what the ticks and legends leave for the map, in points.
        room = 72 * np.array([width - (2.1 if self._wide else 1.4), height - 0.9])
        margins = np.array([[12.0, 34.0], [26.0, 12.0]])  # for the scale bar and the north arrow
        self._km_per_point = float(np.max((box[1] - box[0]) / (room - margins.sum(axis=0))))
        self._box = box + np.array([[-1], [1]]) * margins * self._km_per_point
        spare = max(0.6 * np.ptp(self._box[:, 1]) - np.ptp(self._box[:, 0]), 0) / 2
        self._box[:, 0] += [-spare, spare]
        self._keys: list[Any] = []
        self._points: list[Array] = []
        self._names: list[tuple[Array, str]] = []
        self._depth = 1.0

    def next_depth(self) -> float:
        """A z-order above all that is drawn so far."""
        self._depth += 0.01
        return self._depth

    def add(self, collection: Any) -> None:
        """Draw a matplotlib collection on top."""
        collection.set_zorder(self.next_depth())
        self.axes.add_collection(collection, autolim=False)

    def paint(self, piece: Any, values: Array) -> Array:
        """The colours of a piece's values. Cells with none are clear, and features pale."""
        return self._colourings[piece.label].colours(values, "none" if values.ndim == 2 else PALE)

    def patch_key(self, label: str, **look: Any) -> None:
        """Explain an area's look under the map."""
        from matplotlib.patches import Patch

        if label:
            self._keys.append(Patch(label=literal(label), **look))

    def line_key(self, label: str, **look: Any) -> None:
        """Explain a line or a marker under the map."""
        from matplotlib.lines import Line2D

        if label:
            self._keys.append(Line2D([], [], label=literal(label), **look))

    def name_points(self, points: Array, names: Sequence[str]) -> None:
        """Ask for names beside (n, 2) points. Other names keep clear of the points."""
        if len(points) <= 5 * _MAX_NAMES:
            self._points.append(points)
        if len(names) <= _MAX_NAMES and self._wide:
            named = zip(points, map(str, names))
            self._names += [(at, name[:24]) for at, name in named if np.isfinite(at).all()]

    def finish(self) -> None:
        """Add the frame and the furniture."""
        axes = self.axes
        axes.set(xlim=self._box[:, 0], ylim=self._box[:, 1])
        map_axes(axes)
        axes.tick_params(labelsize=7.5)
        for spine in axes.spines.values():
            spine.set(visible=True, color="#9aa3ad")
        self._write_names()
        self._scale_bar()
        self._north()
        for label, colouring in self._colourings.items():
            self._explain(label, colouring)
        if self._keys:
            axes.legend(
                handles=self._keys,
                loc="upper center",
                bbox_to_anchor=(0.5, 0),
                borderaxespad=4.2,
                ncol=min(len(self._keys), 4 if self._wide else 2),
            )

    def _explain(self, label: str, colouring: Colouring) -> None:
        from matplotlib.cm import ScalarMappable
        from matplotlib.colors import ListedColormap, Normalize

        mappable, ticks, labels = colouring.mappable, colouring.ticks, colouring.labels
        if colouring.classes is not None:
            if not (len(colouring.ticks) and colouring.classes):
                for name, colour in colouring.classes.values():
                    self.patch_key(name, facecolor=colour, edgecolor="#777777", linewidth=0.4)
                return
            labels, colours = zip(*colouring.classes.values())
            mappable = ScalarMappable(Normalize(0, len(colours)), ListedColormap(colours))
            ticks = [index + 0.5 for index in range(len(colours))]
        bar = self.axes.figure.colorbar(
            mappable, ax=self.axes, shrink=0.72, pad=0.025, extend=colouring.extend, ticks=ticks
        )
        bar.set_ticklabels(labels)
        bar.set_label(literal(label))
        bar.ax.tick_params(labelsize=8, length=2 if colouring.classes is None else 0)
        bar.outline.set_linewidth(0.4)

    def _write_names(self) -> None:
        """Each name goes on the first side of its point that is free; otherwise it is left out."""
        unit = self._km_per_point
        marks = np.concatenate([np.zeros((0, 2)), *self._points])
        taken = np.hstack([marks - 3 * unit, marks + 3 * unit])
        for number, (point, name) in enumerate(self._names):
            width, height = 0.6 * _NAME_POINTS * len(name), _NAME_POINTS + 1
            sides = ((5 + width / 2, 0), (-5 - width / 2, 0), (0, height + 1), (0, -height - 1))
            for side in sides:
                centre, half = point + unit * np.array(side), unit * np.array([width, height]) / 2
                low, high = centre - half, centre + half
                hit = ((taken[:, :2] < high) & (taken[:, 2:] > low)).all(axis=1).any()
                if not hit and (low > self._box[0]).all() and (high < self._box[1]).all():
                    taken = np.vstack([taken, [*low, *high]])
                    anchor = point + unit * np.array([5 * np.sign(side[0]), side[1]])
                    align = ("center", "left", "right")[int(np.sign(side[0]))]
                    look = {"size": _NAME_POINTS, "gid": f"halo{number}", "in_layout": False}
                    self.axes.text(*anchor, literal(name), ha=align, va="center", **look)
                    break

    def _scale_bar(self) -> None:
        length = legends.round_below(0.3 * float(np.ptp(self._box[:, 0])))
        left, bottom = self._box[0] + 10 * self._km_per_point
        for half, colour in enumerate((_INK, "white")):
            x = left + length / 2 * np.array([half, half + 1])
            top = bottom + 4 * self._km_per_point
            self.axes.fill_between(x, bottom, top, fc=colour, ec=_INK, lw=0.6, zorder=5)
        text = f"{length:g} km" if length >= 1 else f"{1000 * length:g} m"
        for x, label in ((left, "0"), (left + length, text)):
            self.axes.text(x, bottom + 7 * self._km_per_point, label, size=7.5, ha="center")

    def _north(self) -> None:
        unit = self._km_per_point
        x, y = self._box[1] - unit * np.array([13, 16])
        for side, colour in ((-1, _INK), (1, "white")):
            corners = [x, x + 5 * side * unit, x], [y, y - 18 * unit, y - 13 * unit]
            self.axes.fill(*corners, fc=colour, ec=_INK, lw=0.6, zorder=5)
        self.axes.text(x, y + 2 * unit, "N", size=8, ha="center", weight="bold")
