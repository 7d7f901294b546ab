"""The algorithms on real data, against answers computed by other software."""

import numpy as np
import pytest

from harness.app import RunError, run
from support.layers import TEMP, column, point_layer, read_csv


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
    assert run("stgwr", **inputs, CRITERION=0)["CV"] < result["CV"]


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


def test_georgia_multiscale(reference):
    counties = read_csv(reference / "georgia/counties.csv")
    places = np.column_stack([counties.pop("X"), counties.pop("Y")])
    names = ["PctBach", "PctRural", "PctPov", "PctBlack"]
    scores = {
        name: (counties[name] - counties[name].mean()) / counties[name].std() for name in names
    }
    inputs = {
        "INPUT": point_layer(places, "EPSG:26916", 0, **scores),
        "FIELD": names[0],
        "COVARIATES": names[1:],
        "KERNEL": 1,
        "ADAPTIVE": True,
        "MULTISCALE": True,
    }
    result = run("stgwr", **inputs, SPATIAL_BANDWIDTHS="50; 90; 158; 156", OUTPUT=TEMP)
    fixed = read_csv(reference / "georgia/mgwr_fixed.csv")
    del fixed["AreaKey"]
    for name, expected in fixed.items():
        found = column(result.layer("OUTPUT"), name.replace("fitted", "estimate"))
        assert found == pytest.approx(expected, abs=1e-6)
    assert [result[name] for name in ("AICC", "R2", "TRACE")] == pytest.approx(
        [341.1352, 0.601766, 15.19062], abs=1e-4
    )
    searched = run("stgwr", **inputs)
    assert searched["AICC"] <= 341.5
    again = run("stgwr", **inputs, SPATIAL_BANDWIDTHS=searched["SPATIAL_BY_TERM"])
    assert again["AICC"] == pytest.approx(searched["AICC"])


@pytest.mark.parametrize("case", ["corine-year", "rgb-land-cover"])
def test_land_cover_as_it_is_delivered(reference, case):
    folder = reference.parent / "cases" / case
    rasters = sorted(map(str, folder.glob("*.tif")))
    inputs = {"INPUT": folder / "zone.geojson", "RASTERS": rasters, "OUTPUT": TEMP}
    if case == "rgb-land-cover":
        with pytest.raises(RunError, match="colour picture"):
            run("landcovershares", **inputs)
    else:
        years = column(run("landcovershares", **inputs).layer("OUTPUT"), "lc_year")
        assert years.tolist() == [2012, 2018]
