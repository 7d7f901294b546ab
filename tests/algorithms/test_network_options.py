"""What the rain-gauge algorithms' options do."""

import numpy as np
import pytest

from harness.app import run
from support import slow
from support.cases import GAMMA, MODEL
from support.layers import (
    TEMP,
    box,
    column,
    copied,
    geometries,
    make_layer,
    make_raster,
    point_layer,
    values,
)


def test_short_rain_records_are_dropped_by_name(sample):
    case = sample.case("rainfallvariogram")
    gaps = {field: [None, *values(case["INPUT"], field)[1:]] for field in case["FIELDS"][5:]}
    assert run("rainfallvariogram", **{**case, "INPUT": copied(case["INPUT"], **gaps)}).warned(
        "under 10 years", "R01"
    )


def test_ap_by_zone_by_alpha_and_by_importance(tmp_path):
    gauges, cells = (
        np.array([(2000.0, 2100), (3000, 7100), (-500, 5100)]),
        slow.box_points(0, 0, 10_000, 10_000, 500),
    )
    probability, west = slow.acceptance(GAMMA, 1.1, gauges, cells), cells[:, 0] < 5000
    inputs = {
        "INPUT": point_layer(gauges),
        "BOUNDARY": make_layer([box(0, 0, 10_000, 10_000)], id=[1]),
        "CELL_SIZE": 500,
        "VARIOGRAM": MODEL,
        "ALPHA": 0.7,
    }
    result = run(
        "evaluategauges",
        **inputs,
        ZONES=make_layer([box(0, 0, 5000, 10_000)], id=[1]),
        OUTPUT_ZONES=TEMP,
        SHORTFALL=TEMP,
        CURVE=TEMP,
    )
    assert result["AP"] == pytest.approx(100 * np.mean(probability >= 0.7))
    assert column(result.layer("SHORTFALL"), "area_km2").sum() == pytest.approx(100 - result["AP"])
    assert column(result.layer("CURVE"), "ap")[30] == pytest.approx(
        100 * np.mean(probability >= 0.8)
    )
    weighted = run(
        "evaluategauges",
        **inputs,
        IMPORTANCE=make_raster(tmp_path / "w.tif", [[3.0, np.nan]] * 2, 5000, (0, 10_000)),
    )
    assert [weighted["AP"], *column(result.layer("OUTPUT_ZONES"), "ap")] == pytest.approx(
        [100 * np.mean(probability[west] >= 0.7)] * 2
    )


def test_a_redesign_respects_its_constraints(sample):
    case = sample.case("optimizegauges", OUTPUT=TEMP, REMOVED=TEMP, MOVES=TEMP)
    forbidden = copied(sample["few_targets"])
    marked = copied(case["INPUT"], stay=["yes", "بله", "no", *[None] * 30])
    result = run(
        "optimizegauges", **{**case, "INPUT": marked}, KEEP_FIELD="stay", FORBIDDEN=forbidden
    )
    final = result.layer("OUTPUT")
    actions = dict(zip(values(final, "gauge"), values(final, "action")))
    assert actions["R01"] == actions["R02"] == "keep"
    new = [
        site for site, action in zip(geometries(final), values(final, "action")) if action != "keep"
    ]
    assert new
    assert not any(area.contains(site) for area in geometries(forbidden) for site in new)
    assert sorted([*filter(None, actions), *values(result.layer("REMOVED"), "gauge")]) == values(
        marked, "gauge"
    )
    assert result.layer("MOVES").featureCount() == list(actions.values()).count("move")
    assert np.all(np.diff(column(final, "benefit")) <= 0)


def test_the_ways_to_start_and_a_target_out_of_reach(sample):
    case = sample.case("optimizegauges", OUTPUT=TEMP)
    assert (
        values(run("optimizegauges", **case, START=1).layer("OUTPUT"), "action").count("keep") == 33
    )
    for fresh in ({"START": 2}, {"INPUT": None}):
        assert set(
            values(run("optimizegauges", **{**case, **fresh}).layer("OUTPUT"), "action")
        ) == {"add"}
    assert run("optimizegauges", **case, CANDIDATES=copied(sample["soil"], rows=range(2))).warned(
        "cannot be reached"
    )
    assert run(
        "optimizegauges", **{**case, "VARIOGRAM": "nugget(0.8) + spherical(psill=0.2, range=9000)"}
    ).warned("cannot be reached")
