"""What each algorithm's options do, on small cases whose answers can be worked out."""

import numpy as np
import pytest
from osgeo import gdal

from harness.app import RunError, run
from kariz.engine.variogram import load_model, parse_model
from support import slow
from support.layers import (
    ORIGIN,
    TEMP,
    box,
    column,
    coordinates,
    copied,
    geometries,
    line,
    make_layer,
    make_raster,
    point_layer,
    read_raster,
    reprojected,
    values,
)

MODEL = "nugget(0.1) + exponential(psill=1, scale=2000)"
GAMMA = slow.exponential(1, 2000, 0.1)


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


def test_the_raster_is_clipped_and_named(tmp_path):
    points, observed = slow.scatter(1, 30)
    ring = (
        "Polygon((" + box(0, 0, 9500, 8000)[9:-2] + "),(" + box(2000, 2000, 4000, 4000)[9:-2] + "))"
    )
    result = run(
        "kriging",
        INPUT=point_layer(points, z=observed),
        FIELD="z",
        VARIOGRAM=MODEL,
        BOUNDARY=make_layer([ring], id=[1]),
        CELL_SIZE=1000,
        LOWER_BOUND=0,
        OUTPUT_RASTER=tmp_path / "k.tif",
    )
    bands, dataset = read_raster(result["OUTPUT_RASTER"]), gdal.Open(result["OUTPUT_RASTER"])
    assert dataset.GetGeoTransform() == (ORIGIN[0], 1000, 0, ORIGIN[1] + 8000, 0, -1000)
    assert [dataset.GetRasterBand(band).GetDescription() for band in (1, 2)] == [
        "estimate",
        "variance",
    ]
    assert np.isnan(bands[:, 4:6, 2:4]).all()
    estimate, variance = slow.krige(
        GAMMA, points, observed, slow.box_points(0, 7000, 9000, 8000, 1000)
    )
    assert bands[:, 0, :9] == pytest.approx(np.array([np.maximum(estimate, 0), variance]), abs=1e-6)
    assert np.nanmin(bands[0]) == 0


