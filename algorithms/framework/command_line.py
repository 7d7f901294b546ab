"""A call of `qgis_process`, as it must be typed on this system."""

from __future__ import annotations

import re
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsApplication


def shell_command(arguments: Sequence[str]) -> str:
    """The command line. Windows gets two, since no quoting serves both of its shells."""
    if sys.platform != "win32":
        return shlex.join([_unix_program(), *arguments])
    program = _windows_program()
    rest = " ".join(map(windows_quote, arguments))
    # After --%, PowerShell hands the rest to cmd.exe as it stands, so a $ is only a letter.
    literal = program.replace("'", "''")
    return (
        f"REM Command Prompt, OSGeo4W Shell\n{windows_quote(program)} {rest}\n\n"
        f"# PowerShell\n& '{literal}' --% {rest}"
    )


def windows_quote(word: str) -> str:
    """One argument, as it must be typed in cmd.exe to reach a program unchanged.

    cmd.exe expands %name% even between quotes, so each % and each quote stands outside them, after
    a caret. The program then reads a backslash before a quote as an escape, so those are doubled.
    """
    if re.fullmatch(r"[\w=:./\\-]+", word):
        return word
    escapes = {"%": "^%", '"': '\\^"'}
    pieces = filter(None, re.split('([%"])', word))
    quoted = (escapes.get(own) or '"' + re.sub(r"(\\+)\Z", r"\1\1", own) + '"' for own in pieces)
    return "".join(quoted) or '""'


def _windows_program() -> str:
    """The batch file that sets QGIS's paths: bin/qgis_process-qgis-ltr.bat for apps/qgis-ltr."""
    prefix = Path(QgsApplication.prefixPath())
    name = f"qgis_process-{prefix.name if prefix.name.startswith('qgis') else 'qgis'}.bat"
    path = prefix.parent.parent / "bin" / name
    return str(path) if path.is_file() else name


def _unix_program() -> str:
    """On macOS it is inside the bundle, where the shell does not look."""
    prefix = Path(QgsApplication.prefixPath())
    folders = (prefix / "bin", prefix, prefix / "Contents" / "MacOS")
    paths = (folder / "qgis_process" for folder in folders if sys.platform == "darwin")
    return str(next(filter(Path.is_file, paths), "qgis_process"))
