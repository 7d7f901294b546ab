"""The scores of the present model, and the table of its rivals."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QGroupBox,
    QHeaderView,
    QLabel,
    QTableWidget,
    QTableWidgetItem,
)

from ...algorithms.report.document import number_text
from ...algorithms.variogram.labels import family_title
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Validation
from ...engine.variogram import Fit, format_model
from ...engine.variogram.study import Goodness
from ..widgets import left_to_right
from .loading import Loaded


class ScorePanel(QGroupBox):
    """The fit's scores change at once; leave-one-out is blank until it has caught up."""

    def __init__(self) -> None:
        super().__init__(tr("Scores"))
        names = {
            "rss": "RSS",
            "r2": "R²",
            "igf": "IGF",
            "rmse": tr("Leave-one-out RMSE"),
            "nse": "NSE",
            "zscore_sd": tr("SD of the z-scores"),
        }
        self.values = {key: QLabel() for key in names}
        layout = QFormLayout(self)
        for key, name in names.items():
            left_to_right(self.values[key])
            layout.addRow(name, self.values[key])

    def clear(self) -> None:
        """Show nothing."""
        for label in self.values.values():
            label.setText("…")

    def show_goodness(self, goodness: Goodness) -> None:
        """The scores of the fit."""
        self.clear()
        for key, value in vars(goodness).items():
            self.values[key].setText(number_text(value))

    def show_validation(self, validation: Validation | None) -> None:
        """The scores of leave-one-out, where there is one."""
        for key in ("rmse", "nse", "zscore_sd"):
            self.values[key].setText(number_text(getattr(validation, key, math.nan)))


class Comparison(QTableWidget):
    """A click on a row takes its model."""

    chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__(0, 6)
        left_to_right(self)
        self.setHorizontalHeaderLabels([tr("Model"), "AIC", "RSS", "R²", "IGF", "RMSE"])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setToolTip(tr("Click a model to use it."))
        self._fits: list[Fit] = []
        self.cellClicked.connect(lambda line, _: self.chosen.emit(self._fits[line].model))

    def show_rivals(
        self, loaded: Loaded | None, rivals: Sequence[tuple[Fit, Validation | None]]
    ) -> None:
        """The best first."""
        self._fits = [fit for fit, _ in rivals]
        self.setRowCount(len(rivals))
        for line, (fit, validation) in enumerate(rivals):
            goodness = vars(loaded.study.goodness(fit.model)).values() if loaded else ()
            numbers = (fit.aic, *goodness, validation.rmse if validation else math.nan)
            kinds = " + ".join(family_title(structure.kind) for structure in fit.model.structures)
            for column, text in enumerate((kinds, *map(number_text, numbers))):
                self.setItem(line, column, QTableWidgetItem(text))
                self.item(line, column).setToolTip(format_model(fit.model, 4))
