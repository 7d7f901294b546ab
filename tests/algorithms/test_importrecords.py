"""Importing folders and zips, screening, and indices from records with gaps."""

import datetime
import shutil
import struct
import zipfile
import zlib

import numpy as np
import openpyxl
import pytest
from qgis.PyQt.QtCore import QDate

from harness.app import RunError, run
from kariz.engine.records import Records
from kariz.engine.records.screening import screen
from support.layers import TEMP, column, point_layer, values
from support.records import imported

START = datetime.date(2000, 10, 1)


def record(path, flows, start=START, head="date,flow"):
    rows = (
        f"{start + datetime.timedelta(day)},{'' if np.isnan(flow) else flow}"
        for day, flow in enumerate(flows)
    )
    path.parent.mkdir(exist_ok=True, parents=True)
    path.write_text("\n".join([head, *rows]), encoding="utf-8")
    return path


def rivers(seed, gauges=6, years=12):
    """Seasonal flows that share their weather, each with slow noise of its own."""
    random, days = np.random.default_rng(seed), np.arange(365 * years)

    def slow(memory):
        kernel = np.exp(-np.arange(6 * memory) / memory)
        noise = random.standard_normal(len(days) + len(kernel) - 1)
        return np.convolve(noise, kernel / np.linalg.norm(kernel), "valid")

    weather = 0.8 * np.sin(2 * np.pi * days / 365) + 0.6 * slow(40)
    return days, np.exp([weather + 0.2 * slow(30) for _ in range(gauges)])


@pytest.fixture
def folder(tmp_path):
    files = tmp_path / "files"
    record(files / "201558_Valserbach.csv", np.arange(61.0))
    record(files / "more" / "export.txt", np.full(61, 2.0), head="Station no.: 41-101\ndate,flow")
    record(files / "999_Lost.csv", np.ones(61))
    (files / "scan.pdf").write_bytes(b"%PDF")
    return files


@pytest.mark.parametrize("form", ["folder", "zip", "files"])
def test_a_folder_is_matched_and_summed(folder, tmp_path, form):
    source = {
        "folder": {"FOLDER": folder},
        "zip": {"FOLDER": shutil.make_archive(tmp_path / "all", "zip", folder)},
        "files": {"FILES": [str(path) for path in sorted(folder.rglob("*.[ct][sx][vt]"))]},
    }[form]
    stations = point_layer([(0, 0), (900, 0), (0, 900)], code=["41-101", "0201558", "77"])
    outputs = {"OUTPUT": TEMP, "OUTPUT_STATIONS": TEMP}
    result = run("importrecords", **source, STATIONS=stations, STEP=2, AGGREGATE=1, **outputs)
    table = zip(*(values(result.layer("OUTPUT"), name) for name in ("station", "date", "value")))
    found = {(station, date.month()): value for station, date, value in table}
    assert found == {
        ("0201558", 10): 465,
        ("0201558", 11): 1365,
        ("41-101", 10): 62,
        ("41-101", 11): 60,
        ("999", 10): 31,
        ("999", 11): 30,
    }
    assert values(result.layer("OUTPUT_STATIONS"), "n_values") == [2, 2, 0]
    assert result.warned("77")
    assert result.warned("999")
    assert result.warned("scan.pdf") == (form != "files")


def test_names_in_a_zip_as_winrar_writes_them(tmp_path):
    names, path = ["اهر", "سرخ", "تلخ"], tmp_path / "records.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for level, name in enumerate(names):
            member = zipfile.ZipInfo(f"{'?' * (level + 1)}.csv")
            field = struct.pack("<BI", 1, zlib.crc32(member.filename.encode()))
            field += f"{name}.csv".encode()
            member.extra = struct.pack("<HH", 0x7075, len(field)) + field
            archive.writestr(member, record(tmp_path / "a.csv", [level] * 20).read_text())
    stations = run("importrecords", FILES=[str(path)], OUTPUT_STATIONS=TEMP)
    found = (values(stations.layer("OUTPUT_STATIONS"), name) for name in ("station", "mean"))
    assert dict(zip(*found)) == {"اهر": 0, "سرخ": 1, "تلخ": 2}


