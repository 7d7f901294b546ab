"""Floods and duration curves, against R's lmom, analytic results and plain loops."""

import csv
import itertools
import math
from collections import defaultdict

import numpy as np
import pytest

from kariz.engine import KarizError, Progress
from kariz.engine.catchments.discs import disc
from kariz.engine.frequency import (
    DurationCurve,
    FloodCurve,
    GaugedRegion,
    RegionalDurations,
    RegionalFloods,
    annual_peaks,
)
from kariz.engine.frequency.distributions import DISTRIBUTIONS, l_moment_curves, l_moments
from kariz.engine.frequency.floods import with_trends
from kariz.engine.geometry.polygons import polygon_area
from kariz.engine.records import Records

PERIODS = np.array([2.0, 5, 10, 25, 50, 100])
FIRST_DAY = 11_231  # 1 October 2000


def gumbel_years(count):
    """A Gumbel sample of location 100 and scale 30 with no sampling noise, in a mixed order."""
    shares = np.random.default_rng(0).permutation((np.arange(count) + 0.56) / (count + 0.12))
    return 100 - 30 * np.log(-np.log(shares))


@pytest.mark.parametrize("study", ["textbook", "uk", "west_us", "atlantic"])
def test_floods_at_a_gauge_equal_those_of_lmom(reference, study):
    def rows(name):
        with (reference / f"{study}_floods" / name).open(encoding="utf-8") as file:
            return list(csv.DictReader(file))

    peaks = defaultdict(list)
    for row in rows("annual_maxima.csv"):
        peaks[row["id"]].append(float(list(row.values())[-1]))
    for row in rows("at_site.csv"):
        own = peaks[row["id"]]
        found = {"lp3_q100": FloodCurve(own, "logpearson").quantiles([100])[0]}
        if row["zeros"] == "0":
            found.update(zip((f"gev_q{t:g}" for t in PERIODS), FloodCurve(own).quantiles(PERIODS)))
            found["glo_q100"] = FloodCurve(own, "logistic").quantiles([100])[0]
            found["gumbel_q100"] = FloodCurve(own, "gumbel").quantiles([100])[0]
            normal = 10 ** (float(row["log_mean"]) + 2.3263479 * float(row["log_sd"]))
            assert FloodCurve(own, "lognormal").quantiles([100]) == pytest.approx(normal, rel=1e-5)
        assert found == pytest.approx({key: float(row[key]) for key in found}, rel=1e-5)


def test_l_moments_equal_their_definition_over_all_subsamples():
    values = np.sort(np.random.default_rng(1).gamma(2, size=9))
    signs = [(1,), (-1, 1), (1, -2, 1), (-1, 3, -3, 1)]
    first, second, third, fourth = (
        np.mean([np.dot(own, part) for part in itertools.combinations(values, len(own))]) / len(own)
        for own in signs
    )
    assert l_moments(values[::-1]) == pytest.approx(
        [first, second, third / second, fourth / second]
    )


def test_the_l_moment_diagram_passes_through_gumbel_and_the_logistic():
    curves = l_moment_curves()
    assert curves["gumbel"][:, 0] == pytest.approx([0.1699, 0.1504], abs=1e-4)
    assert np.interp(0.1699, *curves["gev"][:, ::-1]) == pytest.approx(0.1504, abs=5e-4)
    assert np.interp(0, *curves["logistic"][:, ::-1]) == pytest.approx(1 / 6, abs=5e-4)


def test_years_of_no_flow_have_a_probability_of_their_own():
    flowing = gumbel_years(20)
    curve = FloodCurve(np.append(flowing, np.zeros(30)))
    assert curve.quantiles([2, 100]) == pytest.approx([0, FloodCurve(flowing).quantiles([40])[0]])


def test_the_lognormal_interval_and_safe_flood_are_those_of_student():
    """For 10 years, t(9) has 2.821 at 99%, and the noncentral t gives the factors 1.442, 4.440."""
    logs = np.random.default_rng(2).normal(4, 0.5, 10)
    found = FloodCurve(np.exp(logs), "lognormal").floods([100])
    factors = (np.log([found.lower, found.upper, found.safe])[:, 0] - logs.mean()) / logs.std(
        ddof=1
    )
    assert factors == pytest.approx([1.442, 4.440, 2.821 * math.sqrt(1.1)], rel=0.06)


