"""kariz:delineate on the DEMs and gauges that trouble other tools."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsDistanceArea, QgsGeometry, QgsProject

from harness.app import RunError, run
from support.layers import (
    ORIGIN,
    TEMP,
    UTM,
    box,
    column,
    coordinates,
    geometries,
    line,
    make_layer,
    make_raster,
    point_layer,
    reprojected,
    values,
)
from support.terrain import bowl, forked, valley

LAYERS = ("OUTPUT", "SUBCATCHMENTS", "TARGETS", "OUTPUT_RIVERS", "OUTPUT_OUTLETS")
CELL = 0.01  # km²


def at(*cells):
    """The centres of (row, column) cells of 100 m, in metres from the DEM's corner."""
    return (np.array(cells, dtype=float)[:, ::-1] + 0.5) * (100, -100)


def gauges(*cells, **columns):
    return point_layer(at(*cells), name=[f"G{row}" for row in range(len(cells))], **columns)


def raw_raster(path, heights, transform, crs=UTM, kind=gdal.GDT_Float32):
    """A GeoTIFF that declares no NoData."""
    rows, columns = heights.shape
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, kind)
    dataset.SetGeoTransform(transform)
    if crs:
        dataset.SetProjection(osr.GetUserInputAsWKT(crs))
    dataset.WriteRaster(
        0, 0, columns, rows, heights.astype(float).tobytes(), buf_type=gdal.GDT_Float64
    )
    return str(path)


def in_utm(path, heights):
    return raw_raster(path, heights, (ORIGIN[0], 100, 0, ORIGIN[1], 0, -100))


@pytest.fixture
def outlined(tmp_path):
    def work(dem, outlets=None, **options):
        dem = dem if isinstance(dem, str) else make_raster(tmp_path / "dem.tif", dem, 100)
        options = {"STREAM_AREA": 3, **dict.fromkeys(LAYERS, TEMP), **options}
        return run("delineate", DEM=dem, OUTLETS=outlets, **options)

    return work


def field(result, name, output="OUTPUT"):
    return values(result.layer(output), name)


def test_the_layers_agree_with_the_valley_and_with_each_other(outlined):
    result = outlined(valley(), gauges((19, 20), (49, 23)))
    assert field(result, "area_km2") == pytest.approx([20 * 41 * CELL, 50 * 41 * CELL])
    assert field(result, "elev_m") == pytest.approx([valley()[:20].mean(), valley()[:50].mean()])
    slope = (40 * np.arctan(np.hypot(0.1, 0.01)) + np.arctan(0.01)) / 41
    assert field(result, "slope_deg") == pytest.approx([np.degrees(slope)] * 2)
    assert field(result, "down_gauge") == ["G1", None]
    assert field(result, "moved_m", "OUTPUT_OUTLETS") == pytest.approx([0, 300])
    assert coordinates(result.layer("OUTPUT_OUTLETS")) == pytest.approx(
        at((19, 20), (49, 20)) + ORIGIN
    )
    for shape, rows in zip(geometries(result.layer("OUTPUT")), (20, 50)):
        assert shape.isGeosEqual(QgsGeometry.fromWkt(box(0, -100 * rows, 4100, 0)))
    for output in LAYERS[1:4]:
        assert field(result, "id", output) == [1, 2, 3]
        assert field(result, "next_down", output) == [0, 1, 2]
    assert field(result, "reach_id") == [3, 2]
    assert field(result, "area_km2", "SUBCATCHMENTS") == pytest.approx([4.1, 12.3, 8.2])
    for river in geometries(result.layer("OUTPUT_RIVERS")):
        assert river.asPolyline()[0].y() > river.asPolyline()[-1].y()


def test_nesting_the_subcatchments_gives_the_targets(sample):
    result = run("delineate", **sample.case("delineate"), **dict.fromkeys(LAYERS, TEMP))
    parts, targets = result.layer("SUBCATCHMENTS"), geometries(result.layer("TARGETS"))
    nested = run(
        "nestcatchments", INPUT=parts, ID_FIELD="id", DOWNSTREAM_FIELD="next_down", OUTPUT=TEMP
    )
    assert all(shape.isGeosValid() for shape in targets + geometries(parts))
    assert all(a.isGeosEqual(b) for a, b in zip(geometries(nested.layer("OUTPUT")), targets))
    assert field(nested, "up_km2") == pytest.approx(field(result, "area_km2", "OUTPUT_RIVERS"))


