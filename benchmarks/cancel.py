"""The longest that Cancel could wait: the longest gap between two looks at it."""

import time

import numpy as np

from harness.app import Feedback, run
from support.layers import TEMP, point_layer

from .inputs import scattered
from .measure import row


class Watcher(Feedback):
    def __init__(self):
        super().__init__()
        self.last, self.longest = time.perf_counter(), 0.0

    def isCanceled(self):
        now = time.perf_counter()
        self.last, self.longest = now, max(self.longest, now - self.last)
        return False


def many_points(folder):
    points, values = scattered(100_000, 1e5)
    other = values + np.random.default_rng(1).standard_normal(len(values))
    inputs = {"INPUT": point_layer(points, v=values, w=other), "REPORT": folder / "report.html"}
    grid, stack = {"CELL_SIZE": 200}, {"REALIZATIONS": 20, "OUTPUT_STACK": TEMP}
    jobs = {
        "fitvariogram": {},
        "kriging": {**grid, "OUTPUT_RASTER": TEMP, "CROSS_VALIDATION": TEMP},
        "cokriging": {**grid, "OUTPUT_RASTER": TEMP, "SECONDARY_FIELDS": ["w"]},
        "sgs": {**grid, **stack},
        "sis": {**grid, **stack},
        "moran": {"OUTPUT": TEMP},
        "stgwr": {"COVARIATES": ["w"], "SPATIAL_BANDWIDTH": 5000, "OUTPUT": TEMP},
    }
    waits = {}
    for name, settings in jobs.items():
        run(name, watcher := Watcher(), **inputs, **settings, FIELD="v")
        watcher.isCanceled()  # the stretch after the last look counts too
        waits[name] = watcher.longest
    worst = max(waits, key=waits.get)
    job = f"Cancel with 100,000 points, worst of {len(jobs)} algorithms"
    yield row(job, f"{waits[worst]:.2g} s ({worst})", "2 s", waits[worst] < 2)


JOBS = (many_points,)
