"""What was read: a chart, and the count of every number by its fate; or why nothing was."""

from __future__ import annotations

from html import escape

import numpy as np
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QTextBrowser, QVBoxLayout, QWidget

from ...algorithms.framework.legends import plain_number, with_unit
from ...algorithms.framework.palettes import RED
from ...algorithms.framework.settings import right_to_left
from ...engine.parsing.calendars import date_texts
from ...engine.parsing.ids import listed
from ...engine.records import Records, step_name
from ...engine.runtime.messages import tr
from .chart import MOST_GAUGES, RecordsChart
from .inspection import SHOWN_ROWS, Inspection


class Outcome(QWidget):
    """The chart beside the counts."""

    def __init__(self) -> None:
        super().__init__()
        self.chart = RecordsChart()
        self.gauges = QComboBox(activated=self._draw)
        self.counts = QTextBrowser(openLinks=False)
        self._records: Records | None = None
        drawn = QVBoxLayout()
        drawn.addWidget(self.chart, 1)
        drawn.addWidget(self.gauges)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(drawn, 3)
        layout.addWidget(self.counts, 2)
        self.gauges.hide()

    def show_inspection(self, inspection: Inspection) -> None:
        """Show a result, or a refusal."""
        self._records = inspection.records
        names = [] if inspection.records is None else inspection.records.gauges
        chosen = self.gauges.currentText()
        self.gauges.clear()
        self.gauges.addItems([tr("The first gauges together"), *names])
        self.gauges.setCurrentIndex(max(self.gauges.findText(chosen), 0))
        self.gauges.setVisible(len(names) > 1)
        self._draw()
        self._say(_paragraphs(inspection))

    def show_message(self, text: str) -> None:
        """Show only a message."""
        self._records = None
        self.gauges.hide()
        self._draw()
        self._say([escape(text)])

    def _say(self, paragraphs: list[str]) -> None:
        direction = "rtl" if right_to_left() else "ltr"
        self.counts.setHtml("".join(f'<p dir="{direction}">{text}</p>' for text in paragraphs))

    def _draw(self, *_: object) -> None:
        count = len(self._records.gauges) if self._records else 0
        chosen = self.gauges.currentIndex()
        self.chart.show_records(
            self._records, [chosen - 1] if chosen > 0 else range(min(count, MOST_GAUGES))
        )


def _paragraphs(inspection: Inspection) -> list[str]:
    """As HTML, in which the file's own text is escaped."""
    found = []
    if not inspection.loaded.whole:
        found.append(
            f"<i>{escape(tr('This is the start of the file. The rest is being read…'))}</i>"
        )
    if inspection.records is None:
        found.append(f'<b style="color: {RED}">{escape(inspection.refusal)}</b>')
    else:
        account = inspection.account
        total = tr("{count:,} cell(s) with numbers:", count=sum(account.counts.values()))
        found.append(f"<b>{escape(_summary(inspection.records))}</b>")
        found.append("<br>• ".join(map(escape, [total, *account.entries()])))
    found += [f"⚠ {escape(text)}" for text in inspection.warnings]
    if len(inspection.loaded.rows) == SHOWN_ROWS:
        found.append(escape(tr("The grid shows the first {count:,} rows.", count=SHOWN_ROWS)))
    return found


def _summary(records: Records) -> str:
    known = np.isfinite(records.values)
    first, last = date_texts(records.times[known.any(axis=0)][[0, -1]], records.jalali)
    return tr(
        "{count:,} {step} value(s) from {first} to {last}, between {low} and {high}, at {gauges} "
        "gauge(s): {names}.",
        count=int(known.sum()),
        step=step_name(records.step),
        first=first,
        last=last,
        low=plain_number(float(np.nanmin(records.values)), 4),
        high=with_unit(plain_number(float(np.nanmax(records.values)), 4), records.unit),
        gauges=len(records.gauges),
        names=listed(records.gauges, 6),
    )
