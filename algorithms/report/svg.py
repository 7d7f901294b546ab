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
from .axes import fit_margins

Draw = Callable[[Any], None]
FONTS = ("Vazirmatn", "Segoe UI", "Noto Sans", "Noto Sans Arabic", "Tahoma")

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
                fit_margins(axes)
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


def _after_check(draw: Draw, progress: Progress) -> Draw:
    def checked(renderer: Any) -> None:
        progress.check()
        draw(renderer)

    checked.__dict__.update(getattr(draw, "__dict__", {}))  # it says that it can be rasterised
    return checked
