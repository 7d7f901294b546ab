"""Known records, written in a random layout with names in a language that nobody speaks."""

import datetime
from dataclasses import dataclass, field

import numpy as np

from kariz.engine.parsing.delimited import read_text
from kariz.engine.parsing.table_finder import TableOptions
from kariz.engine.records.account import Account
from kariz.engine.records.reading import Request, read_sheet
from kariz.engine.records.saved_reading import ColumnUse, Reading, Use

LAYOUTS = ("wide", "long", "months across", "days across", "times across", "days by months")
ALPHABETS = (
    ("bdfgkvzñ", "aeiouå"),
    ("βγδζκλπρ", "αεηιου"),
    ("ბგდვზკლმ", "აეიოუ"),
    ("бгджзклп", "аеиоу"),
)
DATE_FORMS = {
    "YYYY-MM-DD": "{0}-{1:02d}-{2:02d}",
    "YYYY/MM/DD": "{0}/{1}/{2}",
    "DD.MM.YYYY": "{2:02d}.{1:02d}.{0}",
    "MM/DD/YYYY": "{1}/{2}/{0}",
    "YYYYMMDD": "{0}{1:02d}{2:02d}",
}
PARTS = (Use.YEAR, Use.MONTH, Use.DAY)
FIRST_DAYS = {False: datetime.date(2017, 1, 1), True: datetime.date(2017, 3, 21)}  # 1396/01/01
JALALI_LENGTHS = [31] * 6 + [30] * 5 + [29]  # 1396 to 1398 are common years


@dataclass
class Written:
    """A file; its `truth`, as each gauge's values by day number; and the reading that states it.

    `named` says that the file holds the gauges' ids.
    """

    text: str
    truth: dict
    reading: Reading
    named: bool
    numbers: int
    traits: list = field(default_factory=list)


def is_read_rightly(written, reading):
    """Whether each value has its gauge and its day, and the account has every number."""
    account = Account()
    sheet = read_text("a", written.text.encode(), options=reading.table)
    part = read_sheet(sheet, Request(reading=reading), account=account)
    days = part.records.times.tolist()
    found = [
        {day: value for day, value in zip(days, row.tolist()) if np.isfinite(value)}
        for row in part.records.values
    ]
    names = part.records.gauges if written.named and part.header is None else written.truth
    same = len(found) == len(written.truth) and dict(zip(names, found)) == written.truth
    return same and sum(account.counts.values()) == written.numbers


