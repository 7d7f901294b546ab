"""The report's command on Windows, read back by the documented rules of cmd.exe and of programs."""

import re
import sys

from hypothesis import example, given
from hypothesis import strategies as st
from qgis.core import QgsApplication

from kariz.algorithms.framework.command_line import shell_command, windows_quote


def through_cmd(line):
    """Defined variables are expanded everywhere. Then carets escape, but only outside quotes."""
    line = re.sub("%(a|PATH)%", "expanded", line)
    passed, quoted, letters = "", False, iter(line)
    for letter in letters:
        if letter == "^" and not quoted:
            passed += next(letters)
            continue
        assert quoted or letter not in "&|<>"
        quoted ^= letter == '"'
        passed += letter
    return passed


def as_arguments(line):
    """2n backslashes and a quote give n, and open or close; 2n + 1 give n and a plain quote."""
    words, quoted = [""], False
    for slashes, quote, other in re.findall(r'(\\*)(")|(.)', line):
        if quote:
            words[-1] += "\\" * (len(slashes) // 2) + '"' * (len(slashes) % 2)
            quoted ^= len(slashes) % 2 == 0
        elif other == " " and not quoted:
            words.append("")
        else:
            words[-1] += other
    return words


@given(st.lists(st.text('a %$"\\^&|=ب', max_size=8), min_size=1, max_size=3))
@example(["FOLDER=C:\\My data\\", "TITLE=5% of %PATH%", "INPUT=a.gpkg|layername=$b"])
def test_any_arguments_reach_the_program_unchanged(words):
    assert as_arguments(through_cmd(" ".join(map(windows_quote, words)))) == words


def test_windows_gets_the_batch_file_of_its_own_qgis(tmp_path, monkeypatch):
    root = tmp_path / "QGIS 3.44"
    (root / "bin").mkdir(parents=True)
    (program := root / "bin" / "qgis_process-qgis-ltr.bat").touch()
    monkeypatch.setattr(QgsApplication, "prefixPath", lambda: str(root / "apps" / "qgis-ltr"))
    monkeypatch.setattr(sys, "platform", "win32")
    lines = shell_command(["run", "UNIT=$/m"]).splitlines()
    assert f'"{program}" run "UNIT=$/m"' in lines
    assert f"& '{program}' --% run \"UNIT=$/m\"" in lines
