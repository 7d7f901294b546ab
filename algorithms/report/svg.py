"""Paints a figure with matplotlib, and gives it as SVG, whose text the browser shapes."""

from __future__ import annotations

import io
import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable

from ...engine.runtime.progress import Progress
from ..framework.palettes import SERIES

Draw = Callable[[Any], None]
FONTS = ("Vazirmatn", "Segoe UI", "Noto Sans", "Noto Sans Arabic", "Tahoma")
LETTER = 0.08
"""The width of a digit in a tick's label, in inches."""

_lock = threading.Lock()  # matplotlib's settings and font cache are global
_SETTINGS = {
    "svg.fonttype": "none",
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.grid": True,
    "axes.titley": 1.0,  # or else each drawing measures every label, to place an empty title
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-7, 12),
    "figure.autolayout": False,
    "figure.constrained_layout.use": False,
    "grid.color": "#e6e9ed",
    "legend.fontsize": 8,
    "legend.framealpha": 0.8,
    "legend.edgecolor": "none",
}
# matplotlib names only its own font, which most readers lack. Its halos would turn text into paths.
_STYLE = (
    f"<style>text {{ font-family: {', '.join(map(repr, FONTS))}, sans-serif !important }} "
    "[id^=halo] text { paint-order: stroke; stroke: white; stroke-width: 2.2px }</style></svg>"
)
_PERSIAN_TEXT = re.compile(r"(<text[^>]*>)([^<]*[\u0600-\u06ff][^<]*)(</text>)")


def can_draw() -> bool:
    """Whether matplotlib is installed."""
    try:
        import matplotlib.figure  # noqa: F401
    except ImportError:
        return False
    return True


@contextmanager
def painted(draw: Draw, size: tuple[float, float], progress: Progress) -> Iterator[Any]:
    """A matplotlib figure of this size in inches, with what `draw` paints on fresh axes."""
    import matplotlib
    from matplotlib.figure import Figure

    while not _lock.acquire(timeout=0.1):
        progress.check()
    try:
        with warnings.catch_warnings(), matplotlib.rc_context(_SETTINGS):
            warnings.filterwarnings("ignore", module=r"matplotlib|.*\breport\.")
            figure = Figure(figsize=size, dpi=130)
            axes = figure.add_subplot()
            axes.set_prop_cycle(color=SERIES)
            draw(axes)
            if axes.get_in_layout():  # a map has placed itself
                _set_margins(axes)
            for artist in (*axes.collections, *axes.images):
                artist.draw = _after_check(artist.draw, progress)
            yield figure
    finally:
        _lock.release()


def as_svg(figure: Any) -> str:
    """The figure as an element of a page."""
    from matplotlib.backends.backend_svg import FigureCanvasSVG

    buffer = io.StringIO()
    dpi = figure.dpi
    blank = dict.fromkeys(("Creator", "Date", "Format", "Type"))
    FigureCanvasSVG(figure).print_svg(buffer, metadata=blank)
    figure.dpi = dpi
    picture = buffer.getvalue().replace("</svg>", _STYLE)
    # A right-to-left isolate orders mixed text properly without mirroring the chart.
    return _PERSIAN_TEXT.sub(r"\1&#x2067;\2&#x2069;\3", picture[picture.index("<svg") :])


def literal(text: str) -> str:
    """Users' text for a chart, where matplotlib would read $…$ as a formula."""
    return text.replace("$", r"\$")


def place(axes: Any, box: tuple[float, float, float, float], gaps: tuple[float, float]) -> None:
    """Fix the axes' left, bottom, width and height, and the gaps to their two names, in inches."""
    left, bottom, width, height = box
    across, up = axes.figure.get_size_inches()
    axes.set_position([left / across, bottom / up, width / across, height / up])
    axes.xaxis.set_label_coords(0.5, -gaps[0] / height)
    axes.yaxis.set_label_coords(-gaps[1] / width, 0.5)


def longest_label(axis: Any) -> int:
    """The number of letters in the longest label of an axis's ticks."""
    labels = axis.get_major_formatter().format_ticks(axis.get_majorticklocs())
    return max(map(len, labels), default=0)


def _set_margins(axes: Any) -> None:
    """Leave room for the labels by counting their letters, which is far quicker than measuring."""
    if len(axes.figure.axes) > 1 or axes.get_title():
        for _ in range(2):  # the first pass misses where the axes keep an aspect
            axes.figure.tight_layout(pad=0.5)
        return
    turned = axes.xaxis.majorTicks[0].label1.get_rotation() > 0
    letters = longest_label(axes.xaxis)
    below = 0.12 + (LETTER * letters if turned else 0.15)
    beside = 0.14 + LETTER * longest_label(axes.yaxis)
    right = 0.1 if turned else max(0.1, LETTER * letters / 2)
    width, height = axes.figure.get_size_inches()
    left = beside + 0.22
    bottom = below + 0.22
    place(axes, (left, bottom, width - left - right, height - bottom - 0.1), (below, beside))


def _after_check(draw: Draw, progress: Progress) -> Draw:
    def checked(renderer: Any) -> None:
        progress.check()
        draw(renderer)

    checked.__dict__.update(getattr(draw, "__dict__", {}))  # it says that it can be rasterised
    return checked
