"""Spatio-temporal GWR."""

import numpy as np

from harness.app import run
from kariz.engine.regression import GwrSettings, Kernel, LocalRegression, Observations
from support.layers import TEMP, column, coordinates, point_layer, read_csv

from .measure import against, has, layer, once, reference, row, warm, within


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
    yield within("20,000 distinct places and times, with the search", seconds, 25, 1)


def multiscale(_):
    table = read_csv(reference("mgwr2500/data.csv"))
    places, names = np.column_stack([table["x"], table["y"]]), ("x1", "x2", "x3")
    data = Observations(places, None, table["response"], {name: table[name] for name in names})
    settings, fits = GwrSettings(Kernel("bisquare", True), multiscale=True), []

    def ours():
        fits.append(LocalRegression(data, settings))

    def mgwr():
        from mgwr.gwr import MGWR
        from mgwr.sel_bw import Sel_BW

        arrays = places, data.response[:, None], np.column_stack([table[name] for name in names])
        (search := Sel_BW(*arrays, multi=True, n_jobs=1)).search()
        MGWR(*arrays, search, n_jobs=1).fit()

    theirs = once(mgwr) if has("mgwr") else None
    yield against("mgwr2500: search and inference", warm(ours, 1), "mgwr", theirs, 20)
    truth = np.column_stack([values for name, values in table.items() if name.startswith("true_")])
    errors = np.sqrt(np.mean((fits[-1].local.coefficients - truth) ** 2, axis=0)).round(3)
    limits = [0.040, 0.086, 0.089, 0.181]
    yield row(
        "The same: RMSE of each coefficient",
        str(errors.tolist()),
        str(limits),
        all(errors <= limits),
    )


JOBS = (colorado, panel, scattered, multiscale)