class Writer:
    """Draws the records and their layout from a seed."""

    def __init__(self, seed):
        self.random = np.random.default_rng(seed)
        self.letters = self.pick(ALPHABETS)
        self.layout = LAYOUTS[seed % len(LAYOUTS)]
        self.jalali = self.chance(0.25)
        self.mark = self.pick("..,")
        self.form = self.pick([f for f in DATE_FORMS if not (self.jalali and f[0] == "M")])
        self.traits = [self.layout]
        steps = {"months across": [2], "days across": [3], "days by months": [3]}
        self.parts = self.pick(steps.get(self.layout, [2, 3]))
        self.dates = self.calendar(self.pick([1, 2, 3] if self.parts == 2 else [1, 1, 2]))
        self.gauges = self.ids(self.pick([1, 2, 3, 5, 12] if self.parts == 2 else [1, 2, 3]))
        self.values = {gauge: self.series() for gauge in self.gauges}
        self.named = len(self.gauges) > 1 or self.layout == "times across" or self.chance(0.5)

    def pick(self, options):
        return options[self.random.integers(len(options))]

    def chance(self, share, trait=None):
        drawn = self.random.random() < share
        if drawn and trait:
            self.traits.append(trait)
        return drawn

    def word(self):
        consonants, vowels = self.letters
        syllables = range(self.random.integers(2, 5))
        return "".join(self.pick(consonants) + self.pick(vowels) for _ in syllables).title()

    def words(self, count):
        found = set()
        while len(found) < count:
            found.add(self.word())
        return self.random.permutation(sorted(found)).tolist()

    def calendar(self, years):
        """The day number of each date, as (year, month, day)."""
        days = [FIRST_DAYS[self.jalali] + datetime.timedelta(day) for day in range(365 * years)]
        dates = [(day.year, day.month, day.day) for day in days]
        if self.jalali:
            dates = [
                (1396 + year, month + 1, day + 1)
                for year in range(years)
                for month, length in enumerate(JALALI_LENGTHS)
                for day in range(length)
            ]
        numbers = [(day - datetime.date(1970, 1, 1)).days for day in days]
        return {date: n for date, n in zip(dates, numbers) if self.parts == 3 or date[2] == 1}

    def ids(self, count):
        codes = self.random.choice(np.arange(101, 999), count, replace=False)
        form = self.pick(["41-{}", "G{}", "20{}5", "1234{}9", None])
        return [form.format(code) for code in codes] if form else self.words(count)

    def series(self):
        values = self.random.lognormal(self.random.uniform(1, 4), 0.7, len(self.dates))
        values = values.round(self.pick([0, 1, 2]))
        gaps = self.random.random(len(values)) < self.pick([0, 0.03])
        return {
            date: value for date, value, gap in zip(self.dates, values.tolist(), gaps) if not gap
        }

    def cell(self, gauge, date):
        value = self.values[gauge].get(date)
        return "" if value is None else f"{value:g}".replace(".", self.mark)

    def time_columns(self, dates, parts):
        """Columns, each a name, a use and its cells."""
        if not self.chance(0.5, "date in parts"):
            return [(self.word(), Use.DATE, [DATE_FORMS[self.form].format(*d) for d in dates])]
        columns = [(self.word(), PARTS[at], [str(d[at]) for d in dates]) for at in range(parts)]
        return columns[::-1] if self.chance(0.3, "year last") else columns

    def id_columns(self, gauges):
        columns = [(self.word(), Use.GAUGE, list(gauges))] * self.named
        if self.named and self.chance(0.2, "height"):
            heights = {gauge: str(self.random.integers(300, 2500)) for gauge in self.gauges}
            columns.append((self.word(), Use.IGNORED, [heights[gauge] for gauge in gauges]))
        return columns

    def rows_of(self, keys):
        rows = [(gauge, key) for gauge in self.gauges for key in keys]
        return sorted(rows, key=lambda row: row[1]) if self.chance(0.3, "by time") else rows

    def wide(self):
        names = self.gauges if self.named else [self.word()]
        values = [[self.cell(gauge, date) for date in self.dates] for gauge in self.gauges]
        columns = [(name, Use.VALUE, cells) for name, cells in zip(names, values)]
        return self.time_columns(self.dates, self.parts) + columns, "gauges"

    def long(self):
        gauges, dates = zip(*self.rows_of(self.dates))
        keys = [self.id_columns(gauges), self.time_columns(dates, self.parts)]
        columns = [
            c for own in (keys[::-1] if self.chance(0.3, "time first") else keys) for c in own
        ]
        columns.append((self.word(), Use.VALUE, list(map(self.cell, gauges, dates))))
        if self.chance(0.25, "flags"):
            flags = self.pick(["AEP", "012"])
            columns.append((self.word(), Use.IGNORED, [self.pick(flags) for _ in dates]))
        if len(self.gauges) > 1 and self.chance(0.15, "second variable"):
            levels = [f"{self.random.uniform(1, 3):.2f}".replace(".", self.mark) for _ in dates]
            columns.append((self.word(), Use.IGNORED, levels))
        return columns, "gauges"

    def month_names(self):
        form = self.pick([None, None, "{}", self.word() + "{:02d}"])
        self.traits.append("months numbered" if form else "months named")
        return [form.format(month) for month in range(1, 13)] if form else self.words(12)

    def with_total(self, columns):
        if not self.chance(0.3, "total"):
            return columns
        rows = zip(*(cells for _, _, cells in columns))
        sums = [sum(float(cell.replace(",", ".") or 0) for cell in row) for row in rows]
        totals = [f"{total:.2f}".replace(".", self.mark) for total in sums]
        return [*columns, (self.word(), Use.IGNORED, totals)]

    def months_across(self):
        gauges, years = zip(*self.rows_of(sorted({date[0] for date in self.dates})))
        months = [
            (name, Use.VALUE, [self.cell(g, (year, month, 1)) for g, year in zip(gauges, years)])
            for month, name in enumerate(self.month_names(), start=1)
        ]
        keys = [*self.id_columns(gauges), (self.word(), Use.YEAR, list(map(str, years)))]
        return keys + self.with_total(months), "months"

    def days_across(self):
        gauges, months = zip(*self.rows_of([date for date in self.dates if date[2] == 1]))
        form = self.pick(["{}", self.word() + "{:02d}"])
        days = [
            (
                form.format(day),
                Use.VALUE,
                [self.cell(g, (*m[:2], day)) for g, m in zip(gauges, months)],
            )
            for day in range(1, 32)
        ]
        keys = self.id_columns(gauges) + self.time_columns(months, 2)
        return keys + self.with_total(days), "days"

    def times_across(self):
        columns = [
            (
                DATE_FORMS[self.form].format(*date),
                Use.VALUE,
                [self.cell(g, date) for g in self.gauges],
            )
            for date in self.dates
        ]
        return self.id_columns(self.gauges) + self.with_total(columns), "times"

    def days_by_months(self):
        keys = [(year, day) for year in sorted({d[0] for d in self.dates}) for day in range(1, 32)]
        gauges, keys = zip(*self.rows_of(keys))
        months = [
            (name, Use.VALUE, [self.cell(g, (y, month, d)) for g, (y, d) in zip(gauges, keys)])
            for month, name in enumerate(self.month_names(), start=1)
        ]
        times = [
            (self.word(), use, [str(key[at]) for key in keys])
            for at, use in enumerate((Use.YEAR, Use.DAY))
        ]
        return self.id_columns(gauges) + times + months, "months"

    def written(self):
        columns, across = getattr(self, self.layout.replace(" ", "_"))()
        if self.chance(0.15, "row numbers"):
            numbers = [str(row + 1) for row in range(len(columns[0][2]))]
            columns.insert(0, (self.word(), Use.IGNORED, numbers))
        headed = self.layout in ("wide", "times across") or not self.chance(0.15, "no header")
        names = [c[0] if headed else f"field_{at + 1}" for at, c in enumerate(columns)]
        above = [[" ".join(self.words(3))], [], [self.word() + ":", self.word()]]
        above = above[: self.pick([0, 0, 1, 2, 3])] + [names] * headed
        rows = [*above, *zip(*(cells for _, _, cells in columns))]
        rows += [[self.word()]] * self.chance(0.2, "note")
        separator = self.pick(";\t" if self.mark == "," else ",;\t")
        dated = across == "times" or any(use == Use.DATE for _, use, _ in columns)
        reading = Reading(
            TableOptions(
                header_row=len(above) * headed, first_row=len(above) + 1, separator=separator
            ),
            tuple(ColumnUse(at + 1, names[at], c[1]) for at, c in enumerate(columns)),
            across,
            self.form * dated,
        )
        return Written(
            "\n".join(map(separator.join, rows)),
            {g: {self.dates[d]: v for d, v in own.items()} for g, own in self.values.items()},
            reading,
            self.named,
            sum(any(map(str.isdecimal, cell)) for row in rows for cell in row),
            self.traits,
        )
