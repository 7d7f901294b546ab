"""Inputs of a local regression that would give a confident wrong answer."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from kariz.engine import KarizError, Transform
from kariz.engine.regression import GwrSettings, Kernel, LocalRegression, Observations
from kariz.engine.regression.weights import Bandwidths, Events, LocalSums
from kariz.engine.runtime.arrays import tabulate
from support import slow
from support.panels import Panel

POINTS = slow.scatter(1, 80)[0]


def fit(response, **predictors):
    return LocalRegression(Observations(POINTS, None, response, predictors))


def shares(seed, weights):
    return 100 * np.random.default_rng(seed).dirichlet(weights, len(POINTS)).T


@pytest.mark.parametrize("classes", [3, 6])
@pytest.mark.parametrize("whole", [1, 100])
@pytest.mark.parametrize("seed", range(3))
def test_shares_rounded_to_whole_per_cents_are_refused(classes, whole, seed):
    columns = shares(seed, [3] * classes).round() * whole / 100
    assert np.ptp(columns.sum(axis=0)) > 0.009 * whole
    with pytest.raises(KarizError, match=f"add up to {whole} in every row"):
        fit(columns[0] + POINTS[:, 0] / 1e4, **dict(zip("abcdef", columns)))


def test_shares_that_leave_out_only_a_small_class_are_not_called_good():
    farm, urban, forest, _ = shares(0, [4, 4, 4, 0.15])
    response = farm + np.random.default_rng(1).standard_normal(len(farm))
    verdict = fit(response, farm=farm, urban=urban, forest=forest).verdict
    assert verdict.grade == "caution"
    assert "farm, urban, forest" in verdict.reason
    assert fit(response, farm=farm, urban=urban).verdict.grade == "good"


def test_a_response_of_two_values_is_not_called_good():
    x = np.random.default_rng(2).standard_normal(len(POINTS))
    verdict = fit(x > 0, x=x).verdict
    assert verdict.grade == "caution"
    assert "only two values" in verdict.reason


def test_a_mistyped_method_is_refused_and_a_right_name_is_read():
    for make in (
        lambda: Kernel("bisqare"),
        lambda: GwrSettings(kernel="bisqare"),
        lambda: GwrSettings(criterion="aic"),
        lambda: GwrSettings(transform="ln"),
    ):
        with pytest.raises(KarizError, match="must be one of"):
            make()
    settings = GwrSettings(kernel="bisquare", transform="log")
    assert (settings.kernel, settings.transform) == (Kernel("bisquare"), Transform.LOG)


def test_a_table_too_large_for_32_bit_integers_is_refused():
    side = np.int32(65_536)  # its square wraps round to 0
    with pytest.raises(KarizError, match="over the limit"):
        tabulate(np.zeros(1, np.int32), np.zeros(1, np.int32), np.ones(1), (side, side))


def test_standard_errors_follow_each_stations_own_scatter():
    """Where a station's fit rests on its own rows, Var β is its error variance over Σx²."""
    panel = Panel(5, stations=10, times=90)
    x = panel.field()
    noise = np.repeat([1.0, 4.0], 5)[:, None] * panel.field()
    found = LocalRegression(panel.rows(x + noise, x=x), GwrSettings(spatial=1.0, temporal=1e6))
    own = noise.var(axis=1, ddof=1)
    shrunk = (89 * own + 12 * own.mean()) / 101  # the variance of all counts as 12 more rows
    exact = np.sqrt(shrunk * np.mean(own / shrunk) / (90 * x.var(axis=1)))
    assert found.robust_errors[::90, 1] == pytest.approx(exact, rel=0.05)


def test_single_precision_sums_of_a_large_panel_keep_five_digits():
    panel = Panel(6, stations=200, times=200)
    order = np.random.default_rng(0).permutation(40_000)
    table = 1 + panel.field()
    rows = panel.rows(table).take(order)
    events = Events.of(rows.points, rows.times)
    found = LocalSums(events, events, Kernel(), rough=True)(
        rows.response[:, None], Bandwidths(9e3, 5)
    )
    in_space = np.exp(-((cdist(panel.places, panel.places) / 9e3) ** 2))
    in_time = np.exp(-(((panel.years[:, None] - panel.years) / 5) ** 2))
    assert found.dtype == np.float32
    assert found[:, 0] == pytest.approx((in_space @ table @ in_time).ravel()[order], rel=1e-5)
