"""The kriged map and its standard error, side by side."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.framework.palettes import HEAT, SEQUENTIAL
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Estimates
from ..widgets import row
from .plots import INK, ColouredPlot, pg
from .preview import Preview

_SHADES = 32
"""A river is drawn with this many brushes, which pyqtgraph keeps: a new one a spot is slow."""


class PreviewMap(ColouredPlot):
    """Cells, or spots along a river, under the stations."""

    def __init__(self, colours: Sequence[str]) -> None:
        super().__init__("", "", colours)
        for side in ("left", "bottom"):
            self.hideAxis(side)
        self.hideButtons()
        self._brushes = [pg.mkBrush(*rgb) for rgb in self.colours.getLookupTable(nPts=_SHADES)]
        self.spots, self.stations = self.dots(INK, 5), self.dots(INK, 4, "t1")
        self._preview: Preview | None = None

    def show_places(self, preview: Preview | None, title: str) -> None:
        """The stations alone, until there is a model."""
        self._preview = preview
        self.setTitle(title, color=INK, size="9pt")
        for item in (self.image, self.spots, self.stations):
            item.clear()
        if preview is not None:
            self.stations.setData(*preview.stations.T)
            low, high = preview.spots.min(axis=0), preview.spots.max(axis=0)
            self.setRange(xRange=(low[0], high[0]), yRange=(low[1], high[1]), padding=0.03)

    def show_values(self, values: Array, low: float, high: float) -> None:
        """One value for each target, coloured from `low` to `high`."""
        if self._preview is None:
            return
        low, high = self.set_levels(low, high)
        if grid := self._preview.grid:
            left, bottom, right, top = grid.box
            self.image.setImage(grid.image(values)[::-1], levels=(low, high))
            self.image.setRect(QRectF(left, bottom, right - left, top - bottom))
        else:
            shades = (np.nan_to_num((values - low) / (high - low)) * _SHADES).clip(0, _SHADES - 1)
            brushes = [self._brushes[shade] for shade in shades.astype(int)]
            self.spots.setData(*self._preview.spots.T, brush=brushes)


class PreviewPanel(QWidget):
    """The colour scales follow the data and not the model, so that a change of model shows."""

    def __init__(self) -> None:
        super().__init__()
        self.estimate, self.error = PreviewMap(SEQUENTIAL), PreviewMap(HEAT)
        self.setLayout(row(self.estimate, self.error))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self._limits = 0.0, 1.0, 1.0

    def show_places(self, preview: Preview | None, variance: float) -> None:
        """Start on new data, whose `variance` is on the model's scale."""
        title = tr("Kriged map")
        if preview is not None:
            values = preview.samples.values
            self._limits = *np.quantile(values, [0.02, 0.98]), 1.2 * np.sqrt(variance)
            if preview.thinned:
                title = tr("Kriged map, from {count} of the samples", count=len(values))
        self.estimate.show_places(preview, title)
        self.error.show_places(preview, tr("Standard error"))

    def show_estimates(self, estimates: Estimates) -> None:
        """Repaint both maps."""
        low, high, largest_error = self._limits
        self.estimate.show_values(estimates.estimate, low, high)
        self.error.show_values(estimates.std_error, 0.0, largest_error)
