"""kariz:krigingseries with gridded rain, its maps, and its bad gauges."""

import numpy as np
import pytest
from osgeo import gdal, osr

from harness.app import RunError, run
from support.layers import TEMP, column, make_layer, point_layer, read_raster, values
from support.rainfall import series_inputs

DAYS, WEST, NORTH, CELL, SIZE = 40, -71.0, -32.0, 0.05, 20
DATES = (np.datetime64("2020-03-01") + np.arange(DAYS)).astype(str)


@pytest.fixture(scope="module")
def truth():
    """(days, rows, columns) showers, too small for eight gauges to follow."""
    random = np.random.default_rng(0)
    rows, columns = np.indices((SIZE, SIZE))
    centres = random.random((DAYS, 6, 2, 1, 1)) * SIZE
    squares = (rows - centres[:, :, 0]) ** 2 + (columns - centres[:, :, 1]) ** 2
    return (1 + 10 * np.exp(-squares / 18).sum(axis=1)) * random.gamma(2, 0.5, (DAYS, 1, 1))


def sites(truth, count, seed):
    """A layer of points at cell centres, and their (count, days) rain."""
    rows, columns = np.divmod(np.random.default_rng(seed).choice(SIZE**2, count, False), SIZE)
    points = np.column_stack([WEST + (columns + 0.5) * CELL, NORTH - (rows + 0.5) * CELL])
    layer = point_layer(points, "EPSG:4326", (0, 0), id=[f"S{row}" for row in range(count)])
    return layer, truth[:, rows, columns].T


def series(rain, dates=DATES):
    columns = {
        f"S{row}": [None if np.isnan(v) else float(v) for v in line]
        for row, line in enumerate(rain)
    }
    return make_layer(None, date=dates.tolist(), **columns)


@pytest.fixture
def job(truth):
    gauges, rain = sites(truth, 8, 1)
    targets, expected = sites(truth, 20, 2)

    def error(**options):
        result = run("krigingseries", **{**inputs, **options}, OUTPUT=TEMP)
        found = column(result.layer("OUTPUT"), "estimate").reshape(expected.shape)
        return np.sqrt(np.mean((found - expected) ** 2)), result

    inputs = {"INPUT": gauges, "SERIES": series(rain), "TARGETS": targets}
    return inputs, error


def stack(path, cube, names=(), west=WEST, crs=True):
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), SIZE, SIZE, len(cube), gdal.GDT_Float32
    )
    dataset.SetGeoTransform((west, CELL, 0, NORTH, 0, -CELL))
    if crs:
        reference = osr.SpatialReference()
        reference.ImportFromEPSG(4326)
        dataset.SetProjection(reference.ExportToWkt())
    for number, image in enumerate(cube, start=1):
        dataset.GetRasterBand(number).WriteRaster(0, 0, SIZE, SIZE, image.astype("f4").tobytes())
    for number, name in enumerate(names, start=1):
        dataset.GetRasterBand(number).SetDescription(name)
    return path


def netcdf(path, cube, hours, variables, transposed=False):
    """As reanalyses come: longitudes to 360, with no CRS. Or `transposed`, as IMERG comes."""
    group = (
        dataset := gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    ).GetRootGroup()
    real, steps = gdal.ExtendedDataType.Create(gdal.GDT_Float64), (np.arange(SIZE) + 0.5) * CELL
    dimensions = []
    axes = [
        ("latitude", NORTH - steps, "degrees_north"),
        ("longitude", WEST + 360 + steps, "degrees_east"),
    ]
    if transposed:
        axes = [
            ("lon", WEST + steps, "degrees_east"),
            ("lat", NORTH - steps[::-1], "degrees_north"),
        ]
        cube = cube[:, ::-1].transpose(0, 2, 1)
    for name, axis, unit in (("time", hours, "hours since 1900-01-01 00:00:00.0"), *axes):
        dimensions.append(group.CreateDimension(name, None, None, len(axis)))
        array = group.CreateMDArray(name, dimensions[-1:], real)
        array.Write(np.asarray(axis, float).tobytes())
        array.SetUnit(unit)
    for name in variables:
        group.CreateMDArray(name, dimensions, real).Write((cube * (name == "tp")).tobytes())
    del array, dimensions, group, dataset
    return path


def test_a_good_product_helps_and_a_useless_one_does_no_harm(truth, job, tmp_path):
    error, random = job[1], np.random.default_rng(3)
    alone = error()[0]
    good = 0.6 * truth * random.lognormal(0, 0.1, truth.shape)
    found, result = error(GRIDDED=stack(tmp_path / "good.tif", good), REPORT=tmp_path / "r.html")
    assert found < 0.4 * alone
    assert result["RMSE"] < 0.5 * min(result["GAUGES_RMSE"], result["GRIDDED_RMSE"])
    assert "lowers the error by" in (tmp_path / "r.html").read_text()
    found, result = error(GRIDDED=stack(tmp_path / "noise.tif", random.permutation(truth)))
    assert found < 1.03 * alone
    assert result.warned("These data do not allow")


