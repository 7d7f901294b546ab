"""Flow series: travel time, dry spells, volume, and how often the band holds."""

import numpy as np
import pytest

from kariz.engine.geometry.polygons import rectangle
from kariz.engine.series import krige_series
from kariz.engine.variogram import parse_model

MODEL = parse_model("exponential(psill=1, scale=60000)")


def squares(corners, areas):
    sides = np.sqrt(areas) * 1000
    return [rectangle(x, y, x + side, y + side) for (x, y), side in zip(corners, sides)]


def log_normal_flows(rng, corners, times):
    """Flows whose logarithms have `MODEL`'s correlation, half of it lasting and half daily."""
    lags = np.hypot(*(corners[:, None] - corners).T)
    factor = np.linalg.cholesky(np.exp(-lags / 60_000) + 1e-9 * np.eye(len(lags)))
    noise = rng.normal(size=(len(lags), 1)) + rng.normal(size=(len(lags), times))
    return np.exp(0.4 * factor @ noise + np.sin(np.arange(times) / 58))


def test_a_flood_arrives_at_a_target_after_its_own_travel_time():
    areas = np.array([2.0, 10, 30, 100, 300, 1000, 3000, 600])
    corners = np.column_stack([np.arange(8) * 60_000.0, np.zeros(8)])
    hours = np.arange(400.0)
    delays = 2 * areas[:, None] ** 0.35
    flows = 0.1 + sum(np.exp(-(((hours - peak - delays) / 5) ** 2)) for peak in (60, 200, 310))
    shapes = squares(corners, areas)
    timed, plain = (
        krige_series(shapes[:-1], flows[:-1], shapes[-1:], MODEL, times=times)
        for times in (hours / 24, None)
    )
    assert timed.method.lag == 2
    assert timed.estimates[0, :130].argmax() == pytest.approx(60 + delays[-1, 0], abs=1)
    assert np.abs(timed.estimates - flows[-1]).max() < 0.15
    assert np.abs(plain.estimates - flows[-1]).max() > 0.4


def test_no_travel_time_is_used_where_the_gauges_rise_together():
    rng = np.random.default_rng(1)
    corners, areas = rng.uniform(0, 200_000, (8, 2)), np.geomspace(2, 2000, 8)
    flows = np.exp(rng.normal(size=300) + rng.normal(0, 0.1, (8, 300)))
    assert not krige_series(
        squares(corners, areas), flows, [], times=np.arange(300) / 24
    ).method.lag


def test_a_river_among_dry_ones_is_dry():
    corners = np.array([(0, 0), (20, 0), (0, 20), (20, 20), (150, 10), (170, 0), (30, 10)]) * 1e3
    flows = np.exp(np.random.default_rng(2).normal(size=(6, 100)))
    flows[:4, 50:] = 0
    shapes = squares(corners, np.full(7, 25.0))
    kept, plain = (
        krige_series(shapes[:6], flows, shapes[6:], MODEL, times=times).estimates[0]
        for times in (np.arange(100), None)
    )
    assert (kept[:50] > 0).all()
    assert not kept[50:].any()
    assert (plain[50:] > 0).mean() > 0.9


def test_volume_is_kept_at_the_gauges_and_in_a_union_of_them():
    rng = np.random.default_rng(3)
    corners = np.vstack([[(0, 0), (5000, 0)], rng.uniform(10_000, 200_000, (10, 2))])
    flows = rng.gamma(2, size=200) * np.exp(rng.normal(0, 1, (12, 200)))  # with local floods
    gauges, union = squares(corners, np.full(12, 25.0)), [rectangle(0, 0, 10_000, 5000)]
    refined, plain = (
        krige_series(gauges, flows, union, MODEL, times=times) for times in (np.arange(200), None)
    )
    assert refined.method.square_roots
    assert refined.left_out.sum() == pytest.approx(plain.left_out.sum(), rel=0.002)
    assert refined.estimates[0] == pytest.approx(flows[:2].mean(axis=0), rel=0.01)


def test_the_bands_hold_at_catchments_that_the_fit_never_saw():
    held, widths = [], []
    for seed in range(12):
        rng = np.random.default_rng(seed)
        corners = rng.uniform(0, 150_000, (30, 2))
        flows, days = log_normal_flows(rng, corners, 365), np.arange(365)
        gappy = np.where(rng.random((10, 365)) < 0.1, np.nan, flows[:10])
        shapes = squares(corners, np.ones(30))
        found = krige_series(shapes[:10], gappy, shapes[10:], MODEL, times=days)
        lower, upper = found.interval()
        regime, truth = found.regime(days, jalali=False), flows[10:]
        january = truth[:, :31].mean(axis=1)
        assert regime.estimate[:, 0] == pytest.approx(found.estimates[:, :31].mean(axis=1))
        assert ((lower >= 0) & (lower <= found.estimates) & (found.estimates <= upper)).all()
        inside = (regime.lower[:, 0] <= january) & (january <= regime.upper[:, 0])
        held.append([((lower <= truth) & (truth <= upper)).mean(), inside.mean()])
        widths.append(np.median(upper / found.estimates))
    assert np.mean(held, axis=0) == pytest.approx([0.95, 0.95], abs=0.035)
    assert np.median(widths) < 3


def test_values_that_can_be_negative_get_a_symmetric_band():
    rng = np.random.default_rng(5)
    shapes = squares(rng.uniform(0, 100_000, (7, 2)), np.full(7, 9.0))
    found = krige_series(
        shapes[:6], rng.normal(size=(6, 40)), shapes[6:], MODEL, times=np.arange(40)
    )
    lower, upper = found.interval()
    assert not found.method.square_roots
    assert (lower + upper) / 2 == pytest.approx(found.estimates)
    assert (upper > lower).all()
