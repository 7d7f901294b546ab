"""The Shapiro–Wilk test, against SciPy's."""

import numpy as np
import pytest
from scipy import stats

from kariz.engine.statistics.normality import shapiro_wilk_p


@pytest.mark.parametrize("count", [3, 4, 5, 6, 11, 12, 40, 400])
def test_the_p_value_is_that_of_scipy(count):
    for skew in (0.01, 0.3, 1):
        values = np.exp(skew * np.random.default_rng(count).standard_normal(count))
        expected = stats.shapiro(values - values.mean())[1]  # it works in single precision
        assert shapiro_wilk_p(values) == pytest.approx(expected, rel=0.01)
