"""The plugin from its zip, through qgis_process."""

import numpy as np
import pytest
from qgis.core import QgsProject

from harness.app import run
from harness.demo import OUTPUTS, run_demo
from harness.process import ProcessError
from support.layers import TEMP, column, read_csv, read_raster, values

pytestmark = pytest.mark.slow


@pytest.fixture
def austria(reference):
    package = reference / "austria" / "austria.gpkg"
    return {
        "INPUT": f"{package}|layername=gauged",
        "FIELD": "q_lskm2",
        "TARGETS": f"{package}|layername=ungauged",
    }


@pytest.mark.parametrize(("nugget", "prefix"), [("", ""), ("nugget(50) + ", "nugget_")])
def test_austria_with_a_fixed_model(profile, reference, austria, tmp_path, nugget, prefix):
    files = {"OUTPUT": "topkriging.csv", "CROSS_VALIDATION": "leave_one_out.csv"}
    model = f"{nugget}exponential(psill=30, scale=10000)"
    outputs = {key: tmp_path / name for key, name in files.items()}
    profile.run("kariz:topkriging", {**austria, "VARIOGRAM": model, **outputs})
    for name in files.values():
        found, expected = read_csv(tmp_path / name), read_csv(reference / "austria" / name)
        errors, variance = found["estimate"] - expected[f"{prefix}est"], expected[f"{prefix}var"]
        assert np.abs(errors).max() <= 0.1
        assert np.sqrt(np.mean(errors**2)) <= 0.03
        assert (np.abs(found["variance"] - variance) <= 0.1 + 0.03 * variance).all()


def test_austria_with_the_automatic_fit(profile, austria):
    result = profile.run("kariz:topkriging", austria)
    assert result["NSE"] >= 0.58
    assert 0.8 <= result["ZSCORE_SD"] <= 1.25


def hiding(folder, **errors):
    """An environment in which importing each package raises its error."""
    for package, error in errors.items():
        (folder / f"{package}.py").write_text(
            f"open({str(folder / package)!r} + '.tried', 'w')\nraise {error}('hidden')\n"
        )
    return {"PYTHONPATH": str(folder), "KARIZ_NUMBA": "1"}


@pytest.mark.parametrize("error", ["ImportError", "SystemError"])
def test_without_pyqtgraph_and_with_numba_missing_or_broken(profile, sample, tmp_path, error):
    case = sample.case("topkriging", TARGETS="@few_targets")
    hidden = hiding(tmp_path, numba=error, pyqtgraph="ImportError")
    profile.run("kariz:topkriging", {**case, "OUTPUT": tmp_path / "out.gpkg"}, **hidden)
    assert [path.name for path in tmp_path.glob("*.tried")] == ["numba.tried"]
    expected = column(run("topkriging", **case, OUTPUT=TEMP).layer("OUTPUT"), "estimate")
    assert column(tmp_path / "out.gpkg", "estimate") == pytest.approx(expected, rel=1e-5)


def test_the_switch_keeps_numba_from_being_imported(profile, sample, tmp_path):
    hidden = {**hiding(tmp_path, numba="SystemError"), "KARIZ_NUMBA": "0"}
    assert "MODEL" in profile.run("kariz:fitvariogram", sample.case("fitvariogram"), **hidden)
    assert not list(tmp_path.glob("*.tried"))


def test_without_scipy_it_loads_and_says_what_to_install(profile, sample, tmp_path):
    with pytest.raises(ProcessError, match="Kariz needs SciPy") as raised:
        profile.run(
            "kariz:kriging", sample.case("kriging"), **hiding(tmp_path, scipy="ImportError")
        )
    assert "Traceback" not in str(raised.value)


def test_the_studies_and_the_demo_project(profile, tmp_path):
    run_demo(tmp_path, profile)
    for outputs in OUTPUTS.values():
        assert [name for name in outputs.values() if not (tmp_path / name).exists()] == []
    low_flows = column(tmp_path / "q7_rivers.gpkg", "estimate")
    assert np.isfinite(low_flows).all()
    truth = tmp_path / "sample" / "synthetic_catchments.gpkg"
    mean_flows = column(truth, "true_lskm2") * column(truth, "area_km2")
    assert np.corrcoef(np.log(low_flows), np.log(mean_flows))[0, 1] > 0.98
    acceptance = read_raster(tmp_path / "acceptance_after.tif")
    assert np.mean(acceptance[np.isfinite(acceptance)] >= 0.8) > 0.85  # from about three quarters
    best = values(tmp_path / "best_new_station.gpkg", "benefit")
    assert best == [max(values(tmp_path / "sediment_profile.gpkg", "benefit"))]
    assert np.nanmean(read_raster(tmp_path / "probability.tif")) == pytest.approx(
        np.mean(column(tmp_path / "sample" / "synthetic_soil.gpkg", "ksat") <= 0.5), abs=0.1
    )
    assert np.median(column(tmp_path / "local_effects.gpkg", "b_lc_farm")) > 0
    project = QgsProject()
    assert project.read(str(tmp_path / "demo.qgz"))
    assert all(layer.isValid() for layer in project.mapLayers().values())
