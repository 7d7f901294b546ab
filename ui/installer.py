"""Installing missing packages with QGIS's own Python, into a folder of the profile."""

from __future__ import annotations

import importlib
import importlib.util
import os
import shlex
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from qgis.PyQt.QtCore import QObject, QProcess, pyqtSignal

from ..algorithms.framework.settings import apply_settings, components_folder


def is_installed(package: str) -> bool:
    """Whether the package can be found. It is not imported, since numba may crash on that."""
    return importlib.util.find_spec(package) is not None


def python_executable() -> str:
    """QGIS's own Python. On Windows and macOS, `sys.executable` is QGIS itself."""
    own, prefix = Path(sys.executable or "."), Path(sys.prefix)
    versioned = f"python{sys.version_info.major}.{sys.version_info.minor}"
    folders = (prefix, prefix / "bin", own.parent, own.parent / "bin")
    guesses = [
        folder / name
        for name in (versioned, "python.exe", "python3", "python")
        for folder in folders
    ]
    candidates = [own] * own.name.lower().startswith("python") + guesses
    return next((str(path) for path in candidates if path.is_file()), versioned)


def pip_command(packages: Sequence[str], folder: Path) -> list[str]:
    """NumPy is pinned to QGIS's version, so that pip picks releases that work with it."""
    options = ["--only-binary", ":all:", "--no-input", "--target", str(folder)]
    return [
        python_executable(),
        "-m",
        "pip",
        "install",
        *options,
        *packages,
        f"numpy=={np.__version__}",
    ]


def manual_command(packages: Sequence[str]) -> str:
    """The same, to type in a terminal."""
    words = pip_command(packages, components_folder())
    return (
        " ".join(f'"{w}"' if " " in w else w for w in words)
        if os.name == "nt"
        else shlex.join(words)
    )


class Installation(QObject):
    """One run of pip. It works in a scratch folder, so a failure leaves nothing behind."""

    said = pyqtSignal(str)
    ended = pyqtSignal(bool)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._scratch = components_folder().with_name("downloading")
        self._process = QProcess(self)
        self._process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        self._process.readyRead.connect(self._relay)
        self._process.finished.connect(self._finish)
        self._process.errorOccurred.connect(self._fail)

    def start(self, packages: Sequence[str]) -> None:
        """Run pip in the background."""
        shutil.rmtree(self._scratch, ignore_errors=True)
        program, *arguments = pip_command(packages, self._scratch)
        self._process.start(program, arguments)

    def stop(self) -> None:
        """Give up, if it is still running."""
        self._process.kill()
        self._process.waitForFinished(2000)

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
        except OSError as error:
            self.said.emit(str(error))
            succeeded = False
        shutil.rmtree(self._scratch, ignore_errors=True)
        self.ended.emit(succeeded)

    def _move_into_place(self) -> None:
        """All but NumPy: a second copy of it would not fit QGIS's compiled modules."""
        folder = components_folder()
        folder.mkdir(parents=True, exist_ok=True)
        for entry in self._scratch.iterdir():
            if not (
                entry.name.startswith("numpy")
                or entry.name == "bin"
                or (folder / entry.name).exists()
            ):
                entry.replace(folder / entry.name)
        apply_settings()
        importlib.invalidate_caches()
