"""Grids, polygons and neighbours, against GEOS and against plain loops."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from kariz.engine import Grid, KarizError
from kariz.engine.geometry.grid import filling_points, round_cell_size
from kariz.engine.geometry.neighbors import NeighborSearch, neighbor_count, spatial_order
from kariz.engine.geometry.polygons import contains, polygon_area, rectangle

GRID = Grid.covering((0, 0, 400, 300), 100)


def star_with_a_hole(seed):
    """Rings about the origin, and the same as GEOS has it."""
    random = np.random.default_rng(seed)
    angles = np.linspace(0, 2 * np.pi, 12, endpoint=False) + random.random()
    spokes = np.column_stack([np.cos(angles), np.sin(angles)])
    rings = [spokes * random.uniform(*radii, (12, 1)) for radii in ((50, 120), (10, 40))]
    rings = [np.vstack([ring, ring[0]]) for ring in rings]
    core = pytest.importorskip("qgis.core")
    points = [[core.QgsPointXY(*vertex) for vertex in ring] for ring in rings]
    return rings, core.QgsGeometry.fromPolygonXY(points)


@given(st.integers(0, 10_000))
def test_area_and_inside_agree_with_geos(seed):
    rings, geometry = star_with_a_hole(seed)
    grid = Grid.covering((-100, -90, 80, 130), 17)
    inside = [geometry.contains(geometry.fromWkt(f"Point({x} {y})")) for x, y in grid.centres()]
    assert polygon_area(rings) == pytest.approx(geometry.area())
    assert contains([rings], grid.centres()).tolist() == inside
    assert grid.clipped([rings]).inside.ravel().tolist() == inside
    assert grid.cells_in(rings).tolist() == np.flatnonzero(inside).tolist()


def test_overlapping_polygons_clip_to_their_union_and_cells_are_counted_among_those_kept():
    clipped = GRID.clipped([rectangle(0, 0, 200, 200), rectangle(100, 100, 300, 200)])
    assert clipped.centres().tolist() == [[50, 150], [150, 150], [250, 150], [50, 50], [150, 50]]
    assert clipped.cells_in(rectangle(100, 0, 400, 300)).tolist() == [1, 2, 4]
    assert clipped.clipped([rectangle(100, 0, 400, 300)]).count == 3
    places = [(260, 110), (10, 10), (350, 50), (400, 150), (-1, 150), (50, 301), (np.nan, 0)]
    assert clipped.locate(places).tolist() == [2, 3, -1, -1, -1, -1, -1]
    assert clipped.image([1, 2, 3, 4, 5])[1] == pytest.approx([1, 2, 3, np.nan], nan_ok=True)


def test_a_centre_on_a_shared_edge_is_in_one_polygon_only():
    corners = [(0, 0), (300, 0), (300, 300), (0, 300)]
    for halves in (
        [rectangle(0, 0, 150, 300), rectangle(150, 0, 300, 300)],
        [[corners[:3]], [[*corners[2:], corners[0]]]],
    ):
        cells = np.concatenate([GRID.cells_in(half) for half in halves])
        assert sorted(cells) == [0, 1, 2, 4, 5, 6, 8, 9, 10]


def test_nothing_clips_to_nothing():
    assert GRID.clipped([]).count == GRID.clipped([[]]).count == len(GRID.cells_in([])) == 0


def test_a_grid_covers_its_box_and_no_more():
    assert Grid.covering((0, 0, 0.3 * 3, 0.65), 0.3).shape == (3, 3)
    assert Grid.covering([5, 5, 5, 5], 10).box == (5, -5, 15, 5)
    assert round_cell_size((0, 0, 1000, 1000), 2500) == 20
    assert round_cell_size((0, 0, 1001, 1000), 2500) == 50


def test_filling_points_are_centred_and_about_as_many_as_asked():
    points = filling_points(rectangle(0, 0, 1030, 470), 400)
    assert points.mean(axis=0) == pytest.approx([515, 235])
    assert len(points) == pytest.approx(400, rel=0.1)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Grid.covering((0, 0, np.nan, 1), 1), "“box” holds 1"),
        (lambda: Grid.covering((0, 0, 1), 1), "“box” must have the shape"),
        (lambda: Grid.covering((5, 0, 1, 1), 1), "left, bottom, right and top"),
        (lambda: Grid.covering((0, 0, 1, 1), 0), "above zero"),
        (lambda: Grid(0, 0, -1, [[True]]), "above zero"),
        (lambda: Grid(0, 0, 1, [True]), "“inside” must have the shape"),
        (lambda: GRID.image([1.0]), r"\(12,\), not \(1,\)"),
        (lambda: GRID.locate([1.0, 2.0]), "“points” must have the shape"),
        (lambda: GRID.cells_in([[(0, 0), (1, np.nan), (1, 1)]]), "“polygon” holds 1"),
        (lambda: GRID.clipped(rectangle(0, 0, 1, 1)), "“polygon” must have the shape"),
        (lambda: GRID.cells_in(7), "“polygon” must have the shape"),
        (lambda: NeighborSearch([(0, np.inf)]), "“points” holds 1"),
    ],
)
def test_bad_input_is_named(call, cause):
    with pytest.raises(KarizError, match=cause):
        call()


def test_neighbours_are_those_of_a_sorted_table_of_distances():
    points = np.random.default_rng(0).random((60, 2))
    search, lags = NeighborSearch(points.tolist()), cdist(points, points)
    order = np.argsort(lags, axis=1)
    expected = np.where(np.take_along_axis(lags, order, 1) <= 0.15, order, -1)
    assert np.array_equal(search.nearest(points, 5, 0.15), expected[:, :5])
    assert np.array_equal(search.others(np.arange(60), 5, 0.15), expected[:, 1:6])
    assert search.spacing() == pytest.approx(np.sort(lags)[:, 1])
    assert search.count_within(points, 0.2).tolist() == (lags <= 0.2).sum(axis=1).tolist()


def test_a_point_at_the_radius_is_in_reach_and_a_twin_is_a_neighbour():
    assert NeighborSearch([(3, 4)]).nearest(np.zeros((1, 2)), 1, 5).tolist() == [[0]]
    assert NeighborSearch([(0, 0), (0, 0), (9, 9)]).others(np.arange(2), 1).tolist() == [[1], [0]]
    assert [neighbor_count(None, n, 100) for n in (100, 101)] == [100, 32]
    assert [neighbor_count(n, 50, 10) for n in (0, 8, 80)] == [50, 8, 50]


def test_the_spatial_order_finishes_each_quarter_before_the_next():
    points = Grid.covering((0, 0, 16, 16), 1).centres()
    ordered = points[spatial_order(points)]
    assert np.ptp(ordered.reshape(-1, 4, 2), axis=1).max() == 1
    assert np.ptp(ordered.reshape(-1, 16, 2), axis=1).max() == 3
