"""A run in the background styles its layers while the desktop goes on."""

import time
from concurrent.futures import ThreadPoolExecutor

from qgis.core import QgsProcessingContext

from harness.app import Feedback, wait_until
from kariz.algorithms.framework.compat import Wkb
from kariz.algorithms.framework.run import Run
from kariz.algorithms.io.saved_styles import vector_look
from support.cases import algorithm


def test_a_layer_outlives_the_news_that_the_one_before_it_was_deleted():
    run = Run(algorithm("kriging"), {}, QgsProcessingContext(), Feedback())

    def slow_style(layer, _):
        time.sleep(0.004)
        layer.setOpacity(0.25)

    def looks(count):
        return [vector_look(run, "OUTPUT", slow_style, {}, Wkb.Point, 1) for _ in range(count)]

    looks(1)
    with ThreadPoolExecutor(1) as pool:
        made = pool.submit(looks, 60)
        wait_until(made.done)
    assert all("<layerOpacity>0.25<" in look.toString() for look in made.result())
