"""Each way of installing: the zip, a git clone, a wheel and a git URL."""

import configparser
import os
import subprocess
import sys
import zipfile

import pytest

from harness import ROOT
from harness.app import run
from harness.package import build_zip
from harness.process import Profile

# Two gauges in each of two halves of a square; by symmetry the whole square gets their mean.
NOTEBOOK = """
import sys
import numpy as np
import kariz.engine
from kariz.engine.catchments import FlowData, FlowSettings, FlowStudy
from kariz.engine.polygons import rectangle
from kariz.engine.variogram import parse_model

quarters = [rectangle(x, y, x + 5e3, y + 5e3) for x in (0, 5e3) for y in (0, 5e3)]
settings = FlowSettings(parse_model("exponential(psill=1, scale=4000)"))
study = FlowStudy(FlowData(quarters, np.array([1.0, 2, 3, 6])), settings)
estimate = study.weights([rectangle(0, 0, 1e4, 1e4)]).apply(study.values).estimate[0]
foreign = {"qgis", "PyQt5", "PyQt6", "osgeo"} & set(sys.modules)
print(kariz.engine.__file__, round(estimate, 2), len(foreign))
"""


def test_the_zip_meets_the_rules_of_the_plugin_repository(tmp_path):
    path = build_zip(tmp_path)
    with zipfile.ZipFile(path) as archive:
        names, metadata = archive.namelist(), configparser.ConfigParser()
        metadata.read_string(archive.read("kariz/metadata.txt").decode())
    general = metadata["general"]
    assert path.stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"kariz"}
    assert {"kariz/LICENSE", "kariz/i18n/kariz_fa.qm", f"kariz/{general['icon']}"} <= set(names)
    assert [name for name in names if "/." in name or "__pycache__" in name] == []
    assert all(general[key] for key in ("name", "qgisMinimumVersion", "description", "about"))
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text()


@pytest.mark.slow
def test_a_git_clone_in_the_plugins_folder(repository, sample, tmp_path):
    profile, case = Profile(tmp_path), sample.case("topkriging")
    subprocess.run(["git", "clone", "-q", repository, profile.plugins / "kariz"], check=True)
    assert profile.run("kariz:topkriging", case)["NSE"] == pytest.approx(
        run("topkriging", **case)["NSE"], rel=1e-5
    )


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_engine_after_pip_install(repository, tmp_path, source):
    pip, wanted = [sys.executable, "-m", "pip", "-q"], f"git+{repository.as_uri()}"
    offline = ["--no-deps", "--no-build-isolation", "--no-index"]
    if source == "wheel":
        subprocess.run([*pip, "wheel", *offline, "-w", tmp_path, repository], check=True)
        (wanted,) = tmp_path.glob("kariz-*.whl")
    subprocess.run([*pip, "install", *offline, "--target", tmp_path / "site", wanted], check=True)
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    printed = subprocess.check_output(
        [sys.executable, "-c", NOTEBOOK], cwd=tmp_path, env=environment, text=True
    )
    assert printed.split() == [str(tmp_path / "site/kariz/engine/__init__.py"), "3.0", "0"]
    shipped = {
        path.relative_to(tmp_path / "site/kariz") for path in tmp_path.rglob("engine/**/*.py")
    }
    assert shipped == {path.relative_to(ROOT) for path in (ROOT / "engine").rglob("*.py")}