def test_the_published_area_chooses_the_river_at_a_confluence(outlined):
    heights = forked()[:, 20:]  # the western branch is now the smaller
    west, east, both = field(outlined(heights, gauges((28, 18), (28, 22), (33, 20))), "area_km2")
    assert 1.5 * west < east < both / 1.5
    known = [west * 1.04, east * 0.96, both, 40 * both]
    result = outlined(heights, gauges(*[(28, 21)] * 4, km2=known), AREA_FIELD="km2")
    assert field(result, "area_km2")[:3] == pytest.approx(known[:3], rel=0.1)
    assert ["mismatch" in (doubt or "") for doubt in field(result, "doubt")] == [0, 0, 0, 1]
    assert result.warned("Area mismatch: 1 catchment differs") and result["VERDICT"] == "caution"
    unsure = outlined(heights, gauges((28, 20.4), (60, 20)))
    assert ["other river" in doubt for doubt in field(unsure, "doubt")] == [1, 0]


def test_the_snapping_distance_is_a_limit(outlined):
    kept = outlined(valley(), gauges((30, 25)), SNAP_DISTANCE=0)
    assert field(kept, "area_km2") == pytest.approx([16 * CELL])
    assert kept.warned("on no river")
    assert field(outlined(valley(), gauges((30, 25)), SNAP_DISTANCE=499), "area_km2")[0] < 1
    far = outlined(valley(), gauges((30, 27)), SNAP_DISTANCE=700)
    assert field(far, "area_km2") == pytest.approx([31 * 41 * CELL]) and far.warned("moved far")


def test_misplaced_gauges_can_be_left_out(outlined):
    stations = gauges((19, 20), (30, 20), (49, 20), (500, 500), km2=[8.2, 300.0, 20.5, 9.0])
    result = outlined(valley(), stations, AREA_FIELD="km2", SKIP_MISPLACED=True)
    assert field(result, "name") == ["G0", "G2"] and field(result, "down_gauge") == ["G2", None]
    assert field(result, "doubtful", "OUTPUT_OUTLETS") == [0, 1, 0, 1]
    assert result.warned("left out: G1") and result.warned("gets no catchment. (G3)")


def test_areas_in_hectares_are_noticed(outlined):
    stations = gauges((19, 20), (29, 20), (49, 20), ha=[820, 1230, 2050])
    result = outlined(valley(), stations, AREA_FIELD="ha")
    assert result.warned("typically 100 times") and result["VERDICT"] == "poor"


def test_a_lake_and_whole_metres_break_no_river(outlined):
    row, across = np.indices((60, 41))
    heights = np.round(100 + 0.3 * np.abs(across - 20) - 0.05 * row)
    heights[20:35, 12:29] = 97
    heights = np.pad(heights, ((1, 0), (1, 1)), constant_values=200)
    heights[-1, np.arange(43) != 21] = 200
    result = outlined(heights, gauges((60, 21)), STREAM_AREA=0.5)
    assert field(result, "area_km2") == pytest.approx([heights.size * CELL], rel=0.005)
    assert len(geometries(result.layer("OUTPUT"))[0].asMultiPolygon()[0]) == 1
    assert field(result, "next_down", "OUTPUT_RIVERS").count(0) == 1


@pytest.mark.parametrize(
    "sink", [point_layer(at((30, 30))), make_layer([box(2500, -3600, 3900, -2500)], id=[1])]
)
def test_a_closed_basin_is_reported_or_kept(outlined, sink):
    filled = outlined(bowl(), gauges((55, 30)))
    assert filled.warned("deep at (503050, 3996950)") and "depression" in field(filled, "doubt")[0]
    assert field(filled, "area_km2")[0] > 12
    kept = outlined(bowl(), gauges((55, 30), (30, 30)), SINKS=sink, SNAP_DISTANCE=0)
    below, lake = field(kept, "area_km2")
    assert below < 1 and lake == pytest.approx(np.pi * 2**2, rel=0.03)
    assert not kept.warned("depression")


