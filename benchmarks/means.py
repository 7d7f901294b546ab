"""Long-term means from short records: adjusted by the neighbours, against the plain means.

Also the error that a report gives for the mean over its area.
"""

import numpy as np
from osgeo import ogr

from kariz.engine import krige
from kariz.engine.records.means import long_term_means

from .measure import reference, row


def ebro():
    """The places, and the (stations, 10) yearly totals."""
    table = np.genfromtxt(reference("ebro/stations.csv"), delimiter=",", usecols=(2, 3))[1:]
    months = np.genfromtxt(reference("ebro/monthly.csv"), delimiter=",", usecols=2)[1:]
    return table, months.reshape(len(table), 10, 12).sum(axis=2)


def iran():
    """The stations that have all the years from 1988 to 2017."""
    source = ogr.Open(str(reference("iran/iran.gpkg")))
    gauges = list(source.GetLayerByName("gauges"))
    degrees = np.array([gauge.GetGeometryRef().GetPoint_2D() for gauge in gauges])
    years = np.array([[gauge[f"P{year}"] for year in range(1988, 2018)] for gauge in gauges], float)
    whole = np.isfinite(years).all(axis=1)
    return (degrees * (94_000, 111_000))[whole], years[whole]


def trial(points, totals, count, seed):
    """Half of `count` stations keep a run of 20 to 50% of their years. Gives their errors."""
    random = np.random.default_rng(seed)
    rows = random.permutation(len(points))[:count]
    span = totals.shape[1]
    shown = totals[rows]
    for series in shown[: count // 2]:
        length = random.integers(span // 5, span // 2 + 1)
        start = random.integers(0, span - length + 1)
        series[:start] = series[start + length :] = np.nan
    found = long_term_means(points[rows], shown)
    truth = totals[rows].mean(axis=1)
    errors = [found.plain - truth, found.mean - truth, (found.mean - truth) / found.variance**0.5]
    return np.array(errors)[:, : count // 2]


def hidden_years(_):
    for name, data in (("Ebro", ebro()), ("Iran", iran())):
        for count in (7, 15, 35, len(data[0])):
            draws = np.array([trial(*data, count, seed) for seed in range(max(600 // count, 5))])
            squares = (draws[:, :2] ** 2).mean(axis=2)
            plain, adjusted = np.sqrt(squares.mean(axis=0))
            yield row(
                f"{name}, {count} stations, {len(draws)} draws: RMSE of plain and adjusted means",
                f"{plain:.1f} and {adjusted:.1f} mm; adjusted is better in "
                f"{np.mean(squares[:, 1] < squares[:, 0]):.0%} of draws; its 95% intervals hold "
                f"{np.mean(abs(draws[:, 2]) < 1.96):.1%}",
                "adjusted is lower",
                adjusted < plain,
            )


def mean_over_the_area(_):
    """The truth is the mean of the Ebro's basins by all 331 stations, from `areal.csv`."""
    points, totals = ebro()
    source = ogr.Open(str(reference("ebro/basins.gpkg")))
    whole = ogr.Geometry(ogr.wkbMultiPolygon)
    for basin in source.GetLayer():
        whole = whole.Union(basin.GetGeometryRef().Buffer(100))
    whole = whole.Simplify(500)
    outline = [np.array(whole.GetGeometryRef(0).GetPoints())[:, :2]]
    basins = np.genfromtxt(reference("ebro/areal.csv"), delimiter=",", names=True)
    truth = np.average(basins["est"], weights=basins["n_points"])
    for count in (7, 15, 35):
        errors = []
        for seed in range(40):
            rows = np.random.default_rng(seed).permutation(len(points))[:count]
            found = krige(points[rows], totals[rows].mean(axis=1)).polygon_means([outline])
            errors.append(abs(found.estimate[0] - truth) / found.std_error[0])
        held = np.mean(np.array(errors) < 2)
        yield row(
            f"Ebro, {count} stations, 40 draws: the mean over the area",
            f"within two standard errors in {held:.0%} of draws; at worst {max(errors):.1f}",
            "at least 90%",
            held >= 0.9,
        )


JOBS = (hidden_years, mean_over_the_area)
