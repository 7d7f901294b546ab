"""The algorithms on real data, against answers computed by other software."""

import numpy as np
import pytest

from harness.app import RunError, run
from kariz.engine.variogram import parse_model
from support.layers import TEMP, column, copied, point_layer, read_csv, read_raster, values

MEUSE_MODEL = "nugget(0.05) + spherical(psill=0.59, range=897)"
COLORADO_MODEL = "exponential(psill=1.08, range=200000)"


@pytest.fixture
def layer(reference):
    return lambda study, name: f"{reference / study / study}.gpkg|layername={name}"


def assert_estimates(layer, expected, prefix, tolerance):
    assert column(layer, "estimate") == pytest.approx(expected[f"{prefix}est"], abs=tolerance)
    assert column(layer, "variance") == pytest.approx(expected[f"{prefix}var"], abs=tolerance)


@pytest.mark.parametrize(
    ("case", "options"),
    [
        ("ordinary", {}),
        ("nearest16", {"NEIGHBORS": 16}),
        ("simple", {"MEAN": 5.9}),
        ("universal", {"TREND": 1}),
        ("drift", {"COVARIATES": ["dist"]}),
        (
            "anisotropic",
            {
                "VARIOGRAM": "nugget(0.05) + "
                "exponential(psill=0.59, scale=400, azimuth=30, ratio=0.5)"
            },
        ),
        ("matern", {"VARIOGRAM": "nugget(0.05) + matern(psill=0.59, scale=200, nu=1.5)"}),
    ],
)
def test_meuse_kriging(reference, layer, case, options):
    inputs = {
        "INPUT": layer("meuse", "samples"),
        "FIELD": "logzinc",
        "TARGETS": layer("meuse", "targets"),
    }
    result = run(
        "kriging",
        **inputs,
        **{"VARIOGRAM": MEUSE_MODEL, **options},
        OUTPUT=TEMP,
        CROSS_VALIDATION=TEMP,
    )
    assert_estimates(
        result.layer("OUTPUT"), read_csv(reference / "meuse/kriging.csv"), f"{case}_", 1e-6
    )
    if case == "ordinary":
        assert_estimates(
            result.layer("CROSS_VALIDATION"),
            read_csv(reference / "meuse/leave_one_out.csv"),
            "",
            1e-6,
        )


def test_meuse_cokriging(reference, layer):
    samples, model = layer("meuse", "samples"), "nugget({}) + spherical(psill={}, range=900)".format
    inputs = {
        "INPUT": copied(samples, rows=range(0, 155, 3)),
        "FIELD": "logzinc",
        "TARGETS": layer("meuse", "targets"),
        "SECONDARY": samples,
        "SECONDARY_FIELDS": ["loglead"],
    }
    models = {
        "VARIOGRAM": model(0.05, 0.59),
        "SECONDARY_VARIOGRAM": model(0.05, 0.51),
        "CROSS_VARIOGRAM": model(0.04, 0.53),
    }
    expected = read_csv(reference / "meuse/kriging.csv")
    assert_estimates(
        run("cokriging", **inputs, **models, OUTPUT=TEMP).layer("OUTPUT"),
        expected,
        "cokriging_",
        1e-6,
    )
    # At the samples whose zinc is hidden, the automatic fit must gain much from the lead.
    hidden = {**inputs, "TARGETS": samples, "OUTPUT": TEMP}
    found = (run(name, **hidden).layer("OUTPUT") for name in ("cokriging", "kriging"))
    errors = [np.std(column(own, "estimate") - column(samples, "logzinc")) for own in found]
    assert errors[0] < 0.6 * errors[1]


