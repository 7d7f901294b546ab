"""Known records in random layouts and unknown languages: right or refused, and nothing else."""

import numpy as np
import pytest

from kariz.engine import KarizError
from kariz.engine.parsing.delimited import read_text
from kariz.engine.records.account import Account
from kariz.engine.records.reading import Request, read_sheet
from kariz.engine.records.saved_reading import Reading, parse_reading
from support.layouts import LAYOUTS, Writer


def seeds(layout, count):
    return range(LAYOUTS.index(layout), count * len(LAYOUTS), len(LAYOUTS))


def check(written, reading, seed):
    account = Account()
    sheet = read_text("a", written.text.encode(), options=reading.table)
    part = read_sheet(sheet, Request(reading=reading), account=account)
    days = part.records.times.tolist()
    found = [
        {day: value for day, value in zip(days, row.tolist()) if np.isfinite(value)}
        for row in part.records.values
    ]
    names = written.truth if part.header is not None or not written.named else part.records.gauges
    assert len(found) == len(written.truth), (seed, written.traits)
    assert dict(zip(names, found)) == written.truth, (seed, written.traits)
    assert sum(account.counts.values()) == written.numbers, (seed, written.traits)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_table_is_read_rightly_or_refused(layout):
    refused = 0
    for seed in seeds(layout, 50):
        try:
            check(Writer(seed).written(), Reading(), seed)
        except KarizError:
            refused += 1
    assert refused < 25  # to refuse everything is no way to pass


@pytest.mark.parametrize("layout", LAYOUTS)
def test_with_a_saved_reading_every_table_is_read(layout):
    for seed in seeds(layout, 20):
        written = Writer(seed).written()
        check(written, parse_reading(written.reading.text().encode()), seed)
