"""A column of times as people write them: dates, water years, packed and plain numbers.

The whole column settles what one cell leaves open. Where two readings remain, it is an error that
names both. Times stay on the clock in which they were written.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .calendars import date_texts, days_of_years, decimal_years, is_jalali_year, to_dates
from .dates import SHORT_YEAR, DateOrder, full_years, is_unbroken, readings, real_days, split_date
from .numbers import is_missing, latin_digits, parse_number

_SPAN = re.compile(r"(?:wy ?)?(\d{4}|\d\d) ?[-/–_] ?(\d{4}|\d\d)|(1[2-9]\d\d|20\d\d)(\d{4}|\d\d)")
_SHORT_PAIR = re.compile(r"\d\d/\d\d")
_SPREADSHEET_ZERO = -25569  # 1899-12-30
_SERIALS = (3000, 80_000)  # 1908 to 2119; smaller numbers are more likely years or counts
_SLIPS = 0.03  # a table that gives every month 31 days has 2% that do not exist
_UNIX_SECONDS = (1e8, 5e9)  # 1973 to 2128


@dataclass(frozen=True)
class Times:
    """Day numbers (from 1970-01-01) if `dated`, or else plain numbers. NaN is missing.

    With `water_years` each number is the year in which one starts. `form` tells the log how the
    column was read, and `doubt` is a warning where that rests on a rule of thumb.
    """

    values: Array
    dated: bool
    jalali: bool = False
    water_years: bool = False
    form: str = ""
    doubt: str = ""

    def take(self, rows: Array) -> Times:
        """The times of some rows."""
        return replace(self, values=self.values[rows])

    def years(self) -> Array:
        """Dates as Gregorian years with a fraction; numbers as they are."""
        if not self.dated:
            return self.values
        return np.where(np.isnan(self.values), np.nan, decimal_years(np.nan_to_num(self.values)))

    def days(self) -> Array | None:
        """Day numbers, with numbers taken as years; None if they cannot be years."""
        if self.dated:
            return self.values
        if not np.all(np.isnan(self.values) | ((self.values >= 1200) & (self.values < 2500))):
            return None
        days = days_of_years(np.nan_to_num(self.values, nan=1970), self.jalali)
        return np.where(np.isnan(self.values), np.nan, days)

    def periods(self) -> Array:
        """The year of each date in its own calendar; numbers as they are."""
        if not self.dated:
            return self.values
        year = to_dates(np.nan_to_num(self.values), self.jalali)[0]
        return np.where(np.isnan(self.values), np.nan, year)


def numeric_times(values: Array) -> Times:
    """Times from plain numbers, which are Jalali years if they all look so."""
    known = values[np.isfinite(values)]
    return Times(values, False, bool(len(known) and is_jalali_year(known).all()))


def parse_times(
    texts: Sequence[str],
    *,
    dates: bool = False,
    years: bool = False,
    jalali: bool | None = None,
    slips: bool = False,
    serial_shift: int = 0,
) -> Times:
    """Read a column of n texts.

    `dates` says that the column is named as dates, so that 44105 is a spreadsheet's day number.
    `years` says that it holds years, and `jalali` gives the calendar of those with two digits.
    With `slips`, a few dates that do not exist are NaN, and no error. `serial_shift` is the days
    to add to a spreadsheet's day numbers.

    >>> parse_times(["1398-99", "1399-00", "1400-01"]).values.tolist()
    [1398.0, 1399.0, 1400.0]
    """
    rows = [row for row, text in enumerate(texts) if not is_missing(text)]
    known = [texts[row] for row in rows]
    if jalali is None and any(re.search("[۰-۹٠-٩]", text) for text in known[:20]):
        jalali = True
    if dates and slips:
        rows, known = _mended(rows, known, serial_shift)
    times = (
        _water_years(known, years, jalali)
        or _dates(known, jalali, slips)
        or _numbers(known, dates, serial_shift)
    )
    values = np.full(len(texts), np.nan)
    values[rows] = times.values
    return replace(times, values=values)


def is_date(text: str) -> bool:
    """Whether the text has the form of a date."""
    return split_date(text) is not None


def is_water_year(text: str) -> bool:
    """Whether the text names two successive years, like 1398-99."""
    return _span(text) is not None


def are_serial_dates(numbers: Sequence[float]) -> bool:
    """Whether numbers could be a spreadsheet's days since 1927, a day to a year or so apart."""
    if len(numbers) < 4 or min(numbers) < 10_000 or max(numbers) > 55_000:
        return False
    steps = np.diff(numbers) * np.sign(numbers[-1] - numbers[0])
    usual = np.median(steps)
    calendar = usual <= 1 or usual in (7, 10, 14, 15) or 25 <= usual <= 35 or 360 <= usual <= 370
    return bool(steps.min() > 0 and calendar)


