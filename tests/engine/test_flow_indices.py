"""Flow indices and water years."""

import datetime

import numpy as np
import pytest
from scipy import stats

from kariz.engine.catchments import (
    WaterYear,
    flow_indices,
)
from kariz.engine.records.indices import frequency_factor, ten_year_low


def summed_factor(probability, skew):
    """A quantile of Pearson III, by summing its density on a fine grid."""
    shape, z = 4 / skew**2, np.linspace(-30, 30, 1_200_001)
    gamma = shape + 2 * z / skew
    logs = np.where(gamma > 0, (shape - 1) * np.log(np.abs(gamma) + 1e-300) - gamma, -np.inf)
    density = np.exp(logs - logs.max())
    return np.interp(probability, (np.cumsum(density) - density / 2) / density.sum(), z)


@pytest.mark.parametrize("skew", [-1.5, -0.4, 0.01, 0.4, 1.5])
def test_the_frequency_factor_is_the_quantile_of_the_density(skew):
    assert frequency_factor(0.1, skew) == pytest.approx(summed_factor(0.1, skew), abs=1e-4)


def test_a_skew_of_two_is_the_exponential_distribution():
    assert frequency_factor(0.1, 2) == pytest.approx(-np.log(0.9) - 1)
    assert frequency_factor(0.1, -2) == pytest.approx(1 + np.log(0.1))


def test_indices_equal_plain_loops():
    dates = [datetime.date(2000, 10, 1) + datetime.timedelta(day) for day in range(4383)]
    flows = np.exp(
        np.convolve(np.random.default_rng(1).standard_normal(4402), np.ones(20) / 6, "valid")
    )
    flows[400:500] = np.nan
    by_year = {}
    for date, flow in zip(dates, flows):
        by_year.setdefault(date.year - (date.month < 10), []).append(flow)
    full = [own for own in by_year.values() if not np.isnan(own).any()]
    minima = np.array([min(sum(own[i : i + 7]) / 7 for i in range(len(own) - 6)) for own in full])
    logs = np.log(minima)
    days = np.array([(date - datetime.date(1970, 1, 1)).days for date in dates])
    found = flow_indices(flows, WaterYear().of(days), {"q95": 0.95})
    assert (found.days, found.full_years) == (4283, 11)
    assert {name: value for name, (value, _) in found.values.items()} == pytest.approx(
        {
            "qmean": np.nanmean(flows),
            "q95": np.nanpercentile(flows, 5),
            "q7": minima.mean(),
            "q7_10": np.exp(
                logs.mean() + logs.std(ddof=1) * summed_factor(0.1, stats.skew(logs, bias=False))
            ),
            "qmax": np.mean([max(own) for own in full]),
        }
    )
    assert found.values["q7"][1] == pytest.approx(minima.var(ddof=1) / 11)


def test_the_variance_of_the_mean_flow_is_that_of_the_annual_means():
    annual = np.array([3.0, 5, 4, 9])
    found = flow_indices(np.repeat(annual, 365), np.repeat(np.arange(4), 365), {})
    assert found.values["qmean"] == pytest.approx((annual.mean(), annual.var(ddof=1) / 4))
    assert np.isnan(found.values["q7_10"][0])


def test_dry_years_are_a_probability_of_their_own():
    flowing = np.exp(stats.norm.ppf((np.arange(38) + 0.5) / 38))
    expected = np.exp(stats.norm.ppf(0.05 / 0.95) * np.log(flowing).std(ddof=1))
    assert ten_year_low(np.append(flowing, [0, 0])) == pytest.approx(expected)
    assert ten_year_low(np.append(flowing[:18], [0, 0])) == 0


def test_the_jalali_water_year_starts_on_1_mehr():
    first = (datetime.date(2019, 9, 23) - datetime.date(1970, 1, 1)).days
    assert WaterYear(7, jalali=True).of(np.array([first - 1, first])).tolist() == [1397, 1398]
