"""The algorithms on real data, against answers computed by other software."""

import numpy as np
import pytest

from harness.app import run
from kariz.engine.variogram import parse_model
from support.layers import TEMP, column, read_csv, values

COLORADO_MODEL = "exponential(psill=1.08, range=200000)"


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
            "optimizegauges",
            INPUT=gauges,
            **area,
            METHOD=method,
            EFFORT=0.1,
            OUTPUT=tmp_path / f"{method}.shp",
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
        "CELL_SIZE": 40_000,
        "VARIOGRAM": wide["MODEL_FILE"],
    }
    before = run("rankgauges", INPUT=gauges, **area)["AP"]
    design = run("optimizegauges", INPUT=gauges, **area, EFFORT=0.1, OUTPUT=tmp_path / "new.gpkg")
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
