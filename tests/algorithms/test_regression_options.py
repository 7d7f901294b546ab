"""Land cover, seasons, Moran's I and the sample data."""

import numpy as np
import pytest

from harness.app import RunError, run
from support.layers import (
    TEMP,
    box,
    column,
    copied,
    make_layer,
    make_raster,
    point_layer,
    reprojected,
    values,
)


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
    assert result.warned("1 sample lies outside")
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
    with pytest.raises(RunError, match=r"add up to 100.*Leave out one"):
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
