"""Spatio-temporal GWR."""

import numpy as np

from harness.app import run
from kariz.engine.regression import LocalRegression, Observations
from support.layers import TEMP, column, coordinates, point_layer

from .measure import against, has, layer, once, warm, within


def colorado(_):
    panel = layer("colorado", "panel")
    year, rain, *predictors = (
        column(panel, name) for name in ("year", "precip_mm", "tmax_c", "elev_m")
    )
    data = Observations(coordinates(panel), year, rain, dict(zip("ab", predictors)))

    def mgtwr():
        from mgtwr.model import GTWR

        x, y, times = np.column_stack(predictors), rain[:, None], year[:, None]
        GTWR(data.points, times, x, y, 106e3, 2.5e9, kernel="gaussian", fixed=True).fit()

    ours, theirs = warm(lambda: LocalRegression(data)), warm(mgtwr) if has("mgtwr") else None
    yield against("Colorado panel: search and fit", ours, "one fit of mgtwr", theirs, 0.5)


def _timed(points, times):
    random = np.random.default_rng(0)
    a, b, noise = random.standard_normal((3, len(times)))
    y = np.sin(points[:, 0] / 2e4) * a + np.cos(times / 40) * b + noise
    inputs = {"INPUT": point_layer(points, y=y, a=a, b=b, t=times), "COVARIATES": ["a", "b"]}
    return once(lambda: run("stgwr", **inputs, FIELD="y", TIME_FIELD="t", OUTPUT=TEMP))


def panel(_):
    stations = np.random.default_rng(1).random((500, 2)) * 1e5
    seconds = _timed(np.repeat(stations, 240, axis=0), np.tile(np.arange(240.0), 500))
    yield within("500 stations × 240 months, with the search", seconds, 60, 1)


def scattered(_):
    events = np.random.default_rng(1).random((20_000, 3))
    seconds = _timed(events[:, :2] * 1e5, events[:, 2] * 240)
    # One matrix of all pairs would take 3.2 GB.
    yield within("20,000 distinct places and times, with the search", seconds, 60, 1)


JOBS = (colorado, panel, scattered)
