"""`kariz:recordmeans`, and the chain that maps its result."""

import csv

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateTransform,
    QgsProject,
    QgsRasterLayer,
)

from harness.app import RunError, run
from support.layers import TEMP, column, geometries, opened, point_layer, read_csv, values

PLACES = [(0, 0), (9000, 1000), (2000, 8000), (7000, 7000)]


def written(path, header, rows):
    with open(path, "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    return str(path)


@pytest.fixture
def monthly(tmp_path):
    """From 2001 to 2004, each month has 10, 20, 30 or 40 mm. C lacks one, and D has only ten."""
    rows = [
        (name, f"{year}-{month:02d}-01", 10 * (year - 2000))
        for name in "ABCD"
        for year in range(2001, 2005)
        for month in range(1, 13)
        if (name, year, month) != ("C", 2004, 5) and (name != "D" or (year, month) < (2001, 11))
    ]
    series = written(tmp_path / "rain.csv", ("station", "date", "rain"), rows)
    stations = point_layer(PLACES, station=list("ABCD"))
    return {"INPUT": stations, "SERIES": series, "AGGREGATE": 1, "WATER_YEAR": 0, "OUTPUT": TEMP}


def test_only_complete_years_count(monthly):
    result = run("recordmeans", **monthly)
    found = result.layer("OUTPUT")
    assert values(found, "n_years") == [4, 4, 3, 0]
    assert values(found, "mean_raw") == [300, 300, 240, None]
    assert column(found, "mean")[:3] == pytest.approx(300, rel=0.01)
    assert result.warned("no complete year", ": D")


@pytest.mark.parametrize(
    ("options", "mean"),
    [
        ({"AGGREGATE": 0}, 25),
        ({"FIRST_YEAR": 2003}, 420),
        ({"WATER_YEAR": 9}, 3 * 20 + 9 * 30),
    ],
)
def test_the_options_say_which_years_and_how(monthly, options, mean):
    found = run("recordmeans", **{**monthly, **options}).layer("OUTPUT")
    assert column(found, "mean")[0] == pytest.approx(mean)


def test_a_period_with_no_record_is_refused(monthly):
    with pytest.raises(RunError, match=r"from 1961 to 1990.*2001 to 2004"):
        run("recordmeans", **monthly, FIRST_YEAR=1961, LAST_YEAR=1990)


@pytest.mark.parametrize("months", ["n_months", "Months", "تعداد ماه"])
def test_part_years_of_a_yearly_table_are_left_out(tmp_path, months):
    rows = [(name, year, 300, 12) for name in "ABCD" for year in range(2001, 2006)]
    rows[0] = ("A", 2001, 40, 3)
    series = written(tmp_path / "years.csv", ("station", "year", "rain", months), rows)
    stations = point_layer(PLACES, station=list("ABCD"))
    found = run("recordmeans", INPUT=stations, SERIES=series, VALUE_FIELD="rain", OUTPUT=TEMP)
    assert values(found.layer("OUTPUT"), "mean") == [300] * 4
    assert values(found.layer("OUTPUT"), "n_years") == [4, 5, 5, 5]


def test_adjusted_means_beat_plain_ones_when_years_of_the_ebro_are_hidden(reference, tmp_path):
    table = read_csv(reference / "ebro" / "monthly.csv")
    truth = table["rain_mm"].reshape(331, 120).sum(axis=1) / 10
    first = np.random.default_rng(0).integers(0, 8, (331, 1))
    short = np.arange(331) % 2 == 0
    year = np.arange(120) // 12
    shown = (~short[:, None] | ((year >= first) & (year < first + 3))).ravel()
    rows = zip(*(table[name][shown].tolist() for name in table))
    result = run(
        "recordmeans",
        INPUT=reference / "ebro" / "stations.csv",
        TABLE_CRS="EPSG:23030",
        SERIES=written(tmp_path / "hidden.csv", table, rows),
        AGGREGATE=1,
        WATER_YEAR=0,
        OUTPUT=TEMP,
    )
    mean, variance = (column(result.layer("OUTPUT"), name) for name in ("mean", "mean_var"))
    plain = 12 * np.nanmean(np.where(shown, table["rain_mm"], np.nan).reshape(331, 120), axis=1)
    assert mean[~short] == pytest.approx(truth[~short])
    assert np.linalg.norm((mean - truth)[short]) < 0.75 * np.linalg.norm((plain - truth)[short])
    assert 0.9 < np.mean((np.abs(mean - truth) < 1.96 * variance**0.5)[short]) < 0.99


def test_the_study_maps_the_rainfall_of_all_iran(reference, layer, tmp_path):
    outputs = dict.fromkeys(("map:OUTPUT_RASTER", "map:CLASSES", "map:OUTPUT_STATIONS"), TEMP)
    result = run(
        "rainfallmapstudy",
        INPUT=layer("iran", "gauges"),
        SERIES=reference / "iran" / "annual_long.csv",
        BOUNDARY=layer("iran", "boundary"),
        **outputs,
        **{"map:REPORT": tmp_path / "map.html"},
    )
    table = read_csv(reference / "iran" / "annual_long.csv")
    means = result.layer("map:OUTPUT_STATIONS")
    tehran = (table["id"] == 40754) & (table["n_months"] == 12)
    assert column(means, "mean_raw")[column(means, "id") == 40754] == pytest.approx(
        table["precip_mm"][tehran].mean()
    )
    raster, (boundary,) = (
        QgsRasterLayer(result["map:OUTPUT_RASTER"]),
        geometries(layer("iran", "boundary")),
    )
    inward = QgsCoordinateTransform(means.crs(), raster.crs(), QgsProject.instance())
    inside = [one.asPoint() for one in geometries(opened(means)) if boundary.contains(one)]
    assert [raster.dataProvider().sample(inward.transform(one), 1)[1] for one in inside] == [
        True
    ] * 74
    assert column(result.layer("map:CLASSES"), "area_km2").sum() == pytest.approx(
        1.622e6, rel=0.005
    )
    assert "Mean annual rainfall" in (tmp_path / "map.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("names", "period"),
    [(["P1991", "P1992", "P1993"], "1991 to 1993"), (["1398_99", "1399_00", "1400_01"], "1398-99")],
)
def test_a_field_for_each_year_needs_no_series(names, period):
    years = dict(
        zip(names, ([100.0, 200, 300, 400], [200.0, 400, 600, 800], [300.0, 600, 900, None]))
    )
    stations = point_layer(PLACES, station=list("ABCD"), built_1970=[1, 0, 0, 1], **years)
    result = run("recordmeans", INPUT=stations, OUTPUT=TEMP)
    assert column(result.layer("OUTPUT"), "mean") == pytest.approx([200, 400, 600, 800], rel=0.01)
    assert period in result["VARIABLE_USED"]
    with pytest.raises(RunError, match=r"“station”.*a year of its own"):
        run("recordmeans", INPUT=stations, FIELDS=["station", names[0]])


def test_year_fields_obey_the_records_to_leave_out():
    years = {"P1991": [100.0, 200, 300, 400], "P1992": [200.0, 400, 600, 9000]}
    years["P1993"] = [300.0, 600, 900, 1200]
    stations = point_layer(PLACES, station=list("ABCD"), **years)
    result = run("recordmeans", INPUT=stations, EXCLUDE="D 1992", OUTPUT=TEMP)
    assert column(result.layer("OUTPUT"), "n_years").tolist() == [3, 3, 3, 2]
    assert column(result.layer("OUTPUT"), "mean")[3] == pytest.approx(800, rel=0.01)


def test_one_long_table_is_both_the_stations_and_the_series(tmp_path):
    rows = [
        [name, 51 + row / 10, 35 + row**2 / 10, year, 100 * (row + 1) * (year - 1990)]
        for row, name in enumerate("ABCD")
        for year in (1991, 1992, 1993)
    ]
    table = written(tmp_path / "long.csv", ["station", "lon", "lat", "year", "rain"], rows)
    result = run("recordmeans", INPUT=table, SERIES=table, OUTPUT=TEMP)
    assert column(result.layer("OUTPUT"), "mean") == pytest.approx([200, 400, 600, 800])
    assert not result.warned("repeat")
