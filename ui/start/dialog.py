"""The Start here window."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any, Callable

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QPainter, QPixmap
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QListWidget,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.framework.manual import page_url, picture_path
from ...engine.runtime.messages import tr
from ..widgets import Dialog, button, open_url, row
from .questions import Question


class StartDialog(Dialog):
    """`open_tool(name, with_sample)` opens a tool's own dialog, and says whether it did."""

    def __init__(
        self,
        questions: Sequence[Question],
        open_tool: Callable[[str, bool], bool],
        parent: QWidget | None = None,
    ) -> None:
        super().__init__(tr("Kariz: start here"), parent)
        self._questions, self._open_tool = questions, open_tool
        self.list, self.text, self.picture = QListWidget(), QLabel(), _Picture()
        self.list.addItems([question.text for question in questions])
        self.list.setWordWrap(True)
        self.list.setFixedWidth(270)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setStyleSheet("QListWidget::item { padding: 9px 6px }")
        self.text.setWordWrap(True)
        self.text.setTextFormat(Qt.TextFormat.RichText)
        self.sample = button(tr("Try it on the sample data"), lambda: self._open(True))
        self.empty = button(tr("Use my own data"), lambda: self._open(False))
        self.tutorial = button(tr("Read the tutorial"), self._read)
        self._lay_out()
        self.list.currentRowChanged.connect(self._show_question)
        self.list.setCurrentRow(0)

    @property
    def question(self) -> Question:
        """The one that is chosen."""
        return self._questions[self.list.currentRow()]

    def _lay_out(self) -> None:
        asking, answer, columns = QVBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        asking.addWidget(QLabel(tr("What do you want to know?")))
        asking.addWidget(self.list)
        answer.addWidget(self.text)
        answer.addWidget(self.picture, 1)
        answer.addLayout(row(self.sample, self.empty, None, self.tutorial))
        columns.setSpacing(14)
        columns.addLayout(asking)
        columns.addLayout(answer, 1)
        self.resize(960, 640)

    def _show_question(self) -> None:
        question = self.question
        needs = "".join(f"<li>{escape(need)}</li>" for need in question.needs)
        direction = "rtl" if self.isRightToLeft() else "ltr"
        self.text.setText(
            f'<div dir="{direction}"><h2>{escape(question.text)}</h2>'
            f'<b>{escape(tr("You need"))}</b><ul style="margin-top: 2px">{needs}</ul>'
            f"<b>{escape(tr('You get'))}</b><br>{escape(question.gives)}</div>"
        )
        self.picture.show_file(str(picture_path(f"map_{question.tool}")))

    def _open(self, with_sample: bool) -> None:
        if self._open_tool(self.question.tool, with_sample):
            self.accept()

    def _read(self) -> None:
        open_url(page_url(f"tutorials/{self.question.tutorial}"))


class _Picture(QWidget):
    """A picture that fits whatever room it has."""

    def __init__(self) -> None:
        super().__init__()
        self.pixmap = QPixmap()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(QSize(360, 200))

    def show_file(self, path: str) -> None:
        self.pixmap = QPixmap(path)
        self.update()

    def paintEvent(self, event: Any) -> None:
        if self.pixmap.isNull():
            return
        ratio = self.devicePixelRatioF()
        fitted = self.pixmap.scaled(
            self.size() * ratio,
            Qt.AspectRatioMode.KeepAspectRatio,
            Qt.TransformationMode.SmoothTransformation,
        )
        fitted.setDevicePixelRatio(ratio)
        painter = QPainter(self)
        painter.drawPixmap(round((self.width() - fitted.width() / ratio) / 2), 0, fitted)
        painter.end()