def test_meuse_variogram_and_moran(reference, layer):
    inputs = {"INPUT": layer("meuse", "samples"), "FIELD": "logzinc", "OUTPUT": TEMP}
    table = run("fitvariogram", **inputs, LAG_WIDTH=100, MAX_DISTANCE=1500).layer("OUTPUT")
    for name, expected in read_csv(reference / "meuse/variogram.csv").items():
        assert column(table, name) == pytest.approx(expected, abs=1e-6)
    result = run("moran", **inputs, DISTANCE=500)
    assert (result["MORAN_I"], result["ZSCORE"]) == (
        pytest.approx(0.301813412422, abs=1e-6),
        pytest.approx(11.90478, abs=1e-5),
    )
    assert column(result.layer("OUTPUT"), "local_i") == pytest.approx(
        read_csv(reference / "meuse/local_moran.csv")["local_i"], abs=1e-6
    )


def test_talkherood(reference):
    expected = read_csv(reference / "talkherood/profile.csv")
    inputs = {
        "INPUT": reference / "talkherood/stations.csv",
        "FIELD": "sediment",
        "CHAINAGE_FIELD": "chainage_km",
        "STEP": 10,
        "OUTPUT": TEMP,
    }
    sediment = {"VARIOGRAM": "nugget(0.1) + gaussian(psill=35568, scale=202)"}
    paper = {
        **sediment,
        "SECONDARY_FIELDS": ["discharge_scaled"],
        "SECONDARY_VARIOGRAM": "nugget(0.1) + gaussian(psill=43250, scale=305)",
        "CROSS_VARIOGRAM": "gaussian(psill=28597, scale=191)",
    }

    def profile(**options):
        output = run("riverkriging", **inputs, **options).layer("OUTPUT")
        assert np.array_equal(column(output, "chainage"), expected["chainage_km"])
        return column(output, "estimate")

    assert profile(**sediment) == pytest.approx(expected["kriging"], abs=1e-3)
    assert profile(**sediment) == pytest.approx(expected["published_kriging"], abs=0.6)
    assert profile(**paper, ALLOW_INVALID_MODEL=True) == pytest.approx(
        expected["published_cokriging"], abs=0.35
    )
    with pytest.raises(RunError, match="not a valid coregionalisation"):
        profile(**paper)
    for automatic in (profile(), profile(SECONDARY_FIELDS=["discharge"])):
        assert automatic == pytest.approx(expected["published_kriging"], abs=0.05 * 194.5)


@pytest.mark.parametrize(
    ("sites", "river", "branching"), [("sites", "edges", True), ("stem2_sites", "stem2", False)]
)
def test_middlefork(layer, sites, river, branching):
    stations = layer("middlefork", sites)
    result = run(
        "riverkriging",
        INPUT=stations,
        FIELD="Summer_mn",
        RIVER=layer("middlefork", river),
        STEP=250,
        OUTPUT=TEMP,
    )
    estimate, observed = column(result.layer("OUTPUT"), "estimate"), column(stations, "Summer_mn")
    assert observed.min() - 0.5 < estimate.min() < estimate.max() < observed.max() + 0.5
    assert result.warned("only the exponential") == branching
    assert result["NSE"] > 0.5 or not branching


def test_florida(layer, tmp_path):
    inputs = {
        "INPUT": layer("florida", "topsoil"),
        "FIELD": "ksat_cmd",
        "BOUNDARY": layer("florida", "boundary"),
        "CELL_SIZE": 10_000,
    }
    observed = column(inputs["INPUT"], "ksat_cmd")
    result = run("kriging", **inputs, OUTPUT_RASTER=tmp_path / "k.tif", TRANSFORM=2)
    assert 0.85 < result["ZSCORE_SD"] < 1.15
    assert result["NSE"] > 0
    for name in ("sgs", "sis"):
        simulated = run(
            name,
            **inputs,
            REALIZATIONS=30,
            PROBABILITY_RASTER=tmp_path / "p.tif",
            MEAN_RASTER=tmp_path / "m.tif",
        )
        assert np.nanmean(read_raster(simulated["PROBABILITY_RASTER"])) == pytest.approx(
            0.5, abs=0.1
        )
        assert np.nanmean(read_raster(simulated["MEAN_RASTER"])) == pytest.approx(
            np.nanmean(observed), rel=0.2
        )


