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


def confluence():
    """Two brooks that meet, the left with three times the area; the right one is drawn upwards."""
    lines = [line((-900, 900), (0, 0)), line((0, 0), (900, 900)), line((0, 0), (0, -900))]
    return {
        "INPUT": point_layer([(-500, 500), (500, 500), (800, 800)], z=[10.0, 20, 20], a=[1, 2, 4]),
        "FIELD": "z",
        "RIVER": make_layer(lines, km2=[30.0, 10, 40]),
        "WEIGHT_FIELD": "km2",
        "VARIOGRAM": "nugget(0.01) + tailup(psill=1, scale=5000)",
    }


def test_waters_mix_below_a_confluence_by_the_weight_field():
    result = run("riverkriging", **confluence(), TARGETS=point_layer([(3, -500)]), OUTPUT=TEMP)
    to_confluence = np.sqrt(2) * np.array([500, 500, 800])
    among = 0.01 * np.eye(3) + np.eye(3)
    among[1, 2] = among[2, 1] = np.exp(-(to_confluence[2] - to_confluence[1]) / 5000)
    cross = np.sqrt([0.75, 0.25, 0.25]) * np.exp(-(to_confluence + 500) / 5000)
    system = np.block([[among, np.ones((3, 1))], [np.ones((1, 3)), np.zeros((1, 1))]])
    weights = np.linalg.solve(system, np.append(cross, 1))[:3]
    assert column(result.layer("OUTPUT"), "estimate") == pytest.approx([weights @ [10, 20, 20]])


def test_the_reaches_are_drawn_whole(tmp_path):
    result = run("riverkriging", **confluence(), OUTPUT_RIVERS=TEMP, REPORT=tmp_path / "r.html")
    reaches = result.layer("OUTPUT_RIVERS")
    length = sum(feature.geometry().length() for feature in reaches.getFeatures())
    assert length == pytest.approx(900 * (1 + 2 * np.sqrt(2)))
    assert np.isfinite(column(reaches, "estimate")).all()
    assert "taken from the weight field" in (tmp_path / "r.html").read_text()


def test_a_covariate_that_the_river_lacks_needs_targets():
    with pytest.raises(RunError, match="lines lack “a”"):
        run("riverkriging", **confluence(), COVARIATES=["a"], OUTPUT=TEMP)
