"""Catchments on real DEMs, against GRASS, pyflwdir and published areas."""

import numpy as np
import pytest

from harness.app import run
from kariz.engine.terrain import Terrain, route
from support.layers import TEMP, column, geometries, make_layer, read_csv, read_raster, values


def peer(reference, study, name):
    return f"{reference / study}/catchments.gpkg|layername={name}"


def overlap(first, second):
    first, second = first.makeValid(), second.makeValid()
    shared = first.intersection(second).area()
    return shared / (first.area() + second.area() - shared)


@pytest.mark.parametrize(
    ("study", "cells", "total", "greatest"), [("tujunga", 4806, 20890, 46), ("rhine", 87, 135.5, 6)]
)
def test_the_filled_surface_is_the_peers(reference, study, cells, total, greatest):
    heights = read_raster(reference / study / "dem.tif")[0]
    raised = np.nan_to_num(route(Terrain.of(heights, 30)).filled - heights)
    assert (np.count_nonzero(raised), raised.max()) == (cells, greatest)
    assert raised.sum() == pytest.approx(total, abs=1e-3)


@pytest.mark.parametrize("study", ["tujunga", "rhine"])
def test_catchments_match_those_of_grass(reference, study):
    outlets, grass = peer(reference, study, "outlets"), peer(reference, study, "grass")
    dem = reference / study / "dem.tif"
    found = run("delineate", DEM=dem, OUTLETS=outlets, SNAP_DISTANCE=0, OUTPUT=TEMP).layer("OUTPUT")
    theirs = dict(zip(values(grass, "id"), geometries(grass)))
    areas = column(found, "area_km2"), column(found, "grass_km2")
    for key, shape, area, wanted in zip(values(found, "id"), geometries(found), *areas):
        if study == "tujunga":
            spread, least = (0.005, 0.99) if wanted > 25 else (0.03, 0.95)
        else:
            spread, least = (0.08, 0.90) if key == 6 else (0.05, 0.93)
        assert area == pytest.approx(wanted, rel=spread), key
        assert overlap(shape, theirs[key]) >= least, key
    differing = column(found, "id")[column(found, "cut_off") != column(found, "touches_edge")]
    assert differing.tolist() == [7] * (study == "rhine")  # it touches only voids, which are filled


@pytest.mark.parametrize(("field", "least"), [("published", 0.85), (None, 0.72)])
def test_the_rhines_gauges_find_their_rivers(reference, field, least):
    table = read_csv(reference / "rhine" / "gauges.csv")
    points = [f"Point({x} {y})" for x, y in zip(table["lon"], table["lat"])]
    gauges = make_layer(points, "EPSG:4326", published=table["published_km2"])
    dem = reference / "rhine" / "dem.tif"
    result = run(
        "delineate", DEM=dem, OUTLETS=gauges, AREA_FIELD=field, STREAM_AREA=50, OUTPUT_OUTLETS=TEMP
    )
    ratios = column(result.layer("OUTPUT_OUTLETS"), "area_km2") / table["published_km2"]
    assert np.mean(np.abs(ratios - 1) <= 0.1) >= least


def test_the_great_salt_lake_is_reported_or_kept_closed(reference):
    dem, sinks = reference / "saltlake" / "dem.tif", peer(reference, "saltlake", "sinks")
    filled = run("delineate", DEM=dem, OUTPUT_RIVERS=TEMP)
    assert 223_000 < column(filled.layer("OUTPUT_RIVERS"), "area_km2").max() < 226_000
    assert filled.warned("depression of 45,33", "266.")
    kept = run("delineate", DEM=dem, SINKS=sinks, OUTLETS=sinks, OUTPUT=TEMP).layer("OUTPUT")
    assert column(kept, "area_km2") == pytest.approx([153_495], rel=0.01)
    assert overlap(geometries(kept)[0], geometries(peer(reference, "saltlake", "grass"))[0]) > 0.98