@pytest.mark.parametrize("code", [np.nan, -9999, -32768, 32767, -1e30, 0])
def test_nodata_that_is_not_declared_is_not_land(outlined, tmp_path, code):
    heights = np.pad(valley(), 5, constant_values=code)
    result = outlined(in_utm(tmp_path / "raw.tif", heights), gauges((54, 25)))
    assert field(result, "area_km2") == pytest.approx(
        [50 * 41 * CELL], rel=0.08 * (code == 0) + 1e-6
    )
    assert field(result, "elev_m") == pytest.approx([valley()[:50].mean()], rel=0.01)
    assert field(result, "cut_off") == [1]
    assert result.warned("NoData") == (code == code)


def test_a_river_crosses_a_void(outlined):
    heights = valley()
    heights[20:32, 14:27] = np.nan
    result = outlined(heights, gauges((49, 20)))
    assert field(result, "area_km2") == pytest.approx([50 * 41 * CELL])
    assert field(result, "elev_m") == pytest.approx([valley()[:50].mean()], abs=3)
    assert result.warned("156 NoData cells") and "voids" in field(result, "doubt")[0]


@pytest.mark.parametrize("sea", [0, -28])
def test_rivers_end_at_the_sea_and_an_island_is_not_cut_off(outlined, sea):
    row, across = np.indices((61, 61)) - 30
    heights = 15.0 * (22 - np.hypot(row, across)) - 60 * np.exp(-((across / 6) ** 2)) * (row > 5)
    result = outlined(np.maximum(heights, 0) + sea, STREAM_AREA=0.15)
    ends = np.array([tuple(g.asPolyline()[-1]) for g in geometries(result.layer("OUTPUT_RIVERS"))])
    assert np.hypot(*(ends - ORIGIN - at((30, 30))).T).max() < 2250
    assert sum(field(result, "area_km2", "SUBCATCHMENTS")) <= (heights > 0).sum() * CELL
    assert result.warned("taken as sea") and not any(field(result, "cut_off", "TARGETS"))


def test_only_a_catchment_at_the_edge_is_cut_off(outlined):
    heights = valley()
    heights[:10] -= 5 * np.arange(10, 0, -1)[:, None]  # a divide, with the north draining away
    heights[:, :5] = heights[:, -5:] = 900
    cut, whole = (outlined(dem, gauges((40, 20))) for dem in (valley(), heights))
    assert field(cut, "cut_off") == [1] and cut.warned("is cut off") and cut["DOUBTFUL"] == 1
    assert field(whole, "cut_off") == [0] and whole["DOUBTFUL"] == 0


@pytest.mark.parametrize(
    ("crs", "transform"),
    [
        ("EPSG:4326", (51, 0.001, 0, 60, 0, -0.001)),
        ("EPSG:3857", (5.7e6, 150, 0, 8.4e6, 0, -150)),
        ("EPSG:2229", (6.5e6, 300, 0, 1.9e6, 0, -300)),
    ],
)
def test_areas_and_slopes_are_true_in_any_crs(outlined, tmp_path, crs, transform):
    left, width, _, top, _, height = transform
    outlet = make_layer([f"Point({left + 21.5 * width} {top + 49.5 * height})"], crs, id=[1])
    dem = raw_raster(tmp_path / "dem.tif", valley(), transform, crs)
    result = outlined(dem, reprojected(outlet, "EPSG:3395"))
    layer, measure = result.layer("OUTPUT"), QgsDistanceArea()
    measure.setSourceCrs(layer.crs(), QgsProject.instance().transformContext())
    measure.setEllipsoid("EPSG:7030")
    shape = geometries(layer)[0]
    assert shape.area() == pytest.approx(-50 * 41 * width * height)
    assert field(result, "area_km2") == pytest.approx([measure.measureArea(shape) / 1e6], rel=1e-3)
    x, y = shape.centroid().asPoint()
    across, down = (
        measure.measureLength(QgsGeometry.fromWkt(f"LineString({x} {y}, {x + a} {y + b})"))
        for a, b in ((width, 0), (0, height))
    )
    slope = (40 * np.arctan(np.hypot(10 / across, 1 / down)) + np.arctan(1 / down)) / 41
    assert field(result, "slope_deg") == pytest.approx([np.degrees(slope)], rel=1e-3)
    assert field(result, "moved_m", "OUTPUT_OUTLETS") == pytest.approx([across], rel=2e-3)


