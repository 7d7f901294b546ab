"""Daily values of loggers against a minute-by-minute sum; and periods that are left out."""

import numpy as np
import pytest

from kariz.engine import KarizError
from kariz.engine.records import Records
from kariz.engine.records.exclusions import exclude, parse_exclusions
from kariz.engine.records.screening import screen

DAY = 1440


def changing_steps(random):
    """The minutes of readings, in stretches of some days at one step."""
    edges = DAY * np.cumsum([0, *random.integers(4, 15, 4)])
    steps = random.choice([5, 10, 15, 30, 60, 180, 360, 720, DAY], 4)
    return np.concatenate(list(map(np.arange, edges, edges[1:], steps))), edges[-1]


def held_means(minutes, values, end):
    return np.repeat(values, np.diff([*minutes, end])).reshape(-1, DAY).mean(axis=1)


@pytest.mark.parametrize("seed", range(40))
def test_no_day_is_lost_when_the_step_changes(seed):
    random = np.random.default_rng(seed)
    minutes, end = changing_steps(random)
    values = random.lognormal(size=len(minutes))
    records = Records(["A"], minutes / DAY, [values])
    assert records.daily().values[0] == pytest.approx(held_means(minutes, values, end))
    assert records.daily(True, 0).values[0] == pytest.approx(np.bincount(minutes // DAY, values))


@pytest.mark.parametrize("seed", range(20))
def test_floods_that_are_logged_more_often_count_for_their_time(seed):
    random = np.random.default_rng(seed)
    end = 20 * DAY
    starts = 60 * random.integers(24, 18 * 24, 4)
    floods = [np.arange(start, start + 60 * random.integers(1, 9), 5) for start in starts]
    minutes = np.unique(np.concatenate([np.arange(0, end, 60), *floods]))
    values = np.where(np.isin(minutes, np.concatenate(floods)), 100.0, 10)
    found = Records(["A"], minutes / DAY, [values]).daily().values[0]
    assert found == pytest.approx(held_means(minutes, values, end))


@pytest.mark.parametrize("seed", range(10))
def test_a_logger_of_events(seed):
    random = np.random.default_rng(seed)
    end = 30 * DAY
    minutes = np.unique([0, *random.integers(0, end, 150), end - 1])
    values = random.lognormal(size=len(minutes))
    found = Records(["A"], minutes / DAY, [values]).daily().values[0]
    assert found == pytest.approx(held_means(minutes, values, end))


def test_an_outage_leaves_its_days_empty():
    hours = np.delete(np.arange(24 * 12), np.arange(24 * 4 + 3, 24 * 6 + 20))
    found = Records(["A"], hours / 24, [np.ones(len(hours))]).daily().values[0]
    assert np.flatnonzero(np.isnan(found)).tolist() == [4, 5, 6]


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("Aji Chay", {"41-101": 730}),
        ("41-101 1971..", {"Aji Chay": 730, "41-101": 365}),
        ("aji chay: 1970-02; 41-101 ..1970-01-10", {"Aji Chay": 702, "41-101": 720}),
        ("* 1970-03-01..1970-06-30", {"Aji Chay": 608, "41-101": 608}),
        ("41-101 ۱۳۴۹", {"Aji Chay": 730, "41-101": 365}),
    ],
)
def test_gauges_and_periods_are_left_out(text, left):
    records = Records(["Aji Chay", "41-101"], np.arange(730), np.ones((2, 730)))
    kept = exclude(records, parse_exclusions(text, records.gauges))
    assert dict(zip(kept.gauges, np.nansum(kept.values, axis=1))) == left


@pytest.mark.parametrize("text", ["B", "A 2012..2010", "A 2012-13-01", "A soon"])
def test_a_slip_in_what_to_leave_out_is_refused(text):
    with pytest.raises(KarizError, match="no gauge of the series"):
        parse_exclusions(text, ["A"])


def test_a_zero_is_doubtful_only_in_a_river_that_does_not_dry_up():
    days = np.arange(1500)
    flows = 3 + np.sin(days / 50) * np.array([[2], [4]])
    flows[:, 80] = 0
    found = screen(Records(["wet", "dry"], days, flows.clip(0)))
    assert [[flag.first for flag in own.flags] for own in found] == [[80], []]
