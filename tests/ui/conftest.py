"""Fixtures for the dialogs."""

import sys

import pytest


@pytest.fixture(autouse=True)
def no_error_in_a_slot(monkeypatch):
    """Qt swallows an exception that a slot raises. Here it fails the test."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _trace: raised.append(error))
    yield
    if raised:
        raise raised[0]