def test_tiles_in_a_virtual_raster_are_one_dem(outlined, tmp_path):
    tiles = [
        make_raster(tmp_path / f"{top}.tif", valley()[top : top + 30], 100, (0, -100 * top))
        for top in (0, 30)
    ]
    gdal.BuildVRT(str(tmp_path / "all.vrt"), tiles).FlushCache()
    result = outlined(str(tmp_path / "all.vrt"), gauges((49, 20)))
    assert field(result, "area_km2") == pytest.approx([50 * 41 * CELL])


def test_channels_follow_mapped_rivers_and_heights_stay_true(outlined):
    mapped = line(*at((5, 20), (15, 26), (28, 26), (36, 20), (70, 20)))
    rivers = reprojected(make_layer([mapped], id=[1]), "EPSG:4326")
    result = outlined(valley(), gauges((58, 20)), RIVERS=rivers, STREAM_AREA=9)
    channel = QgsGeometry.unaryUnion(geometries(result.layer("OUTPUT_RIVERS")))
    beside = outlined(valley(), gauges((25, 26)), RIVERS=rivers, SNAP_DISTANCE=0)
    assert field(beside, "area_km2")[0] > 26 * 15 * CELL  # all the land to its east, at least
    assert QgsGeometry.fromWkt(mapped).buffer(100, 4).contains(channel)
    area, elevation = field(result, "area_km2")[0], field(result, "elev_m")[0]
    assert area == pytest.approx(59 * 41 * CELL, rel=0.01)
    assert elevation == pytest.approx(valley()[:59].mean(), abs=0.5)
    assert not result.warned("depression")


@pytest.mark.parametrize(
    ("crs", "transform", "fitting"),
    [
        (UTM, "3e5, 10, 0, 4e6, 0, -10", "50 m"),
        ("EPSG:4326", "50, 1e-4, 0, 36, 0, -1e-4", "0.0005°"),
    ],
)
def test_a_dem_past_the_limit_is_refused_with_a_size_that_fits(
    outlined, tmp_path, crs, transform, fitting
):
    (tmp_path / "huge.vrt").write_text(
        f'<VRTDataset rasterXSize="30000" rasterYSize="30000"><SRS>{crs}</SRS><GeoTransform>'
        f'{transform}</GeoTransform><VRTRasterBand dataType="Int16" band="1"/></VRTDataset>'
    )
    with pytest.raises(RunError, match=f"30,000 × 30,000 cells.*size of {fitting}"):
        outlined(str(tmp_path / "huge.vrt"))


def test_what_is_no_usable_dem_is_refused(outlined, tmp_path):
    unlabelled = raw_raster(tmp_path / "a.tif", valley(), (51, 0.001, 0, 36, 0, -0.001), "")
    with pytest.raises(RunError, match="look like degrees"):
        outlined(unlabelled)
    with pytest.raises(RunError, match="colour picture"):
        outlined(make_raster(tmp_path / "b.tif", [valley()] * 3, 100))
    with pytest.raises(RunError, match="No outlet lies on the DEM"):
        outlined(valley(), gauges((900, 900)))


def test_the_report_puts_doubtful_gauges_first_and_keeps_names_as_text(outlined, tmp_path):
    stations = point_layer(at((19, 20), (49, 20)), name=["Fine", "<b>Off"], km2=[8.2, 30.0])
    result = outlined(valley(), stations, AREA_FIELD="km2", REPORT=tmp_path / "report.html")
    page = Path(result["REPORT"]).read_text(encoding="utf-8")
    table = page[page.index("<table") :]
    assert table.index("&lt;b&gt;Off") < table.index("Fine") and "<b>Off" not in page
    assert "Of 2 with a published area, 1 are within 10%" in page and "<svg" in page
    assert column(result.layer("OUTPUT"), "area_err") == pytest.approx([0, -95 / 3], abs=1e-4)