@pytest.mark.parametrize(
    "form", ["names", "start", "jalali", "east", "files", "netcdf", "variables", "imerg"]
)
def test_every_form_of_one_product_gives_the_same_series(form, truth, job, tmp_path):
    product = truth * np.random.default_rng(4).lognormal(0, 0.3, truth.shape)
    longer, path = np.concatenate([product[:3], product]), tmp_path / "p.tif"
    if form == "names":
        names = [f"chirps-v2.0.{date.replace('-', '.')}" for date in DATES]
        options = {"GRIDDED": stack(path, product[::-1], names[::-1])}
    elif form in ("start", "jalali"):
        start = "2020-02-27" if form == "start" else "۱۳۹۸/۱۲/۰۸"
        options = {"GRIDDED": stack(path, longer), "GRIDDED_START": start}
    elif form == "east":
        options = {"GRIDDED": stack(path, product, west=WEST + 360, crs=False)}
    elif form == "files":
        days = [stack(tmp_path / f"p.{date}.tif", [day]) for date, day in zip(DATES, product)]
        options = {"GRIDDED": tmp_path / "p.vrt"}
        gdal.BuildVRT(str(options["GRIDDED"]), list(map(str, days[::-1])), separate=True)
    else:
        first = (np.datetime64("2020-02-27") - np.datetime64("1900-01-01")).astype(int)
        halves, hours = (
            np.repeat(longer, 2, axis=0) / 2000,
            24 * first + 12 * np.arange(2 * DAYS + 6),
        )
        variables = ["tp"] if form == "netcdf" else ["t2m", "tp"]
        options = {
            "GRIDDED": netcdf(tmp_path / "era.nc", halves, hours, variables, form == "imerg")
        }
    expected = job[1](GRIDDED=stack(tmp_path / "plain.tif", product))[0]
    found, result = job[1](**options)
    assert found == pytest.approx(expected, rel=1e-3)
    assert result.warned("another unit") == (form in ("netcdf", "variables", "imerg"))


def test_a_product_that_does_not_fit_is_named(truth, job, tmp_path):
    error, path = job[1], tmp_path / "p.tif"
    months = [f"{2019 + number // 12}-{number % 12 + 1:02d}" for number in range(DAYS)]
    for options, words in (
        ({"GRIDDED": stack(tmp_path / "a.tif", truth[:30])}, "30 bands have no dates"),
        ({"GRIDDED": stack(tmp_path / "b.tif", truth, months)}, "bands are monthly"),
        ({"GRIDDED": stack(tmp_path / "d.tif", truth[:1])}, "It has one band"),
        ({"GRIDDED": stack(tmp_path / "e.tif", truth, DATES.repeat(2)[:DAYS])}, "Bands 1 and 2"),
        ({"GRIDDED": stack(tmp_path / "c.tif", truth, west=20)}, "under 3 gauges"),
        ({"GRIDDED": stack(path, truth), "GRIDDED_START": "1990-01-01"}, "cover no time"),
        ({"GRIDDED": path, "GRIDDED_START": "March"}, "not a date"),
    ):
        with pytest.raises(RunError, match=words):
            error(**options)
    late = error(GRIDDED=path, GRIDDED_START="2020-03-02")[1]
    assert late.warned("no band for 1 time", "2020-03-01")
    assert late.warned("dated one step earlier")


def test_the_report_says_how_far_the_product_moves_the_total(truth, job, tmp_path):
    wetter = truth.copy()
    wetter[:, 10, 0] *= 3  # a cell with no gauge
    target = point_layer(np.array([[WEST + 0.5 * CELL, NORTH - 10.5 * CELL]]), "EPSG:4326", (0, 0))
    inputs, report = {**job[0], "TARGETS": target, "OUTPUT": TEMP}, tmp_path / "r.html"
    alone, both = (
        column(run("krigingseries", **inputs, **more).layer("OUTPUT"), "estimate").sum()
        for more in ({}, {"GRIDDED": stack(tmp_path / "p.tif", wetter), "REPORT": report})
    )
    assert f"total is {both / alone:.0%} of what" in report.read_text()


def test_a_band_of_gap_codes_is_no_band(truth, job, tmp_path):
    coded, kept = truth.copy(), np.arange(DAYS) != 7
    coded[7] = 29999
    expected = job[1](GRIDDED=stack(tmp_path / "a.tif", truth[kept], DATES[kept]))[0]
    found, result = job[1](GRIDDED=stack(tmp_path / "b.tif", coded), REPORT=tmp_path / "r.html")
    assert found == pytest.approx(expected)
    assert result.warned("29999")
    assert result.warned("is empty", DATES[7])
    assert "That is for the 97%" in (tmp_path / "r.html").read_text()


