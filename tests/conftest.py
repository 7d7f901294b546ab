"""Fixtures for every test."""

from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import harness
from harness import app
from support.cases import Sample
from support.layers import copied, save
from support.trial import Trial

settings.register_profile(
    "kariz",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("kariz")
# Before any test module is imported: a layer made earlier would leave QGIS with few providers.
app.start()


@pytest.fixture(scope="session")
def reference():
    """The folder of reference data."""
    if harness.REFERENCE is None or not harness.REFERENCE.is_dir():
        pytest.skip("set KARIZ_REFERENCE to the folder of reference data")
    return harness.REFERENCE


@pytest.fixture(scope="session", autouse=True)
def qgis():
    """Real QGIS, with the plugin loaded."""
    return app.start()


@pytest.fixture(scope="session")
def sample(qgis, tmp_path_factory):
    """The sample basin, and the few derived layers that some cases start from."""
    sample = Sample(tmp_path_factory.mktemp("sample"))
    app.run("sampledata", OUTPUT_FOLDER=sample.folder)
    app.run(
        "sgs",
        **sample.case("sgs", BOUNDARY=None, EXTENT="560000,700000,4160000,4260000"),
        OUTPUT_STACK=sample["stack.tif"],
    )
    app.run("landcovershares", **sample.case("landcovershares"), OUTPUT=sample["shares"])
    save(copied(sample["ungauged"], rows=range(20, 28)), sample["few_targets"])
    for kind, count in (("flows", 400), ("rain", 120)):
        days = Path(sample[f"daily_{kind}.csv"]).read_text().splitlines(keepends=True)
        Path(sample[f"short_{kind}.csv"]).write_text("".join(days[:count]))
    return sample


@pytest.fixture
def trial(sample, name):
    """The case of the algorithm that the test is parametrised with."""
    return Trial(sample, name)


@pytest.fixture
def layer(reference):
    """The source of a layer in the GeoPackage of a reference set."""
    return lambda study, name: f"{reference / study / study}.gpkg|layername={name}"
