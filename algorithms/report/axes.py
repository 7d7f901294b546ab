"""Places a figure's axes and draws their ticks. matplotlib's own take most of a chart's time."""

from __future__ import annotations

from typing import Any

import numpy as np

_LETTER = 0.08  # inches, of a digit at 9 points
_TICK = 0.05


def fit_margins(axes: Any) -> None:
    """Leave room for the labels by counting their letters, which is far quicker than measuring."""
    if len(axes.figure.axes) > 1 or axes.get_title():
        for _ in range(2):  # the first pass misses where the axes keep an aspect
            axes.figure.tight_layout(pad=0.5)
        return
    for _ in range(2):  # the ticks depend on the room that the first pass leaves
        box = _inner_box(axes)
        axes.set_position(np.array(box) / np.tile(axes.figure.get_size_inches(), 2))
    place(axes, box)


def _inner_box(axes: Any) -> tuple[float, float, float, float]:
    below, beside = _label_room(axes)
    turned = axes.xaxis.majorTicks[0].label1.get_rotation() > 0
    right = 0.1 if turned else max(0.1, _label_length(axes.xaxis) / 2)
    width, height = axes.figure.get_size_inches()
    left = beside + 0.22
    bottom = below + 0.22
    return left, bottom, width - left - right, height - bottom - 0.1


def place(axes: Any, box: tuple[float, float, float, float]) -> None:
    """Fix the axes' left, bottom, width and height in inches, and draw their ticks and names."""
    axes.set_position(np.array(box) / np.tile(axes.figure.get_size_inches(), 2))
    axes.set_in_layout(False)
    axes.apply_aspect()
    if axes.axison:
        for index, room in enumerate(_label_room(axes)):
            _draw_axis(axes, index, room)


def _ticks(axis: Any) -> dict[float, str]:
    """The label at each tick that is in view."""
    low, high = sorted(axis.get_view_interval())
    slack = 1e-10 * (high - low)
    places = axis.get_majorticklocs()
    labels = axis.get_major_formatter().format_ticks(places)
    return {at: label for at, label in zip(places, labels) if low - slack <= at <= high + slack}


def _label_length(axis: Any) -> float:
    size = axis.majorTicks[0].label1.get_size() / 9
    return _LETTER * size * max(map(len, _ticks(axis).values()), default=0)


def _label_room(axes: Any) -> tuple[float, float]:
    """How far the ticks' labels reach below and beside the axes, in inches."""
    turn = np.radians(axes.xaxis.majorTicks[0].label1.get_rotation())
    below = max(abs(np.sin(turn)) * _label_length(axes.xaxis) + 0.1 * abs(np.cos(turn)), 0.15)
    return 0.12 + below, 0.14 + _label_length(axes.yaxis)


def _draw_axis(axes: Any, index: int, room: float) -> None:
    """Replace the x (0) or y (1) axis by two sets of lines and some text, in its own look."""
    from matplotlib.collections import LineCollection

    axis = (axes.xaxis, axes.yaxis)[index]
    if not axis.get_visible():
        return
    axis.set_visible(False)
    ticks = _ticks(axis)
    model = axis.majorTicks[0]
    inch = 1 / (axes.get_position().size * axes.figure.get_size_inches())[1 - index]
    order = slice(None, None, -1 if index else 1)
    frame = axes.get_yaxis_transform() if index else axes.get_xaxis_transform()
    for line, end, depth in ((model.gridline, 1, 0.5), (model.tick1line, -_TICK * inch, 2.5)):
        if line.get_visible():
            segments = [[(at, 0)[order], (at, end)[order]] for at in ticks]
            look = {
                "colors": line.get_color(),
                "linewidths": 0.8,
                "zorder": depth,
                "clip_on": False,
            }
            axes.add_collection(LineCollection(segments, transform=frame, **look), autolim=False)
    label = model.label1
    look = {
        "size": label.get_size(),
        "rotation": label.get_rotation(),
        "ha": label.get_ha(),
        "va": label.get_va(),
    }
    for at, text in ticks.items() if label.get_visible() else ():
        axes.text(*[at, -2 * _TICK * inch][order], text, transform=frame, **look)
    look = {"rotation": 90 * index, "rotation_mode": "anchor", "va": "bottom" if index else "top"}
    name = f"{axis.get_label_text()} {axis.get_major_formatter().get_offset()}".strip()
    axes.text(*[0.5, -room * inch][order], name, transform=axes.transAxes, ha="center", **look)
