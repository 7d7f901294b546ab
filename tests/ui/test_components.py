"""The installer, with real pip. Small wheels, and servers of our own, stand in for PyPI."""

import base64
import importlib
import os
import shlex
import shutil
import subprocess
import sys
import threading
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

import numpy as np
import pytest
from qgis.core import QgsSettings

from harness import mouse
from harness.app import wait_until
from harness.process import Profile
from kariz.algorithms.framework.settings import components_folder, repairs_folder
from kariz.ui import components, installer, interpreter
from kariz.ui.package_sources import FOLDER, KINDS, MIRROR, Source, platform_tags
from support.windows import Locks

pytestmark = pytest.mark.slow


def make_wheel(folder, name, version, *requires, code=""):
    info = f"{name}-{version}.dist-info"
    needs = "".join(f"Requires-Dist: {requirement}\n" for requirement in requires)
    folder.mkdir(exist_ok=True)
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", code)
        wheel.writestr(
            f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{needs}"
        )
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        wheel.writestr(f"{info}/RECORD", "")


@pytest.fixture(autouse=True)
def apart(monkeypatch):
    """No setting of this machine's pip applies, and nothing that a test installs or sets stays."""
    for name in list(os.environ):
        if name.startswith("PIP_") or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_CACHE_DIR", "1")
    monkeypatch.setenv("PIP_RETRIES", "0")
    monkeypatch.setattr(sys, "path", list(sys.path))
    monkeypatch.setattr(components, "_purposes", lambda: {"probe": "A test package."})
    yield
    shutil.rmtree(components_folder().parent, ignore_errors=True)
    importlib.invalidate_caches()
    for group in ("proxy", "kariz/source"):
        QgsSettings().remove(group)


def opened():
    dialog = components.ComponentsDialog()
    wait_until(lambda: not dialog.trials)
    return dialog


def install(dialog, kind, place):
    ended = []
    dialog.installation.ended.connect(ended.append)
    dialog.picker.kind.setCurrentIndex(KINDS.index(kind))
    dialog.picker.place.setText(str(place))
    mouse.click(dialog.install_button)
    wait_until(lambda: ended and not dialog.trials, 60)
    return ended[0]


def names(folder):
    return sorted(entry.name for entry in folder.iterdir())


def test_the_release_that_fits_our_numpy_is_installed_from_a_folder_without_numpy(tmp_path):
    make_wheel(tmp_path, "numpy", "99.0")
    make_wheel(tmp_path, "probe", "2.0", "numpy>=99")
    make_wheel(tmp_path, "probe", "1.0", "numpy")
    dialog = opened()
    assert dialog.states["probe"].text() == "Missing"
    assert install(dialog, FOLDER, tmp_path)
    assert names(components_folder()) == ["probe", "probe-1.0.dist-info"]
    assert dialog.states["probe"].text() == "Installed"
    assert not dialog.install_button.isEnabled()
    assert opened().picker.source() == Source(FOLDER, str(tmp_path))


def test_a_failure_shows_its_cause_and_a_command_that_works(tmp_path):
    make_wheel(tmp_path, "numpy", np.__version__)
    dialog = opened()
    assert not install(dialog, FOLDER, tmp_path)
    *cause, command = dialog.log.toPlainText().splitlines()
    assert "No matching distribution found for probe" in " ".join(cause)
    assert dialog.install_button.isEnabled()
    make_wheel(tmp_path, "probe", "1.0")
    subprocess.run(shlex.split(command), check=True, capture_output=True)
    assert "probe" in names(components_folder())


@pytest.mark.parametrize(
    ("kind", "place", "message"),
    [(MIRROR, "--pre", "whole address"), (MIRROR, "http://[", "whole"), (FOLDER, "", ".whl files")],
)
def test_an_impossible_source_is_refused(kind, place, message):
    dialog = opened()
    dialog.picker.kind.setCurrentIndex(KINDS.index(kind))
    dialog.picker.place.setText(place)
    mouse.click(dialog.install_button)
    assert message in dialog.status.text()
    assert dialog.install_button.isEnabled()


def test_the_command_for_another_computer_fills_a_folder(tmp_path):
    make_wheel(tmp_path / "index", "numpy", np.__version__)
    make_wheel(tmp_path / "index", "probe", "1.0", "numpy")
    dialog = opened()
    dialog.picker.kind.setCurrentIndex(KINDS.index(FOLDER))
    dialog.picker.kind.activated.emit(KINDS.index(FOLDER))
    words = [sys.executable, *shlex.split(dialog.log.toPlainText())[1:]]
    subprocess.run([*words, "-q", "--no-index", "-f", "index"], cwd=tmp_path, check=True)
    assert names(tmp_path / "wheels") == names(tmp_path / "index")


def test_the_wheels_that_windows_and_macos_need(monkeypatch):
    monkeypatch.setattr("sysconfig.get_platform", lambda: "win-amd64")
    monkeypatch.setattr("platform.mac_ver", lambda: ("14.5", (), ""))
    monkeypatch.setattr("platform.machine", lambda: "arm64")
    for system, tag in (("win32", "win_amd64"), ("darwin", "macosx_14_0_arm64")):
        with monkeypatch.context() as patch:
            patch.setattr(sys, "platform", system)
            assert platform_tags() == [tag]


class Handler(SimpleHTTPRequestHandler):
    """Serves a folder. Asked as a proxy, it answers from that folder too, and passes nothing on."""

    def do_GET(self):
        self.server.asked.append((self.path, self.headers["Proxy-Authorization"]))
        self.path = urlsplit(self.path).path
        super().do_GET()

    def log_message(self, *_):
        pass


