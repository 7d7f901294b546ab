"""Series and tables as agencies lay them out. Each file is made here, from known values."""
# ruff: noqa: E501 (the lines of a file stay together)

import contextlib
import datetime
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kariz.engine import KarizError
from kariz.engine.parsing import coordinates, delimited, sheets, table_finder
from kariz.engine.parsing.delimited import read_text
from kariz.engine.parsing.ids import match_ids
from kariz.engine.parsing.qualifiers import read_numbers, suspect_codes
from kariz.engine.parsing.times import parse_times
from kariz.engine.records.merging import NamedSheet, merge_parts, read_parts
from kariz.engine.records.reading import Request
from kariz.engine.runtime.progress import Progress

FIRST = datetime.date(2018, 9, 23)  # 1 Mehr 1397
DATES = [FIRST + datetime.timedelta(day) for day in range(365)]
DAYS = [(date - datetime.date(1970, 1, 1)).days for date in DATES]
FLOWS = [1.5 + day * 7 % 11 for day in range(365)]
LENGTHS = dict(zip([7, 8, 9, 10, 11, 12, 1, 2, 3, 4, 5, 6], [30] * 5 + [29] + [31] * 6))
JALALI = [(1397 + (m < 7), m, d + 1) for m, length in LENGTHS.items() for d in range(length)]
MONTHS = "مهر آبان آذر دي بهمن اسفند فروردين ارديبهشت خرداد تير مرداد شهريور"


def lines(form):
    """A line for each day: `d` is its date, `j` its Jalali date, `q` its flow, `n` its number."""
    rows = zip(DATES, JALALI, FLOWS, range(1, 366))
    return "".join(
        form.format(d=d, j=j, q=q, n=n, c=str(q).replace(".", ","), s=43365 + n, f="AE"[n % 2])
        + "\n"
        for d, j, q, n in rows
    )


def matrix(label, separator=","):
    flow = {date[1:]: q for date, q in zip(JALALI, FLOWS)}
    rows = ([*label(day), day, *(flow.get((m, day), "") for m in LENGTHS)] for day in range(1, 32))
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def read(*files, said=None, **request):
    said = [] if said is None else said
    progress = Progress(warn=said.append)
    named = [file if isinstance(file, tuple) else ("file", file) for file in files]
    sources = [
        NamedSheet(
            read_text(name, text.encode() if isinstance(text, str) else text, progress), name
        )
        for name, text in named
    ]
    return merge_parts(read_parts(sources, Request(**request), progress), progress)


