"""Kinds of agency file that once gave wrong records, each with the result that its notes give."""

import shutil

import numpy as np
import pytest
from qgis.core import QgsRasterLayer

from harness.app import RunError, run
from support.layers import TEMP, column
from support.records import imported

MODEL = "exponential(psill=100, range=30000)"
YEAR = (365, 3)


@pytest.fixture
def cases(reference):
    return reference.parent / "cases"


def given(path):
    return {"FOLDER": path} if path.is_dir() else {"FILES": [str(path)]}


@pytest.mark.parametrize(
    ("file", "options", "expected"),
    [
        ("month-names/rain_es.csv", {}, {"rain_es": (36, 66)}),
        ("month-names/rain_de.csv", {}, {"rain_de": (36, 66)}),
        ("date-parts/slash_time_7004.txt", {}, {"7004": YEAR}),
        ("date-parts/forcing_7003.txt", {}, {"7003": YEAR}),
        ("day-columns-with-prefix/chuvas_09999001.csv", {}, {"9999001": (1095, 696 / 1095)}),
        ("files-merged-by-column/grdc", {}, {"1100201": YEAR, "1100305": (365, 300)}),
        ("files-merged-by-column/spliced", {}, {"1100201": YEAR, "1100305": (365, 300)}),
        ("files-merged-by-column/grdc/1100201.day", {}, {"1100201": YEAR}),
        ("declared-gap-code/g7006.dat", {}, {"7006001": (364, 3)}),
        ("dated-preamble/spaces.dat", {}, {"299001": YEAR}),
        ("dated-preamble/semicolons.csv", {}, {"299001": YEAR}),
        ("ghcn-dly/XX000099901.dly", {}, {"XX000099901": (365, 175 / 365)}),
        ("archives/nested.zip", {}, {"g7005": YEAR}),
        ("archives/with_notes.zip", {}, {"g7005": YEAR}),
        ("archives/Q_99.csv.gz", {"VALUE_FIELD": "RR"}, {"09901001": YEAR, "09902001": (365, 6)}),
        ("other-formats/g7007.nc", {}, {"g7007": YEAR}),
        ("other-formats/api.json", {}, {"Z999000101": YEAR}),
    ],
)
def test_each_gauge_has_its_count_and_mean(cases, file, options, expected):
    found = imported(**given(cases / file), **options)[1]
    assert set(found) == set(expected)
    for gauge, own in found.items():
        assert (len(own), np.mean([*own.values()])) == pytest.approx(expected[gauge], abs=0.01)


@pytest.mark.parametrize("options", [{}, {"VALUE_FIELD": "WATER_TABLE", "GAUGE_FIELD": "LOCATION"}])
def test_wells_with_their_dates_in_parts(cases, options):
    found = imported(**given(cases / "date-parts/wells.xlsx"), **options)[1]
    spans = [(len(own), min(own), min(own.values()), max(own.values())) for own in found.values()]
    assert sorted(spans) == [(24, "1399-01-15", low, low + 2.3) for low in (20, 60, 100)]


def test_a_date_with_an_empty_time_is_kept(cases):
    found = imported(**given(cases / "date-without-time/peaks.txt"), VALUE_FIELD="peak_va")[1]
    (peaks,) = found.values()
    assert (len(peaks), sum(peaks.values()), max(peaks, key=peaks.get)) == (8, 5200, "2001-02-10")


def test_serial_dates_as_headers(cases):
    found = imported(**given(cases / "serial-dates-across/wells.xlsx"))[1].values()
    assert {(len(own), min(own), max(own)) for own in found} == {(24, "2015-01-05", "2016-12-05")}
    means = sorted(np.mean([*own.values()]) for own in found)
    assert means == pytest.approx([21.15, 61.15, 101.15])


def test_months_of_a_hydrological_year(cases):
    file = cases / "hydrological-year-columns/codz_2020.csv"
    (own,) = imported(**given(file), VALUE_FIELD="field_8")[1].values()
    assert (len(own), min(own), max(own)) == (366, "2019-11-01", "2020-10-31")


