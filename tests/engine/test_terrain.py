"""Flow over a DEM, its reaches and their outlines, against slow or analytic answers."""

import heapq

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from kariz.engine.runtime.errors import CancelledError, KarizError
from kariz.engine.runtime.jit import allow_numba
from kariz.engine.runtime.progress import Progress
from kariz.engine.terrain import Doubt, Terrain, delineate, large_depressions, route, zonal_means
from kariz.engine.terrain.cells import END, STEPS
from kariz.engine.terrain.outlines import Outlines
from support.terrain import bowl, forked, valley

AROUND = [(a, b) for a in (-1, 0, 1) for b in (-1, 0, 1) if a or b]
SHAPES = st.tuples(st.integers(3, 12), st.integers(3, 12))
ROUGH = arrays(np.int16, SHAPES, elements=st.integers(1, 7), fill=st.nothing())


def flowed(heights, size=1000, **options):
    return route(Terrain.of(heights, size), **options)


def flooded(heights):
    """Priority flood from the edge, one cell at a time."""
    rows, columns = heights.shape
    filled = np.pad(np.full((rows - 2, columns - 2), np.nan), 1) + heights
    queue = [(filled[r, c], r, c) for r, c in np.argwhere(np.isfinite(filled)).tolist()]
    heapq.heapify(queue)
    while queue:
        level, row, column = heapq.heappop(queue)
        for r, c in ((row + a, column + b) for a, b in AROUND):
            if 0 <= r < rows and 0 <= c < columns and np.isnan(filled[r, c]):
                filled[r, c] = max(level, heights[r, c])
                heapq.heappush(queue, (filled[r, c], r, c))
    return filled


def path(flow, row, column):
    """The cells from one to where its water leaves."""
    cells = [(row, column)]
    while (code := flow.codes[cells[-1][0] + 1, cells[-1][1] + 1]) != END:
        cells.append(tuple((cells[-1] + STEPS[code]).tolist()))
        assert len(cells) <= flow.codes.size
    return cells


def geometry(parts):
    core = pytest.importorskip("qgis.core")
    rings = [[[core.QgsPointXY(c, r) for r, c in ring.tolist()] for ring in part] for part in parts]
    return core.QgsGeometry.fromMultiPolygonXY(rings)


@given(ROUGH)
def test_every_cell_drains_to_the_edge_over_the_lowest_pass(heights):
    flow, filled = flowed(heights), flooded(heights)
    assert (flow.filled == filled).all()
    counts = np.zeros(heights.shape)
    for cell in np.ndindex(heights.shape):
        row, column = np.transpose(path(flow, *cell))
        counts[row, column] += 1
        assert row[-1] in (0, len(heights) - 1) or column[-1] in (0, heights.shape[1] - 1)
        assert heights[row, column].max() == filled[cell]
    assert (flow.area == counts).all()


def test_passes_below_sea_level_are_ranked_by_height():
    heights = np.random.default_rng(0).normal(0, 9, (30, 30)).astype(np.float32)
    assert (flowed(heights).filled == flooded(heights)).all()


def test_the_same_flow_comes_without_numba(monkeypatch):
    monkeypatch.setenv("KARIZ_NUMBA", "1")  # so small a DEM would not be worth compiling for
    heights = np.random.default_rng(1).normal(500, 3, (300, 400)).round()
    terrain = Terrain.of(heights, np.linspace(20, 30, 300), 31)
    first = route(terrain)
    allow_numba(False)
    try:
        second = route(terrain)
    finally:
        allow_numba(True)
    assert (first.codes == second.codes).all() and (first.area == second.area).all()
    assert (first.filled == flooded(heights)).all()


@pytest.mark.parametrize(("width", "height", "step"), [(10, 100, (0, 1)), (100, 10, (1, 0))])
def test_the_steepest_way_allows_for_the_shape_of_a_cell(width, height, step):
    row, column = np.indices((5, 5))
    flow = route(Terrain.of(100.0 - row - column, width, height))
    assert tuple(STEPS[flow.codes[3, 3]]) == step


