"""Charts as inline SVG. Text stays text, so that the browser shapes Persian."""

from __future__ import annotations

import io
import re
import threading
import warnings
from typing import Any, Callable

from ..framework.palettes import SERIES

Draw = Callable[[Any], None]

_lock = threading.Lock()  # matplotlib's settings and font cache are global
_SETTINGS = {
    "svg.fonttype": "none",
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.grid": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-6, 8),
    "grid.color": "#e6e9ed",
    "legend.fontsize": 8,
    "legend.framealpha": 0.8,
    "legend.edgecolor": "none",
}
# matplotlib names only its own font, which most readers lack. Its halos would turn text into paths.
_STYLE = (
    "<style>text { font-family: Vazirmatn, 'Segoe UI', 'Noto Sans', 'Noto Sans Arabic', Tahoma, "
    "sans-serif !important } [id^=halo] text { paint-order: stroke; stroke: white; "
    "stroke-width: 2.2px }</style></svg>"
)
_PERSIAN_TEXT = re.compile(r"(<text[^>]*>)([^<]*[\u0600-\u06ff][^<]*)(</text>)")


def render(draw: Draw, size: tuple[float, float]) -> str | None:
    """The SVG of what `draw` paints on fresh axes; None without matplotlib."""
    with _lock, warnings.catch_warnings():
        try:
            import matplotlib
            from matplotlib.figure import Figure
        except ImportError:
            return None
        warnings.filterwarnings("ignore", module="matplotlib|.*report.svg")
        with matplotlib.rc_context(_SETTINGS):
            figure = Figure(figsize=size, constrained_layout=True)
            axes = figure.add_subplot()
            axes.set_prop_cycle(color=SERIES)
            draw(axes)
            buffer = io.StringIO()
            blank = dict.fromkeys(("Creator", "Date", "Format", "Type"))
            figure.savefig(buffer, format="svg", dpi=130, metadata=blank)
    picture = buffer.getvalue().replace("</svg>", _STYLE)
    # A right-to-left isolate orders mixed text properly without mirroring the chart.
    return _PERSIAN_TEXT.sub(r"\1&#x2067;\2&#x2069;\3", picture[picture.index("<svg") :])


def literal(text: str) -> str:
    """Users' text for a chart, where matplotlib would read $…$ as a formula."""
    return text.replace("$", r"\$")