def test_each_map_holds_the_estimates_of_its_cells(truth, job, tmp_path):
    rain = sites(truth, 8, 1)[1]
    rain[:, 3], rain[:, 5], rain[2, 7:20] = 0, np.nan, np.nan
    inputs = {**job[0], "SERIES": series(rain), "GRIDDED": stack(tmp_path / "p.tif", truth**0.8)}
    run("krigingseries", **inputs, CELL_SIZE=8000, OUTPUT_STACK=tmp_path / "maps.tif")
    dataset = gdal.Open(str(tmp_path / "maps.tif"))
    left, size, _, top, _, _ = dataset.GetGeoTransform()
    centres = [(left + (step + 0.5) * size, top - (step + 1.5) * size) for step in range(2, 8)]
    inputs["TARGETS"] = point_layer(np.array(centres), "EPSG:32719", (0, 0))
    points = run("krigingseries", **inputs, OUTPUT=TEMP).layer("OUTPUT")
    maps = read_raster(tmp_path / "maps.tif")
    found = maps[:, np.arange(3, 9), np.arange(2, 8)].T
    assert found.ravel() == pytest.approx(column(points, "estimate"), rel=1e-5, nan_ok=True)
    assert [dataset.GetRasterBand(n + 1).GetDescription() for n in range(DAYS)] == list(DATES)
    assert (np.nanmax(maps[3]), np.isnan(maps[5]).all()) == (0, True)


def test_valparaiso_with_chirps_is_no_worse_than_its_gauges(reference):
    inputs = series_inputs(reference, "valparaiso")
    alone = run("krigingseries", **inputs)
    result = run("krigingseries", **inputs, GRIDDED=reference / "valparaiso/chirps.tif")
    assert result["RMSE"] <= result["GAUGES_RMSE"] == pytest.approx(alone["RMSE"])
    assert result["GRIDDED_RMSE"] == pytest.approx(6.361, abs=1e-3)
    assert (alone["VERDICT"], alone.feedback.warnings) == ("good", [])


@pytest.fixture
def fronts():
    """Twelve gauges under rain that comes on every other day, and covers them all."""
    random = np.random.default_rng(0)
    rain = random.gamma(2, 4, DAYS) * (np.arange(DAYS) % 2) * random.lognormal(0, 0.2, (12, DAYS))
    gauges = point_layer(random.random((12, 2)) * 3e4, id=[f"S{row}" for row in range(12)])

    def krige(rain, dates=DATES, **options):
        inputs = {"INPUT": gauges, "TARGETS": point_layer(np.array([[1e4, 1e4]])), **options}
        return run("krigingseries", **inputs, SERIES=series(rain, dates), OUTPUT=TEMP, FILLED=TEMP)

    return rain, krige


def test_a_stuck_gauge_and_a_spike_are_named_with_their_dates(fronts):
    rain, krige = fronts
    assert krige(rain)["VERDICT"] == "good"
    stuck, spiked = rain.copy(), rain.copy()
    stuck[3], spiked[5, 10] = 0, 900
    for faulty, words in (
        (stuck, ("S3 stays at 0", DATES[0], DATES[-1])),
        (spiked, ("S5", "900", DATES[10])),
    ):
        result = krige(faulty)
        assert result.warned(*words)
        assert result["VERDICT"] != "good"
        assert not result.warned("longer time step")
        (advice,) = (text for text in result.feedback.warnings if "[EXCLUDE]" in text)
        assert krige(faulty, EXCLUDE=advice.rpartition(": ")[2])["VERDICT"] == "good"


def test_one_dry_gauge_gives_no_interval(fronts):
    rain, krige = fronts
    rain[1:, 4] = np.nan
    result = krige(rain)
    assert result.warned(f"{DATES[4]} (S0)")
    for field in ("variance", "lower95", "upper95"):
        assert np.flatnonzero(np.isnan(column(result.layer("OUTPUT"), field))).tolist() == [4]
    assert np.isnan(column(result.layer("FILLED"), "upper95")[4::DAYS]).all()


@pytest.mark.parametrize("has_row", [True, False])
def test_a_day_that_no_gauge_reported_keeps_its_rows(fronts, has_row):
    rain, krige = fronts
    rain[:, 9] = np.nan
    result = krige(rain) if has_row else krige(np.delete(rain, 9, axis=1), np.delete(DATES, 9))
    filled = result.layer("FILLED")
    assert np.isnan(column(filled, "value")).reshape(12, DAYS).tolist() == np.isnan(rain).tolist()
    assert not any(values(filled, "filled"))
    assert result.warned("No gauge has a value", DATES[9])
