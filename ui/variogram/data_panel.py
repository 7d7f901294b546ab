"""The controls that choose the data and the lags."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QGroupBox, QLabel

from ...algorithms.framework.compat import POLYGON, point_and_polygon_layers
from ...algorithms.variogram.labels import scale_names
from ...engine.kriging.study import SCALES
from ...engine.runtime.messages import tr
from ...engine.variogram import Direction
from ..widgets import NumberBox
from .loading import MODES, RIVER_SCALES, Choice, View

_LOWEST = -1e30
_NOT_VALUES = re.compile(r"(.*_)?(f?id|objectid|x|y|lon|lat|year|area.*|elev.*)", re.IGNORECASE)


class DataPanel(QGroupBox):
    """Shows only the controls that the mode uses."""

    changed = pyqtSignal()

    def __init__(self, layer: Any) -> None:
        super().__init__(tr("Data"))
        self.layer, self.mode, self.scale = QgsMapLayerComboBox(), QComboBox(), QComboBox()
        self.field, self.second_field, self.time_field = (QgsFieldComboBox() for _ in range(3))
        self.years, self.threshold = QgsCheckableComboBox(), NumberBox(_LOWEST)
        self.lag_width, self.cutoff = NumberBox(), NumberBox()
        self.azimuth, self.tolerance = NumberBox(-1, 180), NumberBox(1, 90)
        self.per_area, self.robust = QCheckBox(), QCheckBox()
        self.river, self.outlets = QgsMapLayerComboBox(), QgsMapLayerComboBox()
        self.directed, self.weight_field = QCheckBox(), QgsFieldComboBox()
        self._set_up(layer)
        self._set_up_river()
        self._lay_out()
        self._layer_changed()
        self._connect()

    def choice(self) -> Choice | None:
        """None while there is no layer or no field."""
        layer = self.layer.currentLayer()
        if layer is None or not self.field.currentField():
            return None
        choice = Choice(
            layer_id=layer.id(),
            mode=MODES[self.mode.currentIndex()],
            field=self.field.currentField(),
            second_field=self.second_field.currentField(),
            year_fields=tuple(self.years.checkedItems()),
            time_field=self.time_field.currentField(),
            scale=SCALES[self.scale.currentIndex()],
            threshold=self.threshold.value() if self.threshold.value() > _LOWEST else None,
            per_area=self.per_area.isChecked(),
        )
        return self._on_river(choice) if choice.mode == "river" else choice

    def view(self) -> View:
        """The lags, the estimator and the direction."""
        planar = MODES[self.mode.currentIndex()] not in ("catchments", "river")
        directed = self.azimuth.value() >= 0 and planar
        direction = Direction(self.azimuth.value(), self.tolerance.value()) if directed else None
        return View(
            self.lag_width.value() or None,
            self.cutoff.value() or None,
            self.robust.isChecked(),
            direction,
        )

    def _on_river(self, choice: Choice) -> Choice:
        river, directed = self.river.currentLayer(), self.directed.isChecked()
        outlets = self.outlets.currentLayer() if directed else None
        return replace(
            choice,
            river_id="" if river is None else river.id(),
            outlets_id="" if outlets is None else outlets.id(),
            directed=directed,
            weight_field=self.weight_field.currentField() if directed else "",
        )

    def _set_up_river(self) -> None:
        self.river.setFilters(QgsMapLayerProxyModel.Filter.LineLayer)
        self.outlets.setFilters(QgsMapLayerProxyModel.Filter.PointLayer)
        self.outlets.setAllowEmptyLayer(True)
        self.outlets.setCurrentIndex(0)
        self.weight_field.setAllowEmptyFieldName(True)
        self.weight_field.setToolTip(
            tr("Upstream area or flow. Empty: the length of river upstream.")
        )
        self.directed.setChecked(True)
        self._river_changed()

    def _river_changed(self, *_: object) -> None:
        self.weight_field.setLayer(self.river.currentLayer())
        self.weight_field.setField("")

    def _set_up(self, layer: Any) -> None:
        self.layer.setFilters(point_and_polygon_layers())
        if isinstance(layer, QgsVectorLayer):
            self.layer.setLayer(layer)
        if self.layer.currentLayer() is None:
            self.layer.setCurrentIndex(0)
        self.mode.addItems([tr("Points"), tr("Cross-variogram"), tr("Rainfall of many years")])
        self.mode.addItems([tr("Catchments"), tr("Along a river")])
        self.scale.addItems(scale_names())
        self.time_field.setAllowEmptyFieldName(True)
        specials = {
            self.lag_width: tr("Automatic"),
            self.cutoff: tr("Automatic"),
            self.threshold: tr("Median"),
            self.azimuth: tr("All"),
        }
        for box, text in specials.items():
            box.setSpecialValueText(text)
            box.setValue(box.minimum())
        self.azimuth.setStepType(NumberBox.StepType.DefaultStepType)
        self.tolerance.setValue(22.5)

    def _lay_out(self) -> None:
        self._grid = QGridLayout(self)
        self._grid.setColumnStretch(1, 1)
        lagged = "points cross rainfall"
        self._rows = [
            (tr("Layer"), self.layer, " ".join(MODES)),
            (tr("Mode"), self.mode, " ".join(MODES)),
            (tr("Value field"), self.field, "points cross catchments long river"),
            (tr("River"), self.river, "river"),
            (tr("Use the direction of flow"), self.directed, "river"),
            (tr("Weight field"), self.weight_field, "flowing"),
            (tr("Outlets"), self.outlets, "flowing"),
            (tr("Second field"), self.second_field, "cross"),
            (tr("Time field"), self.time_field, "rainfall"),
            (tr("Year fields"), self.years, "wide"),
            (tr("Values"), self.scale, "points river"),
            (tr("Indicator threshold"), self.threshold, "indicator"),
            (tr("Divide by catchment area"), self.per_area, "catchments"),
            (tr("Lag width (m)"), self.lag_width, f"{lagged} river"),
            (tr("Maximum distance (m)"), self.cutoff, f"{lagged} river"),
            (tr("Direction (°)"), self.azimuth, lagged),
            (tr("Angle tolerance (°)"), self.tolerance, "directed"),
            (tr("Robust estimator"), self.robust, "points"),
        ]
        for line, (label, widget, _) in enumerate(self._rows):
            if isinstance(widget, QCheckBox):
                widget.setText(label)
                self._grid.addWidget(widget, line, 0, 1, 2)
            else:
                self._grid.addWidget(QLabel(label), line, 0)
                self._grid.addWidget(widget, line, 1)

    def _connect(self) -> None:
        self.layer.layerChanged.connect(self._layer_changed)
        self.river.layerChanged.connect(self._river_changed)
        signals = [self.river.layerChanged, self.outlets.layerChanged, self.directed.toggled]
        signals += [self.weight_field.currentIndexChanged]
        signals += [
            box.currentIndexChanged
            for box in (self.mode, self.scale, self.field, self.second_field, self.time_field)
        ]
        signals += [
            box.valueChanged
            for box in (self.threshold, self.lag_width, self.cutoff, self.azimuth, self.tolerance)
        ]
        for signal in (
            *signals,
            self.years.checkedItemsChanged,
            self.per_area.toggled,
            self.robust.toggled,
        ):
            signal.connect(self._changed)

    def _layer_changed(self, *_: object) -> None:
        """Start from a likely value field, and from the fields that end in a year."""
        layer = self.layer.currentLayer()
        fields = list(layer.fields()) if layer else []
        for box in (self.field, self.second_field, self.time_field):
            box.setLayer(layer)
        likely = [f.name() for f in fields if f.isNumeric() and not _NOT_VALUES.fullmatch(f.name())]
        likely = likely or [field.name() for field in fields] or [""]
        self.field.setField(likely[0])
        self.second_field.setField(likely[:2][-1])
        self.time_field.setField("")
        self.years.clear()
        self.years.addItems([field.name() for field in fields])
        self.years.setCheckedItems(
            [f.name() for f in fields if re.search(r"(?<!\d)\d{4}$", f.name())]
        )
        areal = layer is not None and layer.geometryType() == POLYGON
        if areal != (MODES[self.mode.currentIndex()] == "catchments"):
            self.mode.setCurrentIndex(MODES.index("catchments" if areal else "points"))
        self._changed()

    def _changed(self, *_: object) -> None:
        mode = MODES[self.mode.currentIndex()]
        for index, scale in enumerate(SCALES):
            self.scale.model().item(index).setEnabled(mode != "river" or scale in RIVER_SCALES)
        if not self.scale.model().item(self.scale.currentIndex()).isEnabled():
            self.scale.setCurrentIndex(0)
        states = {
            mode,
            "flowing" * (mode == "river" and self.directed.isChecked()),
            SCALES[self.scale.currentIndex()] * (mode == "points"),
            "directed" * bool(self.view().direction),
            ("long" if self.time_field.currentField() else "wide") * (mode == "rainfall"),
        }
        for line, (_label, widget, uses) in enumerate(self._rows):
            for shown in (widget, self._grid.itemAtPosition(line, 0).widget()):
                shown.setVisible(bool(states & set(uses.split())))
        self.changed.emit()