def test_determinands_are_no_gauges(cases):
    inputs = {
        **given(cases / "parameter-code-as-gauge/samples.csv"),
        "VALUE_FIELD": "Result_Measure",
    }
    with pytest.raises(RunError, match=r"Rows to read.*Read a file of records"):
        imported(**inputs)
    found = imported(**inputs, ROW_FILTER="Result_Characteristic=Dissolved oxygen")[1]
    assert np.mean([*found["USGS-09990001"].values()]) == pytest.approx(9.55)


def test_a_town_with_two_rivers_is_no_id(cases):
    folder = cases / "town-name-as-id"
    found = imported(FOLDER=folder / "folder", STATIONS=folder / "stations.geojson")[1]
    means = {gauge: np.mean([*own.values()]) for gauge, own in found.items()}
    assert means == pytest.approx({"1201AB": 3, "1307AB": 30}, abs=0.01)


def test_a_folder_for_each_station(cases):
    assert set(imported(FOLDER=cases / "station-per-folder/folder")[1]) == {"Ahar", "Sarab"}


def test_a_logger_loses_no_day_when_its_step_changes(cases):
    folder = cases / "logger-step-changes"
    for name, total, days in (("flow.csv", 0, 7), ("rain.csv", 1, 5)):
        (own,) = imported(**given(folder / name), STEP=1, AGGREGATE=total)[1].values()
        assert len(own) == days
    result = run("flowindices", SERIES=folder / "five_years.csv", WATER_YEAR=0, OUTPUT=TEMP)
    found = [column(result.layer("OUTPUT"), name)[0] for name in ("n_years", "qmean")]
    assert found == pytest.approx([5, 14], abs=0.01)


def test_a_daily_mean_is_weighted_by_time(cases):
    (own,) = imported(**given(cases / "uneven-logger-mean/flow.csv"), STEP=1)[1].values()
    assert max(own.values()) == pytest.approx(17.5)


def test_files_in_three_units_become_one(cases):
    result, found = imported(FOLDER=cases / "units-differ/folder")
    assert [np.mean([*own.values()]) for own in found.values()] == pytest.approx([12.7] * 3, 1e-3)
    assert {feature["unit"] for feature in result.layer("OUTPUT").getFeatures()} == {"m³/s"}
    assert result.warned("converted to m³/s")


@pytest.mark.parametrize(
    ("file", "words"),
    [
        ("cumulative-rain", ["A:", "looks cumulative"]),
        ("excel-swapped-dates/flow.csv", ["swapped"]),
        ("stray-date/flow.csv", ["row 22", "2091-01-21"]),
        ("esfand-30/flow.csv", ["row", "1398/12/30"]),
    ],
)
def test_a_slip_is_named(cases, file, words):
    assert imported(**given(cases / file))[0].warned(*words)


def test_swapped_dates_are_put_back(cases):
    (own,) = imported(**given(cases / "excel-swapped-dates/flow.csv"))[1].values()
    assert [own[date] for date in sorted(own)] == list(range(1, 91))


def test_a_second_run_passes_over_its_own_output(cases, tmp_path):
    folder = shutil.copytree(cases / "output-in-import-folder/folder", tmp_path / "folder")
    folder.chmod(0o700)
    texts = []
    for _ in range(2):
        run("importrecords", FOLDER=folder, STEP=2, OUTPUT=folder / "series.csv")
        texts.append((folder / "series.csv").read_text())
    assert texts[0] == texts[1]


@pytest.mark.parametrize(
    ("file", "count"), [("kmz-folders/gauges.kmz", 10), ("other-formats/csv_in_one_column.xlsx", 6)]
)
def test_every_point_is_read(cases, file, count):
    result = run(
        "kriging", INPUT=cases / file, FIELD="rain", VARIOGRAM=MODEL, CROSS_VALIDATION=TEMP
    )
    assert result.layer("CROSS_VALIDATION").featureCount() == count


def test_another_name_for_the_zone(cases, tmp_path):
    wells, output = cases / "zone-column-name/wells.csv", tmp_path / "a.tif"
    run("kriging", INPUT=wells, FIELD="LEVEL", VARIOGRAM=MODEL, OUTPUT_RASTER=output)
    assert QgsRasterLayer(str(output)).crs().authid() == "EPSG:32639"
