"""Rainfall series: accuracy on the reference sets, and thirty years of days at 300 gauges."""

import numpy as np
from scipy import ndimage

from harness.app import run
from support.layers import (
    TEMP,
    box,
    column,
    copied,
    make_layer,
    make_raster,
    point_layer,
    read_csv,
    values,
)
from support.rainfall import series_inputs

from .measure import once, reference, row, within, without_numba

_GAUGES, _DAYS = 300, 10958


def _held(layer):
    """The percentage of the values left out that lie in their interval, at times with rain."""
    seen, low, high = (column(layer, field) for field in ("observed", "lower95", "upper95"))
    days = np.array([date.toJulianDay() for date in values(layer, "date")])
    return (
        100 * ((low <= seen + 1e-9) & (seen <= high + 1e-9))[np.isin(days, days[seen > 0])].mean()
    )


def accuracy(_):
    for study, limit in (("ebro", 31.7), ("valparaiso", 2.58)):
        for name, rasters in (("", []), (", DEM as drift", [str(reference(study) / "dem.tif")])):
            inputs = {**series_inputs(reference(""), study), "COVARIATE_RASTERS": rasters}
            result = run("krigingseries", **inputs, CROSS_VALIDATION=TEMP)
            held = _held(result.layer("CROSS_VALIDATION"))
            yield row(
                f"Series, {study}{name}: RMSE at a new site; in a gap; held when wet",
                f"{result['RMSE']:.3f} mm; {result['GAP_RMSE']:.3f} mm; {held:.1f}%",
                f"{limit}; {'30' if study == 'ebro' else '–'}; 92 to 97%",
                result["RMSE"] < limit and result["GAP_RMSE"] < 30 and 92 <= held <= 97,
            )


def chirps_with_all_gauges(_):
    inputs = series_inputs(reference(""), "valparaiso")
    gridded = reference("valparaiso/chirps.tif")
    result = run("krigingseries", **inputs, GRIDDED=gridded, CROSS_VALIDATION=TEMP)
    held = _held(result.layer("CROSS_VALIDATION"))
    yield row(
        "Valparaíso, 34 gauges: RMSE of gauges; CHIRPS; both; held when wet",
        f"{result['GAUGES_RMSE']:.3f}; {result['GRIDDED_RMSE']:.3f}; {result['RMSE']:.3f} mm; "
        f"{held:.1f}%",
        "no worse than gauges; 92 to 97%",
        result["RMSE"] <= result["GAUGES_RMSE"] and 92 <= held <= 97,
    )


def chirps_with_eight_gauges(_):
    """Draws of 8 gauges, scored at the other 26."""
    inputs, gridded = series_inputs(reference(""), "valparaiso"), reference("valparaiso/chirps.tif")
    daily, stations = read_csv(inputs["SERIES"]), inputs["INPUT"]
    ids = np.array(values(stations, "id"))
    rain = np.array([daily["rain_mm"][daily["id"] == name] for name in ids])
    draws = []
    for seed in range(20):
        used, rest = np.split(np.random.default_rng(seed).permutation(len(ids)), [8])
        used, rest = np.sort(used), np.sort(rest)
        layers = {"INPUT": copied(stations, rows=used), "TARGETS": copied(stations, rows=rest)}
        seen, errors = rain[rest].ravel(), []
        for product in (None, gridded):
            result = run("krigingseries", **{**inputs, **layers}, GRIDDED=product, OUTPUT=TEMP)
            table = result.layer("OUTPUT")
            errors.append(np.sqrt(np.nanmean((column(table, "estimate") - seen) ** 2)))
        inside = (column(table, "lower95") <= seen + 1e-9) & (
            seen <= column(table, "upper95") + 1e-9
        )
        wet = np.tile((rain > 0).any(axis=0), len(rest)) & np.isfinite(seen)
        draws.append([*errors, 100 * inside[wet].mean(), result.warned("do not allow")])
    alone, both, held, said = np.array(draws).T
    yield row(
        "Valparaíso, 8 gauges, 20 draws: RMSE of gauges; with CHIRPS; worst ratio",
        f"{alone.mean():.3f}; {both.mean():.3f} mm; {(both / alone).max():.3f}",
        "better than either",
        both.mean() < 0.99 * alone.mean(),
    )
    yield row(
        "The same: draws that say that the data allow no clear gain", f"{said.sum():.0f} of 20"
    )
    yield row(
        "The same: held when wet; worst draw",
        f"{held.mean():.1f}%; {held.min():.1f}%",
        "92 to 97%",
        92 <= held.mean() <= 97,
    )


def daily_maps(folder):
    """A year in which every day is wet, at 34 gauges with gaps, with a product of 5 km cells."""
    random = np.random.default_rng(0)
    noise = ndimage.gaussian_filter(random.normal(size=(365, 50, 50)), (0, 4, 4))
    cube = 5 * np.maximum(noise / noise.std() + 1, 0) ** 2
    points = random.random((34, 2)) * 224_000
    columns, rows = (points // 5000).astype(int).T
    rain = cube[:, 49 - rows, columns] * random.lognormal(0, 0.3, (365, 34))
    rain[random.random(rain.shape) < 0.05] = np.nan
    dates = (np.datetime64("2019-01-01") + np.arange(365)).astype(str)
    inputs = {
        "INPUT": point_layer(points, id=[f"G{gauge}" for gauge in range(34)]),
        "SERIES": make_layer(None, date=dates, **{f"G{n}": v for n, v in enumerate(rain.T)}),
        "GRIDDED": make_raster(folder / "product.tif", cube, 5000, (0, 250_000)),
        "TARGETS": make_layer([box(0, 0, 224_000, 224_000)]),
        "CELL_SIZE": 1000,
    }
    with without_numba():
        seconds = once(lambda: run("krigingseries", **inputs, OUTPUT_STACK=folder / "maps.tif"))
    yield within("A year of daily maps of 50,176 cells, with a product, no numba", seconds, 60, 1.5)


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


JOBS = (accuracy, chirps_with_all_gauges, chirps_with_eight_gauges, daily_maps, reading, large)