@pytest.mark.parametrize("rows", [slice(30, 31), slice(28, 34)])
@pytest.mark.parametrize("gap", [np.nan, 0.0])
def test_a_river_crosses_the_seam_between_two_tiles(outlined, rows, gap):
    heights = valley()
    heights[rows] = gap
    result = outlined(heights, gauges((49, 20)))
    assert field(result, "area_km2") == pytest.approx([50 * 41 * CELL])
    assert result.warned("thin gap", "between tiles", f"{ORIGIN[1] - 3050:.0f}"[:4])


def test_a_frame_of_nodata_is_no_seam(outlined):
    result = outlined(np.pad(valley(), 2, constant_values=np.nan), gauges((51, 22)))
    assert field(result, "area_km2") == pytest.approx([50 * 41 * CELL])
    assert not result.warned("thin gap")


@pytest.mark.parametrize(
    ("values", "words"),
    [
        (np.where(np.arange(41) < 20, 1, np.where(np.arange(41) > 20, 16, 4)), "flow direction"),
        (np.full(41, 1200), "height 1200"),
    ],
)
def test_flow_directions_and_a_level_mask_are_refused(outlined, values, words):
    with pytest.raises(RunError, match=words):
        outlined(np.tile(values, (60, 1)), gauges((49, 20)))


@pytest.mark.parametrize("product", ["hillshade", "slope", "aspect"])
def test_a_map_made_from_a_dem_is_no_dem(reference, tmp_path, product):
    dem = gdal.Translate("", str(reference / "tujunga/dem.tif"), format="MEM", width=400)
    gdal.DEMProcessing(path := str(tmp_path / "made.tif"), dem, product)
    result = run("delineate", DEM=path)
    assert result["VERDICT"] == "poor"
    assert result.warned("jump from cell to cell")


@pytest.mark.parametrize("name", ["tujunga", "saltlake", "ebro", "valparaiso"])
def test_a_real_dem_is_believed(reference, name):
    assert not run("delineate", DEM=reference / name / "dem.tif").warned("jump from cell to cell")


@pytest.mark.parametrize(
    ("crs", "options"), [("EPSG:26917+6360", {}), ("EPSG:26917", {"Z_FACTOR": 0.3048})]
)
def test_heights_in_feet_are_converted(outlined, tmp_path, crs, options):
    transform = (ORIGIN[0], 100, 0, ORIGIN[1], 0, -100)
    metres, feet = (
        outlined(
            raw_raster(tmp_path / f"{size}.tif", valley() / size, transform, own),
            point_layer(at((49, 20)), "EPSG:26917"),
            **given,
        )
        for size, own, given in ((1, "EPSG:26917", {}), (0.3048, crs, options))
    )
    assert field(feet, "elev_m") == pytest.approx([valley()[:50].mean()], rel=1e-5)
    assert field(feet, "slope_deg") == pytest.approx(field(metres, "slope_deg"), rel=1e-4)


def test_a_dem_higher_than_any_land_is_doubted(outlined):
    assert outlined(valley() + 13_000, gauges((49, 20))).warned("higher than any land", "0.3048")


@pytest.mark.parametrize(("west", "outlet"), [(179.99, -179.9895), (289.0, -70.9795)])
def test_longitudes_past_180_are_the_same_places(outlined, tmp_path, west, outlet):
    dem = raw_raster(tmp_path / "dem.tif", valley(), (west, 0.001, 0, 0.03, 0, -0.001), "EPSG:4326")
    result = outlined(dem, point_layer([(outlet, -0.0195)], "EPSG:4326", origin=0))
    assert field(result, "area_km2") == pytest.approx([50 * 41 * 0.11132 * 0.110574], rel=1e-3)
    assert not result.warned("far from")
