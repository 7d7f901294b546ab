"""The variogram dialog: it lays out the panels and plots, and ties them to the session."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QGroupBox,
    QHBoxLayout,
    QLineEdit,
    QScrollArea,
    QSizePolicy,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...engine.runtime.messages import tr
from ...engine.variogram import editing, format_model
from ..widgets import Dialog, button, left_to_right, plain_label, row
from .data_panel import DataPanel
from .exchange import ExchangeBar
from .model_panel import ModelPanel
from .model_plot import ModelPlot
from .plots import CloudPlot, MapPlot, ValidationPlot
from .preview_panel import PreviewPanel
from .scores import Comparison, ScorePanel
from .session import ModelChecks, Session


class VariogramDialog(Dialog):
    """Fit a variogram by eye."""

    def __init__(self, layer: Any = None, parent: QWidget | None = None) -> None:
        super().__init__(tr("Kariz variogram"), parent)
        self.session, self.data, self.editor = Session(self), DataPanel(layer), ModelPanel()
        self.plot, self.map, self.cloud, self.validation = (
            ModelPlot(),
            MapPlot(),
            CloudPlot(),
            ValidationPlot(),
        )
        self.scores, self.comparison, self.tabs = ScorePanel(), Comparison(), QTabWidget()
        self.preview = PreviewPanel()
        self.text, self.status, self.anisotropic = (
            QLineEdit(),
            plain_label(),
            QCheckBox(tr("Anisotropic")),
        )
        self.buttons = {
            "add": button(tr("Add a structure"), self._add_structure),
            "refit": button(tr("Refit"), lambda: self.session.refit(self.editor.locks())),
            "automatic": button(tr("Automatic fit"), self.session.fit_automatically),
            "undo": button(tr("Undo"), self.session.undo),
        }
        self.exchange = ExchangeBar(self.session, self.tabs)
        self._model_box = QGroupBox(tr("Model"))
        self._model_box.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Expanding)
        # One change of layer sets several controls; they are read once, when all have settled.
        self._reading = QTimer(self, singleShot=True, interval=0, timeout=self._read)
        self._lay_out()
        self._connect()
        self._read()

    @property
    def busy(self) -> bool:
        """Whether any result is still to come."""
        return self._reading.isActive() or self.session.busy

    def done(self, result: int) -> None:
        self._reading.stop()
        self.data.blockSignals(True)
        self.session.stop()
        super().done(result)

    def _lay_out(self) -> None:
        self.text.setReadOnly(True)
        left_to_right(self.text)
        self.buttons["undo"].setShortcut(QKeySequence(QKeySequence.StandardKey.Undo))
        scroll = QScrollArea(widgetResizable=True, frameShape=QScrollArea.Shape.NoFrame)
        scroll.setWidget(self.editor)
        model = QVBoxLayout(self._model_box)
        model.addWidget(scroll, 1)
        model.addLayout(row(self.buttons["add"], self.anisotropic))
        model.addLayout(row(*(self.buttons[name] for name in ("refit", "automatic", "undo"))))
        pages = self.plot, self.map, self.cloud, self.comparison
        for page, title in zip(
            pages, (tr("Variogram"), tr("Map"), tr("Cloud"), tr("Compare models"))
        ):
            self.tabs.addTab(page, title)
        self.cloud.setToolTip(tr("Click a pair to select its two features on the map."))
        body = QHBoxLayout()
        body.addWidget(_column(self.data, self.validation))
        middle = QSplitter(Qt.Orientation.Vertical)
        middle.addWidget(self.tabs)
        middle.addWidget(self.preview)
        middle.setSizes([400, 230])
        body.addWidget(middle, 1)
        body.addWidget(_column(self._model_box, self.scores))
        layout = QVBoxLayout(self)
        layout.addLayout(body, 1)
        layout.addWidget(self.text)
        layout.addWidget(self.status)
        layout.addLayout(row(self.exchange, None, button(tr("Close"), self.reject)))
        self.resize(1280, 720)

    def _connect(self) -> None:
        session = self.session
        self.data.changed.connect(self._reading.start)
        session.data_changed.connect(self._show_data)
        session.model_changed.connect(self._show_model)
        session.model_replaced.connect(lambda: self.plot.frame(session.model))
        session.checked.connect(self._show_checks)
        session.compared.connect(lambda rivals: self.comparison.show_rivals(session.loaded, rivals))
        session.previewed.connect(self.preview.show_estimates)
        session.failed.connect(self.status.setText)
        self.exchange.said.connect(self.status.setText)
        self.editor.parameter_changed.connect(partial(session.edit, editing.with_parameter))
        self.editor.kind_changed.connect(self._change_kind)
        self.editor.removed.connect(partial(session.edit, editing.without))
        self.anisotropic.clicked.connect(lambda on: session.edit(editing.with_anisotropy, on))
        self.plot.dragged.connect(self._drag)
        self.plot.released.connect(session.end_drag)
        self.cloud.picked.connect(self._select)
        self.comparison.chosen.connect(session.replace_model)
        self.tabs.currentChanged.connect(self._compare_if_shown)

    def _read(self) -> None:
        choice = self.data.choice()
        self.session.read(choice, self.data.view())
        self.status.setText(tr("Working…") if choice else tr("Choose a layer and a field."))

    def _show_data(self) -> None:
        loaded = self.session.loaded
        for plot in (self.plot, self.map, self.cloud):
            plot.show_data(loaded)
        for widget in (self._model_box, self.exchange):
            widget.setEnabled(loaded is not None)
        if loaded is not None:
            self.preview.setVisible(loaded.preview is not None)
            self.tabs.setTabEnabled(self.tabs.indexOf(self.map), loaded.surface is not None)
        self.preview.show_places(
            *((loaded.preview, loaded.study.variance) if loaded else (None, 1))
        )
        self.scores.clear()
        self.text.clear()
        self.validation.show_validation(None)
        self.comparison.show_rivals(None, [])
        self._compare_if_shown()

    def _show_model(self) -> None:
        loaded, model = self.session.loaded, self.session.model
        if loaded is not None:
            self.plot.show_model(model)
            self.editor.show_model(model, loaded.study.cross, loaded.kinds)
            self.scores.show_goodness(loaded.study.goodness(model))
            self.text.setText(format_model(model, 6))
            self.status.setText(" ".join(loaded.warnings))
            self.anisotropic.setChecked(not model.isotropic)
            self.anisotropic.setEnabled(loaded.choice.mode not in ("catchments", "river"))
            self.buttons["undo"].setEnabled(bool(self.session.history))

    def _show_checks(self, checks: ModelChecks) -> None:
        self.scores.show_validation(checks.validation)
        self.validation.show_validation(checks.validation)
        self.validation.setVisible(checks.validation is not None)
        self.plot.show_areas(checks.lags, checks.curves)

    def _drag(self, index: int, x: float, y: float) -> None:
        if loaded := self.session.loaded:
            jumps = loaded.choice.mode != "catchments"
            rules = jumps, loaded.study.cross, self.plot.shares
            self.session.edit(editing.with_corner, index, (x, y), *rules, dragging=True)

    def _change_kind(self, index: int, kind: str) -> None:
        if loaded := self.session.loaded:
            self.session.edit(editing.with_kind, index, kind, loaded.study.lags.cutoff)

    def _add_structure(self) -> None:
        if loaded := self.session.loaded:
            study, present = loaded.study, [part.kind for part in self.session.model.structures]
            parts = [
                kind for kind in loaded.kinds if kind not in present and loaded.choice.directed
            ]
            kind = (parts or loaded.kinds)[0]
            self.session.edit(editing.with_added, study.lags.cutoff, study.variance, kind)

    def _compare_if_shown(self, *_: object) -> None:
        if self.tabs.currentWidget() is self.comparison and not self.comparison.rowCount():
            self.session.compare()

    def _select(self, ids: list[int]) -> None:
        loaded = self.session.loaded
        if loaded and (layer := QgsProject.instance().mapLayer(loaded.choice.layer_id)) is not None:
            layer.selectByIds(ids)


def _column(top: QWidget, bottom: QWidget) -> QWidget:
    column = QWidget()
    column.setFixedWidth(max(42 * column.fontMetrics().averageCharWidth(), 300))
    layout = QVBoxLayout(column)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(top)
    layout.addWidget(bottom)
    return column
