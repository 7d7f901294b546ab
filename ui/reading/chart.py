"""A chart of the records that were read. Qt paints it, since pyqtgraph may be missing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.framework.legends import Scale, plain_number
from ...algorithms.framework.palettes import PALE, SERIES
from ...algorithms.report.charts import date_ticks
from ...engine.records import Records
from ...engine.runtime.arrays import Array
from ..widgets import left_to_right

MOST_GAUGES = len(SERIES)
_BINS = 600
_GAP_STEPS = 2.5
_FEW = 120  # values that are each drawn as a dot too


def stretches(times: Array, values: Array, span: float) -> list[Array]:
    """The (n, 2) points of each stretch of a record between its gaps.

    A long record keeps its least and greatest value in each small part of the axis's `span` of
    days, so no spike or gap code is lost from sight.
    """
    known = np.isfinite(values)
    times = times[known]
    values = values[known]
    if len(times) < 2:
        return [np.column_stack([times, values])] * len(times)
    step = max(float(np.median(np.diff(times))), span / _BINS)
    if len(times) > 2 * _BINS:
        bins = (times - times[0]) // (span / _BINS)
        starts = np.flatnonzero(np.diff(bins, prepend=-1))
        extremes = [own.reduceat(values, starts) for own in (np.minimum, np.maximum)]
        times = np.repeat(times[starts], 2)
        values = np.column_stack(extremes).ravel()
    gaps = np.flatnonzero(np.diff(times) > _GAP_STEPS * step) + 1
    return np.split(np.column_stack([times, values]), gaps)


class RecordsChart(QWidget):
    """Up to six gauges against time, in the calendar of the file."""

    def __init__(self) -> None:
        super().__init__()
        left_to_right(self)
        self.setMinimumSize(320, 170)
        self.lines: dict[str, list[Array]] = {}
        self._jalali = False
        self._unit = ""

    def show_records(self, records: Records | None, rows: Sequence[int] = ()) -> None:
        """Draw these rows of the records, or nothing."""
        self.lines = {}
        if records is not None:
            span = max(float(np.ptp(records.times)), 1e-3)
            for row in rows:
                if found := stretches(records.times, records.values[row], span):
                    self.lines[records.gauges[row]] = found
            self._jalali = records.jalali
            self._unit = records.unit
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor("white"))
        if self.lines:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint(painter)
        painter.end()

    def _paint(self, painter: QPainter) -> None:
        points = np.concatenate([piece for pieces in self.lines.values() for piece in pieces])
        low = points.min(axis=0)
        high = points.max(axis=0)
        margin = np.where(high > low, (high - low) * [0.01, 0.05], 1)
        low = low - margin
        high = high + margin
        line = self.fontMetrics().height()
        box = QRectF(self.rect()).adjusted(4 * line, 1.6 * line, -2 * line, -1.5 * line)
        scale = np.array([box.width(), -box.height()]) / (high - low)
        origin = np.array([box.left(), box.bottom()]) - low * scale
        self._paint_axes(painter, box, low, high)
        left = box.left()
        for colour, (gauge, pieces) in zip(SERIES, self.lines.items()):
            painter.setPen(QPen(QColor(colour), 1))
            painter.setBrush(QColor(colour))
            for piece in pieces:
                pixels = [QPointF(x, y) for x, y in (origin + piece * scale).tolist()]
                painter.drawPolyline(QPolygonF(pixels))
                for pixel in pixels if len(piece) == 1 or len(points) <= _FEW else []:
                    painter.drawEllipse(pixel, 1.8, 1.8)
            room = int(box.width() / len(self.lines)) - line
            name = self.fontMetrics().elidedText(gauge, Qt.TextElideMode.ElideRight, room)
            painter.drawText(QPointF(left, 1.1 * line), name)
            left += self.fontMetrics().horizontalAdvance(name) + line

    def _paint_axes(self, painter: QPainter, box: QRectF, low: Array, high: Array) -> None:
        line = self.fontMetrics().height()
        align = Qt.AlignmentFlag
        labels = [(QRectF(0, 0, box.left() - 5, 1.4 * line), align.AlignRight, self._unit)]
        painter.setPen(QColor(PALE))
        for tick in Scale.between(low[1], high[1]).ticks:
            if low[1] <= tick <= high[1]:
                y = box.bottom() - box.height() * (tick - low[1]) / (high[1] - low[1])
                painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y))
                place = QRectF(0, y - line / 2, box.left() - 5, line)
                labels.append((place, align.AlignRight, plain_number(tick)))
        for day, text in zip(*date_ticks(low[0], high[0], self._jalali)):
            x = box.left() + box.width() * (day - low[0]) / (high[0] - low[0])
            if box.left() <= x <= box.right():
                painter.drawLine(QPointF(x, box.top()), QPointF(x, box.bottom()))
                labels.append(
                    (QRectF(x - 60, box.bottom() + 3, 120, line), align.AlignHCenter, text)
                )
        painter.setPen(QColor("#444444"))
        for place, side, text in labels:
            painter.drawText(place, side | align.AlignVCenter, text)