ONE_GAUGE = {
    "comments": ("file", '#,"Daily flow"\n#,"Source:",none\nDate,Flow,Code\n' + lines("{d},{q},{f}")),
    "long preamble": ("A", "".join(f"key {n};{n}\n" for n in range(300)) + "date;A\n" + lines("{d};{c}")),
    "keys and no header": ("39001", "station,id,39001\nstation,name,Brook\ndata,first,2018-09-23\ndata,last,2019-09-22\n" + lines("{d},{q}")),
    "no header": ("file", lines("{d},{q}")),
    "clock and a code page": ("201558", ("Messstelle:;Mühlbach\nHZB-Nummer:;201558\nEinheit:;m³/s\nWerte:\n" + lines("{d:%d.%m.%Y} 00:00:00;   {c}  ;") + "23.09.2019 00:00:00;Lücke\n").encode("cp1252")),
    "clock column": ("6335020", "# GRDC-No.: 6335020\n# DATA\nYYYY-MM-DD;hh:mm; Value\n" + lines("{d};--:--;   {q}")),
    "header in a comment": ("410730", '#Station Number,410730\n#\n#Timestamp,Value,Quality Code,Interpolation Type\n' + lines("{d}T00:00:00.000+10:00,{q},10,603")),
    "formats under the header": ("01000001", "# a, b\nagency_cd\tsite_no\tdatetime\t77_00060_00003\t77_00060_00003_cd\t78_00065_00003\n5s\t15s\t20d\t14n\t10s\t14n\n" + lines("USGS\t01000001\t{d}\t{q}\t{f}\t9")),
    "spaces": ("01000001", lines("01000001 {d:%Y %m %d}     {q} {f}")),
    "parts and a period": ("066062", "Product code,Bureau of Meteorology station number,Year,Month,Day,Rainfall amount (millimetres),Period over which rainfall was measured (days),Quality\n" + lines("IDCJAC0009,066062,{d:%Y,%m,%d},{q},1,Y")),
    "Jalali parts": ("41-101", "سال,ماه,روز,41-101\n" + lines("{j[0]},{j[1]},{j[2]},{q}")),
    "water year, month, day": ("41-101", "کد,سال آبی,ماه,روز,دبی\n" + lines("41-101,97-98,{j[1]},{j[2]},{q}")),
    "units": ("A", "date,A\n,m3/s\n" + lines("{d},{q}")),
    "unknown units": ("A", "date,A\n,bushels\n" + lines("{d},{q}")),
    "groups": ("A", "Time,Flows\ndate,A\n" + lines("{d},{q}")),
    "totals and notes": ("A", ",,\n,date,A\n" + lines(",{d},{q}") + ",Total,999\n,Count,365\nSource: an office, 2019\n"),
    "row numbers and a flag": ("file", "row,date,flow,quality\n" + lines("{n},{d},{q},10")),
    "an id that numbers rows": ("A", "id,date,A\n" + lines("{n},{d},{q}")),
    "an index with no name": ("A", ",date,A\n" + lines("{n},{d},{q}")),
    "dates with no name": ("41101", ",41101\n" + lines("{d},{q}")),
    "a level beside the flow": ("file", "date,Level (m),Discharge (m3/s)\n" + lines("{d},7,{q}")),
    "serial dates": ("A", "site,date,flow\n" + lines("A,{s},{q}")),
    "packed dates": ("A", "A,تاریخ\n" + lines("{q},{j[0]}{j[1]:02d}{j[2]:02d}")),
    "short years, day first": ("A", "date,A\n" + lines("{d:%d/%m/%y},{q}")),
    "short years, month first": ("A", "date,A\n" + lines("{d.month}/{d.day}/{d:%y},{q}")),
    "short Jalali years": ("A", "date,A\n" + lines("{j[0]}/{j[1]}/{j[2]},{q}").replace("139", "9")),
    "flags after the numbers": ("A", "date,A\n" + lines("{d},{q} {f}")),
    "months across": ("41-101", f"کد ايستگاه,سال آبي,روز,{MONTHS.replace(' ', ',')}\n" + matrix(lambda _: ["41-101", "1397-98"])),
    "months across, merged cells": ("41-101", f"کد ايستگاه,سال آبي,روز,{MONTHS.replace(' ', ',')}\n" + matrix(lambda day: ["41-101", "98-97"] if day == 1 else ["", ""]) + ",,میانگین" + ",5" * 12),
    "months across, year above": ("41-101", f"کد ایستگاه: 41-101;سال آبی: 1397-98\nروز;{MONTHS.replace(' ', ';')}\n" + matrix(lambda _: [], ";")),
}  # fmt: skip


@pytest.mark.parametrize("name", ONE_GAUGE)
def test_one_gauge_in_any_layout(name):
    gauge, text = ONE_GAUGE[name]
    records = read(text)
    known = np.isfinite(records.values[0])
    assert records.gauges == [gauge]
    assert records.times[known].tolist() == DAYS
    assert records.values[0, known].tolist() == FLOWS


TWO_GAUGES = {
    "wide": "date,A,B\n" + lines("{d},{q},2"),
    "wide with flags": "date,A,A_flag,B,B_qc\n" + lines("{d},{q},1,2,1"),
    "groups": "Time,Flows,\ndate,A,B\n" + lines("{d},{q},2"),
    "units under the ids": "date,A,B\n,m3/s,m3/s\n" + lines("{d},{q},2"),
    "long": "station,date,value\n" + lines("A,{d},{q}") + lines("B,{d},2"),
    "long, ids not named so": "Fecha,Lugar,Caudal\n" + lines("{d},A,{q}\n{d},B,2"),
    "long, with places": "id,lon,lat,date,rain_mm\n" + lines("A,51.5,35.5,{d},{q}") + lines("B,52.5,35.5,{d},2"),
    "stacked": "site,date,flow\n" + lines("A,{d},{q}") + "# next\nsite,date,flow\n" + lines("B,{d},2"),
    "dates across": ",".join(["station", *map(str, DATES)]) + "\nA," + ",".join(map(str, FLOWS)) + "\nB" + ",2" * 365,
}  # fmt: skip


@pytest.mark.parametrize("name", TWO_GAUGES)
def test_two_gauges_in_any_layout(name):
    records = read(TWO_GAUGES[name])
    assert (records.gauges, records.times.tolist()) == (["A", "B"], DAYS)
    assert records.values.tolist() == [FLOWS, [2] * 365]