@pytest.mark.parametrize("name", DISTRIBUTIONS)
def test_floods_rise_with_the_period_and_scale_with_the_unit(name):
    random = np.random.default_rng(3)
    for count, power in ((5, 1), (12, 3), (40, 0.3), (12, 6)):
        peaks = random.exponential(size=count) ** power
        peaks = np.append(peaks, np.zeros(random.integers(3)))
        found, scaled = (FloodCurve(peaks * unit, name).floods() for unit in (1, 35.3))
        table = np.array([found.lower, found.estimate, found.safe, found.upper])
        assert (np.diff(table) >= 0).all() and (table >= 0).all()
        assert (found.lower <= found.estimate).all() and (found.estimate <= table[2:]).all()
        assert scaled.safe == pytest.approx(35.3 * found.safe)


@pytest.mark.parametrize(
    "call",
    [
        lambda: FloodCurve([1, 2, 3, 4, 0, 0]),
        lambda: FloodCurve([3] * 20),
        lambda: FloodCurve([1, 2, 3, 4, 5, -9]),
        lambda: FloodCurve(gumbel_years(9), "gumble"),
        lambda: FloodCurve(gumbel_years(9)).floods([1, 100]),
        lambda: DurationCurve(np.ones(100)),
    ],
)
def test_impossible_curves_are_refused(call):
    with pytest.raises(KarizError):
        call()


def test_a_trend_is_found_where_there_is_one():
    # 7 of the 10 pairs rise, so S = 4, whose variance is 5 · 4 · 15 / 18.
    expected = 0.4, math.erfc(3 / math.sqrt(2 * 50 / 3))
    assert FloodCurve([2, 1, 4, 5, 3]).trend == pytest.approx(expected)
    steady = gumbel_years(40)
    curves = [FloodCurve(steady), FloodCurve(steady * np.linspace(1, 3, 40))]
    assert with_trends(curves).tolist() == [False, True]


def test_daily_flows_give_the_peaks_of_full_years_and_keep_the_record_flood():
    flows = np.ones(4 * 365)
    flows[[100, 500, 900, 1300]] = 5, 6, 9, 7
    flows[400:480] = flows[800:880] = np.nan
    found = annual_peaks(Records(["A"], FIRST_DAY + np.arange(len(flows)), [flows]))
    assert found.records.values.tolist() == [[5, 9, 7]]
    assert found.from_daily.all()


def test_peaks_of_calendar_years_are_all_kept_though_two_share_a_water_year():
    days = FIRST_DAY + np.array([40, 200, 760, 930, 1500, 1660])  # November, April, and so on
    found = annual_peaks(Records(["A"], days, [[3.0, 1, 4, 1, 5, 9]]))
    assert found.records.values.tolist() == [[3, 1, 4, 1, 5, 9]]
    assert not found.from_daily.any()


def test_events_give_their_yearly_highest_and_months_are_refused():
    warnings, days = [], FIRST_DAY + np.array([10, 90, 250, 400, 480, 620])
    records = Records(["A"], days, [[3.0, 8, 4, 1, 5, 2]])
    assert annual_peaks(records, None, Progress(warn=warnings.append)).records.values.tolist() == [
        [8, 5]
    ]
    assert "several values" in warnings[0]
    with pytest.raises(KarizError, match="Monthly"):
        annual_peaks(Records(["A"], FIRST_DAY + 30.4 * np.arange(99), np.ones((1, 99))))


def network(count=14):
    random = np.random.default_rng(4)
    places, areas = random.uniform(0, 200e3, (count, 2)), np.geomspace(30, 3000, count)
    return places, areas, [disc(x, y, 1e6 * area) for (x, y), area in zip(places, areas)]


def test_a_disc_has_its_area():
    assert polygon_area(disc(5e5, 4e6, 1.5e8)) == pytest.approx(1.5e8)


