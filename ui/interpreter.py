"""QGIS's own Python as a separate program: finding it, and asking it whether a package works."""

from __future__ import annotations

import functools
import json
import sys
from collections.abc import Iterator
from pathlib import Path

from qgis.PyQt.QtCore import QObject, QProcess, pyqtSignal

VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"
_START_MILLISECONDS = 15_000  # a virus scanner can hold a program's first start for seconds
_READY = "ready"
# What the package needs is loaded first. If that fails, the fault is not the package's.
_TRIAL = """
import json, sys
sys.path[:] = json.loads(sys.argv[1])
import {needs}
print({ready!r}, flush=True)
import {package}
{use}
"""
_NEEDS = {"pyqtgraph": "numpy, qgis.PyQt.QtWidgets"}
_USES = {"numba": "numba.njit(lambda x: x + 1)(1)", "scipy": "import scipy.linalg, scipy.spatial"}


@functools.cache
def python_executable() -> str | None:
    """The first candidate that starts, and is of QGIS's version; None if there is none.

    On Windows and macOS, `sys.executable` is QGIS itself. A macOS bundle holds a `python3.x` that
    cannot find its library, beside a `python` script that tells it where that is.
    """
    return next(filter(_starts, _candidates()), None)


def _candidates() -> Iterator[str]:
    running, prefix = Path(sys.executable or "."), Path(sys.prefix)
    folders = (prefix, prefix / "bin", running.parent, running.parent / "bin")
    names = (f"python{VERSION}", "python.exe", "python3", "python")
    guesses = [folder / name for name in names for folder in folders]
    paths = [running] * running.name.lower().startswith("python") + guesses
    return (str(path) for path in dict.fromkeys(paths) if path.is_file())


def _starts(program: str) -> bool:
    process = QProcess()
    process.start(program, ["-c", "import sys; print('%d.%d' % sys.version_info[:2])"])
    if not process.waitForFinished(_START_MILLISECONDS):
        stop(process)
        return False
    return bytes(process.readAllStandardOutput()).split()[-1:] == [VERSION.encode()]


def stop(process: QProcess) -> None:
    """End a process, if it is still running."""
    process.kill()
    process.waitForFinished(2000)


class Trial(QObject):
    """Tries a package in the background. A broken one may crash, so QGIS itself does not try it."""

    ended = pyqtSignal(str, str)
    """The package, and why it does not work. That is empty if it works, or if we cannot tell."""

    def __init__(self, package: str, parent: QObject) -> None:
        super().__init__(parent)
        self._package, self._process = package, QProcess(self)
        self._process.finished.connect(self._finish)

    def start(self, python: str) -> None:
        """The package is looked for where QGIS would look."""
        needs, use = _NEEDS.get(self._package, "numpy"), _USES.get(self._package, "")
        code = _TRIAL.format(needs=needs, ready=_READY, package=self._package, use=use)
        self._process.start(python, ["-c", code, json.dumps(list(map(str, sys.path)))])

    def cancel(self) -> None:
        """Give up, and say nothing."""
        self._process.blockSignals(True)
        stop(self._process)

    def _finish(self, code: int, status: QProcess.ExitStatus) -> None:
        failed = code != 0 or status != QProcess.ExitStatus.NormalExit
        reached = _READY.encode() in bytes(self._process.readAllStandardOutput())
        said = bytes(self._process.readAllStandardError()).decode(errors="replace").strip()
        cause = said.rpartition("\n")[2] or self._process.errorString()
        self.ended.emit(self._package, cause if failed and reached else "")
