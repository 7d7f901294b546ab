"""What the catchment algorithms' options do."""

import numpy as np
import pytest

from harness.app import run
from support.cases import MODEL
from support.layers import (
    TEMP,
    box,
    column,
    copied,
    geometries,
    make_layer,
    point_layer,
    values,
)


def test_totals_are_specific_flows_times_area(sample):
    case = sample.case("topkriging", VARIOGRAM="exponential(psill=10, scale=20000)", OUTPUT=TEMP)
    specific = run("topkriging", **case).layer("OUTPUT")
    gauged = copied(
        case["INPUT"], total=column(case["INPUT"], "q_lskm2") * column(case["INPUT"], "area_km2")
    )
    totals = run("topkriging", **{**case, "INPUT": gauged, "FIELD": "total"}, PER_AREA=True).layer(
        "OUTPUT"
    )
    for name, power in (("estimate", 1), ("variance", 2), ("upper95", 1)):
        assert column(totals, name) == pytest.approx(
            column(specific, name) * column(specific, "area_km2") ** power, rel=1e-5
        )


def test_topkriging_finds_the_truth_of_the_sample_basin(sample):
    output = run(
        "topkriging", **sample.case("topkriging"), TRANSFORM=1, ERROR_FIELD="err_var", OUTPUT=TEMP
    ).layer("OUTPUT")
    truth = column(output, "true_lskm2")
    assert np.corrcoef(truth, column(output, "estimate"))[0, 1] > 0.6
    assert (
        np.mean((column(output, "lower95") <= truth) & (truth <= column(output, "upper95"))) > 0.85
    )


def test_the_weights_table_gives_the_estimates_and_the_model_pastes_back(sample):
    case = sample.case(
        "topkriging",
        NEIGHBORS=8,
        WEIGHT_LIMIT=1.2,
        AVERAGE_MODELS=False,
        ID_FIELD="gauge",
        TARGET_ID_FIELD="id",
        OUTPUT=TEMP,
    )
    result = run("topkriging", **case, WEIGHTS=TEMP)
    table, flows = (
        result.layer("WEIGHTS"),
        dict(zip(values(case["INPUT"], "gauge"), values(case["INPUT"], "q_lskm2"))),
    )
    weights, estimate = (
        column(table, "weight").reshape(-1, 8),
        column(result.layer("OUTPUT"), "estimate"),
    )
    assert (weights * np.reshape([flows[gauge] for gauge in values(table, "gauge")], (-1, 8))).sum(
        axis=1
    ) == pytest.approx(estimate)
    assert np.abs(weights).sum(axis=1).max() == pytest.approx(1.2, abs=1e-4)
    assert column(
        run("topkriging", **case, VARIOGRAM=result["MODEL"]).layer("OUTPUT"), "estimate"
    ) == pytest.approx(estimate, rel=1e-5)


@pytest.mark.parametrize("key", [None, "id"])
def test_a_reach_gets_the_estimate_of_its_catchment(sample, key):
    result = run(
        "topkriging",
        **sample.case("topkriging", TARGETS="@catchments"),
        RIVER_KEY_FIELD=key,
        OUTPUT=TEMP,
        OUTPUT_RIVERS=TEMP,
    )
    long_enough = np.array([reach.length() > 750 for reach in geometries(sample["rivers"])]) | bool(
        key
    )
    on_rivers, in_catchments = (
        column(result.layer(name), "estimate") for name in ("OUTPUT_RIVERS", "OUTPUT")
    )
    assert np.array_equal(on_rivers[long_enough], in_catchments[long_enough])


def test_sub_catchments_that_were_never_nested_are_noticed(sample):
    parts = copied(sample["subcatchments"], rows=range(40), q=np.arange(40.0))
    assert run("topkriging", INPUT=parts, FIELD="q", TARGETS=parts, VARIOGRAM=MODEL).warned(
        "Nest catchments"
    )
    assert not run("topkriging", **sample.case("topkriging")).warned("Nest catchments")


def test_nesting():
    parts = make_layer(
        [box(1000 * n, 0, 1000 * n + 1000, 1000) for n in range(4)],
        id=[11, 12, 13, 14],
        down=[12, 13, None, 13],
    )
    inputs = {"INPUT": parts, "ID_FIELD": "id", "DOWNSTREAM_FIELD": "down", "OUTPUT": TEMP}
    whole = run("nestcatchments", **inputs).layer("OUTPUT")
    assert (
        [own.area() / 1e6 for own in geometries(whole)] == values(whole, "up_km2") == [1, 2, 4, 1]
    )
    result = run(
        "nestcatchments",
        **inputs,
        GAUGES=point_layer([(1500, 500), (1500, 1500)], gauge=["in", "out"]),
    )
    assert (
        values(result.layer("OUTPUT"), "gauge"),
        values(result.layer("OUTPUT"), "up_count"),
    ) == (["in"], [2])
    assert result.warned("out.")


def test_a_long_series_equals_the_wide_one(sample):
    wide, gauges = sample["short_flows.csv"], [f"G{number:02d}" for number in range(1, 46)]
    long = make_layer(
        None,
        date=values(wide, "date") * 45,
        id=np.repeat(gauges, 399),
        q=[v or None for g in gauges for v in values(wide, g)],
    )
    layout = {"SERIES": long, "GAUGE_FIELD": "id", "VALUE_FIELD": "q"}
    indices = [
        run("flowindices", **own, EXCEEDANCES="50", OUTPUT=TEMP).layer("OUTPUT")
        for own in ({"SERIES": wide}, layout)
    ]
    assert values(indices[0], "p50") == values(indices[1], "p50")
    case = sample.case("topkrigingseries", OUTPUT=TEMP)
    by_column, by_row = (
        run("topkrigingseries", **case).layer("OUTPUT"),
        run("topkrigingseries", **{**case, **layout}, LAYOUT=1).layer("OUTPUT"),
    )
    assert column(by_row, "estimate")[:399] == pytest.approx(
        column(by_column, values(by_row, "target")[0])
    )


@pytest.mark.parametrize("name", ["topkriging", "regionalize"])
def test_the_area_is_a_descriptor_that_needs_no_field(sample, name):
    case = sample.case(name, COVARIATES=None, TARGETS="@few_targets", OUTPUT=TEMP)
    noise = 1e-4 * np.random.default_rng(0).standard_normal(len(column(case["INPUT"], "area_km2")))
    flows = 2 + np.log10(column(case["INPUT"], "area_km2")) + noise
    case.update(INPUT=copied(case["INPUT"], q_lskm2=flows), AREA_COVARIATE=True)
    found = run(name, **case).layer("OUTPUT")
    assert column(found, "estimate") == pytest.approx(
        2 + np.log10(column(found, "area_km2")), abs=0.01
    )
