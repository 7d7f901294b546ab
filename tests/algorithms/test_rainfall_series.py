"""kariz:krigingseries, against gstat and on made-up records."""

import numpy as np
import pytest
from qgis.core import QgsPointXY
from scipy.spatial.distance import cdist

from harness.app import RunError, run
from support import slow
from support.cases import GAMMA, MODEL
from support.layers import (
    TEMP,
    column,
    coordinates,
    geometries,
    make_layer,
    point_layer,
    read_csv,
    values,
)
from support.rainfall import series_inputs

GIVEN = "nugget(0.1) + exponential(psill=0.9, scale=50000)"


def by_key(layer, field):
    days = [date.toString("yyyy-MM") + f"-{date.day():02d}" for date in values(layer, "date")]
    return dict(zip(zip(values(layer, "station"), days), column(layer, field)))


@pytest.mark.parametrize("drift", [False, True])
def test_leave_one_out_matches_the_reference(reference, drift):
    inputs = {**series_inputs(reference, "valparaiso"), "COVARIATES": ["dem_m"] * drift}
    layer = run("krigingseries", **inputs, VARIOGRAM=GIVEN, CROSS_VALIDATION=TEMP).layer(
        "CROSS_VALIDATION"
    )
    expected = read_csv(reference / "valparaiso/leave_one_out.csv")
    for field, name in (("estimate", "drift" if drift else "ordinary"), ("idw", "idw")):
        found = by_key(layer, field)
        ours = [found[key] for key in zip(expected["id"], expected["date"])]
        assert ours == pytest.approx(np.maximum(expected[name], 0), abs=1e-5)


def test_basin_means_match_gstat(reference, tmp_path):
    inputs, monthly = series_inputs(reference, "ebro"), read_csv(reference / "ebro/monthly.csv")
    ids, station = np.unique(monthly["id"], return_inverse=True)
    rows = [
        f"{i},1950-01-01,{t / 10}" for i, t in zip(ids, np.bincount(station, monthly["rain_mm"]))
    ]
    (tmp_path / "mean.csv").write_text("\n".join(["id,date,rain", *rows]))
    output = run(
        "krigingseries",
        **{**inputs, "SERIES": tmp_path / "mean.csv"},
        TARGETS=reference / "ebro/basins.gpkg",
        CELL_SIZE=2000,
        VARIOGRAM="nugget(8000) + exponential(psill=72000, scale=50000)",
        OUTPUT=TEMP,
    ).layer("OUTPUT")
    expected = read_csv(reference / "ebro/areal.csv")
    assert column(output, "estimate") == pytest.approx(expected["est"], abs=1e-3)
    # gstat's variances are up to 0.002 from the exact ones, so these are solved here.
    gauges, gamma = coordinates(inputs["INPUT"]), slow.exponential(72000, 50000)
    among = 72000 - gamma(cdist(gauges, gauges)) + 8000 * np.eye(len(gauges))
    system = np.pad(among, (0, 1), constant_values=1)
    system[-1, -1] = 0
    for row, basin in enumerate(geometries(reference / "ebro/basins.gpkg")[:12]):
        corners = np.reshape(basin.boundingBox().toRectF().getCoords(), (2, 2)) // 2000
        x, y = (np.arange(low, high + 1) * 2000 + 1000 for low, high in corners.T)
        points = np.array([(i, j) for i in x for j in y if basin.contains(QgsPointXY(i, j))])
        cross = np.append(72000 - gamma(cdist(points, gauges)).mean(axis=0), 1)
        exact = 72000 - gamma(cdist(points, points)).mean() - cross @ np.linalg.solve(system, cross)
        assert len(points) == expected["n_points"][row]
        assert column(output, "variance")[row] == pytest.approx(exact, abs=1e-3)


def test_the_automatic_series_beats_inverse_distance_with_honest_intervals(reference):
    dem = [str(reference / "valparaiso/dem.tif")]
    result = run(
        "krigingseries",
        **series_inputs(reference, "valparaiso"),
        COVARIATE_RASTERS=dem,
        CROSS_VALIDATION=TEMP,
    )
    layer = result.layer("CROSS_VALIDATION")
    observed, lower, upper = (column(layer, name) for name in ("observed", "lower95", "upper95"))
    days = np.array([date.toJulianDay() for date in values(layer, "date")])
    wet = np.isin(days, days[observed > 0])
    assert result["RMSE"] < 2.58
    assert 0.92 <= np.mean(((lower <= observed + 1e-9) & (observed <= upper + 1e-9))[wet]) <= 0.97
    assert lower.min() == 0
    assert not column(layer, "estimate")[~wet].any()


@pytest.fixture
def small():
    points = np.array([(0, 0), (4000, 500), (1000, 5000), (5000, 4000.0)])
    series = {"A": [0, 10, 4], "B": [0, 14, None], "C": [0, 7, 6], "D": [0, 12, 9]}
    dates = ["1398/07/01", "1398/07/02", "1398/07/03"]
    inputs = {
        "INPUT": point_layer(points, id=list("ABCD")),
        "SERIES": make_layer(None, date=dates, **series),
    }
    return points, inputs


def test_a_gap_is_kriged_and_marked_and_jalali_dates_stay(small):
    points, inputs = small
    filled = run("krigingseries", **inputs, VARIOGRAM=MODEL, FILLED=TEMP).layer("FILLED")
    expected = slow.krige(GAMMA, points[[0, 2, 3]], np.array([4, 6, 9]), points[[1]])[0][0]
    assert column(filled, "value") == pytest.approx([0, 10, 4, 0, 14, expected, 0, 7, 6, 0, 12, 9])
    assert np.flatnonzero(column(filled, "filled")).tolist() == [5]
    assert np.flatnonzero(np.isfinite(column(filled, "std_error"))).tolist() == [5]
    assert values(filled, "date")[5].replace("-", "/") == "1398/07/03"


def test_negative_rain_is_named(small):
    series = make_layer(None, date=["2020-01-01"], A=[1], B=[-3], C=[2], D=[2])
    with pytest.raises(RunError, match="B has -3 at 2020-01-01"):
        run("krigingseries", **{**small[1], "SERIES": series}, FILLED=TEMP)


def test_gap_rmse_is_that_of_the_gap_estimates_and_beats_a_new_site(reference):
    result = run("krigingseries", **series_inputs(reference, "valparaiso"), CROSS_VALIDATION=TEMP)
    layer = result.layer("CROSS_VALIDATION")
    errors = column(layer, "gap_est") - column(layer, "observed")
    assert result["GAP_RMSE"] == pytest.approx(np.sqrt(np.mean(errors**2)))
    assert result["GAP_RMSE"] < result["RMSE"]