def test_floods_that_follow_a_power_law_are_recovered():
    _, areas, discs = network()
    rain = np.random.default_rng(5).uniform(200, 900, len(areas))
    curves = [
        FloodCurve(gumbel_years(80) * a**0.7 * r / 500, "gumbel") for a, r in zip(areas, rain)
    ]
    model = RegionalFloods(GaugedRegion(discs, {"rain": rain, "km2": areas}), curves, [10, 100])
    found = model.predict([disc(1e5, 1e5, 100e6)], {"rain": [750.0], "km2": [100.0]})
    truth = (100 + 30 * np.array([2.2504, 4.6001])) * 100**0.7 * 1.5
    assert found.estimate[0] == pytest.approx(truth, rel=0.04)
    assert (found.lower < truth).all() and (truth < found.upper).all()
    assert (found.safe > found.estimate).all()
    assert model.verdict.grade == "good"


def test_a_short_record_counts_for_less():
    """Two gauges lie at the same distance from the target, and the others mirror each other."""
    places = [
        (side * x, y) for x, y in ((10e3, 0), (60e3, 50e3), (70e3, -60e3)) for side in (-1, 1)
    ]
    region = GaugedRegion([disc(x, y, 1e8) for x, y in places])
    years, sizes = (6, 60, 30, 30, 30, 30), (1, 1, 1.3, 1.3, 0.8, 0.8)
    curves = [FloodCurve(size * gumbel_years(count)) for count, size in zip(years, sizes)]
    weights = RegionalFloods(region, curves, [100]).weights([disc(0, 0, 1e8)]).weights[0]
    assert weights[1] > 2 * weights[0] > 0


def test_a_duration_curve_reads_the_sorted_flows():
    curve = DurationCurve(np.append(np.arange(1001.0)[::-1], np.nan))
    assert curve.at([5, 50, 99.5]) == pytest.approx([950, 500, 5])


def test_duration_curves_never_cross_and_run_dry_where_their_neighbours_do():
    places, areas, discs = network(20)
    wetness = places[:, 0] / 200e3
    noise = np.random.default_rng(6).lognormal(0, 0.1, 20)
    days = np.linspace(0, 1, 1000)
    curves = [
        DurationCurve(a * n * np.maximum(days - 0.5 + w, 0))
        for a, w, n in zip(areas, wetness, noise)
    ]
    model = RegionalDurations(GaugedRegion(discs), curves)
    found = model.predict([disc(x, 1e5, 2e8) for x in (20e3, 170e3)])
    for own in (found, model.left_out):
        assert (np.diff([own.lower, own.estimate, own.upper, -own.dry]) <= 1e-12).all()
        assert (own.lower >= 0).all() and (own.lower <= own.estimate).all()
        assert (own.estimate <= own.upper).all()
    assert found.estimate[0, -3] == 0 and found.dry[0, -3] > 0.7 > 0.2 > found.dry[1, -3]
    assert found.estimate[1] == pytest.approx(200 * (1.35 - model.exceedances / 100), rel=0.25)


def test_floods_grow_more_slowly_than_area_where_the_gauges_cannot_tell():
    places = network(8)[0]
    region = GaugedRegion([disc(x, y, 1e9) for x, y in places])
    sizes = np.random.default_rng(7).lognormal(0, 0.01, 8)
    model = RegionalFloods(region, [FloodCurve(s * gumbel_years(40)) for s in sizes], [10])
    small, large = model.predict([disc(1e5, 1e5, area) for area in (1e9 / 16, 1e9)]).estimate
    assert large / small == pytest.approx(8, rel=0.02)
    assert model.validations[0].observed == pytest.approx(np.log(model.observed[:, 0] / 1000))


def test_a_curve_is_not_good_if_its_low_flows_are_a_matter_of_chance():
    places, areas, discs = network(30)
    wetness = np.exp(places[:, 0] / 60e3)
    lows = np.random.default_rng(8).uniform(0.001, 0.3, 30)
    days = np.linspace(0, 100, 1001)
    curves = [
        DurationCurve(area * np.interp(days, [0, 85, 94, 100], [9 * wet, wet, low, low]))
        for area, wet, low in zip(areas, wetness, lows)
    ]
    verdict = RegionalDurations(GaugedRegion(discs), curves).verdict
    assert verdict.grade == "caution" and "Q95" in verdict.reason
