"""Known records in random layouts and unknown languages: right or refused, and nothing else."""

import pytest

from kariz.engine import KarizError
from kariz.engine.records.saved_reading import Reading, parse_reading
from support.layouts import LAYOUTS, Writer, is_read_rightly


def seeds(layout, count):
    return range(LAYOUTS.index(layout), count * len(LAYOUTS), len(LAYOUTS))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_table_is_read_rightly_or_refused(layout):
    refused = 0
    for seed in seeds(layout, 40):
        try:
            assert is_read_rightly(Writer(seed).written(), Reading()), seed
        except KarizError:
            refused += 1
    assert refused < 22  # to refuse everything is no way to pass


@pytest.mark.parametrize("layout", LAYOUTS)
def test_with_a_saved_reading_every_table_is_read(layout):
    for seed in seeds(layout, 12):
        written = Writer(seed).written()
        assert is_read_rightly(written, parse_reading(written.reading.text().encode())), seed
