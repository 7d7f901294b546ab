"""Fixtures for the plugin as users install it."""

import shutil
import subprocess

import pytest

from harness import ROOT
from harness.process import Profile


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    """A clean profile with the plugin from its zip."""
    return Profile(tmp_path_factory.mktemp("profile")).install()


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """A git repository of the files as they are now, committed or not."""
    folder = tmp_path_factory.mktemp("repository")
    shutil.copytree(
        ROOT,
        folder,
        ignore=shutil.ignore_patterns(".git", ".venv", "demo", "dist"),
        dirs_exist_ok=True,
    )
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init", "-q"], ["add", "-A"], [*identity, "commit", "-qm", "All"]):
        subprocess.run(["git", *words], cwd=folder, check=True)
    return folder
