"""The study of a site, from a DEM and records to one report."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from harness.app import RunError, run
from kariz.algorithms.sample.studies import study_inputs
from kariz.engine.parsing.calendars import date_texts
from support.layers import (
    TEMP,
    column,
    coordinates,
    copied,
    geometries,
    read_csv,
    reprojected,
    values,
)

TABLES = ("OUTPUT", "REGIME", "CURVES", "OUTPUT_SERIES")


@pytest.fixture(scope="module")
def study(sample, tmp_path_factory):
    inputs = study_inputs(sample.folder)["sitestudy"]
    outputs = {f"hydrology:{name}": TEMP for name in TABLES}
    report = tmp_path_factory.mktemp("site") / "site.html"
    result = run("sitestudy", **inputs, **outputs, **{"hydrology:REPORT": report})
    return result, report.read_text(encoding="utf-8")


@pytest.mark.slow
def test_the_sites_get_the_true_mean_flows_of_their_catchments(study, sample):
    sites, every = study[0].layer("hydrology:OUTPUT"), sample["catchments"]
    assert values(sites, "name") == ["Dam", "Intake", "Bridge"]
    for row, shape in enumerate(geometries(sites)):
        overlaps = [
            own.intersection(shape).area() / own.combine(shape).area() for own in geometries(every)
        ]
        true_area = column(every, "area_km2")[np.argmax(overlaps)]
        assert column(sites, "area_km2")[row] == pytest.approx(true_area, rel=0.1)
        truth = column(every, "true_lskm2")[np.argmax(overlaps)] * column(sites, "area_km2")[row]
        assert column(sites, "qmean_lo")[row] < truth / 1000 < column(sites, "qmean_hi")[row]


@pytest.mark.slow
def test_the_tables_of_a_site_agree(study):
    sites, regime, curves, series = (study[0].layer(f"hydrology:{name}") for name in TABLES)
    dam = {name: column(sites, name)[0] for name in ("qmean", "volume", "p95", "q7", "q7_10")}
    daily = column(series, "estimate")[np.array(values(series, "target")) == "Dam"]
    assert daily.mean() == pytest.approx(dam["qmean"])
    assert dam["volume"] == pytest.approx(dam["qmean"] * 31.5576)
    assert column(regime, "estimate")[:12].mean() == pytest.approx(dam["qmean"], rel=0.01)
    assert np.quantile(daily, 0.05) == pytest.approx(dam["p95"])
    assert column(curves, "estimate")[12] == pytest.approx(dam["p95"])
    floods = [column(sites, name)[0] for name in ("q2", "q10", "q100", "q100_safe")]
    assert (np.diff([dam["q7_10"], dam["q7"], dam["qmean"], *floods]) > 0).all()
    assert floods[2] > daily.max()


@pytest.mark.slow
def test_the_report_has_pages_for_each_site_and_no_needless_warning(study):
    result, page = study
    assert all(f"The flows at {name}." in page for name in ("Dam", "Intake", "Bridge"))
    assert "Time of concentration" in page
    assert [text for text in result.feedback.warnings if "VERDICT" not in text] == []


def test_a_clicked_site_with_daily_flows_alone_says_what_it_lacks(sample):
    inputs = study_inputs(sample.folder)["sitestudy"]
    x, y = coordinates(inputs.pop("SITES"))[1]
    inputs.update(SITE=f"{x},{y} [EPSG:32638]", PEAKS=None, SERIES=sample["short_flows.csv"])
    result = run("sitestudy", **inputs, **{"hydrology:OUTPUT": TEMP})
    sites = result.layer("hydrology:OUTPUT")
    assert values(sites, "name") == ["Clicked site"]
    assert result.warned("no floods were estimated")
    assert "q100" not in sites.fields().names()
    assert values(sites, "q7_10") == [None]


def test_a_study_with_no_site_asks_for_one(sample):
    inputs = {**study_inputs(sample.folder)["sitestudy"], "SITES": None}
    with pytest.raises(RunError, match=r"Sites.*click a site"):
        run("sitestudy", **inputs, **{"hydrology:OUTPUT": TEMP})


def test_the_volume_follows_the_unit_and_a_depth_is_refused(sample):
    case = sample.case(
        "sitehydrology", TARGETS=copied(sample["few_targets"], rows=[0]), OUTPUT=TEMP
    )
    litres = run("sitehydrology", **{**case, "UNIT": "l/s"}).layer("OUTPUT")
    assert column(litres, "volume") == pytest.approx(column(litres, "qmean") * 0.0315576)
    assert run("sitehydrology", **{**case, "UNIT": None}).warned("taken to be in m³/s")
    with pytest.raises(RunError, match="no unit of flow"):
        run("sitehydrology", **{**case, "UNIT": "mm"})


def test_an_iranian_office_s_tables_give_the_gauged_flow_at_a_gauge(sample, tmp_path):
    """Eight gauges with Persian heads, Jalali dates and l/s, and one with too short a record."""
    inputs = study_inputs(sample.folder)["sitestudy"]
    gauges = reprojected(QgsVectorLayer(inputs["GAUGES"]), "EPSG:4326")
    rows = [3, 9, 14, 18, 22, 27, 33, 38]
    daily = read_csv(sample["short_flows.csv"])
    flows = np.array([daily[values(gauges, "gauge")[row]] for row in rows])
    flows[3, 100:] = np.nan
    dates = date_texts(np.array(daily["date"], dtype="datetime64[D]").astype(int), True)
    places = [f"41-{row},{x},{y}" for row, (x, y) in zip(rows, coordinates(gauges)[rows])]
    records = [
        f"{date},41-{row},{1000 * flow}"
        for row, own in zip(rows, flows)
        for date, flow in zip(dates, own)
        if np.isfinite(flow)
    ]
    tables = {
        "GAUGES": ["کد ایستگاه,طول جغرافیایی,عرض جغرافیایی", *places],
        "SERIES": ["تاریخ,کد ایستگاه,دبی (لیتر بر ثانیه)", *records],
        "SITES": ["نام,lon,lat", places[1].replace("41-9", "سد <b>")],
    }
    for name, lines in tables.items():
        (tmp_path / f"{name}.csv").write_text("\n".join(lines), encoding="utf-8-sig")
    files = {name: tmp_path / f"{name}.csv" for name in tables}
    result = run("sitestudy", DEM=inputs["DEM"], **files, **{"hydrology:OUTPUT": TEMP})
    site = result.layer("hydrology:OUTPUT")
    assert values(site, "name") == ["سد <b>"]
    assert column(site, "qmean") == pytest.approx([1000 * np.nanmean(flows[1])], rel=0.05)
    assert column(site, "volume") == pytest.approx(column(site, "qmean") * 0.0315576)
    assert result.warned("were left out", "41-18")


def test_a_gauge_in_the_wrong_unit_is_named_and_barely_moves_the_mean(sample, tmp_path):
    daily = read_csv(sample["short_flows.csv"])
    daily["G20"] = 35.3 * daily["G20"]  # ft³/s
    rows = [list(daily), *zip(*daily.values())]
    text = "\n".join(",".join(map(str, row)) for row in rows).replace("nan", "")
    (slipped := tmp_path / "slipped.csv").write_text(text)
    case = sample.case("sitehydrology", OUTPUT=TEMP)
    clean = column(run("sitehydrology", **case).layer("OUTPUT"), "qmean")
    result = run("sitehydrology", **{**case, "SERIES": slipped})
    assert result.warned("G20", "less weight")
    assert column(result.layer("OUTPUT"), "qmean") == pytest.approx(clean, rel=0.15)
    assert not run("sitehydrology", **{**case, "SERIES": slipped}, ROBUST=False).warned(
        "less weight"
    )
