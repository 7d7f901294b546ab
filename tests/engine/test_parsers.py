"""Numbers, dates and calendars as people write them."""

import contextlib
import datetime
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kariz.engine import KarizError
from kariz.engine.parsing.calendars import date_texts, to_dates, to_days
from kariz.engine.parsing.numbers import find_decimal_mark, parse_number, parse_number_list
from kariz.engine.parsing.times import parse_times


def day_number(*date):
    return (datetime.date(*date) - datetime.date(1970, 1, 1)).days


@pytest.mark.parametrize(
    "text",
    ["12.5", "12,5", "۱۲٫۵", "۱۲/۵", "١٢٫٥", "  12.5\u00a0", "\u200f۱۲.۵", "1.25e1", "+12.50"],
)
def test_spellings_of_a_number(text):
    assert parse_number(text) == 12.5


@pytest.mark.parametrize("text", ["1,234.5", "1.234,5", "1 234,5", "۱٬۲۳۴٫۵", "1'234.5"])
def test_thousands(text):
    assert parse_number(text) == 1234.5


def test_an_ambiguous_number_needs_its_column():
    with pytest.raises(KarizError, match=r"1234 or 1\.234"):
        parse_number("1,234", find_decimal_mark(["1,234", "7"]))
    assert parse_number("1,234", find_decimal_mark(["1,234", "0,5"])) == 1.234
    assert parse_number("1,234", find_decimal_mark(["1,234", "2,000.5"])) == 1234


@pytest.mark.parametrize("text", ["abc", "1_000", "inf", "1e999", "<0.1", "12.5.1", "1398/07/15"])
def test_not_a_number(text):
    with pytest.raises(KarizError, match="not a number"):
        parse_number(text)


def test_missing_marks_and_lists():
    assert all(math.isnan(parse_number(text)) for text in ("", " ", "NA", "#N/A", "-"))
    assert parse_number_list("0,5; ۱٫۵؛ 2") == parse_number_list("0.5, 1.5 2") == [0.5, 1.5, 2]


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_number_reads_back_in_persian_digits(number):
    assert (
        parse_number(repr(number).translate(str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫"))) == number
    )


@pytest.mark.parametrize(
    ("jalali", "gregorian"),
    [
        ((1398, 7, 15), (2019, 10, 7)),
        ((1357, 11, 22), (1979, 2, 11)),
        ((1399, 12, 30), (2021, 3, 20)),
        ((1403, 12, 30), (2025, 3, 20)),
        ((1404, 1, 1), (2025, 3, 21)),
        ((1375, 1, 1), (1996, 3, 20)),
    ],
)
def test_known_jalali_dates(jalali, gregorian):
    assert to_days(*np.array(jalali)[:, None], jalali=True) == [day_number(*gregorian)]


@pytest.mark.parametrize("jalali", [False, True])
def test_every_day_reads_back(jalali):
    days = np.arange(-25_000, 40_000)
    assert np.array_equal(to_days(*to_dates(days, jalali), jalali), days)
    assert np.array_equal(parse_times(date_texts(days[::37], jalali).tolist()).values, days[::37])


@pytest.mark.parametrize(
    "text",
    [
        "2019-10-07",
        "2019/10/7",
        "20191007",
        "1398/07/15",
        "۱۳۹۸/۰۷/۱۵",
        "1398-7-15",
        "15/07/1398",
        "7 Oct 2019",
        "October 7, 2019",
        "2019-10-07T00:00:00+03:30",
        "15 مهر 1398",
        "7-Oct-19",
        "2019100700",
    ],
)
def test_spellings_of_a_date(text):
    assert parse_times([text, ""]).values == pytest.approx(
        [day_number(2019, 10, 7), np.nan], nan_ok=True
    )


def test_the_column_settles_day_and_month():
    assert parse_times(["07/10/2019", "25/10/2019"]).values[0] == day_number(2019, 10, 7)
    assert (
        parse_times(["10/07/2019 6:00 PM", "10/25/2019"]).values[0]
        == day_number(2019, 10, 7) + 0.75
    )
    with pytest.raises(KarizError, match="cannot be told from the month"):
        parse_times(["07/10/2019", "08/10/2019"])


@pytest.mark.parametrize(
    "text", ["2019-02-30", "1398/12/30", "1398/13/01", "98/07", "soon", "2019-10-07 25:00"]
)
def test_not_a_date(text):
    with pytest.raises(KarizError, match="not a date"):
        parse_times([text])


def test_new_years_day_is_the_year():
    assert parse_times(["2019-01-01", "2020-01-01"]).years().tolist() == [2019, 2020]


_typed = (
    st.text()
    | st.text("0123456789۱۲٣/-.,٫ :TZe+²", max_size=20)
    | st.from_regex(r"\d{4}-\d\d-\d\d( \d\d:\d\d)?", fullmatch=True)
)


@given(st.lists(_typed, max_size=3))
def test_fuzzed_text_gives_numbers_or_our_error(texts):
    with contextlib.suppress(KarizError):
        assert not np.isinf(parse_times(texts).years()).any()
    for text in texts:
        with contextlib.suppress(KarizError):
            assert not math.isinf(parse_number(text, find_decimal_mark(texts)))
