"""The main plot: the sample variogram, the model, and the handles that shape it."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from itertools import chain, repeat

import numpy as np
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...algorithms.framework.palettes import BLUE, GREEN, GREY, ORANGE, PURPLE, RED
from ...algorithms.report.charts import pair_sizes
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.streams.inspection import RiverStudy
from ...engine.variogram import Variogram, editing
from .loading import Loaded
from .plots import INK, Plot, pg

_AREA_COLOURS = BLUE, GREEN, PURPLE, GREY


class ModelPlot(Plot):
    """A handle sits where each structure reaches its sill, and one on the nugget.

    Where that lies far beyond the points, it sits part of the way there: see `shares`.

    Items are hidden, never removed: QGIS turns the null parent of a removed one into a NULL that
    pyqtgraph cannot take.
    """

    dragged = pyqtSignal(int, float, float)
    released = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(tr("Distance (m)"), tr("Semivariance"))
        self.hideButtons()
        self.sample, self._regularised = self.dots(BLUE), self.dots(RED, 9, "x")
        self.unconnected = self.dots(GREEN, symbol="t1")
        self._variance = pg.InfiniteLine(angle=0, pen=pg.mkPen(GREY, style=Qt.PenStyle.DotLine))
        self.addItem(self._variance, ignoreBounds=True)
        self.curve = self.plot(pen=pg.mkPen(ORANGE, width=2.5), antialias=True)
        self._minor = self.plot(pen=pg.mkPen(ORANGE, width=1.5, style=Qt.PenStyle.DashLine))
        self._key = pg.TextItem(fill=(255, 255, 255, 215), anchor=(1, 1))
        self._key.setParentItem(self.getViewBox())
        self.getViewBox().sigResized.connect(self._place_key)
        self.area_curves = [self.plot(pen=pg.mkPen(ink, width=1.5)) for ink in _AREA_COLOURS]
        self.handles: dict[int, pg.TargetItem] = {}
        self.shares: dict[int, float] = {}
        self._loaded: Loaded | None = None

    def show_data(self, loaded: Loaded | None) -> None:
        """The sample variogram, with points sized by their number of pairs."""
        self._loaded = loaded
        for item in (self.sample, self.unconnected, self._regularised, self.curve, self._minor):
            item.setData([], [])
        self.show_areas(np.zeros(0), {})
        self._place_handles({})
        self._variance.setVisible(loaded is not None)
        if loaded is not None:
            parts = [(self.sample, loaded.sample)]
            if isinstance(loaded.study, RiverStudy):
                pairs = loaded.study.torgegram
                parts = [
                    (self.sample, pairs.connected.sample),
                    (self.unconnected, pairs.unconnected.sample),
                ]
            sizes = 1.7 * np.sqrt(pair_sizes(loaded.sample.pairs))
            for (item, sample), size in zip(parts, np.split(sizes, [len(parts[0][1])])):
                item.setData(sample.distance, sample.gamma, size=size)
            self._variance.setValue(loaded.study.variance)

    def show_model(self, model: Variogram) -> None:
        """The curve; for catchments and rivers also crosses, for what it gives at the points."""
        if self._loaded is None:
            return
        loaded, mode = self._loaded, self._loaded.choice.mode
        shown = model.continuous if mode == "catchments" else model.straightened()
        direction, lags = loaded.view.direction, np.linspace(1e-5, 1, 160) ** 2 * self._reach(model)
        self.curve.setData(lags, shown(lags, direction.azimuth if direction else None))
        minor = lags[: 0 if direction or model.isotropic else None]
        self._minor.setData(minor, shown(minor, model.structures[-1].azimuth + 90))
        if mode in ("catchments", "river"):
            self._regularised.setData(
                loaded.sample.distance, loaded.study.curve(model).modelled(model)
            )
        self._place_handles(editing.corners(model, mode != "catchments", self.shares))

    def show_areas(self, lags: Array, curves: Mapping[str, Array]) -> None:
        """The model between catchments of several areas."""
        for item, curve in zip(self.area_curves, chain(curves.values(), repeat(np.zeros(0)))):
            item.setData(lags[: len(curve)], curve)
        entries = _area_key(curves) if curves else _river_key(self._loaded)
        lines = (f'<font color="{colour}">{mark}</font> {name}' for colour, mark, name in entries)
        self._key.setHtml(f'<small style="color: {INK}">{"<br>".join(lines)}</small>')
        self._key.setVisible(bool(entries))

    def frame(self, model: Variogram) -> None:
        """Bring the points and the handles into view."""
        if self._loaded is not None:
            self.shares = editing.shares_within(model, self._loaded.study.lags.cutoff)
            self.show_model(model)
            heights = [
                0,
                *self._loaded.sample.gamma,
                *(handle.pos().y() for handle in self.handles.values() if handle.isVisible()),
            ]
            self.setRange(
                xRange=(0, self._reach(model)), yRange=(min(heights), max(heights)), padding=0.06
            )

    def _place_key(self, view: pg.ViewBox) -> None:
        self._key.setPos(view.width() - 4, 0.93 * view.height())

    def _reach(self, model: Variogram) -> float:
        cutoff = self._loaded.study.lags.cutoff if self._loaded else 1.0
        corners = editing.corners(model, shares=self.shares).values()
        return max([cutoff, *(1.1 * lag for lag, _ in corners)])

    def _place_handles(self, corners: Mapping[int, tuple[float, float]]) -> None:
        for index, handle in self.handles.items():
            handle.setVisible(index in corners)
        for index, corner in corners.items():
            handle = self.handles.get(index) or self._new_handle(index)
            handle.blockSignals(True)
            handle.setPos(*corner)
            handle.blockSignals(False)

    def _new_handle(self, index: int) -> pg.TargetItem:
        self.handles[index] = handle = pg.TargetItem(
            size=15, symbol="s", pen=INK, brush=ORANGE, hoverBrush=RED
        )
        handle.setToolTip(tr("Drag to change the model"))
        handle.setZValue(10)
        handle.sigPositionChanged.connect(partial(self._moved, index))
        handle.sigPositionChangeFinished.connect(lambda _: self.released.emit())
        self.addItem(handle, ignoreBounds=True)
        return handle

    def _moved(self, index: int, handle: pg.TargetItem) -> None:
        self.dragged.emit(index, handle.pos().x(), handle.pos().y())


def _area_key(curves: Mapping[str, Array]) -> list[tuple[str, str, str]]:
    return [
        (BLUE, "●", tr("Observed semivariance")),
        (RED, "×", tr("Regularised semivariance")),
        (ORANGE, "▬", tr("Point, without nugget")),
        *((colour, "▬", name) for colour, name in zip(_AREA_COLOURS, curves)),
    ]


def _river_key(loaded: Loaded | None) -> list[tuple[str, str, str]]:
    if loaded is None or loaded.choice.mode != "river":
        return []
    kinds = [(BLUE, "●", tr("Flow-connected pairs")), (GREEN, "▲", tr("Unconnected pairs"))]
    return [
        *(kinds if loaded.choice.directed else [(BLUE, "●", tr("Observed semivariance"))]),
        (RED, "×", tr("The model, over the same pairs")),
        (ORANGE, "▬", tr("The model, with no confluence between")),
    ]
