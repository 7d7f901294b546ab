"""Fixtures for every test."""

import pytest

from harness import app
from support.sample import make_sample
from support.trial import Trial

pytest_plugins = ["support.without_qgis"]
# Before any test module is imported: a layer made earlier would leave QGIS with few providers.
app.start()


@pytest.fixture(scope="session", autouse=True)
def qgis():
    """Real QGIS, with the plugin loaded."""
    return app.start()


@pytest.fixture(scope="session")
def sample(qgis, tmp_path_factory):
    """The sample basin, and the few derived layers that some cases start from."""
    return make_sample(tmp_path_factory.mktemp("sample"))


@pytest.fixture
def trial(sample, name):
    """The case of the algorithm that the test is parametrised with."""
    return Trial(sample, name)


@pytest.fixture
def layer(reference):
    """The source of a layer in the GeoPackage of a reference set."""
    return lambda study, name: f"{reference / study / study}.gpkg|layername={name}"