def test_a_river_keeps_to_the_middle_of_a_flat():
    heights = np.full((41, 13), 50.0)
    heights[1:-1, 1:-1], heights[-1, 1] = 10, 5
    cells = path(flowed(heights), 1, 1)
    assert {column for row, column in cells if 10 < row < 30} == {6}


@given(arrays(np.int32, SHAPES, elements=st.integers(0, 4), fill=st.nothing()), st.integers(1, 3))
def test_any_range_of_labels_has_a_valid_and_exact_outline(labels, low):
    outlines = Outlines(np.pad(labels, 1))
    for high in range(low + 1, 6):
        wanted, shape = (labels >= low) & (labels < high), geometry(outlines.polygon(low, high))
        if wanted.any():
            assert shape.isGeosValid() and shape.area() == wanted.sum()
            centres = (f"Point({c + 0.5} {r + 0.5})" for r, c in np.argwhere(wanted))
            assert all(shape.contains(shape.fromWkt(centre)) for centre in centres)


def test_holes_go_to_the_smallest_part_round_them():
    ring = np.abs(np.indices((13, 13)) - 6).max(axis=0)
    parts = Outlines(np.pad(1 + ring % 2, 1).astype(np.int32)).polygon(1, 2)
    assert geometry(parts).isGeosValid()
    assert [geometry([part]).area() for part in parts] == [48, 32, 16, 1]


@pytest.mark.parametrize("seed", range(3))
def test_catchments_are_the_cells_that_pass_their_reach(seed):
    random = np.random.default_rng(seed)
    heights = valley((24, 25)) + random.normal(0, 25, (24, 25)).round()
    flow = flowed(heights)
    found = delineate(flow, random.uniform(2, 22, (8, 2)), stream_area=12, snap_distance=0)
    reaches, paths = found.reaches, {cell: path(flow, *cell) for cell in np.ndindex(24, 25)}
    ends = [tuple(cell) for cell in flow.terrain.cells.centres(reaches.last).astype(int).tolist()]
    for reach, end in enumerate(ends):
        above = [cell for cell, cells in paths.items() if end in cells]
        assert geometry(found.catchment(reach)).area() == found.whole.area[reach] == len(above)
        assert found.whole.elevation[reach] == pytest.approx(np.mean([heights[c] for c in above]))
        later = [ends.index(cell) for cell in paths[end][1:] if cell in ends]
        assert reaches.below[reach] == [*later, -1][0]
        if later:
            assert (reaches.lines[reach][-1] == reaches.lines[later[0]][0]).all()
    gauged = found.outlets.reach.tolist()
    for reach, below in zip(gauged, found.outlets.below):
        later = [ends.index(cell) for cell in paths[ends[reach]][1:] if cell in ends]
        assert below == next((gauged.index(other) for other in later if other in gauged), -1)


def test_order_rises_where_equals_meet_and_not_at_a_gauge():
    found = delineate(flowed(forked(), 100), [(20.5, 30.5), (70.5, 40.5)], stream_area=3)
    assert sorted(found.reaches.order) == [1, 1, 1, 2, 2]


def test_the_slope_of_a_plane_is_exact_up_to_edges_and_gaps():
    row, column = np.indices((9, 9))
    heights = 100.0 + 6 * column + 4 * row
    heights[:3, :3] = np.nan
    slopes = Terrain.of(heights, 20, 10).slopes(slice(1, 10))
    assert slopes[np.isfinite(heights)] == pytest.approx(np.degrees(np.arctan(0.5)))


def test_a_sink_takes_its_whole_flat_and_basin_from_a_click_on_the_slope():
    heights = np.maximum(bowl(), 1040)
    open_flow, closed = flowed(heights, 100), flowed(heights, 100, sinks=[(30.5, 42.5)])
    (lake,) = large_depressions(open_flow)
    assert lake.area == pytest.approx(0.01 * (flooded(heights) > heights).sum())
    assert lake.level == pytest.approx(flooded(heights)[30, 30])
    assert lake.depth == pytest.approx(lake.level - 1040)
    assert large_depressions(closed) == []
    inside = np.argwhere(np.hypot(*(np.indices(heights.shape) - 30)) < 19)
    assert len({path(closed, *cell)[-1] for cell in inside.tolist()}) == 1
    assert heights[path(closed, 30, 42)[-1]] == 1040


