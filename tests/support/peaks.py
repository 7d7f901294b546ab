"""Twelve gauges on a grid, whose floods grow as area to the power 0.8."""

import csv

import numpy as np

_RANDOM = np.random.default_rng(7)
NAMES = [f"G{number}" for number in range(12)]
PLACES = np.array([(5e5 + 30e3 * (n % 4), 4e6 + 30e3 * (n // 4)) for n in range(12)])
AREAS = _RANDOM.uniform(40, 400, 12).round()
PEAKS = (AREAS[:, None] ** 0.8 * _RANDOM.gumbel(3, 0.7, (12, 30))).round(2)
YEARS = np.arange(1370, 1400)


def table(path, header, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    return str(path)


def peaks_file(folder, peaks=PEAKS):
    cells = np.where(np.isnan(peaks), "", peaks.astype(str))
    return table(folder / "peaks.csv", ["year", *NAMES], zip(YEARS, *cells))


def as_points(folder, areas=AREAS, **more):
    """The gauges, and two targets in the west and the east, as plain tables."""
    header = ["name", "x", "y", "area"]
    rows = zip(NAMES, *PLACES.T, areas, *more.values())
    sites = [("West", 505e3, 4015e3, 100), ("East", 585e3, 4045e3, 200)]
    return {
        "INPUT": table(folder / "gauges.csv", [*header, *more], rows),
        "TARGETS": table(folder / "sites.csv", header, sites),
        "AREA_FIELD": "area",
        "TABLE_CRS": "EPSG:32639",
    }
