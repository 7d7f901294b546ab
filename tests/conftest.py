"""Fixtures for every test."""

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


@pytest.fixture(scope="session")
def reference():
    """The folder of reference data."""
    if harness.REFERENCE is None or not harness.REFERENCE.is_dir():
        pytest.skip("set KARIZ_REFERENCE to the folder of reference data")
    return harness.REFERENCE