def test_days_across():
    header = "ID,YEAR,MONTH," + ",".join(f"VALUE{day}" for day in range(1, 32))
    flow = {date[1:]: q for date, q in zip(JALALI, FLOWS)}
    rows = [
        f"A,{1397 + (m < 7)},{m}," + ",".join(str(flow.get((m, d), "")) for d in range(1, 32))
        for m in LENGTHS
    ]
    records = read("\n".join([header, *rows]))
    assert (records.times.tolist(), records.values.tolist()) == (DAYS, [FLOWS])


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("name,x,y,1398,1399,1400\nA,5,6,1,2,3\nB,7,8,4,5,6", ["1398", "1399", "1400"]),
        ("name,1398-99,1399-00,1400-01\nA,1,2,3\nB,4,5,6", ["1398-99", "1399-00", "1400-01"]),
        ("year,A,B\n1398-99,1,4\n1399-00,2,5\n1400-01,3,6", ["1398-99", "1399-00", "1400-01"]),
        ("year,A,B\n2001,1,4\n2002,2,5\n2003,3,6", ["2001", "2002", "2003"]),
        ("date,A,B\n139811,1,4\n139812,2,5\n139901,3,6", ["1398/11", "1398/12", "1399/01"]),
        ("month,A,B\nNov-19,1,4\nDec-19,2,5\nJan-20,3,6", ["2019-11", "2019-12", "2020-01"]),
        ("date,time,A,B\n2020-01-01,06:00,1,4\n2020-01-01,07:00,2,5\n2020-01-01,08:30,3,6", ["2020-01-01 06:00:00", "2020-01-01 07:00:00", "2020-01-01 08:30:00"]),
    ],
)  # fmt: skip
def test_years_months_and_hours(text, labels):
    records = read(text)
    assert (records.gauges, records.labels()) == (["A", "B"], labels)
    assert records.values.tolist() == [[1, 2, 3], [4, 5, 6]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("ID,PARAM,Date,Value\n" + lines("G,1,{d},{q}\nG,2,{d},99"), "PARAM=1"),
        ("ID,what,Date,Value\n" + lines("G,Q,{d},{q}\nG,H,{d},99"), "what=Q"),
        ("date,flow,rain\n" + lines("{d},{q},99"), "several variables: flow, rain"),
        (
            "date,flow\n" + lines("{d},{q}") + "Station B\ndate,flow\n" + lines("{d},99"),
            "“Station B”",
        ),
        ("date,flow\n" + lines("{d},{q}") + lines("{d},99"), "twice"),
        ("date,A\n" + lines("{d},{q}") + "date,B\n2020-01-01,5\n", "second table.*row 367"),
        ("date,A\n" + lines("{d},{c}"), "row 2 has more cells"),
        ("date,A\n" + lines("{d},{q}") + "2019-09-2x,5\n", "2019-09-2x"),
        ("date,A\n2018-09-2x,5\n" + lines("{d},{q}"), "2018-09-2x"),
        ("date,A\n2018-09-22,1..5\n" + lines("{d},{q}"), "row 2: “1..5” is not a number"),
        ('date,A,note\n2018-09-22,1,"wet\n' + lines("{d},{q},"), "quotation mark"),
        ("date A B C\n2018-09-22 1 2\n" + lines("{d} {q} 2 3"), "row 2 lacks a cell"),
        ("date,A\n98/07/01,1\n98/08/01,2\n", "1998-01-07 or 1398/01/07|1998-07-01 or 1398/07/01"),
        ("year,month,A\n98,7,1\n98,8,2\n", "1398 or 1998"),
        ("a,b\n5,6\n7,8\n", "No dates were found"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_cause(text, cause):
    with pytest.raises(KarizError, match=cause):
        read(text)


def test_rows_can_be_chosen_by_a_field():
    text = "ID,PARAM,Date,Value\n" + lines("G,1,{d},{q}\nG,2,{d},99")
    assert read(text, row_filter="param = 1").values.tolist() == [FLOWS]


@pytest.mark.parametrize(
    ("names", "known", "expected"),
    [
        (["201558_Valserbach", "201574_Sill"], [], ["201558", "201574"]),
        (["Q-Tagesmittel-201558", "Q-Tagesmittel-201574"], [], ["201558", "201574"]),
        (["Q_41-101_daily", "Q_41-103_daily"], ["41101", "41103", "41"], ["41101", "41103"]),
        (["2009", "2011"], [], ["2009", "2011"]),
        (["Aji Chay", "Lighvan"], ["lighvan"], ["Aji Chay", "lighvan"]),
        (["7_Aji", "8_Lighvan"], ["07", "08"], ["07", "08"]),
    ],
)
def test_the_name_of_a_file_gives_the_id(names, known, expected):
    files = [(name, "date,flow\n" + lines("{d},{q}")) for name in names]
    assert read(*files, known=known).gauges == expected


def test_files_of_one_gauge_join_and_two_variables_do_not():
    rows = lines("{d},{q}").splitlines(keepends=True)
    halves = [("41-101_2018", "".join(rows[:100])), ("41-101_2019", "".join(rows[100:]))]
    records = read(*halves, ("notes", "Read me\nInvented"))
    assert (records.gauges, records.values.tolist()) == (["41-101"], [FLOWS])
    with pytest.raises(KarizError, match=r"“41-101_Q” and “41-101_H”"):
        read(("41-101_Q", lines("{d},{q}")), ("41-101_H", lines("{d},99")), known=["41-101"])


def test_files_that_overlap_give_their_mean_where_they_differ():
    first = "date,A\n" + lines("{d},2")
    revised = first.replace("2018-09-25,2", "2018-09-25,5")
    third = first.replace("2018-09-25,2", "2018-09-25,11")
    assert read(first, revised, third).values[0, :4].tolist() == [2, 2, 6, 2]


_NUMBERS = st.floats(-1e6, 1e7).map(lambda value: repr(round(value, 2)))
_NOTES = st.sampled_from(
    [
        "Annual rain",
        "# exported 2020-01-01",
        "Source:|an office",
        "Year|1398",
        "",
        "||",
        "جدول ۳: بارش سالانه",
    ]
)


@given(
    st.lists(st.tuples(_NUMBERS, _NUMBERS, _NUMBERS), min_size=2, max_size=9),
    st.sampled_from([["name", "x", "y", "rain"], ["name", "x", "y", "1398"], ["a", "b", "c", "d"]]),
    st.lists(_NOTES, max_size=12),
    st.lists(st.sampled_from(["Total|1|2|3", "Source: an office", "|||"]), max_size=3),
    st.booleans(),
    st.sampled_from(",;\t"),
)
def test_what_surrounds_a_table_does_not_change_it(numbers, header, above, below, units, separator):
    body = [[f"S{row}", *cells] for row, cells in enumerate(numbers)]
    rows = [*above, "|".join(header), *["|m|m|mm"] * units, *map("|".join, body), *below]
    sheet = read_text("a", "\n".join(rows).replace("|", separator).encode())
    assert sheet.names == header
    assert [sheet.row(row) for row in range(len(sheet))] == body


_CELLS = st.sampled_from(
    [
        "",
        "date",
        "year",
        "month",
        "day",
        "id",
        "x",
        "Total",
        "#",
        "m3/s",
        "1",
        "12",
        "1398",
        "98-99",
        "2020-01-01",
        "2020-01-02",
        "1,5",
        '"',
        "مهر",
        "Jan",
        "NA",
        "<1",
        "06:00",
        "a:",
    ]
)


@given(st.lists(st.lists(_CELLS, max_size=5), max_size=7), st.sampled_from(",; "))
def test_any_text_gives_records_or_our_error(rows, separator):
    with contextlib.suppress(KarizError):
        records = read("\n".join(map(separator.join, rows)))
        assert records.values.shape == (len(records.gauges), len(records.times))


@pytest.mark.parametrize(
    "first", ["S0,500000,4000000,,12", "S0,500000,4000000,unknown,12", "S0,,,2001-01-01,ND"]
)
def test_a_first_or_last_row_with_gaps_is_kept(first):
    rows = [f"S{n},50000{n},400000{n},200{n}-01-01,1{n}" for n in range(1, 8)]
    sheet = read_text("a", "\n".join(["name,x,y,opened,rain", first, *rows, first]).encode())
    assert (sheet.names[0], len(sheet)) == ("name", 9)


def test_chunks_and_a_full_index_do_not_change_a_column(monkeypatch):
    monkeypatch.setattr(sheets, "_MOST_DISTINCT", 5)
    monkeypatch.setattr(table_finder, "_HEAD_CELLS", 5)
    monkeypatch.setattr(sheets, "_CHUNK_CELLS", 5)
    assert read(TWO_GAUGES["long, ids not named so"]).values.tolist() == [FLOWS, [2] * 365]


def test_a_table_past_the_limit_is_refused_from_its_first_lines(monkeypatch):
    monkeypatch.setattr(delimited, "MAX_CELLS", 100_000)
    seen = []
    with pytest.raises(KarizError, match="more than"):
        read_text("a", (lines("A,{d},{q}") * 200).encode(), Progress(seen.append))
    assert seen == []


def test_each_mark_has_its_rule():
    cells = {"<0.2": 0.1, ">5": 5, "T": 0, "dry": 0, "2.5*": 2.5, "2.5 E": 2.5, "۲٫۵": 2.5}
    gaps = ["ND", "Ice", "#DIV/0!", "", "-99", "x9"]
    values = read_numbers([*cells, *gaps], [-99.0, "x9"])[0].tolist()
    assert values[: len(cells)] == list(cells.values())
    assert all(map(math.isnan, values[len(cells) :]))
    assert read_numbers(["5 mm", "6,5 mm"])[0].tolist() == [5, 6.5]


@pytest.mark.parametrize(
    "texts", [["1O", "2"], ["12k", "2"], ["5 mm", "6 cm"], ["about 5"], ["(5)"], ["1_000"]]
)
def test_a_slip_is_no_flag(texts):
    with pytest.raises(KarizError, match="not a number"):
        read_numbers(texts)


@pytest.mark.parametrize("code", [-99, -99.9, -99.99, -9, 9999, 999.9, -32768])
def test_a_code_is_named_only_where_it_stands_apart(code):
    assert suspect_codes(np.array([code, code, 0, 20, 140.0])) == {code: 2}
    assert suspect_codes(np.array([code, 0.9 * code, 0.5 * code])) == {}


@given(
    st.integers(1340, 1405) | st.integers(1950, 2030),
    st.sampled_from(
        ["{a}-{b:02d}", "{a}-{B}", "{a}/{b:02d}", "{a}{B}", "{b:02d}-{a}", "{a} – {B}"]
    ),
)
def test_water_years_in_any_spelling(first, form):
    years = [first, first + 1, first + 2]
    times = parse_times([form.format(a=year, b=(year + 1) % 100, B=year + 1) for year in years])
    assert (times.values.tolist(), times.water_years, times.jalali) == (years, True, first < 1600)


def test_one_water_year_that_could_be_a_month_names_both():
    with pytest.raises(KarizError, match="water year or a month"):
        parse_times(["2010-11"])
    assert parse_times(["2010-11", "2010-12"]).dated


def test_the_first_days_of_months_are_not_the_first_days_of_january():
    texts = [f"01/{month:02d}/{year}" for year in (2019, 2020) for month in range(1, 13)]
    assert np.diff(parse_times(texts).values).min() == 28


def test_the_hour_that_summer_time_repeats_stays_two_hours():
    texts = ["2020-10-25T01:00+02:00", "2020-10-25T02:00+02:00", "2020-10-25T02:00+01:00"]
    assert np.diff(parse_times(texts).values) * 24 == pytest.approx([1, 1])


@given(
    st.integers(0, 179),
    st.integers(0, 59),
    st.integers(0, 59),
    st.sampled_from(["{}-{:02d}-{:02d}", "{}°{}'{}\"E", "{} {} {}", "{}:{}:{}", "E {}° {}′ {}″"]),
)
def test_angles_in_any_spelling(degrees, minutes, seconds, form):
    text, expected = form.format(degrees, minutes, seconds), degrees + minutes / 60 + seconds / 3600
    assert coordinates.parse_angle(text) == pytest.approx(expected)
    assert coordinates.parse_angle(
        text.replace("E", "W") if "E" in text else f"-{text}"
    ) == pytest.approx(-expected)


@pytest.mark.parametrize(
    ("names", "east"),
    [
        (["X_UTM", "Y_UTM"], "X_UTM"),
        (["lat_va", "long_va", "dec_lat_va", "dec_long_va"], "dec_long_va"),
        (["gauge_lat", "gauge_lon", "x", "y"], "gauge_lon"),
        (["عرض جغرافيايي", "طول جغرافيايي"], "طول جغرافيايي"),
        (["UTM (X)", "UTM (Y)"], "UTM (X)"),
        (["x1", "y1", "E", "N", "Easting (m)", "Northing (m)"], "Easting (m)"),
    ],
)
def test_names_of_coordinates(names, east):
    assert coordinates.coordinate_pairs(names)[0].east == (east,)


def test_ids_match_loosely_only_where_no_other_comes_as_close():
    assert match_ids(["01", "1", "001"], ["1", "01"]).tolist() == [1, 0, -1]
    assert match_ids(["1-11", "1.5", "-5"], ["11-1", "15", "5"]).tolist() == [-1, -1, -1]
    assert match_ids(["7"], ["07", "007"]).tolist() == [-1]