def test_a_workbook_of_sheets_stays_jalali_and_feeds_other_tools(tmp_path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, level in (("41-101", 1), ("41-103", 4)):
        sheet = book.create_sheet(name)
        sheet.append(["تاریخ", "دبی"])
        for month in range(6, 18):
            for day in range(1, 1 + (31 if month > 11 else 29 if month == 11 else 30)):
                sheet.append([f"{1397 + month // 12}/{month % 12 + 1:02d}/{day:02d}", level])
    book.save(path := tmp_path / "flows.xlsx")
    years = run("importrecords", FILES=[str(path)], STEP=3, OUTPUT=TEMP).layer("OUTPUT")
    assert (values(years, "date"), values(years, "value")) == (["1397/07/01"] * 2, [1, 4])
    days = run("importrecords", FILES=[str(path)], OUTPUT=tmp_path / "days.gpkg")["OUTPUT"]
    table = run("flowindices", SERIES=days, WATER_YEAR=18, OUTPUT=TEMP).layer("OUTPUT")
    assert [values(table, name) for name in ("gauge", "n_days", "qmax")] == [
        ["41-101", "41-103"],
        [365, 365],
        [1, 4],
    ]


def test_a_sum_with_a_gap_is_left_out_unless_gaps_are_allowed(tmp_path):
    rain = np.where(np.arange(61) == 3, np.nan, 2.0)
    inputs = {"FILES": [str(record(tmp_path / "a.csv", rain))], "STEP": 2, "AGGREGATE": 1}
    strict = run("importrecords", **inputs, OUTPUT=TEMP).layer("OUTPUT")
    assert values(strict, "date") == [QDate(2000, 11, 1)]
    lenient = run("importrecords", **inputs, GAP_PERCENT=10, OUTPUT=TEMP).layer("OUTPUT")
    assert column(lenient, "value") == pytest.approx([62, 60])


def test_a_mean_bears_three_missing_days_in_a_month_but_not_four(tmp_path):
    flows = np.where(np.isin(np.arange(61), [3, 4, 5, 6, 40, 41, 42]), np.nan, 2.0)
    inputs = {"FILES": [str(record(tmp_path / "a.csv", flows))], "STEP": 2}
    means = run("importrecords", **inputs, OUTPUT=TEMP).layer("OUTPUT")
    assert (values(means, "date"), values(means, "value")) == ([QDate(2000, 11, 1)], [2])


def test_nothing_to_read_is_refused_with_its_cause(tmp_path):
    (tmp_path / "broken.zip").write_text("no zip")
    (empty := tmp_path / "empty").mkdir()
    for inputs, cause in (
        ({}, "Choose some files"),
        ({"FOLDER": empty}, "holds no table"),
        ({"FOLDER": tmp_path / "broken.zip"}, "cannot be read"),
    ):
        with pytest.raises(RunError, match=cause):
            run("importrecords", **inputs, OUTPUT=TEMP)


@pytest.mark.parametrize(("gauges", "years"), [(6, 12), (3, 3), (2, 4)])
def test_a_flow_that_falls_to_a_third_after_a_year_is_flagged(gauges, years):
    for seed in range(5):
        days, flows = rivers(seed, gauges, years)
        flows[1, 365:] /= 3
        found = screen(Records(list("ABCDEF"[:gauges]), days, flows))
        broken = [screening.step_change for screening in found if screening.step_change]
        assert len(broken) == 1
        assert abs(broken[0].time - 365) < 100
        if gauges > 2:
            assert found[1].step_change.ratio == pytest.approx(1 / 3, rel=0.35)


def test_sound_records_are_seldom_flagged():
    found = [s for seed in range(20) for s in screen(Records(list("ABCDEF"), *rivers(seed)))]
    assert np.mean(list(map(bool, found))) <= 0.03


def test_flags_reach_the_report_and_change_no_value(tmp_path):
    flows = rivers(1, 1, 2)[1][0].round(3)
    flows[100:140], flows[300], flows[500] = 1.5, 900, -1
    files = [str(record(tmp_path / "101.csv", flows))]
    outputs = {"OUTPUT": TEMP, "OUTPUT_STATIONS": TEMP, "REPORT": tmp_path / "report.html"}
    result = run("importrecords", FILES=files, **outputs)
    assert column(result.layer("OUTPUT"), "value").tolist() == flows.tolist()
    assert values(result.layer("OUTPUT_STATIONS"), "flags") == ["flat, outlier, negative"]
    assert "40 values in a row are 1.5" in outputs["REPORT"].read_text(encoding="utf-8")


def indices(tmp_path, flows, **options):
    result = run("flowindices", SERIES=record(tmp_path / "g.csv", flows), OUTPUT=TEMP, **options)
    return result, lambda name: column(result.layer("OUTPUT"), name)[0]


def test_part_years_do_not_bias_the_mean_and_q95(tmp_path):
    days = np.arange(7305)
    flows = 5 + 4 * np.sin(2 * np.pi * days / 365.25)
    result, index = indices(tmp_path, np.where(flows < 3, np.nan, flows), MIN_YEARS=10)
    assert np.isnan([index("qmean"), index("q95")]).all()
    assert result.warned("seldom or never read")
    index = indices(tmp_path, np.where((flows < 3) & (days > 1500), np.nan, flows))[1]
    assert (index("qmean"), index("q95")) == pytest.approx((5, np.quantile(flows, 0.05)), rel=0.05)


def test_an_autumn_drought_counts_once(tmp_path):
    days = np.arange(3652)
    flows = 10 - 2 * np.cos(2 * np.pi * days / 365.25)
    flows[1826 - 20 : 1826 + 20] = 1
    result, index = indices(tmp_path, flows)
    assert index("low_start") == 4
    assert index("q7") == pytest.approx((8 * 8 + 1) / 9, abs=0.01)
    assert result.warned("9 full low-flow years", "October")
    index = indices(tmp_path, flows, LOW_FLOW_YEAR=9)[1]
    assert index("q7") == pytest.approx((8 * 8 + 2) / 10, abs=0.01)


@pytest.mark.parametrize("stations", [False, True])
def test_a_name_keeps_its_half_space_and_matches_without_it(tmp_path, stations):
    name = "علی\u200cآباد"
    typed = [name.replace("\u200c", "")] * 2 if stations else [name, name.replace("\u200c", "")]
    rows = (f"{typed[day % 2]},2019-01-{day + 1:02d},{day}" for day in range(20))
    (tmp_path / "a.csv").write_text("\n".join(["station,date,flow", *rows]), encoding="utf-8")
    given = {"STATIONS": point_layer(np.zeros((1, 2)), name=[name])} if stations else {}
    found = imported(FILES=[str(tmp_path / "a.csv")], **given)[1]
    assert {gauge: len(own) for gauge, own in found.items()} == {name: 20}


def test_files_that_overlap_give_their_mean_and_not_the_last_value(tmp_path):
    record(tmp_path / "G101_old.csv", [2] * 40)
    record(tmp_path / "G101_revised.csv", [2] * 9 + [6] + [2] * 40)
    result, found = imported(FOLDER=tmp_path, STATIONS=point_layer(np.zeros((1, 2)), id=["G101"]))
    assert list(found["G101"].values()) == [2] * 9 + [4] + [2] * 40
    assert result.warned("40 values repeat", "mean")
