"""The files in `cases`, beside the reference data, each with the result that its notes give."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from harness.app import RunError, run
from support.layers import TEMP, column, values

MODEL = "exponential(psill=100, range=30000)"
YEAR = {"n_days": 365, "qmean": 3, "q95": 1, "qmax": 5}


@pytest.fixture
def cases(reference):
    return reference.parent / "cases"


def indices(series, **options):
    result = run("flowindices", SERIES=series, OUTPUT=TEMP, **options)
    return result, {name: column(result.layer("OUTPUT"), name).tolist() for name in YEAR}


def kriged(points, **options):
    return run("kriging", **{"INPUT": points, "FIELD": "rain", "VARIOGRAM": MODEL, **options})


def as_text_layer(path, query="&geomType=none"):
    return QgsVectorLayer(f"{path.as_uri()}?type=csv{query}", path.stem, "delimitedtext")


@pytest.mark.parametrize(
    ("file", "options", "changes"),
    [
        ("comment-preamble/flows.csv", {}, {}),
        ("day-by-month/flows.xlsx", {"WATER_YEAR": 18}, {}),
        ("excel-serial-date/flows.csv", {"GAUGE_FIELD": "site", "VALUE_FIELD": "flow"}, {}),
        ("first-sheet-only/flows.xlsx", {}, {"n_days": 730, "qmean": 6, "q95": None, "qmax": None}),
        ("first-sheet-only/notes_first.xlsx", {}, {}),
        ("flag-column-as-gauge/flows.csv", {}, {}),
        ("flag-column-as-gauge/flows.csv", {"VALUE_FIELD": "flow"}, {}),
        ("flow-and-level/flows.csv", {"ROW_FILTER": "PARAM=1"}, {}),
        ("jalali-in-geojson/flows.geojson", {"WATER_YEAR": 18}, {}),
        ("key-value-preamble/flows.csv", {}, {}),
        ("no-header-row/flows.csv", {}, {"qmean": 3.5, "q95": 1.5, "qmax": 5.5}),
        ("preamble-no-header/flows.csv", {}, {}),
        ("space-separated/flows.txt", {}, {}),
        ("text-gap-code/flows.csv", {"MISSING": "Ice"}, {"n_days": 360}),
        ("unit-row/flows.csv", {}, {}),
        ("usgs-rdb/flows.txt", {}, {}),
        ("usgs-rdb/flows.txt", {"GAUGE_FIELD": "site_no", "VALUE_FIELD": "77_00060_00003"}, {}),
        ("utc-offset/flows.csv", {}, {"qmean": 3.2685, "qmax": 99}),
        ("year-month-day-columns/flows.csv", {"WATER_YEAR": 18}, {}),
    ],
)
def test_one_gauge(cases, file, options, changes):
    found = indices(cases / file, **options)[1]
    for name, expected in {**YEAR, **changes}.items():
        assert expected is None or found[name] == pytest.approx([expected], abs=1e-4), name


def test_a_row_of_groups_above_the_header(cases):
    result, found = indices(cases / "group-header-row/flows.csv")
    assert values(result.layer("OUTPUT"), "gauge") == ["A", "B"]
    assert found == {name: [value] * 2 for name, value in YEAR.items()}


def test_flow_and_level_are_never_averaged(cases):
    with pytest.raises(RunError, match="PARAM"):
        indices(cases / "flow-and-level/flows.csv", GAUGE_FIELD="ID", VALUE_FIELD="Value")


def test_months_are_not_counted_as_days(cases):
    result, found = indices(cases / "monthly-flows/flows.csv")
    assert found["qmean"] == pytest.approx([6.5])
    assert np.isnan(found["q95"]).all()
    assert result.warned("monthly")


@pytest.mark.parametrize("layer", ["catchments", "catchments_integer"])
@pytest.mark.parametrize("loaded", [False, True])
def test_ids_with_leading_zeros(cases, layer, loaded):
    folder = cases / "leading-zero-id"
    series = as_text_layer(folder / "flows.csv") if loaded else folder / "flows.csv"
    assert indices(series, INPUT=folder / f"{layer}.geojson", ID_FIELD="id")[1]["qmean"] == [3, 6]


def test_the_name_of_the_file_is_the_id(cases):
    folder = cases / "one-file-per-gauge"
    found = indices(folder / "41-101.csv", INPUT=folder / "catchments.geojson", ID_FIELD="id")[1]
    assert {name: column[0] for name, column in found.items()} == YEAR


@pytest.mark.parametrize(
    ("file", "options", "rmse"),
    [
        ("code-minus-99/points.csv", {"MISSING": "-99"}, 9.1387),
        ("coordinate-names/points.csv", {}, 10.4429),
        ("dialog-field-names/rain.xlsx", {"FIELD": "Field4"}, 10.4429),
        ("dms-coordinates/points.csv", {}, 11.5613),
        ("stray-point/total_row.csv", {}, 10.4429),
        ("two-utm-zones/points.csv", {}, 10.5132),
        ("xy-in-degrees/points.csv", {}, 11.5613),
    ],
)
def test_points(cases, file, options, rmse):
    assert kriged(cases / file, **options)["RMSE"] == pytest.approx(rmse, abs=2e-3)


@pytest.mark.parametrize("name", ["title.csv", "cp1256.csv"])
def test_the_name_that_qgis_lists_is_accepted(cases, name):
    layer = QgsVectorLayer(str(cases / "dialog-field-names" / name), "rain")
    assert kriged(layer, FIELD=layer.fields().names()[-1])["RMSE"] == pytest.approx(
        10.4429, abs=1e-4
    )


def test_a_code_a_stray_point_and_a_non_detect_are_named(cases):
    assert kriged(cases / "code-minus-99/points.csv").warned("-99")
    assert kriged(cases / "stray-point/points.csv").warned("0, 0")
    result = kriged(cases / "non-detect/points.csv", FIELD="no3", CROSS_VALIDATION=TEMP)
    assert result.warned("<0.01")
    assert column(result.layer("CROSS_VALIDATION"), "observed")[0] == 0.005


def test_an_infinite_coordinate_is_skipped(cases):
    query = "&xField=x&yField=y&crs=EPSG:32639"
    layer = as_text_layer(cases / "infinite-coordinate/points.csv", query)
    assert kriged(layer)["RMSE"] == pytest.approx(9.1387, abs=1e-4)


def test_a_version_written_as_text(cases):
    folder = cases / "model-version-text"
    found = kriged(folder / "points.csv", VARIOGRAM=folder / "model.json")
    assert found["RMSE"] == pytest.approx(10.4429, abs=1e-4)


def test_a_table_with_no_crs_beside_a_basin_in_degrees(cases):
    folder = cases / "utm-table-degree-basin"
    options = {"TARGETS": folder / "basin.geojson", "OUTPUT": TEMP}
    with pytest.raises(RunError, match="TABLE_CRS"):
        kriged(folder / "points.csv", **options)
    layer = kriged(folder / "points.csv", **options, TABLE_CRS="EPSG:32639").layer("OUTPUT")
    assert column(layer, "estimate") == pytest.approx([25.42], abs=0.02)


@pytest.mark.parametrize(
    "file",
    ["as-number/samples.csv", "refused/samples.csv", "refused/short.csv", "refused/long.csv"],
)
def test_water_years_are_successive_years(cases, file):
    options = {"FIELD": "z", "COVARIATES": ["a"], "TIME_FIELD": "t", "OUTPUT": TEMP}
    widths = {"SPATIAL_BANDWIDTH": 100_000, "TEMPORAL_BANDWIDTH": 1}
    layer = run("stgwr", INPUT=cases / f"water-year-{file}", **options, **widths).layer("OUTPUT")
    assert sorted(set(column(layer, "b_a").round(3))) == pytest.approx([1.292, 2, 2.708], abs=2e-3)
