"""The longest that Cancel could wait, without numba: the longest gap between two looks at it.

A gap counts by the clock or by CPU time, whichever is less, so a busy machine adds nothing.
"""

import time
from unittest import mock

import numpy as np
from qgis.core import QgsProcessingFeedback

from harness.app import run
from kariz.algorithms.sample.studies import study_inputs
from support.cases import CASES, all_outputs
from support.layers import TEMP, point_layer
from support.sample import make_sample

from .inputs import scattered
from .measure import row, without_numba

_LIMIT = 2


def longest_wait(name, inputs):
    """The steps of a chain have feedback objects of their own, so the whole class is watched."""
    looks = []

    def look(*_):
        looks.append((time.perf_counter(), time.process_time()))
        return False

    with without_numba(), mock.patch.object(QgsProcessingFeedback, "isCanceled", look):
        look()
        run(name, **inputs)
        look()
    return float(np.diff(looks, axis=0).min(axis=1).max())


def _worst(title, waits):
    ranked = sorted(waits, key=waits.get, reverse=True)
    named = [name for name in ranked if waits[name] >= _LIMIT] or ranked[:1]
    result = ", ".join(f"{waits[name]:.2g} s ({name})" for name in named)
    return row(
        f"Cancel {title}, worst of {len(waits)}", result, f"{_LIMIT} s", waits[ranked[0]] < _LIMIT
    )


def every_tool(folder):
    """Each algorithm's test case and each study on the sample, with all outputs and figures."""
    sample = make_sample(folder / "sample")
    jobs = {**{name: sample.case(name) for name in CASES}, **study_inputs(sample.folder)}
    waits = {}
    for name, inputs in jobs.items():
        (own := folder / name).mkdir()
        outputs = {key: path.replace(":", "_") for key, path in all_outputs(name, own).items()}
        waits[name] = longest_wait(name, {**inputs, **outputs})
    yield _worst("on the sample data", waits)


def many_points(folder):
    points, values = scattered(100_000, 1e5)
    other = values + np.random.default_rng(1).standard_normal(len(values))
    inputs = {"INPUT": point_layer(points, v=values, w=other), "REPORT": folder / "report.html"}
    grid = {"CELL_SIZE": 200}
    stack = {"REALIZATIONS": 20, "OUTPUT_STACK": folder / "stack.tif"}
    jobs = {
        "fitvariogram": {},
        "kriging": {**grid, "OUTPUT_RASTER": TEMP, "CROSS_VALIDATION": TEMP},
        "cokriging": {**grid, "OUTPUT_RASTER": TEMP, "SECONDARY_FIELDS": ["w"]},
        "sgs": {**grid, **stack, "TREND": 1},
        "sis": {**grid, **stack},
        "riskmap": {"STACK": [str(stack["OUTPUT_STACK"])], "THRESHOLD": 0, "RISK_POLYGONS": TEMP},
        "moran": {"OUTPUT": TEMP},
        "stgwr": {"COVARIATES": ["w"], "SPATIAL_BANDWIDTH": 5000, "OUTPUT": TEMP},
    }
    waits = {
        name: longest_wait(name, {**inputs, **settings, "FIELD": "v"})
        for name, settings in jobs.items()
    }
    yield _worst("with 100,000 points", waits)


JOBS = (every_tool, many_points)