def test_a_raster_covariate_is_an_external_drift(tmp_path):
    dem = np.random.default_rng(0).random((10, 10)) * 100
    points = slow.scatter(2, 25)[0]
    heights = dem[9 - (points[:, 1] // 1000).astype(int), (points[:, 0] // 1000).astype(int)]
    path, targets = (
        make_raster(tmp_path / "dem.tif", dem, 1000, (0, 10_000)),
        make_layer([box(0, 8000, 2000, 10_000)], id=[1]),
    )
    inputs = {
        "INPUT": point_layer(points, z=5 + 2 * heights),
        "FIELD": "z",
        "VARIOGRAM": MODEL,
        "COVARIATE_RASTERS": [path],
    }
    result = run(
        "kriging",
        **inputs,
        EXTENT="500000,510000,4000000,4010000",
        CELL_SIZE=1000,
        TARGETS=targets,
        OUTPUT=TEMP,
        OUTPUT_RASTER=tmp_path / "k.tif",
    )
    assert read_raster(result["OUTPUT_RASTER"])[0] == pytest.approx(5 + 2 * dem, rel=1e-5)
    assert column(result.layer("OUTPUT"), "estimate") == pytest.approx(
        5 + 2 * dem[:2, :2].mean(), rel=1e-5
    )


@pytest.mark.parametrize(("transform", "neighbors"), [(0, 0), (1, 0), (0, 12)])
def test_a_polygon_gets_the_mean_of_its_points_with_less_variance(transform, neighbors):
    points, observed = slow.scatter(3, 30)
    inputs = {
        "INPUT": point_layer(points, z=observed + 2),
        "FIELD": "z",
        "VARIOGRAM": MODEL,
        "TRANSFORM": transform,
        "OUTPUT": TEMP,
    }
    inside = run(
        "kriging", **inputs, TARGETS=point_layer(slow.box_points(1000, 1000, 7000, 5000, 100))
    ).layer("OUTPUT")
    block = run(
        "kriging",
        **inputs,
        NEIGHBORS=neighbors,
        TARGETS=make_layer([box(1000, 1000, 7000, 5000)], id=[1]),
    ).layer("OUTPUT")
    assert column(block, "estimate") == pytest.approx(column(inside, "estimate").mean(), rel=0.01)
    assert 0 < column(block, "variance") < column(inside, "variance").mean() / 3


def test_several_secondary_variables_in_any_unit(sample):
    held = sample["soil_held_out"]
    secondary = copied(held, log=np.log(column(held, "ksat")) * 1e-6)
    case = sample.case("cokriging", OUTPUT=TEMP)
    fitted = run(
        "cokriging", **{**case, "SECONDARY_FIELDS": ["sand_pct", "log"]}, SECONDARY=secondary
    )
    errors = [
        np.std(column(own.layer("OUTPUT"), "estimate") - column(held, "ksat"))
        for own in (fitted, run("kriging", **case))
    ]
    assert errors[0] < 0.9 * errors[1]
    typed = {
        "VARIOGRAM": fitted["MODEL"],
        "SECONDARY_VARIOGRAM": fitted["SECONDARY_MODEL"],
        "CROSS_VARIOGRAM": fitted["CROSS_MODEL"],
    }
    again = run(
        "cokriging",
        **{**case, "SECONDARY_FIELDS": ["sand_pct", "log"]},
        SECONDARY=secondary,
        **typed,
    )
    assert column(again.layer("OUTPUT"), "estimate") == pytest.approx(
        column(fitted.layer("OUTPUT"), "estimate"), abs=1e-5
    )


@pytest.mark.parametrize(
    "options",
    [
        {"FIT_METHOD": 1},
        {"ESTIMATOR": 1},
        {"ANISOTROPIC": True, "DIRECTIONS": 4},
        {"STRUCTURES": 2},
        {"TRANSFORM": 2},
        {"TRANSFORM": 3},
        {"SECOND_FIELD": "sand_pct"},
        {"MODEL_TYPE": 8},
        {"MODEL_TYPE": 6, "NUGGET": False},
    ],
)
def test_each_way_of_fitting_follows_its_sample_variogram(sample, tmp_path, options):
    result = run(
        "fitvariogram",
        **sample.case("fitvariogram"),
        **options,
        OUTPUT=TEMP,
        MODEL_FILE=tmp_path / "m.json",
        REPORT=tmp_path / "r.html",
    )
    table = result.layer("OUTPUT")
    assert (
        np.average(
            np.abs(column(table, "model") / column(table, "gamma") - 1),
            weights=column(table, "pairs"),
        )
        < 0.35
    )
    assert load_model(tmp_path / "m.json")(5000.0) == pytest.approx(
        parse_model(result["MODEL"])(5000.0)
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


def test_land_cover_shares_between_years(tmp_path):
    early, late = np.full((2, 20, 20), 1.0)
    late[:, 10:], late[:5] = 2, np.nan
    rasters = [
        make_raster(tmp_path / f"cover{year}.tif", own, 100, (0, 2000))
        for year, own in ((2010, late), (2000, early))
    ]
    samples = point_layer([(1000, 1000)] * 3, year=[2000, 2004, 2020])
    result = run(
        "landcovershares",
        INPUT=reprojected(samples, "EPSG:4326"),
        RASTERS=rasters,
        RADIUS=900,
        TIME_FIELD="year",
        OUTPUT=TEMP,
    )
    assert column(result.layer("OUTPUT"), "lc_2") == pytest.approx([0, 20, 50])
    assert result.warned("NoData")
    assert result.warned("1 sample(s) lie outside")
    zone, groups = (
        make_layer([box(500, 0, 2000, 2000)], id=[1]),
        make_layer(None, code=[1, 2], group=["جنگل", "farm"]),
    )
    output = run(
        "landcovershares",
        INPUT=zone,
        RASTERS=rasters,
        YEARS="2010, 2000",
        GROUPS=groups,
        OUTPUT=TEMP,
    ).layer("OUTPUT")
    assert np.array(
        [column(output, name) for name in ("lc_year", "lc_جنگل", "nodata_pct")]
    ) == pytest.approx(np.array([[2000, 2010], [100, 100 / 3], [0, 25]]))


def test_all_the_shares_together_are_explained(sample):
    with pytest.raises(RunError, match="add up to 100.*Leave out one"):
        run("stgwr", **sample.case("stgwr", COVARIATES=["lc_range", "lc_farm", "lc_urban"]))


def test_seasons_are_fitted_apart(sample, tmp_path):
    case = sample.case("stgwr", SPATIAL_BANDWIDTH=30_000, TEMPORAL_BANDWIDTH=3, OUTPUT=TEMP)
    result = run("stgwr", **case, WET_MONTHS="2; 11", PREDICTIONS=TEMP, REPORT=tmp_path / "r.html")
    wet = [
        row for row, date in enumerate(values(case["INPUT"], "date")) if date[5:7] in ("02", "11")
    ]
    alone = run(
        "stgwr",
        **{**case, "INPUT": copied(case["INPUT"], rows=wet), "TEMPORAL_BANDWIDTH": 36},
        TIME_UNIT=1,
    ).layer("OUTPUT")
    assert column(result.layer("OUTPUT"), "b_lc_farm")[wet] == pytest.approx(
        column(alone, "b_lc_farm")
    )
    assert column(result.layer("PREDICTIONS"), "estimate") == pytest.approx(
        column(result.layer("OUTPUT"), "estimate")
    )


def test_moran_reports_isolated_stations_and_tests_each_period_apart(sample):
    case = sample.case("moran", OUTPUT=TEMP, SUMMARY=TEMP)
    result = run("moran", **case, DISTANCE=18_000)
    assert result.warned("no neighbour")
    assert "isolated" in values(result.layer("OUTPUT"), "cluster")
    first_year = copied(
        case["INPUT"],
        rows=[row for row, date in enumerate(values(case["INPUT"], "date")) if date < "2009"],
    )
    alone = run("moran", INPUT=first_year, FIELD="nitrate", DISTANCE=18_000)
    assert column(result.layer("SUMMARY"), "moran_i")[0] == pytest.approx(alone["MORAN_I"])


def test_sample_data_depend_on_the_seed_alone(sample, tmp_path):
    flows = []
    for seed in (1, 2):
        run("sampledata", SEED=seed, OUTPUT_FOLDER=tmp_path)
        flows.append(values(tmp_path / "synthetic_gauged.gpkg", "q_lskm2"))
    assert flows[0] == values(sample["gauged"], "q_lskm2") != flows[1]