def test_colorado_network(reference, layer, tmp_path):
    gauges, years = layer("colorado", "gauges"), [f"P{year}" for year in range(1961, 1991)]
    table = run(
        "rainfallvariogram",
        INPUT=gauges,
        FIELDS=years,
        LAG_WIDTH=20_000,
        MAX_DISTANCE=240_000,
        OUTPUT=TEMP,
    ).layer("OUTPUT")
    for name, expected in read_csv(reference / "colorado/climatological_variogram.csv").items():
        assert column(table, name) == pytest.approx(expected, rel=1e-6)
    area = {
        "BOUNDARY": layer("colorado", "boundary"),
        "CELL_SIZE": 5000,
        "VARIOGRAM": COLORADO_MODEL,
    }
    for alpha, ap in ((0.8, 80.8321), (0.9, 39.1809)):
        assert run("evaluategauges", INPUT=gauges, **area, ALPHA=alpha)["AP"] == pytest.approx(
            ap, abs=1e-4
        )
    ranked, expected = (
        run("rankgauges", INPUT=gauges, **area, OUTPUT=TEMP).layer("OUTPUT"),
        read_csv(reference / "colorado/ranking.csv"),
    )
    order = np.argsort(column(ranked, "removal"))[:-1]
    assert np.array(values(ranked, "id"))[order].tolist() == expected["id"].tolist()
    assert column(ranked, "ap_after")[order] == pytest.approx(expected["ap_after"], abs=1e-4)
    counts = []
    for method in (1, 0):
        design = run(
            "optimizegauges", INPUT=gauges, **area, METHOD=method, OUTPUT=tmp_path / f"{method}.shp"
        )
        assert run("evaluategauges", INPUT=design["OUTPUT"], **area)["AP"] == design["AP"] == 100
        counts.append(design["COUNT"])
    assert 92 >= counts[0] >= counts[1]


def test_iran_in_degrees_from_wide_and_long_tables(reference, layer, tmp_path):
    gauges = layer("iran", "gauges")
    wide = run(
        "rainfallvariogram",
        INPUT=gauges,
        FIELDS=[f"P{year}" for year in range(1988, 2018)],
        MODEL_FILE=tmp_path / "m.json",
    )
    long = run(
        "rainfallvariogram",
        INPUT=reference / "iran/annual_long.csv",
        FIELD="precip_mm",
        TIME_FIELD="year",
    )
    assert parse_model(long["MODEL"])(2e5) == pytest.approx(
        parse_model(wide["MODEL"])(2e5), rel=0.3
    )
    area = {
        "BOUNDARY": layer("iran", "boundary"),
        "CELL_SIZE": 20_000,
        "VARIOGRAM": wide["MODEL_FILE"],
    }
    before = run("rankgauges", INPUT=gauges, **area)["AP"]
    design = run("optimizegauges", INPUT=gauges, **area, EFFORT=0.2, OUTPUT=tmp_path / "new.gpkg")
    assert (
        before < design["AP"] == run("evaluategauges", INPUT=design["OUTPUT"], **area)["AP"] == 100
    )
    regression = run(
        "stgwr",
        INPUT=reference / "iran/annual_long.csv",
        FIELD="precip_mm",
        COVARIATES=["tmean_c", "rh_pct"],
        TIME_FIELD="year",
    )
    assert regression["R2"] > 0.8