def calendar_name(jalali: bool) -> str:
    """A calendar as messages name it."""
    return tr("Jalali") if jalali else tr("Gregorian")


def _mended(rows: list[int], texts: list[str], serial_shift: int) -> tuple[list[int], list[str]]:
    """Among dates, write a spreadsheet's day numbers as dates, and drop a few mistyped ones."""
    odd = [at for at, text in enumerate(texts) if not is_date(text)]
    if len(odd) in (0, len(texts)):
        return rows, texts
    texts, slips = list(texts), set()
    for at in odd:
        if re.fullmatch(r"[1-5]\d{4}(?:\.0+)?", texts[at]):
            day = float(texts[at]) + _SPREADSHEET_ZERO + serial_shift
            texts[at] = str(date_texts(np.array([day]), False)[0])
        elif re.fullmatch(r"\d[\d./ -]{5,}", texts[at]):
            slips.add(at)
    kept = [at for at in range(len(texts)) if at not in slips or len(slips) > len(texts) * _SLIPS]
    return [rows[at] for at in kept], [texts[at] for at in kept]


def _span(text: str) -> int | None:
    """The earlier of two successive years. Typed from right to left, 1398-99 is stored 99-1398."""
    match = _SPAN.fullmatch(latin_digits(text).lower())
    if not match:
        return None
    first, second = filter(None, match.groups())
    pairs = [(first, second)] + [(second, first)] * (len(first) <= len(second) and not match[3])
    for early, late in pairs:
        if (int(early) + 1 - int(late)) % 10 ** min(len(early), len(late)) == 0:
            return int(early) if len(early) >= len(late) else int(late) - 1
    return None


def _water_years(texts: Sequence[str], named: bool, jalali: bool | None) -> Times | None:
    if not texts or not all(map(is_water_year, texts)):
        return None
    starts, example, doubt = np.array([_span(text) for text in texts]), texts[0].strip(), ""
    month = split_date(example)
    if len(set(starts.tolist())) == 1 and not named:
        if example.isdecimal():
            return None
        if month and 1 <= month.month <= 12:
            raise KarizError(
                tr(
                    "“{text}” could be a water year or a month. Write a water year like "
                    "2010-2011, or a month like 2010-11-01.",
                    text=example,
                )
            )
    if starts.min() < 100:
        if jalali is None and starts.max() >= 100:
            jalali = bool(is_jalali_year(starts.max()))
        elif jalali is None:  # Jalali records are rare before 1340, and do not reach 1410 yet
            jalali = not np.any((starts >= 10) & (starts < 40))
            doubt = tr(
                "The water year “{text}” was taken to start in {taken}, not in {other}. If that "
                "is wrong, write the years with four digits.",
                text=example,
                taken=full_years(starts, jalali)[0],
                other=full_years(starts, not jalali)[0],
            )
        starts = full_years(starts, jalali)
    form = tr("water years like {example}", example=example)
    return replace(numeric_times(starts.astype(float)), water_years=True, form=form, doubt=doubt)


