"""Split simulations, and risk maps worked out by hand."""

import numpy as np
import pytest

from harness.app import RunError, run
from support.layers import (
    TEMP,
    box,
    make_layer,
    make_raster,
    point_layer,
    read_raster,
    values,
)


@pytest.mark.parametrize("name", ["sgs", "sis"])
def test_split_runs_pool_into_the_same_risk_map(sample, tmp_path, name):
    whole = run(
        name,
        **sample.case(name),
        OUTPUT_STACK=tmp_path / "all.tif",
        PROBABILITY_RASTER=tmp_path / "p.tif",
        VARIANCE_RASTER=tmp_path / "v.tif",
    )
    halves = [
        run(
            name,
            **sample.case(name, REALIZATIONS=6),
            FIRST_REALIZATION=n,
            OUTPUT_STACK=tmp_path / f"{n}.tif",
        )["OUTPUT_STACK"]
        for n in (1, 7)
    ]
    np.testing.assert_array_equal(
        np.concatenate([read_raster(half) for half in halves]), read_raster(whole["OUTPUT_STACK"])
    )
    pooled = run(
        "riskmap",
        STACK=halves,
        THRESHOLD=0.5,
        PROBABILITY_RASTER=tmp_path / "p2.tif",
        VARIANCE_RASTER=tmp_path / "v2.tif",
    )
    for output in ("PROBABILITY_RASTER", "VARIANCE_RASTER"):
        np.testing.assert_allclose(
            read_raster(pooled[output]), read_raster(whole[output]), atol=1e-6
        )


def test_a_risk_map_by_hand(tmp_path):
    stack = make_raster(
        tmp_path / "s.tif",
        [[[0.1, 1, 5, np.nan]], [[0.1, 3, 5, np.nan]], [[2, 3, 5, np.nan]], [[0, 3, 0.1, np.nan]]],
        1000,
    )
    inputs = {"STACK": stack, "THRESHOLD": 0.1, "RISK_RASTER": tmp_path / "r.tif"}
    result = run(
        "riskmap",
        **inputs,
        INPUT=point_layer([(0, 0)] * 4, z=[0.1, 0, 7, 8]),
        FIELD="z",
        ZONES=make_layer([box(0, -1000, 2000, 0)], id=[1]),
        OUTPUT_ZONES=TEMP,
        RISK_POLYGONS=TEMP,
        QUANTILES="0.5",
        QUANTILE_RASTER=tmp_path / "q.tif",
    )
    assert result["CUTOFF_USED"] == 0.5
    np.testing.assert_array_equal(read_raster(result["RISK_RASTER"]), [[[1, 0, 0, np.nan]]])
    np.testing.assert_allclose(read_raster(result["QUANTILE_RASTER"]), [[[0.1, 3, 5, np.nan]]])
    assert values(result.layer("RISK_POLYGONS"), "area_km2") == [1]
    assert [
        values(result.layer("OUTPUT_ZONES"), name) for name in ("zone_km2", "risk_pct", "risk_p95")
    ] == [[2], [37.5], [1]]
    np.testing.assert_array_equal(
        read_raster(run("riskmap", **inputs, SIDE=1, CUTOFF=0.8)["RISK_RASTER"]),
        [[[0, 1, 0, np.nan]]],
    )
    with pytest.raises(RunError, match="same grid"):
        run("riskmap", THRESHOLD=1, STACK=[stack, make_raster(tmp_path / "t.tif", [[1, 2]], 1000)])


def test_two_stacks_of_one_name_are_scored_where_both_have_values(tmp_path):
    bands = np.arange(9.0)[:, None, None] * np.ones((1, 5))
    (tmp_path / "other").mkdir()
    result = run(
        "validatesimulation",
        STACK=make_raster(tmp_path / "stack.tif", bands[..., :4], 1000),
        SECOND_STACK=make_raster(tmp_path / "other" / "stack.tif", 2 * bands, 1000),
        INPUT=point_layer([(x, -500) for x in range(500, 5000, 1000)], z=[1, 3, 5, 7, 4]),
        FIELD="z",
    )
    assert (result["U"], result["U2"]) == pytest.approx((7.5, 30))
    assert result.warned("1. stack")
