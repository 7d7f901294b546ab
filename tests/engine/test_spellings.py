"""Other spellings of the kinds of file that agencies deliver. The values are invented."""
# ruff: noqa: E501 (the lines of a file stay together)

import datetime

import numpy as np
import pytest

from kariz.engine import KarizError
from kariz.engine.parsing.delimited import read_text
from kariz.engine.records.merging import NamedSheet, merge_parts, read_parts
from kariz.engine.records.reading import Request
from kariz.engine.records.saved_reading import Reading, parse_reading
from kariz.engine.runtime.progress import Progress

DAYS = [datetime.date(2019, 1, 1) + datetime.timedelta(day) for day in range(731)]
FLOW = dict(zip(DAYS, np.random.default_rng(0).lognormal(1, 0.5, 731).round(2).tolist()))
MONTHS = [day for day in DAYS if day.day == 1]
FIRST, SECOND = DAYS[:365], DAYS[365:]
WATER_YEAR = MONTHS[9:21]


def serial(day):
    return (day - datetime.date(1899, 12, 30)).days


def lines(form, days=DAYS):
    """`d` is the date, `q` the flow in m³/s, `l` in L/s, and `n` any other number."""
    return "".join(
        form.format(d=d, q=FLOW[d], l=round(FLOW[d] * 1000), t=round(FLOW[d] * 10, 1), n=n + 3)
        + "\n"
        for n, d in enumerate(days)
    )


def flows(year, months, day=1, gap=""):
    dated = {(d.year, d.month, d.day): str(q) for d, q in FLOW.items()}
    return [dated.get((year, month, day), gap) for month in months]


def months_across(header):
    return header + "".join(f"\n{y};" + ";".join(flows(y, range(1, 13))) for y in (2019, 2020))


def water_year(header):
    return f"{header}\n2019/20;" + ";".join(str(FLOW[month]) for month in WATER_YEAR)


def days_across(keys, name, start, gap=""):
    header = keys + ";".join(map(name, range(1, 32))) if keys else ""
    rows = (
        start.format(d=m) + ";".join(flows(m.year, [m.month], day, gap)[0] for day in range(1, 32))
        for m in MONTHS
    )
    return "\n".join([header, *rows])


def year_block(year, title):
    rows = (f"{day};" + ";".join(flows(year, range(1, 13), day)) for day in range(1, 32))
    return "\n".join([title, "Day;Jan;Feb;Mar;Apr;May;Jun;Jul;Aug;Sep;Oct;Nov;Dec", *rows, "", ""])


def swapped(write):
    return "date,flow\n" + "".join(
        f"{write(d.replace(month=d.day, day=d.month)) if d.day < 13 else f'{d:%d/%m/%Y}'},{FLOW[d]}\n"
        for d in DAYS
    )


def read(text, reading=None):
    said = []
    progress = Progress(warn=said.append)
    sources = [NamedSheet(read_text("station1", text.encode()), "station1")]
    return merge_parts(read_parts(sources, Request(reading=reading or Reading()), progress)), said


