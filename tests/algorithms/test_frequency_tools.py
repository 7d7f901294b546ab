"""Design floods, duration curves and dry rivers, as users run them."""

import csv

import numpy as np
import pytest

from harness.app import RunError, run
from support.layers import TEMP, box, column, make_layer
from support.peaks import AREAS, NAMES, PEAKS, PLACES, as_points, peaks_file, table


def test_a_table_of_peaks_alone_gives_the_textbooks_flood(reference):
    peaks = str(reference / "textbook_floods" / "annual_maxima.csv")
    result = run("floodfrequency", SERIES=peaks, DISTRIBUTION=4, OUTPUT_GAUGES=TEMP)
    floods = {row["gauge"]: row for row in result.layer("OUTPUT_GAUGES").getFeatures()}
    # Bulletin 17C's moments for Moose River, with the frequency factor of its skew.
    assert floods["moose"]["q100"] == pytest.approx(10 ** (3.328623 + 2.6130 * 0.140288), rel=1e-3)
    assert floods["orestimba"]["n_zero"] == 12


def test_dated_peaks_are_all_used(reference):
    folder = reference / "atlantic_floods"
    result = run("floodfrequency", SERIES=str(folder / "annual_maxima.csv"), OUTPUT_GAUGES=TEMP)
    with (folder / "at_site.csv").open(encoding="utf-8") as file:
        expected = {row["id"]: float(row["gev_q100"]) for row in csv.DictReader(file)}
    found = {row["gauge"]: row["q100"] for row in result.layer("OUTPUT_GAUGES").getFeatures()}
    assert found == pytest.approx(expected, rel=1e-5)


def test_points_with_an_area_give_the_floods_of_ungauged_sites(tmp_path):
    outputs = {"OUTPUT": TEMP, "CROSS_VALIDATION": TEMP, "REPORT": str(tmp_path / "floods.html")}
    inputs = {"SERIES": peaks_file(tmp_path), **as_points(tmp_path), "RETURN_PERIODS": "100; 2.33"}
    result = run("floodfrequency", **inputs, **outputs)
    sites = result.layer("OUTPUT")
    assert column(sites, "q2_33") == pytest.approx(3.405 * np.array([100, 200]) ** 0.8, rel=0.1)
    truth = 6.22 * np.array([100, 200]) ** 0.8
    assert (column(sites, "q100_lo") < truth).all() and (truth < column(sites, "q100_hi")).all()
    assert len(column(result.layer("CROSS_VALIDATION"), "q100_obs")) == 12
    assert result.warned("disc", "DEM")
    report = (tmp_path / "floods.html").read_text("utf-8")
    assert "Design floods at West" in report and "safe flood" in report


def test_doubtful_records_are_named(tmp_path):
    peaks = PEAKS.copy()
    peaks[1, 8:] = peaks[2, 3:] = np.nan
    peaks[3] *= np.linspace(1, 4, 30)
    peaks[4, 0] = -5
    result = run("floodfrequency", SERIES=peaks_file(tmp_path, peaks), OUTPUT_GAUGES=TEMP)
    assert result.warned("short", ": G1.") and result.warned("have no floods: G2.")
    assert result.warned("trend at: G3.") and result.warned("Negative", "G4")
    assert np.isnan(column(result.layer("OUTPUT_GAUGES"), "q100")).tolist() == [
        name == "G2" for name in NAMES
    ]


def test_floods_from_daily_flows_say_that_they_understate_peaks(sample, tmp_path):
    report = tmp_path / "daily.html"
    result = run("floodfrequency", SERIES=sample["daily_flows.csv"], REPORT=str(report))
    assert result["VERDICT"] == "caution"
    assert "understate" in report.read_text("utf-8")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"AREA_FIELD": None}, "catchment area"),
        ({"INPUT": None, "AREA_FIELD": None}, "gauged ones"),
        ({"RETURN_PERIODS": "0.01"}, "Return periods"),
        ({"areas": AREAS * 1e6}, "no possible catchment area"),
    ],
)
def test_impossible_requests_name_their_cause(tmp_path, change, words):
    places = as_points(tmp_path, change.get("areas", AREAS))
    options = {key: value for key, value in change.items() if key != "areas"}
    with pytest.raises(RunError, match=words):
        run("floodfrequency", SERIES=peaks_file(tmp_path), **{**places, **options}, OUTPUT=TEMP)


def test_duration_curves_come_as_a_row_for_each_site_and_percentage(tmp_path):
    """The western half of the gauges is dry for 30% of the time."""
    days = np.arange("2001-01-01", "2007-01-01", dtype="datetime64[D]")
    level = np.random.default_rng(0).permutation(np.linspace(0, 1, len(days)))
    flows = AREAS[:, None] * np.maximum(level + np.where(PLACES[:, :1] < 540e3, -0.3, 0.3), 0)
    series = table(tmp_path / "flows.csv", ["date", *NAMES], zip(days, *flows.round(3)))
    outputs = {"OUTPUT": TEMP, "CROSS_VALIDATION": TEMP, "REPORT": str(tmp_path / "curves.html")}
    result = run(
        "durationcurves", SERIES=series, **as_points(tmp_path), EXCEEDANCES="90; 10", **outputs
    )
    curves = result.layer("OUTPUT")
    assert [row["target"] for row in curves.getFeatures()] == ["West", "West", "East", "East"]
    assert column(curves, "exceeded").tolist() == [10, 90, 10, 90]
    assert column(curves, "estimate") == pytest.approx([60, 0, 240, 80], rel=0.2)
    dry = column(curves, "p_dry")
    assert dry[1] > 0.5 and dry[[0, 2, 3]] == pytest.approx(0, abs=0.15)
    observed = column(result.layer("CROSS_VALIDATION"), "observed")
    assert observed[:2] == pytest.approx([0.6 * AREAS[0], 0], rel=0.01)
    assert "likely to be dry" in (tmp_path / "curves.html").read_text("utf-8")


