"""The algorithms on real data, against answers computed by other software."""

import numpy as np
import pytest

from harness.app import run
from support.layers import TEMP, column, copied, read_csv, read_raster, values

MEUSE_MODEL = "nugget(0.05) + spherical(psill=0.59, range=897)"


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


def test_blavet(reference):
    series = reference / "blavet/blavet_hourly_m3s.csv"
    hourly = read_csv(series)
    indices = run("flowindices", SERIES=series, DATE_FIELD="time_utc", OUTPUT=TEMP)
    assert indices.warned("too short", "7Q10")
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
