"""Real mouse events on widgets and plots."""

from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

LEFT, NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton


def click(widget):
    QTest.mouseClick(widget, LEFT)


def pixel(plot, x, y):
    """Where a point of a plot is in its viewport."""
    return plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(x, y)))


def send(plot, kind, place, button=LEFT, held=LEFT):
    viewport = plot.viewport()
    event = QMouseEvent(
        kind,
        QPointF(place),
        QPointF(viewport.mapToGlobal(place)),
        button,
        held,
        Qt.KeyboardModifier.NoModifier,
    )
    QApplication.sendEvent(viewport, event)


def press(plot, place):
    QTest.qWait(15)  # pyqtgraph drops moves that come under 10 ms apart
    send(plot, QEvent.Type.MouseMove, place, NO_BUTTON, NO_BUTTON)
    send(plot, QEvent.Type.MouseButtonPress, place)


def move(plot, place):
    send(plot, QEvent.Type.MouseMove, place, NO_BUTTON)


def release(plot, place):
    send(plot, QEvent.Type.MouseButtonRelease, place, held=NO_BUTTON)


def drag(plot, start, end):
    """Drag from one point of a plot to another, in several moves."""
    first, last = pixel(plot, *start), pixel(plot, *end)
    press(plot, first)
    for step in range(1, 5):
        QTest.qWait(15)
        move(plot, first + (last - first) * (step / 4))
    release(plot, last)