def test_topkriging_finds_dry_rivers_unless_told_not_to(tmp_path):
    low = np.where(PLACES[:, 0] < 540e3, 0, np.random.default_rng(1).uniform(1, 3, 12))
    low[8] = 0.4
    inputs = {**as_points(tmp_path, q95=low), "FIELD": "q95", "OUTPUT": TEMP}
    sites = run("topkriging", **inputs).layer("OUTPUT")
    assert column(sites, "estimate")[0] == 0 < column(sites, "estimate")[1]
    assert column(sites, "p_dry")[0] > 0.7 > 0.3 > column(sites, "p_dry")[1]
    assert (
        "p_dry"
        not in run("topkriging", **inputs, DRY_RIVERS=False).layer("OUTPUT").fields().names()
    )


def test_a_catchment_keeps_the_water_of_a_flowing_gauge_inside_it():
    corners = [(0, 0, 8, 10), (8, 0, 10, 10), *((x, 20, x + 6, 26) for x in range(0, 60, 10))]
    gauges = make_layer(
        [box(*1000 * np.array(own)) for own in corners], q=[0, 5.0, 0, 0, 0, 1, 2, 3]
    )
    target = make_layer([box(0, 0, 10_000, 10_000)])
    inputs = {"INPUT": gauges, "FIELD": "q", "TARGETS": target, "ROBUST": False}
    found = run("topkriging", **inputs, OUTPUT=TEMP).layer("OUTPUT")
    assert column(found, "estimate") == pytest.approx([1], rel=0.02)


def test_topkriging_of_floods_is_judged_by_logarithms(tmp_path):
    floods = np.exp((PLACES[:, 0] - 5e5) / 20e3 + np.random.default_rng(2).normal(0, 0.5, 12))
    inputs = {**as_points(tmp_path, flood=floods), "FIELD": "flood", "TRANSFORM": 1}
    result = run("topkriging", **inputs, ADDITIVE=False, CROSS_VALIDATION=TEMP)
    pairs = np.array(
        [column(result.layer("CROSS_VALIDATION"), n) for n in ("observed", "estimate")]
    )
    for name, (observed, estimate) in (("NSE", np.log(pairs)), ("NSE_VALUES", pairs)):
        assert result[name] == pytest.approx(
            1 - np.mean((observed - estimate) ** 2) / observed.var()
        )


@pytest.mark.parametrize("tool", ["topkriging", "regionalize"])
def test_a_slipped_decimal_is_named_and_spares_the_estimates(tool, tmp_path):
    rain = 300 + (PLACES[:, 0] - 5e5) / 300 + (PLACES[:, 1] - 4e6) / 600
    flows = rain / 100 * np.random.default_rng(3).lognormal(0, 0.03, 12)
    flows[5] *= 10
    squares = [box(x, y, x + 1e4, y + 1e4) for x, y in PLACES]
    inputs = {
        "INPUT": make_layer(squares, name=NAMES, q=flows, rain=rain),
        "TARGETS": make_layer([box(535e3, 4035e3, 545e3, 4045e3)], rain=[475.0]),
        "FIELD": "q",
        "COVARIATES": ["rain"],
        "OUTPUT": TEMP,
    }
    result = run(tool, **inputs, REPORT=str(tmp_path / "report.html"))
    assert result.warned("G5", "gross error")
    assert column(result.layer("OUTPUT"), "estimate") == pytest.approx([4.75], rel=0.05)
    trusting = run(tool, **inputs, ROBUST=False)
    assert not trusting.warned("gross error")
    assert column(trusting.layer("OUTPUT"), "estimate")[0] > 6


@pytest.mark.parametrize("tool", ["topkriging", "regionalize"])
def test_useless_descriptors_are_weighed_down_unless_told_not_to(tool):
    """The target lies far beyond the gauges in three descriptors that are only noise."""
    random = np.random.default_rng(4)
    noise = dict(zip("abc", random.standard_normal((3, 12))))
    squares = [box(x, y, x + 1e4, y + 1e4) for x, y in PLACES]
    inputs = {
        "INPUT": make_layer(squares, q=random.normal(10, 1, 12), **noise),
        "TARGETS": make_layer([box(545e3, 4015e3, 555e3, 4025e3)], a=[8.0], b=[-8.0], c=[8.0]),
        "FIELD": "q",
        "COVARIATES": list(noise),
        "OUTPUT": TEMP,
    }
    weighed, fixed = (run(tool, **inputs, WEIGH_COVARIATES=own) for own in (True, False))
    misses = [abs(column(own.layer("OUTPUT"), "estimate")[0] - 10) for own in (weighed, fixed)]
    assert misses[0] < misses[1] / 2
