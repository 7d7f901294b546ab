"""What every map has beside its data: colour bars, a key, names, a scale bar and north."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.progress import Progress
from ..framework import legends
from ..framework.palettes import PALE
from .axes import place
from .charts import map_axes
from .colouring import Colouring
from .graticule import graticule, north_angle
from .prose import DIRECTION_MARKS
from .svg import literal

INK = "#20262e"
_FRAME = "#9aa3ad"
_MAX_NAMES = 60  # more names than this hide the map
_NAME_POINTS = 7.5
_KEY_ROW = 0.19  # inches


class Canvas:
    """Axes in km over a box, given as its lower left and upper right corners."""

    def __init__(
        self, axes: Any, box: Array, colourings: Mapping[str, Colouring], progress: Progress
    ) -> None:
        self.axes = axes
        self.progress = progress
        self.resolution = float(np.ptp(box, axis=0).max()) / 1500
        """About a pixel of the printed map, in km."""
        self._colourings = colourings
        self._box = box
        self._size = axes.figure.get_size_inches()
        self._wide = self._size[0] > 6
        self.symbol_share = 1.0 if self._wide else 0.55
        self._km_per_point = 1.0
        self._keys: list[Any] = []
        self._points: list[Array] = []
        self._names: list[tuple[Array, str, str]] = []
        self._depth = 1.0
        axes.set_autoscale_on(False)

    def next_depth(self) -> float:
        """A z-order above all that is drawn so far."""
        self._depth += 0.01
        return self._depth

    def add(self, collection: Any) -> None:
        """Draw a matplotlib collection on top."""
        self.progress.check()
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

    def name_points(self, points: Array, names: Sequence[str], colour: str = INK) -> None:
        """Ask for names beside (n, 2) points. Those in a colour of their own are placed first."""
        if len(points) <= 5 * _MAX_NAMES:
            self._points.append(points)
        if len(names) <= _MAX_NAMES and self._wide:
            named = zip(points, map(str, names))
            self._names += [
                (at, _shortened(name), colour) for at, name in named if np.isfinite(at).all()
            ]

    def finish(self, crs: Any = None) -> None:
        """Add the frame and the furniture. With the map's `crs`, a wide area gets degrees."""
        bars = {}
        for label, colouring in self._colourings.items():
            if colouring.classes is None or (len(colouring.ticks) and colouring.classes):
                bars[label] = colouring
                continue
            for name, colour in colouring.classes.values():
                self.patch_key(name, facecolor=colour, edgecolor="#777777", linewidth=0.4)
        widths = [0.66 + _text_width(_bar_labels(bar)) for bar in bars.values()]
        left, bottom, width, height = self._frame(sum(widths), self._key(), crs)
        left += width
        for (label, colouring), room in zip(bars.items(), widths):
            self._bar(label, colouring, (left + 0.15, bottom + 0.1 * height, 0.18, 0.8 * height))
            left += room
        self._write_names()
        self._scale_bar()
        self._north(crs)

    def _key(self) -> float:
        """Draw the key at the foot of the figure, and give its height in inches."""
        if not self._keys:
            return 0.0
        letters = max(len(DIRECTION_MARKS.sub("", key.get_label())) for key in self._keys)
        columns = int(np.clip(self._size[0] // (0.7 + 0.065 * letters), 1, len(self._keys)))
        self.axes.figure.legend(
            handles=self._keys, loc="lower center", ncol=columns, borderaxespad=0, frameon=False
        )
        return 0.08 + _KEY_ROW * math.ceil(len(self._keys) / columns)

    def _frame(self, right: float, foot: float, crs: Any) -> tuple[float, float, float, float]:
        """Fit the map beside the bars and above the key. Gives its place, in inches."""
        axes = self.axes
        room = np.maximum(self._size - (0.66 + max(right, 0.2), 0.52 + foot), 1.0)
        margins = np.array([[12.0, 34.0], [26.0, 12.0]])  # points, for the scale bar and north
        span = self._box[1] - self._box[0]
        self._km_per_point = float(np.max(span / (72 * room - margins.sum(axis=0))))
        self._box = self._box + np.array([[-1], [1]]) * margins * self._km_per_point
        size = (self._box[1] - self._box[0]) / (72 * self._km_per_point)
        spare = max(min(0.6 * size[1], room[0]) - size[0], 0)
        self._box[:, 0] += np.array([-36, 36]) * spare * self._km_per_point
        size[0] += spare
        axes.set(xlim=self._box[:, 0], ylim=self._box[:, 1])
        axes.tick_params(labelsize=7.5)
        map_axes(axes)
        if degrees := graticule(crs, 1000 * self._box):
            self._degrees(degrees)
        for spine in axes.spines.values():
            spine.set(visible=True, color=_FRAME)
        left, bottom = np.array([0.66, 0.44 + foot]) + (room - size) / 2
        box = (left, bottom, size[0], size[1])
        place(axes, box)
        return box

    def _degrees(self, degrees: Any) -> None:
        from matplotlib.collections import LineCollection
        from matplotlib.ticker import FixedFormatter, FixedLocator

        lines = [line / 1000 for line in degrees.lines]
        self.axes.add_collection(
            LineCollection(lines, colors="#dde1e6", linewidths=0.5, zorder=0.5)
        )
        for axis, labels in ((self.axes.xaxis, degrees.bottom), (self.axes.yaxis, degrees.left)):
            axis.set_major_locator(FixedLocator([metres / 1000 for metres in labels]))
            axis.set_major_formatter(FixedFormatter(list(labels.values())))
            axis.set_label_text("")

    def _bar(
        self, label: str, colouring: Colouring, box: tuple[float, float, float, float]
    ) -> None:
        """A colour bar in a box of inches. matplotlib's own needs axes, which are slow to draw."""
        from matplotlib.collections import LineCollection, PolyCollection

        figure = self.axes.figure
        left, bottom, width, height = box
        right = left + width
        labels = _bar_labels(colouring)
        if colouring.classes is None:
            colours: Any = colouring.along(np.linspace(0, 1, 64))
            heights = np.linspace(bottom, bottom + height, len(labels))
            marks = [[(right, y), (right + 0.03, y)] for y in heights]
        else:
            colours = [colour for _, colour in colouring.classes.values()]
            heights = bottom + height * (np.arange(len(labels)) + 0.5) / len(labels)
            marks = []
        top = bottom + height
        feet = np.linspace(bottom, top, len(colours), endpoint=False)
        steps = [[(left, y), (right, y), (right, top), (left, top)] for y in feet]  # no seams
        inches = {"transform": figure.dpi_scale_trans}
        figure.add_artist(PolyCollection(steps, facecolors=colours, linewidths=0, **inches))
        marks.append([*steps[0], steps[0][0]])
        figure.add_artist(LineCollection(marks, colors=INK, linewidths=0.4, **inches))
        for y, text in zip(heights, labels):
            figure.text(right + 0.06, y, text, size=8, va="center", **inches)
        x = right + 0.22 + _text_width(labels)
        turned = {"rotation": 90, "rotation_mode": "anchor", "ha": "center", "va": "center"}
        figure.text(x, bottom + height / 2, literal(label), **turned, **inches)

    def _write_names(self) -> None:
        """Each name goes on the first side of its point that is free; otherwise it is left out."""
        unit = self._km_per_point
        marks = np.concatenate([np.zeros((0, 2)), *self._points])
        taken = np.hstack([marks - 3 * unit, marks + 3 * unit])
        written = set()
        for number, (point, name, colour) in enumerate(
            sorted(self._names, key=lambda entry: entry[2] == INK)
        ):
            if (name, *point) in written:
                continue
            written.add((name, *point))
            gap = 5 if colour == INK else 9
            width = 0.6 * _NAME_POINTS * len(name)
            height = _NAME_POINTS + 1
            sides = ((gap + width / 2, 0), (-gap - width / 2, 0), (0, gap + 4), (0, -gap - 4))
            for side in (*sides, *sides[: colour != INK]):  # a marked point is always named
                centre = point + unit * np.array(side)
                half = unit * np.array([width, height]) / 2
                low = centre - half
                high = centre + half
                hit = ((taken[:, :2] < high) & (taken[:, 2:] > low)).all(axis=1).any()
                if not hit and (low > self._box[0]).all() and (high < self._box[1]).all():
                    break
            else:
                if colour == INK:
                    continue
            taken = np.vstack([taken, [*low, *high]])
            anchor = point + unit * np.array([gap * np.sign(side[0]), side[1]])
            align = ("center", "left", "right")[int(np.sign(side[0]))]
            look = {"size": _NAME_POINTS, "gid": f"halo{number}", "color": colour, "zorder": 6}
            self.axes.text(*anchor, literal(name), ha=align, va="center", **look)

    def _scale_bar(self) -> None:
        length = legends.round_below(0.3 * float(np.ptp(self._box[:, 0])))
        left, bottom = self._box[0] + 10 * self._km_per_point
        top = bottom + 4 * self._km_per_point
        for half, colour in enumerate((INK, "white")):
            x = left + length / 2 * (half + np.array([0, 1, 1, 0]))
            self.axes.fill(x, [bottom, bottom, top, top], fc=colour, ec=INK, lw=0.6, zorder=5)
        text = f"{length:g} km" if length >= 1 else f"{1000 * length:g} m"
        for x, label in ((left, "0"), (left + length, text)):
            self.axes.text(x, bottom + 7 * self._km_per_point, label, size=7.5, ha="center")

    def _north(self, crs: Any) -> None:
        """An arrow to true north, which a continent's projection may turn far from up."""
        centre = self._box[1] - self._km_per_point * np.array([15, 22])
        turn = north_angle(crs, 1000 * centre)
        turned = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]])
        to_km = self._km_per_point * turned
        for side, colour in ((-1, INK), (1, "white")):
            corners = centre + np.array([[0, 6], [5 * side, -12], [0, -7]]) @ to_km
            self.axes.fill(*corners.T, fc=colour, ec=INK, lw=0.6, zorder=5)
        self.axes.text(*centre + np.array([0, 12]) @ to_km, "N", size=8, ha="center", va="center")


def _shortened(name: str) -> str:
    return name if len(name) <= 24 else f"{name[:22]}…"


def _bar_labels(colouring: Colouring) -> Sequence[str]:
    return colouring.labels or [label for label, _ in (colouring.classes or {}).values()]


def _text_width(labels: Sequence[str]) -> float:
    """Of the longest of a bar's labels, in inches. Spaces and points are half as wide as digits."""
    lengths = (len(text) + text.count("…") - sum(map(text.count, " .,")) / 2 for text in labels)
    return 0.07 * max(lengths)
