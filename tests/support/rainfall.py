"""Rainfall records, made up or from the reference sets, as the inputs of a run."""

import numpy as np

from support.layers import box, make_layer, point_layer, read_csv

LOG_MODEL = "nugget(0.005) + exponential(psill=0.08, scale=30000)"


def log_rainfall(count=60, years=40, seed=0):
    random = np.random.default_rng(seed)
    points = random.random((count, 2)) * 100_000
    lags = np.hypot(*(points[:, None] - points).T)
    factor = np.linalg.cholesky(0.08 * np.exp(-lags / 30000) + 0.005 * np.eye(count))
    return points, 400 * np.exp(factor @ random.normal(size=(count, years)))


def yearly_inputs(count=30, years=12, seed=0):
    """`INPUT`, `FIELDS`, `BOUNDARY` and `CELL_SIZE` of a square with `log_rainfall`."""
    points, rainfall = log_rainfall(count, years, seed)
    fields = {f"P{2000 + year}": rainfall[:, year] for year in range(years)}
    return {
        "INPUT": point_layer(points, name=[f"G{row}" for row in range(count)], **fields),
        "FIELDS": list(fields),
        "BOUNDARY": make_layer([box(0, 0, 1e5, 1e5)]),
        "CELL_SIZE": 4000,
    }


def series_inputs(reference, study):
    """`INPUT`, `ID_FIELD` and `SERIES` of `ebro` or `valparaiso`."""
    crs, file = {"ebro": ("EPSG:23030", "monthly"), "valparaiso": ("EPSG:32719", "daily")}[study]
    stations = read_csv(reference / study / "stations.csv")
    points = [f"POINT({x} {y})" for x, y in zip(stations["x"], stations["y"])]
    columns = {name: values for name, values in stations.items() if name not in ("x", "y")}
    return {
        "INPUT": make_layer(points, crs, **columns),
        "ID_FIELD": "id",
        "SERIES": reference / study / f"{file}.csv",
    }
