"""A figure as PNG. Qt shapes its Persian, which matplotlib would write as loose letters."""

from __future__ import annotations

import functools
import io
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QFont, QFontInfo, QFontMetricsF, QPainterPath

from .prose import directed_runs
from .svg import FONTS

_EM = 64  # pixels; outlines are taken at this size and then scaled


def as_png(figure: Any, dpi: float = 130) -> bytes:
    """The picture of a matplotlib figure."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from PIL import Image  # matplotlib needs it too

    figure.dpi = dpi
    width, height = FigureCanvasAgg(figure).get_width_height()
    renderer = _renderer_class()(width, height, dpi)
    figure.draw(renderer)
    buffer = io.BytesIO()
    picture = Image.fromarray(np.asarray(renderer.buffer_rgba())).convert("RGB")
    picture.save(buffer, "png", compress_level=2, dpi=(dpi, dpi))
    return buffer.getvalue()


@functools.cache
def _renderer_class() -> Any:
    from matplotlib.backends.backend_agg import RendererAgg
    from matplotlib.transforms import Affine2D

    class ShapingRenderer(RendererAgg):
        """Draws text from remembered outlines, which is also quicker than matplotlib's way."""

        def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> Any:
            if ismath or (outline := _outline(s)) is None:
                return super().get_text_width_height_descent(s, prop, ismath)
            size = self.points_to_pixels(prop.get_size_in_points())
            return size * outline.vertices[:, 0].max(), size, 0.25 * size

        def draw_text(
            self,
            gc: Any,
            x: float,
            y: float,
            s: str,
            prop: Any,
            angle: float,
            ismath: Any = False,
            mtext: Any = None,
        ) -> None:
            halo = mtext is not None and (mtext.get_gid() or "").startswith("halo")
            if ismath or (outline := _outline(s)) is None:
                super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
                return
            size = self.points_to_pixels(prop.get_size_in_points())
            placed = Affine2D().scale(size).rotate_deg(angle).translate(x, self.height - y)
            pen = self.new_gc()
            pen.set_snap(False)
            if halo:
                pen.set_foreground("white")
                pen.set_linewidth(2.2)
                self.draw_path(pen, outline, placed)
            pen.set_linewidth(0)
            self.draw_path(pen, outline, placed, gc.get_rgb())

    return ShapingRenderer


@functools.lru_cache(maxsize=2048)
def _outline(text: str) -> Any:
    """A line of text as a matplotlib path, one unit to the em; None if Qt has no font for it."""
    from matplotlib.path import Path

    font = QFont()
    font.setFamilies(list(FONTS))
    font.setPixelSize(_EM)
    if not QFontInfo(font).family():  # as on a server, where Qt would draw boxes
        return None
    shaped = QPainterPath()
    left = 0.0
    # Qt 5 misorders a line that has nested direction marks, so each run is placed by itself.
    for run, right_to_left in reversed(list(directed_runs(text, True))):
        mark = "\u200f" if right_to_left else "\u200e"
        shaped.addText(QPointF(left, 0), font, f"{mark}{run}{mark}")
        left += QFontMetricsF(font).horizontalAdvance(f"{mark}{run}{mark}")
    rings = [
        np.frombuffer(ring.data().asstring(16 * len(ring))).reshape(-1, 2) * (1 / _EM, -1 / _EM)
        for ring in shaped.toSubpathPolygons()
        if len(ring) > 2
    ]
    return Path.make_compound_path(*(Path(ring, closed=True) for ring in rings)) if rings else None
