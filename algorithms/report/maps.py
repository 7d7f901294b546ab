"""A report's maps: pieces drawn one over another, with a scale bar, north and a legend.

Coordinates are metres in the run's frame. The axes show km, or degrees for a wide area.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Union

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.geometry.polygons import Polygon
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.legends import plain_number
from ..framework.palettes import BLUE, RED, SEQUENTIAL
from .canvas import INK, Canvas
from .colouring import Colouring
from .shapes import MANY, draw_lines, draw_polygons

Classes = Union[Mapping[Any, tuple[str, str]], None]
_EDGE = "#3c434b"


@dataclass(frozen=True)
class Cells:
    """One value for each cell inside a grid. `levels` part them into classes."""

    grid: Grid
    values: Array
    label: str
    colours: Sequence[str] = SEQUENTIAL
    limits: tuple[float, float] | None = None
    classes: Classes = None
    levels: Sequence[float] = ()

    def vertices(self) -> Array:
        """Points that span the piece."""
        return np.reshape(self.grid.box, (2, 2))

    def draw(self, canvas: Canvas) -> None:
        """Paint the piece."""
        left, bottom, right, top = (edge / 1000 for edge in self.grid.box)
        step = 1 + max(self.grid.shape) // 800
        image = self.grid.image(np.asarray(self.values, dtype=float))[::step, ::step]
        canvas.axes.imshow(
            canvas.paint(self, image),
            extent=(left, right, bottom, top),
            interpolation="none",
            zorder=canvas.next_depth(),
        )


@dataclass(frozen=True)
class Contours:
    """Labelled lines through a grid's cells, at some levels of their `heights`."""

    grid: Grid
    heights: Array
    levels: Sequence[float]
    label: str = ""

    def vertices(self) -> Array:
        """Points that span the piece."""
        return np.reshape(self.grid.box, (2, 2))

    def draw(self, canvas: Canvas) -> None:
        """Paint the piece."""
        left, bottom, right, top = self.grid.box
        step = 1 + max(self.grid.shape) // 400
        image = self.grid.image(np.asarray(self.heights, dtype=float))[::step, ::step]
        known = image[np.isfinite(image)]
        levels = sorted(
            {level for level in self.levels if (known < level).any() and (known > level).any()}
        )
        if not levels or min(image.shape) < 2:
            return
        x, y = (self.grid.cell_size * (0.5 + step * np.arange(n)) for n in image.shape[::-1])
        look = {
            "colors": INK,
            "linewidths": 0.5,
            "linestyles": "solid",
            "zorder": canvas.next_depth(),
        }
        lines = canvas.axes.contour((left + x) / 1000, (top - y) / 1000, image, levels, **look)
        canvas.axes.set(xlim=(left / 1000, right / 1000), ylim=(bottom / 1000, top / 1000))
        texts = {level: plain_number(level) for level in levels}
        for number, text in enumerate(lines.clabel(fmt=texts, fontsize=7, inline=False)):
            text.set_gid(f"halo-contour{number}")
        canvas.line_key(self.label, color=INK, linewidth=0.6)


@dataclass(frozen=True)
class Areas:
    """One value for each polygon. Large ones are drawn first, so that nested ones show."""

    polygons: Sequence[Polygon]
    values: Array
    label: str
    colours: Sequence[str] = SEQUENTIAL
    classes: Classes = None

    def vertices(self) -> Array:
        """Points that span the piece."""
        return _joined([ring for polygon in self.polygons for ring in polygon])

    def draw(self, canvas: Canvas) -> None:
        """Paint the piece."""
        fills = canvas.paint(self, np.asarray(self.values))
        draw_polygons(canvas, self.polygons, fills, edgecolors="#ffffff99", linewidths=0.3)


@dataclass(frozen=True)
class Outline:
    """A boundary, or a hatched zone."""

    polygons: Sequence[Polygon]
    label: str = ""
    colour: str = _EDGE
    hatched: bool = False

    def vertices(self) -> Array:
        """Points that span the piece."""
        return _joined([ring for polygon in self.polygons for ring in polygon])

    def draw(self, canvas: Canvas) -> None:
        """Paint the piece."""
        hatch = "////" if self.hatched else None
        polygons = [polygon for polygon in self.polygons if len(polygon)]
        draw_polygons(canvas, polygons, None, edgecolors=self.colour, linewidths=0.7, hatch=hatch)
        if polygons:
            canvas.patch_key(self.label, facecolor="none", edgecolor=self.colour, hatch=hatch)


@dataclass(frozen=True)
class Lines:
    """Lines, each an (n, 2) array or a list of them, with one value each or none."""

    lines: Sequence[Any]
    values: Array | None = None
    label: str = ""
    colours: Sequence[str] = SEQUENTIAL
    classes: Classes = None

    def vertices(self) -> Array:
        """Points that span the piece."""
        return _joined([part for line in self.lines for part in _parts(line)])

    def draw(self, canvas: Canvas) -> None:
        """Paint the piece."""
        parts = [part for line in self.lines for part in _parts(line)]
        strokes: list[tuple[Any, float]] = [(BLUE, 0.7)]
        if self.values is None:
            canvas.line_key(self.label, color=BLUE, linewidth=0.9)
        else:
            counts = [len(_parts(line)) for line in self.lines]
            colours = np.repeat(canvas.paint(self, np.asarray(self.values)), counts, axis=0)
            width = 3.0 if len(parts) < 2000 else 1.4
            strokes = [(_EDGE, 1.3 * width), (colours, width)]
        draw_lines(canvas, parts, strokes)


