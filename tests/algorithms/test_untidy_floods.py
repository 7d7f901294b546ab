"""Design floods from the files that users have."""

import numpy as np
import pytest

from harness.app import RunError, run
from support.layers import TEMP, box, column, make_layer
from support.peaks import AREAS, NAMES, PEAKS, PLACES, YEARS, as_points, peaks_file, table

TRUTH = 6.22 * np.array([100, 200]) ** 0.8
"""The 100-year floods of the two targets: Gumbel's variate is 4.6."""
_PERSIAN = str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫")


def at_gauges(series, **options):
    found = run("floodfrequency", SERIES=series, DISTRIBUTION=3, OUTPUT_GAUGES=TEMP, **options)
    return {row["gauge"]: row for row in found.layer("OUTPUT_GAUGES").getFeatures()}


def at_sites(series, places, **options):
    """By Gumbel's distribution, which the peaks follow."""
    inputs = {"SERIES": series, **places, "DISTRIBUTION": 2, "RETURN_PERIODS": "100", **options}
    return run("floodfrequency", **inputs, OUTPUT=TEMP)


def test_water_years_in_persian_digits_with_dashes_for_gaps(tmp_path):
    labels = [f"{year}-{year % 100 + 1:02}"[:7].translate(_PERSIAN) for year in YEARS[:25]]
    rows = [
        (name, label, "-" if year == 3 else str(peak).translate(_PERSIAN))
        for name, peaks in zip(["اهر", "ورزقان"], PEAKS.T)
        for year, (label, peak) in enumerate(zip(labels, np.resize(peaks, 25)))
    ]
    found = at_gauges(table(tmp_path / "p.csv", ["ایستگاه", "سال آبی", "دبی حداکثر لحظه‌ای"], rows))
    kept = np.delete(np.resize(PEAKS[:, 0], 25), 3)
    assert found["اهر"]["n_years"] == 24
    assert found["اهر"]["q2"] == pytest.approx(np.exp(np.log(kept).mean()))


def test_excluded_years_and_gauges_take_no_part(tmp_path):
    found = at_gauges(peaks_file(tmp_path), EXCLUDE="G0 1370 to 1379; G1")
    assert found["G0"]["q2"] == pytest.approx(np.exp(np.log(PEAKS[0, 10:]).mean()))
    assert "G1" not in found or not found["G1"]["q2"]


def test_peaks_are_converted_to_the_unit_that_is_asked_for(tmp_path):
    series = table(tmp_path / "p.csv", ["year", "A (L/s)"], zip(YEARS, 1000 * PEAKS[0]))
    found = at_gauges(series, UNIT="m³/s")
    assert found["A"]["q2"] == pytest.approx(np.exp(np.log(PEAKS[0]).mean()))


def test_depths_are_not_divided_by_area_again(tmp_path):
    depths = (PEAKS / AREAS[:, None] ** 0.8).round(2)
    places = as_points(tmp_path, np.full(12, 2000))
    result = at_sites(peaks_file(tmp_path, depths), places, UNIT="mm")
    assert column(result.layer("OUTPUT"), "q100") == pytest.approx([6.22, 6.22], rel=0.1)
    assert result.warned("West", "catchment area", "outside")


def test_a_gauge_in_another_unit_is_named_and_does_no_harm(tmp_path):
    peaks = PEAKS * np.where(np.arange(12) == 0, 35.3, 1)[:, None]
    result = at_sites(peaks_file(tmp_path, peaks.round(2)), as_points(tmp_path))
    assert result.warned("G0", "unit")
    assert column(result.layer("OUTPUT"), "q100") == pytest.approx(TRUTH, rel=0.1)


def test_gauges_with_no_area_or_no_record_are_named_and_the_rest_serve(tmp_path):
    peaks, areas = PEAKS.copy(), AREAS.astype(object)
    peaks[7], areas[2] = np.nan, ""
    result = at_sites(peaks_file(tmp_path, peaks), as_points(tmp_path, areas), OUTPUT_GAUGES=TEMP)
    assert result.warned("G2") and result.warned("G7")
    assert column(result.layer("OUTPUT"), "q100") == pytest.approx(TRUTH, rel=0.1)
    own = column(result.layer("OUTPUT_GAUGES"), "q100")
    assert np.flatnonzero(np.isnan(own)).tolist() == [7]


def test_outlines_for_the_gauges_and_points_for_the_sites(tmp_path):
    sides = 1000 * np.sqrt(AREAS)
    squares = [box(x, y, x + side, y + side) for (x, y), side in zip(PLACES, sides)]
    gauged = make_layer(squares, name=NAMES)
    places = {"INPUT": gauged, "TARGETS": as_points(tmp_path)["TARGETS"]}
    options = {"TARGET_AREA_FIELD": "area", "TABLE_CRS": gauged.crs()}
    result = at_sites(peaks_file(tmp_path), places, **options)
    assert column(result.layer("OUTPUT"), "q100") == pytest.approx(TRUTH, rel=0.1)


def test_a_site_that_lacks_a_descriptor_keeps_its_row(tmp_path):
    places = as_points(tmp_path, rain=np.linspace(300, 400, 12))
    sites = [("West", 505e3, 4015e3, 100, ""), ("East", 585e3, 4045e3, 200, 380)]
    places["TARGETS"] = table(tmp_path / "two.csv", ["name", "x", "y", "area", "rain"], sites)
    report = str(tmp_path / "floods.html")
    result = at_sites(peaks_file(tmp_path), places, COVARIATES=["rain"], REPORT=report)
    assert result.warned("covariate", "empty")
    found = column(result.layer("OUTPUT"), "q100")
    assert np.isnan(found[0]) and found[1] == pytest.approx(TRUTH[1], rel=0.1)


def test_three_gauges_give_an_answer_with_a_caution_and_two_are_refused(tmp_path):
    def first(count):
        peaks = np.where(np.arange(12)[:, None] < count, PEAKS, np.nan)
        return at_sites(peaks_file(tmp_path, peaks), as_points(tmp_path))

    result = first(3)
    assert result["VERDICT"] != "good"
    assert column(result.layer("OUTPUT"), "q100") == pytest.approx(TRUTH, rel=0.2)
    with pytest.raises(RunError, match="there are 2"):
        first(2)


def test_a_flood_far_rarer_than_the_record_is_long_gets_a_caution(tmp_path):
    series = peaks_file(tmp_path)
    assert run("floodfrequency", SERIES=series, OUTPUT_GAUGES=TEMP)["VERDICT"] == "good"
    result = run("floodfrequency", SERIES=series, RETURN_PERIODS="100; 1000", OUTPUT_GAUGES=TEMP)
    assert result["VERDICT"] == "caution" and result.warned("30 annual peaks", "1000 years")


def test_the_only_gauge_is_not_called_good_if_its_peaks_have_a_trend(tmp_path):
    series = table(tmp_path / "p.csv", ["year", "A"], zip(YEARS, np.sort(PEAKS[0])))
    assert run("floodfrequency", SERIES=series, OUTPUT_GAUGES=TEMP)["VERDICT"] == "caution"


def test_annual_peaks_are_refused_for_duration_curves(tmp_path):
    with pytest.raises(RunError, match="needs daily flows"):
        run("durationcurves", SERIES=peaks_file(tmp_path), **as_points(tmp_path), OUTPUT=TEMP)
