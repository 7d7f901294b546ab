"""Installing packages with QGIS's own Python, into a folder of the profile."""

from __future__ import annotations

import importlib
import importlib.util
import os
import shlex
import shutil
import zipfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from qgis.PyQt.QtCore import QObject, QProcess, QProcessEnvironment, pyqtSignal

from ..algorithms.framework.disk import scratch_folder
from ..algorithms.framework.settings import apply_settings, components_folder, repairs_folder
from ..algorithms.framework.staging import Moves
from ..engine.runtime.errors import KarizError
from ..engine.runtime.messages import tr
from .interpreter import VERSION, python_executable, stop
from .package_sources import Source, platform_tags

# A second NumPy would not fit QGIS's compiled modules. pip puts scripts in bin.
_NEVER_KEPT = ("numpy", "bin")
# An old numba asks for setuptools. A repair is found first, and must not hide QGIS's copy.
_SETUPTOOLS = ("setuptools", "pkg_resources", "_distutils_hack")
_NUMPY = f"numpy=={np.__version__.partition('+')[0]}"


def is_installed(package: str) -> bool:
    """Whether the package can be found. It is not imported, since numba may crash on that."""
    return importlib.util.find_spec(package) is not None


def folder_for(packages: Sequence[str]) -> Path:
    """A package that is there already must go where it will be found first."""
    return repairs_folder() if any(map(is_installed, packages)) else components_folder()


def manual_command(packages: Sequence[str], source: Source) -> str:
    """The installation, to type in a terminal."""
    words = _pip_install(packages, folder_for(packages), source)
    return _typed([python_executable() or "python", *words, "--upgrade", _NUMPY])


def download_command(packages: Sequence[str]) -> str:
    """What fills a folder with wheels for this QGIS, on any computer that has Python and PyPI."""
    systems = [word for tag in platform_tags() for word in ("--platform", tag)]
    options = ["--only-binary", ":all:", "--python-version", VERSION, *systems, "--dest", "wheels"]
    return _typed(["python", "-m", "pip", "download", *options, *packages, _NUMPY])


class Installation(QObject):
    """One run of pip. It works in a scratch folder, so a failure leaves nothing behind."""

    said = pyqtSignal(str)
    ended = pyqtSignal(bool)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._scratch = components_folder().with_name("downloading")
        self._folder = components_folder()
        self._process = QProcess(self)
        self._process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        self._process.readyRead.connect(self._relay)
        self._process.finished.connect(self._finish)
        self._process.errorOccurred.connect(self._fail)

    def start(self, packages: Sequence[str], source: Source) -> None:
        """Run pip in the background."""
        source.check()
        if (python := python_executable()) is None:
            raise KarizError(
                tr(
                    "No Python {version} that belongs to QGIS could be started. The manual's page "
                    "on installing has other ways.",
                    version=VERSION,
                )
            )
        shutil.rmtree(self._scratch, ignore_errors=True)
        self._scratch.mkdir(parents=True, exist_ok=True)
        self._folder = folder_for(packages)
        environment = QProcessEnvironment.systemEnvironment()
        for name, value in source.environment().items():
            environment.insert(name, value)
        self._process.setProcessEnvironment(environment)
        words = _pip_install(packages, self._scratch / "new", source)
        self._process.start(python, [*words, str(_numpy_stand_in(self._scratch))])

    def stop(self) -> None:
        """Give up, if it is still running."""
        stop(self._process)

    def _relay(self) -> None:
        self.said.emit(bytes(self._process.readAll()).decode(errors="replace").rstrip())

    def _fail(self, error: QProcess.ProcessError) -> None:
        if error == QProcess.ProcessError.FailedToStart:
            self.said.emit(self._process.errorString())
            self.ended.emit(False)

    def _finish(self, code: int, status: QProcess.ExitStatus) -> None:
        succeeded = code == 0 and status == QProcess.ExitStatus.NormalExit
        try:
            if succeeded:
                self._move_into_place()
        except (OSError, KarizError) as error:
            self.said.emit(str(error))
            succeeded = False
        shutil.rmtree(self._scratch, ignore_errors=True)
        self.ended.emit(succeeded)

    def _move_into_place(self) -> None:
        """Replace older copies of the new packages: all, or none if Windows has one locked."""
        self._folder.mkdir(parents=True, exist_ok=True)
        shadows = self._folder == repairs_folder() and is_installed("setuptools")
        unwanted = _NEVER_KEPT + _SETUPTOOLS * shadows
        new = [e for e in (self._scratch / "new").iterdir() if _package_of(e) not in unwanted]
        names, aside, moves = set(map(_package_of, new)), scratch_folder(self._scratch), Moves()
        try:
            for old in [entry for entry in self._folder.iterdir() if _package_of(entry) in names]:
                moves.move(old, aside / old.name)
            for entry in new:
                moves.move(entry, self._folder / entry.name)
        except OSError:
            moves.undo()
            raise
        apply_settings()
        importlib.invalidate_caches()


def _package_of(entry: Path) -> str:
    """`scipy` for scipy, scipy.libs and scipy-1.11.4.dist-info."""
    return entry.name.partition("-")[0].partition(".")[0]


def _pip_install(packages: Sequence[str], folder: Path, source: Source) -> list[str]:
    options = ["--only-binary", ":all:", "--no-input", "--disable-pip-version-check"]
    return ["-m", "pip", "install", *options, *source.options(), "--target", str(folder), *packages]


def _numpy_stand_in(folder: Path) -> Path:
    """An empty wheel with the version of QGIS's NumPy.

    It makes pip pick releases that work with that NumPy, with no need to get NumPy itself.
    """
    version = _NUMPY.partition("==")[2]
    path, about = folder / f"numpy-{version}-py3-none-any.whl", f"numpy-{version}.dist-info"
    with zipfile.ZipFile(path, "w") as wheel:
        wheel.writestr(
            f"{about}/METADATA", f"Metadata-Version: 2.1\nName: numpy\nVersion: {version}\n"
        )
        wheel.writestr(f"{about}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        wheel.writestr(f"{about}/RECORD", "")
    return path


def _typed(words: Sequence[str]) -> str:
    if os.name == "nt":
        return " ".join(f'"{word}"' if " " in word else word for word in words)
    return shlex.join(words)