@dataclass(frozen=True)
class Points:
    """One value for each of (n, 2) points."""

    points: Array
    values: Array
    label: str
    colours: Sequence[str] = SEQUENTIAL
    classes: Classes = None
    names: Sequence[str] = ()

    def vertices(self) -> Array:
        """Points that span the piece."""
        return _joined([self.points])

    def draw(self, canvas: Canvas) -> None:
        """Paint the piece."""
        colours = canvas.paint(self, np.asarray(self.values))
        _draw_points(canvas, self.vertices(), 60, self.names, c=colours, edgecolors=_EDGE)


@dataclass(frozen=True)
class Stations:
    """The (n, 2) places where there are data, named where there is room."""

    points: Array
    names: Sequence[str] = ()
    label: str = ""
    colour: str = "black"
    marker: str = "^"

    def vertices(self) -> Array:
        """Points that span the piece."""
        return _joined([self.points])

    def draw(self, canvas: Canvas) -> None:
        """Paint the piece."""
        if not len(self.points):
            return
        edge = self.colour if self.marker in "x+" else "white"
        size = 150 if self.marker == "*" else 38
        look = {"marker": self.marker, "color": self.colour}
        edges = {} if self.marker in "x+" else {"edgecolors": edge}
        _draw_points(canvas, self.vertices(), size, self.names, **look, **edges)
        label = self.label or tr("Stations")
        canvas.line_key(label, linestyle="none", markersize=size**0.5, markeredgecolor=edge, **look)


@dataclass(frozen=True)
class Doubtful:
    """A red ring and a name at each of (n, 2) gauges whose data or place is in doubt."""

    points: Array
    names: Sequence[str] = ()
    label: str = ""

    def vertices(self) -> Array:
        """Points that span the piece."""
        return _joined([self.points])

    def draw(self, canvas: Canvas) -> None:
        """Paint the piece."""
        if len(points := self.vertices() / 1000):
            ring = {"marker": "o", "linestyle": "none", "mfc": "none", "mec": RED, "mew": 1.4}
            canvas.axes.plot(*points.T, ms=13, zorder=canvas.next_depth(), **ring)
            canvas.name_points(points, self.names, RED)
            canvas.line_key(self.label or tr("Doubtful gauge"), ms=9, **ring)


Piece = Union[Cells, Contours, Areas, Outline, Lines, Points, Stations, Doubtful]


def map_size(pieces: Sequence[Piece], wide: bool, first: bool) -> tuple[float, float]:
    """The figure's width and height in inches. Two maps share a page, unless one is the first."""
    width, height = np.diff(_box(pieces), axis=0)[0]
    if wide:
        return 9.2, float(np.clip(7.0 * height / width + 1.3, 3.6, 7.4 if first else 5.2))
    return 4.6, float(np.clip(2.6 * height / width + 1.1, 2.8, 4.8))


def draw_map(axes: Any, pieces: Sequence[Piece], crs: Any, progress: Progress) -> None:
    """Paint the pieces in order, and then what every map has."""
    canvas = Canvas(axes, _box(pieces) / 1000, _colourings(pieces), progress)
    for piece in pieces:
        progress.check()
        piece.draw(canvas)
    canvas.finish(crs)


def _colourings(pieces: Sequence[Piece]) -> dict[str, Colouring]:
    """One colouring for all the pieces that have the same label."""
    groups: dict[str, list[Any]] = {}
    for piece in pieces:
        if getattr(piece, "values", None) is not None:
            groups.setdefault(piece.label, []).append(piece)
    colourings = {}
    for label, group in groups.items():
        first, values = group[0], np.concatenate([np.ravel(piece.values) for piece in group])
        if first.classes is not None:
            colourings[label] = Colouring.named(first.classes, values)
        elif isinstance(first, Cells) and len(first.levels):
            colourings[label] = Colouring.parted([-np.inf, *first.levels, np.inf], first.colours)
        elif isinstance(first, Cells):
            colourings[label] = Colouring.continuous(first.values, first.colours, first.limits)
        else:
            colourings[label] = Colouring.classed(values, first.colours)
    return colourings


def _box(pieces: Sequence[Piece]) -> Array:
    """The lower left and upper right corners, never of zero size."""
    x, y = _joined([piece.vertices() for piece in pieces]).T
    known = np.isfinite(x + y)
    x, y = (x[known], y[known]) if known.any() else np.zeros((2, 1))
    low = np.array([x.min(), y.min()])
    high = np.array([x.max(), y.max()])
    half = np.maximum(high - low, 0.25 * float((high - low).max()) or 1000) / 2
    return np.array([(low + high) / 2 - half, (low + high) / 2 + half])


def _joined(arrays: Sequence[Any]) -> Array:
    return np.concatenate([np.zeros((0, 2)), *(np.reshape(array, (-1, 2)) for array in arrays)])


def _parts(line: Any) -> Sequence[Array]:
    return [line] if isinstance(line, np.ndarray) and line.ndim == 2 else line


def _draw_points(
    canvas: Canvas, points: Array, size: float, names: Sequence[str], **options: Any
) -> None:
    size *= canvas.symbol_share * float(np.clip(60 / max(len(points), 1), 0.06, 1) ** 0.6)
    options.update(linewidths=0.6 * min(size / 30, 1) + 0.1, rasterized=len(points) > 2 * MANY)
    canvas.axes.scatter(*points.T / 1000, s=size, zorder=canvas.next_depth(), **options)
    canvas.name_points(points / 1000, names)
