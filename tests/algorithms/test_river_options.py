"""Kriging along a river."""

import numpy as np
import pytest

from harness.app import RunError, run
from support import slow
from support.cases import GAMMA, MODEL
from support.layers import (
    ORIGIN,
    TEMP,
    column,
    coordinates,
    line,
    make_layer,
    point_layer,
)


def test_across_a_hairpin_the_distance_is_by_water():
    river = make_layer(
        [
            line((0, 0), (4950, 0)),
            line((0, 100), (4950, 100), (4950, 0)),
            line((0, 100), (-3000, 100)),
        ],
        id=[1, 2, 3],
    )
    stations = point_layer([(0, -5), (0, 105), (-2000, 900)], z=[1.0, 9.0, 4.0])
    result = run(
        "riverkriging",
        INPUT=stations,
        FIELD="z",
        RIVER=river,
        STEP=1000,
        VARIOGRAM=MODEL,
        OUTPUT=TEMP,
    )
    output, along = result.layer("OUTPUT"), np.column_stack([np.arange(13) * 1000, np.zeros(13)])
    assert column(output, "chainage") == pytest.approx(along[:, 0])
    assert column(output, "estimate") == pytest.approx(
        slow.krige(GAMMA, along[[0, 10, 12]], np.array([1, 9, 4]), along)[0]
    )
    assert coordinates(output)[10] - ORIGIN == pytest.approx([0, 100], abs=1e-3)
    assert result.warned("3 (800 m)")
    stations_after = [
        slow.krige(GAMMA, along[[0, 10, 12, new]], np.zeros(4), along)[1].sum()
        for new in range(1, 10)
    ]
    assert column(output, "benefit")[1:10] == pytest.approx(
        1 - stations_after / column(output, "variance").sum()
    )


def test_a_branching_river_refuses_a_model_that_is_not_valid_on_a_tree(sample):
    with pytest.raises(RunError, match="only the exponential model is valid, not gaussian"):
        run(
            "riverkriging",
            **sample.case("riverkriging", RIVER="@rivers"),
            VARIOGRAM="gaussian(psill=1, range=9000)",
        )
