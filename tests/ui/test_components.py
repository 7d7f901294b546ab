"""The installer, with real pip and a folder of small wheels in place of PyPI."""

import zipfile

import numpy as np
import pytest

from harness import mouse
from harness.app import wait_until
from harness.process import Profile
from kariz.algorithms.framework.settings import components_folder
from kariz.ui import components

pytestmark = pytest.mark.slow


def make_wheel(folder, name, version, *requires):
    info = f"{name}-{version}.dist-info"
    needs = "".join(f"Requires-Dist: {own}\n" for own in requires)
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", "")
        wheel.writestr(
            f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{needs}"
        )
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        wheel.writestr(f"{info}/RECORD", "")


@pytest.fixture
def offer(tmp_path, monkeypatch):
    """Opens the dialog for one missing package, and presses Install."""
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    make_wheel(tmp_path, "numpy", np.__version__)

    def install(name):
        monkeypatch.setattr(components, "_purposes", lambda: {name: "A test package."})
        dialog, ended = components.ComponentsDialog(), []
        dialog.installation.ended.connect(ended.append)
        assert dialog.boxes[name].isChecked()
        mouse.click(dialog.install_button)
        wait_until(lambda: ended)
        return dialog

    return install


def test_the_release_that_fits_our_numpy_is_installed_without_a_second_numpy(offer, tmp_path):
    make_wheel(tmp_path, "numpy", "99.0")
    make_wheel(tmp_path, "kariz_probe", "2.0", "numpy>=99")
    make_wheel(tmp_path, "kariz_probe", "1.0", "numpy")
    dialog = offer("kariz_probe")
    installed = sorted(entry.name for entry in components_folder().iterdir())
    assert installed == ["kariz_probe", "kariz_probe-1.0.dist-info"]
    assert not dialog.install_button.isEnabled()


def test_a_failure_shows_its_cause_and_the_command(offer):
    dialog = offer("kariz_absent")
    *cause, command = dialog.log.toPlainText().splitlines()
    assert "No matching distribution found for kariz_absent" in " ".join(cause)
    assert f"--target {components_folder()} kariz_absent" in command
    assert dialog.install_button.isEnabled()


def test_qgis_process_finds_the_folder(tmp_path):
    profile = Profile(tmp_path).install()
    folder = profile.home / "kariz" / components_folder().name
    folder.mkdir(parents=True)
    (folder / "kariz_probe.py").write_text(f"open({str(tmp_path / 'found')!r}, 'w')")
    with (profile.plugins / "kariz" / "algorithms" / "sample" / "sampledata.py").open("a") as file:
        file.write("SampleDataAlgorithm.execute = lambda *_: __import__('kariz_probe')\n")
    profile.run("kariz:sampledata", {"OUTPUT_FOLDER": tmp_path})
    assert (tmp_path / "found").exists()