@pytest.mark.parametrize(("name", "least_g", "most_error"), [("sgs", 0.90, 15), ("sis", 0.85, 30)])
def test_walker(reference, tmp_path, name, least_g, most_error):
    inputs = {
        "INPUT": reference / "walker/sample.csv",
        "FIELD": "v",
        "EXTENT": "0.5,260.5,0.5,300.5",
        "CELL_SIZE": 1,
    }
    result = run(
        name, **inputs, OUTPUT_STACK=tmp_path / "stack.tif", MEAN_RASTER=tmp_path / "mean.tif"
    )
    truth = read_csv(reference / "walker/validation.csv")
    mean = read_raster(result["MEAN_RASTER"])[
        0, 300 - truth["y"].astype(int), truth["x"].astype(int) - 1
    ]
    assert abs(np.mean(mean - truth["v"])) <= most_error
    assert (
        run(
            "validatesimulation",
            STACK=result["OUTPUT_STACK"],
            INPUT=reference / "walker/validation.csv",
            FIELD="v",
        )["G"]
        >= least_g
    )


def test_colorado_stgwr(reference, layer):
    inputs = {
        "INPUT": layer("colorado", "panel"),
        "FIELD": "precip_mm",
        "COVARIATES": ["tmax_c", "elev_m"],
        "TIME_FIELD": "year",
    }
    result = run("stgwr", **inputs, SPATIAL_BANDWIDTH=150_000, TEMPORAL_BANDWIDTH=3, OUTPUT=TEMP)
    for name, expected in list(read_csv(reference / "colorado/stgwr.csv").items())[1:]:
        assert column(result.layer("OUTPUT"), name)[::20] == pytest.approx(expected, rel=1e-6)
    printed = {
        "R2": (0.376672, 6),
        "TRACE": (101.0715, 4),
        "CV": (51961591.77, 2),
        "AICC": (45667.468, 3),
    }
    assert all(round(result[name], digits) == value for name, (value, digits) in printed.items())
    assert run("stgwr", **inputs)["CV"] < result["CV"]


def test_georgia_gwr(reference):
    counties = read_csv(reference / "georgia/counties.csv")
    points = point_layer(
        np.column_stack([counties.pop("X"), counties.pop("Y")]), "EPSG:26916", 0, **counties
    )
    result = run(
        "stgwr",
        INPUT=points,
        FIELD="PctBach",
        COVARIATES=["PctRural", "PctPov", "PctBlack"],
        KERNEL=1,
        ADAPTIVE=True,
        SPATIAL_BANDWIDTH=90,
        OUTPUT=TEMP,
    )
    for name, expected in read_csv(reference / "georgia/gwr.csv").items():
        assert column(result.layer("OUTPUT"), name) == pytest.approx(expected, abs=1e-4)
    assert [result[name] for name in ("AICC", "R2", "TRACE")] == pytest.approx(
        [896.4628, 0.592415, 14.92509], abs=1e-4
    )


def test_blavet(reference):
    series = reference / "blavet/blavet_hourly_m3s.csv"
    hourly = read_csv(series)
    indices = run("flowindices", SERIES=series, DATE_FIELD="time_utc", OUTPUT=TEMP)
    assert indices.warned("q7_10")
    table = indices.layer("OUTPUT")
    for row, gauge in enumerate(values(table, "gauge")):
        daily = hourly[gauge][: 365 * 24].reshape(365, 24).mean(axis=1)
        weekly = min(daily[day : day + 7].mean() for day in range(359))
        expected = (
            daily.mean(),
            np.percentile(daily, 5),
            np.percentile(daily, 1000 / 365),
            weekly,
            daily.max(),
            np.nan,
        )
        assert [
            column(table, name)[row] for name in ("qmean", "q95", "q355", "q7", "qmax", "q7_10")
        ] == pytest.approx(expected, nan_ok=True)
    catchments = f"{reference / 'blavet/catchments.gpkg'}|layername=blavet"
    inputs = {"INPUT": catchments, "ID_FIELD": "id", "SERIES": series, "TARGETS": catchments}
    exact = run("topkrigingseries", **inputs, VARIOGRAM="linear(slope=1)", OUTPUT=TEMP).layer(
        "OUTPUT"
    )
    assert column(exact, "J5613010") == pytest.approx(hourly["J5613010"], rel=0.01)
    result = run("topkrigingseries", **inputs)
    assert min(result["NSE"], result["KGE"]) > 0.7
