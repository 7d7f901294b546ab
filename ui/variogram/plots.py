"""The plots beside the main one: the variogram map, the cloud and leave-one-out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QRectF, pyqtSignal  # first, so that pyqtgraph takes QGIS's own Qt

# isort: split
import pyqtgraph as pg

from ...algorithms.framework.palettes import BLUE, GREY, SEQUENTIAL
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Validation
from ..widgets import left_to_right
from .loading import Loaded

INK = "#20262e"


class Plot(pg.PlotWidget):
    """A white plot that runs left to right. pyqtgraph's global settings are left alone."""

    def __init__(self, x: str, y: str) -> None:
        super().__init__(background="w", enableMenu=False)
        left_to_right(self)
        self.setAntialiasing(True)
        for side, text in (("bottom", x), ("left", y)):
            axis = self.getAxis(side)
            axis.setTextPen(INK)
            axis.enableAutoSIPrefix(False)
            axis.setLabel(text, color=INK)

    def dots(self, colour: str, size: float = 6, symbol: str = "o") -> pg.ScatterPlotItem:
        """An empty scatter plot."""
        brush = pg.mkColor(colour)
        brush.setAlpha(170)
        item = pg.ScatterPlotItem(pen=None, brush=brush, size=size, symbol=symbol)
        self.addItem(item)
        return item


class ColouredPlot(Plot):
    """An image with square cells, and its colour scale beside it."""

    def __init__(self, x: str, y: str, colours: Sequence[str]) -> None:
        super().__init__(x, y)
        self.colours = pg.ColorMap(np.linspace(0, 1, len(colours)), list(map(pg.mkColor, colours)))
        self.image = pg.ImageItem(axisOrder="row-major")
        self.image.setLookupTable(self.colours.getLookupTable())
        self.addItem(self.image)
        self.setAspectLocked(True)
        self.scale_bar = pg.ColorBarItem((0, 1), 12, self.colours, interactive=False)
        self.scale_bar.getAxis("right").setTextPen(INK)
        self.getPlotItem().layout.addItem(self.scale_bar, 2, 5)

    def set_levels(self, low: float, high: float) -> tuple[float, float]:
        """Set the ends of the colour scale, and return them; they are never equal."""
        levels = float(low), float(high if high > low else low + 1)
        if levels != tuple(self.scale_bar.levels()):
            self.scale_bar.setLevels(levels)
        return levels


class MapPlot(ColouredPlot):
    """The variogram map."""

    def __init__(self) -> None:
        super().__init__(tr("Eastward lag (m)"), tr("Northward lag (m)"), SEQUENTIAL)
        self.scale_bar.getAxis("left").setLabel(tr("Semivariance"), color=INK)
        self.setToolTip(tr("The variogram map. An elongated centre means anisotropy."))

    def show_data(self, loaded: Loaded | None) -> None:
        """Light is a low semivariance, and dark a high one."""
        self.image.clear()
        surface = loaded.surface if loaded else None
        if surface is not None and np.isfinite(surface.gamma).any():
            levels = self.set_levels(*np.nanquantile(surface.gamma, [0, 0.95]))
            self.image.setImage(surface.gamma[::-1], levels=levels)
            reach = surface.reach
            self.image.setRect(QRectF(-reach, -reach, 2 * reach, 2 * reach))


class CloudPlot(Plot):
    """The variogram cloud. A click gives the feature ids of a pair."""

    picked = pyqtSignal(list)

    def __init__(self) -> None:
        super().__init__(tr("Distance (m)"), tr("Semivariance"))
        self.pairs = self.dots(BLUE)
        self.pairs.sigClicked.connect(self._pick)
        self._mark = self.dots("#e0301f", 13)
        self._mark.setZValue(-1)
        self._loaded: Loaded | None = None

    def show_data(self, loaded: Loaded | None) -> None:
        """Of many pairs, the highest and a random share of the rest."""
        self._loaded = loaded
        self._mark.clear()
        self.pairs.clear()
        if loaded is not None:
            cloud, rows = loaded.study.cloud, loaded.shown_pairs
            self.pairs.setData(cloud.lag[rows], cloud.gamma[rows])

    def _pick(self, _: Any, spots: Any, *__: Any) -> None:
        if self._loaded is not None and len(spots):
            cloud, pair = self._loaded.study.cloud, self._loaded.shown_pairs[spots[0].index()]
            self._mark.setData(cloud.lag[[pair]], cloud.gamma[[pair]])
            self.picked.emit([self._loaded.ids[end[pair]] for end in (cloud.first, cloud.second)])


class ValidationPlot(Plot):
    """Observed against left-out estimates."""

    def __init__(self) -> None:
        super().__init__(tr("Observed"), tr("Estimated"))
        self.addItem(pg.InfiniteLine(angle=45, pen=GREY), ignoreBounds=True)
        self.points = self.dots(BLUE, 5)
        self.setTitle(tr("Leave-one-out"), color=INK, size="9pt")
        policy = self.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.setSizePolicy(policy)

    def show_validation(self, validation: Validation | None) -> None:
        """At most 1,500 of the points."""
        self.points.clear()
        if validation is not None:
            rows = np.flatnonzero(np.isfinite(validation.residual))
            rows = rows[:: 1 + len(rows) // 1500]
            self.points.setData(validation.observed[rows], validation.estimates.estimate[rows])
