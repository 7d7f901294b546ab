"""The catchments of ungauged sites: their longest flow paths and times of concentration."""

import numpy as np
import pytest

from harness.app import RunError, run
from kariz.engine.terrain import Terrain, route
from kariz.engine.terrain.cells import STEPS
from kariz.engine.terrain.flow_paths import longest_flow_paths
from support.layers import (
    ORIGIN,
    TEMP,
    UTM,
    column,
    coordinates,
    geometries,
    make_raster,
    point_layer,
    reprojected,
    values,
)
from support.terrain import forked, valley


@pytest.fixture
def outlined(tmp_path):
    def work(heights, **sites):
        dem = make_raster(tmp_path / "dem.tif", heights, 100)
        outputs = {"SITE_CATCHMENTS": TEMP, "FLOW_PATHS": TEMP, "OUTPUT_SITES": TEMP}
        return run("delineate", DEM=dem, STREAM_AREA=3, **sites, **outputs)

    return work


def test_a_site_in_a_valley_has_its_path_and_its_times(outlined):
    result = outlined(valley(), SITES=point_layer([(2150, -4950)], name=["Dam"]))
    found = result.layer("SITE_CATCHMENTS")
    # From a top corner, 20 cells across and 49 down; the fall is 200 + 49 m.
    length, slope = 6.95, 249 / 6950
    assert values(found, "name") == ["Dam"]
    assert column(found, "area_km2") == pytest.approx([20.5])
    assert coordinates(result.layer("OUTPUT_SITES")) - ORIGIN == pytest.approx(
        np.array([[2050, -4950]])
    )
    assert column(found, "length_km") == pytest.approx([length])
    assert column(found, "path_slope") == pytest.approx([100 * slope])
    assert geometries(result.layer("FLOW_PATHS"))[0].length() == pytest.approx(6900)
    kirpich = 0.0078 * (length / 0.0003048) ** 0.77 * slope**-0.385 / 60  # its form in feet
    giandotti = (4 * 20.5**0.5 + 1.5 * length) / (0.8 * (valley()[:50].mean() - 951) ** 0.5)
    temez = 0.3 * length**0.76 * slope**-0.19
    hours = [column(found, name)[0] for name in ("tc_least", "tc_hours", "tc_most")]
    assert hours == pytest.approx(sorted([kirpich, giandotti, temez]), rel=0.005)


def test_a_click_in_another_crs_is_the_same_site(outlined):
    place = geometries(reprojected(point_layer([(2150, -4950)], id=[1]), "EPSG:4326"))[0].asPoint()
    x, y = ORIGIN + np.array([2150, -4950])
    for text in (f"{place.x()},{place.y()} [EPSG:4326]", f"{x},{y} [{UTM}]", f"{x},{y}"):
        found = outlined(valley(), SITE=text).layer("SITE_CATCHMENTS")
        assert column(found, "area_km2") == pytest.approx([20.5])


def test_sites_outside_are_named_and_repeated_names_are_told_apart(outlined):
    sites = point_layer([(2050, -4950), (2050, -2950), (9000, 0)], name=["A", "a", "Far"])
    result = outlined(valley(), SITES=sites)
    assert values(result.layer("SITE_CATCHMENTS"), "name") == ["A (1)", "a (2)"]
    assert result.warned("outside the DEM", "Far")
    with pytest.raises(RunError, match="outside the DEM"):
        outlined(valley(), SITES=point_layer([(9000, 0)], name=["Far"]))


def test_another_river_is_a_doubt_only_where_the_site_could_be_on_it(outlined):
    # On the main river just below the fork; and on a branch just above it.
    sites = point_layer([(4050, -3150), (3980, -2980)], name=["below", "above"])
    doubts = values(outlined(forked(), SITES=sites).layer("SITE_CATCHMENTS"), "doubt")
    assert ["other river" in doubt for doubt in doubts] == [False, True]


@pytest.mark.parametrize(("factor", "cut"), [(1.0, False), (1.3, True)])
def test_a_site_is_cut_off_unless_the_gauges_show_that_the_edge_is_the_divide(
    outlined, factor, cut
):
    rows = np.array([20, 30, 40])  # each gauge drains its own row of 41 cells, and those above
    places = [(2050, -100 * row - 50) for row in rows]
    gauges = point_layer(places, name=list("ABC"), km2=factor * 0.41 * (rows + 1))
    site = point_layer([(2050, -4950)], name=["Dam"])
    result = outlined(valley(), OUTLETS=gauges, AREA_FIELD="km2", SNAP_DISTANCE=0, SITES=site)
    assert ("cut off" in (values(result.layer("SITE_CATCHMENTS"), "doubt")[0] or "")) == cut
    assert result.warned("VERDICT", "A (area mismatch)") == cut


@pytest.mark.parametrize("seed", range(4))
def test_nested_paths_are_the_longest_of_all_walks_down(seed):
    rng = np.random.default_rng(seed)
    flow = route(Terrain.of(valley((25, 21)) + rng.normal(0, 6, (25, 21)), 30, 45))
    outlets = rng.choice(np.flatnonzero(flow.drained.ravel() > 0.02), 8)
    longest = np.zeros(flow.codes.size)
    for cell in np.flatnonzero(flow.drained):
        metres = 0.0
        while (below := flow.below(cell)) != cell:
            metres += np.hypot(*(STEPS[flow.codes.ravel()[cell]] * (45, 30)))
            cell = below
            longest[cell] = max(longest[cell], metres)
    found = [1000 * path.length - 45 / 2 for path in longest_flow_paths(flow, outlets)]
    assert found == pytest.approx(longest[outlets])