@pytest.fixture
def servers(tmp_path):
    """A mirror and a proxy, both on loopback."""
    make_wheel(tmp_path / "probe", "probe", "1.0", "numpy")
    handler = partial(Handler, directory=tmp_path)
    pair = [ThreadingHTTPServer(("127.0.0.1", 0), handler) for _ in range(2)]
    for server in pair:
        server.asked, server.address = [], f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    settings = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "User": "a@b"}
    for name, value in {**settings, "Port": pair[1].server_port, "Password": "p:/ %"}.items():
        QgsSettings().setValue(f"proxy/proxy{name}", value)
    yield pair
    for server in pair:
        server.shutdown()
        server.server_close()


def test_a_mirror_is_reached_through_the_proxy_of_qgis(servers):
    mirror, proxy = servers
    dialog = opened()
    assert install(dialog, MIRROR, mirror.address)
    login = "Basic " + base64.b64encode(b"a@b:p:/ %").decode()
    assert proxy.asked[0] == (f"{mirror.address}probe/", login)
    assert mirror.asked == []
    shown = dialog.log.toPlainText() + installer.manual_command(["probe"], dialog.picker.source())
    assert "p%3A" not in shown


def test_a_mirror_that_qgis_excludes_from_the_proxy_is_reached_directly(servers):
    mirror, proxy = servers
    QgsSettings().setValue("proxy/noProxyUrls", ["", mirror.address])
    assert install(opened(), MIRROR, mirror.address)
    assert (mirror.asked[0], proxy.asked) == (("/probe/", None), [])


def test_the_other_kinds_of_proxy(servers):
    def proxy(**changes):
        for name, value in changes.items():
            QgsSettings().setValue(f"proxy/proxy{name}", value)
        return Source().environment().get("PIP_PROXY")

    assert proxy(Type="Socks5Proxy", User="") == f"socks5h://127.0.0.1:{servers[1].server_port}"
    assert proxy(Type="DefaultProxy") is None
    assert proxy(Type="HttpProxy", Enabled=False) is None


@pytest.mark.parametrize("code", ["raise SystemError('old NumPy')", "import os; os._exit(11)"])
def test_a_broken_package_of_qgis_itself_is_found_and_repaired(tmp_path, monkeypatch, code):
    (tmp_path / "probe.py").write_text(code)
    monkeypatch.syspath_prepend(tmp_path)
    make_wheel(tmp_path / "wheels", "probe", "2.0")
    dialog = opened()
    assert dialog.states["probe"].text() == "Broken"
    assert ("old NumPy" in dialog.log.toPlainText()) == ("old NumPy" in code)
    assert install(dialog, FOLDER, tmp_path / "wheels")
    assert dialog.states["probe"].text() == "Installed"
    assert (tmp_path / "probe.py").read_text() == code


def test_a_second_repair_replaces_the_first_whole_or_not_at_all(tmp_path, monkeypatch):
    old = ["probe", "probe-1.0.dist-info"]
    for name in old:
        (repairs_folder() / name).mkdir(parents=True)
    (repairs_folder() / "probe" / "__init__.py").write_text("raise ImportError")
    monkeypatch.syspath_prepend(repairs_folder())
    make_wheel(tmp_path, "probe", "2.0")
    locks, dialog = Locks(monkeypatch), opened()
    locks.add(repairs_folder() / "probe" / "__init__.py")
    assert not install(dialog, FOLDER, tmp_path)
    assert names(repairs_folder()) == old
    locks.clear()
    assert install(dialog, FOLDER, tmp_path)
    assert names(repairs_folder()) == ["probe", "probe-2.0.dist-info"]


def test_on_macos_the_python_that_starts_is_chosen(tmp_path, monkeypatch, request):
    scripts = {
        "QGIS": f"touch {tmp_path}/started",
        f"python{interpreter.VERSION}": "echo No module named encodings >&2; exit 1",
        "python3": "echo 2.7",
        "python": f'exec {sys.executable} "$@"',
    }
    for name, script in scripts.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "QGIS"))
    monkeypatch.setattr(sys, "prefix", str(tmp_path / "Frameworks"))
    request.addfinalizer(interpreter.python_executable.cache_clear)
    interpreter.python_executable.cache_clear()
    assert interpreter.python_executable() == str(tmp_path / "python")
    assert not (tmp_path / "started").exists()

    (tmp_path / "python").unlink()
    interpreter.python_executable.cache_clear()
    make_wheel(tmp_path, "probe", "1.0")
    dialog = opened()
    dialog.picker.kind.setCurrentIndex(KINDS.index(FOLDER))
    dialog.picker.place.setText(str(tmp_path))
    mouse.click(dialog.install_button)
    assert "could be started" in dialog.status.text()


def test_qgis_process_finds_the_folders_and_says_that_numba_is_broken(sample, tmp_path):
    profile = Profile(tmp_path).install()
    files = {
        components_folder().name + "/probe.py": "CAUSE = 'built for another NumPy'",
        repairs_folder().name + "/numba.py": "import probe; raise SystemError(probe.CAUSE)",
    }
    for name, code in files.items():
        (path := profile.home / "kariz" / name).parent.mkdir(parents=True)
        path.write_text(code)
    profile.run("kariz:fitvariogram", sample.case("fitvariogram"), KARIZ_NUMBA="1")
    assert "does not load" in profile.log
    assert "SystemError: built for another NumPy" in profile.log
