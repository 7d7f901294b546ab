"""How quickly the variogram dialog follows a drag."""

import numpy as np
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtTest import QTest

from harness import mouse
from harness.app import wait_until
from kariz.engine.variogram import parse_model

from .inputs import scattered_layer
from .measure import once, row


def drag(_):
    from kariz.ui.variogram.dialog import VariogramDialog

    dialog = VariogramDialog(QgsProject.instance().addMapLayer(scattered_layer(5000, 1e5)))
    dialog.show()
    wait_until(lambda: not dialog.busy)
    dialog.session.replace_model(parse_model("nugget(0.1) + exponential(psill=1, range=25000)"))
    start, times, models = mouse.pixel(dialog.plot, 25000, 1.1), [], set()
    mouse.press(dialog.plot, start)
    for step in range(8, 108):
        QTest.qWait(15)
        place = start + QPoint(step, step)
        times.append(once(lambda at=place: (mouse.move(dialog.plot, at), _paint())))
        models.add(dialog.text.text())
    dialog.close()
    median, high = 1000 * np.quantile(times, [0.5, 0.95])
    result = f"median {median:.0f} ms, 95% under {high:.0f} ms"
    yield row("Dialog: a drag with 5,000 points", result, "30 ms", high < 30 and len(models) > 90)


def _paint():
    """The scene's change is one event, and the repaint that it asks for is another."""
    for _ in range(3):
        QgsApplication.processEvents()


JOBS = (drag,)
