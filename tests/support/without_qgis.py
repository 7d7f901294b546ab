"""The fixtures that need no QGIS. With them alone, the engine's tests run on any Python:

python -m pytest -p support.without_qgis --confcutdir tests/engine tests/engine

What needs QGIS is then skipped, and listed.
"""

import importlib.util
import sys
import traceback
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import harness

settings.register_profile(
    "kariz",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("kariz")


def pytest_configure(config):
    """Fail wherever Kariz itself calls something that is deprecated."""
    for category in ("DeprecationWarning", "FutureWarning"):
        config.addinivalue_line("filterwarnings", f"error::{category}:kariz")
    # An old SciPy only warns of a bound or an option that it then ignores.
    for start in ("Method .* cannot handle", "Unknown solver options"):
        config.addinivalue_line("filterwarnings", f"error:{start}")


class SkipsWhatNeedsQgis:
    """An import hook that skips the test, or the module of tests, that imports QGIS or GDAL."""

    @staticmethod
    def find_spec(name, path=None, target=None):
        if name in ("qgis", "osgeo"):
            files = (Path(frame.filename).name for frame in traceback.extract_stack())
            test = next((file for file in files if file.startswith("test_")), "a fixture")
            pytest.skip(f"{test} needs QGIS", allow_module_level=True)


if importlib.util.find_spec("qgis") is None:
    sys.meta_path.append(SkipsWhatNeedsQgis)


@pytest.fixture(scope="session")
def reference():
    """The folder of reference data."""
    if harness.REFERENCE is None or not harness.REFERENCE.is_dir():
        pytest.skip("set KARIZ_REFERENCE to the folder of reference data")
    return harness.REFERENCE