def check(records, expected):
    assert records.gauges == list(expected)
    for values, days in zip(records.values, expected.values()):
        known = np.isfinite(values)
        assert (records.times[known] // 1).tolist() == [serial(day) - 25569 for day in days]
        assert values[known] == pytest.approx([FLOW[day] for day in days], abs=1e-4)


# fmt: off
ONE, BOTH = {"station1": DAYS}, {"A1": DAYS, "B2": DAYS}
FILES = {
    "Turkish months": (months_across("Yıl;Ocak;Şubat;Mart;Nisan;Mayıs;Haziran;Temmuz;Ağustos;Eylül;Ekim;Kasım;Aralık"), {"station1": MONTHS}),
    "initials of months": (months_across("AÑO;E;F;M;A;M;J;J;A;S;O;N;D"), {"station1": MONTHS}),
    "initials of a water year": (water_year("AÑO;O;N;D;E;F;M;A;M;J;J;A;S"), {"station1": WATER_YEAR}),
    "a Greek water year": (water_year("Έτος;Οκτ;Νοε;Δεκ;Ιαν;Φεβ;Μαρ;Απρ;Μαϊ;Ιουν;Ιουλ;Αυγ;Σεπ"), {"station1": WATER_YEAR}),
    "German parts": ("JJJJ;MM;TT;Q\n" + lines("{d.year};{d.month};{d.day};{q}"), ONE),
    "a month and a day": ("month,day,flow\n" + lines("{d:%Y-%m},{d.day},{q}"), ONE),
    "a weekday": ("date,flow\n" + lines('"{d:%A, %B %d, %Y}",{q}'), ONE),
    "Japanese dates": ("date,flow\n" + lines("{d.year}年{d.month}月{d.day}日,{q}"), ONE),
    "Czech dates": ("Datum;Q\n" + lines("{d.day}. {d.month}. {d.year};{q}"), ONE),
    "the time first": ("date,flow\n" + lines("00:00:00 {d:%d/%m/%Y},{q}"), ONE),
    "days with a prefix": (days_across("INDICATIVO;AÑO;MES;NOMBRE;ALTITUD;", "P{}".format, "9434;{d.year};{d.month};Town;247;"), {"9434": DAYS}),
    "days that do not exist": (days_across("station;year;month;", "D{:02d}".format, "A1;{d.year};{d.month};", "888"), {"A1": DAYS}),
    "days with no header": (days_across("", str, "{d.year};{d.month};"), {"station1": DAYS}),
    "packed dates across": ("id," + ",".join(f"{m:%Y%m%d}" for m in MONTHS) + "\nW1," + ",".join(str(FLOW[m]) for m in MONTHS), {"W1": MONTHS}),
    "an id among other keys": ("database,id,public-31\nstation,id,39001\ndata,first,2019-01-01\ndata,last,2020-12-31\n" + lines("{d},{q}"), {"39001": DAYS}),
    "tenths in a key": ("24-28 RR : amount in 0.1 mm\nSTAID,DATE,RR,Q_RR\n" + lines("229,{d:%Y%m%d},{t},0"), {"229": DAYS}),
    "units by column": ("date,A1 (m3/s),B2 (l/s)\n" + lines("{d},{q},{l}"), BOTH),
    "a row of units": ("date,A1,B2\n,m³/s,dm3/s\n" + lines("{d},{q},{l}"), BOTH),
    "units by row": ("site,date,value,unit\n" + lines("A1,{d},{q},m3/s", FIRST) + lines("A1,{d},{l},l/s", SECOND), {"A1": DAYS}),
    "a gap code above": ("# Missing data = 8888\ndate,flow\n" + lines("{d},{q}") + "2021-01-01,8888", ONE),
    "a gap code below": ("date,flow\n" + lines("{d},{q}") + "2021-01-01,-77\nNote: -77 means missing", ONE),
    "a mistyped year": ("date,flow\n" + lines("{d},{q}") + "221-01-01,5", ONE),
    "swapped into serial dates": (swapped(serial), ONE),
    "swapped in place": (swapped("{:%d/%m/%Y}".format), ONE),
    "a block for each station": ("Station: A1\ndate,flow\n" + lines("{d},{q}", FIRST) + "\nStation:,B2\ndate,flow\n" + lines("{d},{q}", SECOND), {"A1": FIRST, "B2": SECOND}),
    "a block for each year": (year_block(2019, "Year: 2019") + year_block(2020, "Year: 2020"), ONE),
    "an empty month and no header": ("".join(f"{y};" + ";".join([*flows(y, range(1, 4)), "", *flows(y, range(5, 13))]) + "\n" for y in (2019, 2020)), {"station1": [m for m in MONTHS if m.month != 4]}),
    "a name in capitals": ("site,date,flow\n" + lines("AHAR.,{d},{q}", DAYS[:9]) + lines("Ahar,{d},{q}", DAYS[9:]), {"Ahar": DAYS}),
    "a note among the rows": ("Daily flows\ndate,flow\n" + lines("{d},{q}", FIRST) + "gauge moved\n" + lines("{d},{q}", SECOND), ONE),
    "dates for each gauge": ("date,A1,date,B2\n" + "".join(f"{a},{FLOW[a]},{b},{FLOW[b]}\n" for a, b in zip(FIRST, SECOND)), {"A1": FIRST, "B2": SECOND[:365]}),
}
TITLED = "Zolu Kipa\ndate,flow\n" + lines("{d},{q}", FIRST) + "Zolu Wuru\ndate,flow\n" + lines("{d},{q}", SECOND)
HYDROLOGICAL = "year,month,day,flow\n" + "".join(f"{d.year + (d.month > 9)},{(d.month - 10) % 12 + 1},{d.day},{FLOW[d]}\n" for d in DAYS)
REFUSED = {
    "titles": (TITLED, "join two stations", Reading(gauge_from="title"), {"Zolu Kipa": FIRST, "Zolu Wuru": SECOND}),
    "hydrological months": (HYDROLOGICAL, "wrong lengths", Reading(year_start=10, year_named_by_end=True, months_from_start=True), ONE),
    "unknown months of a water year": (water_year("Year;" + ";".join(f"Z{v}k" for v in "abcdefghijkl")), "water years", Reading(across="months", year_start=10), {"station1": WATER_YEAR}),
    "two variables": ("site,date,code,value\n" + lines("A1,{d},00060,{q}") + lines("A1,{d},00065,{n}"), "several kinds", Reading(rows="code=00060"), {"A1": DAYS}),
    "a unit that is not known": ("date,A1 (m3/s),B2 (qanat/s)\n" + lines("{d},{q},{q}"), "units of different things", Reading(unit="m3/s"), {"A1": DAYS, "B2 (qanat/s)": DAYS}),
    "two series of one gauge": ("date,flow\n" + lines("{d},{l}") + "".join(f"{d},{2 * FLOW[d] - round(1000 * FLOW[d]):.2f}\n" for d in DAYS), "twice", Reading(average_repeats=True), ONE),
}
# fmt: on


@pytest.mark.parametrize("name", FILES)
def test_every_value_has_its_gauge_and_its_day(name):
    text, expected = FILES[name]
    check(read(text)[0], expected)


@pytest.mark.parametrize("name", REFUSED)
def test_what_cannot_be_believed_is_refused_until_a_reading_settles_it(name):
    text, cause, reading, expected = REFUSED[name]
    with pytest.raises(KarizError, match=cause):
        read(text)
    check(read(text, reading)[0], expected)


def test_twelve_unknown_names_are_months_only_if_they_have_seasons():
    names = [f"Zolu{letter}vek" for letter in "abcdefghijkl"]
    rain = (60 + 40 * np.cos(np.arange(12) * np.pi / 6)).round(1)

    def table(values):
        return ";".join(["Wuru", *names]) + "".join(
            f"\n{y};" + ";".join(map(str, values)) for y in (2019, 2020)
        )

    assert read(table(rain))[0].values == pytest.approx(np.tile(rain, (1, 2)))
    with pytest.raises(KarizError, match="months or gauges"):
        read(table(rain[np.arange(12) * 5 % 12]))


def test_a_column_with_no_unit_beside_one_with_a_unit_is_named():
    assert "“B2”" in read("date,A1 (l/s),B2\n" + lines("{d},{q},{q}"))[1][0]
    with pytest.raises(KarizError, match="several units"):
        read("date,rain\n" + lines("{d},{q} mm", FIRST) + lines("{d},{q} cm", SECOND))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"format": "kariz-variogram", "version": 1}', "no saved reading"),
        ('{"format": "kariz-reading", "version": 2}', "Update Kariz"),
        ('{"format": "kariz-reading", "version": 1, "header_row": "x"}', "header_row"),
        (
            '{"format": "kariz-reading", "version": 1, "columns": [{"name": "a", "use": "b"}]}',
            "columns",
        ),
    ],
)
def test_a_broken_reading_is_refused(text, cause):
    with pytest.raises(KarizError, match=cause):
        parse_reading(text.encode())


def merged(**files):
    sources = [NamedSheet(read_text(name, text.encode()), name) for name, text in files.items()]
    return merge_parts(read_parts(sources, Request()))


@pytest.mark.parametrize(
    ("head", "form"),
    [("Kdy,Zolu,Wuru\n", "{d},{q},{n}.5"), ("Station name: Bridge\ndate,flow\n", "{d},{q}")],
)
def test_files_named_as_two_rivers_are_never_joined(head, form):
    first, second = (head + lines(form, days) for days in (FIRST, SECOND))
    with pytest.raises(KarizError, match="named as two stations"):
        merged(Aras=first, Karun=second)
    assert len(merged(Aras_old=first, Aras_new=second).times) == len(DAYS)


def test_a_unit_in_the_name_of_a_file():
    files = {"A101_lps": lines("{d},{l}"), "B202_m3s": lines("{d},{q}")}
    check(merged(**files), {"A101": DAYS, "B202": DAYS})