def test_a_sink_on_an_open_slope_swallows_its_river():
    flow = flowed(valley((20, 11)), sinks=[(9.5, 5.5)])
    assert flow.area[9:11, 5].tolist() == [110, 11]


def test_a_contour_at_sea_level_is_no_sea():
    heights = np.repeat([[3, 2, 1, 0, 0, 0, -1, -2, -3]], 12, axis=0) + np.zeros((12, 1))
    heights[:, -1] -= np.arange(12)
    assert not Terrain.of(heights, 30).sea.any()
    heights[:, -3:] = 0
    assert Terrain.of(heights, 30).sea.sum() == 72


def test_a_trench_does_not_drain_back_to_where_its_river_enters():
    flow = flowed(valley((40, 21)), rivers=[np.array([(-5, 10.5), (35.5, 10.5)])])
    assert path(flow, 5, 10)[-1] == (39, 10)


def test_a_published_area_that_fits_only_a_gully_is_doubted():
    found = delineate(flowed(forked(), 100), [(70.5, 40.5)], [0.2], stream_area=3)
    assert found.outlets.doubts[0]


def test_outlets_in_one_cell_or_nowhere_are_doubted():
    places = [(70.5, 40.5), (70.6, 40.4), (np.nan, np.nan), (-900, 3), (75.5, 40.5)]
    outlets = delineate(flowed(forked(), 100), places, stream_area=3).outlets
    assert outlets.having(Doubt.SHARED).tolist() == [0, 1]
    assert outlets.having(Doubt.OUTSIDE).tolist() == [2, 3] == outlets.doubtful_first()[:2]
    assert outlets.below.tolist() == [4, 4, -1, -1, -1]


@given(st.lists(st.floats(0, 6), min_size=4, max_size=4, unique_by=round))
def test_a_zonal_mean_is_the_integral_over_a_rectangle(corners):
    (left, right), (top, bottom) = sorted(corners[:2]), sorted(corners[2:])
    values, weights = np.random.default_rng(0).random((6, 6)), np.linspace(1, 2, 6)
    across, down = (np.diff(np.arange(7).clip(*ends)) for ends in ((left, right), (top, bottom)))
    if min(right - left, bottom - top) > 0.1:
        ring = np.array([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)])
        means, cover = zonal_means([[ring]], lambda *cut: values[cut], (6, 6), weights)
        wanted = np.average(values, weights=np.outer(down * weights, across))
        assert means == pytest.approx([wanted], abs=0.005) and cover == pytest.approx([1])


@pytest.mark.parametrize(
    ("work", "message"),
    [
        (lambda: Terrain.of([[1, 2], [3]], 30), "rows and columns"),
        (lambda: Terrain.of([[1, 2], [3, 4]], 30), "at least 3 rows"),
        (lambda: Terrain.of(valley(), [30, 30]), "cell_width"),
        (lambda: Terrain.of(valley(), 0), "above zero"),
        (lambda: Terrain.of(np.full((4, 4), np.nan), 30), "no land"),
        (lambda: flowed(valley(), sinks=[(1, np.nan)]), "sinks"),
        (lambda: delineate(flowed(valley()), [(3, 3)], [1, 2]), "published"),
        (lambda: delineate(flowed(valley()), [(-99, -99)]), "No outlet lies"),
        (lambda: delineate(flowed(valley()), stream_area=1e6), "largest catchment"),
        (lambda: delineate(flowed(valley()), snap_distance=-1), "snap_distance"),
    ],
)
def test_bad_input_is_named(work, message):
    with pytest.raises(KarizError, match=message):
        work()


def test_too_many_reaches_are_refused_with_an_area_that_fits():
    flow = flowed(np.random.default_rng(0).random((400, 400)) + 1)
    with pytest.raises(KarizError, match=r"start at (\d+) km² or more") as refusal:
        delineate(flow, stream_area=1)
    fitting = float(str(refusal.value).split()[-4])
    assert 1 < fitting <= 10


def test_routing_can_be_cancelled():
    with pytest.raises(CancelledError):
        flowed(valley(), progress=Progress(is_cancelled=lambda: True))