def _dates(texts: Sequence[str], jalali: bool | None, slips: bool) -> Times | None:
    split = list(map(split_date, texts))
    if not any(split):
        return None
    if not all(split):
        raise _not_a_date(texts[split.index(None)])
    parts = np.array(split, dtype=float)
    ways = list(readings(parts, (False, True) if jalali is None else (jalali,)))
    reading = _only_reading(ways, texts, bool(np.any(parts[:, 0] == SHORT_YEAR)))
    days, offsets = reading.days + parts[:, 4], parts[:, 5]
    if np.isnan(days).sum() > slips * min(max(len(days) * _SLIPS, 1), len(days) - 1):
        raise _not_a_date(texts[int(np.argmax(np.isnan(days)))])
    form = tr("dates like {example}", example=texts[0].strip())
    if np.ptp(offsets) and len(np.unique(days)) < len(np.unique(days - offsets)):
        days = days - offsets + offsets.min()  # the hour that summer time repeats stays two hours
    orders = {"d/m/y": tr("day first"), "m/d/y": tr("month first"), "y/m/d": tr("year first")}
    notes = [orders.get(reading.order), tr("on the local clock") if offsets.any() else None]
    return Times(
        days, True, bool(reading.jalali.mean() > 0.5), form=", ".join(filter(None, [form, *notes]))
    )


def _only_reading(ways: list[DateOrder], texts: Sequence[str], short: bool) -> DateOrder:
    """The order in which most dates are real; of several, that of an unbroken series."""
    fewest = min(np.isnan(way.days).sum() for way in ways)
    real = [way for way in ways if np.isnan(way.days).sum() == fewest]
    if fewest > max(len(texts) * _SLIPS, 1) or fewest == len(texts):
        return real[0]
    real = [way for way in real if is_unbroken(way)] or real
    other = next((way for way in real if not np.array_equal(way.days, real[0].days, True)), None)
    if other is None:
        return real[0]
    row = int(np.argmax(np.abs(other.days - real[0].days) > 0))
    first, second = (date_texts(way.days[[row]], way.jalali[row])[0] for way in (real[0], other))
    cause = (
        tr("“{text}” has a year of two digits.", text=texts[row])
        if short
        else tr("In “{text}” the day cannot be told from the month.", text=texts[row])
    )
    remedy = tr(
        "It could be {first} or {second}. Write dates with the whole year first, like one of "
        "these.",
        first=first,
        second=second,
    )
    raise KarizError(f"{cause} {remedy}")


def _numbers(texts: Sequence[str], dates: bool, serial_shift: int) -> Times:
    values = np.array([_number(text) for text in texts], dtype=float)
    if not len(values):
        return numeric_times(values)
    example = texts[0].strip()
    for packed in (values, values * 100):  # 139807 and 1398.07
        year, month = np.divmod(np.rint(packed.clip(0, 1e7)).astype(np.int64), 100)
        days = real_days(year, month, np.ones_like(year))
        sure = packed is values or len(set(month.tolist())) > 2
        if (
            sure
            and np.allclose(packed, 100 * year + month, 0, 1e-6)
            and np.isfinite(days).all()
            and year.max() < 2200
        ):
            form = tr("years and months like {example}", example=example)
            return Times(days, True, bool(is_jalali_year(year).all()), form=form)
    for (low, high), per_day, zero in (
        (_SERIALS, 1, _SPREADSHEET_ZERO + serial_shift),
        (_UNIX_SECONDS, 86400, 0),
        (np.multiply(_UNIX_SECONDS, 1000), 86_400_000, 0),
    ):
        if dates and low <= values.min() and values.max() < high:
            days = values / per_day + zero
            form = tr(
                "serial numbers: {example} is {date}",
                example=example,
                date=date_texts(days[:1], False)[0],
            )
            return Times(days, True, form=form)
    return replace(numeric_times(values), form=tr("numbers like {example}", example=example))


def _number(text: str) -> float:
    try:
        if not _SHORT_PAIR.fullmatch(latin_digits(text)):  # 98/07 is no decimal number here
            return parse_number(text)
    except KarizError:
        pass
    raise _not_a_date(text)


def _not_a_date(text: str) -> KarizError:
    return KarizError(
        tr(
            "“{text}” is not a date. Write it like 2019-10-07 or 1398/07/15, or a water year like "
            "1398-99.",
            text=text[:40],
        )
    )
