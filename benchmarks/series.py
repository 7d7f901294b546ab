"""Rainfall series: accuracy on the reference sets, and thirty years of days at 300 gauges."""

import numpy as np

from harness.app import run
from support.layers import TEMP, box, column, make_layer, point_layer, values
from support.rainfall import series_inputs

from .measure import once, reference, row, within

_GAUGES, _DAYS = 300, 10958


def accuracy(_):
    for study, limit in (("ebro", 31.7), ("valparaiso", 2.58)):
        for name, rasters in (("", []), (", DEM as drift", [str(reference(study) / "dem.tif")])):
            inputs = {**series_inputs(reference(""), study), "COVARIATE_RASTERS": rasters}
            result = run("krigingseries", **inputs, CROSS_VALIDATION=TEMP)
            layer = result.layer("CROSS_VALIDATION")
            seen, low, high = (column(layer, field) for field in ("observed", "lower95", "upper95"))
            days = np.array([date.toJulianDay() for date in values(layer, "date")])
            inside = (low <= seen + 1e-9) & (seen <= high + 1e-9)
            held = 100 * inside[np.isin(days, days[seen > 0])].mean()
            yield row(
                f"Series, {study}{name}: RMSE at a new site; in a gap; held when wet",
                f"{result['RMSE']:.3f} mm; {result['GAP_RMSE']:.3f} mm; {held:.1f}%",
                f"{limit}; {'30' if study == 'ebro' else '–'}; 92 to 97%",
                result["RMSE"] < limit and result["GAP_RMSE"] < 30 and 92 <= held <= 97,
            )


def _long_file(folder):
    """Showers at random places, with a twentieth of the days and some whole years unread."""
    random = np.random.default_rng(0)
    points = random.random((_GAUGES, 2)) * 300_000
    factor = np.linalg.cholesky(np.exp(-np.hypot(*(points[:, None] - points).T) / 80_000))
    dates = (np.datetime64("1991-01-01") + np.arange(_DAYS)).astype(str).tolist()
    noise, path = random.normal(size=(_GAUGES, _DAYS)), folder / "rain.csv"
    with path.open("w") as file:
        file.write("station,date,rain\n")
        for gauge, weights in enumerate(factor):
            rain = (6 * np.maximum(weights @ noise - 0.6, 0) ** 2).round(1).astype(str)
            unread = np.repeat(random.random(31) < 0.1, 365)[:_DAYS] | (random.random(_DAYS) < 0.05)
            texts = np.where(unread, "", rain).tolist()
            file.writelines(f"G{gauge},{date},{text}\n" for date, text in zip(dates, texts))
    return point_layer(points, id=[f"G{gauge}" for gauge in range(_GAUGES)]), path


def reading(folder):
    stations, path = _long_file(folder)
    inputs = {"INPUT": stations, "ID_FIELD": "id", "SERIES": path, "OUTPUT": TEMP}
    seconds = once(lambda: run("flowindices", **inputs))
    yield within("A long CSV of 3.3 million rows, to flow indices", seconds, 20, 1)


def large(folder):
    stations, path = _long_file(folder)
    corners = [(x, y) for x in range(0, 300_000, 30_000) for y in range(0, 300_000, 60_000)]
    basins = make_layer([box(x, y, x + 30_000, y + 60_000) for x, y in corners])
    inputs = {"INPUT": stations, "SERIES": path, "TARGETS": basins, "OUTPUT": folder / "out.csv"}
    seconds = once(lambda: run("krigingseries", **inputs))
    yield within("300 gauges × 30 years of days with gaps, to 50 basins", seconds, 60, 1.5)


JOBS = (accuracy, reading, large)
