"""Tributaries that stop short of their main stem, or cross it."""

import numpy as np
import pytest

from harness.app import run
from support.layers import ORIGIN, TEMP, column, line, make_layer, point_layer

STATIONS = [(-8000, 8000), (-4000, 4000), (8000, 8000), (4000, 4000), (0, -3000), (0, -8000)]


def kriged(mouth, **options):
    """A stem from the north-west, and a tributary from the north-east that ends at `mouth`."""
    stem = line((-10_000, 10_000), (0, 0), (0, -10_000))
    return run(
        "riverkriging",
        INPUT=point_layer(STATIONS, z=[10.0, 11.0, 30.0, 31.0, 20.0, 21.0]),
        FIELD="z",
        RIVER=make_layer([stem, line((10_000, 10_000), mouth)], id=[1, 2]),
        TARGETS=point_layer([(0, -1000)], id=[1]),
        VARIOGRAM="tailup(psill=50, scale=30000)",
        OUTPUT=TEMP,
        **options,
    )


@pytest.mark.parametrize("gap", [50, 700])
def test_a_tributary_that_stops_short_is_named_and_the_advice_joins_it(gap):
    mouth = np.array([gap, gap]) / np.sqrt(2) * 0.9999
    apart = kriged(mouth)
    assert apart.warned(f"within {gap} m", f"{ORIGIN[0] + mouth[0]:.0f}", f"to {gap} or more")
    assert apart["VERDICT"] != "good"
    joined, whole = kriged(mouth, JOIN_DISTANCE=gap), kriged((0, 0))
    assert not joined.warned("separate")
    assert not whole.warned("separate")
    estimates = [column(result.layer("OUTPUT"), "estimate")[0] for result in (joined, whole, apart)]
    assert estimates[0] == pytest.approx(estimates[1], rel=1e-3)
    assert abs(estimates[2] - estimates[1]) > 0.3


def test_a_tributary_that_crosses_its_stem_is_named():
    # The line from (10000, 10000) to (-5000, -8000) meets x = 0 at y = -2000.
    assert kriged((-5000, -8000)).warned("cross at", f"{ORIGIN[0]:.0f}, {ORIGIN[1] - 2000:.0f}")


def test_a_river_that_is_plainly_separate_raises_no_doubt():
    assert not kriged((3000, 3000)).warned("separate")
