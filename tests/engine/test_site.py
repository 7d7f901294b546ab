"""A site's mean flow, curve, low flows and series agree with each other, and with known rivers."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kariz.engine.frequency import EXCEEDANCES
from kariz.engine.geometry.polygons import rectangle
from kariz.engine.records import Records
from kariz.engine.site import site_flows
from kariz.engine.site.consistency import reconcile
from kariz.engine.site.quantities import judge_errors, judge_sizes

PERCENTS = np.array(EXCEEDANCES)


@given(st.integers(0, 999), st.floats(0.1, 10), st.floats(0.1, 10), st.floats(0, 0.9))
def test_a_reconciled_series_has_the_mean_and_keeps_its_order(seed, level, mean, dry):
    rng = np.random.default_rng(seed)
    series = rng.lognormal(size=400) * (rng.random(400) > dry)
    series[::17] = np.nan
    found = reconcile(series, PERCENTS, level * np.exp(-PERCENTS / 30), mean)
    known = np.isfinite(series)
    assert (np.isfinite(found) == known).all()
    assert found[known].mean() == pytest.approx(mean)
    assert (np.diff(found[known][np.argsort(series[known], kind="stable")]) >= 0).all()
    assert found[known].min() >= 0


def test_a_reconciled_series_takes_its_low_flows_from_the_curve():
    series = np.random.default_rng(0).lognormal(size=20_000)
    curve = np.where(PERCENTS < 90, 0.5 * np.quantile(series, 1 - PERCENTS / 100), 0.0)
    found = np.quantile(reconcile(series, PERCENTS, curve, series.mean()), 1 - PERCENTS / 100)
    assert found[PERCENTS >= 60] == pytest.approx(curve[PERCENTS >= 60], abs=1e-3)


@pytest.fixture(scope="module")
def alike():
    """Ten rivers with one hydrograph per km² but for 2% of noise, and a site of 50 km²."""
    rng = np.random.default_rng(1)
    days = np.arange(18536, 18536 + 12 * 365)
    years = np.interp(days, days[::365], rng.normal(0, 0.3, 12))
    specific = 0.01 * np.exp(np.sin(days / 58.13) + years + 0.2 * rng.normal(size=len(days)))
    sides = np.linspace(5000, 14_000, 10)
    gauged = [rectangle(20_000 * n, 0, 20_000 * n + side, side) for n, side in enumerate(sides)]
    flows = specific * (sides**2 / 1e6 * rng.normal(1, 0.02, 10))[:, None]
    flows[:5, :1500] = np.nan  # half of the gauges miss the same four years
    records = Records(list("ABCDEFGHIJ"), days, flows)
    return 50 * specific, site_flows(gauged, records, [rectangle(45e3, 20e3, 50e3, 30e3)])


def test_a_site_among_like_rivers_gets_their_flows(alike):
    truth, found = alike
    assert found.mean.flows[0, 0, 0] == pytest.approx(truth.mean(), rel=0.02)
    assert found.curve.flows[0, 0] == pytest.approx(
        np.quantile(truth, 1 - PERCENTS / 100), rel=0.08
    )
    assert found.daily.flows[0, 0] == pytest.approx(truth, rel=0.12)
    weekly = np.convolve(truth, np.ones(7) / 7, "valid")
    minima = [weekly[start : start + 365].min() for start in range(330, len(weekly) - 365, 365)]
    assert found.low.flows[0, 0, 0] == pytest.approx(np.mean(minima), rel=0.1)
    assert [quantity.verdicts[0].grade for quantity in (found.mean, found.low)] == ["good"] * 2


def test_the_quantities_of_a_site_agree(alike):
    found = alike[1]
    series = found.daily.flows[0, 0]
    assert series.mean() == pytest.approx(found.mean.flows[0, 0, 0])
    assert found.curve.flows[0, 0] == pytest.approx(np.quantile(series, 1 - PERCENTS / 100))
    assert found.regime.flows[0, 0].mean() == pytest.approx(series.mean(), rel=0.01)
    assert found.low.flows[0, 0, 1] < found.low.flows[0, 0, 0] < found.at(50.0)[0, 0]
    for quantity in (found.mean, found.regime, found.curve, found.low, found.daily):
        estimate, lower, upper = quantity.flows
        assert ((lower >= 0) & (lower <= estimate) & (estimate <= upper)).all()


@pytest.mark.parametrize(
    ("factor", "coverage", "grade"),
    [(1.2, 0.95, "good"), (1.2, 0.7, "caution"), (1.6, 0.95, "caution"), (0.4, 0.95, "poor")],
)
def test_a_verdict_follows_the_errors_at_the_gauges(factor, coverage, grade):
    observed = np.arange(1.0, 13.0)
    assert judge_errors(observed, factor * observed, 0.0, coverage).grade == grade


def test_a_site_far_outside_the_gauged_sizes_is_doubted():
    doubts = judge_sizes(np.array([5.0, 40.0, 2000.0, 4000.0]), np.array([100.0, 1000.0]))
    assert [doubt is not None for doubt in doubts] == [True, False, False, True]
