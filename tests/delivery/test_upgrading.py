"""Upgrading from each release while QGIS runs, by the calls that its plugin manager makes."""

import json
import subprocess
import sys

import pytest

from harness import ROOT
from harness.interface import describe_algorithms
from harness.package import build_zip

RELEASES = {"0.1": "ef8526e", "0.2": "72ebdbd"}
SESSION = """
import json, os, shutil, sys, zipfile
import qgis.utils as utils
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication

folder, *zips = sys.argv[1:]
application = QgsApplication([], True, folder)
application.initQgis()
registry = application.processingRegistry()
registry.addProvider(native := QgsNativeAlgorithms())
utils.plugin_paths = [plugins := os.path.join(folder, "plugins")]
sys.path.insert(0, plugins)
errors = []
utils.showException = lambda kind, error, *rest, **options: errors.append(repr(error))
sys.excepthook = utils.showException
for file in zips:
    shutil.rmtree(plugins, ignore_errors=True)
    zipfile.ZipFile(file).extractall(plugins)
    utils.updateAvailablePlugins()
    utils.loadPlugin("kariz")
    utils.unloadPlugin("kariz")
    utils.loadPlugin("kariz")
    utils.startProcessingPlugin("kariz")
    __import__("kariz.ui.menu")
names = [own.name() for own in registry.providerById("kariz").algorithms()]
print(json.dumps([errors, names]), flush=True)
os._exit(0)
"""


@pytest.fixture(scope="module")
def new_zip(tmp_path_factory):
    return build_zip(tmp_path_factory.mktemp("zip"))


@pytest.mark.slow
@pytest.mark.parametrize("release", RELEASES)
def test_every_algorithm_loads_after_an_upgrade(tmp_path, new_zip, release):
    old_zip = tmp_path / "old.zip"
    archive = ["git", "archive", "--prefix=kariz/", "-o", old_zip, RELEASES[release]]
    if subprocess.run(archive, cwd=ROOT, check=False).returncode:
        pytest.skip(f"this checkout lacks the history of release {release}")
    printed = subprocess.check_output(
        [sys.executable, "-c", SESSION, tmp_path, old_zip, new_zip], cwd=tmp_path, text=True
    )
    errors, names = json.loads(printed.splitlines()[-1])
    assert errors == []
    assert set(names) == set(describe_algorithms())
